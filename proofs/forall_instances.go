package proofs

import (
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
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
	*prover
	goal
	model     *grammar.Model
	store     *term.Store
	engine    *sos.Engine
	variables []term.ID
}

func (p *prover) newInstances(g goal, model *grammar.Model) *instances {
	g.Equation = g.in(model)
	return &instances{p, g, model, model.Store(), sos.New(model, p.Meter), variables(model.Store(), g)}
}

// refuteOpen looks for a closed instance that is false: over the file's own actions, and then with
// a new action for each variable. Those tell apart all unequal terms over "+", "." and delta.
func (p *prover) refuteOpen(g goal) (outcome, bool) {
	own := p.newInstances(g, p.model)
	if events := own.ownEvents(); len(events) > 0 {
		if o, refuted := own.refute(events); refuted {
			return o, true
		}
	}
	count, first := max(len(own.variables), 2), len(p.spec.Signature().Actions)
	wider := p.newInstances(g, p.spec.WithNewActions(count, g.claim).NewModel(p.Meter))
	var events []term.Event
	for i := range count {
		events = append(events, wider.store.Event(first+i))
	}
	return wider.refute(append(events, wider.ownEvents()...))
}

// checkInstances has the SOS engine judge a few instances of a proved equation, as askSecondOpinion
// does a closed one.
func (p *prover) checkInstances(g goal) {
	in, holds := p.newInstances(g, p.model), true
	p.attempt(secondOpinionWork, func() {
		for values := range in.assignments(in.ownEvents(), checkedInstances) {
			holds = holds && orAbort(in.engine.Holds(in.instance(values)))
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
	return in.model.Instance(in.claim, in.Equation, with)
}

func (in *instances) refute(events []term.Event) (outcome, bool) {
	work, end := uint64(firstInstanceWork), in.Meter.Ticks()+firstInstanceWork+allInstancesWork
	for values := range in.assignments(events, mostInstances) {
		var witness *sos.Witness
		holds := true
		if !in.attempt(work, func() { holds = orAbort(in.engine.Holds(in.instance(values))) }) {
			// There may be no end to the states, and yet a difference near the start.
			in.attempt(instanceWork, func() { witness = orAbort(in.engine.Refute(in.instance(values))) })
		} else if !holds {
			witness = orAbort(in.engine.Compare(in.instance(values)))
		}
		if witness != nil {
			return outcome{witness: witness, instance: in.describe(values)}, true
		}
		if work = instanceWork; in.Meter.Ticks() > end {
			break
		}
	}
	return outcome{}, false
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
