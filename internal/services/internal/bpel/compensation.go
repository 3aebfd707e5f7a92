package bpel

import (
	"math/big"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// ledger is what a scope knows for compensation.
type ledger struct {
	parent   *scope           // the scope that may compensate it
	loop     *xmltree.Element // what repeats it within its parent
	enclosed []*scope         // the scopes whose parent it is

	number     int      // its place among those of its parent
	dependents *big.Int // once computed

	installed *variable // it has completed, and is not yet compensated; nil if nothing asks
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
		named := slices.DeleteFunc(slices.Clone(co.owner.enclosed), func(s *scope) bool { return !co.covers(s) })
		if len(named) == 0 {
			r.refusef(co.element, "the target %q is no scope immediately within %s", co.target, describe(co.owner.element))
		} else if slices.ContainsFunc(named, func(s *scope) bool { return s.element != named[0].element }) {
			r.refusef(co.element, "the target %q is the name of several scopes within %s", co.target, describe(co.owner.element))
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

// Once stopped, it still uninstalls the scopes that are left.
func (co *compensate) translate(t *translator, a *activity, c context) term {
	var stages []term
	group := co.group()
	for _, stage := range t.later.stages(group) {
		stages = append(stages, co.stage(t, a, c, stage))
	}
	t.noteOvertaking(group)
	return t.step(c, seq(stages...))
}

// stage compensates scopes concurrently. Each waits for those that depend on it.
func (co *compensate) stage(t *translator, a *activity, c context, stage []*scope) term {
	var branches []term
	var resets []string
	done := map[*scope]*latch{}
	for i, own := range beside(c, each(stage, func(s *scope) *activity { return s.compensation.activity })) {
		s := stage[i]
		undo := t.after(own, a.reach, t.undo(s, own))
		branch := alt(seq(guard("%s", s.installed.name), s.uninstall, undo), guard("not %s", s.installed.name))
		var awaited []string
		for _, first := range stage[:i] {
			if t.later.dependsOn(first, s) {
				awaited = append(awaited, done[first].name)
			}
		}
		if awaited != nil {
			branch = seq(guard("%s", strings.Join(awaited, " and ")), branch)
		}
		if slices.ContainsFunc(stage[i+1:], func(next *scope) bool { return t.later.dependsOn(s, next) }) {
			done[s] = t.latch("undone", "release", s.title)
			branch, resets = seq(branch, done[s].set), append(resets, done[s].reset())
		}
		branches = append(branches, branch)
	}
	return seq(par(branches...), t.action(resets, co.owner.title, "tidy"))
}

// noteOvertaking warns where a scope may complete after a peer that depends on it.
func (t *translator) noteOvertaking(group []*scope) {
	for _, s := range group {
		if leaving(s.node) == nil {
			continue
		}
		afterEnd := new(big.Int)
		for _, peer := range t.later.nextPeers(s, moment{s.node, true}) {
			afterEnd.SetBit(afterEnd.Or(afterEnd, t.later.dependents(peer)), peer.number, 1)
		}
		if slices.ContainsFunc(group, func(peer *scope) bool { return t.later.dependsOn(peer, s) && afterEnd.Bit(peer.number) == 0 }) {
			t.notef(s.element, "this scope is compensated after those that its links lead to; an engine that goes by the order of completion may differ")
		}
	}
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
	if s.installed == nil {
		s.installed = new(t.flag(s.title, "installed"))
		s.uninstall = t.action([]string{s.installed.reset()}, s.title, "uninstall")
	}
	c.self = ""
	key := undoKey{s, c}
	if _, known := t.undone[key]; !known {
		h := s.compensation
		check := t.checkReplies(c, s.leftBy(h), h.title)
		t.undone[key] = seq(t.activity(h.activity, c), t.stepAfter(c, h.reach, check), t.action(t.dropReported(s.leftBy(h)), h.title, "leave"))
	}
	return t.undone[key]
}

// install gives the event by which a scope records its completion, or eps if nothing asks for that.
func (t *translator) install(s *scope) term {
	if s.installed == nil {
		return eps
	}
	return t.action([]string{s.installed.name + " := true"}, s.title, "install")
}

// forgetAll gives the assignments that uninstall every scope within s.
func (s *scope) forgetAll() (resets []string) {
	for _, inner := range s.enclosed {
		if inner.installed != nil {
			resets = append(append(resets, inner.installed.reset()), inner.forgetAll()...)
		}
	}
	return resets
}
