package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// stepSummary answers most questions about a step without a look at its events.
type stepSummary struct {
	Ports
	blockedBy, hiddenBy term.ID // the sets of the latest Passes and Without
	visible             term.ID // what Without gave
	passes              bool
}

// Ports rules out most communications of a step.
type Ports struct {
	holds, wants uint64 // a bit for each event of the step, and for each of their partners
}

// Ports gives those of a step.
func (c *Context) Ports(step term.ID) Ports { return c.summary(step).Ports }

// With gives the Ports of two steps together.
func (p Ports) With(q Ports) Ports { return Ports{p.holds | q.holds, p.wants | q.wants} }

// MayMeet is false only if the two steps have no Communications.
func (p Ports) MayMeet(q Ports) bool { return p.wants&q.holds != 0 }

func (c *Context) summary(step term.ID) *stepSummary {
	if s := c.steps.Get(step); s != nil {
		return s
	}
	return c.summarise(step)
}

func (c *Context) summarise(step term.ID) *stepSummary {
	s := &stepSummary{}
	for _, e := range c.store.Events(step) {
		s.holds |= c.bit(e)
		for partner := range c.Partners(e) {
			s.wants |= c.bit(partner)
		}
	}
	c.steps.Set(step, s)
	return s
}

// bit gives every bit for an event that may be any of several.
func (c *Context) bit(e term.Event) uint64 {
	if !c.store.IsGround(e) {
		return ^uint64(0)
	}
	return 1 << (e >> 1 % 64)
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

// Meets reports whether the step surely holds an event of the set.
func (c *Context) Meets(step, set term.ID) bool {
	return slices.ContainsFunc(c.store.Events(step), c.memberOf(set))
}

// Passes reports whether block lets a ground step through. The set must be exact.
func (c *Context) Passes(step, set term.ID) bool {
	s := c.summary(step)
	if s.blockedBy != set {
		s.blockedBy, s.passes = set, !c.Meets(step, set) && !slices.ContainsFunc(c.store.Events(step), term.Event.IsShadow)
	}
	return s.passes
}

// Without gives a ground step without the events of an exact set.
func (c *Context) Without(step, set term.ID) term.ID {
	s := c.summary(step)
	if s.hiddenBy != set {
		s.hiddenBy, s.visible = set, c.store.Step(except(c.store.Events(step), c.memberOf(set))...)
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

// conflict asks as opposed does, so U25 agrees with U0 even if the relation is not symmetric, or the
// Signature denies it.
func (c *Context) conflict(a, b term.ID) bool {
	e, aIsEvent := c.event(a)
	f, bIsEvent := c.event(b)
	return !c.sig.ConflictFree && aIsEvent && bIsEvent && slices.Contains(c.model.Conflicts(f), e)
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

// mayRace reports whether two steps race for some arguments.
func (c *Context) mayRace(a, b term.ID) bool { return c.sig.HasRaces && c.related(a, b, c.actionsRace) }

func (c *Context) actionsRace(e, f term.Event) bool {
	return !c.sig.Actions[c.action(e)].RaceFree && !c.sig.Actions[c.action(f)].RaceFree
}

func (c *Context) race(a, b term.ID) bool { return c.sig.HasRaces && c.related(a, b, c.eventsRace) }

func (c *Context) racing(a, b term.ID) term.ID {
	if !c.mayRace(a, b) {
		return certain(false)
	}
	return c.onGround(a, b, c.race)
}

func (c *Context) leading(a, b term.ID) term.ID { return c.onGround(a, b, c.leads) }

// eventsRace checks the symmetry on which P2 and M3 rest.
func (c *Context) eventsRace(e, f term.Event) bool {
	if !c.actionsRace(e, f) {
		return false
	}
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
func (c *Context) onFirstSteps(x, y term.ID, relation func(a, b term.ID) term.ID) term.ID {
	a, _ := c.store.Linear(x)
	b, _ := c.store.Linear(y)
	if a.Step == term.Nil || b.Step == term.Nil || a.Guard != term.Nil || b.Guard != term.Nil {
		return term.Nil
	}
	return relation(a.Step, b.Step)
}
