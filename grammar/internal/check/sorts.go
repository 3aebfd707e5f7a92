package check

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxAbstractValues bounds the values that -D gives a sort.
const maxAbstractValues = 1_000_000

func unknownDomain() *tree.Domain { return &tree.Domain{Sort: *unknownSort} }

// populate gives a sort without values this many, named after it: d1, d2 and so on for D.
func (c *checker) populate(name syntax.Name, size int64) {
	g := c.globals[name.Text]
	if g.place != name.Place {
		return
	}
	g.progress, g.domain = checked, unknownDomain()
	if size < 1 || size > maxAbstractValues {
		c.errorf(name.Place, "-D %s=%d: this sort takes from 1 to %d values", name.Text, size, maxAbstractValues)
		return
	}
	symbols := make([]int64, size)
	for i := range symbols {
		value := strings.ToLower(name.Text) + strconv.Itoa(i+1)
		for c.data[value] != nil {
			value += "'"
		}
		symbols[i] = c.declareSymbol(syntax.Name{Text: value, Place: name.Place})
	}
	g.domain = &tree.Domain{Sort: term.Sort{Name: name.Text, Kind: term.Symbol, Members: symbols}, Listed: symbols}
}

// builtinSort gives the sort that a name stands for unless the model declares another.
func (c *checker) builtinSort(name string) (sort term.Sort, known bool) {
	switch name {
	case "Nat":
		sort = term.Naturals()
	case "Pos":
		sort = term.Positives()
	case "Int":
		sort = term.Integers()
	default:
		return sort, false
	}
	if c.globals[name] != nil {
		sort.Name = "@" + name
	}
	return sort, true
}

func (c *checker) namedDomain(name syntax.Name, builtin bool) *tree.Domain {
	if g := c.globals[name.Text]; builtin || g == nil || g.role != aSort {
		if sort, known := c.builtinSort(name.Text); known {
			return &tree.Domain{Sort: sort}
		}
	}
	if builtin && name.Text == "Symbol" {
		return &tree.Domain{Sort: *symbolSort}
	}
	g := c.lookup(name, string(aSort), aSort)
	if g != nil {
		c.define(&g.declared, name, func() { g.domain = c.sortDeclaration(c.in.Sorts[g.index]) })
	}
	if g == nil || g.domain == nil {
		return unknownDomain()
	}
	return g.domain
}

func (c *checker) sortDeclaration(d syntax.SortDecl) *tree.Domain {
	result := tree.Domain{Sort: term.Sort{Kind: term.Symbol}}
	switch {
	case d.Abstract:
		result.Sort = term.Sort{Kind: term.AbstractKind, Index: len(c.Sig.Abstracts)}
		c.Sig.Abstracts = append(c.Sig.Abstracts, d.Name.Text)
	case d.Domain != nil:
		result = *c.fixedDomain(d.Domain)
	default:
		c.distinct(d.Values, "value")
		for _, v := range d.Values {
			if known := c.data[v.Text]; known.role == aValue {
				c.refer(v, known.declared)
				result.Listed = append(result.Listed, known.value.Number)
			}
		}
		result.Sort.Members = slices.Sorted(slices.Values(result.Listed))
	}
	result.Sort.Name = d.Name.Text
	return &result
}

// domain checks a sort, or a range whose bounds may mention parameters.
func (c *checker) domain(written *syntax.Expr) *tree.Domain {
	switch written.Op {
	case term.ExprRange:
		integers, _ := c.builtinSort("Int")
		d := &tree.Domain{Sort: integers, Low: c.typed(written.Operands[0], intSort), High: c.typed(written.Operands[1], intSort)}
		if (d.Low.General || d.High.General) && !d.Low.Open && !d.High.Open {
			return c.fixedRange(d)
		}
		return d
	case term.ExprVariable:
		return c.namedDomain(syntax.Name{Text: written.Name, Place: written.Place}, written.Builtin)
	case syntax.ExprTuple, syntax.ExprApply:
		return &tree.Domain{Sort: c.sortWithParts(written)}
	default:
		c.errorf(written.Start(), "expected a sort, such as Nat or List(D), or a range such as 0..3")
		return unknownDomain()
	}
}

func (c *checker) sortWithParts(written *syntax.Expr) term.Sort {
	kind, arity := term.TupleKind, len(written.Operands)
	for maker, name := range write.SortMakers {
		if name == written.Name {
			kind, arity = maker, 1
		}
	}
	if kind == term.MapKind {
		arity = 2
	}
	switch {
	case kind == term.TupleKind && written.Op == syntax.ExprApply && written.Name != "tuple":
		c.errorf(written.Place, "%s takes no parts; the sorts that do are List, Set, Bag and Map", written.Name)
		return *unknownSort
	case arity != len(written.Operands):
		c.errorf(written.Place, "%s takes %s, but has %d here", written.Name, [...]string{1: "1 sort", 2: "2 sorts"}[arity], len(written.Operands))
		return *unknownSort
	}
	c.descend(written.Place)
	sort := *c.composed(kind, written.Place, lists.Map(written.Operands, c.fixedSort)...)
	if c.depth--; !isUnknown(sort) {
		sort.Name = write.NewPrinter(c.store, nil, nil).Sort(sort)
	}
	return sort
}

// fixedDomain checks a sort, or a range whose bounds mention no parameter.
func (c *checker) fixedDomain(written *syntax.Expr) *tree.Domain {
	d := c.domain(written)
	if d.Low == nil {
		return d
	}
	return c.fixedRange(d)
}

func (c *checker) fixedSort(written *syntax.Expr) term.Sort { return c.fixedDomain(written).Sort }

// fixedRange makes a sort of a range, which is General if a bound depends on a general constant.
func (c *checker) fixedRange(d *tree.Domain) *tree.Domain {
	low, high := c.fixed(d.Low), c.fixed(d.High)
	switch {
	case isWrong(low) || isWrong(high):
		return unknownDomain()
	case !low.General && !high.General:
		return &tree.Domain{Sort: term.Sort{Name: tree.RangeText(low.Number, high.Number), Low: low.Number, High: high.Number}}
	}
	bounds := [2]term.Expr{c.store.Load(low.Written()), c.store.Load(high.Written())}
	index, known := c.ranges[bounds]
	if !known {
		p := write.NewPrinter(c.store, nil, nil)
		index, c.ranges[bounds] = len(c.Sig.Ranges), len(c.Sig.Ranges)
		c.Sig.Ranges = append(c.Sig.Ranges, term.Range{Name: p.Expr(bounds[0]) + ".." + p.Expr(bounds[1]), Low: low.Written(), High: high.Written()})
	}
	return &tree.Domain{Sort: term.Sort{Name: c.Sig.Ranges[index].Name, General: true, Index: index, Low: math.MinInt64, High: math.MaxInt64}}
}

// count gives the number of values of a sort, or term.Infinite. One that is wrong has none.
func (c *checker) count(sort term.Sort, place syntax.Place) uint64 {
	if !sort.Kind.IsScalar() && !c.prepare(&tree.Expr{Type: &sort, Place: place}) {
		return 0
	}
	return c.store.Count(sort)
}
