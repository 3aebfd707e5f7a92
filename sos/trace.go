package sos

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/logic"
)

// observation is one step of a trace. Its data state is nil if no guard plays a part.
type observation struct {
	label label
	data  []int64
}

// difference is a trace that only one side has, or after which only one side can deadlock. In the
// first case the other side can follow all but its last step, which may be termination.
type difference struct {
	side     Side
	deadlock bool
	trace    []observation
}

// tracer follows traces through a graph, by sets of states.
type tracer struct {
	g          *graph
	weak       bool // whether silent steps are left out of traces
	tracesOnly bool // whether a deadlock is no difference
	seen       []uint32
	stamp      uint32
}

// closed gives the states, with all that they silently reach if the tracer is weak, ascending.
func (t *tracer) closed(states []uint32) []uint32 {
	t.stamp++
	var set []uint32
	add := func(state uint32) {
		t.g.meter.Tick()
		for int(state) >= len(t.seen) {
			t.seen = append(t.seen, 0)
		}
		if t.seen[state] != t.stamp {
			t.seen[state], set = t.stamp, append(set, state)
		}
	}
	for _, state := range states {
		add(state)
	}
	for i := 0; t.weak && i < len(set); i++ {
		for _, e := range t.g.under(set[i], silent) {
			add(e.to)
		}
	}
	slices.Sort(set)
	return set
}

func (t *tracer) observable(e edge) bool { return !t.weak || e.label != silent }

// stuck gives the states of a closed set from which nothing can be observed any more.
func (t *tracer) stuck(set []uint32) []uint32 {
	var live, doubtful []uint32
	for _, state := range set {
		if slices.ContainsFunc(t.g.out(state), t.observable) {
			live = append(live, state)
		} else {
			doubtful = append(doubtful, state)
		}
	}
	if !t.weak || len(doubtful) == 0 {
		return doubtful
	}
	sources := map[uint32][]uint32{}
	for _, state := range doubtful {
		for _, e := range t.g.out(state) {
			sources[e.to] = append(sources[e.to], state)
		}
	}
	revived := map[uint32]bool{}
	for i := 0; i < len(live); i++ {
		for _, source := range sources[live[i]] {
			if !revived[source] {
				revived[source], live = true, append(live, source)
			}
		}
	}
	return slices.DeleteFunc(doubtful, func(state uint32) bool { return revived[state] })
}

// after gives the states that a trace leads to.
func (t *tracer) after(root uint32, trace []observation) []uint32 {
	set := t.closed([]uint32{root})
	for _, o := range trace {
		var next []uint32
		for _, state := range set {
			for _, e := range t.g.under(state, o.label) {
				if t.g.enabled(e, o.data) {
					next = append(next, e.to)
				}
			}
		}
		set = t.closed(next)
	}
	return set
}

// prefix is a trace that both sides have, and where it leads them.
type prefix struct {
	sets   [2][]uint32
	parent *prefix
	last   observation
}

func (p *prefix) trace(more ...observation) []observation {
	for ; p.parent != nil; p = p.parent {
		more = append(more, p.last)
	}
	slices.Reverse(more)
	return more
}

// sidedEdge is an edge out of the set of one side.
type sidedEdge struct {
	edge
	side Side
}

// shortestDifference runs the subset construction on both sides at once, breadth first. It gives
// nil if they have the same traces and deadlocks. That can take exponentially long.
func (t *tracer) shortestDifference(roots [2]uint32) *difference {
	var queue []*prefix
	seen := map[string]bool{}
	visit := func(p prefix) *difference {
		p.sets = [2][]uint32{t.closed(p.sets[Left]), t.closed(p.sets[Right])}
		key := appendStates(appendStates(nil, p.sets[Left]), p.sets[Right])
		if seen[string(key)] || slices.Equal(p.sets[Left], p.sets[Right]) {
			return nil
		}
		if seen[string(key)], queue = true, append(queue, &p); t.tracesOnly {
			return nil
		}
		left, right := len(t.stuck(p.sets[Left])), len(t.stuck(p.sets[Right]))
		// The right side is usually the specification. Where it must stop, the news is what the left does next.
		if left > 0 && right == 0 || left == 0 && right > 0 && right < len(p.sets[Right]) {
			return &difference{side: sideOf(left > 0), deadlock: true, trace: p.trace()}
		}
		return nil
	}
	found := visit(prefix{sets: [2][]uint32{{roots[Left]}, {roots[Right]}}})
	for ; found == nil && len(queue) > 0; queue = queue[1:] {
		found = t.extend(queue[0], visit)
	}
	return found
}

// appendStates appends a key for a set of states.
func appendStates(key []byte, set []uint32) []byte {
	key = binary.AppendUvarint(key, uint64(len(set)))
	for _, state := range set {
		key = binary.AppendUvarint(key, uint64(state))
	}
	return key
}

// extend visits each trace that is one step longer than p, until there is a difference.
func (t *tracer) extend(p *prefix, visit func(prefix) *difference) *difference {
	byLabel := t.edgesByLabel(p.sets)
	for _, edges := range byLabel {
		var possible [2]logic.Pred
		for _, e := range edges {
			possible[e.side] = t.g.logic.Or(possible[e.side], e.guard)
		}
		for side := range possible {
			if only := t.g.logic.And(possible[side], t.g.logic.Not(possible[1-side])); only != logic.False {
				return &difference{side: Side(side), trace: p.trace(t.observe(edges[0].label, only))}
			}
		}
	}
	for _, edges := range byLabel {
		if edges[0].label == done {
			continue
		}
		for _, region := range t.regions(edges) {
			next := prefix{parent: p, last: t.observe(edges[0].label, region)}
			for _, e := range edges {
				t.g.meter.Tick()
				if t.g.enabled(e.edge, next.last.data) {
					next.sets[e.side] = append(next.sets[e.side], e.to)
				}
			}
			if found := visit(next); found != nil {
				return found
			}
		}
	}
	return nil
}

func (t *tracer) observe(l label, where logic.Pred) observation {
	if where == logic.True {
		return observation{label: l}
	}
	return observation{l, t.g.example(where)}
}

func (t *tracer) edgesByLabel(sets [2][]uint32) (byLabel [][]sidedEdge) {
	var edges []sidedEdge
	for side, set := range sets {
		for _, state := range set {
			for _, e := range t.g.out(state) {
				t.g.meter.Tick()
				if t.observable(e) {
					edges = append(edges, sidedEdge{e, Side(side)})
				}
			}
		}
	}
	slices.SortStableFunc(edges, func(a, b sidedEdge) int { return cmp.Compare(a.label, b.label) })
	for from, to := 0, 0; from < len(edges); from = to {
		for to < len(edges) && edges[to].label == edges[from].label {
			to++
		}
		byLabel = append(byLabel, edges[from:to])
	}
	return byLabel
}

// regions splits the data states so that each guard is constant in each part.
func (t *tracer) regions(edges []sidedEdge) []logic.Pred {
	regions := []logic.Pred{logic.True}
	for _, e := range edges {
		for i := 0; e.guard != logic.True && i < len(regions); i++ {
			t.g.meter.Tick()
			if within := t.g.logic.And(regions[i], e.guard); within != logic.False && within != regions[i] {
				regions = append(regions, t.g.logic.And(regions[i], t.g.logic.Not(e.guard)))
				regions[i] = within
			}
		}
	}
	return regions
}

// hop is an edge of a path, and the data state in which it is taken if that matters.
type hop struct {
	from uint32
	edge
	data []int64
}

// path gives a shortest path that shows the trace and ends in a state that the goal accepts.
func (t *tracer) path(root uint32, trace []observation, goal func(state uint32) bool) (hops []hop, end uint32) {
	type position struct {
		state    uint32
		observed int
	}
	type arrival struct {
		from position
		hop  hop
	}
	start := position{state: root}
	arrivals := map[position]arrival{start: {}}
	for queue := []position{start}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if at.observed == len(trace) && goal(at.state) {
			for back := at; back != start; back = arrivals[back].from {
				hops = append(hops, arrivals[back].hop)
			}
			slices.Reverse(hops)
			return hops, at.state
		}
		for _, e := range t.g.out(at.state) {
			t.g.meter.Tick()
			next := position{e.to, at.observed}
			var o observation
			if t.observable(e) {
				if at.observed == len(trace) || e.label != trace[at.observed].label || !t.g.enabled(e, trace[at.observed].data) {
					continue
				}
				o = trace[at.observed]
				next.observed++
			} else {
				o = t.observe(silent, e.guard)
			}
			if _, seen := arrivals[next]; !seen {
				arrivals[next], queue = arrival{at, hop{at.state, e, o.data}}, append(queue, next)
			}
		}
	}
	return nil, root
}
