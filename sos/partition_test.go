package sos

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// naiveRelation is the greatest bisimulation, found by striking out pairs.
type naiveRelation struct {
	g       *graph
	data    [][]int64
	related [][]bool
}

func newNaiveRelation(g *graph, data [][]int64, weak bool) naiveRelation {
	r := naiveRelation{g, data, make([][]bool, g.size())}
	for s := range r.related {
		r.related[s] = slices.Repeat([]bool{true}, g.size())
	}
	for changed := true; changed; {
		changed = false
		for s := range uint32(g.size()) {
			for t := range uint32(g.size()) {
				if r.related[s][t] && !r.answers(s, t, weak) {
					r.related[s][t], r.related[t][s], changed = false, false, true
				}
			}
		}
	}
	return r
}

// answers reports whether t has an answer to each step of s, in each data state.
func (r naiveRelation) answers(s, t uint32, weak bool) bool {
	ev := newEvaluator(r.g)
	for _, data := range r.data {
		for _, e := range r.g.out(s) {
			if !r.g.enabled(e, data) || weak && e.label == silent && r.related[e.to][t] {
				continue
			}
			starts := []uint32{t}
			if weak {
				starts = slices.DeleteFunc(ev.silently(starts, data), func(u uint32) bool { return !r.related[s][u] })
			}
			if !slices.ContainsFunc(ev.step(starts, observation{e.label, data}), func(u uint32) bool { return e.label == done || r.related[e.to][u] }) {
				return false
			}
		}
	}
	return true
}

func randomLTS(r *rand.Rand, l *logic.Logic, guards []logic.Pred, guardedTaus bool) *LTS {
	n := 2 + r.IntN(10)
	lts := &LTS{g: graph{spans: make([]span, n), logic: l, meter: newMeter()}}
	labels := []label{silent, silent, lts.labels.number("a"), lts.labels.number("a"), lts.labels.number("b"), done}[r.IntN(3) : 4+r.IntN(3)]
	forward, least := r.IntN(2) == 0, r.IntN(2)
	for state := range n {
		from := len(lts.g.edges)
		for range least + r.IntN(4) {
			e := edge{labels[r.IntN(len(labels))], uint32(r.IntN(n)), guards[r.IntN(len(guards))]}
			if e.label == silent && forward {
				e.to = uint32(min(state+1+r.IntN(2), n-1))
			}
			if e.label == silent && !guardedTaus {
				e.guard = logic.True
			}
			if e.label == done {
				e.to = uint32(state)
			}
			lts.g.edges = append(lts.g.edges, e)
		}
		lts.g.seal(uint32(state), from)
	}
	return lts
}

// Every pair that is not equivalent must also get a witness, which confirms itself or fails.
func TestRefinementAgreesWithNaiveFixpoint(t *testing.T) {
	f := load(t, randomModel, nil)
	l, guards := someGuards(f)
	r, kinds := rand.New(rand.NewPCG(7, 7)), map[Kind]int{}
	for i := range 900 {
		lts := randomLTS(r, l, guards[:[]int{1, 4, 6}[i%3]], r.IntN(2) == 0)
		lts.store = f.model.Store()
		for _, by := range []Equivalence{Strong, RootedBranching, Branching} {
			want := newNaiveRelation(&lts.g, [][]int64{{0}, {1}, {2}}, by != Strong)
			for s := range uint32(lts.States()) {
				for u := range s {
					equivalent := want.related[s][u] && (by != RootedBranching || want.answers(s, u, false) && want.answers(u, s, false))
					c := comparison{g: &lts.g, roots: [2]uint32{s, u}, by: by, words: pairWords{lts, 0}}
					w := c.witness()
					require.Equal(t, equivalent, w == nil, "graph %d, states %d and %d, by %d", i, s, u, by)
					if w != nil {
						kinds[w.Kind]++
					}
				}
			}
			requireReduces(t, lts, by)
		}
	}
	require.Len(t, kinds, 6)
	require.Greater(t, kinds[FormulaWitness], 500)
}

func requireReduces(t *testing.T, lts *LTS, by Equivalence) {
	t.Helper()
	reduced, err := lts.Reduce(by, newMeter())
	require.NoError(t, err)
	w, err := lts.Compare(reduced, by, newMeter())
	require.NoError(t, err)
	require.Nil(t, w)
	if by != RootedBranching {
		require.Equal(t, reduced.States(), reduced.g.bisimilarity(by == Branching).count)
	}
}
