package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file follows one path of hidden steps instead of all, in a weak pair. After each step it looks
// for a lemma or a node. Where the components are a range, a path works on its last value, and comes
// back to the node with a shorter range.

// mostSupplies bounds how often one path starts on a new value of a range.
const mostSupplies = 3

// progress is how far a path has come.
type progress struct {
	supplies int
	states   []term.ID // those that it has left
}

func (s *search) hurry(p pair, far progress) *plan {
	for side, t := range p.sides {
		if slices.Contains(far.states, t) { // a cycle of hidden steps is left to CFAR
			continue
		}
		if step, ok := s.Hasten(p.given, t); ok {
			return s.afterHastening(p, side, step, far)
		}
	}
	if s.extrapolates && far.supplies < mostSupplies {
		return s.byNewNode(p)
	}
	stable := true
	for side, t := range p.sides {
		for _, start := range s.Starts(p.given, t) {
			if stable = false; far.supplies > 0 {
				if found := s.afterStarting(p, side, start.Needs, start.Step, progress{far.supplies - 1, far.states}); found != nil {
					return found
				}
			}
		}
	}
	switch {
	case !stable:
		s.noteUnfinished(p)
		return nil
	case len(far.states) > 0 && !slices.Contains(far.states, p.sides[0]) && !slices.Contains(far.states, p.sides[1]):
		return s.byNewNode(p)
	default:
		return s.expandWithin(p, mostSplits)
	}
}

func (s *search) afterStarting(p pair, side int, needs term.Expr, step kernel.Theorem, far progress) *plan {
	if needs == term.True {
		return s.afterHastening(p, side, step, far)
	}
	return s.byCases(p, needs, func(part pair) *plan {
		if slices.Contains(part.given, needs) {
			return s.afterHastening(part, side, step, far)
		}
		part, into := s.shaped(part)
		found := s.byLemma(part)
		if found == nil {
			found = s.hurry(part, progress{mostSupplies, far.states})
		}
		return s.via(into, found)
	})
}

func (s *search) afterHastening(p pair, side int, step kernel.Theorem, far progress) *plan {
	far.states = append(slices.Clip(far.states), p.sides[side])
	p.sides[side] = s.Store.Right(step.Right())
	p, into := s.shaped(p)
	into[side] = s.Then(step, into[side])
	if s.keepsGrowing(p) {
		return nil
	}
	found := s.recognise(p)
	if found == nil {
		found = s.hurry(p, far)
	}
	return s.via(into, found)
}
