package mcrl2

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// relation gives a function on two values of a sort.
func (t *translator) relation(name string, sort *typed.Sort, place source.Place, body func(self string, s *scope, x, y code) code) string {
	return t.helper(name+" "+t.erased(sort), name+"_"+t.erased(sort), func(self string) {
		variables, _ := typed.Variables([]*typed.Sort{sort, sort}, place)
		variables[1].Text = "y"
		s, params := t.bindAll(nil, variables, t.erased)
		t.function(helpersPart, t.mark(place)+self, params, "Bool", body(self, s, s.outer.code, s.code))
	})
}

// equal compares two values. Functions are equal if they agree on all arguments, however they are written.
func (t *translator) equal(sort *typed.Sort, a, b code, place source.Place) code {
	if !sort.Holds(isFunction) {
		return compare(a, "==", b)
	}
	return call(t.relation("equal", sort, place, func(self string, s *scope, x, y code) code {
		var otherwise code
		switch sort.Kind {
		case typed.Function:
			otherwise = t.functionSort(sort).agree(t, s, x, y, place)
		case typed.List:
			otherwise = allOf(compare(call("len", x), "==", call("len", y)),
				t.equal(sort.Parts[0], call("head", x), call("head", y), place), call(self, call("tail", x), call("tail", y)))
		case typed.Declared:
			otherwise = t.byConstructor(sort, x, y, no, func(fields []typed.Field) code {
				var tests []code
				for _, f := range fields {
					tests = append(tests, t.equal(f.Constructor.Params()[f.Position], t.field(x, f), t.field(y, f), place))
				}
				return allOf(tests...)
			})
		default:
			otherwise = no // no set or bag holds a function
		}
		return anyOf(compare(x, "==", y), otherwise)
	}), a, b)
}

// byConstructor compares the fields of two values that have the same constructor.
func (t *translator) byConstructor(sort *typed.Sort, x, y, otherwise code, compared func([]typed.Field) code) code {
	var branches []branch
	for _, c := range sort.Constructors {
		var fields []typed.Field
		for position := range c.Params() {
			fields = append(fields, typed.Field{Constructor: c, Position: position})
		}
		if fields != nil {
			branches = append(branches, branch{allOf(t.isMadeBy(x, c), t.isMadeBy(y, c)), compared(fields)})
		}
	}
	return cases(branches, otherwise)
}

// ordered translates <, <=, > and >=.
func (t *translator) ordered(sort *typed.Sort, a code, op string, b code, place source.Place) code {
	isCollection := sort.Kind == typed.Set || sort.Kind == typed.Bag
	switch {
	case sort.IsInteger(), isCollection && len(op) == 2:
		return compare(a, op, b)
	case t.orders[order{sort, op}] != nil:
		return call(t.mapName(t.orders[order{sort, op}]), a, b)
	case op[0] == '>':
		return t.ordered(sort, b, mirrored[op], a, place)
	case op == "<=":
		return call(t.relation("at_most", sort, place, func(_ string, _ *scope, x, y code) code {
			return anyOf(compare(x, "==", y), t.ordered(sort, x, "<", y, place))
		}), a, b)
	case sort.Kind == typed.Real:
		return call(t.real("below"), a, b)
	case sort.Kind == typed.Bool:
		return allOf(not(a), b)
	case isFunction(sort), sort.Kind == typed.Declared && !sort.Structured:
		refuse(place, "no equation says how the values of %s are ordered", sort)
	}
	return call(t.relation("less", sort, place, func(self string, _ *scope, x, y code) code {
		switch sort.Kind {
		case typed.Set, typed.Bag:
			return allOf(compare(x, "<=", y), compare(x, "!=", y))
		case typed.List:
			rest := t.lexical(sort.Parts[0], call("head", x), call("head", y), call(self, call("tail", x), call("tail", y)), place)
			return allOf(compare(y, "!=", word("[]")), anyOf(compare(x, "==", word("[]")), rest))
		default:
			return t.lessStructure(sort, x, y, place)
		}
	}), a, b)
}

// lexical gives whether x is below y, where the rest decides if they are equal.
func (t *translator) lexical(sort *typed.Sort, x, y, rest code, place source.Place) code {
	if rest == no {
		return t.ordered(sort, x, "<", y, place)
	}
	return call("if", t.equal(sort, x, y, place), rest, t.ordered(sort, x, "<", y, place))
}

func (t *translator) lessStructure(sort *typed.Sort, x, y code, place source.Place) code {
	rank := t.helper("rank "+t.erased(sort), "rank_"+t.erased(sort), func(name string) {
		variables, _ := typed.Variables([]*typed.Sort{sort}, place)
		s, params := t.bindAll(nil, variables, t.erased)
		var branches []branch
		for i, c := range sort.Constructors {
			branches = append(branches, branch{t.isMadeBy(s.code, c), word(strconv.Itoa(i))})
		}
		t.function(helpersPart, name, params, "Nat", exhaustive(branches))
	})
	return t.byConstructor(sort, x, y, compare(call(rank, x), "<", call(rank, y)), func(fields []typed.Field) code {
		rest := no
		for _, f := range slices.Backward(fields) {
			rest = t.lexical(f.Constructor.Params()[f.Position], t.field(x, f), t.field(y, f), rest, place)
		}
		return rest
	})
}

// order is an operator that equations define on a sort with cons.
type order struct {
	sort *typed.Sort
	op   string
}

// checkLaws goes through the equations about what is built in. Those that order a sort with cons
// define a function. Any other can only repeat what holds already, unless it is about equality or
// about a constant without a value.
func (t *translator) checkLaws(laws []*typed.Equation) {
	for _, e := range laws {
		left := e.Left
		if left.Is("Int2Real") || left.Form != typed.Builtin || len(left.Args) == 0 {
			refuse(left.Place, "the left side of an equation must apply a map")
		}
		switch sort := left.Args[0].Sort; {
		case left.Is("==") && e.Condition == nil && isStructural(left.Args[0], left.Args[1], e.Right):
		case slices.ContainsFunc(left.Args, t.isComputed) && sort.Kind == typed.Declared:
			t.warn(left.Place, "this equation is not used, since its arguments are computed before %s is applied", left.Op)
		case left.Is("==") && sort.Kind == typed.Declared && isFinite(sort):
			t.addOrder(order{sort, left.Op}, e)
		case (left.Is("==") || left.Is("!=") || mirrored[left.Op] != "" && sort.Structured) && sort.Kind == typed.Declared:
			refuse(left.Place, "an equation that defines %s on %s is not supported, unless it says that values are equal just if they are built alike", left.Op, sort)
		case mirrored[left.Op] != "" && sort.Kind == typed.Declared:
			t.addOrder(order{sort, left.Op}, e)
		case left.Holds(func(x *typed.Expr) bool {
			return x.Symbol != nil && x.Symbol.Role == typed.Map && x.Symbol.Equations == nil
		}):
			refuse(left.Place, "an equation that applies %s to a map without equations is not supported", left.Op)
		default:
			t.warn(left.Place, "this equation is not used, since %s is built in", left.Op)
		}
	}
}

func (t *translator) addOrder(o order, e *typed.Equation) {
	if t.orders[o] == nil {
		t.orders[o] = &typed.Symbol{Role: typed.Map, Sort: &typed.Sort{Kind: typed.Function, Parts: []*typed.Sort{o.sort, o.sort}, Result: typed.BoolSort}}
		t.orders[o].Text = t.invent(map[string]string{"==": "same_", "<": "less_", "<=": "at_most_", ">": "more_", ">=": "at_least_"}[o.op] + o.sort.Text)
		if t.orders[o].Place = e.Left.Place; o.op == "==" {
			t.later(func() { t.checkEquality(t.orders[o]) })
		}
	}
	symbol := t.orders[o]
	symbol.Equations = append(symbol.Equations, &typed.Equation{Condition: e.Condition, Left: applied(typed.Ref(symbol, e.Left.Place), e.Left.Args), Right: e.Right})
}

// checkEquality has the model refuse to load if the equations for == make different values equal.
func (t *translator) checkEquality(same *typed.Symbol) {
	variables, _ := typed.Variables(same.Sort.Parts, same.Place)
	s, generators := t.bindAll(nil, variables, t.sort)
	args := t.values(s, variables)
	apart := anyOf(compare(args[0], "==", args[1]), not(allOf(t.applies(same, args), call(t.mapName(same), args...))))
	t.write(constantsPart, "const %s%s: Bool = true where forall %s . %s;", t.mark(same.Place), t.invent("only_identical_values_are_equal"), commas(generators), apart)
}

// isStructural reports whether "a == b = value" says what holds of free constructors.
func isStructural(a, b, value *typed.Expr) bool {
	first, xs := a.Spine()
	second, ys := b.Spine()
	switch {
	case first.Symbol == nil || second.Symbol == nil:
		return false
	case first.Symbol.Role != typed.Constructor || second.Symbol.Role != typed.Constructor:
		return a.Symbol != nil && a.Symbol == b.Symbol && value.Is("true")
	case first.Symbol != second.Symbol:
		return value.Is("false")
	case xs == nil:
		return value.Is("true")
	}
	tests := conjuncts(value)
	for i, x := range xs[0] {
		y := ys[0][i]
		if x.Symbol == nil || y.Symbol == nil || !slices.ContainsFunc(tests, func(test *typed.Expr) bool {
			return test.Is("==") && test.Args[0].Symbol != nil && test.Args[1].Symbol != nil && test.Mentions(x.Symbol) && test.Mentions(y.Symbol)
		}) {
			return false
		}
	}
	return len(tests) == len(xs[0])
}
