package chain_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func TestChainsAreConnectedAndTrue(t *testing.T) {
	judged := 0
	for theory := range term.NumTheories {
		for seed, features := range []randterm.Features{{}, {Guards: true}, {Conflicts: true, Shadows: true}, {Creation: true}} {
			spec, err := grammar.Load("random.aptc", []byte(randterm.Model(uint64(seed), theory, features, 24)), grammar.Options{})
			require.NoError(t, err)
			for _, claim := range spec.Claims() {
				r, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{Keep: true, MaxStates: 40})
				if err == nil && r.Verdict == proofs.Proved {
					judged += checkChains(t, r)
				}
			}
		}
	}
	assert.Greater(t, judged, 500)
}

// checkChains gives the number of links that the SOS engine has confirmed.
func checkChains(t *testing.T, r *proofs.Result) (judged int) {
	t.Helper()
	store, judge := r.Model.Store(), sos.New(r.Model, limit.NewMeter(t.Context(), 0, nil))
	p := chain.New(r.Record, []uint32{r.Last}, store, chain.Reading{Alike: func(_, _ term.ID) bool { return false }})
	p.Cut()
	for n := range p.Steps {
		if !p.IsLemma(n) && n != r.Last {
			continue
		}
		at, relation := p.Step(n).Left, term.Strong
		for _, l := range p.Chain(n) {
			require.Equal(t, at, l.Left)
			require.NotEmpty(t, l.Moves)
			require.True(t, sameOutside(store, l.Left, l.Right, l.Where), r.Model.Printer().Equation(l.Equation))
			at, relation = l.Right, max(relation, l.Relation)
			if !hasFreshName(store, l.Equation) {
				holds, err := judge.Holds(l.Equation)
				require.NoError(t, err)
				require.True(t, holds, r.Model.Printer().Equation(l.Equation))
				judged++
			}
		}
		require.Equal(t, p.Step(n).Right, at)
		require.Equal(t, p.Step(n).Relation, relation)
	}
	return judged
}

func hasFreshName(store *term.Store, e term.Equation) (found bool) {
	store.Leaves(store.Make(term.Choice, e.Left, e.Right), func(leaf term.ID) term.ID {
		found = found || store.Op(leaf) == term.Fresh
		return term.Nil
	})
	return found
}

func sameOutside(store *term.Store, a, b term.ID, where *chain.Places) bool {
	if where == nil || where == chain.Root {
		return a == b || where != nil
	}
	return store.Op(a) == store.Op(b) &&
		sameOutside(store, store.Left(a), store.Left(b), where.Left) && sameOutside(store, store.Right(a), store.Right(b), where.Right)
}

func TestRearrangementNamesTheLawsThatItNeeds(t *testing.T) {
	for equation, want := range map[string]string{
		"a + b == b + a":                 "A1",
		"a + b + c == c + (b + a)":       "A1",
		"a + b + c == a + (b + c)":       "A2",
		"a + b + c == a + c + b":         "A1 A2",
		"a + a == a":                     "A3",
		"a + b + (a + b) == a + b":       "A3",
		"a + b + b == a + b":             "A2 A3",
		"a + b + a == a + b":             "A1 A2 A3",
		"a + delta + b + delta == a + b": "A6",
		"delta + a == a":                 "A1 A6",
		"a == a + delta":                 "A6",
	} {
		spec, err := grammar.Load("", nil, grammar.Options{Equation: equation})
		require.NoError(t, err)
		model := spec.NewModel(nil)
		e := model.Equation(spec.Claims()[0])
		assert.Equal(t, want, strings.Join(chain.Rearrangement(model.Store(), e.Left, e.Right), " "), equation)
	}
}
