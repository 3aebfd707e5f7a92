package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Successors are built by the functions here. Each gives a term strongly bisimilar to the one
// that it is asked for, without the debris that would make a loop's states all different.

// headAndTail splits a sequence so that its head is not one.
func (r *rules) headAndTail(seq term.ID) (head, tail term.ID) {
	_, head, tail = r.store.Split(seq)
	for r.store.Op(head) == term.Seq {
		r.meter.Tick()
		head, tail = r.store.Left(head), r.store.Make(term.Seq, r.store.Right(head), tail)
	}
	return head, tail
}

// then gives p . q.
func (r *rules) then(p, q term.ID) term.ID {
	var t term.ID
	switch {
	case p == term.DeltaID, q == term.EpsID:
		t = p
	case p == term.EpsID:
		t = q
	default:
		t = r.store.Make(term.Seq, p, q)
	}
	if op, head, _ := r.store.Split(t); op == term.Seq && r.store.Op(head) == term.Seq {
		head, tail := r.headAndTail(t)
		return r.store.Make(term.Seq, head, tail)
	}
	return t
}

// merged gives p & q.
func (r *rules) merged(p, q term.ID) term.ID {
	switch {
	case p == term.EpsID:
		return q
	case q == term.EpsID, p == term.DeltaID && q == term.DeltaID:
		return p
	default:
		return r.store.Make(term.Merge, p, q)
	}
}

// wrapped gives p under Block, Hide or Run.
func (r *rules) wrapped(op term.Op, param, p term.ID) term.ID {
	if p == term.EpsID || p == term.DeltaID {
		return p
	}
	if op == term.Run {
		return r.store.Make(op, param, p)
	}
	// None of these three adds an event to a step, so what one has removed need not be again.
	for inner, set, body := r.store.Split(p); inner == term.Block || inner == term.Hide || inner == term.Run; inner, set, body = r.store.Split(body) {
		r.meter.Tick()
		if inner == op && r.union(param, set) == set {
			return p
		}
	}
	if inner, set, body := r.store.Split(p); inner == op {
		return r.store.Make(op, r.union(param, set), body)
	}
	return r.store.Make(op, param, p)
}

func (r *rules) union(a, b term.ID) term.ID {
	if a == b {
		return a
	}
	key := [2]term.ID{a, b}
	if _, ok := r.joined[key]; !ok {
		actions, events := r.store.SetParts(a)
		moreActions, moreEvents := r.store.SetParts(b)
		r.joined[key] = r.store.Set(slices.Concat(actions, moreActions), slices.Concat(events, moreEvents))
	}
	return r.joined[key]
}
