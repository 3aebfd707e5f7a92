package closed

import (
	"github.com/aptc-prover/aptc/proofs/internal/network"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// hastening gives the search by confluent steps as a rival to the list of states, or nil where it cannot
// help. It stores the proof that it finds.
func (s *search) hastening(proof *kernel.Theorem) network.Rival {
	const mostWork = 1 << 29
	if s.Hasten == nil || s.Flat || s.Theory == term.Lockstep || s.claim.Relation == term.Strong || !s.hides(s.claim.Left) && !s.hides(s.claim.Right) {
		return nil
	}
	return func(work uint64) (settled, promising bool) {
		o, promising := s.Hasten(work)
		*proof = o.Proof
		return o.Proved(), promising && work < mostWork
	}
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
