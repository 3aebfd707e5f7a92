package derivation

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the links that name a solution for RSP, or that need facts about data.

// solve adds the equations between the processes of a link's specification and their terms to what it
// cites. It reports false if RSP does not give them.
func (c Checker) solve(l *link) (goal.Outcome, bool) {
	solved := c.General.Solve(l.Goal, l.written.Solution, c.settle)
	switch o := solved.Outcome; {
	case solved.Members != nil:
		l.known = append(l.known, solved.Members...)
		l.fair = c.Strict && rulesBehind(c.Kernel, solved.Members[0].Prove())[cfarName]
		return goal.Outcome{}, true
	case solved.Left == "":
		return faulty(l.written.Place, "RSP does not apply to these processes: %s", o.Reason), false
	case o.Witness != nil:
		return faulty(l.written.Place, "these terms are no solution, since %s is false: %s", solved.Left, o.Witness.Compact()), false
	default:
		return faulty(l.written.Place, "these terms are not shown to be a solution, which needs %s: %s", solved.Left, o.Reason), false
	}
}

// settle is the full prover. A strict check asks first for "==", which never takes CFAR.
func (c Checker) settle(g goal.Goal) goal.Outcome {
	if strong := g; c.Strict && g.Relation != term.Strong {
		strong.Relation = term.Strong
		if o := c.Auto(strong); o.Proved() {
			return o
		}
	}
	return c.Auto(g)
}

// withData looks for a way by the cited names between the sides with their data simplified.
func (c Checker) withData(l *link) (o goal.Outcome) {
	if l.known == nil && !c.Store.IsSymbolic(l.Left) && !c.Store.IsSymbolic(l.Right) {
		return o
	}
	tidied, instances := c.General.Cite(l.Goal, l.known, slices.Contains(l.means.Laws, derive.RDP))
	means := l.means
	means.Lemmas = slices.Concat(means.Lemmas, instances)
	if plan, _ := derive.Find(c.Calc, term.Equation{Left: tidied[0].Right(), Right: tidied[1].Right(), Relation: l.Relation}, means); plan != nil {
		// An instance may need a condition that a guard grants, and yet be used elsewhere.
		if proof := c.Then(c.Then(tidied[0], plan.Check(c.Calc)), c.Flip(tidied[1])); c.Kernel.EstablishesGiven(proof, l.Equation, l.Given) {
			o.Proof = proof
		}
	}
	return o
}

// unlessFlawed takes back the proof of a link about all data, if an instance of it may be an error.
func (c Checker) unlessFlawed(l *link, o goal.Outcome) goal.Outcome {
	if o.Proved() && c.IsGeneral(l.Claim) {
		if reason := cmp.Or(c.General.Flaw(l.Goal), c.General.Instances.ConfirmGeneral(l.Goal)); reason != "" {
			return goal.Outcome{Reason: reason}
		}
	}
	return o
}
