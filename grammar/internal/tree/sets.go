package tree

// MostListedEvents is the size up to which a part of a set is written out.
const MostListedEvents = 10_000

// EventSet is the union of its Parts, Events and Patterns, without the events of Minus if there is one.
type EventSet struct {
	Name     string // as written, where that is by names alone
	Parts    []*EventSet
	Events   []*Call
	Patterns []Pattern
	Minus    *EventSet
	Depth    int  // of its differences
	Open     bool // it mentions a parameter
}

// Pattern is the events of an action that a comprehension or a wildcard stands for.
type Pattern struct {
	Action    int
	Condition *Expr // on the action's placeholder
	Listed    *Expr // the list of the tuples of their arguments, or nil if that may be long
}

// Walk visits s and, where visit returns true, its Parts, each set once.
func (s *EventSet) Walk(visit func(*EventSet) bool) {
	seen := map[*EventSet]bool{}
	for stack := []*EventSet{s}; len(stack) > 0; {
		s, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if !seen[s] {
			if seen[s] = true; visit(s) {
				stack = append(stack, s.Parts...)
			}
		}
	}
}

// Each visits the actions that the set names, unless it takes events of the same action away. It
// tells whether all their events are meant, and gives the work that it has done.
func (s *EventSet) Each(visit func(action int, whole bool)) (work int) {
	removed := map[int]bool{}
	s.Walk(func(part *EventSet) bool {
		if part.Minus != nil {
			work += part.Minus.each(func(action int, _ bool) { removed[action] = true })
		}
		return true
	})
	return work + s.each(func(action int, whole bool) {
		if !removed[action] {
			visit(action, whole)
		}
	})
}

func (s *EventSet) each(visit func(action int, whole bool)) (work int) {
	s.Walk(func(part *EventSet) bool {
		work += 1 + len(part.Events) + len(part.Patterns)
		for _, c := range part.Events {
			visit(c.Index, len(c.Args) == 0)
		}
		for _, p := range part.Patterns {
			visit(p.Action, false)
		}
		return true
	})
	return work
}
