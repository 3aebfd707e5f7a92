package check

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file declares what expressions call: functions, constructors and fields.

// callable is a function, a constructor with fields, or all the fields that have one name.
type callable struct {
	declared          // of a function, the progress is that of its sorts
	defined  declared // the progress of a function's body
	body     *tree.Expr
	prepared bool
	fields   []field
}

type field struct{ constructor, position int }

// structure is a sort with constructors.
type structure struct {
	declared // the progress is that of its fields
	syntax.SortDecl
	sort            *term.Sort
	first           int // its first constructor
	sound, prepared bool
}

func (c *checker) declareCallables() {
	for _, d := range c.in.Sorts {
		if g := c.globals[d.Name.Text]; d.Variants != nil && g.place == d.Name.Place {
			g.progress, g.domain = checked, &tree.Domain{Sort: term.Sort{Name: d.Name.Text, Kind: term.StructKind, Index: len(c.structs)}}
			c.structs = append(c.structs, &structure{SortDecl: d, sort: &g.domain.Sort, first: len(c.Sig.Constructors)})
			c.Sig.Structs = append(c.Sig.Structs, d.Name.Text)
			for _, variant := range d.Variants {
				c.declareConstructor(variant)
			}
		}
	}
	for i, d := range c.in.Functions {
		c.functions = append(c.functions, c.declareCallable(d.Name, aFunction, i))
		c.Sig.Functions = append(c.Sig.Functions, term.Function{Name: d.Name.Text, Result: *unknownSort})
	}
}

func (c *checker) declareConstructor(v syntax.Variant) {
	index, constructor := len(c.Sig.Constructors), term.Constructor{Name: v.Name.Text, Struct: len(c.structs) - 1}
	if v.Fields == nil {
		c.declareDatum(v.Name, aConstructor, index)
	} else {
		c.declareCallable(v.Name, aConstructor, index)
	}
	c.distinct(slices.DeleteFunc(boundNames(v.Fields), func(n syntax.Name) bool { return n.Text == "" }), "field")
	for i, f := range v.Fields {
		if constructor.Fields = append(constructor.Fields, f.Name.Text); f.Name.Text == "" {
			continue
		}
		named := c.callables[f.Name.Text]
		if named == nil || named.role != aField {
			named = c.declareCallable(f.Name, aField, 0)
		}
		c.refer(f.Name, named.declared)
		named.fields = append(named.fields, field{index, i})
	}
	c.Sig.Constructors = append(c.Sig.Constructors, constructor)
}

func (c *checker) declareCallable(name syntax.Name, r role, index int) *callable {
	f := &callable{declared: declared{role: r, index: index, place: name.Place}}
	if other := c.callables[name.Text]; other != nil {
		c.clash(name.Text, other.declared, f.declared)
	} else {
		c.callables[name.Text] = f
	}
	return f
}

func (c *checker) checkCallables() {
	whole := true
	for i, s := range c.structs {
		whole = c.defineFields(i, s.Name.Place) && whole
		c.distinct(lists.Map(s.Variants, func(v syntax.Variant) syntax.Name { return v.Name }), "constructor")
	}
	if i := c.Sig.Groundless(); whole && i >= 0 {
		c.errorf(c.structs[i].Name.Place, "every value of %s would have to hold another; give it a constructor that does not", c.Sig.Structs[i])
	}
	for _, f := range c.functions {
		c.defineBody(f, f.place)
	}
}

// defineFields gives the constructors of a sort their Params, and reports whether all are right.
func (c *checker) defineFields(index int, use syntax.Place) bool {
	s := c.structs[index]
	c.define(&s.declared, syntax.Name{Text: s.Name.Text, Place: use}, func() {
		sound := true
		for i, v := range s.Variants {
			sorts := lists.Map(v.Fields, func(f syntax.Binding) term.Sort { return c.fixedSort(f.Domain) })
			c.Sig.Constructors[s.first+i].Params = sorts
			sound = !isUnknown(*c.composed(term.TupleKind, v.Name.Place, sorts...)) && sound
		}
		s.sound = sound
	})
	return s.sound
}

// signature gives a function with its sorts. Its Result is unknown if any of them is wrong.
func (c *checker) signature(f *callable, use syntax.Place) *term.Function {
	d, function := c.in.Functions[f.index], &c.Sig.Functions[f.index]
	c.define(&f.declared, syntax.Name{Text: d.Name.Text, Place: use}, func() {
		function.Params = c.parameterSorts(d.Params)
		if result := c.fixedSort(d.Result); !isUnknown(*c.composed(term.TupleKind, d.Name.Place, function.Params...)) {
			function.Result = result
		}
	})
	return function
}

// defineBody gives a function its Body, and reports whether that is right.
func (c *checker) defineBody(f *callable, use syntax.Place) bool {
	d, function := c.in.Functions[f.index], c.signature(f, use)
	c.define(&f.defined, syntax.Name{Text: d.Name.Text, Place: use}, func() {
		for i, sort := range function.Params {
			function.ParamNames = append(function.ParamNames, c.pushBound(d.Params[i].Name, &sort).Formula.Name)
		}
		if isUnknown(function.Result) {
			return
		}
		if body := c.typed(d.Body, &function.Result); !isWrong(body) {
			f.body, function.Body = body, body.Written()
		}
	})
	return f.body != nil
}

// prepare completes every function and constructor that computing x may need, and reports whether
// all are right. Declarations come in any order, so the Signature grows while its Store is in use.
func (c *checker) prepare(x *tree.Expr) bool {
	seen, sound := map[*bool]bool{}, true
	isNew := func(prepared *bool) bool {
		defer func() { seen[prepared] = true }()
		return sound && !*prepared && !seen[prepared]
	}
	var sorts []term.Sort
	for bodies := []*tree.Expr{x}; sound && len(bodies) > 0; bodies = bodies[1:] {
		bodies[0].Walk(func(y *tree.Expr) {
			if !y.Type.Kind.IsScalar() {
				sorts = append(sorts, *y.Type)
			}
			if y.Op == term.ExprCall && isNew(&c.functions[y.Number].prepared) {
				sound, bodies = c.defineBody(c.functions[y.Number], x.Place), append(bodies, c.functions[y.Number].body)
			}
		})
	}
	for ; sound && len(sorts) > 0; sorts = sorts[1:] {
		sort := sorts[0]
		sound, sorts = !isUnknown(sort), append(sorts, sort.Parts...)
		if sort.Kind == term.StructKind && isNew(&c.structs[sort.Index].prepared) {
			s := c.structs[sort.Index]
			sound = c.defineFields(sort.Index, x.Place)
			for _, constructor := range c.Sig.Constructors[s.first:][:len(s.Variants)] {
				sorts = append(sorts, constructor.Params...)
			}
		}
	}
	for prepared := range seen {
		*prepared = *prepared || sound
	}
	return sound
}
