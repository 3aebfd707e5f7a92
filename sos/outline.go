package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// outline bounds the moves of a wide term.
type outline struct {
	offers   []term.Event // what its steps may hold, ascending
	patterns []pattern    // what more they may hold, through sums that are not written out
	width    int          // of such a sum itself, or of a comm: the most events in one of its steps
	parts    []summary    // the operands that its steps come from
	renaming term.ID      // what the events of those go through, or Nil
	pending  bool         // whether it holds such a sum
	shadows  bool         // whether it offers any
	together bool         // whether several parts may share one step
}

func (r *rules) keep(o outline) summary {
	const eventsPerMove = 4 // in memory
	r.remembered += (len(o.offers) + len(o.patterns)) / eventsPerMove
	r.checkTransitions(r.remembered)
	o.patterns, o.shadows = r.fewer(o.patterns), slices.ContainsFunc(o.offers, term.Event.IsShadow)
	o.pending = o.pending || slices.ContainsFunc(o.parts, r.isPending)
	r.outlines = append(r.outlines, o)
	return summary{outline: uint32(len(r.outlines))}
}

func ascending(events []term.Event) []term.Event {
	slices.Sort(events)
	return slices.Compact(events)
}

// through gives the summary of a term whose moves come from one wide operand.
func (r *rules) through(t term.ID, operand summary) summary {
	op, param, _ := r.store.Split(t)
	if op == term.Communicate {
		return r.keep(r.commOutline(param, operand))
	}
	if op != term.Rename && (op.Parameter() == term.None || op == term.Sum || len(r.patterns(operand)) == 0) {
		return operand
	}
	o := outline{offers: r.offers(operand), parts: []summary{operand}}
	switch op {
	case term.Rename:
		o.offers, o.renaming = ascending(r.allRenamed(param, o.offers)), param
	case term.First:
		param, _ = r.store.FilterParts(param)
	default:
	}
	for _, p := range r.patterns(operand) {
		if op == term.Rename {
			p.event = r.renamed(param, p.event)
		} else {
			p.condition = r.both(p.condition, r.letsBy(op, param, p.event))
		}
		o.add(r.store, p)
	}
	return r.keep(o)
}

func (r *rules) outlined(parts []summary, together bool) outline {
	o := outline{parts: slices.Clone(parts), together: together}
	for _, part := range parts {
		o.patterns = append(o.patterns, r.patterns(part)...)
	}
	if !together {
		for _, part := range parts {
			o.offers = append(o.offers, r.offers(part)...)
		}
		o.offers = ascending(o.offers)
		return o
	}
	left, right := r.offers(parts[0]), r.offers(parts[1])
	o.offers = unite(unite(left, right), r.communications(left, right))
	if len(o.patterns) > 0 {
		r.addResults(&o, r.patterns(parts[0]), right, r.patterns(parts[1]))
		r.addResults(&o, r.patterns(parts[1]), left, nil)
	}
	return o
}

// add lets the steps hold the events of a pattern too.
func (o *outline) add(store *term.Store, p pattern) {
	switch {
	case p.condition == term.False:
	case store.IsGround(p.event):
		o.offers = unite(o.offers, []term.Event{p.event})
	default:
		o.patterns = append(o.patterns, p)
	}
}

func (r *rules) isPending(s summary) bool { return s.wide() && r.outlines[s.outline-1].pending }

func (r *rules) patterns(s summary) []pattern {
	if !s.wide() {
		return nil
	}
	return r.outlines[s.outline-1].patterns
}

// offers gives, ascending, at least all the events that a term's steps hold, but for its patterns.
func (r *rules) offers(s summary) []term.Event {
	if s.wide() {
		return r.outlines[s.outline-1].offers
	}
	events, known := r.narrowOffers[s]
	if known || s.from == s.to {
		return events
	}
	events = make([]term.Event, 0, s.weight)
	for _, m := range r.narrow(s) {
		r.meter.Tick()
		events = append(events, r.store.Events(m.step)...)
	}
	forgetIfFull(r.narrowOffers)
	r.narrowOffers[s] = slices.Clip(ascending(events))
	return r.narrowOffers[s]
}
