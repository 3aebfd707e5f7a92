package sos

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// meaning gives the term that t stands for, where its operator is defined by others.
func (r *rules) meaning(t term.ID) term.ID {
	m := r.meanings.Get(t)
	if m != term.Nil {
		return m
	}
	switch op, left, right := r.store.Split(t); op {
	case term.Name, term.Fresh:
		if !r.sig.DefersErrors {
			r.requireGround(t)
		}
		m = r.model.Body(t)
	case term.Sum, term.MergeAll, term.ParAll:
		m = r.writtenOut(t)
	case term.New:
		m = right
	case term.Scope:
		m = r.scope(right, term.EpsID)
	case term.Unless:
		m = r.store.Make(term.Hide, r.losers(right), left)
	case term.Theta:
		m = r.theta(right)
	default:
		limit.Abort(errors.New("a process variable has no transitions: only closed terms can be explored"))
	}
	r.meanings.Set(t, m)
	return m
}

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
	default:
		result = r.merged(right, rest)
	}
	r.scoped[key] = result
	return result
}

// creates reports whether the spine of t holds a New, or a Par of nothing else.
func (r *rules) creates(t term.ID) bool {
	op, left, right := r.store.Split(t)
	if op != term.Seq && op != term.Choice && op != term.Par {
		return op == term.New
	}
	creates, known := r.creators[t]
	if !known {
		r.meter.Tick()
		creation := func(t term.ID) bool {
			return r.store.Op(t) == term.New || r.store.Op(t) == term.Par && r.creates(t)
		}
		if op == term.Par {
			creates = creation(left) && creation(right)
		} else {
			creates = r.creates(left) || r.creates(right)
		}
		r.creators[t] = creates
	}
	return creates
}

// written gives the events written in t and in the names that it reaches, ascending.
func (r *rules) written(t term.ID) []term.Event {
	var events []term.Event
	seen, names := map[term.ID]bool{term.Nil: true}, 0
	for stack := []term.ID{t}; len(stack) > 0; {
		if t, stack = stack[len(stack)-1], stack[:len(stack)-1]; seen[t] {
			continue
		}
		r.meter.Tick()
		seen[t] = true
		switch op, left, right := r.store.Split(t); {
		case op == term.Name, op == term.Fresh, op.Binds():
			names++
			r.meter.States(names)
			stack = append(stack, r.meaning(t))
		case op == term.Step:
			r.requireGround(t)
			events = append(events, r.store.Events(t)...)
		case !op.IsLeaf():
			stack = append(stack, right, left)
		}
	}
	slices.Sort(events)
	return slices.DeleteFunc(slices.Compact(events), term.Event.IsShadow)
}

// losers gives the set that "<| q" hides.
func (r *rules) losers(q term.ID) term.ID {
	var events []term.Event
	for _, e := range r.written(q) {
		for _, rival := range r.model.Conflicts(e) {
			events = append(append(events, rival), r.model.Later(rival)...)
		}
	}
	return r.store.Set(nil, events)
}

func (r *rules) theta(p term.ID) term.ID {
	op, x, y := r.store.Split(p)
	if op == term.Step || !r.hasConflict(p) {
		return p
	}
	theta := func(t term.ID) term.ID { return r.store.Make(term.Theta, term.Nil, t) }
	yields := func(x, y term.ID) term.ID { return r.store.Make(term.Unless, theta(x), y) }
	switch op {
	case term.Name, term.Fresh, term.Sum, term.MergeAll, term.ParAll:
		return theta(r.meaning(p))
	case term.Choice:
		return r.store.Make(term.Choice, yields(x, y), yields(y, x))
	case term.Seq:
		return r.store.Make(term.Seq, theta(x), theta(y))
	case term.Par, term.Comm, term.Merge, term.LeftPar:
		return r.store.Make(term.Choice, r.store.Make(op, yields(x, y), y), r.store.Make(op, yields(y, x), x))
	default:
		limit.Abort(errors.New("theta is not defined over this operator when its events conflict"))
		return term.Nil
	}
}

func (r *rules) hasConflict(p term.ID) bool {
	events := r.written(p)
	return slices.ContainsFunc(events, func(e term.Event) bool {
		return slices.ContainsFunc(r.model.Conflicts(e), func(rival term.Event) bool { return holds(events, rival) })
	})
}
