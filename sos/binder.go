package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxWrittenOut bounds the instances of a binder that is needed whole.
const maxWrittenOut = 1 << 20

type instanceKey struct {
	binder term.ID
	value  term.Expr
}

// instance gives the body of a Sum, a MergeAll or a ParAll, with a value for its variable.
func (r *rules) instance(binder term.ID, value term.Expr) term.ID {
	r.meter.Tick()
	t, known := r.instances[instanceKey{binder, value}]
	if !known {
		_, leaf, body := r.store.Split(binder)
		t = r.store.Instantiate(body, map[term.Expr]term.Expr{r.store.Bound(leaf): value})
		r.instances[instanceKey{binder, value}] = t
	}
	return t
}

// sortOf gives the values over which the variable of a binder ranges.
func (r *rules) sortOf(binder term.ID) term.Sort {
	leaf := r.store.Left(binder)
	if r.store.Op(leaf) == term.Span {
		items := r.store.Items(r.store.Data(leaf))
		return term.Sort{Low: r.evaluate(items[1], nil, binder), High: r.evaluate(items[2], nil, binder)}
	}
	_, sort := r.store.ParameterParts(r.store.Bound(leaf))
	if r.store.IsOpenSort(r.store.SortOf(sort)) {
		limit.Abort(r.errOpen(binder))
	}
	return r.store.SortOf(sort)
}

// writtenOut joins all the instances of a binder in ascending order, nested to the left.
func (r *rules) writtenOut(binder term.ID) term.ID {
	sort := r.sortOf(binder)
	if r.store.Count(sort) > maxWrittenOut {
		limit.Abort(limit.Reachedf("%s would have to be written out, and has more than %d instances", r.brief(binder), maxWrittenOut))
	}
	op, none := term.Choice, term.DeltaID
	if r.store.Op(binder) == term.MergeAll {
		op, none = term.Merge, term.EpsID
	} else if r.store.Op(binder) == term.ParAll {
		op, none = term.Par, term.EpsID
	}
	values, whole := r.store.Values(sort), term.Nil
	slices.SortFunc(values, r.store.Compare)
	for _, value := range values {
		switch t := r.instance(binder, value); {
		case op == term.Choice && t == none:
		case whole == term.Nil:
			whole = t
		default:
			whole = r.store.Make(op, whole, t)
		}
	}
	if whole == term.Nil {
		return none
	}
	return whole
}
