package bpel

import "slices"

// exchangeKey tells which reply answers which request.
type exchangeKey struct {
	operation           [2]string
	name                string
	partnerLink, holder *scope // those that declare the partner link and the message exchange
}

// exchange is a request that is open from its receive to its reply.
type exchange struct {
	operation [2]string
	uses      []*activity // in the order of the document
	tracked   bool        // the model needs a flag for it
	pending   variable
	setter    string
}

// exchange records that a receives or replies, and gives the exchange that it takes part in.
func (r *reader) exchange(a *activity, s site) *exchange {
	e := a.element
	key := exchangeKey{operation: operationOf(e), name: e.Attr("messageExchange")}
	key.partnerLink, key.holder = s.scope.declaring("partnerLink", key.operation[0]), s.scope.declaring("messageExchange", key.name)
	if key.holder == nil {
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
		x.pending = t.flag(x.operation[0], x.operation[1], "pending")
	}
	return x.pending
}

// mark gives the hidden event that opens or closes the request.
func (t *translator) mark(x *exchange, open bool) term {
	if x.setter == "" {
		x.setter = t.setter(t.pending(x), "Bool", x.operation[0], x.operation[1], "open")
	}
	return atom("%s(%t)", x.setter, open)
}
