package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxExpressionSize bounds an expression, in which a shorthand may stand for several copies of a part.
const maxExpressionSize = 10_000_000

// typed checks an expression that must be of the type of this sort.
func (c *checker) typed(written *syntax.Expr, sort *term.Sort) *tree.Expr {
	return c.require(c.expression(written, sort), sort)
}

// expression checks an expression. If any part of it is wrong, its type is unknown. The hint is the
// type that is wanted, or nil; it matters only where the expression is vague.
func (c *checker) expression(written *syntax.Expr, hint *term.Sort) *tree.Expr {
	place := written.Place
	switch written.Op {
	case term.ExprInt:
		return number(written.Number, place)
	case term.ExprBool:
		return &tree.Expr{Op: term.ExprBool, Number: written.Number, Type: boolSort, Size: 1, Place: place, Start: place}
	case term.ExprVariable:
		if written.Builtin {
			c.errorf(place, "only a built-in function or sort follows '@'")
		}
		return c.resolveDatum(syntax.Name{Text: written.Name, Place: place})
	default:
		c.descend(place)
		x := c.compound(written, hint)
		c.depth--
		if x.Start = place; hint != nil && !hint.Kind.IsScalar() && x.Type.SameType(*hint) {
			x.Type = hint // it has a name for messages
		}
		if written.FollowsOperand() && len(x.Operands) > 0 {
			x.Start = slices.MinFunc([]syntax.Place{x.Operands[0].Start, x.Operands[len(x.Operands)-1].Start}, syntax.Place.Compare)
		}
		return x
	}
}

func number(n int64, place syntax.Place) *tree.Expr {
	return &tree.Expr{Op: term.ExprInt, Number: n, Type: intSort, Size: 1, Place: place, Start: place}
}

// node joins operands that have been checked.
func (c *checker) node(op term.ExprOp, sort *term.Sort, place syntax.Place, operands ...*tree.Expr) *tree.Expr {
	x := &tree.Expr{Op: op, Type: sort, Operands: operands, Rich: op > term.ExprIf, Size: 1, Place: place, Start: place}
	for _, y := range operands {
		if isWrong(y) {
			return wrong(place)
		}
		x.Open, x.ReadsState, x.General, x.Rich = x.Open || y.Open, x.ReadsState || y.ReadsState, x.General || y.General, x.Rich || y.Rich
		x.Size += y.Size
	}
	if x.Size > maxExpressionSize {
		c.errorf(place, "this stands for more operators and values than the limit of %d", maxExpressionSize)
		return wrong(place)
	}
	return x
}

func numbered(x *tree.Expr, number int64) *tree.Expr {
	x.Number = number
	return x
}

func (c *checker) allTyped(written []*syntax.Expr, sort *term.Sort) []*tree.Expr {
	return lists.Map(written, func(y *syntax.Expr) *tree.Expr { return c.typed(y, sort) })
}

func (c *checker) compound(written *syntax.Expr, hint *term.Sort) *tree.Expr {
	op, place, operands := written.Op, written.Place, written.Operands
	switch op {
	case term.ExprNot, term.ExprOr, term.ExprAnd:
		return c.node(op, boolSort, place, c.allTyped(operands, boolSort)...)
	case term.ExprNegate, term.ExprDiv, term.ExprMod, term.ExprPower:
		return c.node(op, intSort, place, c.allTyped(operands, intSort)...)
	case term.ExprLess, term.ExprGreater:
		return c.node(op, boolSort, place, c.allTyped(operands, intSort)...)
	case term.ExprEqual, term.ExprUnequal:
		return c.node(op, boolSort, place, c.alike(operands, nil)...)
	case term.ExprIf:
		condition, branches := c.typed(operands[0], boolSort), c.alike(operands[1:], hint)
		return c.node(op, branches[0].Type, place, condition, branches[0], branches[1])
	case term.ExprAdd, term.ExprSubtract, term.ExprMultiply, term.ExprAppend:
		return c.overloaded(written, hint)
	case term.ExprLessEqual, term.ExprGreaterEqual:
		return c.overloaded(written, nil)
	case term.ExprMember:
		return c.membership(written)
	case term.ExprIs:
		return c.constructorTest(written)
	case term.ExprIndex:
		return c.index(place, c.expression(operands[0], nil), operands[1], false)
	case term.ExprUpdate:
		return c.withEntry(c.expression(operands[0], hint), operands[1:2], operands[2])
	case term.ExprForall, term.ExprExists:
		return c.generated(op, written.Generators, func() *tree.Expr { return c.typed(operands[0], boolSort) })
	case syntax.ExprApply:
		return c.application(written, hint)
	case syntax.ExprTuple:
		return c.tuple(place, operands, hint)
	case syntax.ExprAscription:
		return c.typed(operands[0], new(c.fixedSort(operands[1])))
	case syntax.ExprList, syntax.ExprSet, syntax.ExprMap:
		return c.collection(written, hint)
	case term.ExprRange:
		c.errorf(written.Start(), "a range is no value; write [low..high] for its list, or {low..high} for its set")
	default:
		c.errorf(place, "'_' stands only for an argument in a set of events")
	}
	return wrong(place)
}

// leader gives the first of some expressions of one type that can tell that type.
func leader(written []*syntax.Expr, hint *term.Sort) int {
	if hint != nil {
		return 0
	}
	return max(slices.IndexFunc(written, func(y *syntax.Expr) bool { return !y.Vague }), 0)
}

// alike checks one or more expressions that must be of one type.
func (c *checker) alike(written []*syntax.Expr, hint *term.Sort) []*tree.Expr {
	list, lead := make([]*tree.Expr, len(written)), leader(written, hint)
	list[lead] = c.expression(written[lead], hint)
	for i, y := range written {
		if i != lead {
			list[i] = c.typed(y, list[lead].Type)
		}
	}
	return list
}

// onCollections gives what an operator on integers means for sets and bags.
var onCollections = map[term.ExprOp]term.ExprOp{
	term.ExprAdd: term.ExprUnion, term.ExprSubtract: term.ExprDifference, term.ExprMultiply: term.ExprIntersection,
	term.ExprLessEqual: term.ExprSubset, term.ExprGreaterEqual: term.ExprSubset,
}

// overloaded checks an operator whose meaning depends on the type of its operands.
func (c *checker) overloaded(written *syntax.Expr, hint *term.Sort) *tree.Expr {
	op, lead := written.Op, leader(written.Operands, hint)
	x := c.expression(written.Operands[lead], hint)
	other := x.Type
	switch kind := x.Type.Kind; {
	case op == term.ExprAppend && kind != term.ListKind:
		x, other = c.mismatch(x, "a list"), unknownSort
	case op == term.ExprAppend, kind == term.Int, kind == unknownKind:
	case op == term.ExprAdd && kind == term.ListKind:
		c.errorf(written.Place, "lists are joined with ++")
		x, other = wrong(x.Start), unknownSort
	case op == term.ExprSubtract && kind == term.MapKind && lead == 0:
		op, other = term.ExprDifference, c.composed(term.SetKind, written.Place, x.Type.Parts[0])
	case kind == term.SetKind, kind == term.BagKind, kind == term.MapKind && op == term.ExprAdd:
		op = onCollections[op]
	default:
		x, other = c.require(x, intSort), intSort
	}
	operands, result := make([]*tree.Expr, 2), x.Type
	operands[lead], operands[1-lead] = x, c.typed(written.Operands[1-lead], other)
	if written.Op == term.ExprLessEqual || written.Op == term.ExprGreaterEqual {
		result = boolSort
	}
	if op == term.ExprSubset && written.Op == term.ExprGreaterEqual {
		slices.Reverse(operands)
	}
	return c.node(op, result, written.Place, operands...)
}

func (c *checker) tuple(place syntax.Place, written []*syntax.Expr, hint *term.Sort) *tree.Expr {
	items := make([]*tree.Expr, len(written))
	for i, item := range written {
		switch {
		case hint != nil && hint.Kind == term.TupleKind && len(hint.Parts) == len(items):
			items[i] = c.expression(item, &hint.Parts[i])
		case hint != nil && isUnknown(*hint):
			items[i] = c.expression(item, hint)
		default:
			items[i] = c.expression(item, nil)
		}
	}
	return c.tupleOf(place, items)
}

func (c *checker) tupleOf(place syntax.Place, items []*tree.Expr) *tree.Expr {
	sorts := lists.Map(items, func(x *tree.Expr) term.Sort { return *x.Type })
	return c.node(tree.ExprTuple, c.composed(term.TupleKind, place, sorts...), place, items...)
}

// within gives the condition that x lies in a sort of its type.
func (c *checker) within(place syntax.Place, x *tree.Expr, sort *term.Sort) *tree.Expr {
	if isUnknown(*sort) {
		return wrong(place)
	}
	test := c.node(term.ExprWithin, boolSort, place, x)
	test.Formula = &term.Formula{Sort: sort}
	return test
}
