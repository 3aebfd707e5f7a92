package bpel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// ledger is what a scope knows for compensation.
type ledger struct {
	parent   *scope           // the scope that may compensate it
	loop     *xmltree.Element // what repeats it within its parent
	enclosed []*scope         // the scopes whose parent it is

	count     *variable // how many of those have completed
	rank      *variable // its own place among them, or 0; nil if nothing compensates it
	uninstall term
}

// compensate is a compensate or a compensateScope.
type compensate struct {
	owner   *scope
	element *xmltree.Element // nil in a default handler
	target  string
}

func (r *reader) compensate(e *xmltree.Element, s site) *activity {
	form := &compensate{s.handling, e, e.Attr("target")}
	if s.handling == nil {
		r.refusef(e, "<%s> may stand only in a fault, compensation or termination handler", e.Name.Local)
	} else if form.target != "" {
		r.targeted = append(r.targeted, form)
	}
	return node(e, form)
}

func (co *compensate) covers(s *scope) bool {
	return co.target == "" || co.target == s.element.Attr("name")
}

func (r *reader) resolveTargets() {
	for _, co := range r.targeted {
		if !slices.ContainsFunc(co.owner.enclosed, co.covers) {
			r.refusef(co.element, "the target %q is no scope immediately within %s", co.target, describe(co.owner.element))
		}
	}
}

// group gives the scopes that are compensated, without those whose handlers do nothing that shows.
func (co *compensate) group() []*scope {
	return slices.DeleteFunc(slices.Clone(co.owner.enclosed), func(s *scope) bool { return !co.covers(s) || !s.compensation.matters() })
}

func (co *compensate) analyse(_ *model, a *activity) {
	for _, s := range co.group() {
		a.include(s.compensation.reach)
	}
}

// capacity gives the number of enclosed scopes that can have a rank.
func (s *scope) capacity() int { return len((&compensate{owner: s}).group()) }

// It goes through the ranks from the highest down. Once stopped, it still uninstalls the rest.
func (co *compensate) translate(t *translator, a *activity, c context) term {
	group := co.group()
	if len(group) == 0 {
		return eps
	}
	undo := each(group, func(s *scope) term { return t.undo(s, c) })
	if len(group) == 1 {
		rank := group[0].rank.name
		return t.step(c, alt(seq(guard("%s > 0", rank), group[0].uninstall, undo[0]), guard("%s == 0", rank)))
	}
	name, ways := t.name(co.owner.title, "undo"), []term{}
	for i, s := range group {
		ways = append(ways, seq(guard("%s == k'", s.rank.name), s.uninstall, t.after(c, a.reach, undo[i])))
	}
	ways = append(ways, guard("%s", strings.Join(each(group, func(s *scope) string { return s.rank.name + " != k'" }), " and ")))
	t.define(a.element, "compensate the scopes within "+describe(co.owner.element)+", from the k'-th to complete back to the first",
		fmt.Sprintf("%s(k': 1..%d)", name, co.owner.capacity()),
		seq(alt(ways...), alt(seq(guard("k' > 1"), atom("%s(k' - 1)", name)), guard("k' == 1"))))
	return t.step(c, atom("%s(%d)", name, co.owner.capacity()))
}

type undoKey struct {
	scope   *scope
	context context
}

// undo gives the compensation handler of a scope. It runs in the workunit of its caller, which its
// faults go to and whose termination it shares, so each caller has a copy.
func (t *translator) undo(s *scope, c context) term {
	if s.loop != nil {
		t.errs.Add(s.element.Errorf("compensating %s is not supported: the <%s> of line %d can complete it any number of times",
			describe(s.element), s.loop.Name.Local, s.loop.Place.Line))
	}
	if s.rank == nil {
		sort := fmt.Sprintf("0..%d", s.parent.capacity())
		if s.parent.count == nil {
			s.parent.count = new(t.variable(sort, "0", s.parent.title, "completed"))
		}
		s.rank = new(t.variable(sort, "0", s.title, "rank"))
		s.uninstall = t.action([]string{s.rank.reset()}, s.title, "uninstall")
	}
	c.self = ""
	key := undoKey{s, c}
	if _, known := t.undone[key]; !known {
		t.undone[key] = t.activity(s.compensation.activity, c)
	}
	return t.undone[key]
}

// install gives the event by which a scope records its completion, or eps if nothing asks for that.
func (t *translator) install(s *scope) term {
	if s.rank == nil {
		return eps
	}
	next := " := " + s.parent.count.name + " + 1"
	return t.action([]string{s.rank.name + next, s.parent.count.name + next}, s.title, "install")
}

// forgetAll gives the assignments that uninstall every scope within s.
func (s *scope) forgetAll() (resets []string) {
	if s.count != nil {
		resets = append(resets, s.count.reset())
	}
	for _, inner := range s.enclosed {
		if inner.rank != nil {
			resets = append(append(resets, inner.rank.reset()), inner.forgetAll()...)
		}
	}
	return resets
}
