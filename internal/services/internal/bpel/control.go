package bpel

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// silent is an activity that only changes data or lets time pass.
type silent struct{}

func (silent) translate(*translator, *activity, context) term { return eps }

// unreachable holds activities that constants keep from running. Their links still count.
type unreachable struct{ silent }

func (unreachable) analyse(*model, *activity) {}

// decision is an opaque activity, or the silent step by which a condition or a timer selects a branch.
type decision struct{}

func (decision) translate(t *translator, _ *activity, c context) term { return t.step(c, tau) }

type exit struct{}

func (exit) translate(t *translator, _ *activity, c context) term { return t.step(c, t.exit) }

type sequence struct{}

// One guard serves all the activities up to the next that can stop the rest.
func (sequence) translate(t *translator, a *activity, c context) term {
	var groups, group []term
	var before reach
	for i, child := range a.children {
		if group = append(group, t.activity(child, c)); child.stops() || i == len(a.children)-1 {
			groups, group, before = append(groups, t.after(c, before, seq(group...))), nil, child.reach
		}
	}
	return seq(groups...)
}

// choice is an if or a pick. Each branch starts with the step that selects it.
type choice struct{}

func (choice) translate(t *translator, a *activity, c context) term {
	var branches []term
	for _, child := range a.children {
		if !is[unreachable](child) {
			branches = append(branches, t.activity(child, c))
		}
	}
	return alt(branches...)
}

// addBranch adds a branch that gives up the links of all the others.
func addBranch(to, trigger, body *activity) {
	to.adopt(node(body.element, sequence{}, trigger, node(to.element, otherBranches{}), body))
}

// truth is what is known of a condition.
type truth int

const (
	either truth = iota
	always
	never
)

func truthOf(condition *xmltree.Element) truth {
	if condition == nil {
		return always
	}
	switch strings.Join(strings.Fields(condition.Text), "") {
	case "true()":
		return always
	case "false()":
		return never
	default:
		return either
	}
}

func (r *reader) conditional(e *xmltree.Element, s site) *activity {
	a, decided := node(e, choice{}), false
	for _, branch := range slices.Concat([]*xmltree.Element{e}, e.All("elseif"), e.All("else")) {
		body, holds := r.body(branch, s), truthOf(branch.Child("condition"))
		if decided || holds == never {
			a.adopt(node(branch, unreachable{}, body))
			continue
		}
		addBranch(a, node(branch, decision{}), body)
		decided = holds == always
	}
	if !decided {
		addBranch(a, node(e, decision{}), node(e, silent{}))
	}
	a.comment = " " + e.Child("condition").Text
	return a
}

func (r *reader) pick(e *xmltree.Element, s site) *activity {
	a := node(e, choice{})
	for _, on := range e.All("onMessage") {
		trigger := r.receive(on, s, r.message(on, received, xmltree.Name{}))
		addBranch(a, trigger, r.evaluating(on, correlation(on), r.body(on, s)))
	}
	for _, on := range e.All("onAlarm") {
		addBranch(a, node(on, decision{}), r.body(on, s))
	}
	return a
}

// loop is a while or a repeatUntil.
type loop struct {
	testsFirst bool
	goesOn     truth
}

func (r *reader) loop(e *xmltree.Element, s site) *activity {
	s.loop = e
	condition := e.Child("condition")
	l, body := loop{e.Name.Local == "while", truthOf(condition)}, r.body(e, s)
	if !l.testsFirst {
		l.goesOn = map[truth]truth{always: never, never: always, either: either}[l.goesOn]
	} else if l.goesOn == never {
		return node(e, unreachable{}, body)
	}
	a := node(e, l, r.thenEvaluating(e, expressions(condition), body))
	a.visible, a.comment = l.goesOn == always, " "+condition.Text
	return a
}

func (l loop) translate(t *translator, a *activity, c context) term {
	body, again := a.children[0], term{text: c.self}
	round := t.activity(body, c)
	if l.testsFirst {
		again, round = seq(round, t.after(c, body.reach, again)), eps
	}
	var ways []term
	if l.goesOn != never {
		ways = append(ways, seq(tau, again))
	}
	if l.goesOn != always {
		ways = append(ways, tau)
	}
	if l.testsFirst {
		return t.step(c, alt(ways...))
	}
	return seq(round, t.stepAfter(c, body.reach, alt(ways...)))
}
