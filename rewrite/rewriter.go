package rewrite

import "github.com/aptc-prover/aptc/rewrite/term"

// Calculus gives a Rewriter its steps, and evidence of type P that one term rewrites to another.
type Calculus[P any] interface {
	// Result gives the term that p ends in.
	Result(p P) term.ID
	// Same is the evidence for no step at all.
	Same(t term.ID) P
	// Then is p followed by q.
	Then(p, q P) P
	// Within rewrites the operands of t.
	Within(t term.ID, left, right P) P
	// Step rewrites t at its root, if it can. Depth says how deep the Rewriter has recursed.
	Step(t term.ID, depth int) (P, Outcome)
	// Needs says which operands of t must be in head normal form before t can take a step.
	Needs(t term.ID) (left, right bool)
	// Tidy goes on from p, which ends in a sum of normal summands, to remove the idle ones.
	Tidy(p P) P
}

// Outcome says what a Step did.
type Outcome uint8

const (
	// Stuck is for a term that takes no step at its root.
	Stuck Outcome = iota
	// Stepped is for a result that may take more.
	Stepped
	// Finished is for a result that is a sum of normal summands.
	Finished
)

// Rewriter brings terms to head normal form, outermost step first. It rewrites an operand only
// when the root is stuck, and any term only once.
type Rewriter[P any] struct {
	store    *term.Store
	calculus Calculus[P]
	memo     term.Table[term.ID] // an index into evidence, shifted, with tidied in the low bit
	evidence term.Table[P]       // by index, from 1
	count    term.ID
}

const tidied = 1

// NewRewriter returns a Rewriter that has rewritten nothing yet.
func NewRewriter[P any](s *term.Store, c Calculus[P]) *Rewriter[P] {
	return &Rewriter[P]{store: s, calculus: c}
}

// Head rewrites t to a tidy sum of summands that take no step. Depth is 0, or that of the Step
// that calls it.
func (r *Rewriter[P]) Head(t term.ID, depth int) P {
	if entry := r.memo.Get(t); entry&tidied != 0 {
		return r.evidence.Get(entry >> 1)
	}
	p := r.calculus.Tidy(r.expand(t, depth+1))
	entry := r.memo.Get(t)
	r.evidence.Set(entry>>1, p)
	r.memo.Set(t, entry|tidied)
	return p
}

// expand leaves sums untidy: tidying each partial sum of a long one would take quadratic time.
func (r *Rewriter[P]) expand(t term.ID, depth int) P {
	if entry := r.memo.Get(t); entry != 0 {
		return r.evidence.Get(entry >> 1)
	}
	p, outcome := r.calculus.Step(t, depth)
	if outcome == Stuck {
		p = r.operands(t, depth)
		if r.calculus.Result(p) != t && r.store.Op(t) != term.Choice {
			outcome = Stepped
		}
	}
	if outcome == Stepped {
		p = r.calculus.Then(p, r.expand(r.calculus.Result(p), depth+1))
	}
	r.count++
	r.memo.Set(t, r.count<<1)
	r.evidence.Set(r.count, p)
	return p
}

func (r *Rewriter[P]) operands(t term.ID, depth int) P {
	op, left, right := r.store.Split(t)
	switch {
	case op.IsLeaf():
		return r.calculus.Same(t)
	case op == term.Choice:
		return r.calculus.Within(t, r.expand(left, depth+1), r.expand(right, depth+1))
	}
	needsLeft, needsRight := r.calculus.Needs(t)
	return r.calculus.Within(t, r.headIf(needsLeft, left, depth), r.headIf(needsRight, right, depth))
}

func (r *Rewriter[P]) headIf(needed bool, t term.ID, depth int) P {
	if needed {
		return r.Head(t, depth+1)
	}
	return r.calculus.Same(t)
}
