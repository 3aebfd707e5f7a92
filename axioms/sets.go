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
		!slices.ContainsFunc(c.listed(a), c.memberOf(b)) && !slices.ContainsFunc(c.listed(b), c.memberOf(a))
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

// HasPartnerIn reports whether e communicates with an event of the set.
func (c *Context) HasPartnerIn(e term.Event, set term.ID) bool {
	for partner := range c.Partners(e) {
		if c.store.Contains(set, partner) {
			return true
		}
	}
	return false
}

// together gives the events of two listed sets and the results of communications between them.
func (c *Context) together(a, b term.ID) term.ID {
	return remembered(c.offerings, pair{a, b}, func() term.ID {
		events := slices.Concat(c.listed(a), c.listed(b))
		for _, e := range c.listed(a) {
			for partner, result := range c.Partners(e) {
				if c.store.Contains(b, partner) {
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
