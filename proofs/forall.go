package proofs

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Work, in ticks of the meter, for the parts of a claim with variables.
const (
	openFormWork   = 5_000_000
	closedPartWork = 1_000_000
)

// openDepths lists how many steps deep names are unfolded, on the left and on the right.
var openDepths = [][2]int{{1, 1}, {1, 0}, {0, 1}, {2, 2}, {2, 1}, {1, 2}, {3, 3}, {3, 1}, {1, 3}, {3, 2}, {2, 3}, {8, 8}, {64, 64}}

// goal is an equation that a claim states: the whole of it, or one of its links.
type goal struct {
	term.Equation
	claim grammar.Claim
	link  int // or wholeClaim
}

const wholeClaim = -1

// in gives the goal's equation in another model of the same claim.
func (g goal) in(model *grammar.Model) term.Equation {
	if g.link == wholeClaim {
		return model.Equation(g.claim)
	}
	return model.Derivation(g.claim)[g.link].Equation
}

// automatically is the full prover, for an equation with or without variables.
func (p *prover) automatically(g goal) outcome {
	if len(variables(p.Store, g)) > 0 {
		return p.decideOpen(g)
	}
	o := p.orUnknown(func() outcome { return p.decide(g.Equation) })
	if o.reason != "" {
		if proof, ok := p.byLemmas(g.claim, p.itself(g.Equation)); ok {
			return outcome{proof: proof}
		}
	}
	return o
}

// variables lists those of the claim's variables that the goal holds.
func variables(s *term.Store, g goal) (found []term.ID) {
	if len(g.claim.Variables) == 0 {
		return nil
	}
	held := map[term.ID]bool{}
	s.Leaves(s.Make(term.Choice, g.Left, g.Right), func(leaf term.ID) term.ID {
		held[leaf] = true
		return term.Nil
	})
	for _, name := range g.claim.Variables {
		if held[s.Var(name)] {
			found = append(found, s.Var(name))
		}
	}
	return found
}

// decideOpen settles an equation with variables: by normal forms, then by a closed instance, and
// then by single laws and earlier claims.
func (p *prover) decideOpen(g goal) outcome {
	p.Meter.Stage("normalising")
	proof, bridges, proved := p.byOpenForms(g.Equation)
	if !proved {
		proof, proved = p.byLinearising(g.Equation)
	}
	if !proved {
		p.Meter.Stage("trying instances")
		if o, refuted := p.refuteOpen(g); refuted {
			return o
		}
		p.Meter.Stage("trying laws and lemmas")
		proof, proved = p.byOneLaw(bridges)
	}
	if !proved {
		proof, proved = p.byLemmas(g.claim, bridges...)
	}
	if proved {
		p.checkInstances(g)
		return outcome{proof: proof}
	}
	if len(bridges) == 1 {
		return outcome{reason: "the normal forms of the two sides are too large, and no closed instance that was tried refutes the equation"}
	}
	return outcome{reason: "the laws leave the two sides in different normal forms, " + p.brief(bridges[1].Left) + " and " +
		p.brief(bridges[1].Right) + ", yet no closed instance that was tried refutes the equation"}
}

func (p *prover) brief(t term.ID) string {
	printer := p.model.Printer()
	printer.MaxLength = 80
	return printer.Term(t)
}

// byOpenForms proves an equation whose sides have normal forms that differ only in equal closed
// parts. Otherwise it gives the equation itself and, if there are any, its first normal forms.
func (p *prover) byOpenForms(e term.Equation) (proof kernel.Theorem, bridges []bridge, proved bool) {
	bridges = []bridge{p.itself(e)}
	forms := []*normalform.Open{p.NewOpen(true), p.NewOpen(false)}
	means := derive.Means{Hasty: true}
	depths := openDepths[:1]
	if forms[0].HasNames(e.Left) || forms[0].HasNames(e.Right) {
		means.Oracle, depths = p.closedParts(forms[0]), openDepths
	}
	meets := func(b bridge) bool {
		if b.Left != b.Right && means.Oracle == nil {
			return false
		}
		plan, _ := derive.Find(p.Calc, b.Equation, means)
		if proved = plan != nil; proved {
			proof = p.across(b, plan)
		}
		return proved
	}
	if meets(bridges[0]) {
		return proof, nil, true
	}
	for i, depth := range depths {
		for _, open := range forms {
			var b bridge
			if !p.attempt(openFormWork/uint64(i+1), func() {
				b = newBridge(open.Form(e.Left, e.Relation, depth[0]), open.Form(e.Right, e.Relation, depth[1]), e.Relation)
			}) || meets(b) {
				return proof, bridges, proved
			}
			if len(bridges) == 1 {
				bridges = append(bridges, b)
			}
		}
	}
	return proof, bridges, false
}

// byLinearising proves an equation whose variables are never reached, as after an endless loop.
func (p *prover) byLinearising(e term.Equation) (proof kernel.Theorem, proved bool) {
	p.attempt(closedPartWork, func() {
		if p.NewOpen(false).IsLinear(p.Meter.MaxStates(), e.Left, e.Right) {
			proof, proved = p.meet(p.canonical(p.Linearise(e.Left, e.Right), e.Relation, e.Left, e.Right))
		}
	})
	return proof, proved
}

// closedParts returns a function that has the prover decide equations between closed subterms.
func (p *prover) closedParts(open *normalform.Open) func(term.Equation) (kernel.Theorem, bool) {
	decided := map[term.Equation]outcome{}
	return func(e term.Equation) (kernel.Theorem, bool) {
		if open.IsOpen(e.Left) || open.IsOpen(e.Right) {
			return kernel.Theorem{}, false
		}
		o, known := decided[e]
		if !known {
			p.attempt(closedPartWork, func() { o = p.decide(e) })
			decided[e] = o
		}
		return o.proof, o.proved()
	}
}

// byOneLaw finds the equations that a law gives which normal forms do not use, such as P4@10.
func (p *prover) byOneLaw(bridges []bridge) (kernel.Theorem, bool) {
	for _, b := range bridges {
		for _, name := range lawNames(p.Theory) {
			var plan *derive.Plan
			p.attempt(briefSearch, func() { plan, _ = derive.Find(p.Calc, b.Equation, derive.Means{Laws: []string{name}, Hasty: true}) })
			if plan != nil {
				return p.across(b, plan), true
			}
		}
	}
	return kernel.Theorem{}, false
}
