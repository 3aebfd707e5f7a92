package mcrl2

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// depth gives how many lists of arguments the translation of a symbol takes at once.
func (t *translator) depth(s *typed.Symbol) (depth int) {
	if s.Sort.Kind == typed.Function && s.Role != typed.Global && (s.Role != typed.Map || s.Equations == nil) {
		depth = 1
	}
	for _, e := range s.Equations {
		_, layers := e.Left.Spine()
		if depth = max(depth, len(layers)); e.Right.Form == typed.Lambda {
			depth = max(depth, 1)
		}
	}
	return depth
}

// isConstant reports whether a symbol without arguments becomes a constant, which is computed as the
// model is loaded. One that might fail then, or lead back to itself, becomes a function of a dummy.
func (t *translator) isConstant(s *typed.Symbol) bool {
	is, known := t.constants[s]
	if !known {
		t.constants[s] = false
		switch {
		case s.Role == typed.Global:
			is = true
		case s.Equations == nil:
			is = !s.Sort.Holds(func(part *typed.Sort) bool { return isFunction(part) || part.Kind == typed.Real })
		default:
			is = len(s.Equations) == 1 && s.Equations[0].Condition == nil && t.isLoadable(s.Equations[0].Right)
		}
		t.constants[s] = is
	}
	return is
}

func (t *translator) isLoadable(x *typed.Expr) bool {
	head, layers := x.Spine()
	switch s := head.Symbol; {
	case x.Form == typed.Lambda:
		return true
	case x.Is("Int2Nat"), x.Is("Int2Pos"), x.Is("Nat2Pos"):
		return t.extra.Text == "" && t.isLoadable(x.Args[0])
	case x.Form == typed.Builtin:
		layers = [][]*typed.Expr{x.Args}
		if isPartial(x) || x.Is(typed.Update) || slices.ContainsFunc(x.Args, func(arg *typed.Expr) bool { return mirrored[x.Op] != "" && !arg.Sort.IsInteger() }) {
			return false
		}
	case x.Form == typed.Number:
	case s == nil, s.Role != typed.Constructor && layers != nil:
		return false
	case s.Role == typed.Map && t.depth(s) == 0:
		return t.isConstant(s)
	}
	return !slices.ContainsFunc(slices.Concat(layers...), func(arg *typed.Expr) bool { return !t.isLoadable(arg) })
}

// mapName gives the name of the function or the constant that a symbol becomes.
func (t *translator) mapName(s *typed.Symbol) string {
	switch {
	case t.symbols[s] != "":
	case t.depth(s) == 0 && t.isConstant(s):
		t.symbols[s] = t.claim(values, s.Text)
		t.later(func() { t.declareConstant(s) })
	default:
		t.symbols[s] = t.claim(callables, s.Text)
		t.later(func() {
			d := t.definition(s)
			t.function(functionsPart, t.mark(s.Place)+t.symbols[s], d.params, t.sort(d.result), cases(d.branches, t.undefined(d.result)))
		})
	}
	return t.symbols[s]
}

func (t *translator) declareConstant(s *typed.Symbol) {
	value := ""
	if s.Equations != nil {
		value = " = " + t.all(nil, []*typed.Expr{s.Equations[0].Right})[0].text
	} else if some := someValue(s.Sort, s.Place, nil); s.Role == typed.Global && some != nil {
		value = " = " + t.data(nil, some).text
		t.warn(s.Place, "the global variable %s is given the one value%s", s.Text, unmarked(value, nil)[len(" ="):])
	}
	t.write(constantsPart, "const %s%s: %s%s;", t.mark(s.Place), t.symbols[s], t.sort(s.Sort), value)
}

// applies gives the condition on which some equation of a map applies.
func (t *translator) applies(s *typed.Symbol, args []code) code {
	switch {
	case s.Equations == nil:
		return no
	case slices.ContainsFunc(s.Equations, func(e *typed.Equation) bool { return len(inspected(e, false)) == 0 && e.Condition == nil }):
		return yes
	}
	return call(t.helper("applies "+t.mapName(s), t.mapName(s)+"_applies", func(name string) {
		var tests []code
		for _, b := range t.definition(s).branches {
			tests = append(tests, b.test)
		}
		t.function(helpersPart, t.mark(s.Place)+name, t.definition(s).params, "Bool", anyOf(tests...))
	}), args...)
}

// definition is the equations of a symbol as the branches of one function.
type definition struct {
	params   []code
	result   *typed.Sort
	branches []branch
}

func (t *translator) definition(symbol *typed.Symbol) *definition {
	if d := t.definitions[symbol]; d != nil {
		return d
	}
	d := &definition{result: symbol.Sort}
	var layers [][]*typed.Expr
	var variables []*typed.Symbol
	for range t.depth(symbol) {
		own, names := typed.Variables(d.result.Parts, symbol.Place)
		layers, variables, d.result = append(layers, names), append(variables, own...), d.result.Result
	}
	nameAfterPatterns(variables, symbol.Equations)
	s, params := t.bindAll(nil, variables, t.sort)
	if d.params = params; params == nil {
		d.params = []code{word(t.invent("unused") + ": Bool")}
	}
	args := t.values(s, variables)
	for _, f := range symbol.Fields {
		value := yes
		if symbol.Role == typed.Projection {
			value = t.field(args[0], f)
		}
		if len(layers) > 1 {
			refuse(symbol.Equations[0].Left.Place, "an equation that applies what the projection %s gives is not supported", symbol.Text)
		}
		d.branches = append(d.branches, branch{t.isMadeBy(args[0], f.Constructor), value})
	}
	if symbol.Role == typed.Recogniser {
		d.branches = append(d.branches, branch{yes, no})
	}
	for _, e := range inOrder(symbol.Equations, len(variables)) {
		if i := slices.IndexFunc(patterns(e), t.isComputed); i >= 0 {
			t.warn(patterns(e)[i].Place, "this equation is not used, since this argument is computed before %s is applied", symbol.Text)
		} else {
			d.branches = append(d.branches, t.equation(s, e, layers))
		}
	}
	t.definitions[symbol] = d
	return d
}

// nameAfterPatterns gives each parameter the name of the first variable that stands in its place.
func nameAfterPatterns(params []*typed.Symbol, equations []*typed.Equation) {
	for _, e := range slices.Backward(equations) {
		for i, pattern := range patterns(e) {
			if pattern.Symbol != nil && pattern.Symbol.Role == typed.Variable {
				params[i].Text = pattern.Symbol.Text
			}
		}
	}
}

func patterns(e *typed.Equation) []*typed.Expr {
	_, layers := e.Left.Spine()
	return slices.Concat(layers...)
}

// inspected gives the positions of the arguments that an equation must compute to see whether it
// applies, or also those that its right side needs more than once.
func inspected(e *typed.Equation, withCopied bool) (positions []int) {
	for i, pattern := range patterns(e) {
		v := pattern.Symbol
		if v == nil || v.Role != typed.Variable || uses(e.Left, v) > 1 || e.Condition != nil && e.Condition.Mentions(v) || withCopied && uses(e.Right, v) > 1 {
			positions = append(positions, i)
		}
	}
	return positions
}

func uses(x *typed.Expr, v *typed.Symbol) (count int) {
	x.Holds(func(part *typed.Expr) bool {
		if part.Symbol == v {
			count++
		}
		return false
	})
	return count
}

// inOrder sorts equations as mCRL2's rewriter tries them, which shows only if two of them disagree. It
// computes the arguments one by one, first those that most equations need, and tries an equation as
// soon as it has all that this needs.
func inOrder(equations []*typed.Equation, arity int) []*typed.Equation {
	needs, positions := make([]int, arity), make([]int, arity)
	for _, e := range equations {
		for _, i := range inspected(e, true) {
			needs[i]++
		}
	}
	for i := range positions {
		positions[i] = i
	}
	slices.SortStableFunc(positions, func(i, j int) int { return needs[j] - needs[i] })
	turns := map[*typed.Equation][2]int{}
	for _, e := range equations {
		turn := [2]int{len(patterns(e))}
		for _, i := range inspected(e, true) {
			turn[1] = max(turn[1], slices.Index(positions, i)+1)
		}
		turns[e] = turn
	}
	return slices.SortedStableFunc(slices.Values(equations), func(a, b *typed.Equation) int {
		return cmp.Or(turns[a][0]-turns[b][0], turns[a][1]-turns[b][1])
	})
}
