// Package sos says what terms do, by structural operational semantics, and decides whether two do
// the same. It is the prover's independent judge: it knows none of the laws.
//
// The transition rules turn a term into a graph whose edges carry a step and, outside run, the set
// of data states in which they exist. Partition refinement decides bisimilarity on that graph. Where
// two sides differ the answer is a Witness, which a separate evaluator has confirmed: a shortest
// trace if one tells them apart, and otherwise a formula with a path to the difference.
package sos

import (
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// refuteBudget is the work that Refute may do, in ticks: a fraction of a second.
const refuteBudget = 4_000_000

// Engine answers questions about the closed terms of one Model. It remembers the transitions of
// subterms from one to the next, also after an error. It is not safe for concurrent use.
type Engine struct {
	rules     *rules
	revealing *rules // for witnesses
	space     *space
	numbers   term.Table[uint32] // one more than a term's number in the space
}

// New returns an Engine that works within the limits of the meter.
func New(m term.Model, meter *limit.Meter) *Engine {
	return &Engine{rules: newRules(m, meter, logic.New(m, meter))}
}

// Compare gives nil if the equation holds, and otherwise the reason why not.
func (e *Engine) Compare(eq term.Equation) (w *Witness, err error) {
	return e.CompareBy(eq, equivalenceOf(eq.Relation))
}

// CompareBy is Compare by any equivalence, whatever the relation of the equation.
func (e *Engine) CompareBy(eq term.Equation, by Equivalence) (w *Witness, err error) {
	defer limit.Recover(&err)
	c := e.comparison(eq)
	c.by = by
	if found := c.exploreUnlessDifferent(); found != nil {
		return c.traceWitness(found), nil
	}
	return c.witness(), nil
}

// Holds is Compare without the cost of a witness.
func (e *Engine) Holds(eq term.Equation) (holds bool, err error) {
	defer limit.Recover(&err)
	c := e.comparison(eq)
	return c.exploreUnlessDifferent() == nil && c.equivalent(), nil
}

// Refute looks for a trace or a deadlock that tells the sides apart, and explores only as far as
// it looks, so it suits systems that are huge or infinite. Its effort is bounded: nil means that
// nothing was found, not that the equation holds. It never gives a RootWitness: sides that differ
// in a trace or a deadlock also do so after a silent step.
func (e *Engine) Refute(eq term.Equation) (w *Witness, err error) {
	return e.RefuteBy(eq, equivalenceOf(eq.Relation))
}

// RefuteBy is Refute by any equivalence.
func (e *Engine) RefuteBy(eq term.Equation, by Equivalence) (w *Witness, err error) {
	defer limit.Recover(&err)
	c := e.comparison(eq)
	c.by = by
	found := c.shortTrace(refuteBudget)
	if found == nil {
		return nil, nil
	}
	return c.traceWitness(found), nil
}

// Opinion is the answer of Probe.
type Opinion uint8

// The opinions.
const (
	NotFoundToDiffer Opinion = iota // the sides agree as far as they were explored
	Same
	Differ
)

func (o Opinion) String() string { return [...]string{"not found to differ", "same", "differ"}[o] }

// Probe compares the sides on about this many states, the nearest first, so it suits a quick second
// opinion on systems that are huge or infinite. Same and Differ are certain. What cannot be explored,
// such as a sum that nothing fixes, counts as agreeing; bad input and the meter's end are errors.
func (e *Engine) Probe(eq term.Equation, states int) (o Opinion, err error) {
	defer limit.Recover(&err)
	return e.comparison(eq).probe(states), nil
}

// Explore gives the transition system of a term.
func (e *Engine) Explore(t term.ID) (lts *LTS, err error) {
	defer limit.Recover(&err)
	s := e.newSpace()
	s.state(t, noParent)
	s.complete()
	return s.lts().nameGuards(), nil
}

// Locate gives the states that a witness's run of one side passes, with the step that only that side
// can take, as numbered by the call of Explore just before. It gives nil if the witness has no such
// run, or that system is not the side's.
func (e *Engine) Locate(w *Witness, side Side) (states []int) {
	for i, t := range w.visits[side] {
		state := int(e.numbers.Get(t)) - 1
		if state < 0 || i == 0 && state != 0 {
			return nil
		}
		states = append(states, state)
	}
	return states
}

func (e *Engine) comparison(eq term.Equation) *comparison {
	s := e.newSpace()
	return &comparison{g: &s.graph, roots: s.roots(eq), by: equivalenceOf(eq.Relation), words: s, space: s}
}
