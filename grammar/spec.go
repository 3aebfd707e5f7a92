// Package grammar is the front end: it reads a model, checks it, and turns its processes into
// terms; and it prints terms in a form that it reads again.
//
// Load gives a Spec, in which every name is resolved and every type is checked, but nothing is
// expanded. A Model of the Spec instantiates process bodies on demand, each for one choice of
// parameters, and checks what only an instance can show: that values lie in their sorts, that
// recursion is guarded, and that each theta is defined.
package grammar

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/read"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// MaxFileSize is the size in bytes of the largest file that Load and ParseLaws accept, with all
// that it imports. A caller need not read more than one byte beyond it.
const MaxFileSize = source.MaxSize

// Options is what the command line adds to a file.
type Options struct {
	Defines  map[string]int64 // values that override the file's constants
	Theory   string           // overrides the file's theory, unless it is ""
	Term     string           // the process that Model.Term gives
	Equation string           // replaces the file's claims by one Prove claim, named "claim"

	// Open opens an imported file. If it is nil, imports are refused.
	Open func(path string) (fs.File, error)
	// Notations translates each block, by its keyword, to the text of declarations and claims.
	// An error should have a place from the Block; one without is reported at the block's name.
	Notations map[string]func(Block) (string, error)
}

// Spec is a checked model. It never changes, so goroutines may share it.
type Spec struct {
	sig                     term.Signature
	bodies                  []*node // by process
	procPlaces              []syntax.Place
	effects                 map[int][]assignment // by action
	conflicts, races, order relation
	claims                  []Claim
	term                    *node
	constants               []Constant
	globals                 map[string]*global
	data                    map[string]*datum
	warnings, imports       []string
}

// Constant is a constant with its value in force. False is 0, and true is 1.
type Constant struct {
	Name  string
	Value int64
}

// ClaimKind is the keyword of a claim.
type ClaimKind uint8

// The kinds of claim.
const (
	Prove  = ClaimKind(syntax.Prove)
	Refute = ClaimKind(syntax.Refute)
	Derive = ClaimKind(syntax.Derive)
)

func (k ClaimKind) String() string { return [...]string{"prove", "refute", "derive"}[k] }

// Claim is a claim of a Spec. Model.Equation gives its terms.
type Claim struct {
	Name      string
	Kind      ClaimKind
	Variables []string // of its forall
	Place     syntax.Place

	first *node
	links []link
}

// link relates the term before it in a claim to its own.
type link struct {
	relation term.Relation
	cites    []Cite
	term     *node
	place    syntax.Place
}

// Cite is a name in the brackets of a derivation: a law, a claim, or "auto".
type Cite struct {
	Name  string
	Place syntax.Place
}

// Link is one step of a derivation. Its place is that of its "=" or "==".
type Link struct {
	term.Equation
	Cites []Cite
	Place syntax.Place
}

// Load reads and checks a model. With no name and nil data there is no file, and the names in
// the options' Term and Equation are actions. The error holds all the faults that were found.
func Load(name string, data []byte, opts Options) (*Spec, error) {
	in, err := parse(name, data, opts)
	if err != nil {
		return nil, err
	}
	spec, err := check(in, opts)
	if err != nil {
		return nil, err
	}
	if err := spec.rehearse(); err != nil {
		return nil, err
	}
	return spec, nil
}

// ParseLaws reads a law file.
func ParseLaws(name string, data []byte) ([]syntax.Law, error) {
	return parseText(name, data, read.Laws)
}

// input is the parsed text of one Load.
type input struct {
	*syntax.Model
	systems  []system
	imports  []string
	fileless bool
	start    syntax.Place // for errors that belong to the whole
	term     *syntax.Term
	equation *syntax.Claim
}

const commandLine = "-e"

func parse(name string, data []byte, opts Options) (input, error) {
	fileless := name == "" && data == nil
	if fileless {
		name = commandLine
	}
	in, err := gather(name, data, opts)
	if err != nil {
		return in, err
	}
	in.fileless, in.start = fileless, source.StartOf(name)
	for _, s := range in.systems {
		in.Procs = append(in.Procs, s.declarations()...)
	}
	if opts.Term != "" {
		if in.term, err = parseText(commandLine, []byte(opts.Term), read.Term); err != nil {
			return in, err
		}
	}
	if opts.Equation != "" {
		claim, err := parseText(commandLine, []byte(opts.Equation), read.Equation)
		if err != nil {
			return in, err
		}
		claim.Name = syntax.Name{Text: "claim", Place: claim.First.Place.File.Start()}
		in.equation = &claim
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

// rehearse instantiates all that needs no parameters, so that its errors come to light at once.
// What is too large to rehearse is checked when it is used.
func (s *Spec) rehearse() error {
	const rehearsedStates = 20_000
	var errs source.Errors
	m := s.NewModel(limit.NewMeter(context.Background(), rehearsedStates, nil))
	try := func(f func()) {
		if errs.Full() || m.work > maxWork {
			return
		}
		if err := limit.Try(f); !limit.IsReached(err) {
			errs.Add(err)
		}
	}
	if s.term != nil {
		try(func() { m.Term() })
	}
	for _, c := range s.claims {
		try(func() { m.Derivation(c) })
	}
	for i, proc := range s.sig.Procs {
		if len(proc.Params) == 0 {
			try(func() { m.Body(m.store.Name(i)) })
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.thetas)) {
		if m.marks.Get(name)&guarded != 0 {
			try(func() { m.Body(name) })
		}
	}
	return errs.Err()
}

// Signature gives the declarations that terms refer to. Do not change it.
func (s *Spec) Signature() *term.Signature { return &s.sig }

// Claims gives the claims in the order of the file.
func (s *Spec) Claims() []Claim { return slices.Clone(s.claims) }

// Warnings gives what is legal but probably not meant, each as "file:line:column: warning: ...".
func (s *Spec) Warnings() []string { return slices.Clone(s.warnings) }

// Constants gives the constants with the values in force, sorted by name.
func (s *Spec) Constants() []Constant {
	return slices.SortedFunc(slices.Values(s.constants), func(a, b Constant) int { return cmp.Compare(a.Name, b.Name) })
}

// Declares reports whether the model gives this name to anything but a claim or a parameter.
func (s *Spec) Declares(name string) bool { return s.globals[name] != nil || s.data[name] != nil }

// valueText writes a value as the user would.
func valueText(sig *term.Signature, kind term.Kind, v int64) string {
	switch {
	case kind == term.Bool:
		return fmt.Sprint(v != 0)
	case kind == term.Symbol && v >= 0 && v < int64(len(sig.Symbols)):
		return sig.Symbols[v]
	default:
		return fmt.Sprint(v)
	}
}
