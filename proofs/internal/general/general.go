// Package general proves equations for which there is no list of states: those for all data, and
// those between processes with infinitely many states.
//
// It works on pairs of terms with parameters. A pair is settled if its sides are the same, or if it
// is an instance of a lemma or of a pair that has been met before. Otherwise it becomes a node: each
// side must answer the steps of the other, which leads to further pairs. When none is left, the nodes
// are the unknowns of one recursive specification that both sides solve, and RSP ends the proof.
//
// The conditions of a node are its invariant. The search only plans; conclude.go finds the measure,
// and has the kernel check the plan.
package general

import (
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/defined"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/instances"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// tactic says what a search may do beyond the usual.
type tactic struct {
	mode         shape.Mode // with Pooling, idle copies may be any number; with Exposing, confluent steps are taken at once
	lists        bool       // it only lists the pairs, so it may need much work, and mostly fails because the claim is false
	induction    bool       // use the claim itself within a side, instead of comparing steps
	solves       bool       // show that one side solves the equation that defines the other
	rewrites     bool       // use lemmas within a side
	divides      bool       // compare the operands of an operator that both sides have
	extrapolates bool       // guess a more general pair from two that are alike
	share        uint64     // of the work, if it is more than 1
	stepsPerNode int        // that must be taken at once, if it is to go on
	patience     int        // how many nodes on one path may differ only in data
	room         int        // by how much a pair may be larger than the claim

	rounds int  // that it has played
	steady bool // in the latest, it gave up on no series of pairs
}

// tactics are tried in this order, until one succeeds.
var tactics = []tactic{
	{mode: shape.Exposing, share: 4, patience: 4, room: 400},
	{mode: shape.Exposing, extrapolates: true, share: 16, patience: 4, room: 400},
	{mode: shape.Pooling, share: 4, patience: 4, room: 400},
	{lists: true, share: 4, patience: 4, room: 200},
	{mode: shape.Literal, lists: true, share: 4, patience: 16, room: 200},
	{induction: true, patience: 4, room: 200},
	{solves: true, patience: 4, room: 200},
	{rewrites: true, patience: 4, room: 200},
	{divides: true, patience: 4, room: 40},
	{extrapolates: true, patience: 4, room: 200},
	{induction: true, rewrites: true, patience: 4, room: 200},
}

// A tactic gets its share of firstWork, in ticks of the meter. One that runs out of work is tried again
// in the next round, with eight times as much. The last is only for one that is steady.
const (
	firstWork  = 250_000
	mostRounds = 3
)

// Prover decides the general equations of one model.
type Prover struct {
	*normalform.Normalizer
	Model     *grammar.Model
	Lemmas    *lemma.Library
	Instances instances.Judge
}

// Proof is the work on one goal.
type Proof struct {
	Prover
	goal     goal.Goal
	measure  []term.Expr
	printer  *grammar.Printer
	errors   *defined.Checker
	claims   []grammar.Claim // the lemmas that have not been seen to fail
	pending  []tactic
	doubt    func() goal.Outcome // a quick look for a witness, or nil
	work     uint64              // for each in the next round
	shapers  [shape.NumModes]*shape.Shaper
	heads    map[headKey]kernel.Theorem
	cuts     int // how often a search has given up on a series of pairs
	obstacle obstacle
}

// Decide gives a proof, a witness for the smallest instance that is false, or the obligation that is left.
func (p Prover) Decide(g goal.Goal) goal.Outcome {
	proof := p.Start(g)
	proof.doubt = sync.OnceValue(func() goal.Outcome { return p.Instances.Glance(g) })
	o := proof.Briefly()
	if proof.doubt = nil; !o.Decided() { // a claim that looks true may only be large
		o = proof.round(func(t tactic) bool { return t.lists && t.steady })
	}
	if o.Decided() {
		return o
	}
	if o = p.Instances.RefuteGeneral(g); o.Decided() || o.Reason != "" {
		return o
	}
	return proof.Thoroughly()
}

func (p Prover) begin(g goal.Goal) *Proof {
	proof := &Proof{Prover: p, goal: g, measure: p.Model.Statement(&g.Claim).Measure, printer: p.Model.Printer(), claims: p.Lemmas.Earlier(g.Claim)}
	proof.heads = map[headKey]kernel.Theorem{}
	for mode := range shape.NumModes {
		proof.shapers[mode] = shape.New(p.Normalizer, mode)
	}
	proof.printer.MaxLength, proof.printer.Loose = 300, true
	return proof
}

// alone gives a search outside any tactic.
func (p *Proof) alone(relation term.Relation) *search {
	return (&attempt{Proof: p, Shaper: p.shapers[shape.Plain]}).newSearch(relation)
}

// Start begins the work on a goal.
func (p Prover) Start(g goal.Goal) *Proof {
	proof := p.begin(g)
	proof.learn()
	if len(p.Store.Signature().Constants) > 0 && p.Reasoner().Contradictory(nil) {
		proof.note(fatal, func() string { return "no values meet the conditions on the constants" })
		return proof
	}
	var reason string
	if proof.errors, reason = defined.Check(p.Normalizer, p.Model, g.Given, g.Equation); reason != "" {
		proof.note(fatal, func() string { return "an instance may be an error: " + reason })
		return proof
	}
	proof.pending = slices.Clone(tactics)
	return proof
}

// learn hands the reasoner the earlier claims that say of a condition that it always holds.
func (p *Proof) learn() {
	p.claims = slices.DeleteFunc(p.claims, func(c grammar.Claim) bool {
		var e term.Equation
		if !p.Meter.Attempt(firstWork, func() { e = p.Model.Equation(c) }) || len(c.Variables) > 0 {
			return true
		}
		x, isCondition := p.Store.Condition(e.Left)
		if !isCondition || e.Right != term.EpsID && e.Right != term.DeltaID {
			return false
		}
		if o := p.Lemmas.Reprove(c); o.Proved() && e.Right == term.EpsID {
			p.Reasoner().Learn(p.Then(p.Flip(o.Proof), p.Reguard([]term.Expr{p.Store.Not(x)}, x, term.False, term.EpsID)))
		} else if o.Proved() {
			p.Reasoner().Learn(p.Then(p.Reguard([]term.Expr{x}, term.True, x, term.EpsID), o.Proof))
		}
		return true
	})
}

// Thoroughly plays the rounds that are left. It gives a proof, or else what stood in the way.
func (p *Proof) Thoroughly() goal.Outcome {
	o := p.Briefly()
	for !o.Proved() && slices.ContainsFunc(p.pending, p.isReady) {
		o = p.Briefly()
	}
	return o
}

// Briefly plays one round.
func (p *Proof) Briefly() goal.Outcome { return p.round(func(tactic) bool { return true }) }

// round tries those of the pending tactics that are wanted.
func (p *Proof) round(wanted func(tactic) bool) goal.Outcome {
	p.Meter.Stage("comparing states with parameters")
	for i := range p.pending {
		t, cuts := &p.pending[i], p.cuts
		if !p.isReady(*t) || !wanted(*t) {
			continue
		}
		work := firstWork * max(t.share, 1) << (3 * t.rounds)
		t.rounds++
		theorem, finished := p.by(*t, work, (*attempt).whole)
		if theorem != (kernel.Theorem{}) {
			return p.confirmed(theorem)
		}
		if t.steady = p.cuts == cuts; finished {
			t.rounds = mostRounds
		}
		if t.lists && p.doubt != nil {
			if o := p.doubt(); o.Decided() {
				return o
			}
		}
	}
	return goal.Outcome{Reason: p.reason()}
}

// isReady reports whether a tactic has a round left, and anything to offer for this goal.
func (p *Proof) isReady(t tactic) bool {
	switch {
	case t.rounds >= mostRounds, t.rounds == mostRounds-1 && !t.steady:
		return false
	case t.rewrites && len(p.claims) == 0, (t.extrapolates || t.mode == shape.Literal) && p.cuts == 0:
		return false
	case t.mode == shape.Pooling:
		return p.createsActors()
	default:
		return t.mode != shape.Exposing || p.hasRanges()
	}
}

func (p *Proof) confirmed(theorem kernel.Theorem) goal.Outcome {
	if reason := p.Instances.ConfirmGeneral(p.goal); reason != "" {
		p.note(fatal, func() string { return reason })
		p.pending = nil
		return goal.Outcome{Reason: reason}
	}
	return goal.Outcome{Proof: theorem}
}

// createsActors reports whether copies of a process that waits for mail may pile up.
func (p *Proof) createsActors() bool {
	return (p.Grew || p.errors.Creates) && slices.ContainsFunc(p.Store.Signature().Actions, func(a term.Action) bool { return a.Receives != term.NoMailbox })
}

// hasRanges reports whether the goal has a network whose size is not known.
func (p *Proof) hasRanges() bool { return p.errors.Ranges && p.Theory != term.Lockstep }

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
	for _, c := range slices.Backward(a.Proof.claims) {
		statement := a.Prover.Model.Statement(&c)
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
		statement := s.Prover.Model.Statement(&c)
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
