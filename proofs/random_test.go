package proofs_test

import (
	"flag"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

var randomModels = flag.Uint64("models", 6, "random models for each theory and set of operators")

func TestProverAgreesWithTheTransitionRules(t *testing.T) {
	for name, features := range map[string]randterm.Features{
		"core":      {},
		"guards":    {Guards: true},
		"conflicts": {Conflicts: true, Races: true},
		"actors":    {Shadows: true, Creation: true},
		"systems":   {Systems: true},
		"chains":    {Chains: true, Shadows: true},
		"silent":    {Silent: true},
		"waiting":   {Silent: true, Guards: true},
		"crowds":    {Systems: true, Guards: true, Races: true, Chains: true},
		"all":       {Guards: true, Conflicts: true, Races: true, Shadows: true, Creation: true},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			count := map[proofs.Verdict]int{}
			for theory := range term.NumTheories {
				for seed := range *randomModels {
					text := randterm.Model(seed, theory, features, 20)
					spec := load(t, text)
					for i, claim := range spec.Claims() {
						count[compareEngines(t, spec, claim, i, fmt.Sprintf("%s in\n%s", claim.Name, text))]++
					}
				}
			}
			total := count[proofs.Proved] + count[proofs.Refuted] + count[proofs.Unknown]
			t.Log(count)
			assert.InDelta(t, 0.5, float64(count[proofs.Proved])/float64(total), 0.15, "about half of the pairs are equal")
			assert.Less(t, count[proofs.Unknown], total/5)
		})
	}
}

// compareEngines gives Unknown for a claim that is too large to try, or has no proof but holds.
func compareEngines(t *testing.T, spec *grammar.Spec, claim grammar.Claim, turn int, context string) proofs.Verdict {
	const work = 40_000
	meter := limit.NewMeter(t.Context(), 1500, nil)
	model := spec.NewModel(meter)
	equation := model.Equation(claim)
	var holds bool
	var err error
	if meter.Within(work, func() { holds, err = sos.New(model, meter).Holds(equation) }); limit.IsReached(err) || limit.IsSpent(err) {
		return proofs.Unknown
	}
	require.NoError(t, err, context)

	result := settle(t, spec, claim, proofs.Options{Shortcuts: []normalform.Shortcuts{normalform.WhenLong, normalform.Always}[turn%2]})
	switch {
	case !holds:
		require.Equal(t, proofs.Refuted, result.Verdict, "%s\n%s", result.Reason, context)
	case result.Verdict == proofs.Unknown && equation.Relation == term.Branching:
		require.Contains(t, result.Reason, "guard outside run", context)
	default:
		require.Equal(t, proofs.Proved, result.Verdict, "%s\n%s", result.Reason, context)
	}
	return result.Verdict
}
