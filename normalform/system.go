package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/growth"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// System is a closed set of proved linear equations, and the graph that they describe. Its states
// are the left-hand sides, numbered from 0.
type System struct {
	Equations []kernel.Theorem
	pages     [][]Edge           // so that a growing System never copies its edges
	spans     []span             // by state
	numbers   term.Table[uint32] // plus one
}

type span struct{ page, start, end uint32 }

// Edge is a summand of an equation. One that terminates has no Step, and leads nowhere.
type Edge struct {
	Guard, Step term.ID
	To          uint32
}

// Silent reports whether the edge is a tau step that is always possible.
func (e Edge) Silent() bool { return e.Step == term.TauID && e.Guard == term.Nil }

// Len gives the number of states.
func (sys *System) Len() uint32 { return uint32(len(sys.Equations)) }

// Edges gives the summands of a state's equation.
func (sys *System) Edges(state uint32) []Edge {
	s := sys.spans[state]
	return sys.pages[s.page][s.start:s.end]
}

// addState gives the room for the edges of the next state.
func (sys *System) addState(edges int) []Edge {
	const largestPage = 1 << 16
	last := len(sys.pages) - 1
	if full := sys.pages[last]; len(full)+edges > cap(full) {
		sys.pages, last = append(sys.pages, make([]Edge, 0, max(edges, min(2*cap(full), largestPage)))), last+1
	}
	start := len(sys.pages[last])
	sys.pages[last] = sys.pages[last][:start+edges]
	sys.spans = push(sys.spans, span{uint32(last), uint32(start), uint32(start + edges)})
	return sys.pages[last][start:]
}

// Has reports whether any edge passes the test.
func (sys *System) Has(test func(Edge) bool) bool {
	return slices.ContainsFunc(sys.pages, func(page []Edge) bool { return slices.ContainsFunc(page, test) })
}

// Number gives the state whose term is t. If there is none, it is not below Len.
func (sys *System) Number(t term.ID) uint32 { return sys.numbers.Get(t) - 1 }

// Linearise gives the System of the head normal forms of the closed roots and all that they reach.
func (n *Normalizer) Linearise(roots ...term.ID) *System {
	n.Meter.Stage("linearising")
	var parents []uint32 // plus one
	var states []term.ID
	return n.closure(roots, n.GroundHead, func(t term.ID, parent uint32) {
		states, parents = push(states, t), push(parents, parent)
		n.Meter.States(len(states))
		if growth.Due(len(states)) {
			n.checkGrowth(states, parents)
		}
	})
}

// Collect gives the System of the equations that solve gives for the roots and all that they reach.
func (n *Normalizer) Collect(roots []term.ID, solve func(term.ID) kernel.Theorem) *System {
	return n.closure(roots, solve, func(term.ID, uint32) {})
}

func (n *Normalizer) closure(roots []term.ID, solve func(term.ID) kernel.Theorem, found func(t term.ID, parent uint32)) *System {
	sys := &System{pages: [][]Edge{make([]Edge, 0, 16)}}
	var states, summands []term.ID
	number := func(t term.ID) uint32 {
		if known := sys.numbers.Get(t); known != 0 {
			return known - 1
		}
		states = push(states, t)
		sys.numbers.Set(t, uint32(len(states)))
		found(t, sys.Len())
		return uint32(len(states) - 1)
	}
	for _, root := range roots {
		number(root)
	}
	for len(sys.Equations) < len(states) {
		p := solve(states[len(sys.Equations)])
		sys.Equations = push(sys.Equations, p)
		summands = n.Store.Summands(summands[:0], p.Right())
		edges := sys.addState(len(summands))
		for i, t := range summands {
			m, ok := n.Store.Linear(t)
			if !ok {
				limit.Abort(n.obstacle(t))
			}
			edges[i] = Edge{Guard: m.Guard, Step: m.Step}
			if m.Step != term.Nil {
				edges[i].To = number(m.Next)
			}
		}
		n.Meter.Tick()
	}
	return sys
}

// push is append, but doubles a full list: append grows a long one by a quarter, and so copies it often.
func push[T any](list []T, item T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list)+1)
	}
	return append(list, item)
}

// checkGrowth aborts if the path to the newest state shows that there are infinitely many.
func (n *Normalizer) checkGrowth(states []term.ID, parents []uint32) {
	var path []term.ID
	for i := uint32(len(states)); i != 0; i = parents[i-1] {
		path = append(path, states[i-1])
	}
	slices.Reverse(path)
	if err := growth.Check(n.Store, path); err != nil {
		n.Grew = true
		limit.Abort(err)
	}
}

// Order lists the states so that each comes after all that it reaches by the edges that pass the
// test. It reports false if those edges form a cycle.
func (sys *System) Order(follows func(Edge) bool) ([]uint32, bool) {
	incoming := make([]uint32, sys.Len())
	for _, page := range sys.pages {
		for _, e := range page {
			if e.Step != term.Nil && follows(e) {
				incoming[e.To]++
			}
		}
	}
	order := make([]uint32, 0, len(incoming))
	for state, count := range incoming {
		if count == 0 {
			order = append(order, uint32(state))
		}
	}
	for i := 0; i < len(order); i++ {
		for _, e := range sys.Edges(order[i]) {
			if e.Step != term.Nil && follows(e) {
				if incoming[e.To]--; incoming[e.To] == 0 {
					order = append(order, e.To)
				}
			}
		}
	}
	slices.Reverse(order)
	return order, len(order) == len(incoming)
}
