package check

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// matcher turns an event with wildcards and generators into a condition on the arguments of its action.
type matcher struct {
	*checker
	args    []*syntax.Expr // nil where any value will do, or where a generator has taken the argument
	where   *syntax.Expr
	sorts   []term.Sort
	whole   *tree.Expr // the tuple of the arguments
	place   syntax.Place
	choices uint64 // how many values the generators and wildcards have, as far as that is known now
}

func (c *checker) pattern(member *syntax.Call, over syntax.Comprehension) (tree.Pattern, bool) {
	event, place := c.event(&syntax.Call{Name: member.Name}, true), member.Name.Place
	if event == nil {
		return tree.Pattern{}, false
	}
	sorts := c.Sig.Actions[event.Index].Params
	switch {
	case c.in.Fileless:
		c.errorf(place, "a wildcard or a comprehension needs a file that declares %s", member.Name.Text)
		return tree.Pattern{}, false
	case len(member.Args) > 0 && len(member.Args) != len(sorts):
		c.arguments(member, sorts)
		return tree.Pattern{}, false
	}
	tuple := c.composed(term.TupleKind, place, sorts...)
	if isUnknown(*tuple) {
		return tree.Pattern{}, false
	}
	m := matcher{checker: c, args: make([]*syntax.Expr, len(sorts)), where: over.Where, sorts: sorts, place: place, choices: 1}
	m.whole = formulaLeaf(tree.FormulaOf(c.store, c.store.Placeholder(event.Index)), tuple)
	for i, sort := range sorts {
		if i < len(member.Args) && !isWildcard(member.Args[i]) {
			m.args[i] = member.Args[i]
		} else {
			m.multiply(c.count(sort, place))
		}
	}
	written := slices.Clone(m.args)
	p := tree.Pattern{Action: event.Index, Condition: m.condition(over.Generators)}
	if !isWrong(p.Condition) && m.choices <= tree.MostListedEvents {
		m.args = written
		p.Listed = c.generated(term.ExprEach, over.Generators, func() *tree.Expr { return c.selected(over.Where, m.tuples(nil)) })
	}
	return p, !isWrong(p.Condition)
}

func (m *matcher) multiply(count uint64) {
	m.choices = min(m.choices*min(max(count, 1), tree.MostListedEvents+1), tree.MostListedEvents+1)
}

func (m *matcher) argument(i int) *tree.Expr {
	return numbered(m.node(term.ExprPart, &m.sorts[i], m.place, m.whole), int64(i))
}

// both joins two conditions, of which nil is true.
func (m *matcher) both(x, y *tree.Expr) *tree.Expr {
	if x == nil || y == nil {
		return cmp.Or(x, y)
	}
	return m.node(term.ExprAnd, boolSort, m.place, x, y)
}

func (m *matcher) condition(generators []syntax.Generator) *tree.Expr {
	return cmp.Or(m.requirement(generators), &tree.Expr{Op: term.ExprBool, Number: 1, Type: boolSort, Size: 1})
}

// requirement is condition, but gives nil for true. A generator whose name is an argument is that
// argument, so it may range over an infinite sort.
func (m *matcher) requirement(generators []syntax.Generator) (all *tree.Expr) {
	if len(generators) == 0 {
		if m.where != nil {
			all = m.typed(m.where, boolSort)
		}
		for i, arg := range m.args {
			if arg != nil {
				all = m.both(all, m.node(term.ExprEqual, boolSort, m.place, m.argument(i), m.typed(arg, &m.sorts[i])))
			}
		}
		return all
	}
	g, rest := generators[0], generators[1:]
	m.multiply(m.size(g))
	i := slices.IndexFunc(m.args, func(arg *syntax.Expr) bool {
		return arg != nil && arg.Op == term.ExprVariable && arg.Name == g.Name.Text
	})
	if i < 0 || slices.ContainsFunc(rest, func(later syntax.Generator) bool { return later.Name.Text == g.Name.Text }) {
		return m.generated(term.ExprExists, generators[:1], func() *tree.Expr { return m.condition(rest) })
	}
	defer m.scope.popTo(len(m.scope.stack))
	argument := m.argument(i)
	argument.Start, m.args[i] = m.args[i].Place, nil
	all = m.ranges(g, argument)
	p := m.push(g.Name, argument.Type, false)
	p.value = argument
	m.refer(syntax.Name{Text: g.Name.Text, Place: argument.Start}, p.declared)
	return m.both(all, m.requirement(rest))
}

// size gives the number of values of a generator, or 1 if only an instance can tell.
func (m *matcher) size(g syntax.Generator) uint64 {
	if g.In && g.Over.Op != term.ExprRange {
		return 1
	}
	if g.Over.Op != term.ExprRange {
		return m.count(m.fixedSort(g.Over), m.place)
	}
	low, high := m.typed(g.Over.Operands[0], intSort), m.typed(g.Over.Operands[1], intSort)
	if sort, known := plainRange(low, high); known {
		return m.store.Count(sort)
	}
	return 1
}

// plainRange gives the range between two bounds, if they are plain values.
func plainRange(low, high *tree.Expr) (sort term.Sort, known bool) {
	if slices.ContainsFunc([]*tree.Expr{low, high}, func(x *tree.Expr) bool { return x.Open || x.Rich || isWrong(x) }) {
		return sort, false
	}
	return sort, limit.Try(func() { sort.Low, sort.High = low.Value(nil, nil), high.Value(nil, nil) }) == nil
}

// ranges gives the condition that a generator takes the value x, or nil if it takes any.
func (m *matcher) ranges(g syntax.Generator, x *tree.Expr) *tree.Expr {
	switch {
	case g.Over.Op == term.ExprRange:
		bounds := m.allTyped(g.Over.Operands, intSort)
		sort, known := plainRange(bounds[0], bounds[1])
		if x.Type.General && !known {
			sort = m.domain(g.Over).Sort
			known = sort.General
		}
		if known && x.Type.Kind == term.Int && m.covers(sort, *x.Type) {
			return nil
		}
		x = m.require(x, intSort)
		return m.both(m.node(term.ExprLessEqual, boolSort, m.place, bounds[0], x), m.node(term.ExprLessEqual, boolSort, m.place, x, bounds[1]))
	case g.In:
		list := m.generatorList(g)
		return m.node(term.ExprMember, boolSort, m.place, m.require(x, elementOf(list.Type)), list)
	}
	sort := m.fixedSort(g.Over)
	if x = m.require(x, &sort); !isWrong(x) && !isUnknown(sort) && m.covers(sort, *x.Type) {
		return nil
	}
	return m.within(m.place, x, &sort)
}

// tuples gives the list of the tuples of arguments that start with these.
func (m *matcher) tuples(first []*tree.Expr) *tree.Expr {
	i := len(first)
	switch {
	case i == len(m.args):
		tuple := m.tupleOf(m.place, slices.Clone(first))
		return m.list(m.place, tuple.Type, tuple)
	case m.args[i] != nil:
		return m.tuples(append(first, m.typed(m.args[i], &m.sorts[i])))
	}
	defer m.scope.popTo(len(m.scope.stack))
	values := m.valuesOf(&tree.Domain{Sort: m.sorts[i]}, m.place)
	bound := m.pushBound(syntax.Name{Text: "_" + strconv.Itoa(i)}, new(tree.TypeOf(m.sorts[i])))
	rest := m.tuples(append(first, bound))
	return m.node(term.ExprEach, rest.Type, m.place, bound, values, rest)
}
