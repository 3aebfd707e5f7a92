package sos

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// entry says in which data states a state has a step with some label into some block. A signature
// is a list of entries with ascending keys.
type entry struct {
	key   uint64
	guard logic.Pred
}

// inertStep is the label of an entry for a silent step within the block. Its target is a class.
const inertStep label = 0

func (e entry) label() label   { return label(e.key >> 32) }
func (e entry) target() uint32 { return uint32(e.key) }

func entryOf(e edge, block uint32) entry {
	if e.label == done {
		block = 0
	}
	return entry{pack(e.label, block), e.guard}
}

func (g *graph) normalise(signature []entry) []entry {
	g.meter.Tick()
	return joinEqual(signature,
		func(a, b entry) int { return cmp.Compare(a.key, b.key) },
		func(into *entry, e entry) { into.guard = g.logic.Or(into.guard, e.guard) })
}

// surplus gives the first entry of a that b lacks, with the data states in which it does.
func (g *graph) surplus(a, b []entry) (entry, bool) {
	for _, e := range a {
		i, found := slices.BinarySearchFunc(b, e.key, func(e entry, key uint64) int { return cmp.Compare(e.key, key) })
		if found {
			e.guard = g.logic.And(e.guard, g.logic.Not(b[i].guard))
		}
		if e.guard != logic.False {
			return e, true
		}
	}
	return entry{}, false
}

// classify sorts the dirty states of a block into classes, and gives their number. Class zero is
// that of the clean states.
func (p *partition) classify(number uint32) uint32 {
	if p.method == byInduction {
		p.markInertSources(number)
	}
	b := p.blocks[number]
	dirty := p.states[b.from : b.from+b.dirty]
	p.table.reset(len(dirty) + 1)
	// By the other methods a dirty state has a step into a block that no clean one has seen.
	if p.method == byClosure && b.from+b.dirty < b.to {
		p.table.intern(p.signature(p.scratch[:0], p.states[b.to-1], p.time))
	} else {
		p.table.skip()
	}
	if p.method == byInduction {
		slices.Sort(dirty) // arrange sets their places
	}
	for _, state := range dirty {
		p.work += 1 + len(p.g.out(state))
		if p.method == byInduction {
			p.classOf[state] = p.inductiveClass(state)
		} else {
			p.scratch = p.signature(p.scratch[:0], state, p.time)
			p.classOf[state] = p.table.intern(p.scratch)
		}
	}
	return uint32(len(p.table.ends))
}

// markInertSources makes dirty the states that reach a dirty one by inert steps.
func (p *partition) markInertSources(number uint32) {
	for b, i := &p.blocks[number], uint32(0); i < b.dirty && b.dirty < b.to-b.from; i++ {
		state := p.states[b.from+i]
		p.work += len(p.sources.at(state))
		for _, source := range p.sources.at(state) {
			if source%2 == 1 && p.blockOf[source/2] == number {
				p.mark(source / 2)
			}
		}
	}
}

// inductiveClass relies on the classes of the state's inert successors. It joins the class of one
// if that can do all the rest that it can. Only the latest class can, as a signature mentions none
// but earlier ones.
func (p *partition) inductiveClass(state uint32) uint32 {
	signature, latest := p.scratch[:0], uint32(0)
	for _, e := range p.g.out(state) {
		if e.label != silent || e.guard != logic.True || p.blockOf[e.to] != p.blockOf[state] {
			signature = append(signature, entryOf(e, p.blockOf[e.to]))
			continue
		}
		class := p.classOf[e.to]
		signature, latest = append(signature, entry{pack(inertStep, class), logic.True}), max(latest, class)
	}
	signature = p.g.normalise(signature)
	p.scratch = signature
	if latest != 0 {
		i := slices.Index(signature, entry{pack(inertStep, latest), logic.True})
		_, moreBefore := p.g.surplus(signature[:i], p.table.at(latest))
		if _, moreAfter := p.g.surplus(signature[i+1:], p.table.at(latest)); !moreBefore && !moreAfter {
			return latest
		}
	}
	return p.table.intern(signature)
}

// signature appends what a state can do, by edges or by closure, as the blocks stood at this time.
// By closure that is every step out of a state of its block that it silently reaches. The path may
// leave the block: with guards, the states along it need not be equivalent to its ends.
func (p *partition) signature(dst []entry, state, time uint32) []entry {
	own := p.blockAt(state, time)
	for _, via := range p.starts(state) {
		if p.blockAt(via.to, time) != own {
			continue
		}
		for _, e := range p.g.out(via.to) {
			target := p.blockAt(e.to, time)
			e.guard = p.g.logic.And(e.guard, via.guard)
			if inert := p.method == byClosure && e.label == silent && target == own; !inert && e.guard != logic.False {
				dst = append(dst, entryOf(e, target))
			}
		}
	}
	return p.g.normalise(dst)
}

// starts gives, as edges, the states from which a step may be taken on behalf of this one.
func (p *partition) starts(state uint32) []edge {
	p.self[0] = edge{silent, state, logic.True}
	if p.method != byClosure || len(p.g.under(state, silent)) == 0 {
		return p.self[:]
	}
	return p.g.silentReach(state, p.confines)
}

// signatureTable numbers signatures. Unlike a map, it is emptied in time proportional to its next use.
type signatureTable struct {
	slots   []uint32 // one more than a number
	entries []entry
	ends    []uint32
}

func (t *signatureTable) reset(most int) {
	t.slots = append(t.slots[:0], make([]uint32, 2<<bits.Len(uint(most)))...)
	t.entries, t.ends = t.entries[:0], t.ends[:0]
}

// skip uses up a number.
func (t *signatureTable) skip() { t.ends = append(t.ends, uint32(len(t.entries))) }

func (t *signatureTable) at(number uint32) []entry {
	if number == 0 {
		return t.entries[:t.ends[0]]
	}
	return t.entries[t.ends[number-1]:t.ends[number]]
}

func (t *signatureTable) intern(signature []entry) uint32 {
	var hash uint64
	for _, e := range signature {
		hash = (hash ^ hash>>29 ^ e.key + uint64(e.guard)<<20) * 0x9e3779b97f4a7c15
	}
	for i := hash >> 32; ; i++ {
		slot := &t.slots[i&uint64(len(t.slots)-1)]
		if *slot == 0 {
			t.entries = append(t.entries, signature...)
			t.skip()
			*slot = uint32(len(t.ends))
			return *slot - 1
		}
		if slices.Equal(t.at(*slot-1), signature) {
			return *slot - 1
		}
	}
}
