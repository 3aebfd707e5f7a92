package derive

import (
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Bridge is an equation that gives another, since its sides are proved equal to that one's.
type Bridge struct {
	term.Equation
	left, right kernel.Theorem
}

// NewBridge relates the terms in which two theorems end.
func NewBridge(left, right kernel.Theorem, relation term.Relation) Bridge {
	return Bridge{term.Equation{Left: left.Right(), Right: right.Right(), Relation: relation}, left, right}
}

// Itself is the Bridge that stands for its own equation.
func Itself(c *calc.Calc, e term.Equation) Bridge { return Bridge{e, c.Same(e.Left), c.Same(e.Right)} }

// Cross checks a plan for the Bridge, and gives the equation that it stands for.
func (b Bridge) Cross(c *calc.Calc, plan *Plan) kernel.Theorem {
	return c.Then(c.Then(b.left, plan.Check(c)), c.Flip(b.right))
}
