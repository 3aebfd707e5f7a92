package sos

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// formula is a modality of Hennessy-Milner logic, perhaps negated, over two conjunctions. It says
// that a step with the label is possible, from a state where all of before holds, to one where all
// of after does. Formulas are shared, so they form a graph.
type formula struct {
	negated bool
	// weak lets silent steps come first, and a silent step be matched by standing still.
	weak          bool
	label         label
	data          []int64 // the data state of all those steps; nil if no guard plays a part
	before, after []*formula
	number        int
}

// distinguisher builds formulas from the history of a partition.
type distinguisher struct {
	*partition
	check    *evaluator
	known    map[[2]uint32]*formula
	formulas map[string]*formula
	depth    int
}

func newDistinguisher(g *graph, branching bool) *distinguisher {
	m := byEdges
	if branching {
		m = byClosure
	}
	return &distinguisher{newPartition(g, m), newEvaluator(g), map[[2]uint32]*formula{}, map[string]*formula{}, 0}
}

// between gives a formula that holds in s and not in t, which must not be equivalent.
func (d *distinguisher) between(s, t uint32) *formula {
	if f, ok := d.known[[2]uint32{s, t}]; ok {
		return f
	}
	for d.blockOf[s] == d.blockOf[t] {
		if !d.refine() {
			limit.Fail("in the SOS engine, two ways of refining the states disagree")
		}
	}
	if d.depth++; d.depth > maxDepth {
		limit.Abort(limit.Reachedf("the sides differ, but only by a formula more than %d steps deep, which was not confirmed", maxDepth))
	}
	defer func() { d.depth-- }()
	time := d.parting(s, t)
	own, other := d.signature(nil, s, time), d.signature(nil, t, time)
	var f formula
	if e, ok := d.g.surplus(own, other); ok {
		f = d.modality(s, t, e, time)
	} else if e, ok := d.g.surplus(other, own); ok {
		f = d.modality(t, s, e, time)
		f.negated = true
	} else {
		limit.Fail("in the SOS engine, two states were parted without a reason")
	}
	d.known[[2]uint32{s, t}] = d.share(f)
	return d.known[[2]uint32{s, t}]
}

// modality says that s has the entry, which t lacked at this time. Each of t's tries either starts
// or ends in the wrong block, so a formula for an earlier split rules it out.
func (d *distinguisher) modality(s, t uint32, wanted entry, time uint32) formula {
	f := formula{weak: d.method == byClosure, label: wanted.label(), data: d.g.example(wanted.guard)}
	steps, guarded := d.tries(s, f)
	tries, otherGuarded := d.tries(t, f)
	if !guarded && !otherGuarded {
		f.data = nil
	}
	arrives := func(step [2]uint32) bool { return f.label == done || d.blockAt(step[1], time) == wanted.target() }
	step := steps[slices.IndexFunc(steps, func(step [2]uint32) bool {
		return arrives(step) && d.blockAt(step[0], time) == d.blockAt(s, time)
	})]
	for _, try := range tries {
		switch {
		case !d.check.all(f.before, try[0]) || !d.check.all(f.after, try[1]):
		case arrives(try):
			f.before = append(f.before, d.between(step[0], try[0]))
		default:
			f.after = append(f.after, d.between(step[1], try[1]))
		}
	}
	return f
}

// tries gives the sources and targets of the steps by which a state might satisfy f, and reports
// whether a guard had a say.
func (d *distinguisher) tries(state uint32, f formula) (steps [][2]uint32, guarded bool) {
	for _, via := range d.starts(state) {
		guarded = guarded || via.guard != logic.True
		if !d.g.enabled(via, f.data) {
			continue
		}
		if f.weak && f.label == silent {
			steps = append(steps, [2]uint32{via.to, via.to})
		}
		for _, e := range d.g.under(via.to, f.label) {
			guarded = guarded || e.guard != logic.True
			if d.g.enabled(e, f.data) {
				steps = append(steps, [2]uint32{via.to, e.to})
			}
		}
	}
	return steps, guarded
}

// atRoot gives a formula for a first step of one root that none of the other's first steps matches.
// The entries' targets are states of the graph.
func (d *distinguisher) atRoot(wanted entry, other []entry) *formula {
	f := formula{label: wanted.label()}
	if wanted.guard != logic.True || slices.ContainsFunc(other, func(e entry) bool { return e.label() == f.label && e.guard != logic.True }) {
		f.data = d.g.example(wanted.guard)
	}
	for _, e := range other {
		if e.label() == f.label && d.g.enabled(edge{guard: e.guard}, f.data) && d.check.all(f.after, e.target()) {
			f.after = append(f.after, d.between(wanted.target(), e.target()))
		}
	}
	return d.share(f)
}

// share gives the one copy of f.
func (d *distinguisher) share(f formula) *formula {
	key := fmt.Sprint(f.negated, f.weak, f.label, f.data)
	for _, conjunction := range [][]*formula{f.before, f.after} {
		numbers := make([]int, len(conjunction))
		for i, part := range conjunction {
			numbers[i] = part.number
		}
		key += fmt.Sprint(numbers)
	}
	if d.formulas[key] == nil {
		f.number = len(d.formulas)
		d.formulas[key] = &f
	}
	return d.formulas[key]
}

// example gives a data state of p, or nil if the graph has no data.
func (g *graph) example(p logic.Pred) []int64 {
	if g.logic == nil {
		return nil
	}
	return g.logic.Example(p)
}
