package general

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file applies CFAR to the states that reach each other by tau steps while the parameters stay as they are.

// cluster is a strongly connected component of such steps.
type cluster struct {
	states    []term.ID
	cyclic    bool
	undecided term.Expr // the guard of one of its steps, or True if none has one
	family    *kernel.Family
}

// silentNext gives the state in shape after a tau step without binders.
func (s *search) silentNext(given []term.Expr, o offer) (kernel.Theorem, bool) {
	if !o.isSilent() || o.Binders != nil {
		return kernel.Theorem{}, false
	}
	return s.Shape(given, o.next), true
}

// leaveCluster gives tau . t = tau . (the exits), if t lies on a cycle. If that depends on a
// condition, it gives the condition instead.
func (s *search) leaveCluster(given []term.Expr, t term.ID) (exits kernel.Theorem, undecided term.Expr) {
	given = s.relevant(given, t)
	key := headKey{s.Store.Tuple(given...), t}
	if s.clusters[key] == nil {
		(&tarjan{search: s, given: given, key: key.given, entered: map[term.ID]int{}, alike: map[uint64]int{}, largest: s.Outline(t).Size + s.room}).visit(t)
	}
	c := s.clusters[key]
	if !c.cyclic || c.undecided != term.True {
		return exits, c.undecided
	}
	if c.family == nil {
		c.family = new(s.applyCFAR(given, c.states))
	}
	return calc.Must(s.Kernel.Member(*c.family, slices.Index(c.states, t))), term.True
}

func (s *search) applyCFAR(given []term.Expr, states []term.ID) kernel.Family {
	var equations []kernel.Theorem
	var exits []term.ID
	for _, t := range states {
		head := s.head(given, t)
		equations = append(equations, s.Then(head, s.MapSum(head.Right(), func(summand term.ID) kernel.Theorem {
			if next, ok := s.silentNext(given, s.offerOf(summand)); ok && slices.Contains(states, next.Right()) {
				return s.after(term.TauID, next)
			}
			m, _ := s.Store.Linear(summand) // a guard on the data state may stand before a tau step that stays inside
			if stays := m.Step == term.TauID && slices.Contains(states, m.Next); !stays && summand != term.DeltaID && !slices.Contains(exits, summand) {
				exits = append(exits, summand)
			}
			return s.Same(summand)
		})))
	}
	return calc.Must(s.Kernel.CFAR(equations, s.Store.Sum(exits)))
}

// tarjan finds the clusters that one state reaches. It stops where the states seem to have no end.
type tarjan struct {
	*search
	given   []term.Expr
	key     term.Expr
	entered map[term.ID]int
	alike   map[uint64]int // the states on the path, by their outline
	largest int
	stack   []term.ID
}

func (w *tarjan) visit(t term.ID) (low int) {
	w.entered[t] = len(w.entered) + 1
	low, base, outline := w.entered[t], len(w.stack), w.Outline(t)
	w.stack = append(w.stack, t)
	if w.alike[outline.Hash]++; w.alike[outline.Hash] <= w.patience && outline.Size <= w.largest && (base == 0 || !w.isPassedOver(t)) {
		for _, o := range w.offers(w.head(w.given, t).Right()) {
			switch next, ok := w.silentNext(w.given, o); {
			case !ok || w.clusters[headKey{w.key, next.Right()}] != nil:
			case w.entered[next.Right()] == 0:
				low = min(low, w.visit(next.Right()))
			default:
				low = min(low, w.entered[next.Right()])
			}
		}
	}
	if w.alike[outline.Hash]--; low == w.entered[t] {
		w.finish(slices.Clone(w.stack[base:]))
		w.stack = w.stack[:base]
	}
	return low
}

// isPassedOver reports whether a hasty search leaves t at once. To list its steps would undo all that gains.
func (w *tarjan) isPassedOver(t term.ID) bool {
	if w.stepsPerNode == 0 {
		return false
	}
	_, hastens := w.Hasten(w.given, t)
	return hastens
}

func (w *tarjan) finish(states []term.ID) {
	c := &cluster{states: states, undecided: term.True}
	for _, t := range states {
		if len(states) == 1 && w.isPassedOver(t) && len(w.stack) > 1 {
			break
		}
		for _, o := range w.offers(w.head(w.given, t).Right()) {
			if next, ok := w.silentNext(w.given, o); ok && slices.Contains(states, next.Right()) {
				if c.cyclic = true; c.undecided == term.True {
					c.undecided = o.Guard
				}
			}
		}
	}
	for _, t := range states {
		w.clusters[headKey{w.key, t}] = c
	}
}
