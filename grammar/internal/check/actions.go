package check

import (
	"math"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxRelatedEvents bounds the events of a bare action in conflict and order.
const maxRelatedEvents = 100_000

// duty is what an action does under run.
type duty uint8

const (
	assigning duty = iota
	sending
	receiving
)

// use is an action in one duty.
type use struct {
	action int
	duty   duty
}

// matching finds actions that take the same types of argument, or gives nil after an error.
func (c *checker) matching(names ...syntax.Name) []int {
	var actions []int
	for _, name := range names {
		if g := c.lookup(name, string(anAction), anAction); g != nil {
			actions = append(actions, g.index)
		}
	}
	if len(actions) < len(names) {
		return nil
	}
	first := c.Sig.Actions[actions[0]]
	for i, index := range actions {
		other := c.Sig.Actions[index]
		if !slices.EqualFunc(first.Params, other.Params, agree) {
			c.errorf(names[i].Place, "%s takes %s, but %s takes %s; they must take the same",
				other.Name, describeParams(other.Params), first.Name, describeParams(first.Params))
			return nil
		}
	}
	return actions
}

// checkMailboxes gives one mailbox to each connected group of sends and receives. All the sends of
// a group must feed all its receives, or else a message would need to know where it came from.
func (c *checker) checkMailboxes() {
	var uses []use
	joined, neighbours := map[[2]use]bool{}, map[use][]use{}
	for _, d := range c.in.Mailboxes {
		actions := c.matching(d.Send, d.Receive)
		if actions == nil {
			continue
		}
		if actions[0] == actions[1] {
			c.errorf(d.Receive.Place, "%s cannot receive its own messages; declare a second action", d.Receive.Text)
			continue
		}
		send, receive := use{actions[0], sending}, use{actions[1], receiving}
		if !joined[[2]use{send, receive}] {
			joined[[2]use{send, receive}] = true
			neighbours[send], neighbours[receive] = append(neighbours[send], receive), append(neighbours[receive], send)
			c.noteUse(send, d.Send.Place)
			c.noteUse(receive, d.Receive.Place)
			uses = append(uses, send)
		}
	}
	for _, first := range uses {
		if c.Sig.Actions[first.action].Sends == term.NoMailbox {
			c.openMailbox(first, neighbours, joined)
		}
	}
	for _, d := range c.in.Mailboxes {
		if g := c.globals[d.Send.Text]; g != nil && g.role == anAction && c.Sig.Actions[g.index].Sends != term.NoMailbox {
			c.qualify(&c.Sig.Actions[c.Sig.Actions[g.index].Sends], d)
		}
	}
}

// qualify gives a mailbox the order and the bound that one of its pairs declares.
func (c *checker) qualify(mailbox *term.Action, d syntax.Mailbox) {
	if mailbox.Ordered = mailbox.Ordered || d.Ordered; d.Bound == nil {
		return
	}
	switch bound := c.fixed(c.typed(d.Bound, intSort)); {
	case isWrong(bound):
	case bound.General:
		c.errorf(bound.Start, "the bound of a mailbox cannot be general; give its constants values with -D")
	case bound.Number < 1 || bound.Number > math.MaxInt32:
		c.errorf(bound.Start, "a bound is from 1 to %d, and this is %d", math.MaxInt32, bound.Number)
	case mailbox.Capacity != 0 && int64(mailbox.Capacity) != bound.Number:
		c.errorf(bound.Start, "the mailbox of %s already has the bound %d", d.Send.Text, mailbox.Capacity)
	default:
		mailbox.Capacity = int(bound.Number)
	}
}

func (c *checker) noteUse(u use, place syntax.Place) {
	if _, known := c.declares[u]; !known {
		c.declares[u] = place
	}
}

func (c *checker) openMailbox(first use, neighbours map[use][]use, joined map[[2]use]bool) {
	mailbox := first.action
	var sends, receives []use
	for queue := []use{first}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		field, group := &c.Sig.Actions[u.action].Sends, &sends
		if u.duty == receiving {
			field, group = &c.Sig.Actions[u.action].Receives, &receives
		}
		if *field == term.NoMailbox {
			*field, *group = mailbox, append(*group, u)
			queue = append(queue, neighbours[u]...)
		}
	}
	for _, send := range sends {
		c.senders[mailbox] = append(c.senders[mailbox], send.action)
		for _, receive := range receives {
			if !joined[[2]use{send, receive}] {
				c.errorf(c.declares[send], "%s shares a mailbox with %s but does not feed it; add %[1]s <= %[2]s, or use separate actions",
					c.Sig.Actions[send.action].Name, c.Sig.Actions[receive.action].Name)
				return
			}
		}
	}
}

func (c *checker) checkEffects() {
	assigned := map[int]map[int]int{} // by action and variable, a position among its effects
	c.scope.mayReadState = true
	defer func() { c.scope.mayReadState = false }()
	for _, d := range c.in.Effects {
		g := c.lookup(d.Action, string(anAction), anAction)
		if g == nil {
			continue
		}
		action := &c.Sig.Actions[g.index]
		if len(d.Params) > 0 && len(d.Params) != len(action.Params) {
			c.errorf(d.Action.Place, "%s takes %s, but has %d here", action.Name, describeParams(action.Params), len(d.Params))
			continue
		}
		c.distinct(d.Params, "parameter")
		for i, param := range d.Params {
			if hidden := c.data[param.Text]; hidden != nil && hidden.role != aVariable {
				c.remark(param.Place, "%s is a new parameter here, not %s: the effect is for all events of %s",
					param.Text, hidden.role, action.Name)
			}
			c.push(param, &action.Params[i], false)
		}
		if !action.HasEffect {
			action.HasEffect, assigned[g.index] = true, map[int]int{}
		}
		c.Effects[g.index] = c.assignments(c.Effects[g.index], d.Assignments, assigned[g.index])
		c.noteUse(use{g.index, assigning}, d.Action.Place)
		c.scope.popTo(0)
	}
}

func (c *checker) checkRelations() {
	c.relate(&c.Conflicts, c.in.Conflicts, true, true)
	c.relate(&c.Races, c.in.Races, true, false)
	c.relate(&c.Order, c.in.Orders, false, true)
	c.Sig.HasRaces, c.Sig.ConflictFree = len(c.Races.Classes) > 0, len(c.Conflicts.Classes) == 0
	for i := range c.Sig.Actions {
		c.Sig.Actions[i].RaceFree = true
	}
	for _, class := range c.Races.Classes {
		c.Sig.Actions[class.Action].RaceFree = false
	}
	if cycle, place := c.Order.Cycle(); cycle != nil {
		names := lists.Map(cycle, func(k tree.Class) string { return write.Call(&c.Sig, k.Action, k.Args) })
		c.errorf(place, "the order has a cycle: %s", write.Cycle(names, " < "))
	}
}

// relate fills a relation. If it is listed, then Model gives its events one by one.
func (c *checker) relate(r *tree.Relation, pairs []syntax.Pair, symmetric, listed bool) {
	for _, pair := range pairs {
		left, leftOK := c.class(pair.Left, listed && symmetric)
		right, rightOK := c.class(pair.Right, listed)
		if leftOK && rightOK {
			r.Add(left, right, pair.Left.Name.Place)
			if symmetric {
				r.Add(right, left, pair.Left.Name.Place)
			}
		}
	}
}

// class checks an event or a bare action, and reports whether it is right and has any event.
func (c *checker) class(written *syntax.Call, listed bool) (tree.Class, bool) {
	event := c.event(written, true)
	args, ok := c.fixedArguments(event)
	if !ok {
		return tree.Class{}, false
	}
	if slices.ContainsFunc(args, func(x *tree.Expr) bool { return x.Rich }) {
		c.errorf(event.Place, "only numbers, Booleans and named values can single out an event here; write the bare action %s", written.Name.Text)
		return tree.Class{}, false
	}
	count := uint64(1)
	if len(args) == 0 {
		for _, sort := range c.Sig.Actions[event.Index].Params {
			count = min(count*min(c.count(sort, event.Place), maxRelatedEvents+1), maxRelatedEvents+1)
		}
	}
	if listed && count > maxRelatedEvents {
		c.errorf(event.Place, "%s stands for more events than the limit of %d; name the events that are meant",
			written.Name.Text, maxRelatedEvents)
	}
	return tree.Class{Action: event.Index, Args: lists.Map(args, func(x *tree.Expr) int64 { return x.Number })}, count > 0
}
