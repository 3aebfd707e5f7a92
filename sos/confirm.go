package sos

import "slices"

// evaluator reads witnesses on a graph, straight from their definitions. It is kept apart from the
// searches that find them, and simple enough to be checked by eye.
type evaluator struct {
	g     *graph
	known map[judgement]bool
}

type judgement struct {
	formula *formula
	state   uint32
}

func newEvaluator(g *graph) *evaluator { return &evaluator{g, map[judgement]bool{}} }

func (ev *evaluator) all(conjunction []*formula, state uint32) bool {
	return !slices.ContainsFunc(conjunction, func(f *formula) bool { return !ev.holds(f, state) })
}

func (ev *evaluator) holds(f *formula, state uint32) bool {
	if truth, ok := ev.known[judgement{f, state}]; ok {
		return truth
	}
	starts := []uint32{state}
	if f.weak {
		starts = ev.silently(starts, f.data)
	}
	possible := slices.ContainsFunc(starts, func(start uint32) bool {
		ends := ev.step([]uint32{start}, observation{f.label, f.data})
		if f.weak && f.label == silent {
			ends = append(ends, start)
		}
		return slices.ContainsFunc(ends, func(end uint32) bool { return ev.all(f.after, end) }) && ev.all(f.before, start)
	})
	ev.known[judgement{f, state}] = possible != f.negated
	return possible != f.negated
}

func (ev *evaluator) step(states []uint32, o observation) (next []uint32) {
	for _, state := range states {
		for _, e := range ev.g.out(state) {
			ev.g.meter.Tick()
			if e.label == o.label && ev.g.enabled(e, o.data) {
				next = append(next, e.to)
			}
		}
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// silently gives all that the states reach by zero or more silent steps.
func (ev *evaluator) silently(states []uint32, data []int64) (reached []uint32) {
	seen := map[uint32]bool{}
	for len(states) > 0 {
		known := len(reached)
		for _, state := range states {
			if !seen[state] {
				seen[state], reached = true, append(reached, state)
			}
		}
		states = ev.step(reached[known:], observation{silent, data})
	}
	return reached
}

// shows reports whether a root has the trace, and for a deadlock, can be stuck after it.
func (ev *evaluator) shows(d *difference, root uint32, weak bool) bool {
	settle := func(states []uint32) []uint32 {
		if weak {
			return ev.silently(states, nil)
		}
		return states
	}
	states := []uint32{root}
	for _, o := range d.trace {
		states = ev.step(settle(states), o)
	}
	if !d.deadlock {
		return len(states) > 0
	}
	states = settle(states)
	live := map[uint32]bool{}
	for changed := true; changed; {
		changed = false
		for _, state := range slices.Backward(states) {
			ev.g.meter.Tick()
			if !live[state] && slices.ContainsFunc(ev.g.out(state), func(e edge) bool { return !weak || e.label != silent || live[e.to] }) {
				live[state], changed = true, true
			}
		}
	}
	return len(live) < len(states)
}

// walks reports whether the hops are a path from the root to the end that shows just the trace.
func (ev *evaluator) walks(hops []hop, root, end uint32, trace []observation, weak bool) bool {
	for _, h := range hops {
		if !slices.Contains(ev.step([]uint32{root}, observation{h.label, h.data}), h.to) {
			return false
		}
		if root = h.to; weak && h.label == silent {
			continue
		}
		if len(trace) == 0 || trace[0].label != h.label {
			return false
		}
		trace = trace[1:]
	}
	return root == end && len(trace) == 0
}
