package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the side conditions on which it does not matter which copy of a component moves.

// solitary reports whether the instances are all the same, and none can end or talk to another.
func (c *Context) solitary(span, t term.ID) bool {
	return !c.free(span, t) && !c.Outlook(t).MayEnd && c.associative(t, t, t) && c.private(c.Alphabet(t), t, t)
}

// spare reports whether each component of y, or each copy in it, waits for mail, and x has a copy of
// it for each message that it could take now. The copies in x can then take every step in its stead.
func (c *Context) spare(state, x, y term.ID) bool {
	if c.Outlook(x).MayEnd || !c.associative(x, y, y) {
		return false
	}
	own := c.components(nil, x)
	return !slices.ContainsFunc(c.components(nil, y), func(idle term.ID) bool {
		if op, span, body := c.store.Split(idle); op == term.MergeAll && !c.free(span, body) {
			idle = body
		}
		wanted, waits := c.Awaited(state, idle)
		return !waits || wanted > len(slices.DeleteFunc(slices.Clone(own), func(t term.ID) bool { return t != idle }))
	})
}

func (c *Context) components(list []term.ID, t term.ID) []term.ID {
	c.meter.Tick()
	c.descend()
	defer c.ascend()
	if op, left, right := c.store.Split(t); op == term.Merge {
		return c.components(c.components(list, left), right)
	}
	return append(list, t)
}

// Awaited counts the messages of a data state that a first step of t may take. It reports whether t
// is written so that it cannot end, and each of its first steps takes a message.
func (c *Context) Awaited(state, t term.ID) (messages int, waits bool) {
	if !c.startsWith(t, func(e term.Event) bool { // a communication would make the event take no mail
		action := &c.sig.Actions[c.action(e)]
		return !e.IsShadow() && action.Receives != term.NoMailbox && len(action.Partners) == 0
	}) {
		return 0, false
	}
	_, mail := c.store.StateParts(state)
	offers := c.listed(c.Outlook(t).Offers)
	return len(except(mail, func(message term.Event) bool {
		return !slices.ContainsFunc(offers, func(e term.Event) bool { return c.mayTake(e, message) })
	})), true
}

// startsWith reports whether t is written so that it cannot end, and each of its first steps holds an
// event that passes the test.
func (c *Context) startsWith(t term.ID, test func(term.Event) bool) bool {
	c.meter.Tick()
	c.descend()
	defer c.ascend()
	switch op, left, right := c.store.Split(t); {
	case c.Outlook(t) == unknown:
		return false
	case op == term.Step:
		return slices.ContainsFunc(c.store.Events(t), test)
	case op == term.Name:
		return c.startsWith(c.Body(t), test)
	case op == term.Choice:
		return c.startsWith(left, test) && c.startsWith(right, test)
	case op == term.Sum, op == term.Seq && c.store.Op(left) == term.Guard:
		return c.startsWith(right, test)
	default:
		return op == term.Delta || op == term.Seq && c.startsWith(left, test)
	}
}
