package bpel

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// direction is the part that a message plays in an operation, as it is spelt in the event's name.
type direction string

const (
	received  direction = "receive"
	replied   direction = "reply"
	invoked   direction = "invoke"
	responded direction = "response"
	faulted   direction = "fault"
)

type messageKey struct {
	direction direction
	operation operation
	fault     xmltree.Name
}

// message is an event that a partner can see.
type message struct {
	messageKey
	event term
}

// message gives the event for a message of e's operation. The fault may be zero.
func (r *reader) message(e *xmltree.Element, d direction, fault xmltree.Name) term {
	key := messageKey{d, r.operationOf(e), fault}
	if key.operation.link == "" {
		r.refusef(e, "the partnerLink %q is not declared", e.Attr("partnerLink"))
	}
	if r.events[key] == nil {
		words := []string{string(d), key.operation.link, key.operation.name}
		if fault.Local != "" {
			words = append(words, fault.Local)
		}
		r.events[key] = &message{key, term{text: r.name(words...)}}
		r.messages = append(r.messages, r.events[key])
	}
	return r.events[key].event
}

func (m *model) messageDeclarations() (lines []string) {
	var all, faults []string
	for _, msg := range m.messages {
		lines, all = append(lines, "act "+msg.event.text+";"), append(all, msg.event.text)
		if msg.direction == faulted {
			faults = append(faults, msg.event.text)
		}
	}
	return append(lines, list("set "+m.fixed.messages+" = {", all, "};"), list("set "+m.fixed.faults+" = {", faults, "};"))
}

// receive takes a message. For an onEvent, which has taken it already, the event is eps.
type receive struct {
	event    term
	starts   bool
	exchange *exchange // nil if the operation is one-way
}

func (r *reader) receive(e *xmltree.Element, s site, event term) *activity {
	form := &receive{event: event, starts: e.Attr("createInstance") == "yes" || e.Name.Local == "onMessage" && e.Parent.Attr("createInstance") == "yes"}
	a := node(e, form)
	if a.visible = true; r.answered[r.operationOf(e)] {
		form.exchange = r.exchange(a, s)
	}
	return a
}

func (re *receive) translate(t *translator, _ *activity, c context) term {
	with := func(event, hidden term) term {
		if event.isEps() {
			return hidden
		}
		return together(event, hidden)
	}
	event := re.event
	if re.starts && t.started != nil {
		event = together(event, t.started.set)
	}
	if x := re.exchange; x != nil && x.tracked {
		pending := t.pending(x).name
		// The conflict takes two steps, since its fault may be an exit, which is visible too.
		event = alt(seq(guard("not %s", pending), with(event, t.mark(x, true))),
			seq(guard("%s", pending), event, t.step(c, t.raise(c, conflictingRequest))))
	}
	return t.step(c, event)
}

type reply struct {
	event    term
	exchange *exchange
}

func (r *reader) reply(e *xmltree.Element, s site) *activity {
	form := &reply{event: r.message(e, replied, r.qualified(e, "faultName"))}
	a := node(e, form)
	a.visible, form.exchange = true, r.exchange(a, s)
	return a
}

func (re *reply) translate(t *translator, _ *activity, c context) term {
	x := re.exchange
	if !x.tracked {
		return t.step(c, re.event)
	}
	pending := t.pending(x).name
	return t.step(c, alt(seq(guard("%s", pending), together(re.event, t.mark(x, false))), seq(guard("not %s", pending), t.raise(c, missingRequest))))
}

// invoke sends a request. If the operation has a response, it waits for that or for a fault.
type invoke struct {
	request, response term
	refusals          []refusal
}

// refusal is a fault that comes instead of a response.
type refusal struct {
	event term
	fault fault
}

// unnamed stands for every fault of a partner that no catch names.
var unnamed = fault{xmltree.Name{Space: "\x00", Local: "other"}, dataType{kind: anyMessage}}

func (r *reader) invoke(e *xmltree.Element) *activity {
	form := &invoke{request: r.message(e, invoked, xmltree.Name{})}
	a := node(e, form)
	if a.visible = true; !r.responds[r.operationOf(e)] {
		if r.omitsData {
			r.notef(e, "nothing shows a response, so this <invoke> counts as one-way")
		}
		return a
	}
	if !takesResponse(e) {
		r.notef(e, "this <invoke> has no output, but waits for a response, since a pattern, a catch or another invoke shows one")
	}
	form.response = r.message(e, responded, xmltree.Name{})
	expected := r.expected(e)
	for _, f := range expected {
		typed := func(other fault) bool { return other.name == f.name && other.data.kind != noData }
		if f.name.Local == "" || r.isEngines(f) || f.data.kind == noData && slices.ContainsFunc(expected, typed) {
			continue
		}
		if f.data.kind == noData {
			f.data.kind = anyMessage
		}
		if !slices.Contains(a.faults, f) {
			r.size++
			a.raises(f)
			form.refusals = append(form.refusals, refusal{r.message(e, faulted, f.name), f})
		}
	}
	a.raises(unnamed)
	form.refusals = append(form.refusals, refusal{r.message(e, faulted, xmltree.Name{}), unnamed})
	return a
}

func (in *invoke) translate(t *translator, _ *activity, c context) term {
	answers := []term{in.response}
	for _, r := range in.refusals {
		answers = append(answers, together(r.event, t.raise(c, r.fault)))
	}
	return seq(t.step(c, in.request), t.step(c, alt(answers...)))
}
