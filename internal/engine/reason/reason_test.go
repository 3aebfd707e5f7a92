package reason_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/internal/engine/reason"
	"github.com/aptc-prover/aptc/internal/testing/datalab"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var functions = []string{
	"gcd(m Nat, n Nat) Nat = If(n == 0, m, gcd(n, m % n))",
	"insert(t Tree, k Nat) Tree = If(is(t, leaf), node(leaf, k, leaf), If(k < key(t), node(insert(left(t), k), key(t), right(t)), node(left(t), key(t), insert(right(t), k))))",
	"keys(t Tree) Nats = If(is(t, leaf), none(Ints), cat(cat(keys(left(t)), list(key(t))), keys(right(t))))",
	"rev(q Ds) Ds = If(q == none(Ds), q, cat(rev(tail(q)), list(head(q))))",
	"onto(q Ds, b Ds) Ds = If(q == none(Ds), b, onto(tail(q), cons(head(q), b)))",
	"total(l Nats) Nat = If(len(l) == 0, 0, head(l) + total(tail(l)))",
	"triangle(n Nat) Nat = If(n == 0, 0, n + triangle(n - 1))",
	"ack(m Nat, n Nat) Nat = If(m == 0, n + 1, If(n == 0, ack(m - 1, 1), ack(m - 1, ack(m, n - 1))))",
	"even(n Nat) Bool = n == 0 || odd(n - 1)",
	"odd(n Nat) Bool = n != 0 && even(n - 1)",
	"ping(n Nat) Nat = pong(n) + 1",
	"pong(m Nat) Nat = If(m == 0, 0, ping(m - 1))",
	"upto(i Int, n Int) Ints = If(i > n, none(Ints), cons(i, upto(i + 1, n)))",
	"halve(n Nat) Nat = If(n <= 1, 0, 1 + halve(n / 2))",
	"double(n Nat) Nat = 2 * n",
	"pred(n Nat) Nat = n - 1",
	"second(q Ds) D = head(tail(q))",
	"final(q Ds) D = If(tail(q) == none(Ds), head(q), final(tail(q)))",
	"nth(l Nats, i Nat) Nat = If(i == 0, head(l), nth(tail(l), i - 1))",
	"sink(n Nat) Nat = If(n == 0, 0, sink(n - 1) - 1)",
	"loop(n Nat) Nat = loop(n) + 1",
	"wrapped(n Nat) Nat = loop(n)",
}

type bench struct {
	*datalab.Lab
	*reason.Reasoner
	*calc.Calc
}

func newBench(t testing.TB, declarations ...string) bench {
	lab := datalab.New(declarations...)
	c := calc.New(lab, limit.NewMeter(t.Context(), 0, nil), true)
	return bench{lab, reason.New(c), c}
}

// sequent reads "a; b |- c" as the conditions a, b and not c.
func (b bench) sequent(text string) []term.Expr {
	given, goal, _ := strings.Cut(text, "|-")
	return append(b.Exprs(given), b.Calc.Store.Not(b.Expr(goal)))
}

// refutes reports whether the conditions are contradictory, and has the kernel confirm it.
func (b bench) refutes(t *testing.T, conditions []term.Expr) bool {
	t.Helper()
	steps := b.Kernel.Steps()
	found := b.Contradictory(conditions)
	require.Equal(t, steps, b.Kernel.Steps(), "a search takes no step")
	p, ok := b.Refute(conditions)
	require.Equal(t, found, ok)
	require.Equal(t, ok, p.Refutes())
	require.Subset(t, conditions, b.Kernel.Conditions(p))
	return ok
}

func lines(text string) []string { return strings.Split(strings.TrimSpace(text), "\n") }

const entailed = `
|- a || !a
|- (a == c) == (c == a)
d == e; e == g |- d == g
d == e || d == g; e == g |- d == e
d != e |- d != g || e != g
|- If(a, d, e) == d || If(a, d, e) == e
in(u, Color); u != red; u != green |- u == blue
in(u, Warm) |- in(u, Color)
|- o1 == o2 || o2 == o3 || o1 == o3
in(n, Nat); n > 0 |- in(n - 1, Nat)
in(n, Nat) |- (2 * n > 1) == (n > 0)
in(n, Nat) |- (2 * n < 2) == (n == 0)
|- 2 * n != 2 * m + 1
in(i, Bit); in(j, Bit); i != j |- i == 1 - j
in(i, Bit) |- i != 1 - i
i <= j; j <= k; k <= i |- i == k
3 * i + 2 * j == 1; 0 <= i; i <= 1 |- j == -1
1 <= 3 * i - 3 * j; 3 * i - 3 * j <= 2 |- false
27 <= 11 * i + 13 * j; 11 * i + 13 * j <= 45; -10 <= 7 * i - 9 * j; 7 * i - 9 * j <= 4 |- false
2 * i == 3 * j |- i % 3 == 0
|- n % 2 == 0 || n % 2 == 1
|- (n + 4) % 4 == n % 4
|- (n % 4 + 1) % 4 == (n + 1) % 4
|- ((n + 1) % 8 - m % 8) % 8 == (n - m + 1) % 8
|- (n % 8) % 4 == n % 4
i < j; j < i + 4 |- i % 4 != j % 4
|- (2 * n + 1) / 2 == n
n > 0 |- n / 2 < n
n > 0 |- i % n < n
0 <= i; i < n |- i % n == i
n <= i; i < 2 * n |- i % n == i - n
0 <= i; i < n |- (i + 1) % n == If(i + 1 == n, 0, i + 1)
n > 0 |- (i % n + 1) % n == (i + 1) % n
i < j; j < i + n |- i % n != j % n
n > 0; i <= k; k < i + n; i <= j; j < i + n; k % (2 * n) == j % (2 * n) |- k == j
n > 0; i <= k; k < i + n |- (k % (2 * n) - i % (2 * n)) % (2 * n) == k - i
n > 0; i - n <= k; k < i |- (k % (2 * n) - i % (2 * n)) % (2 * n) >= n
i - 4 <= k; k < i + 4; (k % 8 - i % 8) % 8 < 4 |- k == i + (k % 8 - i % 8) % 8
0 <= i; i < 8; 0 <= j; j < 8; len(q) == (j - i) % 8; len(q) < 4 |- len(cat(q, list(d))) == ((j + 1) % 8 - i) % 8
0 <= i; i < 8; 0 <= j; j < 8; len(q) == (j - i) % 8; q != none(Ds) |- len(tail(q)) == (j - (i + 1) % 8) % 8
0 <= i; i < n; 0 <= j; j < n; len(q) == (j - i) % n; q != none(Ds) |- len(tail(q)) == (j - (i + 1) % n) % n
|- (n + 1) * (n - 1) == n * n - 1
|- n * n >= 0
m >= 1; n >= 1 |- m * n >= n
n >= 0 |- pow(2, n + 1) == 2 * pow(2, n)
|- min(i, j) + max(i, j) == i + j
|- abs(i + j) <= abs(i) + abs(j)
b != none(Ds) |- head(cat(b, f)) == head(b)
b != none(Ds) |- tail(cat(b, f)) == cat(tail(b), f)
f != none(Ds) |- cat(cat(b, list(head(f))), tail(f)) == cat(b, f)
f != none(Ds) |- len(tail(f)) < len(f)
len(b) >= n; n >= 1 |- b != none(Ds)
cat(b, f) != none(Ds); b == none(Ds) |- f != none(Ds)
len(f) <= m; len(b) <= n; len(cat(b, f)) < m + n; len(f) >= m |- len(b) < n
len(q) == 1 |- q == list(head(q))
len(q) <= 0 |- cat(q, f) == f
cat(q, list(d)) == cat(f, list(e)) |- q == f && d == e
cat(q, list(d)) == list(e) |- d == e
cat(q, f) == cat(q, b) |- f == b
|- q != cons(d, q)
q != none(Ds); f != none(Ds); head(q) == head(f); tail(q) == tail(f) |- q == f
in(l, Nats); l != none(Ints) |- in(head(l), Nat) && in(tail(l), Nats)
in(l, Nats); in(n, Nat) |- in(cat(l, list(n)), Nats)
in(l, Nats); 0 <= i; i < len(l) |- at(l, i) >= 0
in(l, Nats); 0 <= i; i < len(l); n >= 0 |- in(put(l, i, n), Nats)
in(ll, Lists); len(ll) > 0; head(ll) != none(Ints) |- head(head(ll)) >= 0
q != none(Ds) |- at(q, 0) == head(q)
|- at(cat(q, list(d)), len(q)) == d
0 <= i; i < len(q) |- at(cat(q, f), i) == at(q, i)
0 <= i; i + 1 < len(q) |- at(tail(q), i) == at(q, i + 1)
i <= j; j <= i |- at(q, i) == at(q, j)
0 <= i; i < len(q) |- at(put(q, i, d), i) == d && len(put(q, i, d)) == len(q)
0 <= i; i < len(q) |- put(q, i, at(q, i)) == q
n >= 0 |- len(span(1, n)) == n
n >= 1 |- head(span(1, n)) == 1
all(i, span(1, n), at(m1, i) > 0); 1 <= k; k <= n |- at(m1, k) > 0
all(i, l, i > 1) |- all(j, l, j > 0)
member(n, l); n > 0 |- some(i, l, i > 0)
data(d, true) == data(e, a) |- d == e && a
|- is(x, data) || is(x, garbled)
!is(x, garbled) |- x == data(payload(x), last(x))
is(x, data); is(y, data); payload(x) == payload(y); last(x) == last(y) |- x == y
|- t != node(t, k, s)
is(t, node) |- len(left(t)) < len(t)
in(t, Tree); is(t, node) |- key(t) >= 0 && in(left(t), Tree)
part(p1, 0) == part(p2, 0); part(p1, 1) == part(p2, 1) |- p1 == p2
p1 == p2 |- head(cat(tail(list(p1)), list(p1))) == p2
|- at(put(m1, i, n), i) == n
i != j; member(j, m1) |- at(put(m1, i, n), j) == at(m1, j)
in(m1, Map); member(i, m1) |- at(m1, i) >= 0
in(m1, Map); i >= 0; n >= 0 |- in(put(m1, i, n), Map)
|- put(put(m1, i, n), i, m) == put(m1, i, m)
|- member(i, union(s1, collect(list(i), Set)))
|- union(s1, s2) == union(s2, s1)
subset(s1, s2); member(i, s1) |- member(i, s2)
union(s1, s2) == collect(none(Ints), Set) |- !member(i, s1)
member(i, s1) |- len(s1) > 0
member(i, s1) |- len(minus(s1, collect(list(i), Set))) == len(s1) - 1
!member(i, s1) |- len(union(s1, collect(list(i), Set))) == len(s1) + 1
|- at(union(b1, collect(list(i), Bag)), i) == at(b1, i) + 1
|- minus(union(b1, b2), b2) == b1
in(m, Nat) |- gcd(m, 0) == m
in(m, Nat); n > 0 |- gcd(m, n) == gcd(n, m % n)
m > 0; n >= 0 |- gcd(m, n) > 0
i <= j; j <= i |- loop(i) == loop(j)
|- rev(list(d, e, g)) == list(g, e, d)
|- len(rev(q)) == len(q)
|- onto(q, b) == cat(rev(q), b)
|- rev(cat(q, f)) == cat(rev(f), rev(q))
in(l, Nats); in(r, Nats) |- total(cat(l, r)) == total(l) + total(r)
in(n, Nat) |- 2 * triangle(n) == n * (n + 1)
in(t, Tree); in(k, Nat) |- len(keys(insert(t, k))) == len(keys(t)) + 1
in(t, Tree); in(k, Nat) |- member(k, keys(insert(t, k)))
in(n, Nat) |- even(n + 2) == even(n)
in(n, Nat) |- even(n) == (n % 2 == 0)
in(n, Nat) |- ping(n) > 0
in(m, Nat); in(n, Nat) |- ack(m, n) > n
i <= n + 1 |- len(upto(i, n)) == n - i + 1
|- final(cat(q, list(d))) == d
in(l, Nats); 0 <= i; i < len(l) |- nth(l, i) == at(l, i)
in(n, Nat) |- double(n) % 2 == 0
`

func TestEntailments(t *testing.T) {
	b := newBench(t, functions...)
	for _, line := range lines(entailed) {
		assert.True(t, b.refutes(t, b.sequent(line)), line)
	}
}

const notEntailed = `
|- false
|- d == e
|- d != e
|- d == e || e == g || d == g
|- n >= 0
|- u == red || u == green
in(n, Nat) |- in(n - 1, Nat)
|- 2 * (n / 2) == n
|- i % n < n
|- i / 0 == j / 0
|- pow(2, n) > 0
|- len(tail(q)) < len(q)
|- len(tail(q)) <= len(q)
|- q == cons(head(q), tail(q))
|- head(cat(b, f)) == head(b)
|- cat(b, f) == cat(f, b)
in(l, Nats) |- head(l) >= 0
|- at(put(q, i, d), i) == d
i != j |- at(put(m1, i, n), j) == at(m1, j)
|- x == data(payload(x), last(x))
is(t, node) |- key(t) >= 0
in(t, Tree) |- key(t) >= 0
|- gcd(m, 0) == m
|- gcd(m, n) >= 0
in(n, Nat) |- pred(n) >= 0
in(n, Nat) |- sink(n) >= 0
in(n, Nat) |- loop(n) >= 0
in(n, Nat) |- loop(n) == loop(n) + 1
in(n, Nat); wrapped(n) > 0 |- false
|- rev(q) == q
in(n, Nat) |- triangle(n) < 500
n + 9223372036854775807 + 9223372036854775807 + 2 == m |- n == m
`

func TestWhatDoesNotFollow(t *testing.T) {
	b := newBench(t, functions...)
	for _, line := range lines(notEntailed) {
		assert.False(t, b.refutes(t, b.sequent(line)), line)
	}
}

func TestARefutationHasOnlyTheConditionsThatItNeeds(t *testing.T) {
	b := newBench(t)
	p, ok := b.Refute(b.Exprs("n == m + 1; d == e; n > 3; k < n; n < 2; m >= 0"))
	require.True(t, ok)
	assert.ElementsMatch(t, b.Exprs("n > 3; n < 2"), b.Kernel.Conditions(p))
}

func TestDischarge(t *testing.T) {
	b := newBench(t)
	s := b.Calc.Store
	p := calc.Must(b.Kernel.Replace(s.Guard(b.Expr("v > k")), b.Exprs("v"), b.Exprs("n"), b.Exprs("m")))
	q, ok := b.Discharge(p, b.Exprs("n <= m; a; m <= n"))
	require.True(t, ok)
	assert.Equal(t, [2]term.ID{p.Left(), p.Right()}, [2]term.ID{q.Left(), q.Right()})
	assert.ElementsMatch(t, b.Exprs("n <= m; m <= n"), b.Kernel.Conditions(q))
	_, ok = b.Discharge(p, b.Exprs("n <= m"))
	assert.False(t, ok)
}

func TestConstants(t *testing.T) {
	b := newBench(t, "N Nat = N != 0", "M Nat = M + 2 < N")
	assert.False(t, b.refutes(t, nil))
	assert.True(t, b.refutes(t, b.sequent("|- N >= 3")))
	assert.True(t, b.refutes(t, b.sequent("in(i, Id); i != N |- in(i + 1, Id)")))
	assert.True(t, b.refutes(t, b.sequent("|- in(3, Id)")))
	assert.False(t, b.refutes(t, b.sequent("|- in(4, Id)")))
	assert.True(t, newBench(t, "N Nat = N < 3", "M Nat = M + 2 < N").refutes(t, nil))
}

func TestLemmas(t *testing.T) {
	b := newBench(t, functions...)
	for _, c := range []struct{ lemma, use string }{
		{"|- len(rev(q)) == len(q)", "|- len(rev(rev(cat(b, f)))) == len(f) + len(b)"},
		{"|- rev(cat(q, f)) == cat(rev(f), rev(q))", "|- rev(rev(q)) == q"},
	} {
		assert.False(t, b.refutes(t, b.sequent(c.use)), c.use)
		p, ok := b.Refute(b.sequent(c.lemma))
		require.True(t, ok, c.lemma)
		b.Learn(p)
		assert.True(t, b.refutes(t, b.sequent(c.use)), c.use)
	}
	b.Learn(b.Same(term.EpsID))
	assert.False(t, b.refutes(t, b.sequent("|- rev(q) == q")))
}

func TestDefined(t *testing.T) {
	b := newBench(t, functions...)
	for text, want := range map[string]string{
		"n + len(q)":                     "true",
		"i / j":                          "j != 0",
		"pow(i, j)":                      "j >= 0",
		"q != none(Ds) && head(q) == d":  "true",
		"q == none(Ds) || head(q) == d":  "true",
		"head(q) == d && q != none(Ds)":  "q != none(Ds)",
		"If(a, head(q), d)":              "!a || q != none(Ds)",
		"at(q, i)":                       "0 <= i && i < len(q)",
		"at(m1, i) + at(b1, j)":          "member(i, m1)",
		"put(m1, i, j)":                  "true",
		"payload(x)":                     "x != garbled",
		"node(leaf, k, leaf)":            "k >= 0",
		"all(i, span(1, n), k / i == 0)": "true",
		"gcd(m, n)":                      "m >= 0 && n >= 0",
		"keys(insert(t, k))":             "in(t, Tree) && k >= 0",
		"ack(m, 1) + ping(m) + halve(m)": "m >= 0",
		"even(n)":                        "n >= 0",
		"upto(i, n)":                     "true",
		"pred(n)":                        "n >= 1",
		"second(q)":                      "len(q) >= 2",
		"final(q)":                       "q != none(Ds)",
		"nth(l, i)":                      "in(l, Nats) && 0 <= i && i < len(l)",
		"sink(0)":                        "true",
		"sink(n)":                        "false",
		"loop(n)":                        "false",
		"n > 0 && wrapped(n) == 0":       "n <= 0",
	} {
		got := b.Defined(b.Expr(text))
		assert.True(t, b.Entails(nil, b.Calc.Store.Equal(got, b.Expr(want))), "%s: %s", text, b.Text(got))
	}
}

func TestDoubt(t *testing.T) {
	b := newBench(t, functions...)
	assert.Empty(t, b.Doubt(b.Expr("gcd(m, n) + pred(n)")))
	assert.Contains(t, b.Doubt(b.Expr("1 + wrapped(n)")), "the function loop is not shown to terminate")
	assert.Contains(t, b.Doubt(b.Expr("sink(n)")), "the function sink is not shown to give a result within its sort")
}

func TestSimplify(t *testing.T) {
	b := newBench(t, functions...)
	for _, line := range lines(`
|- n + 1 - 1 => n
|- 2 * (n + 1) => (2 * n) + 2
|- 2 + n * 2 => (2 * n) + 2
|- 1 - (1 - i) => i
|- 0 - i + 1 => 1 - i
|- cat(none(Ds), q) => q
|- tail(cat(list(d), q)) => q
|- cat(b, cat(f, list(d))) => cat(cat(b, f), list(d))
|- cat(cat(list(d), list(e)), q) => cat(list(d, e), q)
|- len(cat(q, list(d))) => len(q) + 1
|- data(d, true) == data(e, a) => (d == e) && a
|- !is(x, data) => !(is(x, data))
|- !(n < m) => m <= n
|- 2 * n > 1 => n > 0
|- n + 1 <= m => m > n
|- p1 => p1
|- tuple(n + 0, a && true) => tuple(n, a)
|- (n % 4 + 5) % 4 => (n + 1) % 4
|- (2 * n + 3) / 2 => n + 1
|- rev(list(d, e)) => list(e, d)
|- rev(q) => rev(q)
|- in(cat(l, none(Ints)), Nats) => in(l, Nats)
|- q != none(Ds) && head(q) == d => (q != []) && (d == head(q))
|- n >= 0 && n > 2 => n >= 3
|- state + 0 => state + 0
n > 0 |- n >= 0 => true
n > 0 |- n == 0 => false
n > 0 |- a && n != 0 && c => a && c
n > 0 |- If(n == 0, d, e) => e
n > 0 |- max(n, 0) + abs(n) => 2 * n
n > 0 |- double(n) => 2 * n
n >= 0; n < 1 |- n + m => m
n == m + 1 |- n - 1 => m
0 <= i; i < n |- i % n => i
len(b) < 1 |- cat(b, f) => f
b != none(Ds) |- head(cat(b, f)) => head(b)
b != none(Ds) |- tail(cat(b, f)) => cat(tail(b), f)
f != none(Ds) |- cat(cat(b, list(head(f))), tail(f)) => cat(b, f)
f != none(Ds) |- len(tail(f)) + 1 => len(f)
x != garbled |- data(payload(x), last(x)) => x
x == data(d, true) |- payload(x) => d
i != j; member(j, m1) |- at(put(m1, i, n), j) => at(m1, j)
`) {
		question, want, _ := strings.Cut(line, " => ")
		given, x, _ := strings.Cut(question, "|-")
		assert.Equal(t, want, b.Text(b.Simplify(b.Exprs(given), b.Expr(x))), line)
	}
}

func TestSolve(t *testing.T) {
	b := newBench(t)
	for _, line := range lines(`
v: v == n + 1 => n + 1
v: v + 2 == 7 => 5
v: 2 * v == 2 * n + 2 => n + 1
v: 2 * v == n => n / 2
v: v <= n; n <= v => n
v: in(v, Nat); v < 3 => 0; 1; 2
v: in(v, Nat); v < 10; v % 5 == 0 => 0; 5
v: n <= v; v < n + 2 => n; n + 1
v: member(v, collect(list(7, 1000), Set)) => 7; 1000
v: v == n || v == m => n; m
v: v < 0; v > 0 => none
v: in(v, Nat) => unsolved
v: in(v, Nat); v < 5 => unsolved
v: v < n => unsolved
d: data(d, true) == x => payload(x)
d: list(d) == q => head(q)
d: e == d; e == g => e
d: d != e => unsolved
q: cat(list(d), q) == f => tail(f)
x: is(x, data); payload(x) == d; last(x) => data(d, true)
p1: part(p1, 0) == n; !part(p1, 1) => tuple(n, false)
a: => false; true
a: a == c => c
u: in(u, Color); u != green => red; blue
o1: o1 != off => on
`) {
		question, want, _ := strings.Cut(line, " => ")
		v, given, _ := strings.Cut(question, ":")
		values, ok := b.Solve(b.Exprs(given), b.Expr(v), 4)
		got := b.Texts(values)
		if !ok {
			got = "unsolved"
		} else if len(values) == 0 {
			got = "none"
		}
		assert.Equal(t, want, got, line)
	}
}

func TestRandomConditionsAreRefutedOnlyIfNothingMeetsThem(t *testing.T) {
	b, random, refuted := newBench(t), rand.New(rand.NewPCG(1, 1)), 0
	for range 1500 {
		var conditions []term.Expr
		for range 2 + random.IntN(5) {
			conditions = append(conditions, b.Expr(datalab.Draw(random, "Bool", 1+random.IntN(3))))
		}
		if b.refutes(t, conditions) {
			refuted++
			p, _ := b.Refute(conditions)
			require.False(t, b.Satisfied(b.Kernel.Conditions(p), 40), b.Texts(conditions))
		}
	}
	assert.Greater(t, refuted, 300)
}

func TestRandomExpressionsKeepTheirValueWhenSimplified(t *testing.T) {
	b, random, compared := newBench(t), rand.New(rand.NewPCG(2, 2)), 0
	for i := range 900 {
		given, x := b.Expr(datalab.Draw(random, "Bool", 1)), b.Expr(datalab.Draw(random, datalab.Sorts[i%len(datalab.Sorts)], 3))
		if y := b.Simplify([]term.Expr{given}, x); y != x {
			compared++
			differ := []term.Expr{given, b.Calc.Store.Not(b.Calc.Store.Equal(x, y))}
			require.True(t, b.refutes(t, differ), b.Texts(differ))
			require.False(t, b.Satisfied(differ, 10), b.Texts(differ))
		}
	}
	assert.Greater(t, compared, 400)
}

// Three values that are only compared can be taken to be small integers, and tried.
func TestEqualityIsDecided(t *testing.T) {
	b, random := newBench(t), rand.New(rand.NewPCG(3, 3))
	numbers := strings.NewReplacer("d", "i", "e", "j", "g", "k")
	for range 300 {
		var clauses []string
		for range 3 + random.IntN(6) {
			literal := func() string {
				return string("deg"[random.IntN(3)]) + []string{" == ", " != "}[random.IntN(2)] + string("deg"[random.IntN(3)])
			}
			clauses = append(clauses, literal()+[]string{" || ", " || a && ", " || !a && "}[random.IntN(3)]+literal())
		}
		text := strings.Join(clauses, "; ")
		assert.Equal(t, !b.Satisfied(b.Exprs(numbers.Replace(text)), 200), b.refutes(t, b.Exprs(text)), text)
	}
}

func TestWhatIsDefinedDoesNotFail(t *testing.T) {
	b, random, defined := newBench(t), rand.New(rand.NewPCG(4, 4)), 0
	s := b.Calc.Store
	for i := range 5000 {
		x := b.Expr(datalab.Draw(random, datalab.Sorts[i%len(datalab.Sorts)], 3))
		world, values := datalab.World{Lab: b.Lab, Seed: uint64(i)}, map[term.Expr]term.Expr{}
		for _, p := range s.FreeIn(x) {
			values[p], _ = world.Value(p)
		}
		if holds, ok := world.Value(b.Defined(x)); ok && holds == term.True {
			defined++
			_, err := s.Eval(s.SubstituteIn(x, values), nil)
			require.NoError(t, err, b.Text(x))
		}
	}
	assert.InDelta(t, 4000, defined, 900)
}

func TestSolveListsALongRange(t *testing.T) {
	b := newBench(t)
	values, ok := b.Solve(b.Exprs("in(v, Nat); v < 200; v != 7"), b.Expr("v"), 200)
	require.True(t, ok)
	assert.Len(t, values, 199)
}

func TestArgumentsThatAreNoConditionsAreLeftAlone(t *testing.T) {
	b := newBench(t, functions...)
	s := b.Calc.Store
	deep, wide, c := b.Expr("a"), b.Expr("a"), b.Expr("c")
	for i := range 100_000 {
		if deep = s.Expr(term.Node(term.ExprAnd, c, deep)); i < 40 {
			wide = s.Expr(term.Node(term.ExprEqual, wide, s.Expr(term.Node(term.ExprLess, b.Expr("n"), s.Int(int64(i))))))
		}
	}
	for _, x := range []term.Expr{deep, wide, b.Expr("state < 0"), b.Expr("n"), s.Expr(term.Node(term.ExprHead, term.True))} {
		conditions := []term.Expr{x, b.Expr("n > 0")}
		assert.False(t, b.refutes(t, conditions))
		assert.False(t, b.Entails(nil, x))
		assert.Equal(t, s.TypeOf(x), s.TypeOf(b.Simplify(conditions[1:], x)))
		assert.Equal(t, b.Expr("n"), b.Simplify(conditions, b.Expr("n + 0")))
		assert.Empty(t, b.Doubt(x))
		_, solved := b.Solve(conditions, b.Expr("n"), 3)
		assert.False(t, solved)
	}
}

func TestAnInterruptedReasonerCanGoOn(t *testing.T) {
	for allowance := uint64(1); allowance < 30_000; allowance += 2_000 {
		b := newBench(t, functions...)
		conditions := b.sequent("in(m, Nat); in(n, Nat) |- ack(m, n) > gcd(n, 0)")
		require.False(t, b.Meter.Within(allowance, func() { b.Refute(conditions) }))
		require.True(t, b.refutes(t, conditions))
	}
}

func BenchmarkEntailments(b *testing.B) {
	for b.Loop() {
		on := newBench(b, functions...)
		for _, line := range lines(entailed) {
			on.Refute(on.sequent(line))
		}
	}
}
