package proofs

import (
	"math"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Work, in ticks of the meter. Ticks are the same on every run, and so are the choices made by them.
const (
	smallWork     uint64 = 200_000 // a claim that needs no more is proved as it is written
	networkWork   uint64 = 2_000_000
	unlimitedWork uint64 = math.MaxUint64 / 4
)

// search is the hunt for a System that holds both sides of a closed claim, or terms equal to them.
type search struct {
	*prover
	claim        term.Equation
	compositions []*composition
	networks     [2]*network // nil for a side that is none
}

// lineariseLarge gives a System, and the two equations that lead from the claim's sides into it.
//
// Composing reduced components can beat the whole product by any factor, or lose to it by any, and
// nothing tells which beforehand. So the two take turns, with allowances that double from the one
// given. Composing gets the larger share only while it is seen to shrink things.
func (p *prover) lineariseLarge(claim term.Equation, work uint64) (*normalform.System, [2]kernel.Theorem) {
	s := &search{prover: p, claim: claim}
	for s.findNetworks(); s.canCompose(); work = min(2*work, unlimitedWork) {
		switch sys, failure := s.lineariseWithin(work, s.roots()...); {
		case sys != nil:
			return sys, s.sides()
		case failure != nil: // the whole product is out of reach
			s.compose(unlimitedWork)
		default:
			s.compose(work)
		}
	}
	return s.Linearise(s.roots()...), s.sides()
}

// lineariseWithin gives nil if that takes more work, or with the limit that stopped it.
func (p *prover) lineariseWithin(work uint64, roots ...term.ID) (sys *normalform.System, failure error) {
	failure = limit.Try(func() { p.Meter.Within(work, func() { sys = p.Linearise(roots...) }) })
	if failure != nil && !limit.IsReached(failure) {
		limit.Abort(failure)
	}
	p.Meter.Poll()
	return sys, failure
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
		if s.attempt(networkWork, func() { n, ok = s.asNetwork(side) }); !ok {
			continue
		}
		s.networks[i] = n
		n.arrange()
		if !s.options.Flat {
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
			if err := s.tryOptional(allowance-spent, func() { c.reducePair(i, j) }); err != nil {
				c.refuse(i, j) // too many states on its own, or it goes where its partners never let it
			}
		}
	}
}
