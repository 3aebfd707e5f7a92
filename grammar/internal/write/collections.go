package write

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

var collectors = map[term.Kind]string{term.SetKind: "setof", term.BagKind: "bagof", term.MapKind: "mapof"}

// collection writes an expression that makes a list, a set, a bag or a map.
func (w *writer) collection(x term.Expr, n term.ExprNode, t typing) {
	of := w.store.SortOf(w.store.TypeOf(x))
	elements, isListed := w.listed(x)
	switch {
	case isListed && len(elements) == 0 && t == alone && !w.Loose:
		w.punctuation("(")
		w.collection(x, n, typed)
		w.punctuation(":")
		w.space()
		w.sort(of)
		w.punctuation(")")
	case isListed && of.Kind == term.ListKind:
		w.list("[", len(elements), func(i int) { w.expression(elements[i], loosest, t || i > 0) }, "]")
	case isListed && (of.Kind == term.SetKind || len(elements) == 0):
		w.list("{", len(elements), func(i int) { w.expression(elements[i], loosest, t || i > 0) }, "}")
	case isListed && of.Kind == term.MapKind && !slices.ContainsFunc(elements, w.isNoPair):
		w.list("{", len(elements), func(i int) {
			entry := w.store.Items(elements[i])
			w.expression(entry[0], loosest, t || i > 0)
			w.infix(form{"->", "→"})
			w.expression(entry[1], loosest, t || i > 0)
		}, "}")
	case n.Op == term.ExprCollect:
		w.builtin(collectors[of.Kind])
		w.arguments(n.Operands[:1], alone)
	case n.Op == term.ExprCons:
		w.conses(x)
	case n.Op == term.ExprRange:
		w.punctuation("[")
		w.bounds(n.Operands[0], n.Operands[1])
		w.punctuation("]")
	default:
		w.comprehension(w.rebound(n))
	}
}

func (w *writer) isNoPair(x term.Expr) bool { return w.store.ExprNode(x).Op != term.ExprPair }

// leading gives the elements that are written at the start of a list, and the list that follows them.
func (w *writer) leading(list term.Expr) (elements []term.Expr, rest term.Expr) {
	for n := w.store.ExprNode(list); n.Op == term.ExprCons; n = w.store.ExprNode(list) {
		elements, list = append(elements, n.Operands[0]), n.Operands[1]
	}
	return elements, list
}

// listed gives the elements of a collection in which each is written.
func (w *writer) listed(x term.Expr) ([]term.Expr, bool) {
	if n := w.store.ExprNode(x); n.Op == term.ExprCollect {
		x = n.Operands[0]
	}
	elements, rest := w.leading(x)
	return elements, w.store.ExprNode(rest).Op == term.ExprEmpty
}

func (w *writer) conses(list term.Expr) {
	elements, rest := w.leading(list)
	for _, element := range elements {
		w.builtin("cons")
		w.punctuation("(")
		w.expression(element, loosest, typed)
		w.comma()
	}
	w.expression(rest, loosest, alone)
	for range elements {
		w.punctuation(")")
	}
}

func (w *writer) bounds(low, high term.Expr) {
	w.expression(low, addition, typed)
	w.token(TokenOperator, "..")
	w.expression(high, addition, typed)
}

// rebound gives a binder whose parameter is unmistakable.
func (w *writer) rebound(n term.ExprNode) term.ExprNode {
	if bound := w.unmistakable(n.Operands[0], w.store.FreeIn(n.Operands[2])); bound != n.Operands[0] {
		n.Operands[0], n.Operands[2] = bound, w.store.SubstituteIn(n.Operands[2], map[term.Expr]term.Expr{n.Operands[0]: bound})
	}
	return n
}

// generator writes the parameter of a binder with its list.
func (w *writer) generator(n term.ExprNode) {
	w.expression(n.Operands[0], tightest, typed)
	if list := w.store.ExprNode(n.Operands[1]); list.Op == term.ExprRange {
		w.punctuation(":")
		w.space()
		w.bounds(list.Operands[0], list.Operands[1])
	} else {
		w.infix(form{ascii: "in"})
		w.expression(n.Operands[1], addition, alone)
	}
}

func (w *writer) quantifier(n term.ExprNode) {
	w.symbol(TokenKeyword, exprForms[n.Op].form)
	w.space()
	w.generator(n)
	w.infix(form{ascii: "."})
	w.expression(n.Operands[2], loosest, typed)
}

// comprehension writes "[e for x in l where c]" or, for any other body, "[y for x in l, y in body]".
func (w *writer) comprehension(n term.ExprNode) {
	body := n.Operands[2]
	element, condition, isSimple := w.selection(body)
	if !isSimple {
		item := w.store.Parameter("y", w.store.PartTypes(w.store.TypeOf(body))[0])
		element = w.unused(item, append([]term.Expr{n.Operands[0]}, w.store.FreeIn(body)...))
	}
	w.punctuation("[")
	w.expression(element, loosest, alone)
	w.infix(form{ascii: "for"})
	w.generator(n)
	if !isSimple {
		w.comma()
		w.expression(element, tightest, typed)
		w.infix(form{ascii: "in"})
		w.expression(body, addition, alone)
	} else if condition != term.True {
		w.infix(form{ascii: "where"})
		w.expression(condition, loosest, typed)
	}
	w.punctuation("]")
}

// selection takes apart the lists "[element]" and "if(condition, [element], [])".
func (w *writer) selection(list term.Expr) (element, condition term.Expr, ok bool) {
	condition = term.True
	if n := w.store.ExprNode(list); n.Op == term.ExprIf && w.store.ExprNode(n.Operands[2]).Op == term.ExprEmpty {
		condition, list = n.Operands[0], n.Operands[1]
	}
	n := w.store.ExprNode(list)
	return n.Operands[0], condition, n.Op == term.ExprCons && w.store.ExprNode(n.Operands[1]).Op == term.ExprEmpty
}
