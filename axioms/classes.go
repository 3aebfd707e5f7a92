package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tells whether a term lies in a term.Class. Each test reads the text, and holds for every
// value that the classes of its variables allow.

// InClass reports whether t is seen to be a process of the class.
func (c *Context) InClass(t term.ID, class term.Class) bool {
	switch class {
	case term.AnyProcess:
		return true
	case term.ActiveProcess:
		return c.active(t)
	case term.PlainProcess:
		return c.solid(t) && c.tame(t)
	default:
		return c.isEvent(t)
	}
}

func (c *Context) isVariableIn(t term.ID, class term.Class) bool {
	return c.store.Op(t) == term.Var && c.store.VarClass(t) >= class
}

func (c *Context) isEvent(t term.ID) bool {
	if c.store.Op(t) == term.Step {
		events := c.store.Events(t)
		return len(events) == 1 && !events[0].IsShadow()
	}
	return c.isVariableIn(t, term.OneEvent)
}

// active reports whether t cannot terminate before a step.
func (c *Context) active(t term.ID) bool {
	if mayEnd := c.Outlook(t).MayEnd; !mayEnd || c.store.IsClosed(t) {
		return !mayEnd
	}
	return remembered(c.actives, t, func() bool {
		c.meter.Tick()
		c.descend()
		defer c.ascend()
		switch op, left, right := c.store.Split(t); op {
		case term.Choice:
			return c.active(left) && c.active(right)
		case term.Seq, term.Merge, term.Par, term.LeftPar:
			return c.active(left) || c.active(right)
		case term.Comm, term.LeftMerge, term.RightMerge:
			return true
		case term.Block, term.Hide, term.Run, term.Rename, term.Allow, term.Communicate:
			return c.active(right)
		default:
			return c.isVariableIn(t, term.ActiveProcess)
		}
	})
}

// solid reports whether t terminates only after a step, and then in every data state and with nothing
// else left to do. That is so if the last thing on each way through its text is a step or delta.
func (c *Context) solid(t term.ID) bool {
	seen := map[term.ID]bool{}
	for stack := []term.ID{t}; len(stack) > 0; {
		t, stack = c.widened(stack[len(stack)-1], true), stack[:len(stack)-1]
		if seen[t] {
			continue
		}
		seen[t] = true
		c.meter.Tick()
		switch op, left, right := c.store.Split(t); {
		case op == term.Step || op == term.Delta || c.isVariableIn(t, term.PlainProcess):
		case op == term.Choice || op.IsParallel():
			stack = append(stack, left, right)
		case op == term.Seq && !c.Creates(left), op == term.Sum,
			op == term.Block, op == term.Hide, op == term.Run, op == term.Rename, op == term.Allow, op == term.Communicate:
			stack = append(stack, right)
		case op == term.Name && c.Body(t) != term.Nil:
			stack = append(stack, c.Body(t))
		default:
			return false
		}
	}
	return true
}

// tame reports whether t never does a shadow, and is pairwise.
func (c *Context) tame(t term.ID) bool {
	if a := c.alphabet(t); a.written != term.Nil {
		return !a.shadows && c.pairwise(t)
	}
	for part := range c.parts(t) {
		switch op := c.store.Op(part); {
		case op == term.Step && slices.ContainsFunc(c.store.Events(part), term.Event.IsShadow),
			op == term.Renaming, op == term.Communications, // which may give partners to the events of a variable
			op == term.Var && !c.isVariableIn(part, term.PlainProcess),
			(op == term.Name || op == term.Fresh || op == term.Hole) && c.Body(part) == term.Nil:
			return false
		}
	}
	return c.pairwise(t)
}

func (c *Context) hasCommunications() bool {
	return slices.ContainsFunc(c.sig.Actions, func(a term.Action) bool { return len(a.Partners) > 0 })
}

// regroups is associative, also for variables and for a model in which nothing communicates.
func (c *Context) regroups(x, y, z term.ID) bool {
	if !c.hasCommunications() {
		return !c.sig.HasRaces || c.sig.Theory != term.Lockstep // where a race puts a step off
	}
	return c.associative(x, y, z) || !c.sig.HasRaces && c.Handshaking() && c.tame(x) && c.tame(y) && c.tame(z)
}

// mute reports whether no first step of t holds an event that has a partner.
func (c *Context) mute(t term.ID) bool {
	talksOnce := func(t term.ID) bool {
		return c.isEvent(t) || c.sig.Theory == term.Interleaving && !c.sig.HasRaces && c.tame(t)
	}
	op, left, right := c.store.Split(t)
	return !c.hasCommunications() || op == term.Comm && c.Handshaking() && talksOnce(left) && talksOnce(right)
}
