package general

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file finds a measure that falls wherever an unknown is not guarded. Its items take turns:
// a rank, which orders the strongly connected components of those occurrences, and within each
// component a quantity that never grows and sometimes falls. What is left is treated the same way.

// findMeasure sets the measures of a specification, and reports whether there are any.
func (s *search) findMeasure(nodes []*node, spec []kernel.Unknown) bool {
	left := slices.DeleteFunc(calc.Must(s.Kernel.Occurrences(spec, s.relation)), func(o kernel.Occurrence) bool { return !o.MustFall })
	for len(left) > 0 {
		ranks := ranks(len(spec), left)
		left = slices.DeleteFunc(left, func(o kernel.Occurrence) bool { return ranks[o.From] != ranks[o.To] })
		for i := range spec {
			spec[i].Measure = append(spec[i].Measure, s.Store.Int(int64(ranks[i])))
		}
		if len(left) == 0 {
			break
		}
		chosen := map[int]term.Expr{}
		var level []kernel.Occurrence
		for _, o := range left {
			if _, done := chosen[ranks[o.From]]; done {
				continue
			}
			cycle := slices.DeleteFunc(slices.Clone(left), func(other kernel.Occurrence) bool { return ranks[other.From] != ranks[o.From] })
			quantity, rest, ok := s.quantity(nodes, cycle)
			if !ok {
				s.noteMeasure(nodes[o.From], nodes[o.To], o)
				return false
			}
			chosen[ranks[o.From]], level = quantity, append(level, rest...)
		}
		for i, n := range nodes {
			quantity, ok := chosen[ranks[i]]
			if !ok {
				quantity = s.Store.Int(0)
			}
			spec[i].Measure = append(spec[i].Measure, s.valueAt(n, quantity))
		}
		left = level
	}
	return true
}

// valueAt gives a quantity for a node, or 0 if the node lacks one of its parameters.
func (s *search) valueAt(n *node, quantity term.Expr) term.Expr {
	if len(missing(s.Store.FreeIn(quantity), n.parameters)) > 0 {
		return s.Store.Int(0)
	}
	return quantity
}

// quantity finds one for the occurrences of a component, and gives those at which it may stay the same.
func (s *search) quantity(nodes []*node, cycle []kernel.Occurrence) (_ term.Expr, level []kernel.Occurrence, ok bool) {
	store := s.Store
	for _, quantity := range s.quantities(nodes, cycle) {
		level, ok = nil, true
		for _, o := range cycle {
			_, values := store.HoleParts(o.Hole)
			before := s.valueAt(nodes[o.From], quantity)
			after := store.SubstituteIn(s.valueAt(nodes[o.To], quantity), shape.Assign(nodes[o.To].parameters, values))
			holds := func(op term.ExprOp) bool {
				return s.Reasoner().Entails(o.Conditions, store.And(s.atLeastZero(before), store.Fold(term.Node(op, after, before))))
			}
			if holds(term.ExprLess) {
				continue
			}
			if level = append(level, o); !s.Reasoner().Entails(o.Conditions, store.Equal(after, before)) && !holds(term.ExprLessEqual) {
				ok = false
				break
			}
		}
		if ok && len(level) < len(cycle) {
			return quantity, level, true
		}
	}
	return term.False, nil, false
}

// quantities lists those worth trying: the user's, the sizes of the parameters, the gaps in the
// comparisons that hold, and the sum of the sizes.
func (s *search) quantities(nodes []*node, cycle []kernel.Occurrence) (all []term.Expr) {
	store := s.Store
	var sizes, gaps []term.Expr
	for _, n := range nodes {
		all = with(all, n.measure...)
	}
	for _, o := range cycle {
		for _, x := range nodes[o.From].parameters {
			if size := store.Fold(term.Node(term.ExprLength, x)); store.TypeOf(x) == term.IntType {
				sizes = with(sizes, x)
			} else if store.TypeOf(size) == term.IntType {
				sizes = with(sizes, size)
			}
		}
		for _, x := range o.Conditions {
			gaps = s.gaps(gaps, x)
		}
	}
	total := store.Int(0)
	for _, size := range sizes {
		total = store.Fold(term.Node(term.ExprAdd, total, size))
	}
	return with(all, slices.Concat(sizes, gaps, []term.Expr{total})...)
}

func (s *search) gaps(list []term.Expr, x term.Expr) []term.Expr {
	switch n := s.Store.ExprNode(x); {
	case n.Op == term.ExprNot:
		return s.gaps(list, n.Operands[0])
	case n.Op == term.ExprAnd || n.Op == term.ExprOr:
		return s.gaps(s.gaps(list, n.Operands[0]), n.Operands[1])
	case n.Op >= term.ExprEqual && n.Op <= term.ExprGreaterEqual && s.Store.TypeOf(n.Operands[0]) == term.IntType:
		return with(list, s.change(n.Operands[0], n.Operands[1]), s.change(n.Operands[1], n.Operands[0]))
	default:
		return list
	}
}

// ranks numbers the strongly connected components, so that no occurrence leads to a higher number.
func ranks(count int, occurrences []kernel.Occurrence) []int {
	forward, backward := make([][]int, count), make([][]int, count)
	for _, o := range occurrences {
		forward[o.From], backward[o.To] = append(forward[o.From], o.To), append(backward[o.To], o.From)
	}
	var order []int
	seen := make([]bool, count)
	var visit func(edges [][]int, i int, finish func(int))
	visit = func(edges [][]int, i int, finish func(int)) {
		if !seen[i] {
			seen[i] = true
			for _, j := range edges[i] {
				visit(edges, j, finish)
			}
			finish(i)
		}
	}
	for i := range count {
		visit(backward, i, func(j int) { order = append(order, j) })
	}
	clear(seen)
	ranks := make([]int, count)
	for position, i := range slices.Backward(order) {
		visit(forward, i, func(j int) { ranks[j] = count - 1 - position })
	}
	return ranks
}
