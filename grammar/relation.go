package grammar

import (
	"encoding/binary"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// class is one event or, without arguments, all the events of an action.
type class struct {
	action int
	args   []int64
}

func (k class) key() string {
	key := binary.AppendVarint(nil, int64(k.action))
	for _, v := range k.args {
		key = binary.AppendVarint(key, v)
	}
	return string(key)
}

// relation is conflict, race or order as declared: a graph on classes, which is never expanded
// into one on events. Its zero value is empty.
type relation struct {
	classes  []class
	edges    [][]edge // by class
	index    map[string]int
	byAction map[int][]int
}

type edge struct {
	to    int
	place syntax.Place
}

func (r *relation) add(from, to class, place syntax.Place) {
	i, j := r.intern(from), r.intern(to)
	r.edges[i] = append(r.edges[i], edge{j, place})
}

func (r *relation) intern(k class) int {
	if r.index == nil {
		r.index, r.byAction = map[string]int{}, map[int][]int{}
	}
	i, known := r.index[k.key()]
	if !known {
		i = len(r.classes)
		r.classes, r.edges = append(r.classes, k), append(r.edges, nil)
		r.index[k.key()], r.byAction[k.action] = i, append(r.byAction[k.action], i)
	}
	return i
}

// overlapping gives the classes that share an event with k.
func (r *relation) overlapping(k class) (found []int) {
	if len(k.args) == 0 || r.byAction[k.action] == nil {
		return r.byAction[k.action]
	}
	for _, candidate := range []class{k, {action: k.action}} {
		if i, known := r.index[candidate.key()]; known {
			found = append(found, i)
		}
	}
	return found
}

// holding gives the classes that hold e. A shadow is in none.
func (r *relation) holding(store *term.Store, e term.Event) []int {
	if e.IsShadow() {
		return nil
	}
	action, args := store.EventParts(e)
	return r.overlapping(class{action, args})
}

// cycle finds classes that lead back to the first, and the place of the last pair declared on the way.
func (r *relation) cycle() ([]class, syntax.Place) {
	state := make([]progress, len(r.classes))
	var path []edge
	var follow func(e edge) bool
	follow = func(e edge) bool {
		switch state[e.to] {
		case checked:
			return false
		case checking:
			path = path[slices.IndexFunc(path, func(earlier edge) bool { return earlier.to == e.to }):]
			path[0] = e
			return true
		default:
			state[e.to], path = checking, append(path, e)
		}
		for _, i := range r.overlapping(r.classes[e.to]) {
			if slices.ContainsFunc(r.edges[i], follow) {
				return true
			}
		}
		state[e.to], path = checked, path[:len(path)-1]
		return false
	}
	if !slices.ContainsFunc(slices.Concat(r.edges...), follow) {
		return nil, syntax.Place{}
	}
	last := slices.MaxFunc(path, func(a, b edge) int { return a.place.Compare(b.place) })
	return convert(path, func(e edge) class { return r.classes[e.to] }), last.place
}

// Conflicts gives the events in declared conflict with e, ascending. Do not change the slice.
func (m *Model) Conflicts(e term.Event) []term.Event {
	return m.related(&m.spec.conflicts, m.conflicts, e, false)
}

// Later gives the events strictly after e in the order, ascending. Do not change the slice.
func (m *Model) Later(e term.Event) []term.Event { return m.related(&m.spec.order, m.later, e, true) }

func (m *Model) related(r *relation, cache map[term.Event][]term.Event, e term.Event, transitive bool) []term.Event {
	events, known := cache[e]
	if known || len(r.classes) == 0 {
		return events
	}
	reached, left := map[int]bool{}, map[int]bool{}
	for queue := slices.Clone(r.holding(m.store, e)); len(queue) > 0; queue = queue[1:] {
		if left[queue[0]] {
			continue
		}
		left[queue[0]] = true
		for _, next := range r.edges[queue[0]] {
			m.meter.Tick()
			if k := r.classes[next.to]; !reached[next.to] {
				reached[next.to] = true
				events = m.appendEvents(events, k.action, k.args)
				if transitive {
					queue = append(queue, r.overlapping(k)...)
				}
			}
		}
	}
	slices.Sort(events)
	cache[e] = slices.Clip(slices.Compact(events))
	return cache[e]
}

// appendEvents appends the events of an action whose arguments start with these.
func (m *Model) appendEvents(events []term.Event, action int, args []int64) []term.Event {
	m.meter.Tick()
	sorts := m.spec.sig.Actions[action].Params
	if len(args) == len(sorts) {
		return append(events, m.store.Event(action, args...))
	}
	sort := sorts[len(args)]
	for i := range sortSize(sort) {
		v := sort.Low + int64(i)
		if sort.Kind == term.Symbol {
			v = sort.Members[i]
		}
		events = m.appendEvents(events, action, append(args, v))
	}
	return events
}

// Race reports whether the two events race.
func (m *Model) Race(e, f term.Event) bool {
	r := &m.spec.races
	if len(r.classes) == 0 {
		return false
	}
	race, known := m.races[[2]term.Event{e, f}]
	if !known {
		race = r.joins(r.holding(m.store, e), r.holding(m.store, f))
		m.races[[2]term.Event{e, f}] = race
	}
	return race
}

// joins reports whether an edge leads from one of these classes to one of those, in a short list.
func (r *relation) joins(these, those []int) bool {
	return slices.ContainsFunc(these, func(i int) bool {
		return slices.ContainsFunc(r.edges[i], func(e edge) bool { return slices.Contains(those, e.to) })
	})
}
