package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *Context) union(a, b term.ID) term.ID {
	if a == b || b == term.NoEvents {
		return a
	}
	return remembered(c.unions, pair{a, b}, func() term.ID {
		aActions, _ := c.store.SetParts(a)
		bActions, _ := c.store.SetParts(b)
		return c.store.Set(slices.Concat(aActions, bActions), slices.Concat(c.listed(a), c.listed(b)))
	})
}

// subset may miss that a set lists all events of an action one by one.
func (c *Context) subset(a, b term.ID) bool {
	aActions, _ := c.store.SetParts(a)
	bActions, _ := c.store.SetParts(b)
	return !slices.ContainsFunc(aActions, func(action int64) bool { return !slices.Contains(bActions, action) }) &&
		!slices.ContainsFunc(c.listed(a), func(e term.Event) bool { return !c.store.Contains(b, e) })
}

func (c *Context) disjoint(a, b term.ID) bool {
	aActions, _ := c.store.SetParts(a)
	bActions, _ := c.store.SetParts(b)
	return !slices.ContainsFunc(aActions, func(action int64) bool { return slices.Contains(bActions, action) }) &&
		!slices.ContainsFunc(c.listed(a), c.mayBeIn(b)) && !slices.ContainsFunc(c.listed(b), c.mayBeIn(a))
}

// Disjoint reports whether two sets surely share no event.
func (c *Context) Disjoint(a, b term.ID) bool { return c.disjoint(a, b) }

func (c *Context) mayBeIn(set term.ID) func(term.Event) bool {
	return func(e term.Event) bool { return c.store.MayContain(set, e) }
}

// covering gives a set that lists the events, with the whole family for one that is not ground.
func (c *Context) covering(events []term.Event) term.ID {
	events = except(events, term.Event.IsShadow)
	for i, e := range events {
		if !c.store.IsGround(e) {
			events[i] = c.store.Family(c.action(e), term.True)
		}
	}
	return c.store.Set(nil, events)
}

func (c *Context) memberOf(set term.ID) func(term.Event) bool {
	return func(e term.Event) bool { return c.store.Contains(set, e) }
}

// listed gives the events that a set names one by one. The sets that this package computes from
// terms name all their events so.
func (c *Context) listed(set term.ID) []term.Event {
	_, events := c.store.SetParts(set)
	c.Count(len(events))
	return events
}

// listedExcept gives the set of the listed events that are not dropped.
func (c *Context) listedExcept(set term.ID, drop func(term.Event) bool) term.ID {
	return c.store.Set(nil, except(c.listed(set), drop))
}

// HasPartnerIn reports whether e may communicate with an event of the set.
func (c *Context) HasPartnerIn(e term.Event, set term.ID) bool {
	for partner := range c.Partners(e) {
		if c.mayHold(set, partner) {
			return true
		}
	}
	return false
}

// mayHold is MayContain for a set that the laws have computed, and that may list an event outside its sorts.
func (c *Context) mayHold(set term.ID, e term.Event) bool {
	if c.store.Flaw(set) == nil {
		return c.store.MayContain(set, e)
	}
	return slices.ContainsFunc(c.listed(set), func(f term.Event) bool {
		return e == f || c.action(e) == c.action(f) && (!c.store.IsGround(e) || !c.store.IsGround(f))
	}) || c.store.Contains(set, e)
}

// together gives the events of two listed sets and the results of communications between them.
func (c *Context) together(a, b term.ID) term.ID {
	return remembered(c.offerings, pair{a, b}, func() term.ID {
		events := slices.Concat(c.listed(a), c.listed(b))
		for _, e := range c.listed(a) {
			for partner, result := range c.Partners(e) {
				if c.mayHold(b, partner) {
					events = append(events, result)
				}
			}
		}
		return c.store.Set(nil, events)
	})
}

// closed adds to a listed set all that repeated communication among its events can give.
func (c *Context) closed(set term.ID) term.ID {
	for {
		next := c.together(set, set)
		if next == set {
			return set
		}
		set = next
	}
}

// IsExact reports whether a set or a filter surely holds, or surely lacks, each ground event.
func (c *Context) IsExact(set term.ID) bool {
	if !c.store.IsSymbolic(set) {
		return true
	}
	if c.store.Op(set) == term.Filter {
		set, _ = c.store.FilterParts(set)
	}
	return !slices.ContainsFunc(c.listed(set), func(e term.Event) bool {
		condition, _ := c.store.FamilyCondition(e)
		return condition != term.True
	})
}
