package kernel_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/engine/reason"
	"github.com/aptc-prover/aptc/internal/testing/datalab"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// factBench has a kernel for data alone, and a reasoner to supply premises.
type factBench struct {
	*datalab.Lab
	*kernel.Kernel
	*reason.Reasoner
	s *term.Store
	a *algebra.Algebra
}

func newFactBench(t *testing.T, declarations ...string) factBench {
	lab := datalab.New(declarations...)
	c := calc.New(lab, limit.NewMeter(t.Context(), 0, nil), true)
	return factBench{lab, c.Kernel, reason.New(c), c.Store, algebra.New(c.Store, func(int) {})}
}

func TestContradictionRefutesTheConditionsThatItIsGiven(t *testing.T) {
	b := newFactBench(t)
	for text, multipliers := range map[string][]int64{
		"n + 1 == n":                      nil,
		"len(q) > 0; q == none(Ds)":       nil,
		"d != g; d == e; e == g":          nil,
		"a && n > 0; !a":                  nil,
		"n > 3; n < 2":                    {1, 1},
		"2 * n >= 1; 2 * n <= 1":          {1, 1},
		"m + n == 3; m >= 2; n >= 2":      {-1, 1, 1},
		"2 * m >= n + 1; m <= 0; n >= 0;": {1, 2, 1},
	} {
		p, err := b.Contradiction(b.Exprs(text), multipliers)
		require.NoError(t, err, text)
		assert.True(t, p.Refutes())
		assert.ElementsMatch(t, b.Exprs(text), b.Conditions(p))
	}
}

func TestContradictionRefusesWhatCanHold(t *testing.T) {
	b := newFactBench(t, "N Nat = true")
	for text, multipliers := range map[string][]int64{
		"":                                      nil,
		"d != e":                                nil, // an abstract sort may have two values,
		"d == e":                                nil, // or one,
		"d != e && e != g && d != g":            nil, // or more
		"n < 0":                                 nil, // a parameter ranges over its type
		"!in(n - 1, Nat); in(n, Nat)":           nil,
		"!in(1, Id)":                            nil, // a range may be empty
		"len(span(1, n)) != n":                  nil,
		"!in(node(leaf, k, leaf), Tree)":        nil,
		"head(none(Ints)) != 0":                 nil,
		"tail(q) != q; q == none(Ds)":           nil,
		"0 / n != 0":                            nil,
		"payload(garbled) != d":                 nil,
		"at(put(l, i, n), i) != n":              nil,
		"some(i, l, i != 0); i == 0":            nil, // substitution must not reach a bound parameter,
		"some(i, l, i != j); j == i":            nil, // nor be captured
		"some(i, list(j), some(j, l, i != j));": nil,
		"state < state":                         nil,
		"n > 3; n > 2":                          {1, -1},
		"n != 3; n > 3":                         {-1, 1},
		"n >= 3; n <= 3":                        {1, 1},
		"n > 3; n < 2":                          {1},
		"n > 3; m < 2":                          {1, 1},
		"n > 3; a":                              {0, 0},
	} {
		_, err := b.Contradiction(b.Exprs(text), multipliers)
		assert.Error(t, err, text)
	}
}

func TestAnAcceptedContradictionHasNoSolution(t *testing.T) {
	b, random := newFactBench(t), rand.New(rand.NewPCG(1, 1))
	comparisons := b.Exprs("i < j; j <= i; i == j; i != j; 2 * i > j; 2 * i == j + 1; i > 0; j < 0; i + j <= 1; j == 1; !(i < 1); 3 * j < 2; i <= j; j >= 1")
	var accepted [2]int
	for round := range 30_000 {
		var conditions []term.Expr
		var multipliers []int64
		for range 2 + random.IntN(2) {
			x := comparisons[random.IntN(len(comparisons))]
			if round%2 == 0 {
				multipliers = append(multipliers, random.Int64N(4)-1)
			} else if random.IntN(3) > 0 {
				x = b.Expr(datalab.Draw(random, "Bool", 1+random.IntN(2)))
			}
			conditions = append(conditions, x)
		}
		if _, err := b.Contradiction(conditions, multipliers); err == nil {
			accepted[round%2]++
			require.False(t, b.Satisfied(conditions, 30), "%s times %v", b.Texts(conditions), multipliers)
		}
	}
	assert.Greater(t, min(accepted[0], accepted[1]), 100)
}

func TestFact(t *testing.T) {
	b := newFactBench(t, "N Nat = N != 2", "M Nat = n > 0", "loop(n Nat) Nat = loop(n) + 1")
	for about, denial := range map[string]string{
		"N":       "!(in(N, Nat) && (N != 2))",
		"head(q)": "!(q == none(Ds)) && !(q == cons(head(q), tail(q)))",
		"loop(n)": "false", // a call has no fact, not even its sort
		"d":       "false",
		"n":       "false",
	} {
		p, err := b.Fact(b.Expr(about))
		require.NoError(t, err)
		assert.True(t, p.Refutes())
		assert.Equal(t, b.Text(b.Expr(denial)), b.Texts(b.Conditions(p)))
	}
	for _, about := range []term.Expr{b.Expr("M"), b.Expr("abs(state)"), b.s.Expr(term.Node(term.ExprHead, b.Expr("n"))), 1 << 30} {
		_, err := b.Fact(about)
		assert.Error(t, err)
	}
}

func TestEachStepOnDataIsReplayedFromItsRecord(t *testing.T) {
	b := newFactBench(t, "sum(n Nat) Nat = If(n == 0, 0, n + sum(n - 1))")
	p, ok := b.Refute(b.Exprs("in(n, Nat); sum(n) < n / 2"))
	require.True(t, ok)
	record, last := b.Proof(p)
	k, rules := kernel.New(b.Lab, limit.NewMeter(t.Context(), 0, nil), false), map[kernel.Rule]bool{}
	replayed := map[uint32]kernel.Theorem{}
	for n := uint32(1); n <= last; n++ {
		var premises []kernel.Theorem
		for _, premise := range record.Premises(n) {
			premises = append(premises, replayed[premise])
		}
		var data []term.Expr
		for _, datum := range record.Terms(n) {
			data = append(data, b.s.Data(datum))
		}
		var err error
		switch rule := record.Step(n).Rule; rule {
		case kernel.Cases:
			replayed[n], err = k.Cases(data[0], premises[0], premises[1])
		case kernel.Instantiation:
			replayed[n], err = k.Instantiate(premises[0], data[:len(data)/2], data[len(data)/2:])
		default:
			rules[rule] = true
			replayed[n], err = k.OnData(rule, record.Terms(n), premises)
		}
		require.NoError(t, err)
		require.ElementsMatch(t, record.Conditions(n), k.Conditions(replayed[n]))
	}
	assert.Len(t, rules, 4)
}

func TestOnDataProvesNothingFalseFromRandomArguments(t *testing.T) {
	b, random := newFactBench(t, "f(n Int) Int = f(n) + 1", "h(n Int) Int = n + 1"), rand.New(rand.NewPCG(2, 2))
	terms := []term.ID{term.Nil, term.EpsID, b.s.Binder(b.Expr("n")), b.s.Datum(b.Expr("state")), b.s.Datum(1 << 30), 1 << 30}
	for _, x := range b.Exprs("0; 1; 1; 2; -1; true; true; false; tuple(); tuple(); tuple(n); tuple(n - 1); tuple(a); n; n > 0; n < 0; l; abs(n); tuple(n, n); h(n); h(n); f(n)") {
		terms = append(terms, b.s.Datum(x))
	}
	theorems, rules := []kernel.Theorem{{}, b.Reflexivity(term.EpsID), calc.Must(b.Contradiction(b.Exprs("false"), nil))}, map[kernel.Rule]bool{}
	for range 200_000 {
		rule, arguments := kernel.Solution+kernel.Rule(random.IntN(6)), make([]term.ID, random.IntN(5))
		for i := range arguments {
			arguments[i] = terms[random.IntN(len(terms))]
		}
		premises := []kernel.Theorem{theorems[random.IntN(len(theorems))]}[:random.IntN(2)]
		p, err := b.OnData(rule, arguments, premises)
		if err != nil {
			continue
		}
		if rules[rule] = true; len(theorems) < 12 {
			theorems = append(theorems, p)
		}
		for _, n := range b.Exprs("-1; 0; 1") {
			var instance []term.Expr
			for _, x := range b.Conditions(p) {
				require.NotContains(t, b.Text(x), "f(", "f must not be unfolded")
				instance = append(instance, b.s.SubstituteIn(x, map[term.Expr]term.Expr{b.Expr("n"): n}))
			}
			require.False(t, b.Satisfied(instance, 2), b.Texts(instance))
		}
	}
	assert.Len(t, rules, 4)
}
