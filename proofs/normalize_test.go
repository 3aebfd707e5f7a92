package proofs_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func normalize(t *testing.T, model, text string, relation term.Relation) (form string, isTerm bool) {
	t.Helper()
	spec, err := grammar.Load("test.aptc", []byte(model), grammar.Options{Term: text})
	require.NoError(t, err)
	result, err := proofs.Normalize(t.Context(), spec, relation, proofs.Options{})
	require.NoError(t, err)
	return result.Text()
}

func TestNormalForms(t *testing.T) {
	const model = `act c, b, a, s, r, m; comm s | r -> m; var on: Bool = false;
		proc X = a . a . X + a . X; proc X1 = tau . X1 + b . X1;`
	for text, want := range map[string]string{
		"(b + a) . c + delta":             "a . c + b . c",
		"a . tau . tau":                   "a",
		"tau . a":                         "tau . a",
		"a . (tau . (c + b) + b)":         "a . (b + c)",
		"a . (tau . b + c)":               "a . (c + tau . b)",
		"s & r":                           "m + r || s",
		"{on} . a + {not on} . a + {on}":  "{on} + a",
		"hide({m}, block({s, r}, s & r))": "tau",
		"X":                               "proc X2 = a . X2;",
		"c . X1":                          "proc X2 = c . X3;\nproc X3 = b . X3;",
	} {
		got, _ := normalize(t, model, text, term.Branching)
		assert.Equal(t, want, got, text)
	}
	got, _ := normalize(t, model, "a . tau . b", term.Strong)
	assert.Equal(t, "a . tau . b", got)
}

func TestAlikeComponentsCollapse(t *testing.T) {
	got, _ := normalize(t, "theory interleaving; act a;", "merge i: 1..20 . a . a . a", term.Strong)
	assert.Equal(t, strings.Repeat("a . ", 59)+"a", got)
}

func TestAHugeBasicTermIsGivenWithItsSharing(t *testing.T) {
	got, isTerm := normalize(t, "act a, b;", strings.Repeat("(a + b) . ", 39)+"a", term.Branching)
	assert.False(t, isTerm)
	assert.Equal(t, 40, strings.Count(got, "proc "))
}

// Each normal form parses again and is equal to its term, and finite terms are equal exactly if
// their texts are the same.
func TestNormalFormsAreCanonical(t *testing.T) {
	same, different := 0, 0
	for theory := range term.NumTheories {
		for seed := range uint64(4) {
			features := randterm.Features{Shadows: true, Renaming: seed == 3, Queues: seed == 3}
			model, claims, _ := strings.Cut(randterm.Model(seed, theory, features, 15), "prove ")
			for claim := range strings.SplitSeq(claims, "prove ") {
				_, equation, _ := strings.Cut(strings.TrimSuffix(claim, ";\n"), ": ")
				left, right, _ := strings.Cut(strings.Replace(equation, "==", "=", 1), " = ")
				leftForm, leftFinite := normalize(t, model, left, term.Branching)
				if !leftFinite {
					assert.True(t, holds(t, model+leftForm, left, "X1"), left)
					continue
				}
				assert.True(t, holds(t, model, left, leftForm), left)
				if rightForm, finite := normalize(t, model, right, term.Branching); finite && leftForm == rightForm {
					same++
				} else if finite {
					assert.False(t, holds(t, model, left, right), equation)
					different++
				}
			}
		}
	}
	assert.Greater(t, min(same, different), 15)
}

func holds(t *testing.T, model, left, right string) bool {
	t.Helper()
	spec := load(t, fmt.Sprintf("%s prove c: %s = %s;", model, left, right))
	meter := limit.NewMeter(t.Context(), 0, nil)
	m := spec.NewModel(meter)
	equal, err := sos.New(m, meter).Holds(m.Equation(spec.Claims()[0]))
	require.NoError(t, err)
	return equal
}
