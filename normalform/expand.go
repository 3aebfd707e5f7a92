package normalform

import (
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// expand takes t, a merge or a wrapper, to head normal form by the kernel's derived rule. Where
// that is not wanted or does not apply, the laws go on from the operands' forms found here.
func (n *Normalizer) expand(t term.ID, depth int) (kernel.Theorem, rewrite.Outcome) {
	if n.shortcuts == Never || n.shortcuts == WhenLong && n.Kernel.Steps() < longProof {
		return kernel.Theorem{}, rewrite.Stuck
	}
	var (
		p   kernel.Theorem
		err error
	)
	if x, y, ok := n.sides(t); ok {
		p, err = n.Kernel.Expand(t, n.rewriter.Head(x, depth), n.rewriter.Head(y, depth))
	} else if n.Store.Op(t) == term.Merge || n.Store.Op(t) == term.First && n.Store.Op(n.Store.Right(t)) == term.Merge {
		return p, rewrite.Stuck
	} else {
		p, err = n.Kernel.Expand(t, n.rewriter.Head(n.Store.Right(t), depth))
	}
	if err != nil {
		return p, rewrite.Stuck
	}
	return p, rewrite.Finished
}

// sides gives the two terms whose head normal forms let t be expanded in one step, if t is a merge
// beneath one filter, or beneath blocks and hides that need none.
func (n *Normalizer) sides(t term.ID) (x, y term.ID, ok bool) {
	s, context := n.Store, n.Kernel.Context()
	var filter term.ID
	blocked := false
	if s.Op(t) == term.First {
		filter, t = s.Left(t), s.Right(t)
	}
	for ; filter == term.Nil && (s.Op(t) == term.Block || s.Op(t) == term.Hide); t = s.Right(t) {
		blocked = blocked || s.Op(t) == term.Block
	}
	op, x, y := s.Split(t)
	if op != term.Merge || s.Signature().HasRaces || blocked && n.multipliesOut(t, false) {
		return x, y, false
	}
	if filter == term.Nil {
		return x, y, true
	}
	xFilter, yFilter := context.Unpaired(filter, y), context.Unpaired(filter, x)
	if xFilter == term.Nil || yFilter == term.Nil {
		return x, y, false
	}
	return s.Make(term.First, xFilter, x), s.Make(term.First, yFilter, y), true
}
