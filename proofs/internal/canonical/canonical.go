// Package canonical equates a closed term with one that it shares with all equivalent terms. There
// are four stages, each a package: normalform linearises, cfar removes the cycles of tau steps,
// partition finds the classes of states, and rsp equates the states with their classes. Where there
// is no cycle at all, basic terms take the place of the last three.
package canonical

import (
	"cmp"

	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/cfar"
	"github.com/aptc-prover/aptc/proofs/internal/partition"
	"github.com/aptc-prover/aptc/proofs/internal/rsp"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// SmallWork is the work, in ticks of the meter, within which a term is linearised as it is written.
// Ticks are the same on every run, and so are the choices made by them.
const SmallWork uint64 = 200_000

// Reducer takes terms through the stages, in one kernel.
type Reducer struct {
	*normalform.Normalizer
	// Origins gives, for the name of a class and for a reduced component, a term that it stands for.
	Origins map[term.ID]term.ID
	// States is the size of the largest System that has been noted.
	States int
	// KeepsLoops forbids CFAR, so that no theorem rests on fairness. A System with a cycle of tau
	// steps is then reduced only strongly.
	KeepsLoops bool
}

// NewReducer returns a Reducer that has defined no name yet.
func NewReducer(n *normalform.Normalizer) *Reducer {
	return &Reducer{Normalizer: n, Origins: map[term.ID]term.ID{}}
}

// Note counts a System on which the verdict rests.
func (r *Reducer) Note(sys *normalform.System) { r.States = max(r.States, int(sys.Len())) }

// LineariseWithin is stage 1. It gives nil if that takes more work, or with the limit that stopped it.
func (r *Reducer) LineariseWithin(work uint64, roots ...term.ID) (sys *normalform.System, failure error) {
	failure = r.Meter.UntilLimit(func() { r.Meter.Within(work, func() { sys = r.Linearise(roots...) }) })
	r.Meter.Poll()
	return sys, failure
}

func isTau(e normalform.Edge) bool { return e.Step == term.TauID }

func isGuarded(e normalform.Edge) bool { return e.Guard != term.Nil }

// IsExact reports whether Terms gives the same term to all related states of the System. That fails
// only for "=", where there are both guards and tau steps.
func IsExact(sys *normalform.System, relation term.Relation) bool {
	return relation == term.Strong || !sys.Has(isGuarded) || !sys.Has(isTau)
}

// Terms equates each root of the System with its canonical term.
func (r *Reducer) Terms(sys *normalform.System, relation term.Relation, roots ...term.ID) []kernel.Theorem {
	if forms, finite := r.BasicTerms(sys, relation, cmp.Compare[term.ID]); finite {
		return ofRoots(forms, sys, roots)
	}
	return r.Minimal(sys, relation, roots...)
}

// Minimal is Terms by stages 2 to 4: its terms are over the names of a minimal specification.
func (r *Reducer) Minimal(sys *normalform.System, relation term.Relation, roots ...term.ID) []kernel.Theorem {
	sys, equations, order := r.withoutTauCycles(sys, relation, ofRoots(sys.Equations, sys, roots))
	classes := partition.Refine(sys, order, r.Kernel.Context().Logic(), r.Meter)
	quotient := rsp.Solve(r.Normalizer, sys, classes, r.Origins)
	for i, equation := range equations {
		equations[i] = quotient.Conclude(equation)
	}
	return equations
}

// withoutTauCycles is stage 2, where that is needed. It also gives the order that partition.Refine
// takes, which is nil if the classes must be those of "==".
func (r *Reducer) withoutTauCycles(sys *normalform.System, relation term.Relation, roots []kernel.Theorem) (*normalform.System, []kernel.Theorem, []uint32) {
	if relation == term.Strong || !sys.Has(isTau) {
		return sys, roots, nil
	}
	if order, acyclic := sys.Order(isTau); acyclic {
		return sys, roots, order
	}
	if r.KeepsLoops {
		return sys, roots, nil
	}
	reduced, rewritten := cfar.LeaveCycles(r.Normalizer, sys, roots)
	if order, acyclic := reduced.Order(isTau); acyclic {
		return reduced, rewritten, order
	}
	return sys, roots, nil // a guard stands on the cycle, and CFAR does not apply
}

func ofRoots(byState []kernel.Theorem, sys *normalform.System, roots []term.ID) []kernel.Theorem {
	picked := make([]kernel.Theorem, len(roots))
	for i, root := range roots {
		picked[i] = byState[sys.Number(root)]
	}
	return picked
}
