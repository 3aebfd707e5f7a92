package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
)

// This file decides the equivalences that lie beside branching bisimilarity, each by way of it.

// diverges labels an edge from each state on a cycle of silent steps to itself. With such edges,
// branching bisimilarity preserves divergence.
const (
	diverges     = stuckLabel - 1
	divergesText = "@diverge"
)

// requirePlainSilence gives up where the definitions would have to say when the data state may change.
func (g *graph) requirePlainSilence(by Equivalence) {
	if slices.ContainsFunc(g.edges, edge.isGuardedSilence) {
		limit.Abort(limit.Reachedf("%s is not decided where a tau step depends on a guard outside run", by))
	}
}

// marked gives the graph with those edges, and the same states.
func (g *graph) marked() *graph {
	m := &graph{spans: make([]span, g.size()), edges: make([]edge, 0, len(g.edges)), logic: g.logic, meter: g.meter}
	for state, cyclic := range g.onSilentCycle() {
		from := uint32(len(m.edges))
		if m.edges = append(m.edges, g.out(uint32(state))...); cyclic {
			m.edges = append(m.edges, edge{diverges, uint32(state), logic.True})
		}
		m.spans[state] = span{from, uint32(len(m.edges))}
	}
	return m
}

// unmark makes a silent loop of each.
func (g *graph) unmark() {
	for state, own := range g.spans {
		if edges := g.out(uint32(state)); len(edges) > 0 && edges[len(edges)-1].label == diverges {
			edges[len(edges)-1].label = silent
			slices.SortFunc(g.edges[own.from:own.to], compareEdges)
		}
	}
}

// divergenceWitness speaks of divergence only if the sides differ in nothing else.
func (c *comparison) divergenceWitness() *Witness {
	if w := c.branchingWitness(); w != nil {
		return w
	}
	marked := *c
	marked.g = c.g.marked()
	w := marked.branchingWitness()
	if w != nil {
		w.marked = true
	}
	return w
}

// reduced gives the quotient by branching bisimilarity, and the classes of the roots.
func (c *comparison) reduced() (*graph, [2]uint32) {
	return c.g.quotient(c.classes, c.weak()), [2]uint32{c.classes.of[c.roots[Left]], c.classes.of[c.roots[Right]]}
}

// tracesWitness can take exponentially long.
func (c *comparison) tracesWitness() *Witness {
	c.classes = c.g.bisimilarity(true)
	quotient, roots := c.reduced()
	if found := c.tracer(quotient).shortestDifference(roots); found != nil {
		return c.traceWitness(found)
	}
	return nil
}

// saturated gives the graph in which a step has any silent steps before and after it, and standing
// still is a silent step. Strong bisimilarity there is weak bisimilarity here.
func (g *graph) saturated() *graph {
	t, reach := &tracer{g: g, weak: true}, make([][]uint32, g.size())
	for state := range reach {
		reach[state] = t.closed([]uint32{uint32(state)})
	}
	s := &graph{spans: make([]span, g.size()), logic: g.logic, meter: g.meter}
	for state := range uint32(g.size()) {
		from := len(s.edges)
		for _, via := range reach[state] {
			s.edges = append(s.edges, edge{silent, via, logic.True})
			for _, e := range g.out(via) {
				if e.label == done {
					s.edges = append(s.edges, edge{done, state, e.guard})
				} else if e.label != silent {
					g.meter.Spend(len(reach[e.to]))
					for _, to := range reach[e.to] {
						s.edges = append(s.edges, edge{e.label, to, e.guard})
					}
				}
			}
		}
		s.seal(state, from)
	}
	return s
}

// weakWitness finds a formula on the saturated quotient, and confirms it on the graph itself.
func (c *comparison) weakWitness() *Witness {
	if c.equivalent() {
		return nil
	}
	quotient, roots := c.reduced()
	d := newDistinguisher(quotient.saturated(), false)
	classes := d.stable().of
	weakly := &weakener{d, map[*formula]*formula{}}
	if classes[roots[Left]] != classes[roots[Right]] {
		if found := c.traceOn(quotient, roots); found != nil {
			return c.traceWitness(found)
		}
		f := *weakly.of(d.between(roots[Left], roots[Right]))
		side := sideOf(!f.negated)
		f.negated = false
		return c.formulaWitness(d, &f, side)
	}
	if !c.by.rooted() {
		return nil
	}
	for _, side := range []Side{Left, Right} {
		if f := c.unansweredSilence(side, weakly); f != nil {
			w := c.formulaWitness(d, f, side)
			w.Kind, w.weakRoot = RootWitness, true
			return w
		}
	}
	return nil
}

// unansweredSilence gives a formula for a silent first step that the other side can answer only by standing still.
func (c *comparison) unansweredSilence(side Side, w *weakener) *formula {
	var answers []uint32
	for _, e := range c.g.under(c.roots[side.other()], silent) {
		for _, onward := range w.g.under(c.classes.of[e.to], silent) {
			answers = append(answers, onward.to)
		}
	}
	for _, e := range c.g.under(c.roots[side], silent) {
		target := c.classes.of[e.to]
		if w.g.meter.Spend(len(answers)); slices.ContainsFunc(answers, func(a uint32) bool { return w.blockOf[a] == w.blockOf[target] }) {
			continue
		}
		var parts []*formula
		for _, a := range answers {
			if w.check.all(parts, a) {
				parts = append(parts, w.between(target, a))
			}
		}
		return w.share(formula{label: silent, after: w.later(parts)})
	}
	return nil
}

// weakener makes formulas about a saturated graph say the same of the graph itself.
type weakener struct {
	*distinguisher
	made map[*formula]*formula
}

func (w *weakener) of(f *formula) *formula {
	if w.made[f] == nil {
		weak := formula{negated: f.negated, weak: true, label: f.label, data: f.data, after: w.later(f.after)}
		if f.label == silent {
			weak.after = w.all(f.after)
		}
		w.made[f] = w.share(weak)
	}
	return w.made[f]
}

func (w *weakener) all(parts []*formula) (weak []*formula) {
	for _, part := range parts {
		weak = append(weak, w.of(part))
	}
	return weak
}

// later says that the parts all hold after some silent steps. One that allows for those itself needs no more.
func (w *weakener) later(parts []*formula) []*formula {
	if len(parts) == 0 || len(parts) == 1 && !parts[0].negated {
		return w.all(parts)
	}
	return []*formula{w.share(formula{weak: true, label: silent, after: w.all(parts)})}
}
