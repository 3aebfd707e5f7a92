package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/cert"
)

func init() { commands = append(commands, checkCommand) }

type checkFlags struct {
	claims claimFlags
	limits limitFlags
	json   bool
}

func checkCommand(a *app) *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check FILE CERT",
		Short: "Replay a certificate with the kernel alone",
		Long: `Replay a certificate against the model and the claims of FILE, with the kernel and no
search. It fails unless every prove claim, and every step of every derive claim, is
established. A certificate cannot show that an equation is false, so refute claims are
listed as not covered.`,
		Example: `  aptc prove examples/abp.aptc --cert abp.cert
  aptc check examples/abp.aptc abp.cert`,
		RunE: func(cmd *cobra.Command, args []string) error { return a.check(cmd, args, &f) },
	}
	f.claims.register(cmd)
	f.limits.register(a, cmd)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the outcome as JSON")
	return cmd
}

// checkJSON is the output of "check --json".
type checkJSON struct {
	Valid  bool           `json:"valid"`
	Error  string         `json:"error,omitempty"`
	Claims []checkedClaim `json:"claims"`
}

type checkedClaim struct {
	Name   string `json:"name"`
	Status string `json:"status"`
	Steps  int    `json:"steps,omitempty"`
}

func (a *app) check(cmd *cobra.Command, args []string, f *checkFlags) error {
	if len(args) != 2 && (len(args) != 1 || f.claims.equation == "") || len(args) == 2 && args[0] == "-" && args[1] == "-" {
		return usageErrorf(cmd, "give a model and a certificate")
	}
	path := args[len(args)-1]
	jobs, err := a.loadClaims(cmd, args[:len(args)-1], &f.claims)
	if err != nil {
		return err
	}
	in, err := a.open(path)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	var report *cert.Report
	err = a.metered(cmd.Context(), &f.limits, "check", func(meter *limit.Meter) (err error) {
		report, err = cert.Check(in, jobs[0].spec, meter)
		return err
	})

	outcome := checkJSON{Claims: []checkedClaim{}}
	if invalid, ok := errors.AsType[*cert.Invalid](err); ok {
		outcome.Error = invalid.Reason
		a.warnf("%s: the certificate is rejected: %s", path, invalid.Reason)
	} else if failure, ok := errors.AsType[*cert.ReadError](err); ok {
		return unreadable(path, failure.Err)
	} else if err != nil {
		return err
	} else {
		outcome = a.listChecked(jobs, report, !f.json)
	}
	if f.json {
		writeJSON(a.stdout, outcome)
	}
	if !outcome.Valid {
		return statusWrong
	}
	return nil
}

func (a *app) listChecked(jobs []job, report *cert.Report, print bool) checkJSON {
	outcome := checkJSON{Valid: true}
	for _, j := range jobs {
		claim := j.claim
		steps, established := report.Established[claim.Name]
		entry, remark := checkedClaim{claim.Name, "established", steps}, fmt.Sprintf("established in %s", checkedSteps(steps))
		switch refute := claim.Kind == grammar.Refute; {
		case refute && established:
			entry.Status, remark, outcome.Valid = "contradicted", remark+", AGAINST what the claim states", false
		case refute:
			entry.Status, remark = "not covered", "not covered, since it is a refute claim"
		case slices.Contains(report.EndsOnly, claim.Name):
			entry.Status, outcome.Valid = "ends only", false
			remark = "NOT established: the certificate covers only the two ends of this derivation, not every step; write it again with aptc prove"
		case !established:
			entry.Status, remark, outcome.Valid = "missing", "MISSING from the certificate", false
		}
		if outcome.Claims = append(outcome.Claims, entry); print {
			a.printf("%s: %s\n", claim.Name, remark)
		}
	}
	return outcome
}
