package sos

import (
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/bisim"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// This file gives refinement a head start where signatures alone would be slow: a state with many
// edges, or at the top of a long silent path, can be read once for each class. Signatures still have
// the last word, so states are equivalent only if they find them so.

// guardShare is the work of reading for which package bisim may add an edge on account of guards.
const guardShare = 16

// patience is the work of reading the whole graph a logarithmic number of times.
func (g *graph) patience() int { return (1024 + g.size() + len(g.edges)) * bits.Len(uint(g.size())) }

// stableInTime is stable, but goes on from the classes of package bisim after this much work. It is
// not for byClosure, and it leaves no history.
func (p *partition) stableInTime(patience int) classes {
	for more := true; more; more = p.refine() {
		if p.work < patience {
			continue
		}
		if of, count := bisim.Classes(p.g.size(), p.edges(), p.g.logic, p.work/guardShare, p.g.meter); of != nil {
			p.startFrom(classes{of, count})
			return p.stable()
		}
		patience = 2*p.work + 1
	}
	return p.stable()
}

func (p *partition) edges() []bisim.Edge {
	edges := make([]bisim.Edge, 0, len(p.g.edges))
	for state := range uint32(p.g.size()) {
		for _, e := range p.g.out(state) {
			if e.label == done {
				e.to = state
			}
			inert := p.method == byInduction && e.label == silent && e.guard == logic.True
			edges = append(edges, bisim.Edge{From: state, To: e.to, Label: uint32(e.label), Guard: e.guard, Silent: inert})
		}
	}
	return edges
}

// startFrom makes the classes the blocks, with every state dirty.
func (p *partition) startFrom(c classes) {
	members := c.members()
	p.blockOf, p.states, p.blocks, p.queues = c.of, members.values, make([]block, c.count), [2][]uint32{}
	for class := range p.blocks {
		p.blocks[class].span = span{members.starts[class], members.starts[class+1]}
	}
	for place, state := range p.states {
		p.place[state] = uint32(place)
	}
	for state := range uint32(p.g.size()) {
		p.mark(state)
	}
}

const (
	fewForClosure = 64 // states, below which a head start is not worth its while
	mostSamples   = 8  // data states
)

// closureClasses gives the classes of branching bisimilarity where silent steps have guards.
// Equivalent states stay so if those guards are dropped, and also if the data state is fixed. Both
// are quick to decide, and together they leave little to tell apart.
func (g *graph) closureClasses(few int) classes {
	p := newPartition(g, byClosure)
	if g.size() < few {
		return p.stable()
	}
	start := g.withGuards(func(e edge) logic.Pred {
		if e.label == silent {
			return logic.True
		}
		return e.guard
	}).bisimilarity(true)
	p.confines = slices.Clone(start.of) // without guards, the states of a silent path within a class are in it
	for _, data := range g.samples() {
		start = start.meet(g.withGuards(func(e edge) logic.Pred {
			if g.enabled(e, data) {
				return logic.True
			}
			return logic.False
		}).bisimilarity(true))
	}
	p.startFrom(start)
	return p.stable()
}

// samples gives a data state on each side of the first guards of silent steps.
func (g *graph) samples() (samples [][]int64) {
	seen := map[logic.Pred]bool{}
	for _, e := range g.edges {
		if !e.isGuardedSilence() || seen[e.guard] || len(samples) >= mostSamples {
			continue
		}
		seen[e.guard] = true
		for _, data := range [][]int64{g.logic.Example(e.guard), g.logic.Example(g.logic.Not(e.guard))} {
			if !slices.ContainsFunc(samples, func(other []int64) bool { return slices.Equal(data, other) }) {
				samples = append(samples, data)
			}
		}
	}
	return samples
}

// withGuards gives the graph with other guards, and without the edges that get False.
func (g *graph) withGuards(guard func(edge) logic.Pred) *graph {
	other := &graph{spans: make([]span, g.size()), edges: make([]edge, 0, len(g.edges)), logic: g.logic, meter: g.meter}
	for state := range uint32(g.size()) {
		from := uint32(len(other.edges))
		for _, e := range g.out(state) {
			if e.guard = guard(e); e.guard != logic.False {
				other.edges = append(other.edges, e)
			}
		}
		other.spans[state] = span{from, uint32(len(other.edges))}
	}
	return other
}

// meet turns c into the classes of the states that both put together.
func (c classes) meet(other classes) classes {
	numbers := make(map[[2]uint32]uint32, c.count)
	for state, class := range c.of {
		both := [2]uint32{class, other.of[state]}
		if _, known := numbers[both]; !known {
			numbers[both] = uint32(len(numbers))
		}
		c.of[state] = numbers[both]
	}
	return classes{c.of, len(numbers)}
}
