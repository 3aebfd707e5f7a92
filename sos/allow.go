package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *rules) allow(bags term.ID, body site, ctx *frame) (moves []move) {
	for _, m := range r.moves(body, ctx.inner(term.Allow, bags)) {
		if events := r.store.Events(m.step); !slices.ContainsFunc(events, term.Event.IsShadow) && r.allows(bags, events) {
			m.next = r.underAllow(bags, m.next)
			moves = append(moves, m)
		}
	}
	return moves
}

func (r *rules) bagsOf(bags term.ID) [][]int64 {
	list, known := r.bags[bags]
	if !known {
		list = r.store.BagsParts(bags)
		r.bags[bags] = list
	}
	return list
}

// actionsOf gives the bag of the actions of the events that are no shadows, ascending.
func (r *rules) actionsOf(events []term.Event) (actions []int64) {
	for _, e := range events {
		if !e.IsShadow() {
			actions = append(actions, int64(r.actionOf(e)))
		}
	}
	slices.Sort(actions)
	return actions
}

// allows disregards shadows.
func (r *rules) allows(bags term.ID, events []term.Event) bool {
	r.meter.Tick()
	actions := r.actionsOf(events)
	_, found := slices.BinarySearchFunc(r.bagsOf(bags), actions, slices.Compare)
	return found || len(actions) == 0
}

// hasRoom reports whether one of the bags holds the actions of the events, and this many more.
func (r *rules) hasRoom(bags term.ID, events []term.Event, more int) bool {
	r.meter.Tick()
	actions := r.actionsOf(events)
	return len(actions)+more == 0 || slices.ContainsFunc(r.bagsOf(bags), func(bag []int64) bool {
		lacking := actions
		for _, action := range bag {
			if len(lacking) > 0 && lacking[0] == action {
				lacking = lacking[1:]
			}
		}
		return len(lacking) == 0 && len(bag) >= len(actions)+more
	})
}

// underAllow gives allow(bags, p), with two such operators in a row made one.
func (r *rules) underAllow(bags, p term.ID) term.ID {
	op, inner, body := r.store.Split(p)
	if p == term.EpsID || p == term.DeltaID {
		return p
	}
	if op != term.Allow {
		return r.store.Make(term.Allow, bags, p)
	}
	key := [2]term.ID{bags, inner}
	if _, known := r.joined[key]; !known {
		r.joined[key] = r.store.Bags(slices.DeleteFunc(r.store.BagsParts(bags), func(bag []int64) bool {
			_, found := slices.BinarySearchFunc(r.bagsOf(inner), bag, slices.Compare)
			return !found
		}))
	}
	return r.store.Make(term.Allow, r.joined[key], body)
}
