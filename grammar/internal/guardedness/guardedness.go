// Package guardedness refuses a recursion in which a name reaches itself without a step. Such
// equations have many solutions, and rewriting them would not end.
//
// It does not unfold a symbolic name, nor look past a condition on general constants.
package guardedness

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/build"
	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// maxUnfoldings bounds the instances that one term reaches before its first step.
const maxUnfoldings = 1_000_000

// mark is a set of facts about a term.
type mark uint8

const (
	guarded mark = 1 << iota // no name reaches itself from it without a step; the next two are known
	mayEnd                   // it may terminate before any step
	yields                   // what follows it in a sequence may take the first step
)

// Checker checks the terms of one Builder, and remembers what it has found.
type Checker struct {
	*build.Builder
	marks  term.Table[mark]
	faulty map[term.ID]error // the names that reach an error before their first step
}

// New returns a Checker that has seen nothing yet.
func New(b *build.Builder) *Checker {
	return &Checker{Builder: b, faulty: map[term.ID]error{}}
}

// Passed reports whether t is known to be guarded.
func (c *Checker) Passed(t term.ID) bool { return c.marks.Get(t)&guarded != 0 }

// activity is a search of the positions of a term that are active before any step. It keeps its
// own stack, since input decides the depth.
type activity struct {
	*Checker
	stack      []term.ID
	open       map[term.ID]bool // the names on the stack
	unfoldings int
	deadline   int
}

// Check aborts if, from t, a name reaches itself without a step.
func (c *Checker) Check(t term.ID) {
	if c.Passed(t) {
		return
	}
	a := activity{Checker: c, stack: []term.ID{t}, open: map[term.ID]bool{}, deadline: c.Work + 2*build.MaxWork}
	err := limit.Try(a.search)
	if err == nil {
		return
	}
	if _, isInput := errors.AsType[*source.Error](err); isInput {
		for name := range a.open {
			c.faulty[name] = err
		}
	}
	limit.Abort(err)
}

func (a *activity) search() {
	for len(a.stack) > 0 {
		a.Meter.Tick()
		t := a.stack[len(a.stack)-1]
		if a.Store.Op(t) == term.Name && !a.open[t] && !a.Store.IsSymbolic(t) {
			a.enter(t)
		}
		facts, needs := a.settle(t)
		switch {
		case needs == term.Nil:
			a.marks.Set(t, facts|guarded)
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
	if a.unfoldings++; a.unfoldings > maxUnfoldings || a.Work > a.deadline {
		proc, _ := a.Store.NameParts(name)
		limit.Abort(a.Spec.ProcPlaces[proc].Errorf(
			"names unfold beyond the limit without any step: %s is instance number %d; is the recursion unguarded?",
			a.Brief(name), a.unfoldings))
	}
}

// settle gives the facts about t or, if it is too early for that, an active operand to settle first.
func (a *activity) settle(t term.ID) (facts mark, needs term.ID) {
	const both = mayEnd | yields
	op, left, right := a.Store.Split(t)
	switch op {
	case term.Delta, term.Step:
		return 0, term.Nil
	case term.Name:
		if a.Store.IsSymbolic(t) {
			return a.assumed(t), term.Nil
		}
		left, right = term.Nil, a.Unfold(t)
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
	case op == term.Seq && a.Store.IsSymbolic(left) && len(a.Spec.Sig.Constants) > 0:
		return l & both, term.Nil
	case r&guarded == 0:
		return 0, right
	}
	return combine(op, l&both, r&both), term.Nil
}

// assumed gives the facts about a symbolic name, from the text of its process.
func (a *activity) assumed(name term.ID) mark {
	proc, _ := a.Store.NameParts(name)
	activity := a.Spec.Activity[proc]
	if activity.Circular && slices.ContainsFunc(a.stack, func(t term.ID) bool { return a.Store.Op(t) == term.Sum }) {
		limit.Abort(a.Spec.ProcPlaces[proc].Errorf(
			"unguarded recursion: %s may reach itself without a step, through a sum that cannot be written out", a.Brief(name)))
	}
	if activity.MayEnd {
		return mayEnd | yields
	}
	return 0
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
	procs := lists.Map(cycle, func(t term.ID) int { proc, _ := a.Store.NameParts(t); return proc })
	first := slices.Index(procs, slices.Min(procs))
	names := lists.Map(slices.Concat(cycle[first:], cycle[:first]), a.Brief)
	limit.Abort(a.Spec.ProcPlaces[procs[first]].Errorf(
		"unguarded recursion: %s reaches itself without a step: %s", names[0], write.Cycle(names, " -> ")))
}
