package check

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// scope holds the parameters in force. An inner one hides an outer one, and any other data.
type scope struct {
	stack           []*parameter
	byName, byLabel map[string]*parameter
	hidden          []syntax.Name // the parameters whose sorts are being checked
	ended           []syntax.Name // the binders of this declaration whose bodies have ended
	mayReadState    bool
}

type parameter struct {
	declared
	name, label       string
	value             *tree.Expr // what its name stands for
	outer, outerLabel *parameter
}

func (s *scope) find(name string) *parameter { return s.byName[name] }

// push brings a parameter of a process into force. Its label is its name in terms, which differs
// from that of all other data in reach. If apart is set, so it does from that of the one it hides.
func (c *checker) push(written syntax.Name, sort *term.Sort, apart bool) *parameter {
	c.noteParameter(written, sort)
	s, name := &c.scope, written.Text
	if s.byName == nil {
		s.byName, s.byLabel = map[string]*parameter{}, map[string]*parameter{}
	}
	p := &parameter{declared: declared{role: outline.Parameter, place: written.Place}, name: name, label: name, outer: s.byName[name]}
	for {
		p.outerLabel = s.byLabel[p.label]
		if c.data[p.label] == nil && (p.outerLabel == nil || p.outerLabel.name == name && (!apart || p.outerLabel != p.outer)) {
			break
		}
		p.label += "'"
	}
	p.value = &tree.Expr{Op: tree.ExprParameter, Number: int64(len(s.stack)), Type: sort, Open: true, Rich: !sort.Kind.IsScalar(), Size: 1}
	s.stack, s.byName[name], s.byLabel[p.label] = append(s.stack, p), p, p
	return p
}

// pushBound brings into force a name that is bound within data, and gives what it stands for.
func (c *checker) pushBound(name syntax.Name, sort *term.Sort) *tree.Expr {
	p := c.push(name, sort, false)
	p.value = formulaLeaf(&term.Formula{Op: term.ExprParameter, Name: p.label, Sort: sort}, sort)
	return p.value
}

func formulaLeaf(f *term.Formula, sort *term.Sort) *tree.Expr {
	return &tree.Expr{Op: tree.ExprFormula, Formula: f, Type: sort, Rich: true, Size: 1}
}

// bindParameter checks the domain of a binder or of a claim's variable, and brings its name into force.
func (c *checker) bindParameter(b syntax.Binding) tree.Parameter {
	domain := c.domain(b.Domain)
	return tree.Parameter{Name: b.Name.Text, Label: c.push(b.Name, &domain.Sort, domain.Low != nil && b.Domain.Mentions(b.Name.Text)).label, Domain: domain}
}

func (s *scope) popTo(size int) {
	for _, p := range slices.Backward(s.stack[size:]) {
		s.byName[p.name], s.byLabel[p.label] = p.outer, p.outerLabel
	}
	s.stack = s.stack[:size]
}

// resolveDatum gives what a name stands for in an expression.
func (c *checker) resolveDatum(name syntax.Name) *tree.Expr {
	meaning := c.meaningOf(name)
	if meaning == nil {
		return wrong(name.Place)
	}
	x := *meaning
	x.Place, x.Start = name.Place, name.Place
	return &x
}

func (c *checker) meaningOf(name syntax.Name) *tree.Expr {
	c.offer(name, valueRoles...)
	if p := c.scope.find(name.Text); p != nil {
		c.refer(name, p.declared)
		return p.value
	}
	if c.in.Fileless && c.data[name.Text] == nil {
		c.declareSymbol(name)
	}
	d := c.data[name.Text]
	if d != nil {
		c.refer(name, d.declared)
	}
	switch {
	case d == nil:
		c.unknownDatum(name)
	case d.role == aVariable && !c.scope.mayReadState:
		c.errorf(name.Place, "%s is a variable of the data state, which only guards and effects may read; "+
			"to pass its value on, write sum v: S . {%[1]s == v} . a(v)", name.Text)
	case d.role == aConstant:
		return c.constant(d, name)
	case d.role == aConstructor:
		return c.construction(d.index, &syntax.Call{Name: name})
	default:
		return d.value
	}
	return nil
}

func (c *checker) unknownDatum(name syntax.Name) {
	among := func(names []syntax.Name) bool {
		return slices.ContainsFunc(names, func(other syntax.Name) bool { return other.Text == name.Text })
	}
	switch {
	case among(c.scope.hidden):
		c.errorf(name.Place, "the sort of a parameter cannot depend on the parameter %s; use a wider range and a guard", name.Text)
	case c.forall[name.Text] != "" && c.forall[name.Text] != name.Text:
		c.errorf(name.Place, "%s is a process, but a value is needed here", name.Text)
	case c.forall[name.Text] != "":
		c.errorf(name.Place, "%s has no sort, so it is a process, but a value is needed here; give each variable its own sort: forall m: Nat, n: Nat", name.Text)
	case c.callables[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, and needs its arguments in parentheses", name.Text, c.callables[name.Text].role)
	case c.globals[name.Text] != nil:
		c.errorf(name.Place, "%s is %s, but a value is needed here", name.Text, c.globals[name.Text].role)
	case among(c.scope.ended):
		c.errorf(name.Place, "%s is out of reach here: the body of a sum, merge or par ends at the next +, so put that body in parentheses", name.Text)
	default:
		known := slices.AppendSeq([]string{"true", "false"}, maps.Keys(c.data))
		for _, p := range c.scope.stack {
			known = append(known, p.name)
		}
		c.errorf(name.Place, "%s is not declared as a constant, value, parameter or variable%s",
			name.Text, source.Suggest(name.Text, slices.Values(known)))
	}
}
