package main

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/cmd/aptc/internal/audit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/tools/pes"
)

func init() { commands = append(commands, auditCommand) }

type auditFlags struct {
	options    audit.Options
	theory, by string
	timeout    time.Duration
	json       bool
}

const maxEffort = 1000

func auditCommand(a *app) *cobra.Command {
	var f auditFlags
	cmd := &cobra.Command{
		Use:   "audit [FILE...]",
		Short: "Test laws against the transition rules",
		Long: `Look for counterexamples to the book's laws as printed, to the laws and rules that the
kernel uses, and to congruence. With files, test the laws in them instead; they are
written as "aptc axioms" prints them. Each counterexample is shrunk to a complete model.

The exit status is 1 if a law of the kernel or of a file fails, or if no instance of some
law met its side conditions. A law that passes has been tested, not proved.`,
		Example: `  aptc audit
  aptc audit --law D6 --theory lockstep
  aptc audit --by hp
  echo 'law mine: x . (y + z) == x . y + x . z;' | aptc audit -`,
		RunE: func(cmd *cobra.Command, files []string) error { return a.audit(cmd, files, &f) },
	}
	choiceFlag(cmd, &f.theory, "theory", "test only in this theory", "lockstep", "async", "interleaving")
	choiceFlag(cmd, &f.by, "by", "test the laws of +, . and || on event structures", pes.Names()...)
	cmd.Flags().StringSliceVar(&f.options.Names, "law", nil, "test only the laws with this `NAME`, such as P4 or P4@10; may be repeated")
	cmd.Flags().Uint64Var(&f.options.Seed, "seed", 0, "draw other random instances, from seed `N`")
	cmd.Flags().IntVar(&f.options.Effort, "effort", 1, "try `N` times as many random instances")
	cmd.Flags().DurationVar(&f.timeout, "timeout", 0, "give up after this `DURATION`, such as 30s or 5m")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the results as JSON")
	return cmd
}

func (a *app) audit(cmd *cobra.Command, files []string, f *auditFlags) error {
	ctx := cmd.Context()
	switch {
	case f.options.Effort < 1 || f.options.Effort > maxEffort:
		return usageErrorf(cmd, "--effort must be from 1 to %d", maxEffort)
	case f.timeout < 0:
		return usageErrorf(cmd, "--timeout must not be negative")
	case f.timeout > 0:
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, f.timeout)
		defer cancel()
	}
	if by, chosen := pes.Named(f.by); chosen {
		f.options.By = &by
	}
	f.options.Theories = theoriesOf(f.theory)
	defer debug.SetGCPercent(debug.SetGCPercent(400)) // an audit keeps little, and makes much garbage
	report, err := a.runAudit(ctx, files, f.options)
	if err != nil {
		return err
	}
	if report.Outside != nil {
		a.warnf("aptc: left out, since --by tests only laws over events, +, . and ||: %s", strings.Join(report.Outside, ", "))
	}
	switch {
	case len(report.Laws) == 0:
		return usageErrorf(cmd, "these flags leave no law to test")
	case f.json:
		writeJSON(a.stdout, reportJSON(report))
	default:
		a.printf("%s", report.Text())
	}
	if report.Faulty() {
		return statusWrong
	}
	return nil
}

func (a *app) runAudit(ctx context.Context, files []string, options audit.Options) (*audit.Report, error) {
	var laws []*axioms.Law
	for _, file := range files {
		data, err := a.file(file).Read()
		if err != nil {
			return nil, err
		}
		more, err := axioms.ParseLenient(file, data)
		if err != nil {
			return nil, err
		}
		if laws = append(laws, more...); len(more) == 0 {
			return nil, source.StartOf(file).Errorf("the file has no laws; add one such as \"law name: x + y == y + x;\"")
		}
	}
	known := audit.Names(laws)
	for _, name := range options.Names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no law %s%s", name, source.Suggest(name, slices.Values(known)))
		}
	}
	if laws == nil {
		return audit.Builtin(ctx, options)
	}
	return audit.Laws(ctx, laws, options)
}

type auditedLawJSON struct {
	Table     string     `json:"table"`
	Name      string     `json:"name"`
	Theory    string     `json:"theory"`
	Form      audit.Form `json:"form"`
	Statement string     `json:"statement"`
	Status    string     `json:"status,omitempty"`
	Reason    string     `json:"reason,omitempty"`
	Defines   bool       `json:"defines,omitempty"`
	Sound     bool       `json:"sound"`
	Verdict   string     `json:"verdict"`
	audit.Evidence
	TableFour string          `json:"table4,omitempty"`
	Refusals  []audit.Refusal `json:"refusals,omitempty"`
}

type congruenceJSON struct {
	Context  string `json:"context"`
	Relation string `json:"relation"`
	Theory   string `json:"theory"`
	Respects bool   `json:"respects"`
	Accepted bool   `json:"accepted"`
	audit.Evidence
}

type auditJSON struct {
	By          string           `json:"by,omitempty"`
	Laws        []auditedLawJSON `json:"laws"`
	Congruences []congruenceJSON `json:"congruences,omitempty"`
}

func reportJSON(report *audit.Report) (out auditJSON) {
	if report.By != nil {
		out.By = report.By.String()
	}
	for _, r := range report.Laws {
		out.Laws = append(out.Laws, auditedLawJSON{
			r.Table, r.Name, r.Theory.String(), r.Form, r.Statement, r.Status, r.Reason, r.Defines,
			r.Passed(), r.Verdict(), r.Evidence, r.TableFour, r.Refusals,
		})
	}
	for _, c := range report.Congruences {
		out.Congruences = append(out.Congruences, congruenceJSON{c.Context, c.Relation.String(), c.Theory.String(), c.Passed(), c.Accepted, c.Evidence})
	}
	return out
}
