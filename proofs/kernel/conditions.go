package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the rules for theorems with conditions on data. Such a theorem holds for all values
// of the parameters that meet its conditions, where a parameter ranges over the whole of its type.
// Each rule passes on the conditions of its premises, unless it says otherwise.

var (
	errCondition = errors.New("a condition is not a Boolean expression on parameters")
	errCases     = errors.New("cases: the premises state different equations")
	errData      = errors.New("each value must be of the type of its parameter, and the parameters distinct")
	errCaptured  = errors.New("congruence: a condition speaks of the bound parameter")
)

// conditionSets numbers sets of conditions, each ascending. The first is empty.
type conditionSets struct {
	sets    [][]term.Expr
	numbers map[term.Expr]uint32 // by the tuple of the members
}

// given numbers the set of the conditions, less those that are true.
func (k *Kernel) given(conditions ...term.Expr) uint32 {
	set := slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(conditions))), func(x term.Expr) bool { return x == term.True })
	k.context.Count(len(set))
	key := k.store.Tuple(set...)
	if _, known := k.conditions.numbers[key]; !known {
		k.conditions.numbers[key], k.conditions.sets = uint32(len(k.conditions.sets)), append(k.conditions.sets, set)
	}
	return k.conditions.numbers[key]
}

// Conditions gives those of a theorem of this Kernel. Do not change the slice.
func (k *Kernel) Conditions(p Theorem) []term.Expr {
	if !k.owns(p) {
		return nil
	}
	return slices.Clip(k.conditions.sets[p.given])
}

// Refutes reports whether t is eps == delta, and so says that its conditions never all hold.
func (t Theorem) Refutes() bool { return t.left == term.EpsID && t.right == term.DeltaID }

func (k *Kernel) inherited(premises []Theorem) (given uint32) {
	for _, p := range premises {
		if given == 0 {
			given = p.given
		} else if p.given != 0 && p.given != given {
			given = k.given(slices.Concat(k.conditions.sets[given], k.conditions.sets[p.given])...)
		}
	}
	return given
}

// besides gives the conditions of p other than these.
func (k *Kernel) besides(p Theorem, granted ...term.Expr) []term.Expr {
	return slices.DeleteFunc(slices.Clone(k.Conditions(p)), func(x term.Expr) bool { return slices.Contains(granted, x) })
}

func (k *Kernel) areConditions(list ...term.Expr) bool {
	return !slices.ContainsFunc(list, func(x term.Expr) bool { return !k.store.IsCondition(x) })
}

// refutation concludes that the conditions never all hold. Those of the premises are not added.
func (k *Kernel) refutation(rule Rule, conditions []term.Expr, terms []term.ID, premises ...Theorem) Theorem {
	return k.concludeGiven(k.given(conditions...), rule, k.theorem(term.EpsID, term.DeltaID, term.Strong), terms, premises...)
}

// Cases gives the equation of p, which may rest on the condition, and of q, which may rest on its
// negation. Either may be a refutation instead.
func (k *Kernel) Cases(condition term.Expr, p, q Theorem) (Theorem, error) {
	if !k.owns(p, q) {
		return Theorem{}, errForeign
	}
	if !k.areConditions(condition) {
		return Theorem{}, errCondition
	}
	t := k.theorem(p.left, p.right, max(p.Relation(), q.Relation()))
	if p.Refutes() {
		t.left, t.right = q.left, q.right
	} else if !q.Refutes() && (p.left != q.left || p.right != q.right) {
		return Theorem{}, errCases
	}
	given := k.given(append(k.besides(p, condition), k.besides(q, k.store.Not(condition))...)...)
	return k.concludeGiven(given, Cases, t, k.data(condition), p, q), nil
}

// Instantiate gives p, and its conditions, with values for parameters.
func (k *Kernel) Instantiate(p Theorem, parameters, values []term.Expr) (Theorem, error) {
	if !k.owns(p) {
		return Theorem{}, errForeign
	}
	with, ok := k.assignment(parameters, values)
	if !ok {
		return Theorem{}, errData
	}
	t, conditions := k.theorem(k.store.Instantiate(p.left, with), k.store.Instantiate(p.right, with), p.Relation()), k.besides(p)
	for i, x := range conditions {
		conditions[i] = k.store.SubstituteIn(x, with)
	}
	if !k.processes(t.left, t.right) || !k.areConditions(conditions...) {
		return Theorem{}, errFlawed
	}
	return k.concludeGiven(k.given(conditions...), Instantiation, t, k.data(slices.Concat(parameters, values)...), p), nil
}

// Replace equates two instances of a term, on the condition that their values are equal.
func (k *Kernel) Replace(t term.ID, parameters, from, to []term.Expr) (Theorem, error) {
	before, ok := k.assignment(parameters, from)
	after, alsoOK := k.assignment(parameters, to)
	switch {
	case !k.processes(t):
		return Theorem{}, errFlawed
	case !ok || !alsoOK:
		return Theorem{}, errData
	}
	conditions := make([]term.Expr, len(from))
	for i := range from {
		conditions[i] = k.store.Equal(from[i], to[i])
	}
	result := k.theorem(k.store.Instantiate(t, before), k.store.Instantiate(t, after), term.Strong)
	if !k.processes(result.left, result.right) || !k.areConditions(conditions...) {
		return Theorem{}, errFlawed
	}
	return k.concludeGiven(k.given(conditions...), Replacement, result, append(k.data(slices.Concat(parameters, from, to)...), t)), nil
}

func (k *Kernel) assignment(parameters, values []term.Expr) (with map[term.Expr]term.Expr, ok bool) {
	if len(parameters) != len(values) {
		return nil, false
	}
	with = map[term.Expr]term.Expr{}
	for i, x := range parameters {
		if k.store.Flaw(k.store.Binder(x)) != nil || k.store.Flaw(k.store.Datum(values[i])) != nil || k.store.TypeOf(x) != k.store.TypeOf(values[i]) {
			return nil, false
		}
		with[x] = values[i]
	}
	return with, len(with) == len(parameters)
}

// beneath gives the conditions on which an equation for the right operand of t carries over to t.
func (k *Kernel) beneath(t term.ID, p Theorem) (given uint32, err error) {
	if p.given == 0 {
		return 0, nil
	}
	rest := k.besides(p, k.store.Granted(t)...)
	if op, left, _ := k.store.Split(t); op.Binds() && slices.ContainsFunc(rest, func(x term.Expr) bool { return slices.Contains(k.store.FreeIn(x), k.store.Bound(left)) }) {
		return 0, errCaptured
	}
	return k.given(rest...), nil
}
