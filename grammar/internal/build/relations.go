package build

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Relations lists the events that conflict, race or come later, as they are asked for.
type Relations struct {
	spec  *tree.Spec
	store *term.Store
	meter *limit.Meter

	conflicts, later map[term.Event][]term.Event
	races            map[[2]term.Event]bool
}

// NewRelations returns the Relations for the events of a Builder.
func NewRelations(b *Builder) *Relations {
	return &Relations{b.Spec, b.Store, b.Meter, map[term.Event][]term.Event{}, map[term.Event][]term.Event{}, map[[2]term.Event]bool{}}
}

// Conflicts is that of term.Model.
func (rs *Relations) Conflicts(e term.Event) []term.Event {
	return rs.related(&rs.spec.Conflicts, rs.conflicts, e, false)
}

// Later is that of term.Model.
func (rs *Relations) Later(e term.Event) []term.Event {
	return rs.related(&rs.spec.Order, rs.later, e, true)
}

func (rs *Relations) related(r *tree.Relation, cache map[term.Event][]term.Event, e term.Event, transitive bool) []term.Event {
	events, known := cache[e]
	if known || len(r.Classes) == 0 {
		return events
	}
	reached, left := map[int]bool{}, map[int]bool{}
	for queue := slices.Clone(rs.holding(r, e)); len(queue) > 0; queue = queue[1:] {
		if left[queue[0]] {
			continue
		}
		left[queue[0]] = true
		for _, next := range r.Edges[queue[0]] {
			rs.meter.Tick()
			if k := r.Classes[next.To]; !reached[next.To] {
				reached[next.To] = true
				events = rs.appendEvents(events, k.Action, k.Args)
				if transitive {
					queue = append(queue, r.Overlapping(k)...)
				}
			}
		}
	}
	slices.Sort(events)
	cache[e] = slices.Clip(slices.Compact(events))
	return cache[e]
}

// holding gives the classes that hold e. It gives up where that depends on arguments that are open.
func (rs *Relations) holding(r *tree.Relation, e term.Event) []int {
	classes := r.Holding(rs.store, e)
	if !rs.store.IsGround(e) && slices.ContainsFunc(classes, func(i int) bool { return len(r.Classes[i].Args) > 0 }) {
		action, _ := rs.store.EventParts(e)
		giveUp(rs.spec.ActionPlaces[action], "conflict, race or order singles out events of %s, so its arguments must be known", rs.spec.Sig.Actions[action].Name)
	}
	return classes
}

// appendEvents appends the events of an action whose arguments start with these.
func (rs *Relations) appendEvents(events []term.Event, action int, args []int64) []term.Event {
	rs.meter.Tick()
	sorts := rs.spec.Sig.Actions[action].Params
	if len(args) == len(sorts) {
		return append(events, rs.store.Event(action, args...))
	}
	for _, value := range rs.store.Values(sorts[len(args)]) {
		events = rs.appendEvents(events, action, append(args, rs.store.Value(value)))
	}
	return events
}

// Race is that of term.Model.
func (rs *Relations) Race(e, f term.Event) bool {
	r := &rs.spec.Races
	if len(r.Classes) == 0 {
		return false
	}
	race, known := rs.races[[2]term.Event{e, f}]
	if !known {
		race = r.Joins(rs.holding(r, e), rs.holding(r, f))
		rs.races[[2]term.Event{e, f}] = race
	}
	return race
}
