// Package normalform rewrites terms by the laws, and has the kernel prove every result.
//
// All starts from the head normal form, a sum in which each summand begins with a step or
// terminates. Following those steps gives a System of linear equations. Where it has no cycle,
// substituting it back gives the basic term, which is the same for all equivalent terms.
//
// Functions here unwind through limit.Abort on bad input and at limits.
package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/engine/reason"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Shortcuts says when the kernel's derived rule, the expansion theorem, stands in for the laws.
type Shortcuts uint8

const (
	// WhenLong uses the laws until the proof is too long for anyone to read.
	WhenLong Shortcuts = iota
	// Never uses the laws alone.
	Never
	// Always uses the derived rule wherever it applies.
	Always
)

const (
	longProof = 50_000    // steps
	maxDepth  = 1_200_000 // of the rewriter's recursion, so that it stays within Go's stack
)

// Normalizer finds normal forms in one model, and remembers them.
type Normalizer struct {
	*calc.Calc
	*reason.Summands
	// Grew is set once a System has been seen to grow without end.
	Grew bool

	rewriter  *rewrite.Rewriter[kernel.Theorem]
	rules     *rewrite.Index[headRule]
	shortcuts Shortcuts
	summands  []term.ID
}

// New returns a Normalizer that calculates with c.
func New(c *calc.Calc, shortcuts Shortcuts) *Normalizer {
	n := &Normalizer{Calc: c, Summands: reason.ForSummands(c), rules: &headRules()[c.Theory], shortcuts: shortcuts}
	n.rewriter = rewrite.NewRewriter(c.Store, calculus{n})
	return n
}

// Head gives t == its head normal form. A ground term's is a linear sum in which no two summands
// differ only in their guards. Where a sum over data is left, it stands around a summand.
func (n *Normalizer) Head(t term.ID) kernel.Theorem { return n.rewriter.Head(t, 0) }

// calculus lets the rewriter take its steps through the kernel.
type calculus struct{ *Normalizer }

func (c calculus) Result(p kernel.Theorem) term.ID { return p.Right() }

func (c calculus) Needs(t term.ID) (left, right bool) {
	switch op, l, _ := c.Store.Split(t); op {
	case term.Seq:
		return true, c.Store.Op(l) == term.Guard
	case term.Par, term.Comm, term.LeftPar:
		return true, true
	case term.LeftMerge:
		return true, false
	case term.RightMerge, term.Block, term.Hide, term.Run, term.First, term.Moves, term.Ends, term.Rename, term.Allow, term.Communicate, term.Sum:
		return false, true
	default:
		return false, false
	}
}

func (c calculus) Step(t term.ID, depth int) (p kernel.Theorem, outcome rewrite.Outcome) {
	if depth > maxDepth {
		limit.Abort(limit.Reachedf("a term is nested more than %d levels deep", maxDepth))
	}
	op := c.Store.Op(t)
	if c.Store.IsSymbolic(t) && c.mustWait(t) {
		return p, rewrite.Stuck
	}
	if op == term.Name || op == term.Fresh {
		return calc.Must(c.Kernel.RDP(t)), rewrite.Stepped
	}
	c.rules.Find(c.Store, t, func(r headRule) bool {
		if r.expands {
			if p, outcome = c.expand(t, depth); outcome != rewrite.Stuck {
				return true
			}
		}
		if r.when == nil || r.when(c.Normalizer, t) {
			var ok bool
			if p, ok = c.Kernel.Instance(r.law, t, rewrite.Bindings{}); ok && p.Right() != t {
				outcome = rewrite.Stepped
			}
		}
		return outcome != rewrite.Stuck
	})
	if outcome == rewrite.Stuck && c.Store.IsSymbolic(t) {
		if p = c.uncapture(t); p.Right() != t {
			return p, rewrite.Stepped
		}
	}
	switch {
	case outcome != rewrite.Stuck || !isWrapper(op):
		return p, outcome
	case op == term.First && isNotation(c.Store.Op(c.Store.Right(t))):
		// Unfold the operand by one step only, so that the filter can follow it inward.
		if p, outcome = c.Step(c.Store.Right(t), depth+1); outcome != rewrite.Stuck {
			return c.InRight(t, p), rewrite.Stepped
		}
	}
	return c.expand(t, depth)
}

// mustWait reports whether t is to stay as it is until its data is known: because that is an error,
// unless a guard around t fails, or because unfolding t might never end.
func (n *Normalizer) mustWait(t term.ID) bool {
	switch n.Store.Op(t) {
	case term.Name:
		return n.Store.Stuck(t) != nil || n.Kernel.Context().Outlook(t).Offers == term.Nil
	case term.Run:
		return n.Store.Stuck(n.Store.Left(t)) != nil
	default:
		return false
	}
}

// uncapture renames the variable of a sum that could not move out of t, since the rest of t uses it.
func (n *Normalizer) uncapture(t term.ID) kernel.Theorem {
	s := n.Store
	op, left, right := s.Split(t)
	needsLeft, needsRight := calculus{n}.Needs(t)
	captures := func(sum term.ID) bool {
		return s.Op(sum) == term.Sum && slices.Contains(s.Free(t), s.Bound(s.Left(sum)))
	}
	switch {
	case needsLeft && captures(left):
		return n.InLeft(t, n.Apart(left, s.Free(t)))
	case needsRight && op != term.Sum && captures(right):
		return n.InRight(t, n.Apart(right, s.Free(t)))
	default:
		return n.Same(t)
	}
}

func isWrapper(op term.Op) bool { return op == term.Block || op == term.Hide || op == term.First }

// isNotation reports whether the operator only stands for another term.
func isNotation(op term.Op) bool {
	return op == term.Name || op == term.Fresh || op == term.Scope || op == term.New || op == term.Theta || op == term.Unless
}
