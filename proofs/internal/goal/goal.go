// Package goal holds what every strategy of the prover takes, and what it gives.
package goal

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Goal is an equation that a claim states: the whole of it, or one of its links.
type Goal struct {
	term.Equation
	Claim grammar.Claim
	link  int // or wholeClaim
}

const wholeClaim = -1

// Whole gives the goal of a claim, whose equation is e.
func Whole(claim grammar.Claim, e term.Equation) Goal { return Goal{e, claim, wholeClaim} }

// Link gives the goal of link i of a derivation, whose equation is e.
func Link(claim grammar.Claim, i int, e term.Equation) Goal { return Goal{e, claim, i} }

// In gives the goal with the terms of another model of the same claim.
func (g Goal) In(model *grammar.Model) Goal {
	if g.link == wholeClaim {
		g.Equation = model.Equation(g.Claim)
	} else {
		g.Equation = model.Derivation(g.Claim)[g.link].Equation
	}
	return g
}

// Variables lists those of the claim's variables that the goal holds.
func (g Goal) Variables(s *term.Store) (found []term.ID) {
	if len(g.Claim.Variables) == 0 {
		return nil
	}
	held := map[term.ID]bool{}
	s.Leaves(s.Make(term.Choice, g.Left, g.Right), func(leaf term.ID) term.ID {
		held[leaf] = true
		return term.Nil
	})
	for _, name := range g.Claim.Variables {
		if held[s.Var(name)] {
			found = append(found, s.Var(name))
		}
	}
	return found
}
