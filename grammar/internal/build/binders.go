package build

import (
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// binder writes a binder out where it can and should, and otherwise keeps it.
func (in *instance) binder(n *tree.Node) piece {
	sort, bounds := n.Binder.Sort, in.bounds(n)
	switch low, high := bounds[0], bounds[1]; {
	case n.Binder.Low != nil && in.Store.IsValue(low) && in.Store.IsValue(high):
		sort = term.Sort{Low: in.Store.Value(low), High: in.Store.Value(high)}
	case n.Binder.Low != nil && n.Op == term.Choice:
		return in.sum(n, sort, bounds)
	case (n.Binder.Low != nil || sort.General) && n.Op != term.Choice:
		return in.spanned(n, bounds)
	}
	count := in.Store.Count(sort)
	switch {
	case n.Op != term.Choice && n.Binder.Kept:
		return in.spanned(n, bounds)
	case n.Op != term.Choice && count == term.Infinite && sort.Kind != term.Int:
		giveUp(n.Place, "merge and par need a finite sort, and %s may be infinite", sort.Name)
	case n.Op != term.Choice:
	case n.Binder.Kept, count == term.Infinite, count > write.MostWrittenOut && n.Binder.MayStay && !in.Spec.WritesOut:
		if n.Binder.Low != nil {
			sort.Name = tree.RangeText(sort.Low, sort.High)
		}
		return in.sum(n, sort, noBounds)
	default:
		return in.choice(n, &sort)
	}
	return in.parallel(n, &sort)
}

var noBounds [2]term.Expr

// bounds gives those of a binder over integers, as far as they are needed.
func (in *instance) bounds(n *tree.Node) [2]term.Expr {
	switch b := n.Binder; {
	case b.Low != nil:
		in.spend(b.Low.Size + b.High.Size)
		return [2]term.Expr{in.bound(b.Low), in.bound(b.High)}
	case b.Sort.Kind == term.Int && n.Op != term.Choice:
		low, high := in.Store.Bounds(b.Sort)
		return [2]term.Expr{low, high}
	default:
		return noBounds
	}
}

func (in *instance) bound(x *tree.Expr) term.Expr {
	if in.isPlain() && !x.Rich {
		return in.Store.Int(x.Value(in.env.Values, nil))
	}
	return in.env.Expr(x, in.certain)
}

// writeOut calls visit for each value of the sort, with the binder's parameter set to it.
func (in *instance) writeOut(n *tree.Node, sort *term.Sort, visit func()) {
	count, repeats, slot := in.Store.Count(*sort), in.repeats, len(in.env.Values)
	switch {
	case count > maxExpansion:
		limit.Abort(n.Place.Errorf("this ranges over %d values, more than the limit of %d", count, maxExpansion))
	case count*repeats > maxExpansion:
		limit.Abort(n.Place.Errorf("with the binders around it, this ranges over %d combinations of values, more than the limit of %d",
			count*repeats, maxExpansion))
	}
	in.repeats *= count
	listed := n.Binder.Listed
	if !sort.Kind.IsScalar() {
		in.spend(int(count))
		listed = lists.Map(in.Store.Values(*sort), in.Store.Value)
	}
	for i := range count {
		v := sort.Low + int64(i)
		if listed != nil {
			v = listed[i]
		}
		in.env.Values = append(in.env.Values[:slot], v)
		visit()
	}
	in.env.Truncate(slot)
	in.repeats = repeats
}

// beneath builds the body of a binder that is kept.
func (in *instance) beneath(n *tree.Node, parameter term.Expr, inhabited bool) piece {
	slot, certain := len(in.env.Values), in.certain
	in.env.Push(parameter)
	in.certain = certain && inhabited
	body := in.build(n.Operands[0])
	in.env.Truncate(slot)
	in.certain = certain
	return body
}

// sum keeps a sum over a sort. Bounds that are still open become a guard.
func (in *instance) sum(n *tree.Node, sort term.Sort, bounds [2]term.Expr) piece {
	s := in.Store
	parameter, test := s.Parameter(n.Binder.Label, s.SortID(sort)), term.True
	if bounds != noBounds {
		test = between(s, parameter, bounds[0], bounds[1])
		in.guardPlaces[test] = n.Place
	}
	inhabited := test == term.True && s.Inhabited(sort) == term.True
	body := in.beneath(n, parameter, inhabited)
	// With conflicts it matters whether what follows is cut off, so a sum that may be empty stays in sight.
	if body.is(dead) && body.id == term.DeltaID && !n.Binder.Kept && (inhabited || len(in.Spec.Conflicts.Classes) == 0) {
		return piece{id: term.DeltaID, facts: dead.when(inhabited) | mayDie}
	}
	whole := piece{id: s.Make(term.Sum, s.Binder(parameter), s.Guarded(test, in.scoped(body))), facts: mayDie.when(body.is(dead | mayDie)), sealed: body.sealed}
	if body.is(creates) {
		whole.sealed = n
	}
	return whole
}

// between gives the condition that x lies from low to high.
func between(s *term.Store, x, low, high term.Expr) term.Expr {
	return s.And(s.Fold(term.Node(term.ExprLessEqual, low, x)), s.Fold(term.Node(term.ExprLessEqual, x, high)))
}

// spanned keeps a merge or a par.
func (in *instance) spanned(n *tree.Node, bounds [2]term.Expr) piece {
	op, parameter := term.MergeAll, in.Store.Parameter(n.Binder.Label, term.IntType)
	if n.Op == term.Par {
		op = term.ParAll
	}
	span, body := in.Store.Span(parameter, bounds[0], bounds[1]), in.beneath(n, parameter, false)
	if !n.Spawns {
		return piece{id: in.Store.Make(op, span, in.scoped(body))}
	}
	each := in.created(body.id)
	if each == term.Nil {
		giveUp(n.Place, "which of these news are there depends on what is still open; leave the guard out, or put it inside the new")
	}
	return piece{id: in.Store.Make(term.New, term.Nil, in.Store.Make(term.MergeAll, span, each)), facts: creates | spawns}
}

// created gives the merge of what news in parallel create, and Nil for any other term.
func (in *instance) created(t term.ID) term.ID {
	switch op, left, right := in.Store.Split(t); op {
	case term.New:
		return right
	case term.Par:
		if l, r := in.created(left), in.created(right); l != term.Nil && r != term.Nil {
			return in.Store.Make(term.Merge, l, r)
		}
	}
	return term.Nil
}
