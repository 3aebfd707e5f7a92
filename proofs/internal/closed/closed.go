// Package closed decides an equation without variables. For finitely many states it finds a proof
// whenever there is one, unless tau steps mix with guards outside run. Where there is none, it has
// the SOS engine, which knows no law, give a witness.
package closed

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// strategies are tried in this order, until one decides the equation.
var strategies = []func(*search) goal.Outcome{
	(*search).byIdentity,
	(*search).byShortTrace,
	(*search).byShortcut,
	(*search).byCanonicalTerms, // decides, unless a limit cuts it short
	(*search).byUnfolding,
	(*search).byBoundedSearch,
}

// Prover decides the closed equations of one model.
type Prover struct {
	*canonical.Reducer
	Model term.Model
	Flat  bool // linearise each side whole, without reducing its components first
	// Shortcut, unless it is nil, is tried before the states of a large claim are listed.
	Shortcut func() goal.Outcome
	// Hasten, unless it is nil, takes confluent steps at once, and reports whether more work might help.
	Hasten func(work uint64) (_ goal.Outcome, promising bool)
}

// search is the work on one equation.
type search struct {
	Prover
	claim   term.Equation
	small   *normalform.System // of the claim as it is written, or nil if that is large
	stopped error              // the limit that left the states unexplored
}

// Decide gives a proof or a witness, or else aborts with the limit that kept it from both.
func (p Prover) Decide(claim term.Equation) goal.Outcome {
	s := &search{Prover: p, claim: claim}
	s.small, _ = s.LineariseWithin(canonical.SmallWork, claim.Left, claim.Right) // this also shows bad input in x = x
	for _, strategy := range strategies {
		if o := strategy(s); o.Decided() {
			return o
		}
	}
	limit.Abort(s.stopped)
	return goal.Outcome{}
}

func (s *search) byIdentity() (o goal.Outcome) {
	if s.claim.Left == s.claim.Right {
		o.Proof = s.Same(s.claim.Left)
	}
	return o
}

func (s *search) byShortcut() (o goal.Outcome) {
	if s.small == nil && s.Shortcut != nil {
		o.Proof = s.Shortcut().Proof
	}
	return o
}
