package proofs

import (
	"math"

	"github.com/aptc-prover/aptc/internal/limit"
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
	sides        [2]kernel.Theorem // each side = the term that stands for it
	compositions []*composition
	networks     [2]*network // nil for a side that is none
}

// lineariseLarge gives a System, and the two equations that lead from the claim's sides into it.
//
// Composing reduced components can beat the whole product by any factor, or lose to it by any, and
// nothing tells which beforehand. So the two take turns, with allowances that double from the one
// given. Composing gets the larger share only while it is seen to shrink things.
func (p *prover) lineariseLarge(claim term.Equation, work uint64) (*normalform.System, [2]kernel.Theorem) {
	s := &search{prover: p, sides: [2]kernel.Theorem{p.Same(claim.Left), p.Same(claim.Right)}}
	for s.findNetworks(claim); s.canCompose(); work = min(2*work, unlimitedWork) {
		switch sys, failure := s.lineariseWithin(work, s.roots()...); {
		case sys != nil:
			return sys, s.sides
		case failure != nil: // the whole product is out of reach
			s.compose(unlimitedWork)
		default:
			s.compose(work)
		}
	}
	sys := s.Linearise(s.roots()...)
	return sys, s.sides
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

func (s *search) roots() []term.ID {
	for i, n := range s.networks {
		if n != nil {
			s.sides[i] = n.proof
		}
	}
	return []term.ID{s.sides[0].Right(), s.sides[1].Right()}
}

func (s *search) findNetworks(claim term.Equation) {
	for i, side := range []term.ID{claim.Left, claim.Right} {
		var n *network
		var ok bool
		if s.attempt(networkWork, func() { n, ok = s.asNetwork(side) }); !ok {
			continue
		}
		s.networks[i] = n
		n.arrange()
		if !s.options.Flat {
			c := newComposition(n, claim.Relation)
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
