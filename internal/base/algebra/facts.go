package algebra

import "github.com/aptc-prover/aptc/rewrite/term"

// Fact gives a condition that always holds, and says what the root of x means. It may be True.
// The fact about the tuple of an ExprForall and an element is the instance for that element.
func (a *Algebra) Fact(x term.Expr) term.Expr {
	n := a.s.ExprNode(x)
	l, r, zero, one := n.Operands[0], n.Operands[1], a.s.Int(0), a.s.Int(1)
	switch n.Op {
	case term.ExprConstant:
		c := a.s.Signature().Constants[n.Number]
		if c.Where == nil {
			return a.in(x, c.Sort)
		}
		return a.and(a.in(x, c.Sort), a.s.Load(c.Where))
	case term.ExprMin:
		return a.either(a.atMost(l, r), x, l, r)
	case term.ExprMax:
		return a.either(a.atMost(l, r), x, r, l)
	case term.ExprAbs:
		return a.either(a.atMost(zero, l), x, l, a.node(term.ExprNegate, l))
	case term.ExprMultiply:
		return a.implies(a.and(a.atMost(zero, l), a.atMost(zero, r)), a.atMost(zero, x))
	case term.ExprDiv, term.ExprMod:
		rest := a.node(term.ExprMod, l, r)
		whole := a.node(term.ExprAdd, a.node(term.ExprMultiply, r, a.node(term.ExprDiv, l, r)), rest)
		return a.all(a.or(a.is(r, zero), a.is(l, whole)),
			a.implies(a.less(zero, r), a.and(a.atMost(zero, rest), a.less(rest, r))),
			a.implies(a.less(r, zero), a.and(a.less(r, rest), a.atMost(rest, zero))))
	case term.ExprPower:
		lower := a.node(term.ExprPower, l, a.node(term.ExprSubtract, r, one))
		return a.implies(a.atMost(zero, r), a.and(
			a.either(a.is(r, zero), x, one, a.node(term.ExprMultiply, l, lower)), a.implies(a.less(zero, l), a.less(zero, x))))
	case term.ExprEqual:
		return a.implies(a.alike(x, l, r), x)
	case term.ExprIs:
		some := term.False
		for _, c := range a.s.Signature().ConstructorsOf(a.s.SortOf(a.s.TypeOf(l))) {
			some = a.or(some, a.is(l, a.Rebuilt(c, l)))
		}
		return some
	case term.ExprWithin:
		if sort := a.s.SortOf(term.SortID(n.Number)); sort.Kind == term.Symbol && !sort.NoHigh {
			return a.is(x, a.node(term.ExprMember, l, a.s.List(a.s.TypeFrom(term.ListKind, term.SymbolType), a.s.Values(sort)...)))
		}
	case term.ExprHead, term.ExprTail:
		return a.or(a.isEmpty(l), a.is(l, a.node(term.ExprCons, a.node(term.ExprHead, l), a.node(term.ExprTail, l))))
	case term.ExprRange:
		return a.either(a.less(r, l), x, a.s.List(a.s.TypeOf(x)), a.node(term.ExprCons, l, a.node(n.Op, a.node(term.ExprAdd, l, one), r)))
	case term.ExprLength:
		if a.kind(l) == term.StructKind {
			return a.less(zero, x)
		}
		return a.all(a.atMost(zero, x), a.or(a.isEmpty(l), a.less(zero, x)), a.lengthFact(x, a.s.ExprNode(l), a.kind(l)))
	case term.ExprIndex:
		return a.indexFact(x, l, r)
	case term.ExprMember:
		if list := a.s.ExprNode(r); list.Op == term.ExprUpdate && a.kind(r) == term.ListKind {
			before := a.node(n.Op, l, list.Operands[0])
			return a.implies(a.and(x, a.HasPlace(list.Operands[0], list.Operands[1])), a.or(before, a.is(l, list.Operands[2])))
		}
		if a.kind(r) == term.BagKind {
			return a.is(x, a.less(zero, a.node(term.ExprIndex, r, l)))
		}
	case term.ExprForall:
		exception := a.Exception(x)
		return a.or(x, a.and(a.node(term.ExprMember, exception, r), a.not(a.instance(n, exception))))
	case term.ExprPair:
		if all, items := a.s.ExprNode(l), a.s.Items(x); all.Op == term.ExprForall && len(items) == 2 && a.s.TypeOf(items[1]) == a.s.TypeOf(all.Operands[0]) {
			return a.implies(a.and(l, a.node(term.ExprMember, items[1], all.Operands[1])), a.instance(all, items[1]))
		}
	default:
	}
	return term.True
}

// Exception gives the first element for which the body of an ExprForall is false, if there is one.
func (a *Algebra) Exception(forall term.Expr) term.Expr {
	n := a.s.ExprNode(forall)
	bound, list, of := n.Operands[0], n.Operands[1], a.s.TypeOf(n.Operands[1])
	return a.node(term.ExprHead, a.node(term.ExprEach, bound, list, a.node(term.ExprIf, n.Operands[2], a.s.List(of), a.s.List(of, bound))))
}

// HasPlace gives the condition that a list has a position, or a map a key.
func (a *Algebra) HasPlace(collection, place term.Expr) term.Expr {
	if a.kind(collection) == term.MapKind {
		return a.node(term.ExprMember, place, collection)
	}
	return a.and(a.atMost(a.s.Int(0), place), a.less(place, a.node(term.ExprLength, collection)))
}

// alike gives a condition that makes l and r equal.
func (a *Algebra) alike(equality, l, r term.Expr) term.Expr {
	at := func(place term.Expr) term.Expr {
		return a.is(a.node(term.ExprIndex, l, place), a.node(term.ExprIndex, r, place))
	}
	switch a.kind(l) {
	case term.Int:
		return a.and(a.atMost(l, r), a.atMost(r, l))
	case term.ListKind:
		size := a.node(term.ExprLength, l)
		positions := a.node(term.ExprRange, a.s.Int(0), a.node(term.ExprSubtract, size, a.s.Int(1)))
		return a.and(a.is(size, a.node(term.ExprLength, r)), a.every(positions, equality, at))
	case term.SetKind, term.BagKind:
		return a.and(a.node(term.ExprSubset, l, r), a.node(term.ExprSubset, r, l))
	case term.MapKind:
		return a.and(a.every(r, equality, func(key term.Expr) term.Expr { return a.HasPlace(l, key) }),
			a.every(l, equality, func(key term.Expr) term.Expr { return a.and(a.HasPlace(r, key), at(key)) }))
	default:
		return term.False
	}
}

func (a *Algebra) lengthFact(size term.Expr, of term.ExprNode, kind term.Kind) term.Expr {
	x, y := of.Operands[0], of.Operands[1]
	length := func(collection term.Expr) term.Expr { return a.node(term.ExprLength, collection) }
	switch {
	case of.Op == term.ExprUpdate && kind == term.ListKind:
		return a.implies(a.HasPlace(x, y), a.is(size, length(x)))
	case of.Op == term.ExprUpdate:
		return a.either(a.HasPlace(x, y), size, length(x), a.node(term.ExprAdd, length(x), a.s.Int(1)))
	case of.Op == term.ExprCollect && kind == term.BagKind:
		return a.is(size, length(x))
	case of.Op == term.ExprCollect:
		return a.atMost(size, length(x))
	case of.Op == term.ExprUnion && kind == term.BagKind:
		return a.is(size, a.node(term.ExprAdd, length(x), length(y)))
	case of.Op == term.ExprUnion && kind == term.SetKind:
		return a.is(size, a.node(term.ExprAdd, length(x), length(a.node(term.ExprDifference, y, x))))
	case of.Op == term.ExprDifference && kind != term.MapKind:
		return a.and(a.atMost(size, length(x)), a.is(a.node(term.ExprAdd, size, length(y)), a.node(term.ExprAdd, length(x), length(a.node(of.Op, y, x)))))
	default:
		return term.True
	}
}

// indexFact gives the fact about x, which is collection[place].
func (a *Algebra) indexFact(x, collection, place term.Expr) term.Expr {
	of, kind, zero := a.s.ExprNode(collection), a.kind(collection), a.s.Int(0)
	l, r := of.Operands[0], of.Operands[1]
	at := func(other term.Expr) term.Expr { return a.node(term.ExprIndex, other, place) }
	beyond := func(count term.Expr) term.Expr {
		return a.node(term.ExprIndex, r, a.node(term.ExprSubtract, place, count))
	}
	value, list := term.True, a.s.ExprNode(l)
	switch {
	case of.Op == term.ExprCollect && list.Op == term.ExprCons:
		rest := a.s.Expr(term.Numbered(of.Op, of.Number, list.Operands[1]))
		if kind == term.BagKind {
			value = a.either(a.is(place, list.Operands[0]), x, a.node(term.ExprAdd, at(rest), a.s.Int(1)), at(rest))
		} else {
			value = a.either(a.HasPlace(rest, place), x, at(rest), a.s.Items(list.Operands[0])[1])
		}
	case of.Op == term.ExprUnion && kind == term.BagKind:
		value = a.is(x, a.node(term.ExprAdd, at(l), at(r)))
	case of.Op == term.ExprDifference && kind == term.BagKind:
		value = a.either(a.atMost(at(l), at(r)), x, zero, a.node(term.ExprSubtract, at(l), at(r)))
	case of.Op == term.ExprIntersection:
		value = a.either(a.atMost(at(l), at(r)), x, at(l), at(r))
	case of.Op == term.ExprUnion:
		value = a.either(a.HasPlace(r, place), x, at(r), at(l))
	case of.Op == term.ExprDifference:
		value = a.is(x, at(l))
	case of.Op == term.ExprUpdate:
		value = a.implies(a.or(truth(kind == term.MapKind), a.HasPlace(l, r)), a.either(a.is(place, r), x, of.Operands[2], at(l)))
	case of.Op == term.ExprCons:
		value = a.either(a.is(place, zero), x, l, beyond(a.s.Int(1)))
	case of.Op == term.ExprAppend:
		value = a.either(a.HasPlace(l, place), x, at(l), beyond(a.node(term.ExprLength, l)))
	case of.Op == term.ExprRange:
		value = a.is(x, a.node(term.ExprAdd, l, place))
	}
	switch kind {
	case term.BagKind:
		return a.all(value, a.atMost(zero, x), a.Fact(a.node(term.ExprMember, place, collection)))
	case term.ListKind:
		value = a.and(value, a.node(term.ExprMember, x, collection))
	default:
	}
	return a.implies(a.HasPlace(collection, place), value)
}

func (a *Algebra) is(x, y term.Expr) term.Expr     { return a.node(term.ExprEqual, x, y) }
func (a *Algebra) less(x, y term.Expr) term.Expr   { return a.node(term.ExprLess, x, y) }
func (a *Algebra) atMost(x, y term.Expr) term.Expr { return a.node(term.ExprLessEqual, x, y) }
func (a *Algebra) all(x, y, z term.Expr) term.Expr { return a.and(x, a.and(y, z)) }

// either says that x is one value if the condition holds, and the other if not.
func (a *Algebra) either(condition, x, then, otherwise term.Expr) term.Expr {
	return a.choice(condition, a.is(x, then), a.is(x, otherwise))
}

func (a *Algebra) isEmpty(collection term.Expr) term.Expr {
	of := a.s.TypeOf(collection)
	element := a.s.PartTypes(of)[0]
	switch a.kind(collection) {
	case term.ListKind:
		return a.is(collection, a.s.List(of))
	case term.MapKind:
		element = a.s.TypeFrom(term.TupleKind, a.s.PartTypes(of)...)
	default:
	}
	return a.is(collection, a.s.Expr(term.Numbered(term.ExprCollect, int64(of), a.s.List(a.s.TypeFrom(term.ListKind, element)))))
}
