package algebra

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file normalises integers. What would overflow is left as it is written.

const (
	maxNumber  = 1 << 61 // numbers stay within it, so they can be negated and have one added
	maxProduct = 64      // terms, when a product is multiplied out
)

// Term is a multiple of an integer expression that is no sum.
type Term struct {
	Atom  term.Expr
	Times int64
}

// Sum is a constant and terms that are not zero, in the order of Store.Compare. Do not change Terms.
type Sum struct {
	Terms    []Term
	Constant int64
}

// MultiplyAdd gives x + m*y, and reports whether it is small enough for a Sum.
func MultiplyAdd(x, m, y int64) (int64, bool) {
	product, err := term.ExprMultiply.Apply(m, y)
	sum, overflow := term.ExprAdd.Apply(x, product)
	return sum, err == nil && overflow == nil && -maxNumber < sum && sum < maxNumber
}

// Add gives x + m*y, and reports whether its numbers are small enough.
func (a *Algebra) Add(x Sum, m int64, y Sum) (Sum, bool) {
	a.count(len(x.Terms) + len(y.Terms))
	constant, ok := MultiplyAdd(x.Constant, m, y.Constant)
	terms := slices.Clone(x.Terms)
	for _, t := range y.Terms {
		i, found := slices.BinarySearchFunc(terms, t.Atom, func(u Term, atom term.Expr) int { return a.s.Compare(u.Atom, atom) })
		if !found {
			terms = slices.Insert(terms, i, Term{Atom: t.Atom})
		}
		times, fits := MultiplyAdd(terms[i].Times, m, t.Times)
		terms[i].Times, ok = times, ok && fits
	}
	return Sum{slices.DeleteFunc(terms, func(t Term) bool { return t.Times == 0 }), constant}, ok
}

// Sum reads an integer expression as a Sum.
func (a *Algebra) Sum(x term.Expr) Sum {
	return remembered(a.sums, x, func() Sum {
		if a.Size(x) <= maxSize {
			if sum, ok := a.arithmetic(a.s.ExprNode(x)); ok {
				return sum
			}
		}
		return Sum{Terms: []Term{{x, 1}}}
	})
}

func (a *Algebra) arithmetic(n term.ExprNode) (Sum, bool) {
	switch x, y := n.Operands[0], n.Operands[1]; n.Op {
	case term.ExprInt:
		return a.Add(Sum{}, n.Number, Sum{Constant: 1})
	case term.ExprNegate:
		return a.Add(Sum{}, -1, a.Sum(x))
	case term.ExprAdd:
		return a.Add(a.Sum(x), 1, a.Sum(y))
	case term.ExprSubtract:
		return a.Add(a.Sum(x), -1, a.Sum(y))
	case term.ExprMultiply:
		return a.product(a.Sum(x), a.Sum(y))
	default:
		return Sum{}, false
	}
}

func (a *Algebra) product(x, y Sum) (Sum, bool) {
	total, ok := a.Add(Sum{}, x.Constant, y)
	ok = ok && len(x.Terms)*len(y.Terms) <= maxProduct
	for _, t := range x.Terms {
		if ok {
			total, ok = a.Add(total, y.Constant, Sum{Terms: []Term{t}})
		}
		for i := 0; ok && i < len(y.Terms); i++ {
			total, ok = a.Add(total, t.Times, Sum{Terms: []Term{{a.monomial(t.Atom, y.Terms[i].Atom), y.Terms[i].Times}}})
		}
	}
	return total, ok
}

// monomial gives the product of two atoms, with its factors in order.
func (a *Algebra) monomial(x, y term.Expr) term.Expr {
	var factors []term.Expr
	for _, rest := range [2]term.Expr{x, y} {
		for n := a.s.ExprNode(rest); n.Op == term.ExprMultiply; n = a.s.ExprNode(rest) {
			factors, rest = append(factors, n.Operands[0]), n.Operands[1]
		}
		factors = append(factors, rest)
	}
	a.count(len(factors))
	slices.SortFunc(factors, a.s.Compare)
	product := factors[len(factors)-1]
	for _, factor := range slices.Backward(factors[:len(factors)-1]) {
		product = a.node(term.ExprMultiply, factor, product)
	}
	return product
}

// Spell gives the expression of a Sum.
func (a *Algebra) Spell(sum Sum) term.Expr {
	x := a.s.Int(sum.Constant)
	for i, t := range slices.Backward(sum.Terms) {
		if t.Times != 1 {
			t.Atom = a.node(term.ExprMultiply, a.s.Int(t.Times), t.Atom)
		}
		if sum.Constant != 0 || i < len(sum.Terms)-1 {
			t.Atom = a.node(term.ExprAdd, t.Atom, x)
		}
		x = t.Atom
	}
	return x
}

// Slack reads a comparison of integers in normal form as a Sum that is zero, or else at least zero.
func (a *Algebra) Slack(condition term.Expr) (slack Sum, isZero, ok bool) {
	n := a.s.ExprNode(condition)
	if denied := a.s.ExprNode(n.Operands[0]); n.Op == term.ExprNot && denied.Op == term.ExprLessEqual {
		slack, ok = a.Add(a.Sum(denied.Operands[0]), -1, a.Sum(denied.Operands[1]))
		return Sum{slack.Terms, slack.Constant - 1}, false, ok
	}
	if n.Op != term.ExprLessEqual && n.Op != term.ExprEqual || a.s.TypeOf(n.Operands[0]) != term.IntType {
		return Sum{}, false, false
	}
	slack, ok = a.Add(a.Sum(n.Operands[1]), -1, a.Sum(n.Operands[0]))
	return slack, n.Op == term.ExprEqual, ok
}

// comparison normalises x == y or x <= y to "k == terms" or "k <= terms", or its negation. The terms
// have no common divisor, and the first is positive.
func (a *Algebra) comparison(x term.Expr, op term.ExprOp) term.Expr {
	slack, isZero, ok := a.Slack(x)
	if !ok {
		return x
	}
	if len(slack.Terms) == 0 {
		return truth(slack.Constant == 0 || slack.Constant > 0 && !isZero)
	}
	var divisor int64
	for _, t := range slack.Terms {
		for rest := max(t.Times, -t.Times); rest != 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	if isZero && slack.Constant%divisor != 0 {
		return term.False
	}
	constant, _ := term.ExprDiv.Apply(slack.Constant, divisor) // rounds down
	sign, terms := max(-1, min(1, slack.Terms[0].Times)), slices.Clone(slack.Terms)
	for i := range terms {
		terms[i].Times /= sign * divisor
	}
	if sign < 0 && !isZero { // 0 <= constant - terms
		return a.not(a.node(op, a.s.Int(constant+1), a.Spell(Sum{Terms: terms})))
	}
	return a.node(op, a.s.Int(-sign*constant), a.Spell(Sum{Terms: terms}))
}

func truth(holds bool) term.Expr {
	if holds {
		return term.True
	}
	return term.False
}
