package check

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// scope holds the parameters in force. An inner one hides an outer one, and any other data.
type scope struct {
	stack  []*parameter
	byName map[string]*parameter
	hidden []syntax.Name // the parameters whose sorts are being checked
	ended  []syntax.Name // the binders of this declaration whose bodies have ended
}

type parameter struct {
	name  string
	slot  int
	kind  term.Kind
	outer *parameter
}

func (s *scope) find(name string) *parameter { return s.byName[name] }

func (s *scope) push(name string, kind term.Kind) {
	if s.byName == nil {
		s.byName = map[string]*parameter{}
	}
	p := &parameter{name, len(s.stack), kind, s.byName[name]}
	s.stack, s.byName[name] = append(s.stack, p), p
}

func (s *scope) popTo(size int) {
	for _, p := range slices.Backward(s.stack[size:]) {
		s.byName[p.name] = p.outer
	}
	s.stack = s.stack[:size]
}

// typed checks an expression that must be of this kind.
func (c *checker) typed(written *syntax.Expr, kind term.Kind, mayReadState bool) *tree.Expr {
	x := c.expression(written, mayReadState)
	c.require(x, kind)
	return x
}

func (c *checker) require(x *tree.Expr, kind term.Kind) {
	if !agree(x.Kind, kind) {
		c.errorf(x.Start, "this is %s, but %s is needed here", kindNames[x.Kind], kindNames[kind])
		x.Kind = unknownKind
	}
}

// expression checks an expression. If any part of it is wrong, its kind is unknownKind.
func (c *checker) expression(written *syntax.Expr, mayReadState bool) *tree.Expr {
	x := &tree.Expr{Op: written.Op, Number: written.Number, Size: 1, Place: written.Place, Start: written.Place}
	if x.Op == term.ExprVariable {
		c.resolveDatum(x, syntax.Name{Text: written.Name, Place: written.Place}, mayReadState)
		return x
	}
	c.descend(x.Place)
	for _, operand := range written.Operands {
		y := c.expression(operand, mayReadState)
		x.Operands = append(x.Operands, y)
		x.Open, x.ReadsState, x.Size = x.Open || y.Open, x.ReadsState || y.ReadsState, x.Size+y.Size
	}
	c.depth--
	if len(x.Operands) == 2 {
		x.Start = x.Operands[0].Start
	}
	x.Kind = c.resultKind(x)
	if slices.ContainsFunc(x.Operands, func(y *tree.Expr) bool { return y.Kind == unknownKind }) {
		x.Kind = unknownKind
	}
	return x
}

func (c *checker) resultKind(x *tree.Expr) term.Kind {
	takes, gives := term.Int, term.Bool
	switch x.Op {
	case term.ExprIf:
		c.require(x.Operands[0], term.Bool)
		c.require(x.Operands[2], x.Operands[1].Kind)
		return x.Operands[1].Kind
	case term.ExprEqual, term.ExprUnequal:
		takes = x.Operands[0].Kind
	case term.ExprBool, term.ExprNot, term.ExprOr, term.ExprAnd:
		takes = term.Bool
	case term.ExprLess, term.ExprLessEqual, term.ExprGreater, term.ExprGreaterEqual:
	default:
		gives = term.Int
	}
	for _, operand := range x.Operands {
		c.require(operand, takes)
	}
	return gives
}

func (c *checker) resolveDatum(x *tree.Expr, name syntax.Name, mayReadState bool) {
	if p := c.scope.find(name.Text); p != nil {
		x.Op, x.Number, x.Kind, x.Open = tree.ExprParameter, int64(p.slot), p.kind, true
		return
	}
	if c.in.Fileless && c.data[name.Text] == nil {
		c.declareSymbol(name)
	}
	x.Op, x.Kind = term.ExprInt, unknownKind
	switch d := c.data[name.Text]; {
	case d == nil:
		c.unknownDatum(name)
	case d.role == aVariable && !mayReadState:
		c.errorf(name.Place, "%s is a variable of the data state, which only guards and effects may read; "+
			"to pass its value on, write sum v: S . {%[1]s == v} . a(v)", name.Text)
	case d.role == aVariable:
		x.Op, x.Number, x.Kind, x.ReadsState = term.ExprVariable, int64(d.index), d.kind, true
	default:
		if d.role == aConstant {
			c.constant(d, name)
		}
		x.Number, x.Kind = d.value, d.kind
	}
}

func (c *checker) unknownDatum(name syntax.Name) {
	if slices.ContainsFunc(c.scope.hidden, func(p syntax.Name) bool { return p.Text == name.Text }) {
		c.errorf(name.Place, "the sort of a parameter cannot depend on the parameter %s; use a wider range and a guard", name.Text)
		return
	}
	if g := c.globals[name.Text]; g != nil {
		c.errorf(name.Place, "%s is %s, but a value is needed here", name.Text, g.role)
		return
	}
	if slices.ContainsFunc(c.scope.ended, func(bound syntax.Name) bool { return bound.Text == name.Text }) {
		c.errorf(name.Place, "%s is out of reach here: the body of a sum, merge or par ends at the next +, so put that body in parentheses", name.Text)
		return
	}
	known := slices.AppendSeq([]string{"true", "false"}, maps.Keys(c.data))
	for _, p := range c.scope.stack {
		known = append(known, p.name)
	}
	c.errorf(name.Place, "%s is not declared as a constant, value, parameter or variable%s",
		name.Text, source.Suggest(name.Text, slices.Values(known)))
}

// assignments checks assignments, which are simultaneous with those to the variables in assigned.
func (c *checker) assignments(written []syntax.Definition, assigned map[int]bool, mayReadState bool) (list []tree.Assignment) {
	for _, a := range written {
		switch d := c.data[a.Name.Text]; {
		case d == nil:
			variables := lists.Map(c.Sig.Variables, func(v term.Variable) string { return v.Name })
			c.errorf(a.Name.Place, "%s is not declared as a variable%s", a.Name.Text, source.Suggest(a.Name.Text, slices.Values(variables)))
		case d.role != aVariable:
			c.errorf(a.Name.Place, "%s is %s, but only a variable can be assigned", a.Name.Text, d.role)
		case assigned[d.index]:
			c.errorf(a.Name.Place, "%s is assigned twice at once", a.Name.Text)
		default:
			assigned[d.index] = true
			list = append(list, tree.Assignment{Variable: d.index, Value: c.typed(a.Value, d.kind, mayReadState)})
		}
	}
	return list
}
