package closed

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// This file holds all that a search asks of the SOS engine.

const witnessWork = 1_500_000 // in ticks of the meter

func (s *search) judge() *sos.Engine { return sos.New(s.Model, s.Meter) }

// byShortTrace may spare the search of a large model.
func (s *search) byShortTrace() (o goal.Outcome) {
	if s.small == nil {
		s.Meter.Attempt(canonical.SmallWork, func() { o.Witness = limit.OrAbort(s.judge().Refute(s.claim)) })
	}
	return o
}

// byBoundedSearch looks for a witness among the first of too many states.
func (s *search) byBoundedSearch() goal.Outcome {
	s.Meter.Stage("finding a witness")
	witness, err := s.judge().Refute(s.claim)
	if err != nil && !limit.IsReached(err) {
		limit.Abort(err)
	}
	return goal.Outcome{Witness: witness}
}

// findWitness prefers a witness on the claim as it is written. Where that has too many states, it
// takes one on the equation that the kernel has shown to be equivalent.
func (s *search) findWitness(compared term.Equation) (witness *sos.Witness) {
	s.Meter.Stage("finding a witness")
	if compared == s.claim {
		return limit.OrAbort(s.judge().Compare(s.claim))
	}
	if s.Meter.Attempt(witnessWork, func() { witness = limit.OrAbort(s.judge().Compare(s.claim)) }) {
		return witness
	}
	if s.Meter.Attempt(witnessWork, func() { witness = limit.OrAbort(s.judge().Refute(s.claim)) }) && witness != nil {
		return witness
	}
	if witness = limit.OrAbort(ReducedJudge(s.Reducer).Compare(compared)); witness != nil {
		witness.Reduced = !s.Flat
	}
	return witness
}

// ReducedJudge gives an engine for terms that hold names which the Reducer has defined.
func ReducedJudge(r *canonical.Reducer) *sos.Engine {
	return sos.New(reducedModel{r.Model, r}, r.Meter)
}

// reducedModel adds the names that the proof has defined.
type reducedModel struct {
	term.Model
	reducer *canonical.Reducer
}

func (m reducedModel) Body(name term.ID) term.ID { return m.reducer.Kernel.Context().Body(name) }

func (m reducedModel) Origin(component term.ID) term.ID { return m.reducer.Origins[component] }

// askSecondOpinion has the engine decide a proved equation, where that takes little work.
func (s *search) askSecondOpinion() {
	holds := true
	s.Meter.Attempt(goal.SecondOpinionWork, func() { holds = limit.OrAbort(s.judge().Holds(s.claim)) })
	if !holds {
		limit.Fail("the kernel proved an equation that is false by the transition rules")
	}
}
