package bisim

import (
	"flag"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

var graphs = flag.Int("graphs", 1500, "the number of random graphs")

// tau stands for Silent in these tests.
const tau, a, b, c = 0, 1, 2, 3

func step(from, label, to int) Edge {
	return Edge{From: uint32(from), To: uint32(to), Label: uint32(label), Guard: logic.True, Silent: label == tau}
}

// byDefinition gives the greatest branching bisimulation, by striking out pairs.
func byDefinition(nodes int, edges []Edge) [][]bool {
	related, out, reach := make([][]bool, nodes), make([][]Edge, nodes), make([][]uint32, nodes)
	for _, e := range edges {
		out[e.From] = append(out[e.From], e)
	}
	for s := range nodes { // silent edges lead downwards
		related[s], reach[s] = slices.Repeat([]bool{true}, nodes), []uint32{uint32(s)}
		for _, e := range out[s] {
			if e.Silent {
				reach[s] = slices.Compact(slices.Sorted(slices.Values(append(reach[s], reach[e.To]...))))
			}
		}
	}
	answers := func(t int, e Edge) bool {
		return e.Silent && related[e.To][t] || slices.ContainsFunc(reach[t], func(u uint32) bool {
			return related[e.From][u] && slices.ContainsFunc(out[u], func(f Edge) bool { return f.Label == e.Label && related[e.To][f.To] })
		})
	}
	for changed := true; changed; {
		changed = false
		for _, e := range edges {
			for t := range nodes {
				if related[e.From][t] && !answers(t, e) {
					related[e.From][t], related[t][e.From], changed = false, false, true
				}
			}
		}
	}
	return related
}

func TestClassesAgreeWithTheDefinition(t *testing.T) {
	r, merged := rand.New(rand.NewPCG(1, 5)), 0
	for i := range *graphs {
		nodes, silence, visibility, labels, reach := 1+r.IntN(10+i%60), r.IntN(5), 1+r.IntN(4), 1+r.IntN(3), 1+r.IntN(8)
		var edges []Edge
		for s := range nodes {
			for range min(s, r.IntN(silence+1)) {
				edges = append(edges, step(s, tau, s-1-r.IntN(min(s, reach))))
			}
			for range r.IntN(visibility+2) / 2 {
				edges = append(edges, step(s, a+r.IntN(labels), r.IntN(min(nodes, []int{3, s + 3, nodes}[i%3]))))
			}
		}
		classOf, count := Classes(nodes, edges, nil, 0, limit.NewMeter(t.Context(), 0, nil))
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(classOf))), count)
		for s, want := range byDefinition(nodes, edges) {
			got := make([]bool, nodes)
			for u := range got {
				got[u] = classOf[s] == classOf[u]
			}
			require.True(t, slices.Equal(want, got), "graph %d, node %d: %v", i, s, edges)
		}
		if count > 3 && count < nodes {
			merged++
		}
	}
	require.Greater(t, merged, *graphs/2)
}

// Each shape has rungs of three nodes, of which the first can do as many steps as its rung is high.
func TestWorkGrowsNearLinearly(t *testing.T) {
	for name, shape := range map[string]func(here, top int) []Edge{
		"countdown": func(i, _ int) []Edge { return []Edge{step(i+1, tau, i-2), step(i+1, b, i)} },
		"comb":      func(i, _ int) []Edge { return []Edge{step(i+1, tau, i-2), step(i+1, tau, i)} },
		"ladder": func(i, _ int) []Edge {
			return []Edge{step(i+1, tau, i-2), step(i+2, tau, i-1), step(i+2, tau, i+1), step(i+1, b, i-1)}
		},
		"hubs":                 func(i, top int) []Edge { return []Edge{step(top+1, b, i), step(top+2, b, i)} },
		"silent hubs":          func(i, top int) []Edge { return []Edge{step(top+1, tau, i), step(top+2, tau, i)} },
		"a path over a hub":    func(i, _ int) []Edge { return []Edge{step(1, b, i), step(i+1, tau, i-2), step(i+1, c, i)} },
		"a label for each":     func(i, _ int) []Edge { return []Edge{step(i+1, tau, i-2), step(i+1, c+i, 0)} },
		"a fan of new bottoms": func(i, top int) []Edge { return []Edge{step(i+1, tau, 0), step(i+1, c+i, 0), step(top+2, tau, i+1)} },
	} {
		ticks := func(rungs int) uint64 {
			var edges []Edge
			for i := 3; i < 3*rungs; i += 3 {
				edges = append(append(edges, step(i, a, i-3)), shape(i, 3*rungs-3)...)
			}
			meter := limit.NewMeter(t.Context(), 0, nil)
			_, count := Classes(3*rungs, edges, nil, 0, meter)
			require.GreaterOrEqual(t, count, rungs, name)
			return meter.Ticks()
		}
		require.Less(t, ticks(5000), 14*ticks(500), name)
	}
}
