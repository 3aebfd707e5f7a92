package write

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// event writes an event or a shadow.
func (w *writer) event(e term.Event) {
	if e.IsShadow() {
		w.symbol(TokenKeyword, form{"shadow", "Ⓢ"})
		w.list("(", 1, func(int) { w.event(e.Real()) }, ")")
		return
	}
	if _, isFamily := w.store.FamilyCondition(e); isFamily {
		w.family(e)
		return
	}
	index, values := w.store.EventParts(e)
	action := &w.store.Signature().Actions[index]
	if w.store.IsGround(e) && areScalars(action.Params) {
		w.scalarCall(w.store.Signature(), TokenAction, action.Name, action.Params, values)
	} else {
		w.call(TokenAction, action.Name, w.store.Arguments(e))
	}
}

func areScalars(sorts []term.Sort) bool {
	return !slices.ContainsFunc(sorts, func(s term.Sort) bool { return !s.Kind.IsScalar() })
}

// scalarCall is call for scalar values, which need no Store.
func (w *writer) scalarCall(sig *term.Signature, kind TokenKind, name string, sorts []term.Sort, args []int64) {
	w.token(kind, name)
	if len(args) > 0 {
		w.list("(", len(args), func(i int) { w.token(TokenValue, Value(sig, sorts[i].Kind, args[i])) }, ")")
	}
}

func (w *writer) actionName(action int) string { return w.store.Signature().Actions[action].Name }

func (w *writer) nameOf(e term.Event) string {
	action, _ := w.store.EventParts(e)
	return w.actionName(action)
}

// sorted orders by name and then by arguments, so that no text depends on the history of the Store.
// It puts a shadow after its event.
func (w *writer) sorted(events []term.Event) []term.Event {
	return slices.SortedFunc(slices.Values(events), func(e, f term.Event) int {
		return cmp.Or(cmp.Compare(w.nameOf(e), w.nameOf(f)), w.store.CompareEvents(e, f))
	})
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
	whole := slices.Sorted(slices.Values(lists.Map(actions, func(action int64) string { return w.actionName(int(action)) })))
	var listed, families []term.Event
	for _, e := range w.sorted(events) {
		if w.store.IsGround(e) {
			listed = append(listed, e)
		} else {
			families = append(families, e)
		}
	}
	count := len(whole) + len(listed)
	if count > 0 || families == nil {
		w.list("{", count, func(int) {
			if len(listed) == 0 || len(whole) > 0 && whole[0] < w.nameOf(listed[0]) {
				w.token(TokenAction, whole[0])
				whole = whole[1:]
			} else {
				w.event(listed[0])
				listed = listed[1:]
			}
		}, "}")
	}
	for i, e := range families {
		if count+i > 0 {
			w.infix(termForms[term.Choice])
		}
		w.family(e)
	}
}

// family writes a set of its own: "{a(n, _)}" where that says it all, and otherwise a comprehension.
func (w *writer) family(e term.Event) {
	index, _ := w.store.EventParts(e)
	condition, _ := w.store.FamilyCondition(e)
	action, placeholder := &w.store.Signature().Actions[index], w.store.Placeholder(index)
	w.punctuation("{")
	defer w.punctuation("}")
	if fixed := w.fixedArguments(condition, placeholder); fixed != nil {
		w.token(TokenAction, action.Name)
		w.list("(", len(action.Params), func(i int) {
			if x, ok := fixed[i]; ok {
				w.expression(x, loosest, typed)
			} else {
				w.token(TokenVariable, "_")
			}
		}, ")")
		return
	}
	var names []term.Expr
	for i, sort := range action.Params {
		name := w.store.Parameter("v"+strconv.Itoa(i+1), w.store.Type(sort))
		names = append(names, w.unused(name, w.store.FreeIn(condition)))
	}
	if w.call(TokenAction, action.Name, names); names != nil {
		w.infix(form{ascii: "for"})
	}
	w.list("", len(names), func(i int) { w.binding(names[i], action.Params[i]) }, "")
	w.infix(form{ascii: "where"})
	w.expression(w.store.SubstituteIn(condition, map[term.Expr]term.Expr{placeholder: w.store.Tuple(names...)}), loosest, typed)
}

// fixedArguments gives, by position, what a condition equates arguments with. It gives nil if the
// condition says anything else, or says it in another order.
func (w *writer) fixedArguments(condition, placeholder term.Expr) map[int]term.Expr {
	fixed, later := map[int]term.Expr{}, int64(math.MaxInt64)
	for more := true; more; {
		last := w.store.ExprNode(condition)
		if more = last.Op == term.ExprAnd; more {
			condition, last = last.Operands[0], w.store.ExprNode(last.Operands[1])
		}
		part, value := w.store.ExprNode(last.Operands[0]), last.Operands[1]
		if last.Op != term.ExprEqual || part.Op != term.ExprPart || part.Operands[0] != placeholder || part.Number >= later ||
			value <= term.True || slices.Contains(w.store.FreeIn(value), placeholder) {
			return nil
		}
		fixed[int(part.Number)], later = value, part.Number
	}
	return fixed
}
