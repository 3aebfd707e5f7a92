package sos

import (
	"fmt"
	"math"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// Builder makes an LTS from transitions in any order. Its zero value is ready for use.
type Builder struct {
	labels  alphabet
	sources []uint32
	edges   []edge
}

// Add adds a transition. Labels are compared as text, and Tau is the silent step.
func (b *Builder) Add(from int, label string, to int) { b.add(from, b.labels.number(label), to) }

// Terminate lets a state terminate.
func (b *Builder) Terminate(state int) { b.add(state, done, state) }

func (b *Builder) add(from int, l label, to int) {
	number := func(state int) uint32 { return uint32(min(uint64(state), math.MaxUint32)) }
	b.sources, b.edges = append(b.sources, number(from)), append(b.edges, edge{l, number(to), logic.True})
}

// Build gives the system with this many states, which count against the meter's limit, and empties
// the Builder. It fails if a state is out of range.
func (b *Builder) Build(states, initial int, meter *limit.Meter) (lts *LTS, err error) {
	defer limit.Recover(&err)
	defer func() { *b = Builder{} }()
	meter.States(states)
	if initial < 0 || initial >= states || states > math.MaxInt32 {
		return nil, fmt.Errorf("the initial state %d is not one of the %d states", initial, states)
	}
	for i, e := range b.edges {
		if int(max(b.sources[i], e.to)) >= states {
			return nil, fmt.Errorf("transition %d leaves the states 0 to %d", i+1, states-1)
		}
	}
	bySource := group(states, func(add func(key, value uint32)) {
		for i, source := range b.sources {
			add(source, uint32(i))
		}
	})
	g := graph{spans: make([]span, states), edges: make([]edge, 0, len(b.edges)), meter: meter}
	for state := range uint32(states) {
		meter.Tick()
		from := len(g.edges)
		for _, i := range bySource.at(state) {
			g.edges = append(g.edges, b.edges[i])
		}
		g.seal(state, from)
	}
	return &LTS{g: g, initial: uint32(initial), labels: b.labels}, nil
}
