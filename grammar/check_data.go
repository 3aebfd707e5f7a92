package grammar

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// unknownKind is the type of what was already found wrong. It agrees with every type.
const unknownKind term.Kind = math.MaxUint8

var (
	boolSort    = term.Sort{Name: "Bool", Kind: term.Bool, High: 1}
	unknownSort = term.Sort{Kind: unknownKind, Low: math.MinInt64, High: math.MaxInt64}
	kindNames   = [...]string{term.Int: "an integer", term.Bool: "a Boolean", term.Symbol: "a named value"}
)

func agree(a, b term.Kind) bool { return a == b || a == unknownKind || b == unknownKind }

func rangeText(low, high int64) string { return fmt.Sprintf("%d..%d", low, high) }

func describeSort(s term.Sort) string {
	if bounds := rangeText(s.Low, s.High); s.Kind == term.Int && s.Name != bounds {
		return fmt.Sprintf("the sort %s = %s", s.Name, bounds)
	}
	return "the sort " + s.Name
}

// sortSize gives the number of values, or the largest number if that is too small.
func sortSize(s term.Sort) uint64 {
	switch {
	case s.Kind == term.Symbol:
		return uint64(len(s.Members))
	case s.High < s.Low:
		return 0
	default:
		return max(uint64(s.High-s.Low), uint64(s.High-s.Low)+1)
	}
}

func (c *checker) checkData() {
	var names []string
	for _, d := range c.in.Constants {
		if known := c.data[d.Name.Text]; known.role == aConstant {
			c.constant(known, d.Name)
			c.constants = append(c.constants, Constant{d.Name.Text, known.value})
			names = append(names, d.Name.Text)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.defines)) {
		if known := c.data[name]; known == nil || known.role != aConstant {
			c.errorf(c.in.start, "-D %s: the model has no constant %[1]s%s", name, source.Suggest(name, slices.Values(names)))
		}
	}
	for _, d := range c.in.Sorts {
		c.namedDomain(d.Name)
	}
	for i, d := range c.in.Variables {
		v := term.Variable{Name: d.Name.Text, Sort: c.fixedSort(d.Domain)}
		if x := c.typed(d.Initial, v.Sort.Kind, false); x.kind != unknownKind {
			c.try(func() { v.Initial = x.within(&c.sig, v.Sort, v.Name, nil, nil) })
		}
		if known := c.data[v.Name]; known.role == aVariable && known.index == i {
			known.kind = v.Sort.Kind
		}
		c.sig.Variables = append(c.sig.Variables, v)
	}
}

func (c *checker) constant(d *datum, use syntax.Name) {
	c.define(&d.declared, use, func() {
		x := c.expression(c.in.Constants[d.index].Value, false)
		override, overridden := c.defines[use.Text]
		switch {
		case !overridden:
			d.value, d.kind = c.fixed(x)
		case x.kind == term.Symbol, x.kind == term.Bool && override != 0 && override != 1:
			c.errorf(d.place, "-D %s=%d: this constant is %s", use.Text, override, kindNames[x.kind])
		default:
			d.value, d.kind = override, x.kind
		}
	})
}

// fixed gives the value and type of an expression over constants.
func (c *checker) fixed(x *expr) (v int64, kind term.Kind) {
	if x.kind == unknownKind || !c.try(func() { v = x.value(nil, nil) }) {
		return 0, unknownKind
	}
	return v, x.kind
}

func (c *checker) namedDomain(name syntax.Name) *domain {
	g := c.lookup(name, string(aSort), aSort)
	if g != nil {
		c.define(&g.declared, name, func() { g.domain = c.sortDeclaration(c.in.Sorts[g.index]) })
	}
	if g == nil || g.domain == nil {
		return &domain{sort: unknownSort}
	}
	return g.domain
}

func (c *checker) sortDeclaration(d syntax.SortDecl) *domain {
	result := domain{sort: term.Sort{Kind: term.Symbol}}
	if d.Domain != nil {
		result = *c.fixedDomain(*d.Domain)
	} else {
		c.distinct(d.Values, "value")
		result.listed = convert(d.Values, func(v syntax.Name) int64 { return c.data[v.Text].value })
		result.sort.Members = slices.Sorted(slices.Values(result.listed))
	}
	result.sort.Name = d.Name.Text
	return &result
}

// domain checks a sort, or a range whose bounds may mention parameters.
func (c *checker) domain(d syntax.Domain) *domain {
	switch {
	case d.High != nil:
		return &domain{low: c.typed(d.Low, term.Int, false), high: c.typed(d.High, term.Int, false)}
	case d.Low.Op == term.ExprVariable:
		return c.namedDomain(syntax.Name{Text: d.Low.Name, Place: d.Low.Place})
	default:
		c.errorf(d.Low.Start(), "expected a sort, or a range such as 0..3")
		return &domain{sort: unknownSort}
	}
}

// fixedDomain checks a sort or a range where no parameter is in scope.
func (c *checker) fixedDomain(d syntax.Domain) *domain {
	result := c.domain(d)
	if result.low == nil {
		return result
	}
	low, lowKind := c.fixed(result.low)
	high, highKind := c.fixed(result.high)
	if lowKind == unknownKind || highKind == unknownKind {
		return &domain{sort: unknownSort}
	}
	return &domain{sort: term.Sort{Name: rangeText(low, high), Low: low, High: high}}
}

func (c *checker) fixedSort(d syntax.Domain) term.Sort { return c.fixedDomain(d).sort }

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
func (c *checker) typed(written *syntax.Expr, kind term.Kind, mayReadState bool) *expr {
	x := c.expression(written, mayReadState)
	c.require(x, kind)
	return x
}

func (c *checker) require(x *expr, kind term.Kind) {
	if !agree(x.kind, kind) {
		c.errorf(x.start, "this is %s, but %s is needed here", kindNames[x.kind], kindNames[kind])
		x.kind = unknownKind
	}
}

// expression checks an expression. If any part of it is wrong, its kind is unknownKind.
func (c *checker) expression(written *syntax.Expr, mayReadState bool) *expr {
	x := &expr{op: written.Op, number: written.Number, size: 1, place: written.Place, start: written.Place}
	if x.op == term.ExprVariable {
		c.resolveDatum(x, syntax.Name{Text: written.Name, Place: written.Place}, mayReadState)
		return x
	}
	c.descend(x.place)
	for _, operand := range written.Operands {
		y := c.expression(operand, mayReadState)
		x.operands = append(x.operands, y)
		x.open, x.readsState, x.size = x.open || y.open, x.readsState || y.readsState, x.size+y.size
	}
	c.depth--
	if len(x.operands) == 2 {
		x.start = x.operands[0].start
	}
	x.kind = c.resultKind(x)
	if slices.ContainsFunc(x.operands, func(y *expr) bool { return y.kind == unknownKind }) {
		x.kind = unknownKind
	}
	return x
}

func (c *checker) resultKind(x *expr) term.Kind {
	takes, gives := term.Int, term.Bool
	switch x.op {
	case term.ExprIf:
		c.require(x.operands[0], term.Bool)
		c.require(x.operands[2], x.operands[1].kind)
		return x.operands[1].kind
	case term.ExprEqual, term.ExprUnequal:
		takes = x.operands[0].kind
	case term.ExprBool, term.ExprNot, term.ExprOr, term.ExprAnd:
		takes = term.Bool
	case term.ExprLess, term.ExprLessEqual, term.ExprGreater, term.ExprGreaterEqual:
	default:
		gives = term.Int
	}
	for _, operand := range x.operands {
		c.require(operand, takes)
	}
	return gives
}

func (c *checker) resolveDatum(x *expr, name syntax.Name, mayReadState bool) {
	if p := c.scope.find(name.Text); p != nil {
		x.op, x.number, x.kind, x.open = exprParameter, int64(p.slot), p.kind, true
		return
	}
	if c.in.fileless && c.data[name.Text] == nil {
		c.declareSymbol(name)
	}
	x.op, x.kind = term.ExprInt, unknownKind
	switch d := c.data[name.Text]; {
	case d == nil:
		c.unknownDatum(name)
	case d.role == aVariable && !mayReadState:
		c.errorf(name.Place, "%s is a variable of the data state, which only guards and effects may read; "+
			"to pass its value on, write sum v: S . {%[1]s == v} . a(v)", name.Text)
	case d.role == aVariable:
		x.op, x.number, x.kind, x.readsState = term.ExprVariable, int64(d.index), d.kind, true
	default:
		if d.role == aConstant {
			c.constant(d, name)
		}
		x.number, x.kind = d.value, d.kind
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
func (c *checker) assignments(written []syntax.Definition, assigned map[int]bool, mayReadState bool) (list []assignment) {
	for _, a := range written {
		switch d := c.data[a.Name.Text]; {
		case d == nil:
			variables := convert(c.sig.Variables, func(v term.Variable) string { return v.Name })
			c.errorf(a.Name.Place, "%s is not declared as a variable%s", a.Name.Text, source.Suggest(a.Name.Text, slices.Values(variables)))
		case d.role != aVariable:
			c.errorf(a.Name.Place, "%s is %s, but only a variable can be assigned", a.Name.Text, d.role)
		case assigned[d.index]:
			c.errorf(a.Name.Place, "%s is assigned twice at once", a.Name.Text)
		default:
			assigned[d.index] = true
			list = append(list, assignment{d.index, c.typed(a.Value, d.kind, mayReadState)})
		}
	}
	return list
}
