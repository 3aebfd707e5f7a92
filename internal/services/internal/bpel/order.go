package bpel

import "slices"

// awaited gives the links whose status a target must know. Besides its own, these are the links
// that a skipped source would have waited for: dead-path elimination may not overtake them.
func awaited(incoming []*link) []*link {
	all, seen := slices.Clone(incoming), map[*link]bool{}
	for _, l := range all {
		seen[l] = true
	}
	for i := 0; i < len(all); i++ {
		if all[i].overtakes == nil {
			all[i].overtakes = append(overtaken(all[i]), all[i])
		}
		for _, l := range all[i].overtakes {
			if !seen[l] {
				all, seen[l] = append(all, l), true
			}
		}
	}
	return all
}

// overtaken gives the links that enter the flow's branch that holds l's source, and that must have
// a status before that source can end.
func overtaken(l *link) (entering []*link) {
	branch := l.source
	for !declares(branch.parent, l) {
		branch = branch.parent
	}
	seen := map[*link]bool{l: true}
	for queue := []*link{l}; len(queue) > 0; queue = queue[1:] {
		for _, target := range certainBefore(queue[0].source, branch) {
			for _, in := range target.form.(*linked).incoming {
				if !seen[in] && branch.contains(in.source) {
					queue = append(queue, in)
				} else if !seen[in] && target != branch {
					entering = append(entering, in)
				}
				seen[in] = true
			}
		}
	}
	return entering
}

func declares(a *activity, l *link) bool {
	f, ok := a.form.(*flow)
	return ok && f.named[l.element.Attr("name")] == l
}

// certainBefore gives the linked activities within top that start before a ends, whenever it runs.
func certainBefore(a, top *activity) (found []*activity) {
	var descend func(*activity)
	descend = func(at *activity) {
		if is[*linked](at) {
			found = append(found, at)
		}
		if s, ok := at.form.(*scope); ok {
			descend(s.body)
		} else if is[*linked](at) || is[sequence](at) || is[*flow](at) {
			for _, child := range at.children {
				descend(child)
			}
		}
	}
	descend(a)
	for ; a != top; a = a.parent {
		if is[*linked](a.parent) {
			found = append(found, a.parent)
		} else if is[sequence](a.parent) {
			for _, earlier := range a.parent.children[:slices.Index(a.parent.children, a)] {
				descend(earlier)
			}
		}
	}
	return found
}

// moment is the start or the end of an activity.
type moment struct {
	*activity
	end bool
}

// checkCycles records what follows what, and refuses links that make an activity wait for itself.
func (r *reader) checkCycles(process *activity) {
	later, waits := r.later, map[moment]int{}
	before := func(a, b moment) { later[a], waits[b] = append(later[a], b), waits[b]+1 }
	process.walk(func(a *activity) {
		before(moment{a, false}, moment{a, true})
		for i, child := range a.children {
			before(moment{a, false}, moment{child, false})
			before(moment{child, true}, moment{a, true})
			if s, ok := a.form.(*scope); ok && is[*handler](child) {
				before(moment{s.body, true}, moment{child, false})
			} else if f, ok := a.form.(*forEach); i > 0 && (is[sequence](a) || ok && !f.parallel) {
				before(moment{a.children[i-1], true}, moment{child, false})
			}
		}
	})
	for _, l := range r.links {
		if before(moment{l.source, true}, moment{l.target, false}); l.heldBy != nil {
			before(moment{l.heldBy.node, true}, moment{l.target, false})
		}
	}
	for ready := []moment{{process, false}}; len(ready) > 0; ready = ready[1:] {
		for _, next := range later[ready[0]] {
			if waits[next]--; waits[next] == 0 {
				ready = append(ready, next)
			}
		}
	}
	for _, l := range r.links {
		if waits[moment{l.source, true}] > 0 {
			r.refusef(l.element, "the link %q lies on or behind a cycle of links, so it never gets a status", l.element.Attr("name"))
			return
		}
	}
	r.checkPeers()
}
