package general

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file prepares a step of a derivation that has data. The search by cited laws compares terms as
// they are written, so it gets them with their data simplified, and the instances that it may need.

// Known is an equation that holds for all values of its parameters that meet its conditions.
type Known struct {
	Name string
	grammar.Statement
	Prove func() kernel.Theorem
}

// Cite gives each side of the goal == its tidy form, and as lemmas the instances of the known
// equations of which a side stands in those. If unfolds is set, the definitions of names are known too.
func (p Prover) Cite(g goal.Goal, known []Known, unfolds bool) (tidied [2]kernel.Theorem, lemmas []derive.Lemma) {
	c := citing{search: p.begin(g).alone(g.Relation), known: known, unfolds: unfolds, seen: map[headKey]bool{}}
	tidied = [2]kernel.Theorem{c.Tidy(g.Given, g.Left), c.Tidy(g.Given, g.Right)}
	for _, k := range known {
		c.add(k, g.Given, k.Parameters)
	}
	c.visit(g.Given, tidied[0].Right())
	c.visit(g.Given, tidied[1].Right())
	for _, lemma := range slices.Clone(c.lemmas) { // a step may use an equation on what another has given
		c.visit(g.Given, lemma.Right)
	}
	return tidied, c.lemmas
}

type citing struct {
	*search
	known   []Known
	unfolds bool
	seen    map[headKey]bool
	lemmas  []derive.Lemma
}

func (c *citing) visit(given []term.Expr, t term.ID) {
	key := headKey{c.Store.Tuple(given...), t}
	if t == term.Nil || c.seen[key] {
		return
	}
	c.seen[key] = true
	for _, k := range c.known {
		f := k.fact()
		for side := range f.sides {
			if values, ok := c.match(f, given, [2]term.ID{t, t}, side); ok {
				c.add(k, given, values)
			}
		}
	}
	op, left, right := c.Store.Split(t)
	if op == term.Name && c.unfolds && c.Kernel.Context().Body(t) != term.Nil {
		definition := grammar.Statement{Equation: term.Equation{Left: t, Right: c.Kernel.Context().Body(t)}}
		c.add(Known{derive.RDP, definition, func() kernel.Theorem { return calc.Must(c.Kernel.RDP(t)) }}, given, nil)
	}
	if !op.IsLeaf() {
		c.visit(given, left)
		c.visit(with(given, c.Store.Granted(t)...), right)
	}
}

func (k Known) fact() *fact {
	sides := [2]term.ID{k.Left, k.Right}
	return &fact{pair: pair{given: k.Conditions, sides: sides}, patterns: sides, parameters: k.Parameters, claim: grammar.Claim{Name: k.Name}}
}

func (c *citing) add(k Known, given, values []term.Expr) {
	f := k.fact()
	left, right := c.instantiated(f, 0, values), c.instantiated(f, 1, values)
	if !c.Store.IsProcess(left) || !c.Store.IsProcess(right) || !c.admits(f, values, pair{given: given}) {
		return
	}
	l, r := c.Tidy(given, left), c.Tidy(given, right)
	e := term.Equation{Left: l.Right(), Right: r.Right(), Relation: k.Relation}
	if !slices.ContainsFunc(c.lemmas, func(other derive.Lemma) bool { return other.Equation == e }) {
		c.lemmas = append(c.lemmas, derive.Lemma{Name: k.Name, Equation: e, Prove: func() kernel.Theorem {
			return c.Then(c.Then(c.Flip(l), c.specialise(k.Prove(), k.Parameters, values, given)), r)
		}})
	}
}
