package read

import (
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *reader) process(ctx parser.IProcessContext) *syntax.Term {
	if ctx.GetChildCount() == 1 {
		return r.summand(ctx.GetChild(0).(*parser.SummandContext))
	}
	return termChain(term.Choice, lists.Map(ctx.AllSummand(), r.summand))
}

func termChain(op term.Op, operands []*syntax.Term) *syntax.Term {
	if len(operands) == 1 {
		return operands[0]
	}
	return &syntax.Term{Op: op, Operands: operands, Place: operands[0].Place}
}

func (r *reader) summand(ctx parser.ISummandContext) *syntax.Term {
	if ctx.GetChildCount() == 1 && ctx.GetChild(0).GetChildCount() == 1 { // a lone atom needs no lists
		return r.atom(ctx.GetChild(0).(*parser.FactorContext))
	}
	g := grouping[parser.IFactorContext, *syntax.Term]{
		reader: r, factors: ctx.AllFactor(), connectives: ctx.AllConnective(), atom: r.atom, binders: r.binders, chain: termChain,
	}
	return g.parallel()
}

// binders gives one node for each name that is bound, the first outermost.
func (r *reader) binders(factor parser.IFactorContext, body func() *syntax.Term) (outermost *syntax.Term) {
	hole, depth := &outermost, r.depth
	for _, binder := range factor.AllBinder() {
		for _, binding := range binder.AllBinding() {
			r.descend(binding.GetStart())
			*hole = &syntax.Term{
				Op: operators[binder.GetStart().GetTokenType()], Binding: new(r.binding(binding)),
				Operands: make([]*syntax.Term, 1), Place: r.place(binder.GetStart()),
			}
			hole = &(*hole).Operands[0]
		}
	}
	*hole = body()
	r.depth = depth
	return outermost
}

func (r *reader) atom(factor parser.IFactorContext) *syntax.Term {
	ctx := factor.Atom()
	kind := ctx.GetStart().GetTokenType()
	if kind == parser.AptcParserLPAREN {
		inner := r.process(ctx.Process())
		inner.Enclosed = true
		return inner
	}
	t := &syntax.Term{Op: operators[kind], Place: r.place(ctx.GetStart())}
	switch {
	case kind == parser.AptcParserNAME:
		t.Op, t.Call = term.Name, r.call(ctx.Call())
	case kind == parser.AptcParserLBRACE:
		t.Op, t.Test = term.Guard, r.expression(ctx.Expression())
	case kind == parser.AptcParserSHADOW && ctx.Call() == nil:
		t.Op = term.Eps
	case kind == parser.AptcParserSHADOW:
		t.Op, t.Call = term.Step, r.call(ctx.Call())
	case ctx.Process() != nil:
		if kind == parser.AptcParserTAU {
			t.Op = term.Hide
		}
		if set := ctx.EventSet(); set != nil {
			t.Set = r.set(set)
		}
		if state := ctx.DataState(); state != nil {
			t.State = &syntax.State{Values: lists.Map(state.AllAssignment(), r.assignment), Mail: lists.Map(state.AllCall(), r.call)}
		}
		for _, pair := range ctx.AllRenaming() {
			t.Actions = append(t.Actions, lists.Map(pair.AllNAME(), r.name))
		}
		for _, bag := range ctx.AllActionBag() {
			t.Actions = append(t.Actions, lists.Map(bag.AllNAME(), r.name))
		}
		for _, rule := range ctx.AllHandshake() {
			t.Actions = append(t.Actions, lists.Map(rule.AllNAME(), r.name))
		}
		t.Operands = []*syntax.Term{r.process(ctx.Process())}
	}
	return t
}

func (r *reader) call(ctx parser.ICallContext) *syntax.Call {
	return &syntax.Call{Name: r.name(ctx.NAME()), Args: lists.Map(ctx.AllExpression(), r.expression)}
}

func (r *reader) set(ctx parser.IEventSetContext) *syntax.Set {
	set, removed := new(syntax.Set), false
	for _, child := range ctx.GetChildren() {
		if sign := symbol(child); sign != nil {
			removed = sign.GetTokenType() == parser.AptcParserMINUS
		} else {
			set.Parts = append(set.Parts, r.setPart(child.(*parser.SetPartContext), removed))
		}
	}
	return set
}

func (r *reader) setPart(ctx *parser.SetPartContext, removed bool) syntax.SetPart {
	part := syntax.SetPart{Removed: removed, All: ctx.WILDCARD() != nil, Events: lists.Map(ctx.AllCall(), r.call), Place: r.place(ctx.GetStart())}
	switch {
	case ctx.NAME() != nil:
		part.Name = new(r.name(ctx.NAME()))
	case ctx.EventSet() != nil:
		part.Group = r.set(ctx.EventSet())
	case ctx.Generators() != nil:
		part.Comprehension = *r.comprehended(measured{Expr: new(syntax.Expr)}, ctx.Generators().AllGenerator(), ctx.Expression()).Comprehension
	default:
		part.Where = r.expression(ctx.Expression())
	}
	return part
}
