package question

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/network"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the methods that list states one by one.

// byListing reduces the components as far as the question allows, and lists what is left. Where it
// gives no answer, the claim is false or needs a guard.
func (s *search) byListing() (a kernel.Answer) {
	listed := s.Question
	switch s.Property {
	case term.Refines:
		sys, sides := s.compose(s.Process, s.Other, true)
		a, listed.Process, listed.Other = s.answer(sides[0], sides[1], sys.Equations), sides[0].Right(), sides[1].Right()
	case term.Never:
		sys, sides := s.compose(s.showing(s.Process, func(e term.Event) bool { return s.Store.MayContain(s.Other, e) }), term.EpsID, true)
		a, listed.Process = s.answer(sides[0], sides[0], sys.Equations), sides[0].Right()
	default:
		sys, sides := s.compose(s.Process, term.EpsID, false)
		a, listed.Process = s.answer(sides[0], s.Same(sides[0].Right()), sys.Equations), sides[0].Right()
	}
	if a == (kernel.Answer{}) {
		s.listed = &listed
	}
	return a
}

// compose gives a System, and the equations that lead into it. They rest on fairness only if they may.
func (s *search) compose(left, right term.ID, mayBeFair bool) (*normalform.System, [2]kernel.Theorem) {
	defer func() { s.KeepsLoops = false }()
	s.KeepsLoops = !mayBeFair
	sys, sides := network.Linearise(s.Reducer, term.Equation{Left: left, Right: right, Relation: term.Branching}, canonical.SmallWork, s.Flat, nil)
	s.note(sys)
	return sys, sides
}

func (s *search) note(sys *normalform.System) {
	s.Note(sys)
	s.guarded = s.guarded || sys.Has(func(e normalform.Edge) bool { return e.Guard != term.Nil })
}

// showing hides all events of t but some, where its events are known. The more is hidden, the more composing gains.
func (s *search) showing(t term.ID, shows func(term.Event) bool) term.ID {
	alphabet := s.Kernel.Context().Alphabet(t)
	if alphabet == term.Nil || s.Flat || s.Store.Flaw(alphabet) != nil {
		return t
	}
	_, events := s.Store.SetParts(alphabet)
	return s.Store.Make(term.Hide, s.Store.Set(nil, slices.DeleteFunc(slices.Clone(events), shows)), t)
}

// byWatchingOneEvent shows that there is no deadlock since one event can always happen again. All
// others can then be hidden, even those that the claim shows, and silent loops left by CFAR.
func (s *search) byWatchingOneEvent() (a kernel.Answer) {
	if s.Property != term.DeadlockFree || s.Flat || s.Theory == term.Lockstep {
		return a
	}
	unfolded := s.unfoldHides(s.Process)
	bare := unfolded.Right()
	for s.Store.Op(bare) == term.Hide {
		bare = s.Store.Right(bare)
	}
	n, components := network.Components(s.Reducer, bare)
	if len(components) < 3 {
		return a
	}
	watched := s.lateEvents(bare)
	if _, blocked := n.Sets(); watched == nil { // even the first steps are too many
		_, events := s.Store.SetParts(s.Kernel.Context().Alphabet(components[0]))
		watched = slices.DeleteFunc(slices.Clone(events), func(e term.Event) bool { return s.Store.MayContain(blocked, e) })
	}
	sys, sides := s.compose(s.showing(bare, func(e term.Event) bool { return slices.Contains(watched, e) }), term.EpsID, true)
	return s.answer(unfolded, sides[0], sys.Equations)
}

// unfoldHides unfolds the names at the top of t that stand for a hide.
func (s *search) unfoldHides(t term.ID) kernel.Theorem {
	switch s.Store.Op(t) {
	case term.Hide:
		return s.InRight(t, s.unfoldHides(s.Store.Right(t)))
	case term.Name:
		unfold := calc.Must(s.Kernel.RDP(t))
		if p := s.Then(unfold, s.unfoldHides(unfold.Right())); s.Store.Op(p.Right()) == term.Hide {
			return p
		}
	default:
	}
	return s.Same(t)
}

// lateEvents gives one of the last visible step of a long walk, in the hope that it keeps coming.
func (s *search) lateEvents(t term.ID) (late []term.Event) {
	const steps = 200
	s.Meter.Attempt(canonical.SmallWork/2, func() {
		for i := range steps {
			summands := s.Store.Summands(nil, s.GroundHead(t).Right())
			if len(summands) == 0 {
				return
			}
			m, _ := s.Store.Linear(summands[i*i%len(summands)])
			if t = m.Next; m.Step == term.Nil {
				return
			}
			if events := s.Store.Events(m.Step); len(events) > 0 {
				late = events[:1]
			}
		}
	})
	return late
}

// byComponents shows that there is no divergence from the components one by one: it finds an order in
// which none can go round silently without one that stands before it.
func (s *search) byComponents() (a kernel.Answer) {
	if s.Property != term.DivergenceFree || s.Flat {
		return a
	}
	n, components := network.Components(s.Reducer, s.Process)
	if n == nil {
		return a
	}
	var chart []kernel.Theorem
	systems, waiting := make([]*normalform.System, len(components)), make([]int, len(components))
	for i, c := range components {
		systems[i], waiting[i] = s.Linearise(c), i
		chart = append(chart, systems[i].Equations...)
	}
	hidden, blocked := n.Sets()
	var order []int
	for len(waiting) > 0 {
		next := slices.IndexFunc(waiting, func(i int) bool {
			others := s.alphabetBeside(components, waiting, i)
			_, calm := systems[i].Order(func(e normalform.Edge) bool { return s.Kernel.MayFallSilent(e.Step, hidden, blocked, others) })
			return calm
		})
		if next < 0 {
			return a
		}
		order, waiting = append(order, waiting[next]), slices.Delete(waiting, next, next+1)
	}
	lead := n.InOrder(order)
	return s.answer(lead, s.Same(lead.Right()), chart)
}

// alphabetBeside gives that of some components without one, or Nil if there is no other.
func (s *search) alphabetBeside(components []term.ID, some []int, without int) term.ID {
	rest := term.Nil
	for _, i := range slices.Backward(some) {
		if s.Meter.Tick(); i != without && rest == term.Nil {
			rest = components[i]
		} else if i != without {
			rest = s.Store.Make(term.Merge, components[i], rest)
		}
	}
	if rest == term.Nil {
		return rest
	}
	return s.Kernel.Context().Alphabet(rest)
}
