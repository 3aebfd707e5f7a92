package build

import (
	"errors"
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// giveUp ends the work on a term that is legal, but that no term of a Store can stand for.
func giveUp(place syntax.Place, format string, args ...any) {
	limit.Abort(limit.Reachedf("%s: %s", place, fmt.Sprintf(format, args...)))
}

// asLimit makes a limit of the error of a computation that has run away.
func asLimit(err error) error {
	if placed, ok := errors.AsType[*source.Error](err); ok && errors.Is(err, term.ErrRunaway) {
		return limit.Reachedf("%s: %v", placed.Place, placed.Err)
	}
	return err
}

// Blame gives err the place where the guard is written. A guard that a proof has put together
// takes the place of a written one that is part of it.
func (b *Builder) Blame(guard term.ID, err error) error {
	if _, beyondPlain := errors.AsType[*term.Failure](err); beyondPlain {
		err = tree.Explain(b.Store, b.Store.GuardExpr(guard), err)
	}
	var queue []term.Expr
	for ; guard != term.Nil; guard = b.Store.Origin(guard) {
		queue = append(queue, b.Store.GuardExpr(guard))
	}
	for seen := map[term.Expr]bool{}; len(queue) > 0; queue = queue[1:] {
		if place, written := b.guardPlaces[queue[0]]; written {
			return asLimit(place.Errorf("%w", err))
		}
		if n := b.Store.ExprNode(queue[0]); !seen[queue[0]] {
			seen[queue[0]] = true
			queue = append(queue, n.Operands[:n.Op.Arity()]...)
		}
	}
	return err
}

// BlameStuck is that of term.SymbolicModel.
func (b *Builder) BlameStuck(leaf term.ID) error {
	err := b.Store.Stuck(leaf)
	if err == nil {
		return nil
	}
	places := b.Store.Places(leaf)
	i := slices.IndexFunc(places, func(p term.Place) bool {
		if b.Store.IsOpen(p.Expr) {
			return false
		}
		v, err := b.Store.Eval(p.Expr, nil)
		return err != nil || !b.Store.Has(p.Sort, v)
	})
	return asLimit(b.placeOf(leaf, i, places[i].Owner).Errorf("%w", tree.Explain(b.Store, places[i].Expr, err)))
}

// placeOf finds where an argument of a leaf is written. For a leaf that a proof has put together, it
// finds the declaration of its owner.
func (b *Builder) placeOf(leaf term.ID, argument int, owner string) syntax.Place {
	for written := leaf; written != term.Nil; written = b.Store.Origin(written) {
		if c := b.calls[written]; c != nil && argument < len(c.Args) {
			return c.Args[argument].Start
		}
	}
	switch sig := &b.Spec.Sig; b.Store.Op(leaf) {
	case term.Name:
		proc, _ := b.Store.NameParts(leaf)
		return b.Spec.ProcPlaces[proc]
	case term.State:
		return b.Spec.VariablePlaces[argument]
	default:
		return b.Spec.ActionPlaces[slices.IndexFunc(sig.Actions, func(a term.Action) bool { return a.Name == owner })]
	}
}
