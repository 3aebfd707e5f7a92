package read

import (
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

var infixOperators = map[int]term.ExprOp{
	parser.AptcParserOR:    term.ExprOr,
	parser.AptcParserAND:   term.ExprAnd,
	parser.AptcParserEQ:    term.ExprEqual,
	parser.AptcParserNE:    term.ExprUnequal,
	parser.AptcParserLT:    term.ExprLess,
	parser.AptcParserLE:    term.ExprLessEqual,
	parser.AptcParserGT:    term.ExprGreater,
	parser.AptcParserGE:    term.ExprGreaterEqual,
	parser.AptcParserPLUS:  term.ExprAdd,
	parser.AptcParserMINUS: term.ExprSubtract,
	parser.AptcParserSTAR:  term.ExprMultiply,
	parser.AptcParserDIV:   term.ExprDiv,
	parser.AptcParserMOD:   term.ExprMod,
}

// measured is an expression with the depth of its tree.
type measured struct {
	*syntax.Expr
	depth int
}

func (r *reader) expression(ctx parser.IExpressionContext) *syntax.Expr { return r.level(ctx).Expr }

// level builds any rule from expression down to value. All but the last have one shape: prefix
// operators, and then operands joined from the left by infix ones.
func (r *reader) level(ctx antlr.Tree) measured {
	if value, ok := ctx.(*parser.ValueContext); ok {
		return r.value(value)
	}
	children, prefixes := ctx.GetChildren(), 0
	for symbol(children[prefixes]) != nil {
		prefixes++
	}
	var x measured
	if _, signed := ctx.(*parser.SignedContext); signed && prefixes > 0 && children[prefixes].(*parser.ValueContext).INT() != nil {
		// The sign is part of the number, for the least integer has no positive twin.
		x = r.number(symbol(children[prefixes-1]), "-"+children[prefixes].(*parser.ValueContext).GetText())
		prefixes--
	} else {
		x = r.level(children[prefixes])
		for rest := children[prefixes+1:]; len(rest) > 0; rest = rest[2:] {
			operator := symbol(rest[0])
			x = r.apply(operator, infixOperators[operator.GetTokenType()], x, r.level(rest[1]))
		}
	}
	for i := prefixes - 1; i >= 0; i-- {
		op := term.ExprNegate
		if symbol(children[i]).GetTokenType() == parser.AptcParserNOT {
			op = term.ExprNot
		}
		x = r.apply(symbol(children[i]), op, x)
	}
	return x
}

// symbol gives the token of a leaf of the parse tree, and nil for any other node.
func symbol(node antlr.Tree) antlr.Token {
	if leaf, ok := node.(antlr.TerminalNode); ok {
		return leaf.GetSymbol()
	}
	return nil
}

func (r *reader) value(ctx *parser.ValueContext) measured {
	first := ctx.GetStart()
	switch first.GetTokenType() {
	case parser.AptcParserINT:
		return r.number(first, first.GetText())
	case parser.AptcParserNAME:
		return measured{Expr: &syntax.Expr{Op: term.ExprVariable, Name: first.GetText(), Place: r.place(first)}}
	case parser.AptcParserTRUE:
		return measured{Expr: &syntax.Expr{Op: term.ExprBool, Number: 1, Place: r.place(first)}}
	case parser.AptcParserFALSE:
		return measured{Expr: &syntax.Expr{Op: term.ExprBool, Place: r.place(first)}}
	case parser.AptcParserIF:
		return r.apply(first, term.ExprIf, r.level(ctx.Expression(0)), r.level(ctx.Expression(1)), r.level(ctx.Expression(2)))
	default:
		return r.level(ctx.Expression(0))
	}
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
	return x
}
