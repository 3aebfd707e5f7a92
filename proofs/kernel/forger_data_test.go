package kernel_test

import (
	"fmt"
	"math"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file draws the forger's expressions.

func (f *forger) lists() term.SortID { return f.Store.TypeFrom(term.ListKind, term.IntType) }

func (f *forger) frames() term.SortID { return f.Store.Type(term.Sort{Kind: term.StructKind}) }

// drawParameters gives one of each type, and three integers. These are few so that they collide: with
// each other, with those that the declarations bind, and with those that the laws make up.
func (f *forger) drawParameters() []term.Expr {
	s, sig := f.Store, f.Store.Signature()
	between := func(name string, low, high int64) term.Expr {
		return s.Parameter(name, s.SortID(term.Sort{Name: fmt.Sprintf("%d..%d", low, high), Low: low, High: high}))
	}
	third := []term.Expr{
		s.Parameter("i", term.IntType), s.Parameter("i", term.IntType), s.Parameter("copy", term.IntType), s.Parameter("j", s.SortID(term.Naturals())),
		between("i", 1, 0), between("i", 1, 1), between("j'", 0, 2),
	}
	return []term.Expr{
		between("i", 0, 2), between("j", 0, 2), pick(f, third),
		s.Parameter("t", term.BoolType), s.Parameter("d", s.SortID(sig.Variables[2].Sort)), s.Parameter("l", f.lists()), s.Parameter("f", f.frames()),
	}
}

func (f *forger) parameter(of term.SortID) term.Expr {
	return pick(f, slices.DeleteFunc(slices.Clone(f.stock.parameters), func(x term.Expr) bool { return f.Store.TypeOf(x) != of }))
}

// stateVariable gives the one of a type of scalars.
func (f *forger) stateVariable(of term.SortID) term.Expr {
	return f.Store.Expr(term.Numbered(term.ExprVariable, int64(slices.Index([]term.SortID{term.BoolType, term.IntType, term.SymbolType}, of))))
}

// value gives a small one of the sort.
func (f *forger) value(sort term.Sort) term.Expr {
	s := f.Store
	switch {
	case sort.Kind == term.ListKind:
		return s.List(f.lists(), []term.Expr{f.value(sort.Parts[0]), f.value(sort.Parts[0])}[f.IntN(3):]...)
	case sort.Kind == term.Symbol && sort.NoHigh:
		return s.Literal(term.Symbol, pick(f, []int64{0, 1, 1, 1, 2}))
	case sort.NoHigh:
		return s.Int(pick(f, []int64{0, 0, 0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, -1}))
	default:
		return pick(f, s.Values(sort))
	}
}

// drawValues gives each parameter one of its type, whatever its sort.
func (f *forger) drawValues(parameters []term.Expr) map[term.Expr]term.Expr {
	values := map[term.Expr]term.Expr{}
	for _, x := range parameters {
		values[x] = f.value(f.Store.SortOf(f.Store.TypeOf(x)))
	}
	return values
}

func (f *forger) number() term.Expr { return f.datum(term.IntType, f.IntN(3)/2, false) }

func (f *forger) condition() term.Expr { return f.datum(term.BoolType, 1+f.IntN(3)/2, false) }

func (f *forger) arguments(sorts []term.Sort) (args []term.Expr) {
	for _, sort := range sorts {
		args = append(args, f.datum(f.Store.Type(sort), f.IntN(4)/3, false))
	}
	return args
}

// spoilt gives arguments of which there is one too many, or one that is of no type here or reads the data state.
func (f *forger) spoilt(args []term.Expr) []term.Expr {
	if len(args) == 0 || f.oneIn(3) {
		return append(args, f.number())
	}
	args[0] = pick(f, []term.Expr{term.Unit, f.stateVariable(term.IntType)})
	return args
}

// datum draws an expression of the type. It may fail, and at times what could be computed is not.
func (f *forger) datum(of term.SortID, depth int, readsState bool) term.Expr {
	s := f.Store
	switch {
	case depth > 0 && f.oneIn(12):
		return s.Expr(f.root(of, depth, readsState))
	case depth > 0:
		return s.Fold(f.root(of, depth, readsState))
	case readsState && s.SortOf(of).Kind.IsScalar() && f.oneIn(2):
		return f.stateVariable(of)
	case f.oneIn(3):
		return f.value(s.SortOf(of))
	default:
		return f.parameter(of)
	}
}

func (f *forger) root(of term.SortID, depth int, readsState bool) term.ExprNode {
	const integer, truth = term.IntType, term.BoolType
	s, list, frame := f.Store, f.lists(), f.frames()
	operand := func(of term.SortID) term.Expr { return f.datum(of, f.IntN(depth), readsState) }
	switch n := f.IntN(12); {
	case of == integer && n < 7:
		return term.Node(pick(f, []term.ExprOp{term.ExprAdd, term.ExprSubtract, term.ExprSubtract, term.ExprMin}), operand(of), pick(f, []term.Expr{s.Int(1), operand(of)}))
	case of == integer && n < 9:
		return term.Node(pick(f, []term.ExprOp{term.ExprLength, term.ExprHead}), operand(list))
	case of == integer && n == 9:
		return term.Numbered(term.ExprCall, 0, s.Tuple(operand(list)))
	case of == integer && n == 10:
		return term.Numbered(term.ExprField, term.FieldNumber(0, 0), operand(frame))
	case of == truth && n < 6:
		return term.Node(pick(f, []term.ExprOp{term.ExprEqual, term.ExprEqual, term.ExprUnequal, term.ExprLess, term.ExprLessEqual}), operand(integer), operand(integer))
	case of == truth && n < 8:
		return term.Node(pick(f, []term.ExprOp{term.ExprAnd, term.ExprOr, term.ExprNot}), operand(of), operand(of))
	case of == truth && n == 8:
		compared := pick(f, []term.SortID{term.SymbolType, list, frame})
		return term.Node(term.ExprEqual, operand(compared), operand(compared))
	case of == truth && n == 9:
		return term.Node(pick(f, []term.ExprOp{term.ExprForall, term.ExprExists}), f.parameter(integer), operand(list), f.datum(of, 1, readsState))
	case of == truth && n == 10:
		return term.Numbered(term.ExprIs, f.Int64N(2), operand(frame))
	case of == list && n < 6:
		return term.Node(term.ExprCons, operand(integer), operand(of))
	case of == list && n < 11:
		return term.Node(pick(f, []term.ExprOp{term.ExprAppend, term.ExprTail}), operand(of), operand(of))
	case of == frame && n < 11:
		return term.Numbered(term.ExprConstruct, 0, s.Tuple(operand(integer)))
	default:
		return term.Node(term.ExprIf, operand(truth), operand(of), operand(of))
	}
}

// wild applies any operator, with any number, to operands of any type.
func (f *forger) wild() term.Expr {
	n := term.Numbered(term.ExprOp(f.IntN(int(term.NumExprOps)+1)), pick(f, []int64{0, 1, 2, -1, 99}))
	if n.Op == term.ExprParameter {
		n.Number = -1 // one that is not given yet would be given later
	}
	for i := range n.Operands {
		n.Operands[i] = f.datum(f.Store.TypeOf(pick(f, f.stock.parameters)), f.IntN(2), f.oneIn(4))
	}
	return f.Store.Expr(n)
}

// plainExpr draws without regard to types, as a certificate may.
func (f *forger) plainExpr(depth int) (x term.Expr, flawed bool) {
	var n term.ExprNode
	switch {
	case depth > 0:
		n.Op = term.ExprNot + term.ExprOp(f.IntN(int(term.ExprUnit-term.ExprNot)))
		for i := range n.Op.Arity() {
			operand, bad := f.plainExpr(f.IntN(depth))
			n.Operands[i], flawed = operand, flawed || bad
		}
	case f.cheats():
		n, flawed = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprVariable, term.ExprSymbol}), Number: pick(f, []int64{-1, 3})}, true
	case f.oneIn(3):
		n = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprInt, term.ExprBool}), Number: pick(f, []int64{0, 0, 1, 1, 2, -1, math.MaxInt64})}
	default:
		n = term.ExprNode{Op: pick(f, []term.ExprOp{term.ExprVariable, term.ExprVariable, term.ExprVariable, term.ExprSymbol}), Number: f.Int64N(3)}
	}
	return f.Store.Expr(n), flawed
}
