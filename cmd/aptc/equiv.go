package main

import (
	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/tools/pes"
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
				return a.equiv(cmd, files, &f, onEventStructures(by), by.String()+" bisimilar, on event structures")
			}
			return a.equiv(cmd, files, &f, byRules, "by the transition rules")
		},
	}
	f.claims.register(cmd)
	f.limits.register(a, cmd)
	f.aut.register(cmd)
	choiceFlag(cmd, &f.by, "by", "decide this bisimilarity on event structures", pes.Names()...)
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}
