// Package grammar is the front end: it reads a model, checks it, and turns its processes into
// terms; and it prints terms in a form that it reads again.
//
// Load gives a Spec, in which every name is resolved and every type is checked, but nothing is
// expanded. A Model of the Spec instantiates process bodies on demand, each for one choice of
// parameters, and checks what only an instance can show: that values lie in their sorts, that
// recursion is guarded, and that each theta is defined.
//
// Each step is a package under internal. In order, they are read, gather, check, which gives the
// types of tree, and build, whose terms guardedness and theta then check. Package write prints,
// and general tells what a claim depends on.
package grammar

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"sync"

	"github.com/aptc-prover/aptc/grammar/internal/build"
	"github.com/aptc-prover/aptc/grammar/internal/check"
	"github.com/aptc-prover/aptc/grammar/internal/gather"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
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
	Defines  map[string]int64 // values that override the file's constants, and sizes for its open sorts
	Theory   string           // overrides the file's theory, unless it is ""
	Term     string           // the process that Model.Term gives
	Equation string           // replaces the file's claims by one Prove claim, named "claim"

	// Beside is the path of a .mcrl2 or .aut file that is read too, by Open. Its process has the name
	// of the constant Beside.
	Beside string

	// Open opens an imported file. If it is nil, imports are refused.
	Open func(path string) (fs.File, error)
	// Notations translates each block, by its keyword, to the text of declarations and claims.
	// An error should have a place from the Block; one without is reported at the block's name.
	Notations map[string]func(Block) (string, error)
}

// Beside names the process of the file that Options.Beside gives.
const Beside = gather.Beside

// Block is a declaration "KEYWORD Name { Text }" in a notation of Options.Notations. It has the
// fields Name, Text, Place and Theory, and the methods PlaceAt and Constant.
type Block = gather.Block

// Spec is a checked model. It never changes, so goroutines may share it.
type Spec struct {
	checked  tree.Spec
	claims   claimIndex
	imports  []string
	origin   *origin
	expanded bool
}

// origin is what a Spec was loaded from.
type origin struct {
	name  string
	data  []byte
	opts  Options
	input *gather.Input // kept where something is general, so that no file is read again for an instance

	instances *instances
}

// instances keeps the first few results of With. Every general claim asks for the same small
// instances, and to make one takes a pass over all the claims.
type instances struct {
	sync.Mutex
	made map[string]func() (*Spec, error)
}

func (kept *instances) check(o origin) (*Spec, error) {
	const most = 32
	key := fmt.Sprint(o.opts.Defines) // in the order of the names
	kept.Lock()
	check, ok := kept.made[key]
	if !ok {
		if check = sync.OnceValues(o.check); len(kept.made) < most {
			kept.made[key] = check
		}
	}
	kept.Unlock()
	return check()
}

// Constant is a constant with its value in force. False is 0, and true is 1.
type Constant struct {
	Name  string
	Value int64
}

// Load reads and checks a model. With no name and nil data there is no file, and the names in
// the options' Term and Equation are actions. A name that ends in .mcrl2 is that of an mCRL2
// specification, whose process is called init. The error holds all the faults that were found.
func Load(name string, data []byte, opts Options) (*Spec, error) {
	in, err := gather.Model(name, data, opts.reading())
	if err != nil {
		return nil, err
	}
	opts.Defines = maps.Clone(opts.Defines)
	return origin{name, bytes.Clone(data), opts, &in, nil}.check()
}

func (opts Options) reading() gather.Options {
	return gather.Options{
		Theory: opts.Theory, Term: opts.Term, Equation: opts.Equation, Beside: opts.Beside, Open: opts.Open, Notations: opts.Notations,
		Constants: func(early *syntax.Model) gather.Constants { return check.Constants(early, opts.Defines) },
	}
}

func (o origin) check() (*Spec, error) {
	checked, err := check.Model(*o.input, o.opts.Defines, o.opts.Theory)
	if err != nil {
		return nil, err
	}
	o.instances = &instances{made: map[string]func() (*Spec, error){}}
	spec := &Spec{checked: *checked, claims: indexClaims(checked.Claims), imports: o.input.Imported, origin: &o}
	if spec.Generals() == nil {
		o.input = nil
	}
	if err := spec.rehearse(); err != nil {
		return nil, err
	}
	return spec, nil
}

// With gives the Spec of the same text with more Defines. It reads the imports again only if one of
// the names is not among the Generals.
func (s *Spec) With(values map[string]int64) (other *Spec, err error) {
	o, general := *s.origin, 0
	o.opts.Defines = map[string]int64{}
	maps.Copy(o.opts.Defines, s.origin.opts.Defines)
	maps.Copy(o.opts.Defines, values)
	for name := range values {
		if slices.ContainsFunc(s.Generals(), func(g General) bool { return g.Name == name }) {
			general++
		}
	}
	if o.input != nil && general == len(values) {
		other, err = s.origin.instances.check(o)
	} else {
		other, err = Load(o.name, o.data, o.opts)
	}
	if err == nil && s.expanded {
		other = other.Expanded()
	}
	return other, err
}

// Expanded gives the Spec in which every sum over a finite sort is written out, however large it is.
// Certificates of version 1 rest on its terms.
func (s *Spec) Expanded() *Spec {
	expanded := *s
	expanded.expanded, expanded.checked.WritesOut = true, true
	return &expanded
}

// ParseLaws reads a law file.
func ParseLaws(name string, data []byte) ([]syntax.Law, error) {
	return gather.Laws(name, data)
}

// rehearse instantiates all that needs no parameters, so that its errors come to light at once.
// What is too large to rehearse is checked when it is used.
func (s *Spec) rehearse() error {
	const rehearsedStates = 20_000
	var errs source.Errors
	m := s.NewModel(limit.NewMeter(context.Background(), rehearsedStates, nil))
	try := func(f func()) {
		if errs.Full() || m.builder.Work > build.MaxWork {
			return
		}
		if err := limit.Try(f); !limit.IsReached(err) {
			errs.Add(err)
		}
	}
	if s.checked.Term != nil {
		try(func() { m.Term() })
	}
	for _, c := range s.claims.all {
		try(func() { m.Derivation(c) })
	}
	for i, proc := range s.checked.Sig.Procs {
		if len(proc.Params) == 0 && !s.checked.Sig.DefersErrors {
			try(func() { m.Body(m.Store().Name(i)) })
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.builder.Thetas)) {
		if m.recursion.Passed(name) {
			try(func() { m.Body(name) })
		}
	}
	return errs.Err()
}

// Signature gives the declarations that terms refer to. Do not change it.
func (s *Spec) Signature() *term.Signature { return &s.checked.Sig }

// Warnings gives what is legal but probably not meant, each as "file:line:column: warning: ...".
func (s *Spec) Warnings() []string { return slices.Clone(s.checked.Warnings) }

// Constants gives the scalar constants with the values in force, and what Defines has given the
// others and the open sorts, sorted by name.
func (s *Spec) Constants() []Constant {
	return lists.Map(slices.Sorted(maps.Keys(s.checked.Constants)), func(name string) Constant { return Constant{name, s.checked.Constants[name]} })
}

// Declares reports whether the model gives this name to anything but a claim or a parameter.
func (s *Spec) Declares(name string) bool { return s.checked.Names[name] }

// Imports gives the paths of the files that were imported, directly or not.
func (s *Spec) Imports() []string { return slices.Clone(s.imports) }

// WithNewActions gives the Spec with this many more actions, after its own. They have no
// parameters, stand in no relation, and are named like nothing in the Spec or the claim.
func (s *Spec) WithNewActions(count int, c Claim) *Spec {
	const letters = "abcdefgh"
	wider := s.checked
	wider.Sig.Actions, wider.Names = slices.Clone(wider.Sig.Actions), maps.Clone(wider.Names)
	for i := 0; len(wider.Sig.Actions) < len(s.checked.Sig.Actions)+count; i++ {
		name := string(letters[i%len(letters)])
		if i >= len(letters) {
			name += strconv.Itoa(i / len(letters))
		}
		if !s.Declares(name) && !slices.Contains(c.Variables, name) {
			wider.Names[name], wider.ActionPlaces = true, append(slices.Clip(wider.ActionPlaces), c.Place)
			wider.Sig.Actions = append(wider.Sig.Actions, term.Action{Name: name, Sends: term.NoMailbox, Receives: term.NoMailbox})
		}
	}
	return &Spec{wider, s.claims, s.imports, s.origin, s.expanded}
}
