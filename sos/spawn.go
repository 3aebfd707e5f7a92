package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// scope gives t . rest, with each process that t creates set beside all that follows it.
func (r *rules) scope(t, rest term.ID) term.ID {
	if !r.creates(t) {
		if rest == term.EpsID {
			return t
		}
		return r.store.Make(term.Seq, t, rest)
	}
	key := [2]term.ID{t, rest}
	if done, ok := r.scoped[key]; ok {
		return done
	}
	r.meter.Tick()
	var result term.ID
	switch op, left, right := r.store.Split(t); op {
	case term.Seq:
		result = r.scope(left, r.scope(right, rest))
	case term.Choice:
		result = r.store.Make(op, r.scope(left, rest), r.scope(right, rest))
	case term.Par:
		result = r.merged(r.merged(r.scope(left, term.EpsID), r.scope(right, term.EpsID)), rest)
	case term.ParAll:
		result = r.scope(r.meaning(t), rest)
	case term.Sum:
		// Each instance is left to a Scope of its own, since its values may decide what it creates.
		bound := r.store.Primed(r.store.Bound(left), slices.Concat(r.store.Free(t), r.store.Free(rest)))
		body := r.store.Make(term.Seq, r.instance(t, bound), rest)
		result = r.store.Make(op, r.store.Binder(bound), r.store.Make(term.Scope, term.Nil, body))
	default:
		result = r.merged(right, rest)
	}
	r.scoped[key] = result
	return result
}

// creates reports whether the spine of t holds a New, or a Par of nothing else. Of a binder it says
// whether an instance might.
func (r *rules) creates(t term.ID) bool {
	op, left, right := r.store.Split(t)
	switch op {
	case term.Seq, term.Choice, term.Par:
	case term.Sum, term.ParAll:
		return r.mentionsNew(right)
	default:
		return op == term.New
	}
	creates, known := r.creators[t]
	if !known {
		r.meter.Tick()
		if op == term.Par {
			creates = r.isCreation(left) && r.isCreation(right)
		} else {
			creates = r.creates(left) || r.creates(right)
		}
		r.creators[t] = creates
	}
	return creates
}

// isCreation reports whether t is nothing but News in parallel.
func (r *rules) isCreation(t term.ID) bool {
	if r.store.Op(t) == term.ParAll && r.creates(t) {
		return r.meaning(t) == term.EpsID || r.isCreation(r.meaning(t))
	}
	return r.store.Op(t) == term.New || r.store.Op(t) == term.Par && r.creates(t)
}

func (r *rules) mentionsNew(t term.ID) bool {
	seen := map[term.ID]bool{}
	for stack := []term.ID{t}; len(stack) > 0; {
		r.meter.Tick()
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		switch op, left, right := r.store.Split(t); {
		case op == term.New:
			return true
		case !seen[t] && (op == term.Seq || op == term.Choice || op == term.Par || op == term.Sum || op == term.ParAll):
			seen[t], stack = true, append(stack, left, right)
		}
	}
	return false
}
