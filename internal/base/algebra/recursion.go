package algebra

import (
	"errors"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Falls gives the condition that a tuple of integers falls as in a dictionary: some item falls from
// zero or more, and none before it rises. No chain of tuples of one length falls for ever.
func Falls(s *term.Store, before, after []term.Expr) term.Expr {
	if len(before) != len(after) {
		return term.False
	}
	falls := term.False
	for i, from := range slices.Backward(before) {
		here := s.And(s.Fold(term.Node(term.ExprLessEqual, s.Int(0), from)), s.Fold(term.Node(term.ExprLess, after[i], from)))
		if falls != term.False {
			here = s.Or(here, s.And(s.Fold(term.Node(term.ExprLessEqual, after[i], from)), falls))
		}
		falls = here
	}
	return falls
}

// Throughout gives the condition that each part of x which evaluation reaches meets a demand. No
// binder captures the parameters of scope, which the demands may use.
func (a *Algebra) Throughout(x term.Expr, scope []term.Expr, demand func(part term.Expr) term.Expr) term.Expr {
	if a.Size(x) > maxSize {
		return term.False
	}
	a.count(1)
	n, all := a.s.ExprNode(x), term.True
	if n.Op.Binds() && slices.Contains(scope, n.Operands[0]) {
		bound := a.s.Primed(n.Operands[0], slices.Concat(scope, a.s.FreeIn(n.Operands[2])))
		n.Operands[0], n.Operands[2] = bound, a.instance(n, bound)
	}
	for i, operand := range n.Operands[:n.Op.Arity()] {
		met, first := a.Throughout(operand, scope, demand), n.Operands[0]
		switch {
		case i == 0 || met == term.True:
		case n.Op.Binds() && i == 2:
			met = a.node(term.ExprForall, first, n.Operands[1], met)
		case n.Op == term.ExprAnd, n.Op == term.ExprIf && i == 1:
			met = a.s.Or(a.not(first), met)
		case n.Op == term.ExprOr, n.Op == term.ExprIf:
			met = a.s.Or(first, met)
		}
		all = a.s.And(all, met)
	}
	return a.s.And(all, demand(x))
}

// Reached lists the functions that x calls, and all that those call.
func (a *Algebra) Reached(x term.Expr) (functions []int) {
	seen := map[term.Expr]bool{}
	for queue := []term.Expr{x}; len(queue) > 0; queue = queue[1:] {
		if n := a.s.ExprNode(queue[0]); !seen[queue[0]] {
			a.count(1)
			seen[queue[0]], queue = true, append(queue, n.Operands[:n.Op.Arity()]...)
			if f := int(n.Number); n.Op == term.ExprCall && !slices.Contains(functions, f) && a.s.Function(f) != nil {
				functions, queue = append(functions, f), append(queue, a.s.Function(f).Body)
			}
		}
	}
	return functions
}

// Accepts gives the condition that a tuple of arguments lies in the sorts of a function.
func (a *Algebra) Accepts(function int, args term.Expr) term.Expr {
	all := term.True
	for i, arg := range a.s.Items(args) {
		all = a.s.And(all, a.s.Within(arg, a.s.SortID(a.s.Signature().Functions[function].Params[i])))
	}
	return all
}

// Measure is a tuple of integers that falls as a function recurs. It and the Domain, the condition
// on which it does so, depend on the parameters of the function.
type Measure struct {
	Function int
	Domain   term.Expr
	Items    []term.Expr
}

// At gives the Measure for a tuple of arguments. Its Domain also has them lie in their sorts.
func (a *Algebra) At(m Measure, args term.Expr) Measure {
	with := map[term.Expr]term.Expr{}
	for i, arg := range a.s.Items(args) {
		with[a.s.Function(m.Function).Params[i]] = arg
	}
	domain := a.s.And(a.Accepts(m.Function, args), a.s.SubstituteIn(m.Domain, with))
	return Measure{m.Function, domain, a.s.Items(a.s.SubstituteIn(a.s.Tuple(m.Items...), with))}
}

var errMeasures = errors.New("termination: each function of the recursion needs one measure, which depends on its parameters and not on the recursion")

// Descent gives the condition that each call among the functions stays in their domains and makes the
// measure fall, unless it leaves the sorts. They must include all that are in recursion with the first.
func (a *Algebra) Descent(group []Measure) (term.Expr, error) {
	measures := map[int]Measure{}
	recurs := func(x term.Expr) bool { return slices.Contains(a.Reached(x), group[0].Function) }
	for _, m := range group {
		if m.Function < 0 || m.Function >= len(a.s.Signature().Functions) || a.s.Function(m.Function) == nil {
			return term.False, errMeasures
		}
		unfit := func(x term.Expr, of term.SortID) bool {
			foreign := func(p term.Expr) bool { return !slices.Contains(a.s.Function(m.Function).Params, p) }
			return a.s.TypeOf(x) != of || slices.ContainsFunc(a.s.FreeIn(x), foreign) || recurs(x)
		}
		if unfit(m.Domain, term.BoolType) || slices.ContainsFunc(m.Items, func(x term.Expr) bool { return unfit(x, term.IntType) }) {
			return term.False, errMeasures
		}
		measures[m.Function] = m
	}
	if len(group) == 0 || len(measures) != len(group) {
		return term.False, errMeasures
	}
	for _, f := range a.Reached(a.s.Function(group[0].Function).Body) {
		if _, measured := measures[f]; !measured && recurs(a.s.Function(f).Body) {
			return term.False, errMeasures
		}
	}
	all := term.True
	name := func(m Measure) string { return a.s.Signature().Functions[m.Function].Name }
	for _, m := range slices.SortedFunc(slices.Values(group), func(m, n Measure) int { return strings.Compare(name(m), name(n)) }) {
		d := a.s.Function(m.Function)
		before := a.At(m, a.s.Tuple(d.Params...))
		all = a.and(all, a.implies(before.Domain, a.Throughout(d.Body, d.Params, func(part term.Expr) term.Expr {
			n := a.s.ExprNode(part)
			if callee, measured := measures[int(n.Number)]; n.Op == term.ExprCall && measured {
				after := a.At(callee, n.Operands[0])
				return a.implies(a.Accepts(callee.Function, n.Operands[0]), a.and(after.Domain, Falls(a.s, before.Items, after.Items)))
			}
			return term.True
		})))
	}
	return all, nil
}

// Unfolding gives the condition that a function is its body, within its sorts and the domain of a Measure.
func (a *Algebra) Unfolding(m Measure) term.Expr {
	d := a.s.Function(m.Function)
	params := a.s.Tuple(d.Params...)
	return a.implies(a.At(m, params).Domain, a.is(a.s.Expr(term.Numbered(term.ExprCall, int64(m.Function), params)), d.Body))
}

// Hypothesis gives what an induction may assume: the goal, a condition to be refuted, is false of
// these values of its parameters if their measure is lower.
func Hypothesis(s *term.Store, goal term.Expr, measure []term.Expr, values map[term.Expr]term.Expr) term.Expr {
	lower := Falls(s, measure, s.Items(s.SubstituteIn(s.Tuple(measure...), values)))
	return s.Expr(term.Node(term.ExprNot, s.And(lower, s.SubstituteIn(goal, values))))
}
