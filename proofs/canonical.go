package proofs

import (
	"cmp"

	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func byID(a, b term.ID) int { return cmp.Compare(a, b) }

func isTau(e normalform.Edge) bool { return e.Step == term.TauID }

func isGuarded(e normalform.Edge) bool { return e.Guard != term.Nil }

// canonical equates each root of the System with a term, and related roots with the same term.
// Only for "=" on a System with both guards and tau steps may related roots get different ones.
func (p *prover) canonical(sys *normalform.System, relation term.Relation, roots ...term.ID) []kernel.Theorem {
	forms, finite := p.BasicTerms(sys, relation, byID)
	if !finite {
		return p.minimal(sys, relation, roots...)
	}
	results := make([]kernel.Theorem, len(roots))
	for i, root := range roots {
		results[i] = forms[sys.Number(root)]
	}
	return results
}

// minimal is canonical by stages 2 to 4: its terms are over the names of a minimal specification.
func (p *prover) minimal(sys *normalform.System, relation term.Relation, roots ...term.ID) []kernel.Theorem {
	equations := make([]kernel.Theorem, len(roots))
	for i, root := range roots {
		equations[i] = sys.Equations[sys.Number(root)]
	}
	var order []uint32
	if relation == term.Branching && sys.Has(isTau) {
		var acyclic bool
		if order, acyclic = sys.Order(isTau); !acyclic {
			reduced, rewritten := p.leaveTauCycles(sys, equations)
			if order, acyclic = reduced.Order(isTau); acyclic {
				sys, equations = reduced, rewritten
			} else { // a guard stands on the cycle, and CFAR does not apply
				order = nil
			}
		}
	}
	q := p.newQuotient(sys, order)
	for i, equation := range equations {
		equations[i] = q.conclude(equation)
	}
	return equations
}

// comparison is what came of the two sides' canonical terms.
type comparison struct {
	proof    kernel.Theorem
	proved   bool
	exact    bool          // if it is not proved, then it is false
	compared term.Equation // the claim, after its components were regrouped or reduced
}

// equate takes the System of the claim as it is written, or nil if that is not small.
func (p *prover) equate(claim term.Equation, sys *normalform.System) (c comparison) {
	sides := [2]kernel.Theorem{p.Same(claim.Left), p.Same(claim.Right)}
	if sys == nil {
		sys, sides = p.lineariseLarge(claim, smallWork)
	}
	p.states = max(p.states, int(sys.Len()))
	by := func(relation term.Relation) (kernel.Theorem, bool) {
		forms := p.canonical(sys, relation, sides[0].Right(), sides[1].Right())
		return p.meet([]kernel.Theorem{p.Then(sides[0], forms[0]), p.Then(sides[1], forms[1])})
	}
	c.compared = term.Equation{Left: sides[0].Right(), Right: sides[1].Right(), Relation: claim.Relation}
	c.exact = claim.Relation == term.Strong || !sys.Has(isGuarded) || !sys.Has(isTau)
	if c.proof, c.proved = by(claim.Relation); !c.proved && !c.exact {
		c.proof, c.proved = by(term.Strong)
	}
	return c
}

// meet gives x = y from the two theorems x = z and y = z, if they do end alike.
func (p *prover) meet(sides []kernel.Theorem) (kernel.Theorem, bool) {
	if sides[0].Right() != sides[1].Right() {
		return kernel.Theorem{}, false
	}
	return p.Then(sides[0], p.Flip(sides[1])), true
}

// unfoldAlike proves an equation whose sides become the same term within a few steps. That needs
// no end to their states.
func (p *prover) unfoldAlike(claim term.Equation) (kernel.Theorem, bool) {
	const deepest = 6
	afterStep := p.AfterStep(claim.Relation)
	var known [deepest + 1]term.Table[kernel.Theorem]
	var unfold func(t term.ID, depth int) kernel.Theorem
	unfold = func(t term.ID, depth int) kernel.Theorem {
		if depth == 0 {
			return p.Same(t)
		}
		if known[depth].Get(t) == (kernel.Theorem{}) {
			head := p.Head(t)
			known[depth].Set(t, p.Sorted(p.Then(head, p.MapSteps(head.Right(), func(step, next term.ID) kernel.Theorem {
				if depth == 1 {
					return p.Prefix(step, p.Same(next))
				}
				return afterStep(step, unfold(next, depth-1))
			})), byID))
		}
		return known[depth].Get(t)
	}
	for left := range deepest + 1 {
		for right := range deepest + 1 {
			if proof, ok := p.meet([]kernel.Theorem{unfold(claim.Left, left), unfold(claim.Right, right)}); ok {
				return proof, true
			}
		}
	}
	return kernel.Theorem{}, false
}
