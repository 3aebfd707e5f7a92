package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *reader) declaration(m *syntax.Model, ctx parser.IDeclarationContext) {
	switch d := ctx.GetChild(0).(type) {
	case *parser.TheoryDeclContext:
		m.Theories = append(m.Theories, r.name(d.NAME()))
	case *parser.ConstDeclContext:
		m.Constants = append(m.Constants, syntax.Definition{Name: r.name(d.NAME()), Value: r.expression(d.Expression())})
	case *parser.SortDeclContext:
		m.Sorts = append(m.Sorts, r.sort(d))
	case *parser.ActDeclContext:
		m.Actions = append(m.Actions, lists.Map(d.AllSignature(), r.signature)...)
	case *parser.CommDeclContext:
		m.Comms = append(m.Comms, lists.Map(d.AllHandshake(), r.handshake)...)
	case *parser.SetDeclContext:
		m.Sets = append(m.Sets, syntax.SetDecl{Name: r.name(d.NAME()), Set: r.set(d.EventSet())})
	case *parser.ProcDeclContext:
		m.Procs = append(m.Procs, syntax.ProcDecl{
			Name: r.name(d.NAME()), Params: lists.Map(d.AllBinding(), r.binding), Body: r.process(d.Process()),
		})
	case *parser.VarDeclContext:
		m.Variables = append(m.Variables, syntax.VarDecl{Binding: r.binding(d.Binding()), Initial: r.expression(d.Expression())})
	case *parser.EffectDeclContext:
		names := lists.Map(d.AllNAME(), r.name)
		m.Effects = append(m.Effects, syntax.Effect{
			Action: names[0], Params: names[1:], Assignments: lists.Map(d.AllAssignment(), r.assignment),
		})
	case *parser.MailboxDeclContext:
		m.Mailboxes = append(m.Mailboxes, lists.Map(d.AllChannel(), r.channel)...)
	case *parser.ConflictDeclContext:
		pairs := &m.Conflicts
		if d.RACE() != nil {
			pairs = &m.Races
		}
		for _, opposition := range d.AllOpposition() {
			*pairs = r.appendPairs(*pairs, opposition.AllCall())
		}
	case *parser.OrderDeclContext:
		for _, precedence := range d.AllPrecedence() {
			m.Orders = r.appendPairs(m.Orders, precedence.AllCall())
		}
	case *parser.ImportDeclContext:
		m.Imports = append(m.Imports, r.importing(d))
	case *parser.BlockDeclContext:
		m.Blocks = append(m.Blocks, r.block(d))
	case *parser.ClaimDeclContext:
		m.Claims = append(m.Claims, r.claim(d))
	case *parser.DeriveDeclContext:
		m.Claims = append(m.Claims, syntax.Claim{
			Name: r.name(d.NAME()), Kind: syntax.Derive, Variables: r.quantifier(d.Quantifier()),
			First: r.process(d.Process()), Links: lists.Map(d.AllLink(), r.link),
		})
	}
}

func (r *reader) sort(ctx *parser.SortDeclContext) syntax.SortDecl {
	names := lists.Map(ctx.AllNAME(), r.name)
	if ctx.Domain() == nil {
		return syntax.SortDecl{Name: names[0], Values: names[1:]}
	}
	return syntax.SortDecl{Name: names[0], Domain: new(r.domain(ctx.Domain()))}
}

func (r *reader) domain(ctx parser.IDomainContext) syntax.Domain {
	bounds := append(lists.Map(ctx.AllExpression(), r.expression), nil)
	return syntax.Domain{Low: bounds[0], High: bounds[1]}
}

func (r *reader) binding(ctx parser.IBindingContext) syntax.Binding {
	return syntax.Binding{Name: r.name(ctx.NAME()), Domain: r.domain(ctx.Domain())}
}

func (r *reader) signature(ctx parser.ISignatureContext) syntax.ActionDecl {
	return syntax.ActionDecl{Name: r.name(ctx.NAME()), Params: lists.Map(ctx.AllDomain(), r.domain)}
}

func (r *reader) handshake(ctx parser.IHandshakeContext) syntax.Comm {
	names := lists.Map(ctx.AllNAME(), r.name)
	return syntax.Comm{Left: names[0], Right: names[1], Result: names[2]}
}

func (r *reader) channel(ctx parser.IChannelContext) syntax.Mailbox {
	return syntax.Mailbox{Send: r.name(ctx.NAME(0)), Receive: r.name(ctx.NAME(1))}
}

func (r *reader) assignment(ctx parser.IAssignmentContext) syntax.Definition {
	return syntax.Definition{Name: r.name(ctx.NAME()), Value: r.expression(ctx.Expression())}
}

// appendPairs relates each call to the next.
func (r *reader) appendPairs(pairs []syntax.Pair, chain []parser.ICallContext) []syntax.Pair {
	calls := lists.Map(chain, r.call)
	for i, right := range calls[1:] {
		pairs = append(pairs, syntax.Pair{Left: calls[i], Right: right})
	}
	return pairs
}

func (r *reader) claim(ctx *parser.ClaimDeclContext) syntax.Claim {
	claim := r.equation(ctx.Equation())
	claim.Name = r.name(ctx.NAME())
	if ctx.REFUTE() != nil {
		claim.Kind = syntax.Refute
	}
	return claim
}

func (r *reader) equation(ctx parser.IEquationContext) syntax.Claim {
	return syntax.Claim{
		Variables: r.quantifier(ctx.Quantifier()),
		First:     r.process(ctx.Process(0)),
		Links: []syntax.Link{{
			Relation: relation(ctx.GetRelation()), Term: r.process(ctx.Process(1)), Place: r.place(ctx.GetRelation()),
		}},
	}
}

func (r *reader) quantifier(ctx parser.IQuantifierContext) []syntax.Name {
	if ctx == nil {
		return nil
	}
	return lists.Map(ctx.AllNAME(), r.name)
}

func (r *reader) link(ctx parser.ILinkContext) syntax.Link {
	return syntax.Link{
		Relation: relation(ctx.GetRelation()), Cites: lists.Map(ctx.AllLawName(), r.lawName),
		Term: r.process(ctx.Process()), Place: r.place(ctx.GetRelation()),
	}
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
