package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxEffectsAtOnce bounds the distinct effects of one step: all their subsets may have to be tried.
const maxEffectsAtOnce = 20

func (r *rules) run(at site, ctx *frame) []move {
	state := r.store.Left(at.term)
	values, _ := r.store.StateParts(state)
	var (
		moves []move
		mails [][]term.Event
	)
	for _, m := range inside(r, at, func(body site) []move { return r.moves(body, r.inner(ctx, term.Run, state)) }) {
		r.meter.Tick()
		events := r.store.Events(m.step)
		if mails = r.mailAfter(mails[:0], state, events); len(mails) == 0 || !r.admits(ctx, events) {
			continue
		}
		var effects []term.Event
		for _, e := range events {
			if r.action(e).HasEffect && !e.IsShadow() {
				effects = append(effects, e)
			}
		}
		for _, outcome := range r.outcomes(effects, values) {
			after, _ := r.store.StateParts(outcome)
			for _, mail := range mails {
				r.meter.Spend(len(after)/8 + len(mail)/2)
				r.checkSteps(len(moves))
				moves = append(moves, move{m.step, r.wrapped(term.Run, r.store.State(after, mail), m.next), m.hidden, m.guard})
			}
		}
	}
	return moves
}

// outcomes gives the distinct results, as States without mail, of the effects in every order.
func (r *rules) outcomes(effects []term.Event, values []int64) []term.ID {
	r.meter.Tick()
	state := r.store.State(values, nil)
	if len(effects) == 0 {
		return []term.ID{state}
	}
	key := site{r.store.Step(effects...), state}
	if results, ok := r.effects[key]; ok {
		return results
	}
	if len(effects) > maxEffectsAtOnce && len(slices.Compact(slices.Clone(effects))) > maxEffectsAtOnce {
		limit.Abort(limit.Reachedf("a step holds more than %d events with effects: too many to try in every order", maxEffectsAtOnce))
	}
	var results []term.ID
	for i, e := range effects {
		if i == 0 || e != effects[i-1] {
			results = append(results, r.outcomes(slices.Concat(effects[:i], effects[i+1:]), r.model.Effect(e, values))...)
		}
	}
	slices.Sort(results)
	r.effects[key] = slices.Clone(slices.Compact(results))
	return r.effects[key]
}
