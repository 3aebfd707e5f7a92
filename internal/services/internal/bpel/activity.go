package bpel

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// activity is a node of the tree: an activity of the process, or one that the standard implies.
// An element that runs in several instances is read once for each.
type activity struct {
	form     form
	element  *xmltree.Element
	title    string // names its proc; one without is written in place
	comment  string
	parent   *activity
	children []*activity
	reach
}

// form is what kind of activity a node is.
type form interface {
	// translate gives the term of a. If the context is racy, the term falls through wherever it is
	// stopped. Otherwise it may assume that it is not stopped at its start.
	translate(t *translator, a *activity, c context) term
}

// analyser is a form whose reach is not simply that of its children added to its own.
type analyser interface {
	analyse(m *model, a *activity)
}

// reach is what an activity can do to the world around it.
type reach struct {
	faults  []fault // that can leave it
	exits   bool
	visible bool // it can send, receive or run for ever
}

func (r *reach) include(other reach) {
	r.raises(other.faults...)
	r.exits, r.visible = r.exits || other.exits, r.visible || other.visible
}

func (r *reach) raises(faults ...fault) {
	for _, f := range faults {
		if !slices.Contains(r.faults, f) {
			r.faults = append(r.faults, f)
		}
	}
}

// stops reports whether it can stop what follows it and what runs beside it.
func (r reach) stops() bool { return r.exits || len(r.faults) > 0 }

func (r reach) matters() bool { return r.visible || r.stops() }

// under gives the reach where the standard faults may be turned into an exit.
func (r reach) under(exitOnStandardFault bool) reach {
	if exitOnStandardFault && slices.ContainsFunc(r.faults, fault.mayExit) {
		r.faults, r.exits = slices.DeleteFunc(slices.Clone(r.faults), fault.mayExit), true
	}
	return r
}

func node(e *xmltree.Element, f form, children ...*activity) *activity {
	a := &activity{form: f, element: e}
	a.adopt(children...)
	return a
}

func (a *activity) adopt(children ...*activity) {
	for _, child := range children {
		child.parent, a.children = a, append(a.children, child)
	}
}

// analyse completes the reach of an activity and of all within it.
func (a *activity) analyse(m *model) {
	if special, ok := a.form.(analyser); ok {
		special.analyse(m, a)
		return
	}
	for _, child := range a.children {
		child.analyse(m)
		a.include(child.reach)
	}
}

// ancestry yields the activity and those around it, outwards.
func (a *activity) ancestry() iter.Seq[*activity] {
	return func(yield func(*activity) bool) {
		for at := a; at != nil && yield(at); at = at.parent {
		}
	}
}

func (a *activity) contains(inner *activity) bool {
	for at := range inner.ancestry() {
		if at == a {
			return true
		}
	}
	return false
}

// walk visits the activity and all within it.
func (a *activity) walk(visit func(*activity)) {
	visit(a)
	for _, child := range a.children {
		child.walk(visit)
	}
}

func is[F form](a *activity) bool {
	_, ok := a.form.(F)
	return ok
}
