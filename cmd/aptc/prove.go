package main

import (
	"context"
	"fmt"

	"github.com/dustin/go-humanize/english"
	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/cert"
)

func init() { commands = append(commands, proveCommand) }

type proveFlags struct {
	claims     claimFlags
	limits     limitFlags
	transcript transcriptFlags
	strategy   string
	cert       string
	json       bool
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
  aptc prove -e 'a & b = a . b + b . a' --theory interleaving`,
		RunE: func(cmd *cobra.Command, files []string) error { return a.prove(cmd, files, &f) },
	}
	f.claims.register(cmd)
	f.limits.register(a, cmd)
	f.transcript.register(cmd)
	choiceFlag(cmd, &f.strategy, "strategy", "reduce components before composing them, or linearise the whole product", "compositional", "flat")
	cmd.Flags().StringVar(&f.cert, "cert", "", "write a certificate of the proved claims to `FILE`")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the verdicts as JSON")
	return cmd
}

// proofSink takes the results in turn, and writes something from them.
type proofSink struct {
	add   func(j job, r *proofs.Result) error
	close func() error
}

func (a *app) prove(cmd *cobra.Command, files []string, f *proveFlags) error {
	transcriptOnStdout := f.transcript.wanted() && isStdout(f.transcript.path)
	switch {
	case f.cert != "" && len(files) > 1:
		return usageErrorf(cmd, "a certificate is for one file, and %d are given", len(files))
	case f.json && transcriptOnStdout, f.cert == "-" && (f.json || transcriptOnStdout):
		return usageErrorf(cmd, "only one of --json, the transcript and the certificate can go to standard output")
	}
	jobs, err := a.loadClaims(cmd, files, &f.claims)
	if err != nil {
		return err
	}
	for i, j := range jobs {
		if i == 0 || j.spec != jobs[i-1].spec {
			if err := proofs.CheckCitations(j.spec); err != nil {
				return err
			}
		}
	}
	options := proofs.Options{Flat: f.strategy == "flat", MaxStates: f.limits.maxStates, Keep: f.cert != ""}
	outputs := &outputFiles{app: a, taken: files}
	defer outputs.discard()
	var sinks []proofSink
	if f.cert != "" {
		out, err := outputs.create(f.cert)
		if err != nil {
			return err
		}
		sinks = append(sinks, certificateSink(cert.NewWriter(out, jobs[0].spec)))
	}
	if f.transcript.wanted() {
		out, err := outputs.create(f.transcript.path)
		if err != nil {
			return err
		}
		sinks = append(sinks, a.transcriptSink(cmd.Context(), out, &f.transcript, &options))
	}
	report := a.newVerdicts(len(files), f.json, transcriptOnStdout || f.cert == "-")
	if err := a.proveAll(cmd.Context(), jobs, options, report, sinks); err != nil {
		return err
	}
	if err := outputs.commit(); err != nil {
		return err
	}
	return report.finish()
}

func (a *app) proveAll(ctx context.Context, jobs []job, options proofs.Options, report *verdicts, sinks []proofSink) error {
	for _, j := range jobs {
		result, err := a.proveOne(ctx, j, options)
		if err == nil {
			err = report.add(j.file, result, howProved(result))
		}
		for _, sink := range sinks {
			if err == nil {
				err = sink.add(j, result)
			}
		}
		if err != nil {
			return err
		}
	}
	for _, sink := range sinks {
		if err := sink.close(); err != nil {
			return err
		}
	}
	return nil
}

func (a *app) proveOne(ctx context.Context, j job, options proofs.Options) (*proofs.Result, error) {
	var result *proofs.Result
	err := a.watched(ctx, j.claim.Name, func(ctx context.Context, progress *limit.Progress) (err error) {
		options.Progress = progress
		result, err = proofs.Prove(ctx, j.spec, j.claim, options)
		return err
	})
	if limit.IsReached(err) { // the job was left behind
		model := j.spec.NewModel(nil)
		return &proofs.Result{Claim: j.claim, Model: model, Equation: model.Equation(j.claim), Verdict: proofs.Unknown, Reason: err.Error()}, nil
	}
	return result, err
}

func certificateSink(w *cert.Writer) proofSink {
	return proofSink{close: w.Close, add: func(j job, r *proofs.Result) error {
		if r.Verdict == proofs.Proved {
			w.AddWithLinks(j.claim.Name, r.Model.Store(), r.Record, r.Last, r.Links)
		}
		return nil
	}}
}

func howProved(r *proofs.Result) string {
	means := []string{"the axioms"}
	for _, principle := range []string{"RDP", "RSP", "CFAR"} {
		if r.Rules[principle] > 0 {
			means = append(means, principle)
		}
	}
	return fmt.Sprintf("by %s, in %s", english.WordSeries(means, "and"), checkedSteps(r.Steps))
}
