package sos

import (
	"cmp"
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// stuckLabel stands for being stuck, among the labels of what a state can do.
const stuckLabel = ^label(0)

// chances gives, for each thing that can be done, the data states in which it can.
type chances map[label]logic.Pred

// outlookFrom says what one state can do, in this data state or, for nil, in any.
func (c *comparison) outlookFrom(t *tracer, state uint32, data []int64) *Outlook {
	var beyond []edge
	if t.weak {
		beyond = c.g.silentReach(state, nil)[1:]
	}
	return c.outlook(t, []uint32{state}, beyond, data)
}

// outlook says what some of the states can do, themselves or by way of the silent edges beyond.
func (c *comparison) outlook(t *tracer, states []uint32, beyond []edge, data []int64) *Outlook {
	o, stuck := &Outlook{}, t.stuck(t.closed(states))
	var stuckReached []uint32
	survey := func(into chances, via edge) {
		add := func(l label, guard logic.Pred) bool {
			c.g.meter.Tick()
			guard = c.g.logic.And(via.guard, guard)
			possible := guard != logic.False && c.g.enabled(edge{guard: guard}, data)
			if possible {
				into[l] = c.g.logic.Or(into[l], guard)
			}
			return possible
		}
		for _, e := range c.g.out(via.to) {
			if t.observable(e) {
				add(e.label, e.guard)
			} else if c.g.enabled(via, data) && c.g.enabled(e, data) {
				o.restless = true
			}
		}
		if _, isStuck := slices.BinarySearch(stuck, via.to); isStuck && add(stuckLabel, logic.True) {
			stuckReached = append(stuckReached, via.to)
		}
	}
	now, later := chances{}, chances{}
	for _, state := range states {
		survey(now, edge{silent, state, logic.True})
	}
	for _, via := range beyond {
		survey(later, via)
	}
	maps.Copy(later, now)
	for l, where := range later {
		text := c.offer(o, l)
		if now[l] == logic.False {
			o.Later = cmp.Or(o.Later, &Outlook{})
			c.offer(o.Later, l)
		}
		if data == nil && where != logic.True {
			if o.Where == nil {
				o.Where = map[string]string{}
			}
			o.Where[text] = c.dataText(c.g.example(where))
		}
	}
	slices.Sort(o.Steps)
	if o.Later != nil {
		slices.Sort(o.Later.Steps)
	}
	o.Livelocks = o.Deadlocks && !slices.ContainsFunc(t.closed(stuckReached), c.g.dead)
	return o
}

// offer enters one thing in an outlook, and gives its text.
func (c *comparison) offer(o *Outlook, l label) string {
	switch l {
	case stuckLabel:
		o.Deadlocks = true
		return deltaText
	case done:
		o.Terminates = true
		return epsText
	default:
		o.Steps = append(o.Steps, c.text(l))
		return o.Steps[len(o.Steps)-1]
	}
}
