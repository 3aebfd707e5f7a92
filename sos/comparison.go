package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Equivalence is a way to compare transition systems.
type Equivalence uint8

const (
	// Strong is strong bisimilarity over steps and termination: "==".
	Strong Equivalence = iota
	// RootedBranching is Branching where the first step is matched strongly: "=".
	RootedBranching
	// Branching is branching bisimilarity, blind to divergence.
	Branching
)

func equivalenceOf(r term.Relation) Equivalence {
	if r == term.Strong {
		return Strong
	}
	return RootedBranching
}

// The work allowed for finding a trace before a formula is given instead, in ticks.
const (
	traceBudget        = 2_000_000
	traceBudgetPerEdge = 16
)

// comparison is a question about two states of one graph.
type comparison struct {
	g       *graph
	roots   [2]uint32
	by      Equivalence
	words   vocabulary
	classes classes
}

func (c *comparison) weak() bool { return c.by != Strong }

func (c *comparison) equivalent() bool {
	c.classes = c.g.bisimilarity(c.weak())
	if c.classes.of[c.roots[Left]] != c.classes.of[c.roots[Right]] {
		return false
	}
	return c.by != RootedBranching || slices.Equal(c.firstSteps(Left), c.firstSteps(Right))
}

func (c *comparison) firstSteps(side Side) (signature []entry) {
	for _, e := range c.g.out(c.roots[side]) {
		signature = append(signature, entryOf(e, c.classes.of[e.to]))
	}
	return c.g.normalise(signature)
}

// witness gives nil if the roots are equivalent. It searches the quotient, and confirms what it
// finds on the graph itself.
func (c *comparison) witness() *Witness {
	if c.equivalent() {
		return nil
	}
	c.g.meter.Stage("finding a witness")
	quotient := c.g.quotient(c.classes, c.weak())
	roots := [2]uint32{c.classes.of[c.roots[Left]], c.classes.of[c.roots[Right]]}
	var found *difference
	c.g.meter.Within(traceBudget+traceBudgetPerEdge*uint64(len(quotient.edges)), func() {
		found = (&tracer{g: quotient, weak: c.weak()}).shortestDifference(roots)
	})
	if found != nil {
		return c.traceWitness(found)
	}
	d := newDistinguisher(quotient, c.weak())
	if roots[Left] != roots[Right] {
		f := *d.between(roots[Left], roots[Right])
		side := sideOf(!f.negated)
		f.negated = false
		return c.formulaWitness(&f, side)
	}
	side := Left
	wanted, ok := c.g.surplus(c.firstSteps(Left), c.firstSteps(Right))
	if !ok {
		side = Right
		wanted, _ = c.g.surplus(c.firstSteps(Right), c.firstSteps(Left))
	}
	w := c.formulaWitness(d.atRoot(wanted, c.firstSteps(side.other())), side)
	w.Kind = RootWitness
	return w
}

func (c *comparison) formulaWitness(f *formula, side Side) *Witness {
	if ev := newEvaluator(c.g); !ev.holds(f, c.roots[side]) || ev.holds(f, c.roots[side.other()]) {
		limit.Fail("in the SOS engine, the formula that was found does not tell the sides apart")
	}
	return &Witness{Kind: FormulaWitness, Side: side, Formula: c.definitions(f), weak: c.weak()}
}

func (c *comparison) traceWitness(d *difference) *Witness {
	t, ev := &tracer{g: c.g, weak: c.weak()}, newEvaluator(c.g)
	w, root := &Witness{Kind: DeadlockWitness, Side: d.side}, c.roots[d.side]
	shared, last := d.trace, observation{}
	if !d.deadlock {
		shared, last = d.trace[:len(d.trace)-1], d.trace[len(d.trace)-1]
	}
	sets := [2][]uint32{t.after(c.roots[Left], shared), t.after(c.roots[Right], shared)}
	goal := func(uint32) bool { return true }
	if d.deadlock {
		stuck := t.stuck(sets[d.side])
		dead := func(state uint32) bool { return len(c.g.out(state)) == 0 }
		if goal = dead; !slices.ContainsFunc(stuck, dead) {
			w.Kind = LivelockWitness
			goal = func(state uint32) bool { _, found := slices.BinarySearch(stuck, state); return found }
		}
	}
	hops, end := t.path(root, d.trace, goal)
	if !ev.shows(d, root, c.weak()) || ev.shows(d, c.roots[d.side.other()], c.weak()) || !ev.walks(hops, root, end, d.trace, c.weak()) {
		limit.Fail("in the SOS engine, the trace that was found does not tell the sides apart")
	}
	for _, h := range hops {
		w.Trace = append(w.Trace, Step{c.text(h.label), c.words.hidden(h), c.dataText(h.data)})
	}
	if d.deadlock {
		w.Stuck = c.words.parts(end)
	} else {
		w.Kind, w.Only, w.Trace = StepWitness, &w.Trace[len(hops)-1], w.Trace[:len(hops)-1]
		if last.label == done {
			w.Kind = TerminationWitness
		}
		if len(t.stuck(sets[d.side.other()])) == len(sets[d.side.other()]) {
			w.Stuck = c.words.parts(sets[d.side.other()][0])
		}
	}
	w.Left, w.Right = c.outlook(t, sets[Left], last.data), c.outlook(t, sets[Right], last.data)
	return w
}

func (c *comparison) outlook(t *tracer, set []uint32, data []int64) *Outlook {
	o := &Outlook{Deadlocks: len(t.stuck(set)) > 0}
	for _, edges := range t.edgesByLabel([2][]uint32{set}) {
		switch {
		case !slices.ContainsFunc(edges, func(e sidedEdge) bool { return c.g.enabled(e.edge, data) }):
		case edges[0].label == done:
			o.Terminates = true
		default:
			o.Steps = append(o.Steps, c.text(edges[0].label))
		}
	}
	slices.Sort(o.Steps)
	return o
}

func (c *comparison) text(l label) string {
	switch l {
	case silent:
		return Tau
	case done:
		return "eps"
	default:
		return c.words.step(l)
	}
}

func (c *comparison) dataText(data []int64) string {
	if data == nil {
		return ""
	}
	return c.words.data(data)
}
