package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// This file finds cycles of silent steps.

// onSilentCycle says of each state whether the silent edges known so far lead from it back to it,
// whatever their guards.
func (g *graph) onSilentCycle() []bool {
	known := &graph{spans: make([]span, g.size()), meter: g.meter}
	for state := range uint32(g.size()) {
		from := uint32(len(known.edges))
		if g.spans[state] != unexpanded {
			for _, e := range g.under(state, silent) {
				known.edges = append(known.edges, edge{silent, e.to, logic.True})
			}
		}
		known.spans[state] = span{from, uint32(len(known.edges))}
	}
	cycles, on := known.silentCycles(), make([]bool, g.size())
	for state := range on {
		on[state] = slices.ContainsFunc(known.out(uint32(state)), func(e edge) bool { return cycles.of[e.to] == cycles.of[state] })
	}
	return on
}

// silentLoop gives a shortest such cycle through a state that has one.
func (g *graph) silentLoop(state uint32) (loop []hop) {
	arrivals := map[uint32]hop{}
	for queue := []uint32{state}; ; queue = queue[1:] {
		if g.meter.Tick(); g.spans[queue[0]] == unexpanded {
			continue
		}
		for _, e := range g.under(queue[0], silent) {
			if _, seen := arrivals[e.to]; !seen {
				arrivals[e.to], queue = hop{from: queue[0], edge: e}, append(queue, e.to)
			}
		}
		if last, closed := arrivals[state]; closed {
			for loop = []hop{last}; last.from != state; loop = append(loop, last) {
				last = arrivals[last.from]
			}
			slices.Reverse(loop)
			return loop
		}
	}
}

// searchLoop explores breadth first, and looks for a cycle each time that the states have doubled.
// Nothing else has explored the space, so a state with a lower number is no further from the root.
func (in *inspection) searchLoop() *violation {
	g, start := in.g, in.g.meter.Ticks()
	for explored, wanted := 0, 64; ; wanted *= 2 {
		for ; explored < min(wanted, g.size()); explored++ {
			g.out(uint32(explored))
		}
		if nearest := slices.Index(g.onSilentCycle(), true); nearest >= 0 {
			return in.lasso(uint32(nearest))
		}
		if explored == g.size() {
			return nil
		}
		in.watchGrowth(start)
	}
}

// lasso gives the run to a state on a cycle, or to a nearer one whose cycle had not been explored.
func (in *inspection) lasso(state uint32) *violation {
	g, nearer := in.g, make([]uint32, state)
	for i := range nearer {
		nearer[i] = uint32(i)
	}
	found := &violation{mayBeLonger: !g.meter.Attempt(refuteBudget/2, func() { (&tracer{g: g, weak: true}).closed(nearer) })}
	state = uint32(slices.Index(g.onSilentCycle(), true))
	found.loop = g.silentLoop(state)
	for ; state != in.roots[Left]; state = in.space.parents[state] {
		edges := g.out(in.space.parents[state])
		found.hops = append(found.hops, hop{from: in.space.parents[state], edge: edges[slices.IndexFunc(edges, func(e edge) bool { return e.to == state })]})
	}
	slices.Reverse(found.hops)
	return found
}
