package term

import (
	"cmp"
	"slices"
)

// Literal returns the expression that spells a value of this kind.
func (s *Store) Literal(kind Kind, v int64) Expr {
	if !kind.IsScalar() {
		return Expr(v)
	}
	if small := &s.smallScalars[kind]; isIndex(v, small[:]) && small[v] != False {
		return small[v]
	}
	return s.scalar(kind, v)
}

func (s *Store) scalar(kind Kind, v int64) Expr {
	x := Expr(v)
	if kind != Bool || x > True || v != int64(x) {
		x = s.Expr(Numbered(ExprInt+ExprOp(kind), v))
	}
	if small := &s.smallScalars[kind]; isIndex(v, small[:]) {
		small[v] = x
	}
	return x
}

// Literals returns the expressions that spell one value of each of the sorts.
func (s *Store) Literals(sorts []Sort, values []int64) []Expr {
	literals := make([]Expr, len(values))
	for i, v := range values {
		literals[i] = s.Literal(sorts[i].Kind, v)
	}
	return literals
}

// Value is the inverse of Literal, for an expression that IsValue.
func (s *Store) Value(x Expr) int64 {
	if n := &s.shapes[x]; n.Op <= ExprSymbol {
		return n.Number
	}
	return int64(x)
}

// Has reports whether v is a value of the sort. A General range counts as holding every integer.
func (s *Store) Has(sort Sort, v int64) bool {
	if sort.Kind.IsScalar() {
		return sort.Has(v)
	}
	return s.isDatum(v, s.Type(sort)) && s.IsValue(Expr(v)) && s.holds(sort, Expr(v))
}

// Admits reports whether there is one value for each of the sorts, and within it.
func (s *Store) Admits(sorts []Sort, values []int64) bool {
	return slices.EqualFunc(sorts, values, s.Has)
}

// holds is Has for a value of the sort's type.
func (s *Store) holds(sort Sort, x Expr) bool {
	if sort.Parts == nil {
		return !sort.Kind.IsScalar() || sort.Has(s.Value(x))
	}
	return s.liesIn(s.SortID(sort), int64(x))
}

// liesIn is holds for a sort that has its number. The fields of a value always lie in their sorts.
func (s *Store) liesIn(id SortID, v int64) bool {
	switch sort := &s.sorts.known[id]; {
	case id == noType:
		return false
	case id == sort.of:
		return true
	case sort.Kind == Symbol:
		return sort.Has(v)
	case sort.Kind.IsScalar():
		return sort.Low <= v && v <= sort.High
	case sort.Kind >= StructKind, s.shapes[v].within == id:
		return true
	case sort.Kind == TupleKind && !s.itemsLieIn(sort.parts, Expr(v)), sort.Kind != TupleKind && !s.elementsLieIn(id, Expr(v)):
		return false
	}
	s.shapes[v].within = id
	return true
}

func (s *Store) itemsLieIn(sorts []SortID, tuple Expr) bool {
	for _, sort := range sorts {
		if !s.liesIn(sort, s.Value(s.shapes[tuple].Operands[0])) {
			return false
		}
		tuple = s.shapes[tuple].Operands[1]
	}
	return true
}

type heldList struct {
	sort SortID
	list Expr
}

// elementsLieIn remembers a long list with all its tails, which a recursion will ask about in turn.
func (s *Store) elementsLieIn(id SortID, list Expr) bool {
	const short = 16
	sort := &s.sorts.known[id]
	if sort.Kind != ListKind {
		list = s.shapes[list].Operands[0]
	}
	var tails []heldList
	for ; s.shapes[list].Op == ExprCons && (sort.Kind != ListKind || s.shapes[list].within != id); list = s.shapes[list].Operands[1] {
		if at := (heldList{id, list}); s.shapes[list].size > short {
			if s.held[at] {
				break
			}
			tails = append(tails, at)
		}
		element := s.shapes[list].Operands[0]
		if sort.Kind == MapKind && !s.itemsLieIn(sort.parts, element) || sort.Kind != MapKind && !s.liesIn(sort.parts[0], s.Value(element)) {
			return false
		}
	}
	for _, tail := range tails {
		s.held[tail] = true
	}
	return true
}

// Compare orders expressions by how they are written, so the order is the same in every Store.
// Values of one type come in their natural order: lists, tuples and fields as in a dictionary.
func (s *Store) Compare(x, y Expr) int {
	for x != y {
		m, n := s.ExprNode(x), s.ExprNode(y)
		if order := cmp.Or(cmp.Compare(m.Op, n.Op), s.compareNumbers(m, n)); order != 0 {
			return order
		}
		i := 0
		for m.Operands[i] == n.Operands[i] {
			i++
		}
		x, y = m.Operands[i], n.Operands[i]
	}
	return 0
}

func (s *Store) compareNumbers(m, n ExprNode) int {
	switch {
	case m.Op != n.Op || m.Number == n.Number:
		return 0
	case m.Op == ExprParameter:
		p, q := s.binding.parameters[m.Number], s.binding.parameters[n.Number]
		return cmp.Or(cmp.Compare(p.name, q.name), compareSorts(s.SortOf(p.sort), s.SortOf(q.sort)))
	case m.Op == ExprEmpty, m.Op == ExprCollect, m.Op == ExprWithin:
		return compareSorts(s.SortOf(SortID(m.Number)), s.SortOf(SortID(n.Number)))
	default:
		return cmp.Compare(m.Number, n.Number)
	}
}

func compareSorts(a, b Sort) int {
	numbers := func(s Sort) []int64 {
		return append([]int64{int64(s.Kind), s.Low, s.High, truth(s.NoLow), truth(s.NoHigh), truth(s.General), int64(s.Index)}, s.Members...)
	}
	return cmp.Or(cmp.Compare(a.Name, b.Name), slices.Compare(numbers(a), numbers(b)), slices.CompareFunc(a.Parts, b.Parts, compareSorts))
}

// CompareValues is Compare for two lists with a value of each of the sorts.
func (s *Store) CompareValues(sorts []Sort, a, b []int64) int {
	for i := range a {
		switch {
		case a[i] == b[i]:
		case sorts[i].Kind.IsScalar():
			return cmp.Compare(a[i], b[i])
		default:
			return s.Compare(Expr(a[i]), Expr(b[i]))
		}
	}
	return 0
}
