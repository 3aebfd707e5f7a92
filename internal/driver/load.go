package driver

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services"
	"github.com/aptc-prover/aptc/proofs"
)

// File is an input that is opened only when it is needed. Its zero value stands for no file at all.
type File struct {
	Name string
	Open func() (io.ReadCloser, error)
}

// Unreadable blames the file for an error of the system.
func (f File) Unreadable(err error) error {
	return source.StartOf(f.Name).Errorf("cannot read the file: %w", source.Cause(err))
}

// Reader opens the file, and blames it if that fails.
func (f File) Reader() (io.ReadCloser, error) {
	in, err := f.Open()
	if err != nil {
		return nil, f.Unreadable(err)
	}
	return in, nil
}

// Read gives the file's bytes. Of one that is too large it reads only enough for Load to say so.
func (f File) Read() ([]byte, error) {
	if f.Open == nil {
		return nil, nil
	}
	in, err := f.Reader()
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	data, err := io.ReadAll(io.LimitReader(in, grammar.MaxFileSize+1))
	if err != nil {
		return nil, f.Unreadable(err)
	}
	return data, nil
}

// Text gives what Load needs of a text that is in memory.
func Text(text []byte) func() ([]byte, error) { return func() ([]byte, error) { return text, nil } }

// Load reads and checks a model. Unless the options name notations of their own, it knows all.
func (r *Runner) Load(ctx context.Context, name string, read func() ([]byte, error), options grammar.Options) (*grammar.Spec, error) {
	return uninterruptible(ctx, r, func() (*grammar.Spec, error) {
		text, err := read()
		if err != nil {
			return nil, err
		}
		return grammar.Load(name, text, withNotations(options))
	})
}

// Outline tells what the names of a model refer to, whatever errors it has.
func Outline(name string, text []byte, options grammar.Options) *outline.Outline {
	return grammar.Outline(name, text, withNotations(options))
}

func withNotations(options grammar.Options) grammar.Options {
	if options.Notations == nil {
		options.Notations = services.Notations()
	}
	return options
}

// Task is a claim to settle.
type Task struct {
	File  string
	Spec  *grammar.Spec
	Claim grammar.Claim
}

// Tasks gives the claims of a file in their order.
func Tasks(file string, spec *grammar.Spec) (tasks []Task) {
	for _, claim := range spec.Claims() {
		tasks = append(tasks, Task{file, spec, claim})
	}
	return tasks
}

// Named gives the task of the claim with this name.
func Named(file string, spec *grammar.Spec, name string) (Task, error) {
	if found := spec.ClaimsNamed(name); len(found) > 0 {
		return Task{file, spec, found[0]}, nil
	}
	_, err := Select(Tasks(file, spec), name)
	return Task{}, err
}

// Select keeps the tasks with these names, or all if there is no name.
func Select(tasks []Task, names ...string) ([]Task, error) {
	var known []string
	for _, task := range tasks {
		known = append(known, task.Claim.Name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no claim %s%s", name, source.Suggest(name, slices.Values(known)))
		}
	}
	return slices.DeleteFunc(tasks, func(task Task) bool { return len(names) > 0 && !slices.Contains(names, task.Claim.Name) }), nil
}

// CheckCitations finds bad citations in the files of the tasks, so that they show before any work starts.
func CheckCitations(tasks []Task) error {
	for i, task := range tasks {
		if i == 0 || task.Spec != tasks[i-1].Spec {
			if err := proofs.CheckCitations(task.Spec); err != nil {
				return err
			}
		}
	}
	return nil
}
