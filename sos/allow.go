package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *rules) allow(bags term.ID, body site, ctx *frame) (moves []move) {
	for _, m := range r.moves(body, r.inner(ctx, term.Allow, bags)) {
		if events := r.store.Events(m.step); !slices.ContainsFunc(events, term.Event.IsShadow) && r.allows(bags, events) {
			m.next = r.underAllow(bags, m.next)
			moves = append(moves, m)
		}
	}
	return moves
}

// bagTable is the bags of an allow.
type bagTable struct {
	all     [][]int64   // ascending
	holding [][][]int64 // by action, those that hold it
	largest int
	// sharing hashes to bits, for each action, the bags of several actions that hold it or what
	// communications can make of it. Two events can stay in one step only if they have a bit in common.
	sharing []uint64
}

func (r *rules) bagsOf(bags term.ID) *bagTable {
	table := r.bags.Get(bags)
	if table == nil {
		table = &bagTable{all: r.store.BagsParts(bags), holding: make([][][]int64, len(r.sig.Actions))}
		for _, bag := range table.all {
			table.largest = max(table.largest, len(bag))
			for _, action := range slices.Compact(slices.Clone(bag)) {
				table.holding[action] = append(table.holding[action], bag)
			}
		}
		table.sharing = r.sharing(table.all)
		r.bags.Set(bags, table)
	}
	return table
}

func (r *rules) sharing(bags [][]int64) []uint64 {
	bits := make([]uint64, len(r.sig.Actions))
	for i, bag := range bags {
		for _, action := range bag {
			if len(bag) > 1 {
				bits[action] |= 1 << (i % 64)
			}
		}
	}
	for changed := true; changed; {
		changed = false
		r.meter.Spend(len(bits))
		for action := range bits {
			for _, p := range r.sig.Actions[action].Partners {
				changed = changed || bits[p.Result]&^bits[action] != 0
				bits[action] |= bits[p.Result]
			}
		}
	}
	return bits
}

// actionsOf appends the bag of the actions of the events that are no shadows, ascending.
func (r *rules) actionsOf(actions []int64, events []term.Event) []int64 {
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
	var buffer [8]int64
	actions := r.actionsOf(buffer[:0], events)
	return len(actions) == 0 || slices.ContainsFunc(r.bagsOf(bags).holding[actions[0]], func(bag []int64) bool { return slices.Equal(bag, actions) })
}

// hasRoom reports whether one of the bags holds the actions of the events, and this many more.
func (r *rules) hasRoom(bags term.ID, events []term.Event, more int) bool {
	r.meter.Tick()
	var buffer [8]int64
	actions, table := r.actionsOf(buffer[:0], events), r.bagsOf(bags)
	if len(actions) == 0 {
		return more <= table.largest
	}
	return slices.ContainsFunc(table.holding[actions[0]], func(bag []int64) bool { return len(bag) >= len(actions)+more && includes(bag, actions) })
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
			_, found := slices.BinarySearchFunc(r.bagsOf(inner).all, bag, slices.Compare)
			return !found
		}))
	}
	return r.store.Make(term.Allow, r.joined[key], body)
}
