package pes_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/tools/pes"
)

var equivalences = []pes.Equivalence{pes.Step, pes.Pomset, pes.HP, pes.HHP}

func compare(t testing.TB, equation string, by pes.Equivalence, maxStates int) (string, error) {
	t.Helper()
	const declarations = "act a, b, c, d, e, f, g, h, i, j, k, l, say(Nat); proc Loop = a . Loop; proc Pair = a . b;"
	spec, err := grammar.Load("m.aptc", []byte(declarations), grammar.Options{Equation: equation})
	require.NoError(t, err)
	meter := limit.NewMeter(context.Background(), maxStates, nil)
	model := spec.NewModel(meter)
	eq := model.Equation(spec.Claims()[0])
	return pes.Compare(model, eq.Left, eq.Right, by, meter)
}

// holding gives how many of the equivalences hold, and checks that those are the coarsest.
func holding(t testing.TB, equation string, maxStates int) (count int) {
	t.Helper()
	for i, by := range equivalences {
		why, err := compare(t, equation, by, maxStates)
		require.NoError(t, err, equation)
		if why == "" {
			require.Equal(t, i, count, "%s holds for %s but not for a coarser one", equation, by)
			count++
		}
	}
	return count
}

const absorption = "(a || (b+c)) + (a || b) + ((a+c) || b) = (a || (b+c)) + ((a+c) || b)"

func TestKnownPairs(t *testing.T) {
	for equation, want := range map[string]int{
		"a || b = a.b + b.a":                            0,
		"a || b = (a || b) + a.b":                       1,
		"a.(b+c) + (a || b) = a.(b+c) + (a || b) + a.b": 2,
		absorption:                       3,
		"(a || b).c = (b || a).(c+c)":    4,
		"a.b || c.d = (a || c).(b || d)": 0,
		"sum n: 0..999 . {n > 997} . say(n) = say(998) + say(999)": 4,
		"@par n: 1..2 . say(n) = say(2) || say(1)":                 4,
		"Pair . Pair = a . b . a . b":                              4,
	} {
		assert.Equal(t, want, holding(t, equation, 0), equation)
	}
}

func TestSaysWhy(t *testing.T) {
	why, err := compare(t, "a || b = (a || b) + a.b", pes.Pomset, 0)
	require.NoError(t, err)
	assert.Equal(t, "the right side does the pomset a . b, which the left side cannot match", why)
	why, err = compare(t, absorption, pes.HHP, 0)
	require.NoError(t, err)
	assert.Contains(t, why, "takes back")
	assert.Contains(t, why, "does c, independently of")
}

func TestAgreesWithTheDefinitions(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	par, sum, seq := join("||"), join("+"), join(".")
	var seen [5]int
	for range 400 {
		x, y, z := randomTree(r, 1+r.IntN(2)), randomTree(r, 1+r.IntN(2)), randomTree(r, 1)
		both, wide := sum(par(x, sum(y, z)), par(sum(x, z), y)), sum(seq(x, sum(y, z)), par(x, y))
		pair := [][2]*tree{
			{randomTree(r, 1+r.IntN(4)), randomTree(r, 1+r.IntN(4))},
			{par(x, y), sum(par(x, y), seq(x, y))},
			{wide, sum(wide, seq(x, y))},
			{both, sum(both, par(x, y))},
			{seq(sum(x, y), z), sum(seq(x, z), seq(y, z))},
			{par(x, par(x, z)), par(sum(x, x), par(y, z))},
			{par(seq(z, z), par(z, z)), sum(par(seq(z, z), par(z, z)), seq(par(z, x), y))},
		}[r.IntN(7)]
		equation, want := fmt.Sprint(pair[0], " = ", pair[1]), 0
		for _, by := range equivalences {
			if naive(pair[0], pair[1], by) {
				want++
			}
		}
		require.Equal(t, want, holding(t, equation, 0), equation)
		seen[want]++
	}
	assert.NotContains(t, seen, 0, "each gap between two equivalences is met")
}

func join(op string) func(x, y *tree) *tree {
	return func(x, y *tree) *tree { return &tree{op, x, y} }
}

func wide(component string, count int) string {
	return strings.Repeat(component+" || ", count-1) + component
}

// large holds equivalent pairs of about twelve events a side, which are not the same shape.
var large = map[string]string{
	"equal":    wide("a", 12) + " = " + wide("a", 11) + " || (a + a)",
	"distinct": "a||b||c||d||e||f||g||h||i||j||k||l = (a+a)||b||c||d||e||f||g||h||i||j||k||l",
	"pairs":    wide("a.a", 6) + " = " + wide("a.a", 5) + " || a.(a + a)",
	"mixed":    wide("a", 4) + " || a.a || a.b || (a+b) || b || b = " + wide("a", 3) + " || (a+a) || a.a || a.b || (a+b) || b || b",
	"choices":  "(a+b)||(a+c)||(a+d)||(a+e)||(a+f)||(a+g) = (a+b+a)||(a+c)||(a+d)||(a+e)||(a+f)||(a+g)",
	"nested":   wide("(a||a).a", 4) + " = " + wide("(a||a).a", 3) + " || (a||a).(a+a)",
	"deep":     "(a+a||(a+a||a))||(a+a||a)||a||a||a||a = (a+a||(a+a||a))||(a+a||a)||a||a||a||(a+a)",
	"unlike":   "a||a||a||a.a||(a+a)||a.a.a||(a+a.a) = a||a||a||a.a||a||a.a.a||(a+a.a)",
}

func TestSymmetryKeepsTheSearchSmall(t *testing.T) {
	for name, equation := range large {
		assert.Equal(t, 4, holding(t, equation, 30_000), name)
	}
	assert.Equal(t, 0, holding(t, wide("a", 12)+" = "+wide("a", 10)+" || a.a", 30_000))
}

func BenchmarkTwelveEvents(b *testing.B) {
	for name, equation := range large {
		for _, by := range equivalences {
			b.Run(name+"/"+by.String(), func(b *testing.B) {
				for b.Loop() {
					_, err := compare(b, equation, by, 0)
					require.NoError(b, err)
				}
			})
		}
	}
}

func TestRefusalsAndLimits(t *testing.T) {
	for side, want := range map[string]string{
		"a & b": "a & b", "a . tau": "tau", "a + delta": "delta", "Loop": "recursion through Loop",
		"shadow(a)": "shadow(a)", "hide({a}, a)": "hide({a}, a)",
	} {
		_, err := compare(t, "a = "+side, pes.HP, 0)
		var unsupported *pes.Unsupported
		require.ErrorAs(t, err, &unsupported, side)
		assert.Contains(t, unsupported.What, want)
	}
	chain := strings.Repeat("a . ", pes.MaxEvents-1)
	assert.Equal(t, 0, holding(t, chain+"a = "+chain+"b", 0))
	_, err := compare(t, chain+"a . a = a", pes.Step, 0)
	require.ErrorContains(t, err, "more than 64 events")
	_, err = compare(t, large["distinct"], pes.HHP, 100)
	assert.True(t, limit.IsReached(err))
}
