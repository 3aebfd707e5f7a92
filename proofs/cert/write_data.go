package cert

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// A function that prepares something defines what that cites, and returns the function that writes it.

func (w *termWriter) prepareExprs(list ...term.Expr) func() {
	for _, x := range list {
		w.defineExpr(x)
	}
	return func() {
		for _, x := range list {
			w.number(len(w.exprs) - 1 - w.exprs[x])
		}
	}
}

// prepareValues writes a symbol by its name, another scalar as a number, and cites a value with parts.
func (w *termWriter) prepareValues(sorts []term.Sort, values []int64) func() {
	for i, v := range values {
		if !sorts[i].Kind.IsScalar() {
			w.defineExpr(term.Expr(v))
		}
	}
	return func() {
		for i, v := range values {
			switch kind := sorts[i].Kind; {
			case kind == term.Symbol:
				w.string(w.sig.Symbols[v])
			case kind.IsScalar():
				w.signed(v)
			default:
				w.prepareExprs(term.Expr(v))()
			}
		}
	}
}

func (w *termWriter) defineExpr(x term.Expr) {
	if _, known := w.exprs[x]; known {
		return
	}
	node := w.store.ExprNode(x)
	operands, number := w.prepareExprs(node.Operands[:node.Op.Arity()]...), w.prepareNumber(x, node)
	w.tag(tagExpr)
	w.number(slices.Index(exprOps, node.Op))
	number()
	operands()
	w.exprs[x] = len(w.exprs)
}

func (w *termWriter) prepareNumber(x term.Expr, node term.ExprNode) func() {
	name := func(text string) func() { return func() { w.string(text) } }
	switch node.Op {
	case term.ExprInt, term.ExprBool, term.ExprPart:
		return func() { w.signed(node.Number) }
	case term.ExprSymbol:
		return name(w.sig.Symbols[node.Number])
	case term.ExprVariable:
		return name(w.sig.Variables[node.Number].Name)
	case term.ExprConstant:
		return name(w.sig.Constants[node.Number].Name)
	case term.ExprCall:
		return name(w.sig.Functions[node.Number].Name)
	case term.ExprConstruct, term.ExprIs:
		return name(constructorName(w.sig, w.sig.Constructors[node.Number]))
	case term.ExprField:
		constructor, field := node.Field()
		return func() {
			w.string(constructorName(w.sig, w.sig.Constructors[constructor]))
			w.number(field)
		}
	case term.ExprEmpty, term.ExprCollect, term.ExprWithin:
		return w.prepareSort(w.store.SortOf(term.SortID(node.Number)))
	case term.ExprParameter:
		text, id := w.store.ParameterParts(x)
		sort := w.prepareSort(w.store.SortOf(id))
		return func() {
			w.string(text)
			sort()
		}
	default:
		return func() {}
	}
}

func constructorName(sig *term.Signature, c term.Constructor) string {
	return sig.Structs[c.Struct] + "." + c.Name
}

func (w *termWriter) prepareSort(sort term.Sort) func() {
	id := w.store.SortID(sort)
	if _, known := w.sorts[id]; !known {
		w.defineSort(sort)
		w.sorts[id] = len(w.sorts)
	}
	return func() { w.number(len(w.sorts) - 1 - w.sorts[id]) }
}

func (w *termWriter) defineSort(sort term.Sort) {
	var parts []func()
	for _, part := range sort.Parts {
		parts = append(parts, w.prepareSort(part))
	}
	w.tag(tagSort)
	w.string(sort.Name)
	w.number(slices.Index(kinds, sort.Kind))
	w.signed(sort.Low)
	w.signed(sort.High)
	for _, flag := range []bool{sort.NoLow, sort.NoHigh, sort.General} {
		w.number(map[bool]int{true: 1}[flag])
	}
	switch sort.Kind {
	case term.StructKind:
		w.string(w.sig.Structs[sort.Index])
	case term.AbstractKind:
		w.string(w.sig.Abstracts[sort.Index])
	default:
		w.number(sort.Index)
	}
	w.number(len(sort.Members))
	for _, member := range sort.Members {
		w.string(w.sig.Symbols[member])
	}
	w.number(len(parts))
	for _, part := range parts {
		part()
	}
}
