package closed

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/network"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// byCanonicalTerms explores all the states of both sides.
func (s *search) byCanonicalTerms() goal.Outcome {
	var c comparison
	if s.stopped = s.Meter.UntilLimit(func() { c = s.compare() }); s.stopped != nil {
		return goal.Outcome{}
	}
	if c.proved {
		s.askSecondOpinion()
		return goal.Outcome{Proof: c.proof}
	}
	witness := s.findWitness(c.compared)
	switch {
	case witness == nil && c.exact:
		limit.Fail("the prover finds no proof of an equation that holds by the transition rules")
	case witness == nil:
		limit.Abort(limit.Reachedf("the transition rules find no difference, but no law removes a tau step that depends on a guard outside run"))
	}
	return goal.Outcome{Witness: witness}
}

// comparison is what came of the two sides' canonical terms.
type comparison struct {
	proof    kernel.Theorem
	proved   bool
	exact    bool          // if it is not proved, then it is false
	compared term.Equation // the claim, after its components were regrouped or reduced
}

func (s *search) compare() (c comparison) {
	sys, sides := s.small, [2]kernel.Theorem{s.Same(s.claim.Left), s.Same(s.claim.Right)}
	if sys == nil {
		if sys, sides = network.Linearise(s.Reducer, s.claim, canonical.SmallWork, s.Flat, s.hastening(&c.proof)); sys == nil {
			c.proved = true
			return c
		}
	}
	s.Note(sys)
	by := func(relation term.Relation) (kernel.Theorem, bool) {
		forms := s.Terms(sys, relation, sides[0].Right(), sides[1].Right())
		return calc.Meet(s.Calc, s.Then(sides[0], forms[0]), s.Then(sides[1], forms[1]))
	}
	c.compared = term.Equation{Left: sides[0].Right(), Right: sides[1].Right(), Relation: s.claim.Relation}
	c.exact = canonical.IsExact(sys, s.claim.Relation)
	if c.proof, c.proved = by(s.claim.Relation); !c.proved && !c.exact {
		c.proof, c.proved = by(term.Strong)
	}
	return c
}
