package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file sets up inductions that follow the recursion of a function.

const maxSchemes = 3 // tried for one set of conditions

// scheme says on what an induction is, and for which values of the parameters its goal may be assumed.
type scheme struct {
	measure, parameters []term.Expr
	instances           [][]term.Expr
}

// induction gives the step that claims the negation of a goal, or nil.
func (r *Reasoner) induction(goal term.Expr, on scheme) *step {
	conditions := []term.Expr{goal}
	for _, values := range on.instances {
		conditions = append(conditions, algebra.Hypothesis(r.s, goal, on.measure, assignment(on.parameters, values)))
	}
	proof, _ := r.refute(conditions)
	if proof == nil {
		return nil
	}
	return r.always(goal, func() kernel.Theorem {
		return calc.Must(r.c.Kernel.Induction(goal, on.measure, on.parameters, on.instances, r.theorem(proof)))
	})
}

// byInduction refutes conditions that call a recursive function. It first leaves out those that
// neither make a call nor give a sort, since each weakens the hypothesis.
func (r *Reasoner) byInduction(conditions []term.Expr) *step {
	if len(r.s.Signature().Functions) == 0 {
		return nil
	}
	all := r.conjunction(conditions)
	essential := r.conjunction(slices.DeleteFunc(slices.Clone(conditions), func(x term.Expr) bool {
		return len(r.calls(x)) == 0 && r.op(x) != term.ExprWithin
	}))
	tried := 0
	for _, call := range r.calls(all) {
		on := r.schemeOf(call)
		if len(on.instances) == 0 && len(on.measure) > 0 {
			on = r.structural(call)
		}
		if len(on.instances) == 0 || tried == maxSchemes {
			continue
		}
		tried++
		for _, goal := range slices.Compact([]term.Expr{essential, all}) {
			if denied := r.induction(goal, on); denied != nil {
				proof, _ := r.refute(conditions, denied)
				return proof
			}
		}
	}
	return nil
}

// schemeOf lets those arguments of a call that are parameters change as they do in the function's own calls.
func (r *Reasoner) schemeOf(call term.Expr) (on scheme) {
	n := r.s.ExprNode(call)
	f := r.function(int(n.Number))
	if !f.recursive || f.unfolding == nil {
		return on
	}
	args := r.s.Items(n.Operands[0])
	var places []int
	for i, arg := range args {
		if r.op(arg) == term.ExprParameter && !slices.Contains(on.parameters, arg) {
			on.parameters, places = append(on.parameters, arg), append(places, i)
		}
	}
	on.measure = r.a.At(f.measure, n.Operands[0]).Items
	measure := r.s.Tuple(on.measure...)
	for _, next := range r.recurrences(call, []int64{n.Number}) {
		var values []term.Expr
		for _, i := range places {
			values = append(values, r.s.Items(next)[i])
		}
		if r.s.SubstituteIn(measure, assignment(on.parameters, values)) != measure {
			on.instances = append(on.instances, values)
		}
	}
	return on
}

// structural takes the first list among the parameters of a call to its tail, or else the first integer down by one.
func (r *Reasoner) structural(call term.Expr) scheme {
	free := r.s.FreeIn(call)
	if i := slices.IndexFunc(free, func(p term.Expr) bool { return r.kind(p) == term.ListKind }); i >= 0 {
		return scheme{r.sizes(free[i : i+1]), []term.Expr{free[i]}, [][]term.Expr{{r.node(term.ExprTail, free[i])}}}
	}
	if i := slices.IndexFunc(free, func(p term.Expr) bool { return r.kind(p) == term.Int }); i >= 0 {
		return scheme{[]term.Expr{free[i]}, []term.Expr{free[i]}, [][]term.Expr{{r.plus(free[i], -1)}}}
	}
	return scheme{}
}

// recurrences lists the arguments with which a call comes back to the first function of a path.
func (r *Reasoner) recurrences(call term.Expr, path []int64) (tuples []term.Expr) {
	const maxPath = 3
	for _, inner := range r.calls(r.bodyOf(call)) {
		switch n := r.s.ExprNode(inner); {
		case slices.Contains(r.calls(r.s.ExprNode(call).Operands[0]), inner):
		case n.Number == path[0]:
			tuples = append(tuples, n.Operands[0])
		case len(path) < maxPath && !slices.Contains(path, n.Number) && r.s.Function(int(n.Number)) != nil:
			tuples = append(tuples, r.recurrences(inner, append(path, n.Number))...)
		}
	}
	return tuples
}

// showResults shows that the results of a group of functions lie in their sorts, by one induction for
// all. A parameter of its own says which function is meant.
func (r *Reasoner) showResults(measures []algebra.Measure) bool {
	var on scheme
	for _, m := range measures {
		for _, p := range r.s.Function(m.Function).Params {
			if !slices.Contains(on.parameters, p) {
				on.parameters = append(on.parameters, p)
			}
		}
	}
	which := r.s.Primed(r.s.Parameter("which", term.IntType), on.parameters)
	on.parameters, on.measure = append(on.parameters, which), slices.Clone(measures[0].Items)
	at := func(function int, args []term.Expr) []term.Expr {
		with := assignment(r.s.Function(function).Params, args)
		with[which] = r.s.Int(int64(function))
		return r.s.Items(r.s.SubstituteIn(r.s.Tuple(on.parameters...), with))
	}
	goal := term.False
	for i, m := range measures {
		call, meant := r.generic(m.Function), r.s.Equal(which, r.s.Int(int64(m.Function)))
		if outside := r.s.Not(r.resultWithin(call)); outside != term.False {
			goal = r.s.Or(goal, r.s.And(meant, r.s.And(r.admitted(call), outside)))
		}
		for j := 0; i > 0 && j < len(m.Items); j++ {
			on.measure[j] = r.node(term.ExprIf, meant, m.Items[j], on.measure[j])
		}
		for _, inner := range r.calls(r.s.Function(m.Function).Body) {
			n := r.s.ExprNode(inner)
			if slices.ContainsFunc(measures, func(callee algebra.Measure) bool { return callee.Function == int(n.Number) }) {
				on.instances = append(on.instances, at(int(n.Number), r.s.Items(n.Operands[0])))
			}
		}
	}
	if goal == term.False {
		return true
	}
	denied := r.induction(goal, on)
	for i := 0; denied != nil && i < len(measures); i++ {
		f := measures[i].Function
		parameters := r.s.Function(f).Params
		r.functions[f].result = &lemma{step: r.instance(&lemma{step: denied, parameters: on.parameters}, at(f, parameters)), parameters: parameters}
	}
	return denied != nil
}
