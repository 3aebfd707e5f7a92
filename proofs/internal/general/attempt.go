package general

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// attempt is the work with one tactic.
type attempt struct {
	*Proof
	*shape.Shaper
	tactic
	lemmas, used []*fact
	numbered     []*node // by the number of their holes
	clusters     map[headKey]*cluster
	rewritten    int // the lemmas used in a row
	stuckSplits  int
	hastened     int // the steps taken at once
}

// by gives a theorem if the tactic finds one, and reports whether it needed no more work. A lemma
// is proved only once a plan uses it, and if that fails, the plan is made again without it.
func (p *Proof) by(t tactic, work uint64, search func(*attempt) func() kernel.Theorem) (theorem kernel.Theorem, finished bool) {
	for {
		a := &attempt{Proof: p, Shaper: p.shapers[t.mode], tactic: t, clusters: map[headKey]*cluster{}}
		var prove func() kernel.Theorem
		err := p.Meter.TryOptional(work, func() {
			a.readLemmas()
			prove, finished = search(a), true
		})
		if p.Meter.Poll(); prove == nil {
			p.noteError(err)
			return theorem, finished || err != nil
		}
		before := len(p.claims)
		p.claims = slices.DeleteFunc(p.claims, func(c grammar.Claim) bool {
			return slices.ContainsFunc(a.used, func(f *fact) bool { return f.claim.Name == c.Name }) && !p.Lemmas.Reprove(c).Proved()
		})
		if len(p.claims) == before {
			p.noteError(p.Meter.UntilLimit(func() { theorem = prove() }))
			return theorem, true
		}
		finished = false
	}
}

func (a *attempt) readLemmas() {
	s := a.newSearch(term.Branching)
	for _, c := range slices.Backward(a.claims) {
		statement := a.Model.Statement(&c)
		f := fact{pair: s.pairOf(statement.Conditions, statement.Equation), parameters: statement.Parameters, claim: c}
		if !a.Meter.Attempt(firstWork/2, func() {
			shaped, _ := s.shaped(f.pair)
			f.patterns = shaped.sides
		}) {
			continue
		}
		mirror := f
		mirror.mirrored = true
		slices.Reverse(mirror.sides[:])
		slices.Reverse(mirror.patterns[:])
		a.lemmas = append(a.lemmas, &f, &mirror)
	}
}

// whole plans the proof of the goal.
func (a *attempt) whole() func() kernel.Theorem {
	s := a.newSearch(a.goal.Relation)
	p := s.pairOf(a.goal.Given, a.goal.Equation)
	switch together := a.Lemmas.Together(a.goal.Claim); {
	case a.induction:
		return s.conclude(p, s.byInduction(p))
	case a.solves:
		return s.conclude(p, s.bySolving(p))
	case len(together) > 0:
		return s.conclude(p, s.withOthers(p, together))
	default:
		return s.conclude(p, s.settle(p))
	}
}

// withOthers makes nodes for a pair and for other claims at once, so that each may use all.
func (s *search) withOthers(p pair, claims []grammar.Claim) *plan {
	p, into := s.shaped(p)
	nodes := []*node{s.newNode(p)}
	for _, c := range claims {
		statement := s.Model.Statement(&c)
		statement.Relation = s.relation
		other, _ := s.shaped(s.pairOf(statement.Conditions, statement.Equation))
		nodes = append(nodes, s.newNode(other))
		nodes[len(nodes)-1].measure = statement.Measure
	}
	if slices.ContainsFunc(nodes, func(n *node) bool { return !s.work(n, s.expand) }) {
		return nil
	}
	return s.via(into, s.byInstance(&nodes[0].fact, p))
}

// maySkip reports whether a pair may be settled without a look at its states.
func (a *attempt) maySkip(p pair) bool {
	return !a.errors.Watches(p.sides[0]) && !a.errors.Watches(p.sides[1])
}

func (p *Proof) noteError(err error) {
	if err != nil {
		p.note(stopped, err.Error)
	}
}
