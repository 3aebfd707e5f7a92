package kernel_test

import (
	"fmt"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// differInDivergence judges what a theorem says by not being Fair.
func (f *forger) differInDivergence(instance term.Equation) bool {
	var w *sos.Witness
	var err error
	if f.attempt(func() { w, err = f.judge.CompareBy(instance, sos.RootedDivergence) }) && err == nil {
		f.unfair++
	}
	return w != nil
}

// chart gives the head normal forms of what the roots reach, at times with a slip.
func (f *forger) chart(roots ...term.ID) (chart []kernel.Theorem) {
	seen := map[term.ID]bool{}
	for ; len(roots) > 0 && len(chart) < 24; roots = roots[1:] {
		t := roots[0]
		if seen[t] || !f.Store.IsProcess(t) {
			continue
		}
		if seen[t] = true; f.Store.Op(t) == term.Name && f.oneIn(3) {
			if proc, _ := f.Store.NameParts(t); proc != madeUp {
				t = f.Store.Generic(proc)
			}
		}
		head := f.Head(t)
		chart = append(chart, head)
		var denials []term.Expr
		for _, summand := range f.Store.Summands(nil, head.Right()) {
			m, surely, _ := f.Kernel.Summand(summand)
			roots, denials = append(roots, m.Next), append(denials, f.Store.Not(surely))
		}
		if !slices.Contains(denials, term.False) {
			if p, ok := f.Reasoner().Refute(denials); ok {
				chart = append(chart, p)
			}
		}
	}
	switch {
	case f.oneIn(8) && len(chart) > 0:
		return chart[:len(chart)-1]
	case f.oneIn(8):
		return append(chart, pick(f, []func() kernel.Theorem{f.theorem, f.weakTheorem, f.idling})())
	default:
		return chart
	}
}

// askAll asks each question of p, with the leads in each place where they could stand.
func (f *forger) askAll(p term.ID, lead, other kernel.Theorem, chart []kernel.Theorem) {
	set := f.draw(term.Set)
	for _, leads := range [][]kernel.Theorem{{lead, other}, {f.Same(p), lead}, {lead, f.Same(lead.Right())}} {
		for _, q := range []term.Question{
			{Property: term.DeadlockFree, Process: p}, {Property: term.DivergenceFree, Process: p},
			{Property: term.Refines, Process: p, Other: other.Left()}, {Property: term.Never, Process: p, Other: set},
		} {
			if a, err := f.Kernel.Answer(q, slices.Concat(leads, chart)); err == nil {
				f.ruleOnAnswer(a, q, slices.Concat(f.Kernel.Conditions(leads[0]), f.Kernel.Conditions(leads[1])))
			}
		}
	}
}

func (f *forger) ruleOnAnswer(a kernel.Answer, q term.Question, conditions []term.Expr) {
	s, given := f.Store, term.True
	if !f.Kernel.Answers(a, q, conditions) {
		return
	}
	if f.isFlawed(q.Process) || q.Other != term.Nil && f.isFlawed(q.Other) {
		f.admit("an answer holds an ill-formed term")
		return
	}
	for _, x := range conditions {
		given = s.And(given, x)
	}
	if q.Property == term.Refines {
		q.Process, q.Other = f.withoutUnknowns(q.Process, q.Other)
	} else {
		q.Process, _ = f.withoutUnknowns(q.Process, q.Process)
	}
	values := f.drawValues(slices.Concat(s.Free(q.Process), s.Free(q.Other), s.FreeIn(given)))
	if q.Process = s.Instantiate(q.Process, values); q.Other != term.Nil {
		q.Other = s.Instantiate(q.Other, values)
	}
	var w *sos.Witness
	var err error
	if s.SubstituteIn(given, values) != term.True || !f.attempt(func() { w, err = f.judge.Ask(q) }) || err != nil {
		return
	}
	if f.answers++; w != nil {
		text := f.model.Printer().Term(q.Process) + " " + q.Property.String()
		if q.Other != term.Nil {
			text += " " + f.model.Printer().Term(q.Other)
		}
		f.falsehoods = append(f.falsehoods, fmt.Sprintf("%s fails: %s, in\n%s", text, w.Compact(), f.text))
	}
}

// answerAnything starts from any theorems, and asks about their sides or about what stands just inside those.
func (f *forger) answerAnything() {
	lead, other := f.theorem(), f.theorem()
	if f.oneIn(2) {
		lead = f.Same(f.around(pick(f, []term.Op{term.Hide, term.Block, f.operator()}), f.process(f.IntN(3)), f.leaf))
	}
	p := lead.Left()
	if op, _, right := f.Store.Split(p); !op.IsLeaf() && f.oneIn(3) {
		p = right
	}
	f.askAll(p, lead, other, f.chart(lead.Right(), other.Right()))
}

// answerAboutLoops leads from a silent loop to its exits, or back, and hopes that the kernel forgets the loop.
func (f *forger) answerAboutLoops() {
	name, exits := f.freshNames(1), pick(f, []term.ID{term.DeltaID, term.DeltaID, f.step(1)})
	cluster := f.define(name, [][]term.ID{{f.make(term.Seq, term.TauID, name[0]), exits}})
	family, err := f.Kernel.CFAR(cluster, exits)
	if err != nil {
		return
	}
	lead := calc.Must(f.Kernel.Member(family, 0))
	if f.oneIn(2) {
		lead = f.Flip(lead)
	}
	if f.oneIn(2) {
		lead = f.Prefix(f.step(1), lead)
	}
	f.keep(lead, nil)
	f.askAll(lead.Left(), lead, f.Same(lead.Right()), f.chart(lead.Right()))
}

// withRings gives a term with some components beneath hide and block. Most of their events are hidden,
// and all but the first go round for ever.
func (f *forger) withRings(first term.ID) (t term.ID, components []term.ID) {
	t, components = first, []term.ID{first}
	for range 1 + f.IntN(2) {
		components = append(components, f.ring())
		t = f.make(term.Merge, components[len(components)-1], t)
	}
	var most []int64
	for action := range f.Store.Signature().Actions {
		if !f.oneIn(4) {
			most = append(most, int64(action))
		}
	}
	return f.make(term.Hide, f.Store.Set(most, nil), f.around(term.Block, t, nil)), components
}

func (f *forger) ring() term.ID {
	names := f.freshNames(1 + f.IntN(2))
	bodies := make([][]term.ID, len(names))
	for i := range names {
		bodies[i] = []term.ID{f.make(term.Seq, f.step(1), names[(i+1)%len(names)])}
	}
	f.define(names, bodies)
	return names[0]
}

// answerAboutComponents charts the components of a network, and not the whole.
func (f *forger) answerAboutComponents() {
	t, components := f.withRings(f.ring())
	f.askAll(t, f.Same(t), f.Same(t), f.chart(components...))
}

// hastenBesideLoops takes a hidden step at once where silent loops may come before it, or after.
func (f *forger) hastenBesideLoops() {
	t, _ := f.withRings(f.make(term.Seq, f.step(1), pick(f, []func() term.ID{f.ring, f.leaf})()))
	if p, ok := f.TryLaw("CF1", f.make(term.Seq, term.TauID, t), f.Store.Datum(f.Store.Int(0))); ok {
		f.keep(p, nil)
	}
}
