package term

import (
	"errors"
	"slices"
)

// This file computes the operators on collections that are values.

// maxElements bounds a collection, whose elements hang in one chain.
const maxElements = maxExprDepth

var (
	errEmpty    = errors.New("the list is empty")
	errPosition = errors.New("the list has no such position")
	errKey      = errors.New("the map has no such key")
)

// key gives what orders an element of a collection of this kind.
func (s *Store) key(kind Kind, element Expr) Expr {
	if kind == MapKind {
		return s.ExprNode(element).Operands[0]
	}
	return element
}

// collected sorts the elements in place. Unless they are a bag's, it keeps the last with each key.
func (s *Store) collected(kind Kind, elements []Expr) []Expr {
	slices.Reverse(elements)
	slices.SortStableFunc(elements, func(a, b Expr) int { return s.Compare(s.key(kind, a), s.key(kind, b)) })
	if kind == BagKind {
		return elements
	}
	return slices.CompactFunc(elements, func(a, b Expr) bool { return s.key(kind, a) == s.key(kind, b) })
}

// collect gives the collection of this type that holds the elements.
func (s *Store) collect(of SortID, elements []Expr) Expr {
	if s.kind(of) == ListKind {
		return s.List(of, elements...)
	}
	return s.Expr(Numbered(ExprCollect, int64(of), s.List(s.listed(of), s.collected(s.kind(of), elements)...)))
}

func (ev *evaluation) onCollection(at Expr, n ExprNode) (Expr, error) {
	x, y, of := n.Operands[0], n.Operands[1], ev.TypeOf(at)
	switch n.Op {
	case ExprHead, ExprTail:
		if list := ev.ExprNode(x); list.Op == ExprCons {
			return list.Operands[n.Op-ExprHead], nil
		}
		return 0, errEmpty
	case ExprRange:
		return ev.integers(at, Sort{Low: ev.Value(x), High: ev.Value(y)})
	case ExprMember:
		x, y = y, x
	default:
	}
	if !ev.spend(at, ev.shapes[x].size+min(ev.shapes[y].size, maxElements)) {
		return 0, ErrRunaway
	}
	kind, elements := ev.kind(ev.TypeOf(x)), ev.Elements(x)
	switch n.Op {
	case ExprAppend:
		return ev.chain(ExprCons, elements, y), nil
	case ExprElements:
		for i, element := range elements {
			elements[i] = ev.key(kind, element)
		}
		return ev.collect(of, elements), nil
	case ExprCollect:
		return ev.collect(of, elements), nil
	case ExprUnion:
		return ev.collect(of, append(elements, ev.Elements(y)...)), nil
	case ExprMember:
		return Expr(truth(len(ev.withKey(kind, elements, y)) > 0)), nil
	case ExprIndex, ExprUpdate:
		return ev.atPlace(n, elements)
	default:
		return ev.compared(n, elements), nil
	}
}

func (ev *evaluation) integers(at Expr, sort Sort) (Expr, error) {
	if count := ev.Count(sort); count > maxElements || !ev.spend(at, int64(count)) {
		return 0, ErrRunaway
	}
	return ev.List(ev.TypeOf(at), ev.Values(sort)...), nil
}

// withKey keeps the elements that have the key.
func (s *Store) withKey(kind Kind, elements []Expr, key Expr) []Expr {
	return slices.DeleteFunc(elements, func(element Expr) bool { return s.key(kind, element) != key })
}

func (s *Store) atPlace(n ExprNode, elements []Expr) (Expr, error) {
	of, place := s.TypeOf(n.Operands[0]), n.Operands[1]
	switch kind := s.kind(of); {
	case kind == ListKind && !isIndex(s.Value(place), elements):
		return 0, errPosition
	case kind == ListKind && n.Op == ExprIndex:
		return elements[s.Value(place)], nil
	case kind == ListKind:
		elements[s.Value(place)] = n.Operands[2]
		return s.collect(of, elements), nil
	case kind == BagKind:
		return s.Int(int64(len(s.withKey(kind, elements, place)))), nil
	case n.Op == ExprUpdate:
		return s.collect(of, append(elements, s.Tuple(place, n.Operands[2]))), nil
	default:
		if found := s.withKey(kind, elements, place); len(found) > 0 {
			return s.Items(found[0])[1], nil
		}
		return 0, errKey
	}
}

// compared gives a difference, an intersection or an inclusion. Each element of the second operand
// takes away one of the first.
func (s *Store) compared(n ExprNode, elements []Expr) Expr {
	of, left := s.TypeOf(n.Operands[0]), map[Expr]int{}
	for _, element := range s.Elements(n.Operands[1]) {
		left[element]++
	}
	elements = slices.DeleteFunc(elements, func(element Expr) bool {
		key := s.key(s.kind(of), element)
		left[key]--
		return left[key] >= 0 != (n.Op == ExprIntersection)
	})
	if n.Op == ExprSubset {
		return Expr(truth(len(elements) == 0))
	}
	return s.collect(of, elements)
}
