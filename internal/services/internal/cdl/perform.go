package cdl

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/lazy"
)

// performed is a choreography that has been translated.
type performed struct {
	performance
	call fragment // for a perform that nothing finalizes
}

func (t *translator) perform(e *element) fragment {
	for _, bind := range e.All("bind") {
		this, free := bind.Child("this"), bind.Child("free")
		if this == nil || free == nil {
			fail(bind, "<bind> needs a <this> and a <free>")
		}
		if t.role(this, require(this, "roleType")) != t.role(free, require(free, "roleType")) {
			fail(bind, "a <bind> between two different roles is not supported")
		}
	}
	subject := t.subject(e)
	p, started := t.performed[subject]
	if started && p == nil {
		fail(e, "a recursive <perform> of %q is not supported; repeat it with a <workunit>", subject.Attr("name"))
	}
	if !started {
		t.performed[subject] = nil
		p = &performed{performance: t.performance(subject)}
		p.call = p.steps(nil)
		if steps, ends := t.alone(p.call, state{}); !slices.ContainsFunc(ends, func(end state) bool { return end.cause != nil }) {
			p.call = t.part(subject.Attr("name"), steps)
		}
		t.performed[subject] = p
	}
	if t.sibling(e, "finalize") == nil {
		return p.call
	}
	return p.steps(func(inner []instance) instance { return instance{subject, e.Attr("choreographyInstanceId"), inner} })
}

// subject finds the nearest choreography of the name that e gives.
func (t *translator) subject(e *element) *element {
	name := t.local(e, require(e, "choreographyName"))
	for scope := range e.Ancestry() {
		if found := named(t.subjects, scope, "choreography")[name]; found != nil {
			return found
		}
	}
	fail(e, "this package has no <choreography> %q to <%s>", name, e.Name.Local)
	return nil
}

// mention is a perform or a finalize of some name, within a choreography.
type mention struct {
	within     *element
	kind, name string
}

func (t *translator) mentionOf(e *element, kind string) mention {
	within := e
	for within.Name.Local != "choreography" {
		within = within.Parent
	}
	return mention{within, kind, unprefixed(e.Attr("choreographyName"))}
}

// sibling gives a perform or a finalize of the same choreography as e, and within the same.
func (t *translator) sibling(e *element, kind string) *element {
	return t.mentions[t.mentionOf(e, kind)]
}

func (t *translator) gatherMentions(e *element) {
	if kind := e.Name.Local; kind == "perform" || kind == "finalize" {
		t.mentions[t.mentionOf(e, kind)] = e
	}
	for _, child := range e.Children {
		if child.Name.Local != "description" {
			t.gatherMentions(child)
		}
	}
}

// finalize runs a finalizer of a completed instance, and does nothing if there is none.
func (t *translator) finalize(e *element) fragment {
	subject := t.subject(cmp.Or(t.sibling(e, "perform"), e))
	body := t.only(t.finalizer(e, subject))
	whole := fragment{lines: skip().lines, starters: body.starters, empty: body.empty}
	whole.course = func(t *translator, s state, after rest) fragment {
		at := meant(e, subject, s.completed)
		if at < 0 {
			return t.follow(skip().commented("there is no completed "+subject.Attr("name")+" to finalize here"), s, after)
		}
		others := slices.Delete(slices.Clone(s.completed), at, at+1)
		return t.follow(body, state{completed: s.completed[at].inner}, func(end state) fragment {
			return after(state{end.exception, end.cause, others})
		})
	}
	return whole
}

func (t *translator) finalizer(e, subject *element) *element {
	all, name := subject.All("finalizerBlock"), unprefixed(e.Attr("finalizerName"))
	all = slices.DeleteFunc(all, func(block *element) bool { return name != "" && block.Attr("name") != name })
	if len(all) != 1 {
		fail(e, "<finalize> must name one <finalizerBlock> of %q, and %d fit", subject.Attr("name"), len(all))
	}
	return all[0]
}

var number = lazy.Regexp(`^(0|[1-9][0-9]*)$`)

// literalID gives the value of an instance's identifier, unless that depends on data.
func literalID(id string) (value string, ok bool) {
	if isString(id) {
		return id[1 : len(id)-1], true
	}
	return id, number().MatchString(id)
}

// meant gives the index of the instance that a finalize is for, or -1.
func meant(e, subject *element, completed []instance) int {
	id, found := e.Attr("choreographyInstanceId"), -1
	wanted, isLiteral := literalID(id)
	for i, candidate := range completed {
		own, known := literalID(candidate.id)
		if candidate.subject != subject || isLiteral && known && own != wanted {
			continue
		}
		if found >= 0 || id != "" && (own != wanted || known != isLiteral) {
			fail(e, "this <finalize> is not supported: only data can tell which instance of %q it is for", subject.Attr("name"))
		}
		found = i
	}
	return found
}
