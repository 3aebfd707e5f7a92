// Package theta says where conflict elimination is defined. It has no transition rules of its own: it
// stands for the term that its equations lead to, so a model may use it only where they come to an end.
package theta

import (
	"github.com/aptc-prover/aptc/grammar/internal/build"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// mark is a set of facts about a term.
type mark uint8

const (
	conflictFree mark = 1 << iota // no two events that are written in it conflict
	eliminable                    // theta is defined on it
)

// Checker checks the terms of one Builder, and remembers what it has found.
type Checker struct {
	*build.Builder
	marks term.Table[mark]
}

// New returns a Checker that has seen nothing yet.
func New(b *build.Builder) *Checker { return &Checker{Builder: b} }

func (c *Checker) mark(t term.ID, facts mark) { c.marks.Set(t, c.marks.Get(t)|facts) }

// Check aborts unless theta is defined on each of these operands.
func (c *Checker) Check(operands []build.PlacedTerm) {
	for _, operand := range operands {
		if c.marks.Get(operand.ID)&eliminable != 0 {
			continue
		}
		if _, found := c.findConflict(operand.ID); found {
			c.checkEliminable(operand)
		}
	}
}

// CheckWithin is Check for each theta that is written in the roots, and blames the place.
func (c *Checker) CheckWithin(place syntax.Place, roots ...term.ID) {
	var operands []build.PlacedTerm
	seen := map[term.ID]bool{}
	for queue := roots; len(queue) > 0; queue = queue[1:] {
		if op, left, right := c.Store.Split(queue[0]); !op.IsLeaf() && !seen[queue[0]] {
			c.Meter.Tick()
			if seen[queue[0]], queue = true, append(queue, left, right); op == term.Theta {
				operands = append(operands, build.PlacedTerm{ID: right, Place: place})
			}
		}
	}
	c.Check(operands)
}

// checkEliminable follows the laws of theta down through the operand. They stop at any other
// operator, and never end in a recursion, so what lies there must be free of conflicts.
func (c *Checker) checkEliminable(operand build.PlacedTerm) {
	open := map[term.ID]bool{}
	pending := func(t term.ID) bool { return c.marks.Get(t)&(eliminable|conflictFree) == 0 }
	for stack := []term.ID{operand.ID}; len(stack) > 0; {
		c.Meter.Tick()
		t := stack[len(stack)-1]
		op, left, right := c.Store.Split(t)
		switch op {
		case term.Name:
			left, right = term.EpsID, c.Unfold(t)
		case term.Choice, term.Seq, term.Merge, term.Par, term.Comm, term.LeftPar:
		default:
			if !op.IsLeaf() {
				c.requireConflictFree(operand, t, "the operator in")
			}
			left, right = t, t
			c.mark(t, eliminable)
		}
		next := right
		if pending(left) {
			next = left
		}
		open[t] = true
		switch {
		case !pending(next):
			c.mark(t, eliminable)
			delete(open, t)
			stack = stack[:len(stack)-1]
		case open[next]:
			c.requireConflictFree(operand, next, "the recursion in")
		default:
			stack = append(stack, next)
		}
	}
}

func (c *Checker) requireConflictFree(operand build.PlacedTerm, t term.ID, obstacle string) {
	if pair, found := c.findConflict(t); found {
		p := c.Printer()
		limit.Abort(operand.Place.Errorf("theta is not defined over %s %s, where %s conflicts with %s",
			obstacle, c.Brief(t), p.Event(pair[0]), p.Event(pair[1])))
	}
}

// findConflict looks for two conflicting events among those written in t, names followed.
func (c *Checker) findConflict(t term.ID) (pair [2]term.Event, found bool) {
	if c.marks.Get(t)&conflictFree != 0 {
		return pair, false
	}
	var names []term.ID
	conflicts, written := &c.Spec.Conflicts, map[int]term.Event{} // by class
	c.Store.Leaves(t, func(leaf term.ID) term.ID {
		c.Meter.Tick()
		c.Work++
		switch op := c.Store.Op(leaf); {
		case found:
		case c.Store.IsSymbolic(leaf):
			limit.Abort(limit.Reachedf("theta reads the events that are written beneath it, so the data of %s must be known", c.Brief(leaf)))
		case op == term.Name:
			names = append(names, leaf)
			c.Meter.States(len(names))
			return c.Unfold(leaf)
		case op == term.Step:
			for _, e := range c.Store.Events(leaf) {
				if other, conflicting := conflicts.Note(written, c.Store, e); conflicting {
					pair, found = [2]term.Event{other, e}, true
				}
			}
		}
		return term.Nil
	})
	if !found {
		for _, free := range append(names, t) {
			c.mark(free, conflictFree)
		}
	}
	return pair, found
}
