package bpel

import "slices"

// scopeWriter writes one scope: its body as a workunit, and then the way in which it ends.
type scopeWriter struct {
	*translator
	scope        *scope
	outer, inner context
	resets       []string
}

func (s *scope) translate(t *translator, a *activity, c context) term {
	w := &scopeWriter{translator: t, scope: s, outer: c}
	c.exitOnStandardFault = s.exitOnStandardFault
	w.inner = w.unit(c, a, s.title, s.inside.faults)
	// The handlers come first, since they decide which enclosed scopes must record their completion.
	faulted := w.faultHandlers()
	entry, unfaulted := w.unfaultedEnd()
	if slices.ContainsFunc(leaving(a), func(l *link) bool { return l.heldBy == s }) {
		entry = t.isolating(s).set
		w.resets = append(w.resets, s.isolating.reset())
	}
	body := w.body()
	end := unfaulted
	if w.inner.sink != nil {
		end = alt(append([]term{seq(guard("%s == none", w.inner.sink.name), unfaulted)}, faulted...)...)
	}
	return t.step(w.outer, seq(entry, body, end, w.leave()))
}

// unit opens a workunit whose signal is cleared when the scope is left.
func (w *scopeWriter) unit(c context, a *activity, title string, faults []fault) context {
	if c = w.catching(c, a, title, faults); c.sink != nil {
		w.resets = append(w.resets, c.sink.reset())
	}
	return c
}

func (w *scopeWriter) body() term {
	s := w.scope
	if s.events != nil {
		s.closed = w.latch("closed", "close", s.title)
		w.resets = append(w.resets, s.closed.reset())
	}
	parts := s.concurrentParts()
	var terms []term
	for i, c := range beside(w.inner, parts) {
		terms = append(terms, w.activity(parts[i], c))
	}
	if s.events != nil {
		terms[0] = seq(terms[0], s.closed.set)
	}
	return seq(par(terms...), w.stepAfter(w.inner, s.inside, w.checkReplies(w.inner, s.exchanges, s.title)))
}

// shielded writes a fault or termination handler as a workunit that only an exit stops from outside.
// It gives the sink of the handler's own faults, and those faults.
func (w *scopeWriter) shielded(h *handler) (term, *sink, []fault) {
	mayExit := len(w.whole.signals) > 0
	c := context{unit: w.whole, racy: w.outer.racy && mayExit, exitOnStandardFault: w.scope.exitOnStandardFault}
	faults := h.under(c.exitOnStandardFault).faults
	c = w.unit(c, h.activity, h.title, faults)
	return w.after(c, reach{exits: w.scope.inside.exits}, w.activity(h.activity, c)), c.sink, faults
}

// faultHandlers gives an alternative for each handler that a fault reaches.
func (w *scopeWriter) faultHandlers() (ways []term) {
	s := w.scope
	for _, h := range s.handlers {
		if h.source = w.inner.sink; h.caught == nil {
			continue
		}
		exited := reach{exits: w.scope.node.exits}
		if h.implied && !h.children[0].children[0].matters() && !w.isContested(h) {
			for _, f := range h.caught { // nothing to compensate
				ways = append(ways, seq(w.holds(h.source, f), w.stepAfter(w.outer, exited, w.raise(w.outer, f))))
			}
			continue
		}
		way := []term{w.holds(h.source, h.caught...)}
		if w.isContested(h) {
			way = append(way, tau)
		}
		if s.missed != nil {
			way = append(way, s.missed.set)
		}
		var end term
		if !h.implied {
			own := leaving(h.activity) // which the termination handler shares, if it is a copy of this one
			others := slices.DeleteFunc(leaving(s.node), func(l *link) bool { return slices.Contains(own, l) })
			way, end = append(way, w.abandon(others, h.title)), w.checkReplies(w.outer, s.exchanges, s.title)
		}
		run, own, faults := w.shielded(h)
		if own != nil {
			end = alt(seq(guard("%s == none", own.name), end), w.raiseAgain(w.outer, own, faults))
		}
		ways = append(ways, seq(append(way, run, w.stepAfter(w.outer, exited, end))...))
	}
	return ways
}

// isContested reports whether another handler may take one of this one's faults. The choice is
// then the process's own, and so starts with a silent step.
func (w *scopeWriter) isContested(h *handler) bool {
	return slices.ContainsFunc(h.caught, func(f fault) bool { return len(takers(w.scope.handlers, f)) > 1 })
}

// unfaultedEnd gives the end of a scope that has had no fault: it completes, or is terminated.
// Where the difference shows, entering and completing the scope are steps.
func (w *scopeWriter) unfaultedEnd() (entry, end term) {
	s := w.scope
	complete := w.install(s)
	if !w.outer.racy || !s.termination.matters() && leaving(s.termination.activity) == nil {
		return eps, w.step(w.outer, complete)
	}
	if complete.isEps() {
		complete = tau
	}
	running, over := w.guards(w.outer.unit)
	terminate, _, _ := w.shielded(s.termination) // whose faults go no further
	return tau, alt(seq(running, complete), seq(over, terminate))
}

// leave makes false the links that the scope has not set, and clears its state for the next run.
func (w *scopeWriter) leave() term {
	s := w.scope
	if s.outer == nil {
		return eps
	}
	if s.installed == nil {
		w.resets = append(w.resets, s.forgetAll()...)
	}
	return w.action(slices.Concat(deadPaths(leaving(w.scope.node)), w.resets, w.dropReported(s.exchanges)), s.title, "leave")
}
