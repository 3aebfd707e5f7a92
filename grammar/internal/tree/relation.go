package tree

import (
	"encoding/binary"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Class is one event or, without arguments, all the events of an action.
type Class struct {
	Action int
	Args   []int64
}

// Key gives a text that only equal classes share.
func (k Class) Key() string {
	key := binary.AppendVarint(nil, int64(k.Action))
	for _, v := range k.Args {
		key = binary.AppendVarint(key, v)
	}
	return string(key)
}

// Relation is conflict, race or order as declared: a graph on classes, which is never expanded
// into one on events. Its zero value is empty.
type Relation struct {
	Classes  []Class
	Edges    [][]Edge // by class
	index    map[string]int
	byAction map[int][]int
}

// Edge leads to a class, from the pair that is declared at a place.
type Edge struct {
	To    int
	place syntax.Place
}

// Add relates one class to another.
func (r *Relation) Add(from, to Class, place syntax.Place) {
	i, j := r.intern(from), r.intern(to)
	r.Edges[i] = append(r.Edges[i], Edge{j, place})
}

func (r *Relation) intern(k Class) int {
	if r.index == nil {
		r.index, r.byAction = map[string]int{}, map[int][]int{}
	}
	i, known := r.index[k.Key()]
	if !known {
		i = len(r.Classes)
		r.Classes, r.Edges = append(r.Classes, k), append(r.Edges, nil)
		r.index[k.Key()], r.byAction[k.Action] = i, append(r.byAction[k.Action], i)
	}
	return i
}

// Overlapping gives the classes that share an event with k.
func (r *Relation) Overlapping(k Class) (found []int) {
	if len(k.Args) == 0 || r.byAction[k.Action] == nil {
		return r.byAction[k.Action]
	}
	for _, candidate := range []Class{k, {Action: k.Action}} {
		if i, known := r.index[candidate.Key()]; known {
			found = append(found, i)
		}
	}
	return found
}

// Holding gives the classes that hold e. A shadow is in none.
func (r *Relation) Holding(store *term.Store, e term.Event) []int {
	if e.IsShadow() {
		return nil
	}
	action, args := store.EventParts(e)
	return r.Overlapping(Class{action, args})
}

// Cycle finds classes that lead back to the first, and the place of the last pair declared on the way.
func (r *Relation) Cycle() ([]Class, syntax.Place) {
	const onPath, finished = 1, 2
	state := make([]uint8, len(r.Classes))
	var path []Edge
	var follow func(e Edge) bool
	follow = func(e Edge) bool {
		switch state[e.To] {
		case finished:
			return false
		case onPath:
			path = path[slices.IndexFunc(path, func(earlier Edge) bool { return earlier.To == e.To }):]
			path[0] = e
			return true
		default:
			state[e.To], path = onPath, append(path, e)
		}
		for _, i := range r.Overlapping(r.Classes[e.To]) {
			if slices.ContainsFunc(r.Edges[i], follow) {
				return true
			}
		}
		state[e.To], path = finished, path[:len(path)-1]
		return false
	}
	if !slices.ContainsFunc(slices.Concat(r.Edges...), follow) {
		return nil, syntax.Place{}
	}
	last := slices.MaxFunc(path, func(a, b Edge) int { return a.place.Compare(b.place) })
	return lists.Map(path, func(e Edge) Class { return r.Classes[e.To] }), last.place
}

// Joins reports whether an edge leads from one of these classes to one of those, in a short list.
func (r *Relation) Joins(these, those []int) bool {
	return slices.ContainsFunc(these, func(i int) bool {
		return slices.ContainsFunc(r.Edges[i], func(e Edge) bool { return slices.Contains(those, e.To) })
	})
}

// Note adds e to the events seen, one for each class, and finds one of them that it is related to.
func (r *Relation) Note(seen map[int]term.Event, store *term.Store, e term.Event) (term.Event, bool) {
	var fresh []int
	for _, i := range r.Holding(store, e) {
		if _, known := seen[i]; !known {
			seen[i], fresh = e, append(fresh, i)
		}
	}
	for _, i := range fresh {
		for _, next := range r.Edges[i] {
			if other, known := seen[next.To]; known {
				return other, true
			}
		}
	}
	return 0, false
}
