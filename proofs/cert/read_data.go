package cert

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// mostSortParts bounds a sort as a tree, which a few records could make exponentially large.
const mostSortParts = 10_000

// sizedSort is a sort, with the number of its parts as a tree.
type sizedSort struct {
	term.Sort
	size int
}

func (r *termReader) expr() term.Expr { return r.exprs.back(r.number()) }

func (r *termReader) exprList(count int) (list []term.Expr) {
	for range count {
		list = append(list, r.expr())
	}
	return list
}

func (r *termReader) values(sorts []term.Sort) []int64 {
	values := make([]int64, len(sorts))
	for i, sort := range sorts {
		switch {
		case sort.Kind == term.Symbol:
			values[i] = int64(r.lookup(r.symbols, "value"))
		case sort.Kind.IsScalar():
			values[i] = r.signed()
		default:
			values[i] = int64(r.expr())
		}
	}
	return values
}

func (r *termReader) defineExpr() {
	node := term.ExprNode{Op: at(exprOps, r.number())}
	switch node.Op {
	case term.ExprInt, term.ExprBool, term.ExprPart:
		node.Number = r.signed()
	case term.ExprSymbol:
		node.Number = int64(r.lookup(r.symbols, "value"))
	case term.ExprVariable:
		node.Number = int64(r.lookup(r.variables, "variable"))
	case term.ExprConstant:
		node.Number = int64(r.lookup(r.constants, "general constant"))
	case term.ExprCall:
		node.Number = int64(r.lookup(r.functions, "function"))
	case term.ExprConstruct, term.ExprIs:
		node.Number = int64(r.lookup(r.constructors, "constructor"))
	case term.ExprField:
		node.Number = term.FieldNumber(r.lookup(r.constructors, "constructor"), r.number())
	case term.ExprEmpty, term.ExprCollect, term.ExprWithin:
		node.Number = int64(r.sort())
	case term.ExprParameter:
		r.exprs.add(r.store.Parameter(r.string(), r.sort()))
		return
	}
	for i := range node.Op.Arity() {
		node.Operands[i] = r.expr()
	}
	r.exprs.add(r.store.Expr(node))
}

func (r *termReader) sort() term.SortID {
	sort := r.sorts.back(r.number())
	r.meter.Spend(sort.size)
	return r.store.SortID(sort.Sort)
}

func (r *termReader) defineSort() {
	sort := sizedSort{size: 1, Sort: term.Sort{
		Name: r.string(), Kind: at(kinds, r.number()), Low: r.signed(), High: r.signed(),
		NoLow: r.number() != 0, NoHigh: r.number() != 0, General: r.number() != 0,
	}}
	switch sort.Kind {
	case term.StructKind:
		sort.Index = r.lookup(r.structs, "sort")
	case term.AbstractKind:
		sort.Index = r.lookup(r.abstracts, "open sort")
	default:
		sort.Index = r.number()
	}
	for range r.number() {
		sort.Members = append(sort.Members, int64(r.lookup(r.symbols, "value")))
	}
	slices.Sort(sort.Members)
	for range r.number() {
		part := r.sorts.back(r.number())
		if sort.Parts, sort.size = append(sort.Parts, part.Sort), sort.size+part.size; sort.size > mostSortParts {
			reject("it holds a sort with more than %d parts", mostSortParts)
		}
	}
	r.sorts.add(sort)
}
