package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/sos"
)

// autFlags are the flags of equiv for two .aut files.
type autFlags struct {
	strong bool
	silent string
}

func (f *autFlags) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&f.strong, "strong", false, "compare .aut files by strong bisimilarity")
	choiceFlag(cmd, &f.silent, "silent", "in .aut files, whether only tau is silent, or i too (default: as each file shows)", "tau", "i")
}

// namesSystem reports whether one of the first two files is a transition system.
func (a *app) namesSystem(ctx context.Context, files []string) bool {
	first := slices.Compact(slices.Clone(files[:min(len(files), 2)]))
	if len(first) == 2 && first[0] == "-" {
		slices.Reverse(first) // the other may save the wait
	}
	return slices.ContainsFunc(first, func(path string) bool { return a.holdsSystem(ctx, path) })
}

// comparisonJSON is the output of "equiv A.aut B.aut --json".
type comparisonJSON struct {
	Relation       string       `json:"relation"`
	Equivalent     *bool        `json:"equivalent"` // null at a limit
	Witness        string       `json:"witness,omitempty"`
	Counterexample *sos.Witness `json:"counterexample,omitempty"`
	Reason         string       `json:"reason,omitempty"`
}

func (a *app) equivAut(cmd *cobra.Command, files []string, f *equivFlags) error {
	misuse := usageErrorf(cmd, "give two .aut files to compare; --strong and --silent are for them alone")
	if len(files) != 2 || files[0] == "-" && files[1] == "-" {
		return misuse
	}
	if err := refuseForAut(cmd, "expression", "claim", "define", "theory"); err != nil {
		return err
	}
	if _, onEvents := pes.Named(f.by); onEvents {
		return usageErrorf(cmd, "--by %s is for models, not for .aut files; choose weak, divergence or trace", f.by)
	}
	by := equivalence(cmp.Or(f.by, "branching"), f.unrooted)
	if f.aut.strong {
		by = sos.Strong
	}
	var systems [2]driver.SystemFile
	for i, path := range files {
		if systems[i].File = a.file(path); hasExtension(path, ".aptc") {
			systems[i].IfModel = misuse
		}
	}
	witness, err := a.driver().Compare(cmd.Context(), systems, driver.SystemOptions{Hide: f.hide, By: by, Silent: lts.Silent(f.aut.silent)})
	outcome, exit := comparisonJSON{Relation: by.String()}, statusOK
	var text string
	switch {
	case limit.IsReached(err):
		outcome.Reason, exit, text = err.Error(), statusUnknown, "unknown: "+err.Error()
	case err != nil:
		return err
	case witness == nil:
		outcome.Equivalent, text = new(true), "equivalent by "+outcome.Relation
	default:
		outcome.Equivalent, outcome.Witness, outcome.Counterexample, exit = new(false), witness.String(), witness, statusWrong
		text = "NOT equivalent by " + outcome.Relation + "\n" + indent(outcome.Witness)
	}
	if f.json {
		writeJSON(a.stdout, outcome)
	} else {
		a.printf("%s\n", text)
	}
	return exit
}
