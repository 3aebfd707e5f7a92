package webpi

import "slices"

// name is a name of the calculus. The free names of a block count down from -1, and each binder
// takes a positive number of its own, so nothing is ever captured.
type name int

// soup is a process in its flat form: threads in parallel, beneath restrictions.
type soup struct {
	restricted []name
	threads    []thread
}

// thread is a message if it has no guard, a workunit if it has a body, and otherwise an input.
type thread struct {
	held  []name // of a message, its channel and contents; otherwise the names that are free in the guard
	guard *guard
	body  []thread // inputs
}

// guard is what a thread waits for. A workunit waits for its abort.
type guard struct {
	ways  []way
	lasts bool // it is replicated
	time  int  // 0 is no limit
	late  soup // starts when the time is up; of a workunit, the handler
}

// way is one branch of a choice.
type way struct {
	channel name
	params  []name
	then    soup
	aborts  bool // the guard's late soup follows instead
}

func (t thread) isInput() bool { return t.guard != nil && t.body == nil }

func (s *soup) add(other soup) {
	s.restricted, s.threads = append(s.restricted, other.restricted...), append(s.threads, other.threads...)
}

func (s soup) free() []name { return distinct(mentioned(s.threads), s.restricted...) }

func (g *guard) free() []name {
	var all []name
	for _, w := range g.ways {
		all = append(append(all, w.channel), distinct(w.then.free(), w.params...)...)
	}
	return distinct(append(all, g.late.free()...))
}

func mentioned(threads []thread) (all []name) {
	for _, t := range threads {
		all = append(append(all, t.held...), mentioned(t.body)...)
	}
	return all
}

// distinct gives each name where it first stands, but none of the bound ones.
func distinct(all []name, bound ...name) []name {
	seen := map[name]bool{}
	for _, n := range bound {
		seen[n] = true
	}
	return slices.DeleteFunc(slices.Clone(all), func(n name) bool {
		drop := seen[n]
		seen[n] = true
		return drop
	})
}
