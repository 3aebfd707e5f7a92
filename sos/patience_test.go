package sos

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

const (
	stepA = silent + 1 + iota
	stepB
)

// rungs gives a graph of n rungs with four states each. The states of rung zero have no steps.
func rungs(n uint32, steps func(i uint32, add func(from uint32, l label, rung, to uint32))) *graph {
	g := &graph{spans: make([]span, 4*n), meter: newMeter()}
	for i := uint32(1); i < n; i++ {
		var edges [4][]edge
		steps(i, func(from uint32, l label, rung, to uint32) {
			edges[from] = append(edges[from], edge{l, 4*rung + to, logic.True})
		})
		for j, own := range edges {
			from := len(g.edges)
			g.edges = append(g.edges, own...)
			g.seal(4*i+uint32(j), from)
		}
	}
	return g
}

// Signatures alone would take some thousand ticks for each rung.
func TestRefinementGrowsNearLinearly(t *testing.T) {
	type adder = func(from uint32, l label, rung, to uint32)
	// In each shape, state 0 of rung i can do i visible steps and no more.
	shapes := map[string]func(i uint32, add adder){
		"countdown":        func(i uint32, add adder) { add(1, silent, i-1, 1); add(1, stepB, i, 0) },
		"optional steps":   func(i uint32, add adder) { add(1, silent, i-1, 1); add(1, stepB, i-1, 1) },
		"long strides":     func(i uint32, add adder) { add(1, silent, i-1, 1); add(1, stepB, i-min(i, 7), 1) },
		"inert in between": func(i uint32, add adder) { add(1, silent, i, 2); add(2, silent, i-1, 1); add(1, stepB, i-1, 2) },
		"comb":             func(i uint32, add adder) { add(1, silent, i-1, 1); add(1, silent, i, 0) },
		"comb with teeth":  func(i uint32, add adder) { add(1, silent, i-1, 1); add(1, silent, i, 2); add(2, stepB, i, 0) },
		"tree inwards":     func(i uint32, add adder) { add(1, silent, i/2, 1); add(1, stepB, i, 0) },
		"chain over a tree": func(i uint32, add adder) {
			add(1, silent, i/2, 1)
			add(1, stepB, i, 0)
			add(2, silent, i-1, 2)
			add(2, silent, i, 1)
		},
		"ladder": func(i uint32, add adder) {
			add(1, silent, i-1, 1)
			add(2, silent, i-1, 2)
			add(1, silent, i, 2)
			add(2, stepB, i-1, 1)
		},
		"crossed ladder": func(i uint32, add adder) {
			add(1, silent, i-1, 2)
			add(2, silent, i-1, 1)
			add(1, silent, i-1, 1)
			add(1, stepA, i-1, 2)
			add(2, stepB, i, 0)
		},
	}
	for name, shape := range shapes {
		ticks := func(n uint32) uint64 {
			g := rungs(n, func(i uint32, add adder) { add(0, stepA, i-1, 0); shape(i, add) })
			require.GreaterOrEqual(t, g.bisimilarity(true).count, int(n), name)
			return g.meter.Ticks()
		}
		require.Less(t, ticks(4000), uint64(200*4000), name)
	}
}

// Small graphs never exhaust the patience of a partition, so here it has none.
func TestImpatienceAgreesWithNaiveFixpoint(t *testing.T) {
	l, guards := someGuards(load(t, randomModel, nil))
	r := rand.New(rand.NewPCG(8, 8))
	for i := range 400 {
		n := 2 + r.IntN(30)
		g := &graph{spans: make([]span, n), logic: l, meter: newMeter()}
		for state := range n {
			from := len(g.edges)
			for range min(state, (2+r.IntN(6))/3) {
				g.edges = append(g.edges, edge{silent, uint32(state - 1 - r.IntN(min(state, 1+i%5))), logic.True})
			}
			for range r.IntN(2 + i%2) {
				g.edges = append(g.edges, edge{stepA + label(r.IntN(1+i%7/5)), uint32(r.IntN(min(n, state+3))), guards[r.IntN(2+i%5)]})
			}
			g.seal(uint32(state), from)
		}
		impatient := newPartition(g, byInduction)
		impatient.work = i % 2 << 20 // with none, guards may add no edge
		requireSameClasses(t, newNaiveRelation(g, [][]int64{{0}, {1}, {2}}, true), impatient.stableInTime(0), i)
	}
}

func someGuards(f fixture) (*logic.Logic, []logic.Pred) {
	l, guards := f.rules.logic, []logic.Pred{logic.True, logic.True}
	for _, claim := range f.spec.Claims()[:2] {
		p := l.Of(f.model.Equation(claim).Right)
		guards = append(guards, p, l.Not(p))
	}
	return l, guards
}

func TestAHeadStartChangesNoClassOfGuardedSilence(t *testing.T) {
	l, guards := someGuards(load(t, randomModel, nil))
	r := rand.New(rand.NewPCG(6, 6))
	for i := range 1000 {
		g := &randomLTS(r, l, guards[i%2:4+i%3], true).g
		requireSameClasses(t, newNaiveRelation(g, [][]int64{{0}, {1}, {2}}, true), g.closureClasses(0), i)
	}
}

func requireSameClasses(t *testing.T, want naiveRelation, got classes, graph int) {
	t.Helper()
	for s, class := range got.of {
		for u, other := range got.of[:s] {
			if want.related[s][u] != (class == other) {
				require.Failf(t, "wrong classes", "graph %d, states %d and %d", graph, s, u)
			}
		}
	}
}

// State 1 counts down silently. State 2 is equivalent to it, by one step where a guard holds and by two elsewhere.
func TestGuardedSilenceGrowsNearLinearly(t *testing.T) {
	l, guards := someGuards(load(t, randomModel, nil))
	ticks := func(n uint32) uint64 {
		g := rungs(n, func(i uint32, add func(from uint32, l label, rung, to uint32)) {
			add(0, stepA, i-1, 0)
			add(1, stepB, i, 0)
			add(1, silent, i-1, 1)
			add(2, silent, i, 1)
			add(2, silent, i, 3)
			add(3, silent, i, 1)
			add(3, silent, i-1, 1)
		})
		g.logic = l
		for i := uint32(1); i < n; i++ {
			fork := g.out(4*i + 2)
			fork[0].guard, fork[1].guard, g.out(4*i + 3)[0].guard = guards[2], guards[3], guards[4]
		}
		c := g.bisimilarity(true)
		require.Equal(t, c.of[4*n-3], c.of[4*n-2])
		require.NotEqual(t, c.of[4*n-3], c.of[4*n-7])
		return g.meter.Ticks()
	}
	require.Less(t, ticks(2000), 6*ticks(500))
}
