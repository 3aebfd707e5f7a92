package algebra

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file normalises lists, sets, bags, maps and the binders that range over them.

// Pieces gives the lists that a normal one joins. Each holds one element, or is of unknown length.
func (a *Algebra) Pieces(list term.Expr) (pieces []term.Expr) {
	for n := a.s.ExprNode(list); n.Op != term.ExprEmpty; n = a.s.ExprNode(list) {
		switch list = n.Operands[1]; n.Op {
		case term.ExprCons:
			pieces = append(pieces, a.s.List(a.s.TypeOf(list), n.Operands[0]))
		case term.ExprAppend:
			pieces = append(pieces, n.Operands[0])
		default:
			return append(pieces, a.s.Expr(n))
		}
	}
	return pieces
}

// only gives the element of a list that is written with just one.
func (a *Algebra) only(list term.Expr) (element term.Expr, ok bool) {
	n := a.s.ExprNode(list)
	return n.Operands[0], n.Op == term.ExprCons && a.s.ExprNode(n.Operands[1]).Op == term.ExprEmpty
}

func (a *Algebra) join(pieces []term.Expr, rest term.Expr) term.Expr {
	a.count(len(pieces))
	for _, piece := range slices.Backward(pieces) {
		if element, ok := a.only(piece); ok {
			rest = a.node(term.ExprCons, element, rest)
		} else if a.s.ExprNode(rest).Op == term.ExprEmpty {
			rest = piece
		} else {
			rest = a.node(term.ExprAppend, piece, rest)
		}
	}
	return rest
}

// equalLists takes away the pieces that must match, from the front and then from the back.
func (a *Algebra) equalLists(xs, ys []term.Expr, empty term.Expr) term.Expr {
	all := term.True
	match := func(x, y term.Expr) bool {
		d, single := a.only(x)
		e, also := a.only(y)
		if single && also {
			all = a.and(all, a.op(term.ExprEqual, d, e))
		}
		return single && also || x == y
	}
	for len(xs) > 0 && len(ys) > 0 && match(xs[0], ys[0]) {
		xs, ys = xs[1:], ys[1:]
	}
	for len(xs) > 0 && len(ys) > 0 && match(xs[len(xs)-1], ys[len(ys)-1]) {
		xs, ys = xs[:len(xs)-1], ys[:len(ys)-1]
	}
	if len(xs) > 0 && len(ys) > 0 {
		return a.and(all, a.ordered(a.join(xs, empty), a.join(ys, empty)))
	}
	for _, piece := range slices.Concat(xs, ys) {
		if _, single := a.only(piece); single {
			return term.False
		}
		all = a.and(all, a.ordered(piece, empty))
	}
	return all
}

// distributed gives n, a function of the list that is its operand i, from its values on the parts of that list.
func (a *Algebra) distributed(n term.ExprNode, i int, join term.ExprOp, none term.Expr, one func(term.Expr) term.Expr) (term.Expr, bool) {
	on := func(part term.Expr) term.Expr {
		n.Operands[i] = part
		return a.root(n)
	}
	switch list := a.s.ExprNode(n.Operands[i]); list.Op {
	case term.ExprEmpty:
		return none, true
	case term.ExprCons:
		return a.op(join, one(list.Operands[0]), on(list.Operands[1])), true
	case term.ExprAppend:
		return a.op(join, on(list.Operands[0]), on(list.Operands[1])), true
	default:
		return a.s.Expr(n), false
	}
}

func (a *Algebra) collection(whole term.Expr, n term.ExprNode) term.Expr {
	x, y := n.Operands[0], n.Operands[1]
	switch inner := a.s.ExprNode(x); {
	case n.Op == term.ExprAppend:
		return a.join(a.Pieces(x), y)
	case (n.Op == term.ExprHead || n.Op == term.ExprTail) && inner.Op == term.ExprCons:
		return inner.Operands[n.Op-term.ExprHead]
	case n.Op == term.ExprIndex && inner.Op == term.ExprUpdate && a.kind(x) == term.MapKind && inner.Operands[1] == y:
		return inner.Operands[2]
	case n.Op == term.ExprLength:
		return a.length(n, inner)
	case n.Op == term.ExprMember:
		return a.member(n, a.s.ExprNode(y))
	case n.Op == term.ExprSubset:
		return a.Normal(a.every(x, whole, func(e term.Expr) term.Expr {
			if a.kind(x) == term.BagKind {
				return a.node(term.ExprLessEqual, a.node(term.ExprIndex, x, e), a.node(term.ExprIndex, y, e))
			}
			return a.node(term.ExprMember, e, y)
		}))
	case n.Op == term.ExprExists:
		return a.not(a.op(term.ExprForall, x, y, a.not(n.Operands[2])))
	case n.Op.Binds():
		return a.binder(whole, n)
	default:
		return whole
	}
}

func (a *Algebra) length(n, of term.ExprNode) term.Expr {
	one := a.s.Int(1)
	switch of.Op {
	case term.ExprElements:
		return a.op(term.ExprLength, of.Operands[0])
	case term.ExprRange:
		return a.op(term.ExprMax, a.s.Int(0), a.op(term.ExprAdd, one, a.op(term.ExprSubtract, of.Operands[1], of.Operands[0])))
	case term.ExprConstruct:
		size := one
		for _, field := range a.s.Items(of.Operands[0]) {
			if kind := a.kind(field); kind == term.ListKind || kind == term.StructKind {
				size = a.op(term.ExprAdd, size, a.op(term.ExprLength, field))
			}
		}
		return size
	default:
		size, _ := a.distributed(n, 0, term.ExprAdd, a.s.Int(0), func(term.Expr) term.Expr { return one })
		return size
	}
}

func (a *Algebra) member(n, of term.ExprNode) term.Expr {
	e, kind, x, y := n.Operands[0], a.kind(n.Operands[1]), of.Operands[0], of.Operands[1]
	in := func(collection term.Expr) term.Expr { return a.op(term.ExprMember, e, collection) }
	switch {
	case of.Op == term.ExprCollect && kind == term.MapKind:
		return a.not(a.Normal(a.every(x, e, func(pair term.Expr) term.Expr { return a.node(term.ExprUnequal, e, a.s.Items(pair)[0]) })))
	case of.Op == term.ExprCollect, of.Op == term.ExprElements:
		return in(x)
	case of.Op == term.ExprRange:
		return a.and(a.op(term.ExprLessEqual, x, e), a.op(term.ExprLessEqual, e, y))
	case of.Op == term.ExprUnion:
		return a.or(in(x), in(y))
	case of.Op == term.ExprIntersection:
		return a.and(in(x), in(y))
	case of.Op == term.ExprDifference && kind != term.BagKind:
		return a.and(in(x), a.not(in(y)))
	case of.Op == term.ExprUpdate && kind == term.MapKind:
		return a.or(a.equal(e, y), in(x))
	default:
		some, _ := a.distributed(n, 1, term.ExprOr, term.False, func(element term.Expr) term.Expr { return a.equal(e, element) })
		return some
	}
}

// binder normalises ExprForall and ExprEach.
func (a *Algebra) binder(whole term.Expr, n term.ExprNode) term.Expr {
	join, none := term.ExprAnd, term.True
	if n.Op == term.ExprEach {
		join, none = term.ExprAppend, a.s.List(a.s.TypeOf(whole))
	}
	at := func(element term.Expr) term.Expr { return a.Normal(a.instance(n, element)) }
	if result, ok := a.distributed(n, 1, join, none, at); ok {
		return result
	}
	bound := a.boundFor(n.Operands[1], a.s.FreeIn(whole))
	if body := at(bound); body != none {
		return a.node(n.Op, bound, n.Operands[1], body)
	}
	return none
}

// instance gives the body of a binder, for one element.
func (a *Algebra) instance(binder term.ExprNode, element term.Expr) term.Expr {
	return a.s.SubstituteIn(binder.Operands[2], map[term.Expr]term.Expr{binder.Operands[0]: element})
}
