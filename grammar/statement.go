package grammar

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file gives the terms of a claim.

func (m *Model) parameters(c *Claim) []term.Expr {
	return lists.Map(c.checked.Parameters, m.builder.Parameter)
}

// Equation gives what a claim of the Spec states, with its data variables free. A derivation relates
// its first term to its last, strongly only if every step does.
func (m *Model) Equation(c Claim) term.Equation {
	args, links := m.parameters(&c), c.links()
	e := term.Equation{Left: m.side(c.checked.First, args), Right: m.side(links[len(links)-1].Term, args)}
	if slices.ContainsFunc(links, func(l tree.Link) bool { return l.Relation != term.Strong }) {
		e.Relation = term.Branching
	}
	return e
}

// Statement gives the Equation of a claim, with the values for which it is claimed.
func (m *Model) Statement(c *Claim) Statement {
	parameters := m.parameters(c)
	env := m.builder.Env(parameters)
	return Statement{m.Equation(*c), parameters, m.conditions(c, parameters), env.Exprs(c.checked.Measure, false)}
}

// conditions gives those that are not simply true, up to the first that is false.
func (m *Model) conditions(c *Claim, args []term.Expr) (list []term.Expr) {
	s, env := m.Store(), m.builder.Env(args)
	add := func(x term.Expr) {
		if x != term.True && !slices.Contains(list, term.False) {
			list = append(list, x)
		}
	}
	for i, p := range c.checked.Parameters {
		if add(s.Within(args[i], s.SortID(p.Sort))); p.Low != nil {
			add(s.Fold(term.Node(term.ExprLessEqual, env.Expr(p.Low, false), args[i])))
			add(s.Fold(term.Node(term.ExprLessEqual, args[i], env.Expr(p.High, false))))
		}
	}
	for _, condition := range c.checked.Conditions {
		add(env.Expr(condition, false))
	}
	return list
}

// Derivation gives the steps of a claim of the Spec. Any but a Derive has one, which cites nothing.
func (m *Model) Derivation(c Claim) []Link { return m.links(&c, m.parameters(&c)) }

// Ground gives the Derivation of a claim with a value for each of its Parameters, if the values surely
// meet its conditions. They do not where a condition fails to compute, or depends on a general constant.
func (m *Model) Ground(c *Claim, values []term.Expr) (links []Link, meets bool) {
	s := m.Store()
	fits := func(p, value term.Expr) bool { return s.IsValue(value) && s.TypeOf(value) == s.TypeOf(p) }
	if !slices.EqualFunc(m.parameters(c), values, fits) || m.conditions(c, values) != nil {
		return nil, false
	}
	return m.links(c, values), true
}

func (m *Model) links(c *Claim, args []term.Expr) []Link {
	left := m.side(c.checked.First, args)
	return lists.Map(c.links(), func(l tree.Link) Link {
		e := term.Equation{Left: left, Right: m.side(l.Term, args), Relation: l.Relation}
		left = e.Right
		return Link{e, cites(l), l.Place, lists.Map(l.Solution, func(s tree.Solution) Assignment {
			bound := slices.Concat(args, lists.Map(s.Parameters, m.builder.Parameter))
			return Assignment{m.side(s.Name, bound), m.side(s.Term, bound)}
		})}
	})
}
