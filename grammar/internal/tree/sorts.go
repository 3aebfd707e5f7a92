package tree

import (
	"fmt"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// RangeText writes a range as the user would.
func RangeText(low, high int64) string { return fmt.Sprintf("%d..%d", low, high) }

// DescribeSort names a sort for a message.
func DescribeSort(s term.Sort) string {
	if bounds := RangeText(s.Low, s.High); s.Kind == term.Int && s.Name != bounds && !s.NoHigh && !s.General {
		return fmt.Sprintf("the sort %s = %s", s.Name, bounds)
	}
	return "the sort " + s.Name
}

// TypeOf gives the type in which a sort lies, as every Store spells it.
func TypeOf(s term.Sort) term.Sort {
	switch s.Kind {
	case term.Int:
		return term.Integers()
	case term.Bool:
		return term.Booleans()
	case term.Symbol:
		return term.Sort{Kind: term.Symbol, NoHigh: true}
	default:
		return term.Sort{Kind: s.Kind, Index: s.Index, Parts: lists.Map(s.Parts, TypeOf)}
	}
}

// TupleOf gives the sort of the tuples with an item of each of the sorts.
func TupleOf(sorts []term.Sort) term.Sort { return term.Sort{Kind: term.TupleKind, Parts: sorts} }

// Values lists those of a sort that has few, in the order of its declaration.
func (d *Domain) Values(store *term.Store) []term.Expr {
	if d.Listed == nil {
		return store.Values(d.Sort)
	}
	return lists.Map(d.Listed, func(v int64) term.Expr { return store.Literal(term.Symbol, v) })
}
