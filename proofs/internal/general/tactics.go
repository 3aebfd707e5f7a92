package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file lists the variations of the search, and gives them turns.

// tactic says what a search may do beyond the usual.
type tactic struct {
	mode         shape.Mode // with Pooling, idle copies may be any number; with Exposing, confluent steps are taken at once
	lists        bool       // it only lists the pairs, so it may need much work, and mostly fails because the claim is false
	induction    bool       // use the claim itself within a side, instead of comparing steps
	solves       bool       // show that one side solves the equation that defines the other
	rewrites     bool       // use lemmas within a side
	divides      bool       // compare the operands of an operator that both sides have
	extrapolates bool       // guess a more general pair from two that are alike
	share        uint64     // of the work, if it is more than 1
	stepsPerNode int        // that must be taken at once, if it is to go on
	patience     int        // how many nodes on one path may differ only in data
	room         int        // by how much a pair may be larger than the claim

	rounds int  // that it has played
	steady bool // in the latest, it gave up on no series of pairs
}

// tactics are tried in this order, until one succeeds.
var tactics = []tactic{
	{mode: shape.Exposing, share: 4, patience: 4, room: 400},
	{mode: shape.Exposing, extrapolates: true, share: 16, patience: 4, room: 400},
	{mode: shape.Pooling, share: 4, patience: 4, room: 400},
	{lists: true, share: 4, patience: 4, room: 200},
	{mode: shape.Literal, lists: true, share: 4, patience: 16, room: 200},
	{induction: true, patience: 4, room: 200},
	{solves: true, patience: 4, room: 200},
	{rewrites: true, patience: 4, room: 200},
	{divides: true, patience: 4, room: 40},
	{extrapolates: true, patience: 4, room: 200},
	{induction: true, rewrites: true, patience: 4, room: 200},
}

// A tactic gets its share of firstWork, in ticks of the meter. One that runs out of work is tried again
// in the next round, with eight times as much. The last is only for one that is steady.
const (
	firstWork  = 250_000
	mostRounds = 3
)

// Thoroughly plays the rounds that are left. It gives a proof, or else what stood in the way.
func (p *Proof) Thoroughly() goal.Outcome {
	o := p.Briefly()
	for !o.Proved() && slices.ContainsFunc(p.pending, p.isReady) {
		o = p.Briefly()
	}
	return o
}

// Briefly plays one round.
func (p *Proof) Briefly() goal.Outcome { return p.round(func(tactic) bool { return true }) }

// round tries those of the pending tactics that are wanted.
func (p *Proof) round(wanted func(tactic) bool) goal.Outcome {
	p.Meter.Stage("comparing states with parameters")
	for i := range p.pending {
		t, cuts := &p.pending[i], p.cuts
		if !p.isReady(*t) || !wanted(*t) {
			continue
		}
		work := firstWork * max(t.share, 1) << (3 * t.rounds)
		t.rounds++
		theorem, finished := p.by(*t, work, (*attempt).whole)
		if theorem != (kernel.Theorem{}) {
			return p.confirmed(theorem)
		}
		if t.steady = p.cuts == cuts; finished {
			t.rounds = mostRounds
		}
		if t.lists && p.doubt != nil {
			if o := p.doubt(); o.Decided() {
				return o
			}
		}
	}
	return goal.Outcome{Reason: p.reason()}
}

// isReady reports whether a tactic has a round left, and anything to offer for this goal.
func (p *Proof) isReady(t tactic) bool {
	switch {
	case t.rounds >= mostRounds, t.rounds == mostRounds-1 && !t.steady:
		return false
	case t.rewrites && len(p.claims) == 0, (t.extrapolates || t.mode == shape.Literal) && p.cuts == 0:
		return false
	case t.mode == shape.Pooling:
		return p.createsActors()
	default:
		return t.mode != shape.Exposing || p.hasRanges()
	}
}

func (p *Proof) confirmed(theorem kernel.Theorem) goal.Outcome {
	if reason := p.Instances.ConfirmGeneral(p.goal); reason != "" {
		p.note(fatal, func() string { return reason })
		p.pending = nil
		return goal.Outcome{Reason: reason}
	}
	return goal.Outcome{Proof: theorem}
}

// createsActors reports whether copies of a process that waits for mail may pile up.
func (p *Proof) createsActors() bool {
	return (p.Grew || p.errors.Creates) && p.hasMail()
}

// hasRanges reports whether the goal has a network whose size is not known.
func (p *Proof) hasRanges() bool { return p.errors.Ranges && p.Theory != term.Lockstep }
