package sos

import (
	"math"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/internal/engine/growth"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const noParent = ^uint32(0)

// space is the graph of the terms that some roots reach. It grows as it is asked for edges.
type space struct {
	graph
	engine  *Engine
	terms   []term.ID
	parents []uint32
}

// newSpace takes over the engine's numbering of states from the space before.
func (e *Engine) newSpace() *space {
	if e.space != nil {
		for _, t := range e.space.terms {
			e.numbers.Set(t, 0)
		}
	}
	s := &space{graph: graph{logic: e.rules.logic, meter: e.rules.meter}, engine: e}
	s.expand, e.space = s.addEdges, s
	return s
}

func (s *space) state(t term.ID, parent uint32) uint32 {
	if number := s.engine.numbers.Get(t); number != 0 {
		return number - 1
	}
	s.terms, s.parents, s.spans = append(s.terms, t), append(s.parents, parent), append(s.spans, unexpanded)
	s.engine.numbers.Set(t, uint32(len(s.terms)))
	s.meter.States(len(s.terms))
	return uint32(len(s.terms) - 1)
}

func (s *space) roots(eq term.Equation) [2]uint32 {
	return [2]uint32{s.state(eq.Left, noParent), s.state(eq.Right, noParent)}
}

func (s *space) addEdges(state uint32) {
	r, t, from := s.engine.rules, s.terms[state], len(s.edges)
	moves := r.transitions(t)
	if from+len(moves) >= cap(s.edges) {
		s.edges = slices.Grow(s.edges, from+len(moves)+8) // doubling copies less than append does
	}
	for _, m := range moves {
		s.edges = append(s.edges, edge{label(m.step), s.state(m.next, state), m.guard})
	}
	if ends := r.ends(site{term: t}); ends != logic.False {
		s.edges = append(s.edges, edge{done, state, ends})
	}
	r.checkTransitions(len(s.edges))
	s.seal(state, from)
}

// complete explores all that is reachable, breadth first.
func (s *space) complete() { s.exploreUpTo(math.MaxInt) }

// exploreUpTo is complete for this many states, and reports whether those were all.
func (s *space) exploreUpTo(most int) bool {
	s.meter.Stage("exploring")
	for state := uint32(0); int(state) < min(s.size(), most); state++ {
		known := s.size()
		s.out(state)
		for found := known; found < s.size(); found++ {
			if err := s.growthAt(found); err != nil {
				limit.Abort(err)
			}
		}
	}
	return s.size() <= most
}

// growthAt gives an error if it is this state's turn to be checked, and the path to it shows that states keep growing.
func (s *space) growthAt(state int) error {
	const longestLookBack = 4096
	if !growth.Due(state) {
		return nil
	}
	var path []term.ID
	for at := uint32(state); at != noParent && len(path) < longestLookBack; at = s.parents[at] {
		path = append(path, s.terms[at])
	}
	slices.Reverse(path)
	return growth.Check(s.engine.rules.store, path)
}
