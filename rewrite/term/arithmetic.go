package term

import (
	"errors"
	"math"
)

// The ways in which arithmetic fails.
var (
	ErrOverflow     = errors.New("the result does not fit in a 64-bit integer")
	ErrDivideByZero = errors.New("division by zero")
	errExponent     = errors.New("the exponent is negative")
)

// Apply computes an operator on one or two integers, Booleans or symbols. Division is floored.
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
	case ExprAbs:
		return checked(max(a, -a), a != math.MinInt64)
	case ExprMin:
		return min(a, b), nil
	case ExprMax:
		return max(a, b), nil
	case ExprPower:
		return power(a, b)
	default:
		return divide(op, a, b)
	}
}

func power(base, exponent int64) (result int64, err error) {
	if exponent < 0 {
		return 0, errExponent
	}
	if base >= -1 && base <= 1 && exponent > 2 {
		exponent = 2 - exponent%2
	}
	for result = 1; exponent > 0 && err == nil; exponent-- {
		result, err = ExprMultiply.Apply(result, base)
	}
	return result, err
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
