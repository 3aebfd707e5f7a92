package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *reader) claim(ctx *parser.ClaimDeclContext) syntax.Claim {
	claim := r.equation(ctx.Equation())
	claim.Name = r.name(ctx.NAME())
	if ctx.REFUTE() != nil {
		claim.Kind = syntax.Refute
	}
	return claim
}

func (r *reader) equation(ctx parser.IEquationContext) syntax.Claim {
	claim := r.quantified(ctx.Quantifier())
	claim.First = r.process(ctx.Process(0))
	link := syntax.Link{Relation: relation(ctx.GetRelation()), Place: r.place(ctx.GetRelation())}
	switch ctx.GetRelation().GetTokenType() {
	case parser.AptcParserIS_A:
		claim.Property, link.Term = r.property(ctx.NAME()), &syntax.Term{Op: term.Eps, Place: link.Place}
	case parser.AptcParserNEVER:
		claim.Property, claim.Never, link.Relation = term.Never, r.set(ctx.EventSet()), term.Strong
	case parser.AptcParserREFINES:
		claim.Property, link.Term = term.Refines, r.process(ctx.Process(1))
	default:
		link.Term = r.process(ctx.Process(1))
	}
	claim.Links = []syntax.Link{link}
	for _, hint := range ctx.AllHint() {
		claim.Measure = append(claim.Measure, lists.Map(hint.AllExpression(), r.expression)...)
		claim.Together = append(claim.Together, lists.Map(hint.AllNAME(), r.name)...)
	}
	return claim
}

var properties = map[string]term.Property{"deadlockfree": term.DeadlockFree, "divergencefree": term.DivergenceFree}

func (r *reader) property(word antlr.TerminalNode) term.Property {
	p, known := properties[word.GetText()]
	if !known {
		r.fail(word.GetSymbol(), "expected deadlockfree or divergencefree, found %s", r.describe(word.GetSymbol().GetTokenIndex()))
	}
	return p
}

func (r *reader) derivation(ctx *parser.DeriveDeclContext) syntax.Claim {
	claim := r.quantified(ctx.Quantifier())
	claim.Name, claim.Kind = r.name(ctx.NAME()), syntax.Derive
	claim.First, claim.Links = r.process(ctx.Process()), lists.Map(ctx.AllLink(), r.link)
	return claim
}

// quantified begins a claim with its forall, if it has one.
func (r *reader) quantified(ctx parser.IQuantifierContext) syntax.Claim {
	if ctx == nil {
		return syntax.Claim{}
	}
	return syntax.Claim{Variables: lists.Map(ctx.AllVariable(), r.variable), Where: r.expression(ctx.Expression())}
}

func (r *reader) variable(ctx parser.IVariableContext) syntax.Binding {
	return syntax.Binding{Name: r.name(ctx.NAME()), Domain: r.domain(ctx.Domain())}
}

func (r *reader) link(ctx parser.ILinkContext) syntax.Link {
	l := syntax.Link{Relation: relation(ctx.GetRelation()), Place: r.place(ctx.GetRelation())}
	for _, cite := range ctx.AllCite() {
		name := r.lawName(cite.LawName())
		if l.Cites = append(l.Cites, name); cite.LPAREN() == nil {
			continue
		}
		if name.Text != "RSP" || l.Solution != nil {
			r.fail(cite.GetStart(), "only RSP takes a solution in parentheses, and only once in a step")
		}
		l.Solution = lists.Map(cite.AllSolution(), r.solution)
	}
	l.Term = r.process(ctx.Process())
	return l
}

func (r *reader) solution(ctx parser.ISolutionContext) syntax.Solution {
	return syntax.Solution{Call: r.call(ctx.Call()), Term: r.process(ctx.Process())}
}

func (r *reader) lawName(ctx parser.ILawNameContext) syntax.Name {
	return syntax.Name{Text: ctx.GetText(), Place: r.place(ctx.GetStart())}
}

func relation(t antlr.Token) term.Relation {
	if t.GetTokenType() == parser.AptcParserEQ {
		return term.Strong
	}
	return term.Branching
}
