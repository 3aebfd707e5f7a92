package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// What an operator makes of a symbolic step may depend on the values of its parameters. The functions
// in this file then give a sum with a guard for each case. A predicate that depends on them gives Nil.

// variant is what is left of a step where a condition holds.
type variant struct {
	when   term.Expr
	events []term.Event
}

// ordered gives the events of a step in an order that is the same in every Store.
func (c *Context) ordered(step term.ID) []term.Event {
	return slices.SortedFunc(slices.Values(c.store.Events(step)), c.store.CompareEvents)
}

// sift gives the variants in which each event is dropped if its condition holds, and kept if not.
func (c *Context) sift(from variant, dropped func(term.Event) term.Expr) []variant {
	variants := []variant{{when: from.when}}
	for _, e := range from.events {
		var next []variant
		for _, v := range variants {
			c.meter.Tick()
			drop := dropped(e)
			if drop != term.True {
				next = append(next, variant{c.store.And(v.when, c.store.Not(drop)), append(slices.Clip(v.events), e)})
			}
			if drop != term.False {
				next = append(next, variant{c.store.And(v.when, drop), v.events})
			}
		}
		variants = next
	}
	return variants
}

// absorbed gives the condition on which e is the shadow of one of the events.
func (c *Context) absorbed(e term.Event, events []term.Event) term.Expr {
	some := term.False
	for _, f := range events {
		if e.IsShadow() && !f.IsShadow() && c.action(e) == c.action(f) {
			some = c.store.Or(some, c.store.AllEqual(c.store.Arguments(f), c.store.Arguments(e)))
		}
	}
	return some
}

// settled gives the variants of a step in which no shadow vanishes any more.
func (c *Context) settled(step term.ID) []variant {
	events := c.ordered(step)
	return c.sift(variant{term.True, events}, func(e term.Event) term.Expr { return c.absorbed(e, events) })
}

func (c *Context) action(e term.Event) int {
	action, _ := c.store.EventParts(e)
	return action
}

func (c *Context) sumOf(variants []variant) term.ID {
	summands := make([]term.ID, len(variants))
	for i, v := range variants {
		summands[i] = c.store.Guarded(v.when, c.store.StepOf(v.events))
	}
	return c.store.Sum(summands)
}

// avoids gives the condition that the step holds no event of the set.
func (c *Context) avoids(step, set term.ID) term.Expr {
	all := term.True
	for _, e := range c.ordered(step) {
		member := c.store.Membership(set, e)
		if member == term.True {
			return term.False
		}
		all = c.store.And(all, c.store.Not(member))
	}
	return all
}

// passing gives the one variant of a step, without shadows, that block lets through.
func (c *Context) passing(step, set term.ID) variant {
	events, when := c.ordered(step), c.avoids(step, set)
	for _, e := range events {
		if !e.IsShadow() {
			continue
		}
		vanishes := c.absorbed(e, events)
		if when = c.store.And(when, vanishes); vanishes == term.False {
			return variant{when: term.False}
		}
	}
	return variant{when, except(events, term.Event.IsShadow)}
}

func (c *Context) hidden(step, set term.ID) term.ID {
	var variants []variant
	for _, v := range c.settled(step) {
		variants = append(variants, c.sift(v, func(e term.Event) term.Expr { return c.store.Membership(set, e) })...)
	}
	return c.sumOf(variants)
}

// isDefinite reports whether Meets, Passes and Without are right about this step and this set.
func (c *Context) isDefinite(step, set term.ID) bool {
	return !c.store.IsSymbolic(step) && !c.store.IsSymbolic(set)
}

func (c *Context) meets(step, set term.ID) term.ID {
	if c.isDefinite(step, set) {
		return certain(c.Meets(step, set))
	}
	return decided(c.store.Not(c.avoids(step, set)))
}

func (c *Context) passes(step, set term.ID) term.ID {
	if c.isDefinite(step, set) {
		return certain(c.Passes(step, set))
	}
	return decided(c.passing(step, set).when)
}

func (c *Context) without(step, set term.ID) term.ID {
	if c.isDefinite(step, set) {
		return c.Without(step, set)
	}
	if result := c.hidden(step, set); c.store.Op(result) == term.Step {
		return result
	}
	return term.Nil
}

// decided is the result of a predicate that holds exactly where the condition does.
func decided(condition term.Expr) term.ID {
	if condition > term.True {
		return term.Nil
	}
	return certain(condition == term.True)
}

// onGround is the result of a predicate that asks the model about events, which must be ground.
func (c *Context) onGround(a, b term.ID, relation func(a, b term.ID) bool) term.ID {
	if !c.isDefinite(a, b) {
		return term.Nil
	}
	return certain(relation(a, b))
}

func (c *Context) single(step term.ID) term.ID {
	if size := len(c.store.Events(step)); size <= 1 || len(c.settled(step)) == 1 {
		return certain(size <= 1)
	}
	return term.Nil
}
