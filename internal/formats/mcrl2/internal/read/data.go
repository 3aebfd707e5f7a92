package read

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/parser"
)

// The priorities that are not those of an infix operator on data.
const (
	binderPriority = 1
	unaryPriority  = 13
)

// dataPriorities says how tightly each operator binds, and whether it groups to the right.
var dataPriorities = [parser.Mcrl2ParserCOMPREHENSION + 1]struct {
	priority int
	right    bool
}{
	parser.Mcrl2ParserIMPLIES: {2, true}, parser.Mcrl2ParserOR: {3, true}, parser.Mcrl2ParserAND: {4, true},
	parser.Mcrl2ParserEQ: {5, false}, parser.Mcrl2ParserNE: {5, false},
	parser.Mcrl2ParserLT: {6, false}, parser.Mcrl2ParserLE: {6, false}, parser.Mcrl2ParserGE: {6, false},
	parser.Mcrl2ParserGT: {6, false}, parser.Mcrl2ParserIN: {6, false},
	parser.Mcrl2ParserCONS_TO: {7, true}, parser.Mcrl2ParserSNOC: {8, false}, parser.Mcrl2ParserAPPEND: {9, false},
	parser.Mcrl2ParserPLUS: {10, false}, parser.Mcrl2ParserMINUS: {10, false},
	parser.Mcrl2ParserSLASH: {11, false}, parser.Mcrl2ParserDIV: {11, false}, parser.Mcrl2ParserMOD: {11, false},
	parser.Mcrl2ParserSTAR: {12, false}, parser.Mcrl2ParserDOT: {12, false},
}

func (r *reader) data(whole parser.IChainContext) *Expr {
	before, x := r.arrow(whole)
	if before != nil {
		r.fail(whole.GetStart(), "'->' cannot stand in data; a choice between values is written if(c, x, y)")
	}
	return x
}

// arrow reads "before -> x", or x alone.
func (r *reader) arrow(whole parser.IChainContext) (before, x *Expr) {
	c := r.chain(whole)
	if x = c.data(0); len(c.items) > 0 && c.items[0].isInfix(parser.Mcrl2ParserARROW) {
		c.next()
		before, x = x, c.data(0)
	}
	c.finish("data")
	return before, x
}

func applied(operator Name, args ...*Expr) *Expr {
	return &Expr{Name: operator, Form: Application, Args: append([]*Expr{{Name: operator}}, args...)}
}

// data groups as far as the operators have at least this priority.
func (c *chain) data(least int) *Expr {
	defer func(depth int) { c.depth = depth }(c.depth)
	c.deepen(c.items[0])
	x := c.prefixed(least)
	for len(c.items) > 0 {
		switch it, infix := c.items[0], dataPriorities[c.items[0].GetTokenType()]; {
		case it.where != nil && least == 0:
			x = &Expr{Name: c.name(c.next()), Form: Where, Args: []*Expr{x}}
			for _, a := range it.where.AllArgument() {
				variable, value := c.assignment(a)
				x.Variables, x.Args = append(x.Variables, variable), append(x.Args, value)
			}
		case infix.priority < max(least, 1):
			return x
		case infix.right:
			x = applied(c.name(c.next()), x, c.data(infix.priority))
		default:
			x = applied(c.name(c.next()), x, c.data(infix.priority+1))
		}
		if len(c.items) > 0 {
			c.deepen(c.items[0])
		}
	}
	return x
}

var binders = map[int]Form{parser.Mcrl2ParserFORALL: Forall, parser.Mcrl2ParserEXISTS: Exists, parser.Mcrl2ParserLAMBDA: Lambda}

func (c *chain) prefixed(least int) *Expr {
	it := c.next()
	form, binds := binders[it.GetTokenType()]
	switch {
	case it.operand != nil:
		return c.suffixed(it.operand)
	case binds:
		return &Expr{Name: c.name(it), Form: form, Variables: c.variables(it.prefix.Variables()), Args: []*Expr{c.data(max(least, binderPriority))}}
	case it.prefix.Variables() != nil:
		c.fail(it, "%s makes a process, but data is needed here", it.GetText())
	}
	return applied(c.name(it), c.data(unaryPriority))
}

func (r *reader) suffixed(operand parser.IOperandContext) *Expr {
	defer func(depth int) { r.depth = depth }(r.depth)
	x := r.value(operand.Atom())
	for _, suffix := range operand.AllSuffix() {
		r.deepen(suffix.GetStart())
		if suffix.LBRACKET() == nil {
			if x = (&Expr{Name: x.Name, Form: Application, Args: slices.Insert(r.arguments(suffix), 0, x)}); len(x.Args) == 1 {
				r.fail(suffix.GetStart(), "a function needs at least one argument")
			}
			continue
		}
		key, value := r.arrow(suffix.Chain())
		if key == nil {
			r.fail(suffix.GetStart(), "an update is written f[x -> y], and an element of a list l . i")
		}
		x = &Expr{Name: r.name(suffix.GetStart()), Form: Update, Args: []*Expr{x, key, value}}
	}
	return x
}

func (r *reader) value(atom parser.IAtomContext) *Expr {
	x := &Expr{Name: r.name(atom.GetStart())}
	switch atom.GetStart().GetTokenType() {
	case parser.Mcrl2ParserNAME, parser.Mcrl2ParserTRUE, parser.Mcrl2ParserFALSE:
	case parser.Mcrl2ParserNUMBER:
		x.Form = Number
	case parser.Mcrl2ParserLPAREN:
		return r.data(atom.Chain(0))
	case parser.Mcrl2ParserLBRACKET:
		x.Form = List
		for _, element := range atom.AllChain() {
			x.Args = append(x.Args, r.data(element))
		}
	case parser.Mcrl2ParserCOMPREHENSION:
		x.Form, x.Args = Comprehension, []*Expr{r.data(atom.Chain(0))}
		x.Variables = []Typed{{r.name(atom.NAME().GetSymbol()), r.sort(atom.SortExpr())}}
	case parser.Mcrl2ParserLBRACE:
		r.enumeration(x, atom)
	default:
		r.fail(atom.GetStart(), "%s makes a process, but data is needed here", x.Text)
	}
	return x
}

func (r *reader) enumeration(x *Expr, atom parser.IAtomContext) {
	entries := atom.AllEntry()
	if x.Form = Set; atom.COLON() != nil || len(entries) > 0 && entries[0].COLON() != nil {
		x.Form = Bag
	}
	for _, entry := range entries {
		if (entry.COLON() != nil) != (x.Form == Bag) {
			r.fail(entry.GetStart(), "each element of a bag has a count, and none of a set has")
		}
		for _, part := range entry.AllChain() {
			x.Args = append(x.Args, r.data(part))
		}
	}
}
