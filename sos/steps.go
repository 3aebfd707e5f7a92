package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// steps remembers how events and steps can communicate.
type steps struct {
	partnersOf [][]partner // by event; nil where not yet known
	actions    []int32     // by event
	masks      term.Table[mask]
	results    []bool // by action: whether some communication gives it
	isShorter  []bool // by action: whether a partner has more arguments; nil if none has
}

func shorterActions(sig *term.Signature) (isShorter []bool) {
	for i, a := range sig.Actions {
		if slices.ContainsFunc(a.Partners, func(p term.Partner) bool { return len(sig.Actions[p.With].Params) > len(a.Params) }) {
			if isShorter == nil {
				isShorter = make([]bool, len(sig.Actions))
			}
			isShorter[i] = true
		}
	}
	return isShorter
}

type partner struct{ with, result term.Event }

// mask hashes the events of a step, and their partners, to bits. Most pairs of steps that cannot
// communicate are told by it at once.
type mask struct{ events, partners uint64 }

func bitOf(e term.Event) uint64 { return 1 << (e >> 1 % 64) }

func holds(ascending []term.Event, e term.Event) bool {
	_, found := slices.BinarySearch(ascending, e)
	return found
}

func (r *rules) actionOf(e term.Event) int {
	if int(e>>1) >= len(r.actions) {
		r.learnActions(e)
	}
	return int(r.actions[e>>1])
}

func (r *rules) learnActions(upTo term.Event) {
	for e := term.Event(len(r.actions)) << 1; e <= upTo; e += 2 {
		action, _ := r.store.EventParts(e)
		r.actions = append(r.actions, int32(action))
	}
}

func (r *rules) action(e term.Event) *term.Action { return &r.sig.Actions[r.actionOf(e)] }

// hasLongerPartners reports whether e has partners that its own arguments do not determine.
func (r *rules) hasLongerPartners(e term.Event) bool {
	return r.isShorter != nil && !e.IsShadow() && r.isShorter[r.actionOf(e)]
}

// partnersAmong gives at least those partners of e that are in an ascending bag.
func (r *rules) partnersAmong(e term.Event, bag []term.Event) []partner {
	partners := r.partners(e)
	if !r.hasLongerPartners(e) {
		return partners
	}
	r.meter.Spend(len(bag))
	for i, f := range bag {
		if len(r.action(f).Params) <= len(r.action(e).Params) || i > 0 && f == bag[i-1] {
			continue
		}
		for _, p := range r.partners(f) {
			if p.with == e {
				partners = append(slices.Clip(partners), partner{f, p.result})
			}
		}
	}
	return partners
}

// partners gives those with no more arguments than e.
func (r *rules) partners(e term.Event) []partner {
	if e.IsShadow() {
		return nil
	}
	i := int(e >> 1)
	for i >= len(r.partnersOf) {
		r.partnersOf = append(r.partnersOf, nil)
	}
	if r.partnersOf[i] == nil {
		_, args := r.store.EventParts(e)
		partners := []partner{}
		for _, p := range r.action(e).Partners {
			if with, result := len(r.sig.Actions[p.With].Params), len(r.sig.Actions[p.Result].Params); with <= len(args) {
				partners = append(partners, partner{r.store.Event(p.With, args[:with]...), r.store.Event(p.Result, args[:result]...)})
			}
		}
		r.partnersOf[i] = partners
	}
	return r.partnersOf[i]
}

// isResult reports whether e may come from a communication.
func (r *rules) isResult(e term.Event) bool {
	if r.results == nil {
		r.results = make([]bool, len(r.sig.Actions))
		for _, action := range r.sig.Actions {
			for _, p := range action.Partners {
				r.results[p.Result] = true
			}
		}
	}
	action, _ := r.store.EventParts(e)
	return r.results[action]
}

func (r *rules) mask(step term.ID) mask {
	m := r.masks.Get(step)
	if m.events == 0 {
		for _, e := range r.store.Events(step) {
			if m.events |= bitOf(e); r.hasLongerPartners(e) {
				m.partners = ^uint64(0)
			}
			for _, p := range r.partners(e) {
				m.partners |= bitOf(p.with)
			}
		}
		r.masks.Set(step, m)
	}
	return m
}

// absorb sorts a bag in place, and drops each shadow whose event is in it.
func absorb(bag []term.Event) []term.Event {
	slices.Sort(bag)
	kept := bag[:0]
	for _, e := range bag {
		if !e.IsShadow() || len(kept) == 0 || kept[len(kept)-1] != e.Real() {
			kept = append(kept, e)
		}
	}
	return kept
}

// related reports whether the relation holds between an event of α and one of β, shadows apart.
func related(alpha, beta []term.Event, relation func(e, f term.Event) bool) bool {
	for _, e := range alpha {
		for _, f := range beta {
			if !e.IsShadow() && !f.IsShadow() && relation(e, f) {
				return true
			}
		}
	}
	return false
}

func (r *rules) before(e, f term.Event) bool { return slices.Contains(r.model.Later(e), f) }

func (r *rules) bothHidden(a, b term.ID) term.ID {
	if a == term.Nil || b == term.Nil {
		return max(a, b)
	}
	return r.store.Step(slices.Concat(r.store.Events(a), r.store.Events(b))...)
}

// communications gives the results of the communications between two ascending sets of events, ascending.
func (r *rules) communications(few, many []term.Event) (results []term.Event) {
	if len(few) > len(many) {
		few, many = many, few
	}
	for _, e := range few {
		for _, p := range r.partnersAmong(e, many) {
			if holds(many, p.with) {
				results = append(results, p.result)
			}
		}
	}
	slices.Sort(results)
	return slices.Compact(results)
}

// anyCommunicate reports whether communications would give any.
func (r *rules) anyCommunicate(few, many []term.Event) bool {
	if len(few) > len(many) {
		few, many = many, few
	}
	return slices.ContainsFunc(few, func(e term.Event) bool {
		return slices.ContainsFunc(r.partnersAmong(e, many), func(p partner) bool { return holds(many, p.with) })
	})
}

// unite gives the union of two ascending sets, which may share memory with one of them.
func unite(a, b []term.Event) []term.Event {
	if len(a) < len(b) {
		a, b = b, a
	}
	if !slices.ContainsFunc(b, func(e term.Event) bool { return !holds(a, e) }) {
		return a
	}
	both := make([]term.Event, 0, len(a)+len(b))
	for _, e := range b {
		if i, found := slices.BinarySearch(a, e); !found {
			both, a = append(append(both, a[:i]...), e), a[i:]
		}
	}
	return append(both, a...)
}
