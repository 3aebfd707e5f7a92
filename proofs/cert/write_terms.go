package cert

import (
	"maps"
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
	sorts  map[term.SortID]int
}

func newTermWriter(w *Writer, s *term.Store) *termWriter {
	return &termWriter{Writer: w, store: s, sig: s.Signature(), events: map[term.Event]int{}, exprs: map[term.Expr]int{}, sorts: map[term.SortID]int{}}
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
	head := tagFirstTerm + tag(slices.Index(ops, op))
	switch {
	case op == term.Name && w.store.IsSymbolic(t):
		proc, _ := w.store.NameParts(t)
		head, body = tagSymbolicName, w.named(w.sig.Procs[proc].Name, w.prepareExprs(w.store.NameArguments(t)...))
	case op == term.State && w.store.IsSymbolic(t):
		head, body = tagSymbolicState, w.prepareState(t, func(i int) func() { return w.prepareExprs(w.store.StateValues(t)[i]) })
	case op.IsLeaf():
		body = w.prepareLeaf(op, t)
	default:
		w.define(left)
		w.define(right)
	}
	w.tag(head)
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
		return w.prepareExprs(w.store.GuardExpr(t))
	case term.Name:
		proc, args := w.store.NameParts(t)
		return w.named(w.sig.Procs[proc].Name, w.prepareValues(w.sig.Procs[proc].Params, args))
	case term.Fresh:
		return func() { w.number(int(w.store.FreshNumber(t))) }
	case term.Var:
		return func() { w.string(w.store.VarLabel(t)) }
	case term.Set:
		actions, events := w.store.SetParts(t)
		writeEvents := w.prepareEvents(events)
		return func() {
			w.actionList(actions)
			writeEvents()
		}
	case term.State:
		values, _ := w.store.StateParts(t)
		return w.prepareState(t, func(i int) func() { return w.prepareValues([]term.Sort{w.sig.Variables[i].Sort}, values[i:i+1]) })
	case term.Filter:
		set, state := w.store.FilterParts(t)
		w.define(set)
		w.define(state)
		return func() {
			w.cite(set)
			w.cite(state)
		}
	default:
		return w.prepareLaterLeaf(op, t)
	}
}

// prepareLaterLeaf serves the leaves that version 1 does not have.
func (w *termWriter) prepareLaterLeaf(op term.Op, t term.ID) func() {
	switch op {
	case term.Renaming:
		return func() {
			w.number(len(maps.Collect(w.store.RenamingParts(t))))
			for from, to := range w.store.RenamingParts(t) {
				w.string(w.sig.Actions[from].Name)
				w.string(w.sig.Actions[to].Name)
			}
		}
	case term.Bags:
		return func() {
			w.number(len(w.store.BagsParts(t)))
			for _, bag := range w.store.BagsParts(t) {
				w.actionList(bag)
			}
		}
	case term.Communications:
		return func() {
			w.number(len(w.store.CommunicationsParts(t)))
			for _, rule := range w.store.CommunicationsParts(t) {
				w.actionList(rule.Parties)
				w.string(w.sig.Actions[rule.Result].Name)
			}
		}
	case term.Hole:
		number, args := w.store.HoleParts(t)
		writeArgs := w.prepareExprs(args...)
		return func() {
			w.number(number)
			w.number(len(args))
			writeArgs()
		}
	case term.Span:
		return w.prepareExprs(w.store.Items(w.store.Data(t))...)
	case term.Binder, term.Datum:
		return w.prepareExprs(w.store.Data(t))
	default:
		return func() {}
	}
}

func (w *termWriter) actionList(actions []int64) {
	w.number(len(actions))
	for _, action := range actions {
		w.string(w.sig.Actions[action].Name)
	}
}

func (w *termWriter) named(name string, rest func()) func() {
	return func() {
		w.string(name)
		rest()
	}
}

func (w *termWriter) prepareState(state term.ID, prepareValue func(variable int) func()) func() {
	var values []func()
	for i, v := range w.sig.Variables {
		values = append(values, w.named(v.Name, prepareValue(i)))
	}
	_, mail := w.store.StateParts(state)
	writeMail := w.prepareEvents(mail)
	return func() {
		w.number(len(values))
		for _, value := range values {
			value()
		}
		writeMail()
	}
}

func (w *termWriter) defineEvent(e term.Event) {
	action, args := w.store.EventParts(e)
	var head tag
	var rest func()
	switch condition, isFamily := w.store.FamilyCondition(e); {
	case isFamily:
		head, rest = tagFamily, w.prepareExprs(condition)
	case w.store.IsGround(e):
		head, rest = tagEvent, w.prepareValues(w.sig.Actions[action].Params, args)
	default:
		head, rest = tagSymbolicEvent, w.prepareExprs(w.store.Arguments(e)...)
	}
	w.tag(head)
	w.named(w.sig.Actions[action].Name, rest)()
	w.events[e] = len(w.events)
}

func (w *termWriter) prepareEvents(events []term.Event) func() {
	for _, e := range events {
		if _, known := w.events[e.Real()]; !known {
			w.defineEvent(e.Real())
		}
	}
	return func() {
		w.number(len(events))
		for _, e := range events {
			w.number((len(w.events)-1-w.events[e.Real()])<<1 | int(e-e.Real()))
		}
	}
}
