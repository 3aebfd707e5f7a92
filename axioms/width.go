package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// pairwise reports whether every communication of the closed term t is with one other component.
// In interleaving that matters: (s || u) & r & v can communicate with both r and v in one step,
// whereas r & v never moves as a whole. The test is that no step can hold two events with partners.
func (c *Context) pairwise(t term.ID) bool {
	if c.sig.Theory != term.Interleaving {
		return true
	}
	mute := func(e term.Event) bool {
		action, _ := c.store.EventParts(e)
		return len(c.sig.Actions[action].Partners) == 0
	}
	talks := func(t term.ID) bool {
		written := c.alphabet(t).written // Nil if that was first asked before a name in t was defined
		return written == term.Nil || slices.ContainsFunc(c.listed(written), func(e term.Event) bool { return !mute(e) })
	}
	seen := map[term.ID]bool{term.Nil: true}
	for stack := []term.ID{t}; len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if c.meter.Tick(); seen[t] {
			continue
		}
		seen[t] = true
		switch op, left, right := c.store.Split(t); {
		case op == term.Step && len(except(c.store.Events(t), mute)) > 1,
			(op == term.Par || op == term.LeftPar) && talks(left) && talks(right):
			return false
		case op.IsLeaf():
			stack = append(stack, c.Body(t))
		default:
			stack = append(stack, left, right)
		}
	}
	return true
}
