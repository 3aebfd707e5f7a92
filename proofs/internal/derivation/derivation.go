// Package derivation checks a calculation that the user has written: each link must follow from just
// what it cites. Of a link that does not, it says why (diagnose.go), and what would do (advise.go).
package derivation

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/general"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Checker checks the derivations of one model.
type Checker struct {
	*normalform.Normalizer
	// Strict holds the citations to the rules of strict.go. The kernel must then keep a record.
	Strict  bool
	Model   *grammar.Model
	Lemmas  *lemma.Library
	General general.Prover
	// IsGeneral reports whether a claim is about all data.
	IsGeneral func(grammar.Claim) bool
	// Auto is the full prover, in the kernel of the Calc.
	Auto func(goal.Goal) goal.Outcome
	// Trial is the full prover in a new kernel that keeps a record, so that its steps do not count.
	Trial func(goal.Goal) (goal.Outcome, *kernel.Kernel)
}

// link is a step of a derivation, with what it cites.
type link struct {
	goal.Goal
	written    grammar.Link
	means      derive.Means
	known      []general.Known // the equations with data variables
	principles []string
	auto       bool
	fair       bool // its named solution is one only by CFAR
}

// Follow checks every link of a derivation.
func (c Checker) Follow(whole goal.Goal) goal.Outcome {
	var steps []goal.Outcome
	links := c.Model.Derivation(whole.Claim)
	err := limit.Try(func() {
		for i, written := range links {
			l := &link{Goal: whole.Link(i, written.Equation), written: written}
			steps = append(steps, c.unlessFlawed(l, c.followLink(l)))
		}
	})
	wrong := slices.ContainsFunc(steps, goal.Outcome.Wrong)
	if err != nil && (!wrong || !limit.IsReached(err)) { // no limit takes back a fault
		limit.Abort(err)
	}
	var o goal.Outcome
	if wrong {
		o = c.reject(whole, links, steps)
	} else {
		o = c.chain(whole.Given, links, steps)
	}
	o.Steps = steps
	return o
}

// chain joins the theorems of the links, unless a limit has left one open.
func (c Checker) chain(given []term.Expr, links []grammar.Link, steps []goal.Outcome) (whole goal.Outcome) {
	for i, o := range steps {
		switch {
		case !o.Proved():
			return goal.Outcome{Reason: fmt.Sprintf("%s: %s", links[i].Place, o.Reason)}
		case !o.Proof.Strays() && !c.Kernel.EstablishesGiven(o.Proof, links[i].Equation, given):
			limit.Fail("the kernel's theorem is not the step at %s", links[i].Place)
		case i == 0:
			whole.Proof = o.Proof
		default:
			whole.Proof = c.Then(whole.Proof, o.Proof)
		}
		whole.Links = append(whole.Links, o.Proof)
	}
	return whole
}

func (c Checker) followLink(l *link) goal.Outcome {
	if o, ok := c.resolve(l); !ok {
		return o
	}
	if o := c.admit(l); o.Wrong() {
		return o
	}
	if l.written.Solution != nil {
		if o, ok := c.solve(l); !ok {
			return o
		}
	}
	if l.auto {
		o := c.Auto(l.Goal)
		if o.Witness != nil {
			return c.falseStep(l, o)
		}
		return o
	}
	c.Meter.Stage("checking a derivation")
	// RSP and CFAR need the full prover, and then a wide search would only delay it.
	l.means.Hasty = len(l.principles) > 0
	plan, exhausted := derive.Find(c.Calc, l.Equation, l.means)
	if plan != nil {
		return c.mark(l, plan, plan.Check(c.Calc))
	}
	if o := c.withData(l); o.Proved() {
		return c.mark(l, nil, o.Proof)
	}
	if len(l.principles) > 0 {
		if o, settled := c.byPrinciples(l); settled {
			return o
		}
		l.means.Hasty = false
		if plan, exhausted = derive.Find(c.Calc, l.Equation, l.means); plan != nil {
			return c.mark(l, plan, plan.Check(c.Calc))
		}
	}
	return c.diagnose(l, exhausted)
}

// resolve sorts out what a link cites, and proves the claims among it. A name stands for the law
// and for the earlier claim, if there are both. It reports false if a claim is not proved.
func (c Checker) resolve(l *link) (goal.Outcome, bool) {
	for _, cite := range l.written.Cites {
		builtIn := true
		switch {
		case cite.Name == auto:
			l.auto = true
		case cite.Name == rspName && l.written.Solution != nil:
		case slices.Contains(principles, cite.Name):
			l.principles = append(l.principles, cite.Name)
		case derive.IsLaw(c.Theory, cite.Name):
			l.means.Laws = append(l.means.Laws, cite.Name)
		default:
			builtIn = false
		}
		earlier, isClaim := c.Lemmas.Cited(l.Claim, cite.Name)
		if !isClaim {
			continue
		}
		switch o := c.Lemmas.Reprove(earlier); {
		case o.Proved() && len(earlier.Parameters) > 0:
			l.known = append(l.known, general.Known{Name: cite.Name, Statement: c.Model.Statement(&earlier), Prove: func() kernel.Theorem { return o.Proof }})
		case o.Proved():
			l.means.Lemmas = append(l.means.Lemmas, c.Lemmas.Assume(earlier))
		case builtIn:
		case o.Wrong():
			return faulty(cite.Place, "this step cites %s, a derivation with a wrong step", cite.Name), false
		case o.Witness != nil:
			return faulty(cite.Place, "this step cites %s, which is false", cite.Name), false
		default:
			return goal.Outcome{Reason: fmt.Sprintf("this step cites %s, which is not proved: %s", cite.Name, o.Reason)}, false
		}
	}
	return goal.Outcome{}, true
}

// byPrinciples has the full prover try a link that cites RSP or CFAR. Its proof counts only if it
// rests on one of those that are cited.
func (c Checker) byPrinciples(l *link) (_ goal.Outcome, settled bool) {
	if c.Strict && l.written.Solution != nil {
		return goal.Outcome{}, false
	}
	o, trial := c.Trial(l.Goal)
	switch {
	case o.Witness != nil:
		return c.falseStep(l, o), true
	case !o.Proved():
		return o, true
	}
	used := rulesBehind(trial, o.Proof)
	if !slices.ContainsFunc(l.principles, func(name string) bool { return used[name] }) {
		return o, false
	}
	if c.Strict {
		return c.byFairness(l), true
	}
	return c.Auto(l.Goal), true
}

// rulesBehind gives the names of the rules and laws on which a theorem rests. The kernel must keep
// a record.
func rulesBehind(k *kernel.Kernel, t kernel.Theorem) map[string]bool {
	record, last := k.Proof(t)
	names := map[string]bool{}
	for n, needed := range record.Needed(last) {
		if needed {
			names[record.Step(uint32(n)).Rule.String()] = true
		}
	}
	return names
}
