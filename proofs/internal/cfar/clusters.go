package cfar

import (
	"slices"

	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// tauClusters gives the strongly connected components of the unguarded tau steps that hold a cycle,
// each ascending. It is Tarjan's algorithm, with a stack of its own since paths can be very long.
func tauClusters(sys *normalform.System) (clusters [][]uint32) {
	const finished = ^uint32(0)
	type frame struct{ state, entered, edge, base uint32 }
	var (
		low     = make([]uint32, sys.Len())
		open    []uint32
		frames  []frame
		visited uint32
	)
	enter := func(state uint32) {
		visited++
		low[state] = visited
		frames = append(frames, frame{state, visited, 0, uint32(len(open))})
		open = append(open, state)
	}
	for start := range sys.Len() {
		if low[start] == 0 {
			enter(start)
		}
		for len(frames) > 0 {
			f := &frames[len(frames)-1]
			if edges := sys.Edges(f.state); int(f.edge) < len(edges) {
				if e := edges[f.edge]; !e.Silent() {
					f.edge++
				} else if low[e.To] == 0 {
					enter(e.To) // the edge is looked at again on return
				} else {
					low[f.state] = min(low[f.state], low[e.To])
					f.edge++
				}
				continue
			}
			if low[f.state] == f.entered {
				component := open[f.base:]
				if len(component) > 1 || slices.Contains(sys.Edges(f.state), normalform.Edge{Step: term.TauID, To: f.state}) {
					clusters = append(clusters, slices.Sorted(slices.Values(component)))
				}
				for _, state := range component {
					low[state] = finished
				}
				open = open[:f.base]
			}
			frames = frames[:len(frames)-1]
		}
	}
	return clusters
}
