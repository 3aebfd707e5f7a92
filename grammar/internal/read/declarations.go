package read

import (
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *reader) declaration(m *syntax.Model, ctx parser.IDeclarationContext) {
	switch d := ctx.GetChild(0).(type) {
	case *parser.TheoryDeclContext:
		m.Theories = append(m.Theories, syntax.TheoryDecl{Name: r.name(d.NAME()), Only: d.ONLY() != nil})
	case *parser.DeferDeclContext:
		m.DefersErrors = true
	case *parser.ConstDeclContext:
		m.Constants = append(m.Constants, syntax.ConstDecl{
			Name: r.name(d.NAME()), Sort: r.domain(d.Domain()), Value: r.expression(d.GetInit()), Where: r.expression(d.GetHolds()),
		})
	case *parser.FunDeclContext:
		m.Functions = append(m.Functions, syntax.FunDecl{
			Name: r.name(d.NAME()), Params: lists.Map(d.AllBinding(), r.binding), Result: r.domain(d.Domain()), Body: r.expression(d.Expression()),
		})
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
		m.Claims = append(m.Claims, r.derivation(d))
	}
}

func (r *reader) sort(ctx *parser.SortDeclContext) syntax.SortDecl {
	names := lists.Map(ctx.AllNAME(), r.name)
	return syntax.SortDecl{
		Name: names[0], Abstract: ctx.IS() == nil, Domain: r.domain(ctx.Domain()), Variants: lists.Map(ctx.AllVariant(), r.variant), Values: names[1:],
	}
}

func (r *reader) variant(ctx parser.IVariantContext) syntax.Variant {
	return syntax.Variant{Name: r.name(ctx.NAME()), Fields: lists.Map(ctx.AllField(), r.field)}
}

func (r *reader) field(ctx parser.IFieldContext) syntax.Binding {
	first := r.domain(ctx.Domain(0))
	if ctx.COLON() == nil {
		return syntax.Binding{Domain: first}
	}
	if first.Op != term.ExprVariable {
		r.fail(ctx.GetStart(), "expected the name of a field before ':'")
	}
	return syntax.Binding{Name: syntax.Name{Text: first.Name, Place: first.Place}, Domain: r.domain(ctx.Domain(1))}
}

func (r *reader) binding(ctx parser.IBindingContext) syntax.Binding {
	return syntax.Binding{Name: r.name(ctx.NAME()), Domain: r.domain(ctx.Domain())}
}

func (r *reader) signature(ctx parser.ISignatureContext) syntax.ActionDecl {
	return syntax.ActionDecl{Name: r.name(ctx.NAME()), Params: lists.Map(ctx.AllDomain(), r.domain)}
}

func (r *reader) handshake(ctx parser.IHandshakeContext) syntax.Comm {
	names := lists.Map(ctx.AllNAME(), r.name)
	return syntax.Comm{Parties: names[:len(names)-1], Result: names[len(names)-1]}
}

func (r *reader) channel(ctx parser.IChannelContext) syntax.Mailbox {
	return syntax.Mailbox{
		Send: r.name(ctx.NAME(0)), Receive: r.name(ctx.NAME(1)), Ordered: ctx.ORDERED() != nil, Bound: r.expression(ctx.Expression()),
	}
}

func (r *reader) assignment(ctx parser.IAssignmentContext) syntax.Definition {
	parts := lists.Map(ctx.AllExpression(), r.expression)
	return syntax.Definition{Name: r.name(ctx.NAME()), Keys: parts[:len(parts)-1], Value: parts[len(parts)-1]}
}

// appendPairs relates each call to the next.
func (r *reader) appendPairs(pairs []syntax.Pair, chain []parser.ICallContext) []syntax.Pair {
	calls := lists.Map(chain, r.call)
	for i, right := range calls[1:] {
		pairs = append(pairs, syntax.Pair{Left: calls[i], Right: right})
	}
	return pairs
}
