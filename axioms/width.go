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
	renames := c.alphabet(t).renames
	mute := func(e term.Event) bool { return !renames && len(c.sig.Actions[c.action(e)].Partners) == 0 }
	talks := func(t term.ID) bool {
		written := c.alphabet(t).written // Nil if that was first asked before a name in t was defined
		return written == term.Nil || slices.ContainsFunc(c.listed(written), func(e term.Event) bool { return !mute(e) })
	}
	for part := range c.parts(t) {
		switch op, left, right := c.store.Split(part); {
		case op == term.Step && len(except(c.store.Events(part), mute)) > 1,
			(op == term.Par || op == term.LeftPar) && talks(left) && talks(right), op == term.ParAll && talks(right):
			return false
		}
	}
	return true
}

// singular reports whether, in interleaving, each step of t has one event at most, and the bags allow
// each of their actions on its own.
func (c *Context) singular(bags, t term.ID) bool {
	needsCompany := func(action int64) bool { return !c.hasBag(bags, []int64{action}) }
	if a := c.alphabet(t); a.written == term.Nil || a.shadows || slices.ContainsFunc(slices.Concat(c.store.BagsParts(bags)...), needsCompany) {
		return false
	}
	for part := range c.parts(t) {
		if op := c.store.Op(part); op == term.Step && len(c.store.Events(part)) > 1 || op == term.Par || op == term.LeftPar || op == term.ParAll {
			return false
		}
	}
	return true
}
