package solve

import "github.com/aptc-prover/aptc/rewrite/term"

// simplified gives an expression that has the value of x wherever x has one.
func (s *Solver) simplified(x term.Expr) term.Expr {
	n := s.store.ExprNode(x)
	if s.store.IsValue(x) || n.Op.Arity() == 0 || n.Op.Binds() {
		return x
	}
	y, known := s.simple[x]
	if !known {
		s.meter.Tick()
		for i, operand := range n.Operands[:n.Op.Arity()] {
			n.Operands[i] = s.simplified(operand)
		}
		if y = s.store.Fold(n); len(s.store.FreeIn(y)) > 0 {
			if reduced := s.reduced(y); reduced != y {
				y = s.simplified(reduced)
			} else if call := s.store.ExprNode(y); call.Op == term.ExprCall {
				y = s.descended(y, call)
			}
		}
		s.simple[x] = y
	}
	return y
}

// descended unfolds a recursive function for as long as the lists and structs that it is given as
// values get smaller.
func (s *Solver) descended(x term.Expr, call term.ExprNode) term.Expr {
	const largest = 200
	size, some := int64(0), false
	for _, arg := range s.store.Items(call.Operands[0]) {
		if kind := s.store.SortOf(s.store.TypeOf(arg)).Kind; s.store.IsValue(arg) && (kind == term.ListKind || kind == term.StructKind) {
			size, some = size+min(s.store.Value(s.node(term.ExprLength, arg)), largest), true
		}
	}
	outer, within := s.descents[call.Number]
	if !some || size >= largest || within && size >= outer {
		return x
	}
	s.descents[call.Number] = size
	defer func() {
		if s.descents[call.Number] = outer; !within {
			delete(s.descents, call.Number)
		}
	}()
	return s.simplified(s.unfolded(x, call))
}

// reduced applies a function, or an operator whose first operand shows how it is built.
func (s *Solver) reduced(x term.Expr) term.Expr {
	n := s.store.ExprNode(x)
	inner := s.store.ExprNode(n.Operands[0])
	switch {
	case n.Op == term.ExprCall && !s.isRecursive(n.Number):
		return s.unfolded(x, n)
	case n.Op == term.ExprPart && inner.Op == term.ExprPair:
		return s.store.Items(n.Operands[0])[n.Number]
	case n.Op == term.ExprIs && inner.Op == term.ExprConstruct:
		return s.store.Equal(s.store.Int(n.Number), s.store.Int(inner.Number))
	case n.Op == term.ExprField && inner.Op == term.ExprConstruct:
		if constructor, field := n.Field(); int64(constructor) == inner.Number {
			return s.store.Items(inner.Operands[0])[field]
		}
	case n.Op == term.ExprAppend && inner.Op == term.ExprEmpty:
		return n.Operands[1]
	case n.Op == term.ExprLength && inner.Op == term.ExprAppend:
		return s.node(term.ExprAdd, s.node(n.Op, inner.Operands[0]), s.node(n.Op, inner.Operands[1]))
	case inner.Op == term.ExprCons:
		return s.onCons(x, n, inner.Operands[0], inner.Operands[1])
	}
	return x
}

func (s *Solver) onCons(x term.Expr, n term.ExprNode, head, tail term.Expr) term.Expr {
	switch second := n.Operands[1]; {
	case n.Op == term.ExprHead, n.Op == term.ExprIndex && second == s.store.Int(0):
		return head
	case n.Op == term.ExprTail:
		return tail
	case n.Op == term.ExprLength:
		return s.node(term.ExprAdd, s.store.Int(1), s.node(n.Op, tail))
	case n.Op == term.ExprAppend:
		return s.node(term.ExprCons, head, s.node(n.Op, tail, second))
	case n.Op == term.ExprIndex && s.store.IsValue(second):
		return s.node(n.Op, tail, s.node(term.ExprSubtract, second, s.store.Int(1)))
	default:
		return x
	}
}

func (s *Solver) unfolded(call term.Expr, n term.ExprNode) term.Expr {
	definition := s.store.Function(int(n.Number))
	if definition == nil {
		return call
	}
	with := map[term.Expr]term.Expr{}
	for i, arg := range s.store.Items(n.Operands[0]) {
		with[definition.Params[i]] = arg
	}
	return s.store.SubstituteIn(definition.Body, with)
}

// isRecursive reports whether a function may call itself.
func (s *Solver) isRecursive(function int64) bool {
	recursive, known := s.recursive[function]
	if known {
		return recursive
	}
	functions, seen := s.store.Signature().Functions, map[*term.Formula]bool{nil: true}
	for queue := []*term.Formula{functions[function].Body}; len(queue) > 0 && !recursive; queue = queue[1:] {
		if f := queue[0]; !seen[f] {
			s.meter.Tick()
			seen[f], queue = true, append(queue, f.Operands...)
			if f.Op == term.ExprCall && f.Number >= 0 && f.Number < int64(len(functions)) {
				recursive, queue = f.Number == function, append(queue, functions[f.Number].Body)
			}
		}
	}
	s.recursive[function] = recursive
	return recursive
}
