package closed

import (
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// byHastening takes turns with the list of all states, on growing allowances, as long as it looks promising.
func (s *search) byHastening() (o goal.Outcome) {
	const mostWork = 1 << 28
	if s.small != nil || s.Hasten == nil || s.Flat || s.Theory == term.Lockstep || s.claim.Relation == term.Strong ||
		!s.hides(s.claim.Left) && !s.hides(s.claim.Right) {
		return o
	}
	for work, promising := 2*canonical.SmallWork, true; s.small == nil && !s.Grew && work <= mostWork; work *= 4 {
		if o, promising = s.Hasten(work); !promising {
			break
		}
		s.small, _ = s.LineariseWithin(work/8, s.claim.Left, s.claim.Right)
	}
	return goal.Outcome{Proof: o.Proof}
}

// hides reports whether t is a hide, perhaps behind a few names and steps.
func (s *search) hides(t term.ID) bool {
	const deepest = 8
	for range deepest {
		switch op, left, right := s.Store.Split(t); {
		case op == term.Name:
			t = s.Kernel.Context().Body(t)
		case op == term.Seq && s.Store.Op(left) == term.Step:
			t = right
		default:
			return op == term.Hide
		}
	}
	return false
}
