package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the two rules on data that rest on a measure which cannot fall for ever.

var (
	errDescent = errors.New("termination: the premise does not show that the measures fall")
	errStep    = errors.New("induction: the premise does not refute the goal from the hypotheses")
	errFalling = errors.New("induction: the measure must be of integers")
)

// refutes reports whether p is a refutation by this Kernel of some of the conditions.
func (k *Kernel) refutes(p Theorem, conditions ...term.Expr) bool {
	return k.owns(p) && p.Refutes() && k.areConditions(conditions...) && len(k.besides(p, conditions...)) == 0
}

// Termination refutes the negation of algebra.Unfolding of the first function of the group. No other
// rule says what a call on open arguments is. The premise refutes the negation of algebra.Descent.
// The Terms of its step are each function called on its parameters, its domain, and the tuple of its measure.
func (k *Kernel) Termination(group []algebra.Measure, premise Theorem) (Theorem, error) {
	for _, m := range group {
		if !k.areData(m.Domain) || !k.areData(m.Items...) {
			return Theorem{}, errExpression
		}
	}
	descent, err := k.algebra().Descent(group)
	if err != nil {
		return Theorem{}, err
	}
	denial := k.store.Not(k.algebra().Unfolding(group[0]))
	if !k.refutes(premise, k.store.Not(descent)) || !k.areConditions(denial) {
		return Theorem{}, errDescent
	}
	var terms []term.ID
	for _, m := range group {
		call := k.store.Expr(term.Numbered(term.ExprCall, int64(m.Function), k.store.Tuple(k.store.Function(m.Function).Params...)))
		terms = append(terms, k.data(call, m.Domain, k.store.Tuple(m.Items...))...)
	}
	return k.refutation(Termination, []term.Expr{denial}, terms, premise), nil
}

// Induction refutes a goal: if it ever held, it would hold where the measure is least. The premise
// refutes the goal together with algebra.Hypothesis of each instance, which has a value for each parameter.
// The Terms of its step are the goal, and the tuples of the measure, the parameters and each instance.
func (k *Kernel) Induction(goal term.Expr, measure, parameters []term.Expr, instances [][]term.Expr, premise Theorem) (Theorem, error) {
	s := k.store
	if !k.areConditions(goal) || !k.areData(measure...) || !k.areData(parameters...) {
		return Theorem{}, errExpression
	}
	if slices.ContainsFunc(measure, func(x term.Expr) bool { return s.TypeOf(x) != term.IntType }) {
		return Theorem{}, errFalling
	}
	granted, terms := []term.Expr{goal}, k.data(goal, s.Tuple(measure...), s.Tuple(parameters...))
	for _, values := range instances {
		with, ok := k.assignment(parameters, values)
		if !ok {
			return Theorem{}, errData
		}
		granted, terms = append(granted, algebra.Hypothesis(s, goal, measure, with)), append(terms, s.Datum(s.Tuple(values...)))
	}
	if !k.refutes(premise, granted...) {
		return Theorem{}, errStep
	}
	return k.refutation(Induction, []term.Expr{goal}, terms, premise), nil
}
