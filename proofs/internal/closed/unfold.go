package closed

import (
	"cmp"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const unfoldingWork = 300_000 // in ticks of the meter

// byUnfolding proves an equation whose sides become the same term within a few steps. That needs
// no end to their states.
func (s *search) byUnfolding() (o goal.Outcome) {
	s.Meter.Attempt(unfoldingWork, func() { o.Proof = UnfoldAlike(s.Normalizer, s.claim, s.Head) })
	return o
}

// UnfoldAlike proves an equation whose sides become the same term within a few steps, or gives the
// zero Theorem. The function expand equates a term with a linear sum.
func UnfoldAlike(n *normalform.Normalizer, claim term.Equation, expand func(term.ID) kernel.Theorem) kernel.Theorem {
	const deepest = 6
	afterStep := n.AfterStep(claim.Relation)
	var known [deepest + 1]term.Table[kernel.Theorem]
	var unfold func(t term.ID, depth int) kernel.Theorem
	unfold = func(t term.ID, depth int) kernel.Theorem {
		if depth == 0 {
			return n.Same(t)
		}
		if known[depth].Get(t) == (kernel.Theorem{}) {
			head := expand(t)
			known[depth].Set(t, n.Sorted(n.Then(head, n.MapSteps(head.Right(), func(step, next term.ID) kernel.Theorem {
				if depth == 1 {
					return n.Prefix(step, n.Same(next))
				}
				return afterStep(step, unfold(next, depth-1))
			})), cmp.Compare[term.ID]))
		}
		return known[depth].Get(t)
	}
	for left := range deepest + 1 {
		for right := range deepest + 1 {
			if proof, ok := calc.Meet(n.Calc, unfold(claim.Left, left), unfold(claim.Right, right)); ok {
				return proof
			}
		}
	}
	return kernel.Theorem{}
}
