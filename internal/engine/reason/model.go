package reason

import "github.com/aptc-prover/aptc/rewrite/term"

// This file lets the integers that meet a branch's inequalities say which cases are worth a split.

// number gives the value of a reduced integer in the model.
func (s *search) number(x term.Expr) int64 {
	sum := s.a.Sum(x)
	for _, t := range sum.Terms {
		sum.Constant += t.Times * s.model[t.Atom]
	}
	return sum.Constant
}

// looksEqual reports whether a reduced condition consists of equalities of integers that the model meets.
func (s *search) looksEqual(x term.Expr) bool {
	switch n := s.s.ExprNode(x); n.Op {
	case term.ExprAnd:
		return s.looksEqual(n.Operands[0]) && s.looksEqual(n.Operands[1])
	case term.ExprEqual:
		return s.s.TypeOf(n.Operands[0]) == term.IntType && s.number(n.Operands[0]) == s.number(n.Operands[1])
	default:
		return false
	}
}

// disequalities says of two unequal integers that one is less, where the model makes them equal.
func (s *search) disequalities([]term.Expr) []*step {
	for _, rule := range s.rules {
		n, holds := s.atom(rule.literal)
		isUnequal := !holds && n.Op == term.ExprEqual && s.s.TypeOf(n.Operands[0]) == term.IntType
		if isUnequal && (s.model == nil || s.looksEqual(rule.from)) && s.isNew(rule.from, meaning) {
			return []*step{s.fact(rule.from)}
		}
	}
	return nil
}

// coincidence gives an equality that holds in the model, and would make two opaque expressions one.
func (s *search) coincidence(parts []term.Expr) term.Expr {
	var earlier []term.ExprNode
	for _, x := range parts {
		n := s.s.ExprNode(x)
		if s.model == nil || !s.isOpaque(n) {
			continue
		}
		for _, m := range earlier {
			if m.Op != n.Op || m.Number != n.Number || s.s.TypeOf(m.Operands[0]) != s.s.TypeOf(n.Operands[0]) || s.s.TypeOf(m.Operands[1]) != s.s.TypeOf(n.Operands[1]) {
				continue
			}
			if same := s.reduced(s.s.AllEqual(m.Operands[:n.Op.Arity()], n.Operands[:])); s.spend(1) && s.looksEqual(same) {
				return s.firstLiteral(same)
			}
		}
		earlier = append(earlier, n)
	}
	return term.False
}

// isOpaque reports whether neither normal forms nor facts show that equal operands give an equal value.
func (s *search) isOpaque(n term.ExprNode) bool {
	switch n.Op {
	case term.ExprCall, term.ExprIndex, term.ExprMember, term.ExprPower, term.ExprRange, term.ExprUpdate, term.ExprField:
		return true
	case term.ExprDiv, term.ExprMod:
		return !s.s.IsValue(n.Operands[1]) || n.Operands[1] == s.s.Int(0)
	case term.ExprMultiply:
		return !s.s.IsValue(n.Operands[0])
	default:
		return false
	}
}
