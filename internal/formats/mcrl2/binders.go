package mcrl2

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// valuesTried is how many integers a quantifier tries, on each side of 0, if nothing bounds them.
const valuesTried = 16

// generators binds the variables to at least the values for which x has this truth. It gives the
// first integer for which it could only guess, if there is one.
func (t *translator) generators(s *scope, variables []*typed.Symbol, x *typed.Expr, truth bool) (_ *scope, list []code, guessed *typed.Symbol) {
	for variables = slices.Clone(variables); len(variables) > 0; {
		i, found := nextBounded(variables, func(v *typed.Symbol) limits {
			if isFinite(v.Sort) {
				return limits{}
			}
			all := (&bounder{t, v, variables, false}).of(x, truth, 0)
			if !v.Sort.IsInteger() || all.ranged(v).high == nil {
				return limits{among: all.among}
			}
			return all.ranged(v)
		})
		if found.high == nil && found.among == nil {
			i = max(slices.IndexFunc(variables, func(v *typed.Symbol) bool { return isFinite(v.Sort) }), 0)
		}
		v, over := variables[i], ""
		switch variables = slices.Delete(variables, i, i+1); {
		case found.high != nil:
			over = ": " + t.interval(s, found)
		case found.among != nil:
			over = " in " + t.candidates(s, v, found.among).at(addition)
		case isFinite(v.Sort):
			over = ": " + t.sort(v.Sort)
		case v.Sort.IsInteger():
			tried := limits{low: number(-valuesTried, v.Place), high: number(valuesTried, v.Place)}
			over, guessed = ": "+t.interval(s, tried.ranged(v)), v
		default:
			refuse(v.Place, "%s ranges over the infinite sort %s, and no equation or membership here bounds it", v.Text, v.Sort)
		}
		s = t.bind(s, v)
		list = append(list, word(t.mark(v.Place)+s.text+over))
	}
	return s, list, guessed
}

// candidates lists the elements of some collections, as far as they lie in the sort of a variable.
func (t *translator) candidates(s *scope, v *typed.Symbol, collections []*typed.Expr) code {
	list, isWider := code{joined(t.elements(s, collections), " ++ ", product), addition}, false
	for _, c := range collections {
		elements := []*typed.Sort{c.Sort.Parts[0]}
		if c.Is(typed.ListOf) {
			elements = elements[:0]
			for _, element := range c.Args {
				elements = append(elements, element.Sort)
			}
		}
		isWider = isWider || slices.ContainsFunc(elements, func(sort *typed.Sort) bool { return sort != v.Sort })
	}
	if len(collections) > 1 {
		list = call("elements", call("setof", list))
	}
	if name := t.bind(s, v); isWider {
		return wordf("[%s for %[1]s in %s where within(%[1]s, %[3]s)]", name.text, list.at(addition), t.sort(v.Sort))
	}
	return list
}

func (t *translator) elements(s *scope, collections []*typed.Expr) (lists []code) {
	for _, c := range collections {
		if lists = append(lists, t.data(s, c)); c.Sort.Kind != typed.List {
			lists[len(lists)-1] = call("elements", lists[len(lists)-1])
		}
	}
	return lists
}

func (t *translator) quantifier(s *scope, x *typed.Expr) code {
	variables, body := slices.Clone(x.Bound), x.Args[0]
	for ; body.Form == x.Form; body = body.Args[0] {
		variables = append(variables, body.Bound...)
	}
	if variables = slices.DeleteFunc(variables, func(v *typed.Symbol) bool { return !body.Mentions(v) }); len(variables) == 0 {
		return t.data(s, body)
	}
	keyword, undecided := "forall ", allOf
	if x.Form == typed.Exists {
		keyword, undecided = "exists ", anyOf
	}
	inner, generators, guessed := t.generators(s, variables, body, x.Form == typed.Exists)
	whole := code{keyword + commas(generators) + " . " + t.data(inner, body).text, quantification}
	if guessed == nil {
		return whole
	}
	t.warn(guessed.Place, "nothing here bounds %s; it is an error if the values up to %d do not decide this quantifier", guessed.Text, valuesTried)
	return undecided(whole, t.undefined(typed.BoolSort).after(t.mark(x.Place)))
}

// comprehension lists a set or a bag, which must be finite.
func (t *translator) comprehension(s *scope, x *typed.Expr) code {
	t.requireSpelling(x)
	v, body, test := x.Bound[0], x.Args[0], x.Args[0]
	if x.Sort.Kind == typed.Bag {
		if test = builtin(">", typed.BoolSort, body, number(0, x.Place)); body.Is("if") && body.Args[2].Form == typed.Number && body.Args[2].Value == 0 {
			test = body.Args[0]
		}
	}
	inner, generators, guessed := t.generators(s, x.Bound, test, true)
	if guessed != nil {
		refuse(x.Place, "an infinite set or bag is supported only in a test of membership, and nothing here bounds %s", v.Text)
	}
	if x.Sort.Kind == typed.Set {
		return wordf("{%s for %s where %s}", inner.text, generators[0], t.data(inner, body))
	}
	return wordf("bagof([%s for %s, %s: 1..%s])", inner.text, generators[0], t.bind(inner, v).text, t.data(inner, body).at(addition))
}

// requireSpelling refuses a complement or a comprehension that a label might show. mCRL2 writes those
// by how they were computed.
func (t *translator) requireSpelling(x *typed.Expr) {
	holds := func(s *typed.Sort) bool {
		return s.Holds(func(part *typed.Sort) bool {
			return part.Kind >= typed.Set && part.Kind <= typed.Bag && part.Parts[0] == x.Sort.Parts[0]
		})
	}
	for _, a := range t.models[0].visible {
		if t.Labels && slices.ContainsFunc(a.Params, holds) {
			refuse(x.Place, "a label of %s may show this, and would list its elements, which mCRL2 does not; to have such labels, use the model that aptc import gives", a.Text)
		}
	}
}

// isIntensional reports whether a set is given by a condition on an infinite sort, so that it may have no list.
func (t *translator) isIntensional(set *typed.Expr, unfolded int) bool {
	operand := func(x *typed.Expr) bool { return t.isIntensional(x, unfolded) }
	switch {
	case set.Sort.Kind != typed.Set || isFinite(set.Sort):
		return false
	case set.Form == typed.Comprehension, set.Is("!"):
		return true
	case set.Is("+"), set.Is("if"):
		return slices.ContainsFunc(set.Args, operand)
	case set.Is("*"):
		return operand(set.Args[0]) && operand(set.Args[1])
	case set.Is("-"):
		return operand(set.Args[0])
	}
	body := t.unfolded(set)
	return unfolded < maxUnfoldings && body != nil && t.isIntensional(body, unfolded+1) && !body.Mentions(headOf(set)...)
}

func headOf(x *typed.Expr) []*typed.Symbol {
	if head, _ := x.Spine(); head.Symbol != nil {
		return []*typed.Symbol{head.Symbol}
	}
	return nil
}

// membership gives the condition on which an intensional set holds the element.
func (t *translator) membership(element, set *typed.Expr) *typed.Expr {
	in := func(i int) *typed.Expr { return builtin("in", typed.BoolSort, element, set.Args[i]) }
	switch {
	case set.Form == typed.Comprehension:
		v := set.Bound[0]
		test := set.Args[0].With(map[*typed.Symbol]*typed.Expr{v: element})
		if v.Sort.IsInteger() && element.Sort.Kind > v.Sort.Kind {
			return builtin("&&", typed.BoolSort, builtin(">=", typed.BoolSort, element, number(int64(typed.Nat-v.Sort.Kind), v.Place)), test)
		}
		return test
	case set.Is("!"):
		return builtin("!", typed.BoolSort, in(0))
	case set.Is("+"):
		return builtin("||", typed.BoolSort, in(0), in(1))
	case set.Is("*"):
		return builtin("&&", typed.BoolSort, in(0), in(1))
	case set.Is("-"):
		return builtin("&&", typed.BoolSort, in(0), builtin("!", typed.BoolSort, in(1)))
	case set.Is("if"):
		return builtin("if", typed.BoolSort, set.Args[0], in(1), in(2))
	default:
		return builtin("in", typed.BoolSort, element, t.unfolded(set))
	}
}

// filtered gives the elements of a set that another does or does not hold.
func (t *translator) filtered(s *scope, set, other *typed.Expr, held bool) code {
	variables, names := typed.Variables(set.Sort.Parts, set.Place)
	inner, test := t.bind(s, variables[0]), builtin("in", typed.BoolSort, names[0], other)
	if !held {
		test = builtin("!", typed.BoolSort, test)
	}
	return wordf("{%s for %[1]s in %s where %s}", inner.text, t.data(s, set).at(addition), t.data(inner, test))
}

// where puts each value for its variable, so that one which is not needed is not computed. A long
// value becomes a call, which is computed once however often it stands.
func (t *translator) where(s *scope, x *typed.Expr) code {
	const longest = 60
	inner := s
	for i, v := range x.Bound {
		value := x.Args[i+1]
		c := t.data(s, value)
		if free := value.Free(); len(unmarked(c.text, nil)) > longest && free != nil {
			own, params := t.bindAll(nil, free, t.erased)
			name := t.invent(v.Text + "_value")
			t.function(helpersPart, t.mark(v.Place)+name, params, t.erased(v.Sort), t.data(own, value))
			c = call(name, t.values(s, free)...)
		}
		inner = inner.with(v, c)
	}
	return t.data(inner, x.Args[0])
}

func (t *translator) values(s *scope, variables []*typed.Symbol) (codes []code) {
	for _, v := range variables {
		codes = append(codes, t.data(s, typed.Ref(v, v.Place)))
	}
	return codes
}
