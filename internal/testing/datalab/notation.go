package datalab

import (
	"fmt"
	"go/ast"
	"go/parser"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The operators, by the sign or the name that writes them.
var operators = map[string]term.ExprOp{
	"!": term.ExprNot, "||": term.ExprOr, "&&": term.ExprAnd, "==": term.ExprEqual, "!=": term.ExprUnequal,
	"<": term.ExprLess, "<=": term.ExprLessEqual, ">": term.ExprGreater, ">=": term.ExprGreaterEqual,
	"+": term.ExprAdd, "-": term.ExprSubtract, "*": term.ExprMultiply, "/": term.ExprDiv, "%": term.ExprMod,
	"neg": term.ExprNegate, "If": term.ExprIf, "abs": term.ExprAbs, "len": term.ExprLength, "head": term.ExprHead,
	"tail": term.ExprTail, "elements": term.ExprElements, "pow": term.ExprPower, "min": term.ExprMin, "max": term.ExprMax,
	"cons": term.ExprCons, "cat": term.ExprAppend, "span": term.ExprRange, "at": term.ExprIndex, "member": term.ExprMember,
	"union": term.ExprUnion, "minus": term.ExprDifference, "meet": term.ExprIntersection, "subset": term.ExprSubset,
	"put": term.ExprUpdate, "all": term.ExprForall, "some": term.ExprExists, "each": term.ExprEach,
}

// Expr reads an expression, exactly as it is written. It panics on one that is ill formed.
//
// Beside the operators, constructors, fields and functions, it knows list(...), tuple(...),
// part(x, 0), is(x, leaf), in(x, Nat), none(Ds) for an empty list, and collect(l, Set).
func (l *Lab) Expr(text string) term.Expr { return l.parse(text, nil) }

// Exprs reads expressions with semicolons between them.
func (l *Lab) Exprs(text string) (list []term.Expr) {
	for item := range strings.SplitSeq(text, ";") {
		if strings.TrimSpace(item) != "" {
			list = append(list, l.Expr(item))
		}
	}
	return list
}

func (l *Lab) parse(text string, scope map[string]term.Sort) term.Expr {
	tree, err := parser.ParseExpr(text)
	if err != nil {
		panic(err)
	}
	x := l.build(tree, scope)
	if l.s.TypeOf(x) == 0 {
		panic("ill typed: " + text)
	}
	return x
}

func (l *Lab) build(tree ast.Expr, scope map[string]term.Sort) term.Expr {
	switch t := tree.(type) {
	case *ast.ParenExpr:
		return l.build(t.X, scope)
	case *ast.BasicLit:
		number, _ := strconv.ParseInt(t.Value, 10, 64)
		return l.s.Int(number)
	case *ast.UnaryExpr:
		return l.s.Fold(l.s.ExprNode(l.call(strings.Replace(t.Op.String(), "-", "neg", 1), scope, t.X)))
	case *ast.BinaryExpr:
		return l.call(t.Op.String(), scope, t.X, t.Y)
	case *ast.CallExpr:
		return l.call(fmt.Sprint(t.Fun), scope, t.Args...)
	default:
		return l.name(fmt.Sprint(tree), scope)
	}
}

func (l *Lab) name(name string, scope map[string]term.Sort) term.Expr {
	sig := l.s.Signature()
	if sort, ok := scope[name]; ok {
		return l.s.Parameter(name, l.s.SortID(sort))
	}
	for sort, names := range parameters {
		if slices.Contains(strings.Fields(names), name) {
			return l.s.Parameter(name, l.s.SortID(l.sorts[sort]))
		}
	}
	var constants []string
	for _, c := range sig.Constants {
		constants = append(constants, c.Name)
	}
	for op, names := range map[term.ExprOp][]string{
		term.ExprBool: {"false", "true"}, term.ExprSymbol: sig.Symbols, term.ExprConstant: constants, term.ExprVariable: {"state"},
	} {
		if i := slices.Index(names, name); i >= 0 {
			return l.s.Expr(term.Numbered(op, int64(i)))
		}
	}
	return l.call(name, scope)
}

func (l *Lab) call(name string, scope map[string]term.Sort, trees ...ast.Expr) term.Expr {
	s, sig := l.s, l.s.Signature()
	numbered := func(op term.ExprOp, number int64) term.Expr {
		return s.Expr(term.Numbered(op, number, l.build(trees[0], scope)))
	}
	var tag string
	if len(trees) > 0 {
		tag = fmt.Sprint(trees[len(trees)-1])
	}
	switch name {
	case "none":
		return s.List(s.Type(l.sorts[tag]))
	case "in":
		return numbered(term.ExprWithin, int64(s.SortID(l.sorts[tag])))
	case "collect":
		return numbered(term.ExprCollect, int64(s.Type(l.sorts[tag])))
	case "part":
		return numbered(term.ExprPart, s.Value(l.build(trees[1], scope)))
	case "is":
		return numbered(term.ExprIs, int64(slices.IndexFunc(sig.Constructors, func(c term.Constructor) bool { return c.Name == tag })))
	}
	var args []term.Expr
	for _, tree := range trees {
		args = append(args, l.build(tree, scope))
	}
	switch op, isOperator := operators[name]; {
	case isOperator:
		return s.Expr(term.Node(op, args...))
	case name == "list":
		return s.List(s.TypeFrom(term.ListKind, s.TypeOf(args[0])), args...)
	case name == "tuple":
		return s.Tuple(args...)
	}
	for i, c := range sig.Constructors {
		if field := slices.Index(c.Fields, name); field >= 0 {
			return numbered(term.ExprField, term.FieldNumber(i, field))
		} else if c.Name == name {
			return s.Expr(term.Numbered(term.ExprConstruct, int64(i), s.Tuple(args...)))
		}
	}
	function := slices.IndexFunc(sig.Functions, func(f term.Function) bool { return f.Name == name })
	return s.Expr(term.Numbered(term.ExprCall, int64(function), s.Tuple(args...)))
}

// Text writes an expression, with brackets round every inner sign.
func (l *Lab) Text(x term.Expr) string {
	s, sig, n := l.s, l.s.Signature(), l.s.ExprNode(x)
	args := n.Operands[:n.Op.Arity()]
	var name string
	switch n.Op {
	case term.ExprInt:
		return fmt.Sprint(n.Number)
	case term.ExprBool:
		return fmt.Sprint(n.Number == 1)
	case term.ExprSymbol:
		return sig.Symbols[n.Number]
	case term.ExprVariable:
		return "state"
	case term.ExprConstant:
		return sig.Constants[n.Number].Name
	case term.ExprParameter:
		name, _ = s.ParameterParts(x)
		return name
	case term.ExprEmpty:
		return "[]"
	case term.ExprUnit, term.ExprPair:
		name, args = "tuple", s.Items(x)
	case term.ExprConstruct:
		name, args = sig.Constructors[n.Number].Name, s.Items(args[0])
	case term.ExprCall:
		name, args = sig.Functions[n.Number].Name, s.Items(args[0])
	case term.ExprField:
		c, field := n.Field()
		name = sig.Constructors[c].Fields[field]
	case term.ExprIs:
		return fmt.Sprintf("is(%s, %s)", l.Text(args[0]), sig.Constructors[n.Number].Name)
	case term.ExprPart:
		return fmt.Sprintf("part(%s, %d)", l.Text(args[0]), n.Number)
	case term.ExprWithin:
		return fmt.Sprintf("in(%s, %s)", l.Text(args[0]), s.SortOf(term.SortID(n.Number)).Name)
	case term.ExprCollect:
		return fmt.Sprintf("collect(%s, %s)", l.Text(args[0]), []string{"Set", "Bag", "Map"}[s.SortOf(s.TypeOf(x)).Kind-term.SetKind])
	default:
		for sign, op := range operators {
			if op == n.Op {
				name = sign
			}
		}
		if n.Op == term.ExprCons && s.List(s.TypeOf(x), s.Elements(x)...) == x {
			name, args = "list", s.Elements(x)
		}
	}
	return l.applied(name, args, isSign(n.Op))
}

func isSign(op term.ExprOp) bool { return op >= term.ExprOr && op < term.ExprIf }

func (l *Lab) applied(name string, args []term.Expr, infix bool) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		if texts[i] = l.Text(arg); infix && isSign(l.s.ExprNode(arg).Op) {
			texts[i] = "(" + texts[i] + ")"
		}
	}
	switch {
	case infix:
		return strings.Join(texts, " "+name+" ")
	case len(args) == 0:
		return name
	default:
		return name + "(" + strings.Join(texts, ", ") + ")"
	}
}

// Texts writes expressions with semicolons between them.
func (l *Lab) Texts(list []term.Expr) string {
	texts := make([]string, len(list))
	for i, x := range list {
		texts[i] = l.Text(x)
	}
	return strings.Join(texts, "; ")
}
