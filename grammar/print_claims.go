package grammar

import "github.com/aptc-prover/aptc/rewrite/term"

// Justification is what stands between two terms of a derivation: a sign, and the names in brackets.
type Justification struct {
	Relation term.Relation
	Names    []string
}

// Justifications gives that of each link as it is written. It instantiates nothing.
func (c Claim) Justifications() []Justification {
	return convert(c.links, func(l link) Justification {
		return Justification{l.relation, convert(l.cites, func(cite Cite) string { return cite.Name })}
	})
}
