package term_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// number draws an integer expression in which binders often hide one another.
func (d data) number(random *rand.Rand, depth int) term.Expr {
	name := d.named([]string{"x", "y", "x'", "y'"}[random.IntN(4)])
	if depth == 0 {
		return []term.Expr{name, name, d.Int(random.Int64N(3))}[random.IntN(3)]
	}
	a, b, c := d.number(random, depth-1), d.number(random, random.IntN(depth)), d.number(random, 0)
	switch random.IntN(3) {
	case 0:
		return d.op(term.ExprSubtract, a, b)
	case 1:
		return d.op(term.ExprIf, d.op(term.ExprExists, name, d.List(d.Type(natList), c, d.Int(1)), d.op(term.ExprLess, a, b)), b, c)
	default:
		return d.op(term.ExprHead, d.op(term.ExprEach, name, d.List(d.Type(natList), b), d.List(d.Type(natList), a)))
	}
}

// letting gives x where a parameter has the value of another expression, by a binder.
func (d data) letting(parameter, value, x term.Expr) term.Expr {
	return d.op(term.ExprHead, d.op(term.ExprEach, parameter, d.List(d.Type(natList), value), d.List(d.Type(natList), x)))
}

func TestSubstitutingIsEvaluatingWithABinding(t *testing.T) {
	d, random := newData(), rand.New(rand.NewPCG(1, 2))
	value := func(x term.Expr) int64 {
		for i, name := range []string{"x", "y", "x'", "y'"} {
			x = d.letting(d.named(name), d.Int(int64(i*i+3)), x)
		}
		v, err := d.Eval(x, nil)
		require.NoError(t, err)
		return v
	}
	for range 2000 {
		x, entering := d.number(random, 4), d.number(random, 1)
		require.Equal(t, value(d.letting(d.named("x"), entering, x)), value(d.SubstituteIn(x, map[term.Expr]term.Expr{d.named("x"): entering})))
	}
}

func TestInstances(t *testing.T) {
	d := newData()
	x, y, primed, one := d.named("x"), d.named("y"), d.named("y'"), d.Int(1)
	step := func(x term.Expr) term.ID { return d.Step(d.a(x)) }
	sum := func(bound term.Expr, body term.ID) term.ID { return d.Make(term.Sum, d.Binder(bound), body) }
	seq := func(p, q term.ID) term.ID { return d.Make(term.Seq, p, q) }
	all := func(bound, high term.Expr, body term.ID) term.ID {
		return d.Make(term.MergeAll, d.Span(bound, one, high), body)
	}
	below := func(x term.Expr) term.ID {
		return d.Set(nil, []term.Event{d.Family(0, d.op(term.ExprLess, d.Items(d.Placeholder(0))[0], x))})
	}
	positive := d.Guard(d.op(term.ExprGreater, x, d.Int(0)))
	for name, c := range map[string]struct {
		open  term.ID
		value term.Expr
		want  term.ID
	}{
		"ground":         {seq(step(x), d.NameOf(0, []term.Expr{x})), one, seq(d.Step(d.Event(0, 1)), d.Name(0, 1))},
		"hidden":         {seq(step(x), sum(x, step(x))), one, seq(step(one), sum(x, step(x)))},
		"not captured":   {sum(y, seq(step(x), step(y))), y, sum(primed, seq(step(y), step(primed)))},
		"in the bounds":  {all(x, x, step(x)), y, all(x, y, step(x))},
		"a true guard":   {seq(positive, step(x)), one, step(one)},
		"a false guard":  {seq(positive, step(d.op(term.ExprDiv, one, x))), d.Int(0), term.DeltaID},
		"a shadow meets": {d.Step(d.a(x).Shadow(), d.a(one)), one, step(one)},
		"a family":       {below(x), one, below(one)},
		"mail":           {d.StateOf(nil, []term.Event{d.a(x)}), one, d.State(nil, []term.Event{d.Event(0, 1)})},
	} {
		require.NoError(t, d.Flaw(c.open), name)
		assert.Equal(t, c.want, d.Instantiate(c.open, map[term.Expr]term.Expr{x: c.value}), name)
	}
	assert.Error(t, d.Flaw(d.Instantiate(below(x), map[term.Expr]term.Expr{x: d.Items(d.Placeholder(0))[0]})), "the family would capture it")
	assert.Error(t, d.Flaw(sum(x, d.Make(term.Theta, term.Nil, step(x)))))

	assert.True(t, d.Contains(below(d.Int(2)), d.a(one)))
	assert.False(t, d.Contains(below(x), d.a(one)))
	assert.True(t, d.MayContain(below(x), d.a(one)))
	assert.False(t, d.MayContain(below(one), d.a(one)))

	assert.NoError(t, d.Stuck(step(x)))
	assert.ErrorContains(t, d.Stuck(step(d.Int(-1))), "outside the sort Nat")
	assert.ErrorIs(t, d.Stuck(step(d.op(term.ExprDiv, one, d.Int(0)))), term.ErrDivideByZero)
}

func TestTheDeepestTermCanBeInstantiated(t *testing.T) {
	d := newData()
	x := d.named("x")
	deep := x
	for range 399_990 {
		deep = d.op(term.ExprAbs, deep)
	}
	p := d.Step(d.a(d.op(term.ExprAdd, deep, d.with(term.ExprCall, forever, x))))
	for d.Flaw(d.Make(term.Seq, term.TauID, p)) == nil {
		p = d.Make(term.Seq, term.TauID, p)
	}
	assert.Empty(t, d.Free(d.Instantiate(p, map[term.Expr]term.Expr{x: d.Int(1)})))
}
