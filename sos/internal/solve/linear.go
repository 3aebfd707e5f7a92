package solve

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// linear is a constant plus multiples of atoms: parameters, and expressions that are not linear.
type linear struct {
	multiples []multiple
	constant  int64
	overflows bool // it then says nothing
}

type multiple struct {
	factor int64
	atom   term.Expr
}

func (l *linear) apply(op term.ExprOp, a, b int64) int64 {
	result, err := op.Apply(a, b)
	l.overflows = l.overflows || err != nil
	return result
}

// add adds a multiple of an integer expression.
func (s *Solver) add(l *linear, factor int64, x term.Expr) {
	s.meter.Tick()
	n := s.store.ExprNode(x)
	a, b := n.Operands[0], n.Operands[1]
	switch {
	case n.Op == term.ExprInt:
		l.constant = l.apply(term.ExprAdd, l.constant, l.apply(term.ExprMultiply, factor, n.Number))
	case n.Op == term.ExprAdd:
		s.add(l, factor, a)
		s.add(l, factor, b)
	case n.Op == term.ExprSubtract:
		s.add(l, factor, a)
		s.add(l, l.apply(term.ExprNegate, factor, 0), b)
	case n.Op == term.ExprNegate:
		s.add(l, l.apply(term.ExprNegate, factor, 0), a)
	case n.Op == term.ExprMultiply && s.store.IsValue(a):
		s.add(l, l.apply(term.ExprMultiply, factor, s.store.Value(a)), b)
	case n.Op == term.ExprMultiply && s.store.IsValue(b):
		s.add(l, l.apply(term.ExprMultiply, factor, s.store.Value(b)), a)
	default:
		if i := slices.IndexFunc(l.multiples, func(m multiple) bool { return m.atom == x }); i >= 0 {
			factor = l.apply(term.ExprAdd, factor, l.multiples[i].factor)
			l.multiples = slices.Delete(l.multiples, i, i+1)
		}
		if factor != 0 {
			l.multiples = append(l.multiples, multiple{factor, x})
		}
	}
}

// difference gives x - y + constant.
func (s *Solver) difference(x, y term.Expr, constant int64) linear {
	l := linear{constant: constant}
	s.add(&l, 1, x)
	s.add(&l, -1, y)
	return l
}

// isolated solves an equation between integers for a parameter whose factor is 1 or -1.
func (s *Solver) isolated(c term.Expr) (x, value term.Expr, found bool) {
	n := s.store.ExprNode(c)
	if n.Op != term.ExprEqual || s.store.TypeOf(n.Operands[0]) != term.IntType {
		return x, value, false
	}
	l := s.difference(n.Operands[0], n.Operands[1], 0)
	for i, m := range l.multiples {
		if l.overflows || m.factor != 1 && m.factor != -1 || s.op(m.atom) != term.ExprParameter {
			continue
		}
		value = s.store.Int(l.constant)
		for _, other := range slices.Concat(l.multiples[:i], l.multiples[i+1:]) {
			value = s.node(term.ExprAdd, value, s.node(term.ExprMultiply, s.store.Int(other.factor), other.atom))
		}
		if !slices.Contains(s.store.FreeIn(value), m.atom) {
			return m.atom, s.node(term.ExprMultiply, s.store.Int(-m.factor), value), true
		}
	}
	return x, value, false
}

// inequalities appends sums that are at most 0 where c holds.
func (s *Solver) inequalities(dst []linear, c term.Expr) []linear {
	n := s.store.ExprNode(c)
	x, y := n.Operands[0], n.Operands[1]
	switch {
	case n.Op == term.ExprEqual && s.store.TypeOf(x) == term.IntType:
		return append(dst, s.difference(x, y, 0), s.difference(y, x, 0))
	case n.Op == term.ExprLess:
		return append(dst, s.difference(x, y, 1))
	case n.Op == term.ExprLessEqual:
		return append(dst, s.difference(x, y, 0))
	case n.Op == term.ExprGreater:
		return append(dst, s.difference(y, x, 1))
	case n.Op == term.ExprGreaterEqual:
		return append(dst, s.difference(y, x, 0))
	default:
		return dst
	}
}

// facts gives sums that are at most 0 wherever the atom has a value.
func (s *Solver) facts(atom term.Expr) []linear {
	n, zero := s.store.ExprNode(atom), s.store.Int(0)
	x, y := n.Operands[0], n.Operands[1]
	atMost := func(a, b term.Expr) linear { return s.difference(a, b, 0) }
	switch positive := n.Op.Arity() == 2 && s.op(y) == term.ExprInt && s.store.Value(y) > 0; {
	case n.Op == term.ExprLength:
		return []linear{atMost(zero, atom)}
	case n.Op == term.ExprAbs, n.Op == term.ExprMultiply && x == y, n.Op == term.ExprPower && y == s.store.Int(2):
		return []linear{atMost(zero, atom), atMost(x, atom), atMost(s.node(term.ExprNegate, x), atom)}
	case n.Op == term.ExprPower && s.op(x) == term.ExprInt && s.store.Value(x) > 1:
		return []linear{atMost(y, atom)}
	case n.Op == term.ExprMax:
		return []linear{atMost(x, atom), atMost(y, atom)}
	case n.Op == term.ExprMin:
		return []linear{atMost(atom, x), atMost(atom, y)}
	case n.Op == term.ExprMod && positive:
		return []linear{atMost(zero, atom), s.difference(atom, y, 1)}
	case n.Op == term.ExprDiv && positive:
		floor := s.node(term.ExprMultiply, y, atom)
		return []linear{atMost(floor, x), s.difference(x, floor, 1-s.store.Value(y))}
	default:
		return nil
	}
}
