// Package algebra says what is true of data. The kernel trusts it, so it computes and never searches.
//
// Every expression has a value of its type. Integers are mathematical. A constructor makes a value
// of any fields of the right types, and ExprWithin says whether they lie in their sorts. Any other
// operation that would fail has some value that depends only on its operands, and nothing here says which.
//
// Normal rewrites an expression to an equal one, Fact states what normal forms leave unsaid, and
// Contradicts checks that conditions cannot all hold. No result depends on the history of the Store.
// Arguments must be well typed, and must not read the data state.
package algebra

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxSize bounds the expressions that are looked into. It keeps every recursion shallow.
const maxSize = 20_000

// Algebra computes with the expressions of one Store, and remembers its results.
type Algebra struct {
	s      *term.Store
	count  func(items int)
	sizes  map[term.Expr]int
	normal map[term.Expr]term.Expr
	sums   map[term.Expr]Sum
	under  map[[2]term.Expr]term.Expr
}

// New returns an Algebra that reports its work to count, which may unwind.
func New(s *term.Store, count func(items int)) *Algebra {
	return &Algebra{s, count, map[term.Expr]int{}, map[term.Expr]term.Expr{}, map[term.Expr]Sum{}, map[[2]term.Expr]term.Expr{}}
}

func remembered[K comparable, V any](memo map[K]V, key K, compute func() V) V {
	value, known := memo[key]
	if !known {
		value = compute()
		memo[key] = value
	}
	return value
}

// Size gives the number of nodes of x as a tree, or more than any that is looked into.
func (a *Algebra) Size(x term.Expr) int {
	size, known := a.sizes[x]
	if !known {
		n := a.s.ExprNode(x)
		for _, operand := range n.Operands[:n.Op.Arity()] {
			size += a.Size(operand)
		}
		size = min(size, maxSize) + 1
		a.sizes[x] = size
	}
	return size
}

// Under gives the normal form of x, given that the condition holds: the condition itself is true
// wherever it is written, and the left side of an equality gives way to the right.
func (a *Algebra) Under(x, condition term.Expr) term.Expr {
	return remembered(a.under, [2]term.Expr{x, condition}, func() term.Expr {
		with := map[term.Expr]term.Expr{}
		switch n := a.s.ExprNode(condition); n.Op {
		case term.ExprEqual:
			with[n.Operands[0]] = n.Operands[1]
		case term.ExprNot:
			with[n.Operands[0]] = term.False
		default:
		}
		with[condition] = term.True
		return a.Normal(a.replace(x, with, a.s.FreeIn(condition)))
	})
}

// replace does not look beneath the binder of a parameter that is free in the replacements.
func (a *Algebra) replace(x term.Expr, with map[term.Expr]term.Expr, free []term.Expr) term.Expr {
	return remembered(with, x, func() term.Expr {
		a.count(1)
		n := a.s.ExprNode(x)
		if n.Op.Arity() == 0 || a.Size(x) > maxSize {
			return x
		}
		before := n
		for i, operand := range before.Operands[:n.Op.Arity()] {
			if !n.Op.Binds() || i == 1 || i == 2 && !slices.Contains(free, n.Operands[0]) {
				n.Operands[i] = a.replace(operand, with, free)
			}
		}
		if n == before {
			return x
		}
		return a.s.Expr(n)
	})
}

// Contradicts reports whether the conditions are shown not to hold together.
//
// Without multipliers, the first must become false when it is taken Under each of the others in
// turn. Otherwise each is a comparison of integers with a multiplier, and they add up to 0 <= -k.
func (a *Algebra) Contradicts(conditions []term.Expr, multipliers []int64) bool {
	if len(multipliers) > 0 {
		return len(multipliers) == len(conditions) && a.addsUpToFalse(conditions, multipliers)
	}
	if len(conditions) == 0 {
		return false
	}
	x := conditions[0]
	for _, condition := range conditions[1:] {
		x = a.Under(x, condition)
	}
	return a.Normal(x) == term.False
}

func (a *Algebra) addsUpToFalse(conditions []term.Expr, multipliers []int64) bool {
	var total Sum
	for i, condition := range conditions {
		slack, isZero, ok := a.Slack(a.Normal(condition))
		if !ok || multipliers[i] < 0 && !isZero {
			return false
		}
		if total, ok = a.Add(total, multipliers[i], slack); !ok {
			return false
		}
	}
	return len(total.Terms) == 0 && total.Constant < 0
}

func (a *Algebra) kind(x term.Expr) term.Kind { return a.s.SortOf(a.s.TypeOf(x)).Kind }
