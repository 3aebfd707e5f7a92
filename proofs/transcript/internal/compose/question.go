package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tells the last step of a proof that answers a question.

// leads gives the two equations from which such a step starts.
func (c *claim) leads() []uint32 { return c.proof.Premises(c.result.Last)[:2] }

// chart gives the linear equations that it inspects, and nil for a claim that is an equation.
func (c *claim) chart() []uint32 {
	if !c.result.Claim.IsQuestion() {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(c.proof.Premises(c.result.Last)[2:]), c.proof.Refutes)
}

// processes gives those of the claim. The second is Nil for a question about one.
func (c *claim) processes() [2]term.ID {
	e := c.result.Equation
	if c.result.Claim.IsQuestion() && c.result.Question().Property != term.Refines {
		e.Right = term.Nil
	}
	return [2]term.ID{e.Left, e.Right}
}

// question writes the claim as a sentence.
func (c *claim) question() doc.Text {
	q := c.result.Question()
	text := slices.Concat(c.whole(q.Process, style{bare: true}), doc.Prose([...]string{
		term.DeadlockFree: " is free of deadlock", term.DivergenceFree: " is free of divergence", term.Refines: " refines ", term.Never: " never does an event of ",
	}[q.Property]))
	if q.Other != term.Nil {
		text = append(text, c.whole(q.Other, style{bare: true})...)
	}
	return text
}

// answer ends the argument: it states the leads, and what the kernel has found in the linear equations.
func (a *argument) answer() {
	for _, n := range a.leads() {
		if a.proof.Silent(n) || a.numberOf(n) != 0 {
			continue
		}
		links := a.links(n)
		if a.Outline {
			links = a.abridge(links, longestOutline)
		}
		a.lemma(n, a.calculation(n, links))
	}
	a.conclusionOfQuestion()
}

func (c *claim) conclusionOfQuestion() {
	c.Out.Paragraph(c.inspection())
	c.show(doc.Equation{Left: slices.Concat(doc.Prose("So "), c.question(), doc.Prose("."))})
}

// inspection says in words what the rule has checked.
func (c *claim) inspection() doc.Text {
	q, first, second := c.result.Question(), c.proof.Step(c.leads()[0]), c.proof.Step(c.leads()[1])
	fair := q.Property == term.DeadlockFree && c.proof.RestsOnFairness(c.leads()[1])
	var opening, finding, remark string
	switch {
	case q.Property == term.Refines && first.Right == second.Right:
		return c.by(c.leads(), "the two sides have the same sequences of visible steps.")
	case q.Property == term.Never && c.store.Op(first.Right) == term.Block && c.store.Left(first.Right) == q.Other:
		return c.by(c.leads(), "the process is one in which those events are blocked.")
	case q.Property == term.Refines:
		opening = "Pair each state of the left side with all states of the right side to which the same visible steps lead. "
		finding = "some of those can take each visible step that the first can take, and can terminate if it can."
	case q.Property == term.Never:
		if finding = "no step that can be reached holds such an event."; first.Left != q.Process && c.store.Op(first.Left) == term.Hide {
			remark = " Hiding other events does not change that."
		}
	case q.Property == term.DivergenceFree && !c.isCharted(first.Right):
		opening = "Take the components from left to right. "
		finding = "each cycle of a component has a step that is visible, or that needs a component before it. " +
			"So on a path of tau steps they come to rest one after the other."
	case q.Property == term.DivergenceFree:
		finding = "there is no cycle of tau steps."
	case fair:
		finding = "every state can come to a visible step or to termination. The relation = keeps that, and it rules out a deadlock."
	default:
		finding = "every state can take a step or terminate."
	}
	if q.Property == term.DeadlockFree && first.Right != second.Left {
		remark = " What is hidden makes no difference to a deadlock."
	}
	text := slices.Concat(doc.Prose(opening), c.by(c.proof.Premises(c.result.Last)[2:], finding+remark))
	switch leads := c.listTelling(c.leads()); {
	case leads == nil:
		return text
	case q.Property <= term.DivergenceFree && !fair:
		return slices.Concat(text, doc.Prose(" That carries over to the claim by "), leads, doc.Prose(", where no silent loop was left by CFAR."))
	default:
		return slices.Concat(text, doc.Prose(" That carries over to the claim by "), leads, doc.Prose("."))
	}
}

func (c *claim) isCharted(t term.ID) bool {
	return c.store.Op(t) == term.Name || slices.ContainsFunc(c.chart(), func(n uint32) bool { return c.proof.Step(n).Left == t })
}

// listTelling cites those of the steps that say anything.
func (c *claim) listTelling(steps []uint32) doc.Text {
	return c.listCited(slices.DeleteFunc(slices.Clone(steps), c.proof.Silent))
}

// by gives a sentence that rests on some steps.
func (c *claim) by(steps []uint32, words string) doc.Text {
	cited := c.listTelling(steps)
	if cited == nil {
		return doc.Prose("As the terms stand, " + c.symbols(words))
	}
	return slices.Concat(doc.Prose("By "), cited, doc.Prose(", "+c.symbols(words)))
}
