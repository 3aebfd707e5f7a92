package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the functions for the operator comm, which replaces groups of events by their results.

// resultOf gives the result for each party of the rules.
func (c *Context) resultOf(rules term.ID) map[int]int {
	results := map[int]int{}
	for _, rule := range c.store.CommunicationsParts(rules) {
		c.Count(len(rule.Parties))
		for _, party := range rule.Parties {
			results[int(party)] = int(rule.Result)
		}
	}
	return results
}

// withResults adds to a listed set what each of its events would give in a group.
func (c *Context) withResults(rules, set term.ID) term.ID {
	var events []term.Event
	results := c.resultOf(rules)
	for _, e := range c.listed(set) {
		if result, isParty := results[c.action(e)]; isParty {
			events = append(events, c.called(result, e))
		}
	}
	return c.union(set, c.covering(events))
}

// communicated gives Nil where the values of parameters decide which groups there are, or which
// shadows have vanished before.
func (c *Context) communicated(rules, step term.ID) term.ID {
	settled := c.settled(step)
	if len(settled) != 1 {
		return term.Nil
	}
	var results []term.Event
	rest := settled[0].events
	for _, rule := range c.store.CommunicationsParts(rules) {
		isOther := func(e term.Event) bool { return e.IsShadow() || !slices.Contains(rule.Parties, int64(c.action(e))) }
		parties := except(rest, isOther)
		if _, complete := c.withoutGroup(parties, rule); !complete {
			continue
		}
		classes, known := c.byArguments(parties)
		if !known {
			return term.Nil
		}
		rest = except(rest, func(e term.Event) bool { return !isOther(e) })
		for _, class := range classes {
			result := c.called(int(rule.Result), class[0])
			for left, complete := c.withoutGroup(class, rule); complete; left, complete = c.withoutGroup(class, rule) {
				class, results = left, append(results, result)
			}
			rest = append(rest, class...)
		}
	}
	return c.store.StepOf(slices.Concat(rest, results))
}

// withoutGroup takes away one event for each party of the rule, whatever its arguments.
func (c *Context) withoutGroup(events []term.Event, rule term.Communication) (left []term.Event, complete bool) {
	left = slices.Clone(events)
	for _, party := range rule.Parties {
		c.Count(len(left))
		i := slices.IndexFunc(left, func(e term.Event) bool { return int64(c.action(e)) == party })
		if i < 0 {
			return nil, false
		}
		left = slices.Delete(left, i, i+1)
	}
	return left, true
}

// byArguments sorts events into classes with equal arguments, if those are the same for all values.
func (c *Context) byArguments(events []term.Event) (classes [][]term.Event, known bool) {
	for _, e := range events {
		c.Count(len(classes))
		i := slices.IndexFunc(classes, func(class []term.Event) bool { return c.agree(class[0], e) != term.False })
		switch {
		case i < 0:
			classes = append(classes, []term.Event{e})
		case c.agree(classes[i][0], e) == term.True:
			classes[i] = append(classes[i], e)
		default:
			return nil, false
		}
	}
	return classes, true
}

func (c *Context) agree(e, f term.Event) term.Expr {
	return c.store.AllEqual(c.store.Arguments(e), c.store.Arguments(f))
}

func (c *Context) unchained(rules term.ID) bool {
	results := c.resultOf(rules)
	for _, result := range results {
		if _, isParty := results[result]; isParty {
			return false
		}
	}
	return true
}

// uncommunicated gives the filter that lets a party pass too, unless its result is surely stopped.
func (c *Context) uncommunicated(filter, rules term.ID) term.ID {
	set, state := c.store.FilterParts(filter)
	whole, _ := c.store.SetParts(set)
	results := c.resultOf(rules)
	actions := slices.DeleteFunc(slices.Clone(whole), func(action int64) bool {
		result, isParty := results[int(action)]
		return isParty && !slices.Contains(whole, int64(result))
	})
	events := except(c.listed(set), func(e term.Event) bool {
		result, isParty := results[c.action(e)]
		return isParty && !c.store.Contains(set, c.called(result, e))
	})
	return c.store.Filter(c.store.Set(actions, events), state)
}
