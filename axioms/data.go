package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *Context) connect(op term.ExprOp, guards ...term.ID) term.ID {
	node := term.ExprNode{Op: op}
	for i, guard := range guards {
		node.Operands[i] = c.store.GuardExpr(guard)
	}
	return c.store.Guard(c.store.Expr(node))
}

func (c *Context) value(state, guard term.ID) term.ID {
	values, _ := c.store.StateParts(state)
	v, err := c.store.Eval(c.store.GuardExpr(guard), values)
	if err != nil {
		limit.Abort(c.model.Blame(guard, err))
	}
	return certain(v != 0)
}

// received gives the message that e takes, if it takes one.
func (c *Context) received(e term.Event) (message term.Event, receives bool) {
	action, args := c.store.EventParts(e)
	if box := c.sig.Actions[action].Receives; box != term.NoMailbox {
		return c.store.Event(box, args...), true
	}
	return 0, false
}

func (c *Context) after(state, step term.ID) []term.ID {
	values, mail := c.store.StateParts(state)
	mail = slices.Clone(mail)
	var sent, effects []term.Event
	for _, e := range except(c.store.Events(step), term.Event.IsShadow) {
		if message, receives := c.received(e); receives {
			i := slices.Index(mail, message)
			if i < 0 {
				return nil
			}
			mail = slices.Delete(mail, i, i+1)
		}
		index, args := c.store.EventParts(e)
		action := &c.sig.Actions[index]
		if action.Sends != term.NoMailbox {
			sent = append(sent, c.store.Event(action.Sends, args...))
		}
		if action.HasEffect {
			effects = append(effects, e)
		}
	}
	mail = append(mail, sent...)
	var successors []term.ID
	for _, result := range c.outcomes(values, effects) {
		c.Count(len(result) + len(mail))
		successors = append(successors, c.store.State(result, mail))
	}
	return successors
}

// outcomes applies the effects in every order, and gives the distinct results, ascending. Orders
// that reach the same values with the same effects to go are followed once.
func (c *Context) outcomes(values []int64, effects []term.Event) [][]int64 {
	if len(effects) == 0 {
		return [][]int64{values}
	}
	var results [][]int64
	seen := map[term.ID]bool{}
	var follow func(values []int64, pending []term.Event)
	follow = func(values []int64, pending []term.Event) {
		c.meter.Tick()
		key := c.store.State(values, pending)
		if seen[key] {
			return
		}
		seen[key] = true
		if len(pending) == 0 {
			results = append(results, values)
		}
		for i, e := range pending {
			follow(c.model.Effect(e, values), slices.Concat(pending[:i], pending[i+1:]))
		}
	}
	follow(values, effects)
	slices.SortFunc(results, slices.Compare)
	return results
}
