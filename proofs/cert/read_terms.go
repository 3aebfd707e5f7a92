package cert

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// names finds declarations by name.
type names struct {
	actions, procs, variables, symbols map[string]int
	constants, functions, constructors map[string]int
	structs, abstracts                 map[string]int
}

func newNames(sig *term.Signature) names {
	return names{
		positions(sig.Actions, func(a term.Action) string { return a.Name }),
		positions(sig.Procs, func(p term.Proc) string { return p.Name }),
		positions(sig.Variables, func(v term.Variable) string { return v.Name }),
		positions(sig.Symbols, func(s string) string { return s }),
		positions(sig.Constants, func(c term.Constant) string { return c.Name }),
		positions(sig.Functions, func(f term.Function) string { return f.Name }),
		positions(sig.Constructors, func(c term.Constructor) string { return constructorName(sig, c) }),
		positions(sig.Structs, func(s string) string { return s }),
		positions(sig.Abstracts, func(s string) string { return s }),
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
	meter  *limit.Meter
	sorts  numbered[sizedSort]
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
	if op.IsLeaf() {
		r.addTerm(r.leaf(op))
	} else {
		r.addTerm(r.store.Make(op, r.cited(), r.cited()))
	}
}

func (r *termReader) addTerm(t term.ID) {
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
		return r.store.Guard(r.expr())
	case term.Name:
		proc := r.lookup(r.procs, "process")
		return r.store.Name(proc, r.values(r.sig.Procs[proc].Params)...)
	case term.Fresh:
		return r.store.Fresh(uint32(r.number()))
	case term.Var:
		return r.store.Var(r.string())
	case term.Set:
		return r.store.Set(r.actionList(), r.eventList())
	case term.State:
		return r.state()
	case term.Filter:
		return r.store.Filter(r.cited(), r.cited())
	default:
		return r.laterLeaf(op)
	}
}

// laterLeaf reads the leaves that version 1 does not have.
func (r *termReader) laterLeaf(op term.Op) term.ID {
	switch op {
	case term.Renaming:
		to := map[int]int{}
		for range r.number() {
			from := r.lookup(r.actions, "action")
			to[from] = r.lookup(r.actions, "action")
		}
		return r.store.Renaming(to)
	case term.Bags:
		var bags [][]int64
		for range r.number() {
			bags = append(bags, r.actionList())
		}
		return r.store.Bags(bags)
	case term.Communications:
		var rules []term.Communication
		for range r.number() {
			rules = append(rules, term.Communication{Parties: r.actionList(), Result: int64(r.lookup(r.actions, "action"))})
		}
		return r.store.Communications(rules)
	case term.Hole:
		return r.store.Hole(r.number(), r.exprList(r.number()))
	case term.Binder:
		return r.store.Binder(r.expr())
	case term.Span:
		return r.store.Span(r.expr(), r.expr(), r.expr())
	case term.Datum:
		return r.store.Datum(r.expr())
	default:
		return term.Nil
	}
}

func (r *termReader) actionList() (actions []int64) {
	for range r.number() {
		actions = append(actions, int64(r.lookup(r.actions, "action")))
	}
	return actions
}

// defineSymbolic reads an event, a family, a name or a data state that holds expressions.
func (r *termReader) defineSymbolic(t tag) {
	switch t {
	case tagSymbolicEvent:
		action := r.lookup(r.actions, "action")
		r.events.add(r.store.EventOf(action, r.exprList(len(r.sig.Actions[action].Params))))
	case tagFamily:
		r.events.add(r.store.Family(r.lookup(r.actions, "action"), r.expr()))
	case tagSymbolicName:
		proc := r.lookup(r.procs, "process")
		r.addTerm(r.store.NameOf(proc, r.exprList(len(r.sig.Procs[proc].Params))))
	default:
		values := r.store.InitialValues()
		for range r.number() {
			i := r.lookup(r.variables, "variable")
			values[i] = r.expr()
		}
		r.addTerm(r.store.StateOf(values, r.eventList()))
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
