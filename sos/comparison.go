package sos

import (
	"slices"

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
	// RootedDivergence is Divergence where the first step is matched strongly.
	RootedDivergence
	// Divergence is Branching where a state with an endless silent path is related only to such states.
	Divergence
	// RootedWeak is Weak where a silent first step is matched by at least one.
	RootedWeak
	// Weak is weak bisimilarity: silent steps may come before and after the step that matches.
	Weak
	// Traces asks for the same sequences of visible steps, with termination as a last mark.
	Traces
)

func (by Equivalence) String() string {
	return [...]string{
		"strong bisimilarity", "rooted branching bisimilarity", "branching bisimilarity",
		"rooted divergence-preserving branching bisimilarity", "divergence-preserving branching bisimilarity",
		"rooted weak bisimilarity", "weak bisimilarity", "weak trace equivalence",
	}[by]
}

func (by Equivalence) rooted() bool {
	return by == RootedBranching || by == RootedDivergence || by == RootedWeak
}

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
	space   *space // nil unless the states are terms
	classes classes
}

func (c *comparison) weak() bool { return c.by != Strong }

// tracer gives one that looks for what the equivalence can see.
func (c *comparison) tracer(g *graph) *tracer {
	return &tracer{g: g, weak: c.weak(), tracesOnly: c.by == Traces}
}

// shortTrace explores only as far as it looks, and gives nil if this much work finds nothing.
func (c *comparison) shortTrace(work uint64) (found *difference) {
	c.g.meter.Stage("looking for a witness")
	c.g.meter.Within(work, func() {
		found = c.tracer(c.g).shortestDifference(c.roots)
	})
	return found
}

// exploreUnlessDifferent completes the space. Data of an infinite sort can grow in ways that no check
// foresees, so where there is any and the first states are not all, it looks for a short trace first.
func (c *comparison) exploreUnlessDifferent() *difference {
	const firstStates = 1 << 10
	if hasInfiniteData(c.space.engine.rules.store) && !c.space.exploreUpTo(firstStates) {
		if found := c.shortTrace(refuteBudget / 8); found != nil {
			return found
		}
	}
	c.space.complete()
	return nil
}

func hasInfiniteData(store *term.Store) bool {
	sig, infinite := store.Signature(), func(s term.Sort) bool { return store.Count(s) == term.Infinite }
	return slices.ContainsFunc(sig.Procs, func(p term.Proc) bool { return slices.ContainsFunc(p.Params, infinite) }) ||
		slices.ContainsFunc(sig.Variables, func(v term.Variable) bool { return infinite(v.Sort) })
}

func (c *comparison) equivalent() bool {
	c.classes = c.g.bisimilarity(c.weak())
	if c.classes.of[c.roots[Left]] != c.classes.of[c.roots[Right]] {
		return false
	}
	return !c.by.rooted() || slices.Equal(c.firstSteps(Left), c.firstSteps(Right))
}

func (c *comparison) firstSteps(side Side) (signature []entry) {
	for _, e := range c.g.out(c.roots[side]) {
		if e.label != diverges {
			signature = append(signature, entryOf(e, c.classes.of[e.to]))
		}
	}
	return c.g.normalise(signature)
}

// witness gives nil if the roots are equivalent.
func (c *comparison) witness() *Witness {
	if c.by > Branching {
		c.g.requirePlainSilence(c.by)
	}
	switch c.by {
	case RootedDivergence, Divergence:
		return c.divergenceWitness()
	case RootedWeak, Weak:
		return c.weakWitness()
	case Traces:
		return c.tracesWitness()
	default:
		return c.branchingWitness()
	}
}

// traceOn spends bounded work on finding a difference in a quotient.
func (c *comparison) traceOn(quotient *graph, roots [2]uint32) (found *difference) {
	c.g.meter.Within(traceBudget+traceBudgetPerEdge*uint64(len(quotient.edges)), func() {
		found = c.tracer(quotient).shortestDifference(roots)
	})
	return found
}

// branchingWitness is for strong bisimilarity too. It searches the quotient, and confirms what it
// finds on the graph itself.
func (c *comparison) branchingWitness() *Witness {
	if c.equivalent() {
		return nil
	}
	c.g.meter.Stage("finding a witness")
	quotient, roots := c.reduced()
	if found := c.traceOn(quotient, roots); found != nil {
		return c.traceWitness(found)
	}
	d := newDistinguisher(quotient, c.weak())
	if roots[Left] != roots[Right] {
		f := *d.between(roots[Left], roots[Right])
		side := sideOf(!f.negated)
		f.negated = false
		return c.formulaWitness(d, &f, side)
	}
	side := Left
	wanted, ok := c.g.surplus(c.firstSteps(Left), c.firstSteps(Right))
	if !ok {
		side = Right
		wanted, _ = c.g.surplus(c.firstSteps(Right), c.firstSteps(Left))
	}
	w := c.formulaWitness(d, d.atRoot(wanted, c.firstSteps(side.other())), side)
	w.Kind = RootWitness
	return w
}
