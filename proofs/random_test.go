package proofs_test

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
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

var (
	randomModels = flag.Uint64("models", 6, "random models for each theory and set of operators; those with data get half")
	firstModel   = flag.Uint64("first-model", 0, "the seed of the first of those")
)

func TestProverAgreesWithTheTransitionRules(t *testing.T) {
	for name, c := range map[string]struct {
		randterm.Features
		laws string // that the proofs must use
	}{
		"core":      {},
		"guards":    {Features: randterm.Features{Guards: true}},
		"conflicts": {Features: randterm.Features{Conflicts: true, Races: true}},
		"actors":    {Features: randterm.Features{Shadows: true, Creation: true}},
		"systems":   {Features: randterm.Features{Systems: true}},
		"chains":    {Features: randterm.Features{Chains: true, Shadows: true}},
		"silent":    {Features: randterm.Features{Silent: true}},
		"waiting":   {Features: randterm.Features{Silent: true, Guards: true}},
		"crowds":    {Features: randterm.Features{Systems: true, Guards: true, Races: true, Chains: true}},
		"all":       {Features: randterm.Features{Guards: true, Conflicts: true, Races: true, Shadows: true, Creation: true}},
		"data":      {randterm.Features{Data: true}, "SUM5 SD11 SD13 SD14 SG8"},
		"renaming":  {randterm.Features{Renaming: true, Shadows: true, Guards: true}, "RE1 AW1 F23 F24 F25"},
		"networks":  {randterm.Features{Systems: true, Renaming: true, Data: true}, "F22 F23 F25 SD14"},
		"comm":      {randterm.Features{Groups: true, Renaming: true, Shadows: true, Data: true}, "CO1 SD19 F28"},
		"mail":      {randterm.Features{Queues: true, Parties: true}, "F2 RN5"},
		"all data":  {randterm.Features{Data: true, Renaming: true, Queues: true, Parties: true, Guards: true, Shadows: true}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			models, count := *randomModels, newCensus(c.Topics())
			if len(count.topics) > 0 {
				models = (models + 1) / 2
			}
			for theory := range term.NumTheories {
				for n := range models {
					text := randterm.Model(*firstModel+n, theory, c.Features, 20)
					spec, written := load(t, text), strings.Split(text, "prove ")
					for i, claim := range spec.Claims() {
						count.add(written[i+1], compareEngines(t, spec, claim, i, written[0]+"prove "+written[i+1]))
					}
				}
			}
			t.Log(count)
			assert.InDelta(t, 0.5, count.share(proofs.Proved), 0.2, "about half of the pairs are equal")
			assert.Less(t, count.share(proofs.Unknown), 0.2)
			count.requireEach(t, 3, c.laws)
		})
	}
}

// census counts verdicts, in all and by topic, and the uses of each rule in proofs.
type census struct {
	topics   []randterm.Topic
	verdicts map[string]map[proofs.Verdict]int
	rules    map[string]int
}

const anyTopic = "claims"

func newCensus(topics []randterm.Topic) census {
	c := census{topics, map[string]map[proofs.Verdict]int{anyTopic: {}}, map[string]int{}}
	for _, topic := range topics {
		c.verdicts[topic.Name] = map[proofs.Verdict]int{}
	}
	return c
}

func (c census) add(claim string, result *proofs.Result) {
	c.verdicts[anyTopic][result.Verdict]++
	for _, topic := range c.topics {
		if topic.In(claim) {
			c.verdicts[topic.Name][result.Verdict]++
		}
	}
	if result.Verdict == proofs.Proved {
		for rule, count := range result.Rules {
			c.rules[rule] += count
		}
	}
}

func (c census) share(verdict proofs.Verdict) float64 {
	all := c.verdicts[anyTopic]
	return float64(all[verdict]) / float64(all[proofs.Proved]+all[proofs.Refuted]+all[proofs.Unknown])
}

func (c census) String() string {
	var text strings.Builder
	for _, name := range slices.Sorted(maps.Keys(c.verdicts)) {
		v := c.verdicts[name]
		fmt.Fprintf(&text, "\n%s: %d proved, %d refuted, %d unknown", name, v[proofs.Proved], v[proofs.Refuted], v[proofs.Unknown])
	}
	return text.String()
}

// requireEach demands so many proofs and refutations of each topic, and a use of each of the rules.
func (c census) requireEach(t *testing.T, least int, rules string) {
	for name, v := range c.verdicts {
		assert.GreaterOrEqual(t, min(v[proofs.Proved], v[proofs.Refuted]), least, name)
		assert.Greater(t, v[proofs.Proved]+v[proofs.Refuted], v[proofs.Unknown], name)
	}
	for rule := range strings.FieldsSeq(rules) {
		assert.Positive(t, c.rules[rule], "no proof has used %s", rule)
	}
}

// compareEngines gives Unknown for a claim that is too large to try, or has no proof but holds.
func compareEngines(t *testing.T, spec *grammar.Spec, claim grammar.Claim, turn int, context string) *proofs.Result {
	const work = 40_000
	meter := limit.NewMeter(t.Context(), 1500, nil)
	model := spec.NewModel(meter)
	equation := model.Equation(claim)
	var holds bool
	var err error
	if meter.Within(work, func() { holds, err = sos.New(model, meter).Holds(equation) }); limit.IsReached(err) || limit.IsSpent(err) {
		return &proofs.Result{Verdict: proofs.Unknown}
	}
	require.NoError(t, err, context)

	result := settle(t, spec, claim, proofs.Options{Shortcuts: []normalform.Shortcuts{normalform.WhenLong, normalform.Always}[turn%2]})
	switch {
	case !holds:
		assert.Equal(t, proofs.Refuted, result.Verdict, "%s\n%s", result.Reason, context)
	case result.Verdict == proofs.Unknown && equation.Relation == term.Branching:
		assert.Contains(t, result.Reason, "guard outside run", context)
	default:
		assert.Equal(t, proofs.Proved, result.Verdict, "%s\n%s", result.Reason, context)
	}
	return result
}
