package bpel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

type flow struct {
	element *xmltree.Element
	outer   *flow
	links   []*link
	named   map[string]*link
}

type link struct {
	element        *xmltree.Element
	source, target *activity
	transition     truth
	heldBy         *scope // an isolated scope that it leaves, and that must end before its status shows
	status         variable
	set            string
	overtakes      []*link // once computed
}

func (r *reader) flow(e *xmltree.Element, s site) *activity {
	f := &flow{element: e, outer: s.flow, named: map[string]*link{}}
	for _, d := range grandchildren(e, "links", "link") {
		if f.named[d.Attr("name")] != nil {
			r.refusef(d, "the link %q is declared twice", d.Attr("name"))
		}
		l := &link{element: d}
		f.named[d.Attr("name")], f.links, r.links = l, append(f.links, l), append(r.links, l)
	}
	if s.flow = f; len(r.links) > maxLinks {
		r.refusef(r.root, "with a copy for each instance, the process has more links than the limit of %d", maxLinks)
	}
	a := node(e, f, r.inner(e, s)...)
	for _, l := range f.links {
		if (l.source == nil || l.target == nil) && !r.full() {
			r.refusef(l.element, "the link %q needs one source and one target", l.element.Attr("name"))
		}
	}
	return a
}

func (f *flow) translate(t *translator, a *activity, c context) term {
	for _, l := range f.links {
		name := l.element.Attr("name")
		t.hasLinks, l.status = true, t.variable(t.fixed.linkSort, "unset", name)
		l.set = t.setter(l.status, t.fixed.linkSort, name, "is")
	}
	var branches []term
	for i, own := range beside(c, a.children) {
		branches = append(branches, t.activity(a.children[i], own))
	}
	if f.links == nil {
		return par(branches...)
	}
	return t.step(c, seq(par(branches...), t.action(each(f.links, func(l *link) string { return l.status.reset() }), a.title, "reset")))
}

// linked is an activity with its incoming and outgoing links. Its first child is the activity itself.
type linked struct {
	incoming, outgoing []*link
	failures           []*activity // of the condition of each outgoing link, or nil
	join               condition
	suppress           bool
}

func (r *reader) linked(e *xmltree.Element, s site, inner *activity) *activity {
	targets, sources := grandchildren(e, "targets", "target"), grandchildren(e, "sources", "source")
	if targets == nil && sources == nil {
		return inner
	}
	form := &linked{suppress: s.suppress}
	a := node(e, form, inner)
	a.title, a.comment = titleOf(e)+"_linked", "the links of "+describe(e)
	for _, end := range targets {
		form.incoming = append(form.incoming, r.attach(end, s, a))
	}
	for _, end := range sources {
		l, transition := r.attach(end, s, a), end.Child("transitionCondition")
		failure := r.failure(e.Parent, expressions(transition))
		if failure != nil {
			a.adopt(failure)
		}
		l.transition, form.outgoing, form.failures = truthOf(transition), append(form.outgoing, l), append(form.failures, failure)
	}
	if targets != nil {
		var err error
		form.join, err = joinCondition(e.Child("targets").Child("joinCondition"), form.incoming)
		if r.errs.Add(err); !s.suppress {
			a.raises(joinFailure)
		}
	}
	return a
}

// attach makes an activity the source or target of the link that end names.
func (r *reader) attach(end *xmltree.Element, s site, a *activity) *link {
	name, f := end.Attr("linkName"), s.flow
	for f != nil && f.named[name] == nil {
		f = f.outer
	}
	if f == nil {
		r.refusef(end, "the link %q is not declared", name)
		return &link{element: end}
	}
	isSource, l := end.Name.Local == "source", f.named[name]
	for around := range a.element.Parent.Ancestry() {
		if around == f.element {
			break
		}
		switch local := around.Name.Local; {
		case slices.Contains([]string{"while", "repeatUntil", "forEach", "eventHandlers", "compensationHandler"}, local):
			r.refusef(end, "the link %q may not cross the boundary of <%s>", name, local)
		case !isSource && slices.Contains([]string{"catch", "catchAll", "terminationHandler"}, local):
			r.refusef(end, "the link %q may not enter <%s>", name, local)
		case isSource && around.Attr("isolated") == "yes" && r.dialect == bpel4ws:
			r.refusef(end, "the link %q leaves a serializable <scope> from within, which is not supported", name)
		case isSource && around.Attr("isolated") == "yes":
			for l.heldBy = s.scope; l.heldBy.element != around; {
				l.heldBy = l.heldBy.outer
			}
		}
	}
	slot := &l.target
	if isSource {
		slot = &l.source
	}
	if *slot != nil && (*slot).element != a.element { // a copy is refused above
		r.refusef(end, "the link %q already has a %s", name, end.Name.Local)
	} else if *slot == a {
		r.refusef(end, "the link %q is named twice", name)
	}
	*slot = a
	return l
}

func (form *linked) translate(t *translator, a *activity, c context) term {
	inner := a.children[0]
	whole := t.activity(inner, c)
	if whole = seq(whole, t.after(c, inner.reach, form.transitions(t, c))); form.incoming == nil {
		return whole
	}
	var refused term
	if form.suppress {
		refused = t.abandon(leaving(a), a.title)
	} else {
		refused = t.raise(c, joinFailure)
	}
	known := each(awaited(form.incoming), func(l *link) string {
		if l.heldBy != nil && !l.heldBy.node.contains(a) {
			return l.status.name + " != unset and not " + t.isolating(l.heldBy).name
		}
		return l.status.name + " != unset"
	})
	holds := form.join()
	return t.step(c, seq(guard("%s", strings.Join(known, " and ")), alt(seq(guard("%s", holds), whole), seq(guard("not (%s)", holds), refused))))
}

// isolating gives the flag that is set while an isolated scope runs.
func (t *translator) isolating(s *scope) *latch {
	if s.isolating == nil {
		s.isolating = t.latch("isolated", "isolate", s.title)
	}
	return s.isolating
}

// transitions sets the outgoing links in order. A fault in a condition leaves the earlier ones set.
func (form *linked) transitions(t *translator, c context) (rest term) {
	for i, l := range slices.Backward(form.outgoing) {
		yes, no := atom("%s(yes)", l.set), atom("%s(no)", l.set)
		rest = seq(t.step(c, map[truth]term{always: yes, never: no, either: alt(yes, no)}[l.transition]), rest)
		if failure := form.failures[i]; failure != nil {
			rest = seq(t.activity(failure, c), t.after(c, failure.reach, rest))
		}
	}
	return rest
}

// leaving gives the links whose source is within one of the activities, and whose flow is not.
func leaving(all ...*activity) (links []*link) {
	for _, a := range all {
		settled := map[*link]bool{}
		a.walk(func(at *activity) {
			switch form := at.form.(type) {
			case *flow:
				for _, l := range form.links {
					settled[l] = true
				}
			case *linked:
				for _, l := range form.outgoing {
					if !settled[l] {
						links, settled[l] = append(links, l), true
					}
				}
			}
		})
	}
	return links
}

// deadPaths gives the assignments that make false those of the links that have no status yet.
func deadPaths(links []*link) []string {
	return each(links, func(l *link) string { return fmt.Sprintf("%s := if(%[1]s == unset, no, %[1]s)", l.status.name) })
}

func (t *translator) abandon(links []*link, title string) term {
	return t.action(deadPaths(links), title, "skip")
}

// otherBranches gives up the links of the branches that a choice has not taken.
type otherBranches struct{}

func (otherBranches) translate(t *translator, a *activity, c context) term {
	if !t.hasLinks {
		return eps
	}
	branch, whole := a.parent, a.parent.parent
	others := slices.DeleteFunc(slices.Clone(whole.children), func(other *activity) bool { return other == branch })
	return t.step(c, t.abandon(leaving(others...), whole.title))
}
