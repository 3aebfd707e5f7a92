package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/internal/services"
)

func init() { commands = append(commands, importCommand) }

type importFlags struct {
	output  string
	options services.ImportOptions
}

func importCommand(a *app) *cobra.Command {
	var f importFlags
	cmd := &cobra.Command{
		Use:   "import FILE",
		Short: "Translate mCRL2, WS-BPEL or WS-CDL into a model",
		Long: `Translate a WS-BPEL process (2.0, its 2004 draft, or BPEL4WS 1.1) or a WS-CDL choreography
into a model, with its data abstracted to choice. The root element tells which it is. What
cannot be translated is refused with its name and line. No other file is read, and no
external entity.

A FILE that ends in .mcrl2 is an mCRL2 specification. It keeps its data, and its init
becomes the process init.`,
		Example: `  aptc import examples/services/buying_books/seller.bpel -o seller.aptc
  aptc import examples/services/buying_books/seller.bpel --name Shop`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if f.options.Instances < 1 {
				return usageErrorf(cmd, "--instances must be at least 1")
			}
			return a.importFile(args[0], &f)
		},
	}
	cmd.Flags().StringVarP(&f.output, "output", "o", "", "write the model to this `FILE`")
	cmd.Flags().StringVar(&f.options.Name, "name", "", "use this `NAME` instead of the document's own")
	cmd.Flags().IntVar(&f.options.Instances, "instances", services.DefaultInstances,
		"WS-BPEL: run at most `N` instances of an event handler, or of a parallel forEach of unknown length")
	cmd.Flags().BoolVar(&f.options.DataFaults, "data-faults", false, "WS-BPEL: let whatever reads data fail, even where no catch names the fault")
	return cmd
}

func (a *app) importFile(path string, f *importFlags) error {
	data, err := a.file(path).Read()
	if err != nil {
		return err
	}
	translate := services.Import
	if mcrl2.Recognise(path) {
		translate = func(path string, data []byte, options services.ImportOptions) (string, []string, error) {
			return mcrl2.Import(path, data, options.Name)
		}
	}
	text, warnings, err := translate(path, data, f.options)
	if err != nil {
		return err
	}
	for _, warning := range warnings {
		a.warnf("%s", warning)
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
