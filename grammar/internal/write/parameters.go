package write

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

var arrow = form{"->", "→"}

// parameter writes a leaf that is no process.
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
	case term.Renaming:
		var pairs [][]int64
		for from, to := range w.store.RenamingParts(t) {
			pairs = append(pairs, []int64{int64(from), int64(to)})
		}
		w.groups(pairs, arrow)
	case term.Bags:
		w.groups(w.store.BagsParts(t), termForms[term.Par])
	case term.Communications:
		rules := w.store.CommunicationsParts(t)
		w.list("{", len(rules), func(i int) {
			w.group(rules[i].Parties, termForms[term.Comm])
			w.infix(arrow)
			w.token(TokenAction, w.actionName(int(rules[i].Result)))
		}, "}")
	case term.Binder:
		_, sort := w.store.ParameterParts(w.store.Bound(t))
		w.binding(w.store.Bound(t), w.store.SortOf(sort))
	case term.Span:
		items := w.store.Items(w.store.Data(t))
		w.expression(items[0], tightest, typed)
		w.punctuation(":")
		w.space()
		w.bounds(items[1], items[2])
	case term.Datum:
		w.expression(w.store.Data(t), loosest, typed)
	default:
	}
}

func (w *writer) binding(parameter term.Expr, sort term.Sort) {
	w.expression(parameter, tightest, typed)
	w.punctuation(":")
	w.space()
	w.sort(sort)
}

// groups writes lists of actions in braces, with an operator between those of one list.
func (w *writer) groups(groups [][]int64, joint form) {
	w.list("{", len(groups), func(i int) { w.group(groups[i], joint) }, "}")
}

func (w *writer) group(actions []int64, joint form) {
	for i, action := range actions {
		if i > 0 {
			w.infix(joint)
		}
		w.token(TokenAction, w.actionName(int(action)))
	}
}

// changed gives the variables that have left their initial values.
func (w *writer) changed(values []term.Expr) (variables []int) {
	if w.initial == nil {
		w.initial = w.store.InitialValues()
	}
	for i, initial := range w.initial {
		if values[i] != initial {
			variables = append(variables, i)
		}
	}
	return variables
}

func (w *writer) isInitial(state term.ID) bool {
	_, mail := w.store.StateParts(state)
	return len(mail) == 0 && w.changed(w.store.StateValues(state)) == nil
}

func (w *writer) state(t term.ID, withMail bool) {
	sig, values := w.store.Signature(), w.store.StateValues(t)
	changed := w.changed(values)
	w.list("[", len(changed), func(i int) {
		w.token(TokenVariable, sig.Variables[changed[i]].Name)
		w.infix(form{ascii: ":="})
		w.expression(values[changed[i]], loosest, typed)
	}, "")
	if _, mail := w.store.StateParts(t); withMail && len(mail) > 0 {
		w.punctuation(";")
		w.space()
		queued := slices.IndexFunc(mail, func(e term.Event) bool { box, _ := w.store.EventParts(e); return sig.Actions[box].Ordered })
		if queued < 0 {
			queued = len(mail)
		}
		mail = append(w.sorted(mail[:queued]), mail[queued:]...)
		w.list("", len(mail), func(i int) { w.event(mail[i]) }, "")
	}
	w.punctuation("]")
}
