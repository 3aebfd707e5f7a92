package solve

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

var opposites = map[term.ExprOp]term.ExprOp{
	term.ExprEqual: term.ExprUnequal, term.ExprUnequal: term.ExprEqual,
	term.ExprLess: term.ExprGreaterEqual, term.ExprGreaterEqual: term.ExprLess,
	term.ExprGreater: term.ExprLessEqual, term.ExprLessEqual: term.ExprGreater,
}

// normalised takes the conditions apart as far as that needs no cases, and reports whether they may
// all hold. One that has no value is left out, so that the caller gets to meet its failure.
func (s *Solver) normalised(conditions []term.Expr) (atoms []term.Expr, possible bool) {
	seen := map[term.Expr]bool{}
	for queue := slices.Clone(conditions); len(queue) > 0; queue = queue[1:] {
		s.meter.Tick()
		c := s.simplified(queue[0])
		if c == term.False {
			return nil, false
		}
		if len(s.store.FreeIn(c)) == 0 || seen[c] {
			continue
		}
		seen[c] = true
		if parts, ok := s.consequences(c); ok {
			queue = append(queue, parts...)
		} else {
			atoms = append(atoms, c)
		}
	}
	return atoms, true
}

// consequences gives simpler conditions that follow from c, and can stand in for it.
func (s *Solver) consequences(c term.Expr) ([]term.Expr, bool) {
	n := s.store.ExprNode(c)
	x, y := n.Operands[0], n.Operands[1]
	if _, compares := opposites[n.Op]; compares {
		if lifted, ok := s.liftedIf(n); ok {
			return []term.Expr{lifted}, true
		}
	}
	switch n.Op {
	case term.ExprAnd:
		return []term.Expr{x, y}, true
	case term.ExprParameter:
		return []term.Expr{s.node(term.ExprEqual, c, term.True)}, true
	case term.ExprIf:
		return []term.Expr{s.node(term.ExprOr, s.node(term.ExprAnd, x, y), s.node(term.ExprAnd, s.store.Not(x), n.Operands[2]))}, true
	case term.ExprNot:
		return s.denied(x)
	case term.ExprEqual:
		return s.equalParts(x, y)
	case term.ExprUnequal:
		return []term.Expr{term.False}, x == y
	case term.ExprForall, term.ExprExists:
		return s.instances(n)
	case term.ExprWithin:
		parts := s.within(nil, x, s.store.SortOf(term.SortID(n.Number)))
		return parts, !slices.Contains(parts, c)
	case term.ExprMember:
		if list := s.store.ExprNode(y); list.Op == term.ExprRange {
			return []term.Expr{s.node(term.ExprLessEqual, list.Operands[0], x), s.node(term.ExprLessEqual, x, list.Operands[1])}, true
		}
	default:
	}
	return nil, false
}

// instances writes out a quantifier over a list that is written out.
func (s *Solver) instances(n term.ExprNode) (conditions []term.Expr, ok bool) {
	elements, known := s.spine(n.Operands[1])
	some := term.False
	for _, element := range elements {
		instance := s.store.SubstituteIn(n.Operands[2], map[term.Expr]term.Expr{n.Operands[0]: element})
		conditions, some = append(conditions, instance), s.store.Or(some, instance)
	}
	if n.Op == term.ExprExists {
		return []term.Expr{some}, known
	}
	return conditions, known
}

// liftedIf turns a comparison with an "if" into an "if" between comparisons.
func (s *Solver) liftedIf(n term.ExprNode) (term.Expr, bool) {
	for side, operand := range n.Operands[:2] {
		if choice := s.store.ExprNode(operand); choice.Op == term.ExprIf {
			yes, no := n, n
			yes.Operands[side], no.Operands[side] = choice.Operands[1], choice.Operands[2]
			return s.node(term.ExprIf, choice.Operands[0], s.store.Fold(yes), s.store.Fold(no)), true
		}
	}
	return term.False, false
}

func (s *Solver) denied(c term.Expr) ([]term.Expr, bool) {
	n := s.store.ExprNode(c)
	x, y := n.Operands[0], n.Operands[1]
	switch opposite, compares := opposites[n.Op]; {
	case compares:
		return []term.Expr{s.node(opposite, x, y)}, true
	case n.Op == term.ExprNot:
		return []term.Expr{x}, true
	case n.Op == term.ExprOr:
		return []term.Expr{s.store.Not(x), s.store.Not(y)}, true
	case n.Op == term.ExprAnd:
		return []term.Expr{s.node(term.ExprOr, s.store.Not(x), s.store.Not(y))}, true
	case n.Op == term.ExprParameter:
		return []term.Expr{s.node(term.ExprEqual, c, term.False)}, true
	default:
		return nil, false
	}
}

// builds reports whether values with this root are equal only if their roots and operands are.
func builds(op term.ExprOp) bool {
	return op == term.ExprPair || op == term.ExprCons || op == term.ExprEmpty || op == term.ExprConstruct
}

func (s *Solver) equalParts(x, y term.Expr) (parts []term.Expr, ok bool) {
	m, n := s.store.ExprNode(x), s.store.ExprNode(y)
	switch {
	case x == y:
		return nil, true
	case builds(m.Op) && builds(n.Op):
		if m.Op != n.Op || m.Number != n.Number {
			return []term.Expr{term.False}, true
		}
		for i := range m.Op.Arity() {
			parts = append(parts, s.store.Equal(m.Operands[i], n.Operands[i]))
		}
		return parts, true
	case s.store.IsValue(x):
		return []term.Expr{s.node(term.ExprEqual, y, x)}, true
	case y <= term.True && m.Op != term.ExprParameter:
		return []term.Expr{s.store.Equal(x, y)}, true
	case m.Op == term.ExprCollect && s.store.IsValue(y) && s.store.SortOf(s.store.TypeOf(x)).Kind != term.MapKind:
		elements, known := s.spine(m.Operands[0])
		for _, element := range elements {
			parts = append(parts, s.node(term.ExprMember, element, y))
		}
		return parts, known
	default:
		return nil, false
	}
}

// spine gives the elements of a list, and reports whether it is written out to its end.
func (s *Solver) spine(list term.Expr) (elements []term.Expr, known bool) {
	n := s.store.ExprNode(list)
	for ; n.Op == term.ExprCons; n = s.store.ExprNode(n.Operands[1]) {
		s.meter.Tick()
		elements = append(elements, n.Operands[0])
	}
	return elements, n.Op == term.ExprEmpty
}

// within appends conditions that follow if x lies in the sort.
func (s *Solver) within(dst []term.Expr, x term.Expr, sort term.Sort) []term.Expr {
	switch n := s.store.ExprNode(x); {
	case s.store.IsValue(x):
		if !s.store.Has(sort, s.store.Value(x)) {
			dst = append(dst, term.False)
		}
	case sort.Kind == term.Int:
		if !sort.NoLow {
			dst = append(dst, s.node(term.ExprGreaterEqual, x, s.store.Int(sort.Low)))
		}
		if !sort.NoHigh {
			dst = append(dst, s.node(term.ExprLessEqual, x, s.store.Int(sort.High)))
		}
	case n.Op == term.ExprPair:
		for i, item := range s.store.Items(x) {
			dst = s.within(dst, item, sort.Parts[i])
		}
	case n.Op == term.ExprCons:
		dst = s.within(s.within(dst, n.Operands[0], sort.Parts[0]), n.Operands[1], sort)
	case n.Op == term.ExprConstruct:
		dst = s.within(dst, n.Operands[0], s.fields(int(n.Number)))
	default:
		dst = append(dst, s.store.Within(x, s.store.SortID(sort)))
	}
	return dst
}

func (s *Solver) fields(constructor int) term.Sort {
	return term.Sort{Kind: term.TupleKind, Parts: s.store.Signature().Constructors[constructor].Params}
}
