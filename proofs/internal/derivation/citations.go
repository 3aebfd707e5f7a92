package derivation

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// auto cites the full prover.
const auto = "auto"

// principles cite the full prover too, if its proof uses them.
var principles = []string{rspName, cfarName}

const (
	rspName  = "RSP"
	cfarName = "CFAR"
)

// CheckCitations finds the names in the derivations of a Spec that stand for nothing they may use.
func CheckCitations(spec *grammar.Spec) error {
	theory := spec.Signature().Theory
	unknown := func(name string) bool {
		return name != auto && !slices.Contains(principles, name) && !derive.IsLaw(theory, name)
	}
	if !slices.ContainsFunc(spec.CitedOutside(), unknown) {
		return nil
	}
	citable := map[string]bool{}
	for _, name := range slices.Concat(derive.LawNames(theory), principles, []string{auto}) {
		citable[name] = true
	}
	var errs source.Errors
	for _, claim := range spec.Claims() {
		for _, cite := range claim.Cites() {
			if !citable[cite.Name] && !errs.Full() && unknown(cite.Name) {
				errs.Add(badCitation(spec, claim, cite, citable))
			}
		}
		if claim.Kind != grammar.Refute && !claim.IsQuestion() {
			citable[claim.Name] = true
		}
	}
	return errs.Err()
}

func badCitation(spec *grammar.Spec, in grammar.Claim, cite grammar.Cite, citable map[string]bool) error {
	for _, claim := range spec.ClaimsNamed(cite.Name) {
		switch {
		case claim.Name == in.Name:
			return cite.Place.Errorf("a derivation cannot cite itself")
		case claim.IsQuestion():
			return cite.Place.Errorf("%s is no equation, so a derivation cannot use it", cite.Name)
		case claim.Kind == grammar.Refute:
			return cite.Place.Errorf("%s is a refute claim, so it gives no equation", cite.Name)
		default:
			return cite.Place.Errorf("%s is stated later, at %s; a derivation cites only earlier claims", cite.Name, claim.Place)
		}
	}
	for theory := range term.NumTheories {
		if derive.IsLaw(theory, cite.Name) {
			return cite.Place.Errorf("%s is a law of %s, not of %s", cite.Name, theory, spec.Signature().Theory)
		}
	}
	return cite.Place.Errorf("there is no law or earlier claim %s%s", cite.Name, source.Suggest(cite.Name, maps.Keys(citable)))
}
