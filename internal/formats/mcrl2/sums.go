package mcrl2

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// sum narrows each integer to the range that the conditions beneath leave it, and tests each part of
// those as soon as its variables are bound. The engines find such ranges too, but anew in every state.
func (t *translator) sum(m *model, s *scope, p *typed.Process) code {
	var variables []*typed.Symbol
	for ; p.Op == read.Sum; p = p.Operands[0] {
		variables = append(variables, p.Bound...)
	}
	var conditions []*typed.Expr
	body := p
	if p.Op == read.If && otherwise(p) == nil {
		conditions, body = conjuncts(p.Args[0]), p.Operands[0]
	}
	text, open := "", false // whether the text ends within a list of bindings
	test := func(tests ...code) {
		if all := allOf(tests...); all != yes {
			text, open = text+map[bool]string{true: " . "}[open]+t.mark(p.Place)+"{"+all.text+"} . ", false
		}
	}
	for {
		var ready []*typed.Expr
		ready, conditions = testable(conditions, variables)
		if test(t.all(s, ready)...); len(variables) == 0 {
			break
		}
		i, found := nextBounded(variables, func(v *typed.Symbol) limits { return t.limitsOfSum(v, variables, p) })
		v := variables[i]
		if variables = slices.Delete(variables, i, i+1); found.among != nil {
			value := found.among[0].Args[0]
			conditions = slices.DeleteFunc(conditions, func(c *typed.Expr) bool {
				return c.Is("==") && slices.Contains(c.Args, value) && (c.Args[0].Symbol == v || c.Args[1].Symbol == v)
			})
			s = s.with(v, t.data(s, value))
			continue
		}
		if found.high != nil {
			b := &bounder{t, v, append(slices.Clip(variables), v), true}
			conditions = slices.DeleteFunc(conditions, b.isInRange)
		}
		domain := t.domain(s, v, found)
		s = t.bind(s, v)
		text, open = text+map[bool]string{true: ", ", false: "sum "}[open]+t.mark(v.Place)+s.text+": "+domain, true
		if v.Sort.Kind == typed.Real {
			test(call(t.real("reduced"), s.code))
		}
	}
	return code{text + map[bool]string{true: " . "}[open] + t.process(m, s, body).at(sequence), summation}
}

// limitsOfSum gives the range of an integer, or the one value that an equation leaves any other variable.
func (t *translator) limitsOfSum(v *typed.Symbol, unknown []*typed.Symbol, body *typed.Process) limits {
	found := (&bounder{t, v, unknown, true}).ofProcess(body)
	switch {
	case v.Sort.IsInteger():
		return found.ranged(v)
	case len(found.among) == 1 && found.among[0].Is(typed.ListOf) && len(found.among[0].Args) == 1 && found.among[0].Args[0].Sort == v.Sort &&
		isSimple(found.among[0]):
		return limits{among: found.among}
	default:
		return limits{}
	}
}

func (t *translator) domain(s *scope, v *typed.Symbol, found limits) string {
	if found.high != nil {
		return t.interval(s, found)
	}
	if v.Sort.Kind != typed.Real && v.Sort.Holds(func(part *typed.Sort) bool { return isFunction(part) || part.Kind == typed.Real }) {
		refuse(v.Place, "a sum over %s is not supported, since its values are or hold functions or reals", v.Sort)
	}
	return t.sort(v.Sort)
}

// testable parts the conditions that can be tested before these variables are bound from the others.
// One that might fail waits for a bound on the same variables, as l . i does in
// "i < j && j < #l && l . i == x".
func testable(conditions []*typed.Expr, unbound []*typed.Symbol) (ready, waiting []*typed.Expr) {
	for _, c := range conditions {
		protects := func(other *typed.Expr) bool {
			return (!other.Mentions(unbound...) || isBound(other)) && other.Mentions(c.Free()...)
		}
		if c.Mentions(unbound...) || !isSimple(c) && slices.ContainsFunc(waiting, protects) {
			waiting = append(waiting, c)
		} else {
			ready = append(ready, c)
		}
	}
	return ready, waiting
}

func isBound(x *typed.Expr) bool {
	return x.Form == typed.Builtin && mirrored[x.Op] != "" && x.Op != "!=" && x.Args[0].Sort.IsInteger() && x.Args[1].Sort.IsInteger()
}

// isInRange reports whether a condition says no more than the variable's range does.
func (b *bounder) isInRange(x *typed.Expr) bool {
	return isBound(x) && (x.Args[0].Symbol == b.variable && b.knows(x.Args[1]) || x.Args[1].Symbol == b.variable && b.knows(x.Args[0]))
}
