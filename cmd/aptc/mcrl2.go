package main

import (
	"cmp"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
)

// initFlags make a claim about the init of a .mcrl2 file, which has no claims of its own.
type initFlags struct {
	equals, refines              string
	deadlockfree, divergencefree bool
	hide                         []string
	strong, unrooted             bool
}

func (f *initFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.equals, "equals", "", "claim that a .mcrl2 file is rooted branching bisimilar to this .mcrl2 or .aut `FILE`")
	cmd.Flags().StringVar(&f.refines, "refines", "", "claim that every trace of a .mcrl2 file is one of this `FILE`")
	cmd.Flags().BoolVar(&f.deadlockfree, "deadlockfree", false, "claim that a .mcrl2 file cannot deadlock")
	cmd.Flags().BoolVar(&f.divergencefree, "divergencefree", false, "claim that a .mcrl2 file cannot take silent steps for ever")
	cmd.MarkFlagsMutuallyExclusive("equals", "refines", "deadlockfree", "divergencefree", "expression")
}

// registerManner adds the flags that equiv has for all its input.
func (f *initFlags) registerManner(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&f.hide, "hide", nil, "with --equals and the like, first hide these `ACTIONS`, separated by commas")
	cmd.Flags().BoolVar(&f.strong, "strong", false, "with --equals, claim strong bisimilarity")
	cmd.Flags().BoolVar(&f.unrooted, "unrooted", false, "with --equals, drop the root condition, as mCRL2's ltscompare does")
	cmd.MarkFlagsMutuallyExclusive("strong", "unrooted")
}

func (f *initFlags) claims() bool {
	return f.equals != "" || f.refines != "" || f.deadlockfree || f.divergencefree
}

// apply puts the claim of the flags, if they make one, in the options.
func (f *initFlags) apply(cmd *cobra.Command, files []string, options *grammar.Options) error {
	switch {
	case (f.strong || f.unrooted) && f.equals == "":
		return usageErrorf(cmd, "--strong and --unrooted need --equals")
	case !f.claims() && f.hide != nil:
		return usageErrorf(cmd, "--hide needs --equals, --refines, --deadlockfree or --divergencefree")
	case !f.claims() && options.Equation == "" && len(files) > 0 && mcrl2.Recognise(files[0]):
		return usageErrorf(cmd, "a .mcrl2 file has no claims; give --equals FILE, --refines FILE, --deadlockfree, --divergencefree, or a claim about init with -e")
	case !f.claims():
		return nil
	case len(files) != 1 || !mcrl2.Recognise(files[0]):
		return usageErrorf(cmd, "--equals, --refines, --deadlockfree and --divergencefree are for one .mcrl2 file; any other model states its own claims")
	}
	left, right := f.side(mcrl2.Init), f.side(grammar.Beside)
	switch options.Beside = cmp.Or(f.equals, f.refines); {
	case f.deadlockfree:
		options.Equation = left + " is deadlockfree"
	case f.divergencefree:
		options.Equation = left + " is divergencefree"
	case f.refines != "":
		options.Equation = left + " refines " + right
	case f.strong:
		options.Equation = left + " == " + right
	default:
		options.Equation = left + " = " + right
	}
	return nil
}

func (f *initFlags) side(process string) string {
	if f.hide != nil {
		process = "hide({" + strings.Join(f.hide, ", ") + "}, " + process + ")"
	}
	if f.unrooted {
		return "tau . " + process
	}
	return process
}
