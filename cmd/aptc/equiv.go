package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/internal/pes"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/sos"
)

func init() { commands = append(commands, equivCommand) }

type equivFlags struct {
	claims claimFlags
	limits limitFlags
	aut    autFlags
	by     string
	json   bool
}

func equivCommand(a *app) *cobra.Command {
	var f equivFlags
	cmd := &cobra.Command{
		Use:   "equiv [FILE...]",
		Short: "Decide claims by the transition rules alone",
		Long: `Decide each claim by building both transition systems and comparing them. No law is
used and no proof is made, so this is a second opinion on "aptc prove".

With --by, compare prime event structures instead, where || is free concurrency. The terms
must then be free of recursion, and use only events, +, . and ||.

Given two .aut files, compare those transition systems, by rooted branching bisimilarity
unless a flag says otherwise. The exit status is 0 if they are equivalent, and 1 if not.`,
		Example: `  aptc equiv examples/abp.aptc
  aptc equiv -e 'a . (b + c) = a . b + a . c'
  aptc equiv -e 'a || b = (a || b) + a . b' --by pomset
  aptc equiv system.aut specification.aut --unrooted`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if a.wantsAut(cmd.Context(), files, &f) {
				return a.equivAut(cmd, files, &f)
			}
			if by, chosen := pes.Named(f.by); chosen {
				return a.equivBy(cmd, files, &f, by)
			}
			return a.equiv(cmd, files, &f)
		},
	}
	f.claims.register(cmd)
	f.limits.register(a, cmd)
	f.aut.register(cmd)
	choiceFlag(cmd, &f.by, "by", "decide this bisimilarity on event structures", pes.Names()...)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}

func (a *app) equiv(cmd *cobra.Command, files []string, f *equivFlags) error {
	jobs, err := a.loadClaims(cmd, files, &f.claims)
	if err != nil {
		return err
	}
	report := a.newVerdicts(len(files), f.json, false)
	for _, j := range jobs {
		result := &proofs.Result{Claim: j.claim, Verdict: proofs.Proved}
		err := a.metered(cmd.Context(), &f.limits, j.claim.Name, func(meter *limit.Meter) (err error) {
			result.Witness, err = decideByRules(j.spec.NewModel(meter), j.claim, meter)
			return err
		})
		if reached, ok := errors.AsType[*limit.Reached](err); ok {
			result.Verdict, result.Reason = proofs.Unknown, reached.Reason
		} else if err != nil {
			return err
		} else if result.Witness != nil {
			result.Verdict = proofs.Refuted
		}
		if err := report.add(j.file, result, "by the transition rules"); err != nil {
			return err
		}
	}
	return report.finish()
}

// decideByRules gives a witness against the claim, or against a step of a derivation, if there is one.
func decideByRules(model *grammar.Model, claim grammar.Claim, meter *limit.Meter) (*sos.Witness, error) {
	if len(claim.Variables) > 0 {
		return nil, limit.Reachedf("the transition rules decide only closed terms; use \"aptc prove\" for forall")
	}
	engine := sos.New(model, meter)
	for _, link := range model.Derivation(claim) {
		witness, err := engine.Compare(link.Equation)
		if limit.IsReached(err) {
			if witness, _ = engine.Refute(link.Equation); witness != nil { // otherwise the first limit is the reason
				err = nil
			}
		}
		if witness != nil || err != nil {
			return witness, err
		}
	}
	return nil, nil
}
