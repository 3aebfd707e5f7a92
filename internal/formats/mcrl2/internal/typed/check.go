package typed

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
)

type checker struct {
	*Spec
	sortTable
	definitions map[string]read.Typed // of sorts
	named       map[string]*Sort      // nil while its definition is being read
	unfilled    []unfilled
	symbols     map[string][]*Symbol
	procs       map[string][]*Proc

	scope    []*Symbol // the innermost last
	possible map[*read.Expr][]*Sort
	bound    map[*read.Expr][]*Symbol
}

func failf(place source.Place, format string, args ...any) {
	limit.Abort(place.Errorf(format, args...))
}

func suggest[V any](word string, known map[string]V) string {
	return source.Suggest(word, maps.Keys(known))
}

// Check checks a specification.
func Check(spec *read.Spec) *Spec {
	c := &checker{
		Spec: &Spec{actions: map[string][]*Action{}}, sortTable: sortTable{},
		definitions: map[string]read.Typed{}, named: maps.Clone(basicSorts), symbols: map[string][]*Symbol{}, procs: map[string][]*Proc{},
		possible: map[*read.Expr][]*Sort{}, bound: map[*read.Expr][]*Symbol{},
	}
	c.declareData(spec)
	c.declareProcesses(spec)
	c.fillStructs()
	for _, written := range spec.Equations {
		c.equation(written)
	}
	for i, p := range c.Procs {
		c.scope = slices.Clip(p.Params)
		p.Body = c.process(spec.Procs[i].Body, p)
	}
	c.scope, c.Init = nil, &Proc{Name: read.Name{Text: "init", Place: spec.Init.Place}}
	c.Init.Body = c.process(spec.Init, c.Init)
	return c.Spec
}

func (c *checker) declareData(spec *read.Spec) {
	for _, d := range spec.Sorts {
		earlier, twice := c.definitions[d.Text]
		if twice && (d.Sort == nil) == (earlier.Sort == nil) && (d.Sort == nil || c.spelt(d.Sort) == c.spelt(earlier.Sort)) {
			continue
		} else if twice {
			failf(d.Place, "the sort %s is declared already, at line %d", d.Text, earlier.Place.Line)
		} else if _, isContainer := containers[d.Text]; isContainer || basicSorts[d.Text] != nil {
			failf(d.Place, "the sort %s is built in", d.Text)
		}
		c.definitions[d.Text] = d
	}
	for _, d := range spec.Sorts {
		c.Sorts = append(c.Sorts, NamedSort{d.Name, c.namedSort(d.Name)})
	}
	c.fillStructs()
	for _, d := range spec.Constructors {
		sort := c.sort(d.Sort)
		if made := resultOf(sort); made.Kind != Declared || made.Structured {
			failf(d.Place, "cons can add a constructor only to a sort that is declared without a definition, and %s is not", made)
		}
		c.constructor(d.Name, sort)
	}
	for _, d := range spec.Maps {
		c.declare(d.Name, Map, c.sort(d.Sort))
	}
	for _, d := range spec.Globals {
		c.declare(d.Name, Global, c.sort(d.Sort))
	}
}

func resultOf(s *Sort) *Sort {
	if s.Kind == Function {
		return s.Result
	}
	return s
}

// declare gives the symbol with this name and sort. A map may repeat what a struct declares.
func (c *checker) declare(name read.Name, role Role, sort *Sort) *Symbol {
	for _, s := range c.symbols[name.Text] {
		if s.Sort != sort {
			continue
		}
		if role == Constructor || role == Global || s.Role != role && (role != Map || s.Role == Global) {
			failf(name.Place, "%s: %s is declared already, at line %d", name.Text, sort, s.Place.Line)
		}
		return s
	}
	s := &Symbol{Name: name, Role: role, Sort: sort}
	c.symbols[name.Text], c.Symbols = append(c.symbols[name.Text], s), append(c.Symbols, s)
	return s
}

func (c *checker) constructor(name read.Name, sort *Sort) *Symbol {
	s, made := c.declare(name, Constructor, sort), resultOf(sort)
	made.Constructors = append(made.Constructors, s)
	return s
}

func (c *checker) variables(written []read.Typed) (variables []*Symbol) {
	for i, d := range written {
		if slices.ContainsFunc(written[:i], func(other read.Typed) bool { return other.Text == d.Text }) {
			failf(d.Place, "the variable %s is declared twice", d.Text)
		}
		variables = append(variables, &Symbol{Name: d.Name, Sort: c.sort(d.Sort)})
	}
	c.fillStructs()
	return variables
}

// within runs f with more variables in scope.
func (c *checker) within(variables []*Symbol, f func()) {
	outer := c.scope
	c.scope = append(slices.Clip(outer), variables...)
	f()
	c.scope = outer
}

func (c *checker) variable(name string) *Symbol {
	for _, s := range slices.Backward(c.scope) {
		if s.Text == name {
			return s
		}
	}
	return nil
}

func (c *checker) equation(written read.Equation) {
	c.scope = c.variables(written.Variables)
	lefts, rights := c.sorts(written.Left), c.sorts(written.Right)
	sort := lefts[0]
	if i := slices.IndexFunc(lefts, func(left *Sort) bool { return someFits(rights, left) }); i >= 0 {
		sort = lefts[i]
	} else if joined := c.joins(lefts, rights); joined != nil && written.Left.Form == read.Application && c.symbols[written.Left.Text] == nil {
		sort = joined[0]
	}
	sort = c.settled(sort)
	e := &Equation{Left: c.expression(written.Left, sort), Right: c.expression(written.Right, sort)}
	if written.Condition != nil {
		e.Condition = c.expression(written.Condition, BoolSort)
	}
	switch head, _ := e.Left.Spine(); {
	case head.Form != Named:
		c.Laws = append(c.Laws, e)
	case head.Symbol.Role == Variable, head.Symbol.Role == Global:
		failf(head.Place, "the left side of an equation cannot start with the variable %s", head.Symbol.Text)
	default:
		head.Symbol.Equations = append(head.Symbol.Equations, e)
	}
}
