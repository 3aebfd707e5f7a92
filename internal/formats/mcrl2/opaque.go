package mcrl2

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/read"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// mCRL2 carries a term that no equation decides, such as head([]), like any value. Here it is an
// error to send one. But where a model only stores and passes on the values of a sort, any of them
// behaves as any other, and so one can stand in.

// standIn gives a value for a term of this sort that has none, if the choice cannot matter, or else nil.
func (t *translator) standIn(x *typed.Expr) *typed.Expr {
	opaque, known := t.opaque[x.Sort]
	if !known {
		m := t.models[slices.IndexFunc(t.models, func(m *model) bool { return m.File == x.Place.File })]
		opaque = isEnumeration(x.Sort) && !m.observes(x.Sort)
		t.opaque[x.Sort] = opaque
	}
	if !opaque {
		return nil
	}
	value := someValue(x.Sort, x.Place, nil)
	t.warn(x.Sort.Place, "init neither shows nor tests the values of %s, so %s stands for the head of an empty list", x.Sort, value.Symbol.Text)
	return value
}

// observes is false only if no step of the model depends on which value of the sort it has.
func (m *model) observes(sort *typed.Sort) (may bool) {
	holds := func(s *typed.Sort) bool { return s.Holds(func(part *typed.Sort) bool { return part == sort }) }
	tests := func(x *typed.Expr) bool {
		switch {
		case x.Sort.Holds(func(s *typed.Sort) bool {
			return s.Kind > typed.List && s.Kind <= typed.Function && s.Parts[0].Holds(holds) && x.Symbol == nil
		}):
			return true
		case x.Form == typed.Application:
			head := x.Args[0].Symbol
			return head != nil && head.Role == typed.Recogniser && x.Args[1].Sort == sort
		case x.Form != typed.Builtin || !x.Is("in") && mirrored[x.Op] == "":
			return false
		default:
			return holds(x.Args[0].Sort) && !slices.ContainsFunc(x.Args, func(arg *typed.Expr) bool { return arg.Is(typed.ListOf) && len(arg.Args) == 0 })
		}
	}
	for _, s := range m.Symbols {
		for _, e := range s.Equations {
			matches := func(x *typed.Expr) bool {
				if v := x.Symbol; v != nil && v.Role == typed.Variable {
					return holds(v.Sort) && uses(e.Left, v) > 1
				}
				return x.Sort == sort || x.Symbol != nil && x.Symbol.Role != typed.Constructor && holds(x.Sort)
			}
			may = may || e.Right.Holds(tests) || e.Condition != nil && e.Condition.Holds(tests) ||
				slices.ContainsFunc(patterns(e), func(x *typed.Expr) bool { return x.Holds(matches) })
		}
	}
	m.walk(func(p *typed.Process) {
		may = may || slices.ContainsFunc(p.Args, func(x *typed.Expr) bool { return x.Holds(tests) })
	})
	return may || slices.ContainsFunc(m.visible, func(a *typed.Action) bool { return slices.ContainsFunc(a.Params, holds) }) || m.compares(holds)
}

func (m *model) walk(visit func(*typed.Process)) {
	for _, proc := range append(slices.Clip(m.Procs), m.Init) {
		proc.Body.Walk(visit)
	}
}

// compares reports whether some communication may compare values of such a sort. It does not if all
// its parties but one take whatever they are given.
func (m *model) compares(such func(*typed.Sort) bool) (may bool) {
	gives := m.givers()
	m.walk(func(p *typed.Process) {
		if p.Op != read.Comm {
			return
		}
		for _, rule := range m.plan.Rules(p) {
			for i, sort := range rule.Result.Params {
				givers := slices.DeleteFunc(slices.Clone(rule.Parties), func(a *typed.Action) bool { return !gives[argument{a.Text, i}] && !gives[argument{a.Text, made}] })
				may = may || such(sort) && len(givers) > 1
			}
		}
	})
	return may
}

// argument is a position in the actions of a name.
type argument struct {
	action   string
	position int
}

// made stands for all the positions of an action that a rename or a comm makes.
const made = -1

// givers finds the arguments that are somewhere other than a variable of a sum which leaves it free.
func (m *model) givers() map[argument]bool {
	gives := map[argument]bool{}
	var visit func(p *typed.Process, free []*typed.Symbol)
	visit = func(p *typed.Process, free []*typed.Symbol) {
		for _, rule := range p.Rules {
			gives[argument{rule.Result.Text, made}] = true
		}
		for i, x := range p.Args {
			mentions := func(other *typed.Expr) bool { return other != x && other.Mentions(x.Symbol) }
			if p.Action != nil && (!slices.Contains(free, x.Symbol) || slices.ContainsFunc(p.Args, mentions)) {
				gives[argument{p.Action.Text, i}] = true
			}
		}
		free = slices.DeleteFunc(slices.Concat(free, p.Bound), func(v *typed.Symbol) bool { return p.Op == read.If && p.Args[0].Mentions(v) })
		for i, operand := range p.Operands {
			if p.Op != read.Sum && p.Op != read.Choice && p.Op != read.If && (p.Op != read.Sequence || i > 0) {
				free = nil
			}
			visit(operand, free)
		}
	}
	for _, proc := range append(slices.Clip(m.Procs), m.Init) {
		visit(proc.Body, nil)
	}
	return gives
}
