package term

import (
	"math"
	"math/bits"
	"slices"
)

// This file says which values a sort has: all of its type or fewer, none or some, and how many.

// Infinite is the Count of a sort whose values cannot be listed, or are too many to count. It does not
// say that there are infinitely many, or any at all.
const Infinite = math.MaxUint64

// ConstructorsOf gives the indices of the constructors of a sort of StructKind.
func (sig *Signature) ConstructorsOf(sort Sort) (list []int) {
	for i, c := range sig.Constructors {
		if c.Struct == sort.Index {
			list = append(list, i)
		}
	}
	return list
}

// anywhere reports whether the test holds of the sort, or of any that its values are made from.
func (s *Store) anywhere(sort Sort, test func(Sort) bool) bool {
	seen := map[int]bool{}
	for queue := []Sort{sort}; len(queue) > 0; queue = queue[1:] {
		if sort = queue[0]; test(sort) {
			return true
		}
		if queue = append(queue, sort.Parts...); sort.Kind == StructKind && !seen[sort.Index] {
			seen[sort.Index] = true
			for _, c := range s.sig.ConstructorsOf(sort) {
				queue = append(queue, s.sig.Constructors[c].Params...)
			}
		}
	}
	return false
}

func (s *Store) dependsOnConstants(sort Sort) bool {
	return len(s.sig.Ranges) > 0 && s.anywhere(sort, func(part Sort) bool { return part.General })
}

// IsOpenSort reports whether the values of a sort depend on Signature.Constants or Signature.Abstracts.
func (s *Store) IsOpenSort(sort Sort) bool {
	return s.anywhere(sort, func(part Sort) bool { return part.General || part.Kind == AbstractKind })
}

// IsWhole reports whether the sort holds all of its type. The type of a constructor lets its fields
// be anything of their own types, though only those within their sorts make a value.
func (s *Store) IsWhole(sort Sort) bool {
	return !s.anywhere(sort, func(part Sort) bool {
		return part.Kind == Int && (part.General || !part.NoLow || !part.NoHigh) || part.Kind == Symbol && !part.NoHigh
	})
}

// Within gives the condition that x lies in the sort.
func (s *Store) Within(x Expr, sort SortID) Expr {
	if s.IsWhole(s.SortOf(sort)) {
		return True
	}
	return s.Fold(Numbered(ExprWithin, int64(sort), x))
}

// Inhabited gives the condition that the sort has a value.
func (s *Store) Inhabited(sort Sort) Expr { return s.inhabited(sort, nil, map[int]bool{}) }

// inhabited notes the sorts with constructors that surely have a value.
func (s *Store) inhabited(sort Sort, enclosing []int, sure map[int]bool) Expr {
	switch sort.Kind {
	case Int:
		low, high := s.Bounds(sort)
		return s.Fold(Node(ExprLessEqual, low, high))
	case Symbol:
		return Expr(truth(sort.NoHigh || len(sort.Members) > 0))
	case TupleKind:
		all := True
		for _, part := range sort.Parts {
			if all != False {
				all = s.And(all, s.inhabited(part, enclosing, sure))
			}
		}
		return all
	case StructKind:
		some := Expr(truth(sure[sort.Index]))
		for _, c := range s.sig.ConstructorsOf(sort) {
			if some != True && !slices.Contains(enclosing, sort.Index) { // a least value holds no other of its sort
				some = s.Or(some, s.inhabited(Sort{Kind: TupleKind, Parts: s.sig.Constructors[c].Params}, append(enclosing, sort.Index), sure))
			}
		}
		sure[sort.Index] = some == True
		return some
	default:
		return True
	}
}

// Count gives the number of values of a sort, or Infinite.
func (s *Store) Count(sort Sort) uint64 { return s.countWithin(sort, nil) }

func (s *Store) countWithin(sort Sort, enclosing []int) (count uint64) {
	switch {
	case sort.NoLow, sort.NoHigh, sort.General, sort.Kind == StructKind && slices.Contains(enclosing, sort.Index):
		return Infinite
	case sort.Kind == Symbol:
		return uint64(len(sort.Members))
	case sort.Kind.IsScalar() && sort.High < sort.Low:
		return 0
	case sort.Kind.IsScalar():
		return plus(uint64(sort.High-sort.Low), 1)
	case sort.Kind == StructKind:
		if known, ok := s.counts[sort.Index]; ok {
			return known
		}
		for _, c := range s.sig.ConstructorsOf(sort) {
			if count != Infinite {
				count = plus(count, s.countWithin(Sort{Kind: TupleKind, Parts: s.sig.Constructors[c].Params}, append(enclosing, sort.Index)))
			}
		}
		s.counts[sort.Index] = count // one that met an enclosing sort lies within itself too
		return count
	case sort.Kind == TupleKind:
		count = 1
		for _, part := range sort.Parts {
			count = times(count, s.countWithin(part, enclosing))
		}
		return count
	case sort.Kind == MapKind && (s.Inhabited(sort.Parts[0]) == False || s.Inhabited(sort.Parts[1]) == False):
		return 1
	case sort.Kind == SetKind, sort.Kind == MapKind:
		choices := uint64(2) // for each element or key
		if count = 1; sort.Kind == MapKind {
			choices = plus(s.countWithin(sort.Parts[1], enclosing), 1)
		}
		for range min(s.countWithin(sort.Parts[0], enclosing), 64) {
			count = times(count, choices)
		}
		return count
	default:
		return Infinite
	}
}

func plus(a, b uint64) uint64 { return a + min(b, Infinite-a) }

func times(a, b uint64) uint64 {
	if high, low := bits.Mul64(a, b); high == 0 && a != Infinite && b != Infinite {
		return low
	}
	return Infinite
}

// Values lists the values of a sort, in an order that is the same in every Store.
// The caller must have seen that their Count is small.
func (s *Store) Values(sort Sort) []Expr { return s.valuesOf(sort, map[int][]Expr{}) }

// valuesOf notes the values of the sorts with constructors.
func (s *Store) valuesOf(sort Sort, listed map[int][]Expr) (values []Expr) {
	switch sort.Kind {
	case Symbol:
		for _, member := range sort.Members {
			values = append(values, s.Literal(Symbol, member))
		}
	case Int, Bool:
		for i := range s.Count(sort) {
			values = append(values, s.Literal(sort.Kind, sort.Low+int64(i)))
		}
	case TupleKind:
		if s.Count(sort) > 0 {
			values = s.tuples(sort.Parts, listed)
		}
	case StructKind:
		if known, ok := listed[sort.Index]; ok {
			return known
		}
		for _, c := range s.sig.ConstructorsOf(sort) {
			for _, fields := range s.valuesOf(Sort{Kind: TupleKind, Parts: s.sig.Constructors[c].Params}, listed) {
				values = append(values, s.Expr(Numbered(ExprConstruct, int64(c), fields)))
			}
		}
		listed[sort.Index] = values
	default:
		values = s.subsets(sort)
	}
	return values
}

func (s *Store) tuples(sorts []Sort, listed map[int][]Expr) (tuples []Expr) {
	if len(sorts) == 0 {
		return []Expr{Unit}
	}
	rests := s.tuples(sorts[1:], listed)
	for _, first := range s.valuesOf(sorts[0], listed) {
		for _, rest := range rests {
			tuples = append(tuples, s.Expr(Node(ExprPair, first, rest)))
		}
	}
	return tuples
}

// subsets lists the values of a sort of sets or maps.
func (s *Store) subsets(sort Sort) (values []Expr) {
	if s.Count(sort) == 1 {
		return []Expr{s.collect(s.Type(sort), nil)}
	}
	chosen := [][]Expr{nil}
	for _, key := range s.Values(sort.Parts[0]) {
		options := []Expr{key}
		if sort.Kind == MapKind {
			options = s.Values(sort.Parts[1])
			for i, value := range options {
				options[i] = s.Tuple(key, value)
			}
		}
		for _, earlier := range chosen {
			for _, option := range options {
				chosen = append(chosen, append(slices.Clip(earlier), option))
			}
		}
	}
	for _, elements := range chosen {
		values = append(values, s.collect(s.Type(sort), elements))
	}
	return values
}
