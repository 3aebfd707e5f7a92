package derive

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Means is what a proof may use.
type Means struct {
	Laws   []string // as for Named, or RDP
	Lemmas []Lemma
	// Oracle, unless it is nil, is asked for the equations between corresponding subterms.
	Oracle func(term.Equation) (kernel.Theorem, bool)
	// Reckless uses "=" beneath a lockstep parallel too. The kernel may refuse such a plan.
	Reckless bool
	// Hasty leaves out the wide searches.
	Hasty bool
}

// BriefSearch is the work, in ticks of the meter, for one of many searches.
const BriefSearch = 10_000

// pass is one attempt, with bounds of its own.
type pass struct {
	work        uint64 // in ticks of the meter
	workPerTerm uint64 // more of it, for each subterm of the goal
	rounds      int    // of unfolding
	breadth     int    // the terms to explore at each place
	daring      daring
	pairsOff    bool // try the addends of two sums against each other
	plain       bool // do without normal forms, which some rules never reach
}

var passes = []pass{
	{work: 3_000_000, workPerTerm: 200},
	{work: 500_000, workPerTerm: 200, rounds: 1, pairsOff: true},
	{work: 300_000, rounds: 3, pairsOff: true},
	{work: 100_000, breadth: 40, daring: backward, pairsOff: true},
	{work: 300_000, breadth: 3000, daring: backward, plain: true},
	{work: 300_000, rounds: 1, breadth: 1000, daring: backward},
	{work: 200_000, breadth: 100, daring: guessing, pairsOff: true, plain: true},
	{work: 300_000, breadth: 3000, daring: guessing},
}

const (
	hastyPasses  = 4
	decidingPass = 4 // if it sees all that it can reach, a failure is not for want of work
	mostFolds    = 32
)

var errTooLarge = errors.New("derive: a term is too large")

type search struct {
	*calc.Calc
	Means
	pass
	context *axioms.Context

	arrows   []arrow
	absorbed map[string]string // A3, A5 and A6 are part of tidying; each with the name that cites it
	freeA5   bool
	unfolds  bool
	pools    [term.NumOps][]term.ID // by kind, values for the variables that matching leaves open

	normalises bool
	clipped    bool // a bound has cut the pass short

	tidied     map[term.ID]*Plan
	sizes      map[term.ID]int
	normals    map[site]*Plan
	unfoldings map[unfoldingKey]*Plan
	moved      map[site][]*Plan
	met        map[pair]*Plan
	tried      map[pair]int // the fuel, plus one
}

func newSearch(c *calc.Calc, means Means) *search {
	return &search{
		Calc: c, Means: means, context: c.Kernel.Context(), absorbed: map[string]string{}, unfolds: slices.Contains(means.Laws, RDP),
		tidied: map[term.ID]*Plan{}, sizes: map[term.ID]int{}, normals: map[site]*Plan{},
		unfoldings: map[unfoldingKey]*Plan{}, met: map[pair]*Plan{},
	}
}

// Find plans a proof of the goal, or gives nil. Then exhausted says that it tried every term within
// reach of the two sides, and did not merely run out of its budget.
//
// A sequence without brackets may be grouped in any way. So A5 comes free, unless the two sides
// differ in the subterms that they bracket to the left.
func Find(c *calc.Calc, goal term.Equation, means Means) (plan *Plan, exhausted bool) {
	s := newSearch(c, means)
	var left, right *Plan
	if !s.bounded(passes[0].work, func() { left, right = s.prepare(goal) }) {
		return nil, false
	}
	terminates := true
	for i, pass := range passes {
		if means.Hasty && i == hastyPasses {
			break
		}
		s.pass, s.normalises, s.clipped = pass, terminates && !pass.plain, false
		s.moved, s.tried = map[site][]*Plan{}, map[pair]int{}
		finished := s.bounded(pass.work+pass.workPerTerm*uint64(len(s.pools[term.None])), func() {
			plan = s.meetAfter(left, right, goal.Relation != term.Strong, (pass.rounds+1)*roundCost-1)
		})
		if plan != nil {
			return plan, false
		}
		if !finished || pass.plain || passes[min(i+1, len(passes)-1)].plain {
			clear(s.normals) // some are unfinished, or unwanted
		}
		terminates = terminates && (finished || i > 0)
		exhausted = exhausted || i == decidingPass && finished && !s.clipped
	}
	return nil, exhausted
}

// prepare makes the rules, and tidies the sides.
func (s *search) prepare(goal term.Equation) (left, right *Plan) {
	s.freeA5 = slices.Equal(s.bracketed(goal.Left), s.bracketed(goal.Right))
	for _, name := range s.Laws {
		s.addLaws(name)
	}
	left, right = s.tidy(goal.Left), s.tidy(goal.Right)
	written := []term.ID{left.right, right.right}
	for _, lemma := range s.Lemmas {
		s.addLemma(lemma)
		written = append(written, lemma.Left, lemma.Right)
	}
	s.fillPools(s.subterms(left.right, right.right, term.DeltaID, term.EpsID))
	if len(s.arrows) > 0 { // without other rules, unfolding both sides does all that folding can
		s.addFolds(written)
	}
	return left, right
}

// fillPools files the values under the kinds of variable that admit them, the smallest first.
func (s *search) fillPools(values []term.ID) {
	slices.SortStableFunc(values, func(a, b term.ID) int { return s.size(a) - s.size(b) })
	for _, t := range values {
		op := s.Store.Op(t)
		if s.pools[op] = append(s.pools[op], t); op.IsProcess() {
			s.pools[term.None] = append(s.pools[term.None], t)
		}
	}
}

// addFolds lets RDP fold the names that are written in the terms.
func (s *search) addFolds(written []term.ID) {
	names := slices.DeleteFunc(s.subterms(written...), func(t term.ID) bool { return s.Store.Op(t) != term.Name })
	for _, name := range names[:min(len(names), mostFolds)] {
		if p := s.unfolding(name); p != nil {
			body := s.pattern(p.right, new([]term.ID))
			fold := &rule{instance: func(rewrite.Bindings) *Plan { return p }}
			s.arrows = append(s.arrows, arrow{rule: fold, backward: true, from: body, daring: backward})
		}
	}
}

// bounded runs a job for about this much work, and reports whether it finished.
func (s *search) bounded(work uint64, job func()) (finished bool) {
	if err := limit.Try(func() { finished = s.Meter.Within(work, job) }); err != nil && !errors.Is(err, errTooLarge) {
		limit.Abort(err)
	}
	return finished
}
