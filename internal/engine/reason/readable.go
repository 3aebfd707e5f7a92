package reason

import (
	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file writes a normal form as a person would.

func (r *Reasoner) readable(x term.Expr) term.Expr {
	n := r.s.ExprNode(x)
	if n.Op.Arity() == 0 || r.s.IsValue(x) || r.a.Size(x) > maxFormula {
		return x
	}
	r.c.Meter.Tick()
	switch n.Op {
	case term.ExprNot, term.ExprAnd, term.ExprEqual, term.ExprLessEqual:
		return r.readableCondition(x)
	case term.ExprAdd, term.ExprMultiply:
		if sum := r.a.Sum(x); len(sum.Terms) != 1 || sum.Terms[0].Atom != x {
			return r.readableSum(sum)
		}
	case term.ExprCons, term.ExprAppend:
		return r.readableList(x)
	case term.ExprPair:
		if first := r.s.ExprNode(n.Operands[0]); first.Op == term.ExprPart && r.a.Normal(first.Operands[0]) == x {
			return r.readable(first.Operands[0])
		}
		return r.s.Tuple(mapped(r.s.Items(x), r.readable)...)
	case term.ExprCall, term.ExprConstruct:
		n.Operands[0] = r.s.Tuple(mapped(r.s.Items(n.Operands[0]), r.readable)...)
		return r.s.Expr(n)
	case term.ExprForall, term.ExprEach:
		_, sort := r.s.ParameterParts(n.Operands[0])
		bound := r.s.Primed(r.s.Parameter("x", sort), r.s.FreeIn(x))
		n.Operands[0], n.Operands[2] = bound, r.s.SubstituteIn(n.Operands[2], matching{n.Operands[0]: bound})
	default:
	}
	copy(n.Operands[:], mapped(n.Operands[:n.Op.Arity()], r.readable))
	return r.s.Expr(n)
}

func (r *Reasoner) signed(x term.Expr, holds bool) term.Expr {
	if holds {
		return x
	}
	return r.s.Not(x)
}

func mapped(list []term.Expr, f func(term.Expr) term.Expr) []term.Expr {
	results := make([]term.Expr, len(list))
	for i, x := range list {
		results[i] = f(x)
	}
	return results
}

func (r *Reasoner) readableCondition(x term.Expr) term.Expr {
	n, holds := r.atom(x)
	left, right := n.Operands[0], n.Operands[1]
	switch {
	case n.Op == term.ExprAnd && holds:
		return r.node(term.ExprAnd, r.readable(left), r.readable(right))
	case n.Op == term.ExprAnd:
		return r.node(term.ExprOr, r.readable(r.s.Not(left)), r.readable(r.s.Not(right)))
	case n.Op != term.ExprEqual && n.Op != term.ExprLessEqual:
		return r.s.Not(r.readable(r.s.Expr(n)))
	case r.s.TypeOf(left) == term.IntType:
		return r.readableComparison(n, holds)
	}
	if r.s.IsValue(left) || r.isBuilt(left) && !r.isBuilt(right) {
		left, right = right, left
	}
	if c := r.s.ExprNode(right); c.Op == term.ExprConstruct && c.Operands[0] != term.Unit && r.a.Normal(r.a.Rebuilt(int(c.Number), left)) == right {
		return r.signed(r.s.Expr(term.Numbered(term.ExprIs, c.Number, r.readable(left))), holds)
	}
	if !holds {
		n.Op = term.ExprUnequal
	}
	return r.node(n.Op, r.readable(left), r.readable(right))
}

// readableComparison puts each term on the side where it is positive, and does without a constant if it can.
func (r *Reasoner) readableComparison(n term.ExprNode, holds bool) term.Expr {
	slack, isZero, ok := r.a.Slack(r.s.Expr(n))
	if !ok {
		return r.signed(r.s.Expr(n), holds)
	}
	left, right := algebra.Sum{}, algebra.Sum{Constant: -slack.Constant}
	for _, t := range slack.Terms {
		if t.Times > 0 {
			left.Terms = append(left.Terms, t)
		} else {
			right.Terms = append(right.Terms, algebra.Term{Atom: t.Atom, Times: -t.Times})
		}
	}
	op, opposite := term.ExprGreaterEqual, term.ExprLess
	switch {
	case isZero:
		op, opposite = term.ExprEqual, term.ExprUnequal
	case right.Constant == 1:
		op, opposite, right.Constant = term.ExprGreater, term.ExprLessEqual, 0
	}
	if !holds {
		op = opposite
	}
	if right.Constant < 0 && len(right.Terms) > 0 {
		left.Constant, right.Constant = -right.Constant, 0
	}
	return r.node(op, r.readableSum(left), r.readableSum(right))
}

// readableSum adds what is positive, and then subtracts the rest.
func (r *Reasoner) readableSum(sum algebra.Sum) term.Expr {
	total, started := r.s.Int(0), false
	for _, sign := range [2]int64{1, -1} {
		var items []term.Expr
		for _, t := range sum.Terms {
			if k := sign * t.Times; k == 1 {
				items = append(items, r.readable(t.Atom))
			} else if k > 1 {
				items = append(items, r.node(term.ExprMultiply, r.s.Int(k), r.readable(t.Atom)))
			}
		}
		if sign*sum.Constant > 0 {
			items = append(items, r.s.Int(sign*sum.Constant))
		}
		for _, item := range items {
			switch {
			case !started && sign > 0:
				total = item
			case !started:
				total = r.s.Fold(term.Node(term.ExprNegate, item))
			case sign > 0:
				total = r.node(term.ExprAdd, total, item)
			default:
				total = r.node(term.ExprSubtract, total, item)
			}
			started = true
		}
	}
	return total
}

// readableList writes elements that are neighbours as one list.
func (r *Reasoner) readableList(list term.Expr) term.Expr {
	var lists, elements []term.Expr
	flush := func() {
		if len(elements) > 0 {
			lists, elements = append(lists, r.s.List(r.s.TypeOf(list), elements...)), nil
		}
	}
	for _, piece := range r.a.Pieces(list) {
		r.c.Meter.Spend(4)
		if n := r.s.ExprNode(piece); n.Op == term.ExprCons {
			elements = append(elements, r.readable(n.Operands[0]))
			continue
		}
		flush()
		lists = append(lists, r.readable(piece))
	}
	flush()
	return r.appended(lists)
}
