package bpel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// translator writes the terms of the activities into the model.
type translator struct {
	*model
	errs    source.Errors
	whole   *unit // which only an exit stops
	exit    term
	started *latch // nil unless an event handler must wait for the start of the process
	failing bool   // the action for an uncaught fault has been declared
	undone  map[undoKey]term
}

// unit is a workunit's body: the activities that the same signals stop.
type unit struct {
	title         string
	element       *xmltree.Element
	signals       []signal
	running, over term // guards, declared on first use
}

// signal is a condition on the state, and its negation.
type signal struct{ set, clear string }

// sink takes the first fault of a unit.
type sink struct {
	variable
	raise string
}

// latch is a flag, and the event that sets it.
type latch struct {
	variable
	set term
}

// context is where an activity runs.
type context struct {
	unit                *unit
	sink                *sink // nil outside the process, and where no fault is raised
	racy                bool  // something concurrent can stop the unit
	exitOnStandardFault bool
	self                string // the name of the proc that is being written
}

func newTranslator(m *model, process *activity) *translator {
	process.analyse(m)
	t := &translator{model: m, whole: &unit{title: "instance", element: m.root}, undone: map[undoKey]term{}}
	if process.exits {
		exited := m.flag("exited")
		t.exit, t.whole.signals = term{text: m.fixed.exit}, []signal{{exited.name, "not " + exited.name}}
		m.outcomes = append(m.outcomes, action{m.fixed.exit, "act " + m.fixed.exit + ";", fmt.Sprintf("effect %s: %s := true;", m.fixed.exit, exited.name)})
	}
	process.walk(func(a *activity) {
		if s, ok := a.form.(*scope); ok && t.started == nil && s.awaitsStart() {
			t.started = t.latch("started", "start")
		}
	})
	return t
}

func (t *translator) process(a *activity) term { return t.activity(a, context{unit: t.whole}) }

func (t *translator) latch(state, event string, words ...string) *latch {
	v := t.flag(append(slices.Clip(words), state)...)
	return &latch{v, t.action([]string{v.name + " := true"}, append(slices.Clip(words), event)...)}
}

func (t *translator) activity(a *activity, c context) term {
	if t.written > maxText {
		t.errs.Add(t.root.Errorf("the model of this process is larger than the limit of %d MiB", maxText>>20))
		return eps
	}
	if a.title == "" {
		return a.form.translate(t, a, c)
	}
	c.self = t.name(a.title)
	slot := len(t.procs) // before the procs of its parts, which may have the same place
	t.procs = append(t.procs, passage{})
	t.define(a.element, a.comment, c.self, a.form.translate(t, a, c))
	last := len(t.procs) - 1
	t.procs[slot], t.procs = t.procs[last], t.procs[:last]
	return term{text: c.self}
}

// within gives the context of a unit that a further signal stops.
func (c context) within(a *activity, title string, s signal) context {
	c.unit = &unit{title: title, element: a.element, signals: append(slices.Clip(c.unit.signals), s)}
	return c
}

// catching gives the context of a new unit that takes its own faults, if it has any.
func (t *translator) catching(c context, a *activity, title string, faults []fault) context {
	if len(faults) == 0 {
		c.sink = nil
		return c
	}
	for _, f := range faults {
		t.faultValue(f)
	}
	v := t.variable(t.fixed.faultSort, "none", title, "fault")
	c.sink = &sink{v, t.setter(v, t.fixed.faultSort, title, "raise")}
	return c.within(a, title, signal{v.name + " != none", v.name + " == none"})
}

// guards gives the guards for a unit that is running and for one that is stopped.
func (t *translator) guards(u *unit) (running, over term) {
	if len(u.signals) == 0 {
		return eps, alt()
	}
	if u.running.isEps() {
		condition := func(part func(signal) string, operator string) term {
			return guard("%s", strings.Join(each(u.signals, part), operator))
		}
		u.running, u.over = term{text: t.name(u.title, "running")}, term{text: t.name(u.title, "stopped")}
		t.define(u.element, "nothing has stopped "+u.title, u.running.text, condition(func(s signal) string { return s.clear }, " and "))
		t.define(u.element, "something has stopped "+u.title, u.over.text, condition(func(s signal) string { return s.set }, " or "))
	}
	return u.running, u.over
}

// unlessStopped makes a term fall through if its unit is stopped when it would take its first step.
func (t *translator) unlessStopped(c context, next term) term {
	if next.isEps() || len(c.unit.signals) == 0 {
		return next
	}
	running, over := t.guards(c.unit)
	return alt(seq(running, next), over)
}

// step guards a term that has no guard of its own.
func (t *translator) step(c context, next term) term { return t.stepAfter(c, reach{}, next) }

// stepAfter is step for a term that follows an activity.
func (t *translator) stepAfter(c context, before reach, next term) term {
	if c.racy || before.stops() {
		return t.unlessStopped(c, next)
	}
	return next
}

// after guards the term of an activity that follows another. In a racy context it guards itself.
func (t *translator) after(c context, before reach, next term) term {
	if !c.racy && before.stops() {
		return t.unlessStopped(c, next)
	}
	return next
}

// raise gives the event that raises a fault.
func (t *translator) raise(c context, f fault) term {
	switch {
	case c.exitOnStandardFault && f.mayExit():
		return t.exit
	case c.sink != nil:
		return atom("%s(%s)", c.sink.raise, t.faultValue(f))
	case !t.failing:
		t.failing = true
		t.outcomes = append(t.outcomes, action{declaration: fmt.Sprintf("act %s(%s);", t.fixed.failed, t.fixed.faultSort)})
	}
	return atom("%s(%s)", t.fixed.failed, t.faultName(f))
}

// raiseAgain raises whichever of the faults a sink holds.
func (t *translator) raiseAgain(c context, from *sink, faults []fault) term {
	return alt(each(faults, func(f fault) term { return seq(t.holds(from, f), t.raise(c, f)) })...)
}

// holds gives the guard that a sink holds one of the faults.
func (t *translator) holds(s *sink, faults ...fault) term {
	return guard("%s", strings.Join(each(faults, func(f fault) string { return s.name + " == " + t.faultValue(f) }), " or "))
}

// beside gives the contexts of concurrent activities: each is racy if another can stop it.
func beside(c context, all []*activity) []context {
	stoppers := 0
	for _, a := range all {
		if a.stops() {
			stoppers++
		}
	}
	return each(all, func(a *activity) context {
		own := c
		own.racy = c.racy || stoppers > 1 || stoppers == 1 && !a.stops()
		return own
	})
}
