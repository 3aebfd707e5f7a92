package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const maxSteps = 200 // in one simplification, of those that start again on their result

// question is an expression under some conditions.
type question struct {
	conditions string
	x          term.Expr
}

// Simplify gives a short and readable y for which Entails(conditions, x == y) holds. Expressions that
// are equal mostly get the same one. A condition becomes True or False where it is decided.
func (r *Reasoner) Simplify(conditions []term.Expr, x term.Expr) term.Expr {
	if r.s.Flaw(r.s.Datum(x)) != nil || r.s.IsValue(x) || r.a.Size(x) > maxFormula {
		return x
	}
	if r.s.TypeOf(x) == term.BoolType {
		if truth, decided := r.decide(conditions, x); decided {
			return truth
		}
	}
	return remembered(r.simplified, question{keyOf(conditions), x}, func() term.Expr {
		fuel := maxSteps
		y := simplifier{r, r.relevant(conditions, x), &fuel}.simplify(x)
		if r.Entails(conditions, r.s.Equal(x, y)) {
			return y
		}
		if y = r.readable(r.a.Normal(x)); r.Entails(conditions, r.s.Equal(x, y)) {
			return y
		}
		return x
	})
}

func (r *Reasoner) decide(conditions []term.Expr, x term.Expr) (truth term.Expr, decided bool) {
	if r.Entails(conditions, x) {
		return term.True, true
	}
	return term.False, r.Contradictory(with(conditions, x))
}

// settle gives what follows from the conditions by substitution alone.
func (r *Reasoner) settle(conditions []term.Expr) *search {
	return remembered(r.settled, keyOf(conditions), func() *search {
		s := r.newSearch()
		s.propagate(assume(conditions))
		return s
	})
}

// example gives what x is in one case that the conditions seem to allow.
func (r *Reasoner) example(conditions []term.Expr, x term.Expr) term.Expr {
	group := r.relevant(conditions, x)
	if len(group) == 0 && len(r.s.Signature().Constants) == 0 {
		return x
	}
	open := r.outcome(group).open
	if open == nil {
		return x
	}
	if x = open.reduced(x); r.s.TypeOf(x) == term.IntType && open.model != nil {
		return r.s.Int(open.number(x))
	}
	return x
}

// simplifier works from the leaves up, under the conditions that hold at its place in the expression.
type simplifier struct {
	*Reasoner
	known []term.Expr
	fuel  *int
}

func (z simplifier) given(x term.Expr) simplifier {
	z.known = with(z.known, x)
	return z
}

func (z simplifier) mayGoOn() bool {
	*z.fuel--
	return *z.fuel >= 0
}

func (z simplifier) holds(x term.Expr) bool { return z.Entails(z.known, x) }

func (z simplifier) simplify(x term.Expr) term.Expr {
	n := z.s.ExprNode(x)
	switch {
	case z.s.IsValue(x) || z.a.Size(x) > maxFormula:
		return x
	case z.s.TypeOf(x) == term.BoolType:
		return z.condition(x)
	case n.Op == term.ExprIf:
		test := z.condition(n.Operands[0])
		if test <= term.True {
			return z.simplify(n.Operands[2-test])
		}
		then, otherwise := z.given(test).simplify(n.Operands[1]), z.given(z.s.Not(test)).simplify(n.Operands[2])
		if then == otherwise {
			return then
		}
		return z.node(n.Op, test, then, otherwise)
	}
	x = z.a.Normal(z.operands(n))
	if y := z.step(x); y != x && z.mayGoOn() {
		return z.simplify(y)
	}
	return z.readable(z.named(x))
}

// operands simplifies those of n, but not beneath a binder.
func (z simplifier) operands(n term.ExprNode) term.Expr {
	for i := range n.Op.Arity() {
		if !n.Op.Binds() || i == 1 {
			n.Operands[i] = z.simplify(n.Operands[i])
		}
	}
	return z.s.Expr(n)
}

// named gives the value of a normal form if the conditions fix it, or else what their equalities make
// of it if that is smaller.
func (z simplifier) named(x term.Expr) term.Expr {
	if z.s.IsValue(x) || z.op(x) == term.ExprPair {
		return x
	}
	y := z.settle(z.known).reduced(x)
	if op := z.op(x); !z.s.IsValue(y) && (op.Arity() == 0 || op == term.ExprLength || op == term.ExprTail || op == term.ExprField) {
		if value := z.example(z.known, x); z.s.IsValue(value) && z.holds(z.s.Equal(x, value)) {
			return value
		}
	}
	if z.s.IsValue(y) || z.smaller(y, x) {
		return y
	}
	return x
}

// step takes the root of a normal form one step further, where the conditions allow it.
func (z simplifier) step(x term.Expr) term.Expr {
	n, zero := z.s.ExprNode(x), z.s.Int(0)
	l, r := n.Operands[0], n.Operands[1]
	atMost := func(a, b term.Expr) bool { return z.holds(z.node(term.ExprLessEqual, a, b)) }
	switch inner := z.s.ExprNode(l); {
	case n.Op == term.ExprMin && atMost(l, r), n.Op == term.ExprMax && atMost(r, l), n.Op == term.ExprAbs && atMost(zero, l):
		return l
	case n.Op == term.ExprMin && atMost(r, l), n.Op == term.ExprMax && atMost(l, r):
		return r
	case n.Op == term.ExprAbs && atMost(l, zero):
		return z.node(term.ExprNegate, l)
	case n.Op == term.ExprDiv, n.Op == term.ExprMod:
		return z.division(n)
	case n.Op == term.ExprHead && inner.Op == term.ExprAppend && z.isFilled(inner.Operands[0]):
		return z.node(n.Op, inner.Operands[0])
	case n.Op == term.ExprTail && inner.Op == term.ExprAppend && z.isFilled(inner.Operands[0]):
		return z.node(inner.Op, z.node(n.Op, inner.Operands[0]), inner.Operands[1])
	case n.Op == term.ExprAdd || n.Op == term.ExprLength:
		return z.lengths(x)
	case n.Op == term.ExprCons || n.Op == term.ExprAppend:
		return z.rejoined(x)
	case n.Op == term.ExprConstruct && inner.Op == term.ExprPair:
		for _, field := range z.s.Items(l) {
			if f := z.s.ExprNode(field); f.Op == term.ExprField && z.s.TypeOf(f.Operands[0]) == z.s.TypeOf(x) && z.holds(z.s.Equal(x, f.Operands[0])) {
				return f.Operands[0]
			}
		}
	case n.Op == term.ExprIndex:
		return z.indexed(x)
	case n.Op == term.ExprCall:
		return z.unfolded(x)
	}
	return x
}

func (z simplifier) isFilled(list term.Expr) bool { return z.holds(z.s.Not(z.isEmpty(list))) }

// lengths writes len(tail(l)) as len(l) - 1.
func (z simplifier) lengths(x term.Expr) term.Expr {
	for _, t := range z.a.Sum(x).Terms {
		n := z.s.ExprNode(t.Atom)
		if tail := z.s.ExprNode(n.Operands[0]); n.Op == term.ExprLength && tail.Op == term.ExprTail && z.isFilled(tail.Operands[0]) {
			return z.a.Under(x, z.node(term.ExprEqual, t.Atom, z.plus(z.node(n.Op, tail.Operands[0]), -1)))
		}
	}
	return x
}

// rejoined writes [head(l)] ++ tail(l) as l.
func (z simplifier) rejoined(list term.Expr) term.Expr {
	pieces := z.a.Pieces(list)
	for i := 1; i < len(pieces); i++ {
		tail := z.s.ExprNode(pieces[i])
		if tail.Op == term.ExprTail && z.op(pieces[i-1]) == term.ExprCons && z.holds(z.s.Equal(z.appended(pieces[i-1:i+1]), tail.Operands[0])) {
			return z.appended(slices.Replace(pieces, i-1, i+1, tail.Operands[0]))
		}
	}
	return list
}

// division takes multiples of a constant divisor out of the dividend, and does without a small quotient.
func (z simplifier) division(n term.ExprNode) term.Expr {
	l, r := n.Operands[0], n.Operands[1]
	for _, quotient := range []int64{0, 1, -1} {
		rest := z.a.Normal(z.node(term.ExprSubtract, l, z.node(term.ExprMultiply, z.s.Int(quotient), r)))
		if z.holds(z.s.And(z.node(term.ExprLessEqual, z.s.Int(0), rest), z.node(term.ExprLess, rest, r))) {
			if n.Op == term.ExprDiv {
				return z.s.Int(quotient)
			}
			return rest
		}
	}
	divisor, dividend := z.a.Sum(r), z.a.Sum(l)
	if k := divisor.Constant; len(divisor.Terms) == 0 && k > 0 {
		whole := algebra.Sum{Constant: floorDiv(dividend.Constant, k)}
		for _, t := range dividend.Terms {
			if inner := z.s.ExprNode(t.Atom); n.Op == term.ExprMod && inner.Op == n.Op && inner.Operands[1] == r {
				return z.node(n.Op, z.a.Under(l, z.node(term.ExprEqual, t.Atom, inner.Operands[0])), r)
			}
			if t.Times%k == 0 {
				whole.Terms = append(whole.Terms, algebra.Term{Atom: t.Atom, Times: t.Times / k})
			}
		}
		if rest, ok := z.a.Add(dividend, -k, whole); ok && (whole.Constant != 0 || len(whole.Terms) > 0) {
			if n.Op == term.ExprMod {
				return z.node(n.Op, z.a.Spell(rest), r)
			}
			return z.node(term.ExprAdd, z.a.Spell(whole), z.node(n.Op, z.a.Spell(rest), r))
		}
	}
	return z.s.Expr(n)
}

// indexed looks into a list that is joined, or past an update.
func (z simplifier) indexed(x term.Expr) term.Expr {
	n := z.s.ExprNode(x)
	of, place := z.s.ExprNode(n.Operands[0]), n.Operands[1]
	l, r := of.Operands[0], of.Operands[1]
	var candidates []term.Expr
	switch of.Op {
	case term.ExprCons:
		candidates = []term.Expr{l, z.node(n.Op, r, z.plus(place, -1))}
	case term.ExprAppend:
		candidates = []term.Expr{z.node(n.Op, l, place), z.node(n.Op, r, z.node(term.ExprSubtract, place, z.node(term.ExprLength, l)))}
	case term.ExprUpdate:
		candidates = []term.Expr{of.Operands[2], z.node(n.Op, l, place)}
	default:
	}
	for _, y := range candidates {
		if z.holds(z.s.Equal(x, y)) {
			return y
		}
	}
	return x
}

// unfolded gives the body of a call, where that leaves neither a choice nor a call of the function.
func (z simplifier) unfolded(call term.Expr) term.Expr {
	n := z.s.ExprNode(call)
	f := z.function(int(n.Number))
	if f.unfolding == nil || !z.holds(z.admitted(call)) {
		return call
	}
	body := z.bodyOf(call)
	for choice := z.s.ExprNode(body); choice.Op == term.ExprIf; choice = z.s.ExprNode(body) {
		truth, decided := z.decide(z.known, choice.Operands[0])
		if !decided {
			return call
		}
		body = choice.Operands[2-truth]
	}
	if !z.mayGoOn() {
		return call
	}
	body = z.simplify(body)
	if z.smaller(body, call) || !z.some(body, func(m term.ExprNode) bool { return m.Op == term.ExprIf || m.Op == n.Op && m.Number == n.Number }) {
		return body
	}
	return call
}

// condition simplifies a Boolean. It keeps the order of the operands, since the first may guard the second.
func (z simplifier) condition(x term.Expr) term.Expr {
	if truth, decided := z.decide(z.known, x); decided {
		return truth
	}
	switch n := z.s.ExprNode(x); n.Op {
	case term.ExprAnd:
		first := z.condition(n.Operands[0])
		second := z.given(first).condition(n.Operands[1])
		if z.given(second).holds(first) && z.holds(z.Defined(second)) {
			return second
		}
		return z.s.And(first, second)
	case term.ExprOr:
		first := z.condition(n.Operands[0])
		second := z.given(z.s.Not(first)).condition(n.Operands[1])
		if z.given(first).holds(second) && z.holds(z.Defined(second)) {
			return second
		}
		return z.s.Or(first, second)
	case term.ExprNot:
		return z.negation(z.condition(n.Operands[0]))
	case term.ExprWithin, term.ExprSubset, term.ExprForall, term.ExprExists:
		return z.operands(n)
	default:
		if n.Op != term.ExprIf {
			x = z.operands(n)
		}
		normal := z.a.Normal(x)
		if atom, _ := z.atom(normal); atom.Op == term.ExprAnd && z.a.Size(normal) <= maxFormula && z.mayGoOn() {
			return z.condition(z.readable(normal))
		}
		return z.readable(normal)
	}
}

// negation negates a readable condition.
func (z simplifier) negation(x term.Expr) term.Expr {
	switch n := z.s.ExprNode(x); {
	case n.Op == term.ExprAnd || n.Op == term.ExprOr:
		return z.node(term.ExprAnd+term.ExprOr-n.Op, z.negation(n.Operands[0]), z.negation(n.Operands[1]))
	case n.Op >= term.ExprEqual && n.Op <= term.ExprGreaterEqual:
		return z.readable(z.a.Normal(z.s.Not(x)))
	default:
		return z.s.Not(x)
	}
}
