// Package network is stage 1 of a proof for a claim that is too large to linearise as it is written.
// It sees each side as components beneath hide and block (network.go), and may shrink those before
// it puts them together (compose.go).
package network

import (
	"math"

	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Work, in ticks of the meter.
const (
	networkWork   uint64 = 2_000_000
	unlimitedWork uint64 = math.MaxUint64 / 4
)

// rivalShare is how many times the work of the others a Rival gets. It gives up early if it has no hope.
const rivalShare = 16

// search is the hunt for a System that holds both sides of a closed claim, or terms equal to them.
type search struct {
	*canonical.Reducer
	flat         bool
	claim        term.Equation
	compositions []*composition
	networks     [2]*network // nil for a side that is none
}

// Rival tries to settle the claim in another way, with this much work. It reports whether it has, and
// else whether more work might help.
type Rival func(work uint64) (settled, promising bool)

// Linearise gives a System, and the two equations that lead from the claim's sides into it. If flat
// is set, it only regroups the components. It gives nil if the rival, which may be nil, is quicker.
//
// Composing reduced components can beat the whole product by any factor, or lose to it by any, and
// nothing tells which beforehand. So they take turns, with allowances that double from the one
// given. Composing gets the larger share only while it is seen to shrink things. Where it applies,
// the rival waits two rounds, in which most of what it can do is done.
func Linearise(r *canonical.Reducer, claim term.Equation, work uint64, flat bool, rival Rival) (*normalform.System, [2]kernel.Theorem) {
	s := &search{Reducer: r, flat: flat, claim: claim}
	s.findNetworks()
	for round, tooLarge := 0, false; s.canCompose() || rival != nil; round, work = round+1, min(2*work, unlimitedWork) {
		if rival != nil && (round >= 2 || tooLarge || !s.canCompose()) {
			if settled, promising := rival(rivalShare * work); settled {
				return nil, s.sides()
			} else if !promising || s.Grew {
				if rival = nil; !s.canCompose() {
					break
				}
			}
		}
		sys, failure := s.LineariseWithin(work, s.roots()...)
		if tooLarge = failure != nil; sys != nil {
			return sys, s.sides()
		}
		if tooLarge && rival == nil { // the whole product is out of reach
			s.compose(unlimitedWork)
		} else {
			s.compose(work)
		}
	}
	return s.Linearise(s.roots()...), s.sides()
}

// sides equates each side of the claim with the term that now stands for it.
func (s *search) sides() [2]kernel.Theorem {
	sides := [2]kernel.Theorem{s.Same(s.claim.Left), s.Same(s.claim.Right)}
	for i, n := range s.networks {
		if n != nil {
			sides[i] = n.proof
		}
	}
	return sides
}

func (s *search) roots() []term.ID {
	sides := s.sides()
	return []term.ID{sides[0].Right(), sides[1].Right()}
}

func (s *search) findNetworks() {
	for i, side := range []term.ID{s.claim.Left, s.claim.Right} {
		var n *network
		var ok bool
		if s.Meter.Attempt(networkWork, func() { n, ok = asNetwork(s.Reducer, side) }); !ok {
			continue
		}
		s.networks[i] = n
		n.arrange()
		if !s.flat {
			c := newComposition(n, s.claim.Relation)
			c.reduceEach()
			s.compositions = append(s.compositions, c)
		}
	}
}

func (s *search) canCompose() bool {
	for _, c := range s.compositions {
		if _, _, ok := c.nextPair(); ok {
			return true
		}
	}
	return false
}

// compose reduces pairs, for work in proportion to what the whole product was just given.
func (s *search) compose(work uint64) {
	for _, c := range s.compositions {
		for start := s.Meter.Ticks(); ; {
			allowance := work / 4
			if c.shrinks {
				allowance = work * 2
			}
			spent := s.Meter.Ticks() - start
			i, j, ok := c.nextPair()
			if !ok || spent >= allowance {
				break
			}
			if err := s.Meter.TryOptional(allowance-spent, func() { c.reducePair(i, j) }); err != nil {
				c.refuse(i, j) // too many states on its own, or it goes where its partners never let it
			}
		}
	}
}
