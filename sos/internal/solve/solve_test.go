package solve

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// source draws conditions on n: Nat, i: Int, l: List(0..1) and f: Frame, where
// Frame = struct data(Nat, Bool) | garbled.
type source struct {
	*Solver
	random     *rand.Rand
	n, i, l, f term.Expr
}

func newSource(seed uint64) source {
	store := term.NewStore(&term.Signature{Structs: []string{"Frame"}, Constructors: []term.Constructor{
		{Name: "data", Fields: []string{"", ""}, Params: []term.Sort{term.Naturals(), term.Booleans()}}, {Name: "garbled"},
	}})
	parameter := func(name string, sort term.Sort) term.Expr { return store.Parameter(name, store.SortID(sort)) }
	return source{
		New(store, limit.NewMeter(context.Background(), 0, nil)), rand.New(rand.NewPCG(seed, 3)),
		parameter("n", term.Naturals()), parameter("i", term.Integers()),
		parameter("l", term.Sort{Kind: term.ListKind, Parts: []term.Sort{{High: 1}}}), parameter("f", term.Sort{Kind: term.StructKind}),
	}
}

func pick[T any](s source, options ...T) T { return options[s.random.IntN(len(options))] }

func (s source) list(elements ...term.Expr) term.Expr {
	return s.store.List(s.store.TypeOf(s.l), elements...)
}

func (s source) data(payload, last term.Expr) term.Expr {
	return s.store.Fold(term.Numbered(term.ExprConstruct, 0, s.store.Tuple(payload, last)))
}

func (s source) field(i int) term.Expr {
	return s.store.Expr(term.Numbered(term.ExprField, term.FieldNumber(0, i), s.f))
}

func (s source) integer(depth int) term.Expr {
	constant := s.store.Int(s.random.Int64N(7) - 2)
	if depth == 0 {
		return pick(s, s.n, s.n, s.i, s.i, constant, constant, constant, s.node(term.ExprLength, s.l), pick(s, s.field(0), s.node(term.ExprHead, s.l)))
	}
	x, y := s.integer(s.random.IntN(depth)), s.integer(0)
	op := pick(s, term.ExprAdd, term.ExprAdd, term.ExprSubtract, term.ExprMultiply, term.ExprDiv, term.ExprMod, term.ExprMin, term.ExprMax, term.ExprPower)
	return pick(s, s.node(op, x, y), s.node(op, x, constant), s.node(op, constant, x), s.node(term.ExprAbs, x), s.node(term.ExprIf, s.condition(0), x, y))
}

func (s source) condition(depth int) term.Expr {
	number := func() term.Expr { return s.integer(s.random.IntN(5) / 3) }
	switch choice := s.random.IntN(12); {
	case depth > 0:
		c := s.node(pick(s, term.ExprAnd, term.ExprAnd, term.ExprOr), s.condition(depth-1), s.condition(s.random.IntN(depth)))
		return pick(s, c, c, c, s.store.Not(c))
	case choice == 0:
		return s.node(term.ExprMember, number(), pick(s, s.list(number(), number()), s.node(term.ExprRange, number(), number())))
	case choice == 1:
		return s.node(term.ExprEqual, pick(s, s.l, s.node(term.ExprAppend, s.l, s.list(number())), s.node(term.ExprAppend, s.l, s.l)), s.list(number(), number()))
	case choice == 2:
		return pick(s, s.node(term.ExprEqual, s.f, s.data(number(), term.True)), s.field(1), s.store.Expr(term.Numbered(term.ExprIs, s.random.Int64N(2), s.f)))
	default:
		return s.node(term.ExprEqual+term.ExprOp(s.random.IntN(6)), number(), number())
	}
}

// solutions tries small values for all the parameters, and gives those of x with which c holds.
func (s source) solutions(x, c term.Expr) (values []term.Expr) {
	zero, one := s.store.Int(0), s.store.Int(1)
	tried := map[term.Expr][]term.Expr{
		s.n: s.store.Values(term.Sort{High: 5}), s.i: s.store.Values(term.Sort{Low: -3, High: 4}),
		s.l: {s.list(), s.list(zero), s.list(one), s.list(one, zero), s.list(one, one, one)},
		s.f: {s.store.Expr(term.Numbered(term.ExprConstruct, 1, term.Unit)), s.data(zero, term.True), s.data(one, term.False), s.data(s.store.Int(3), term.True)},
	}
	var holds func(c term.Expr) bool
	holds = func(c term.Expr) bool {
		free := s.store.FreeIn(c)
		return c == term.True || len(free) > 0 && slices.ContainsFunc(tried[free[0]], func(value term.Expr) bool {
			return holds(s.store.SubstituteIn(c, map[term.Expr]term.Expr{free[0]: value}))
		})
	}
	return slices.DeleteFunc(slices.Clone(tried[x]), func(value term.Expr) bool {
		return !holds(s.store.SubstituteIn(c, map[term.Expr]term.Expr{x: value}))
	})
}

func TestNoSolutionIsLost(t *testing.T) {
	s, solved := newSource(1), 0
	for round := range 4000 {
		x, c := pick(s, s.n, s.n, s.i, s.l, s.f), s.condition(s.random.IntN(4))
		if values, ok := s.All(x, c, 300); ok {
			solutions := s.solutions(x, c)
			solved += min(len(solutions), 1)
			require.Subset(t, values, solutions, "round %d", round)
		}
		if round%8 != 0 {
			continue
		}
		if values, ok := s.Some(x, c, nil, 300); ok && len(s.solutions(x, c)) > 0 {
			require.NotEmpty(t, values, "round %d", round)
		}
	}
	require.Greater(t, solved, 100)
}

func TestWhatIsFixed(t *testing.T) {
	s := newSource(0)
	number, and := s.store.Int, s.store.And
	equal := func(x, y term.Expr) term.Expr { return s.node(term.ExprEqual, x, y) }
	for name, test := range map[string]struct {
		x, condition term.Expr
		want         []term.Expr
	}{
		"shifted":        {s.i, equal(s.node(term.ExprAdd, s.i, number(2)), number(7)), []term.Expr{number(5)}},
		"no predecessor": {s.n, equal(s.node(term.ExprAdd, s.n, number(1)), number(0)), nil},
		"odd":            {s.i, equal(s.node(term.ExprMultiply, number(2), s.i), number(7)), nil},
		"square":         {s.i, equal(s.node(term.ExprMultiply, s.i, s.i), number(49)), []term.Expr{number(-7), number(7)}},
		"two equations": {
			s.i, and(equal(s.node(term.ExprAdd, s.i, s.n), number(7)), equal(s.node(term.ExprSubtract, s.i, s.n), number(1))), []term.Expr{number(4)},
		},
		"through another": {s.n, and(s.node(term.ExprLess, s.n, s.i), s.node(term.ExprLess, s.i, number(3))), []term.Expr{number(0), number(1)}},
		"last element":    {s.n, equal(s.list(number(1), number(9)), s.node(term.ExprAppend, s.l, s.list(s.n))), []term.Expr{number(9)}},
		"short":           {s.l, s.node(term.ExprLess, s.node(term.ExprLength, s.l), number(2)), []term.Expr{s.list(), s.list(number(0)), s.list(number(1))}},
		"by its fields": {
			s.f, and(and(s.store.Expr(term.Numbered(term.ExprIs, 0, s.f)), s.field(1)), equal(s.field(0), number(3))), []term.Expr{s.data(number(3), term.True)},
		},
	} {
		values, ok := s.All(test.x, test.condition, 1000)
		assert.True(t, ok, name)
		assert.Equal(t, test.want, values, name)
	}
	above := s.node(term.ExprGreater, s.n, s.i)
	_, ok := s.Some(s.n, above, []term.Expr{s.i}, 1000)
	assert.False(t, ok, "no one n is above every i")
	values, ok := s.Some(s.n, and(above, s.node(term.ExprGreater, s.i, number(500))), nil, 1000)
	assert.True(t, ok)
	assert.Equal(t, []term.Expr{number(502)}, values)
}
