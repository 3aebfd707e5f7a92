package axioms

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the functions for rename and allow.

// newNames gives the function that takes each action to its name after the renaming.
func (c *Context) newNames(renaming term.ID) func(action int) int {
	to := maps.Collect(c.store.RenamingParts(renaming))
	return func(action int) int {
		if other, renamed := to[action]; renamed {
			return other
		}
		return action
	}
}

// called gives an event, a shadow or a family with another action.
func (c *Context) called(action int, e term.Event) term.Event {
	if condition, isFamily := c.store.FamilyCondition(e); isFamily {
		return c.store.Family(action, condition)
	}
	return c.store.EventOf(action, c.store.Arguments(e)) | (e - e.Real())
}

func (c *Context) renamedEvents(renaming term.ID, events []term.Event) []term.Event {
	name, renamed := c.newNames(renaming), make([]term.Event, len(events))
	for i, e := range events {
		renamed[i] = c.called(name(c.action(e)), e)
	}
	return renamed
}

func (c *Context) composed(outer, inner term.ID) term.ID {
	to, name := maps.Collect(c.store.RenamingParts(outer)), c.newNames(outer)
	for from, between := range c.store.RenamingParts(inner) {
		to[from] = name(between)
	}
	return c.store.Renaming(to)
}

// unrenamed gives the filter that stops the events which the renaming turns into stopped ones.
func (c *Context) unrenamed(filter, renaming term.ID) term.ID {
	set, state := c.store.FilterParts(filter)
	whole, _ := c.store.SetParts(set)
	var actions []int64
	var events []term.Event
	name := c.newNames(renaming)
	c.Count(len(c.sig.Actions))
	for action := range c.sig.Actions {
		if slices.Contains(whole, int64(name(action))) {
			actions = append(actions, int64(action))
		}
		for _, e := range c.store.Members(set, name(action)) {
			events = append(events, c.called(action, e))
		}
	}
	return c.store.Filter(c.store.Set(actions, events), state)
}

func (c *Context) allowed(bags, step term.ID) term.ID {
	v := c.passing(step, term.NoEvents)
	var actions []int64
	for _, e := range v.events { // in ascending order of their actions
		actions = append(actions, int64(c.action(e)))
	}
	if len(actions) > 0 && !c.hasBag(bags, actions) {
		return term.DeltaID
	}
	return c.sumOf([]variant{v})
}

func (c *Context) hasBag(bags term.ID, bag []int64) bool {
	return slices.ContainsFunc(c.store.BagsParts(bags), func(other []int64) bool { return slices.Equal(bag, other) })
}

func (c *Context) common(a, b term.ID) term.ID {
	return c.store.Bags(slices.DeleteFunc(c.store.BagsParts(a), func(bag []int64) bool { return !c.hasBag(b, bag) }))
}

// barred gives the set of the actions that are in none of the bags.
func (c *Context) barred(bags term.ID) term.ID {
	var actions []int64
	used := slices.Concat(c.store.BagsParts(bags)...)
	c.Count(len(c.sig.Actions))
	for action := range int64(len(c.sig.Actions)) {
		if !slices.Contains(used, action) {
			actions = append(actions, action)
		}
	}
	return c.store.Set(actions, nil)
}
