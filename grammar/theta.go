package grammar

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// checkThetas aborts unless theta is defined on each of these operands.
func (m *Model) checkThetas(operands []placedTerm) {
	for _, operand := range operands {
		if m.marks.Get(operand.id)&eliminable != 0 {
			continue
		}
		if _, found := m.findConflict(operand.id); found {
			m.checkEliminable(operand)
		}
	}
}

// checkEliminable follows the laws of theta down through the operand. They stop at any other
// operator, and never end in a recursion, so what lies there must be free of conflicts.
func (m *Model) checkEliminable(operand placedTerm) {
	open := map[term.ID]bool{}
	pending := func(t term.ID) bool { return m.marks.Get(t)&(eliminable|conflictFree) == 0 }
	for stack := []term.ID{operand.id}; len(stack) > 0; {
		m.meter.Tick()
		t := stack[len(stack)-1]
		op, left, right := m.store.Split(t)
		switch op {
		case term.Name:
			left, right = term.EpsID, m.unfold(t)
		case term.Choice, term.Seq, term.Merge, term.Par, term.Comm, term.LeftPar:
		default:
			if !op.IsLeaf() {
				m.requireConflictFree(operand, t, "the operator in")
			}
			left, right = t, t
			m.mark(t, eliminable)
		}
		next := right
		if pending(left) {
			next = left
		}
		open[t] = true
		switch {
		case !pending(next):
			m.mark(t, eliminable)
			delete(open, t)
			stack = stack[:len(stack)-1]
		case open[next]:
			m.requireConflictFree(operand, next, "the recursion in")
		default:
			stack = append(stack, next)
		}
	}
}

func (m *Model) requireConflictFree(operand placedTerm, t term.ID, obstacle string) {
	if pair, found := m.findConflict(t); found {
		p := m.Printer()
		limit.Abort(operand.place.Errorf("theta is not defined over %s %s, where %s conflicts with %s",
			obstacle, m.brief(t), p.Event(pair[0]), p.Event(pair[1])))
	}
}

// findConflict looks for two conflicting events among those written in t, names followed.
func (m *Model) findConflict(t term.ID) (pair [2]term.Event, found bool) {
	if m.marks.Get(t)&conflictFree != 0 {
		return pair, false
	}
	var names []term.ID
	conflicts, written := &m.spec.conflicts, map[int]term.Event{} // by class
	m.store.Leaves(t, func(leaf term.ID) term.ID {
		m.meter.Tick()
		m.work++
		switch op := m.store.Op(leaf); {
		case found:
		case op == term.Name:
			names = append(names, leaf)
			m.meter.States(len(names))
			return m.unfold(leaf)
		case op == term.Step:
			for _, e := range m.store.Events(leaf) {
				if other, conflicting := conflicts.note(written, m.store, e); conflicting {
					pair, found = [2]term.Event{other, e}, true
				}
			}
		}
		return term.Nil
	})
	if !found {
		for _, free := range append(names, t) {
			m.mark(free, conflictFree)
		}
	}
	return pair, found
}

// note adds e to the events seen, one for each class, and finds one of them that it is related to.
func (r *relation) note(seen map[int]term.Event, store *term.Store, e term.Event) (term.Event, bool) {
	var fresh []int
	for _, i := range r.holding(store, e) {
		if _, known := seen[i]; !known {
			seen[i], fresh = e, append(fresh, i)
		}
	}
	for _, i := range fresh {
		for _, next := range r.edges[i] {
			if other, known := seen[next.to]; known {
				return other, true
			}
		}
	}
	return 0, false
}
