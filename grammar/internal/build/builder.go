// Package build turns checked trees into terms. It instantiates the body of a process only when that
// is asked for, and for one choice of parameters, so only here can a value turn out to lie outside
// its sort. Bad input and limits end a call through limit.Abort.
package build

import (
	"slices"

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
}

// PlacedTerm is a term with the place to blame for it.
type PlacedTerm struct {
	ID    term.ID
	Place syntax.Place
}

// New returns a Builder with a new Store.
func New(spec *tree.Spec, meter *limit.Meter) *Builder {
	return &Builder{
		Spec: spec, Store: term.NewStore(&spec.Sig), Meter: meter, Thetas: map[term.ID][]PlacedTerm{},
		sets: map[*tree.EventSet]term.ID{}, setNames: map[term.ID]string{}, guardPlaces: map[term.Expr]syntax.Place{},
	}
}

// Side instantiates a term that is in no body, and gives the operands of theta in it.
func (b *Builder) Side(n *tree.Node) (term.ID, []PlacedTerm) { return b.instantiate(n, term.Nil, nil) }

// Unfold gives the right-hand side of a Name. It may be unguarded, and hold a theta that is not defined.
func (b *Builder) Unfold(name term.ID) term.ID {
	body := b.bodies.Get(name)
	if body == term.Nil {
		proc, args := b.Store.NameParts(name)
		var thetas []PlacedTerm
		if body, thetas = b.instantiate(b.Spec.Bodies[proc], name, args); thetas != nil {
			b.Thetas[name] = thetas
		}
		b.bodies.Set(name, body)
	}
	return body
}

// Built gives the right-hand side of a Name that has been unfolded, and Nil for any other term.
func (b *Builder) Built(name term.ID) term.ID { return b.bodies.Get(name) }

// Effect gives, in a new slice, the variables' values after e.
func (b *Builder) Effect(e term.Event, values []int64) []int64 {
	action, args := b.Store.EventParts(e)
	return b.assign(slices.Clone(values), b.Spec.Effects[action], args, values)
}

// assign makes the assignments in result, reading the variables from before.
func (b *Builder) assign(result []int64, assignments []tree.Assignment, env, before []int64) []int64 {
	for _, a := range assignments {
		v := &b.Spec.Sig.Variables[a.Variable]
		result[a.Variable] = a.Value.Within(&b.Spec.Sig, v.Sort, v.Name, env, before)
	}
	return result
}

// Blame gives err the place where the guard is written. A guard that a proof has put together
// takes the place of a written one that is part of it.
func (b *Builder) Blame(guard term.ID, err error) error {
	seen := map[term.Expr]bool{}
	for queue := []term.Expr{b.Store.GuardExpr(guard)}; len(queue) > 0; queue = queue[1:] {
		if place, written := b.guardPlaces[queue[0]]; written {
			return place.Errorf("%w", err)
		}
		if n := b.Store.ExprNode(queue[0]); !seen[queue[0]] {
			seen[queue[0]] = true
			queue = append(queue, n.Operands[:n.Op.Arity()]...)
		}
	}
	return err
}

// Printer returns a Printer that writes a set by the name under which the model has used it.
func (b *Builder) Printer() *write.Printer {
	return write.NewPrinter(b.Store, b.setNames)
}

// Brief writes a term for a message.
func (b *Builder) Brief(t term.ID) string {
	p := b.Printer()
	p.MaxLength = 80
	return p.Term(t)
}
