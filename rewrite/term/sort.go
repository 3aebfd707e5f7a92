package term

import (
	"math"
	"slices"
)

// Kind is the outermost form of a type.
type Kind uint8

// The kinds of value. The first three are scalars, whose values mean the same in every Store.
const (
	Int Kind = iota
	Bool
	Symbol
	ListKind
	SetKind
	BagKind
	MapKind
	TupleKind
	StructKind
	AbstractKind // it has no value that can be written
)

// IsScalar reports whether the values are integers, Booleans or symbols.
func (k Kind) IsScalar() bool { return k <= Symbol }

// Sort is a set of values: Members for symbols, Low to High inclusive for the other scalars, and
// for any other kind all that can be made from values of its parts.
//
// A type is a sort without bounds or members, in itself or its parts. No type is empty.
type Sort struct {
	Name      string // as the user wrote it: "D" or "0..3"
	Kind      Kind
	Low, High int64
	Members   []int64 // ascending

	// NoLow and NoHigh say that the integers go on beyond Low or High, which is then the last that 64
	// bits hold. For symbols, NoHigh says that every one is a member.
	NoLow, NoHigh bool
	General       bool   // the bounds are those of Signature.Ranges[Index]; Low and High are the widest
	Index         int    // in Signature.Structs, Abstracts or Ranges
	Parts         []Sort // the elements; the keys and the values; the items
}

// Integers gives the sort Int.
func Integers() Sort {
	return Sort{Name: "Int", Low: math.MinInt64, High: math.MaxInt64, NoLow: true, NoHigh: true}
}

// Naturals gives the sort Nat.
func Naturals() Sort { return Sort{Name: "Nat", High: math.MaxInt64, NoHigh: true} }

// Positives gives the sort Pos.
func Positives() Sort { return Sort{Name: "Pos", Low: 1, High: math.MaxInt64, NoHigh: true} }

// Booleans gives the sort Bool.
func Booleans() Sort { return Sort{Name: "Bool", Kind: Bool, High: 1} }

// Has reports whether v is a scalar of the sort. Store.Has knows the other kinds too.
func (s Sort) Has(v int64) bool {
	if s.Kind == Symbol {
		_, found := slices.BinarySearch(s.Members, v)
		return found || s.NoHigh
	}
	return s.Kind.IsScalar() && s.Low <= v && v <= s.High
}

// Admit reports whether there is one scalar for each of the sorts, and within it.
func Admit(sorts []Sort, values []int64) bool { return slices.EqualFunc(sorts, values, Sort.Has) }

// SameType reports whether the two sorts lie in one type.
func (s Sort) SameType(other Sort) bool {
	return s.Kind == other.Kind && (s.Kind < StructKind || s.Index == other.Index) &&
		(s.Kind.IsScalar() || s.Kind >= StructKind || slices.EqualFunc(s.Parts, other.Parts, Sort.SameType))
}

// SortID names a sort of one Store. Equal types have equal SortIDs.
type SortID uint32

// The types that every Store starts with.
const (
	noType SortID = iota // of an expression that is ill formed, or plain and of mixed scalars
	IntType
	BoolType
	SymbolType
	UnitType
)

// sorts holds the sorts of a Store.
type sorts struct {
	keys         tuples[int64]
	known        []knownSort
	types        map[typeKey]SortID
	constructors []constructorSorts
	pairs        map[[2]SortID]SortID // the type of a tuple, by those of its first item and of the others
}

type knownSort struct {
	Sort
	of    SortID
	parts []SortID
}

func (s *Store) startData() {
	s.sorts.keys.intern(nil)
	s.sorts.known, s.sorts.pairs, s.sorts.types = []knownSort{{}}, map[[2]SortID]SortID{}, map[typeKey]SortID{}
	for _, sort := range []Sort{Integers(), Booleans(), {Kind: Symbol, NoHigh: true}, {Kind: TupleKind}} {
		s.SortID(sort)
	}
	s.binding.start()
	s.Expr(Numbered(ExprBool, 0))
	s.Expr(Numbered(ExprBool, 1))
	s.Expr(Node(ExprUnit))
}

// SortID numbers a sort. One that is not well formed gets a number that no expression accepts.
func (s *Store) SortID(sort Sort) SortID {
	if !s.sig.isSort(sort) {
		return noType
	}
	var (
		buffer [48]int64
		few    [8]SortID
	)
	key := append(buffer[:0], int64(sort.Kind), sort.Low, sort.High, truth(sort.NoLow), truth(sort.NoHigh), truth(sort.General), int64(sort.Index), int64(len(sort.Name)))
	for i := range len(sort.Name) {
		key = append(key, int64(sort.Name[i]))
	}
	parts := few[:0]
	for _, part := range sort.Parts {
		parts = append(parts, s.SortID(part))
		key = append(key, ^int64(parts[len(parts)-1]))
	}
	id := SortID(s.sorts.keys.intern(append(key, sort.Members...)))
	if int(id) == len(s.sorts.known) {
		s.sorts.known = append(s.sorts.known, knownSort{sort, id, append([]SortID(nil), parts...)})
		of := s.Type(sort)
		s.sorts.known[id].of = of
	}
	return id
}

// SortOf gives the sort with this number. Do not change its slices.
func (s *Store) SortOf(id SortID) Sort { return s.sorts.known[id].Sort }

// Type gives the type in which a sort lies.
func (s *Store) Type(sort Sort) SortID {
	switch sort.Kind {
	case Int, Bool, Symbol:
		return IntType + SortID(sort.Kind)
	case StructKind, AbstractKind:
		return s.recallType(typeKey{kind: sort.Kind, index: sort.Index}, func() Sort { return Sort{Kind: sort.Kind, Index: sort.Index} })
	default:
		var few [8]SortID
		parts := few[:0]
		for _, part := range sort.Parts {
			parts = append(parts, s.Type(part))
		}
		return s.TypeFrom(sort.Kind, parts...)
	}
}

// TypeFrom gives the type of a collection or a tuple from those of its parts.
func (s *Store) TypeFrom(kind Kind, parts ...SortID) SortID {
	if slices.Contains(parts, noType) {
		return noType
	}
	whole := func() Sort {
		sort := Sort{Kind: kind}
		for _, part := range parts {
			sort.Parts = append(sort.Parts, s.SortOf(part))
		}
		return sort
	}
	key := typeKey{kind: kind}
	if copy(key.parts[:], parts) < len(parts) {
		return s.SortID(whole())
	}
	return s.recallType(key, whole)
}

// typeKey tells a type of at most two parts from all others.
type typeKey struct {
	kind  Kind
	index int
	parts [2]SortID
}

func (s *Store) recallType(key typeKey, sort func() Sort) SortID {
	of, known := s.sorts.types[key]
	if !known {
		of = s.SortID(sort())
		s.sorts.types[key] = of
	}
	return of
}

// constructorSorts is the sort of the tuple of a constructor's fields, and the type that it makes.
type constructorSorts struct{ fields, made SortID }

func (s *Store) constructor(index int) constructorSorts {
	for len(s.sorts.constructors) <= index {
		s.sorts.constructors = append(s.sorts.constructors, constructorSorts{})
	}
	if c := &s.sig.Constructors[index]; s.sorts.constructors[index].fields == noType {
		s.sorts.constructors[index] = constructorSorts{s.SortID(Sort{Kind: TupleKind, Parts: c.Params}), s.Type(Sort{Kind: StructKind, Index: c.Struct})}
	}
	return s.sorts.constructors[index]
}

// TupleType gives the type of the tuples with an item of each of the sorts.
func (s *Store) TupleType(sorts []Sort) SortID {
	of := UnitType
	for _, sort := range slices.Backward(sorts) {
		of = s.pairType(s.Type(sort), of)
	}
	return of
}

func (s *Store) pairType(first, rest SortID) SortID {
	of, known := s.sorts.pairs[[2]SortID{first, rest}]
	if !known && s.kind(rest) == TupleKind {
		of = s.TypeFrom(TupleKind, append([]SortID{first}, s.PartTypes(rest)...)...)
		s.sorts.pairs[[2]SortID{first, rest}] = of
	}
	return of
}

// PartTypes gives the types of the parts of a type. Do not change the slice.
func (s *Store) PartTypes(of SortID) []SortID { return s.sorts.known[of].parts }

func (s *Store) kind(of SortID) Kind { return s.sorts.known[of].Kind }
