package sos

import "github.com/aptc-prover/aptc/internal/base/logic"

// This file keeps refinement by induction from reading a long path of inert steps once for each
// state that leaves its lower end.
//
// A bottom state has no inert step. The lowest layer of a block is the classes that have a bottom
// state. It can be found without reading what lies above it, and peeled off. Each bottom state of
// the rest then has a step into the layer and is dirty, so the rest will still be read in its turn.
//
// The search for the layer races the search for the states that reach a dirty one. The winner's work
// is paid for by states that move to a block of half the size, unless most of the block stays with
// a dirty bottom state. A state with d edges is dirty at most d log n times. So with n states, m
// edges and at most d edges from a state, the worst case is d m times a power of log n. That is
// quadratic only if a state has very many successors, and they are told apart one at a time.
// None of this helps byClosure, which follows every silent path at each split and can be cubic.

// bottoms is kept only from the time that refinement runs out of patience, which few graphs make it do.
type bottoms struct {
	ofBlock map[uint32][]uint32 // may still list states that have left the block
	inert   []uint32            // by state: the number of its inert steps
	seen    []uint32            // by state: how many of those lead into the layer in hand
	touched []uint32            // the states whose seen is not zero
	layer   []uint32
}

// noteBottoms counts the inert steps of states that are new to their blocks.
func (p *partition) noteBottoms(states []uint32) {
	for _, state := range states {
		number, inert := p.blockOf[state], uint32(0)
		for _, e := range p.g.under(state, silent) {
			if e.guard == logic.True && p.blockOf[e.to] == number {
				inert++
			}
		}
		if p.bottoms.inert[state] = inert; inert == 0 {
			p.bottoms.ofBlock[number] = append(p.bottoms.ofBlock[number], state)
		}
	}
}

// updateBottoms follows a split of this block.
func (p *partition) updateBottoms(number uint32) {
	if p.bottoms == nil {
		if p.method == byInduction && p.patience <= 0 {
			n := p.g.size()
			p.bottoms = &bottoms{ofBlock: map[uint32][]uint32{}, inert: make([]uint32, n), seen: make([]uint32, n)}
			p.noteBottoms(p.states)
		}
		return
	}
	p.noteBottoms(p.moved)
	for _, state := range p.moved {
		for _, source := range p.sources.at(state) {
			if source%2 == 1 && p.blockOf[source/2] == number {
				if p.bottoms.inert[source/2]--; p.bottoms.inert[source/2] == 0 {
					p.bottoms.ofBlock[number] = append(p.bottoms.ofBlock[number], source/2)
				}
			}
		}
	}
}

// cost is the work of reading a state.
func (p *partition) cost(state uint32) int {
	return 1 + len(p.g.out(state)) + len(p.sources.at(state))
}

// peel makes the lowest layer the dirty states of a block, each with its class, and gives the number
// of classes. It gives zero, and changes nothing, if that takes more work or over half of the block.
func (p *partition) peel(number uint32, work int) (count uint32) {
	bs, b := p.bottoms, &p.blocks[number]
	defer func() {
		for _, state := range bs.touched {
			bs.seen[state] = 0
		}
	}()
	bs.layer, bs.touched = bs.layer[:0], bs.touched[:0]
	p.table.reset(min(work, int(b.to-b.from)) + 1)
	p.table.skip()
	if count = p.climb(number, work); count == 0 || 2*len(bs.layer) > int(b.to-b.from) {
		for _, state := range bs.layer {
			p.classOf[state] = 0
		}
		return 0
	}
	for i, state := range bs.layer {
		p.swap(state, b.from+uint32(i))
	}
	b.dirty = uint32(len(bs.layer))
	return count
}

// climb classifies the bottom states, and then each state whose inert steps all lead into the layer.
func (p *partition) climb(number uint32, work int) (count uint32) {
	bs := p.bottoms
	for list := bs.ofBlock[number]; len(bs.layer) < len(list); {
		state := list[len(bs.layer)]
		if p.blockOf[state] != number {
			list[len(bs.layer)], list = list[len(list)-1], list[:len(list)-1]
			bs.ofBlock[number] = list
		} else if work -= p.cost(state); work < 0 {
			return 0
		} else {
			p.classOf[state], bs.layer = p.inductiveClass(state), append(bs.layer, state)
		}
	}
	count = uint32(len(p.table.ends))
	for i := 0; i < len(bs.layer); i++ {
		for _, source := range p.sources.at(bs.layer[i]) {
			state := source / 2
			if source%2 == 0 || p.blockOf[state] != number {
				continue
			}
			bs.touched = append(bs.touched, state)
			if bs.seen[state]++; bs.seen[state] < bs.inert[state] {
				continue
			}
			if work -= p.cost(state); work < 0 {
				return 0
			}
			if class := p.inductiveClass(state); class < count {
				p.classOf[state], bs.layer = class, append(bs.layer, state)
			}
		}
	}
	return count
}
