package check

import (
	"maps"
	"math"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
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

func (c *checker) checkData() {
	var names []string
	for _, d := range c.in.Constants {
		if known := c.data[d.Name.Text]; known.role == aConstant {
			c.constant(known, d.Name)
			c.Constants[d.Name.Text] = known.value
			names = append(names, d.Name.Text)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.defines)) {
		if known := c.data[name]; known == nil || known.role != aConstant {
			c.errorf(c.in.Start, "-D %s: the model has no constant %[1]s%s", name, source.Suggest(name, slices.Values(names)))
		}
	}
	for _, d := range c.in.Sorts {
		c.namedDomain(d.Name)
	}
	for i, d := range c.in.Variables {
		v := term.Variable{Name: d.Name.Text, Sort: c.fixedSort(d.Domain)}
		if x := c.typed(d.Initial, v.Sort.Kind, false); x.Kind != unknownKind {
			c.try(func() { v.Initial = x.Within(&c.Sig, v.Sort, v.Name, nil, nil) })
		}
		if known := c.data[v.Name]; known.role == aVariable && known.index == i {
			known.kind = v.Sort.Kind
		}
		c.Sig.Variables = append(c.Sig.Variables, v)
	}
}

func (c *checker) constant(d *datum, use syntax.Name) {
	c.define(&d.declared, use, func() {
		x := c.expression(c.in.Constants[d.index].Value, false)
		override, overridden := c.defines[use.Text]
		switch {
		case !overridden:
			d.value, d.kind = c.fixed(x)
		case x.Kind == term.Symbol, x.Kind == term.Bool && override != 0 && override != 1:
			c.errorf(d.place, "-D %s=%d: this constant is %s", use.Text, override, kindNames[x.Kind])
		default:
			d.value, d.kind = override, x.Kind
		}
	})
}

// fixed gives the value and type of an expression over constants.
func (c *checker) fixed(x *tree.Expr) (v int64, kind term.Kind) {
	if x.Kind == unknownKind || !c.try(func() { v = x.Value(nil, nil) }) {
		return 0, unknownKind
	}
	return v, x.Kind
}

func (c *checker) namedDomain(name syntax.Name) *tree.Domain {
	g := c.lookup(name, string(aSort), aSort)
	if g != nil {
		c.define(&g.declared, name, func() { g.domain = c.sortDeclaration(c.in.Sorts[g.index]) })
	}
	if g == nil || g.domain == nil {
		return &tree.Domain{Sort: unknownSort}
	}
	return g.domain
}

func (c *checker) sortDeclaration(d syntax.SortDecl) *tree.Domain {
	result := tree.Domain{Sort: term.Sort{Kind: term.Symbol}}
	if d.Domain != nil {
		result = *c.fixedDomain(*d.Domain)
	} else {
		c.distinct(d.Values, "value")
		result.Listed = lists.Map(d.Values, func(v syntax.Name) int64 { return c.data[v.Text].value })
		result.Sort.Members = slices.Sorted(slices.Values(result.Listed))
	}
	result.Sort.Name = d.Name.Text
	return &result
}

// domain checks a sort, or a range whose bounds may mention parameters.
func (c *checker) domain(d syntax.Domain) *tree.Domain {
	switch {
	case d.High != nil:
		return &tree.Domain{Low: c.typed(d.Low, term.Int, false), High: c.typed(d.High, term.Int, false)}
	case d.Low.Op == term.ExprVariable:
		return c.namedDomain(syntax.Name{Text: d.Low.Name, Place: d.Low.Place})
	default:
		c.errorf(d.Low.Start(), "expected a sort, or a range such as 0..3")
		return &tree.Domain{Sort: unknownSort}
	}
}

// fixedDomain checks a sort or a range where no parameter is in scope.
func (c *checker) fixedDomain(d syntax.Domain) *tree.Domain {
	result := c.domain(d)
	if result.Low == nil {
		return result
	}
	low, lowKind := c.fixed(result.Low)
	high, highKind := c.fixed(result.High)
	if lowKind == unknownKind || highKind == unknownKind {
		return &tree.Domain{Sort: unknownSort}
	}
	return &tree.Domain{Sort: term.Sort{Name: tree.RangeText(low, high), Low: low, High: high}}
}

func (c *checker) fixedSort(d syntax.Domain) term.Sort { return c.fixedDomain(d).Sort }
