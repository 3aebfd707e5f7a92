package term

import (
	"errors"
	"math"
)

// Expr names a hash-consed expression over the variables of the data state. All values are
// integers: a symbol is its index in the Signature, false is 0, and anything else counts as true.
type Expr uint32

// ExprOp is the operator at the root of an Expr.
type ExprOp uint8

// The leaves carry a number: a constant's value, or a variable's index in the Signature.
const (
	ExprInt ExprOp = iota
	ExprBool
	ExprSymbol
	ExprVariable
	ExprNot
	ExprNegate
	ExprOr  // does not read its right operand when the left is true
	ExprAnd // does not read its right operand when the left is false
	ExprEqual
	ExprUnequal
	ExprLess
	ExprLessEqual
	ExprGreater
	ExprGreaterEqual
	ExprAdd
	ExprSubtract
	ExprMultiply
	ExprDiv
	ExprMod
	ExprIf // reads only the branch that it takes
	NumExprOps
)

// Arity gives the number of operands.
func (op ExprOp) Arity() int {
	switch {
	case op <= ExprVariable:
		return 0
	case op <= ExprNegate:
		return 1
	case op == ExprIf:
		return 3
	default:
		return 2
	}
}

// ExprNode is the root of an Expr: Number is set for a leaf, and Arity operands otherwise.
type ExprNode struct {
	Op       ExprOp
	Number   int64
	Operands [3]Expr
}

// Expr returns the expression with this root.
func (s *Store) Expr(n ExprNode) Expr {
	x := Expr(s.exprs.intern([]int64{
		int64(n.Op), n.Number, int64(n.Operands[0]), int64(n.Operands[1]), int64(n.Operands[2]),
	}))
	if int(x) == len(s.shapes) {
		s.shapes = append(s.shapes, s.shapeOf(n))
	}
	return x
}

// ExprNode gives the root of x.
func (s *Store) ExprNode(x Expr) ExprNode {
	t := s.exprs.at(uint32(x))
	return ExprNode{ExprOp(t[0]), t[1], [3]Expr{Expr(t[2]), Expr(t[3]), Expr(t[4])}}
}

// Guard returns the guard that tests x.
func (s *Store) Guard(x Expr) ID { return s.leaf(Guard, uint32(x)) }

// GuardExpr gives what a guard tests.
func (s *Store) GuardExpr(guard ID) Expr { return Expr(s.payload(guard)) }

// The ways in which arithmetic fails.
var (
	ErrOverflow     = errors.New("the result does not fit in a 64-bit integer")
	ErrDivideByZero = errors.New("division by zero")
)

// Eval gives the value of x where the variables have these values.
func (s *Store) Eval(x Expr, values []int64) (int64, error) {
	return (&evaluation{store: s, values: values, known: map[Expr]int64{}}).value(x)
}

type evaluation struct {
	store  *Store
	values []int64
	known  map[Expr]int64
}

func (ev *evaluation) value(x Expr) (int64, error) {
	n := ev.store.ExprNode(x)
	if n.Op == ExprVariable {
		return ev.values[n.Number], nil
	}
	if n.Op.Arity() == 0 {
		return n.Number, nil
	}
	if v, ok := ev.known[x]; ok {
		return v, nil
	}
	v, err := ev.compound(n)
	ev.known[x] = v
	return v, err
}

func (ev *evaluation) compound(n ExprNode) (int64, error) {
	a, err := ev.value(n.Operands[0])
	switch {
	case err != nil:
		return 0, err
	case n.Op == ExprIf:
		return ev.value(n.Operands[2-truth(a != 0)])
	case n.Op.Arity() == 1, n.Op == ExprOr && a != 0, n.Op == ExprAnd && a == 0:
		return n.Op.Apply(a, 0)
	}
	b, err := ev.value(n.Operands[1])
	if err != nil {
		return 0, err
	}
	return n.Op.Apply(a, b)
}

// Apply computes an operator with one or two operands. Division is floored.
func (op ExprOp) Apply(a, b int64) (int64, error) {
	switch op {
	case ExprNot:
		return truth(a == 0), nil
	case ExprOr:
		return truth(a != 0 || b != 0), nil
	case ExprAnd:
		return truth(a != 0 && b != 0), nil
	case ExprEqual:
		return truth(a == b), nil
	case ExprUnequal:
		return truth(a != b), nil
	case ExprLess:
		return truth(a < b), nil
	case ExprLessEqual:
		return truth(a <= b), nil
	case ExprGreater:
		return truth(a > b), nil
	case ExprGreaterEqual:
		return truth(a >= b), nil
	case ExprNegate:
		return checked(-a, a != math.MinInt64)
	case ExprAdd:
		return checked(a+b, (a+b > a) == (b > 0))
	case ExprSubtract:
		return checked(a-b, (a-b < a) == (b > 0))
	case ExprMultiply:
		return checked(a*b, a == 0 || a*b/a == b && (a != -1 || b != math.MinInt64))
	default:
		return divide(op, a, b)
	}
}

func divide(op ExprOp, a, b int64) (int64, error) {
	if b == 0 {
		return 0, ErrDivideByZero
	}
	quotient, remainder := a/b, a%b
	if remainder != 0 && (remainder < 0) != (b < 0) {
		quotient, remainder = quotient-1, remainder+b
	}
	if op == ExprMod {
		return remainder, nil
	}
	return checked(quotient, a != math.MinInt64 || b != -1)
}

func checked(v int64, fits bool) (int64, error) {
	if !fits {
		return 0, ErrOverflow
	}
	return v, nil
}

func truth(b bool) int64 {
	if b {
		return 1
	}
	return 0
}
