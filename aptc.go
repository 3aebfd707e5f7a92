// Package aptc proves and refutes equations between truly concurrent processes, in Yong Wang's
// process algebra APTC.
//
// [Load] or [LoadFile] reads a [Model]. Its methods settle claims, normalise terms, and write and
// check certificates. A Model never changes, so any number of goroutines may use it, or several
// Models, at once. A call whose context ends returns the context's error, and no input makes one
// panic.
//
// This is the package for users. The others in the module are meant for each other.
package aptc

import (
	"bytes"
	"context"
	"io"
	"io/fs"
	"maps"
	"path"
	"path/filepath"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

// Theory says how the two sides of "&" move.
type Theory string

// The theories.
const (
	Lockstep     Theory = "lockstep"
	Async        Theory = "async"
	Interleaving Theory = "interleaving"
)

// LoadOptions changes how a model is read. The zero value changes nothing.
type LoadOptions struct {
	Constants map[string]int64 // overrides the model's constants; false is 0, and true is 1
	Theory    Theory           // overrides the model's theory; an error if that is declared "only"
	// FS holds the files. If it is nil, LoadFile reads from the disk, and Load refuses imports.
	FS fs.FS
}

// Model is a checked model with its claims.
type Model struct {
	spec *grammar.Spec

	// A term or an equation is checked together with the text, as it was when it was loaded.
	name    string
	text    []byte
	options grammar.Options
}

// Claim is a prove, refute or derive declaration.
type Claim struct {
	Name     string
	Expected Verdict // Proved, or Refuted for a refute claim
	Place    Place
}

func claimOf(c grammar.Claim) Claim {
	if c.Kind == grammar.Refute {
		return Claim{c.Name, Refuted, placeOf(c.Place)}
	}
	return Claim{c.Name, Proved, placeOf(c.Place)}
}

// Load reads a model from text. The name stands in the places of errors, and imports are relative
// to it. With no name and nil text, the model has no declarations, and every name in an equation or
// a term is an action.
func Load(ctx context.Context, name string, text []byte, options LoadOptions) (*Model, error) {
	return load(ctx, name, bytes.Clone(text), options, options.opener(nil))
}

// LoadFile reads a model from a regular file, with all that it imports.
func LoadFile(ctx context.Context, name string, options LoadOptions) (*Model, error) {
	open := options.opener(source.OpenRegular)
	text, err := driver.File{Name: name, Open: func() (io.ReadCloser, error) { return open(name) }}.Read()
	if err != nil {
		return nil, exported(ctx, err)
	}
	return load(ctx, name, text, options, open)
}

type opener = func(name string) (fs.File, error)

func (o LoadOptions) opener(otherwise opener) opener {
	if o.FS == nil {
		return otherwise
	}
	return func(name string) (fs.File, error) { return o.FS.Open(path.Clean(filepath.ToSlash(name))) }
}

func load(ctx context.Context, name string, text []byte, options LoadOptions, open opener) (*Model, error) {
	first := grammar.Options{Defines: maps.Clone(options.Constants), Theory: string(options.Theory)}
	m := &Model{name: name, text: text, options: first}
	if open != nil {
		imports := snapshot{}
		first.Open, m.options.Open = imports.recording(open), imports.open
	}
	var err error
	if m.spec, err = m.read(ctx, first); err != nil {
		return nil, err
	}
	return m, nil
}

func (m *Model) read(ctx context.Context, options grammar.Options) (*grammar.Spec, error) {
	return call(ctx, func() (*grammar.Spec, error) {
		return new(driver.Runner).Load(ctx, m.name, driver.Text(m.text), options)
	})
}

// Claims gives the claims in the order of the file.
func (m *Model) Claims() (claims []Claim) {
	for _, c := range m.spec.Claims() {
		claims = append(claims, claimOf(c))
	}
	return claims
}

// Theory gives the theory in force.
func (m *Model) Theory() Theory { return Theory(m.spec.Signature().Theory.String()) }

// Warnings gives what is legal but probably not meant, each as "file:line:column: warning: ...".
func (m *Model) Warnings() []string { return m.spec.Warnings() }
