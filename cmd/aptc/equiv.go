package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func init() { commands = append(commands, equivCommand) }

type equivFlags struct {
	claims         claimFlags
	aut            autFlags
	by             string
	hide           []string
	unrooted, json bool
}

func equivCommand(a *app) *cobra.Command {
	var f equivFlags
	cmd := &cobra.Command{
		Use:   "equiv [FILE...]",
		Short: "Decide claims by the transition rules alone",
		Long: `Decide each claim by building both transition systems and comparing them. No law is
used and no proof is made, so this is a second opinion on "aptc prove".

With --by weak, divergence or trace, both = and == stand for weak bisimilarity, for
divergence-preserving branching bisimilarity, or for weak trace equivalence. With any other
--by, compare prime event structures instead, where || is free concurrency. The terms must
then be free of recursion, and use only events, +, . and ||.

Given two .aut files, compare those transition systems, by rooted branching bisimilarity
unless a flag says otherwise. The exit status is 0 if they are equivalent, and 1 if not.`,
		Example: `  aptc equiv examples/abp.aptc -D D=2
  aptc equiv -e 'a . (b + c) = a . b + a . c'
  aptc equiv -e 'a || b = (a || b) + a . b' --by pomset
  aptc equiv system.aut specification.aut --unrooted
  aptc equiv system.aut specification.aut --by weak --hide send,ack`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if len(files) == 2 && mcrl2.Recognise(files[0]) && f.claims.equation == "" && !f.claims.ofInit.claims() {
				files, f.claims.ofInit.equals = files[:1], files[1]
			}
			if f.claims.ofInit.equals != "" {
				f.claims.ofInit.strong, f.aut.strong = f.aut.strong, false
			}
			if f.aut != (autFlags{}) || a.namesSystem(cmd.Context(), files) {
				return a.equivAut(cmd, files, &f)
			}
			by, onEvents := pes.Named(f.by)
			switch {
			case !onEvents:
				return a.equiv(cmd, files, &f, driver.ByRules(f.rules()), byRules)
			case f.unrooted || f.hide != nil:
				return usageErrorf(cmd, "event structures have no silent steps, so --by %s takes neither --unrooted nor --hide", f.by)
			default:
				return a.equiv(cmd, files, &f, driver.OnEventStructures(by), by.String()+" bisimilar, on event structures")
			}
		},
	}
	f.claims.register(cmd)
	a.addLimitFlags(cmd)
	f.aut.register(cmd)
	choiceFlag(cmd, &f.by, "by", "decide this equivalence; those after trace are bisimilarities on event structures", append([]string{"weak", "divergence", "trace"}, pes.Names()...)...)
	cmd.Flags().BoolVar(&f.unrooted, "unrooted", false, "drop the root condition, so that a first tau may be overlooked too")
	hideFlag(cmd, &f.hide)
	cmd.MarkFlagsMutuallyExclusive("strong", "unrooted")
	cmd.MarkFlagsMutuallyExclusive("strong", "by")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}

const byRules = "by the transition rules"

func (f *equivFlags) rules() driver.Rules {
	rules := driver.Rules{Strong: sos.Strong, Silent: equivalence(cmp.Or(f.by, "branching"), f.unrooted), Hide: f.hide}
	if f.by != "" {
		rules.Strong = rules.Silent
	}
	return rules
}

// relationNote names the equivalence of a claim, if the flags have made that another than it states.
func (f *equivFlags) relationNote(claim grammar.Claim) string {
	silent := slices.ContainsFunc(claim.Justifications(), func(j grammar.Justification) bool { return j.Relation != term.Strong })
	if _, chosen := relations[f.by]; claim.IsQuestion() || !chosen && (!f.unrooted || !silent) {
		return ""
	}
	return ", for " + f.rules().Silent.String()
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
			err = report.add(result, how+f.relationNote(task.Claim))
		}
		if err != nil {
			return err
		}
	}
	return report.finish()
}
