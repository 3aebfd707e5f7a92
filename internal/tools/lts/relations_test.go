package lts_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/sos"
)

var (
	randomPairs = flag.Int("pairs", 1000, "how many random pairs of systems to compare")
	ltscompare  = flag.String("ltscompare", "", "the path of mCRL2's ltscompare, to judge the pairs too")
)

type arc struct {
	from  int
	label string
	to    int
}

// system has at most 32 states, so that a set of them is a number. The first is initial.
type system struct {
	states int
	arcs   []arc
}

func (s system) String() string {
	text := fmt.Sprintf("des (0,%d,%d)\n", len(s.arcs), s.states)
	for _, a := range s.arcs {
		text += fmt.Sprintf("(%d,%q,%d)\n", a.from, a.label, a.to)
	}
	return text
}

func drawArc(r *rand.Rand, states int) arc {
	return arc{r.IntN(states), []string{"a", "b", "c", sos.Tau, sos.Tau}[r.IntN(5)], r.IntN(states)}
}

func drawSystem(r *rand.Rand) system {
	s := system{states: 2 + r.IntN(6)}
	for state := 1; state < s.states; state++ {
		s.arcs = append(s.arcs, arc{r.IntN(state), drawArc(r, 1).label, state})
	}
	for range r.IntN(s.states) {
		s.arcs = append(s.arcs, drawArc(r, s.states))
	}
	return s
}

// varied makes one change, most often of a kind that only some of the equivalences see.
func (s system) varied(r *rand.Rand) system {
	s.arcs = slices.Clone(s.arcs)
	i, fresh := r.IntN(len(s.arcs)), s.states
	a := s.arcs[i]
	switch r.IntN(7) {
	case 0: // an inert step
		s.states, s.arcs[i].to = s.states+1, fresh
		s.arcs = append(s.arcs, arc{fresh, sos.Tau, a.to})
	case 1:
		s.arcs = append(s.arcs, arc{a.to, sos.Tau, a.to})
	case 2, 3: // a short cut past a silent step
		for _, b := range s.arcs {
			if b.from == a.to && (a.label == sos.Tau || b.label == sos.Tau) {
				s.arcs = append(s.arcs, arc{a.from, min(a.label, b.label), b.to})
			}
		}
	case 4, 5: // an early choice
		s.states, s.arcs = s.states+1, append(s.arcs, arc{a.from, a.label, fresh})
		for _, b := range s.arcs {
			if b.from == a.to && r.IntN(2) == 0 {
				s.arcs = append(s.arcs, arc{fresh, b.label, b.to})
			}
		}
	default:
		s.arcs[i] = drawArc(r, s.states)
	}
	return s
}

func (s system) step(states uint32, label string) (next uint32) {
	for _, a := range s.arcs {
		if a.label == label && states&(1<<a.from) != 0 {
			next |= 1 << a.to
		}
	}
	return next
}

// silently gives the states and all that they reach by silent steps.
func (s system) silently(states uint32) uint32 {
	for before := uint32(0); before != states; {
		before, states = states, states|s.step(states, sos.Tau)
	}
	return states
}

func (s system) weakly(states uint32, label string) uint32 {
	return s.silently(s.step(s.silently(states), label))
}

// beside gives both as one system, and the initial state of the second.
func (s system) beside(other system) (system, int) {
	both := system{s.states + other.states, slices.Clone(s.arcs)}
	for _, a := range other.arcs {
		both.arcs = append(both.arcs, arc{a.from + s.states, a.label, a.to + s.states})
	}
	return both, s.states
}

// related decides an equivalence between state 0 and another from its definition.
func (s system) related(other int, by sos.Equivalence) bool {
	if by == sos.Traces {
		return s.sameTraces([2]uint32{s.silently(1), s.silently(1 << other)}, map[[2]uint32]bool{})
	}
	partners := slices.Repeat([]uint32{1<<s.states - 1}, s.states)
	for before := []uint32(nil); !slices.Equal(before, partners); {
		before = slices.Clone(partners)
		for p := range s.states {
			for q := range s.states {
				if before[p]&(1<<q) != 0 && !s.answers(p, q, before, by) {
					partners[p], partners[q] = partners[p]&^(1<<q), partners[q]&^(1<<p)
				}
			}
		}
	}
	if by == sos.Weak || by == sos.Divergence {
		return partners[0]&(1<<other) != 0
	}
	return !slices.ContainsFunc(s.arcs, func(a arc) bool {
		if a.from != 0 && a.from != other {
			return false
		}
		if by == sos.RootedWeak {
			return s.weakly(1<<(other-a.from), a.label)&partners[a.to] == 0
		}
		return s.step(1<<(other-a.from), a.label)&partners[a.to] == 0
	})
}

// answers reports whether q matches all that p does.
func (s system) answers(p, q int, partners []uint32, by sos.Equivalence) bool {
	reached, isWeak := s.silently(1<<q), by == sos.Weak || by == sos.RootedWeak
	onLoop := func(state int) bool { return s.weakly(1<<state, sos.Tau)&(1<<state) != 0 }
	if !isWeak && onLoop(p) && !slices.ContainsFunc(s.arcs, func(a arc) bool { return reached&partners[p]&(1<<a.from) != 0 && onLoop(a.from) }) {
		return false
	}
	return !slices.ContainsFunc(s.arcs, func(a arc) bool {
		ends := s.step(reached&partners[p], a.label)
		if isWeak {
			ends = s.weakly(1<<q, a.label)
		}
		if a.label == sos.Tau {
			ends |= 1 << q
		}
		return a.from == p && ends&partners[a.to] == 0
	})
}

func (s system) sameTraces(sets [2]uint32, seen map[[2]uint32]bool) bool {
	if seen[sets] || sets[0] == 0 || sets[1] == 0 {
		return (sets[0] == 0) == (sets[1] == 0)
	}
	seen[sets] = true
	return !slices.ContainsFunc([]string{"a", "b", "c"}, func(label string) bool {
		return !s.sameTraces([2]uint32{s.weakly(sets[0], label), s.weakly(sets[1], label)}, seen)
	})
}

func readSystem(t *testing.T, text string) *aut.System {
	s, err := aut.Read("random.aut", strings.NewReader(text), limit.NewMeter(t.Context(), 0, nil))
	require.NoError(t, err)
	return s
}

func askLtscompare(t *testing.T, dir, relation string, pair [2]system) bool {
	args := []string{"--equivalence=" + relation}
	for i, s := range pair {
		args = append(args, filepath.Join(dir, fmt.Sprint(i, ".aut")))
		require.NoError(t, os.WriteFile(args[i+1], []byte(s.String()), 0o600))
	}
	out, err := exec.CommandContext(t.Context(), *ltscompare, args...).Output()
	require.NoError(t, err)
	require.Contains(t, []string{"true", "false"}, strings.TrimSpace(string(out)))
	return strings.TrimSpace(string(out)) == "true"
}

func TestTheWeakerAndFinerEquivalencesMeetTheirDefinitions(t *testing.T) {
	r, meter, dir := rand.New(rand.NewPCG(1, 2)), limit.NewMeter(t.Context(), 0, nil), t.TempDir()
	theirs := map[sos.Equivalence]string{sos.Weak: "weak-bisim", sos.Divergence: "dpbranching-bisim", sos.Traces: "weak-trace"}
	equal := map[sos.Equivalence]int{}
	for range *randomPairs {
		left := drawSystem(r)
		right := left.varied(r)
		for range r.IntN(3) {
			left, right = right.varied(r), left
		}
		both, other := left.beside(right)
		files := [2]*aut.System{readSystem(t, left.String()), readSystem(t, right.String())}
		for by := sos.RootedBranching; by <= sos.Traces; by++ {
			w, err := lts.Compare(files[0], files[1], by, lts.AsShown, meter)
			require.NoError(t, err, "%s\n%s%s", by, left, right)
			if w == nil {
				equal[by]++
			}
			if by >= sos.RootedDivergence {
				require.Equal(t, both.related(other, by), w == nil, "%s\n%s%s", by, left, right)
			}
			if *ltscompare != "" && theirs[by] != "" {
				require.Equal(t, askLtscompare(t, dir, theirs[by], [2]system{left, right}), w == nil, "%s\n%s%s", by, left, right)
			}
		}
	}
	t.Log(equal)
	chain := []int{0, equal[sos.RootedDivergence], equal[sos.Divergence], equal[sos.Branching], equal[sos.Weak], equal[sos.Traces], *randomPairs}
	assert.IsIncreasing(t, chain, "the pairs must tell each equivalence from the next")
	assert.Less(t, equal[sos.RootedWeak], equal[sos.Weak])
}

func TestReducingKeepsDivergence(t *testing.T) {
	r, meter := rand.New(rand.NewPCG(3, 4)), limit.NewMeter(t.Context(), 0, nil)
	reduce := func(text string, by sos.Equivalence) string {
		listing, err := lts.Reduce(readSystem(t, text), by, lts.AsShown, meter)
		require.NoError(t, err)
		var out strings.Builder
		require.NoError(t, listing.WriteAut(&out))
		return out.String()
	}
	for range *randomPairs / 4 {
		s := drawSystem(r).varied(r)
		for _, by := range []sos.Equivalence{sos.RootedDivergence, sos.Divergence} {
			file, reduced := readSystem(t, reduce(s.String(), by)), system{}
			for _, a := range file.Transitions {
				reduced.arcs = append(reduced.arcs, arc{int(a.From), file.Labels[a.Label].Text, int(a.To)})
			}
			reduced.states = int(file.States)
			both, other := s.beside(reduced)
			require.True(t, both.related(other, by), "%s\n%s%s", by, s, reduced)
			require.Equal(t, file.States, readSystem(t, reduce(reduced.String(), by)).States, "%s\n%s", by, s)
		}
	}
}
