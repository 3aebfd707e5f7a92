package cert

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// termWriter defines each term of one section once, after its parts.
type termWriter struct {
	*Writer
	store  *term.Store
	sig    *term.Signature
	terms  term.Table[uint32] // numbers from 1
	total  uint32
	events map[term.Event]int
	exprs  map[term.Expr]int
}

func newTermWriter(w *Writer, s *term.Store) *termWriter {
	return &termWriter{Writer: w, store: s, sig: s.Signature(), events: map[term.Event]int{}, exprs: map[term.Expr]int{}}
}

func (w *termWriter) cite(t term.ID) { w.number(int(w.total - w.terms.Get(t))) }

func (w *termWriter) define(t term.ID) {
	if w.terms.Get(t) != 0 {
		return
	}
	op, left, right := w.store.Split(t)
	body := func() {
		w.cite(left)
		w.cite(right)
	}
	if op.IsLeaf() {
		body = w.prepareLeaf(op, t)
	} else {
		w.define(left)
		w.define(right)
	}
	w.tag(tagFirstTerm + tag(slices.Index(ops, op)))
	body()
	w.total++
	w.terms.Set(t, w.total)
}

// prepareLeaf defines what a leaf cites, and returns the function that writes the leaf itself.
func (w *termWriter) prepareLeaf(op term.Op, t term.ID) func() {
	switch op {
	case term.Step:
		return w.prepareEvents(w.store.Events(t))
	case term.Guard:
		x := w.defineExpr(w.store.GuardExpr(t))
		return func() { w.number(len(w.exprs) - 1 - x) }
	case term.Name:
		proc, args := w.store.NameParts(t)
		return func() { w.call(w.sig.Procs[proc].Name, w.sig.Procs[proc].Params, args) }
	case term.Fresh:
		return func() { w.number(int(w.store.FreshNumber(t))) }
	case term.Var:
		return func() { w.string(w.store.VarName(t)) }
	case term.Set:
		actions, events := w.store.SetParts(t)
		writeEvents := w.prepareEvents(events)
		return func() {
			w.number(len(actions))
			for _, action := range actions {
				w.string(w.sig.Actions[action].Name)
			}
			writeEvents()
		}
	case term.State:
		values, mail := w.store.StateParts(t)
		writeMail := w.prepareEvents(mail)
		return func() {
			w.number(len(values))
			for i, v := range w.sig.Variables {
				w.call(v.Name, []term.Sort{v.Sort}, values[i:i+1])
			}
			writeMail()
		}
	case term.Filter:
		set, state := w.store.FilterParts(t)
		w.define(set)
		w.define(state)
		return func() {
			w.cite(set)
			w.cite(state)
		}
	default:
		return func() {}
	}
}

func (w *termWriter) prepareEvents(events []term.Event) func() {
	for _, e := range events {
		if _, known := w.events[e.Real()]; !known {
			action, args := w.store.EventParts(e)
			w.tag(tagEvent)
			w.call(w.sig.Actions[action].Name, w.sig.Actions[action].Params, args)
			w.events[e.Real()] = len(w.events)
		}
	}
	return func() {
		w.number(len(events))
		for _, e := range events {
			w.number((len(w.events)-1-w.events[e.Real()])<<1 | int(e-e.Real()))
		}
	}
}

func (w *termWriter) call(name string, sorts []term.Sort, args []int64) {
	w.string(name)
	for i, arg := range args {
		if sorts[i].Kind == term.Symbol {
			w.string(w.sig.Symbols[arg])
		} else {
			w.signed(arg)
		}
	}
}

func (w *termWriter) defineExpr(x term.Expr) int {
	if number, known := w.exprs[x]; known {
		return number
	}
	node := w.store.ExprNode(x)
	var operands []int
	for _, operand := range node.Operands[:node.Op.Arity()] {
		operands = append(operands, w.defineExpr(operand))
	}
	w.tag(tagExpr)
	w.number(slices.Index(exprOps, node.Op))
	switch node.Op {
	case term.ExprInt, term.ExprBool:
		w.signed(node.Number)
	case term.ExprSymbol:
		w.string(w.sig.Symbols[node.Number])
	case term.ExprVariable:
		w.string(w.sig.Variables[node.Number].Name)
	}
	for _, operand := range operands {
		w.number(len(w.exprs) - 1 - operand)
	}
	w.exprs[x] = len(w.exprs)
	return w.exprs[x]
}
