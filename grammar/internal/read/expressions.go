package read

import (
	"slices"
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var infixOperators = map[int]term.ExprOp{
	parser.AptcParserOR:     term.ExprOr,
	parser.AptcParserAND:    term.ExprAnd,
	parser.AptcParserEQ:     term.ExprEqual,
	parser.AptcParserNE:     term.ExprUnequal,
	parser.AptcParserLT:     term.ExprLess,
	parser.AptcParserLE:     term.ExprLessEqual,
	parser.AptcParserGT:     term.ExprGreater,
	parser.AptcParserGE:     term.ExprGreaterEqual,
	parser.AptcParserPLUS:   term.ExprAdd,
	parser.AptcParserMINUS:  term.ExprSubtract,
	parser.AptcParserSTAR:   term.ExprMultiply,
	parser.AptcParserDIV:    term.ExprDiv,
	parser.AptcParserMOD:    term.ExprMod,
	parser.AptcParserIN:     term.ExprMember,
	parser.AptcParserAPPEND: term.ExprAppend,
	parser.AptcParserRANGE:  term.ExprRange,
	parser.AptcParserCARET:  term.ExprPower,
}

// measured is an expression with the depth of its tree.
type measured struct {
	*syntax.Expr
	depth int
}

// expression gives nil for one that is absent.
func (r *reader) expression(ctx parser.IExpressionContext) *syntax.Expr {
	if ctx == nil {
		return nil
	}
	return r.level(ctx).Expr
}

// domain gives nil for one that is absent.
func (r *reader) domain(ctx parser.IDomainContext) *syntax.Expr {
	if ctx == nil {
		return nil
	}
	return r.level(ctx).Expr
}

// level builds any rule from domain down to value.
func (r *reader) level(ctx antlr.Tree) measured {
	for {
		if value, ok := ctx.(*parser.ValueContext); ok {
			return r.value(value)
		}
		if ctx.GetChildCount() > 1 {
			break
		}
		ctx = ctx.GetChild(0)
	}
	switch ctx.(type) {
	case *parser.ExpressionContext:
		return (&formula{reader: r, rest: ctx.GetChildren()}).disjunction()
	case *parser.ComparisonContext:
		return (&formula{reader: r, rest: []antlr.Tree{ctx}}).disjunction()
	case *parser.SignedContext:
		return r.signed(ctx.GetChildren())
	default:
		return r.infixes(ctx.GetChildren())
	}
}

// infixes joins operands from the left by the operators between them.
func (r *reader) infixes(children []antlr.Tree) measured {
	x := r.level(children[0])
	for rest := children[1:]; len(rest) > 0; rest = rest[2:] {
		if operator := symbol(rest[0]); operator.GetTokenType() == parser.AptcParserIS_A {
			x = r.apply(operator, term.ExprIs, x)
			x.Name, x.NameAt = symbol(rest[1]).GetText(), new(r.place(symbol(rest[1])))
		} else {
			x = r.apply(operator, infixOperators[operator.GetTokenType()], x, r.level(rest[1]))
		}
	}
	return x
}

func (r *reader) signed(children []antlr.Tree) (x measured) {
	signs := slices.IndexFunc(children, func(child antlr.Tree) bool { return symbol(child) == nil })
	if first := children[signs].(*parser.ValueContext); signs == len(children)-1 && first.GetChildCount() == 1 && first.INT() != nil {
		// The sign is part of the number, for the least integer has no positive twin.
		signs--
		x = r.number(symbol(children[signs]), "-"+first.GetText())
	} else {
		x = r.infixes(children[signs:])
	}
	for _, sign := range slices.Backward(children[:signs]) {
		x = r.apply(symbol(sign), term.ExprNegate, x)
	}
	return x
}

// formula gives its structure to the flat list of comparisons, "and" and "or".
type formula struct {
	*reader
	rest []antlr.Tree
	own  []antlr.Tree // what is left of the comparison in hand, if it has been begun
}

func (f *formula) disjunction() measured { return f.joined(parser.AptcParserOR, f.conjunction) }

func (f *formula) conjunction() measured { return f.joined(parser.AptcParserAND, f.literal) }

func (f *formula) joined(kind int, operand func() measured) measured {
	x := operand()
	for len(f.rest) > 0 && symbol(f.rest[0]).GetTokenType() == kind {
		operator := symbol(f.rest[0])
		f.rest = f.rest[1:]
		x = f.apply(operator, infixOperators[kind], x, operand())
	}
	return x
}

func (f *formula) literal() measured {
	if f.own == nil {
		f.own, f.rest = f.rest[0].GetChildren(), f.rest[1:]
	}
	own := f.own
	binder, binds := own[0].(*parser.DataBinderContext)
	if !binds && symbol(own[0]) == nil {
		f.own = nil
		return f.infixes(own)
	}
	f.own = own[1:]
	defer func(depth int) { f.nesting = depth }(f.nesting)
	if !binds {
		f.nest(symbol(own[0]))
		return f.apply(symbol(own[0]), term.ExprNot, f.literal())
	}
	op := term.ExprForall
	if binder.EXISTS() != nil {
		op = term.ExprExists
	}
	f.nest(binder.GetStart())
	return f.comprehended(f.apply(binder.GetStart(), op, f.disjunction()), binder.AllGenerator(), nil)
}

// nest counts an operator before its operand, which nests without any bracket for the lexer to count.
func (r *reader) nest(t antlr.Token) {
	if r.nesting++; r.nesting > MaxNesting {
		r.failNesting(t)
	}
}

// symbol gives the token of a leaf of the parse tree, and nil for any other node.
func symbol(node antlr.Tree) antlr.Token {
	if leaf, ok := node.(antlr.TerminalNode); ok {
		return leaf.GetSymbol()
	}
	return nil
}

func (r *reader) number(at antlr.Token, digits string) measured {
	n, err := strconv.ParseInt(digits, 10, 64)
	if err != nil {
		r.fail(at, "this number does not fit in a 64-bit integer")
	}
	return measured{Expr: &syntax.Expr{Op: term.ExprInt, Number: n, Place: r.place(at)}}
}

func (r *reader) apply(at antlr.Token, op term.ExprOp, operands ...measured) measured {
	x := measured{Expr: &syntax.Expr{Op: op, Place: r.place(at)}}
	for _, operand := range operands {
		x.Operands = append(x.Operands, operand.Expr)
		x.depth = max(x.depth, operand.depth+1)
	}
	if x.depth > MaxNesting {
		r.failNesting(at)
	}
	x.Vague = isVague(x.Expr)
	return x
}

// isVague reports whether the operands fail to tell the type of x.
func isVague(x *syntax.Expr) bool {
	allVague := func(list []*syntax.Expr) bool {
		return !slices.ContainsFunc(list, func(y *syntax.Expr) bool { return !y.Vague })
	}
	switch x.Op {
	case syntax.ExprList, syntax.ExprSet, syntax.ExprMap, term.ExprAppend, term.ExprAdd, term.ExprSubtract, term.ExprMultiply:
		return allVague(x.Operands)
	case term.ExprIf:
		return allVague(x.Operands[1:])
	case term.ExprUpdate:
		return x.Operands[0].Vague
	case syntax.ExprTuple:
		return slices.ContainsFunc(x.Operands, func(y *syntax.Expr) bool { return y.Vague })
	default:
		return false
	}
}
