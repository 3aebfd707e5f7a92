// Package build turns checked trees into terms. It instantiates the body of a process only when that
// is asked for, and for one choice of parameters, so only here can a value turn out to lie outside
// its sort. Bad input and limits end a call through limit.Abort.
package build

import (
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The limits on expansion.
const (
	// maxExpansion bounds the values of a binder, multiplied by those of the binders around it.
	maxExpansion = 2_000_000
	// MaxWork bounds the operators and values that are computed for one body or side of a claim.
	MaxWork = 10_000_000
)

// Builder instantiates a Spec into a Store of its own.
type Builder struct {
	Spec  *tree.Spec
	Store *term.Store
	Meter *limit.Meter
	Work  int // operators and values computed so far
	// Thetas holds, by name, the operands of theta in its body. Whoever checks them removes them.
	Thetas map[term.ID][]PlacedTerm

	bodies      term.Table[term.ID] // by name
	sets        map[*tree.EventSet]term.ID
	setNames    map[term.ID]string
	guardPlaces map[term.Expr]syntax.Place
	calls       map[term.ID]*tree.Call // by symbolic leaf
	blocked     map[term.ID]term.ID    // by set, the same with the auxiliary actions of its events
	env         tree.Env               // without parameters
}

// PlacedTerm is a term with the place to blame for it.
type PlacedTerm struct {
	ID    term.ID
	Place syntax.Place
}

// New returns a Builder with a new Store.
func New(spec *tree.Spec, meter *limit.Meter) *Builder {
	store := term.NewStore(&spec.Sig)
	return &Builder{
		Spec: spec, Store: store, Meter: meter, Thetas: map[term.ID][]PlacedTerm{},
		sets: map[*tree.EventSet]term.ID{}, setNames: map[term.ID]string{}, guardPlaces: map[term.Expr]syntax.Place{},
		calls: map[term.ID]*tree.Call{}, blocked: map[term.ID]term.ID{}, env: tree.NewEnv(store),
	}
}

// Env gives the parameters of a declaration these values, or lets them be these parameters of the Store.
func (b *Builder) Env(args []term.Expr) tree.Env {
	env := b.env.With(nil)
	for _, x := range args {
		env.Push(x)
	}
	return env
}

// Parameter gives the parameter of the Store for one that is bound in the text.
func (b *Builder) Parameter(p tree.Parameter) term.Expr {
	return b.Store.Parameter(p.Label, b.Store.SortID(p.Sort))
}

// Side instantiates a term that is in no body, and gives the operands of theta in it.
func (b *Builder) Side(n *tree.Node, args []term.Expr) (term.ID, []PlacedTerm) {
	return b.instantiate(n, term.Nil, b.Env(args))
}

// Unfold gives the right-hand side of a Name. It may be unguarded, and hold a theta that is not defined.
func (b *Builder) Unfold(name term.ID) term.ID {
	body := b.bodies.Get(name)
	if body != term.Nil {
		return body
	}
	var thetas []PlacedTerm
	switch proc, values := b.Store.NameParts(name); {
	case !b.Store.IsSymbolic(name):
		body, thetas = b.instantiate(b.Spec.Bodies[proc], name, b.env.With(values))
	case name == b.Store.Generic(proc):
		body, thetas = b.instantiate(b.Spec.Bodies[proc], name, b.Env(b.Store.NameArguments(name)))
	default:
		generic := b.Store.Generic(proc)
		body = b.Store.Instantiate(b.Unfold(generic), substitution(b.Store.NameArguments(generic), b.Store.NameArguments(name)))
		thetas = b.Thetas[generic]
	}
	if thetas != nil {
		b.Thetas[name] = thetas
	}
	b.bodies.Set(name, body)
	return body
}

// substitution pairs each parameter with its argument.
func substitution(parameters, args []term.Expr) map[term.Expr]term.Expr {
	with := make(map[term.Expr]term.Expr, len(args))
	for i, x := range args {
		with[parameters[i]] = x
	}
	return with
}

// Built gives the right-hand side of a Name that has been unfolded, and Nil for any other term.
func (b *Builder) Built(name term.ID) term.ID { return b.bodies.Get(name) }

// Printer returns a Printer that writes a set by the name under which the model has used it.
func (b *Builder) Printer() *write.Printer {
	return write.NewPrinter(b.Store, b.setNames, b.Spec.Names)
}

// Brief writes a term for a message.
func (b *Builder) Brief(t term.ID) string {
	p := b.Printer()
	p.MaxLength = 80
	return p.Term(t)
}
