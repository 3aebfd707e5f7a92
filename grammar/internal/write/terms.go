package write

import (
	"strconv"
	"unicode/utf8"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// form is how an operator is written. Its Unicode form is the ASCII one unless it is given.
type form struct{ ascii, unicode string }

var termForms = [term.NumOps]form{
	term.Delta: {"delta", "δ"}, term.Eps: {"eps", "ε"}, term.Step: {"tau", "τ"},
	term.Theta: {"theta", "Θ"}, term.New: {ascii: "new"}, term.Block: {"block", "∂"}, term.Hide: {"hide", "τ"},
	term.Run: {ascii: "run"}, term.Scope: {ascii: "@scope"}, term.Moves: {ascii: "@moves"},
	term.Ends: {ascii: "@ends"}, term.First: {ascii: "@first"},
	term.Rename: {ascii: "rename"}, term.Allow: {ascii: "allow"}, term.Communicate: {ascii: "comm"},
	term.Sum: {"sum", "Σ"}, term.MergeAll: {ascii: "merge"}, term.ParAll: {ascii: "par"},
	term.Choice: {ascii: "+"}, term.Seq: {".", "·"}, term.Merge: {"&", "≬"}, term.Par: {"||", "∥"},
	term.Comm: {"|", "∣"}, term.LeftMerge: {ascii: "||_"}, term.RightMerge: {ascii: "_||"},
	term.LeftPar: {ascii: "<||"}, term.Unless: {"<|", "◁"},
}

// MostWrittenOut is the size of the largest sum that is always written out when it is read.
const MostWrittenOut = 32

// writer prints one term. It keeps its own stack, since a term may be millions deep.
type writer struct {
	*Printer
	sink    Sink
	written int
	cut     bool
	tasks   []task

	// Where the sink is plain text, a subterm is written once and copied from then on.
	text  *textSink
	spans map[term.ID]span
}

type span struct{ start, end int }

// task is text that is still to be written about a term.
type task struct {
	do     action
	id     term.ID
	parent term.Op // None at the root
	isLeft bool
}

type action uint8

const (
	writeTerm action = iota
	writeInfix
	writeClosing
	leaveTerm
)

func (w *writer) token(kind TokenKind, text string) {
	if w.cut {
		return
	}
	if w.written += utf8.RuneCountInString(text); w.MaxLength > 0 && w.written > w.MaxLength {
		kind, text, w.cut = TokenEllipsis, "...", true
	}
	w.sink.Token(kind, text)
}

func (w *writer) symbol(kind TokenKind, f form) {
	if w.Unicode && f.unicode != "" {
		w.token(kind, f.unicode)
	} else {
		w.token(kind, f.ascii)
	}
}

func (w *writer) punctuation(text string) { w.token(TokenPunctuation, text) }

func (w *writer) space() { w.token(TokenSpace, " ") }

func (w *writer) comma() {
	w.punctuation(",")
	w.space()
}

func (w *writer) infix(f form) {
	w.space()
	w.symbol(TokenOperator, f)
	w.space()
}

func (w *writer) run(root term.ID) {
	if !w.store.Op(root).IsProcess() {
		w.parameter(root)
		return
	}
	for w.later(task{id: root}); len(w.tasks) > 0; {
		next := w.tasks[len(w.tasks)-1]
		w.tasks = w.tasks[:len(w.tasks)-1]
		switch {
		case next.do == leaveTerm:
			w.leave(next.id)
		case w.cut:
		case next.do == writeInfix:
			w.infix(termForms[next.parent])
		case next.do == writeClosing:
			w.punctuation(")")
		default:
			w.term(next)
		}
	}
}

// later schedules tasks, of which the last is done first.
func (w *writer) later(tasks ...task) { w.tasks = append(w.tasks, tasks...) }

func (w *writer) shortName(t term.ID) (string, bool) {
	if w.Names == nil {
		return "", false
	}
	return w.Names(t)
}

func (w *writer) term(at task) {
	t := at.id
	op, left, right := w.store.Split(t)
	name, named := w.shortName(t)
	if !named && needsParentheses(w.outermost(t), at, w.Loose) {
		w.punctuation("(")
		w.later(task{do: writeClosing})
	}
	if w.enter(t) {
		return
	}
	w.later(task{do: leaveTerm, id: t})
	switch {
	case named:
		w.token(TokenProcess, name)
	case op.IsLeaf():
		w.leaf(t)
	case op.IsBinary():
		w.later(task{id: right, parent: op}, task{do: writeInfix, parent: op}, task{id: left, parent: op, isLeft: true})
	case op.Binds():
		w.later(task{id: w.binder(op, left, right), parent: op})
	case op == term.Scope && w.isImplied(right, at.parent):
		at.id = right
		w.later(at)
	default:
		w.opening(op, left)
		w.later(task{do: writeClosing}, task{id: right, parent: op})
	}
}

// enter reports whether it has copied all of t. The text of a Scope depends on where it stands.
func (w *writer) enter(t term.ID) (copied bool) {
	w.sink.Enter(t)
	if w.text == nil || w.store.Op(t) == term.Scope {
		return false
	}
	earlier, copied := w.spans[t]
	if copied {
		w.text.Grow(earlier.end - earlier.start + 64) // doubles, where a write would add a quarter
		w.text.WriteString(w.text.String()[earlier.start:earlier.end])
	} else {
		w.spans[t] = span{start: w.text.Len()}
	}
	return copied
}

func (w *writer) leave(t term.ID) {
	w.sink.Leave(t)
	if s, open := w.spans[t]; open {
		w.spans[t] = span{s.start, w.text.Len()}
	}
}

// isImplied reports whether parsing puts a Scope round this operand of parent.
func (w *writer) isImplied(operand term.ID, parent term.Op) bool {
	switch parent {
	case term.Seq, term.Choice, term.Scope, term.Sum, term.MergeAll, term.ParAll:
		return false
	case term.Par:
		return w.spine(operand) == creatingSpine
	default:
		return w.spine(operand) != plainSpine
	}
}

// outermost gives the operator at the root of the text of t.
func (w *writer) outermost(t term.ID) term.Op {
	op := w.store.Op(t)
	if op == term.Step && len(w.store.Events(t)) > 1 {
		return term.Par
	}
	return op
}

func needsParentheses(op term.Op, at task, loose bool) bool {
	switch {
	case op.Binds():
		return at.parent.IsBinary() && at.parent != term.Choice
	case at.parent.Binds():
		return op == term.Choice
	case !op.IsBinary() || !at.parent.IsBinary():
		return false
	case op != at.parent:
		return at.parent != term.Choice && op != term.Seq
	case op == term.Seq:
		return at.isLeft && !loose
	case op == term.Choice:
		return !at.isLeft && !loose
	default:
		return !at.isLeft
	}
}

// binder writes a binder up to its body, which it gives. After "@", one is never written out.
func (w *writer) binder(op term.Op, parameter, body term.ID) term.ID {
	bound := w.store.Bound(parameter)
	if other := w.unmistakable(bound, w.store.Free(body)); other != bound {
		parameter, body = w.store.Rebound(parameter, other), w.store.Instantiate(body, map[term.Expr]term.Expr{bound: other})
	}
	f := termForms[op]
	if !w.Loose && w.isSmall(parameter) {
		f = form{ascii: "@" + f.ascii}
	}
	w.symbol(TokenKeyword, f)
	w.space()
	w.parameter(parameter)
	w.infix(termForms[term.Seq])
	return body
}

// isSmall reports whether a binder with this parameter would be written out.
func (w *writer) isSmall(parameter term.ID) bool {
	if w.store.Op(parameter) == term.Span {
		items := w.store.Items(w.store.Data(parameter))
		return w.store.IsValue(items[1]) && w.store.IsValue(items[2])
	}
	_, sort := w.store.ParameterParts(w.store.Bound(parameter))
	return w.store.Count(w.store.SortOf(sort)) <= MostWrittenOut
}

// opening writes an operator on one process, up to that process.
func (w *writer) opening(op term.Op, parameter term.ID) {
	f := termForms[op]
	if op == term.Run {
		if w.isInitial(parameter) {
			parameter = term.Nil
		} else {
			f = form{ascii: "@run"}
		}
	}
	w.symbol(TokenKeyword, f)
	w.punctuation("(")
	if parameter != term.Nil {
		w.parameter(parameter)
		w.comma()
	}
}

func (w *writer) leaf(t term.ID) {
	switch op, sig := w.store.Op(t), w.store.Signature(); {
	case op == term.Step && t != term.TauID:
		for i, e := range w.sorted(w.store.Events(t)) {
			if i > 0 {
				w.infix(termForms[term.Par])
			}
			w.event(e)
		}
	case op == term.Guard:
		w.punctuation("{")
		w.expression(w.store.GuardExpr(t), loosest, typed)
		w.punctuation("}")
	case op == term.Name:
		proc, args := w.store.NameParts(t)
		if p := &sig.Procs[proc]; !w.store.IsSymbolic(t) && areScalars(p.Params) {
			w.scalarCall(sig, TokenProcess, p.Name, p.Params, args)
		} else {
			w.call(TokenProcess, p.Name, w.store.NameArguments(t))
		}
	case op == term.Hole:
		number, args := w.store.HoleParts(t)
		w.call(TokenProcess, "Z"+strconv.Itoa(number), args)
	case op == term.Fresh:
		w.token(TokenProcess, "Z"+strconv.FormatUint(uint64(w.store.FreshNumber(t)), 10))
	case op == term.Var:
		w.token(TokenVariable, w.store.VarName(t))
	default:
		w.symbol(TokenKeyword, termForms[op])
	}
}
