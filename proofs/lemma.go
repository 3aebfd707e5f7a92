package proofs

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// auto cites the full prover.
const auto = "auto"

// principles cite the full prover too, if its proof uses them.
var principles = []string{"RSP", "CFAR"}

// lawNames lists the names by which a derivation can cite the rules of a theory, in the tables' order.
func lawNames(theory term.Theory) []string {
	names := []string{derive.RDP}
	for _, law := range calc.Laws() {
		if law.HoldsIn(theory) {
			names = append(names, law.Name)
		}
	}
	return names
}

func isLaw(theory term.Theory, name string) bool {
	return name == derive.RDP || len(derive.Named(theory, name)) > 0
}

// CheckCitations finds the names in the derivations of a Spec that stand for nothing they may use.
func CheckCitations(spec *grammar.Spec) error {
	claims, theory := spec.Claims(), spec.Signature().Theory
	if !slices.ContainsFunc(claims, func(c grammar.Claim) bool { return c.Kind == grammar.Derive }) {
		return nil
	}
	citable := map[string]bool{}
	for _, name := range slices.Concat(lawNames(theory), principles, []string{auto}) {
		citable[name] = true
	}
	var errs source.Errors
	for _, claim := range claims {
		for _, cite := range claim.Cites() {
			if !citable[cite.Name] && !errs.Full() && !isLaw(theory, cite.Name) {
				errs.Add(badCitation(spec, claim, cite, citable))
			}
		}
		if claim.Kind != grammar.Refute {
			citable[claim.Name] = true
		}
	}
	return errs.Err()
}

func badCitation(spec *grammar.Spec, in grammar.Claim, cite grammar.Cite, citable map[string]bool) error {
	for _, claim := range spec.Claims() {
		switch {
		case claim.Name != cite.Name:
		case claim.Name == in.Name:
			return cite.Place.Errorf("a derivation cannot cite itself")
		case claim.Kind == grammar.Refute:
			return cite.Place.Errorf("%s is a refute claim, so it gives no equation", cite.Name)
		default:
			return cite.Place.Errorf("%s is stated later, at %s; a derivation cites only earlier claims", cite.Name, claim.Place)
		}
	}
	for theory := range term.NumTheories {
		if isLaw(theory, cite.Name) {
			return cite.Place.Errorf("%s is a law of %s, not of %s", cite.Name, theory, spec.Signature().Theory)
		}
	}
	return cite.Place.Errorf("there is no law or earlier claim %s%s", cite.Name, source.Suggest(cite.Name, maps.Keys(citable)))
}

// earlier lists the claims that may serve a claim as lemmas.
func (p *prover) earlier(claim grammar.Claim) []grammar.Claim {
	return slices.DeleteFunc(p.spec.Claims(), func(c grammar.Claim) bool {
		return c.Kind == grammar.Refute || c.Place.File != claim.Place.File || c.Place.Compare(claim.Place) >= 0
	})
}

// reprove settles an earlier claim again in this kernel, once, so that a certificate stands alone.
func (p *prover) reprove(claim grammar.Claim) outcome {
	o, known := p.lemmas[claim.Name]
	if !known {
		o = p.orUnknown(func() outcome { return p.settle(claim, p.model.Equation(claim)) })
		p.lemmas[claim.Name] = o
	}
	return o
}

// lemma assumes an earlier claim. It must be proved before a plan that uses it is checked.
func (p *prover) lemma(claim grammar.Claim) derive.Lemma {
	return derive.Lemma{Name: claim.Name, Equation: p.model.Equation(claim), Prove: func() kernel.Theorem { return p.reprove(claim).proof }}
}

// byLemmas proves an equation from the claims before this one. Only those that it uses are proved
// again, and one that fails is done without.
func (p *prover) byLemmas(claim grammar.Claim, goals ...bridge) (kernel.Theorem, bool) {
	claims := p.earlier(claim)
	for _, goal := range goals {
		for len(claims) > 0 {
			plan := p.planFromLemmas(goal.Equation, claims)
			if plan == nil {
				break
			}
			used, before := plan.Uses(), len(claims)
			claims = slices.DeleteFunc(claims, func(c grammar.Claim) bool { return used[c.Name] && !p.reprove(c).proved() })
			if len(claims) == before {
				return p.across(goal, plan), true
			}
		}
	}
	return kernel.Theorem{}, false
}

// routine lists the laws modulo which a claim is an instance of a lemma.
var routine = []string{"A3", "A5", "A6", "P2", derive.RDP}

// planFromLemmas tries each claim alone, the latest first, since together they may get in each
// other's way; and then all.
func (p *prover) planFromLemmas(goal term.Equation, claims []grammar.Claim) (plan *derive.Plan) {
	const work = 1_000_000
	var lemmas []derive.Lemma
	find := func(lemmas ...derive.Lemma) bool {
		plan, _ = derive.Find(p.Calc, goal, derive.Means{Laws: routine, Lemmas: lemmas, Hasty: true})
		return plan != nil
	}
	p.attempt(work, func() {
		for _, c := range slices.Backward(claims) {
			lemmas = append(lemmas, p.lemma(c))
		}
	})
	for i := 0; i < min(len(lemmas), work/briefSearch) && plan == nil; i++ {
		p.attempt(briefSearch, func() { find(lemmas[i]) })
	}
	if plan == nil && len(lemmas) > 1 {
		p.attempt(work, func() { find(lemmas...) })
	}
	return plan
}

// briefSearch is the work for one of many searches.
const briefSearch = 10_000

// bridge is an equation that gives another, since its sides are proved equal to that one's.
type bridge struct {
	term.Equation
	left, right kernel.Theorem
}

func newBridge(left, right kernel.Theorem, relation term.Relation) bridge {
	return bridge{term.Equation{Left: left.Right(), Right: right.Right(), Relation: relation}, left, right}
}

func (p *prover) itself(e term.Equation) bridge { return bridge{e, p.Same(e.Left), p.Same(e.Right)} }

// across checks a plan for the bridge, and gives the equation that it stands for.
func (p *prover) across(b bridge, plan *derive.Plan) kernel.Theorem {
	return p.Then(p.Then(b.left, plan.Check(p.Calc)), p.Flip(b.right))
}

// orUnknown runs a search, and turns a limit that leaves time for other work into an outcome.
func (p *prover) orUnknown(search func() outcome) (o outcome) {
	err := limit.Try(func() { o = search() })
	if err == nil {
		return o
	}
	if !limit.IsReached(err) {
		limit.Abort(err)
	}
	p.Meter.Poll()
	return outcome{reason: err.Error()}
}
