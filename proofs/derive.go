package proofs

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/kernel"
)

// link is a step of a derivation, with what it cites.
type link struct {
	goal
	written    grammar.Link
	means      derive.Means
	principles []string
	auto       bool
}

// follow checks every link of a derivation.
func (p *prover) follow(claim grammar.Claim) outcome {
	var steps []outcome
	links := p.model.Derivation(claim)
	err := limit.Try(func() {
		for i, written := range links {
			steps = append(steps, p.followLink(&link{goal: goal{written.Equation, claim, i}, written: written}))
		}
	})
	wrong := slices.ContainsFunc(steps, outcome.wrong)
	if err != nil && (!wrong || !limit.IsReached(err)) { // no limit takes back a fault
		limit.Abort(err)
	}
	if wrong {
		return p.reject(claim, links, steps)
	}
	return p.chain(links, steps)
}

// chain joins the theorems of the links, unless a limit has left one open.
func (p *prover) chain(links []grammar.Link, steps []outcome) (whole outcome) {
	for i, o := range steps {
		switch {
		case !o.proved():
			return outcome{reason: fmt.Sprintf("%s: %s", links[i].Place, o.reason)}
		case !p.Kernel.Establishes(o.proof, links[i].Equation):
			limit.Fail("the kernel's theorem is not the step at %s", links[i].Place)
		case i == 0:
			whole.proof = o.proof
		default:
			whole.proof = p.Then(whole.proof, o.proof)
		}
		whole.links = append(whole.links, o.proof)
	}
	return whole
}

func (p *prover) followLink(l *link) outcome {
	if o, ok := p.resolve(l); !ok {
		return o
	}
	if l.auto {
		o := p.automatically(l.goal)
		if o.witness != nil {
			return p.falseStep(l, o)
		}
		return o
	}
	p.Meter.Stage("checking a derivation")
	// RSP and CFAR need the full prover, and then a wide search would only delay it.
	l.means.Hasty = len(l.principles) > 0
	plan, exhausted := derive.Find(p.Calc, l.Equation, l.means)
	if plan != nil {
		return outcome{proof: plan.Check(p.Calc)}
	}
	if len(l.principles) > 0 {
		if o, settled := p.byPrinciples(l); settled {
			return o
		}
		l.means.Hasty = false
		if plan, exhausted = derive.Find(p.Calc, l.Equation, l.means); plan != nil {
			return outcome{proof: plan.Check(p.Calc)}
		}
	}
	return p.diagnose(l, exhausted)
}

// resolve sorts out what a link cites, and proves the claims among it. A name stands for the law
// and for the earlier claim, if there are both. It reports false if a claim is not proved.
func (p *prover) resolve(l *link) (outcome, bool) {
	earlier := p.earlier(l.claim)
	for _, cite := range l.written.Cites {
		builtIn := true
		switch {
		case cite.Name == auto:
			l.auto = true
		case slices.Contains(principles, cite.Name):
			l.principles = append(l.principles, cite.Name)
		case isLaw(p.Theory, cite.Name):
			l.means.Laws = append(l.means.Laws, cite.Name)
		default:
			builtIn = false
		}
		i := slices.IndexFunc(earlier, func(c grammar.Claim) bool { return c.Name == cite.Name })
		if i < 0 {
			continue
		}
		switch o := p.reprove(earlier[i]); {
		case o.proved():
			l.means.Lemmas = append(l.means.Lemmas, p.lemma(earlier[i]))
		case builtIn:
		case o.wrong():
			return faulty(cite.Place, "this step cites %s, a derivation with a wrong step", cite.Name), false
		case o.witness != nil:
			return faulty(cite.Place, "this step cites %s, which is false", cite.Name), false
		default:
			return outcome{reason: fmt.Sprintf("this step cites %s, which is not proved: %s", cite.Name, o.reason)}, false
		}
	}
	return outcome{}, true
}

// byPrinciples has the full prover try a link that cites RSP or CFAR. Its proof counts only if it
// rests on one of those that are cited.
func (p *prover) byPrinciples(l *link) (o outcome, settled bool) {
	trial := p.sibling()
	switch o = trial.automatically(l.goal); {
	case o.witness != nil:
		return p.falseStep(l, o), true
	case !o.proved():
		return o, true
	}
	used := trial.rulesBehind(o.proof)
	if !slices.ContainsFunc(l.principles, func(name string) bool { return used[name] }) {
		return o, false
	}
	return p.automatically(l.goal), true
}

// rulesBehind gives the names of the rules and laws on which a theorem rests. The kernel must keep
// a record.
func (p *prover) rulesBehind(t kernel.Theorem) map[string]bool {
	record, last := p.Kernel.Proof(t)
	names := map[string]bool{}
	for n, needed := range record.Needed(last) {
		if needed {
			names[record.Step(uint32(n)).Rule.String()] = true
		}
	}
	return names
}
