package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the rules that refute conditions on data outright. Package algebra does their computing.

var (
	errExpression = errors.New("an expression is not well formed, or reads the data state")
	errConsistent = errors.New("contradiction: the conditions do not come to false")
	errArguments  = errors.New("these are not the arguments of a rule on data")
)

func (k *Kernel) algebra() *algebra.Algebra {
	if k.facts == nil {
		k.facts = algebra.New(k.store, k.context.Count)
	}
	return k.facts
}

func (k *Kernel) areData(list ...term.Expr) bool {
	return !slices.ContainsFunc(list, func(x term.Expr) bool { return k.store.Flaw(k.store.Datum(x)) != nil })
}

// Contradiction refutes conditions of which algebra.Contradicts holds.
// The Terms of its step are the conditions, then the multipliers.
func (k *Kernel) Contradiction(conditions []term.Expr, multipliers []int64) (Theorem, error) {
	if !k.areConditions(conditions...) {
		return Theorem{}, errCondition
	}
	if !k.algebra().Contradicts(conditions, multipliers) {
		return Theorem{}, errConsistent
	}
	terms := k.data(conditions...)
	for _, m := range multipliers {
		terms = append(terms, k.store.Datum(k.store.Int(m)))
	}
	return k.refutation(Contradiction, conditions, terms), nil
}

// Fact refutes the negation of algebra.Fact of x, which is the one Term of its step.
func (k *Kernel) Fact(x term.Expr) (Theorem, error) {
	if !k.areData(x) {
		return Theorem{}, errExpression
	}
	denial := k.store.Not(k.algebra().Fact(x))
	foreign := func(p term.Expr) bool { return !slices.Contains(k.store.FreeIn(x), p) }
	if !k.areConditions(denial) || slices.ContainsFunc(k.store.FreeIn(denial), foreign) {
		return Theorem{}, errCondition
	}
	t := k.refutation(Fact, []term.Expr{denial}, k.data(x))
	if n := k.store.ExprNode(x); n.Op == term.ExprConstant && k.related != nil && !k.related[n.Number] {
		t.mark |= stray
	}
	return t, nil
}

// Confine says of each constant whether the claim is about it. Call it before any rule. The sort and
// the condition of another constant may allow no value, and would then prove anything.
func (k *Kernel) Confine(related []bool) { k.related = slices.Clone(related) }

// Strays reports whether t rests on the declaration of such another constant. It then establishes nothing.
func (t Theorem) Strays() bool { return t.mark&stray != 0 }

// resting gives t the marks of any premise that Strays or is Fair.
func resting(t Theorem, premises []Theorem) Theorem {
	for _, p := range premises {
		t.mark |= p.mark & (stray | fair)
	}
	return t
}

// OnData takes a step by Contradiction, Fact, Termination or Induction, from what the Record holds of it.
func (k *Kernel) OnData(rule Rule, terms []term.ID, premises []Theorem) (Theorem, error) {
	s, xs := k.store, make([]term.Expr, len(terms))
	for i, t := range terms {
		if s.Flaw(t) != nil || s.Op(t) != term.Datum {
			return Theorem{}, errExpression
		}
		xs[i] = s.Data(t)
	}
	isNumber := func(x term.Expr) bool { return s.ExprNode(x).Op == term.ExprInt }
	switch {
	case rule == Contradiction && len(premises) == 0:
		var multipliers []int64
		for ; len(xs) > 0 && isNumber(xs[len(xs)-1]); xs = xs[:len(xs)-1] {
			multipliers = append(multipliers, s.Value(xs[len(xs)-1]))
		}
		slices.Reverse(multipliers)
		return k.Contradiction(xs, multipliers)
	case rule == Fact && len(premises) == 0 && len(xs) == 1:
		return k.Fact(xs[0])
	case rule == Termination && len(premises) == 1:
		var group []algebra.Measure
		for m := range slices.Chunk(xs, 3) {
			if len(m) != 3 || s.ExprNode(m[0]).Op != term.ExprCall {
				return Theorem{}, errArguments
			}
			group = append(group, algebra.Measure{Function: int(s.ExprNode(m[0]).Number), Domain: m[1], Items: s.Items(m[2])})
		}
		return k.Termination(group, premises[0])
	case rule == Induction && len(premises) == 1 && len(xs) >= 3:
		var instances [][]term.Expr
		for _, values := range xs[3:] {
			instances = append(instances, s.Items(values))
		}
		return k.Induction(xs[0], s.Items(xs[1]), s.Items(xs[2]), instances, premises[0])
	default:
		return Theorem{}, errArguments
	}
}
