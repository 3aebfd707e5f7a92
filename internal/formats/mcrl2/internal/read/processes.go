package read

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/parser"
)

// The priorities that are not those of an infix operator on processes.
const (
	sumPriority       = 2
	conditionPriority = 5
)

var connectives = map[int]struct {
	op       Op
	priority int
}{
	parser.Mcrl2ParserPLUS: {Choice, 1}, parser.Mcrl2ParserOR: {Parallel, 3}, parser.Mcrl2ParserLEFT_MERGE: {LeftMerge, 4},
	parser.Mcrl2ParserDOT: {Sequence, 7}, parser.Mcrl2ParserBAR: {Together, 9},
}

// processChain is a chain that knows which of its conditions have an else.
type processChain struct {
	*chain
	hasElse map[int]bool // by the index of the arrow's token
}

func (r *reader) process(whole parser.IChainContext) *Process {
	c := processChain{r.chain(whole), map[int]bool{}}
	var arrows []int
	for _, it := range c.items {
		if it.isInfix(parser.Mcrl2ParserARROW) {
			arrows = append(arrows, it.GetTokenIndex())
		} else if last := len(arrows) - 1; it.isInfix(parser.Mcrl2ParserELSE) && last >= 0 {
			c.hasElse[arrows[last]], arrows = true, arrows[:last]
		}
	}
	p := c.process(1)
	c.finish("a process; a condition with an operator needs parentheses")
	return p
}

// process groups as far as the operators have at least this priority.
func (c processChain) process(least int) *Process {
	c.deepen(c.items[0])
	defer func() { c.depth-- }()
	p, joined := c.prefixed(least), (*Process)(nil)
	for len(c.items) > 0 {
		infix := connectives[c.items[0].GetTokenType()]
		if infix.priority < least {
			break
		}
		if operator := c.name(c.next()); joined == nil || joined.Op != infix.op {
			joined = &Process{Name: operator, Op: infix.op, Operands: []*Process{p}}
		}
		p, joined.Operands = joined, append(joined.Operands, c.operand(infix.op, infix.priority))
	}
	return p
}

// operand reads what follows an infix operator. A sum or a condition takes in the operators that
// group to the right with it.
func (c processChain) operand(op Op, priority int) *Process {
	if op != Choice && op != Together && (c.items[0].prefix != nil || c.startsCondition()) {
		return c.process(priority)
	}
	return c.process(priority + 1)
}

func (c processChain) startsCondition() bool {
	operand := slices.IndexFunc(c.items, func(it item) bool { return it.prefix == nil || it.prefix.Variables() != nil })
	return operand+1 < len(c.items) && c.items[operand+1].isInfix(parser.Mcrl2ParserARROW)
}

func (c processChain) prefixed(least int) *Process {
	switch first := c.items[0]; {
	case first.GetTokenType() == parser.Mcrl2ParserSUM:
		c.next()
		return &Process{Name: c.name(first), Op: Sum, Variables: c.variables(first.prefix.Variables()), Operands: []*Process{c.process(max(least, sumPriority))}}
	case c.startsCondition():
		return c.conditional(max(least, conditionPriority))
	case first.prefix != nil:
		c.fail(first, "%s makes data, but a process is needed here; a condition with an operator needs parentheses", describe(first))
	}
	return c.atom(c.next().operand)
}

func (c processChain) conditional(least int) *Process {
	p := &Process{Name: c.name(c.items[0]), Op: If, Args: []*Expr{c.data(unaryPriority)}}
	if c.hasElse[c.next().GetTokenIndex()] {
		if p.Operands = []*Process{c.process(1)}; !c.items[0].isInfix(parser.Mcrl2ParserELSE) {
			c.finish("a process")
		}
		c.next()
	}
	p.Operands = append(p.Operands, c.process(least))
	return p
}

var wrappers = map[int]struct {
	op    Op
	shape string
}{
	parser.Mcrl2ParserBLOCK: {Block, "a"}, parser.Mcrl2ParserHIDE: {Hide, "a"}, parser.Mcrl2ParserALLOW: {Allow, "a or a | b"},
	parser.Mcrl2ParserRENAME: {Rename, "a -> b"}, parser.Mcrl2ParserCOMM: {Comm, "a | b -> c"},
}

func (r *reader) atom(operand parser.IOperandContext) *Process {
	atom, suffixes := operand.Atom(), operand.AllSuffix()
	p, kind := &Process{Name: r.name(atom.GetStart())}, atom.GetStart().GetTokenType()
	switch wrapper, wraps := wrappers[kind]; {
	case kind == parser.Mcrl2ParserNAME && len(suffixes) > 0 && suffixes[0].LPAREN() != nil:
		r.call(p, suffixes[0])
		suffixes = suffixes[1:]
	case kind == parser.Mcrl2ParserNAME:
	case kind == parser.Mcrl2ParserDELTA:
		p.Op = Delta
	case kind == parser.Mcrl2ParserTAU:
		p.Op = Tau
	case kind == parser.Mcrl2ParserLPAREN:
		p = r.process(atom.Chain(0))
	case wraps:
		p.Op = wrapper.op
		for _, rule := range atom.AllActionRule() {
			p.Rules = append(p.Rules, r.rule(rule, p, wrapper.shape))
		}
		p.Operands = []*Process{r.process(atom.Chain(0))}
	default:
		r.fail(atom.GetStart(), "this is data, but a process is needed here")
	}
	if len(suffixes) > 0 {
		r.fail(suffixes[0].GetStart(), "expected an operator or ';', found %s", describe(suffixes[0].GetStart()))
	}
	return p
}

func (r *reader) call(p *Process, suffix parser.ISuffixContext) {
	written := suffix.AllArgument()
	if len(written) > 0 && written[0].IS() == nil {
		p.Args = r.arguments(suffix)
		return
	}
	p.Op = Assignments
	for _, a := range written {
		parameter, value := r.assignment(a)
		p.Variables, p.Args = append(p.Variables, parameter), append(p.Args, value)
	}
}

func (r *reader) rule(written parser.IActionRuleContext, of *Process, shape string) (rule Rule) {
	for _, party := range written.GetParties() {
		rule.Actions = append(rule.Actions, r.name(party))
	}
	if written.GetResult() != nil {
		rule.Result = r.name(written.GetResult())
	}
	if (rule.Result.Text != "") != (of.Op == Rename || of.Op == Comm) || of.Op != Allow && (len(rule.Actions) > 1) != (of.Op == Comm) {
		r.fail(written.GetStart(), "each entry of %s is written %s", of.Text, shape)
	}
	return rule
}
