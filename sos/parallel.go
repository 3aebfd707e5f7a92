package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxStepSize ends a model whose components multiply in lockstep before its steps fill the memory.
const maxStepSize = 1 << 16

// manner says which kinds of step a parallel operator has.
type manner struct {
	joint    bool
	talks    bool // communicating steps
	alone    bool // either side moves while the other waits
	outlives bool // either side goes on by itself where the other may terminate
	ordered  bool // the order may forbid a joint step
}

func mannerOf(op term.Op, theory term.Theory) manner {
	switch {
	case op == term.Comm:
		return manner{talks: true}
	case op != term.Merge:
		return manner{joint: true, outlives: true, ordered: op == term.LeftPar}
	case theory == term.Lockstep:
		return manner{joint: true, outlives: true, talks: true}
	default:
		return manner{joint: theory == term.Async, talks: true, alone: true}
	}
}

// product collects the moves of one parallel term.
type product struct {
	*rules
	manner
	ctx    *frame
	defers bool // whether a race puts one side's step off, so that ctx does not see it
	out    []move
}

func (r *rules) parallel(at site, ctx *frame) []move {
	op, left, right := r.store.Split(at.term)
	p := product{rules: r, manner: mannerOf(op, r.sig.Theory), ctx: ctx}
	sides := [2]site{at.with(left), at.with(right)}
	summaries := [2]summary{r.summary(sides[0]), r.summary(sides[1])}
	r.unremembered = maxUnremembered
	p.defers = p.joint && r.sig.HasRaces && r.sig.Theory == term.Lockstep && r.mayRace(summaries[0], summaries[1])
	var moves [2][]move
	for i, side := range sides {
		var inner *frame
		if !p.defers && summaries[i].wide() && (ctx != nil || op == term.Comm && r.isPending(summaries[i])) {
			inner = p.beside(summaries[i], summaries[1-i])
		}
		moves[i] = r.summarised(side, summaries[i], inner)
	}
	p.out = make([]move, 0, min(len(moves[0])+len(moves[1]), 16))
	p.singles(moves[0], sides[1], func(next term.ID) term.ID { return r.merged(next, right) })
	p.singles(moves[1], sides[0], func(next term.ID) term.ID { return r.merged(left, next) })
	p.pairs(moves[0], moves[1])
	return r.distinct(p.out)
}

func (r *rules) mayRace(left, right summary) bool {
	acts := func(s summary) bool { return len(r.offers(s))+len(r.patterns(s)) > 0 }
	return related(r.offers(left), r.offers(right), r.model.Race) ||
		len(r.patterns(left))+len(r.patterns(right)) > 0 && acts(left) && acts(right)
}

// beside gives the context of a wide operand. A sibling that can do nothing for it is left out.
func (p *product) beside(operand, sibling summary) *frame {
	own, offers := &p.outlines[operand.outline-1], p.offers(sibling)
	if !own.shadows && !own.pending && len(p.patterns(sibling)) == 0 && (!p.talks || !p.anyCommunicate(own.offers, offers)) {
		return p.ctx
	}
	inner := p.inner(p.ctx, term.Merge, term.Nil)
	inner.sibling, inner.offers, inner.talks, inner.mustTalk = sibling, offers, p.talks, !p.joint && !p.alone
	return inner
}

// singles adds the moves that one side makes without the other.
func (p *product) singles(moves []move, other site, beside func(next term.ID) term.ID) {
	possible := logic.True
	switch {
	case p.alone:
	case p.outlives && len(moves) > 0:
		possible = p.ends(other)
	default:
		return
	}
	for _, m := range moves {
		if m.guard = p.logic.And(m.guard, possible); m.guard == logic.False || !p.admits(p.ctx, p.store.Events(m.step)) {
			continue
		}
		if p.alone {
			m.next = beside(m.next)
		}
		p.add(m)
	}
}

// demand is a step's mask, and the bits of the events that it loses here or is stopped.
type demand struct {
	mask
	owed    uint64
	sharing uint64 // the bits of bagTable.sharing that all its events have
	free    bool   // whether the context sets no such condition on it
}

func (p *product) demand(step term.ID) demand {
	d := demand{mask: p.mask(step), sharing: ^uint64(0), free: true}
	if !p.talks {
		d.partners = 0
	}
	if p.ctx != nil && !p.defers {
		for _, e := range p.store.Events(step) {
			if p.doomed(e) {
				d.owed |= bitOf(e)
			}
			if !e.IsShadow() && p.ctx.bags != nil {
				d.sharing, d.free = d.sharing&p.ctx.bags.sharing[p.actionOf(e)], false
			}
		}
	}
	return d
}

// doomed reports whether a step that holds e is stopped unless e communicates here.
func (p *product) doomed(e term.Event) bool { return !e.IsShadow() && p.fate(p.ctx, e) == stopped }

func (p *product) pairs(left, right []move) {
	var buffer [16]demand
	demands := buffer[:0]
	for _, n := range right {
		demands = append(demands, p.demand(n.step))
	}
	var holders map[term.Event][]int
	if p.isShorter == nil && uint64(len(left))*uint64(len(right)) > 64*p.maxWeight {
		holders = p.holders(right)
	}
	var candidates []int
	for _, m := range left {
		a := p.demand(m.step)
		consider := func(j int) {
			b := &demands[j]
			if talk := a.events&b.partners != 0; (talk || p.joint && (a.free || b.free || a.sharing&b.sharing != 0)) && a.owed&^b.partners|b.owed&^a.partners == 0 {
				p.pair(m, right[j], talk)
			}
		}
		if holders != nil && (a.owed != 0 || !p.joint) {
			candidates = p.listeners(candidates[:0], m.step, holders)
			for _, j := range candidates {
				consider(j)
			}
			continue
		}
		for j := range demands {
			if j%64 == 0 {
				p.meter.Tick()
			}
			consider(j)
		}
	}
}

// holders gives, for each event that has partners, the moves that hold it.
func (p *product) holders(moves []move) map[term.Event][]int {
	holders := map[term.Event][]int{}
	for j, m := range moves {
		for _, e := range p.store.Events(m.step) {
			if len(p.partners(e)) > 0 {
				holders[e] = append(holders[e], j)
			}
		}
	}
	return holders
}

// listeners appends, once each, the moves that a step which has to communicate might do so with.
func (p *product) listeners(dst []int, step term.ID, holders map[term.Event][]int) []int {
	p.meter.Tick()
	events := p.store.Events(step)
	if i := slices.IndexFunc(events, p.doomed); i >= 0 {
		events = events[i : i+1]
	}
	for _, e := range events {
		for _, partner := range p.partners(e) {
			dst = append(dst, holders[partner.with]...)
		}
	}
	slices.Sort(dst)
	return slices.Compact(dst)
}

func (p *product) pair(m, n move, talk bool) {
	p.meter.Tick()
	both := move{guard: p.logic.And(m.guard, n.guard), hidden: p.bothHidden(m.hidden, n.hidden)}
	alpha, beta := p.store.Events(m.step), p.store.Events(n.step)
	if len(alpha)+len(beta) > maxStepSize {
		limit.Abort(limit.Reachedf("a step holds more than %d events", maxStepSize))
	}
	if both.guard == logic.False || p.ordered && related(beta, alpha, p.before) && !related(alpha, beta, p.before) {
		return
	}
	if p.sig.HasRaces && related(alpha, beta, p.model.Race) {
		if p.defers {
			p.add(move{m.step, p.merged(m.next, p.then(n.step, n.next)), m.hidden, both.guard})
			p.add(move{n.step, p.merged(p.then(m.step, m.next), n.next), n.hidden, both.guard})
		}
		return
	}
	var (
		bags   [2][16]term.Event
		paired [16]bool
	)
	ps := pairing{alpha: alpha, beta: beta, bag: bags[0][:0], whole: bags[1][:0], paired: paired[:0], talk: talk}
	owed := 0
	for _, f := range beta {
		p.meter.Tick()
		ps.paired = append(ps.paired, false)
		if p.doomed(f) {
			owed++
		}
	}
	ps.both, ps.nexts = both, [2]term.ID{m.next, n.next}
	p.pairFrom(&ps, 0, 0, owed)
}

func (p *product) add(m move) {
	p.meter.Tick()
	p.checkSteps(len(p.out))
	p.out = append(p.out, m)
}

func (r *rules) mostSteps() int { return max(r.meter.MaxStates(), limit.DefaultMaxStates) }

// checkSteps is called with the number of a state's steps before one is added.
func (r *rules) checkSteps(count int) {
	if count >= r.mostSteps() {
		limit.Abort(limit.Reachedf("one state has more than %d steps; raise the limit with --max-states", r.mostSteps()))
	}
}

// checkTransitions keeps a model with few states but very many steps from filling the memory.
func (r *rules) checkTransitions(count int) {
	const perState = 32
	if most := perState * min(r.mostSteps(), 1<<25); count > most {
		limit.Abort(limit.Reachedf("more than %d transitions; raise the limit with --max-states", most))
	}
}
