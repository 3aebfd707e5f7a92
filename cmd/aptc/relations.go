package main

import (
	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/sos"
)

// relations gives the equivalence that a word of --by or --reduce names, with the root condition and without.
var relations = map[string]struct{ rooted, unrooted sos.Equivalence }{
	"strong":     {sos.Strong, sos.Strong},
	"branching":  {sos.RootedBranching, sos.Branching},
	"divergence": {sos.RootedDivergence, sos.Divergence},
	"weak":       {sos.RootedWeak, sos.Weak},
	"trace":      {sos.Traces, sos.Traces},
}

func equivalence(word string, unrooted bool) sos.Equivalence {
	if unrooted {
		return relations[word].unrooted
	}
	return relations[word].rooted
}

func hideFlag(cmd *cobra.Command, names *[]string) {
	cmd.Flags().StringSliceVar(names, "hide", nil, "first make the events of these actions or gates silent: `NAMES` with commas between")
}
