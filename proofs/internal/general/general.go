// Package general proves equations for which there is no list of states: those for all data, and
// those between processes with infinitely many states.
//
// It works on pairs of terms with parameters. A pair is settled if its sides are the same, or if it
// is an instance of a lemma or of a pair that has been met before. Otherwise it becomes a node: each
// side must answer the steps of the other, which leads to further pairs. When none is left, the nodes
// are the unknowns of one recursive specification that both sides solve, and RSP ends the proof.
//
// The conditions of a node are its invariant. The search only plans; conclude.go finds the measure,
// and has the kernel check the plan.
package general

import (
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/defined"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Prover decides the general equations of one model.
type Prover struct {
	*normalform.Normalizer
	Model     *grammar.Model
	Lemmas    *lemma.Library
	Instances instances.Judge
}

// Proof is the work on one goal.
type Proof struct {
	Prover
	goal     goal.Goal
	measure  []term.Expr
	printer  *grammar.Printer
	errors   *defined.Checker
	claims   []grammar.Claim // the lemmas that have not been seen to fail
	pending  []tactic
	doubt    func() goal.Outcome // a quick look for a witness, or nil
	shapers  [shape.NumModes]*shape.Shaper
	heads    map[headKey]kernel.Theorem
	cuts     int // how often a search has given up on a series of pairs
	obstacle obstacle
}

// Decide gives a proof, a witness for the smallest instance that is false, or the obligation that is left.
func (p Prover) Decide(g goal.Goal) goal.Outcome {
	doubt := sync.OnceValue(func() goal.Outcome { return p.Instances.Glance(g) })
	if latest, many := p.Lemmas.Latest(g.Claim); many { // or else a file would take quadratic time
		first := p.startWith(g, latest, false)
		first.doubt = doubt
		if o := first.Briefly(); o.Decided() {
			return o
		}
	}
	proof := p.Start(g)
	proof.doubt = doubt
	o := proof.Briefly()
	if proof.doubt = nil; !o.Decided() { // a claim that looks true may only be large
		o = proof.round(func(t tactic) bool { return t.lists && t.steady })
	}
	if o.Decided() {
		return o
	}
	if o = p.Instances.RefuteGeneral(g); o.Decided() || o.Reason != "" {
		return o
	}
	return proof.Thoroughly()
}

func (p Prover) begin(g goal.Goal) *Proof {
	proof := &Proof{Prover: p, goal: g, measure: p.Model.Statement(&g.Claim).Measure, printer: p.Model.Printer()}
	proof.heads = map[headKey]kernel.Theorem{}
	for mode := range shape.NumModes {
		proof.shapers[mode] = shape.New(p.Normalizer, mode)
	}
	proof.printer.MaxLength, proof.printer.Loose = 300, true
	return proof
}

// alone gives a search outside any tactic.
func (p *Proof) alone(relation term.Relation) *search {
	return (&attempt{Proof: p, Shaper: p.shapers[shape.Plain]}).newSearch(relation)
}

// Start begins the work on a goal.
func (p Prover) Start(g goal.Goal) *Proof { return p.startWith(g, p.Lemmas.Earlier(g.Claim), true) }

func (p Prover) startWith(g goal.Goal, lemmas []grammar.Claim, facts bool) *Proof {
	proof := p.begin(g)
	proof.claims = lemmas
	proof.sortOut(facts)
	if len(p.Store.Signature().Constants) > 0 && p.Reasoner().Contradictory(nil) {
		proof.note(fatal, func() string { return "no values meet the conditions on the constants" })
		return proof
	}
	var reason string
	if proof.errors, reason = defined.Check(p.Normalizer, p.Model, g.Given, g.Equation); reason != "" {
		proof.note(fatal, func() string { return reason })
		return proof
	}
	proof.pending = slices.Clone(tactics)
	return proof
}

// Flaw gives the reason why an instance of the goal may be an error, or "". Start asks that itself.
func (p Prover) Flaw(g goal.Goal) string {
	_, reason := defined.Check(p.Normalizer, p.Model, g.Given, g.Equation)
	return reason
}

// sortOut takes from the lemmas the facts, which say of a condition that it always holds. If they are
// wanted, it proves them and hands them to the reasoner.
func (p *Proof) sortOut(wanted bool) {
	p.claims = slices.DeleteFunc(p.claims, func(c grammar.Claim) bool {
		var e term.Equation
		if !p.Meter.Attempt(firstWork, func() { e = p.Model.Equation(c) }) || len(c.Variables) > 0 {
			return true
		}
		x, isCondition := p.Store.Condition(e.Left)
		if !isCondition || e.Right != term.EpsID && e.Right != term.DeltaID {
			return false
		}
		if !wanted {
			return true
		}
		if o := p.Lemmas.Reprove(c); o.Proved() && e.Right == term.EpsID {
			p.Reasoner().Learn(p.Then(p.Flip(o.Proof), p.Reguard([]term.Expr{p.Store.Not(x)}, x, term.False, term.EpsID)))
		} else if o.Proved() {
			p.Reasoner().Learn(p.Then(p.Reguard([]term.Expr{x}, term.True, x, term.EpsID), o.Proof))
		}
		return true
	})
}
