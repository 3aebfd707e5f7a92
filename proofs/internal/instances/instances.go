// Package instances puts small closed processes for the variables of an equation, and has the SOS
// engine judge the result. That can refute the equation, and never prove it.
package instances

import (
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Bounds on the search for a closed instance. Work is in ticks of the meter.
const (
	mostInstances     = 3000
	mostEvents        = 8
	firstInstanceWork = 5_000_000
	instanceWork      = 50_000
	allInstancesWork  = 3_000_000
	checkedInstances  = 12
)

// instances tries closed values for the variables of a goal, in one model.
type instances struct {
	goal.Goal
	spec      *grammar.Spec // as the user wrote it, though the model may have more actions
	model     *grammar.Model
	store     *term.Store
	meter     *limit.Meter
	engine    *sos.Engine
	variables []term.ID
}

// Judge tries instances of the equations of one model.
type Judge struct {
	Spec  *grammar.Spec
	Model *grammar.Model
	Meter *limit.Meter
}

func (j Judge) newInstances(g goal.Goal, model *grammar.Model) *instances {
	g = g.In(model)
	return &instances{g, j.Spec, model, model.Store(), j.Meter, sos.New(model, j.Meter), g.Variables(model.Store())}
}

// Refute looks for a closed instance that is false: over the file's own actions, and then with
// a new action for each variable. Those tell apart all unequal terms over "+", "." and delta.
func (j Judge) Refute(g goal.Goal) goal.Outcome {
	own := j.newInstances(g, j.Model)
	if events := own.ownEvents(); len(events) > 0 {
		if o := own.refute(events); o.Decided() {
			return o
		}
	}
	if !g.IsStated() {
		return goal.Outcome{}
	}
	count, first := max(len(own.variables), 2), len(j.Spec.Signature().Actions)
	wider := j.newInstances(g, j.Spec.WithNewActions(count, g.Claim).NewModel(j.Meter))
	var events []term.Event
	for i := range count {
		events = append(events, wider.store.Event(first+i))
	}
	return wider.refute(append(events, wider.ownEvents()...))
}

// Confirm judges a few instances of a proved equation, and aborts with an internal error if one is false.
func (j Judge) Confirm(g goal.Goal) {
	in, holds := j.newInstances(g, j.Model), true
	j.Meter.Attempt(goal.SecondOpinionWork, func() {
		for values := range in.assignments(in.ownEvents(), checkedInstances) {
			holds = holds && limit.OrAbort(in.engine.Holds(in.instance(values)))
		}
	})
	if !holds {
		limit.Fail("the kernel proved an equation with an instance that is false by the transition rules")
	}
}

func (in *instances) instance(values []term.ID) term.Equation {
	with := map[term.ID]term.ID{}
	for i, v := range in.variables {
		with[v] = values[i]
	}
	return in.model.Instance(in.Claim, in.Equation, with)
}

func (in *instances) refute(events []term.Event) goal.Outcome {
	work, end := uint64(firstInstanceWork), in.meter.Ticks()+firstInstanceWork+allInstancesWork
	for values := range in.assignments(events, mostInstances) {
		var witness *sos.Witness
		holds := true
		if in.Claim.IsQuestion() {
			in.meter.Attempt(work, func() { witness = ask(in.Goal, in.instance(values), in.model, in.meter, work) })
		} else if !in.meter.Attempt(work, func() { holds = limit.OrAbort(in.engine.Holds(in.instance(values))) }) {
			// There may be no end to the states, and yet a difference near the start.
			in.meter.Attempt(instanceWork, func() { witness = limit.OrAbort(in.engine.Refute(in.instance(values))) })
		} else if !holds {
			witness = limit.OrAbort(in.engine.Compare(in.instance(values)))
		}
		if witness != nil {
			return goal.Outcome{Witness: witness, Instance: in.describe(values)}
		}
		if work = instanceWork; in.meter.Ticks() > end {
			break
		}
	}
	return goal.Outcome{}
}

// describe writes the values, and declares the actions in them that the file does not have.
func (in *instances) describe(values []term.ID) string {
	var parts, added []string
	for i, value := range values {
		parts = append(parts, in.store.VarName(in.variables[i])+" := "+in.model.Printer().Term(value))
	}
	events, _ := in.written(in.store.Sum(values))
	for _, e := range events {
		if action, _ := in.store.EventParts(e); action >= len(in.spec.Signature().Actions) {
			added = append(added, in.store.Signature().Actions[action].Name)
		}
	}
	text := strings.Join(parts, ", ")
	if added != nil {
		text += " (with act " + strings.Join(added, ", ") + ";)"
	}
	return text
}
