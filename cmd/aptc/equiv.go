package main

import (
	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/tools/pes"
)

func init() { commands = append(commands, equivCommand) }

type equivFlags struct {
	claims claimFlags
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
		Example: `  aptc equiv examples/abp.aptc -D D=2
  aptc equiv -e 'a . (b + c) = a . b + a . c'
  aptc equiv -e 'a || b = (a || b) + a . b' --by pomset
  aptc equiv system.aut specification.aut --unrooted`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if f.aut != (autFlags{}) || a.namesSystem(cmd.Context(), files) {
				return a.equivAut(cmd, files, &f)
			}
			if by, chosen := pes.Named(f.by); chosen {
				return a.equiv(cmd, files, &f, driver.OnEventStructures(by), by.String()+" bisimilar, on event structures")
			}
			return a.equiv(cmd, files, &f, driver.ByRules, "by the transition rules")
		},
	}
	f.claims.register(cmd)
	a.addLimitFlags(cmd)
	f.aut.register(cmd)
	choiceFlag(cmd, &f.by, "by", "decide this bisimilarity on event structures", pes.Names()...)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}

// equiv decides the claims of the files. How says by what means a claim holds.
func (a *app) equiv(cmd *cobra.Command, files []string, f *equivFlags, by driver.Semantics, how string) error {
	tasks, err := a.loadClaims(cmd, files, &f.claims)
	if err != nil {
		return err
	}
	report := a.newVerdicts(len(files), f.json, false)
	for _, task := range tasks {
		result, err := a.driver().Decide(cmd.Context(), task, by)
		if err == nil {
			err = report.add(result, how)
		}
		if err != nil {
			return err
		}
	}
	return report.finish()
}
