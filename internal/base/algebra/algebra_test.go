package algebra_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/testing/datalab"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func newAlgebra(declarations ...string) (*datalab.Lab, *algebra.Algebra) {
	lab := datalab.New(declarations...)
	return lab, algebra.New(lab.Store(), func(int) {})
}

// draws gives the texts of random expressions of all sorts.
func draws(seed uint64, count int) (texts []string) {
	random := rand.New(rand.NewPCG(seed, seed))
	for i := range count {
		sorts := [][]string{datalab.Sorts, {"Int"}, {"Bool"}}[i%3]
		texts = append(texts, datalab.Draw(random, sorts[random.IntN(len(sorts))], 1+random.IntN(3)))
	}
	return texts
}

func differ(s *term.Store, x, y term.Expr) term.Expr {
	return s.Expr(term.Node(term.ExprUnequal, x, y))
}

func TestEqualExpressionsShareANormalForm(t *testing.T) {
	lab, a := newAlgebra("N Nat = true")
	for _, text := range []string{
		"n + 1 - 1; n", "2 * (n + 1); n + 2 + n", "(m + n) * (m - n); m * m - n * n", "2 * n > 1; !(n <= 0); 1 <= n", "2 * n == 1; false",
		"-3 * n >= 1; n < 0", "cat(cat(b, f), q); cat(b, cat(f, cat(none(Ds), q)))", "tail(cat(list(d), q)); q", "len(cat(q, list(d))); 1 + len(q)",
		"cat(q, list(d)) == cat(q, list(e)); e == d", "cat(b, f) == none(Ds); b == none(Ds) && f == none(Ds)", "data(d, a) == garbled; false",
		"data(d, true) == data(e, a); d == e && a", "is(x, garbled); garbled == x", "payload(data(d, a)); d", "p1; tuple(part(p1, 0), part(p1, 1))",
		"in(cons(n, l), Nats); n >= 0 && all(i, l, 0 <= i)", "in(node(s, k, leaf), Tree); in(s, Tree) && k >= 0", "in(i, Id); 1 <= i && i <= N",
		"in(q, Ds); true", "len(node(s, k, t)); len(s) + len(t) + 1", "at(put(m1, i, n), i); n", "member(i, union(s1, s2)); member(i, s1) || member(i, s2)",
	} {
		all := lab.Exprs(text)
		for _, x := range all[1:] {
			assert.Equal(t, lab.Text(a.Normal(all[0])), lab.Text(a.Normal(x)), text)
		}
	}
}

func TestANormalFormHasTheSameValue(t *testing.T) {
	lab, a := newAlgebra()
	for _, text := range draws(1, 6000) {
		x := lab.Expr(text)
		require.Equal(t, lab.Store().TypeOf(x), lab.Store().TypeOf(a.Normal(x)), text)
		require.False(t, lab.Satisfied([]term.Expr{differ(lab.Store(), x, a.Normal(x))}, 6), text)
	}
}

func TestEveryFactHolds(t *testing.T) {
	lab, a := newAlgebra()
	s, roots := lab.Store(), map[term.ExprOp]bool{}
	for _, text := range draws(2, 8000) {
		x := lab.Expr(text)
		for _, about := range []term.Expr{x, s.Tuple(x, lab.Expr("i + j"))} {
			if fact := a.Fact(about); fact != term.True {
				roots[s.ExprNode(about).Op] = true
				require.True(t, s.IsCondition(fact), text)
				require.False(t, lab.Satisfied([]term.Expr{s.Not(fact)}, 12), text)
			}
		}
	}
	assert.Len(t, roots, 18, "all that have a fact, but for constants")
}

func TestASubstitutionKeepsTheValueWhereItsConditionHolds(t *testing.T) {
	lab, a := newAlgebra()
	random, changed := rand.New(rand.NewPCG(3, 3)), 0
	conditions := lab.Exprs("i == j; j == k; i == 0; 1 == i; i + j == k; l == r; l == cons(i, r); a; !c; a == c; i != j; i < j; p1 == p2; r1 == bud")
	for _, text := range draws(3, 6000) {
		x, condition := lab.Expr(text), conditions[random.IntN(len(conditions))]
		if y := a.Under(x, condition); y != a.Normal(x) {
			changed++
			require.False(t, lab.Satisfied([]term.Expr{condition, differ(lab.Store(), x, y)}, 20), "%s under %s", text, lab.Text(condition))
		}
	}
	assert.Greater(t, changed, 400)
}

func TestNoResultDependsOnTheHistoryOfTheStore(t *testing.T) {
	lab, a := newAlgebra()
	other, b := newAlgebra()
	texts := draws(4, 3000)
	for _, text := range slices.Backward(texts) {
		b.Normal(b.Fact(other.Expr(text)))
	}
	for _, text := range texts {
		x, y := lab.Expr(text), other.Expr(text)
		require.Equal(t, lab.Text(a.Normal(x)), other.Text(b.Normal(y)))
		require.Equal(t, lab.Text(a.Fact(x)), other.Text(b.Fact(y)))
	}
}

func TestNumbersNeverWrapRound(t *testing.T) {
	lab, a := newAlgebra()
	for _, text := range []string{
		"4294967296 * (4294967296 * n) != 0", "n + 9223372036854775807 + 1 > n", "9223372036854775807 + 1 > 0", "n - 9223372036854775807 - 2 < n",
		"(2147483648 * n) * (4294967296 * n) > 0", "-(0 - 9223372036854775807 - 1) > 0", "pow(2, 64) != 0", "2305843009213693951 * n + 2305843009213693951 * n > 0",
	} {
		assert.False(t, a.Contradicts(lab.Exprs(text+"; n == 1"), nil), text)
		assert.False(t, a.Contradicts(lab.Exprs(text+"; n > 0"), []int64{1, 2}), text)
	}
	assert.False(t, a.Contradicts(lab.Exprs("n >= 1; n >= 1; n >= 1; n >= -1"), []int64{math.MaxInt64, math.MaxInt64, 1, 1}))
	assert.False(t, a.Contradicts(lab.Exprs("n == 1; n == 1"), []int64{math.MinInt64, math.MinInt64}))
}

func TestHugeExpressionsAreLeftAlone(t *testing.T) {
	lab, a := newAlgebra()
	s := lab.Store()
	deep, wide := lab.Expr("n"), lab.Expr("l")
	for range 390_000 {
		deep = s.Expr(term.Node(term.ExprNegate, deep))
	}
	for range 100 {
		wide = s.Expr(term.Node(term.ExprAppend, wide, wide))
	}
	for _, x := range []term.Expr{deep, s.Expr(term.Node(term.ExprLength, wide))} {
		assert.Equal(t, x, a.Normal(x))
		assert.False(t, a.Contradicts([]term.Expr{differ(s, x, lab.Expr("n")), s.Equal(lab.Expr("n"), x)}, []int64{1, 1}))
		assert.Equal(t, term.False, a.Throughout(x, nil, func(term.Expr) term.Expr { return term.True }))
	}
}

func TestFalls(t *testing.T) {
	lab, _ := newAlgebra()
	for _, c := range []struct {
		before, after string
		want          term.Expr
	}{
		{"1", "0", term.True}, {"0", "-7", term.True}, {"-1", "-2", term.False}, {"1", "1", term.False}, {"", "", term.False},
		{"1; 0", "0; 9", term.True}, {"1; 3", "1; 2", term.True}, {"1; 3", "2; 2", term.False}, {"-1; -1", "-2; -2", term.False},
		{"1; 0", "0", term.False},
	} {
		assert.Equal(t, c.want, algebra.Falls(lab.Store(), lab.Exprs(c.before), lab.Exprs(c.after)), c)
	}
}

// Random expressions seldom meet the values on which a rule for collections could go wrong.
func TestEachViewOfEachCollectionInManyWorlds(t *testing.T) {
	lab, a := newAlgebra()
	s := lab.Store()
	for views, collections := range map[string]string{
		"member(i, #); len(#); at(#, i); # == l; in(#, Nats)":                   "cons(j, l); cat(l, r); span(j, k); put(l, j, k); elements(b1); each(k, l, list(k, j))",
		"member(i, #); len(#); subset(#, s1); # == s1; in(#, Set)":              "union(s1, s2); minus(s1, s2); meet(s1, s2); collect(cons(j, l), Set)",
		"member(i, #); len(#); subset(#, b1); # == b1; in(#, Bag); at(#, i)":    "union(b1, b2); minus(b1, b2); minus(union(b1, b1), b1); meet(b1, b2); collect(cons(j, l), Bag)",
		"member(i, #); len(#); at(#, i); # == m1; in(#, Map); elements(#) == l": "union(m1, m2); minus(m1, s1); put(m1, j, k); collect(list(tuple(j, k), tuple(m, n)), Map)",
	} {
		for collection := range strings.SplitSeq(collections, ";") {
			for _, x := range lab.Exprs(strings.ReplaceAll(views, "#", collection)) {
				wrong := s.Or(differ(s, x, a.Normal(x)), s.Not(a.Fact(x)))
				assert.False(t, lab.Satisfied([]term.Expr{wrong}, 150), lab.Text(x))
			}
		}
	}
}
