package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// stuckness is what there is to say of the state that a witness gives as stuck.
type stuckness uint8

const (
	obvious  stuckness = iota // there is none, or it is delta or the side as it was given
	dead                      // it has no step
	spinning                  // it has silent steps, and they never run out
)

// traceWitness finds a run for a difference, confirms both, and describes the place where it ends.
func (c *comparison) traceWitness(d *difference) *Witness {
	t, ev := &tracer{g: c.g, weak: c.weak()}, newEvaluator(c.g)
	root, otherRoot := c.roots[d.side], c.roots[d.side.other()]
	w, shared, goal := &Witness{Side: d.side, weak: c.weak(), origin: c.origin()}, d.trace, func(uint32) bool { return true }
	if d.deadlock {
		w.Kind, goal = t.deadlockGoal(t.after(root, shared))
	} else {
		shared = d.trace[:len(d.trace)-1]
	}
	hops, end := t.path(root, d.trace, goal)
	if !ev.shows(d, root, c.weak()) || ev.shows(d, otherRoot, c.weak()) || !ev.walks(hops, root, end, d.trace, c.weak()) {
		limit.Fail("in the SOS engine, the trace that was found does not tell the sides apart")
	}
	others := t.after(otherRoot, shared)
	w.scattered, w.visits[d.side] = len(others) > 1, c.visits(root, hops)
	var data []int64
	if d.deadlock {
		c.describeStuck(w, d.side, end)
	} else {
		last := c.pinned(hops[len(hops)-1])
		w.Kind, w.Only = kindOf(last.label), new(c.step(last))
		if hops, end, data = hops[:len(hops)-1], last.from, last.data; last.label == diverges {
			loop := c.g.silentLoop(end)
			if !ev.walks(loop, end, end, nil, true) {
				limit.Fail("in the SOS engine, the loop that was found is none")
			}
			w.Loop = c.steps(loop)
		}
		if len(t.stuck(others)) == len(others) {
			c.describeStuck(w, d.side.other(), others[max(0, slices.IndexFunc(others, c.g.dead))])
		}
	}
	var outlooks [2]*Outlook
	outlooks[d.side], outlooks[d.side.other()] = c.outlookFrom(t, end, data), c.outlook(t, others, nil, data)
	w.Trace, w.Left, w.Right = c.steps(hops), outlooks[Left], outlooks[Right]
	return w
}

// deadlockGoal accepts the dead states of a closed set, or if it has none, those that are stuck.
func (t *tracer) deadlockGoal(set []uint32) (Kind, func(state uint32) bool) {
	stuck := t.stuck(set)
	if slices.ContainsFunc(stuck, t.g.dead) {
		return DeadlockWitness, t.g.dead
	}
	return LivelockWitness, func(state uint32) bool { _, found := slices.BinarySearch(stuck, state); return found }
}

func kindOf(only label) Kind {
	switch only {
	case done:
		return TerminationWitness
	case diverges:
		return DivergenceWitness
	default:
		return StepWitness
	}
}

func (c *comparison) describeStuck(w *Witness, side Side, state uint32) {
	if c.space != nil {
		w.Stuck, w.Blocked = c.space.dissect(state)
	} else {
		w.Stuck = c.words.parts(state)
	}
	switch {
	case state == c.roots[side], !slices.ContainsFunc(w.Stuck, func(part string) bool { return part != deltaText }):
		w.stuckAs = obvious
	case c.g.dead(state):
		w.stuckAs = dead
	default:
		w.stuckAs = spinning
	}
}

// pinned gives a hop a data state, if it has none and it or the events hidden from it need one.
func (c *comparison) pinned(h hop) hop {
	if h.data != nil {
		return h
	}
	guard := h.guard
	if c.space != nil {
		guard = c.space.reveal(h).guard
	}
	if guard != logic.True {
		h.data = c.g.example(guard)
	}
	return h
}

func (c *comparison) step(h hop) Step {
	return Step{c.text(h.label), c.words.hidden(h), c.dataText(h.data)}
}

func (c *comparison) steps(hops []hop) (steps []Step) {
	for _, h := range hops {
		steps = append(steps, c.step(c.pinned(h)))
	}
	return steps
}

// visits gives the terms that a run passes.
func (c *comparison) visits(root uint32, hops []hop) []term.ID {
	if c.space == nil {
		return nil
	}
	terms := []term.ID{c.space.terms[root]}
	for _, h := range hops {
		if h.label != done {
			terms = append(terms, c.space.terms[h.to])
		}
	}
	return terms
}
