package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs/cert"
)

func init() { commands = append(commands, checkCommand) }

type checkFlags struct {
	claims claimFlags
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
	f.claims.ofInit.registerManner(cmd)
	a.addLimitFlags(cmd)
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
	Name     string          `json:"name"`
	Standing driver.Standing `json:"status"`
	Steps    int             `json:"steps,omitempty"`
}

func (a *app) check(cmd *cobra.Command, args []string, f *checkFlags) error {
	if len(args) != 2 && (len(args) != 1 || f.claims.equation == "") || len(args) == 2 && args[0] == "-" && args[1] == "-" {
		return usageErrorf(cmd, "give a model and a certificate")
	}
	tasks, err := a.loadClaims(cmd, args[:len(args)-1], &f.claims)
	if err != nil {
		return err
	}
	file := a.file(args[len(args)-1])
	in, err := file.Reader()
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	claims, err := a.driver().Check(cmd.Context(), tasks[0].Spec, tasks, in)

	outcome := checkJSON{Claims: []checkedClaim{}}
	if invalid, ok := errors.AsType[*cert.Invalid](err); ok {
		outcome.Error = invalid.Reason
		a.warnf("%s: the certificate is rejected: %s", file.Name, invalid.Reason)
	} else if failure, ok := errors.AsType[*cert.ReadError](err); ok {
		return file.Unreadable(failure.Err)
	} else if err != nil {
		return err
	} else {
		outcome = a.listChecked(claims, !f.json)
	}
	if f.json {
		writeJSON(a.stdout, outcome)
	}
	if !outcome.Valid {
		return statusWrong
	}
	return nil
}

func (a *app) listChecked(claims []driver.Checked, print bool) checkJSON {
	outcome := checkJSON{Valid: true}
	for _, c := range claims {
		outcome.Valid = outcome.Valid && c.Standing.AsStated()
		if outcome.Claims = append(outcome.Claims, checkedClaim(c)); print {
			a.printf("%s: %s\n", c.Name, remarkOn(c))
		}
	}
	return outcome
}

func remarkOn(c driver.Checked) string {
	established := "established in " + driver.CheckedSteps(c.Steps)
	switch c.Standing {
	case driver.Established:
		return established
	case driver.Contradicted:
		return established + ", AGAINST what the claim states"
	case driver.NotCovered:
		return "not covered, since it is a refute claim"
	case driver.EndsOnly:
		return "NOT established: the certificate covers only the two ends of this derivation, not every step; write it again with aptc prove"
	default:
		return "MISSING from the certificate"
	}
}
