package general

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/defined"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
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
	states   [2][]term.ID // those that each side has left
}

func (far progress) hasLeft(p pair, side int) bool {
	return slices.Contains(far.states[side], p.sides[side])
}

func (s *search) hurry(p pair, far progress) *plan {
	for side, t := range p.sides {
		if far.hasLeft(p, side) { // a cycle of hidden steps is left to CFAR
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
	case len(far.states[0])+len(far.states[1]) > 0 && !far.hasLeft(p, 0) && !far.hasLeft(p, 1):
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
	s.hastened++
	far.states[side] = append(slices.Clip(far.states[side]), p.sides[side])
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

// Hastily tries a closed claim by taking confluent steps at once, with this much work. It reports
// whether more work might help. That is so only while few states are left to compare, since each
// costs more here than in a list of states.
func (p *Proof) Hastily(work uint64) (o goal.Outcome, promising bool) {
	if len(p.pending) == 0 {
		return o, false
	}
	theorem, finished := p.by(p.hasty(), work, (*attempt).whole)
	if theorem != (kernel.Theorem{}) {
		return p.confirmed(theorem), false
	}
	return o, !finished
}

// MayHasten reports whether Hastily is worth what Start costs. It only searches, and proves nothing.
func (p Prover) MayHasten(g goal.Goal, work uint64) (promising bool) {
	scout := p.begin(g)
	scout.errors = &defined.Checker{}
	_, finished := scout.by(p.hasty(), work, func(a *attempt) func() kernel.Theorem {
		promising = a.whole() != nil
		return nil
	})
	return promising || !finished
}

func (p Prover) hasty() tactic {
	t, sig := tactic{mode: shape.Exposing, stepsPerNode: 16, patience: 4, room: 1 << 20}, p.Store.Signature()
	if len(sig.Variables) > 0 || p.hasMail() { // composition does not look beneath run
		t.stepsPerNode = 2
	}
	return t
}

func (p Prover) hasMail() bool {
	return slices.ContainsFunc(p.Store.Signature().Actions, func(a term.Action) bool { return a.Receives != term.NoMailbox })
}

// checkPace gives up on an attempt that has too many nodes for the steps that it has taken at once.
func (a *attempt) checkPace() {
	const allowance = 24
	if a.stepsPerNode > 0 && (len(a.numbered)-allowance)*a.stepsPerNode > a.hastened {
		limit.Abort(limit.Reachedf("too few of the hidden steps are confluent"))
	}
}
