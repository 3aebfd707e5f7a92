package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the functions for sums, and for the merges over a range.

// mostInstances bounds the values of a sum that is written out.
const mostInstances = 1_000_000

func (c *Context) free(binder, t term.ID) bool {
	return slices.Contains(c.store.Free(t), c.store.Bound(binder))
}

func (c *Context) sortOf(binder term.ID) term.SortID {
	_, sort := c.store.ParameterParts(c.store.Bound(binder))
	return sort
}

func (c *Context) with(binder term.ID, value term.Expr, t term.ID) term.ID {
	c.meter.Tick()
	return c.store.Instantiate(t, map[term.Expr]term.Expr{c.store.Bound(binder): value})
}

func (c *Context) instance(binder, datum, t term.ID) term.ID {
	value := c.store.Data(datum)
	if c.store.TypeOf(value) != c.store.TypeOf(c.store.Bound(binder)) {
		return term.Nil
	}
	return c.store.Guarded(c.store.Within(value, c.sortOf(binder)), c.with(binder, value, t))
}

func (c *Context) instances(binder, t term.ID) term.ID {
	sort := c.store.SortOf(c.sortOf(binder))
	if c.store.Count(sort) > mostInstances {
		return term.Nil
	}
	var summands []term.ID
	for _, value := range c.store.Values(sort) {
		summands = append(summands, c.with(binder, value, t))
	}
	return c.store.Sum(summands)
}

func (c *Context) rebound(binder, other, t term.ID) term.ID {
	if c.sortOf(binder) != c.sortOf(other) || c.free(other, t) {
		return term.Nil
	}
	return c.with(binder, c.store.Bound(other), t)
}

func (c *Context) fixes(binder, datum, guard term.ID) bool {
	return !c.free(binder, datum) && c.store.ExprNode(c.store.GuardExpr(guard)) == term.Node(term.ExprEqual, c.store.Bound(binder), c.store.Data(datum))
}

func (c *Context) bounds(span term.ID) (low, high term.Expr) {
	items := c.store.Items(c.store.Data(span))
	return items[1], items[2]
}

// some gives the condition that the range is not empty.
func (c *Context) some(span term.ID) term.Expr {
	low, high := c.bounds(span)
	return c.atMost(low, high)
}

func (c *Context) shorter(span term.ID) term.ID {
	low, high := c.bounds(span)
	return c.store.Span(c.store.Bound(span), low, c.offset(high, term.ExprSubtract))
}

func (c *Context) last(span, t term.ID) term.ID {
	_, high := c.bounds(span)
	return c.with(span, high, t)
}

// counted gives the range from 1 of the same length, with one parameter for all such ranges.
func (c *Context) counted(span, t term.ID) term.ID {
	s := c.store
	low, high := c.bounds(span)
	if one := s.Int(1); low != one {
		high = s.Fold(term.Node(term.ExprAdd, s.Fold(term.Node(term.ExprSubtract, high, low)), one))
	}
	if counted := s.Span(s.Parameter("copy", term.IntType), s.Int(1), high); !c.free(span, t) && !c.free(counted, t) {
		return counted
	}
	return term.Nil
}
