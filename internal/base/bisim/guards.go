package bisim

import "github.com/aptc-prover/aptc/internal/base/logic"

// guardCost is the work of joining two guards, in edges.
const guardCost = 16

type guarded struct {
	label uint32
	guard logic.Pred
}

// withoutGuards cuts the data states into the regions that the guards of a label cannot tell apart.
// Each region is a new label, and an edge gives an arc for each region in its guard.
func withoutGuards(edges []Edge, guards *logic.Logic, budget int) (arcs []arc, labels int, ok bool) {
	regions, covered := map[uint32][]logic.Pred{}, map[guarded][]uint32{}
	var distinct []guarded
	for _, e := range edges {
		g := guarded{e.Label, e.Guard}
		if _, known := covered[g]; known || e.Silent {
			continue
		}
		covered[g], distinct = nil, append(distinct, g)
		regions[g.label] = cut(regions[g.label], g.guard, guards)
		if budget -= guardCost * (len(regions[g.label]) - 1); budget < 0 {
			return nil, 0, false
		}
	}
	first, labels := map[uint32]int{}, silent+1
	for _, g := range distinct {
		if first[g.label] == 0 {
			first[g.label], labels = labels, labels+len(regions[g.label])
		}
		if budget -= guardCost * (len(regions[g.label]) - 1); budget < 0 {
			return nil, 0, false
		}
		for i, region := range regions[g.label] {
			if g.guard == logic.True || guards.And(region, g.guard) != logic.False {
				covered[g] = append(covered[g], uint32(first[g.label]+i))
			}
		}
	}
	arcs = make([]arc, 0, len(edges))
	for _, e := range edges {
		list := []uint32{silent}
		if !e.Silent {
			list = covered[guarded{e.Label, e.Guard}]
		}
		if budget -= len(list) - 1; budget < 0 {
			return nil, 0, false
		}
		for _, label := range list {
			arcs = append(arcs, arc{from: e.From, to: e.To, label: label})
		}
	}
	return arcs, labels, true
}

// cut divides regions by a guard. No regions stand for all data states.
func cut(regions []logic.Pred, guard logic.Pred, guards *logic.Logic) []logic.Pred {
	if regions == nil {
		regions = []logic.Pred{logic.True}
	}
	if guard == logic.True {
		return regions
	}
	for i := range len(regions) {
		region := regions[i]
		if inside := guards.And(region, guard); inside != logic.False && inside != region {
			regions[i] = inside
			regions = append(regions, guards.And(region, guards.Not(guard)))
		}
	}
	return regions
}
