package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file says a little about products of unknowns, all from the one fact that a product of two
// integers that are not negative is not negative.

// signs bounds a product of two unknowns by its factors, unless the model already gets it right.
func (s *search) signs(queue []*step, product term.Expr) []*step {
	n := s.s.ExprNode(product)
	l, r := n.Operands[0], n.Operands[1]
	if s.s.IsValue(l) || s.model != nil && s.number(s.reduced(product)) == s.number(l)*s.number(r) {
		return queue
	}
	corners := [][2]int64{{0, 0}, {s.number(l), s.number(r)}}
	for i, factor := range [2]term.Expr{l, r} {
		for _, k := range []int64{1, -1, 2, -2} {
			if corner := [2]int64{}; k*k == 1 || s.op(factor) == term.ExprDiv {
				corner[i] = k
				corners = append(corners, corner)
			}
		}
	}
	for _, corner := range corners {
		x, y := s.plus(l, -corner[0]), s.plus(r, -corner[1])
		for _, x := range [2]term.Expr{x, s.node(term.ExprNegate, x)} {
			for _, y := range [2]term.Expr{y, s.node(term.ExprNegate, y)} {
				queue = s.tell(queue, s.node(term.ExprMultiply, x, y))
			}
		}
	}
	return queue
}

// commonFactors looks in a comparison for a sum of multiples of a divisor, and says that it is zero or
// at least that divisor away from zero. That relates remainders by one unknown.
func (s *search) commonFactors(queue []*step, literal term.Expr, parts []term.Expr) []*step {
	atom, _ := s.atom(literal)
	slack, _, _ := s.a.Slack(s.s.Expr(atom))
	for _, x := range parts {
		n := s.s.ExprNode(x)
		if n.Op != term.ExprDiv || len(s.a.Sum(n.Operands[1]).Terms) != 1 {
			continue
		}
		divisor := s.a.Sum(n.Operands[1]).Terms[0]
		cofactor, count := s.s.Int(0), 0
		for _, t := range slack.Terms {
			product := s.s.ExprNode(t.Atom)
			if i := slices.Index(product.Operands[:2], divisor.Atom); i >= 0 && product.Op == term.ExprMultiply && t.Times%divisor.Times == 0 {
				count++
				cofactor = s.node(term.ExprAdd, cofactor, s.node(term.ExprMultiply, s.s.Int(t.Times/divisor.Times), product.Operands[1-i]))
			}
		}
		for i := 0; count > 1 && i < 2; i++ {
			cofactor = s.node(term.ExprNegate, cofactor)
			for _, k := range [2]int64{0, -1} {
				queue = s.tell(queue, s.node(term.ExprMultiply, n.Operands[1], s.plus(cofactor, k)))
			}
		}
	}
	return queue
}
