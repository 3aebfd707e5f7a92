package grammar

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const dataDeclarations = `
sort D = {d1, d2};
sort Id = 1..3;
sort Frame = struct data(payload: D, last: Bool) | ack(last: Bool) | pair(Nat, Nat) | garbled;
sort Tree = struct leaf | node(left: Tree, key: Nat, right: Tree);
const Primes = [2, 3, 5];
const Top = fib(10);
fun fib(n: Nat): Nat = if(n < 2, n, fib(n - 1) + fib(n - 2));
fun even(n: Nat): Bool = n == 0 or odd(n - 1);
fun odd(n: Nat): Bool = n != 0 and even(n - 1);
fun depth(t: Tree): Nat = if(t is leaf, 0, 1 + max(depth(left(t)), depth(right(t))));
fun climb(n: Nat): Nat = climb(n + 1);
var leader: Map(Id, Bool) = {i -> false for i: Id};
var grid: List(List(Nat)) = [[0, 0], [0, 0]];
var x: Int = 0;
act a, b, n(Nat), m(Nat), v(Id, D), w(Id, D), f(Frame), elect(Id), mark(Nat, Nat), post(List(D)), fetch(List(D));
effect elect(i): leader[i] := true, leader[1] := not leader[i];
effect mark(i, j): grid[i][j] := len([k for k: 0..i]), x := x - 1;
mailbox post <= fetch ordered bound 2;
proc Q(q: List(D), k: Nat) = {q != []} . post(tail(q)) . Q(tail(q), k - 1);
`

// valueOf prints the value of an expression, which it finds as the initial value of a variable.
func valueOf(t *testing.T, sort, text string) string {
	t.Helper()
	m := mustLoad(t, fmt.Sprintf("%s var result: %s = %s;", dataDeclarations, sort, text), Options{}).NewModel(nil)
	values := m.Store().InitialValues()
	return m.Printer().Expr(values[len(values)-1])
}

func TestValues(t *testing.T) {
	for _, c := range [][3]string{
		{"Int", "-2 ^ 2 + 2 * 3 ^ 2 + (-2) ^ 3", "6"},
		{"Int", "min(3, -4) + max(3, -4) * abs(-10)", "26"},
		{"Nat", "Top + fib(80) mod 10", "60"},
		{"Nat", "depth(node(leaf, 1, node(leaf, 2, leaf))) + len(node(leaf, 1, leaf))", "5"},
		{"Bool", "even(10) and not odd(10)", "true"},
		{"List(Int)", "[] ++ tail(Primes) ++ [head(Primes), len(Primes), Primes[2]]", "[3, 5, 2, 3, 5]"},
		{"List(Int)", "cons(0, [1..3][1 := 7])", "[0, 1, 7, 3]"},
		{"List((Id, D))", "[(i, d) for i: Id, d: D where i != 2 and d == d2]", "[(1, d2), (3, d2)]"},
		{"List(Int)", "[y for l in [[1], [], [2, 3]], y in l]", "[1, 2, 3]"},
		{"List(Int)", "[j, -j for i: 1..2, j: i..2]", "[1, -1, 2, -2, 2, -2]"},
		{"Set(Int)", "{3, 1, 3} + {2} - {1..1}", "{2, 3}"},
		{"Set(Int)", "{p mod 3 for p in Primes} * setof(Primes)", "{2}"},
		{"Bag(D)", "bagof([d2, d1, d2]) - bagof([d2]) + {}", "bagof([d1, d2])"},
		{"Nat", "bagof([d2, d1, d2])[d2]", "2"},
		{"Map(Id, D)", "({1 -> d1, 2 -> d1} + {2 -> d2})[3 := d1] - {1}", "{2 -> d2, 3 -> d1}"},
		{"Map(Id, List(D))", "{}[1 := []]", "{1 -> []}"},
		{"List(Id)", "elements(mapof([(2, d1), (1, d2)]))", "[1, 2]"},
		{"Bool", "3 in Primes and not 4 in {} and 1 in {1 -> d1} and {1} <= {1, 2} and not {1} >= {1, 2}", "true"},
		{"Bool", "[] != Primes and ([], 1) == (tail([d1]), 1) and len(([]: List(D))) == 0", "true"},
		{"Bool", "false or forall p in Primes . p == 2 or exists k: 0..p . 2 * k + 1 == p", "true"},
		{"Bool", "not exists g: (D, Bool) . g[0] == d1 and g[1] and false", "true"},
		{"(Bool, Bool, Nat)", "(last(ack(true)), last(data(d1, false)), field(pair(4, 5), pair, 1))", "(true, false, 5)"},
		{"Bool", "garbled is garbled and not ack(true) is data and within([1], List(Id)) and not within(4, Id)", "true"},
	} {
		assert.Equal(t, c[2], valueOf(t, c[0], c[1]), c[1])
	}
}

func TestNoNewWordIsReserved(t *testing.T) {
	spec := mustLoad(t, `
		sort Nat = 0..1; sort Int = {is, in, where}; sort List = Nat; sort struct = Bool; sort S = struct;
		const fun = 1; const len = 0; const exists = 1; const bound = 1;
		act by, for, ordered, rename(Nat), allow(Int, Nat), measure, together, is;
		mailbox for <= ordered;
		proc fun(len: List, in: Int) = {len == exists} . allow(in, len) + rename(fun);
		derive where: by == [A3] by + by = [auto] is;
		prove by: forall where, in . where + run(for . ordered) = fun(len, is) . measure . together . in;`, Options{})
	assert.Equal(t, []string{"derive where: by = is", "prove by: where + run(for . ordered) = fun(0, is) . measure . together . in"}, statements(spec))
	assert.Equal(t, int64(1), spec.Signature().Procs[0].Params[0].High)
}

func TestBuiltinsAreReachedAfterAnAtSign(t *testing.T) {
	const text = `sort Nat = 0..1; sort Int = Bool; sort Box = struct box(head: Nat); fun len(l: List(Nat)): @Nat = 7;
		act a(@Int), allow(Set(Nat), Nat);`
	const written = "sum l: List(@Nat) . sum i: @Int . {0 <= i and i <= @len(l)} . a(len(l) + @head(l) + head(box(i))) . allow(({i}), 1)"
	m, root := termOf(t, text, "sum l: List(@Nat), i: 0..@len(l) . a(len(l) + head(l) + head(box(i))) . allow(({i}), 1)")
	assert.Equal(t, written, m.Printer().Term(root))
	assert.True(t, sameTermIn(t, text, written, "sum l: List(@Nat), i: 0..@len(l) . a(len(l) + head(l) + head(box(i))) . allow(({i}), 1)"))
}

func TestEffectsOnEntries(t *testing.T) {
	m, root := termOf(t, dataDeclarations, "run(elect(2) . mark(1, 0) . mark(2, 0))")
	s, p := m.Store(), m.Printer()
	values, _ := s.StateParts(s.Left(root))
	var events []term.Event
	s.Leaves(root, func(leaf term.ID) term.ID { events = append(events, s.Events(leaf)[0]); return term.Nil })
	after := m.Effect(events[1], m.Effect(events[0], values))
	assert.Equal(t, "[leader := {1 -> true, 2 -> true, 3 -> false}, grid := [[0, 0], [2, 0]], x := -1]", p.Term(s.State(after, nil)))
	assert.ErrorContains(t, limit.Try(func() { m.Effect(events[2], values) }), "m.aptc:18:25: cannot compute [[0, 0], [0, 0]][2]: the list has no such position")

	action, _ := s.EventParts(events[1])
	k := s.Parameter("k", term.IntType)
	assert.Equal(t, []string{"leader", "grid[k := grid[k][0 := len([k for k: 0..k])]]", "x - 1"},
		lists.Map(m.Assignments(action, []term.Expr{k, s.Int(0)}), p.Expr))
}

func TestFunctionThatRunsAwayIsALimit(t *testing.T) {
	m, root := termOf(t, dataDeclarations+"proc P(k: Nat) = n(climb(k));", "a . P(0)")
	err := limit.Try(func() { m.Body(m.Store().Right(root)) })
	assert.True(t, limit.IsReached(err))
	assert.ErrorContains(t, err, "cannot compute climb(0): the function climb runs away")
}

func TestStuckLeavesAreBlamedWhereTheyAreWritten(t *testing.T) {
	for body, want := range map[string]string{
		"v(1, d1) . n(k - 1)":          "-e:1:27: the value -1 is outside the sort Nat, which n takes",
		"a . Q([], 1 div k)":           "-e:1:24: cannot compute 1 div 0: division by zero",
		"a . n(fib(k - 2))":            "-e:1:20: the value -2 is outside the sort Nat, which fib takes",
		"a . f(ack(last(pair(k, k))))": "-e:1:20: cannot compute field(pair(0, 0), ack, 0): the value has no such field",
	} {
		m, root := termOf(t, dataDeclarations, "sum k: Nat . "+body)
		s := m.Store()
		leaf := s.Right(s.Instantiate(s.Right(root), map[term.Expr]term.Expr{s.Bound(s.Left(root)): s.Int(0)}))
		assert.ErrorContains(t, m.BlameStuck(leaf), want)
	}
}

func TestInstanceOfAGuardIsBlamedWhereThatIsWritten(t *testing.T) {
	m, root := termOf(t, dataDeclarations, "sum k: Nat . {Primes[k] > 0}")
	s := m.Store()
	guard := s.Instantiate(s.Right(root), map[term.Expr]term.Expr{s.Bound(s.Left(root)): s.Int(3)})
	_, err := s.Eval(s.GuardExpr(guard), nil)
	assert.ErrorContains(t, m.Blame(guard, err), "-e:1:14: cannot compute [2, 3, 5][3]: the list has no such position")
}

func TestSetsOfEvents(t *testing.T) {
	for text, want := range map[string]string{
		"{v} - {v(1, _), v(_, d2)}":                    "{v(2, d1), v(3, d1)}",
		"{a, b, v} - ({a, v} - {v(2, d2)}) + {n(1)}":   "{b, n(1), v(2, d2)}",
		"{v(i, d1), n(2 * i) for i: Id where i > 1}":   "{n(4), n(6), v(2, d1), v(3, d1)}",
		"{v(i + 1, d1) for i: Id}":                     "{v(2, d1), v(3, d1)}",
		"{n(p) for p in Primes} - {n(k) for k: 3..9}":  "{n(2)}",
		"{v(_, _)} + {n(k) for k: Nat}":                "{n, v}",
		"{a where Top > 0} + {b where Top < 0}":        "{a}",
		"{_} - {v, w, f, elect, mark, post, fetch, m}": "{a, b, n}",
		"{n} - {n(0)}":                                   "{n(v1) for v1: Nat where not v1 == 0}",
		"{mark(_, 2), a}":                                "{a} + {mark(_, 2)}",
		"{n(k) for k: Nat where even(k)} - {m}":          "{n(v1) for v1: Nat where even(v1)}",
		"{n(1), n(2)} - {n(k) for k: Nat where even(k)}": "{n(1)}",
		"{mark(2 * k, _) for k: 1..2}":                   "{mark(v1, v2) for v1: Nat, v2: Nat where exists k in [1, 2] . v1 == 2 * k}",
	} {
		m, root := termOf(t, dataDeclarations, "hide("+text+", a)")
		assert.Equal(t, want, m.Printer().Term(m.Store().Left(root)), text)
	}
}

func TestRenameAndAllow(t *testing.T) {
	m, root := termOf(t, dataDeclarations, "allow({b || a || a, n}, rename({n -> m, m -> n, a -> a}, a))")
	assert.Equal(t, "allow({a || a || b, n}, rename({n -> m, m -> n}, a))", m.Printer().Term(root))

	spec, err := Load("", nil, Options{Equation: "rename({a -> b}, a([1], d1)) = allow({c}, c)"})
	require.NoError(t, err)
	assert.Equal(t, spec.Signature().Actions[0].Params, spec.Signature().Actions[1].Params)
	_, err = Load("", nil, Options{Equation: "rename({a -> b}, a(1)) = b(true)"})
	assert.ErrorContains(t, err, "they must take the same")
}

func TestOrderedMailKeepsItsOrder(t *testing.T) {
	const text = "@run([; post([d2]), post([]), post([d1])], a)"
	m, root := termOf(t, dataDeclarations, text)
	assert.Equal(t, text, m.Printer().Term(root))
	actions := m.Store().Signature().Actions
	post := actions[slices.IndexFunc(actions, func(a term.Action) bool { return a.Name == "post" })]
	assert.True(t, post.Ordered)
	assert.Equal(t, 2, post.Capacity)
}

func TestCommunicationAmongThree(t *testing.T) {
	m, root := termOf(t, "act a(0..1, Bool), b(0..1), c, d(0..1), a'b; comm c | a | b -> d;", "block({b(1), c}, eps)")
	sig := m.Store().Signature()
	require.NoError(t, sig.Flaw())
	var pairs []string
	for i, action := range sig.Actions {
		for _, p := range action.Partners {
			if i < p.With {
				pairs = append(pairs, fmt.Sprintf("%s|%s=%s", action.Name, sig.Actions[p.With].Name, sig.Actions[p.Result].Name))
			}
		}
	}
	assert.ElementsMatch(t, []string{"a|b=a'b'", "a|c=a'c", "b|c=b'c", "a|b'c=d", "b|a'c=d", "c|a'b'=d"}, pairs)
	assert.Equal(t, "{a'b'(1, false), a'b'(1, true), a'c, b(1), b'c, c}", m.Printer().Term(m.Store().Left(root)))
}
