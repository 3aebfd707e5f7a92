package calc

import (
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The lemmas in this file regroup a merge by M3 and M4, whose side condition must hold. The
// components of a merge are its operands, and theirs, that are no merges; they count from 0.

func (c *Calc) merge(x, y term.ID) term.ID { return c.Store.Make(term.Merge, x, y) }

// Components appends the components of t.
func (c *Calc) Components(dst []term.ID, t term.ID) []term.ID {
	c.Meter.Tick()
	if op, left, right := c.Store.Split(t); op == term.Merge {
		return c.Components(c.Components(dst, left), right)
	}
	return append(dst, t)
}

func (c *Calc) width(t term.ID) int {
	op, left, right := c.Store.Split(t)
	if op != term.Merge {
		return 1
	}
	if c.widths[t] == 0 {
		c.widths[t] = c.width(left) + c.width(right)
	}
	return c.widths[t]
}

// Replace gives the merge with another term for component i.
func (c *Calc) Replace(t term.ID, i int, with term.ID) term.ID {
	switch op, left, right := c.Store.Split(t); {
	case op != term.Merge:
		return with
	case i < c.width(left):
		return c.merge(c.Replace(left, i, with), right)
	default:
		return c.merge(left, c.Replace(right, i-c.width(left), with))
	}
}

// Pull gives t == component i & the rest, where the rest keeps its order and grouping.
func (c *Calc) Pull(t term.ID, i int) kernel.Theorem {
	_, left, right := c.Store.Split(t)
	if i < c.width(left) {
		if c.width(left) == 1 {
			return c.Same(t)
		}
		p := c.InLeft(t, c.Pull(left, i))
		return c.Then(p, c.Law("M4", p.Right()))
	}
	swapped := c.Law("M3", t)
	p := c.Then(swapped, c.Pull(swapped.Right(), i-c.width(left)))
	if c.width(right) == 1 {
		return p
	}
	return c.Then(p, c.InRight(p.Right(), c.Law("M3", c.Store.Right(p.Right()))))
}

// List gives t == its components, in order and nested to the right.
func (c *Calc) List(t term.ID) kernel.Theorem {
	p := c.Same(t)
	if c.Store.Op(t) != term.Merge {
		return p
	}
	for c.Store.Op(c.Store.Left(p.Right())) == term.Merge {
		p = c.Then(p, c.Law("M4", p.Right()))
	}
	return c.Then(p, c.InRight(p.Right(), c.List(c.Store.Right(p.Right()))))
}

// Balance gives t == its components, in order and grouped as a balanced tree.
func (c *Calc) Balance(t term.ID) kernel.Theorem {
	var build func(components []term.ID) term.ID
	build = func(components []term.ID) term.ID {
		if half := len(components) / 2; half > 0 {
			return c.merge(build(components[:half]), build(components[half:]))
		}
		return components[0]
	}
	return c.Then(c.List(t), c.Flip(c.List(build(c.Components(nil, t)))))
}
