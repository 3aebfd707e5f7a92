package term_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func newStore() *term.Store { return term.NewStore(&term.Signature{}) }

func TestEqualTermsHaveEqualIDs(t *testing.T) {
	type key struct {
		op          term.Op
		left, right term.ID
	}
	s, random := newStore(), rand.New(rand.NewPCG(1, 1))
	terms := []term.ID{term.DeltaID, term.EpsID, term.TauID, s.Step(s.Event(0, 1)), s.Name(0, 1), s.Fresh(0), s.Var("x")}
	made := map[key]term.ID{}
	for range 600_000 { // enough for the large tables, which keep their recent entries at hand
		pick := func() term.ID { return terms[random.IntN(1+random.IntN(min(len(terms), 500)))] }
		k := key{term.Choice + term.Op(random.IntN(3)), pick(), pick()}
		next := term.ID(s.Len())
		id := s.Make(k.op, k.left, k.right)
		if _, known := made[k]; !known {
			made[k], terms = next, append(terms, id)
		}
		if op, left, right := s.Split(id); id != made[k] || k != (key{op, left, right}) {
			require.Failf(t, "wrong term", "%v is %d, and was %d", k, id, made[k])
		}
	}
	assert.InDelta(t, 300_000, len(made), 90_000, "many were made, and many twice")
}

func TestStepsAreBagsAndSetsAreSets(t *testing.T) {
	s := newStore()
	a, b0, b1 := s.Event(0), s.Event(1, 0), s.Event(1, 1)
	assert.Equal(t, s.Step(a, b0), s.Step(b0, a))
	assert.NotEqual(t, s.Step(a), s.Step(a, a))
	assert.Equal(t, term.TauID, s.Step())

	set := s.Set([]int64{1, 1}, []term.Event{b0})
	assert.Equal(t, s.Set([]int64{1}, nil), set)
	assert.True(t, s.Contains(set, b1))
	assert.False(t, s.Contains(set, b1.Shadow()))
	assert.False(t, s.Contains(set, a))
	assert.Equal(t, term.NoEvents, s.Set(nil, []term.Event{a.Shadow()}))
}

func TestWalksFollowTheGraphNotTheTree(t *testing.T) {
	s := newStore()
	x, a := s.Var("x"), s.Step(s.Event(0))
	doubled := func(t term.ID) term.ID {
		for range 200 {
			t = s.Make(term.Choice, t, t)
		}
		return t
	}
	sum := doubled(s.Make(term.Choice, x, term.DeltaID))
	assert.Subset(t, []term.ID{x}, s.Summands(nil, sum))
	assert.NotEmpty(t, s.Summands(nil, sum))
	assert.Equal(t, doubled(s.Make(term.Choice, a, term.DeltaID)), s.Substitute(sum, map[term.ID]term.ID{x: a}))
	var leaves []term.ID
	s.Leaves(sum, func(leaf term.ID) term.ID {
		leaves = append(leaves, leaf)
		return a
	})
	assert.ElementsMatch(t, []term.ID{x, term.DeltaID, a}, leaves)
}

func TestLinearAndJoinAreInverse(t *testing.T) {
	s := newStore()
	guard, x := s.Guard(s.Expr(term.ExprNode{Op: term.ExprVariable})), s.Var("x")
	for _, g := range []term.ID{term.Nil, guard} {
		for _, m := range []term.Summand{{Guard: g}, {Guard: g, Step: term.TauID, Next: term.EpsID}, {Guard: g, Step: term.TauID, Next: x}} {
			got, ok := s.Linear(s.Join(m))
			assert.True(t, ok)
			assert.Equal(t, m, got)
		}
	}
	for _, other := range []term.ID{x, term.DeltaID, s.Make(term.Seq, guard, x), s.Make(term.Seq, guard, guard), s.Make(term.Seq, x, term.TauID)} {
		_, ok := s.Linear(other)
		assert.False(t, ok)
	}
}

func TestArithmeticIsExactOrFails(t *testing.T) {
	floored := func(a, b *big.Int) *big.Int {
		return new(big.Int).Div(new(big.Int).Mul(a, big.NewInt(int64(b.Sign()))), new(big.Int).Abs(b))
	}
	exact := map[term.ExprOp]func(a, b *big.Int) *big.Int{
		term.ExprAdd:      new(big.Int).Add,
		term.ExprSubtract: new(big.Int).Sub,
		term.ExprMultiply: new(big.Int).Mul,
		term.ExprNegate:   func(a, _ *big.Int) *big.Int { return new(big.Int).Neg(a) },
		term.ExprDiv:      floored,
		term.ExprMod:      func(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, new(big.Int).Mul(b, floored(a, b))) },
	}
	values := []int64{math.MinInt64, math.MinInt64 + 1, -1 << 32, -7, -2, -1, 0, 1, 2, 7, 1 << 32, math.MaxInt64}
	for op, compute := range exact {
		for _, a := range values {
			for _, b := range values {
				got, err := op.Apply(a, b)
				if b == 0 && (op == term.ExprDiv || op == term.ExprMod) {
					assert.ErrorIs(t, err, term.ErrDivideByZero)
				} else if want := compute(big.NewInt(a), big.NewInt(b)); !want.IsInt64() {
					assert.ErrorIs(t, err, term.ErrOverflow, "%d on %d, %d", op, a, b)
				} else if assert.NoError(t, err) {
					assert.Equal(t, want.Int64(), got, "%d on %d, %d", op, a, b)
				}
			}
		}
	}
}
