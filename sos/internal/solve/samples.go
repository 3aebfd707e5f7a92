package solve

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// How many values someValues gives, of a scalar and of any other sort.
const (
	scalarSamples = 64
	otherSamples  = 8
)

// someValues gives a few small values of a sort, which lies within the enclosing sorts with constructors.
func (s *Solver) someValues(sort term.Sort, enclosing []int) (values []term.Expr) {
	s.meter.Tick()
	switch sort.Kind {
	case term.Int:
		return s.someIntegers(sort)
	case term.Bool, term.Symbol:
		values = s.store.Values(sort)
		return values[:min(len(values), scalarSamples)]
	case term.AbstractKind:
	case term.TupleKind:
		return s.someTuples(sort.Parts, enclosing)
	case term.StructKind:
		if first := slices.Index(enclosing, sort.Index); first >= 0 && len(enclosing) > 1 {
			return nil
		}
		for _, c := range s.store.Signature().ConstructorsOf(sort) {
			for _, fields := range s.someValues(s.fields(c), append(slices.Clip(enclosing), sort.Index)) {
				values = append(values, s.store.Fold(term.Numbered(term.ExprConstruct, int64(c), fields)))
			}
		}
	default:
		return s.someCollections(sort, enclosing)
	}
	return values
}

// someIntegers starts at the one nearest to 0.
func (s *Solver) someIntegers(sort term.Sort) (values []term.Expr) {
	start := max(sort.Low, min(sort.High, 0))
	for i := range int64(2 * scalarSamples) {
		v, err := term.ExprAdd.Apply(start, (i+1)/2*(i%2*2-1))
		if err == nil && sort.Has(v) && len(values) < scalarSamples {
			values = append(values, s.store.Int(v))
		}
	}
	return values
}

func (s *Solver) someTuples(parts []term.Sort, enclosing []int) (tuples []term.Expr) {
	options := make([][]term.Expr, len(parts))
	for i, part := range parts {
		if options[i] = s.someValues(part, enclosing); len(options[i]) == 0 {
			return nil
		}
	}
	for sample := range otherSamples {
		items := make([]term.Expr, len(parts))
		for i, values := range options {
			items[i] = values[sample%len(values)]
		}
		if tuple := s.store.Tuple(items...); !slices.Contains(tuples, tuple) {
			tuples = append(tuples, tuple)
		}
	}
	return tuples
}

// someCollections gives one of each size, from 0 on.
func (s *Solver) someCollections(sort term.Sort, enclosing []int) (values []term.Expr) {
	element := sort.Parts[0]
	if sort.Kind == term.MapKind {
		element = term.Sort{Kind: term.TupleKind, Parts: sort.Parts}
	}
	options, listType := s.someValues(element, enclosing), s.store.TypeFrom(term.ListKind, s.store.Type(element))
	var elements []term.Expr
	for size := range otherSamples {
		value := s.store.List(listType, elements...)
		if sort.Kind != term.ListKind {
			value = s.store.Fold(term.Numbered(term.ExprCollect, int64(s.store.Type(sort)), value))
		}
		if values = append(values, value); len(options) == 0 {
			break
		}
		elements = append(elements, options[size%len(options)])
	}
	return values
}
