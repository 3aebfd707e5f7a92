package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/parser"
)

// item is an operator or an operand of a chain. It has at most one of its three parts; an infix
// operator has none.
type item struct {
	antlr.Token
	prefix  parser.IPrefixContext
	operand parser.IOperandContext // its prefixes are items of their own
	where   parser.IWhereContext
}

func (it item) isInfix(kind int) bool {
	return it.prefix == nil && it.operand == nil && it.GetTokenType() == kind
}

// chain is what is left to group. An operator before its operand takes no more than the operator
// before it would: in "a && forall x: S . b || c", the quantifier ends with b.
type chain struct {
	*reader
	items []item
}

func (r *reader) chain(c parser.IChainContext) *chain {
	items := make([]item, 0, c.GetChildCount())
	for _, child := range c.GetChildren() {
		switch child := child.(type) {
		case *parser.OperandContext:
			for _, prefix := range child.AllPrefix() {
				items = append(items, item{Token: prefix.GetStart(), prefix: prefix})
			}
			items = append(items, item{Token: child.Atom().GetStart(), operand: child})
		case *parser.InfixContext:
			items = append(items, item{Token: child.GetStart()})
		case *parser.WhereContext:
			items = append(items, item{Token: child.GetStart(), where: child})
		}
	}
	return &chain{r, items}
}

func (c *chain) next() item {
	first := c.items[0]
	c.items = c.items[1:]
	return first
}

// finish refuses the operator at which grouping has stopped.
func (c *chain) finish(what string) {
	if len(c.items) > 0 {
		c.fail(c.items[0], "%s cannot stand here in %s", describe(c.items[0]), what)
	}
}

// assignment reads "name = value".
func (r *reader) assignment(a parser.IArgumentContext) (Typed, *Expr) {
	if first := a.Chain(0); a.IS() == nil || first.GetStart() != first.GetStop() || first.GetStart().GetTokenType() != parser.Mcrl2ParserNAME {
		r.fail(a.GetStart(), "expected a name, '=' and a value")
	}
	return Typed{Name: r.name(a.GetStart())}, r.data(a.Chain(1))
}

func (r *reader) arguments(suffix parser.ISuffixContext) (args []*Expr) {
	for _, a := range suffix.AllArgument() {
		if a.IS() != nil {
			r.fail(a.IS().GetSymbol(), "only a call of a process can assign, and then with every argument; equality is written ==")
		}
		args = append(args, r.data(a.Chain(0)))
	}
	return args
}
