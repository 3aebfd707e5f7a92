package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *reader) value(ctx *parser.ValueContext) measured {
	x := r.primary(ctx)
	if ctx.GetChildCount() == 1 {
		return x
	}
	for _, subscript := range ctx.AllSubscript() {
		op, operands := term.ExprIndex, append([]measured{x}, levels(r, subscript.AllExpression())...)
		if subscript.ASSIGN() != nil {
			op = term.ExprUpdate
		}
		x = r.apply(subscript.GetStart(), op, operands...)
	}
	return x
}

func levels[Context antlr.Tree](r *reader, list []Context) []measured {
	return lists.Map(list, func(ctx Context) measured { return r.level(ctx) })
}

func (r *reader) primary(ctx *parser.ValueContext) measured {
	first := ctx.GetStart()
	switch first.GetTokenType() {
	case parser.AptcParserINT:
		return r.number(first, first.GetText())
	case parser.AptcParserNAME, parser.AptcParserAT:
		return r.named(ctx)
	case parser.AptcParserTRUE:
		return measured{Expr: &syntax.Expr{Op: term.ExprBool, Number: 1, Place: r.place(first)}}
	case parser.AptcParserFALSE:
		return r.apply(first, term.ExprBool)
	case parser.AptcParserWILDCARD:
		return r.apply(first, syntax.ExprWildcard)
	case parser.AptcParserIF:
		return r.apply(first, term.ExprIf, levels(r, ctx.AllExpression())...)
	case parser.AptcParserLPAREN:
		switch items := levels(r, ctx.AllDomain()); {
		case len(items) == 1:
			return items[0]
		case ctx.COLON() != nil:
			return r.apply(first, syntax.ExprAscription, items...)
		default:
			return r.apply(first, syntax.ExprTuple, items...)
		}
	default:
		return r.collection(ctx)
	}
}

func (r *reader) named(ctx *parser.ValueContext) measured {
	first := ctx.GetStart()
	if ctx.GetChildCount() == 1 {
		return measured{Expr: &syntax.Expr{Op: term.ExprVariable, Name: first.GetText(), Place: r.place(first)}}
	}
	x := r.apply(first, syntax.ExprApply, levels(r, ctx.AllDomain())...)
	x.Name, x.Builtin = ctx.NAME().GetText(), ctx.AT() != nil
	switch {
	case len(x.Operands) == 0:
		x.Op = term.ExprVariable
	case x.Name == "setof", x.Name == "bagof", x.Name == "mapof":
		x.Vague = x.Operands[0].Vague
	}
	return x
}

func (r *reader) collection(ctx *parser.ValueContext) measured {
	op, entries := syntax.ExprList, ctx.AllEntry()
	if ctx.LBRACE() != nil {
		if op = syntax.ExprSet; len(entries) > 0 && entries[0].ARROW() != nil {
			op = syntax.ExprMap
		}
	}
	x := r.apply(ctx.GetStart(), op, lists.Map(entries, func(entry parser.IEntryContext) measured {
		switch {
		case (entry.ARROW() != nil) != (op == syntax.ExprMap):
			r.fail(entry.GetStart(), "a map stands in braces and has '->' in every entry: {1 -> true, 2 -> false}")
		case op == syntax.ExprMap:
			return r.apply(entry.GetStart(), syntax.ExprTuple, r.level(entry.Domain()), r.level(entry.Expression()))
		}
		return r.level(entry.Domain())
	})...)
	if ctx.Generators() == nil {
		return x
	}
	return r.comprehended(x, ctx.Generators().AllGenerator(), ctx.Expression(0))
}

// comprehended gives x these generators, each of which nests it deeper, and the condition if there is one.
func (r *reader) comprehended(x measured, generators []parser.IGeneratorContext, where parser.IExpressionContext) measured {
	x.Comprehension = new(syntax.Comprehension)
	if where != nil {
		condition := r.level(where)
		x.Where, x.depth = condition.Expr, max(x.depth, condition.depth+1)
	}
	for _, g := range generators {
		over := r.infixes(g.GetChildren()[2:])
		if x.depth = max(x.depth, over.depth) + 1; x.depth > MaxNesting {
			r.failNesting(g.GetStart())
		}
		x.Generators = append(x.Generators, syntax.Generator{Name: r.name(g.NAME()), In: g.IN() != nil, Over: over.Expr})
	}
	return x
}
