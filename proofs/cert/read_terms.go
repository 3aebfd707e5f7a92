package cert

import (
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxDepth keeps what recurses over a term, or an expression, within Go's stack.
const maxDepth = 1_500_000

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

// nested is a term or an expression, with its depth.
type nested[T any] struct {
	value T
	depth int32
}

func deeper(depth int32) int32 {
	if depth >= maxDepth {
		reject("it holds a term that is nested more than %d levels deep", maxDepth)
	}
	return depth + 1
}

// termReader rebuilds the terms of one section, and lets only well-formed ones through.
type termReader struct {
	*reader
	names
	store  *term.Store
	sig    *term.Signature
	terms  numbered[nested[term.ID]]
	events numbered[term.Event]
	exprs  numbered[nested[term.Expr]]
}

func (r *termReader) lookup(in map[string]int, what string) int {
	name := r.string()
	i, ok := in[name]
	if !ok {
		reject("it is for another model: this one has no %s %.80q", what, name)
	}
	return i
}

func (r *termReader) cited() term.ID { return r.terms.back(r.number()).value }

func (r *termReader) defineTerm(op term.Op) {
	if op.IsLeaf() {
		r.terms.add(nested[term.ID]{value: r.leaf(op)})
		return
	}
	left, right := r.terms.back(r.number()), r.terms.back(r.number())
	r.terms.add(nested[term.ID]{r.make(op, left.value, right.value), deeper(max(left.depth, right.depth))})
}

func (r *termReader) make(op term.Op, left, right term.ID) term.ID {
	if !r.store.Fits(op, left, right) {
		reject("it is damaged: a term is ill formed")
	}
	return r.store.Make(op, left, right)
}

func (r *termReader) leaf(op term.Op) term.ID {
	switch op {
	case term.Delta:
		return term.DeltaID
	case term.Eps:
		return term.EpsID
	case term.Step:
		return r.step()
	case term.Guard:
		return r.store.Guard(r.exprs.back(r.number()).value)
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
		set, state := r.cited(), r.cited()
		if r.store.Op(set) != term.Set || state != term.Nil && r.store.Op(state) != term.State {
			reject("it is damaged: a filter is ill formed")
		}
		return r.store.Filter(set, state)
	default:
		return term.Nil
	}
}

// step refuses a shadow beside its own event. No step holds both, and the laws count on that.
func (r *termReader) step() term.ID {
	step := r.store.Step(r.eventList()...)
	events := r.store.Events(step)
	for i := 1; i < len(events); i++ {
		if events[i].IsShadow() && events[i-1] == events[i].Real() {
			reject("it is damaged: a step holds an event and its shadow")
		}
	}
	return step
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
	values := r.anyValues(sorts)
	if !term.Admit(sorts, values) {
		reject("it is for another model: a value is outside its sort")
	}
	return values
}

func (r *termReader) anyValues(sorts []term.Sort) []int64 {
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

// defineEvent takes any values: a message may lie outside the sorts of the action that names its
// mailbox, and the laws hold of such an event as of any other.
func (r *termReader) defineEvent() {
	action := r.lookup(r.actions, "action")
	r.events.add(r.store.Event(action, r.anyValues(r.sig.Actions[action].Params)...))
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
	var depth int32
	for i := range node.Op.Arity() {
		operand := r.exprs.back(r.number())
		node.Operands[i], depth = operand.value, max(depth, operand.depth)
	}
	r.exprs.add(nested[term.Expr]{r.store.Expr(node), deeper(depth)})
}
