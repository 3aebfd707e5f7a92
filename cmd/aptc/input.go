package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

// modelFlags are the flags that say how to read a model.
type modelFlags struct {
	defines []string
	theory  string
}

func (f *modelFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringArrayVarP(&f.defines, "define", "D", nil, "set a constant or the size of an open sort, as `NAME=INT`")
	choiceFlag(cmd, &f.theory, "theory", "the theory, instead of the file's or lockstep", "lockstep", "async", "interleaving")
}

func (f *modelFlags) options() (grammar.Options, error) {
	options := grammar.Options{Theory: f.theory, Defines: map[string]int64{}, Open: source.OpenRegular}
	for _, define := range f.defines {
		name, text, _ := strings.Cut(define, "=")
		value, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
		if err != nil {
			return options, fmt.Errorf("-D %s: write NAME=INT, with an integer of 64 bits at most; a Boolean is 0 or 1", define)
		}
		options.Defines[strings.TrimSpace(name)] = value
	}
	return options, nil
}

// adviseInstance adds to a limit that was reached in listing states what the model leaves open.
func adviseInstance(spec *grammar.Spec, err error) error {
	if open := spec.Generals(); limit.IsReached(err) && len(open) > 0 {
		return fmt.Errorf("%w; the model leaves %s open, so pick an instance, as in -D %[2]s=2", err, open[0].Name)
	}
	return err
}

// file gives the file at a path, or standard input for "-". One that has been peeked at
// is not opened again, the first time that it is asked for.
func (a *app) file(path string) driver.File {
	f := driver.File{Name: path, Open: func() (io.ReadCloser, error) { return os.Open(path) }}
	if peeked, found := a.peeked[path]; found {
		delete(a.peeked, path)
		f.Open = func() (io.ReadCloser, error) { return peeked, nil }
	} else if path == "-" {
		f.Open = func() (io.ReadCloser, error) { return io.NopCloser(a.stdin), nil }
	}
	return f
}

// holdsSystem reports whether a file is a transition system. Its faults are left for its reader to report.
func (a *app) holdsSystem(ctx context.Context, path string) bool {
	peeked, err := a.driver().Peek(ctx, a.file(path))
	if err == nil {
		a.peeked[path] = peeked
	}
	return peeked.IsSystem
}

func (a *app) closePeeked() {
	for _, peeked := range a.peeked {
		_ = peeked.Close()
	}
}

// load reads and checks a model, and prints its warnings. The path is "" where there is no file.
func (a *app) load(ctx context.Context, path string, options grammar.Options) (*grammar.Spec, error) {
	var file driver.File
	if path != "" {
		file = a.file(path)
	}
	defer driver.DelayCollection()() // a declaration's parse tree is no garbage until it is whole
	spec, err := a.driver().Load(ctx, path, file.Read, options)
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

// claimFlags are the flags that choose the claims to settle.
type claimFlags struct {
	modelFlags
	ofInit   initFlags
	equation string
	names    []string
}

func (f *claimFlags) register(cmd *cobra.Command) {
	f.modelFlags.register(cmd)
	cmd.Flags().StringVarP(&f.equation, "expression", "e", "", "settle this `EQUATION` instead of the file's claims")
	cmd.Flags().StringArrayVar(&f.names, "claim", nil, "settle only the claim with this `NAME`; may be repeated")
	f.ofInit.register(cmd)
}

// loadClaims loads every file before any work starts, so that bad input shows at once.
func (a *app) loadClaims(cmd *cobra.Command, files []string, flags *claimFlags) ([]driver.Task, error) {
	options, err := flags.options()
	if err != nil {
		return nil, err
	}
	options.Equation = flags.equation
	if err := flags.ofInit.apply(cmd, files, &options); err != nil {
		return nil, err
	}
	if len(files) == 0 {
		if flags.equation == "" {
			return nil, usageErrorf(cmd, "give a file, or an equation with -e")
		}
		files = []string{""}
	}
	var tasks []driver.Task
	var faults []error
	for _, file := range files {
		switch spec, err := a.load(cmd.Context(), file, options); {
		case err != nil:
			faults = append(faults, err)
		case len(spec.Claims()) == 0:
			faults = append(faults, source.StartOf(file).Errorf("the file has no claims; add one such as \"prove name: p = q;\""))
		default:
			tasks = append(tasks, driver.Tasks(file, spec)...)
		}
	}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	return driver.Select(tasks, flags.names...)
}
