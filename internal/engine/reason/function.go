package reason

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// function is what has been shown of a function, for arguments that lie in their sorts and in the domain of its measure.
type function struct {
	recursive bool
	measure   algebra.Measure
	unfolding *lemma // nil unless it terminates
	result    *lemma // that its result lies in its sort; nil where that is not shown, or says nothing
	total     bool   // it never fails
	doubt     string // why it is not total
}

// function studies a function, with all that are in recursion with it, the first time that it is met.
func (r *Reasoner) function(index int) *function {
	if f, known := r.functions[index]; known {
		return f
	}
	if r.s.Function(index) == nil {
		return &function{doubt: "is not well formed"}
	}
	group, reached := []int{index}, r.a.Reached(r.s.Function(index).Body)
	recursive, finished := slices.Contains(reached, index), false
	if recursive {
		group = slices.DeleteFunc(reached, func(g int) bool { return !slices.Contains(r.a.Reached(r.s.Function(g).Body), index) })
		slices.Sort(group)
	}
	defer func() {
		for i := 0; !finished && i < len(group); i++ {
			delete(r.functions, group[i])
		}
	}()
	effort, doubt := r.effort, r.study(group, recursive, term.True)
	if doubt != "" && recursive && len(group) == 1 {
		whole := r.functions[index]
		if slices.ContainsFunc(r.domains(index), func(domain term.Expr) bool { return r.study(group, true, domain) == "" }) {
			doubt = ""
		} else {
			r.functions[index] = whole
		}
	}
	for _, g := range group {
		r.functions[g].total, r.functions[g].doubt = doubt == "", doubt
	}
	r.effort, finished = effort, true // the search that met the function does not pay for it
	return r.functions[index]
}

// study shows all that it can of a group of functions within a domain, and says what stopped it.
func (r *Reasoner) study(group []int, recursive bool, domain term.Expr) (doubt string) {
	for _, g := range group {
		r.functions[g] = &function{recursive: recursive}
	}
	measures, descent := r.measures(group, domain)
	if descent == nil {
		return "is not shown to terminate: no measure was found that falls with each recursive call"
	}
	for i, m := range measures {
		turned, f := slices.Concat(measures[i:], measures[:i]), r.functions[m.Function]
		f.measure = m
		f.unfolding = &lemma{parameters: r.s.Function(m.Function).Params, step: r.always(r.s.Not(r.a.Unfolding(m)), func() kernel.Theorem {
			return calc.Must(r.c.Kernel.Termination(turned, r.theorem(descent)))
		})}
	}
	if !r.showResults(measures) {
		return "is not shown to give a result within its sort"
	}
	for _, g := range group {
		if proof, _ := r.refute([]term.Expr{r.s.Not(r.safety(g, group, r.admitted)), r.admitted(r.generic(g))}); proof == nil {
			return "may fail: an operation in its body is not shown to be defined"
		}
	}
	return ""
}

// admitted gives the condition that the arguments of a call lie in their sorts and in the function's domain.
func (r *Reasoner) admitted(call term.Expr) term.Expr {
	n := r.s.ExprNode(call)
	return r.a.At(r.function(int(n.Number)).measure, n.Operands[0]).Domain
}

// safety gives the condition that the body of a function does not fail, given a demand on the calls within its group.
func (r *Reasoner) safety(function int, group []int, recursion func(call term.Expr) term.Expr) term.Expr {
	return r.a.Throughout(r.s.Function(function).Body, nil, func(part term.Expr) term.Expr {
		if n := r.s.ExprNode(part); n.Op == term.ExprCall && slices.Contains(group, int(n.Number)) {
			return recursion(part)
		}
		return r.demand(part)
	})
}

// domains guesses where a recursive function is defined: where its first unfolding is, or where one
// size is within another.
func (r *Reasoner) domains(function int) []term.Expr {
	const maxDomains = 12
	list := []term.Expr{r.safety(function, []int{function}, func(call term.Expr) term.Expr {
		return r.a.Accepts(function, r.s.ExprNode(call).Operands[0])
	})}
	sizes := r.sizes(r.s.Function(function).Params)
	for _, op := range [2]term.ExprOp{term.ExprLessEqual, term.ExprLess} {
		for _, low := range with(sizes, r.s.Int(0)) {
			for _, high := range sizes {
				if low != high {
					list = append(list, r.node(op, low, high))
				}
			}
		}
	}
	return list[:min(len(list), maxDomains)]
}

// generic gives the call of a function on its own parameters.
func (r *Reasoner) generic(function int) term.Expr {
	return r.s.Expr(term.Numbered(term.ExprCall, int64(function), r.s.Tuple(r.s.Function(function).Params...)))
}

// bodyOf gives what a call of a well-formed function unfolds to.
func (r *Reasoner) bodyOf(call term.Expr) term.Expr {
	n := r.s.ExprNode(call)
	d := r.s.Function(int(n.Number))
	return r.s.SubstituteIn(d.Body, assignment(d.Params, r.s.Items(n.Operands[0])))
}

func (r *Reasoner) resultWithin(call term.Expr) term.Expr {
	return r.s.Within(call, r.s.SortID(r.s.Signature().Functions[r.s.ExprNode(call).Number].Result))
}

// calls lists the calls in x, however deep.
func (r *Reasoner) calls(x term.Expr) []term.Expr {
	return slices.DeleteFunc(r.everything(x), func(part term.Expr) bool { return r.op(part) != term.ExprCall })
}

// Defined gives the condition on which evaluating x does not fail. It may be stronger than it has to be.
func (r *Reasoner) Defined(x term.Expr) term.Expr {
	return remembered(r.defined, x, func() term.Expr { return r.a.Throughout(x, nil, r.demand) })
}

// demand gives the condition on which the root of x does not fail.
func (r *Reasoner) demand(x term.Expr) term.Expr {
	n := r.s.ExprNode(x)
	l, place := n.Operands[0], n.Operands[1]
	switch n.Op {
	case term.ExprDiv, term.ExprMod:
		return r.s.Fold(term.Node(term.ExprUnequal, place, r.s.Int(0)))
	case term.ExprPower:
		return r.s.Fold(term.Node(term.ExprGreaterEqual, place, r.s.Int(0)))
	case term.ExprHead, term.ExprTail:
		return r.s.Fold(term.Node(term.ExprUnequal, l, r.s.List(r.s.TypeOf(l))))
	case term.ExprIndex, term.ExprUpdate:
		if kind := r.kind(l); kind == term.ListKind || kind == term.MapKind && n.Op == term.ExprIndex {
			return r.s.SubstituteIn(r.a.HasPlace(l, place), nil)
		}
	case term.ExprField:
		constructor, _ := n.Field()
		return r.s.Fold(term.Numbered(term.ExprIs, int64(constructor), l))
	case term.ExprConstruct:
		all := term.True
		for i, field := range r.s.Items(l) {
			all = r.s.And(all, r.s.Within(field, r.s.SortID(r.s.Signature().Constructors[n.Number].Params[i])))
		}
		return all
	case term.ExprCall:
		return r.callDemand(x)
	default:
	}
	return term.True
}

func (r *Reasoner) callDemand(call term.Expr) term.Expr {
	n := r.s.ExprNode(call)
	f := r.function(int(n.Number))
	switch {
	case f.total:
		return r.admitted(call)
	case len(r.s.Signature().Ranges) == 0 && r.s.IsValue(r.s.Fold(n)): // evaluation does not check general ranges
		return term.True
	case f.recursive || f.unfolding == nil:
		return term.False
	}
	d := r.s.Function(int(n.Number))
	inside := r.s.SubstituteIn(r.Defined(d.Body), assignment(d.Params, r.s.Items(n.Operands[0])))
	return r.s.And(r.s.And(r.admitted(call), inside), r.resultWithin(call))
}

// Doubt says why a function that x needs cannot be used on open arguments, or gives "".
func (r *Reasoner) Doubt(x term.Expr) string {
	for _, index := range slices.Backward(r.a.Reached(x)) {
		if f := r.function(index); !f.total && (f.recursive || f.unfolding == nil) {
			return fmt.Sprintf("the function %s %s", r.s.Signature().Functions[index].Name, f.doubt)
		}
	}
	return ""
}
