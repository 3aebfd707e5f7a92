package check

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/general"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func (c *checker) checkData() {
	for _, d := range c.in.Constants {
		if known := c.data[d.Name.Text]; known.role == aConstant {
			if x := c.constant(known, d.Name); !x.Rich {
				c.Constants[d.Name.Text] = x.Number
			} else if number, picked := c.defines[d.Name.Text]; picked {
				c.Constants[d.Name.Text] = number
			}
		}
	}
	c.checkDefines()
	for _, d := range c.in.Sorts {
		c.namedDomain(d.Name, false)
	}
	c.checkCallables()
	for _, d := range c.in.Constants {
		if known := c.data[d.Name.Text]; known.place == d.Name.Place && d.Sort != nil {
			c.checkConditions(d, known.value)
		}
	}
	for i, d := range c.in.Variables {
		c.checkVariable(i, d)
	}
}

func (c *checker) checkDefines() {
	open := map[string]bool{}
	for _, d := range c.in.Constants {
		open[d.Name.Text] = true
	}
	for _, d := range c.in.Sorts {
		if size, given := c.defines[d.Name.Text]; d.Abstract {
			if open[d.Name.Text] = true; given {
				c.Constants[d.Name.Text] = size
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.defines)) {
		switch g := c.globals[name]; {
		case open[name]:
		case g != nil && g.role == aSort:
			c.errorf(c.in.Start, "-D %s: the sort %[1]s has its values already; declare it as sort %[1]s; to leave them open", name)
		default:
			c.errorf(c.in.Start, "-D %s: the model has no constant %[1]s%s", name, source.Suggest(name, maps.Keys(open)))
		}
	}
}

func (c *checker) checkVariable(index int, d syntax.VarDecl) {
	v := term.Variable{Name: d.Name.Text, Sort: c.fixedSort(d.Domain)}
	if start := c.fixedWithin(c.typed(d.Initial, &v.Sort), v.Sort, v.Name); start.Rich {
		v.Start = start.Formula
	} else {
		v.Initial = start.Number
	}
	if known := c.data[v.Name]; known.role == aVariable && known.index == index {
		known.value = &tree.Expr{Op: term.ExprVariable, Number: int64(index), Type: &v.Sort, ReadsState: true, Rich: !v.Sort.Kind.IsScalar(), Size: 1}
	}
	c.Sig.Variables, c.VariablePlaces = append(c.Sig.Variables, v), append(c.VariablePlaces, d.Name.Place)
}

// constant gives the leaf that a constant stands for.
func (c *checker) constant(d *datum, use syntax.Name) *tree.Expr {
	c.define(&d.declared, use, func() { d.value = c.constantDeclaration(c.in.Constants[d.index]) })
	if d.value == nil {
		return wrong(use.Place)
	}
	return d.value
}

func (c *checker) constantDeclaration(d syntax.ConstDecl) *tree.Expr {
	var (
		x      *tree.Expr
		domain *tree.Domain
	)
	if d.Sort == nil {
		x = c.expression(d.Value, nil)
		domain = &tree.Domain{Sort: tree.TypeOf(*x.Type)}
	} else if domain = c.fixedDomain(d.Sort); d.Value != nil {
		x = c.typed(d.Value, &domain.Sort)
	}
	switch number, overridden := c.defines[d.Name.Text]; {
	case isUnknown(domain.Sort):
		return wrong(d.Name.Place)
	case overridden:
		x = c.picked(d, domain, number)
	case x == nil:
		x = formulaLeaf(&term.Formula{Op: term.ExprConstant, Number: int64(len(c.Sig.Constants))}, &domain.Sort)
		x.General, c.Sig.Constants = true, append(c.Sig.Constants, term.Constant{Name: d.Name.Text, Sort: domain.Sort})
		return x
	}
	if d.Sort == nil {
		return c.fixed(x)
	}
	return c.fixedWithin(x, domain.Sort, d.Name.Text)
}

// picked gives the value that -D names: the number itself, or else the one at that position in a finite sort.
func (c *checker) picked(d syntax.ConstDecl, domain *tree.Domain, number int64) *tree.Expr {
	sort, place := &domain.Sort, d.Name.Place
	if sort.Kind == term.Int || sort.Kind == term.Bool && (number == 0 || number == 1) {
		return &tree.Expr{Op: write.LeafOps[sort.Kind], Type: sort, Number: number, Size: 1, Place: place, Start: place}
	}
	switch count := c.count(*sort, place); {
	case d.Sort == nil || sort.Kind == term.Bool || count > maxListedValues:
		c.errorf(place, "-D %s=%d: this constant is %s", d.Name.Text, number, describeType(*sort))
	case number < 0 || uint64(number) >= count:
		c.errorf(place, "-D %s=%d: the values of %s are numbered from 0 to %d", d.Name.Text, number, sort.Name, int64(count)-1)
	default:
		return c.leafOf(domain.Values(c.store)[number], sort, place)
	}
	return wrong(place)
}

// checkConditions checks what a constant must meet. What depends on general constants becomes a
// condition on one of those.
func (c *checker) checkConditions(d syntax.ConstDecl, value *tree.Expr) {
	if value == nil || isWrong(value) {
		return
	}
	isGeneral := value.General && d.Value == nil
	if sort := c.fixedSort(d.Sort); !isGeneral && !isUnknown(sort) && (value.General || sort.General || !sort.Kind.IsScalar()) {
		c.impose(d, c.within(d.Name.Place, value, &sort), nil)
	}
	if d.Where != nil && isGeneral {
		c.impose(d, c.typed(d.Where, boolSort), value.Formula)
	} else if d.Where != nil {
		c.impose(d, c.typed(d.Where, boolSort), nil)
	}
}

func (c *checker) impose(d syntax.ConstDecl, condition *tree.Expr, owner *term.Formula) {
	x := c.fixed(condition)
	switch _, overridden := c.defines[d.Name.Text]; {
	case isWrong(x), !x.General && x.Number != 0:
		return
	case !x.General && overridden:
		c.errorf(condition.Start, "-D %s=%d: this condition does not hold", d.Name.Text, c.defines[d.Name.Text])
		return
	case !x.General:
		c.errorf(condition.Start, "this condition on %s does not hold", d.Name.Text)
		return
	}
	constant := &c.Sig.Constants[len(c.Sig.Constants)-1]
	if owner != nil {
		constant = &c.Sig.Constants[owner.Number]
	} else if first := slices.Index(general.InFormula(&c.Sig, x.Formula).Constants, true); first >= 0 {
		constant = &c.Sig.Constants[first]
	}
	if constant.Where == nil {
		constant.Where = x.Formula
	} else {
		constant.Where = &term.Formula{Op: term.ExprAnd, Operands: []*term.Formula{constant.Where, x.Formula}}
	}
}

// fixed computes an expression over constants. It gives a leaf, which is General unless it is a value.
func (c *checker) fixed(x *tree.Expr) *tree.Expr { return c.fixedWithin(x, *unknownSort, "") }

// fixedWithin is fixed for a value that must lie in a sort of its owner, unless that sort is unknown.
func (c *checker) fixedWithin(x *tree.Expr, sort term.Sort, owner string) *tree.Expr {
	result := wrong(x.Start)
	switch {
	case isWrong(x):
	case x.Open || x.ReadsState:
		c.errorf(x.Start, dependentSort)
	case !x.Rich:
		c.try(func() {
			if isUnknown(sort) {
				result.Number = x.Value(nil, nil)
			} else {
				result.Number = x.Within(&c.Sig, sort, owner, nil, nil)
			}
			result.Type = x.Type
		})
	case c.prepare(x):
		c.try(func() { result = c.computed(x, sort, owner) })
	}
	return result
}

const dependentSort = "this sort cannot depend on a parameter or a variable; use a wider range and a guard"

func (c *checker) computed(x *tree.Expr, sort term.Sort, owner string) *tree.Expr {
	if env := tree.NewEnv(c.store); !isUnknown(sort) {
		return c.leafOf(env.Within(x, sort, owner, true), x.Type, x.Start)
	} else if y := env.Expr(x, true); len(c.store.FreeIn(y)) == 0 {
		return c.leafOf(y, x.Type, x.Start)
	}
	c.errorf(x.Start, dependentSort)
	return wrong(x.Start)
}

func (c *checker) leafOf(x term.Expr, sort *term.Sort, place syntax.Place) *tree.Expr {
	if sort.Kind.IsScalar() && c.store.IsValue(x) {
		return &tree.Expr{Type: sort, Number: c.store.Value(x), Size: 1, Place: place, Start: place}
	}
	leaf := formulaLeaf(tree.FormulaOf(c.store, x), sort)
	leaf.General, leaf.Place, leaf.Start = !c.store.IsValue(x), place, place
	return leaf
}

// assignments checks assignments, which are simultaneous with those in the list, and adds them to it.
func (c *checker) assignments(list []tree.Assignment, written []syntax.Definition, positions map[int]int) []tree.Assignment {
	for _, a := range written {
		d := c.data[a.Name.Text]
		if c.offer(a.Name, aVariable); d != nil {
			c.refer(a.Name, d.declared)
		}
		switch {
		case d == nil:
			variables := lists.Map(c.Sig.Variables, func(v term.Variable) string { return v.Name })
			c.errorf(a.Name.Place, "%s is not declared as a variable%s", a.Name.Text, source.Suggest(a.Name.Text, slices.Values(variables)))
			continue
		case d.role != aVariable:
			c.errorf(a.Name.Place, "%s is %s, but only a variable can be assigned", a.Name.Text, d.role)
			continue
		}
		switch at, assigned := positions[d.index]; {
		case len(a.Keys) > 0 && !c.scope.mayReadState:
			c.errorf(a.Name.Place, "only an effect can assign to one entry; give %s its whole value here", a.Name.Text)
		case assigned && (len(a.Keys) == 0 || !list[at].ByEntry):
			c.errorf(a.Name.Place, "%s is assigned twice at once", a.Name.Text)
		case assigned:
			list[at].Value = c.withEntry(list[at].Value, a.Keys, a.Value)
		default:
			whole := *d.value
			whole.Place, whole.Start, positions[d.index] = a.Name.Place, a.Name.Place, len(list)
			list = append(list, tree.Assignment{Variable: d.index, Value: c.withEntry(&whole, a.Keys, a.Value), ByEntry: len(a.Keys) > 0})
		}
	}
	return list
}

// withEntry gives a value in which another stands at the place that the keys lead to.
func (c *checker) withEntry(whole *tree.Expr, keys []*syntax.Expr, value *syntax.Expr) *tree.Expr {
	if len(keys) == 0 {
		return c.typed(value, whole.Type)
	}
	old := c.index(keys[0].Start(), whole, keys[0], true)
	if isWrong(old) {
		return old
	}
	return c.node(term.ExprUpdate, whole.Type, old.Place, whole, old.Operands[1], c.withEntry(old, keys[1:], value))
}
