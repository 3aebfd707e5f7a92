package bpel

import (
	"slices"
	"strings"
)

// exchangeKey tells which reply answers which request.
type exchangeKey struct {
	operation           operation
	name                string
	partnerLink, holder *scope // those that declare the partner link and the message exchange
}

// exchange is a request that is open from its receive to its reply.
type exchange struct {
	operation operation
	uses      []*activity // in the order of the document
	tracked   bool        // the model needs a flag for it
	pending   variable
	reported  variable // missingReply has been raised for it; a handler may still answer it
	setter    string
}

// exchange records that a receives or replies, and gives the exchange that it takes part in.
func (r *reader) exchange(a *activity, s site) *exchange {
	e := a.element
	key := exchangeKey{operation: r.operationOf(e), name: e.Attr("messageExchange")}
	key.partnerLink, key.holder = s.scope.declaring("partnerLink", e.Attr("partnerLink")), s.scope.declaring("messageExchange", key.name)
	if key.holder == nil && !r.declaresExchanges && r.opened[key.name] {
		key.holder = s.scope.outermost()
		r.ignoref(e, "the messageExchange %q is not declared, and counts as one of the process", key.name)
	} else if key.holder == nil {
		r.refusef(e, "the messageExchange %q is not declared", key.name)
	}
	x := r.exchanges[key]
	if x == nil {
		x = &exchange{operation: key.operation}
		r.exchanges[key], r.requests = x, append(r.requests, x)
		// The inner of the two scopes must see it answered. If that faults, those around it must.
		for at, owned := s.scope, false; at != nil; at = at.outer {
			if owned = owned || at == key.partnerLink || at == key.holder; owned {
				at.exchanges = append(at.exchanges, x)
			}
		}
	}
	x.uses = append(x.uses, a)
	return x
}

// trackExchanges finds the exchanges that can go wrong, and gives their uses the faults for that.
func (r *reader) trackExchanges() {
	for _, x := range r.requests {
		if x.tracked = !x.plainlyPaired(); !x.tracked {
			continue
		}
		for _, use := range x.uses {
			if is[*reply](use) {
				use.raises(missingRequest)
			} else {
				use.raises(conflictingRequest)
			}
		}
	}
}

// plainlyPaired reports whether each receive is followed by one reply of its own, unless the whole
// process ends between them.
func (x *exchange) plainlyPaired() bool {
	for pair := range slices.Chunk(x.uses, 2) {
		if len(pair) < 2 || !is[*receive](pair[0]) || !is[*reply](pair[1]) || !surelyFollows(pair[0], pair[1]) {
			return false
		}
		for at := range pair[1].ancestry() {
			if survivesStop(at) || len(x.uses) > 2 && isConcurrent(at) {
				return false
			}
		}
	}
	return true
}

// surelyFollows reports whether the later of two activities runs exactly once after the earlier.
func surelyFollows(earlier, later *activity) bool {
	for at := range later.parent.ancestry() {
		if at == earlier.parent {
			return is[sequence](at)
		}
		if s, ok := at.form.(*scope); !is[sequence](at) && (!ok || !s.body.contains(later)) {
			break
		}
	}
	return false
}

// survivesStop reports whether the process can go on after something within a is stopped.
func survivesStop(a *activity) bool {
	switch form := a.form.(type) {
	case *scope:
		return len(form.handlers) > 1 || !form.handlers[0].implied
	case *forEach:
		return form.parallel && form.completes
	default:
		return is[*handler](a)
	}
}

func isConcurrent(a *activity) bool {
	switch form := a.form.(type) {
	case *scope:
		return len(form.events) > 0
	case *forEach:
		return form.parallel
	default:
		return is[*flow](a)
	}
}

// pending gives the flag that is set while the request is open.
func (t *translator) pending(x *exchange) variable {
	if x.pending.name == "" {
		x.pending = t.flag(x.operation.link, x.operation.name, "pending")
		x.reported = t.flag(x.operation.link, x.operation.name, "reported")
	}
	return x.pending
}

// mark gives the hidden event that opens or closes the request.
func (t *translator) mark(x *exchange, open bool) term {
	if x.setter == "" {
		assignments := []string{t.pending(x).name + " := v'", x.reported.reset()}
		x.setter = t.declareAction(t.name(x.operation.link, x.operation.name, "open"), "(Bool)", "(v')", assignments)
	}
	return atom("%s(%t)", x.setter, open)
}

// orphaned gives the condition that a request is open, and that no missingReply has said so yet.
func (t *translator) orphaned(x *exchange) string {
	pending := t.pending(x)
	return pending.name + " and not " + x.reported.name
}

// checkReplies raises missingReply, once, for the requests that are left unanswered.
func (t *translator) checkReplies(c context, all []*exchange, title string) term {
	if len(all) == 0 {
		return eps
	}
	some := strings.Join(each(all, t.orphaned), " or ")
	report := t.action(each(all, func(x *exchange) string { return x.reported.name + " := " + x.pending.name }), title, "report")
	return alt(guard("not (%s)", some), seq(guard("%s", some), together(t.raise(c, missingReply), report)))
}

// dropReported gives the assignments that close the reported requests, once no handler can answer them.
func (t *translator) dropReported(all []*exchange) (assignments []string) {
	for _, x := range all {
		assignments = append(assignments, t.pending(x).name+" := "+t.orphaned(x), x.reported.reset())
	}
	return assignments
}

// leftBy gives the scope's exchanges that a handler of it can open.
func (s *scope) leftBy(h *handler) (found []*exchange) {
	for _, x := range s.exchanges {
		if slices.ContainsFunc(x.uses, func(use *activity) bool { return is[*receive](use) && h.contains(use) }) {
			found = append(found, x)
		}
	}
	return found
}
