package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// BasicTerms equates each state with its basic term, whose summands stand in the given order.
// Without guards, and for "==" with them too, states are related exactly if their basic terms are
// the same. It reports false if the System has a cycle.
func (n *Normalizer) BasicTerms(sys *System, relation term.Relation, order func(a, b term.ID) int) ([]kernel.Theorem, bool) {
	states, finite := sys.Order(func(Edge) bool { return true })
	if !finite {
		return nil, false
	}
	n.Meter.Stage("normalising")
	forms := make([]kernel.Theorem, sys.Len())
	afterStep := n.AfterStep(relation)
	substitute := calc.Shared(func(step, next term.ID) kernel.Theorem {
		return afterStep(step, forms[sys.Number(next)])
	})
	for _, state := range states {
		p := sys.Equations[state]
		forms[state] = n.Sorted(n.Then(p, n.MapSteps(p.Right(), substitute)), order)
	}
	return forms, true
}

// AfterStep returns a function that, given x = its basic term, takes step . x to its basic term.
// For "=" that drops a tau that changes nothing, by B1 or B2.
func (n *Normalizer) AfterStep(relation term.Relation) func(step term.ID, form kernel.Theorem) kernel.Theorem {
	inerts := map[term.ID]*calc.Inert{}
	return func(step term.ID, form kernel.Theorem) kernel.Theorem {
		p := n.Prefix(step, form)
		if relation == term.Strong {
			return p
		}
		inert, known := inerts[form.Right()]
		if !known {
			inert = n.findInert(form.Right())
			inerts[form.Right()] = inert
		}
		if inert == nil {
			return p
		}
		return n.Then(p, n.DropInert(step, *inert))
	}
}

// findInert looks for a summand tau . y such that all the others are summands of y.
func (n *Normalizer) findInert(sum term.ID) *calc.Inert {
	summands := n.Store.Summands(nil, sum)
	for _, t := range summands {
		m, _ := n.Store.Linear(t)
		if m.Step != term.TauID || m.Guard != term.Nil {
			continue
		}
		within := append(n.Store.Summands(nil, m.Next), t)
		slices.Sort(within)
		if !slices.ContainsFunc(summands, func(u term.ID) bool {
			_, found := slices.BinarySearch(within, u)
			return !found
		}) {
			inert := n.NewInert(sum, m.Next, func(x term.ID) kernel.Theorem {
				return n.Rearrange(n.Store.Make(term.Choice, x, m.Next), m.Next)
			})
			return &inert
		}
	}
	return nil
}
