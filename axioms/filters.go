package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Stops reports whether the filter surely stops the step.
func (c *Context) Stops(filter, step term.ID) bool { return c.Meets(step, c.stopped(filter)) }

func (c *Context) stopped(filter term.ID) term.ID {
	set, _ := c.store.FilterParts(filter)
	return set
}

func (c *Context) tested(filter, guard term.ID) term.ID {
	if _, state := c.store.FilterParts(filter); state != term.Nil {
		return c.value(state, guard)
	}
	return guard
}

func (c *Context) waiting(state, t term.ID) term.ID {
	offers := c.Outlook(t).Offers
	if offers == term.Nil {
		return term.Nil
	}
	_, mail := c.store.StateParts(state)
	return c.store.Filter(c.listedExcept(offers, func(e term.Event) bool {
		return c.sig.Actions[c.action(e)].Receives == term.NoMailbox || slices.ContainsFunc(mail, func(m term.Event) bool { return c.mayTake(e, m) })
	}), c.withMail(state, nil))
}

func (c *Context) also(filter, other term.ID) term.ID {
	set, state := c.store.FilterParts(filter)
	more, _ := c.store.FilterParts(other)
	return c.store.Filter(c.union(set, more), state)
}

func (c *Context) except(filter, passed term.ID) term.ID {
	set, state := c.store.FilterParts(filter)
	if actions, _ := c.store.SetParts(set); len(actions) > 0 {
		return term.Nil // a set cannot hold an action less some of its events
	}
	if rest := c.listedExcept(set, c.memberOf(passed)); c.disjoint(rest, passed) {
		return c.store.Filter(rest, state)
	}
	return term.Nil
}

func (c *Context) narrow(filter, t term.ID) term.ID {
	o := c.Outlook(t)
	if o == unknown {
		return term.Nil
	}
	set, state := c.store.FilterParts(filter)
	if !o.Guarded {
		state = term.Nil
	}
	var kept []term.Event
	for _, e := range c.listed(o.Offers) {
		if c.store.Contains(set, e) {
			kept = append(kept, e)
		} else if c.mayHold(set, e) {
			kept = append(kept, c.store.Members(set, c.action(e))...)
		}
	}
	return c.store.Filter(c.store.Set(nil, kept), state)
}

// Unpaired gives a filter that may be put on one side of a merge that stands under the given
// filter, where other is the other side. It is Nil if the offers of other are not known.
func (c *Context) Unpaired(filter, other term.ID) term.ID {
	offers := c.Outlook(other).Offers
	if offers == term.Nil {
		return term.Nil
	}
	set, state := c.store.FilterParts(filter)
	timely := c.timely(filter)
	return c.store.Filter(c.listedExcept(set, func(e term.Event) bool { return !timely || c.HasPartnerIn(e, offers) }), state)
}

// timely is false where a race may move a stopped event out of the first step, and so let it pass.
func (c *Context) timely(filter term.ID) bool {
	return c.stopped(filter) == term.NoEvents || !c.sig.HasRaces || c.sig.Theory != term.Lockstep
}
