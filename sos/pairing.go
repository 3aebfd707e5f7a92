package sos

import "github.com/aptc-prover/aptc/rewrite/term"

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
	for _, partner := range p.partnersAmong(e, ps.beta) {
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
		ps.both.step = p.stepOf(events)
		p.add(ps.both)
	}
}
