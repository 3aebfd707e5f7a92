package term_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestValuesAreThoseThatAreCounted(t *testing.T) {
	d := newData()
	for i, c := range []struct {
		sort  term.Sort
		count int
	}{
		{none, 0}, {term.Booleans(), 2}, {of(term.TupleKind), 1}, {of(term.TupleKind, bit, term.Sort{Low: -1, High: 1}), 6},
		{of(term.TupleKind, term.Sort{High: 1 << 40}, none), 0}, {of(term.SetKind, none), 1}, {of(term.SetKind, of(term.SetKind, bit)), 16},
		{of(term.MapKind, bit, term.Booleans()), 9}, {of(term.MapKind, term.Sort{High: 1 << 40}, none), 1}, {of(term.MapKind, none, nat), 1},
	} {
		values := d.Values(c.sort)
		slices.SortFunc(values, d.Compare)
		assert.Len(t, slices.Compact(values), c.count, "case %d", i)
		assert.EqualValues(t, c.count, d.Count(c.sort), "case %d", i)
		assert.Equal(t, c.count > 0, d.Inhabited(c.sort) == term.True, "case %d", i)
		for _, value := range values {
			assert.True(t, d.Has(c.sort, d.Value(value)), "case %d", i)
		}
	}
	for i, sort := range []term.Sort{nat, tree, upToN, of(term.BagKind, bit), of(term.SetKind, term.Sort{High: 63})} {
		assert.Equal(t, uint64(term.Infinite), d.Count(sort), "case %d", i)
	}
	assert.True(t, d.IsOpen(d.Inhabited(upToN)))
	assert.True(t, d.IsOpenSort(of(term.ListKind, upToN)))
	assert.False(t, d.IsWhole(tree))
}

func TestSharedSortsAreNotWalkedAsTrees(t *testing.T) {
	sig := &term.Signature{Structs: make([]string, 100), Constructors: []term.Constructor{{}}}
	for i := range 99 {
		inner := term.Sort{Kind: term.StructKind, Index: i}
		sig.Constructors = append(sig.Constructors, term.Constructor{Struct: i + 1, Fields: []string{"", ""}, Params: []term.Sort{inner, inner}})
	}
	s, top := term.NewStore(sig), term.Sort{Kind: term.StructKind, Index: 99}
	assert.EqualValues(t, 1, s.Count(top))
	assert.Equal(t, term.True, s.Inhabited(top))
	assert.Len(t, s.Values(top), 1)
}

// Each would be whole or infinite by one reading, and not by another.
func TestContradictorySortsAreRefused(t *testing.T) {
	d := newData()
	for i, sort := range []term.Sort{
		{Low: 5, High: 6, NoLow: true, NoHigh: true}, {Kind: term.Bool, High: 1, NoHigh: true}, {Kind: term.TupleKind, General: true},
		{High: 1, Parts: []term.Sort{bit}}, of(term.ListKind), of(term.SetKind, term.Sort{Kind: term.AbstractKind}),
	} {
		assert.Error(t, d.Flaw(d.Binder(d.Parameter("x", d.SortID(sort)))), "case %d", i)
	}
}
