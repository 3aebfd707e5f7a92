package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services"
	"github.com/aptc-prover/aptc/internal/watch"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// modelFlags are the flags that say how to read a model.
type modelFlags struct {
	defines []string
	theory  string
}

func (f *modelFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP(&f.defines, "define", "D", nil, "override a constant, as `NAME=INT`")
	choiceFlag(cmd, &f.theory, "theory", "the theory, instead of the file's or lockstep", "lockstep", "async", "interleaving")
}

func (f *modelFlags) options() (grammar.Options, error) {
	options := grammar.Options{Theory: f.theory, Defines: map[string]int64{}, Open: source.OpenRegular, Notations: services.Notations()}
	for _, define := range f.defines {
		name, text, _ := strings.Cut(define, "=")
		value, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
		if err != nil {
			return options, fmt.Errorf("-D %s: write NAME=INT, with an integer of 64 bits at most", define)
		}
		options.Defines[strings.TrimSpace(name)] = value
	}
	return options, nil
}

// choice is a flag that takes one of a few words.
type choice struct {
	value *string
	words []string
}

func choiceFlag(cmd *cobra.Command, value *string, name, usage string, words ...string) {
	cmd.Flags().Var(choice{value, words}, name, usage)
	_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)) // the flag is new
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return strings.Join(c.words, "|") }

func (c choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return fmt.Errorf("choose one of %s", strings.Join(c.words, ", "))
	}
	*c.value = word
	return nil
}

// opener opens the file that a command names.
type opener func(path string) (io.ReadCloser, error)

// open opens a file, or standard input for "-".
func (a *app) open(path string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(a.stdin), nil
	}
	file, err := os.Open(path)
	return file, unreadable(path, err)
}

func startOf(path string) source.Place { return (&source.File{Name: path}).Start() }

func unreadable(path string, err error) error {
	if err == nil {
		return nil
	}
	return startOf(path).Errorf("cannot read the file: %v", source.Cause(err))
}

// read gives a file's bytes. Of one that is too large it reads only enough for the front end to say so.
func (a *app) read(path string) ([]byte, error) { return readWith(a.open, path) }

func readWith(open opener, path string) ([]byte, error) {
	in, err := open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	data, err := io.ReadAll(io.LimitReader(in, grammar.MaxFileSize+1))
	return data, unreadable(path, err)
}

// load reads and checks a model, and prints its warnings. The path is "" where there is no file.
func (a *app) load(ctx context.Context, path string, options grammar.Options) (*grammar.Spec, error) {
	return a.loadWith(ctx, a.open, path, options)
}

func (a *app) loadWith(ctx context.Context, open opener, path string, options grammar.Options) (*grammar.Spec, error) {
	var spec *grammar.Spec
	ctx, stop := watch.Memory(ctx, a.memoryLimit())
	defer stop()
	_, err := watch.Run(ctx, 0, func() (err error) { // neither reading nor parsing can be interrupted
		var data []byte
		if path != "" {
			data, err = readWith(open, path)
		}
		if err == nil {
			spec, err = grammar.Load(path, data, options)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	a.imported = append(a.imported, spec.Imports()...)
	for _, warning := range spec.Warnings() {
		a.warnf("%s", warning)
	}
	return spec, nil
}

// loadTerm loads the optional file with the term of -e.
func (a *app) loadTerm(cmd *cobra.Command, args []string, flags *modelFlags, text string) (*grammar.Spec, error) {
	options, err := flags.options()
	if err != nil {
		return nil, err
	}
	if options.Term = text; text == "" {
		return nil, usageErrorf(cmd, "give a term with -e")
	}
	return a.load(cmd.Context(), strings.Join(args, ""), options)
}

// job is a claim to settle.
type job struct {
	file  string
	spec  *grammar.Spec
	claim grammar.Claim
}

// claimFlags are the flags that choose the claims to settle.
type claimFlags struct {
	modelFlags
	equation string
	names    []string
	peeked   peekedFiles // of the command's files
}

func (f *claimFlags) register(cmd *cobra.Command) {
	f.modelFlags.register(cmd)
	cmd.Flags().StringVarP(&f.equation, "expression", "e", "", "settle this `EQUATION` instead of the file's claims")
	cmd.Flags().StringArrayVar(&f.names, "claim", nil, "settle only the claim with this `NAME`; may be repeated")
}

// loadClaims loads every file before any work starts, so that bad input shows at once.
func (a *app) loadClaims(cmd *cobra.Command, files []string, flags *claimFlags) ([]job, error) {
	defer flags.peeked.close()
	options, err := flags.options()
	if err != nil {
		return nil, err
	}
	if options.Equation = flags.equation; len(files) == 0 {
		if flags.equation == "" {
			return nil, usageErrorf(cmd, "give a file, or an equation with -e")
		}
		files = []string{""}
	}
	var jobs []job
	var faults []error
	for i, file := range files {
		spec, err := a.loadWith(cmd.Context(), flags.peeked.opener(i, a.open), file, options)
		if err == nil {
			err = requireClaims(file, spec)
		}
		if faults = append(faults, err); err == nil {
			for _, claim := range spec.Claims() {
				jobs = append(jobs, job{file, spec, claim})
			}
		}
	}
	if err := errors.Join(faults...); err != nil {
		return nil, err
	}
	return selectClaims(jobs, flags.names)
}

func requireClaims(file string, spec *grammar.Spec) error {
	if len(spec.Claims()) > 0 {
		return nil
	}
	return startOf(file).Errorf("the file has no claims; add one such as \"prove name: p = q;\"")
}

func selectClaims(jobs []job, names []string) ([]job, error) {
	var known []string
	for _, j := range jobs {
		known = append(known, j.claim.Name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no claim %s%s", name, source.Suggest(name, slices.Values(known)))
		}
	}
	return slices.DeleteFunc(jobs, func(j job) bool { return names != nil && !slices.Contains(names, j.claim.Name) }), nil
}

func relationOf(strong bool) term.Relation {
	if strong {
		return term.Strong
	}
	return term.Branching
}
