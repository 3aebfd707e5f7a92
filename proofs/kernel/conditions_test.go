package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (b *bench) parameter(name string) term.Expr { return b.Store.Parameter(name, term.IntType) }

func (b *bench) test(guard string) term.Expr { return b.Store.GuardExpr(b.terms[guard]) }

// atZero gives t == t with 0 for i, on the condition i == 0.
func (b *bench) atZero(t term.ID) kernel.Theorem {
	i := []term.Expr{b.parameter("i")}
	return calc.Must(b.Kernel.Replace(t, i, i, []term.Expr{b.Store.Int(0)}))
}

func (b *bench) conditions(p kernel.Theorem) (texts []string) {
	for _, x := range b.Kernel.Conditions(p) {
		texts = append(texts, b.model.Printer().Expr(x))
	}
	return texts
}

func TestEveryRulePassesOnTheConditionsOfItsPremises(t *testing.T) {
	b := newBench(t, "act n(Int); proc P(k: Int) = a . P(k); proc T(k: Int) = tau . T(k);", "n(i)", "n(i) + x", "x", "a", "P(i)", "T(i)", "a . P(i)", "hide({b}, a . P(i))")
	k, s, p := b.Kernel, b.Store, b.atZero(b.terms["n(i)"])
	claim := term.Equation{Left: p.Left(), Right: p.Right()}
	assert.False(t, k.Establishes(p, claim))
	assert.True(t, k.EstablishesGiven(p, claim, k.Conditions(p)))

	loop := func(name string) []kernel.Theorem { // the name is a solution where i == 0
		there := b.atZero(b.terms[name])
		unfolded := calc.Must(k.RDP(there.Right()))
		return []kernel.Theorem{b.Then(b.Then(there, unfolded), b.InRight(unfolded.Right(), b.Flip(there)))}
	}
	for rule, q := range map[string]kernel.Theorem{
		"symmetry":     b.Flip(p),
		"transitivity": b.Then(p, b.Flip(b.Law("A9", s.Make(term.Seq, p.Right(), term.EpsID)))),
		"left":         b.InLeft(b.terms["n(i) + x"], p),
		"right":        b.InRight(s.Make(term.Seq, b.terms["a"], p.Left()), p),
		"substitution": calc.Must(k.Substitute(b.InLeft(b.terms["n(i) + x"], p), []term.ID{b.terms["x"], b.terms["a"]})),
		"RSP":          calc.Must(k.Member(calc.Must(k.RSP(b.heads("P(i)"), loop("P(i)"))), 0)),
		"CFAR":         calc.Must(k.Member(calc.Must(k.CFAR(loop("T(i)"), term.DeltaID)), 0)),
		"expansion":    calc.Must(k.Expand(b.terms["hide({b}, a . P(i))"], b.atZero(b.terms["a . P(i)"]))),
	} {
		assert.Equal(t, []string{"i == 0"}, b.conditions(q), rule)
	}
}

func TestCasesDischargeOnlyTheirOwnCondition(t *testing.T) {
	b := newBench(t, "act n(Int);", "n(i)", "a", "{i == 0}", "{i + j == j}", "{on}")
	p, zero := b.atZero(b.terms["n(i)"]), b.test("{i == 0}")
	assert.Equal(t, []string{"i == 0"}, b.conditions(calc.Must(b.Kernel.Cases(zero, p, p))))
	assert.Equal(t, []string{"i == 0"}, b.conditions(calc.Must(b.Kernel.Cases(b.Store.Not(zero), p, p))))

	never, ok := b.Reasoner().Refute([]term.Expr{b.Store.Not(zero), b.test("{i + j == j}")})
	require.True(t, ok)
	assert.Equal(t, []string{"i + j == j"}, b.conditions(calc.Must(b.Kernel.Cases(zero, p, never))))
	assert.ErrorContains(t, second(b.Kernel.Cases(zero, p, b.Same(b.terms["a"]))), "different equations")
	assert.ErrorContains(t, second(b.Kernel.Cases(b.test("{on}"), p, p)), "not a Boolean expression on parameters")
}

func TestCongruenceGrantsOnlyWhatHoldsOfTheOperand(t *testing.T) {
	for text, left := range map[string][]string{
		"{i == 0} . n(i)":             nil,
		"{i == 0} + n(i)":             {"i == 0"},
		"{i == 0} & n(i)":             {"i == 0"},
		"{i == 0 or on} . n(i)":       {"i == 0"},
		"({i == 0} + a) . n(i)":       {"i == 0"},
		"sum j: Int . n(i)":           {"i == 0"},
		"merge j: i..0 . n(i) . n(j)": {"i == 0"},
	} {
		b := newBench(t, "act n(Int);", text)
		assert.Equal(t, left, b.conditions(b.InRight(b.terms[text], b.atZero(b.Store.Right(b.terms[text])))), text)
	}
}

func TestCongruenceCapturesNoCondition(t *testing.T) {
	b := newBench(t, "act n(Int);", "n(i)")
	s, i, p := b.Store, b.parameter("i"), b.atZero(b.terms["n(i)"])
	for op, binder := range map[term.Op]term.ID{term.Sum: s.Binder(i), term.MergeAll: s.Span(i, s.Int(0), s.Int(1)), term.ParAll: s.Span(i, i, i)} {
		assert.ErrorContains(t, second(b.Kernel.Congruence(s.Make(op, binder, p.Left()), b.Same(binder), p)), "speaks of the bound parameter")
	}
	// The upper bound is about the outer i, so it says nothing of the inner.
	assert.Empty(t, s.Granted(s.Make(term.MergeAll, s.Span(i, s.Int(0), s.Fold(term.Node(term.ExprSubtract, i, s.Int(1)))), p.Left())))
}

func TestInstantiationCapturesNothing(t *testing.T) {
	for text, want := range map[string]string{
		"sum j: Int . n(i + j)":             "sum j': Int . n(j + j')",
		"merge j: 0..i . n(i + j)":          "merge j': 0..j . n(j + j')",
		"n(i) . sum i: Int . n(i)":          "n(j) . sum i: Int . n(i)",
		"{exists j in [1, 2] . j == i} . a": "{exists j' in [1, 2] . j' == j} . a",
	} {
		b := newBench(t, "act n(Int);", text, want)
		p := calc.Must(b.Kernel.Instantiate(b.Same(b.terms[text]), []term.Expr{b.parameter("i")}, []term.Expr{b.parameter("j")}))
		assert.Equal(t, b.terms[want], p.Left(), "%s gives %s", text, b.text(p))
	}
}

func TestInstantiationTakesValuesOfTheRightType(t *testing.T) {
	b := newBench(t, "act n(Int); var count: 0..3 = 0;", "n(i)", "{count == 0}")
	s, i, p := b.Store, b.parameter("i"), b.atZero(b.terms["n(i)"])
	assert.Equal(t, []string{"false"}, b.conditions(calc.Must(b.Kernel.Instantiate(p, []term.Expr{i}, []term.Expr{s.Int(1)}))))

	count := s.ExprNode(b.test("{count == 0}")).Operands[0]
	for _, c := range [][2][]term.Expr{{{i}, {term.True}}, {{i}, {count}}, {{count}, {i}}, {{s.Int(0)}, {i}}, {{i, i}, {i, s.Int(1)}}, {{i}, nil}, {{i}, {1 << 30}}} {
		assert.ErrorContains(t, second(b.Kernel.Instantiate(p, c[0], c[1])), "of the type of its parameter")
		assert.ErrorContains(t, second(b.Kernel.Replace(p.Left(), c[0], c[1], c[1])), "of the type of its parameter")
	}
}

// sum i . x == x holds of any process x, which has no i in it.
func TestSubstitutionCapturesNothing(t *testing.T) {
	b := newBench(t, "act n(Int);", "sum i: Int . x", "x", "n(i)", "n(0)")
	unused := b.Law("SUM1", b.terms["sum i: Int . x"])
	require.NoError(t, second(b.Kernel.Substitute(unused, []term.ID{b.terms["x"], b.terms["n(0)"]})))
	assert.Error(t, second(b.Kernel.Substitute(unused, []term.ID{b.terms["x"], b.terms["n(i)"]})))
}

func TestAConstantOutsideTheClaimEstablishesNothing(t *testing.T) {
	const declarations = "const Z: Nat where Z < 0; proc P = a . P; proc T = tau . T;"
	for _, related := range []bool{true, false} {
		b := newBench(t, declarations, "P", "T", "a . P", "tau . T")
		k, s := b.Kernel, b.Store
		k.Confine([]bool{related})
		natural := s.Expr(term.Node(term.ExprLessEqual, s.Int(0), s.Expr(term.Numbered(term.ExprConstant, 0))))
		absurd := calc.Must(k.Cases(natural, b.refutationOf(t, natural), b.refutationOf(t, s.Not(natural))))
		require.Empty(t, k.Conditions(absurd))
		loop := func(name string) []kernel.Theorem { // its equation, by way of the absurdity
			unfolded := calc.Must(k.RDP(b.terms[name]))
			return []kernel.Theorem{calc.Must(k.Cases(term.True, unfolded, absurd))}
		}
		spec := []kernel.Unknown{{Head: s.Hole(0, nil), Body: s.Make(term.Seq, s.Left(b.terms["a . P"]), s.Hole(0, nil))}}
		for rule, p := range map[string]kernel.Theorem{
			"cases":         absurd,
			"symmetry":      b.Flip(absurd),
			"congruence":    b.InRight(s.Make(term.Choice, b.terms["P"], term.EpsID), absurd),
			"RSP":           calc.Must(k.Member(calc.Must(k.RSP(b.heads("P"), loop("P"))), 0)),
			"CFAR":          calc.Must(k.Member(calc.Must(k.CFAR(loop("T"), term.DeltaID)), 0)),
			"RSP with data": calc.Must(k.Member(calc.Must(k.Solve(spec, term.Strong, b.heads("P"), loop("P"), nil)), 0)),
		} {
			assert.Equal(t, related, k.Establishes(p, term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()}), rule)
		}
	}
}

func (b *bench) refutationOf(t *testing.T, x term.Expr) kernel.Theorem {
	t.Helper()
	p, ok := b.Reasoner().Refute([]term.Expr{x})
	require.True(t, ok)
	return p
}
