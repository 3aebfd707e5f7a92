package main

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/internal/tools/lts"
)

func init() { commands = append(commands, ltsCommand) }

type ltsFlags struct {
	model                  modelFlags
	term, path             string
	format, reduce, silent string
	hide                   []string
	unrooted, json         bool
}

func ltsCommand(a *app) *cobra.Command {
	var f ltsFlags
	cmd := &cobra.Command{
		Use:   "lts [FILE] -e TERM",
		Short: "Write a term's transition system",
		Long: `Write the transition system of TERM, as .aut for mCRL2 and CADP or as DOT for Graphviz.
A step of several events is written a|b, and termination as a transition "Terminate" to a
dead state. Without a FILE, all names are actions. If FILE is a .aut file, under any name,
give no TERM: that system is written again, reduced or drawn, with its labels as they are.
Of a .mcrl2 file, the TERM is its init unless you give another.`,
		Example: `  aptc lts -e '(a || b) . c'
  aptc lts examples/abp.aptc -D D=2 -e 'hide(I, block(H, R(0) & S(0)))' --reduce branching -o abp.aut
  aptc lts abp.aut --format dot | dot -Tsvg > abp.svg`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return a.lts(cmd, args, &f) },
	}
	f.model.register(cmd)
	a.addLimitFlags(cmd)
	cmd.Flags().StringVarP(&f.term, "expression", "e", "", "the `TERM` to explore")
	cmd.Flags().StringVarP(&f.path, "output", "o", "", "write to `FILE`, by default in the format of its extension")
	choiceFlag(cmd, &f.format, "format", "the format (default aut)", "aut", "dot")
	choiceFlag(cmd, &f.reduce, "reduce", "write the smallest system that is == or = to the term; divergence is = with silent loops kept", "strong", "branching", "divergence")
	hideFlag(cmd, &f.hide)
	choiceFlag(cmd, &f.silent, "silent", "the label of the silent step in .aut: tau as in mCRL2, or i as in CADP (default: tau, or as the file has it)", "tau", "i")
	cmd.Flags().BoolVar(&f.unrooted, "unrooted", false, "let --reduce branching or divergence remove silent first steps too")
	cmd.Flags().BoolVar(&f.json, "json", false, "write the system as JSON")
	cmd.MarkFlagsMutuallyExclusive("json", "format")
	return cmd
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

func (a *app) lts(cmd *cobra.Command, args []string, f *ltsFlags) error {
	if f.unrooted && f.reduce != "branching" && f.reduce != "divergence" {
		return usageErrorf(cmd, "--unrooted needs --reduce branching or --reduce divergence")
	}
	build, err := a.ltsSource(cmd, args, f)
	if err != nil {
		return err
	}
	outputs := &outputFiles{app: a, taken: args}
	defer outputs.discard()
	out, err := outputs.create(f.path)
	if err != nil {
		return err
	}
	system, err := build()
	if err != nil {
		return err
	}
	if err := f.write(out, system); err != nil {
		return err
	}
	return outputs.commit()
}

// ltsSource checks the input, and gives the work that makes a system of it.
func (a *app) ltsSource(cmd *cobra.Command, args []string, f *ltsFlags) (func() (*lts.Listing, error), error) {
	ctx := cmd.Context()
	options := driver.SystemOptions{Hide: f.hide, Reduce: f.reduce != "", By: equivalence(f.reduce, f.unrooted), Silent: lts.Silent(f.silent)}
	if len(args) == 1 && f.term == "" && mcrl2.Recognise(args[0]) {
		f.term = mcrl2.Init
	}
	if len(args) == 0 || f.term != "" {
		spec, err := a.loadTerm(cmd, args, &f.model, f.term)
		return func() (*lts.Listing, error) {
			listing, err := a.driver().Explore(ctx, spec, options)
			return listing, adviseInstance(spec, err)
		}, err
	}
	if err := refuseForAut(cmd, "expression", "define", "theory"); err != nil && a.holdsSystem(ctx, args[0]) {
		return nil, err
	}
	file := driver.SystemFile{File: a.file(args[0]), IfModel: usageErrorf(cmd, "give a term with -e, or a .aut file, which starts with \"des (\"")}
	return func() (*lts.Listing, error) { return a.driver().Convert(ctx, file, options) }, nil
}

// refuseForAut fails if one of these flags is given.
func refuseForAut(cmd *cobra.Command, flags ...string) error {
	if i := slices.IndexFunc(flags, cmd.Flags().Changed); i >= 0 {
		return usageErrorf(cmd, "--%s is for models, not for .aut files; a model can use one: import \"system.aut\" as Sys;", flags[i])
	}
	return nil
}

func (f *ltsFlags) write(out io.Writer, system *lts.Listing) error {
	switch {
	case f.json, f.format == "" && hasExtension(f.path, ".json"):
		return system.WriteJSON(out)
	case f.format == "dot", f.format == "" && hasExtension(f.path, ".dot", ".gv"):
		return system.WriteDOT(out)
	default:
		return system.WriteAut(out)
	}
}
