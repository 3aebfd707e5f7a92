package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

func init() { commands = append(commands, proveCommand) }

type proveFlags struct {
	claims       claimFlags
	transcript   transcriptFlags
	strategy     string
	cert         string
	json, strict bool
}

func proveCommand(a *app) *cobra.Command {
	f := proveFlags{strategy: "compositional"}
	cmd := &cobra.Command{
		Use:   "prove [FILE...]",
		Short: "Prove or refute each claim",
		Long: `Prove each claim from the axioms, or refute it with a witness. "proved" means that the
kernel holds a theorem of exactly the claim. A FILE of - is standard input.`,
		Example: `  aptc prove examples/abp.aptc
  aptc prove examples/abp.aptc --claim abp --format text
  aptc prove examples/scheduler.aptc -D N=20 --cert scheduler.cert
  aptc prove examples/mcrl2/relay.mcrl2 --equals examples/mcrl2/buffer.mcrl2
  aptc prove -e 'a & b = a . b + b . a' --theory interleaving`,
		RunE: func(cmd *cobra.Command, files []string) error { return a.prove(cmd, files, &f) },
	}
	f.claims.register(cmd)
	f.claims.ofInit.registerManner(cmd)
	a.addLimitFlags(cmd)
	f.transcript.register(cmd)
	choiceFlag(cmd, &f.strategy, "strategy", "reduce components before composing them, or linearise the whole product", "compositional", "flat")
	cmd.Flags().StringVar(&f.cert, "cert", "", "write a certificate of the proved claims to `FILE`")
	cmd.Flags().BoolVar(&f.strict, "strict", false, "for marking: each step of a derivation must cite just what it needs, and never auto")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}

func (a *app) prove(cmd *cobra.Command, files []string, f *proveFlags) error {
	transcriptOnStdout := f.transcript.onStdout()
	switch {
	case f.cert != "" && len(files) > 1:
		return usageErrorf(cmd, "a certificate is for one file, and %d are given", len(files))
	case f.json && transcriptOnStdout, f.cert == "-" && (f.json || transcriptOnStdout):
		return usageErrorf(cmd, "only one of --json, the transcript and the certificate can go to standard output")
	}
	tasks, err := a.loadClaims(cmd, files, &f.claims)
	if err == nil {
		err = driver.CheckCitations(tasks)
	}
	if err != nil {
		return err
	}
	options := proofs.Options{Flat: f.strategy == "flat", Keep: f.cert != "", Strict: f.strict}
	outputs := &outputFiles{app: a, taken: files}
	defer outputs.discard()
	var documents []driver.Document
	if f.cert != "" {
		out, err := outputs.create(f.cert)
		if err != nil {
			return err
		}
		documents = append(documents, driver.NewCertificate(out, tasks[0].Spec))
	}
	if f.transcript.wanted() {
		transcript, err := outputs.openTranscript(&f.transcript, &options)
		if err != nil {
			return err
		}
		documents = append(documents, transcript)
	}
	report := a.newVerdicts(len(files), f.json, transcriptOnStdout || f.cert == "-")
	if err := a.proveAll(cmd.Context(), tasks, options, report, documents); err != nil {
		return err
	}
	if err := outputs.commit(); err != nil {
		return err
	}
	return report.finish()
}

// proveAll shows and writes each result as soon as it is there.
func (a *app) proveAll(ctx context.Context, tasks []driver.Task, options proofs.Options, report *verdicts, documents []driver.Document) error {
	for result, err := range a.driver().ProveAll(ctx, tasks, options) {
		if err == nil {
			err = report.add(result, result.How())
		}
		for _, document := range documents {
			if err == nil {
				err = document.Add(ctx, result)
			}
		}
		if err := cmp.Or(err, a.stdout.Flush()); err != nil {
			return err
		}
	}
	for _, document := range documents {
		if err := document.Close(); err != nil {
			return err
		}
	}
	return nil
}
