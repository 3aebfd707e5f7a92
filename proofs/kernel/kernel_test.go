package kernel_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// bench has a kernel, and named terms for it: each claim "name: p == delta" gives p. They may
// use the process variable x, and the integer parameters i and j.
type bench struct {
	*normalform.Normalizer
	model *grammar.Model
	terms map[string]term.ID
}

const actions = "act a, b, c, d, s, r, m; comm s | r -> m; var on: Bool = false;"

func newBench(t *testing.T, declarations string, texts ...string) *bench {
	t.Helper()
	file := actions + declarations
	for i, text := range texts {
		file += fmt.Sprintf("prove t%d: forall x, i: Int, j: Int . %s == delta;", i, text)
	}
	spec, err := grammar.Load("test.aptc", []byte(file), grammar.Options{})
	require.NoError(t, err)
	meter := limit.NewMeter(t.Context(), 0, nil)
	model := spec.NewModel(meter)
	b := &bench{normalform.New(calc.New(model, meter, true), normalform.Never), model, map[string]term.ID{}}
	for i, claim := range spec.Claims() {
		b.terms[texts[i]] = model.Equation(claim).Left
	}
	return b
}

func (b *bench) text(p kernel.Theorem) string {
	return b.model.Printer().Equation(term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()})
}

func (b *bench) heads(names ...string) (equations []kernel.Theorem) {
	for _, name := range names {
		equations = append(equations, b.Head(b.terms[name]))
	}
	return equations
}

func TestOnlyAKernelMakesTheorems(t *testing.T) {
	b, other := newBench(t, "", "a + a", "a"), newBench(t, "", "a + a", "a")
	claim := term.Equation{Left: b.terms["a + a"], Right: b.terms["a"], Relation: term.Strong}
	own := b.Law("A3", claim.Left)
	require.True(t, b.Kernel.Establishes(own, claim))

	for _, forged := range []kernel.Theorem{{}, other.Law("A3", claim.Left)} {
		assert.False(t, b.Kernel.Establishes(forged, claim))
		assert.False(t, b.Kernel.Establishes(forged, term.Equation{}))
		for _, err := range []error{
			second(b.Kernel.Symmetry(forged)),
			second(b.Kernel.Transitivity(b.Same(claim.Left), forged)),
			second(b.Kernel.Congruence(claim.Left, forged, forged)),
			second(b.Kernel.Substitute(forged, nil)),
			second(b.Kernel.RSP([]kernel.Theorem{forged}, []kernel.Theorem{own})),
			second(b.Kernel.CFAR([]kernel.Theorem{forged}, claim.Right)),
			second(b.Kernel.Expand(claim.Left, forged)),
		} {
			assert.ErrorContains(t, err, "not a theorem of this kernel")
		}
	}
	assert.False(t, new(kernel.Kernel).Establishes(kernel.Theorem{}, term.Equation{}))
	assert.Error(t, second(b.Kernel.Member(kernel.Family{}, 0)))
}

func second[T any](_ T, err error) error { return err }

func TestATheoremEstablishesExactlyItsEquation(t *testing.T) {
	b := newBench(t, "", "a . tau", "a")
	left, right := b.terms["a . tau"], b.terms["a"]
	b1 := b.Law("B1", left)
	assert.True(t, b.Kernel.Establishes(b1, term.Equation{Left: left, Right: right, Relation: term.Branching}))
	assert.False(t, b.Kernel.Establishes(b1, term.Equation{Left: left, Right: right, Relation: term.Strong}))
	assert.False(t, b.Kernel.Establishes(b1, term.Equation{Left: right, Right: left, Relation: term.Branching}))
	assert.Equal(t, term.Branching, b.Then(b.Flip(b.Law("A9", b.Store.Make(term.Seq, left, term.EpsID))), b.Then(b.Law("A9", b.Store.Make(term.Seq, left, term.EpsID)), b1)).Relation())
	assert.ErrorContains(t, second(b.Kernel.Transitivity(b1, b1)), "does not end where")
}

func TestB1BeneathAParallelOperator(t *testing.T) {
	for theory, allowed := range map[string]bool{"lockstep": false, "async": true, "interleaving": true} {
		for _, operator := range []string{"&", "||", "|", "||_", "<||"} {
			text := "a . tau " + operator + " c . d"
			b := newBench(t, "theory "+theory+";", text)
			_, left, right := b.Store.Split(b.terms[text])
			_, err := b.Kernel.Congruence(b.terms[text], b.Law("B1", left), b.Same(right))
			if allowed {
				assert.NoError(t, err, "%s in %s", text, theory)
			} else {
				assert.ErrorContains(t, err, "only == may be used", text)
			}
		}
	}
}

func TestNoRewritingWhereAnOperandIsReadAsWritten(t *testing.T) {
	texts := []string{"theta(a + a)", "b <| (a + a)", "@scope(a + a)"}
	b := newBench(t, "conflict a # b;", texts...)
	for _, text := range texts {
		_, left, right := b.Store.Split(b.terms[text])
		assert.ErrorContains(t, second(b.Kernel.Congruence(b.terms[text], b.Same(left), b.Law("A3", right))), "read as written", text)
	}
}

func TestCongruenceNeedsPremisesAboutTheOperands(t *testing.T) {
	b := newBench(t, "", "b . c", "a + a", "b")
	a3 := b.Law("A3", b.terms["a + a"])
	assert.ErrorContains(t, second(b.Kernel.Congruence(b.terms["b . c"], b.Same(b.terms["b"]), a3)), "not about the operands")
	assert.ErrorContains(t, second(b.Kernel.Congruence(b.terms["b"], a3, a3)), "not about the operands")
}

func TestALawNeedsItsPatternAndItsConditions(t *testing.T) {
	for _, c := range []struct{ declarations, law, text string }{
		{"", "A3", "a + b"},
		{"", "B1", "(a + eps) . tau"},
		{"", "B1", "{on} . tau"},
		{"", "B2", "a . (tau . (b + c) + d)"},
		{"", "B3", "eps || tau"},
		{"", "B3", "x || tau"},
		{"", "D1", "block({a}, a)"},
		{"", "D1", "block({}, shadow(a))"},
		{"", "D6", "block({s, r}, a . s || b . r)"},
		{"", "G1", "{on} . {on}"},
		{"", "G8", "{on}"},
		{"race a # b;", "P6", "a . c || b . d"},
		{"conflict a # b;", "CE0", "theta(a + b)"},
		{"conflict a # b;", "CE0", "theta(x)"},
		{"conflict a # b;", "U0", "a <| x"},
		{"", "M4", "(shadow(s) & s) & r"},
		{"comm m | a -> b;", "M4", "(s & r) & a"},
		{"theory async;", "P1", "(a + eps) & b"},
	} {
		b := newBench(t, c.declarations, c.text)
		_, ok := b.TryLaw(c.law, b.terms[c.text])
		assert.False(t, ok, "%s on %s", c.law, c.text)
	}
}

func TestALawNeedsItsTheoryAndItsKinds(t *testing.T) {
	b := newBench(t, "theory async;", "a & b", "block({s, r}, s & r)", "block({s}, a)")
	lockstepP1, _ := calc.LawNumber(term.Lockstep, "P1")
	for _, law := range []int{lockstepP1, -1, len(calc.Laws())} {
		_, ok := b.Kernel.Instance(law, b.terms["a & b"], rewrite.Bindings{})
		assert.False(t, ok)
	}
	for _, k := range []term.ID{term.Nil, b.terms["a & b"], b.Store.Left(b.terms["block({s}, a)"])} {
		_, ok := b.TryLaw("AL1", b.terms["block({s, r}, s & r)"], k)
		assert.False(t, ok)
	}
	_, ok := b.TryLaw("AL1", b.terms["block({s, r}, s & r)"], term.NoEvents)
	assert.True(t, ok)
}

func TestRearrangeKeepsTheSummands(t *testing.T) {
	b := newBench(t, "", "a + (b + delta) + a", "b + a", "a", "c . (b + a)", "c . (a + b)")
	assert.NoError(t, second(b.Kernel.Rearrange(b.terms["a + (b + delta) + a"], b.terms["b + a"])))
	assert.Error(t, second(b.Kernel.Rearrange(b.terms["b + a"], b.terms["a"])))
	assert.Error(t, second(b.Kernel.Rearrange(b.terms["c . (b + a)"], b.terms["c . (a + b)"])))
}

func TestSubstitution(t *testing.T) {
	b := newBench(t, "", "x + x", "x", "a . b", "new(a)")
	lemma, x := b.Law("A3", b.terms["x + x"]), b.terms["x"]
	instance, err := b.Kernel.Substitute(lemma, []term.ID{x, b.terms["a . b"]})
	require.NoError(t, err)
	assert.Equal(t, "a . b + a . b == a . b", b.text(instance))
	for _, list := range [][]term.ID{{x}, {b.terms["a . b"], x}, {x, term.NoEvents}, {x, b.Store.Right(b.terms["new(a)"])}} {
		assert.Error(t, second(b.Kernel.Substitute(lemma, list)))
	}
}
