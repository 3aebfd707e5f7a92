package axioms

import (
	"cmp"
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Partners yields each event that e communicates with, and the result. Where e is not ground, or does
// not fix all the arguments of its partner, it yields the families of all events of the two actions.
func (c *Context) Partners(e term.Event) iter.Seq2[term.Event, term.Event] {
	return func(yield func(partner, result term.Event) bool) {
		action, args := c.store.EventParts(e)
		for _, p := range c.sig.Actions[action].Partners {
			var partner, result term.Event
			if takes := len(c.sig.Actions[p.With].Params); c.store.IsGround(e) && takes <= len(args) {
				partner, result = c.store.Event(p.With, args[:takes]...), c.store.Event(p.Result, args[:len(c.sig.Actions[p.Result].Params)]...)
			} else {
				partner, result = c.store.Family(p.With, term.True), c.store.Family(p.Result, term.True)
			}
			if e.IsShadow() || !yield(partner, result) {
				return
			}
		}
	}
}

// Communications gives the steps in which some events of a communicate with events of b. Where that
// depends on parameters, a guard stands before the step. If a and b may race, they must be
// ground. The caller must not change the slice.
func (c *Context) Communications(a, b term.ID) []term.ID {
	if !c.Ports(a).MayMeet(c.Ports(b)) {
		return nil
	}
	return remembered(c.pairings, pair{a, b}, func() (summands []term.ID) {
		if c.race(a, b) {
			return nil
		}
		var ways []pairing
		for _, left := range c.settled(a) {
			for _, right := range c.settled(b) {
				ways = append(ways, c.pairUp(c.store.And(left.when, right.when), left.events, c.store.Step(right.events...))...)
			}
		}
		slices.SortFunc(ways, func(v, w pairing) int {
			return cmp.Or(slices.CompareFunc(c.ordered(v.done), c.ordered(w.done), c.store.CompareEvents), c.store.Compare(v.when, w.when))
		})
		for _, w := range slices.Compact(ways) {
			summands = append(summands, c.store.Guarded(w.when, w.done))
		}
		return summands
	})
}

func (c *Context) gamma(a, b term.ID) term.ID {
	if c.mayRace(a, b) && !c.isDefinite(a, b) {
		return term.Nil
	}
	return c.store.Sum(c.Communications(a, b))
}

// pairing is one way to pair events. Its terms are bags, in which no shadow vanishes until the end.
type pairing struct {
	when           term.Expr
	done, unpaired term.ID
}

// pairUp decides for one event after another whether it communicates, and with what. Ways that
// agree so far are merged, so equal events do not multiply them.
func (c *Context) pairUp(when term.Expr, events []term.Event, other term.ID) (finished []pairing) {
	s := c.store
	ways := []pairing{{when, term.TauID, other}}
	for _, e := range events {
		previous, seen := ways, map[pairing]bool{}
		ways = nil
		add := func(when term.Expr, done term.ID, outcome term.Event, unpaired term.ID) {
			c.meter.Tick()
			if next := (pairing{when, s.Step(append(s.Events(done), outcome)...), unpaired}); !seen[next] {
				seen[next], ways = true, append(ways, next)
			}
		}
		for _, w := range previous {
			add(w.when, w.done, e, w.unpaired)
			rest := s.Events(w.unpaired)
			for i, f := range rest {
				for agree, result := range c.results(e, f) {
					add(s.And(w.when, agree), w.done, result, s.Step(slices.Concat(rest[:i], rest[i+1:])...))
				}
			}
		}
	}
	for _, w := range ways {
		if w.unpaired != other {
			finished = append(finished, pairing{when: w.when, done: c.step(slices.Concat(s.Events(w.done), s.Events(w.unpaired)))})
		}
	}
	return finished
}

// results yields what two events may give together, each with the condition on which they do.
func (c *Context) results(e, f term.Event) iter.Seq2[term.Expr, term.Event] {
	return func(yield func(term.Expr, term.Event) bool) {
		for _, p := range c.sig.Actions[c.action(e)].Partners {
			if p.With != c.action(f) || e.IsShadow() || f.IsShadow() {
				continue
			}
			args, others := c.store.Arguments(e), c.store.Arguments(f)
			agree := c.store.AllEqual(args, others)
			if len(others) > len(args) {
				args = others
			}
			if agree != term.False && !yield(agree, c.store.EventOf(p.Result, args[:len(c.sig.Actions[p.Result].Params)])) {
				return
			}
		}
	}
}
