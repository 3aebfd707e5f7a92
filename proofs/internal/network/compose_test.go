package network

import (
	"flag"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var models = flag.Uint64("models", 8, "random models for each theory")

// Small models are never composed, so this drives the composition by hand. What it ends in must
// have the same canonical form as the whole product, which uses no alphabet law.
func TestComposingKeepsTheBehaviour(t *testing.T) {
	used, topics := map[string]int{}, randterm.Features{Systems: true, Data: true, Renaming: true}.Topics()
	for theory := range term.NumTheories {
		for seed := range *models {
			kind := seed % 8
			text := randterm.Model(seed, theory, randterm.Features{
				Systems: true, Guards: kind == 0, Silent: kind == 1, Renaming: kind == 5 || kind == 7, Data: kind >= 6, Parties: kind == 4, Groups: kind == 2, Queues: kind == 7,
			}, 12)
			spec, err := grammar.Load("random.aptc", []byte(text), grammar.Options{})
			require.NoError(t, err)
			for i, claim := range spec.Claims() {
				meter := limit.NewMeter(t.Context(), 0, nil)
				model := spec.NewModel(meter)
				p := canonical.NewReducer(normalform.New(calc.New(model, meter, false), normalform.WhenLong))
				var compared bool
				require.NoError(t, limit.Try(func() {
					p.Meter.Within(300_000, func() { compared = composeAndCompare(t, p, model.Equation(claim)) })
				}), "%s in\n%s", claim.Name, text)
				written, _, _ := strings.Cut(strings.Split(text, "prove ")[i+1], " = ")
				for _, topic := range topics {
					if compared && topic.In(written) {
						used[topic.Name]++
					}
				}
				for rule, count := range p.Kernel.Tally() {
					used[rule] += count
				}
			}
		}
	}
	for _, law := range []string{"M3", "M4", "AL1", "AL2", "AL3", "AL4", "AW8"} {
		assert.Positive(t, used[law], law)
	}
	for _, topic := range topics {
		assert.Positive(t, used[topic.Name], topic.Name)
	}
}

func composeAndCompare(t *testing.T, p *canonical.Reducer, claim term.Equation) (compared bool) {
	n, ok := asNetwork(p, claim.Left)
	if !ok {
		return false // a block and a hide that share events
	}
	n.arrange()
	c := newComposition(n, claim.Relation)
	c.reduceEach()
	for i, j, ok := c.nextPair(); ok; i, j, ok = c.nextPair() {
		c.reducePair(i, j)
	}
	composed := term.Equation{Left: claim.Left, Right: n.proof.Right(), Relation: c.relation}
	require.True(t, p.Kernel.Establishes(n.proof, composed))
	sys := p.Linearise(composed.Left, composed.Right)
	forms := p.Terms(sys, c.relation, composed.Left, composed.Right)
	require.True(t, forms[0].Right() == forms[1].Right() || !canonical.IsExact(sys, c.relation))
	return true
}
