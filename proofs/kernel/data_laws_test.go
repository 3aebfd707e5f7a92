package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

const withData = `theory interleaving; sort D; const N: Nat; sort Id = 1..N;
	act n(Int), put(D), post(Int), fetch(Int); mailbox post <= fetch;`

func TestALawOnDataNeedsItsConditions(t *testing.T) {
	for _, c := range [][2]string{
		{"SUM1", "sum i: Int . n(i)"},
		{"SUM1", "sum i: Int . hide({n(i)}, n(0))"},
		{"SUM1", "sum i: Int . merge j: 0..i . a"},
		{"SUM6", "sum k: D . put(k)"}, // an abstract sort may have one value, or any number
		{"SUM6", "sum k: Id . n(k)"},
		{"SD1", "(sum i: Int . n(i)) . n(i)"},
		{"SD2", "{i > 0} . sum i: Int . n(i)"},
		{"SD5", "(sum i: Int . n(i)) | n(i)"},
		{"SD11", "block({n(i)}, sum i: Int . n(i))"},
		{"SD13", "@run([; post(i)], sum i: Int . fetch(i))"},
		{"D1", "block({n(0)}, n(i))"},
		{"D2", "block({n(0)}, n(i))"},
		{"TI1", "hide({n(i)}, n(j))"},
		{"TI2", "hide({a, n(i)}, a || n(j))"},
		{"RN4", "@run([; post(i)], fetch(j))"},
		{"G8", "{i == 0}"},
		{"GB1", "{i == 0}"},
		{"GB1", "{N > 0}"},
		{"B3", "(merge k: 1..i . a) || tau"}, // the range may be empty
		{"MA3", "merge k: 2..i . n(k)"},
		{"MA4", "merge k: 1..i . n(k)"},
		{"MA4", "merge k: 1..i . (s + r)"},
		{"MA4", "merge k: 1..i . (a + eps)"},
		{"MA5", "@run([; post(0)], a & fetch(i))"},
	} {
		b := newBench(t, withData, c[1])
		_, ok := b.TryLaw(c[0], b.terms[c[1]])
		assert.False(t, ok, "%s on %s", c[0], c[1])
	}
}

func TestARangeMayBeEmptyAndAValueOutsideItsSort(t *testing.T) {
	for _, c := range [][3]string{
		{"SUM1", "sum k: Id . a", "{1 <= N} . a"},
		{"SUM1", "@sum k: 1..0 . a", "delta . a"},
		{"SUM1", "sum k: D . a", "eps . a"},
		{"MA1", "merge k: 1..i . n(k)", "{not 1 <= i} + {1 <= i} . ((merge k: 1..i - 1 . n(k)) & n(i))"},
	} {
		b := newBench(t, withData, c[1], c[2])
		assert.Equal(t, b.terms[c[2]], b.Law(c[0], b.terms[c[1]]).Right(), "%s on %s", c[0], c[1])
	}

	const predecessor = "sum k: Nat . {k == i - 1} . n(k)"
	b := newBench(t, withData, predecessor)
	s, sum := b.Store, b.terms[predecessor]
	value := s.ExprNode(s.GuardExpr(s.Left(s.Right(sum)))).Operands[1]
	p := calc.Must(b.Kernel.Instantiate(b.Law("SUM5", sum, s.Datum(value)), []term.Expr{b.parameter("i")}, []term.Expr{s.Int(0)}))
	assert.Equal(t, term.DeltaID, p.Right())
}

func TestTheLawsOfSumsCaptureNothing(t *testing.T) {
	const pair, nested, circular = "sum i: Int . n(i) . n(j)", "sum i: Int . sum j: Int . n(i + j)", "sum i: Int . {i == 0 - i} . n(i)"
	b := newBench(t, withData, pair, nested, circular, "sum j: Int . sum j': Int . n(j + j')", "sum j': Int . n(j + j')")
	s, j := b.Store, b.parameter("j")
	for _, other := range []term.Expr{j, s.Parameter("k", s.SortID(term.Naturals()))} {
		_, ok := b.TryLaw("SUM4", b.terms[pair], s.Binder(other))
		assert.False(t, ok)
	}
	assert.Equal(t, b.terms["sum j: Int . sum j': Int . n(j + j')"], b.Law("SUM4", b.terms[nested], s.Binder(j)).Right())
	assert.Equal(t, b.terms["sum j': Int . n(j + j')"], s.Right(b.Law("SUM2", b.terms[nested], s.Datum(j)).Right()))

	_, ok := b.TryLaw("SUM5", b.terms[circular], s.Datum(s.ExprNode(s.GuardExpr(s.Left(s.Right(b.terms[circular])))).Operands[1]))
	assert.False(t, ok)
}

// G8 takes {count <= 2} for eps, beneath run too. So RN6 must find it true, whatever the state holds.
func TestAStateOutsideItsSortsMeetsWhatEveryStateMeets(t *testing.T) {
	const text = "@run([count := i], {count <= 2})"
	b := newBench(t, "var count: 0..2 = 0;", text)
	run := b.terms[text]
	always := b.InRight(run, b.Law("G8", b.Store.Right(run)))
	p := b.Then(b.Flip(b.Then(always, b.Law("RN2", always.Right()))), b.Law("RN6", run))
	p = calc.Must(b.Kernel.Instantiate(p, []term.Expr{b.parameter("i")}, []term.Expr{b.Store.Int(3)}))
	assert.Equal(t, "eps == eps", b.text(p))
}

func TestABinderOrAGuardEndsTheReachOfANewAsInTheTransitionRules(t *testing.T) {
	b := newBench(t, "theory async;", "a", "b")
	s, truth := b.Store, b.Store.Parameter("t", term.BoolType)
	created := s.Make(term.New, term.Nil, b.terms["a"])
	scope := func(t term.ID) term.ID { return s.Make(term.Scope, term.Nil, s.Make(term.Seq, t, b.terms["b"])) }
	holds := func(left, right term.ID) bool {
		same, err := sos.New(b.model, b.Meter).Holds(term.Equation{Left: left, Right: right})
		require.NoError(t, err)
		return same
	}
	for _, bound := range []term.ID{s.Make(term.Sum, s.Binder(truth), created), s.Make(term.ParAll, s.Span(b.parameter("i"), s.Int(1), s.Int(2)), created)} {
		assert.True(t, holds(scope(bound), b.Head(scope(bound)).Right()))
	}

	uncomputed := s.Expr(term.Node(term.ExprNot, term.False))
	p := calc.Must(b.Kernel.Replace(scope(s.Make(term.Par, created, s.Guarded(truth, created))), []term.Expr{truth}, []term.Expr{term.True}, []term.Expr{uncomputed}))
	require.Empty(t, b.conditions(p))
	assert.True(t, holds(p.Left(), p.Right()))
}
