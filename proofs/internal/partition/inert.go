package partition

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has a shortcut for the commonest claim: if the specification has no tau, every silent
// step of the implementation is inert. Each state is then equivalent to one without a silent step,
// and only those need refining.

// stableStates is the graph of the states without a silent step. An edge goes on silently to one of them.
type stableStates struct {
	edges []normalform.Edge
	ends  []uint32
}

func (g *stableStates) Len() uint32 { return uint32(len(g.ends) - 1) }

func (g *stableStates) Edges(state uint32) []normalform.Edge {
	return g.edges[g.ends[state]:g.ends[state+1]]
}

// assumingInert gives the classes if every silent step is inert, and most states have one.
func assumingInert(sys *normalform.System, order []uint32, guards *logic.Logic, meter *limit.Meter) (Classes, bool) {
	settled, stable := make([]uint32, len(order)), []uint32{} // where each state comes to rest, by position in stable
	for _, state := range order {
		edges := sys.Edges(state)
		if i := slices.IndexFunc(edges, normalform.Edge.Silent); i >= 0 {
			settled[state] = settled[edges[i].To]
		} else {
			settled[state], stable = uint32(len(stable)), append(stable, state)
		}
	}
	if 2*len(stable) >= len(order) {
		return Classes{}, false
	}
	g := &stableStates{ends: []uint32{0}}
	for _, state := range stable {
		for _, e := range sys.Edges(state) {
			g.edges = append(g.edges, redirected(e, settled))
		}
		g.ends = append(g.ends, uint32(len(g.edges)))
	}
	classes := newPartition(g, nil, guards, meter).stable()
	for state, rest := range settled {
		settled[state] = classes.Of[rest]
	}
	abilities := make([][]normalform.Edge, classes.Count)
	for state, class := range classes.Of {
		if edges := g.Edges(uint32(state)); abilities[class] == nil {
			for i, e := range edges {
				edges[i] = redirected(e, classes.Of)
			}
			slices.SortFunc(edges, compareEdges)
			abilities[class] = edges
		}
	}
	return Classes{settled, classes.Count, true}, canDoAll(sys, settled, abilities, meter)
}

// canDoAll reports whether each silent step stays in its class, and each other is among the class's abilities.
func canDoAll(sys *normalform.System, classOf []uint32, abilities [][]normalform.Edge, meter *limit.Meter) bool {
	for state, class := range classOf {
		meter.Tick()
		for _, e := range sys.Edges(uint32(state)) {
			if e = redirected(e, classOf); e.Silent() {
				if e.To != class {
					return false
				}
			} else if _, found := slices.BinarySearchFunc(abilities[class], e, compareEdges); !found {
				return false
			}
		}
	}
	return true
}

func redirected(e normalform.Edge, to []uint32) normalform.Edge {
	if e.Step != term.Nil {
		e.To = to[e.To]
	}
	return e
}

func compareEdges(a, b normalform.Edge) int {
	return cmp.Or(cmp.Compare(a.Step, b.Step), cmp.Compare(a.To, b.To), cmp.Compare(a.Guard, b.Guard))
}
