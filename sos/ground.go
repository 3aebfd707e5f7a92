package sos

import (
	"errors"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The rules need values. This file stops them at data that has none: with an error where it is bad
// input, and as at a limit where it stands for many values.

func (r *rules) brief(t term.ID) string {
	printer := grammar.NewPrinter(r.store)
	printer.Loose, printer.MaxLength = true, componentLength
	return printer.Term(t)
}

func (r *rules) errOpen(t term.ID) error {
	return limit.Reachedf("the transition rules need a value for each parameter, constant and sort in %s", r.brief(t))
}

// requireGround takes a Step, a Name or a State.
func (r *rules) requireGround(leaf term.ID) {
	if !r.store.IsSymbolic(leaf) {
		return
	}
	err := r.store.Stuck(leaf)
	if err == nil && r.store.Op(leaf) == term.State {
		_, mail := r.store.StateParts(leaf)
		for _, message := range mail {
			if !r.store.IsGround(message) {
				r.requireGround(r.store.Step(message))
			}
		}
	}
	if err == nil {
		limit.Abort(r.errOpen(leaf))
	}
	if model, ok := r.model.(term.SymbolicModel); ok {
		err = model.BlameStuck(leaf)
	}
	limit.Abort(err)
}

// stepOf gives the step of events that a renaming or a communication has made, which may lie outside
// the sorts of their actions.
func (r *rules) stepOf(events []term.Event) term.ID {
	step := r.store.Step(events...)
	if r.store.Flaw(step) != nil {
		for _, e := range events {
			action, _ := r.store.EventParts(e)
			r.requireGround(r.store.Step(r.store.EventOf(action, r.store.Arguments(e))))
		}
	}
	return step
}

// evaluate gives the value of an expression of a term.
func (r *rules) evaluate(x term.Expr, values []int64, of term.ID) int64 {
	v, err := r.store.Eval(x, values)
	switch {
	case err == nil:
	case errors.Is(err, term.ErrOpen):
		limit.Abort(r.errOpen(of))
	default:
		limit.Abort(r.model.Blame(r.store.Guard(x), err))
	}
	return v
}

func (r *rules) test(guard site) logic.Pred {
	x := r.store.GuardExpr(guard.term)
	if r.readData = true; guard.values == term.Nil && r.store.ReadsState(x) {
		return r.statesOf(guard.term)
	}
	var values []int64
	if guard.values != term.Nil {
		values, _ = r.store.StateParts(guard.values)
	}
	if r.evaluate(x, values, guard.term) == 0 {
		return logic.False
	}
	return logic.True
}

// statesOf gives the data states in which a guard outside run holds.
func (r *rules) statesOf(guard term.ID) (states logic.Pred) {
	if r.logic.Decides(guard) {
		return r.logic.Of(guard)
	}
	err := limit.Try(func() { states = r.logic.Of(guard) })
	if _, fails := errors.AsType[*term.Failure](err); fails {
		err = limit.Reachedf("outside run, %s must have a value in every data state, and has not: %v", r.brief(guard), err)
	}
	return limit.OrAbort(states, err)
}

type membership struct {
	set   term.ID
	event term.Event
}

// membership gives the condition on which a set holds an event. It is True or False unless the event
// is symbolic, or the condition of a family has no value.
func (r *rules) membership(set term.ID, e term.Event) term.Expr {
	if !r.store.IsSymbolic(set) && r.store.IsGround(e) {
		if r.store.Contains(set, e) {
			return term.True
		}
		return term.False
	}
	x, known := r.memberships[membership{set, e}]
	if !known {
		x = r.store.Membership(set, e)
		r.memberships[membership{set, e}] = x
	}
	return x
}

func (r *rules) contains(set term.ID, e term.Event) bool {
	x := r.membership(set, e)
	return x == term.True || x != term.False && r.evaluate(x, nil, set) != 0
}
