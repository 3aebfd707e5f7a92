package main

import (
	"cmp"
	"context"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/derive"
	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func (a *app) equivOne(ctx context.Context, j job, limits *limitFlags) (*proofs.Result, error) {
	var result *proofs.Result
	err := a.metered(ctx, limits, j.claim.Name, func(meter *limit.Meter) (err error) {
		result, err = decideByRules(j.spec.NewModel(meter), j.claim, meter)
		return err
	})
	if limit.IsReached(err) {
		return &proofs.Result{Claim: j.claim, Verdict: proofs.Unknown, Reason: err.Error()}, nil
	}
	return result, err
}

// decideByRules decides each step of a claim. Where a step of a derivation is false, it decides the
// statement too, which may still be true.
func decideByRules(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) (*proofs.Result, error) {
	if len(claim.Variables) > 0 {
		return nil, limit.Reachedf("the transition rules decide only closed terms; use \"aptc prove\" for forall")
	}
	engine, links := sos.New(model, meter), model.Derivation(claim)
	r := &proofs.Result{Claim: claim, Verdict: proofs.Proved}
	var err, firstLimit error
	for _, link := range links {
		if r.Witness, err = findWitness(engine, link.Equation); err != nil && !limit.IsReached(err) {
			return nil, err
		}
		if firstLimit = cmp.Or(firstLimit, err); r.Witness != nil && claim.Kind == grammar.Derive {
			r.Faults = append(r.Faults, derive.FalseStep(link, "", r.Witness.Compact()))
		}
	}
	if r.Fault = cmp.Or(r.Faults...); r.Fault != nil && len(links) > 1 {
		if r.Witness, err = findWitness(engine, model.Equation(claim)); err != nil && !limit.IsReached(err) {
			return nil, err
		}
	}
	switch {
	case r.Witness != nil:
		r.Verdict = proofs.Refuted
	case r.Fault != nil:
		r.Verdict, r.Reason = proofs.Unknown, derive.Failure(len(r.Faults), err == nil)
	case firstLimit != nil:
		return nil, firstLimit
	}
	return r, nil
}

// findWitness gives nil if the equation holds. After a limit it still looks for a short trace.
func findWitness(engine *sos.Engine, e term.Equation) (*sos.Witness, error) {
	witness, err := engine.Compare(e)
	if limit.IsReached(err) {
		if witness, _ = engine.Refute(e); witness != nil {
			return witness, nil
		}
	}
	return witness, err
}
