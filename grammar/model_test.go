package grammar

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const declarations = `
const N = 2;
sort D = {d1, d2};
sort Backwards = {d2, d1};
var x: -3..3 = 0;
var on: Bool = false;
var last: D = d1;
act a, b, c, n(-9..9), v(D, Bool), send(0..1), take(0..1);
mailbox send <= take;
set H = {a} + I;
set I = {n(1), b};
proc P(i: 0..3) = {i < 3} . a . P(i + 1);
`

func termOf(t testing.TB, declarations, text string) (*Model, term.ID) {
	t.Helper()
	m := mustLoad(t, declarations, Options{Term: text}).NewModel(nil)
	return m, m.Term()
}

var spelling = map[term.Op]string{
	term.Delta: "delta", term.Eps: "eps", term.Step: "tau", term.Theta: "theta", term.New: "new", term.Block: "block", term.Hide: "hide",
	term.Run: "run", term.Scope: "@scope", term.Moves: "@moves", term.Ends: "@ends", term.First: "@first",
	term.Choice: "+", term.Seq: ".", term.Merge: "&", term.Par: "||", term.Comm: "|",
	term.LeftMerge: "||_", term.RightMerge: "_||", term.LeftPar: "<||", term.Unless: "<|",
	term.Rename: "rename", term.Allow: "allow", term.Communicate: "comm", term.Sum: "sum", term.MergeAll: "@merge", term.ParAll: "@par",
}

// shape writes a term with every operator in parentheses, and with its scopes.
func shape(m *Model, t term.ID) string {
	switch op, left, right := m.Store().Split(t); {
	case op.IsLeaf():
		return NewPrinter(m.Store()).Term(t)
	case op.IsBinary():
		return fmt.Sprintf("(%s %s %s)", shape(m, left), spelling[op], shape(m, right))
	case left == term.Nil:
		return fmt.Sprintf("%s(%s)", spelling[op], shape(m, right))
	default:
		return fmt.Sprintf("%s(%s, %s)", spelling[op], shape(m, left), shape(m, right))
	}
}

func TestInstantiation(t *testing.T) {
	for text, want := range map[string]string{
		"a + b + c":                         "((a + b) + c)",
		"a . b . c":                         "(a . (b . c))",
		"a & b . c & a + b":                 "(((a & (b . c)) & a) + b)",
		"a ||_ b + a _|| b + a <|| b":       "(((a ||_ b) + (a _|| b)) + (a <|| b))",
		"sum i: 1..2 . n(i) . a + b":        "(((n(1) . a) + (n(2) . a)) + b)",
		"a . sum i: 1..2 . n(i) || b":       "(a . ((n(1) || b) + (n(2) || b)))",
		"a & par i: 1..3 . n(i)":            "(a & ((n(1) || n(2)) || n(3)))",
		"merge d: Backwards . v(d, true)":   "(v(d2, true) & v(d1, true))",
		"Σ i: 1..2, j: i..2 . n(3 * i + j)": "((n(4) + n(5)) + n(8))",
		"sum N: Bool . v(d1, N)":            "(v(d1, false) + v(d1, true))",
		"n(-7 div 2) . n(-7 mod N)":         "(n(-4) . n(1))",
		"n(1 - 2 - 3) . n(- -2 * 3 + 1)":    "(n(-4) . n(7))",
		"shadow . shadow(a) . tau":          "(eps . (shadow(a) . tau))",
		"∂(H, τ({c}, δ ≬ ε)) ⋅ Θ(Ⓢ(a) ∣ τ)": "(block({a, b, n(1)}, hide({c}, (delta & eps))) . theta((shadow(a) | tau)))",
		"sum i: 1..2 . hide({n(i)}, a)":     "(hide({n(1)}, a) + hide({n(2)}, a))",

		"(sum i: 1..0 . a) + (merge i: 1..0 . a) . par i: 1..0 . a": "(delta + (eps . eps))",

		"{N > 1} . a . {true}":                   "a",
		"{N > 1}":                                "eps",
		"a . {N > 2} . P(9)":                     "(a . delta)",
		"({false} . a + {N < 0}) . P(9)":         "(delta + delta)",
		"sum i: 0..3 . {i mod 2 == 1} . P(i)":    "(P(1) + P(3))",
		"{x < N + 1 and not (on or N == 2)}":     "{x < 3 and not (on or true)}",
		"{¬on ∧ x ≤ -N ∨ last ≠ d2}":             "{not on and x <= -2 or last != d2}",
		"run(a)":                                 "run([], a)",
		"@run([x := N; send(1), send(0)], a)":    "run([x := 2; send(0), send(1)], a)",
		"@first(I, [on := true], @first({}, a))": "@first({b, n(1)}, [on := true], @first({}, a))",

		"a . new(b) . c + a":                   "@scope(((a . (new(b) . c)) + a))",
		"new(a) & b":                           "(@scope(new(a)) & b)",
		"new(new(a) . b)":                      "@scope(new(@scope((new(a) . b))))",
		"a . new(b) || c":                      "(@scope((a . new(b))) || c)",
		"(new(a) || new(b)) . c":               "@scope(((new(a) || new(b)) . c))",
		"(par i: 1..2 . new(n(i))) . c":        "@scope(((new(n(1)) || new(n(2))) . c))",
		"(new(a) || par i: 1..0 . new(b)) . c": "@scope((new(a) . c))",
		"(merge i: 1..1 . new(a)) . c":         "(@scope(new(a)) . c)",
		"@scope(new(a) . b) . @scope(c)":       "(@scope((new(a) . b)) . @scope(c))",
	} {
		m, got := termOf(t, declarations, text)
		assert.Equal(t, want, shape(m, got), text)
	}
}

func TestBodyFailsAgainAfterAnError(t *testing.T) {
	m, root := termOf(t, "act a; proc P(n: 0..1) = P(n) + a;", "a . P(1)")
	for range 2 {
		assert.ErrorContains(t, limit.Try(func() { m.Body(m.Store().Right(root)) }), "P(1) -> P(1)")
	}
}

func TestThetaIsCheckedBeforeBodyReturns(t *testing.T) {
	m, root := termOf(t, "act a, b; conflict a # b; proc P(n: 0..1) = theta(a . b . P(n));", "a . P(1)")
	for range 2 {
		assert.ErrorContains(t, limit.Try(func() { m.Body(m.Store().Right(root)) }), "m.aptc:1:45: theta is not defined")
	}
}

func TestLongChainSurvivesBeingCutShort(t *testing.T) {
	spec := mustLoad(t, "act a; proc P(n: 0..100000) = {n > 0} . P(n - 1) + a;", Options{})
	meter := limit.NewMeter(context.Background(), 0, nil)
	m := spec.NewModel(meter)
	name := m.Store().Name(0, 100_000)
	require.False(t, meter.Within(5000, func() { m.Body(name) }))
	assert.Equal(t, "P(99999) + a", m.Printer().Term(m.Body(name)))
}

func TestDerivation(t *testing.T) {
	spec := mustLoad(t, "act a; derive d: forall x . x + a == [A1, P9@22] a + x\n = [auto] x;\nderive e: a == [A3] a + a;", Options{})
	m, claims := spec.NewModel(nil), spec.Claims()
	var steps []string
	for _, l := range m.Derivation(claims[0]) {
		steps = append(steps, fmt.Sprint(m.Printer().Equation(l.Equation), " ", l.Cites, " ", l.Place))
	}
	assert.Equal(t, []string{
		"x + a == a + x [{A1 m.aptc:1:39} {P9@22 m.aptc:1:43}] m.aptc:1:35",
		"a + x = x [{auto m.aptc:2:5}] m.aptc:2:2",
	}, steps)
	assert.Equal(t, []string{"derive d: x + a = x", "derive e: a == a + a"}, statements(spec))
}

func TestSignature(t *testing.T) {
	sig := mustLoad(t, `act s, r, c, post, put, get, take;
		comm s | r -> c, s | s -> r;
		mailbox put <= get, post <= get, put <= take, post <= take, get <= c;`, Options{}).Signature()
	assert.Equal(t, []term.Partner{{With: 1, Result: 2}, {With: 0, Result: 1}}, sig.Actions[0].Partners)
	assert.Equal(t, []term.Partner{{With: 0, Result: 2}}, sig.Actions[1].Partners)
	assert.Equal(t, []int{-1, -1, -1, 4, 4, 5, -1}, lists.Map(sig.Actions, func(a term.Action) int { return a.Sends }))
	assert.Equal(t, []int{-1, -1, 5, -1, -1, 4, 4}, lists.Map(sig.Actions, func(a term.Action) int { return a.Receives }))
	assert.False(t, sig.HasRaces)
}

func TestRelations(t *testing.T) {
	m, _ := termOf(t, `act a, b(0..1), c(0..1), d, none(1..0);
		conflict a # b, d # c(1); race b(0) # c;
		order a < b(0), b < c, c(1) < d, d < none, none < a;`, "a")
	a, b0, b1, c1, d := m.Store().Event(0), m.Store().Event(1, 0), m.Store().Event(1, 1), m.Store().Event(2, 1), m.Store().Event(3)
	text := func(events []term.Event) string {
		return strings.Join(slices.Sorted(slices.Values(lists.Map(events, m.Printer().Event))), " ")
	}
	assert.Equal(t, "b(0) b(1)", text(m.Conflicts(a)))
	assert.Equal(t, "a", text(m.Conflicts(b1)))
	assert.Equal(t, "d", text(m.Conflicts(c1)))
	assert.Empty(t, m.Conflicts(a.Shadow()))
	assert.Equal(t, "b(0) c(0) c(1) d", text(m.Later(a)))
	assert.Equal(t, "c(0) c(1) d", text(m.Later(b1)))
	assert.Empty(t, m.Later(d))
	assert.True(t, m.Race(b0, c1) && m.Race(c1, b0) && m.Store().Signature().HasRaces)
	assert.False(t, m.Race(b1, c1) || m.Race(b0, b0) || m.Race(b0.Shadow(), c1))
}

func TestEffectsAreSimultaneous(t *testing.T) {
	m, _ := termOf(t, "var x: 0..5 = 1; var y: 0..5 = 2; act swap(0..9);\neffect swap(v): x := y + v; effect swap: y := x;", "eps")
	before := []int64{1, 2}
	assert.Equal(t, []int64{5, 1}, m.Effect(m.Store().Event(0, 3), before))
	assert.Equal(t, []int64{1, 2}, before)
	assert.ErrorContains(t, limit.Try(func() { m.Effect(m.Store().Event(0, 4), before) }), "m.aptc:2:22: the value 6 is outside")
}

func TestBlame(t *testing.T) {
	m, root := termOf(t, declarations, "a . {1 div x > 0}")
	guard := m.Store().Right(root)
	negated := m.Store().Guard(m.Store().Expr(term.ExprNode{Op: term.ExprNot, Operands: [3]term.Expr{m.Store().GuardExpr(guard)}}))
	for _, g := range []term.ID{guard, negated} {
		err := m.Blame(g, term.ErrDivideByZero)
		require.ErrorIs(t, err, term.ErrDivideByZero)
		assert.ErrorContains(t, err, "-e:1:5: division by zero")
	}
}

func TestOnlyANameHasABody(t *testing.T) {
	m, root := termOf(t, "act a; proc P = a . P;", "a . P + a")
	for _, other := range []term.ID{term.DeltaID, term.EpsID, term.TauID, root} {
		assert.Equal(t, term.Nil, m.Body(other))
	}
}
