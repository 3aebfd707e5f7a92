package bpel

import "github.com/aptc-prover/aptc/internal/services/internal/xmltree"

// listener runs the instances of an event handler, one after another. A handler that can fire
// again has as many listeners as it may have concurrent instances.
type listener struct {
	owner   *scope
	trigger term
	repeats bool
}

func (r *reader) eventHandlers(s *scope, at site) (listeners []*activity) {
	for _, e := range append(grandchildren(s.element, "eventHandlers", "onEvent"), grandchildren(s.element, "eventHandlers", "onAlarm")...) {
		copies, repeats := 1, e.Name.Local == "onEvent" || e.Child("repeatEvery") != nil
		if at.loop = nil; repeats {
			copies, at.loop = r.options.Instances, e
		}
		for i := 0; i < copies && !r.full(); i++ {
			listeners = append(listeners, r.listener(s, e, at, repeats))
		}
	}
	return listeners
}

func (r *reader) listener(s *scope, e *xmltree.Element, at site, repeats bool) *activity {
	form, title := &listener{s, tau, repeats}, "onAlarm"
	var body *activity
	if e.Name.Local == "onEvent" {
		role := &instanceRole{onEvent: e}
		if own := r.scopeOfEvent(e); own != nil {
			body = r.activity(own, at, role)
		} else {
			body = r.onEvent(role, e, at)
		}
		form.trigger, title = role.event, "on_"+e.Attr("operation")
	} else {
		body = r.evaluating(e, timer(e), r.body(e, at))
	}
	a := node(e, form, body)
	a.title, a.comment = title, describe(e)
	if repeats {
		r.notef(e, "at most %d instances of this <%s> run at once; --instances sets the bound", r.options.Instances, e.Name.Local)
	}
	return a
}

// scopeOfEvent gives the scope that an onEvent's message belongs to. BPEL4WS has none.
func (r *reader) scopeOfEvent(e *xmltree.Element) *xmltree.Element {
	if e.Name.Local != "onEvent" || r.dialect == bpel4ws {
		return nil
	}
	return e.Child("scope")
}

// onEvent reads what follows the message of an onEvent: the activity that is a child of e.
func (r *reader) onEvent(role *instanceRole, e *xmltree.Element, at site) *activity {
	on := role.onEvent
	role.event = r.message(on, received, xmltree.Name{})
	opening := r.receive(on, at, eps)
	return node(e, sequence{}, opening, r.evaluating(e, correlation(on), r.body(e, at)))
}

// awaitsStart reports whether the scope has event handlers and holds a start activity, which they
// must wait for.
func (s *scope) awaitsStart() (found bool) {
	if s.events != nil {
		s.body.walk(func(a *activity) {
			re, ok := a.form.(*receive)
			found = found || ok && re.starts
		})
	}
	return found
}

func (l *listener) translate(t *translator, a *activity, c context) term {
	running, _ := t.guards(c.unit)
	closed := l.owner.closed.name
	enabled := guard("not %s", closed)
	if l.owner.awaitsStart() {
		enabled = guard("%s and not %s", t.started.name, closed)
	}
	instance := seq(running, enabled, l.trigger, t.activity(a.children[0], c))
	if l.repeats {
		instance = seq(instance, term{text: c.self})
	}
	return alt(instance, guard("%s", closed))
}
