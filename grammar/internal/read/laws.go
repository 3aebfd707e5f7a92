package read

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// MaxLawTokens bounds one law. Patterns are binary trees, so a long one is also a deep one.
const MaxLawTokens = 10_000

func (r *reader) law(ctx parser.ILawContext, table string) syntax.Law {
	if r.stream.Index()-r.first > MaxLawTokens {
		r.fail(ctx.GetStart(), "this law is longer than the limit of %d words and symbols", MaxLawTokens)
	}
	name := r.lawName(ctx.LawName())
	law := syntax.Law{
		Name: name.Text, Table: table, Place: name.Place,
		Tags:       lists.Map(ctx.AllNAME(), antlr.TerminalNode.GetText),
		Left:       r.pattern(ctx.Pattern(0)),
		Right:      r.pattern(ctx.Pattern(1)),
		Relation:   relation(ctx.GetRelation()),
		Conditions: lists.Map(ctx.AllCondition(), r.condition),
	}
	if reason := ctx.STRING(); reason != nil {
		law.Reason = strings.Join(strings.Fields(strings.Trim(reason.GetText(), `"`)), " ")
	}
	return law
}

func (r *reader) condition(ctx parser.IConditionContext) syntax.Condition {
	return syntax.Condition{Negated: ctx.NOT() != nil, Call: r.patternCall(ctx.PatternCall())}
}

func (r *reader) pattern(ctx parser.IPatternContext) *syntax.Pattern {
	return patternChain(term.Choice, lists.Map(ctx.AllPatternSummand(), r.patternSummand))
}

// patternChain nests a sequence to the right, and all else to the left.
func patternChain(op term.Op, operands []*syntax.Pattern) *syntax.Pattern {
	last := len(operands) - 1
	switch {
	case last == 0:
		return operands[0]
	case op == term.Seq:
		operands = []*syntax.Pattern{operands[0], patternChain(op, operands[1:])}
	default:
		operands = []*syntax.Pattern{patternChain(op, operands[:last]), operands[last]}
	}
	return &syntax.Pattern{Op: op, Operands: operands, Place: operands[0].Place}
}

func (r *reader) patternSummand(ctx parser.IPatternSummandContext) *syntax.Pattern {
	g := grouping[parser.IPatternFactorContext, *syntax.Pattern]{
		reader: r, factors: ctx.AllPatternFactor(), connectives: ctx.AllConnective(),
		atom: r.patternAtom, binders: r.patternBinders, chain: patternChain,
	}
	return g.parallel()
}

func (r *reader) patternBinders(factor parser.IPatternFactorContext, body func() *syntax.Pattern) *syntax.Pattern {
	p := body()
	for _, binder := range slices.Backward(factor.AllPatternBinder()) {
		calls := lists.Map(binder.AllPatternCall(), r.patternCall)
		p = &syntax.Pattern{Operands: []*syntax.Pattern{calls[len(calls)-1], p}, Place: r.place(binder.GetStart())}
		switch {
		case len(calls) == 1:
			p.Op = term.Sum
		case len(calls[0].Operands) > 0:
			r.fail(binder.PatternCall(0).GetStart(), "a variable is needed before ':', not a call")
		default:
			p.Name, p.Binds = calls[0].Name, true
		}
	}
	return p
}

func (r *reader) patternAtom(factor parser.IPatternFactorContext) *syntax.Pattern {
	ctx := factor.PatternAtom()
	kind, operands := ctx.GetStart().GetTokenType(), lists.Map(ctx.AllPattern(), r.pattern)
	p := &syntax.Pattern{Op: operators[kind], Operands: operands, Place: r.place(ctx.GetStart())}
	switch {
	case kind == parser.AptcParserNAME:
		p = r.patternCall(ctx.PatternCall())
		if op, named := namedOperators[p.Name]; named && len(p.Operands) == 2 {
			p.Op, p.Name = op, ""
		}
	case kind == parser.AptcParserLPAREN:
		return operands[0]
	case kind == parser.AptcParserLBRACE:
		return r.test(ctx.Test())
	case kind == parser.AptcParserSHADOW && operands == nil:
		p.Op = term.Eps
	case kind == parser.AptcParserSHADOW:
		p.Name = "shadow"
	case kind == parser.AptcParserTAU && operands != nil:
		p.Op = term.Hide
	}
	return p
}

func (r *reader) patternCall(ctx parser.IPatternCallContext) *syntax.Pattern {
	return &syntax.Pattern{
		Name: ctx.NAME().GetText(), Operands: lists.Map(ctx.AllPattern(), r.pattern), Place: r.place(ctx.GetStart()),
	}
}

func (r *reader) test(ctx parser.ITestContext) *syntax.Pattern {
	return connect("or", lists.Map(ctx.AllTestConjunction(), func(ctx parser.ITestConjunctionContext) *syntax.Pattern {
		return connect("and", lists.Map(ctx.AllTestLiteral(), r.testLiteral))
	}))
}

func (r *reader) testLiteral(ctx parser.ITestLiteralContext) (p *syntax.Pattern) {
	if ctx.Test() != nil {
		p = r.test(ctx.Test())
	} else {
		p = inBraces(r.patternCall(ctx.PatternCall()))
	}
	for _, not := range slices.Backward(ctx.AllNOT()) {
		p = &syntax.Pattern{Op: term.Guard, Name: "not", Operands: []*syntax.Pattern{p}, Place: r.place(not.GetSymbol())}
	}
	return p
}

// inBraces marks the variables and calls of p as standing in braces.
func inBraces(p *syntax.Pattern) *syntax.Pattern {
	if p.Op == term.None && !p.Binds {
		p.Op = term.Guard
		for _, operand := range p.Operands {
			inBraces(operand)
		}
	}
	return p
}

// connect joins tests from the left by calls of this name.
func connect(name string, tests []*syntax.Pattern) *syntax.Pattern {
	p := tests[0]
	for _, next := range tests[1:] {
		p = &syntax.Pattern{Op: term.Guard, Name: name, Operands: []*syntax.Pattern{p, next}, Place: p.Place}
	}
	return p
}
