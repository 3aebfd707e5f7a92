package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/proofs"
)

// transcriptFlags are the flags that ask for a transcript.
type transcriptFlags struct {
	format string
	path   string
}

func (f *transcriptFlags) register(cmd *cobra.Command) {
	choiceFlag(cmd, &f.format, "format", "write the proof in this format", "text")
	cmd.Flags().StringVarP(&f.path, "output", "o", "", "write the transcript to `FILE`")
}

func (f *transcriptFlags) wanted() bool { return f.format != "" || f.path != "" }

// transcriptSink also sets the options that the transcript needs of the prover.
func (a *app) transcriptSink(_ context.Context, out io.Writer, _ *transcriptFlags, options *proofs.Options) proofSink {
	options.Keep = true
	return proofSink{close: func() error { return nil }, add: func(j job, r *proofs.Result) (err error) {
		_, err = io.WriteString(out, j.claim.Name+": "+string(r.Verdict)+"\n")
		if r.Record == nil {
			return err
		}
		printer := r.Model.Printer()
		for n, needed := range r.Record.Needed(r.Last) {
			if step := r.Record.Step(uint32(n)); needed && err == nil && step.Left != 0 {
				_, err = io.WriteString(out, printer.Equation(step.Equation)+"  ["+step.Rule.String()+"]\n")
			}
		}
		return err
	}}
}
