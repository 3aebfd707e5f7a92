package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// The work that a probe may do on its part of the graph, in ticks for each state.
const probeWorkPerState = 2_000

func (c *comparison) probe(states int) Opinion {
	g, whole := c.g, true
	for state := 0; state < g.size() && state < states; state++ {
		if from := len(g.edges); g.meter.UntilLimit(func() { g.out(uint32(state)) }) != nil {
			g.edges, whole = g.edges[:from], false
		}
	}
	if whole && g.size() <= states {
		if c.equivalent() {
			return Same
		}
		return Differ
	}
	opinion := NotFoundToDiffer
	g.meter.Within(probeWorkPerState*uint64(max(states, 100)), func() {
		if (&game{g: g, weak: c.weak(), numbers: map[[2]uint32]int{}}).isLost(c.roots) {
			opinion = Differ
		}
	})
	return opinion
}

// game strikes out the pairs of states that cannot be bisimilar, whatever the states that have not
// been explored may do.
type game struct {
	g       *graph
	weak    bool
	numbers map[[2]uint32]int
	pairs   []gamePair
	queue   []int // the pairs to look at, for the first time or again
}

type gamePair struct {
	states    [2]uint32
	struck    bool
	reliances []int // the pairs that were found to match because this one stood
}

// rootPair is the number of the pair that is matched strongly at first. No other pair relies on it.
const rootPair = 0

func (m *game) isLost(roots [2]uint32) bool {
	m.pairs, m.queue = []gamePair{{states: roots}}, []int{rootPair}
	for ; len(m.queue) > 0 && !m.pairs[rootPair].struck; m.queue = m.queue[1:] {
		i := m.queue[0]
		if p := m.pairs[i].states; !m.pairs[i].struck && (!m.answers(i, p[0], p[1]) || !m.answers(i, p[1], p[0])) {
			m.pairs[i].struck, m.queue = true, append(m.queue, m.pairs[i].reliances...)
		}
	}
	return m.pairs[rootPair].struck
}

// stands reports whether two states have not been told apart, and notes who relies on that.
func (m *game) stands(asker int, s, t uint32) bool {
	m.g.meter.Tick()
	if s == t || !m.isKnown(s) || !m.isKnown(t) {
		return true
	}
	key := [2]uint32{min(s, t), max(s, t)}
	i, known := m.numbers[key]
	if !known {
		i = len(m.pairs)
		m.numbers[key], m.pairs, m.queue = i, append(m.pairs, gamePair{states: key}), append(m.queue, i)
	}
	if p := &m.pairs[i]; !p.struck && !slices.Contains(p.reliances, asker) {
		p.reliances = append(p.reliances, asker)
	}
	return !m.pairs[i].struck
}

func (m *game) isKnown(state uint32) bool { return m.g.spans[state] != unexpanded }

// answers reports whether t may match each edge of s.
func (m *game) answers(asker int, s, t uint32) bool {
	return !m.isKnown(s) || !slices.ContainsFunc(m.g.out(s), func(e edge) bool { return !m.matches(asker, s, e, t) })
}

// matches lets silent steps be taken whatever their guards, which can only make more match.
func (m *game) matches(asker int, s uint32, e edge, t uint32) bool {
	weak := m.weak && asker != rootPair
	if weak && e.label == silent && m.stands(asker, e.to, t) {
		return true
	}
	unmatched, seen := e.guard, map[uint32]bool{t: true}
	for starts := []uint32{t}; len(starts) > 0; starts = starts[1:] {
		if !m.isKnown(starts[0]) {
			return true
		}
		for _, f := range m.g.under(starts[0], e.label) {
			if (starts[0] == t || m.stands(asker, s, starts[0])) && (e.label == done || m.stands(asker, e.to, f.to)) {
				if unmatched = m.g.logic.And(unmatched, m.g.logic.Not(f.guard)); unmatched == logic.False {
					return true
				}
			}
		}
		for _, f := range m.g.under(starts[0], silent) {
			if m.g.meter.Tick(); weak && !seen[f.to] {
				seen[f.to], starts = true, append(starts, f.to)
			}
		}
	}
	return false
}
