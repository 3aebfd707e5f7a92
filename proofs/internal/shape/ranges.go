package shape

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file keeps the instances of a process together in as few ranges as can be.

func (h *Shaper) isRange(t term.ID) bool { return h.Store.Op(t) == term.MergeAll && !h.isPool(t) }

func (h *Shaper) offset(given []term.Expr, x term.Expr, by int64) term.Expr {
	return h.Reasoner().Simplify(given, h.Store.Fold(term.Node(term.ExprAdd, x, h.Store.Int(by))))
}

func (h *Shaper) atMost(x, y term.Expr) term.Expr {
	return h.Store.Fold(term.Node(term.ExprLessEqual, x, y))
}

// between gives the merge t over other bounds.
func (h *Shaper) between(t term.ID, low, high term.Expr) term.ID {
	op, span, body := h.Store.Split(t)
	return h.Store.Make(op, h.Store.Span(h.Store.Bound(span), low, high), body)
}

// wholeRange unrolls only a range that has one value or none. Of any other it shapes the body.
func (h *Shaper) wholeRange(given []term.Expr, t term.ID, at place) kernel.Theorem {
	low, high := h.bounds(h.Store.Left(t))
	if some := h.Reasoner().Simplify(given, h.some(h.Store.Left(t))); some == term.False || some == term.True && h.Reasoner().Entails(given, h.atMost(high, low)) {
		p := h.unroll(given, t)
		return h.Then(p, h.afresh(given, p.Right(), at))
	}
	p, _ := h.byLaw(h.Same(t), "MA7", "MA8")
	return h.Then(p, h.InRight(p.Right(), h.at(nil, h.Store.Right(p.Right()), place{})))
}

// divide gives t == its instances up to one value & those beyond it. The conditions must let it be divided there.
func (h *Shaper) divide(given []term.Expr, t term.ID, at term.Expr) kernel.Theorem {
	p := h.Law("MA6", t, h.Store.Datum(at))
	return h.Then(p, h.decide(given, p.Right()))
}

// stretch is a component, seen as a merge over a range.
type stretch struct {
	low, high term.Expr
	prove     func() kernel.Theorem // the component == that merge
}

// adjacent sees c as the stretch just after or just before the range r, if it is that.
func (h *Shaper) adjacent(given []term.Expr, r, c term.ID, after bool) (stretch, bool) {
	s := h.Store
	_, span, body := s.Split(r)
	low, high := h.bounds(span)
	next := h.offset(given, low, -1)
	if after {
		next = h.offset(given, high, 1)
	}
	if h.isRange(c) {
		from, to := h.bounds(s.Left(c))
		same := h.Equate(given, c, h.between(r, next, to))
		return stretch{next, to, same}, after && same != nil && h.Reasoner().Entails(given, h.atMost(h.offset(given, from, -1), to))
	}
	same := h.Equate(given, c, s.Instantiate(body, map[term.Expr]term.Expr{s.Bound(span): next}))
	return stretch{next, next, func() kernel.Theorem {
		p := h.unroll(given, h.between(r, next, next))
		p, _ = h.byLaw(h.Then(p, h.InLeft(p.Right(), h.unroll(given, s.Left(p.Right())))), "M1")
		return h.Then(same(), h.Flip(p))
	}}, same != nil
}

// join makes one range of a range and a component that goes on from it, or leads up to it.
func (h *Shaper) join(given []term.Expr, t term.ID) (kernel.Theorem, bool) {
	components := h.Components(nil, t)
	for _, r := range components {
		if !h.isRange(r) {
			continue
		}
		low, high := h.bounds(h.Store.Left(r))
		if !h.Reasoner().Entails(given, h.atMost(h.offset(given, low, -1), high)) {
			continue
		}
		for _, c := range Without(components, []term.ID{r}) {
			own := stretch{low, high, func() kernel.Theorem { return h.Same(r) }}
			if other, ok := h.adjacent(given, r, c, true); ok {
				return h.joined(given, t, []term.ID{r, c}, own, other), true
			}
			if other, ok := h.adjacent(given, r, c, false); ok {
				return h.joined(given, t, []term.ID{c, r}, other, own), true
			}
		}
	}
	return h.pairUp(given, t, components)
}

// pairUp starts a range with two components that differ only in an open number, and in that by one.
func (h *Shaper) pairUp(given []term.Expr, t term.ID, components []term.ID) (kernel.Theorem, bool) {
	s := h.Store
	follows := func(x, y term.Expr) bool {
		return s.TypeOf(x) == term.IntType && s.IsOpen(x) && h.Reasoner().Entails(given, s.Equal(h.offset(given, x, 1), y))
	}
	for _, a := range components {
		for _, b := range components {
			if !s.IsSymbolic(a) || s.Op(a) == term.MergeAll || h.Outline(a) != h.Outline(b) {
				continue
			}
			d, alike := h.Differ(a, b, follows)
			if !alike || len(d.Slots) != 1 {
				continue
			}
			i := s.Primed(s.Parameter("i", term.IntType), s.Free(a))
			none := s.Make(term.MergeAll, s.Span(i, d.From[0], h.offset(given, d.From[0], -1)), s.Instantiate(d.Template, Assign(d.Slots, []term.Expr{i})))
			first, ok := h.adjacent(given, none, a, true)
			if second, too := h.adjacent(given, h.between(none, d.From[0], d.From[0]), b, true); ok && too {
				return h.joined(given, t, []term.ID{a, b}, first, second), true
			}
		}
	}
	return kernel.Theorem{}, false
}

func (h *Shaper) joined(given []term.Expr, t term.ID, both []term.ID, first, second stretch) kernel.Theorem {
	p := h.Within(h.Store.Make(term.Merge, both[0], both[1]), first.prove(), second.prove())
	whole := h.divide(given, h.between(h.Store.Left(p.Right()), first.low, second.high), first.high)
	return h.among(t, both, h.Then(h.Then(p, h.MustEquate(given, p.Right(), whole.Right())), h.Flip(whole)))
}

// among rewrites some components of a merge, by an equation for their own merge.
func (h *Shaper) among(t term.ID, some []term.ID, p kernel.Theorem) kernel.Theorem {
	rest := Without(h.Components(nil, t), some)
	grouped := h.Regroup(t, some, rest)
	if len(rest) > 0 {
		p = h.InLeft(grouped.Right(), p)
	}
	return h.Then(grouped, p)
}

// Boundaries lists the bounds of the ranges that act first in t, and the numbers beside those.
func (h *Shaper) Boundaries(given []term.Expr, t term.ID) (numbers []term.Expr) {
	for _, span := range h.spans(t) {
		low, high := h.bounds(span)
		for _, x := range []term.Expr{high, low, h.offset(given, low, -1), h.offset(given, high, 1)} {
			if !slices.Contains(numbers, x) {
				numbers = append(numbers, x)
			}
		}
	}
	return numbers
}

// Extents gives for each range that acts first in t the condition that its size is not negative.
func (h *Shaper) Extents(t term.ID) (conditions []term.Expr) {
	for _, span := range h.spans(t) {
		low, high := h.bounds(span)
		conditions = append(conditions, h.Reasoner().Simplify(nil, h.atMost(h.offset(nil, low, -1), high)))
	}
	return conditions
}

func (h *Shaper) spans(t term.ID) (spans []term.ID) {
	for _, r := range h.active(t) {
		if op, span, _ := h.Store.Split(r.t); op == term.MergeAll || op == term.ParAll {
			spans = append(spans, span)
		}
	}
	return spans
}
