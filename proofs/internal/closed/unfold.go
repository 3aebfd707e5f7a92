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
	s.Meter.Attempt(unfoldingWork, func() { o.Proof = unfoldAlike(s.Normalizer, s.claim) })
	return o
}

func unfoldAlike(n *normalform.Normalizer, claim term.Equation) kernel.Theorem {
	const deepest = 6
	afterStep := n.AfterStep(claim.Relation)
	var known [deepest + 1]term.Table[kernel.Theorem]
	var unfold func(t term.ID, depth int) kernel.Theorem
	unfold = func(t term.ID, depth int) kernel.Theorem {
		if depth == 0 {
			return n.Same(t)
		}
		if known[depth].Get(t) == (kernel.Theorem{}) {
			head := n.Head(t)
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
