// Package partition is stage 3 of a proof: it finds the classes of bisimilar states. Nothing here is
// trusted, since stage 4 fails in the kernel on a wrong class.
//
// A block is split by the signatures of its states. The largest part keeps the block's number, and
// only states with an edge into another part are signed again, so each state moves a logarithmic
// number of times and a long chain costs no more than its length. A state with many edges, or at
// the top of a long inert path, can still be signed very often. So once signing has read the edges
// a logarithmic number of times, package bisim takes over, which has no such bad cases.
package partition

import (
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/bisim"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Classes is a partition of the states of a System.
type Classes struct {
	Of        []uint32 // by state
	Count     int
	Branching bool // a silent step within a class is inert
}

// graph is a System, or a smaller one with the same classes.
type graph interface {
	Len() uint32
	Edges(state uint32) []normalform.Edge
}

type partition struct {
	sys       graph
	branching bool
	meter     *limit.Meter
	signer    signer

	class          []uint32
	order, rank    []uint32 // each state after those that it reaches by tau steps, and the inverse
	members        []uint32 // block by block
	place          []uint32 // the inverse of members
	blocks         []block
	pending        []uint32 // the blocks with marked states
	work, patience int      // the states and edges that have been read, and that may be

	sources     []uint32 // of the edges into each state, shifted, with "may be inert" in the low bit
	sourcesEnds []uint32
	scratch     []uint32
}

// block is a range of members, of which those from marked on need a new signature.
type block struct{ start, marked, end uint32 }

// Refine gives the coarsest classes. For branching bisimilarity, order
// must list each state after those that it reaches by tau steps; for strong, it is nil.
func Refine(sys *normalform.System, order []uint32, guards *logic.Logic, meter *limit.Meter) Classes {
	meter.Stage("finding classes")
	if classes, ok := assumingInert(sys, order, guards, meter); ok {
		return classes
	}
	return newPartition(sys, order, guards, meter).stable()
}

func newPartition(sys graph, order []uint32, guards *logic.Logic, meter *limit.Meter) *partition {
	n := sys.Len()
	pt := &partition{
		sys: sys, branching: order != nil, meter: meter, order: order, signer: signer{guards: guards, group: make([]uint32, n)},
		class: make([]uint32, n), members: make([]uint32, n), place: make([]uint32, n), rank: make([]uint32, len(order)),
		blocks: []block{{0, 0, n}}, pending: []uint32{0},
	}
	for state := range n {
		pt.members[state], pt.place[state] = state, state
	}
	for i, state := range order {
		pt.rank[state] = uint32(i)
	}
	pt.indexSources()
	pt.patience = (1024 + int(n) + len(pt.sources)) * bits.Len32(n)
	return pt
}

func (pt *partition) stable() Classes {
	for ; len(pt.pending) > 0; pt.pending = pt.pending[1:] {
		if pt.work >= pt.patience {
			if of, count := bisim.Classes(len(pt.class), pt.edges(), pt.signer.guards, pt.work/guardShare, pt.meter); of != nil {
				return Classes{of, count, pt.branching}
			}
			pt.patience = 2*pt.work + 1
		}
		pt.split(pt.pending[0])
	}
	return Classes{pt.class, len(pt.blocks), pt.branching}
}

// guardShare is the work of signing for which package bisim may add an edge on account of guards.
const guardShare = 16

func (pt *partition) edges() (edges []bisim.Edge) {
	for state := range pt.sys.Len() {
		for _, e := range pt.sys.Edges(state) {
			if e.Step == term.Nil {
				e.To = state
			}
			edges = append(edges, bisim.Edge{From: state, To: e.To, Label: uint32(e.Step), Guard: pt.signer.when(e), Silent: pt.branching && e.Silent()})
		}
	}
	return edges
}

func (pt *partition) indexSources() {
	n := pt.sys.Len()
	pt.sourcesEnds = make([]uint32, n+2)
	for state := range n {
		for _, e := range pt.sys.Edges(state) {
			if e.Step != term.Nil {
				pt.sourcesEnds[e.To+2]++
			}
		}
	}
	for i := range n + 1 {
		pt.sourcesEnds[i+1] += pt.sourcesEnds[i]
	}
	pt.sources = make([]uint32, pt.sourcesEnds[n+1])
	for state := range n {
		for _, e := range pt.sys.Edges(state) {
			if e.Step == term.Nil {
				continue
			}
			source := state << 1
			if pt.branching && e.Silent() {
				source |= 1
			}
			pt.sources[pt.sourcesEnds[e.To+1]] = source
			pt.sourcesEnds[e.To+1]++
		}
	}
}

func (pt *partition) sourcesOf(state uint32) []uint32 {
	return pt.sources[pt.sourcesEnds[state]:pt.sourcesEnds[state+1]]
}

// markSources marks the states with an inert edge to the given one, or those with any other edge.
func (pt *partition) markSources(state uint32, inert bool) {
	pt.work += len(pt.sourcesOf(state))
	for _, source := range pt.sourcesOf(state) {
		if inert == (source&1 != 0 && pt.class[source>>1] == pt.class[state]) {
			pt.mark(source >> 1)
		}
	}
}

func (pt *partition) mark(state uint32) {
	b := &pt.blocks[pt.class[state]]
	if pt.place[state] >= b.marked || b.end-b.start == 1 {
		return
	}
	if b.marked == b.end {
		pt.pending = append(pt.pending, pt.class[state])
	}
	pt.moveToMarked(state, b)
}

func (pt *partition) moveToMarked(state uint32, b *block) {
	b.marked--
	pt.put(pt.members[b.marked], pt.place[state])
	pt.put(state, b.marked)
}

func (pt *partition) put(state, place uint32) { pt.members[place], pt.place[state] = state, place }

// marked gives a block's marked states in the order in which to sign them. With a state, those
// that reach it by inert steps are marked.
func (pt *partition) marked(number uint32) []uint32 {
	b := &pt.blocks[number]
	if !pt.branching {
		return append(pt.scratch[:0], pt.members[b.marked:b.end]...)
	}
	states := pt.scratch[:0]
	for i := b.end; i > b.marked; i-- {
		if b.marked > b.start {
			pt.markSources(pt.members[i-1], true)
		}
		states = append(states, pt.rank[pt.members[i-1]])
	}
	slices.Sort(states)
	for i, rank := range states {
		states[i] = pt.order[rank]
	}
	return states
}

func (pt *partition) split(number uint32) {
	states := pt.marked(number)
	pt.scratch = states
	b := pt.blocks[number]
	sizes := pt.signAll(states, b)

	// Lay the parts out: first the unmarked states, which differ from all marked ones.
	parts := make([]block, 1+len(sizes))
	parts[0] = block{b.start, b.marked, b.marked}
	largest := 0
	for g, size := range sizes {
		parts[g+1] = block{parts[g].end, parts[g].end, parts[g].end + size}
		if size > parts[largest].end-parts[largest].start {
			largest = g + 1
		}
	}
	for _, state := range states {
		part := &parts[pt.signer.group[state]+1]
		pt.put(state, part.marked)
		part.marked++
	}

	moved := pt.scratch[:0]
	for i, part := range parts {
		if i == largest {
			pt.blocks[number] = part
		} else if part.start < part.end {
			for _, state := range pt.members[part.start:part.end] {
				pt.class[state] = uint32(len(pt.blocks))
			}
			moved = append(moved, pt.members[part.start:part.end]...)
			pt.blocks = append(pt.blocks, part)
		}
	}
	for _, state := range moved {
		pt.markSources(state, false)
	}
}
