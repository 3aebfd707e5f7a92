package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file says what a step does to a data state.

// successor is a data state after a step, where a condition holds.
type successor struct {
	when  term.Expr
	state term.ID
}

// after gives the sum of the successors, unless they depend on a condition.
func (c *Context) after(state, step term.ID) term.ID {
	var states []term.ID
	for _, next := range c.successors(state, step) {
		if states = append(states, next.state); next.when != term.True {
			return term.Nil
		}
	}
	return c.store.Sum(states)
}

func (c *Context) running(state, step, rest term.ID) term.ID {
	var summands []term.ID
	for _, next := range c.successors(state, step) {
		summands = append(summands, c.store.Guarded(next.when, c.store.Make(term.Seq, step, c.store.Make(term.Run, next.state, rest))))
	}
	return c.store.Sum(summands)
}

func (c *Context) successors(state, step term.ID) (all []successor) {
	var receives, sent, effects []term.Event
	events := c.store.Events(step)
	if c.store.IsSymbolic(step) || c.store.IsSymbolic(state) || c.hasQueues {
		events = c.ordered(step)
	}
	for _, e := range except(events, term.Event.IsShadow) {
		action := &c.sig.Actions[c.action(e)]
		if action.Receives != term.NoMailbox {
			receives = append(receives, e)
		}
		if action.Sends != term.NoMailbox {
			sent = append(sent, c.message(action.Sends, e))
		}
		if action.HasEffect {
			effects = append(effects, e)
		}
	}
	_, mail := c.store.StateParts(state)
	for _, left := range c.take(variant{term.True, mail}, receives) {
		for _, arrived := range c.arrivals(sent) {
			if mail := slices.Concat(left.events, arrived); c.hasRoom(mail) {
				for _, next := range c.outcomes(state, effects, mail) {
					all = append(all, successor{left.when, next})
				}
			}
		}
	}
	return all
}

func (c *Context) message(mailbox int, e term.Event) term.Event {
	if _, args := c.store.EventParts(e); c.store.IsGround(e) {
		return c.store.Event(mailbox, args...)
	}
	return c.store.MessageOf(mailbox, c.store.Arguments(e))
}

// takes gives the condition on which an event takes this message.
func (c *Context) takes(e, message term.Event) term.Expr {
	switch mailbox := c.sig.Actions[c.action(e)].Receives; {
	case mailbox != c.action(message):
		return term.False
	case c.store.IsGround(e) && c.store.IsGround(message) && c.message(mailbox, e) != message:
		return term.False
	default:
		return c.store.AllEqual(c.store.Arguments(e), c.store.Arguments(message))
	}
}

// mayTake also serves for a family.
func (c *Context) mayTake(e, message term.Event) bool {
	if _, isFamily := c.store.FamilyCondition(e); isFamily {
		return c.sig.Actions[c.action(e)].Receives == c.action(message)
	}
	return c.takes(e, message) != term.False
}

// take gives the mail that may be left when each of the events has taken a message. Those for an
// ordered mailbox take its oldest messages, in any order.
func (c *Context) take(mail variant, receives []term.Event) (left []variant) {
	if len(receives) == 0 {
		return []variant{mail}
	}
	c.meter.Tick()
	mailbox := c.sig.Actions[c.action(receives[0])].Receives
	candidates := except(mail.events, func(m term.Event) bool { return c.action(m) != mailbox })
	if c.sig.Actions[mailbox].Ordered {
		takers := except(receives, func(e term.Event) bool { return c.sig.Actions[c.action(e)].Receives != mailbox })
		candidates = candidates[:min(len(candidates), len(takers))]
	}
	candidates = except(candidates, func(m term.Event) bool { return c.takes(receives[0], m) == term.False })
	slices.SortFunc(candidates, c.store.CompareEvents)
	for _, m := range slices.Compact(candidates) {
		i := slices.Index(mail.events, m)
		rest := variant{c.store.And(mail.when, c.takes(receives[0], m)), slices.Concat(mail.events[:i], mail.events[i+1:])}
		left = append(left, c.take(rest, receives[1:])...)
	}
	return left
}

// arrivals gives the orders in which messages may arrive, as far as ordered mailboxes tell them apart.
func (c *Context) arrivals(sent []term.Event) (orders [][]term.Event) {
	first := slices.IndexFunc(sent, func(m term.Event) bool { return c.sig.Actions[c.action(m)].Ordered })
	if first < 0 {
		return [][]term.Event{sent}
	}
	for i, m := range sent {
		if c.meter.Tick(); c.action(m) == c.action(sent[first]) && slices.Index(sent, m) == i {
			for _, rest := range c.arrivals(slices.Concat(sent[:i], sent[i+1:])) {
				orders = append(orders, append([]term.Event{m}, rest...))
			}
		}
	}
	return orders
}

func (c *Context) hasRoom(mail []term.Event) bool {
	return !slices.ContainsFunc(mail, func(m term.Event) bool {
		capacity := c.sig.Actions[c.action(m)].Capacity
		return capacity > 0 && len(except(mail, func(other term.Event) bool { return c.action(other) != c.action(m) })) > capacity
	})
}

// outcomes applies the effects in every order, and gives the distinct states with this mail,
// ascending. Orders that reach the same values with the same effects to go are followed once.
func (c *Context) outcomes(state term.ID, effects, mail []term.Event) (states []term.ID) {
	if c.Count(len(c.sig.Variables) + len(mail)); len(effects) == 0 {
		return []term.ID{c.withMail(state, mail)}
	}
	seen := map[pair]bool{}
	var follow func(state term.ID, pending []term.Event)
	follow = func(state term.ID, pending []term.Event) {
		c.Count(len(c.sig.Variables) + len(mail))
		if key := (pair{state, c.store.Step(pending...)}); !seen[key] {
			if seen[key] = true; len(pending) == 0 {
				states = append(states, state)
			}
			for i, e := range pending {
				follow(c.effect(e, state, mail), slices.Concat(pending[:i], pending[i+1:]))
			}
		}
	}
	follow(c.withMail(state, mail), effects)
	slices.SortFunc(states, func(a, b term.ID) int {
		return slices.CompareFunc(c.store.StateValues(a), c.store.StateValues(b), c.store.Compare)
	})
	return states
}

// groundValues gives those of the variables, if they are all ground.
func (c *Context) groundValues(state term.ID) ([]int64, bool) {
	values, _ := c.store.StateParts(state)
	return values, len(values) == len(c.sig.Variables)
}

func (c *Context) withMail(state term.ID, mail []term.Event) term.ID {
	if values, ok := c.groundValues(state); ok {
		return c.store.State(values, mail)
	}
	return c.store.StateOf(c.store.StateValues(state), mail)
}

func (c *Context) effect(e term.Event, state term.ID, mail []term.Event) term.ID {
	if values, ok := c.groundValues(state); ok && c.store.IsGround(e) && len(c.sig.Constants) == 0 {
		return c.store.State(c.model.Effect(e, values), mail)
	}
	model, ok := c.model.(term.SymbolicModel)
	if !ok {
		limit.Abort(limit.Reachedf("the model cannot apply an effect to unknown data"))
	}
	before, values := c.store.StateValues(state), slices.Clone(model.Assignments(c.action(e), c.store.Arguments(e)))
	for i, x := range values {
		values[i] = c.store.ValueIn(x, before)
	}
	return c.store.StateOf(values, mail)
}
