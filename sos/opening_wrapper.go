package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// wrapper gives the openings of an operator with a set, a state, a renaming, bags or rules.
func (s *survey) wrapper(t term.ID) (openings []opening) {
	op, param, body := s.store.Split(t)
	set, state, outer := param, term.Nil, s.state
	switch op {
	case term.First:
		set, state = s.store.FilterParts(param)
	case term.Run:
		state = param
	default:
	}
	if state != term.Nil {
		s.state = s.store.StateValues(state)
	}
	inner := s.openings(body)
	s.state = outer
	for _, o := range inner {
		if o.ends {
			openings = append(openings, o)
			continue
		}
		passed := []opening{o}
		if !o.blind {
			passed = s.passed(op, set, o)
		}
		if s.work > maxSurveyWork {
			return s.unknown(t)
		}
		openings = append(openings, using(passed, s.store.Free(param))...)
	}
	return openings
}

// passed gives what an operator makes of a step.
func (s *survey) passed(op term.Op, param term.ID, o opening) []opening {
	switch {
	case op == term.Rename:
		o.events = s.allRenamed(param, o.events)
		return s.absorbed(o)
	case op == term.Communicate:
		return []opening{s.afterComm(param, o)}
	case op == term.Hide:
		return s.thinned(o, func(e term.Event) term.Expr { return s.membership(param, e) })
	case op == term.Allow && !s.allows(param, o.events):
		return nil
	}
	for _, e := range o.events {
		if a := s.action(e); op == term.Run && (a.HasEffect || a.Sends != term.NoMailbox || a.Receives != term.NoMailbox) {
			o = o.using(s.parametersOf(e))
		}
		o.condition = s.both(o.condition, s.letsBy(op, param, e))
	}
	return s.given(nil, o, term.True)
}

// absorbed drops each shadow of a step where its event is there too.
func (s *survey) absorbed(o opening) []opening {
	return s.thinned(o, func(shadow term.Event) term.Expr {
		some := term.False
		for _, e := range o.events {
			if shadow.IsShadow() && !e.IsShadow() && s.actionOf(e) == s.actionOf(shadow) {
				some = s.store.Or(some, s.agree(e, shadow))
			}
		}
		return some
	})
}

// thinned gives the cases of a step from which each event goes on a condition.
func (s *survey) thinned(o opening, goes func(term.Event) term.Expr) []opening {
	events := o.events
	o.events = nil
	cases := []opening{o}
	for _, e := range events {
		condition, before := goes(e), cases
		cases = nil
		for _, c := range before {
			if !s.spend() {
				return []opening{s.blinded(o, events)}
			}
			cases = s.given(cases, c, condition)
			c.events = append(slices.Clip(c.events), e)
			cases = s.given(cases, c, s.store.Not(condition))
		}
	}
	return cases
}

// blinded gives o for a step that is not known, but may depend on the events.
func (s *survey) blinded(o opening, events []term.Event) opening {
	o.blind, o.events = true, nil
	return o.using(s.parametersOf(events...))
}
