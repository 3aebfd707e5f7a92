// Package goal holds what every strategy of the prover takes, and what it gives.
package goal

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Goal is an equation that a claim states: the whole of it, or one of its links.
type Goal struct {
	term.Equation
	Given []term.Expr // the conditions on the claim's data variables
	Claim grammar.Claim
	link  int // or one of the two below
}

const (
	wholeClaim = -1
	auxiliary  = -2
)

// Whole gives the goal of a claim.
func Whole(model *grammar.Model, claim grammar.Claim) Goal {
	statement := model.Statement(&claim)
	return Goal{statement.Equation, statement.Conditions, claim, wholeClaim}
}

// Link gives the goal of link i of this derivation, whose equation is e.
func (g Goal) Link(i int, e term.Equation) Goal { return Goal{e, g.Given, g.Claim, i} }

// Auxiliary gives a goal that the claim needs, and does not state.
func (g Goal) Auxiliary(e term.Equation, given []term.Expr) Goal {
	return Goal{e, given, g.Claim, auxiliary}
}

// IsStated reports whether the claim states the goal. Only then does each instance of the claim have one of it.
func (g Goal) IsStated() bool { return g.link != auxiliary }

// Among gives the goal within an instance of its claim, which has these links.
func (g Goal) Among(claim grammar.Claim, links []grammar.Link) Goal {
	e := term.Equation{Left: links[0].Left, Right: links[len(links)-1].Right, Relation: g.Relation}
	if g.link != wholeClaim {
		e = links[g.link].Equation
	}
	return Goal{e, nil, claim, g.link}
}

// In gives the goal with the terms of another model of the same claim. One that is not stated keeps its own.
func (g Goal) In(model *grammar.Model) Goal {
	switch g.link {
	case auxiliary:
	case wholeClaim:
		g.Equation = model.Equation(g.Claim)
	default:
		g.Equation = model.Derivation(g.Claim)[g.link].Equation
	}
	return g
}

// Variables lists those of the claim's variables that the goal holds.
func (g Goal) Variables(s *term.Store) (found []term.ID) {
	if len(g.Claim.Variables) == 0 {
		return nil
	}
	held := map[string]term.ID{}
	s.Leaves(s.Make(term.Choice, g.Left, g.Right), func(leaf term.ID) term.ID {
		if s.Op(leaf) == term.Var {
			held[s.VarName(leaf)] = leaf
		}
		return term.Nil
	})
	for _, name := range g.Claim.Variables {
		if held[name] != term.Nil {
			found = append(found, held[name])
		}
	}
	return found
}
