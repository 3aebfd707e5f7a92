package sos

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestProbeNeverContradictsTheWholeComparison(t *testing.T) {
	f := load(t, "theory async;"+randomModel, nil)
	source := &termSource{Rand: rand.New(rand.NewPCG(5, 7)), Store: f.model.Store(), actions: []int{0, 2, 3}}
	for _, claim := range f.spec.Claims() {
		source.leaves = append(source.leaves, f.model.Equation(claim).Right)
	}
	seq := func(p, q term.ID) term.ID { return source.Make(term.Seq, p, q) }
	opinions, foundEarly := map[Opinion]int{}, 0
	for i := range 3000 {
		p, q, r := source.term(2), source.term(3), source.term(2)
		choice := source.Make(term.Choice, q, r)
		right := []term.ID{source.Make(term.Choice, seq(p, q), seq(p, r)), seq(p, source.Make(term.Choice, seq(term.TauID, choice), q)), seq(p, q)}[i%3]
		eq := term.Equation{Left: seq(p, choice), Right: right, Relation: term.Relation(i % 2)}
		holds, err := f.Holds(eq)
		require.NoError(t, err)
		size := f.space.size()
		states := 1 + source.IntN(size+1)
		opinion, err := f.Probe(eq, states)
		require.NoError(t, err)
		if opinions[opinion]++; opinion != NotFoundToDiffer || states >= size {
			require.Equal(t, map[bool]Opinion{true: Same, false: Differ}[holds], opinion, f.model.Printer().Equation(eq))
		}
		if opinion == Differ && states < size {
			foundEarly++
		}
	}
	require.Len(t, opinions, 3)
	require.Greater(t, foundEarly, 300)
}
