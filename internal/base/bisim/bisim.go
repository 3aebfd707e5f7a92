// Package bisim finds the classes of branching bisimilar nodes of a graph in time m log m, for m
// edges. It knows no term. Both engines refine by signatures, which is quicker on most graphs, and
// turn to this package only when that takes too long. Each then checks the classes in its own way.
//
// The method is that of Groote, Jansen, Keiren and Wijs. Nodes lie in blocks, and blocks in
// constellations. A silent edge within a block is inert, and a bottom node has no inert edge. A
// bundle is the edges with one label from one block into one constellation. It is stable if each
// bottom node of the block has an edge in it, or if it is silent and stays in its constellation.
//
// Once all bundles are stable, a block with at most half of a constellation's nodes becomes a
// constellation of its own, and the bundles into it are made stable again. When each constellation
// is one block, the blocks are the classes. All work is paid for in one of three ways:
//
//   - by the edges of the block that leaves, whose constellation has halved;
//   - by the edges of the lighter part of a block that is split;
//   - by the edges of a node that becomes a bottom node, which happens once.
package bisim

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// Edge joins two nodes in the data states of its Guard. The Silent ones must form no cycle, and their
// Label and Guard are ignored. With none, the classes are those of strong bisimilarity.
type Edge struct {
	From, To, Label uint32
	Guard           logic.Pred
	Silent          bool
}

// Classes gives the class of each node, and their number. Guards multiply the edges, and it gives
// nil if they add more than the budget. The Logic may be nil if every Guard is True.
func Classes(nodes int, edges []Edge, guards *logic.Logic, budget int, meter *limit.Meter) (classOf []uint32, count int) {
	arcs, labels, ok := withoutGuards(edges, guards, budget)
	if !ok {
		return nil, 0
	}
	r := newRefiner(nodes, arcs, labels, meter)
	for r.stabilise(); len(r.compound) > 0; {
		r.detach(r.smallBlock())
	}
	classOf = make([]uint32, nodes)
	for i := range r.nodes {
		classOf[i] = r.nodes[i].block.number
	}
	return classOf, r.blocks
}

type refiner struct {
	nodes  []node
	arcs   []arc    // by target
	offers []offer  // by owner, with room for one for each arc
	silent []uint32 // the targets of the silent arcs, by source
	meter  *limit.Meter

	blocks   int
	compound []*constellation // those with several blocks
	unstable []*block         // all with a pending bundle, and perhaps others
	byLabel  [][]uint32       // the arcs into the block that leaves
	epoch    int              // of the search in hand
	found    []uint32         // by that search
}

// smallBlock takes a block out of a compound constellation, and makes it one of its own.
func (r *refiner) smallBlock() (small *block, from *constellation) {
	from = r.compound[len(r.compound)-1]
	last := len(from.blocks) - 1
	if from.blocks[last].size > from.blocks[last-1].size {
		from.blocks[last], from.blocks[last-1] = from.blocks[last-1], from.blocks[last]
	}
	if small, from.blocks = from.blocks[last], from.blocks[:last]; last == 1 {
		r.compound = r.compound[:len(r.compound)-1]
	}
	small.home = &constellation{[]*block{small}}
	return small, from
}

// detach gives the arcs into a block that has left a constellation bundles of their own, label by label.
func (r *refiner) detach(small *block, from *constellation) {
	labels := []uint32{silent} // first, since no block may be split while inert arcs seem to leave it
	r.reaching(small, listed(small.bottoms), unbounded)
	for _, n := range r.found {
		for i := r.nodes[n].in.start; i < r.nodes[n].in.end; i++ {
			label := r.arcs[i].label
			if label != silent && len(r.byLabel[label]) == 0 {
				labels = append(labels, label)
			}
			r.byLabel[label] = append(r.byLabel[label], i)
		}
	}
	r.doubt(small) // its silent arcs into the rest of the constellation now count
	to := small.home
	for _, label := range labels {
		for _, rest := range r.redirect(r.byLabel[label], to) {
			// The rest is too large to look through, but it is known which bottom nodes have just lost it.
			lost := rest.lost
			rest.lost = nil
			if b := rest.block; len(lost) > 0 && len(rest.offers) > 0 && (label != silent || b.home != from && b.home != to) {
				r.split(rest, lost)
			}
		}
		r.byLabel[label] = r.byLabel[label][:0]
		r.stabilise()
	}
}

// redirect moves arcs with one label to new, pending bundles, and gives the bundles that they have left.
func (r *refiner) redirect(arcs []uint32, to *constellation) (left []*bundle) {
	for _, i := range arcs {
		r.offers[r.arcs[i].offer].leaving++
	}
	for _, i := range arcs {
		number := r.arcs[i].offer
		if o := &r.offers[number]; o.leaving > 0 {
			old, owner := o.bundle, &r.nodes[o.owner]
			if old.twin == nil {
				old.twin, left = old.block.newBundle(old.silent, to, false), append(left, old)
				r.unstable = append(r.unstable, old.block)
			}
			if o.twin = number; o.leaving < o.arcs {
				o.twin, o.arcs = r.newOffer(o.owner, o.leaving), o.arcs-o.leaving
			} else if r.unfile(number); owner.inert == 0 {
				old.lost = append(old.lost, o.owner)
			}
			o.leaving = 0
			r.file(o.twin, old.twin)
		}
		r.arcs[i].offer = r.offers[number].twin
	}
	forgetTwins(left)
	return left
}

// doubt makes all the bundles of a block pending.
func (r *refiner) doubt(b *block) { b.stable, r.unstable = 0, append(r.unstable, b) }

// stabilise splits blocks until no bundle is pending.
func (r *refiner) stabilise() {
	for len(r.unstable) > 0 {
		b := r.unstable[len(r.unstable)-1]
		if b.stable == len(b.bundles) {
			r.unstable = r.unstable[:len(r.unstable)-1]
			continue
		}
		pending := b.bundles[b.stable]
		b.stable++
		r.meter.Tick()
		if pending.bottoms == len(b.bottoms) || pending.silent && pending.into == b.home {
			continue
		}
		r.meter.Spend(pending.bottoms / arcsPerTick)
		for i, number := range pending.offers[:pending.bottoms] {
			r.placeBottom(r.offers[number].owner, i)
		}
		r.split(pending, b.bottoms[pending.bottoms:])
	}
}
