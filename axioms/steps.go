package axioms

import (
	"cmp"
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// stepSummary answers most questions about a step without a look at its events.
type stepSummary struct {
	holds, wants        uint64  // a bit for each event of the step, and for each of their partners
	blockedBy, hiddenBy term.ID // the sets of the latest Passes and Without
	visible             term.ID // what Without gave
	passes, known       bool
}

func (c *Context) summary(step term.ID) stepSummary {
	s := c.steps.Get(step)
	if !s.known {
		for _, e := range c.store.Events(step) {
			s.holds |= 1 << (e >> 1 % 64)
			for partner := range c.Partners(e) {
				s.wants |= 1 << (partner >> 1 % 64)
			}
		}
		s.known = true
		c.steps.Set(step, s)
	}
	return s
}

// Partners yields each event that e communicates with, and the result.
func (c *Context) Partners(e term.Event) iter.Seq2[term.Event, term.Event] {
	return func(yield func(partner, result term.Event) bool) {
		action, args := c.store.EventParts(e)
		for _, p := range c.sig.Actions[action].Partners {
			if e.IsShadow() || !yield(c.store.Event(p.With, args...), c.store.Event(p.Result, args...)) {
				return
			}
		}
	}
}

// step makes a step of the events, less the shadows of those among them. It reorders events.
func (c *Context) step(events []term.Event) term.ID {
	slices.Sort(events) // a shadow now directly follows its event
	kept := events[:0]
	for _, e := range events {
		if !e.IsShadow() || len(kept) == 0 || kept[len(kept)-1] != e.Real() {
			kept = append(kept, e)
		}
	}
	return c.store.Step(kept...)
}

// Join gives the step that holds both steps.
func (c *Context) Join(a, b term.ID) term.ID {
	return remembered(c.joins, pair{a, b}, func() term.ID {
		return c.step(slices.Concat(c.store.Events(a), c.store.Events(b)))
	})
}

// Communications gives the steps in which some events of a communicate with events of b.
// The caller must not change the slice.
func (c *Context) Communications(a, b term.ID) []term.ID {
	if c.summary(a).wants&c.summary(b).holds == 0 {
		return nil
	}
	return remembered(c.pairings, pair{a, b}, func() []term.ID {
		if c.race(a, b) {
			return nil
		}
		steps := c.pairUp(c.store.Events(a), b)
		slices.SortFunc(steps, c.compareSteps)
		return slices.Compact(steps)
	})
}

// pairUp decides for one event after another whether it communicates, and with what. Ways that
// agree so far are merged, so equal events do not multiply them.
func (c *Context) pairUp(events []term.Event, other term.ID) []term.ID {
	type way struct{ done, unpaired term.ID } // bags, in which no shadow has vanished yet
	s := c.store
	ways := map[way]bool{{term.TauID, other}: true}
	order := []way{{term.TauID, other}}
	for _, e := range events {
		previous := order
		clear(ways)
		order = nil
		add := func(w way, outcome term.Event, unpaired term.ID) {
			c.meter.Tick()
			if next := (way{s.Step(append(s.Events(w.done), outcome)...), unpaired}); !ways[next] {
				ways[next], order = true, append(order, next)
			}
		}
		for _, w := range previous {
			add(w, e, w.unpaired)
			for partner, result := range c.Partners(e) {
				if rest := s.Events(w.unpaired); slices.Contains(rest, partner) {
					i := slices.Index(rest, partner)
					add(w, result, s.Step(slices.Concat(rest[:i], rest[i+1:])...))
				}
			}
		}
	}
	var steps []term.ID
	for _, w := range order {
		if w.unpaired != other {
			steps = append(steps, c.step(slices.Concat(s.Events(w.done), s.Events(w.unpaired))))
		}
	}
	return steps
}

// compareSteps orders steps by what they hold, not by when they were made.
func (c *Context) compareSteps(a, b term.ID) int {
	sorted := func(step term.ID) []term.Event {
		return slices.SortedFunc(slices.Values(c.store.Events(step)), c.compareEvents)
	}
	return slices.CompareFunc(sorted(a), sorted(b), c.compareEvents)
}

func (c *Context) compareEvents(e, f term.Event) int {
	eAction, eArgs := c.store.EventParts(e)
	fAction, fArgs := c.store.EventParts(f)
	return cmp.Or(cmp.Compare(eAction, fAction), slices.Compare(eArgs, fArgs), cmp.Compare(e, f))
}

// Meets reports whether the step holds an event of the set.
func (c *Context) Meets(step, set term.ID) bool {
	return slices.ContainsFunc(c.store.Events(step), c.memberOf(set))
}

// Passes reports whether block lets the step through.
func (c *Context) Passes(step, set term.ID) bool {
	s := c.summary(step)
	if s.blockedBy != set {
		s.blockedBy, s.passes = set, !c.Meets(step, set) && !slices.ContainsFunc(c.store.Events(step), term.Event.IsShadow)
		c.steps.Set(step, s)
	}
	return s.passes
}

// Without gives the step without the events of the set.
func (c *Context) Without(step, set term.ID) term.ID {
	s := c.summary(step)
	if s.hiddenBy != set {
		s.hiddenBy, s.visible = set, c.store.Step(except(c.store.Events(step), c.memberOf(set))...)
		c.steps.Set(step, s)
	}
	return s.visible
}

func except(events []term.Event, drop func(term.Event) bool) []term.Event {
	return slices.DeleteFunc(slices.Clone(events), drop)
}

// event gives the event that a step consists of, if it is just one.
func (c *Context) event(step term.ID) (term.Event, bool) {
	if events := c.store.Events(step); len(events) == 1 && !events[0].IsShadow() {
		return events[0], true
	}
	return 0, false
}

func (c *Context) shadow(step term.ID) term.ID {
	if e, ok := c.event(step); ok {
		return c.store.Step(e.Shadow())
	}
	return term.Nil
}

// conflict asks for the rivals of b, as opposed does, so U25 agrees with U0 even if the relation is
// not symmetric.
func (c *Context) conflict(a, b term.ID) bool {
	e, aIsEvent := c.event(a)
	f, bIsEvent := c.event(b)
	return aIsEvent && bIsEvent && slices.Contains(c.model.Conflicts(f), e)
}

// related reports whether some event of a stands in the relation to some event of b.
func (c *Context) related(a, b term.ID, relation func(e, f term.Event) bool) bool {
	for _, e := range c.store.Events(a) {
		for _, f := range c.store.Events(b) {
			if !e.IsShadow() && !f.IsShadow() && relation(e, f) {
				return true
			}
		}
	}
	return false
}

func (c *Context) race(a, b term.ID) bool { return c.sig.HasRaces && c.related(a, b, c.eventsRace) }

// eventsRace checks the symmetry on which P2 and M3 rest.
func (c *Context) eventsRace(e, f term.Event) bool {
	race := c.model.Race(e, f)
	if race != c.model.Race(f, e) {
		limit.Fail("the model's races are not symmetric")
	}
	return race
}

func (c *Context) leads(a, b term.ID) bool {
	before := func(e, f term.Event) bool { return slices.Contains(c.model.Later(e), f) }
	return !c.related(b, a, before) || c.related(a, b, before)
}

// onFirstSteps decides a relation between steps for two terms that each start with a step.
func (c *Context) onFirstSteps(x, y term.ID, relation func(a, b term.ID) bool) term.ID {
	a, _ := c.store.Linear(x)
	b, _ := c.store.Linear(y)
	if a.Step == term.Nil || b.Step == term.Nil || a.Guard != term.Nil || b.Guard != term.Nil {
		return term.Nil
	}
	return certain(relation(a.Step, b.Step))
}
