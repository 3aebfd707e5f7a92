package partition

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// ability is an element of a signature: a step, where it leads, and in which data states.
type ability struct {
	move uint64 // the step, then the class
	when logic.Pred
}

// inertMove marks a move whose low bits are not a class but the group of a state in the same block.
// Citing that group, not copying its signature, keeps signatures as short as the lists of edges
// (Blom and van de Pol's inductive signatures).
const inertMove = uint64(term.TauID)<<32 | 1<<31

// signer groups the marked states of one block by their signatures.
type signer struct {
	guards *logic.Logic
	group  []uint32  // of each state
	items  []ability // the signatures of the groups, one after another
	ends   []uint32
	sizes  []uint32
	table  []uint32 // open addressing: a group plus one
}

// signAll groups the states, and gives the size of each group.
func (pt *partition) signAll(states []uint32, b block) []uint32 {
	sg := &pt.signer
	sg.reset(len(states))
	for _, state := range states {
		group := pt.sign(state, b.marked)
		sg.sizes[group]++
	}
	return sg.sizes
}

// reset makes room for this many groups.
func (sg *signer) reset(most int) {
	sg.items, sg.ends, sg.sizes = sg.items[:0], append(sg.ends[:0], 0), sg.sizes[:0]
	slots := 2 << bits.Len(uint(most))
	sg.table = slices.Grow(sg.table[:0], slots)[:slots]
	clear(sg.table)
}

// sign gives a state its group. Its inert successors from the place signedFrom on must have theirs.
func (pt *partition) sign(state, signedFrom uint32) uint32 {
	const edgesPerTick = 256
	edges := pt.sys.Edges(state)
	pt.meter.Spend(1 + len(edges)/edgesPerTick)
	pt.work += 1 + len(edges)
	sg := &pt.signer
	start := len(sg.items)
	for _, e := range edges {
		a := ability{uint64(e.Step) << 32, sg.when(e)}
		switch {
		case e.Step == term.Nil:
		case pt.branching && e.Silent() && pt.class[e.To] == pt.class[state] && pt.place[e.To] >= signedFrom:
			a.move = inertMove | uint64(sg.group[e.To])
		default:
			a.move |= uint64(pt.class[e.To])
		}
		sg.items = append(sg.items, a)
	}
	sg.group[state] = sg.file(start)
	return sg.group[state]
}

func (sg *signer) when(e normalform.Edge) logic.Pred {
	if e.Guard == term.Nil {
		return logic.True
	}
	return sg.guards.Of(e.Guard)
}

// file gives the group of the signature that starts at this item and runs to the end.
func (sg *signer) file(start int) uint32 {
	signature := sg.normalise(sg.items[start:])
	sg.items = sg.items[:start]
	if group, ok := sg.inherited(signature); ok {
		return group
	}
	var hash uint64
	for _, a := range signature {
		hash = (hash ^ hash>>32 ^ a.move ^ uint64(a.when)<<20) * 0x9e3779b97f4a7c15
	}
	for slot := hash >> 32; ; slot++ {
		entry := &sg.table[slot&uint64(len(sg.table)-1)]
		if *entry == 0 {
			sg.items = sg.items[:start+len(signature)]
			sg.ends, sg.sizes = append(sg.ends, uint32(len(sg.items))), append(sg.sizes, 0)
			*entry = uint32(len(sg.sizes))
		}
		if slices.Equal(sg.signature(*entry-1), signature) {
			return *entry - 1
		}
	}
}

func (sg *signer) signature(group uint32) []ability { return sg.items[sg.ends[group]:sg.ends[group+1]] }

func byMove(a, b ability) int { return cmp.Compare(a.move, b.move) }

// normalise sorts the abilities, and joins those with the same move.
func (sg *signer) normalise(abilities []ability) []ability {
	slices.SortFunc(abilities, byMove)
	kept := abilities[:0]
	for _, a := range abilities {
		if last := len(kept) - 1; last >= 0 && kept[last].move == a.move {
			kept[last].when = sg.guards.Or(kept[last].when, a.when)
		} else {
			kept = append(kept, a)
		}
	}
	return kept
}

// inherited gives the group that an inert step leads to, if that group can do all the rest. Only
// the latest group can, since it must reach the others.
func (sg *signer) inherited(signature []ability) (uint32, bool) {
	latest := -1
	for i, a := range signature {
		if a.move>>31 == inertMove>>31 {
			latest = i
		}
	}
	if latest < 0 {
		return 0, false
	}
	group := uint32(signature[latest].move &^ inertMove)
	theirs := sg.signature(group)
	for i, a := range signature {
		if i == latest {
			continue
		}
		at, found := slices.BinarySearchFunc(theirs, a, byMove)
		if !found || sg.guards.Or(a.when, theirs[at].when) != theirs[at].when {
			return 0, false
		}
	}
	return group, true
}
