package driver

import (
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Source is a model's text, for work that loads it again with additions.
type Source struct {
	Name, Text string
	Options    grammar.Options
}

// LoadSource is Load for a Source with more declarations after its own.
func (r *Runner) LoadSource(ctx context.Context, s Source, more string) (*grammar.Spec, error) {
	if more != "" {
		more = "\n" + more
	}
	return r.Load(ctx, s.Name, Text([]byte(s.Text+more)), s.Options)
}

// Setting is what a model needs so that its processes can be run.
type Setting struct {
	Defines map[string]int64 `json:"defines"` // for its open sorts and constants
	Actions string           `json:"actions"` // the declaration of those that a witness has added
}

// Scene is the processes of a claim, as text.
type Scene struct {
	Setting
	Terms []string     `json:"terms"`           // the left side, and the right if there is one
	Paths [][]lts.Move `json:"paths,omitempty"` // for each of them, the run that a witness shows
	Point *Point       `json:"point,omitempty"`
}

// Point is what one side can do where the runs of a witness end.
type Point struct {
	Kind sos.Kind  `json:"kind"`
	Side int       `json:"side"`
	Only *sos.Step `json:"only,omitempty"`
}

func pointOf(w *sos.Witness) *Point {
	if w.Path != nil {
		return &Point{w.Path.Kind, int(w.Path.Side), &w.Path.Only}
	}
	return &Point{w.Kind, int(w.Side), w.Only}
}

// Stage gives the Scene of a claim, with small values for what the model leaves open. The terms
// keep the claim's variables.
func (r *Runner) Stage(ctx context.Context, task Task) (Scene, error) {
	return metered(ctx, r, task.Claim.Name, func(meter *limit.Meter) (Scene, error) {
		model := task.Spec.NewModel(meter)
		e := model.Equation(task.Claim)
		scene := Scene{Setting: Setting{Defines: smallValues(task.Spec, nil)}, Terms: []string{sideText(model, e.Left)}}
		if !task.Claim.IsQuestion() || task.Claim.Question(e, model.Store()).Property == term.Refines {
			scene.Terms = append(scene.Terms, sideText(model, e.Right))
		}
		return scene, nil
	})
}

func sideText(model *grammar.Model, t term.ID) string {
	const largest = 100_000
	printer := model.Printer()
	if printer.TreeSize(t) > largest {
		limit.Abort(errors.New("a side of this claim is too large to write out; give it a name with proc"))
	}
	return printer.Term(t)
}

// smallValues gives each open sort and constant its chosen value, or else a small one that it may have.
func smallValues(spec *grammar.Spec, chosen map[string]string) map[string]int64 {
	defines := map[string]int64{}
	for _, g := range spec.Generals() {
		if value, err := strconv.ParseInt(chosen[g.Name], 10, 64); err == nil {
			defines[g.Name] = value
		}
	}
	for _, g := range spec.Generals() {
		if _, given := defines[g.Name]; given {
			continue
		}
		for _, value := range []int64{2, 3, 1, 0, 4, 5, 6, 7, 8} {
			defines[g.Name] = value
			if _, err := spec.With(defines); err == nil {
				break
			}
		}
	}
	return defines
}

// Replay gives the Scene of a refuted claim: the instance that is false, and the run of each side.
func (r *Runner) Replay(ctx context.Context, s Source, result *Result) (Scene, error) {
	if result.Witness == nil {
		return Scene{}, fmt.Errorf("%s has no witness", result.Claim.Name)
	}
	scene, err := r.Stage(ctx, Task{result.File, result.Spec, result.Claim})
	if scene.Point = pointOf(result.Witness); err == nil && result.Instance != "" {
		err = limit.Try(func() { scene.instantiate(result) })
	}
	for side := 0; err == nil && side < len(scene.Terms); side++ {
		var path []lts.Move
		path, err = Simulate(ctx, r, s, scene.Setting, scene.Terms[side], func(s *lts.Simulator) ([]lts.Move, error) {
			return s.Replay(result.Witness, sos.Side(side))
		})
		scene.Paths = append(scene.Paths, path)
	}
	return scene, err
}

// instantiate turns the scene into the instance that a witness is about.
func (s *Scene) instantiate(result *Result) {
	s.Defines = smallValues(result.Spec, result.Values)
	model, sides := result.Witness.Sides()
	if model == nil {
		return
	}
	for side := range s.Terms {
		s.Terms[side] = sideText(model, sides[side])
	}
	for _, added := range model.Store().Signature().Actions[len(result.Spec.Signature().Actions):] {
		s.Actions += "act " + added.Name + ";"
	}
}

// Simulate hands work a Simulator for a process of the Source.
func Simulate[T any](ctx context.Context, r *Runner, s Source, setting Setting, process string, work func(*lts.Simulator) (T, error)) (none T, err error) {
	s.Options.Term, s.Options.Defines = process, setting.Defines
	spec, err := r.LoadSource(ctx, s, setting.Actions)
	if err != nil {
		return none, err
	}
	return metered(ctx, r, "lts", func(meter *limit.Meter) (T, error) {
		model := spec.NewModel(meter)
		if model.Term() == term.Nil {
			return none, errors.New("there is no process to run")
		}
		return work(lts.NewSimulator(model, meter))
	})
}
