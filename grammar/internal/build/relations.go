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
	for queue := slices.Clone(r.Holding(rs.store, e)); len(queue) > 0; queue = queue[1:] {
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

// appendEvents appends the events of an action whose arguments start with these.
func (rs *Relations) appendEvents(events []term.Event, action int, args []int64) []term.Event {
	rs.meter.Tick()
	sorts := rs.spec.Sig.Actions[action].Params
	if len(args) == len(sorts) {
		return append(events, rs.store.Event(action, args...))
	}
	sort := sorts[len(args)]
	for i := range tree.SortSize(sort) {
		v := sort.Low + int64(i)
		if sort.Kind == term.Symbol {
			v = sort.Members[i]
		}
		events = rs.appendEvents(events, action, append(args, v))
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
		race = r.Joins(r.Holding(rs.store, e), r.Holding(rs.store, f))
		rs.races[[2]term.Event{e, f}] = race
	}
	return race
}
