package sos

import (
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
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
	require.Equal(t, `After these steps of the left side
  1. rA1(d1) || rA2(d1)
  2. tau (hidden: cBerr)
  3. tau (hidden: cD(1))
the left side can deadlock and the right side cannot.
What the left side can do there, and what the right side might do after the same visible steps:
  left:  nothing (deadlock)
  right: sC1(d1) || sC2(d1), sC1(d2) || sC2(d2)
The left side is stuck in:
  PR(0)
  PT(d1, 0)
  inside block({rB, rBerr, rD, rDerr, sB, sBerr, sD, sDerr}, ...)`, witnessOf(t, caseText(t, "core/abp.aptc")).String())
}

func TestADeadStateOffersNothing(t *testing.T) {
	text, err := os.ReadFile("testdata/stuck.aptc")
	require.NoError(t, err)
	w := witnessOf(t, string(text))
	require.Equal(t, `After these steps of the left side
  1. tau
  2. tau (hidden: i)
the left side can deadlock and the right side cannot.
What the left side can do there, and what the right side might do at the start or after tau steps:
  left:  nothing (deadlock)
  right: a`, w.String())
	requireJSON(t, `{"kind": "deadlock", "side": "left", "trace": [{"step": "tau"}, {"step": "tau", "hidden": "i"}],
		"left": {"deadlocks": true}, "right": {"steps": ["a"]}, "stuck": ["delta"]}`, w)
}

func requireJSON(t *testing.T, want string, w *Witness) {
	t.Helper()
	text, err := json.Marshal(w)
	require.NoError(t, err)
	require.JSONEq(t, want, string(text))
}

const witnessModel = `theory async; act a, b, c, d, i, epsilon, tick(0..300), send(0..1), take(0..1); mailbox send <= take;
	var on: Bool = false; proc Spin = i . Spin; proc Count(n: 0..300) = {n > 0} . tick(n) . Count(n - 1) + {n == 0}; refute p: `

func TestAFormulaComesWithAPath(t *testing.T) {
	w := witnessOf(t, witnessModel+"hide({i}, a . (i . b + c)) = a . (b + c);")
	require.Equal(t, `The left side satisfies this formula and the right side does not:
  <<a>> <<tau>> not <<c>> true
Read <<a>> F as: it can do a, perhaps after tau steps, and then F holds.
In <<tau>>, standing still counts as doing tau.
To see the difference, let the left side take these steps:
  1. a
  2. tau (hidden: i)
and the right side these:
  1. a
That can leave them in states where the right side can do c and the left side cannot.
What each side can do there:
  left:  b
  right: b, c`, w.String())
	requireJSON(t, `{"kind": "formula", "side": "left", "formula": ["<<a>> <<tau>> not <<c>> true"],
		"path": {"kind": "step", "side": "right", "only": {"step": "c"},
			"left": {"trace": [{"step": "a"}, {"step": "tau", "hidden": "i"}], "steps": ["b"]},
			"right": {"trace": [{"step": "a"}], "steps": ["b", "c"]}}}`, w)
}

// Both sides have a . d, so it is no part of the difference.
func TestAPathFollowsTheClosestAnswer(t *testing.T) {
	for _, right := range []string{"a . d + a . (b . b + b . c)", "a . (b . b + b . c) + a . d"} {
		w := witnessOf(t, witnessModel+"a . b . (b + c) + a . d == "+right+";")
		require.Equal(t, []Step{{Label: "a"}, {Label: "b"}}, w.Path.Right.Trace)
	}
}

func TestWording(t *testing.T) {
	for claim, c := range map[string]struct{ has, lacks string }{
		"a = tau . a":  {"can do a at once and the right side cannot.\nWhat each side can do there:\n  left:  a\n  right: tau\n", "<<"},
		"a == tau . a": {"At the start", "root"},
		"a . (tau . b + c + b) = a . (tau . b + c)":      {"Read G", "Read <a>"},
		"a . (epsilon + b) == a . epsilon + a . b":       {"Read <a>", "terminate"},
		"a . b = a . delta":                              {"right: nothing (deadlock)", "stuck"},
		"block({a}, a) = a":                              {"left:  nothing (deadlock)", "stuck"},
		"a . b = a . tau . block({c}, c)":                {"may end up in:\n  c\n  inside block({c}, ...)", "tau . "},
		"a . b = a . hide({i}, Spin)":                    {"right: nothing but tau steps (livelock)", "deadlock"},
		"b + tau . a = a":                                {"left:  b; after tau steps also a\n", "same"},
		"a . delta = a . {on} . b":                       {"right: b [where on = true]", "stuck"},
		"a . b = a . {on} . b":                           {"steps, where on = false:\n  left:  b\n  right: nothing in that data state", "stuck"},
		"hide({i, c}, {on} . i + {not on} . c) == delta": {"[where on = ", "stuck"},
	} {
		text := witnessOf(t, witnessModel+claim+";").String()
		require.Contains(t, text, c.has, claim)
		require.NotContains(t, text, c.lacks, claim)
	}
}

func TestLongRunsAreFoldedInTheTextAlone(t *testing.T) {
	w := witnessOf(t, witnessModel+"hide({tick}, a . Count(30) . b) = a . c;")
	require.Len(t, w.Trace, 31)
	require.Contains(t, w.String(), `
   1. a
   2. tau (hidden: tick(30))
   3. tau (hidden: tick(29))
   4-29. 26 more tau steps (hidden: tick(28), tick(27), tick(26), tick(25), and 22 others)
  30. tau (hidden: tick(2))
  31. tau (hidden: tick(1))
`)
	require.Contains(t, w.Compact(), "tick(29)); 26 more tau steps")
	require.NotContains(t, witnessOf(t, witnessModel+"hide({tick}, a . Count(8) . b) = a . c;").String(), "more")

	w = witnessOf(t, witnessModel+"Count(300) . a = Count(300) . b;")
	require.Len(t, w.Trace, 300)
	require.Contains(t, w.String(), "100. tick(201)\n  101-201. 101 more steps\n  202. tick(99)\n")
}

func TestARaceNamesOnlyTheHiddenEventsOfTheStepTaken(t *testing.T) {
	w := witnessOf(t, "act a, b, i; race a # b; refute p: a || hide({i}, b || i) = b . a;")
	require.Equal(t, &Step{Label: "a"}, w.Only)
}

func TestLocate(t *testing.T) {
	f := load(t, witnessModel+"a . c + a . (b + c) = a . c;", nil)
	eq := f.lastClaim()
	w, err := f.Compare(eq)
	require.NoError(t, err)
	left, err := f.Explore(eq.Left)
	require.NoError(t, err)
	states := f.Locate(w, Left)
	require.Len(t, states, 3)
	require.Subset(t, slices.Collect(left.Transitions()), []Transition{{0, states[1], "a", ""}, {states[1], states[2], "b", ""}})
	require.Nil(t, f.Locate(w, Right))

	_, err = f.Explore(eq.Right)
	require.NoError(t, err)
	require.Nil(t, f.Locate(w, Left))
}

func TestWitnesses(t *testing.T) {
	for claim, want := range map[string]string{
		"a . a . b + c . b = a . a . c + c . c": "after c, the left side can do b and the right side cannot",
		"a + eps = a":                           "at the start, the left side can terminate and the right side cannot",
		"hide({i}, (a || i) . b) = a . c":       "after its own steps a (hidden: i), the left side can do b and the right side cannot",
		"a . tau . b == a . b":                  "after a, the left side can do tau and the right side cannot",
		"a . {on} . b = a . b":                  "after a, the right side can do b [where on = false] and the left side cannot",
		"a . hide({i}, Spin) + a = a":           "after a, the left side can livelock (a deadlock, but for silent steps) and the right side cannot",
		"a . (b + c) == a . b + a . c":          "only the left side satisfies <a> (<c> true and <b> true)",
		"a . (tau . b + c) = a . (b + c)":       "only the left side satisfies <<a>> <<tau>> not <<c>> true",
		"a = tau . a":                           "only the left side satisfies <a> true; only the root condition fails, so tau . p = tau . q holds for the sides p and q",
	} {
		require.Equal(t, want, witnessOf(t, witnessModel+claim+";").Compact(), claim)
	}
}

func TestStuckStateShowsDataAndMail(t *testing.T) {
	requireJSON(t, `{"kind": "deadlock", "side": "left", "trace": [{"step": "send(0)"}],
		"left": {"deadlocks": true}, "right": {"terminates": true},
		"stuck": ["take(1) . a", "with on = false", "with mail send(0)"]}`, witnessOf(t, witnessModel+"run(send(0) & take(1) . a) = send(0);"))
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
		func() { c.formulaWitness(newDistinguisher(c.g, true), &formula{label: a}, Left) },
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
