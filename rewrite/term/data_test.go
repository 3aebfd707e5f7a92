package term_test

import (
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The functions of dataSignature.
const (
	triangle = iota // of a Nat n: the sum from 1 to n
	fibonacci
	forever
	total    // of a List(Nat)
	identity // on 1..N
)

// Its constructors, all of Tree.
const (
	leaf = iota
	fork // of a Tree, a Nat and a Tree
)

var (
	nat     = term.Naturals()
	bit     = term.Sort{Name: "Bit", High: 1}
	none    = term.Sort{Name: "1..0", Low: 1}
	tree    = term.Sort{Name: "Tree", Kind: term.StructKind}
	upToN   = term.Sort{Name: "1..N", General: true, Low: term.Integers().Low, High: term.Integers().High}
	natList = of(term.ListKind, nat)
)

func of(kind term.Kind, parts ...term.Sort) term.Sort { return term.Sort{Kind: kind, Parts: parts} }

func formula(op term.ExprOp, number int64, operands ...*term.Formula) *term.Formula {
	return &term.Formula{Op: op, Number: number, Operands: operands}
}

// dataSignature has the action a(Nat) with a mailbox, the process P(n: Nat) and the constant N.
func dataSignature() *term.Signature {
	number := func(n int64) *term.Formula { return formula(term.ExprInt, n) }
	argument := func(sort term.Sort) *term.Formula {
		return &term.Formula{Op: term.ExprParameter, Name: "x", Sort: &sort}
	}
	call := func(function int64, x *term.Formula) *term.Formula {
		return formula(term.ExprCall, function, formula(term.ExprPair, 0, x, formula(term.ExprUnit, 0)))
	}
	sumUnlessBelow := func(x *term.Formula, bound int64, a, b *term.Formula) *term.Formula {
		return formula(term.ExprIf, 0, formula(term.ExprLess, 0, x, number(bound)), x, formula(term.ExprAdd, 0, a, b))
	}
	function := func(name string, sort term.Sort, body *term.Formula) term.Function {
		return term.Function{Name: name, Params: []term.Sort{sort}, ParamNames: []string{"x"}, Result: nat, Body: body}
	}
	n, l := argument(nat), argument(natList)
	less := func(by int64) *term.Formula { return formula(term.ExprSubtract, 0, n, number(by)) }
	return &term.Signature{
		Actions: []term.Action{{Name: "a", Params: []term.Sort{nat}, Receives: term.NoMailbox}},
		Procs:   []term.Proc{{Name: "P", Params: []term.Sort{nat}, ParamNames: []string{"n"}}},
		Structs: []string{"Tree"},
		Constructors: []term.Constructor{
			{Name: "leaf"}, {Name: "fork", Fields: make([]string, 3), Params: []term.Sort{tree, nat, tree}},
		},
		Functions: []term.Function{
			function("triangle", nat, sumUnlessBelow(n, 1, n, call(triangle, less(1)))),
			function("fibonacci", nat, sumUnlessBelow(n, 2, call(fibonacci, less(1)), call(fibonacci, less(2)))),
			function("forever", nat, call(forever, n)),
			function("total", natList, sumUnlessBelow(formula(term.ExprLength, 0, l), 1, formula(term.ExprHead, 0, l), call(total, formula(term.ExprTail, 0, l)))),
			function("identity", upToN, argument(upToN)),
		},
		Constants: []term.Constant{{Name: "N", Sort: nat}},
		Ranges:    []term.Range{{Name: "1..N", Low: number(1), High: formula(term.ExprConstant, 0)}},
	}
}

// data builds expressions exactly as they are written.
type data struct{ *term.Store }

func newData() data { return data{term.NewStore(dataSignature())} }

func (d data) op(op term.ExprOp, operands ...term.Expr) term.Expr {
	return d.Expr(term.Node(op, operands...))
}

func (d data) with(op term.ExprOp, number int64, items ...term.Expr) term.Expr {
	return d.Expr(term.Numbered(op, number, d.Tuple(items...)))
}

func (d data) named(name string) term.Expr { return d.Parameter(name, d.SortID(nat)) }

func (d data) a(x term.Expr) term.Event { return d.EventOf(0, []term.Expr{x}) }

// collection takes the keys and values of a map in turn.
func (d data) collection(kind term.Kind, numbers ...int64) term.Expr {
	sort, element := of(kind, nat), nat
	var elements []term.Expr
	for i, n := range numbers {
		if kind != term.MapKind {
			elements = append(elements, d.Int(n))
		} else if i%2 == 1 {
			elements = append(elements, d.Tuple(d.Int(numbers[i-1]), d.Int(n)))
		}
	}
	if kind == term.MapKind {
		sort, element = of(kind, nat, nat), of(term.TupleKind, nat, nat)
	}
	list := d.List(d.Type(of(term.ListKind, element)), elements...)
	if kind == term.ListKind {
		return list
	}
	return d.Fold(term.Numbered(term.ExprCollect, int64(d.Type(sort)), list))
}
