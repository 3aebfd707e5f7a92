package sos

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func (r *rules) rename(renaming term.ID, body site, ctx *frame) []move {
	if ctx != nil {
		ctx = r.inner(ctx, term.Rename, renaming)
	}
	moves := continued(r.moves(body, ctx), func(next term.ID) term.ID { return r.underRenaming(renaming, next) })
	for i, m := range moves {
		r.meter.Tick()
		moves[i].step = r.stepOf(absorb(r.allRenamed(renaming, r.store.Events(m.step))))
	}
	return moves
}

func (r *rules) newName(renaming term.ID, action int) int {
	for from, to := range r.store.RenamingParts(renaming) {
		if from == action {
			return to
		}
	}
	return action
}

// oldNames gives the actions that have this name after the renaming.
func (r *rules) oldNames(renaming term.ID, action int) (old []int) {
	if r.newName(renaming, action) == action {
		old = append(old, action)
	}
	for from, to := range r.store.RenamingParts(renaming) {
		if to == action {
			old = append(old, from)
		}
	}
	return old
}

// called gives an event or a shadow, ground or symbolic, with another action.
func (r *rules) called(action int, e term.Event) term.Event {
	switch old, args := r.store.EventParts(e); {
	case old == action:
		return e
	case r.store.IsGround(e):
		return r.store.Event(action, args...) | e&1
	default:
		return r.store.EventOf(action, r.store.Arguments(e)) | e&1
	}
}

func (r *rules) renamed(renaming term.ID, e term.Event) term.Event {
	return r.called(r.newName(renaming, r.actionOf(e)), e)
}

// allRenamed gives a new slice.
func (r *rules) allRenamed(renaming term.ID, events []term.Event) []term.Event {
	renamed := make([]term.Event, len(events))
	for i, e := range events {
		renamed[i] = r.renamed(renaming, e)
	}
	return renamed
}

// mayVanish reports whether e is a shadow that the renaming might give an event to vanish beside.
func (r *rules) mayVanish(renaming term.ID, e term.Event) bool {
	return e.IsShadow() && len(r.oldNames(renaming, r.newName(renaming, r.actionOf(e)))) > 1
}

// underRenaming gives rename(outer, p). Two renamings become one, unless the inner one changes a
// sort: an event outside the new sort must remain an error.
func (r *rules) underRenaming(outer, p term.ID) term.ID {
	op, inner, body := r.store.Split(p)
	if p == term.EpsID || p == term.DeltaID {
		return p
	}
	if op != term.Rename {
		return r.store.Make(term.Rename, outer, p)
	}
	both, known := r.joined[[2]term.ID{outer, inner}]
	if !known {
		both = r.composition(outer, inner)
		r.joined[[2]term.ID{outer, inner}] = both
	}
	if both == term.Nil {
		return r.store.Make(term.Rename, outer, p)
	}
	return r.store.Make(term.Rename, both, body)
}

func (r *rules) composition(outer, inner term.ID) term.ID {
	names := maps.Collect(r.store.RenamingParts(outer))
	same := func(a, b term.Sort) bool { return r.store.SortID(a) == r.store.SortID(b) }
	for from, to := range r.store.RenamingParts(inner) {
		names[from] = r.newName(outer, to)
		if names[from] != to && !slices.EqualFunc(r.sig.Actions[from].Params, r.sig.Actions[to].Params, same) {
			return term.Nil
		}
	}
	return r.store.Renaming(names)
}
