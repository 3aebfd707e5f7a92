// Package gather reads all the text of one model: its file, what that imports, what its blocks stand
// for, and the command line's term or equation. It resolves no name.
package gather

import (
	"io/fs"

	"github.com/aptc-prover/aptc/grammar/internal/read"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
)

// Options has the fields of grammar.Options that bear on the text.
type Options struct {
	Theory, Term, Equation string
	Beside                 string
	Open                   func(path string) (fs.File, error)
	Notations              map[string]func(Block) (string, error)
	// Constants prepares to compute the constants of a model whose blocks are not translated yet.
	Constants func(*syntax.Model) Constants
	// Mend asks for as much of the Input as can be made out, beside the errors. It is for an outline alone.
	Mend bool
}

// Constants gives the value of an integer or Boolean constant, if there is one of this name.
type Constants func(name string) (value int64, ok bool, err error)

// Input is the parsed text of one model.
type Input struct {
	*syntax.Model
	Systems     []System
	Imported    []string // the paths of the other files
	Links       []outline.Import
	Translation *mcrl2.Translation // of the mCRL2 files, if there are any
	Fileless    bool
	Start       syntax.Place // for errors that belong to the whole
	Term        *syntax.Term
	Equation    *syntax.Claim
}

const commandLine = "-e"

// Beside names the process of the file that Options.Beside gives.
const Beside = mcrl2.Init + "'"

// Model gives the text of a model. With no name and nil data there is no file.
func Model(name string, data []byte, opts Options) (Input, error) {
	fileless := name == "" && data == nil
	if fileless {
		name = commandLine
	}
	in, err := gatherFiles(name, data, opts)
	if err != nil {
		return in, err
	}
	in.Fileless, in.Start = fileless, source.StartOf(name)
	for _, s := range in.Systems {
		in.Procs = append(in.Procs, s.declarations()...)
	}
	if opts.Term != "" {
		if in.Term, err = parseText(commandLine, []byte(opts.Term), read.Term); err != nil {
			return in, err
		}
	}
	if opts.Equation != "" {
		claim, err := parseText(commandLine, []byte(opts.Equation), read.Equation)
		if err != nil {
			return in, err
		}
		claim.Name = syntax.Name{Text: "claim", Place: claim.First.Place.File.Start()}
		in.Equation = &claim
	}
	return in, nil
}

func parseText[T any](name string, data []byte, parse func(*source.File) (T, error)) (none T, err error) {
	file, err := source.Decode(name, data)
	if err != nil {
		return none, err
	}
	tree, err := parse(file)
	if err != nil {
		return none, err
	}
	return tree, nil
}

// Laws reads a law file.
func Laws(name string, data []byte) ([]syntax.Law, error) {
	return parseText(name, data, read.Laws)
}
