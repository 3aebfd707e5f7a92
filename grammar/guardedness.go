package grammar

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// activity is a search of the positions of a term that are active before any step. It keeps its
// own stack, since input decides the depth.
type activity struct {
	*Model
	stack      []term.ID
	open       map[term.ID]bool // the names on the stack
	unfoldings int
	deadline   int
}

// checkGuarded aborts if, from t, a name reaches itself without a step. The recursion laws are
// sound only where none does.
func (m *Model) checkGuarded(t term.ID) {
	if m.marks.Get(t)&guarded != 0 {
		return
	}
	a := activity{Model: m, stack: []term.ID{t}, open: map[term.ID]bool{}, deadline: m.work + 2*maxWork}
	err := limit.Try(a.search)
	if err == nil {
		return
	}
	if _, isInput := errors.AsType[*source.Error](err); isInput {
		for name := range a.open {
			m.faulty[name] = err
		}
	}
	limit.Abort(err)
}

func (a *activity) search() {
	for len(a.stack) > 0 {
		a.meter.Tick()
		t := a.stack[len(a.stack)-1]
		if a.store.Op(t) == term.Name && !a.open[t] {
			a.enter(t)
		}
		facts, needs := a.settle(t)
		switch {
		case needs == term.Nil:
			a.mark(t, facts|guarded)
			delete(a.open, t)
			a.stack = a.stack[:len(a.stack)-1]
		case a.open[needs]:
			a.reportCycle(needs)
		default:
			a.stack = append(a.stack, needs)
		}
	}
}

func (a *activity) enter(name term.ID) {
	if err := a.faulty[name]; err != nil {
		limit.Abort(err)
	}
	a.open[name] = true
	if a.unfoldings++; a.unfoldings > maxUnfoldings || a.work > a.deadline {
		proc, _ := a.store.NameParts(name)
		limit.Abort(a.spec.procPlaces[proc].Errorf(
			"names unfold beyond the limit without any step: %s is instance number %d; is the recursion unguarded?",
			a.brief(name), a.unfoldings))
	}
}

// settle gives the facts about t or, if it is too early for that, an active operand to settle first.
func (a *activity) settle(t term.ID) (facts mark, needs term.ID) {
	const both = mayEnd | yields
	op, left, right := a.store.Split(t)
	switch op {
	case term.Delta, term.Step:
		return 0, term.Nil
	case term.Name:
		left, right = term.Nil, a.unfold(t)
	case term.LeftMerge, term.Unless:
		left, right = term.Nil, left
	case term.RightMerge:
		left = term.Nil
	default:
		if op.IsLeaf() { // eps, a guard that may be true, or a variable that may be anything
			return both, term.Nil
		}
		if !op.IsBinary() {
			left = term.Nil
		}
	}
	// Now right is active, and so is left unless it is Nil; but see Seq.
	l, r := both|guarded, a.marks.Get(right)
	if left != term.Nil {
		l = a.marks.Get(left)
	}
	switch {
	case l&guarded == 0:
		return 0, left
	case op == term.Seq && l&yields == 0:
		return 0, term.Nil
	case r&guarded == 0:
		return 0, right
	}
	return combine(op, l&both, r&both), term.Nil
}

// combine gives mayEnd and yields for an operator from those of its active operands.
func combine(op term.Op, left, right mark) mark {
	switch op {
	case term.Choice:
		return left | right
	case term.Seq, term.Par: // news in parallel yield as one does
		return left & right
	case term.New:
		return right | yields
	case term.Comm, term.LeftMerge, term.RightMerge, term.Moves:
		return 0
	default:
		if left&right&mayEnd == 0 {
			return 0
		}
		return mayEnd | yields
	}
}

func (a *activity) reportCycle(name term.ID) {
	cycle := slices.DeleteFunc(slices.Clone(a.stack[slices.Index(a.stack, name):]), func(t term.ID) bool { return !a.open[t] })
	// Start at the earliest declaration, wherever the search came in.
	procs := convert(cycle, func(t term.ID) int { proc, _ := a.store.NameParts(t); return proc })
	first := slices.Index(procs, slices.Min(procs))
	names := convert(slices.Concat(cycle[first:], cycle[:first]), a.brief)
	limit.Abort(a.spec.procPlaces[procs[first]].Errorf(
		"unguarded recursion: %s reaches itself without a step: %s", names[0], cycleText(names, " -> ")))
}

// cycleText writes a cycle back to its start, without the middle of a long one.
func cycleText(names []string, arrow string) string {
	const shown = 6 // at either end
	names = append(slices.Clip(names), names[0])
	if omitted := len(names) - 2*shown; omitted > 1 {
		names = slices.Concat(names[:shown], []string{fmt.Sprintf("(%d more)", omitted)}, names[len(names)-shown:])
	}
	return strings.Join(names, arrow)
}
