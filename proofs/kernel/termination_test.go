package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// measure reads a domain and then the items, over the parameters of a function.
func (b factBench) measure(function int, text string) algebra.Measure {
	with := map[term.Expr]term.Expr{}
	for i, name := range b.s.Signature().Functions[function].ParamNames {
		with[b.Expr(name)] = b.s.Function(function).Params[i]
	}
	items := b.s.Items(b.s.SubstituteIn(b.s.Tuple(b.Exprs(text)...), with))
	return algebra.Measure{Function: function, Domain: items[0], Items: items[1:]}
}

// terminate tries the rule with the best premise that there is, and otherwise with one that says nothing.
func (b factBench) terminate(group ...algebra.Measure) (kernel.Theorem, error) {
	premise := calc.Must(b.Contradiction(b.Exprs("false"), nil))
	if descent, err := b.a.Descent(group); err == nil {
		if p, ok := b.Refute([]term.Expr{b.s.Not(descent)}); ok {
			premise = p
		}
	}
	return b.Termination(group, premise)
}

func TestTerminationUnfoldsAFunctionWithinItsSortsAndDomain(t *testing.T) {
	b := newFactBench(t, "down(n Int) Int = If(n == 0, 0, down(n - 1))", "twice(n Nat) Nat = 2 * n")
	p, err := b.terminate(b.measure(0, "n >= 0; n"))
	require.NoError(t, err)
	assert.Equal(t, "(n >= 0) && !(down(n) == If(n == 0, 0, down(n - 1)))", b.Texts(b.Conditions(p)))
	p, err = b.terminate(b.measure(1, "true"))
	require.NoError(t, err)
	assert.Equal(t, "in(n, Nat) && !(twice(n) == (2 * n))", b.Texts(b.Conditions(p)))
}

func TestTerminationRefusesEachEndlessFunction(t *testing.T) {
	for name, c := range map[string]struct{ functions, measures []string }{
		"a loop":                    {[]string{"h(n Nat) Nat = h(n) + 1"}, []string{"true; n"}},
		"no measure":                {[]string{"h(n Nat) Nat = h(n) + 1"}, []string{"true"}},
		"no floor":                  {[]string{"h(n Int) Int = h(n - 1) + 1"}, []string{"true; n"}},
		"a measure that rises":      {[]string{"h(n Nat) Nat = h(n + 1) + 1"}, []string{"true; -n"}},
		"the wrong branch":          {[]string{"h(n Nat) Nat = If(n > 0, 0, h(0 * n) + 1)"}, []string{"true; n"}},
		"the wrong side of or":      {[]string{"h(n Nat) Bool = n > 0 || !h(0 * n)"}, []string{"true; n"}},
		"the wrong side of and":     {[]string{"h(n Nat) Bool = !h(0 * n) && n > 0"}, []string{"true; n"}},
		"a call in an argument":     {[]string{"h(n Nat) Nat = If(n == 0, 0, h(n - 1 + 0 * h(n)))"}, []string{"true; n"}},
		"the tail of nothing":       {[]string{"h(l Ints) Int = h(tail(l)) + 1"}, []string{"true; len(l)"}},
		"a hidden parameter":        {[]string{"h(n Int) Bool = n > 0 && !all(n, list(n + 1), h(n - 1))"}, []string{"true; n"}},
		"a domain that it leaves":   {[]string{"h(n Bit) Nat = h(1 - n) + 1"}, []string{"n == 1; n"}},
		"a partner left out":        {[]string{"h(n Nat) Nat = p(n) + 1", "p(n Nat) Nat = h(n)"}, []string{"true; n"}},
		"a partner that never ends": {[]string{"h(n Nat) Nat = p(n) + 1", "p(n Nat) Nat = h(n)"}, []string{"true; 1", "true; 0"}},
		"a partner with no domain":  {[]string{"h(n Nat) Nat = p(n) + 1", "p(n Nat) Nat = h(n)"}, []string{"true; 1", "false; 0"}},
		"measures of two lengths":   {[]string{"h(n Nat) Nat = p(n) + 1", "p(n Nat) Nat = h(n)"}, []string{"true; 1; 0", "true; 0"}},
		"itself for a measure":      {[]string{"h(n Nat) Nat = h(n + 1) + 1"}, []string{"true; h(n)"}},
		"a foreign parameter":       {[]string{"h(n Nat) Nat = 0"}, []string{"true; k"}},
		"a measure of Booleans":     {[]string{"h(n Nat) Nat = 0"}, []string{"true; n > 0"}},
		"a domain of integers":      {[]string{"h(n Nat) Nat = 0"}, []string{"n"}},
		"no function":               {[]string{"h(n Nat) Nat = 0"}, nil},
	} {
		b := newFactBench(t, c.functions...)
		var group []algebra.Measure
		for i, text := range c.measures {
			group = append(group, b.measure(i, text))
		}
		_, err := b.terminate(group...)
		assert.Error(t, err, name)
	}
}

func TestTerminationTakesOnlyARefutationOfItsOwnObligation(t *testing.T) {
	declaration := "h(n Nat) Nat = h(n) + 1"
	b := newFactBench(t, declaration)
	group := []algebra.Measure{b.measure(0, "true; n")}
	denial := b.s.Not(calc.Must(b.a.Descent(group)))
	conditional, ok := b.Refute([]term.Expr{denial, b.s.Not(denial)})
	require.True(t, ok)
	for _, premise := range []kernel.Theorem{{}, b.Reflexivity(term.EpsID), conditional} {
		_, err := b.Termination(group, premise)
		assert.Error(t, err)
	}
	_, err := b.terminate(algebra.Measure{Function: 1, Domain: term.True})
	assert.Error(t, err)
}

func TestInduction(t *testing.T) {
	b := newFactBench(t, "h(n Int) Int = h(n)")
	induction := func(goal, measure, parameters, values string) (kernel.Theorem, error) {
		with := map[term.Expr]term.Expr{}
		for i, p := range b.Exprs(parameters) {
			with[p] = b.Exprs(values)[i]
		}
		granted := []term.Expr{b.Expr(goal), algebra.Hypothesis(b.s, b.Expr(goal), b.Exprs(measure), with)}
		premise, ok := b.Refute(granted)
		if !ok { // the nearest thing: a refutation that needs one more condition
			premise, _ = b.Refute(append(granted, b.s.Not(granted[0])))
		}
		return b.Induction(granted[0], b.Exprs(measure), b.Exprs(parameters), [][]term.Expr{b.Exprs(values)}, premise)
	}
	const endless = "n >= 0 && all(i, span(0, n), i > 0)"
	p, err := induction(endless, "n", "n", "n - 1")
	require.NoError(t, err)
	assert.Equal(t, b.Exprs(endless), b.Conditions(p))

	for name, c := range map[string][4]string{
		"no base":                    {"n >= 0", "n", "n", "n - 1"},
		"no floor":                   {"n < 0", "n", "n", "n - 1"},
		"upwards":                    {"n > 0", "-n", "n", "n + 1"},
		"itself":                     {"n > 0", "n", "n", "n"},
		"no measure":                 {"n > 0", "", "n", "n + 1"},
		"the tail of nothing":        {"len(l) >= 0", "len(l)", "l", "tail(l)"},
		"an earlier item that rises": {"m >= 0 && n >= 0", "m; n", "m; n", "n + m + 1; n - 1"},
		"no parameter":               {"h(n) == 1", "h(n)", "h(n)", "0"},
		"one parameter twice":        {endless, "n", "n; n", "n - 1; n - 1"},
	} {
		_, err := induction(c[0], c[1], c[2], c[3])
		assert.Error(t, err, name)
	}
}
