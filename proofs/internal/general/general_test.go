package general

import (
	"flag"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

var models = flag.Uint64("models", 10, "random models for each theory")

// Only large claims without data come here, so this brings small ones by hand. No search may make
// the kernel refuse a step, and what is proved must hold by the transition rules.
func TestClosedClaimsThatAreProvedHold(t *testing.T) {
	proved, hastened := 0, 0
	for theory := range term.NumTheories {
		for seed := range *models {
			kind := seed % 10
			text := randterm.Model(seed, theory, randterm.Features{
				Systems: seed%3 != 2, Guards: kind < 3, Silent: kind == 1, Conflicts: kind == 3, Shadows: kind == 4, Creation: kind == 2 || kind == 5,
				Chains: kind == 6, Races: kind == 7, Renaming: kind == 8, Data: kind == 9, Queues: kind == 0,
			}, 8)
			spec, err := grammar.Load("random.aptc", []byte(text), grammar.Options{})
			require.NoError(t, err)
			for _, claim := range spec.Claims() {
				meter := limit.NewMeter(t.Context(), 0, nil)
				model := spec.NewModel(meter)
				c := calc.New(model, meter, false)
				noLemmas := lemma.NewLibrary(c, spec, model, func(goal.Goal) goal.Outcome { return goal.Outcome{} })
				p := Prover{normalform.New(c, normalform.WhenLong), model, noLemmas, instances.Judge{Spec: spec, Model: model, Meter: meter}}
				settle := func() {
					g := goal.Whole(model, claim)
					proof := p.Start(g)
					o, _ := proof.Hastily(50_000)
					if !o.Proved() {
						o = proof.Briefly()
					}
					if o.Proved() {
						require.True(t, c.Kernel.Establishes(o.Proof, g.Equation), "%s in\n%s", claim.Name, text)
						require.True(t, limit.OrAbort(sos.New(model, meter).Holds(g.Equation)), "%s in\n%s", claim.Name, text)
						proved, hastened = proved+1, hastened+c.Kernel.Tally()["CF1"]
					}
				}
				require.NoError(t, limit.Try(func() { meter.Attempt(100_000, settle) }), "%s in\n%s", claim.Name, text)
			}
		}
	}
	assert.Greater(t, proved, 5*int(*models))
	assert.Positive(t, hastened)
}
