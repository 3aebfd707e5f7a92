package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

func (s *survey) parallel(t term.ID) (openings []opening) {
	op, left, right := s.store.Split(t)
	switch op {
	case term.LeftMerge:
		steps, _ := byKind(s.openings(left))
		return using(steps, s.store.Free(right))
	case term.RightMerge:
		steps, _ := byKind(s.openings(right))
		return using(steps, s.store.Free(left))
	default:
	}
	m := mannerOf(op, s.sig.Theory)
	lefts, rights := s.openings(left), s.openings(right)
	if m.alone {
		leftSteps, _ := byKind(lefts)
		rightSteps, _ := byKind(rights)
		openings = append(using(leftSteps, s.store.Free(right)), using(rightSteps, s.store.Free(left))...)
	}
	for _, a := range lefts {
		for _, b := range rights {
			switch {
			case !s.spend():
				return s.unknown(t)
			case !a.ends && !b.ends:
				openings = s.together(openings, m, a, b)
			case op == term.Comm, a.ends != b.ends && !m.outlives:
			case a.ends:
				openings = s.after(openings, a, b)
			default:
				openings = s.after(openings, b, a)
			}
		}
	}
	return openings
}

// together appends what two steps make side by side. It cannot ask which events race or are ordered,
// and allows for any answer.
func (s *survey) together(dst []opening, m manner, a, b opening) []opening {
	both, all := opening{condition: s.both(a.condition, b.condition), uses: a.uses}.using(b.uses), slices.Concat(a.events, b.events)
	if a.blind || b.blind {
		return s.given(dst, s.blinded(both, all), term.True)
	}
	if s.sig.HasRaces || m.ordered {
		both = both.using(s.parametersOf(all...))
	}
	if s.sig.HasRaces && m.joint && s.sig.Theory == term.Lockstep {
		for _, both.events = range [][]term.Event{a.events, b.events} {
			dst = s.given(dst, both, term.True)
		}
	}
	var pair func(o opening, alpha, beta []term.Event)
	pair = func(o opening, alpha, beta []term.Event) {
		switch {
		case o.condition == term.False:
		case !s.spend():
			dst = append(dst, s.blinded(both, all))
		case len(alpha) == 0:
			if o.events = slices.Concat(o.events, beta); m.joint || len(o.events) < len(all) {
				dst = append(dst, s.absorbed(o)...)
			}
		default:
			pair(o.with(alpha[0]), alpha[1:], beta)
			for j, f := range beta {
				for _, result := range s.resultsOf(alpha[0], f) {
					if next := o.with(result); m.talks {
						next.condition = s.both(o.condition, s.agree(alpha[0], f))
						pair(next, alpha[1:], slices.Concat(beta[:j], beta[j+1:]))
					}
				}
			}
		}
	}
	both.events = nil
	pair(both, a.events, b.events)
	return dst
}

func (o opening) with(e term.Event) opening {
	o.events = append(slices.Clip(o.events), e)
	return o
}
