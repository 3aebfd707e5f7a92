package shape

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A pool is a merge over a range of a process that does not use the variable: so many copies of it.

func (h *Shaper) merge(given []term.Expr, t term.ID, at place) kernel.Theorem {
	p := h.components(given, t, place{fixed: at.fixed})
	if !h.CanRegroup(p.Right()) {
		return p
	}
	q, changed := h.count(given, p.Right(), at)
	if !changed && h.mode == Exposing {
		q, changed = h.join(given, p.Right())
	}
	if changed {
		return h.Then(h.Then(p, q), h.afresh(given, q.Right(), at))
	}
	if at.fixed && (h.mode != Exposing || !slices.ContainsFunc(h.Components(nil, p.Right()), h.isRange)) {
		return p
	}
	return h.Then(p, h.sorted(p.Right()))
}

func (h *Shaper) components(given []term.Expr, t term.ID, at place) kernel.Theorem {
	op, left, right := h.Store.Split(t)
	if op != term.Merge {
		return h.at(given, t, at)
	}
	p, _ := h.byLaw(h.Within(t, h.components(given, left, at), h.components(given, right, at)), "M1", "M2")
	return p
}

// CanRegroup reports whether t is a merge whose components may be put in any order.
func (h *Shaper) CanRegroup(t term.ID) bool {
	context := h.Kernel.Context()
	return h.Store.Op(t) == term.Merge && context.Handshaking() && context.Alphabet(t) != term.Nil
}

func (h *Shaper) sorted(t term.ID) kernel.Theorem {
	p := h.List(t)
	if h.Store.Op(t) != term.Merge {
		return p
	}
	components := h.Components(nil, t)
	least := slices.MinFunc(components, func(a, b term.ID) int {
		return cmp.Or(cmp.Compare(h.Outline(a).Hash, h.Outline(b).Hash), cmp.Compare(a, b))
	})
	p = h.Then(p, h.Pull(p.Right(), slices.Index(components, least)))
	return h.Then(p, h.InRight(p.Right(), h.sorted(h.Store.Right(p.Right()))))
}

// Regroup equates a merge with that of the groups, each the merge of some of its components. An empty
// group is left out.
func (h *Shaper) Regroup(t term.ID, groups ...[]term.ID) kernel.Theorem {
	join := func(list []term.ID) term.ID {
		whole := list[len(list)-1]
		for _, component := range slices.Backward(list[:len(list)-1]) {
			whole = h.Store.Make(term.Merge, component, whole)
		}
		return whole
	}
	var joined []term.ID
	for _, group := range groups {
		if len(group) > 0 {
			joined = append(joined, join(group))
		}
	}
	p, _ := calc.Meet(h.Calc, h.sorted(t), h.sorted(join(joined)))
	return p
}

func (h *Shaper) isPool(t term.ID) bool {
	op, span, body := h.Store.Split(t)
	return op == term.MergeAll && !slices.Contains(h.Store.Free(body), h.Store.Bound(span))
}

func (h *Shaper) bounds(span term.ID) (low, high term.Expr) {
	items := h.Store.Items(h.Store.Data(span))
	return items[1], items[2]
}

func (h *Shaper) some(span term.ID) term.Expr {
	low, high := h.bounds(span)
	return h.Store.Fold(term.Node(term.ExprLessEqual, low, high))
}

// unroll takes the last instance out of a merge or a par over a range, or finds that there is none.
// The conditions must decide which.
func (h *Shaper) unroll(given []term.Expr, t term.ID) kernel.Theorem {
	p, _ := h.byLaw(h.Same(t), "MA1", "MA2")
	return h.Then(p, h.decide(given, p.Right()))
}

// overRange unrolls as far as the conditions allow, but leaves the copies in a pool of unknown size.
func (h *Shaper) overRange(given []term.Expr, t term.ID, at place) kernel.Theorem {
	p := h.Same(t)
	if h.isPool(t) {
		p, _ = h.byLaw(p, "MA3")
		p = h.Then(p, h.simplify(given, p.Right()))
	} else if h.mode == Exposing {
		return h.wholeRange(given, t, at)
	}
	_, high := h.bounds(h.Store.Left(p.Right()))
	some := h.Reasoner().Simplify(given, h.some(h.Store.Left(p.Right())))
	if some > term.True || some == term.True && h.isPool(t) && (h.mode == Pooling || !h.Store.IsValue(high)) {
		return p
	}
	p = h.Then(p, h.unroll(given, p.Right()))
	return h.Then(p, h.afresh(given, p.Right(), at))
}

// pool gives this many copies of t.
func (h *Shaper) pool(size term.Expr, t term.ID) term.ID {
	span := h.Store.Span(h.Store.Parameter("copy", term.IntType), h.Store.Int(1), size)
	return h.Store.Make(term.MergeAll, span, t)
}

// count moves one copy into its pool, or out of it. Beneath run, as many stay outside as there are
// messages for them, and at least one.
func (h *Shaper) count(given []term.Expr, t term.ID, at place) (kernel.Theorem, bool) {
	components := h.Components(nil, t)
	for _, c := range components {
		idle, pool, outside := c, term.Nil, 0
		if h.isPool(c) {
			idle = h.Store.Right(c)
		}
		for _, other := range components {
			if other == idle {
				outside++
			} else if h.isPool(other) && h.Store.Right(other) == idle {
				pool = other
			}
		}
		wanted := 0
		if at.state != term.Nil && (pool != term.Nil || h.mode == Pooling && outside > 1) {
			if messages, waits := h.Kernel.Context().Awaited(at.state, idle); waits {
				wanted = max(messages, 1)
			}
		}
		if p, moved := h.move(given, t, idle, pool, outside-wanted, wanted > 0); moved {
			return p, true
		}
	}
	return kernel.Theorem{}, false
}

// move makes the surplus of copies outside the pool smaller by one. The pool may be Nil.
func (h *Shaper) move(given []term.Expr, t, idle, pool term.ID, surplus int, mayStartPool bool) (kernel.Theorem, bool) {
	s := h.Store
	size, taken := s.Int(0), []term.ID{idle}
	if pool != term.Nil {
		_, size = h.bounds(s.Left(pool))
		taken = []term.ID{pool, idle}
	}
	var p kernel.Theorem
	switch {
	case surplus < 0 && pool != term.Nil && h.Reasoner().Entails(given, h.some(s.Left(pool))):
		p, taken = h.unroll(given, pool), taken[:1]
	case surplus > 0 && (pool != term.Nil || mayStartPool) && h.Reasoner().Entails(given, s.Fold(term.Node(term.ExprLessEqual, s.Int(0), size))):
		p = h.unroll(given, h.pool(s.Fold(term.Node(term.ExprAdd, size, s.Int(1))), idle))
		smaller := s.Left(p.Right())
		if pool == term.Nil {
			p, _ = h.byLaw(h.Then(p, h.InLeft(p.Right(), h.unroll(given, smaller))), "M1")
		} else if same := h.Equate(given, smaller, pool); same != nil {
			p = h.Then(p, h.InLeft(p.Right(), same()))
		} else {
			return p, false
		}
		p = h.Flip(p)
	default:
		return p, false
	}
	return h.among(t, taken, p), true
}

// Without gives the list less one occurrence of each of the others.
func Without(list, others []term.ID) []term.ID {
	list = slices.Clone(list)
	for _, t := range others {
		if i := slices.Index(list, t); i >= 0 {
			list = slices.Delete(list, i, i+1)
		}
	}
	return list
}

// Park rewrites a run so that its pools take no part in the first step, if they need not.
func (h *Shaper) Park(t term.ID) kernel.Theorem {
	op, _, operand := h.Store.Split(t)
	switch {
	case !h.Store.IsSymbolic(t):
	case op == term.Hide || op == term.Block || op == term.Rename || op == term.Allow || op == term.Communicate:
		return h.InRight(t, h.Park(operand))
	case op == term.Run && h.CanRegroup(operand):
		components := h.Components(nil, operand)
		active := slices.DeleteFunc(slices.Clone(components), h.isPool)
		if len(active) > 0 && len(active) < len(components) {
			if p, parked := h.byLaw(h.InRight(t, h.Regroup(operand, active, Without(components, active))), "MA5"); parked {
				return p
			}
		}
	}
	return h.Same(t)
}

// Resize gives t with other sizes for the pools that Park would find.
func (h *Shaper) Resize(t term.ID, size func(term.Expr) term.Expr) term.ID {
	switch op, left, right := h.Store.Split(t); {
	case h.isPool(t):
		_, high := h.bounds(left)
		return h.pool(size(high), right)
	case op == term.Merge || op.Parameter() != term.None && !op.Binds():
		return h.Store.Make(op, h.Resize(left, size), h.Resize(right, size))
	default:
		return t
	}
}
