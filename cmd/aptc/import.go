package main

import (
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/services/bpel"
	"github.com/aptc-prover/aptc/internal/services/xmltree"
)

func init() { commands = append(commands, importCommand) }

// importer translates one kind of XML document into the text of a model.
type importer struct {
	format    string // for messages
	translate func(root *xmltree.Element, flags *importFlags) (string, error)
}

// importers holds the importers by the local name of the root element. Each one's file adds its own.
var importers = map[string]importer{}

type importFlags struct {
	output string
	name   string // "" for the document's own
	bpel   bpel.Options
	warnf  func(format string, args ...any)
}

func importCommand(a *app) *cobra.Command {
	f := importFlags{warnf: a.warnf}
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Translate a WS-BPEL process or a WS-CDL choreography into a model",
		Long: `Translate a WS-BPEL 2.0 process or a WS-CDL choreography into a model, with its data
abstracted to choice. The root element tells which it is. What cannot be translated is
refused with its name and line. No other file is read, and no external entity.`,
		Example: `  aptc import examples/services/buying_books/seller.bpel -o seller.aptc
  aptc import examples/services/buying_books/seller.bpel --name Shop`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if f.bpel.Instances < 1 {
				return usageErrorf(cmd, "--instances must be at least 1")
			}
			return a.importFile(args[0], &f)
		},
	}
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "write the model to this `FILE`")
	cmd.Flags().StringVar(&f.name, "name", "", "use this `NAME` instead of the document's own")
	cmd.Flags().IntVar(&f.bpel.Instances, "instances", bpel.DefaultInstances,
		"WS-BPEL: run at most `N` instances of an event handler, or of a parallel forEach of unknown length")
	cmd.Flags().BoolVar(&f.bpel.DataFaults, "data-faults", false, "WS-BPEL: let whatever reads data fail, even where no catch names the fault")
	return cmd
}

func (a *app) importFile(path string, f *importFlags) error {
	data, err := a.read(path)
	if err != nil {
		return err
	}
	root, err := xmltree.Parse(path, data)
	if err != nil {
		return err
	}
	chosen, ok := importers[root.Name.Local]
	if !ok {
		var known []string
		for _, local := range slices.Sorted(maps.Keys(importers)) {
			known = append(known, "<"+local+"> of "+importers[local].format)
		}
		return root.Errorf("cannot import <%s>; the root element must be %s", root.Name.Local, strings.Join(known, " or "))
	}
	text, err := chosen.translate(root, f)
	if err != nil {
		return err
	}
	outputs := &outputFiles{app: a, taken: []string{path}}
	defer outputs.discard()
	out, err := outputs.create(f.output)
	if err != nil {
		return err
	}
	if _, err := io.WriteString(out, text); err != nil {
		return err
	}
	return outputs.commit()
}
