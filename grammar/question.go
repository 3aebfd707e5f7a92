package grammar

import "github.com/aptc-prover/aptc/rewrite/term"

// IsQuestion reports whether the claim asks for a property of a process, and is no equation.
func (c Claim) IsQuestion() bool { return c.checked != nil && c.checked.Property != term.NoProperty }

// Question gives what such a claim states, from its Model.Equation or an instance of that.
//
// The Equation of a question only carries its terms. It is one that would settle the question:
// p = q for "p refines q", p == block(S, p) for "p never S", and otherwise p = eps.
func (c Claim) Question(e term.Equation, s *term.Store) term.Question {
	q := term.Question{Property: c.checked.Property, Process: e.Left}
	switch q.Property {
	case term.Refines:
		q.Other = e.Right
	case term.Never:
		q.Other = s.Left(e.Right)
	default:
	}
	return q
}
