package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the functions that take a merge over a range apart.

func (c *Context) atMost(x, y term.Expr) term.Expr {
	return c.store.Fold(term.Node(term.ExprLessEqual, x, y))
}

func (c *Context) offset(x term.Expr, op term.ExprOp) term.Expr {
	return c.store.Fold(term.Node(op, x, c.store.Int(1)))
}

func (c *Context) inRange(span term.ID, x term.Expr) term.Expr {
	low, high := c.bounds(span)
	return c.store.And(c.atMost(low, x), c.atMost(x, high))
}

// part gives the merge of the instances of t from low to high.
func (c *Context) part(span term.ID, low, high term.Expr, t term.ID) term.ID {
	return c.store.Make(term.MergeAll, c.store.Span(c.store.Bound(span), low, high), t)
}

func (c *Context) divided(span, datum, t term.ID) term.ID {
	s, at := c.store, c.store.Data(datum)
	if s.TypeOf(at) != term.IntType || !c.associative(t, t, t) {
		return term.Nil
	}
	low, high := c.bounds(span)
	fits := s.And(c.atMost(c.offset(low, term.ExprSubtract), at), c.atMost(at, high))
	parts := s.Make(term.Merge, c.part(span, low, at, t), c.part(span, c.offset(at, term.ExprAdd), high, t))
	return s.Make(term.Choice, s.Guarded(fits, parts), s.Guarded(s.Not(fits), s.Make(term.MergeAll, span, t)))
}

// index gives the first of i, i', ... that is not free in the merge.
func (c *Context) index(span, t term.ID) term.Expr {
	return c.store.Primed(c.store.Parameter("i", term.IntType), c.store.Free(c.store.Make(term.MergeAll, span, t)))
}

func (c *Context) singly(span, t term.ID) term.ID {
	s, o := c.store, c.Outlook(t)
	if o.MayEnd || !c.associative(t, t, t) || slices.ContainsFunc(c.listed(o.Offers), func(e term.Event) bool { return c.HasPartnerIn(e, o.Offers) }) {
		return term.Nil
	}
	low, high := c.bounds(span)
	i := c.index(span, t)
	others := s.Make(term.Merge, c.part(span, low, c.offset(i, term.ExprSubtract), t), c.part(span, c.offset(i, term.ExprAdd), high, t))
	return s.Make(term.Sum, s.Binder(i), s.Guarded(c.inRange(span, i), s.Make(term.LeftMerge, c.with(span, i, t), others)))
}

// halts reports whether t cannot end, and each of its first steps holds an event that the filter stops
// and that no first step of an instance can communicate with. The filter must not use the variable.
func (c *Context) halts(filter, t term.ID) bool {
	offers := c.Outlook(t).Offers
	return !c.sig.HasRaces && offers != term.Nil && len(c.store.Free(c.stopped(filter))) == 0 && c.startsWith(t, func(e term.Event) bool {
		return c.store.Contains(c.stopped(filter), e) && !c.HasPartnerIn(e, c.closed(offers))
	})
}
