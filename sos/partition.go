package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// method is the way in which a block is split.
type method uint8

const (
	// byEdges gives strong bisimilarity.
	byEdges method = iota
	// byInduction gives branching bisimilarity, but takes a silent step with a guard to be visible.
	// Each of the others must lead to a state with a lower number.
	byInduction
	// byClosure gives branching bisimilarity of any graph, at the price of following every silent path.
	byClosure
)

// heavyDegree is the number of edges from which a state's block waits until no other does. Such a
// state would otherwise be read again each time that one of its many successors moves.
const heavyDegree = 256

// partition refines the states of a graph by signatures. Only dirty states, whose surroundings have
// changed, are read again. The largest part of a block keeps its number, so a state changes its
// number, and makes others dirty, at most log n times. For the bad cases, see patience.go.
type partition struct {
	g        *graph
	method   method
	blockOf  []uint32
	states   []uint32 // those of a block are together, the dirty ones first
	place    []uint32
	blocks   []block
	queues   [2][]uint32 // of blocks with dirty states: the light and the heavy
	sources  groups      // by state: twice the source of each edge to it, plus one if it is silent
	time     uint32      // the number of splits so far, plus one
	visited  []uint32    // by state: the time at which it was last traced back from
	classOf  []uint32    // by dirty state of the block in hand; zero for all others
	work     int         // the states and edges that have been read
	confines []uint32    // by state, or nil: no silent path between two states of a block leaves their number here
	table    signatureTable
	scratch  []entry
	self     [1]edge
	moved    []uint32
	segments []span
}

// block is a set of states. Its parent and birth record the history, which formulas are read from.
type block struct {
	span
	dirty        uint32
	parent, born uint32
	heavy        bool
}

func newPartition(g *graph, m method) *partition {
	n := uint32(g.size())
	arrays := make([]uint32, 5*n)
	p := &partition{
		g: g, method: m, time: 1, blocks: []block{{span: span{0, n}, dirty: n}}, queues: [2][]uint32{{0}},
		blockOf: arrays[:n], states: arrays[n : 2*n], place: arrays[2*n : 3*n], classOf: arrays[3*n : 4*n], visited: arrays[4*n:],
	}
	for state := range n {
		p.states[state], p.place[state] = state, state
	}
	p.sources = group(g.size(), func(add func(key, value uint32)) {
		for state := range n {
			for _, e := range g.out(state) {
				if e.label == silent && (m != byInduction || e.guard == logic.True) {
					add(e.to, 2*state+1)
				} else if e.label != done {
					add(e.to, 2*state)
				}
			}
		}
	})
	return p
}

// bisimilarity gives the classes of strong or of (unrooted) branching bisimilarity.
func (g *graph) bisimilarity(branching bool) classes {
	g.meter.Stage("comparing")
	if !branching {
		return newPartition(g, byEdges).stableInTime(g.patience())
	}
	cycles := g.silentCycles()
	acyclic := g.quotient(cycles, true)
	for acyclic.climbs() { // the guards of a cycle's members may add up to true
		more := acyclic.silentCycles()
		cycles, acyclic = cycles.then(more), acyclic.quotient(more, true)
	}
	c := newPartition(acyclic, byInduction).stableInTime(acyclic.patience())
	if slices.ContainsFunc(acyclic.edges, edge.isGuardedSilence) {
		c = c.then(acyclic.quotient(c, true).closureClasses(fewForClosure))
	}
	return cycles.then(c)
}

// climbs reports whether an unguarded silent step leads to a state with a higher number.
func (g *graph) climbs() bool {
	for state := range uint32(g.size()) {
		if slices.ContainsFunc(g.under(state, silent), func(e edge) bool { return e.guard == logic.True && e.to > state }) {
			return true
		}
	}
	return false
}

func (p *partition) stable() classes {
	for more := true; more; {
		more = p.refine()
	}
	return classes{p.blockOf, len(p.blocks)}
}

// refine splits one block with dirty states, and reports whether there was one.
func (p *partition) refine() bool {
	for len(p.queues[0]) > 0 {
		b := p.queues[0][0]
		p.queues[0] = p.queues[0][1:]
		if !p.blocks[b].heavy {
			p.split(b)
			return true
		}
		p.queues[1] = append(p.queues[1], b)
	}
	if len(p.queues[1]) == 0 {
		return false
	}
	b := p.queues[1][0]
	p.queues[1] = p.queues[1][1:]
	p.split(b)
	return true
}

func (p *partition) mark(state uint32) {
	number := p.blockOf[state]
	b := &p.blocks[number]
	boundary := b.from + b.dirty
	if p.place[state] < boundary || b.to-b.from == 1 {
		return
	}
	if b.dirty == 0 {
		p.queues[0] = append(p.queues[0], number)
	}
	p.swap(state, boundary)
	b.dirty++
	b.heavy = b.heavy || len(p.g.out(state)) >= heavyDegree
}

// swap exchanges a state with the one at this place.
func (p *partition) swap(state, place uint32) {
	other := p.states[place]
	p.states[place], p.states[p.place[state]] = state, other
	p.place[state], p.place[other] = place, p.place[state]
}

func (p *partition) split(number uint32) {
	count := p.classify(number)
	b := p.blocks[number]
	p.blocks[number].dirty, p.blocks[number].heavy = 0, false
	segments := p.arrange(b, count)
	largest := 0
	for i, s := range segments {
		if s.to-s.from > segments[largest].to-segments[largest].from {
			largest = i
		}
	}
	p.blocks[number].span, p.moved = segments[largest], p.moved[:0]
	for i, s := range segments {
		if i != largest && s.from < s.to {
			for _, state := range p.states[s.from:s.to] {
				p.blockOf[state] = uint32(len(p.blocks))
			}
			p.moved = append(p.moved, p.states[s.from:s.to]...)
			p.blocks = append(p.blocks, block{span: s, parent: number, born: p.time})
		}
	}
	p.markSources()
	p.time++
}

// arrange orders the dirty states of b by class, and gives the span of each class. Class zero comes
// last and takes in the clean states.
func (p *partition) arrange(b block, count uint32) []span {
	p.segments = append(p.segments[:0], make([]span, count)...)
	p.moved = append(p.moved[:0], p.states[b.from:b.from+b.dirty]...)
	for _, state := range p.moved {
		p.segments[p.classOf[state]].to++
	}
	at := b.from
	for i := len(p.segments) - 1; i >= 0; i-- {
		size := p.segments[i].to
		p.segments[i], at = span{at, at}, at+size
	}
	for _, state := range p.moved {
		s := &p.segments[p.classOf[state]]
		p.states[s.to], p.place[state], p.classOf[state] = state, s.to, 0
		s.to++
	}
	p.segments[0].to = b.to
	return p.segments
}

// markSources makes dirty the states whose signatures may mention one that has moved.
func (p *partition) markSources() {
	if p.method == byClosure {
		p.markClosure()
		return
	}
	for _, state := range p.moved {
		p.g.meter.Tick()
		p.work += len(p.sources.at(state))
		for _, source := range p.sources.at(state) {
			if inert := p.method == byInduction && source%2 == 1 && p.blockOf[source/2] == p.blockOf[state]; !inert {
				p.mark(source / 2)
			}
		}
	}
}

func (p *partition) markClosure() {
	moved := len(p.moved)
	for _, state := range p.moved {
		p.visited[state] = p.time
	}
	for i := 0; i < len(p.moved); i++ {
		p.g.meter.Tick()
		p.mark(p.moved[i])
		for _, source := range p.sources.at(p.moved[i]) {
			leads := source%2 == 1 && (p.confines == nil || p.confines[source/2] == p.confines[p.moved[i]])
			if (i < moved || leads) && p.visited[source/2] != p.time {
				p.visited[source/2], p.moved = p.time, append(p.moved, source/2)
			}
		}
	}
}

// blockAt gives the block that a state was in just before the split at this time.
func (p *partition) blockAt(state, time uint32) uint32 {
	b := p.blockOf[state]
	for time < p.time && p.blocks[b].born >= time {
		b = p.blocks[b].parent
	}
	return b
}

// parting gives the time of the split that parted two states, or zero if none has.
func (p *partition) parting(s, t uint32) (time uint32) {
	for a, b := p.blockOf[s], p.blockOf[t]; a != b; a = p.blocks[a].parent {
		if p.blocks[a].born < p.blocks[b].born {
			a, b = b, a
		}
		time = p.blocks[a].born
	}
	return time
}
