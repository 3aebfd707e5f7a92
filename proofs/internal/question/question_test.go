package question

import (
	"flag"
	"fmt"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

var randomModels = flag.Uint64("models", 3, "random models for each theory and set of operators")

var equation = regexp.MustCompile(`(?m)^prove (c\d+): (.*[^x]) ==? (.*);$`)

// questions turns each random equation into five questions about its sides.
func questions(model string) string {
	return equation.ReplaceAllString(model, `prove ${1}a: $2 is deadlockfree; prove ${1}b: $2 is divergencefree;
		prove ${1}c: $2 refines $3; prove ${1}d: $3 refines $2; prove ${1}e: $2 never {b, m};`)
}

func newTestSearch(t *testing.T, spec *grammar.Spec, claim grammar.Claim) *search {
	meter := limit.NewMeter(t.Context(), 5_000, nil)
	model := spec.NewModel(meter)
	reducer := canonical.NewReducer(normalform.New(calc.New(model, meter, false), normalform.Always))
	return Prover{Reducer: reducer, Model: model}.newSearch(goal.Whole(model, claim))
}

// decideNaively reports false for a process that is too large, or has a guard outside run.
func decideNaively(s *search) (n naive, holds, ok bool) {
	var sides [2]naive
	for i, p := range []term.ID{s.Process, s.other()} {
		var l *sos.LTS
		if !s.Meter.Attempt(30_000, func() { l = limit.OrAbort(sos.New(s.Model, s.Meter).Explore(p)) }) || l.Guarded() || l.States() > 150 {
			return n, false, false
		}
		sides[i] = newNaive(l)
	}
	decide := map[term.Property]func() bool{
		term.DeadlockFree: sides[0].deadlockFree, term.DivergenceFree: sides[0].divergenceFree,
		term.Refines: func() bool { return sides[0].refines(sides[1], s.Meter) }, term.Never: func() bool { return sides[0].never("b", "m") },
	}[s.Property]
	ok = s.Meter.Attempt(30_000, func() { holds = decide() })
	return sides[0], holds, ok
}

// The processes are small, so each method is also called by itself, as if they were large.
func TestEveryMethodAgreesWithANaiveDecider(t *testing.T) {
	count := map[string]int{}
	for _, features := range []randterm.Features{
		{}, {Silent: true}, {Systems: true}, {Systems: true, Silent: true}, {Systems: true, Chains: true, Shadows: true},
		{Guards: true, Conflicts: true, Races: true, Shadows: true, Creation: true},
	} {
		for theory := range term.NumTheories {
			for seed := range *randomModels {
				text := questions(randterm.Model(seed, theory, features, 10))
				spec, err := grammar.Load("random.aptc", []byte(text), grammar.Options{})
				require.NoError(t, err, text)
				for _, claim := range spec.Claims() {
					compareMethods(t, newTestSearch(t, spec, claim), count, claim.Name+" in\n"+text)
				}
			}
		}
	}
	t.Log(count)
	for theory := range term.NumTheories {
		for property := term.DeadlockFree; property <= term.Never; property++ {
			assert.Greater(t, min(count[fmt.Sprint(theory, property, true)], count[fmt.Sprint(theory, property, false)]), 5, "%s, %s", theory, property)
		}
	}
	for i := range shortcuts {
		assert.Positive(t, count[fmt.Sprint("shortcut ", i)], i)
	}
}

func compareMethods(t *testing.T, s *search, count map[string]int, context string) {
	n, holds, ok := decideNaively(s)
	if !ok {
		return
	}
	count[fmt.Sprint(s.Theory, s.Property, holds)]++
	var o goal.Outcome
	require.NoError(t, limit.Try(func() { o = s.byTurns() }), context)
	require.Equal(t, holds, o.Proved(), context)
	require.Equal(t, holds, o.Witness == nil, context)
	if ends := map[term.Property]func(int) bool{term.DeadlockFree: n.isDead, term.DivergenceFree: n.isOnLoop}[s.Property]; !holds && ends != nil {
		require.Len(t, o.Witness.Trace, n.nearest(ends), context)
	}
	for i, m := range append([]method{(*search).byListing}, shortcuts...) {
		var a kernel.Answer
		err := s.Meter.TryOptional(400_000, func() {
			if a = m(s); i == 0 && !s.guarded {
				require.Equal(t, holds, a != kernel.Answer{}, context)
			}
		})
		require.True(t, err == nil || limit.IsReached(err), "%v: %s", err, context)
		if a != (kernel.Answer{}) {
			require.True(t, holds, "method %d: %s", i, context)
			count[fmt.Sprint("shortcut ", i-1)]++
		}
	}
}
