package driver

import (
	"context"
	"io"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/sos"
)

// SystemFile is a File that should hold a transition system.
type SystemFile struct {
	File
	IfModel error // unless it is nil, the error for a file that may be a model instead
}

func (f SystemFile) read(meter *limit.Meter) (*aut.System, error) {
	in, err := f.Reader()
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	meter.Stage("reading")
	if f.IfModel == nil {
		return aut.Read(f.Name, in, meter)
	}
	isSystem, whole := aut.Recognise(f.Name, in)
	if !isSystem {
		return nil, f.IfModel
	}
	return aut.Read(f.Name, whole, meter)
}

// Peeked is a file whose start has been looked at. It reads from that start again, since a pipe
// cannot be opened twice.
type Peeked struct {
	io.Reader
	io.Closer
	IsSystem bool // it holds a transition system, not a model
}

// Peek opens a file and looks at its start.
func (r *Runner) Peek(ctx context.Context, f File) (Peeked, error) {
	return uninterruptible(ctx, r, func() (Peeked, error) {
		in, err := f.Reader()
		if err != nil {
			return Peeked{}, err
		}
		isSystem, whole := aut.Recognise(f.Name, in)
		return Peeked{whole, in, isSystem}, nil
	})
}

// SystemOptions says how to list or compare transition systems.
type SystemOptions struct {
	Hide   []string // actions or gates
	Reduce bool
	By     sos.Equivalence
	Silent lts.Silent
}

// Explore lists the transition system of the Spec's term.
func (r *Runner) Explore(ctx context.Context, spec *grammar.Spec, options SystemOptions) (*lts.Listing, error) {
	return metered(ctx, r, "lts", func(meter *limit.Meter) (*lts.Listing, error) {
		model := spec.NewModel(meter)
		system, err := sos.New(model, meter).Explore(hiding(model.Store(), options.Hide, model.Term()))
		if err == nil && options.Reduce {
			system, err = system.Reduce(options.By, meter)
		}
		return lts.OfTerm(system, options.Silent), err
	})
}

// Convert lists the transition system of a file.
func (r *Runner) Convert(ctx context.Context, file SystemFile, options SystemOptions) (*lts.Listing, error) {
	return metered(ctx, r, "lts", func(meter *limit.Meter) (*lts.Listing, error) {
		system, err := file.read(meter)
		if err == nil {
			err = lts.Hide(options.Hide, options.Silent, system)
		}
		switch {
		case err != nil:
			return nil, err
		case options.Reduce:
			return lts.Reduce(system, options.By, options.Silent, meter)
		default:
			return lts.Convert(system, options.Silent, meter)
		}
	})
}

// Compare gives nil if the transition systems of two files are equivalent, and otherwise a witness.
func (r *Runner) Compare(ctx context.Context, files [2]SystemFile, options SystemOptions) (*sos.Witness, error) {
	return metered(ctx, r, "equiv", func(meter *limit.Meter) (_ *sos.Witness, err error) {
		var systems [2]*aut.System
		for i, file := range files {
			if systems[i], err = file.read(meter); err != nil {
				return nil, err
			}
		}
		if err := lts.Hide(options.Hide, options.Silent, systems[:]...); err != nil {
			return nil, err
		}
		return lts.Compare(systems[0], systems[1], options.By, options.Silent, meter)
	})
}
