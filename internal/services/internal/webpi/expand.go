package webpi

import (
	"strconv"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services/internal/webpi/internal/parser"
)

// expander turns the parsed processes of a block into soups. Its methods abort at the first error.
type expander struct {
	block       grammar.Block
	definitions map[string]*parser.DefinitionContext
	hasPool     bool
	free        map[string]name
	spelling    []string // of the free names, in order
	binders     name
	around      *binding // the restrictions and inputs around the place in hand, with all uses written out
	size, depth int
	inBody      bool // of a workunit, and not in a handler within it
}

// spend counts towards the limit on size. Without a token, the block as a whole is to blame.
func (e *expander) spend(at antlr.Token, amount int) {
	if e.size += amount; e.size > maxSize {
		e.fail(at, "written out, the block is larger than the limit of %d names and operators", maxSize)
	}
}

func (e *expander) descend(at antlr.Token) {
	if e.depth++; e.depth > maxDepth {
		e.fail(at, "written out, this is nested more deeply than the limit of %d levels; a process may not use itself, so repeat with !x(u) . P", maxDepth)
	}
}

func (e *expander) ascend() { e.depth-- }

func (e *expander) process(ctx parser.IProcessContext, in scope) (s soup) {
	for _, choice := range ctx.AllChoice() {
		s.add(e.choice(choice, in))
	}
	return s
}

func (e *expander) choice(ctx parser.IChoiceContext, in scope) soup {
	chains := ctx.AllChain()
	if len(chains) == 1 {
		return e.chain(chains[0].GetChildren(), in)
	}
	var g guard
	for _, chain := range chains {
		g.ways = append(g.ways, e.ways(chain.GetStart(), e.chain(chain.GetChildren(), in), "each side of '+'")...)
	}
	if g.ways == nil {
		return soup{}
	}
	return e.waiter(ctx.GetStart(), g, nil)
}

// ways gives the branches of a soup that must be a choice.
func (e *expander) ways(at antlr.Token, s soup, what string) []way {
	if s.threads == nil {
		return nil
	}
	t := s.threads[0]
	if len(s.threads) > 1 || s.restricted != nil || !t.isInput() || t.guard.lasts || t.guard.time > 0 {
		e.fail(at, "%s must start with a plain input, as x(u) . P does", what)
	}
	return t.guard.ways
}

func (e *expander) waiter(at antlr.Token, g guard, body []thread) soup {
	held := g.free()
	e.spend(at, (len(held)+1)*(len(g.ways)+1))
	return soup{threads: []thread{{held, &g, body}}}
}

// chain expands restrictions and links, each of which governs all that follow.
func (e *expander) chain(parts []antlr.Tree, in scope) soup {
	if len(parts) == 0 {
		return soup{}
	}
	first := parts[0].(antlr.ParserRuleContext)
	e.spend(first.GetStart(), 1)
	e.descend(first.GetStart())
	defer e.ascend()

	if restriction, ok := first.(*parser.RestrictionContext); ok {
		bound, s := e.bind(restriction.AllName(), parts[1:], in)
		s.restricted = append(s.restricted, bound...)
		return s
	}
	if input, ok := first.(*parser.InputContext); ok {
		channel := e.name(input.Name(), in)
		params, then := e.bind(input.Names().AllName(), parts[min(2, len(parts)):], in)
		return e.waiter(input.GetStart(), guard{ways: []way{{channel: channel, params: params, then: then}}, lasts: input.BANG() != nil}, nil)
	}
	if len(parts) > 1 {
		e.fail(parts[1].(antlr.TerminalNode).GetSymbol(), "only an input may stand before '.'; an output does not wait, so write x<u> | P")
	}
	return e.last(first, in)
}

// last expands a link that nothing may follow.
func (e *expander) last(link antlr.ParserRuleContext, in scope) soup {
	switch link := link.(type) {
	case *parser.OutputContext:
		held := []name{e.name(link.Name(), in)}
		for _, word := range link.Names().AllName() {
			held = append(held, e.name(word, in))
		}
		return soup{threads: []thread{{held: held}}}
	case *parser.WorkunitContext:
		return e.workunit(link, in)
	case *parser.TimerContext:
		if e.inBody {
			e.fail(link.GetStart(), "no rule covers a timer in the body of a workunit; write a timed workunit, <| P ; Q |>^n")
		}
		time := e.number(link.Number(), 1)
		ways := e.ways(link.Process(0).GetStart(), e.process(link.Process(0), in), "the first operand of a timer")
		return e.waiter(link.GetStart(), guard{ways: ways, time: time, late: e.process(link.Process(1), in)}, nil)
	case *parser.UseContext:
		return e.use(link, in, nil)
	case *parser.GroupContext:
		return e.process(link.Process(), in)
	}
	if link.GetText() != "0" {
		e.fail(link.GetStart(), "the only number that is a process is 0")
	}
	return soup{}
}

// workunit keeps only the inputs of the body. All else floats out, and without inputs the unit has finished.
func (e *expander) workunit(ctx *parser.WorkunitContext, in scope) soup {
	outer := e.inBody
	e.inBody = true
	body := e.process(ctx.Process(0), in)
	e.inBody = false
	g := guard{late: e.process(ctx.Process(1), in)}
	e.inBody = outer
	if ctx.Name() != nil {
		g.ways = []way{{channel: e.name(ctx.Name(), in), aborts: true}}
	}
	if ctx.Number() != nil {
		g.time = e.number(ctx.Number(), 1)
	}
	s := soup{restricted: body.restricted}
	var inputs []thread
	for _, t := range body.threads {
		if t.isInput() {
			inputs = append(inputs, t)
		} else {
			s.threads = append(s.threads, t)
		}
	}
	if inputs != nil {
		s.add(e.waiter(ctx.GetStart(), g, inputs))
	}
	return s
}

func (e *expander) number(ctx parser.INumberContext, least int64) int {
	value, err := strconv.ParseInt(ctx.GetText(), 10, 64)
	if ctx.INT() == nil {
		var ok bool
		if value, ok = e.block.Constant(ctx.GetText()); !ok {
			e.fail(ctx.GetStart(), "%s is not a constant with a value; declare it outside the block, as in const %[1]s = 3;", ctx.GetText())
		}
	} else if err != nil {
		value = maxNumber + 1
	}
	if value < least || value > maxNumber {
		e.fail(ctx.GetStart(), "this number must be from %d to %d", least, maxNumber)
	}
	return int(value)
}
