package rsp

import (
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// To rearrange x + Z_c takes few steps, but as much time as Z_c has summands. So a class does that
// only this many times if it has this many times the summands of x. Then it turns to lemmas.
const rearrangements = 32

// absorber proves x + Z_c == Z_c for sums x of what a class can do.
type absorber struct {
	*Quotient
	unfold   kernel.Theorem            // Z_c == its body
	size     int                       // the number of the body's summands
	spent    int                       // rearrangements for a much shorter x
	absorbed map[move][]kernel.Theorem // s + Z_c == Z_c, for each summand s of the body
	seed     kernel.Theorem            // one of those, so that a part of the body is never empty
}

// move is a summand without its guard.
type move struct{ step, next term.ID }

func (q *Quotient) moveOf(summand term.ID) move {
	m, _ := q.Store.Linear(summand)
	return move{m.Step, m.Next}
}

func (q *Quotient) newAbsorber(unfold kernel.Theorem) *absorber {
	return &absorber{Quotient: q, unfold: unfold, size: len(q.Store.Summands(nil, unfold.Right()))}
}

func (q *Quotient) plus(x, y term.ID) term.ID { return q.Store.Make(term.Choice, x, y) }

func (a *absorber) absorb(x term.ID) kernel.Theorem {
	if a.summands = a.Store.Summands(a.summands[:0], x); a.size > rearrangements*len(a.summands) {
		if a.spent++; a.spent > rearrangements {
			return a.byLemmas(x, a.summands)
		}
	}
	both := a.InRight(a.plus(x, a.unfold.Left()), a.unfold)
	return a.Then(a.Then(both, a.SameSum(both.Right(), a.unfold.Right())), a.Flip(a.unfold))
}

// byLemmas takes out of Z_c only a part p that has the moves of x: x + Z_c == (x + p) + Z_c == p + Z_c.
func (a *absorber) byLemmas(x term.ID, summands []term.ID) kernel.Theorem {
	if a.absorbed == nil {
		a.proveLemmas()
	}
	z, part := a.unfold.Left(), a.seed // part is p + Z_c == Z_c
	p := a.Store.Left(part.Left())
	for _, summand := range summands {
		for _, lemma := range a.absorbed[a.moveOf(summand)] {
			p = a.plus(p, a.Store.Left(lemma.Left()))
			regrouped := a.Law("A2", a.plus(p, z))
			part = a.Then(a.Then(regrouped, a.InRight(regrouped.Right(), lemma)), part)
		}
	}
	whole := a.plus(a.plus(x, p), z)
	widened := a.Then(a.InRight(a.plus(x, z), a.Flip(part)), a.Flip(a.Law("A2", whole)))
	return a.Then(a.Then(widened, a.InLeft(whole, a.SameSum(a.plus(x, p), p))), part)
}

// proveLemmas takes the body apart from its last summand, with a few steps for each.
func (a *absorber) proveLemmas() {
	z, body := a.unfold.Left(), a.unfold.Right()
	a.absorbed = map[move][]kernel.Theorem{}
	var takeApart func(sum term.ID, p kernel.Theorem) // p is sum + Z_c == Z_c
	takeApart = func(sum term.ID, p kernel.Theorem) {
		for a.Store.Op(sum) == term.Choice {
			a.Meter.Tick()
			swapped := a.Then(a.Flip(a.InLeft(p.Left(), a.Law("A1", sum))), p)
			takeApart(a.Store.Right(sum), a.first(swapped))
			sum, p = a.Store.Left(sum), a.first(p)
		}
		a.seed, a.absorbed[a.moveOf(sum)] = p, append(a.absorbed[a.moveOf(sum)], p)
	}
	doubled := a.InRight(a.plus(body, z), a.unfold)
	takeApart(body, a.Then(a.Then(doubled, a.Law("A3", doubled.Right())), a.Flip(a.unfold)))
}

// first gives u + z == z from (u + v) + z == z, since z is u + w for w = v + z, and u + u is u.
func (a *absorber) first(p kernel.Theorem) kernel.Theorem {
	split := a.Then(a.Flip(p), a.Law("A2", p.Left())) // z == u + w
	u, w := a.Store.Left(split.Right()), a.Store.Right(split.Right())
	twice := a.plus(a.plus(u, u), w)
	grouped := a.Then(a.InRight(a.plus(u, p.Right()), split), a.Flip(a.Law("A2", twice)))
	return a.Then(a.Then(grouped, a.InLeft(twice, a.Law("A3", a.plus(u, u)))), a.Flip(split))
}
