package main

import (
	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

func init() { commands = append(commands, normalizeCommand) }

type normalizeFlags struct {
	model      modelFlags
	transcript transcriptFlags
	term       string
	strong     bool
	json       bool
}

func normalizeCommand(a *app) *cobra.Command {
	var f normalizeFlags
	cmd := &cobra.Command{
		Use:     "normalize [FILE] -e TERM",
		Aliases: []string{"normalise"},
		Short:   "Print a term's normal form",
		Long: `Print the basic term of TERM, which the kernel has proved equal to it. Terms related by =
have the same one. For a recursive term, print the smallest linear specification, whose
first process is the term. Both parse again. Without a FILE, all names are actions.
With --format or --detail, print the chain of equalities that leads there instead.`,
		Example: `  aptc normalize -e '(a + b) . tau . c || d'
  aptc normalize -e '(a + b) . tau . c || d' --format text
  aptc normalize examples/abp.aptc -D D=2 -e 'hide(I, block(H, R(0) & S(0)))'`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return a.normalize(cmd, args, &f) },
	}
	f.model.register(cmd)
	a.addLimitFlags(cmd)
	f.transcript.register(cmd)
	cmd.Flags().StringVarP(&f.term, "expression", "e", "", "the `TERM` to normalise")
	cmd.Flags().BoolVar(&f.strong, "strong", false, "normalise for ==, and so keep every tau")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the result as JSON")
	return cmd
}

func (a *app) normalize(cmd *cobra.Command, args []string, f *normalizeFlags) error {
	if f.json && f.transcript.onStdout() {
		return usageErrorf(cmd, "only one of --json and the transcript can go to standard output")
	}
	spec, err := a.loadTerm(cmd, args, &f.model, f.term)
	if err != nil {
		return err
	}
	outputs := &outputFiles{app: a, taken: args}
	defer outputs.discard()
	var options proofs.Options
	var transcript driver.Document
	if f.transcript.wanted() {
		if transcript, err = outputs.openTranscript(&f.transcript, &options); err != nil {
			return err
		}
	}
	form, err := a.driver().Normalize(cmd.Context(), spec, f.strong, options)
	if err != nil {
		return adviseInstance(spec, err)
	}
	if f.transcript.wanted() {
		if err := transcript.Add(cmd.Context(), form.Result); err != nil {
			return err
		}
		if err := transcript.Close(); err != nil {
			return err
		}
	}
	if !f.transcript.onStdout() {
		a.printNormalForm(form, f.json)
	}
	return outputs.commit()
}

func (a *app) printNormalForm(form *driver.NormalForm, asJSON bool) {
	if !asJSON {
		_, _ = a.stdout.WriteString(form.Text) // printf would copy what may be megabytes
		a.printf("\n")
		return
	}
	result := struct {
		Term          string         `json:"term,omitempty"`
		Specification string         `json:"specification,omitempty"`
		Relation      string         `json:"relation"`
		Steps         int            `json:"steps"`
		Rules         map[string]int `json:"rules"`
	}{Term: form.Text, Relation: form.Equation.Relation.String(), Steps: form.Steps, Rules: form.Rules}
	if !form.IsTerm {
		result.Term, result.Specification = "", form.Text
	}
	writeJSON(a.stdout, result)
}
