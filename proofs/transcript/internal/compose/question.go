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
	for _, sentence := range c.inspection() {
		c.say(c.symbols(sentence))
	}
	c.show(doc.Equation{Left: slices.Concat(doc.Prose("So "), c.question(), doc.Prose("."))})
}

// inspection says in words what the rule has checked.
func (c *claim) inspection() (sentences []string) {
	first, second := c.proof.Step(c.leads()[0]), c.proof.Step(c.leads()[1])
	states, leads := c.chartInWords(), c.listTelling(c.leads()...)
	switch q := c.result.Question(); {
	case q.Property == term.Refines && first.Right == second.Right:
		return []string{"Equal processes have the same sequences of visible steps" + c.by(c.leads()...) + "."}
	case q.Property == term.Refines:
		sentences = []string{"Pair each state of the left side with all states of the right side to which the same visible steps lead. " +
			states + ", some of those can take each visible step that the first can take, and can terminate if it can."}
	case q.Property == term.Never && c.store.Op(first.Right) == term.Block && c.store.Left(first.Right) == q.Other:
		return []string{"The process equals one in which those events are blocked" + c.by(c.leads()[0]) + "."}
	case q.Property == term.Never:
		sentences = []string{states + ", no step that can be reached holds such an event."}
		if first.Left != q.Process && c.store.Op(first.Left) == term.Hide {
			sentences = append(sentences, "Hiding other events does not change that.")
		}
	case q.Property == term.DivergenceFree && !c.isCharted(first.Right):
		sentences = []string{"Take the components from left to right. " + states + ", each cycle of a component has a step that is visible, " +
			"or that needs a component before it. So on a path of tau steps they come to rest one after the other."}
	case q.Property == term.DivergenceFree:
		sentences = []string{states + ", there is no cycle of tau steps."}
	case c.proof.RestsOnFairness(c.leads()[1]):
		sentences = []string{states + ", every state can come to a visible step or to termination. The relation = keeps that, and it rules out a deadlock."}
	default:
		sentences = []string{states + ", every state can take a step or terminate."}
	}
	property := c.result.Question().Property
	if property == term.DeadlockFree && first.Right != second.Left {
		sentences = append(sentences, "What is hidden makes no difference to a deadlock.")
	}
	if leads != "" && (property == term.DivergenceFree || property == term.DeadlockFree && !c.proof.RestsOnFairness(c.leads()[1])) {
		sentences = append(sentences, "No silent loop was left by CFAR on the way to "+leads+", so that carries over to the process of the claim.")
	} else if leads != "" {
		sentences = append(sentences, "By "+leads+", that carries over to the claim.")
	}
	return sentences
}

func (c *claim) isCharted(t term.ID) bool {
	return c.store.Op(t) == term.Name || slices.ContainsFunc(c.chart(), func(n uint32) bool { return c.proof.Step(n).Left == t })
}

// listTelling lists what stands for those of the steps that say anything.
func (c *claim) listTelling(steps ...uint32) string {
	return c.listCited(slices.DeleteFunc(slices.Clone(steps), c.proof.Silent))
}

func (c *claim) by(steps ...uint32) string {
	if cited := c.listTelling(steps...); cited != "" {
		return ": see " + cited
	}
	return ""
}

// chartInWords opens a sentence about the linear equations.
func (c *claim) chartInWords() string {
	premises := c.proof.Premises(c.result.Last)[2:]
	isWrittenOut := func(n uint32) bool { return c.proof.Silent(n) && c.proof.Step(n).Left != term.EpsID }
	switch cited := c.listTelling(premises...); {
	case cited == "":
		return "As the terms stand"
	case slices.ContainsFunc(premises, isWrittenOut):
		return "By " + cited + ", and the terms that are linear as they stand"
	default:
		return "By " + cited
	}
}
