package derive

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// roundCost is the fuel for unfolding many names at once. Unfolding a name that faces a term costs 1.
const roundCost = 16

// pair is two tidy terms that stand at the same site.
type pair struct {
	site
	other term.ID
}

// meet plans at.t = other, or gives nil. Fuel bounds the unfolding of names.
func (s *search) meet(at site, other term.ID, fuel int) *Plan {
	key := pair{at, other}
	if at.t == other {
		return same(other)
	}
	if p := s.met[key]; p != nil || s.tried[key] > fuel {
		return p
	}
	s.Meter.Tick()
	s.tried[key] = fuel + 1
	for _, way := range []func(site, term.ID, int) *Plan{s.byOracle, s.byDescent, s.byNormalForms, s.byUnfolding, s.byExploring} {
		if p := way(at, other, fuel); p != nil {
			s.met[key] = p
			return p
		}
	}
	return nil
}

// meetAfter is meet for the ends of two plans.
func (s *search) meetAfter(left, right *Plan, weak bool, fuel int) *Plan {
	return around(left, s.meet(site{left.right, weak}, right.right, fuel), right)
}

func (s *search) byOracle(at site, other term.ID, _ int) *Plan {
	if s.Oracle == nil {
		return nil
	}
	e := term.Equation{Left: at.t, Right: other}
	if at.weak {
		e.Relation = term.Branching
	}
	if theorem, ok := s.Oracle(e); ok {
		return step(at.t, other, func(*calc.Calc) kernel.Theorem { return theorem })
	}
	return nil
}

func (s *search) byNormalForms(at site, other term.ID, fuel int) *Plan {
	return s.meetAfter(s.normal(at, 0), s.normal(site{other, at.weak}, 0), at.weak, fuel)
}

func (s *search) byDescent(at site, other term.ID, fuel int) *Plan {
	op, left, right := s.Store.Split(at.t)
	otherOp, otherLeft, otherRight := s.Store.Split(other)
	inLeft, inRight := operands(op)
	switch {
	case op != otherOp || op.IsLeaf():
		return nil
	case op == term.Choice:
		return s.byAddends(at, other, fuel)
	case !inLeft && left != otherLeft, !inRight && right != otherRight:
		return nil
	}
	l := s.meet(s.beneath(at, left), otherLeft, fuel)
	if l == nil {
		return nil
	}
	r := s.meet(s.beneath(at, right), otherRight, fuel)
	if r == nil {
		return nil
	}
	return s.within(op, l, r)
}

// byAddends sets aside the addends that two sums share, then those that it can pair off, and
// relates what is left.
func (s *search) byAddends(at site, other term.ID, fuel int) *Plan {
	var plans []*Plan
	left, right := s.addends(at.t), s.addends(other)
	left = slices.DeleteFunc(left, func(t term.ID) bool {
		i, shared := slices.BinarySearch(right, t)
		if shared {
			plans, right = append(plans, same(t)), slices.Delete(right, i, i+1)
		}
		return shared
	})
	if len(plans) == 0 && s.pairsOff {
		left = slices.DeleteFunc(left, func(t term.ID) bool {
			for i, u := range right {
				s.Meter.Tick()
				if p := s.meet(site{t, at.weak}, u, fuel); p != nil {
					plans, right = append(plans, p), slices.Delete(right, i, i+1)
					return true
				}
			}
			return false
		})
	}
	if len(plans) == 0 || (len(left) == 0) != (len(right) == 0) {
		return nil
	}
	if len(left) > 0 {
		rest := s.meet(site{s.Store.Sum(left), at.weak}, s.Store.Sum(right), fuel)
		if rest == nil {
			return nil
		}
		plans = append(plans, rest)
	}
	p := s.sum(plans)
	return rearranged(at.t, p.left).then(p).then(rearranged(p.right, other))
}

// byUnfolding unfolds names on either side or both: those that act first, and then all.
func (s *search) byUnfolding(at site, other term.ID, fuel int) *Plan {
	left, right := same(at.t), same(other)
	if !s.unfolds || fuel == 0 {
		return nil
	}
	if l, r := s.unfolding(at.t), s.unfolding(other); l != nil && r == nil {
		return s.meetAfter(l, right, at.weak, fuel-1)
	} else if l == nil && r != nil {
		return s.meetAfter(left, r, at.weak, fuel-1)
	}
	if fuel < roundCost {
		return nil
	}
	for _, all := range []bool{false, true} {
		l, r := s.unfolded(at.t, all), s.unfolded(other, all)
		for _, sides := range [][2]*Plan{{l, right}, {left, r}, {l, r}} {
			if p := s.meetAfter(sides[0], sides[1], at.weak, fuel-roundCost); p != nil {
				return p
			}
		}
	}
	return nil
}

type unfoldingKey struct {
	t   term.ID
	all bool
}

// unfolded unfolds once each name in t, or unless all is set, each that follows nothing.
func (s *search) unfolded(t term.ID, all bool) *Plan {
	p := s.unfoldings[unfoldingKey{t, all}]
	if p != nil {
		return p
	}
	if p = s.unfolding(t); p == nil {
		p = s.tidyAfter(s.inside(t, func(operand term.ID, isRight bool) *Plan {
			if isRight && !all && s.Store.Op(t) == term.Seq {
				return same(operand)
			}
			return s.unfolded(operand, all)
		}))
	}
	s.unfoldings[unfoldingKey{t, all}] = p
	return p
}
