package cert

import (
	"github.com/aptc-prover/aptc/rewrite/term"
)

// names finds declarations by name.
type names struct{ actions, procs, variables, symbols map[string]int }

func newNames(sig *term.Signature) names {
	return names{
		positions(sig.Actions, func(a term.Action) string { return a.Name }),
		positions(sig.Procs, func(p term.Proc) string { return p.Name }),
		positions(sig.Variables, func(v term.Variable) string { return v.Name }),
		positions(sig.Symbols, func(s string) string { return s }),
	}
}

func positions[T any](list []T, name func(T) string) map[string]int {
	found := make(map[string]int, len(list))
	for i, item := range list {
		found[name(item)] = i
	}
	return found
}

// termReader rebuilds the terms of one section. It is not trusted: the kernel refuses a term with a
// flaw, and the reader stops at one only to say what the flaw is.
type termReader struct {
	*reader
	names
	store  *term.Store
	sig    *term.Signature
	terms  numbered[term.ID]
	events numbered[term.Event]
	exprs  numbered[term.Expr]
}

func (r *termReader) lookup(in map[string]int, what string) int {
	name := r.string()
	i, ok := in[name]
	if !ok {
		reject("it is for another model: this one has no %s %.80q", what, name)
	}
	return i
}

func (r *termReader) cited() term.ID { return r.terms.back(r.number()) }

func (r *termReader) defineTerm(op term.Op) {
	var t term.ID
	if op.IsLeaf() {
		t = r.leaf(op)
	} else {
		t = r.store.Make(op, r.cited(), r.cited())
	}
	if flaw := r.store.Flaw(t); flaw != nil {
		reject("it holds an ill-formed term: %v", flaw)
	}
	r.terms.add(t)
}

func (r *termReader) leaf(op term.Op) term.ID {
	switch op {
	case term.Delta:
		return term.DeltaID
	case term.Eps:
		return term.EpsID
	case term.Step:
		return r.store.Step(r.eventList()...)
	case term.Guard:
		return r.store.Guard(r.exprs.back(r.number()))
	case term.Name:
		proc := r.lookup(r.procs, "process")
		return r.store.Name(proc, r.values(r.sig.Procs[proc].Params)...)
	case term.Fresh:
		return r.store.Fresh(uint32(r.number()))
	case term.Var:
		return r.store.Var(r.string())
	case term.Set:
		var actions []int64
		for range r.number() {
			actions = append(actions, int64(r.lookup(r.actions, "action")))
		}
		return r.store.Set(actions, r.eventList())
	case term.State:
		return r.state()
	case term.Filter:
		return r.store.Filter(r.cited(), r.cited())
	default:
		return term.Nil
	}
}

func (r *termReader) state() term.ID {
	values := make([]int64, len(r.sig.Variables))
	for i, v := range r.sig.Variables {
		values[i] = v.Initial
	}
	for range r.number() {
		i := r.lookup(r.variables, "variable")
		values[i] = r.values([]term.Sort{r.sig.Variables[i].Sort})[0]
	}
	return r.store.State(values, r.eventList())
}

func (r *termReader) values(sorts []term.Sort) []int64 {
	values := make([]int64, len(sorts))
	for i, sort := range sorts {
		if sort.Kind == term.Symbol {
			values[i] = int64(r.lookup(r.symbols, "value"))
		} else {
			values[i] = r.signed()
		}
	}
	return values
}

func (r *termReader) defineEvent() {
	action := r.lookup(r.actions, "action")
	r.events.add(r.store.Event(action, r.values(r.sig.Actions[action].Params)...))
}

func (r *termReader) eventList() (events []term.Event) {
	for range r.number() {
		n := r.number()
		e := r.events.back(n >> 1)
		if n&1 != 0 {
			e = e.Shadow()
		}
		events = append(events, e)
	}
	return events
}

func (r *termReader) defineExpr() {
	node := term.ExprNode{Op: at(exprOps, r.number())}
	switch node.Op {
	case term.ExprInt, term.ExprBool:
		node.Number = r.signed()
	case term.ExprSymbol:
		node.Number = int64(r.lookup(r.symbols, "value"))
	case term.ExprVariable:
		node.Number = int64(r.lookup(r.variables, "variable"))
	}
	for i := range node.Op.Arity() {
		node.Operands[i] = r.exprs.back(r.number())
	}
	r.exprs.add(r.store.Expr(node))
}
