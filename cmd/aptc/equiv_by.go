package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/internal/pes"
	"github.com/aptc-prover/aptc/proofs"
)

// equivBy decides claims on event structures. There "=" and "==" both mean the chosen equivalence.
func (a *app) equivBy(cmd *cobra.Command, files []string, f *equivFlags, by pes.Equivalence) error {
	jobs, err := a.loadClaims(cmd, files, &f.claims)
	if err != nil {
		return err
	}
	report := a.newVerdicts(len(files), f.json, false)
	for _, j := range jobs {
		var why string
		err := a.metered(cmd.Context(), &f.limits, j.claim.Name, func(meter *limit.Meter) (err error) {
			model := j.spec.NewModel(meter)
			for _, link := range model.Derivation(j.claim) {
				if why, err = pes.Compare(model, link.Left, link.Right, by, meter); why != "" || err != nil {
					break
				}
			}
			return err
		})
		result := &proofs.Result{Claim: j.claim, Verdict: proofs.Proved}
		switch _, unsupported := errors.AsType[*pes.Unsupported](err); {
		case unsupported:
			return j.claim.Place.Errorf("%w", err)
		case limit.IsReached(err):
			result.Verdict, result.Reason = proofs.Unknown, err.Error()
		case err != nil:
			return err
		case why != "":
			result.Verdict, why = proofs.Refuted, "not "+by.String()+" bisimilar:\n"+why
		}
		entry := claimJSON{
			Name: j.claim.Name, File: j.file, Expected: result.Expected(), Verdict: result.Verdict,
			Rules: map[string]int{}, Witness: why, Reason: result.Reason,
		}
		if report.count[result.Verdict]++; result.Wrong() {
			report.wrong++
		}
		if !f.json {
			report.print(entry, by.String()+" bisimilar, on event structures")
		}
		report.claims = append(report.claims, entry)
	}
	return report.finish()
}
