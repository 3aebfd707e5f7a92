package compose

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// deepestPosition is the length of the longest position that one step gives.
const deepestPosition = 16

// listSteps writes every step of the kernel that the claim rests on.
func (c *claim) listSteps() {
	c.say("Proof, one step of the kernel at a time. A law applies at the root, and a congruence carries " +
		"an equation to a position: 2.1 is the first operand of the second operand.")
	if c.refutesConditions() {
		c.say("The equation " + c.symbols("eps == delta") + " is false. So a step that states it says that its conditions never all hold.")
	}
	used := c.usedDefinitions()
	for n := range c.proof.Steps {
		switch rule := c.proof.Step(n).Rule; rule {
		case kernel.Definition:
			if used[n] {
				c.define(n)
			}
		case kernel.RSP, kernel.CFAR:
			c.listFamily(n)
		case kernel.Solution:
			c.listSolution(n)
		case kernel.DeadlockFreedom, kernel.DivergenceFreedom, kernel.Refinement, kernel.Absence:
			c.conclusionOfQuestion()
		default:
			c.listStep(n)
		}
	}
	c.drawProof(c.newPlan())
}

func (c *claim) refutesConditions() bool {
	for n := range c.proof.Steps {
		if c.proof.Refutes(n) {
			return true
		}
	}
	return false
}

func (c *claim) listCited(steps []uint32) doc.Text {
	var g grounds
	c.cite(&g, steps...)
	return listed(c.reasons(g))
}

// listFamily writes a use of RSP or CFAR, whose conclusions are steps of their own.
func (c *claim) listFamily(n uint32) {
	rule, premises := c.proof.Step(n).Rule, c.proof.Premises(n)
	text := slices.Concat(c.law(rule).Text(), doc.Prose(" applies to the specification "), c.listCited(premises[:len(premises)/2]),
		doc.Prose(", which has a second solution by "), c.listCited(premises[len(premises)/2:]))
	if rule == kernel.CFAR {
		text = slices.Concat(doc.Prose("CFAR applies to the cluster "), c.listCited(premises), doc.Prose(", whose exits are "), c.term(c.proof.Terms(n)[0]))
	}
	c.numbers[n] = c.number()
	for i := range premises {
		c.members[member{n, i}] = c.numbers[n]
	}
	c.show(doc.Equation{Number: c.numbers[n], Left: text})
}

// listSolution writes a use of RSP with parameters, and its specification as the kernel has it.
func (c *claim) listSolution(n uint32) {
	spec, premises := c.unknownsOf(n), c.proof.Premises(n)
	c.nameUnknowns(spec)
	text := slices.Concat(c.law(kernel.RSP).Text(), doc.Prose(" applies to the specification below, which has one solution by "),
		c.listCited(premises[:len(spec)]), doc.Prose(" and a second by "), c.listCited(premises[len(spec):2*len(spec)]))
	if obligations := premises[2*len(spec):]; len(obligations) > 0 {
		text = slices.Concat(text, doc.Prose(". The invariants are kept, and the measures fall where they must, by "), c.listCited(obligations))
	}
	c.numbers[n] = c.number()
	c.show(doc.Equation{Number: c.numbers[n], Left: append(text, doc.Prose(":")...)})
	for i, u := range spec {
		c.members[member{n, i}] = c.numbers[n]
		e := c.plain(term.Equation{Left: u.Head, Right: u.Body, Relation: c.proof.Step(n).Relation})
		if e.Given = c.conditions(u.Invariant); len(u.Measure) > 0 {
			e.Lines[0].Note = slices.Concat(doc.Prose("with the measure "), c.measure(u.Measure))
		}
		c.show(e)
	}
}

// detail says what a rule on data was applied to.
func (c *claim) detail(n uint32) doc.Text {
	switch terms := c.proof.Terms(n); c.proof.Step(n).Rule {
	case kernel.Cases:
		return slices.Concat(doc.Prose("on "), c.conditions([]term.Expr{c.store.Data(terms[0])}))
	case kernel.Fact:
		return slices.Concat(doc.Prose("about "), c.term(terms[0]))
	case kernel.Induction:
		return slices.Concat(doc.Prose("on "), c.measure(c.store.Items(c.store.Data(terms[1]))))
	case kernel.Termination:
		function := c.store.Signature().Functions[c.store.ExprNode(c.store.Data(terms[0])).Number]
		return slices.Concat(doc.Prose("of "+function.Name+", with the measure "), c.measure(c.store.Items(c.store.Data(terms[1]))))
	default:
		return c.substitution(n)
	}
}

func (c *claim) listStep(n uint32) {
	step := c.proof.Step(n)
	var g grounds
	where, note := chain.Root, c.detail(n)
	if step.Rule == kernel.Congruence {
		g.rules = []kernel.Rule{step.Rule}
		c.cite(&g, c.proof.Premises(n)...)
		where, note = c.position(n)
	} else if g = c.groundsOf(chain.Move{Step: n}); c.unfoldsDefinition(n) {
		c.cite(&g, n)
	}
	if step.Rule >= kernel.FirstLaw && note != nil {
		note = slices.Concat(doc.Prose("at the root, "), note)
	} else if step.Rule >= kernel.FirstLaw {
		note = doc.Prose("at the root")
	}
	c.numbers[n] = c.number()
	e := doc.Equation{Number: c.numbers[n], Left: c.styled(step.Left, style{next: where}), Lines: []doc.Line{{
		Relation: step.Relation.String(), Term: c.styled(step.Right, style{made: where}), Reasons: c.reasons(g), Note: note,
	}}, Given: c.given(n)}
	if premises := c.proof.Premises(n); c.unfolds && step.Rule != kernel.Member {
		for _, m := range premises {
			if m != 0 {
				part := c.plain(c.proof.Step(m).Equation, doc.Reason{First: c.numbers[m], Last: c.numbers[m]})
				part.Given = c.given(m)
				e.Lines[0].Parts = append(e.Lines[0].Parts, part)
			}
		}
	}
	c.show(e)
}

// position follows a congruence down to the equations that it carries.
func (c *claim) position(n uint32) (*chain.Places, doc.Text) {
	var path []string
	var notes []doc.Text
	var follow func(n uint32, alone bool) *chain.Places
	follow = func(n uint32, alone bool) *chain.Places {
		step := c.proof.Step(n)
		if step.Rule != kernel.Congruence || !alone || len(path) == deepestPosition {
			notes = append(notes, append(doc.Cite(c.numbers[n]), doc.Prose(" at position "+strings.Join(path, "."))...))
			return chain.Root
		}
		var places [2]*chain.Places
		premises := c.proof.Premises(n)
		for i, m := range premises {
			if m == 0 {
				continue
			}
			path = append(path, operandNumber(c.store.Op(step.Left), i))
			places[i] = follow(m, premises[1-i] == 0)
			path = path[:len(path)-1]
		}
		return &chain.Places{Left: places[0], Right: places[1]}
	}
	where := follow(n, true)
	return where, joined(notes, doc.Prose(", "))
}

// operandNumber counts processes only, so that the x of block(H, x) is its first operand.
func operandNumber(op term.Op, side int) string {
	if op.IsBinary() && side == 1 {
		return "2"
	}
	return "1"
}
