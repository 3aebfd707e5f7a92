// Package lemma lets a claim rest on those before it in its file. Each claim has a kernel of its own,
// so that its certificate stands alone, and a lemma is proved again in the kernel that uses it.
package lemma

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Library holds the claims of a Spec for one kernel.
type Library struct {
	calc    *calc.Calc
	spec    *grammar.Spec
	model   *grammar.Model
	settle  func(goal.Goal) goal.Outcome
	settled map[string]goal.Outcome
}

// NewLibrary returns a Library in which nothing is proved yet. Settle must use the kernel of c.
func NewLibrary(c *calc.Calc, spec *grammar.Spec, model *grammar.Model, settle func(goal.Goal) goal.Outcome) *Library {
	return &Library{c, spec, model, settle, map[string]goal.Outcome{}}
}

// Earlier lists the claims that may serve a claim as lemmas.
func (l *Library) Earlier(claim grammar.Claim) []grammar.Claim {
	return serving(claim, l.spec.ClaimsBefore(claim.Name))
}

// Latest gives the last of the Earlier claims, and reports whether they are so many that it pays to try those first.
func (l *Library) Latest(claim grammar.Claim) (_ []grammar.Claim, many bool) {
	const few, tooMany = 8, 64
	latest, all := l.spec.LatestBefore(claim.Name, few)
	return serving(claim, latest), all > tooMany
}

// Cited gives the one of the Earlier claims that has this name, if there is one.
func (l *Library) Cited(claim grammar.Claim, name string) (grammar.Claim, bool) {
	if found := serving(claim, l.spec.ClaimsNamed(name)); len(found) > 0 {
		return found[0], true
	}
	return grammar.Claim{}, false
}

func serving(claim grammar.Claim, candidates []grammar.Claim) []grammar.Claim {
	return slices.DeleteFunc(candidates, func(c grammar.Claim) bool {
		return c.Kind == grammar.Refute || c.IsQuestion() || c.Place.File != claim.Place.File || c.Place.Compare(claim.Place) >= 0
	})
}

// Together lists the later claims that are to be proved with this one.
func (l *Library) Together(claim grammar.Claim) []grammar.Claim {
	return l.spec.ClaimsNamed(claim.Together...)
}

// Reprove settles an earlier claim again, once.
func (l *Library) Reprove(claim grammar.Claim) goal.Outcome {
	o, known := l.settled[claim.Name]
	if !known {
		o = goal.OrUnknown(l.calc.Meter, func() goal.Outcome { return l.settle(goal.Whole(l.model, claim)) })
		l.settled[claim.Name] = o
	}
	return o
}

// Steps gives, by name, the step of the kernel's record that states each claim proved so far.
func (l *Library) Steps() map[string]uint32 {
	steps := map[string]uint32{}
	for _, c := range l.spec.ClaimsNamed(slices.Collect(maps.Keys(l.settled))...) {
		if o := l.settled[c.Name]; o.Proved() {
			if g := goal.Whole(l.model, c); l.calc.Kernel.EstablishesGiven(o.Proof, g.Equation, g.Given) {
				_, steps[c.Name] = l.calc.Kernel.Proof(o.Proof)
			}
		}
	}
	return steps
}

// Assume gives an earlier claim as a lemma. It must be proved before a plan that uses it is checked.
func (l *Library) Assume(claim grammar.Claim) derive.Lemma {
	return derive.Lemma{Name: claim.Name, Equation: l.model.Equation(claim), Prove: func() kernel.Theorem { return l.Reprove(claim).Proof }}
}

// Prove proves one of the bridges from the claims before this one. Only those that it uses are proved
// again, and one that fails is done without.
func (l *Library) Prove(claim grammar.Claim, bridges ...derive.Bridge) goal.Outcome {
	claims := slices.DeleteFunc(l.Earlier(claim), func(c grammar.Claim) bool { return len(c.Parameters) > 0 })
	for _, bridge := range bridges {
		for len(claims) > 0 {
			plan := l.planFromLemmas(bridge.Equation, claims)
			if plan == nil {
				break
			}
			used, before := plan.Uses(), len(claims)
			claims = slices.DeleteFunc(claims, func(c grammar.Claim) bool { return used[c.Name] && !l.Reprove(c).Proved() })
			if len(claims) == before {
				return goal.Outcome{Proof: bridge.Cross(l.calc, plan)}
			}
		}
	}
	return goal.Outcome{}
}

// routine lists the laws modulo which a claim is an instance of a lemma.
var routine = []string{"A3", "A5", "A6", "P2", derive.RDP}

// planFromLemmas tries each claim alone, the latest first, since together they may get in each
// other's way; and then all.
func (l *Library) planFromLemmas(e term.Equation, claims []grammar.Claim) (plan *derive.Plan) {
	const work = 1_000_000
	var lemmas []derive.Lemma
	find := func(lemmas ...derive.Lemma) bool {
		plan, _ = derive.Find(l.calc, e, derive.Means{Laws: routine, Lemmas: lemmas, Hasty: true})
		return plan != nil
	}
	l.calc.Meter.Attempt(work, func() {
		for _, c := range slices.Backward(claims) {
			lemmas = append(lemmas, l.Assume(c))
		}
	})
	for i := 0; i < min(len(lemmas), work/derive.BriefSearch) && plan == nil; i++ {
		l.calc.Meter.Attempt(derive.BriefSearch, func() { find(lemmas[i]) })
	}
	if plan == nil && len(lemmas) > 1 {
		l.calc.Meter.Attempt(work, func() { find(lemmas...) })
	}
	return plan
}
