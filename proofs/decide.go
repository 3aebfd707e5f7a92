package proofs

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Work, in ticks of the meter, for the side jobs.
const (
	secondOpinionWork = 100_000
	witnessWork       = 1_500_000
	unfoldingWork     = 300_000
)

// decide settles a closed equation.
func (p *prover) decide(claim term.Equation) outcome {
	sys, _ := p.lineariseWithin(smallWork, claim.Left, claim.Right) // this also shows bad input in x = x
	if claim.Left == claim.Right {
		return outcome{proof: p.Same(claim.Left)}
	}
	if sys == nil { // a short trace may spare the search of a large model
		var witness *sos.Witness
		if p.attempt(smallWork, func() { witness = orAbort(p.judge().Refute(claim)) }); witness != nil {
			return outcome{witness: witness}
		}
	}
	var c comparison
	if err := limit.Try(func() { c = p.equate(claim, sys) }); err != nil {
		return p.decideUnexplored(claim, err)
	}
	if c.proved {
		p.askSecondOpinion(claim)
		return outcome{proof: c.proof}
	}
	p.Meter.Stage("finding a witness")
	switch witness := p.findWitness(claim, c.compared); {
	case witness != nil:
		return outcome{witness: witness}
	case c.exact:
		limit.Fail("the prover finds no proof of an equation that holds by the transition rules")
	}
	limit.Abort(limit.Reachedf("the transition rules find no difference, but no law removes a tau step that depends on a guard outside run"))
	return outcome{}
}

// findWitness prefers a witness on the claim as it is written. Where that has too many states, it
// takes one on the equation that the kernel has shown to be equivalent.
func (p *prover) findWitness(claim, compared term.Equation) (witness *sos.Witness) {
	if compared == claim {
		return orAbort(p.judge().Compare(claim))
	}
	if p.attempt(witnessWork, func() { witness = orAbort(p.judge().Compare(claim)) }) {
		return witness
	}
	if p.attempt(witnessWork, func() { witness = orAbort(p.judge().Refute(claim)) }) && witness != nil {
		return witness
	}
	if witness = orAbort(sos.New(reducedModel{p.model, p}, p.Meter).Compare(compared)); witness != nil {
		witness.Reduced = !p.options.Flat
	}
	return witness
}

// reducedModel adds the names that the proof has defined.
type reducedModel struct {
	term.Model
	prover *prover
}

func (m reducedModel) Body(name term.ID) term.ID { return m.prover.Kernel.Context().Body(name) }

func (m reducedModel) Origin(component term.ID) term.ID { return m.prover.origins[component] }

// decideUnexplored tries what needs no complete System, and otherwise aborts with the cause.
func (p *prover) decideUnexplored(claim term.Equation, cause error) (o outcome) {
	if !limit.IsReached(cause) {
		limit.Abort(cause)
	}
	p.Meter.Poll()
	var proved bool
	p.attempt(unfoldingWork, func() { o.proof, proved = p.unfoldAlike(claim) })
	if proved {
		return o
	}
	p.Meter.Stage("finding a witness")
	witness, err := p.judge().Refute(claim)
	if witness == nil && (err == nil || limit.IsReached(err)) {
		err = cause
	}
	return outcome{witness: orAbort(witness, err)}
}

// askSecondOpinion has the SOS engine decide a proved equation, where that takes little work.
// A law that is unsound then shows as an internal error, not as a verdict.
func (p *prover) askSecondOpinion(claim term.Equation) {
	holds := true
	p.attempt(secondOpinionWork, func() { holds = orAbort(p.judge().Holds(claim)) })
	if !holds {
		limit.Fail("the kernel proved an equation that is false by the transition rules")
	}
}

func (p *prover) judge() *sos.Engine { return sos.New(p.model, p.Meter) }

// attempt runs an optional job with a bound on its work, and reports whether it finished. The job
// may look where the claim itself never does, so bad input found there is no error.
func (p *prover) attempt(work uint64, job func()) (finished bool) {
	_ = p.tryOptional(work, func() {
		job()
		finished = true
	})
	return finished
}

// tryOptional is attempt, but gives the limit or the bad input that stopped the job, if one did.
func (p *prover) tryOptional(work uint64, job func()) error {
	err := limit.Try(func() { p.Meter.Within(work, job) })
	if limit.IsInternal(err) || limit.IsSpent(err) {
		limit.Abort(err)
	}
	return err
}

func orAbort[T any](result T, err error) T {
	if err != nil {
		limit.Abort(err)
	}
	return result
}
