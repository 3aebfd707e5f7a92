package algebra

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Normal gives an expression that always has the value of x. Its Booleans are built with "and" and
// "not", its integers are Sums, its lists are nested to the right, and its tuples are written out.
func (a *Algebra) Normal(x term.Expr) term.Expr {
	return remembered(a.normal, x, func() term.Expr {
		n := a.s.ExprNode(x)
		if a.s.IsValue(x) || a.Size(x) > maxSize {
			return x
		}
		for i := range n.Op.Arity() {
			if !n.Op.Binds() || i == 1 {
				n.Operands[i] = a.Normal(n.Operands[i])
			}
			if first := n.Operands[0]; n.Op == term.ExprIf && first <= term.True {
				return a.Normal(n.Operands[2-first])
			}
		}
		return a.spread(a.root(n))
	})
}

// spread writes out a tuple, and those that it holds.
func (a *Algebra) spread(x term.Expr) term.Expr {
	if a.kind(x) != term.TupleKind || a.Size(x) > maxSize {
		return x
	}
	items := a.s.Items(x)
	for i, item := range items {
		items[i] = a.spread(item)
	}
	return a.s.Tuple(items...)
}

// node builds an expression as it is given. Op builds its normal form from normal operands.
func (a *Algebra) node(op term.ExprOp, operands ...term.Expr) term.Expr {
	return a.s.Expr(term.Node(op, operands...))
}

func (a *Algebra) op(op term.ExprOp, operands ...term.Expr) term.Expr {
	return a.root(term.Node(op, operands...))
}

// root normalises an expression whose operands are normal, the body of a binder aside.
func (a *Algebra) root(n term.ExprNode) term.Expr {
	a.count(1)
	whole, x, y := a.s.Expr(n), n.Operands[0], n.Operands[1]
	if a.Size(whole) > maxSize {
		return whole
	}
	if folded := a.s.Fold(n); folded != whole {
		return folded
	}
	switch inner := a.s.ExprNode(x); n.Op {
	case term.ExprNot:
		return a.not(x)
	case term.ExprAnd:
		return a.and(x, y)
	case term.ExprOr:
		return a.or(x, y)
	case term.ExprIf:
		return a.choice(x, y, n.Operands[2])
	case term.ExprEqual:
		return a.equal(x, y)
	case term.ExprUnequal:
		return a.not(a.equal(x, y))
	case term.ExprLessEqual:
		return a.comparison(whole, n.Op)
	case term.ExprGreaterEqual:
		return a.op(term.ExprLessEqual, y, x)
	case term.ExprLess:
		return a.not(a.op(term.ExprLessEqual, y, x))
	case term.ExprGreater:
		return a.not(a.op(term.ExprLessEqual, x, y))
	case term.ExprNegate, term.ExprAdd, term.ExprSubtract, term.ExprMultiply:
		return a.Spell(a.Sum(whole))
	case term.ExprPart:
		return a.s.Items(x)[n.Number]
	case term.ExprField:
		if c, field := n.Field(); inner.Op == term.ExprConstruct && inner.Number == int64(c) {
			return a.s.Items(inner.Operands[0])[field]
		}
		return whole
	case term.ExprIs:
		return a.equal(x, a.Normal(a.Rebuilt(int(n.Number), x)))
	case term.ExprWithin:
		return a.within(x, a.s.SortOf(term.SortID(n.Number)))
	default:
		return a.collection(whole, n)
	}
}

func (a *Algebra) not(x term.Expr) term.Expr {
	if x <= term.True {
		return term.True - x
	}
	if n := a.s.ExprNode(x); n.Op == term.ExprNot {
		return n.Operands[0]
	}
	return a.node(term.ExprNot, x)
}

func (a *Algebra) and(x, y term.Expr) term.Expr {
	switch {
	case x == term.True:
		return y
	case y == term.True || x == y:
		return x
	case x == term.False || y == term.False || x == a.not(y):
		return term.False
	default:
		return a.node(term.ExprAnd, x, y)
	}
}

func (a *Algebra) or(x, y term.Expr) term.Expr      { return a.not(a.and(a.not(x), a.not(y))) }
func (a *Algebra) implies(x, y term.Expr) term.Expr { return a.or(a.not(x), y) }

func (a *Algebra) choice(condition, x, y term.Expr) term.Expr {
	switch {
	case x == y:
		return x
	case a.s.TypeOf(x) == term.BoolType:
		return a.and(a.implies(condition, x), a.or(condition, y))
	default:
		return a.node(term.ExprIf, condition, x, y)
	}
}

func (a *Algebra) equal(x, y term.Expr) term.Expr {
	switch m, n, kind := a.s.ExprNode(x), a.s.ExprNode(y), a.kind(x); {
	case x == y || a.s.IsValue(x) && a.s.IsValue(y):
		return truth(x == y)
	case kind == term.Bool:
		return a.choice(x, y, a.not(y))
	case kind == term.Int:
		return a.comparison(a.node(term.ExprEqual, x, y), term.ExprEqual)
	case kind == term.ListKind:
		return a.equalLists(a.Pieces(x), a.Pieces(y), a.s.List(a.s.TypeOf(x)))
	case kind == term.TupleKind:
		all, others := term.True, a.s.Items(y)
		for i, item := range a.s.Items(x) {
			all = a.and(all, a.op(term.ExprEqual, item, others[i]))
		}
		return all
	case m.Op == term.ExprConstruct && n.Op == m.Op && m.Number != n.Number:
		return term.False
	case m.Op == term.ExprConstruct && n.Op == m.Op:
		return a.op(term.ExprEqual, m.Operands[0], n.Operands[0])
	default:
		return a.ordered(x, y)
	}
}

func (a *Algebra) ordered(x, y term.Expr) term.Expr {
	if a.s.Compare(x, y) > 0 {
		x, y = y, x
	}
	return a.node(term.ExprEqual, x, y)
}

// Rebuilt gives the constructor on its own fields of x. That is x just if x is made by it.
func (a *Algebra) Rebuilt(constructor int, x term.Expr) term.Expr {
	fields := make([]term.Expr, len(a.s.Signature().Constructors[constructor].Params))
	for i := range fields {
		fields[i] = a.s.Expr(term.Numbered(term.ExprField, term.FieldNumber(constructor, i), x))
	}
	return a.s.Expr(term.Numbered(term.ExprConstruct, int64(constructor), a.s.Tuple(fields...)))
}

func (a *Algebra) within(x term.Expr, sort term.Sort) term.Expr {
	n, all := a.s.ExprNode(x), term.True
	switch {
	case a.s.IsWhole(sort):
	case sort.Kind == term.Int:
		low, high := a.s.Bounds(sort)
		if sort.General || !sort.NoLow {
			all = a.op(term.ExprLessEqual, a.Normal(low), x)
		}
		if sort.General || !sort.NoHigh {
			all = a.and(all, a.op(term.ExprLessEqual, x, a.Normal(high)))
		}
	case sort.Kind == term.TupleKind:
		for i, item := range a.s.Items(x) {
			all = a.and(all, a.Normal(a.in(item, sort.Parts[i])))
		}
	case n.Op == term.ExprConstruct:
		return a.within(n.Operands[0], term.Sort{Kind: term.TupleKind, Parts: a.s.Signature().Constructors[n.Number].Params})
	case sort.Kind == term.StructKind:
		return a.in(x, a.s.SortOf(a.s.TypeOf(x)))
	case sort.Kind == term.Symbol:
		return a.s.Fold(a.s.ExprNode(a.in(x, term.Sort{Kind: term.Symbol, Members: sort.Members})))
	default:
		return a.Normal(a.every(x, x, func(e term.Expr) term.Expr {
			if sort.Kind == term.MapKind {
				return a.and(a.in(e, sort.Parts[0]), a.in(a.node(term.ExprIndex, x, e), sort.Parts[1]))
			}
			return a.in(e, sort.Parts[0])
		}))
	}
	return all
}

func (a *Algebra) in(x term.Expr, sort term.Sort) term.Expr {
	return a.s.Expr(term.Numbered(term.ExprWithin, int64(a.s.SortID(sort)), x))
}

// every states a condition of each element of a collection. It may use the parameters that are free in scope.
func (a *Algebra) every(collection, scope term.Expr, condition func(element term.Expr) term.Expr) term.Expr {
	if a.kind(collection) != term.ListKind {
		collection = a.node(term.ExprElements, collection)
	}
	element := a.boundFor(collection, a.s.FreeIn(scope))
	return a.node(term.ExprForall, element, collection, condition(element))
}

// boundFor gives the parameter that ranges over a list in a normal form.
func (a *Algebra) boundFor(list term.Expr, taken []term.Expr) term.Expr {
	return a.s.Primed(a.s.Parameter("_", a.s.PartTypes(a.s.TypeOf(list))[0]), slices.Concat(taken, a.s.FreeIn(list)))
}
