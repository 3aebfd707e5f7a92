package term_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestValuesOfExpressions(t *testing.T) {
	d := newData()
	require.NoError(t, d.Signature().Flaw())
	kind := func(kind term.Kind) func(...int64) term.Expr {
		return func(numbers ...int64) term.Expr { return d.collection(kind, numbers...) }
	}
	list, set, bag, table := kind(term.ListKind), kind(term.SetKind), kind(term.BagKind), kind(term.MapKind)
	k, one, two, tip := d.named("k"), d.Int(1), d.Int(2), d.with(term.ExprConstruct, leaf)
	small := d.with(term.ExprConstruct, fork, tip, two, tip)
	for i, c := range [][2]term.Expr{
		{d.op(term.ExprAppend, list(2), list(1, 2)), list(2, 1, 2)},
		{d.op(term.ExprUpdate, list(5, 6), one, two), list(5, 2)},
		{d.op(term.ExprRange, two, one), list()},
		{d.op(term.ExprUnion, set(3, 1), set(1, 2)), set(1, 2, 3)},
		{d.op(term.ExprUnion, bag(3, 1), bag(1)), bag(1, 1, 3)},
		{d.op(term.ExprUnion, table(1, 5, 2, 6), table(1, 7)), table(2, 6, 1, 7)},
		{d.op(term.ExprDifference, bag(1, 1, 2), bag(1, 3)), bag(1, 2)},
		{d.op(term.ExprDifference, table(1, 5, 2, 6), set(1)), table(2, 6)},
		{d.op(term.ExprIntersection, bag(1, 1, 1, 2), bag(1, 1)), bag(1, 1)},
		{d.op(term.ExprSubset, bag(1, 1), bag(1, 2)), term.False},
		{d.op(term.ExprIndex, bag(1, 1, 2), one), two},
		{d.op(term.ExprIndex, table(1, 9, 1, 2), one), two},
		{d.op(term.ExprMember, two, table(1, 2)), term.False},
		{d.op(term.ExprElements, table(3, 0, 1, 0)), list(1, 3)},
		{d.op(term.ExprEach, k, list(1, 2), d.op(term.ExprRange, one, k)), list(1, 1, 2)},
		{d.op(term.ExprForall, k, list(), term.False), term.True},
		{d.op(term.ExprExists, k, list(1, 0), d.op(term.ExprEqual, d.op(term.ExprDiv, one, k), one)), term.True},
		{d.op(term.ExprForall, k, list(1), d.op(term.ExprExists, k, list(2), d.op(term.ExprEqual, k, two))), term.True},
		{d.op(term.ExprLength, d.with(term.ExprConstruct, fork, small, one, tip)), d.Int(5)},
		{d.Expr(term.Numbered(term.ExprField, term.FieldNumber(fork, 1), small)), two},
		{d.op(term.ExprPower, d.Int(-2), d.Int(63)), d.Int(math.MinInt64)},
		{d.op(term.ExprPower, d.Int(-1), d.Int(math.MaxInt64)), d.Int(-1)},
		{d.with(term.ExprCall, fibonacci, d.Int(90)), d.Int(2880067194370816120)},
		// Were each tail checked afresh against List(Nat), this would take billions of steps.
		{d.with(term.ExprCall, total, d.op(term.ExprRange, one, d.Int(60_000))), d.Int(60_000 * 60_001 / 2)},
	} {
		assert.True(t, d.IsValue(c[1]), "case %d", i)
		assert.Equal(t, c[1], d.Fold(d.ExprNode(c[0])), "case %d", i)
	}
	for reason, x := range map[string]term.Expr{
		"the list is empty":                  d.op(term.ExprHead, list()),
		"no such position":                   d.op(term.ExprIndex, list(1), d.Int(-1)),
		"no such key":                        d.op(term.ExprIndex, table(1, 2), two),
		"no such field":                      d.Expr(term.Numbered(term.ExprField, term.FieldNumber(fork, 1), tip)),
		"the sort Nat, which fork takes":     d.with(term.ExprConstruct, fork, tip, d.Int(-1), tip),
		"which total takes":                  d.with(term.ExprCall, total, d.op(term.ExprRange, d.Int(-1), d.Int(20))),
		"does not fit":                       d.op(term.ExprPower, two, d.Int(63)),
		"64-bit integer (in the function fi": d.with(term.ExprCall, fibonacci, d.Int(100)),
		"the function forever runs away":     d.with(term.ExprCall, forever, one),
		"too large":                          d.op(term.ExprRange, d.Int(math.MinInt64), d.Int(math.MaxInt64)),
		"not known":                          d.op(term.ExprAdd, k, one),
		"not well formed":                    d.op(term.ExprUnion, set(), bag()),
	} {
		_, err := d.Eval(x, nil)
		assert.ErrorContains(t, err, reason)
		assert.Equal(t, x, d.Fold(d.ExprNode(x)), "an expression that fails stays as it is")
	}
}

func TestRunningAwayDoesNotDependOnEarlierCalls(t *testing.T) {
	d := newData()
	_, err := d.Eval(d.with(term.ExprCall, triangle, d.Int(100_000)), nil)
	require.NoError(t, err)
	_, err = d.Eval(d.with(term.ExprCall, triangle, d.Int(200_000)), nil)
	require.ErrorIs(t, err, term.ErrRunaway)
}

func TestACallOnAGeneralRangeIsLeftOpen(t *testing.T) {
	d := newData()
	call := d.with(term.ExprCall, identity, d.Int(5))
	assert.True(t, d.IsOpen(d.Fold(d.ExprNode(call))), "it is an error where N is 4")
	assert.True(t, d.IsOpen(d.Within(d.Int(5), d.SortID(upToN))))
}

func TestIllTypedExpressionsHaveAFlaw(t *testing.T) {
	d := newData()
	list, set, k := d.collection(term.ListKind, 1), d.collection(term.SetKind, 1), d.named("k")
	for i, x := range []term.Expr{
		d.op(term.ExprEqual, list, set), d.op(term.ExprLess, list, list), d.op(term.ExprCons, term.True, list), d.op(term.ExprHead, set),
		d.op(term.ExprIndex, set, k), d.op(term.ExprUpdate, d.collection(term.BagKind), k, k), d.op(term.ExprUnion, list, list),
		d.op(term.ExprPair, k, k), d.op(term.ExprIf, term.True, list, k), d.op(term.ExprAdd, k, term.True),
		d.op(term.ExprForall, d.Int(1), list, term.True), d.op(term.ExprForall, k, set, term.True), d.op(term.ExprEach, k, list, k),
		d.with(term.ExprPart, 1, k), d.with(term.ExprConstruct, fork, k), d.with(term.ExprCall, triangle, list), d.with(term.ExprCall, 99, k),
		d.Expr(term.Numbered(term.ExprEmpty, int64(d.SortID(natList)))), d.Expr(term.Numbered(term.ExprCollect, int64(d.TypeOf(list)), list)),
		d.Expr(term.Numbered(term.ExprWithin, int64(d.SortID(nat)), list)), d.Parameter("k", 1<<20),
	} {
		assert.Error(t, d.Flaw(d.Datum(x)), "case %d", i)
		assert.Error(t, d.Flaw(d.Guard(d.op(term.ExprEqual, x, x))), "case %d", i)
	}
	assert.Error(t, d.Flaw(d.Step(d.Event(-1, int64(d.Tuple(k))))), "a symbolic event that is not known for one")
	assert.Error(t, d.Flaw(d.Name(-1, int64(d.Tuple(k)))))
}
