package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// formulaWitness confirms a formula that only this side satisfies, and finds a path to what it says.
func (c *comparison) formulaWitness(d *distinguisher, f *formula, side Side) *Witness {
	ev := newEvaluator(c.g)
	if !ev.holds(f, c.roots[side]) || ev.holds(f, c.roots[side.other()]) {
		limit.Fail("in the SOS engine, the formula that was found does not tell the sides apart")
	}
	w := &Witness{Kind: FormulaWitness, Side: side, weak: c.weak(), origin: c.origin()}
	w.Formula, w.constructs = c.definitions(f)

	p := &play{comparison: c, history: d.partition, ev: ev, at: c.roots, formula: f, leader: side}
	last := p.finish()
	p.confirm(last)
	last = c.pinned(last)
	t := &tracer{g: c.g, weak: p.formula.weak}
	run := func(side Side) Run { return Run{c.steps(p.hops[side]), *c.outlookFrom(t, p.at[side], last.data)} }
	w.Path = &Path{Kind: kindOf(last.label), Side: p.leader, Only: c.step(last), Left: run(Left), Right: run(Right)}
	p.hops[p.leader] = append(p.hops[p.leader], last)
	for side, hops := range p.hops {
		w.visits[side] = c.visits(c.roots[side], hops)
	}
	return w
}

// play goes down through a formula. The leader is the side whose state satisfies the modality in
// hand, and it takes the step that shows so. The other side answers as well as it can, and play goes
// on with a part of the formula on which their states disagree.
type play struct {
	*comparison
	history *partition // of the quotient
	ev      *evaluator
	formula *formula
	leader  Side
	at      [2]uint32
	hops    [2][]hop
	trace   []observation // what both runs show
}

// attempt is a way to take the step of a modality, after any silent steps.
type attempt struct {
	hop
	standsStill bool
}

// finish plays until the other side has no answer, and gives the step that it cannot take.
func (p *play) finish() hop {
	for {
		f, other := p.formula, p.leader.other()
		own, ownArrivals := p.attempts(p.at[p.leader])
		lead := own[slices.IndexFunc(own, func(a attempt) bool { return p.ev.all(f.after, a.to) && p.ev.all(f.before, a.from) })]
		p.approach(p.leader, lead.from, ownArrivals)
		answers, arrivals := p.attempts(p.at[other])
		if len(answers) == 0 {
			return lead.hop
		}
		answer := p.closest(lead, answers)
		p.approach(other, answer.from, arrivals)
		parts := f.before
		if !p.ev.all(f.after, answer.to) {
			parts = f.after
			p.take(lead, answer)
		}
		p.formula = parts[slices.IndexFunc(parts, func(part *formula) bool { return !p.ev.holds(part, p.at[other]) })]
		if p.formula.negated {
			p.leader = other
		}
	}
}

// attempts gives the ways to take the step in hand, nearest first, and the silent hop into each
// state on the way.
func (p *play) attempts(state uint32) (attempts []attempt, arrivals map[uint32]hop) {
	f := p.formula
	arrivals = map[uint32]hop{state: {}}
	for queue := []uint32{state}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		if f.weak && f.label == silent {
			attempts = append(attempts, attempt{hop{from: from, edge: edge{to: from}}, true})
		}
		for _, e := range p.g.out(from) {
			if p.g.meter.Tick(); !p.g.enabled(e, f.data) {
				continue
			}
			if e.label == f.label {
				attempts = append(attempts, attempt{hop: hop{from, e, f.data}})
			}
			if _, seen := arrivals[e.to]; f.weak && e.label == silent && !seen {
				h := hop{from: from, edge: e}
				if e.guard != logic.True {
					h.data = f.data
				}
				arrivals[e.to], queue = h, append(queue, e.to)
			}
		}
	}
	return attempts, arrivals
}

// closest gives the answer that refinement took longest to tell from the lead. Another answer may
// differ from it for a reason that has nothing to do with why the sides do.
func (p *play) closest(lead attempt, answers []attempt) (best attempt) {
	latest := -1
	for _, a := range answers {
		s, t := lead.to, a.to
		if p.ev.all(p.formula.after, a.to) {
			s, t = lead.from, a.from
		}
		if time := int(p.history.parting(p.classes.of[s], p.classes.of[t])); time > latest {
			best, latest = a, time
		}
	}
	return best
}

// approach moves a side along its silent hops to a state.
func (p *play) approach(side Side, state uint32, arrivals map[uint32]hop) {
	known := len(p.hops[side])
	for back := state; back != p.at[side]; back = arrivals[back].from {
		p.hops[side] = append(p.hops[side], arrivals[back])
	}
	slices.Reverse(p.hops[side][known:])
	p.at[side] = state
}

func (p *play) take(lead, answer attempt) {
	var attempts [2]attempt
	attempts[p.leader], attempts[p.leader.other()] = lead, answer
	for side, a := range attempts {
		if !a.standsStill {
			p.hops[side], p.at[side] = append(p.hops[side], a.hop), a.to
		}
	}
	if p.formula.label != silent || !p.weak() {
		p.trace = append(p.trace, observation{label: p.formula.label})
	}
}

func (p *play) confirm(last hop) {
	step := &formula{weak: p.formula.weak, label: last.label, data: last.data}
	for _, side := range []Side{Left, Right} {
		if !p.ev.walks(p.hops[side], p.roots[side], p.at[side], p.trace, p.weak()) || p.ev.holds(step, p.at[side]) != (side == p.leader) {
			limit.Fail("in the SOS engine, the path that was found does not lead to a difference")
		}
	}
}
