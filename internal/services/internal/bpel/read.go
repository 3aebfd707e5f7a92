package bpel

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// reader builds the tree of activities. After an error it goes on, to report the others.
type reader struct {
	*model
	options   Options
	errs      source.Errors
	size      int
	omitsData bool            // the process is abstract
	ignored   map[string]bool // the warnings that are given only once

	events            map[messageKey]*message
	answered          map[operation]bool          // the process has a reply for it
	responds          map[operation]bool          // the partner has a response
	linkNames         map[*xmltree.Element]string // of the partner links, all different
	opened            map[string]bool             // the message exchanges that a receive names
	declaresExchanges bool
	catches           []*xmltree.Element
	exchanges         map[exchangeKey]*exchange
	requests          []*exchange // the same, in order
	links             []*link
	targeted          []*compensate
}

// site is what an activity takes from those around it.
type site struct {
	scope    *scope           // the nearest
	peers    *scope           // the scope that may compensate a scope here; nil directly in a handler
	loop     *xmltree.Element // what repeats this place within peers
	handling *scope           // the owner of the nearest fault, compensation or termination handler
	catching *handler         // the fault handler whose fault may be rethrown
	flow     *flow            // the nearest
	suppress bool             // suppressJoinFailure
}

func newReader(m *model, options Options) *reader {
	return &reader{
		model: m, options: options, ignored: map[string]bool{}, opened: map[string]bool{}, events: map[messageKey]*message{},
		answered: map[operation]bool{}, responds: map[operation]bool{}, exchanges: map[exchangeKey]*exchange{},
	}
}

// elements yields an element and those of WS-BPEL within it, apart from what is only data. The
// caller may change each element's children.
func elements(e *xmltree.Element) iter.Seq[*xmltree.Element] {
	return func(yield func(*xmltree.Element) bool) {
		for stack := []*xmltree.Element{e}; len(stack) > 0; {
			at := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; !yield(at) {
				return
			}
			for _, child := range slices.Backward(at.Children) {
				if child.Name.Space == Namespace && !holdsData(at) {
					stack = append(stack, child)
				}
			}
		}
	}
}

func holdsData(e *xmltree.Element) bool {
	return e.Name.Local == "documentation" || parts[e.Name.Local].children == anything
}

// survey gathers what must be known of the whole process before any of it is read.
func (r *reader) survey() {
	r.namePartnerLinks()
	for e := range elements(r.root) {
		switch e.Name.Local {
		case "reply":
			r.answered[r.operationOf(e)] = true
		case "receive", "onMessage", "onEvent":
			r.opened[e.Attr("messageExchange")] = true
		case "messageExchange":
			r.declaresExchanges = true
		case "invoke":
			r.responds[r.operationOf(e)] = r.responds[r.operationOf(e)] || r.showsResponse(e)
		case "catch":
			r.catches = append(r.catches, e)
		}
	}
}

func (r *reader) refusef(e *xmltree.Element, format string, args ...any) {
	r.errs.Add(e.Errorf(format, args...))
}

// ignoref warns of something that is passed over, at the first place where it stands.
func (r *reader) ignoref(e *xmltree.Element, format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !r.ignored[text] {
		r.ignored[text] = true
		r.notef(e, "%s", text)
	}
}

func (r *reader) process(e *xmltree.Element) *activity {
	r.survey()
	a := r.scope(e, site{suppress: e.Attr("suppressJoinFailure") == "yes"}, nil)
	a.title, a.comment = "process", describe(e)
	if r.errs.Err() == nil {
		r.resolveTargets()
		if r.checkCycles(a); r.dialect == bpel4ws {
			r.checkRepeats(a)
		}
	}
	whole := r.evaluating(e, initialisation(e), a)
	if whole != a {
		whole.title, whole.comment = "initialised", "the initial values of "+describe(e)
	}
	return whole
}

// describe gives an element's start tag, with the attribute that says most.
func describe(e *xmltree.Element) string {
	for _, attribute := range []string{"name", "faultName", "operation", "target"} {
		if value := e.Attr(attribute); value != "" {
			return fmt.Sprintf("<%s %s=%q>", e.Name.Local, attribute, value)
		}
	}
	return "<" + e.Name.Local + ">"
}

func titleOf(e *xmltree.Element) string { return cmp.Or(e.Attr("name"), e.Name.Local) }

// inner reads the activities that are children of e.
func (r *reader) inner(e *xmltree.Element, s site) (all []*activity) {
	for _, child := range e.Children {
		if isActivity(child) {
			all = append(all, r.activity(child, s, nil))
		}
	}
	return all
}

// body reads the one activity that is a child of e.
func (r *reader) body(e *xmltree.Element, s site) *activity { return r.inner(e, s)[0] }

func (r *reader) full() bool { return r.size > maxSize }

// activity reads an activity with its links. The role is for a scope that is an instance of something.
func (r *reader) activity(e *xmltree.Element, s site, role *instanceRole) *activity {
	if r.size++; r.full() {
		r.refusef(r.root, "with a copy for each instance, the process has more activities than the limit of %d", maxSize)
		return node(e, silent{})
	}
	if value := e.Attr("suppressJoinFailure"); value != "" {
		s.suppress = value == "yes"
	}
	var a *activity
	if e.Name.Local == "scope" || e.Name.Local == "invoke" && hasHandlers(e) {
		a = r.scope(e, s, role)
	} else {
		a = r.core(e, s)
	}
	if e.Attr("name") != "" || len(a.children) > 0 {
		a.title, a.comment = titleOf(e), describe(e)+a.comment
	}
	return r.linked(e, s, r.withDataFaults(e, a))
}

func (r *reader) core(e *xmltree.Element, s site) *activity {
	switch e.Name.Local {
	case "sequence":
		return node(e, sequence{}, r.inner(e, s)...)
	case "flow":
		return r.flow(e, s)
	case "if":
		return r.conditional(e, s)
	case "pick":
		return r.pick(e, s)
	case "while", "repeatUntil":
		return r.loop(e, s)
	case "forEach":
		return r.forEach(e, s)
	case "receive":
		return r.receive(e, s, r.message(e, received, xmltree.Name{}))
	case "reply":
		return r.reply(e, s)
	case "invoke":
		return r.invoke(e)
	case "throw":
		return throwing(e, fault{r.faultNamed(e), r.variableType(e)})
	case "rethrow":
		if s.catching == nil {
			r.refusef(e, "<rethrow> may stand only in a fault handler")
		}
		return node(e, rethrow{s.catching})
	case "opaqueActivity":
		return node(e, decision{})
	case "exit":
		a := node(e, exit{})
		a.exits = true
		return a
	case "compensate", "compensateScope":
		return r.compensate(e, s)
	default: // assign, empty, validate, wait
		return node(e, silent{})
	}
}

// qualified gives the value of an attribute that holds a qualified name, if it is there.
func (r *reader) qualified(e *xmltree.Element, attribute string) xmltree.Name {
	if e.Attr(attribute) == "" {
		return xmltree.Name{}
	}
	name, err := e.Resolve(e.Attr(attribute))
	r.errs.Add(err)
	return name
}

// grandchildren gives the elements that stand in a wrapper, as <link> does in <links>.
func grandchildren(e *xmltree.Element, wrapper, local string) []*xmltree.Element {
	if list := e.Child(wrapper); list != nil {
		return list.All(local)
	}
	return nil
}

// declaration finds the partnerLink, messageExchange or variable that a scope declares by a name.
func declaration(scope *xmltree.Element, kind, name string) *xmltree.Element {
	for _, d := range grandchildren(scope, kind+"s", kind) {
		if d.Attr("name") == name {
			return d
		}
	}
	return nil
}
