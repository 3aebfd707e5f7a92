package sos

import (
	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/internal/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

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
	p.defers = p.joint && r.sig.HasRaces && r.sig.Theory == term.Lockstep &&
		related(r.offers(summaries[0]), r.offers(summaries[1]), r.model.Race)
	var moves [2][]move
	for i, side := range sides {
		var inner *frame
		if ctx != nil && !p.defers && summaries[i].wide() {
			inner = &frame{op: term.Merge, sibling: summaries[1-i], talks: p.talks, outer: ctx}
		}
		moves[i] = r.summarised(side, summaries[i], inner)
	}
	p.out = make([]move, 0, min(len(moves[0])+len(moves[1]), 16))
	p.singles(moves[0], sides[1], func(next term.ID) term.ID { return r.merged(next, right) })
	p.singles(moves[1], sides[0], func(next term.ID) term.ID { return r.merged(left, next) })
	p.pairs(moves[0], moves[1])
	return r.distinct(p.out)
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
	owed uint64
}

func (p *product) demand(step term.ID) demand {
	d := demand{mask: p.mask(step)}
	if !p.talks {
		d.partners = 0
	}
	if p.ctx != nil && !p.defers {
		for _, e := range p.store.Events(step) {
			if p.doomed(e) {
				d.owed |= bitOf(e)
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
	for _, m := range left {
		a := p.demand(m.step)
		for j, b := range demands {
			if j%64 == 0 {
				p.meter.Tick()
			}
			if talk := a.events&b.partners != 0; (talk || p.joint) && a.owed&^b.partners|b.owed&^a.partners == 0 {
				p.pair(m, right[j], talk)
			}
		}
	}
}

func (p *product) pair(m, n move, talk bool) {
	p.meter.Tick()
	both := move{guard: p.logic.And(m.guard, n.guard), hidden: p.bothHidden(m.hidden, n.hidden)}
	alpha, beta := p.store.Events(m.step), p.store.Events(n.step)
	if both.guard == logic.False || p.ordered && related(beta, alpha, p.before) && !related(alpha, beta, p.before) {
		return
	}
	if p.sig.HasRaces && related(alpha, beta, p.model.Race) {
		if p.defers {
			p.add(move{m.step, p.merged(m.next, p.then(n.step, n.next)), both.hidden, both.guard})
			p.add(move{n.step, p.merged(p.then(m.step, m.next), n.next), both.hidden, both.guard})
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
		ps.paired = append(ps.paired, false)
		if p.doomed(f) {
			owed++
		}
	}
	ps.both, ps.nexts = both, [2]term.ID{m.next, n.next}
	p.pairFrom(&ps, 0, 0, owed)
}

// pairing is the state of the search through the pairings of two steps.
type pairing struct {
	alpha, beta []term.Event
	talk        bool
	paired      []bool       // by event of β
	bag         []term.Event // what the events of α that are settled have become
	whole       []term.Event
	both        move
	nexts       [2]term.ID
}

// pairFrom settles the events of α from the i-th on. Equal events are interchangeable, so those of
// α take their partners in order, and of those of β only the first that is free is tried. owed is
// the number of doomed events of β without a partner.
func (p *product) pairFrom(ps *pairing, i, from, owed int) {
	p.meter.Tick()
	if owed > len(ps.alpha)-i {
		return
	}
	if i == len(ps.alpha) {
		p.finish(ps)
		return
	}
	e := ps.alpha[i]
	if i == 0 || e != ps.alpha[i-1] {
		from = 0
	}
	if !p.doomed(e) {
		ps.bag = append(ps.bag[:i], e)
		p.pairFrom(ps, i+1, len(ps.beta), owed)
	}
	if !ps.talk {
		return
	}
	for _, partner := range p.partners(e) {
		for j := from; j < len(ps.beta); j++ {
			if ps.beta[j] != partner.with || ps.paired[j] {
				continue
			}
			if left := owed; !p.doomed(partner.result) {
				if p.doomed(partner.with) {
					left--
				}
				ps.bag, ps.paired[j] = append(ps.bag[:i], partner.result), true
				p.pairFrom(ps, i+1, j, left)
				ps.paired[j] = false
			}
			break
		}
	}
}

func (p *product) finish(ps *pairing) {
	ps.whole = append(ps.whole[:0], ps.bag[:len(ps.alpha)]...)
	for j, f := range ps.beta {
		if !ps.paired[j] {
			ps.whole = append(ps.whole, f)
		}
	}
	if !p.joint && len(ps.whole) == len(ps.alpha)+len(ps.beta) {
		return
	}
	if events := absorb(ps.whole); p.admits(p.ctx, events) {
		if ps.both.next == term.Nil {
			ps.both.next = p.merged(ps.nexts[0], ps.nexts[1])
		}
		ps.both.step = p.store.Step(events...)
		p.add(ps.both)
	}
}

func (p *product) add(m move) {
	p.meter.Tick()
	if most := max(p.meter.MaxStates(), limit.DefaultMaxStates); len(p.out) >= most {
		limit.Abort(limit.Reachedf("one state has more than %d steps; raise the limit with --max-states", most))
	}
	p.out = append(p.out, m)
}

// checkTransitions keeps a model with few states but very many steps from filling the memory.
func (r *rules) checkTransitions(count int) {
	const perState = 32
	if most := perState * min(max(r.meter.MaxStates(), limit.DefaultMaxStates), 1<<25); count > most {
		limit.Abort(limit.Reachedf("more than %d transitions; raise the limit with --max-states", most))
	}
}
