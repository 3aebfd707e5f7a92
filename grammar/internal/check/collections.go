package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxListedValues bounds the values of a sort that data ranges over, unless it is a range.
const maxListedValues = 100_000

const collections = "a list, a set, a bag or a map"

// elementOf gives the sort of what the list of a collection holds: for a map, its pairs.
func elementOf(collection *term.Sort) *term.Sort {
	switch {
	case collection != nil && isUnknown(*collection):
		return unknownSort
	case collection == nil || !isCollection(collection):
		return nil
	case collection.Kind == term.MapKind:
		return new(tree.TupleOf(collection.Parts))
	default:
		return &collection.Parts[0]
	}
}

// collection checks what stands in brackets or braces.
func (c *checker) collection(written *syntax.Expr, hint *term.Sort) *tree.Expr {
	place, kind := written.Place, term.SetKind
	switch {
	case written.Op == syntax.ExprList:
		kind = term.ListKind
	case written.Op == syntax.ExprMap:
		kind = term.MapKind
	case written.Operands == nil && hint != nil && (hint.Kind == term.BagKind || hint.Kind == term.MapKind):
		kind = hint.Kind
	}
	if element := elementOf(hint); written.Operands != nil {
		return c.collected(kind, place, c.comprehension(written, element))
	} else if element != nil {
		return c.collected(kind, place, c.list(place, element))
	}
	if hint != nil {
		c.errorf(place, "this is an empty collection, but %s is needed here", describeType(*hint))
	} else {
		c.errorf(place, "nothing here tells what this would hold; give it a sort, as in ([]: List(Nat))")
	}
	return wrong(place)
}

func (c *checker) list(place syntax.Place, element *term.Sort, items ...*tree.Expr) *tree.Expr {
	return c.node(tree.ExprList, c.composed(term.ListKind, place, *element), place, items...)
}

// collected makes a collection of this kind from a list.
func (c *checker) collected(kind term.Kind, place syntax.Place, list *tree.Expr) *tree.Expr {
	if isWrong(list) || kind == term.ListKind {
		return list
	}
	parts := list.Type.Parts
	if kind == term.MapKind {
		if parts = parts[0].Parts; list.Type.Parts[0].Kind != term.TupleKind || len(parts) != 2 {
			return c.mismatch(list, "a list of pairs")
		}
	}
	return c.node(term.ExprCollect, c.composed(kind, place, parts...), place, list)
}

// comprehension gives the list of the entries of a collection, for all values of its generators if it has any.
func (c *checker) comprehension(written *syntax.Expr, element *term.Sort) *tree.Expr {
	if written.Comprehension == nil {
		return c.entries(written, element)
	}
	generators, only := written.Generators, written.Operands[0]
	if last := generators[len(generators)-1]; len(generators) > 1 && last.In && written.Where == nil && len(written.Operands) == 1 &&
		only.Op == term.ExprVariable && only.Name == last.Name.Text {
		// "[y for x in l, y in m]" joins the lists m as they are.
		c.noteParameter(last.Name, unknownSort)
		c.refer(syntax.Name{Text: only.Name, Place: only.Place}, declared{role: outline.Parameter, place: last.Name.Place})
		return c.generated(term.ExprEach, generators[:len(generators)-1], func() *tree.Expr { return c.generatorList(last) })
	}
	return c.generated(term.ExprEach, generators, func() *tree.Expr { return c.selected(written.Where, c.entries(written, element)) })
}

// selected gives the list if the condition holds, or if there is none, and otherwise an empty one.
func (c *checker) selected(condition *syntax.Expr, list *tree.Expr) *tree.Expr {
	if condition == nil {
		return list
	}
	return c.node(term.ExprIf, list.Type, list.Place, c.typed(condition, boolSort), list, c.node(tree.ExprList, list.Type, list.Place))
}

func (c *checker) entries(written *syntax.Expr, element *term.Sort) *tree.Expr {
	isRange := func(x *syntax.Expr) bool { return x.Op == term.ExprRange }
	switch first := written.Operands[0]; {
	case !slices.ContainsFunc(written.Operands, isRange):
		items := c.alike(written.Operands, element)
		return c.list(written.Place, items[0].Type, items...)
	case len(written.Operands) == 1:
		return c.integers(first.Place, c.typed(first.Operands[0], intSort), c.typed(first.Operands[1], intSort))
	default:
		c.errorf(written.Place, "a range stands alone in its brackets; join lists with ++, and sets with +")
		return wrong(written.Place)
	}
}

func (c *checker) integers(place syntax.Place, low, high *tree.Expr) *tree.Expr {
	return c.node(term.ExprRange, c.composed(term.ListKind, place, *intSort), place, low, high)
}

// generated binds each generator's name with the operator, around what body gives.
func (c *checker) generated(op term.ExprOp, generators []syntax.Generator, body func() *tree.Expr) *tree.Expr {
	if len(generators) == 0 {
		return body()
	}
	defer c.scope.popTo(len(c.scope.stack))
	g := generators[0]
	list := c.generatorList(g)
	bound := c.pushBound(g.Name, new(tree.TypeOf(*elementOf(list.Type))))
	inner := c.generated(op, generators[1:], body)
	return c.node(op, inner.Type, g.Name.Place, bound, list, inner)
}

// generatorList gives the list of the values over which a generator ranges.
func (c *checker) generatorList(g syntax.Generator) *tree.Expr {
	place := g.Over.Start()
	if g.Over.Op == term.ExprRange {
		return c.integers(place, c.typed(g.Over.Operands[0], intSort), c.typed(g.Over.Operands[1], intSort))
	}
	if g.In {
		return c.elements(place, c.expression(g.Over, nil))
	}
	return c.valuesOf(c.domain(g.Over), place)
}

// valuesOf gives the list of the values of a sort.
func (c *checker) valuesOf(d *tree.Domain, place syntax.Place) *tree.Expr {
	switch sort := &d.Sort; {
	case isUnknown(*sort):
	case sort.General:
		low, high := c.store.Bounds(*sort)
		return c.integers(place, c.leafOf(low, intSort, place), c.leafOf(high, intSort, place))
	case sort.Kind == term.Int && !sort.NoHigh:
		return c.integers(place, number(sort.Low, place), number(sort.High, place))
	case c.count(*sort, place) > maxListedValues:
		c.errorf(place, "data can range only over a collection, a range, or a sort of at most %d values, and %s may have more", maxListedValues, sort.Name)
	case c.prepare(&tree.Expr{Type: sort, Place: place}):
		if of := c.composed(term.ListKind, place, *sort); !isUnknown(*of) {
			return c.leafOf(c.store.List(c.store.Type(*of), d.Values(c.store)...), of, place)
		}
	}
	return wrong(place)
}

// elements gives the list of the elements of a collection, or of the keys of a map.
func (c *checker) elements(place syntax.Place, x *tree.Expr) *tree.Expr {
	switch {
	case !isCollection(x.Type):
		return c.mismatch(x, collections)
	case x.Type.Kind == term.ListKind:
		return x
	default:
		return c.node(term.ExprElements, c.composed(term.ListKind, place, x.Type.Parts[0]), place, x)
	}
}

func (c *checker) membership(written *syntax.Expr) *tree.Expr {
	var (
		element *tree.Expr
		hint    *term.Sort
	)
	if written.Operands[1].Vague {
		element = c.expression(written.Operands[0], nil)
		hint = c.composed(term.SetKind, written.Place, *element.Type)
	}
	collection := c.expression(written.Operands[1], hint)
	if !isCollection(collection.Type) {
		return c.mismatch(collection, collections)
	}
	if element == nil {
		element = c.expression(written.Operands[0], &collection.Type.Parts[0])
	}
	return c.node(term.ExprMember, boolSort, written.Place, c.require(element, &collection.Type.Parts[0]), collection)
}

// index gives what a value holds at a key. Only a list or a map can be given another there.
func (c *checker) index(place syntax.Place, whole *tree.Expr, key *syntax.Expr, toChange bool) *tree.Expr {
	switch kind, parts := whole.Type.Kind, whole.Type.Parts; {
	case kind == term.ListKind:
		return c.node(term.ExprIndex, &parts[0], place, whole, c.typed(key, intSort))
	case kind == term.MapKind:
		return c.node(term.ExprIndex, &parts[1], place, whole, c.typed(key, &parts[0]))
	case toChange:
		return c.mismatch(whole, "a list or a map")
	case kind == term.BagKind:
		return c.node(term.ExprIndex, intSort, place, whole, c.typed(key, &parts[0]))
	case kind != term.TupleKind:
		return c.mismatch(whole, "a list, a bag, a map or a tuple")
	case key.Op != term.ExprInt || key.Number < 0 || key.Number >= int64(len(parts)):
		c.errorf(key.Start(), "this tuple has %d items, so a number from 0 to %d is needed here", len(parts), len(parts)-1)
		return wrong(place)
	default:
		return numbered(c.node(term.ExprPart, &parts[key.Number], place, whole), key.Number)
	}
}
