package driver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/examples"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func simulated[T any](t *testing.T, text string, setting driver.Setting, process string, work func(*lts.Simulator) (T, error)) T {
	t.Helper()
	result, err := driver.Simulate(t.Context(), new(driver.Runner), driver.Source{Name: "m", Text: text}, setting, process, work)
	require.NoError(t, err)
	return result
}

func walked(t *testing.T, text string, setting driver.Setting, process string, path []lts.Move) lts.Stop {
	t.Helper()
	return simulated(t, text, setting, process, func(s *lts.Simulator) (lts.Stop, error) { return s.Walk(path) })
}

func TestAWalkThroughInfinitelyManyStates(t *testing.T) {
	const text = "act up, i; var x: Bool = true; proc C(n: Nat) = up . C(n + 1) + {x} . i + eps;"
	stop := walked(t, text, driver.Setting{}, "hide({i}, C(0))", nil)
	require.Len(t, stop.Options, 3)
	assert.Equal(t, lts.Option{Move: lts.Move{Step: "eps"}}, stop.Options[0])
	assert.Equal(t, lts.Option{Move: lts.Move{Step: "tau", Hidden: "i", Guard: "{x}", To: stop.Options[1].To}, Term: "eps"}, stop.Options[1])
	up := stop.Options[2].Move
	assert.Equal(t, "hide({i}, C(1))", walked(t, text, driver.Setting{}, "hide({i}, C(0))", []lts.Move{up}).Term)

	_, err := driver.Simulate(t.Context(), new(driver.Runner), driver.Source{Name: "m", Text: text}, driver.Setting{}, "hide({i}, C(0))",
		func(s *lts.Simulator) (lts.Stop, error) { return s.Walk([]lts.Move{up, up}) })
	require.EqualError(t, err, "the process cannot take step 2 of this run, up")

	picture := simulated(t, text, driver.Setting{}, "hide({i}, C(0))", func(s *lts.Simulator) (*lts.Picture, error) { return s.Picture(4), nil })
	assert.Equal(t, []lts.State{
		{Keys: []lts.Key{stop.Key}, Term: "hide({i}, C(0))", Ends: true},
		{Keys: []lts.Key{stop.Options[1].To}, Term: "eps", Ends: true},
		{Keys: []lts.Key{up.To}, Term: "hide({i}, C(1))", Ends: true},
		{Keys: picture.States[3].Keys, Term: "hide({i}, C(2))", Ends: true, Cut: true},
	}, picture.States)
	assert.Len(t, picture.Edges, 5)
}

func TestAReducedPictureKnowsItsTerms(t *testing.T) {
	const text, process = "act a, b, c;", "a . tau . (b || c)"
	picture := simulated(t, text, driver.Setting{}, process, func(s *lts.Simulator) (*lts.Picture, error) {
		return s.ReducedPicture(sos.RootedBranching, 10), nil
	})
	assert.Equal(t, []lts.Edge{{From: 0, To: 1, Step: "a"}, {From: 1, To: 2, Step: "b || c"}}, picture.Edges)
	var path []lts.Move
	for _, state := range []int{0, 1, 1, 2} {
		stop := walked(t, text, driver.Setting{}, process, path)
		assert.Contains(t, picture.States[state].Keys, stop.Key)
		assert.Equal(t, state == 2, picture.States[state].Ends)
		path = append(path, stop.Options[0].Move)
	}
}

// replays gives the Scene of each refuted claim, and checks it against the witness.
func replays(t *testing.T, text string, only ...string) (scenes []driver.Scene) {
	t.Helper()
	r, source := &driver.Runner{MaxStates: 20_000}, driver.Source{Name: "m", Text: text}
	spec, err := r.LoadSource(t.Context(), source, "")
	require.NoError(t, err)
	tasks, err := driver.Select(driver.Tasks("m", spec), only...)
	require.NoError(t, err)
	for _, task := range tasks {
		result, err := r.Prove(t.Context(), task, proofs.Options{})
		if err != nil || result.Witness == nil {
			continue
		}
		scene, err := r.Replay(t.Context(), source, result)
		about := fmt.Sprintf("%s\n%s: %s", text, task.Claim.Name, result.Difference)
		require.NoError(t, err, about)
		w := result.Witness
		side, steps := w.Side, w.Trace
		if w.Path != nil {
			side, steps = sos.Left, w.Path.Left.Trace
		}
		var wanted, got []string
		for _, step := range steps {
			wanted = append(wanted, step.Label)
		}
		for _, move := range scene.Paths[side] {
			got = append(got, move.Step)
		}
		if !w.Reduced {
			assert.Equal(t, wanted, got, about)
		}
		stop := walked(t, text, scene.Setting, scene.Terms[side], scene.Paths[side])
		if w.Only != nil {
			assert.True(t, slices.ContainsFunc(stop.Options, func(o lts.Option) bool { return o.Step == w.Only.Label }), about)
		} else if w.Kind == sos.DeadlockWitness && w.Data == "" {
			assert.Empty(t, stop.Options, about)
		}
		scenes = append(scenes, scene)
	}
	return scenes
}

func TestAWitnessReplaysInItsInstance(t *testing.T) {
	scenes := replays(t, `sort D; const N: Nat; act in(D), up(Nat), i; proc Loop = i . Loop;
		prove processes: forall x, y . x . y == y . x;
		prove data: forall n: Nat . up(n) . up(N) = up(N) . up(n);
		prove sorts: sum d: D, e: D . in(d) . in(e) = sum d: D . in(d) . in(d);
		prove late: up(0) . (up(1) + up(2)) = up(0) . up(1) + up(0) . up(2);
		prove spins: up(0) . hide({i}, Loop) is divergencefree;
		prove bad: up(0) . i never {i};
		prove more: up(0) . i refines up(0) . up(0);`)
	require.Len(t, scenes, 7)
	assert.Equal(t, []string{"up(1) . up(0)", "up(0) . up(1)"}, scenes[1].Terms)
	assert.Equal(t, map[string]int64{"D": 2, "N": 0}, scenes[1].Defines)
	for i, sides := range []int{2, 2, 2, 2, 1, 1, 2} {
		assert.Len(t, scenes[i].Paths, sides)
	}

	scenes = replays(t, "prove p: forall x, y . x . y == y . x;")
	assert.Equal(t, "act a;act b;", scenes[0].Actions)
	assert.Equal(t, []string{"a . b", "b . a"}, scenes[0].Terms)
}

func TestTheExamplesWitnessesReplay(t *testing.T) {
	count := 0
	for _, e := range examples.All() {
		if spec, err := grammar.Load("m", []byte(e.Text), grammar.Options{}); err == nil && !strings.Contains(e.Name, "/") {
			for _, claim := range spec.Claims() {
				if claim.Kind == grammar.Refute {
					count += len(replays(t, e.Text, claim.Name))
				}
			}
		}
	}
	assert.Greater(t, count, 20)
}

func TestRandomWitnessesReplay(t *testing.T) {
	count := 0
	for theory := range term.NumTheories {
		for seed := range uint64(4) {
			features := randterm.Features{Guards: seed == 1, Silent: seed < 2, Systems: seed == 2, Creation: seed == 3, Shadows: seed == 3}
			count += len(replays(t, randterm.Model(seed, theory, features, 12)))
		}
	}
	assert.Greater(t, count, 20)
}
