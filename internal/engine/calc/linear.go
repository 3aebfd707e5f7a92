package calc

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The lemmas in this file write "a . x" as Store.Join does: where x is eps, it is just a.

func (c *Calc) seq(x, y term.ID) term.ID { return c.Store.Make(term.Seq, x, y) }

// Prefix gives step . x = step . y from x = y.
func (c *Calc) Prefix(step term.ID, p kernel.Theorem) kernel.Theorem {
	if p.Left() == p.Right() {
		return c.Same(c.Store.Join(term.Summand{Step: step, Next: p.Left()}))
	}
	q := c.InRight(c.seq(step, p.Left()), p)
	if p.Left() == term.EpsID {
		q = c.Then(c.Flip(c.Law("A9", q.Left())), q)
	}
	if p.Right() == term.EpsID {
		q = c.Then(q, c.Law("A9", q.Right()))
	}
	return q
}

// SkipTau gives step . tau . x = step . x, by A5 and B1.
func (c *Calc) SkipTau(step, x term.ID) kernel.Theorem {
	b1 := c.Law("B1", c.seq(step, term.TauID))
	if x == term.EpsID {
		return b1
	}
	grouped := c.seq(b1.Left(), x)
	return c.Then(c.Flip(c.Law("A5", grouped)), c.InLeft(grouped, b1))
}

// Inert holds what B2 needs to know of a sum tau . y + x, where y can do all that x can.
type Inert struct {
	target term.ID        // y
	open   kernel.Theorem // the sum == tau . (x + y) + x; unset if there is no x
	close  kernel.Theorem // x + y == y
}

// NewInert prepares to drop the tau of a sum whose summands are tau . y and others. Absorb must
// give x + y == y for the sum x of those others.
func (c *Calc) NewInert(sum, y term.ID, absorb func(x term.ID) kernel.Theorem) Inert {
	silent := c.Store.Join(term.Summand{Step: term.TauID, Next: y})
	if sum == silent {
		return Inert{target: y}
	}
	x := c.Store.Sum(slices.DeleteFunc(c.Store.Summands(nil, sum), func(t term.ID) bool { return t == silent }))
	split, absorbed := c.Store.Make(term.Choice, silent, x), absorb(x)
	open := c.Then(c.Rearrange(sum, split), c.InLeft(split, c.Prefix(term.TauID, c.Flip(absorbed))))
	return Inert{y, open, absorbed}
}

// DropInert gives step . (tau . y + x) = step . y.
func (c *Calc) DropInert(step term.ID, in Inert) kernel.Theorem {
	if in.open == (kernel.Theorem{}) {
		return c.SkipTau(step, in.target)
	}
	opened := c.Prefix(step, in.open)
	return c.Then(c.Then(opened, c.Law("B2", opened.Right())), c.Prefix(step, in.close))
}

// MapSum rewrites each operand of a sum that is nested to the left.
func (c *Calc) MapSum(sum term.ID, rewrite func(summand term.ID) kernel.Theorem) kernel.Theorem {
	var buffer [32]term.ID
	spine := buffer[:0]
	for ; c.Store.Op(sum) == term.Choice; sum = c.Store.Left(sum) {
		spine = append(spine, sum)
	}
	p := rewrite(sum)
	for _, partial := range slices.Backward(spine) {
		p = c.Within(partial, p, rewrite(c.Store.Right(partial)))
	}
	return p
}

// MapSteps rewrites each summand step . next of a linear sum, beneath its guard if it has one.
func (c *Calc) MapSteps(sum term.ID, rewrite func(step, next term.ID) kernel.Theorem) kernel.Theorem {
	return c.MapSum(sum, func(t term.ID) kernel.Theorem {
		switch m, _ := c.Store.Linear(t); {
		case m.Step == term.Nil:
			return c.Same(t)
		case m.Guard != term.Nil:
			return c.InRight(t, rewrite(m.Step, m.Next))
		default:
			return rewrite(m.Step, m.Next)
		}
	})
}

// StepLemma proves step . next equal to something, for MapSteps.
type StepLemma func(step, next term.ID) kernel.Theorem

// Shared returns a StepLemma that proves each case only once.
func Shared(prove StepLemma) StepLemma {
	proved := map[uint64]kernel.Theorem{}
	return func(step, next term.ID) kernel.Theorem {
		key := uint64(step)<<32 | uint64(next)
		p, ok := proved[key]
		if !ok {
			p = prove(step, next)
			proved[key] = p
		}
		return p
	}
}

// SumOfSet gives the same sum for the same set of summands. It reorders them.
func SumOfSet(s *term.Store, summands []term.ID) term.ID {
	slices.Sort(summands)
	return s.Sum(slices.Compact(summands))
}
