package compose

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// runs holds the expansions that an outline joins: X1 == a . X2 and X2 == b . X3 give X1 == a . b . X3,
// if b is hidden and nothing else speaks of X2.
type runs struct {
	from  map[uint32][]uint32 // by the first of them
	inner map[uint32]bool     // all but the first of each
}

// findRuns leaves the worked example on its own.
func (a *argument) findRuns(expansions []uint32, example uint32) runs {
	here := map[uint32]bool{}
	for _, n := range expansions {
		here[n] = true
	}
	shown := func(t term.ID) uint32 { return cmp.Or(a.unhidden[a.heads[t]], a.heads[t]) }
	only := func(t term.ID) (term.Summand, bool) {
		m, single := a.store.Linear(a.proof.Step(shown(t)).Right)
		return m, single && m.Guard == term.Nil && m.Step != term.Nil && here[shown(t)] && shown(t) != example && !a.restated[t]
	}
	next, continues := map[term.ID]term.ID{}, map[term.ID]bool{}
	for _, n := range expansions {
		t := a.proof.Step(n).Left
		m, single := only(t)
		if a.heads[t] != n || !single {
			continue
		}
		to := a.summands(a.plan, t)[0].Next
		if _, single := only(to); single && a.mentions[to] == 1 && a.proof.Step(shown(to)).Left == m.Next && a.summands(a.plan, to)[0].Step == term.TauID {
			next[t], continues[to] = to, true
		}
	}
	found := runs{map[uint32][]uint32{}, map[uint32]bool{}}
	for first := range next {
		if continues[first] {
			continue
		}
		run := []uint32{shown(first)}
		for t := next[first]; t != term.Nil; t = next[t] {
			run, found.inner[shown(t)], a.passed[t] = append(run, shown(t)), true, true
		}
		found.from[run[0]] = run
	}
	return found
}

// surveyStates counts the mentions of each state, and finds those that have more than their one equation.
func (c *claim) surveyStates(p *plan, roles map[uint32]role) {
	p.mentions, p.restated = map[term.ID]int{c.result.Equation.Left: 2, c.result.Equation.Right: 2}, map[term.ID]bool{}
	owners := map[uint32]term.ID{}
	for _, t := range p.states {
		for _, m := range c.summands(p, t) {
			p.mentions[m.Next]++
		}
		shown := cmp.Or(p.unhidden[p.heads[t]], p.heads[t])
		if other, shared := owners[shown]; shared {
			p.restated[t], p.restated[other] = true, true
		}
		owners[shown] = t
	}
	for n := range c.proof.Steps {
		switch step := c.proof.Step(n); {
		case step.Rule == kernel.CFAR:
			for _, m := range c.proof.Premises(n) {
				p.restated[c.proof.Step(m).Left] = true
			}
		case step.Rule == kernel.Member:
			p.mentions[step.Left] += 2
		case roles[n] == reduction || roles[n] == expansion && p.heads[step.Left] != n:
			p.restated[step.Left] = true
		}
	}
}

// tellRun writes the expansions as one equation, which unfolds into them.
func (a *argument) tellRun(run []uint32) {
	var factors []doc.Text
	var m term.Summand
	line := doc.Line{Relation: term.Strong.String()}
	for _, n := range run {
		m, _ = a.store.Linear(a.proof.Step(n).Right)
		factors, a.numbers[n] = append(factors, a.factor(m.Step)), a.count+1
		if a.unfolds {
			line.Parts = append(line.Parts, a.summary(n, a.reasons(a.unstated[n])))
		}
	}
	if m.Next != term.EpsID {
		factors = append(factors, a.factor(m.Next))
	}
	line.Term = rankBreaks(joined(factors, infix(a.sign(".", "·"))))
	a.lemma(run[0], doc.Equation{Left: a.term(a.proof.Step(run[0]).Left), Lines: []doc.Line{line}})
}

// factor writes t as an operand of a sequence.
func (a *argument) factor(t term.ID) doc.Text {
	text := a.term(t)
	if op := a.store.Op(t); len(text) > 1 && (op.IsBinary() || op.Binds() || op == term.Step && len(a.store.Events(t)) > 1) {
		return slices.Concat(punctuation("("), text, punctuation(")"))
	}
	return text
}
