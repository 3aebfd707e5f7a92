package sos

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// label names a step. In a graph explored from terms it is the step's ID.
type label uint32

const (
	// done labels termination, kept as an edge from a state to itself. The target means nothing.
	done   = label(term.EpsID)
	silent = label(term.TauID)
)

type edge struct {
	label label
	to    uint32
	guard logic.Pred
}

func (e edge) isGuardedSilence() bool { return e.label == silent && e.guard != logic.True }

type span struct{ from, to uint32 }

// unexpanded is the span of a state whose edges are not yet known.
var unexpanded = span{from: 1}

// graph is a transition system whose states are numbered from zero.
type graph struct {
	spans  []span // by state: its edges, sorted by label
	edges  []edge
	expand func(state uint32) // where the graph is built on demand
	logic  *logic.Logic       // may be nil if every guard is True
	meter  *limit.Meter
}

func (g *graph) size() int { return len(g.spans) }

func (g *graph) out(state uint32) []edge {
	if g.spans[state] == unexpanded {
		g.expand(state)
	}
	s := g.spans[state]
	return g.edges[s.from:s.to]
}

// under gives the edges of a state that have this label.
func (g *graph) under(state uint32, l label) []edge {
	edges := g.out(state)
	from, _ := slices.BinarySearchFunc(edges, l, func(e edge, l label) int { return cmp.Compare(e.label, l) })
	to := from
	for to < len(edges) && edges[to].label == l {
		to++
	}
	return edges[from:to]
}

func (g *graph) dead(state uint32) bool { return len(g.out(state)) == 0 }

// seal makes the edges appended since from those of the state.
func (g *graph) seal(state uint32, from int) {
	own := joinEqual(g.edges[from:], compareEdges, func(into *edge, e edge) { into.guard = g.logic.Or(into.guard, e.guard) })
	g.edges = g.edges[:from+len(own)]
	g.spans[state] = span{uint32(from), uint32(len(g.edges))}
}

func compareEdges(a, b edge) int { return cmp.Compare(pack(a.label, a.to), pack(b.label, b.to)) }

func pack(l label, target uint32) uint64 { return uint64(l)<<32 | uint64(target) }

// enabled reports whether e exists in a data state. Nil stands for whichever suits it.
func (g *graph) enabled(e edge, data []int64) bool {
	return e.guard == logic.True || data == nil || g.logic.Holds(e.guard, data)
}

// silentReach gives an edge to the state itself, and then to each that its silent steps lead to. The
// guard is the data states in which a whole path there exists. Unless confines is nil, the paths keep
// to states with the same number in it.
func (g *graph) silentReach(state uint32, confines []uint32) []edge {
	reached, index := []edge{{silent, state, logic.True}}, map[uint32]int{state: 0}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		via := reached[queue[0]]
		for _, e := range g.under(via.to, silent) {
			if g.meter.Tick(); confines != nil && confines[e.to] != confines[state] {
				continue
			}
			guard := g.logic.And(via.guard, e.guard)
			i, known := index[e.to]
			if !known && guard != logic.False {
				index[e.to], queue = len(reached), append(queue, len(reached))
				reached = append(reached, edge{silent, e.to, guard})
			} else if guard = g.logic.Or(reached[i].guard, guard); known && guard != reached[i].guard {
				reached[i].guard, queue = guard, append(queue, i)
			}
		}
	}
	return reached
}

// classes numbers the blocks of a partition of the states from zero.
type classes struct {
	of    []uint32
	count int
}

// then turns c into the classes that a partition of its quotient makes.
func (c classes) then(coarser classes) classes {
	for state, class := range c.of {
		c.of[state] = coarser.of[class]
	}
	return classes{c.of, coarser.count}
}

func (c classes) members() groups {
	return group(c.count, func(add func(key, value uint32)) {
		for state, class := range c.of {
			add(class, uint32(state))
		}
	})
}

// quotient gives the graph of the classes. With inert set, a silent step within a class is dropped.
func (g *graph) quotient(c classes, inert bool) *graph {
	members := c.members()
	q := &graph{spans: make([]span, c.count), logic: g.logic, meter: g.meter}
	q.edges = make([]edge, 0, len(g.edges)*c.count/g.size())
	for class := range uint32(c.count) {
		from := len(q.edges)
		for _, state := range members.at(class) {
			g.meter.Tick()
			for _, e := range g.out(state) {
				if e.to = c.of[e.to]; !inert || e.label != silent || e.to != class {
					q.edges = append(q.edges, e)
				}
			}
		}
		q.seal(class, from)
	}
	return q
}

// groups holds a list of values for each key, in two flat arrays.
type groups struct{ starts, values []uint32 }

// group collects the pairs that fill adds. It calls fill twice.
func group(keys int, fill func(add func(key, value uint32))) groups {
	starts := make([]uint32, keys+2)
	fill(func(key, _ uint32) { starts[key+2]++ })
	for key := range keys {
		starts[key+2] += starts[key+1]
	}
	values := make([]uint32, starts[keys+1])
	fill(func(key, value uint32) {
		values[starts[key+1]] = value
		starts[key+1]++
	})
	return groups{starts, values}
}

func (gs groups) at(key uint32) []uint32 { return gs.values[gs.starts[key]:gs.starts[key+1]] }

// silentCycles gives the strongly connected components of the unguarded silent steps, by Tarjan's
// algorithm. Such a step never leads to a component with a higher number.
func (g *graph) silentCycles() classes {
	const finished = ^uint32(0)
	type call struct{ state, index, next uint32 }
	var (
		c       = classes{of: make([]uint32, g.size())}
		low     = make([]uint32, g.size())
		open    []uint32
		calls   []call
		entered uint32
	)
	enter := func(state uint32) {
		entered++
		low[state], open, calls = entered, append(open, state), append(calls, call{state, entered, 0})
	}
	for root := range uint32(g.size()) {
		if low[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			g.meter.Tick()
			top := &calls[len(calls)-1]
			if edges := g.out(top.state); int(top.next) < len(edges) && edges[top.next].label <= silent {
				if e := edges[top.next]; e.label == silent && e.guard == logic.True {
					if low[e.to] == 0 {
						enter(e.to)
						continue
					}
					low[top.state] = min(low[top.state], low[e.to])
				}
				top.next++
				continue
			}
			if low[top.state] == top.index {
				for member := finished; member != top.state; open = open[:len(open)-1] {
					member = open[len(open)-1]
					c.of[member], low[member] = uint32(c.count), finished
				}
				c.count++
			}
			calls = calls[:len(calls)-1]
		}
	}
	return c
}
