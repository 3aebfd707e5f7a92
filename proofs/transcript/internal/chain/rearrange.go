package chain

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Rearrangement gives those of A1, A2, A3 and A6 that turn one sum into another with the same summands.
func Rearrangement(store *term.Store, left, right term.ID) (laws []string) {
	a, b := survey(store, left), survey(store, right)
	alike := func(commute bool) bool {
		s := shapes{store, commute, map[term.ID]int64{}, map[[2]int64]int64{}}
		return s.of(a) == s.of(b)
	}
	commutes, regroups := !alike(false), false
	if commutes && !alike(true) {
		regroups, commutes = true, !slices.Equal(a.order, b.order) || a.startsDead != b.startsDead
	}
	deadlocks := a.count[term.DeltaID] != b.count[term.DeltaID]
	delete(a.count, term.DeltaID)
	delete(b.count, term.DeltaID)
	for i, used := range []bool{commutes, regroups, !maps.Equal(a.count, b.count), deadlocks} {
		if used {
			laws = append(laws, [...]string{"A1", "A2", "A3", "A6"}[i])
		}
	}
	return laws
}

// sum describes a sum, at the cost of its graph.
type sum struct {
	root       term.ID
	partial    []term.ID           // its sums, each after its operands
	order      []term.ID           // its summands but delta, without adjacent repetitions
	count      map[term.ID]float64 // of each summand, which may be exponential
	startsDead bool
}

func survey(store *term.Store, root term.ID) sum {
	s := sum{root: root, count: map[term.ID]float64{root: 1}}
	seen := map[term.ID]bool{}
	for stack := []term.ID{root}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch op, left, right := store.Split(t); {
		case op == term.Delta:
			s.startsDead = s.startsDead || s.order == nil
		case op != term.Choice:
			s.order = append(s.order, t)
		case !seen[t]:
			seen[t], s.partial, stack = true, append(s.partial, t), append(stack, right, left)
		}
	}
	s.order = slices.Compact(s.order)
	slices.Sort(s.partial)
	for _, t := range slices.Backward(s.partial) {
		s.count[store.Left(t)] += s.count[t]
		s.count[store.Right(t)] += s.count[t]
		delete(s.count, t)
	}
	return s
}

// shapes numbers sums so that those which A3, A6 and perhaps A1 make equal get the same number.
type shapes struct {
	store   *term.Store
	commute bool
	known   map[term.ID]int64
	pairs   map[[2]int64]int64
}

func (s shapes) get(t term.ID) int64 {
	if shape, ok := s.known[t]; ok {
		return shape
	}
	return int64(t)
}

func (s shapes) of(whole sum) int64 {
	const dead = int64(term.DeltaID)
	for _, t := range whole.partial {
		x, y := s.get(s.store.Left(t)), s.get(s.store.Right(t))
		if s.commute && (x == dead || y != dead && y < x) {
			x, y = y, x
		}
		if pair := [2]int64{x, y}; x != y && y != dead {
			if s.pairs[pair] == 0 {
				s.pairs[pair] = -int64(len(s.pairs) + 1)
			}
			x = s.pairs[pair]
		}
		s.known[t] = x
	}
	return s.get(whole.root)
}
