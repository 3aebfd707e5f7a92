package shape

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file takes the hidden steps that CF1 lets a network take at once. The network must have the
// shape that Exposing gives. Each result is tau . t = tau . (t after one step).

// part is a subterm that acts first, with the way to it: true for the right operand.
type part struct {
	t    term.ID
	path []bool
}

// active lists the parts of t that act first, and are no merges or sequences, from left to right.
func (h *Shaper) active(t term.ID) (parts []part) {
	var visit func(t term.ID, path []bool)
	visit = func(t term.ID, path []bool) {
		h.Meter.Tick()
		op, left, right := h.Store.Split(t)
		if op == term.Merge || op == term.Seq {
			visit(left, append(path, false))
		}
		if op == term.Merge || op == term.Hide || op == term.Block || op == term.Run {
			visit(right, append(path, true))
		} else if op != term.Seq {
			parts = append(parts, part{t, slices.Clone(path)})
		}
	}
	visit(t, nil)
	return parts
}

func (h *Shaper) inside(t term.ID, path []bool, p kernel.Theorem) kernel.Theorem {
	switch {
	case len(path) == 0:
		return p
	case path[0]:
		return h.InRight(t, h.inside(h.Store.Right(t), path[1:], p))
	default:
		return h.InLeft(t, h.inside(h.Store.Left(t), path[1:], p))
	}
}

// step goes on from a strong equation by the step of a site that passes the test.
func (h *Shaper) step(given []term.Expr, prepared kernel.Theorem, wanted func(site term.ID) bool) (kernel.Theorem, bool) {
	s := h.Store
	silent := s.Make(term.Seq, term.TauID, prepared.Right())
	for i, site := range h.Kernel.Context().Sites(prepared.Right()) {
		if !wanted(site) || h.isEarly(prepared.Right(), site) {
			continue
		}
		p, ok := h.TryLaw("CF1", silent, s.Datum(s.Int(int64(i))))
		if ok && s.Op(p.Right()) == term.Choice {
			if ok = h.Reasoner().Entails(given, h.Parts(s.Left(p.Right())).Guard); ok {
				p = h.Then(p, h.decideFirst(given, p.Right()))
			}
		}
		if ok {
			return h.Then(h.InRight(s.Make(term.Seq, term.TauID, prepared.Left()), prepared), p), true
		}
	}
	return kernel.Theorem{}, false
}

// isEarly reports whether a site sends a message with an open number, for which no part of t waits yet.
// Such messages would pile up, and the mail has no ranges. Their senders do.
func (h *Shaper) isEarly(t, site term.ID) bool {
	s, actions := h.Store, h.Store.Signature().Actions
	if s.Op(site) != term.Step || !slices.ContainsFunc(h.DataOf(site), func(x term.Expr) bool { return s.IsOpen(x) && s.TypeOf(x) == term.IntType }) {
		return false
	}
	sender, _ := s.EventParts(s.Events(site)[0])
	for receiver, a := range actions {
		if a.Receives == actions[sender].Sends && slices.ContainsFunc(h.active(t), func(p part) bool {
			offers := h.Kernel.Context().Outlook(p.t).Offers
			return offers == term.Nil || s.MayContain(offers, s.Family(receiver, term.True))
		}) {
			return false
		}
	}
	return actions[sender].Sends != term.NoMailbox
}

// decideFirst gives {x} . a + {not x} . b == a, where x holds.
func (h *Shaper) decideFirst(given []term.Expr, t term.ID) kernel.Theorem {
	yes, no := h.Parts(h.Store.Left(t)), h.Parts(h.Store.Right(t))
	p, _ := h.byLaw(h.Within(t, h.Reguard(given, yes.Guard, term.True, yes.Rest), h.Reguard(given, no.Guard, term.False, no.Rest)), "A6")
	return p
}

// Hasten takes a step that does not start work on a new value of a range.
func (h *Shaper) Hasten(given []term.Expr, t term.ID) (kernel.Theorem, bool) {
	if h.Store.Op(t) != term.Hide {
		return kernel.Theorem{}, false
	}
	return h.hastenFrom(given, h.Same(t))
}

func (h *Shaper) hastenFrom(given []term.Expr, prepared kernel.Theorem) (kernel.Theorem, bool) {
	s, t := h.Store, prepared.Right()
	if p, ok := h.step(given, prepared, func(term.ID) bool { return true }); ok {
		return p, true
	}
	for _, r := range h.active(t) {
		var ways []kernel.Theorem
		if h.isRange(r.t) {
			ways = h.extractions(given, t, r.t)
		} else if s.Op(r.t) == term.ParAll && h.Reasoner().Entails(given, h.some(s.Left(r.t))) {
			ways = []kernel.Theorem{h.unrolled(given, r.t)}
		}
		for _, way := range ways {
			if p, ok := h.step(given, h.Then(prepared, h.inside(t, r.path, way)), h.waits); ok {
				return p, true
			}
		}
	}
	return kernel.Theorem{}, false
}

// waits reports whether the step of a site needs a message or a partner.
func (h *Shaper) waits(site term.ID) bool {
	if h.Store.Op(site) == term.Par {
		site = h.Store.Right(site)
	}
	return slices.ContainsFunc(h.Store.Events(site), func(e term.Event) bool {
		index, _ := h.Store.EventParts(e)
		action := h.Store.Signature().Actions[index]
		return action.Receives != term.NoMailbox || len(action.Partners) > 0
	})
}

func (h *Shaper) unrolled(given []term.Expr, t term.ID) kernel.Theorem {
	p := h.unroll(given, t)
	return h.Then(p, h.simplify(given, p.Right()))
}

// extractions takes out of the range r each instance whose number the mail or a site of t mentions.
func (h *Shaper) extractions(given []term.Expr, t, r term.ID) (ways []kernel.Theorem) {
	s := h.Store
	var numbers []term.Expr
	for _, site := range h.Kernel.Context().Sites(t) {
		if s.Op(site) == term.Step {
			numbers = append(numbers, h.DataOf(site)...)
		}
	}
	for u := t; s.Op(u) == term.Hide || s.Op(u) == term.Block || s.Op(u) == term.Run; u = s.Right(u) {
		if s.Op(u) == term.Run {
			numbers = append(numbers, h.DataOf(s.Left(u))...)
		}
	}
	low, high := h.bounds(s.Left(r))
	for i, x := range numbers {
		if s.TypeOf(x) != term.IntType || slices.Index(numbers, x) < i || !h.Reasoner().Entails(given, s.And(h.atMost(low, x), h.atMost(x, high))) {
			continue
		}
		if _, divides := h.TryLaw("MA6", r, s.Datum(x)); divides {
			p := h.divide(given, r, x)
			ways = append(ways, h.Then(p, h.InLeft(p.Right(), h.unrolled(given, s.Left(p.Right())))))
		}
	}
	return ways
}

// Start is a way to start work on the last value of a range.
type Start struct {
	Needs term.Expr      // that the range is not empty
	Step  kernel.Theorem // on that condition too
}

// Starts lists them, for a network in which Hasten finds no step.
func (h *Shaper) Starts(given []term.Expr, t term.ID) (starts []Start) {
	for _, r := range h.active(t) {
		if op, span, _ := h.Store.Split(r.t); h.Store.Op(t) == term.Hide && (op == term.ParAll || op == term.MergeAll) {
			needs := h.Reasoner().Simplify(given, h.some(span))
			given := append(slices.Clip(given), needs)
			if needs == term.False {
				continue
			}
			if p, ok := h.hastenFrom(given, h.inside(t, r.path, h.unrolled(given, r.t))); ok {
				starts = append(starts, Start{needs, p})
			}
		}
	}
	return starts
}
