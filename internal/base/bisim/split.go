package bisim

import (
	"math"
	"slices"
)

const (
	arcsPerTick = 4
	unbounded   = math.MaxInt
)

// seeds are where a search starts: nodes, or the owners of offers.
type seeds struct {
	list      []uint32
	areOffers bool
}

func listed(nodes []uint32) seeds { return seeds{list: nodes} }

// split parts the nodes that reach a bundle by inert arcs from the others. Lacking is the bottom
// nodes that have no arc in it.
func (r *refiner) split(by *bundle, lacking []uint32) {
	b, fresh := r.divide(by.block, seeds{by.offers, true}, lacking, by)
	if fresh == 0 {
		return
	}
	// The new bottom nodes may lack any bundle. They are unlike the old ones, which have no silent arc
	// into the other part, and are parted from them so that those need not be looked at again.
	if old := len(b.bottoms) - fresh; old > 0 {
		b, _ = r.divide(b, listed(b.bottoms[old:]), b.bottoms[:old], nil)
	}
	r.doubt(b)
}

// divide gives the block of the nodes that reach a seed, and how many of its last bottom nodes are new.
// It searches for both parts in turn, with work that doubles, so it takes the time of the lighter.
func (r *refiner) divide(b *block, from seeds, lacking []uint32, by *bundle) (reaching *block, fresh int) {
	for work := 32; ; work *= 2 {
		if r.avoiding(b, lacking, by, work) {
			r.moveFound(b)
			before := len(b.bottoms)
			r.cutArcsIntoFound(b)
			return b, len(b.bottoms) - before
		}
		if r.reaching(b, from, work) {
			part := r.moveFound(b)
			before := len(part.bottoms)
			r.cutArcsFromFound(b)
			return part, len(part.bottoms) - before
		}
	}
}

// take adds a node to those found, and reports whether the work allows that.
func (r *refiner) take(n uint32, work *int) bool {
	if *work -= r.nodes[n].weight; *work < 0 {
		return false
	}
	r.meter.Spend(1 + r.nodes[n].weight/arcsPerTick)
	r.found = append(r.found, n)
	return true
}

func (r *refiner) arcsInto(n uint32) []arc { return r.arcs[r.nodes[n].in.start:r.nodes[n].in.end] }

func (r *refiner) offersOf(n uint32) []offer {
	return r.offers[r.nodes[n].offers.start:r.nodes[n].offers.end]
}

// reaching finds the nodes that reach a seed by inert arcs, and reports whether the work was enough.
func (r *refiner) reaching(b *block, from seeds, work int) bool {
	r.epoch, r.found = r.epoch+1, r.found[:0]
	for _, n := range from.list {
		if from.areOffers {
			n = r.offers[n].owner
		}
		if r.nodes[n].epoch = r.epoch; !r.take(n, &work) {
			return false
		}
	}
	for i := 0; i < len(r.found); i++ {
		for _, a := range r.arcsInto(r.found[i]) {
			if source := &r.nodes[a.from]; a.label == silent && source.block == b && source.epoch != r.epoch {
				if source.epoch = r.epoch; !r.take(a.from, &work) {
					return false
				}
			}
		}
	}
	return true
}

// avoiding finds the nodes that have no arc in the bundle, and whose inert arcs all lead to such nodes.
// One that only fails the first test is about to become a bottom node.
func (r *refiner) avoiding(b *block, bottoms []uint32, avoided *bundle, work int) bool {
	r.epoch, r.found = r.epoch+1, r.found[:0]
	for _, n := range bottoms {
		if !r.take(n, &work) {
			return false
		}
	}
	for i := 0; i < len(r.found); i++ {
		for _, a := range r.arcsInto(r.found[i]) {
			source := &r.nodes[a.from]
			if a.label != silent || source.block != b {
				continue
			}
			if source.epoch != r.epoch {
				source.epoch, source.unseen = r.epoch, source.inert
			}
			if source.unseen--; source.unseen > 0 {
				continue
			}
			if !r.take(a.from, &work) {
				return false
			}
			if slices.ContainsFunc(r.offersOf(a.from), func(o offer) bool { return o.bundle == avoided }) {
				r.found = r.found[:len(r.found)-1]
			}
		}
	}
	return true
}

// moveFound gives the nodes that were found a block of their own. Their bundles are stable if they were.
func (r *refiner) moveFound(b *block) *block {
	part := r.newBlock(b.home)
	part.size, b.size = len(r.found), b.size-len(r.found)
	var left []*bundle
	for _, n := range r.found {
		moved := &r.nodes[n]
		if moved.inert == 0 {
			r.placeBottom(n, len(b.bottoms)-1)
			b.bottoms = b.bottoms[:len(b.bottoms)-1]
		}
		if moved.block = part; moved.inert == 0 {
			r.addBottom(n)
		}
		for number := moved.offers.start; number < moved.offers.end; number++ {
			old := r.offers[number].bundle
			if old.twin == nil {
				old.twin, left = part.newBundle(old.silent, old.into, old.place < b.stable), append(left, old)
			}
			r.unfile(number)
			r.file(number, old.twin)
		}
	}
	forgetTwins(left)
	r.unstable = append(r.unstable, part)
	return part
}

func (r *refiner) cutArcsIntoFound(rest *block) {
	for _, n := range r.found {
		for _, a := range r.arcsInto(n) {
			if a.label == silent && r.nodes[a.from].block == rest {
				r.loseInertArc(a.from)
			}
		}
	}
}

func (r *refiner) cutArcsFromFound(rest *block) {
	for _, n := range r.found {
		for _, target := range r.silent[r.nodes[n].silent.start:r.nodes[n].silent.end] {
			if r.nodes[target].block == rest {
				r.loseInertArc(n)
			}
		}
	}
}

func (r *refiner) loseInertArc(n uint32) {
	source := &r.nodes[n]
	if source.inert--; source.inert > 0 {
		return
	}
	r.addBottom(n)
	for number := source.offers.start; number < source.offers.end; number++ {
		r.fileAsBottom(number)
	}
}
