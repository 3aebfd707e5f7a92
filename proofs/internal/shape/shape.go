// Package shape spells a state with parameters in one way, so that a search can tell when it has met
// the state before. It simplifies the data, unfolds the names that only stand for a composition,
// sorts the components of a merge, and counts those that are copies. Each result is a strong theorem.
package shape

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Shaper finds shapes, and remembers them.
type Shaper struct {
	*normalform.Normalizer
	mode      Mode
	shapes    map[key]kernel.Theorem
	outlines  term.Table[Outline]
	unfolding []term.ID
	endless   map[int]bool // the processes whose unfolding has been seen not to end
}

type key struct {
	given term.Expr
	t     term.ID
	place
}

// place is what stands around a term.
type place struct {
	state term.ID // of the run directly above, or Nil
	fixed bool    // the order of the components helps to prune, so it stays
}

// Mode says how much a Shaper does.
type Mode uint8

const (
	// Plain unrolls a merge over a range as far as it can.
	Plain Mode = iota
	// Literal does the same, and gives two states one outline only if they differ in no value or constructor.
	Literal
	// Pooling also gathers the idle copies of an actor in such a merge.
	Pooling
	// Exposing unfolds each component that is a sequence, so that its first step shows, and joins
	// ranges instead of unrolling them.
	Exposing
	NumModes
)

// New returns a Shaper that has seen nothing yet.
func New(n *normalform.Normalizer, mode Mode) *Shaper {
	return &Shaper{Normalizer: n, mode: mode, shapes: map[key]kernel.Theorem{}, endless: map[int]bool{}}
}

// Shape gives t == its shape, where the conditions hold.
func (h *Shaper) Shape(given []term.Expr, t term.ID) kernel.Theorem {
	h.unfolding = h.unfolding[:0] // a limit may have cut the last call short
	return h.afresh(given, t, place{})
}

func (h *Shaper) afresh(given []term.Expr, t term.ID, at place) kernel.Theorem {
	p := h.simplify(given, t)
	return h.Then(p, h.at(given, p.Right(), at))
}

// at is Shape for a term whose data is simple.
func (h *Shaper) at(given []term.Expr, t term.ID, at place) kernel.Theorem {
	if !h.Store.IsSymbolic(t) && len(h.Store.Signature().Constants) == 0 {
		given = nil
	}
	k := key{h.Store.Tuple(given...), t, at}
	p, known := h.shapes[k]
	if !known {
		h.Meter.Tick()
		p = h.compute(given, t, at)
		h.shapes[k] = p
	}
	return p
}

func (h *Shaper) compute(given []term.Expr, t term.ID, at place) kernel.Theorem {
	switch op, _, right := h.Store.Split(t); op {
	case term.Name:
		return h.name(given, t, at)
	case term.Seq:
		return h.sequence(given, t)
	case term.Merge:
		return h.merge(given, t, at)
	case term.MergeAll, term.ParAll:
		return h.overRange(given, t, at)
	case term.Scope:
		return h.scope(given, t, at)
	case term.Run:
		return h.run(given, t)
	case term.Choice:
		return h.onlySummand(given, t, at)
	case term.Block, term.Allow, term.Hide, term.Rename, term.Communicate:
		return h.wrapped(h.InRight(t, h.at(given, right, place{fixed: at.fixed || op == term.Block || op == term.Allow})))
	default:
		return h.Same(t)
	}
}

// byLaw goes on from p by the first of the laws that applies, if one does.
func (h *Shaper) byLaw(p kernel.Theorem, laws ...string) (kernel.Theorem, bool) {
	for _, law := range laws {
		if q, ok := h.TryLaw(law, p.Right()); ok {
			return h.Then(p, q), true
		}
	}
	return p, false
}

// wrapped drops a wrapper that has nothing to act on, and joins two as a head normal form does.
func (h *Shaper) wrapped(p kernel.Theorem) kernel.Theorem {
	if operand := h.Store.Right(p.Right()); operand == term.EpsID || operand == term.DeltaID {
		return h.Then(p, h.Head(p.Right()))
	}
	if q, joined := h.byLaw(p, "TI8", "D8", "D9", "RE7", "AW7"); joined {
		return h.wrapped(q)
	}
	return p
}

func (h *Shaper) sequence(given []term.Expr, t term.ID) kernel.Theorem {
	p := h.InLeft(t, h.at(given, h.Store.Left(t), place{}))
	if q, changed := h.byLaw(p, "A7", "A8", "A9", "A5"); changed {
		return h.Then(q, h.at(given, q.Right(), place{}))
	}
	if _, first, rest := h.Store.Split(p.Right()); h.isComposition(first) {
		p = h.Then(p, h.InRight(p.Right(), h.at(given, rest, place{})))
		p, _ = h.byLaw(p, "A9")
	}
	return p
}

func (h *Shaper) run(given []term.Expr, t term.ID) kernel.Theorem {
	p := h.InRight(t, h.at(given, h.Store.Right(t), place{state: h.Store.Left(t)}))
	if h.mode == Exposing {
		if q := h.Law("RN8", p.Right()); q.Right() != p.Right() {
			return h.Then(h.Then(p, q), h.run(given, q.Right()))
		}
	}
	return h.wrapped(p)
}

// onlySummand exposes the one summand of a choice that the conditions leave, if they leave only one.
func (h *Shaper) onlySummand(given []term.Expr, t term.ID, at place) kernel.Theorem {
	p := h.decide(given, t)
	if h.Store.Op(p.Right()) == term.Choice {
		return h.Same(t)
	}
	return h.Then(p, h.afresh(given, p.Right(), at))
}

// scope moves the reach of new past what comes first, if that is to be exposed.
func (h *Shaper) scope(given []term.Expr, t term.ID, at place) kernel.Theorem {
	if h.mode != Exposing {
		return h.Same(t)
	}
	p, moved := h.byLaw(h.Same(t), "PC4", "PC6", "PC1", "PC7", "PC9", "PC10")
	if q, isChoice := h.byLaw(p, "PC8", "PC5"); !moved && isChoice { // perhaps only one operand is alive
		left, right := h.at(given, h.Store.Left(q.Right()), place{}), h.at(given, h.Store.Right(q.Right()), place{})
		if moved = left.Right() == term.DeltaID || right.Right() == term.DeltaID; moved {
			p = h.Then(q, h.Within(q.Right(), left, right))
		}
	}
	if !moved {
		return p
	}
	return h.Then(p, h.at(given, p.Right(), at))
}

// isComposition reports whether t puts processes together, and does not offer steps itself.
func (h *Shaper) isComposition(t term.ID) bool {
	switch op, left, _ := h.Store.Split(t); op {
	case term.Name, term.Merge, term.MergeAll, term.Block, term.Hide, term.Run, term.Rename, term.Allow, term.Communicate, term.Eps, term.Delta:
		return true
	default:
		return op == term.Seq && h.isComposition(left)
	}
}

// isUnfolded reports whether a name with this body is to be replaced by it.
func (h *Shaper) isUnfolded(body term.ID) bool {
	if h.isComposition(body) || h.mode != Exposing {
		return h.isComposition(body)
	}
	op, left, right := h.Store.Split(body)
	return op == term.Step || op == term.Par || op == term.ParAll || op == term.Seq && h.isUnfolded(left) || op == term.Scope && h.isUnfolded(right)
}

// name unfolds t if the conditions leave only a composition of its body.
func (h *Shaper) name(given []term.Expr, t term.ID, at place) kernel.Theorem {
	const deepest = 300
	proc, _ := h.Store.NameParts(t)
	if len(h.unfolding) > deepest || slices.Contains(h.unfolding, t) {
		h.endless[proc] = true
	}
	if h.endless[proc] || h.Store.Stuck(t) != nil || !h.MayCompose(t) {
		return h.Same(t)
	}
	p := calc.Must(h.Kernel.RDP(t))
	if p = h.Then(p, h.decide(given, p.Right())); !h.isUnfolded(p.Right()) {
		return h.Same(t)
	}
	h.unfolding = append(h.unfolding, t)
	p = h.Then(p, h.afresh(given, p.Right(), at))
	if h.unfolding = h.unfolding[:len(h.unfolding)-1]; h.endless[proc] {
		clear(h.shapes)
		return h.Same(t)
	}
	return p
}

// MayCompose reports whether the body of a name is a composition for some values of its parameters.
func (h *Shaper) MayCompose(name term.ID) bool {
	var some func(t term.ID) bool
	some = func(t term.ID) bool {
		return slices.ContainsFunc(h.Store.Summands(nil, t), func(summand term.ID) bool {
			if m := h.Parts(summand); m.Binders == nil && m.Guard != term.True {
				return some(m.Rest)
			}
			return h.isUnfolded(summand)
		})
	}
	body := h.Kernel.Context().Body(name)
	return body == term.DeltaID || body != term.Nil && some(body)
}

// decide removes from a choice the leading guards that the conditions decide.
func (h *Shaper) decide(given []term.Expr, t term.ID) kernel.Theorem {
	p := h.MapSum(t, func(summand term.ID) kernel.Theorem {
		if h.Store.Op(summand) == term.Choice {
			return h.decide(given, summand)
		}
		q, changed := h.byLaw(h.Same(summand), "A7", "A8", "A9")
		if m := h.Parts(summand); !changed && m.Binders == nil && m.Guard != term.True {
			if truth := h.Reasoner().Simplify(given, m.Guard); truth <= term.True {
				q, changed = h.Reguard(given, m.Guard, truth, m.Rest), true
			}
		}
		if changed {
			return h.Then(q, h.decide(given, q.Right()))
		}
		return q
	})
	return h.Then(p, h.Rearrange(p.Right(), h.Store.Sum(h.Store.Summands(nil, p.Right()))))
}

// Undecided gives a condition on which the shape of t depends, and that those given leave open.
func (h *Shaper) Undecided(given []term.Expr, t term.ID) (term.Expr, bool) {
	h.Meter.Tick()
	switch op, left, right := h.Store.Split(t); {
	case op == term.Name && h.Store.IsSymbolic(t) && h.MayCompose(t):
		for _, summand := range h.Store.Summands(nil, h.decide(given, h.Kernel.Context().Body(t)).Right()) {
			if m := h.Parts(summand); m.Binders == nil && m.Guard != term.True {
				return m.Guard, true
			}
		}
		return term.True, false
	case op == term.MergeAll || op == term.ParAll:
		return h.some(left), h.Reasoner().Simplify(given, h.some(left)) > term.True
	case op.IsLeaf() || op == term.Sum:
		return term.True, false
	default:
		if x, found := h.Undecided(given, left); found || op == term.Seq && !h.isComposition(left) {
			return x, found
		}
		return h.Undecided(given, right)
	}
}
