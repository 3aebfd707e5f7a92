package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/misstep"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// difference says why an equation is false. Its zero value says that it holds.
type difference struct {
	text, oneLine string
	witness       *sos.Witness // if the transition rules found it
}

// comparer decides the equations of one claim, without a proof.
type comparer func(term.Equation) (difference, error)

// semantics gives the comparer for a claim.
type semantics func(*grammar.Model, grammar.Claim, *limit.Meter) comparer

// equiv decides the claims of the files. How says by what means a claim holds.
func (a *app) equiv(cmd *cobra.Command, files []string, f *equivFlags, by semantics, how string) error {
	jobs, err := a.loadClaims(cmd, files, &f.claims)
	if err != nil {
		return err
	}
	report := a.newVerdicts(len(files), f.json, false)
	for _, j := range jobs {
		var result *proofs.Result
		var witness string
		err := a.metered(cmd.Context(), &f.limits, j.claim.Name, func(meter *limit.Meter) (err error) {
			model := j.spec.NewModel(meter)
			result, witness, err = decide(model, j.claim, by(model, j.claim, meter))
			return err
		})
		if err == nil {
			err = report.addWith(j.file, result, how, witness)
		} else if limit.IsReached(err) {
			err = report.add(j.file, &proofs.Result{Claim: j.claim, Verdict: proofs.Unknown, Reason: err.Error()}, how)
		}
		if err != nil {
			return err
		}
	}
	return report.finish()
}

// decide compares the sides of each step of a claim. Where a step of a derivation is false, it also
// compares those of the statement, which may still be true.
func decide(model *grammar.Model, claim grammar.Claim, compare comparer) (r *proofs.Result, witness string, err error) {
	r = &proofs.Result{Claim: claim, Verdict: proofs.Proved}
	links := model.Derivation(claim)
	var found difference
	var firstLimit error
	for _, link := range links {
		if found, err = compare(link.Equation); err != nil && !limit.IsReached(err) {
			return nil, "", err
		}
		if firstLimit = cmp.Or(firstLimit, err); found.text != "" && claim.Kind == grammar.Derive {
			r.Faults = append(r.Faults, misstep.FalseStep(link, "", found.oneLine))
		}
	}
	if r.Fault = cmp.Or(r.Faults...); r.Fault != nil && len(links) > 1 {
		if found, err = compare(model.Equation(claim)); err != nil && !limit.IsReached(err) {
			return nil, "", err
		}
	}
	switch {
	case found.text != "":
		r.Verdict, r.Witness = proofs.Refuted, found.witness
	case r.Fault != nil:
		r.Verdict, r.Reason = proofs.Unknown, misstep.Failure(len(r.Faults), err == nil)
	case firstLimit != nil:
		return nil, "", firstLimit
	}
	return r, found.text, nil
}

// byRules is the semantics of the transition rules. After a limit it still looks for a short trace.
func byRules(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) comparer {
	engine := sos.New(model, meter)
	return func(e term.Equation) (difference, error) {
		if len(claim.Variables) > 0 {
			return difference{}, limit.Reachedf("the transition rules decide only closed terms; use \"aptc prove\" for forall")
		}
		witness, err := engine.Compare(e)
		if limit.IsReached(err) {
			witness, _ = engine.Refute(e) // otherwise the first limit is the reason
		}
		if witness == nil {
			return difference{}, err
		}
		return difference{witness.String(), witness.Compact(), witness}, nil
	}
}
