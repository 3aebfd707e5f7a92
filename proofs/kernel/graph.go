package kernel

// graph holds the tau steps between the equations of a system, node by node.
type graph struct {
	targets []uint32
	ends    []uint32 // where each node's targets end
}

func (g *graph) addIf(wanted bool, target uint32) {
	if wanted {
		g.targets = append(g.targets, target)
	}
}

func (g *graph) closeNode() { g.ends = append(g.ends, uint32(len(g.targets))) }

func (g *graph) from(node uint32) []uint32 {
	if node == 0 {
		return g.targets[:g.ends[0]]
	}
	return g.targets[g.ends[node-1]:g.ends[node]]
}

// acyclic removes nodes that nothing leads to, and reports whether that removes them all.
func (g *graph) acyclic() bool {
	incoming := make([]uint32, len(g.ends))
	for _, target := range g.targets {
		incoming[target]++
	}
	var removed []uint32
	for node, count := range incoming {
		if count == 0 {
			removed = append(removed, uint32(node))
		}
	}
	for i := 0; i < len(removed); i++ {
		for _, target := range g.from(removed[i]) {
			if incoming[target]--; incoming[target] == 0 {
				removed = append(removed, target)
			}
		}
	}
	return len(removed) == len(g.ends)
}

// reachesAll reports whether there is a path from the first node to each.
func (g *graph) reachesAll() bool {
	seen := make([]bool, len(g.ends))
	seen[0] = true
	reached := []uint32{0}
	for i := 0; i < len(reached); i++ {
		for _, target := range g.from(reached[i]) {
			if !seen[target] {
				seen[target], reached = true, append(reached, target)
			}
		}
	}
	return len(reached) == len(g.ends)
}

func (g *graph) reversed() *graph {
	sources := make([][]uint32, len(g.ends))
	for node := range uint32(len(g.ends)) {
		for _, target := range g.from(node) {
			sources[target] = append(sources[target], node)
		}
	}
	var r graph
	for _, list := range sources {
		r.targets = append(r.targets, list...)
		r.closeNode()
	}
	return &r
}
