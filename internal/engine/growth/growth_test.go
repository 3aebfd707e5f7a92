package growth

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// pathOf reads the states of a path, written with semicolons between them.
func pathOf(t *testing.T, theory, states string) (*term.Store, []term.ID) {
	t.Helper()
	text := "act a, b, c, send, take; mailbox send <= take; var x: 0..1 = 0; proc P = a; proc Q = b; proc W = c;"
	for i, state := range strings.Split(states, ";") {
		text += "prove p" + strings.Repeat("'", i) + ": a = " + state + ";"
	}
	spec, err := grammar.Load("path", []byte(text), grammar.Options{Theory: theory})
	require.NoError(t, err)
	model := spec.NewModel(limit.NewMeter(context.Background(), 0, nil))
	var path []term.ID
	for _, claim := range spec.Claims() {
		path = append(path, model.Equation(claim).Right)
	}
	return model.Store(), path
}

// pumped gives the states made of the pattern with its * replaced by ever more pieces.
func pumped(pattern, piece string, times int) string {
	var states []string
	for i := range times + 1 {
		states = append(states, strings.Replace(pattern, "*", strings.Repeat(piece, i), 1))
	}
	return strings.Join(states, ";")
}

func TestCheck(t *testing.T) {
	for _, c := range []struct{ name, theory, path, cause string }{
		{"one more component", "async", "hide({a}, P & Q); hide({a}, b & Q); hide({a}, Q & (W & P))", "copies of W"},
		{"beneath comm", "async", "comm({a | b -> c}, P); comm({a | b -> c}, P & W)", "copies of W"},
		{"another set", "async", "hide({a}, P); hide({b}, P & W)", ""},
		{"a component replaced", "async", "P & Q; P & W & W", ""},
		{"the same bag", "async", "P & Q; Q & P", ""},
		{"lockstep once", "lockstep", "P; P & W", ""},
		{"lockstep often", "lockstep", pumped("P*", " & W", inLockstep), "copies of W"},
		{"lockstep under block", "lockstep", pumped("block({a}, P*)", " & W", whenBlocked-1), ""},
		{"before a tail once", "async", "P . a; (P & W) . a", ""},
		{"before a tail often", "async", pumped("(P*) . a", " & W", whenNested), "copies of W"},
		{"a sequence", "lockstep", pumped("P* . c", " . b", whenNested), "after P gains b"},
		{"a tail that was reached", "lockstep", strings.ReplaceAll(pumped("P* . Q", " . b", whenNested), ";", "; Q;"), ""},
		{"different gains", "lockstep", "P; P . a; P . b . a; P . c . b . a; P . Q . c . b . a", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			err := Check(pathOf(t, c.theory, c.path))
			if c.cause == "" {
				require.NoError(t, err)
				return
			}
			require.True(t, limit.IsReached(err))
			require.ErrorContains(t, err, c.cause)
		})
	}
}

func TestMailGrowsOnlyWithTheSameValues(t *testing.T) {
	store, path := pathOf(t, "lockstep", "P; send")
	run := func(x int64, mail []term.Event) term.ID {
		return store.Make(term.Run, store.State([]int64{x}, mail), path[0])
	}
	mail := store.Events(path[1])
	require.ErrorContains(t, Check(store, []term.ID{run(0, nil), run(0, mail)}), "mailbox send")
	require.NoError(t, Check(store, []term.ID{run(0, nil), run(1, mail)}))
	require.NoError(t, Check(store, []term.ID{run(0, mail), run(0, nil)}))
}

func TestQueuesAndBoundsAreWeakerEvidence(t *testing.T) {
	filling := func(box term.Action, messages int) error {
		box.Name, box.Receives = "send", term.NoMailbox
		store := term.NewStore(&term.Signature{Actions: []term.Action{box}})
		var path []term.ID
		for count := range messages + 1 {
			run := store.Make(term.Run, store.State(nil, slices.Repeat([]term.Event{store.Event(0)}, count)), term.TauID)
			path = append(path, store.Make(term.Allow, store.Bags(nil), run))
		}
		return Check(store, path)
	}
	require.ErrorContains(t, filling(term.Action{}, 1), "mailbox send")
	require.NoError(t, filling(term.Action{Ordered: true}, whenQueued-1))
	require.ErrorContains(t, filling(term.Action{Ordered: true}, whenQueued), "mailbox send")
	require.NoError(t, filling(term.Action{Capacity: 100}, 100))
}

func TestSharedTermsAreNotWalkedAsTrees(t *testing.T) {
	store, path := pathOf(t, "lockstep", "P")
	for range 100 {
		path = append(path, store.Make(term.Merge, path[len(path)-1], path[len(path)-1]))
	}
	require.NoError(t, Check(store, path[90:]))
}

func TestDue(t *testing.T) {
	due := 0
	for count := range 1 << 20 {
		if Due(count) {
			due++
		}
	}
	require.Equal(t, 64+32*14, due)
}
