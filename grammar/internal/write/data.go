package write

import (
	"cmp"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// level is how tightly a data operator binds.
type level uint8

const (
	loosest level = iota
	conjunction
	negation
	comparison
	addition
	product
	tightest
)

var exprForms = [term.NumExprOps]struct {
	form
	level level
}{
	term.ExprOr:           {form{"or", "∨"}, loosest},
	term.ExprAnd:          {form{"and", "∧"}, conjunction},
	term.ExprNot:          {form{"not", "¬"}, negation},
	term.ExprEqual:        {form{ascii: "=="}, comparison},
	term.ExprUnequal:      {form{"!=", "≠"}, comparison},
	term.ExprLess:         {form{ascii: "<"}, comparison},
	term.ExprLessEqual:    {form{"<=", "≤"}, comparison},
	term.ExprGreater:      {form{ascii: ">"}, comparison},
	term.ExprGreaterEqual: {form{">=", "≥"}, comparison},
	term.ExprAdd:          {form{ascii: "+"}, addition},
	term.ExprSubtract:     {form{ascii: "-"}, addition},
	term.ExprMultiply:     {form{ascii: "*"}, product},
	term.ExprDiv:          {form{ascii: "div"}, product},
	term.ExprMod:          {form{ascii: "mod"}, product},
	term.ExprNegate:       {form{ascii: "-"}, tightest},
	term.ExprIf:           {form{ascii: "if"}, tightest},
}

// LeafOps gives the leaf that holds a value of each kind.
var LeafOps = [...]term.ExprOp{term.Int: term.ExprInt, term.Bool: term.ExprBool, term.Symbol: term.ExprSymbol}

// expression writes x, in parentheses if it binds more loosely than least.
func (w *writer) expression(x term.Expr, least level) {
	n, sig := w.store.ExprNode(x), w.store.Signature()
	switch f := exprForms[n.Op]; {
	case w.cut:
	case n.Op == term.ExprVariable:
		w.token(TokenVariable, sig.Variables[n.Number].Name)
	case n.Op.Arity() == 0:
		w.token(TokenValue, Value(sig, term.Kind(slices.Index(LeafOps[:], n.Op)), n.Number))
	case f.level < least:
		w.punctuation("(")
		w.expression(x, loosest)
		w.punctuation(")")
	case n.Op == term.ExprIf:
		w.symbol(TokenKeyword, f.form)
		w.list("(", len(n.Operands), func(i int) { w.expression(n.Operands[i], loosest) }, ")")
	case n.Op.Arity() == 1:
		w.symbol(TokenOperator, f.form)
		if n.Op == term.ExprNot && !w.Unicode {
			w.space()
		}
		w.expression(n.Operands[0], f.level)
	default:
		left := f.level
		if left == comparison {
			left++
		}
		w.expression(n.Operands[0], left)
		w.infix(f.form)
		w.expression(n.Operands[1], f.level+1)
	}
}

// list writes items with commas between them. The brackets may be empty.
func (w *writer) list(opening string, count int, item func(i int), closing string) {
	if opening != "" {
		w.punctuation(opening)
	}
	for i := 0; i < count && !w.cut; i++ {
		if i > 0 {
			w.comma()
		}
		item(i)
	}
	if closing != "" {
		w.punctuation(closing)
	}
}

func (w *writer) call(sig *term.Signature, kind TokenKind, name string, sorts []term.Sort, args []int64) {
	w.token(kind, name)
	if len(args) > 0 {
		w.list("(", len(args), func(i int) { w.token(TokenValue, Value(sig, sorts[i].Kind, args[i])) }, ")")
	}
}

// member is an event or, without arguments, a bare action.
type member struct {
	action int
	args   []int64
}

func (w *writer) member(k member) {
	sig := w.store.Signature()
	w.call(sig, TokenAction, sig.Actions[k.action].Name, sig.Actions[k.action].Params, k.args)
}

func (w *writer) memberOf(e term.Event) member {
	action, args := w.store.EventParts(e)
	return member{action, args}
}

func (w *writer) event(e term.Event) {
	if !e.IsShadow() {
		w.member(w.memberOf(e))
		return
	}
	w.symbol(TokenKeyword, form{"shadow", "Ⓢ"})
	w.list("(", 1, func(int) { w.member(w.memberOf(e)) }, ")")
}

// compare orders by name and then by arguments, so that no text depends on the history of the Store.
func (w *writer) compare(a, b member) int {
	actions := w.store.Signature().Actions
	return cmp.Or(cmp.Compare(actions[a.action].Name, actions[b.action].Name), slices.Compare(a.args, b.args))
}

// sorted puts a shadow after its event.
func (w *writer) sorted(events []term.Event) []term.Event {
	return slices.SortedFunc(slices.Values(events), func(e, f term.Event) int {
		return cmp.Or(w.compare(w.memberOf(e), w.memberOf(f)), cmp.Compare(e, f))
	})
}

// parameter writes a set, a state or a filter.
func (w *writer) parameter(t term.ID) {
	if name, named := w.shortName(t); named {
		w.token(TokenSet, name)
		return
	}
	switch w.store.Op(t) {
	case term.Set:
		w.set(t)
	case term.State:
		w.state(t, true)
	case term.Filter:
		set, state := w.store.FilterParts(t)
		w.parameter(set)
		if state != term.Nil {
			w.comma()
			w.state(state, false)
		}
	default:
	}
}

func (w *writer) set(t term.ID) {
	if union := w.setNames[t]; union != "" {
		for i, name := range strings.Split(union, " + ") {
			if i > 0 {
				w.infix(termForms[term.Choice])
			}
			w.token(TokenSet, name)
		}
		return
	}
	actions, events := w.store.SetParts(t)
	members := append(lists.Map(actions, func(a int64) member { return member{action: int(a)} }), lists.Map(events, w.memberOf)...)
	slices.SortFunc(members, w.compare)
	w.list("{", len(members), func(i int) { w.member(members[i]) }, "}")
}

// changed gives the variables that have left their initial values.
func (w *writer) changed(values []int64) (variables []int) {
	for i, v := range w.store.Signature().Variables {
		if values[i] != v.Initial {
			variables = append(variables, i)
		}
	}
	return variables
}

func (w *writer) isInitial(state term.ID) bool {
	values, mail := w.store.StateParts(state)
	return len(mail) == 0 && w.changed(values) == nil
}

func (w *writer) state(t term.ID, withMail bool) {
	sig := w.store.Signature()
	values, mail := w.store.StateParts(t)
	changed := w.changed(values)
	w.list("[", len(changed), func(i int) {
		v := sig.Variables[changed[i]]
		w.token(TokenVariable, v.Name)
		w.infix(form{ascii: ":="})
		w.token(TokenValue, Value(sig, v.Sort.Kind, values[changed[i]]))
	}, "")
	if withMail && len(mail) > 0 {
		w.punctuation(";")
		w.space()
		mail = w.sorted(mail)
		w.list("", len(mail), func(i int) { w.event(mail[i]) }, "")
	}
	w.punctuation("]")
}
