package mcrl2

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// matcher turns the left side of an equation into tests, and its variables into parts of the arguments.
type matcher struct {
	*translator
	scope *scope
	tests []code
}

// equation gives the branch for an equation, where the function's arguments are these.
func (t *translator) equation(s *scope, e *typed.Equation, layers [][]*typed.Expr) branch {
	m, right := matcher{translator: t, scope: s}, e.Right
	_, written := e.Left.Spine()
	for i, args := range layers {
		switch {
		case i < len(written):
			for j, pattern := range written[i] {
				m.match(pattern, t.data(s, args[j]), args[j].Sort)
			}
		case right.Form == typed.Lambda:
			for j, v := range right.Bound {
				m.scope = m.scope.with(v, t.data(s, args[j]))
			}
			right = right.Args[0]
		default:
			right = applied(right, args)
		}
	}
	if e.Condition != nil {
		m.require(e.Condition)
	}
	return branch{allOf(m.tests...), t.data(m.scope, right)}
}

func (m *matcher) test(c code) {
	plain := unmarked(c.text, nil)
	if !slices.ContainsFunc(m.tests, func(other code) bool { return unmarked(other.text, nil) == plain }) {
		m.tests = append(m.tests, c)
	}
}

// match matches a pattern with a value of a sort.
func (m *matcher) match(pattern *typed.Expr, value code, sort *typed.Sort) {
	head, layers := pattern.Spine()
	isBound := func(v *typed.Symbol) bool { _, bound := m.scope.find(v); return bound }
	switch s := head.Symbol; {
	case s != nil && s.Role == typed.Variable && layers == nil && !isBound(s):
		if m.scope = m.scope.with(s, value); s.Sort != sort {
			m.test(call("within", value, word(m.sort(s.Sort))))
		}
	case s != nil && s.Role == typed.Constructor && len(layers) == 1:
		m.test(m.isMadeBy(value, s))
		for i, part := range layers[0] {
			m.match(part, m.field(value, typed.Field{Constructor: s, Position: i}), s.Params()[i])
		}
	case s != nil && s.Role == typed.Constructor && s.Params() == nil:
		m.test(m.isMadeBy(value, s))
	case pattern.Is("true"):
		m.test(value)
	case pattern.Is("false"):
		m.test(not(value))
	case pattern.Is(typed.ListOf) && len(pattern.Args) == 0:
		m.test(compare(value, "==", word("[]")))
	case !slices.ContainsFunc(pattern.Free(), func(v *typed.Symbol) bool { return !isBound(v) }):
		m.test(m.equal(sort, value, m.data(m.scope, pattern), pattern.Place))
	case sort.Kind == typed.List:
		m.matchList(pattern, value, sort)
	case pattern.Is("Int2Real"):
		m.test(compare(call(m.real("denominator"), value), "==", word("1")))
		m.match(pattern.Args[0], call(m.real("numerator"), value), typed.IntSort)
	case pattern.Is("Pos2Nat"), pattern.Is("Pos2Int"), pattern.Is("Nat2Int"):
		m.match(pattern.Args[0], value, sort)
	case pattern.Is("succ") && sort.IsInteger():
		m.match(pattern.Args[0], infix(value, "-", addition, word("1")), typed.IntSort)
	case pattern.Is("+") && sort.IsInteger() && pattern.Args[1].Form == typed.Number:
		m.match(pattern.Args[0], infix(value, "-", addition, m.data(nil, pattern.Args[1])), typed.IntSort)
	default:
		m.refusePattern(pattern)
	}
}

func (m *matcher) refusePattern(pattern *typed.Expr) {
	refuse(pattern.Place, "on the left side of an equation, an argument with variables must be built from constructors")
}

func (m *matcher) matchList(pattern *typed.Expr, list code, sort *typed.Sort) {
	element := sort.Parts[0]
	switch {
	case pattern.Is("|>"):
		m.test(compare(list, "!=", word("[]")))
		m.match(pattern.Args[0], call("head", list), element)
		m.match(pattern.Args[1], call("tail", list), sort)
	case pattern.Is("<|"):
		m.test(compare(list, "!=", word("[]")))
		variables, names := typed.Variables([]*typed.Sort{sort}, pattern.Place)
		s := m.scope.with(variables[0], list)
		m.match(pattern.Args[0], m.data(s, builtin("rtail", sort, names[0])), sort)
		m.match(pattern.Args[1], m.data(s, builtin("rhead", element, names[0])), element)
	case pattern.Is(typed.ListOf):
		m.test(compare(call("len", list), "==", wordf("%d", len(pattern.Args))))
		for i, part := range pattern.Args {
			m.match(part, wordf("%s[%d]", list.at(tightest), i), element)
		}
	default:
		m.refusePattern(pattern)
	}
}

// require adds the tests for a condition. An equation does not apply where that has no value, so
// each list is tested before it is taken apart, and so is each struct.
func (m *matcher) require(condition *typed.Expr) {
	for _, part := range conjuncts(condition) {
		m.protect(part)
		m.test(m.data(m.scope, part))
	}
}

// protect tests for the parts of x that it surely needs.
func (m *matcher) protect(x *typed.Expr) {
	if x.Form != typed.Builtin && x.Form != typed.Application || x.Is("&&") || x.Is("||") || x.Is("=>") || x.Is("if") {
		return
	}
	if x.Form == typed.Builtin || isPartial(x) {
		for _, arg := range x.Args {
			m.protect(arg)
		}
	}
	switch {
	case x.Is("head"), x.Is("tail"), x.Is("rhead"), x.Is("rtail"):
		m.test(compare(m.data(m.scope, x.Args[0]), "!=", word("[]")))
	case x.Is("."):
		m.test(compare(m.data(m.scope, x.Args[1]), "<", call("len", m.data(m.scope, x.Args[0]))))
	case x.Form == typed.Application && isPartial(x) && x.Args[0].Symbol.Equations == nil:
		m.test(m.isMadeByAny(m.data(m.scope, x.Args[1]), x.Args[0].Symbol.Fields))
	}
}

// isComputed reports whether a pattern applies an operator or a map to variables. No value looks like
// that, so its equation serves only to simplify terms with variables.
func (t *translator) isComputed(pattern *typed.Expr) bool {
	return pattern.Holds(func(x *typed.Expr) bool {
		head, layers := x.Spine()
		switch {
		case x.Free() == nil:
			return false
		case x.Form == typed.Builtin:
			return !slices.Contains(matchable, x.Op) && (!x.Is("+") || x.Args[1].Form != typed.Number)
		default:
			return head.Symbol != nil && head.Symbol.Role == typed.Map && head.Symbol.Equations != nil && len(layers) >= t.depth(head.Symbol)
		}
	})
}

var matchable = []string{"|>", "<|", typed.ListOf, typed.SetOf, typed.BagOf, "succ", "Pos2Nat", "Pos2Int", "Nat2Int", "Int2Real"}
