package sos

import (
	"encoding/json"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/limit"
)

func witnessOf(t *testing.T, text string) *Witness {
	t.Helper()
	f := load(t, text, nil)
	w, err := f.Compare(f.lastClaim())
	require.NoError(t, err)
	require.NotNil(t, w)
	return w
}

func TestPrintedProtocolShowsItsDeadlock(t *testing.T) {
	require.Equal(t, `After
  1. rA1(d1) || rA2(d1)
  2. tau (hidden: cBerr)
  3. tau (hidden: cD(1))
the left side can deadlock and the right side cannot.
What each side can do there:
  left:  sC1(d1) || sC2(d1), sC1(d2) || sC2(d2), deadlock
  right: sC1(d1) || sC2(d1), sC1(d2) || sC2(d2)
The left side is stuck in:
  PR(0)
  PT(d1, 0)`, witnessOf(t, caseText(t, "core/abp.aptc")).String())
}

const witnessModel = `theory async; act a, b, c, i, send(0..1), take(0..1); mailbox send <= take; var on: Bool = false;
	proc Spin = i . Spin; refute p: `

func TestWitnesses(t *testing.T) {
	for claim, want := range map[string]string{
		"a . a . b + c . b = a . a . c + c . c": "after c, the left side can do b and the right side cannot",
		"a + eps = a":                           "at the start, the left side can terminate and the right side cannot",
		"hide({i}, (a || i) . b) = a . c":       "after a (hidden: i), the left side can do b and the right side cannot",
		"a . tau . b == a . b":                  "after a, the left side can do tau and the right side cannot",
		"a . {on} . b = a . b":                  "after a, the right side can do b [where on = false] and the left side cannot",
		"a . hide({i}, Spin) + a = a":           "after a, the left side can livelock (a deadlock, but for silent steps) and the right side cannot",
		"a . (b + c) == a . b + a . c":          "only the left side satisfies <a> (<c> true and <b> true)",
		"a . (tau . b + c) = a . (b + c)":       "only the left side satisfies <<a>> <<tau>> not <<c>> true",
		"a = tau . a":                           "only the left side satisfies <a> true",
	} {
		require.Equal(t, want, witnessOf(t, witnessModel+claim+";").Compact(), claim)
	}
}

func TestStuckStateShowsDataAndMail(t *testing.T) {
	text, err := json.Marshal(witnessOf(t, witnessModel+"run(send(0) & take(1) . a) = send(0);"))
	require.NoError(t, err)
	require.JSONEq(t, `{"kind": "deadlock", "side": "left", "trace": [{"step": "send(0)"}],
		"left": {"deadlocks": true}, "right": {"terminates": true},
		"stuck": ["take(1) . a", "with on = false", "with mail send(0)"]}`, string(text))
}

// The sides have the same traces, but only after 2^24 sets of states is that known.
func TestFormulaWhereSubsetsExplode(t *testing.T) {
	w := witnessOf(t, `act a, b, c;
		proc T(n: 0..24) = {n > 0} . (a + b) . T(n - 1) + {n == 0} . c . (a + b); proc P = (a + b) . P + a . T(24);
		proc U(n: 0..24) = {n > 0} . (a + b) . U(n - 1) + {n == 0} . (c . a + c . b); proc Q = (a + b) . Q + a . U(24);
		refute p: P == Q;`)
	require.Equal(t, FormulaWitness, w.Kind)
	require.Contains(t, w.String(), "where F1 = ")
}

func TestFalseWitnessesAreRejected(t *testing.T) {
	f := load(t, witnessModel+"a . b = a . c;", nil)
	c := f.comparison(f.lastClaim())
	f.space.complete()
	a := c.g.out(c.roots[Left])[0].label
	for _, present := range []func(){
		func() { c.traceWitness(&difference{trace: []observation{{label: a}}}) },
		func() { c.traceWitness(&difference{trace: []observation{{label: a}}, deadlock: true}) },
		func() { c.formulaWitness(&formula{label: a}, Left) },
	} {
		require.True(t, limit.IsInternal(limit.Try(present)))
	}
}

func TestExploreAndBuild(t *testing.T) {
	f := load(t, witnessModel+"(b || a) . tau . c = {on} . a + {not on};", nil)
	explored, err := f.Explore(f.lastClaim().Left)
	require.NoError(t, err)
	require.Equal(t, []Transition{{0, 1, "a|b", ""}, {1, 2, Tau, ""}, {2, 3, "c", ""}}, slices.Collect(explored.Transitions()))

	var b Builder
	b.Add(1, "c", 0)
	b.Add(3, Tau, 2)
	b.Add(2, "a|b", 1)
	b.Terminate(0)
	built, err := b.Build(4, 3, f.meter)
	require.NoError(t, err)
	for by, equivalent := range map[Equivalence]bool{Strong: false, RootedBranching: false, Branching: true} {
		w, err := explored.Compare(built, by, f.meter)
		require.NoError(t, err)
		require.Equal(t, equivalent, w == nil)
	}
	reduced, err := built.Reduce(Branching, f.meter)
	require.NoError(t, err)
	require.Equal(t, []Transition{{0, 1, "a|b", ""}, {1, 2, "c", ""}}, slices.Collect(reduced.Transitions()))

	guarded, err := f.Explore(f.lastClaim().Right)
	require.NoError(t, err)
	require.Equal(t, []Transition{{0, 1, "a", "{on}"}}, slices.Collect(guarded.Transitions()))
	guard, ok := guarded.Terminates(0)
	require.True(t, ok)
	require.Equal(t, "{not on}", guard)

	b.Add(0, "a", -1)
	_, err = b.Build(1, 0, f.meter)
	require.ErrorContains(t, err, "transition 1")
}
