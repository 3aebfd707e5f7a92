package term

// Fold is Expr, but gives the value where that can be computed, and the operand that counts where a
// known one decides "and", "or" or "if". An expression that fails stays as it is.
func (s *Store) Fold(n ExprNode) Expr {
	x := s.Expr(n)
	shape, first := s.shapes[x], n.Operands[0]
	switch {
	case shape.of == noType || shape.traits&pending == 0 || n.Op.Arity() == 0:
		return x
	case n.Op == ExprIf && first <= True:
		return n.Operands[2-first]
	case n.Op == ExprAnd && first == False, n.Op == ExprOr && first == True:
		return first
	case (n.Op == ExprAnd || n.Op == ExprOr) && first <= True:
		return n.Operands[1]
	case s.IsOpen(x) || s.ReadsState(x):
		return x
	}
	result, known := s.binding.folded[x]
	if !known {
		result = x
		if v, err := s.Eval(x, nil); err == nil {
			result = s.Literal(s.kind(shape.of), v)
		}
		s.binding.folded[x] = result
	}
	return result
}

// And gives the conjunction of two conditions, without one that is true.
func (s *Store) And(x, y Expr) Expr {
	if y == True {
		return x
	}
	return s.Fold(Node(ExprAnd, x, y))
}

// Or gives the disjunction of two conditions, without one that is false.
func (s *Store) Or(x, y Expr) Expr {
	if y == False {
		return x
	}
	return s.Fold(Node(ExprOr, x, y))
}

// Not gives the negation of a condition. It is its own inverse, unless x is negated twice.
func (s *Store) Not(x Expr) Expr {
	if n := s.ExprNode(x); n.Op == ExprNot {
		return n.Operands[0]
	}
	return s.Fold(Node(ExprNot, x))
}

// Equal gives the condition that two expressions of one type are equal.
func (s *Store) Equal(x, y Expr) Expr {
	switch {
	case x == y:
		return True
	case y == True && s.TypeOf(x) == BoolType:
		return x
	case y == False && s.TypeOf(x) == BoolType:
		return s.Not(x)
	default:
		return s.Fold(Node(ExprEqual, x, y))
	}
}

// AllEqual gives the condition that two lists are equal, as far as both go.
func (s *Store) AllEqual(xs, ys []Expr) Expr {
	all := True
	for i := range min(len(xs), len(ys)) {
		equal := s.Equal(xs[i], ys[i])
		if equal == False {
			return False
		}
		all = s.And(all, equal)
	}
	return all
}
