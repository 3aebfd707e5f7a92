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
		return s.shapes[element].Operands[0]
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

// isCollected reports whether a list of values is as collected leaves it.
func (s *Store) isCollected(kind Kind, list Expr) bool {
	for n := s.ExprNode(list); n.Op == ExprCons; {
		next := s.ExprNode(n.Operands[1])
		if next.Op == ExprCons {
			if order := s.Compare(s.key(kind, n.Operands[0]), s.key(kind, next.Operands[0])); order > 0 || order == 0 && kind != BagKind {
				return false
			}
		}
		n = next
	}
	return true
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
	kind := ev.kind(ev.TypeOf(x))
	if n.Op == ExprMember {
		_, count := ev.withKey(kind, x, y)
		return Expr(truth(count > 0)), nil
	}
	if n.Op == ExprIndex {
		return ev.atPlace(kind, x, y)
	}
	switch elements := ev.Elements(x); n.Op {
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
	case ExprUpdate:
		return ev.updated(n, elements)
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

// withKey counts the elements of a collection that have the key, and gives one.
func (s *Store) withKey(kind Kind, list, key Expr) (found Expr, count int64) {
	if kind != ListKind {
		list = s.shapes[list].Operands[0]
	}
	for n := &s.shapes[list]; n.Op == ExprCons && (count == 0 || kind == BagKind); n = &s.shapes[n.Operands[1]] {
		if s.key(kind, n.Operands[0]) == key {
			found, count = n.Operands[0], count+1
		}
	}
	return found, count
}

func (s *Store) atPlace(kind Kind, collection, place Expr) (Expr, error) {
	if position := s.Value(place); kind == ListKind && (position < 0 || position >= s.shapes[collection].size) {
		return 0, errPosition
	} else if kind == ListKind {
		return s.item(collection, int(position)), nil
	}
	switch found, count := s.withKey(kind, collection, place); {
	case kind == BagKind:
		return s.Int(count), nil
	case count == 0:
		return 0, errKey
	default:
		return s.item(found, 1), nil
	}
}

func (s *Store) updated(n ExprNode, elements []Expr) (Expr, error) {
	switch of, place := s.TypeOf(n.Operands[0]), n.Operands[1]; {
	case s.kind(of) != ListKind:
		return s.collect(of, append(elements, s.Tuple(place, n.Operands[2]))), nil
	case !isIndex(s.Value(place), elements):
		return 0, errPosition
	default:
		elements[s.Value(place)] = n.Operands[2]
		return s.collect(of, elements), nil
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
