package bpel

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// scope is a scope, the process, or an invoke with handlers of its own.
type scope struct {
	element             *xmltree.Element
	node                *activity
	title               string
	outer               *scope
	exitOnStandardFault bool
	isInstance          bool // it has a default message exchange of its own

	body                      *activity
	events                    []*activity
	handlers                  []*handler // of faults; the last takes any
	termination, compensation *handler
	exchanges                 []*exchange // that must be answered when it ends
	inside                    reach       // of the body and the event handlers

	ledger
	closed    *latch // its body has ended
	isolating *latch // nil unless it holds back a link
	missed    *latch // tells a forEach that the scope has faulted
}

// handler is a fault, termination or compensation handler. Its activity's child is its body.
type handler struct {
	*activity
	implied bool
	pattern fault
	caught  []fault
	source  *sink // holds the fault that it has caught
}

func (*handler) translate(t *translator, a *activity, c context) term {
	return t.activity(a.children[0], c)
}

// instanceRole marks a scope as one instance of an event handler or of a parallel forEach.
type instanceRole struct {
	onEvent *xmltree.Element // nil for the others
	event   term             // the message of onEvent, which the scope fills in
}

func hasHandlers(invoke *xmltree.Element) bool {
	return invoke.Child("catch") != nil || invoke.Child("catchAll") != nil || invoke.Child("compensationHandler") != nil
}

// faultHandlersOf gives the element that holds the catches of e.
func faultHandlersOf(e *xmltree.Element) *xmltree.Element {
	if wrapper := e.Child("faultHandlers"); wrapper != nil {
		return wrapper
	}
	return e
}

// declaring gives the nearest scope that declares a partnerLink or a messageExchange, or nil.
func (s *scope) declaring(kind, name string) *scope {
	for s != nil && declaration(s.element, kind, name) == nil && (name != "" || !s.isInstance) {
		s = s.outer
	}
	return s
}

func (s *scope) outermost() *scope {
	for s.outer != nil {
		s = s.outer
	}
	return s
}

func (r *reader) scope(e *xmltree.Element, at site, role *instanceRole) *activity {
	s := &scope{element: e, title: titleOf(e), outer: at.scope, isInstance: role != nil || at.scope == nil}
	if at.scope == nil {
		s.title = "process"
	}
	value := e.Attr("exitOnStandardFault")
	s.exitOnStandardFault = value == "yes" || value == "" && s.outer != nil && s.outer.exitOnStandardFault
	if s.parent, s.loop = at.peers, at.loop; at.peers != nil {
		s.number, at.peers.enclosed = len(at.peers.enclosed), append(at.peers.enclosed, s)
	} else if own := e.Child("compensationHandler"); own != nil && !r.dialect.isOlder() {
		r.refusef(own, "nothing can call the <compensationHandler> of an outermost scope of a handler")
	}
	at.scope, at.peers, at.loop = s, s, nil
	s.body = r.scopeBody(e, at, role)
	s.events = r.eventHandlers(s, at)
	r.handlers(s, at)
	s.node = node(e, s, s.body)
	s.node.adopt(s.events...)
	for _, h := range append(slices.Clone(s.handlers), s.termination, s.compensation) {
		s.node.adopt(h.activity)
	}
	return s.node
}

func (r *reader) scopeBody(e *xmltree.Element, at site, role *instanceRole) *activity {
	if e.Name.Local == "invoke" {
		return r.invoking(e, r.invoke(e))
	}
	if role == nil || role.onEvent == nil {
		return r.body(e, at)
	}
	return r.onEvent(role, e, at)
}

func (r *reader) handlers(s *scope, at site) {
	at.peers, at.handling = nil, s
	catches := faultHandlersOf(s.element)
	for _, e := range catches.All("catch") {
		h := r.handler(s, e, "catch", at)
		if h.pattern = r.pattern(e); slices.ContainsFunc(s.handlers, func(other *handler) bool { return other.pattern == h.pattern }) {
			r.refusef(e, "an earlier <catch> takes the same faults")
		}
		s.handlers = append(s.handlers, h)
	}
	s.handlers = append(s.handlers, r.handler(s, catches.Child("catchAll"), "catchAll", at))
	s.termination = r.handler(s, r.terminationOf(s), "terminationHandler", at)
	s.compensation = r.handler(s, s.element.Child("compensationHandler"), "compensationHandler", at)
}

// handler reads a handler of some kind. If e is nil, it gives the standard's default.
func (r *reader) handler(s *scope, e *xmltree.Element, kind string, at site) *handler {
	h := &handler{implied: e == nil}
	if at.catching = nil; kind == "catch" || kind == "catchAll" {
		at.catching = h
	}
	if h.implied {
		body := node(s.element, sequence{}, node(s.element, &compensate{owner: s}))
		if at.catching != nil {
			body.adopt(node(s.element, rethrow{h}))
		}
		h.activity = node(s.element, h, body)
		h.comment = "the default <" + kind + "> of " + describe(s.element)
	} else {
		h.activity = node(e, h, r.body(e, at))
		h.comment = describe(e) + " of " + describe(s.element)
	}
	if h.title = s.title + "_" + kind; e != nil && e.Attr("faultName") != "" {
		h.title += "_" + r.qualified(e, "faultName").Local
	}
	return h
}

// analyse finds which handler takes which fault, and what is left for the scopes around.
func (s *scope) analyse(m *model, a *activity) {
	for _, part := range s.concurrentParts() {
		part.analyse(m)
		s.inside.include(part.reach)
	}
	s.exchanges = slices.DeleteFunc(s.exchanges, func(x *exchange) bool { return !x.tracked })
	if len(s.exchanges) > 0 {
		s.inside.raises(missingReply)
	}
	s.inside = s.inside.under(s.exitOnStandardFault)
	a.exits, a.visible = s.inside.exits, s.inside.visible
	for _, f := range s.inside.faults {
		for _, h := range takers(s.handlers, f) {
			if h.caught = append(h.caught, f); m.dialect == bpel4ws && h.pattern == (fault{name: f.name}) && f.data.kind != noData {
				m.notef(h.element, "as in WS-BPEL 2.0, this <catch> also takes a fault with data, which some engines for BPEL4WS pass on")
			}
		}
	}
	for _, h := range s.handlers {
		if h.caught != nil {
			h.analyse(m)
			if a.include(h.under(s.exitOnStandardFault)); len(s.exchanges) > 0 && !h.implied {
				a.raises(missingReply)
			}
		} else if !h.implied && h.element != s.termination.element {
			m.notef(h.element, "no fault of the model reaches this <%s>", h.element.Name.Local)
		}
	}
	s.termination.analyse(m)
	if s.compensation.analyse(m); s.leftBy(s.compensation) != nil {
		s.compensation.raises(missingReply)
	}
	ending := s.termination.under(s.exitOnStandardFault)
	a.include(reach{exits: ending.exits, visible: ending.visible})
	if s.element.Attr("isolated") == "yes" && a.visible {
		m.notef(s.element, "isolation guards data, so the messages of this <scope> interleave freely in the model")
	}
}

func (s *scope) concurrentParts() []*activity { return append([]*activity{s.body}, s.events...) }
