package partition

// This file keeps a long path of inert steps from being signed once for each state that leaves its
// lower end. A bottom state has no inert step, and the lowest layer of a block is the groups that
// have a bottom state. That layer can be split off without signing what lies above it: each bottom
// state of the rest has an edge into the layer, so it is marked, and the rest is signed in its turn.
//
// The search for the layer races the search for the states that reach a marked one. States that move
// to a block of half the size pay for the winner, unless most of the block stays with a marked bottom
// state, and a state with d edges is marked at most d log n times. So with n states, m edges and at
// most d edges from a state, the worst case is d m times a power of log n.

// floor holds the bottom states. It is kept only once patience has run out, which is rare.
type floor struct {
	bottoms map[uint32][]uint32 // by block; may still list states that have left it
	inert   []uint32            // by state: the number of its inert steps
}

// inertSources calls visit for the source of each edge to the state that was inert in this block.
func (pt *partition) inertSources(state, number uint32, visit func(source uint32)) {
	for _, source := range pt.sourcesOf(state) {
		if source&1 != 0 && pt.class[source>>1] == number {
			visit(source >> 1)
		}
	}
}

func (f *floor) setInert(state, number, count uint32) {
	if f.inert[state] = count; count == 0 {
		f.bottoms[number] = append(f.bottoms[number], state)
	}
}

// keepFloor follows a split in which these states have left a block.
func (pt *partition) keepFloor(number uint32, moved []uint32) {
	switch {
	case pt.floor != nil:
		for _, state := range moved {
			pt.inertSources(state, number, func(source uint32) { pt.floor.setInert(source, number, pt.floor.inert[source]-1) })
		}
	case pt.branching && pt.patience <= 0:
		pt.floor, moved = &floor{map[uint32][]uint32{}, make([]uint32, len(pt.class))}, pt.members
	default:
		return
	}
	for _, state := range moved {
		var count uint32
		for _, e := range pt.sys.Edges(state) {
			if e.Silent() && pt.class[e.To] == pt.class[state] {
				count++
			}
		}
		pt.floor.setInert(state, pt.class[state], count)
	}
}

// cost is the work of signing a state and visiting its sources.
func (pt *partition) cost(state uint32) int {
	return 1 + len(pt.sys.Edges(state)) + len(pt.sourcesOf(state))
}

// lowestLayer lists each state of the layer after its inert successors. It gives nil if that takes more work.
func (pt *partition) lowestLayer(number uint32, work int) (layer []uint32) {
	b, sg := pt.blocks[number], &pt.signer
	sg.reset(min(work, int(b.end-b.start)))
	for list := pt.floor.bottoms[number]; len(layer) < len(list); {
		state := list[len(layer)]
		if pt.class[state] != number {
			list[len(layer)], list = list[len(list)-1], list[:len(list)-1]
			pt.floor.bottoms[number] = list
			continue
		}
		if work -= pt.cost(state); work < 0 {
			return nil
		}
		pt.sign(state, b.start)
		layer = append(layer, state)
	}
	groups, intoLayer := uint32(len(sg.sizes)), map[uint32]uint32{}
	for i := 0; i < len(layer) && work >= 0; i++ {
		pt.inertSources(layer[i], number, func(source uint32) {
			if intoLayer[source]++; intoLayer[source] < pt.floor.inert[source] {
				return
			}
			if work -= pt.cost(source); work >= 0 && pt.sign(source, b.start) < groups {
				layer = append(layer, source)
			}
		})
	}
	if work < 0 {
		return nil
	}
	return layer
}

// peel marks just the lowest layer and gives it, unless that takes more work or over half of the block.
func (pt *partition) peel(number uint32, work int) []uint32 {
	b, layer := &pt.blocks[number], pt.lowestLayer(number, work)
	if layer == nil || 2*len(layer) > int(b.end-b.start) {
		return nil
	}
	b.marked = b.end
	for _, state := range layer {
		pt.moveToMarked(state, b)
	}
	return layer
}
