// Package datalab gives tests of facts about data one signature, a notation for any expression over
// it, random expressions, and an evaluator that gives failing operations arbitrary values.
//
// The notation is Go's, so it can also say what the language refuses or never writes.
package datalab

import (
	"math"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Lab is a Model without processes.
type Lab struct {
	term.Model
	s     *term.Store
	sorts map[string]term.Sort
}

// The sorts of the parameters, by their names.
var parameters = map[string]string{
	"Int": "i j k m n v", "Bool": "a c", "D": "d e g", "Ds": "b f q", "Ints": "l r", "Color": "u w", "Frame": "x y", "Tree": "s t",
	"Set": "s1 s2", "Bag": "b1 b2", "Map": "m1 m2", "Pair": "p1 p2", "Lists": "ll", "Mode": "o1 o2 o3", "Rose": "r1 r2",
}

// New returns a Lab with declarations such as "f(n Nat) Nat = f(n) + 1" and "N Nat = N >= 1". The
// second is a constant and its condition. The sort Id is the integers from 1 to the first constant.
func New(declarations ...string) *Lab {
	of := func(kind term.Kind, parts ...term.Sort) term.Sort { return term.Sort{Kind: kind, Parts: parts} }
	number, nat, truth := term.Integers(), term.Naturals(), term.Booleans()
	d := term.Sort{Kind: term.AbstractKind}
	structs := func(i int) term.Sort { return term.Sort{Kind: term.StructKind, Index: i} }
	l := &Lab{sorts: map[string]term.Sort{
		"Int": number, "Nat": nat, "Bool": truth, "Bit": {High: 1}, "D": d, "Id": {General: true, Low: math.MinInt64, High: math.MaxInt64},
		"Color": {Kind: term.Symbol, Members: []int64{0, 1, 2}}, "Warm": {Kind: term.Symbol, Members: []int64{0}},
		"Ds": of(term.ListKind, d), "Ints": of(term.ListKind, number), "Nats": of(term.ListKind, nat),
		"Lists": of(term.ListKind, of(term.ListKind, nat)), "Pair": of(term.TupleKind, nat, truth),
		"Set": of(term.SetKind, nat), "Bag": of(term.BagKind, nat), "Map": of(term.MapKind, nat, nat),
		"Frame": structs(0), "Tree": structs(1), "Mode": structs(2), "Rose": structs(3),
	}}
	sig := &term.Signature{
		Symbols: []string{"red", "green", "blue"}, Abstracts: []string{"D"}, Structs: []string{"Frame", "Tree", "Mode", "Rose"},
		Variables: []term.Variable{{Name: "state", Sort: nat}},
		Constructors: []term.Constructor{
			{Name: "data", Fields: []string{"payload", "last"}, Params: []term.Sort{d, truth}}, {Name: "garbled"},
			{Name: "leaf", Struct: 1}, {Name: "node", Struct: 1, Fields: []string{"left", "key", "right"}, Params: []term.Sort{structs(1), nat, structs(1)}},
			{Name: "off", Struct: 2}, {Name: "on", Struct: 2},
			{Name: "bud", Struct: 3}, {Name: "twig", Struct: 3, Fields: []string{"stem", "thorns"}, Params: []term.Sort{structs(3), l.sorts["Ints"]}},
		},
	}
	for name, sort := range l.sorts {
		sort.Name = name
		l.sorts[name] = sort
	}
	l.declare(sig, declarations)
	l.s = term.NewStore(sig)
	return l
}

// Store gives the Lab's expressions.
func (l *Lab) Store() *term.Store { return l.s }

func (l *Lab) declare(sig *term.Signature, declarations []string) {
	var bodies, conditions []string
	for _, text := range declarations {
		head, body, _ := strings.Cut(text, " = ")
		words := strings.Fields(strings.NewReplacer("(", " ", ")", " ", ",", " ").Replace(head))
		name, result := words[0], l.sorts[words[len(words)-1]]
		if !strings.Contains(head, "(") {
			sig.Constants, conditions = append(sig.Constants, term.Constant{Name: name, Sort: result}), append(conditions, body)
			sig.Ranges = []term.Range{{Name: "Id", Low: &term.Formula{Number: 1}, High: &term.Formula{Op: term.ExprConstant}}}
			continue
		}
		f := term.Function{Name: name, Result: result}
		for i := 1; i+2 < len(words); i += 2 {
			f.ParamNames, f.Params = append(f.ParamNames, words[i]), append(f.Params, l.sorts[words[i+1]])
		}
		sig.Functions, bodies = append(sig.Functions, f), append(bodies, body)
	}
	l.s = term.NewStore(sig) // only to read the formulas
	for i, body := range bodies {
		f, scope := &sig.Functions[i], map[string]term.Sort{}
		for j, name := range f.ParamNames {
			scope[name] = f.Params[j]
		}
		f.Body = l.formula(l.parse(body, scope))
	}
	for i, condition := range conditions {
		sig.Constants[i].Where = l.formula(l.Expr(condition))
	}
}

func (l *Lab) formula(x term.Expr) *term.Formula {
	n := l.s.ExprNode(x)
	f, sort := &term.Formula{Op: n.Op, Number: n.Number}, term.SortID(n.Number)
	switch n.Op {
	case term.ExprParameter:
		f.Name, sort = l.s.ParameterParts(x)
		fallthrough
	case term.ExprEmpty, term.ExprCollect, term.ExprWithin:
		f.Sort = new(l.s.SortOf(sort))
	default:
	}
	for _, operand := range n.Operands[:n.Op.Arity()] {
		f.Operands = append(f.Operands, l.formula(operand))
	}
	return f
}
