package bisim

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
)

// This file has the lists that refinement keeps. Each item knows its place, so it can leave at once.

// silent is the label of the silent arcs.
const silent = 0

// arc is an edge without a guard. Labels are numbered densely.
type arc struct{ from, to, label, offer uint32 }

type span struct{ start, end uint32 }

type node struct {
	block              *block
	in, offers, silent span
	weight             int    // one more than the number of its arcs, in and out
	inert              uint32 // the number of its inert arcs
	place              uint32 // among the bottoms of its block
	epoch              int    // of the latest search that met it
	unseen             uint32 // how many inert arcs that search has yet to follow back
}

// offer stands for the arcs of one node in one bundle.
type offer struct {
	bundle             *bundle
	owner, arcs, place uint32
	leaving, twin      uint32 // while arcs are redirected: how many, and to which offer
}

type bundle struct {
	block   *block
	into    *constellation
	silent  bool
	offers  []uint32 // those of bottom nodes first
	bottoms int
	place   int
	twin    *bundle  // where offers are moving to
	lost    []uint32 // the bottom nodes whose arcs have all been redirected
}

type block struct {
	number  uint32
	size    int
	home    *constellation
	bottoms []uint32
	bundles []*bundle // the stable ones, and then the pending ones
	stable  int
}

type constellation struct{ blocks []*block }

// newRefiner puts all nodes in one block, with a pending bundle for each label.
func newRefiner(nodes int, arcs []arc, labels int, meter *limit.Meter) *refiner {
	r := &refiner{nodes: make([]node, nodes), arcs: make([]arc, len(arcs)), offers: make([]offer, len(arcs)), meter: meter, byLabel: make([][]uint32, labels)}
	all := r.newBlock(&constellation{})
	all.size = nodes
	for _, a := range arcs {
		r.nodes[a.to].in.end++
		if r.nodes[a.from].offers.end++; a.label == silent {
			r.nodes[a.from].inert++
		}
	}
	var in, out, inert uint32
	for i := range r.nodes {
		n := &r.nodes[i]
		n.block, n.weight = all, int(1+n.in.end+n.offers.end)
		n.in, in = span{in, in}, in+n.in.end
		n.offers, out = span{out, out}, out+n.offers.end
		if n.silent, inert = (span{inert, inert}), inert+n.inert; n.inert == 0 {
			r.addBottom(uint32(i))
		}
	}
	r.silent = make([]uint32, inert)
	for _, a := range arcs {
		from, to := &r.nodes[a.from], &r.nodes[a.to]
		r.arcs[to.in.end], r.byLabel[a.label] = a, append(r.byLabel[a.label], to.in.end)
		if to.in.end++; a.label == silent {
			r.silent[from.silent.end] = a.to
			from.silent.end++
		}
	}
	for label, list := range r.byLabel {
		if len(list) > 0 {
			r.fill(all.newBundle(label == silent, all.home, false), list)
		}
		r.byLabel[label] = nil
	}
	r.doubt(all)
	return r
}

// fill puts arcs in a new bundle.
func (r *refiner) fill(b *bundle, arcs []uint32) {
	r.meter.Spend(len(arcs) / arcsPerTick)
	for _, i := range arcs {
		a := &r.arcs[i]
		own := &r.nodes[a.from].offers
		if own.start == own.end || r.offers[own.end-1].bundle != b {
			r.file(r.newOffer(a.from, 0), b)
		}
		a.offer = own.end - 1
		r.offers[a.offer].arcs++
	}
}

func (r *refiner) newBlock(home *constellation) *block {
	b := &block{number: uint32(r.blocks), home: home}
	r.blocks++
	if home.blocks = append(home.blocks, b); len(home.blocks) == 2 {
		r.compound = append(r.compound, home)
	}
	return b
}

func (r *refiner) addBottom(n uint32) {
	b := r.nodes[n].block
	r.nodes[n].place, b.bottoms = uint32(len(b.bottoms)), append(b.bottoms, n)
}

// placeBottom exchanges a bottom node with the one at this place.
func (r *refiner) placeBottom(n uint32, place int) {
	bottoms, old := r.nodes[n].block.bottoms, r.nodes[n].place
	other := bottoms[place]
	bottoms[old], r.nodes[other].place = other, old
	bottoms[place], r.nodes[n].place = n, uint32(place)
}

func (b *block) newBundle(isSilent bool, into *constellation, stable bool) *bundle {
	added := &bundle{block: b, into: into, silent: isSilent, place: len(b.bundles)}
	if b.bundles = append(b.bundles, added); stable {
		added.moveTo(b.stable)
		b.stable++
	}
	return added
}

// moveTo exchanges a bundle with the one at this place.
func (b *bundle) moveTo(place int) {
	bundles := b.block.bundles
	other := bundles[place]
	bundles[b.place], other.place = other, b.place
	bundles[place], b.place = b, place
}

// forgetTwins ends a move, and drops the bundles that it has emptied.
func forgetTwins(bundles []*bundle) {
	for _, b := range bundles {
		if b.twin = nil; len(b.offers) > 0 {
			continue
		}
		owner := b.block
		if b.place < owner.stable {
			owner.stable--
			b.moveTo(owner.stable)
		}
		last := len(owner.bundles) - 1
		b.moveTo(last)
		owner.bundles[last], owner.bundles = nil, owner.bundles[:last]
	}
}

func (r *refiner) newOffer(owner, arcs uint32) uint32 {
	own := &r.nodes[owner].offers
	r.offers[own.end] = offer{owner: owner, arcs: arcs}
	own.end++
	return own.end - 1
}

// placeOffer exchanges an offer with the one at this place in its bundle.
func (r *refiner) placeOffer(number uint32, place int) {
	o := &r.offers[number]
	other := o.bundle.offers[place]
	o.bundle.offers[o.place], r.offers[other].place = other, o.place
	o.bundle.offers[place], o.place = number, uint32(place)
}

func (r *refiner) file(number uint32, b *bundle) {
	o := &r.offers[number]
	o.bundle, o.place, b.offers = b, uint32(len(b.offers)), append(b.offers, number)
	if r.nodes[o.owner].inert == 0 {
		r.fileAsBottom(number)
	}
}

func (r *refiner) fileAsBottom(number uint32) {
	b := r.offers[number].bundle
	r.placeOffer(number, b.bottoms)
	b.bottoms++
}

func (r *refiner) unfile(number uint32) {
	b := r.offers[number].bundle
	if int(r.offers[number].place) < b.bottoms {
		b.bottoms--
		r.placeOffer(number, b.bottoms)
	}
	r.placeOffer(number, len(b.offers)-1)
	b.offers = b.offers[:len(b.offers)-1]
}
