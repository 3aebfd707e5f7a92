package grammar

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/general"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// General is a sort without values, as in "sort D;", or a constant without one, as in "const N: Nat;".
type General struct {
	Name   string
	IsSort bool
}

// Generals gives the sorts and then the constants that are left open.
func (s *Spec) Generals() []General {
	return append(
		lists.Map(s.checked.Sig.Abstracts, func(name string) General { return General{name, true} }),
		lists.Map(s.checked.Sig.Constants, func(c term.Constant) General { return General{c.Name, false} })...)
}

// GeneralsOf gives those of the Generals on which a claim depends.
func (s *Spec) GeneralsOf(c *Claim) (list []General) {
	uses := general.InClaim(&s.checked, c.checked)
	used := slices.Concat(uses.Abstracts, uses.Constants)
	for i, g := range s.Generals() {
		if used[i] {
			list = append(list, g)
		}
	}
	return list
}

// ConstantsOf says of each constant of the Signature whether it is among GeneralsOf the claim.
func (s *Spec) ConstantsOf(c *Claim) []bool { return general.InClaim(&s.checked, c.checked).Constants }

// HoldsFor says what a claim is about: "every D" and "every N >= 1" for the generals on which it
// depends, and "every n: Nat" for its data variables, the last with its condition. It gives nil for
// a claim that has none of these.
func (s *Spec) HoldsFor(c *Claim) (phrases []string) {
	m := s.NewModel(nil)
	store, p := m.Store(), m.Printer()
	p.Loose = true
	for _, g := range s.GeneralsOf(c) {
		phrase := g.Name
		if !g.IsSort {
			constants := s.checked.Sig.Constants
			phrase = describeConstant(p, store, constants[slices.IndexFunc(constants, func(c term.Constant) bool { return c.Name == g.Name })])
		}
		phrases = append(phrases, "every "+phrase)
	}
	parameters := m.parameters(c)
	env := m.builder.Env(parameters)
	for i, parameter := range c.checked.Parameters {
		sort := p.Sort(parameter.Sort)
		if parameter.Low != nil {
			sort = p.Expr(env.Expr(parameter.Low, false)) + ".." + p.Expr(env.Expr(parameter.High, false))
		}
		phrases = append(phrases, "every "+p.Expr(parameters[i])+": "+sort)
	}
	where := term.True
	for _, condition := range c.checked.Conditions {
		where = store.And(where, env.Expr(condition, false))
	}
	if where != term.True && phrases != nil {
		phrases[len(phrases)-1] += " where " + p.Expr(where)
	}
	return phrases
}

// describeConstant gives "N >= 1" where the condition is a lower bound that makes the sort plain, and
// otherwise "N: Nat where N mod 2 == 0".
func describeConstant(p *Printer, store *term.Store, c term.Constant) string {
	declaration := c.Name + ": " + p.Sort(c.Sort)
	if c.Where == nil {
		return declaration
	}
	where := store.Load(c.Where)
	n := store.ExprNode(where)
	bound := store.ExprNode(n.Operands[1])
	if (n.Op == term.ExprGreaterEqual || n.Op == term.ExprGreater) && p.Expr(n.Operands[0]) == c.Name &&
		c.Sort.NoHigh && bound.Op == term.ExprInt && bound.Number >= c.Sort.Low {
		return p.Expr(where)
	}
	return declaration + " where " + p.Expr(where)
}
