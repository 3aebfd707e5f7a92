package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tells a use of RSP on linear equations without parameters.

// class is the states for which a solution has one term.
type class struct {
	term      term.ID
	states    []term.ID
	positions []int // among the equations
}

// classes groups those equations of step n, a use of RSP, whose positions are wanted.
func (a *argument) classes(n uint32, wanted func(position int) bool) (classes []*class) {
	premises, byTerm := a.proof.Premises(n), map[term.ID]*class{}
	for i, m := range premises[len(premises)/2:] {
		state, y := a.proof.Step(premises[i]).Left, a.proof.Step(m).Left
		if state == y || !wanted(i) {
			continue
		}
		if byTerm[y] == nil {
			byTerm[y] = &class{term: y}
			classes = append(classes, byTerm[y])
		}
		byTerm[y].states, byTerm[y].positions = append(byTerm[y].states, state), append(byTerm[y].positions, i)
	}
	return classes
}

// usedConclusions gives the positions of those of step n that the proof goes on to use.
func (a *argument) usedConclusions(n uint32) map[int]bool {
	if a.used == nil {
		a.used = map[uint32]map[int]bool{}
		for m := range a.proof.Steps {
			if a.proof.Step(m).Rule != kernel.Member {
				continue
			}
			family := a.proof.Premises(m)[0]
			if a.used[family] == nil {
				a.used[family] = map[int]bool{}
			}
			a.used[family][int(a.proof.Terms(m)[0])] = true
		}
	}
	return a.used[n]
}

// propose names the specification of step n, and writes its second solution as a substitution. A
// state that is linear as it stands is a part of another's equation, and needs no term of its own.
func (a *argument) propose(n uint32) {
	if a.proposed == n {
		return
	}
	a.proposed = n
	premises, used := a.proof.Premises(n), a.usedConclusions(n)
	system := premises[:len(premises)/2]
	var equations grounds
	a.cite(&equations, system...)
	text := doc.Prose("Each state below is linear as it stands, so together they are a guarded specification.")
	if reasons := a.reasons(equations); reasons != nil {
		end := "."
		if a.Outline && a.plan != nil && slices.ContainsFunc(system, func(m uint32) bool { return a.unhidden[m] != 0 }) {
			end = ", after hiding."
		}
		text = citing("The states solve the guarded specification ", reasons, end)
		for i := range used {
			if a.proof.Silent(system[i]) {
				text = append(text, doc.Prose(" One that is linear as it stands is its own equation.")...)
				break
			}
		}
	}
	a.Out.Paragraph(append(text, doc.Prose(" Put these terms in their place:")...))
	for _, c := range a.classes(n, func(i int) bool {
		return used[i] || !a.proof.Silent(system[i]) && !a.passed[a.proof.Step(system[i]).Left]
	}) {
		a.show(doc.Equation{
			Left: a.several(c.states, comma), Given: a.given(premises...),
			Lines: []doc.Line{{Relation: a.sign("->", "↦"), Term: a.term(c.term)}},
		})
	}
}

// uniqueness states the conclusions that are used, with those that have the same right side on one line.
func (a *argument) uniqueness(n uint32) {
	a.propose(n)
	premises, used := a.proof.Premises(n), a.usedConclusions(n)
	relation := term.Strong
	for _, m := range premises {
		relation = max(relation, a.proof.Step(m).Relation)
	}
	var check grounds
	a.cite(&check, premises[len(premises)/2:]...)
	const equal = "By RSP, the two solutions are equal:"
	if reasons := a.reasons(check); reasons != nil {
		a.Out.Paragraph(citing("By ", reasons, ", that is a second solution. "+equal))
	} else {
		a.say("That is a second solution. " + equal)
	}
	classes := a.classes(n, func(i int) bool { return used[i] })
	if a.concludeAt(classes, relation) {
		return
	}
	for _, c := range classes {
		for _, i := range c.positions {
			a.members[member{n, i}] = a.count + 1
		}
		e := a.equal(c.states, relation, c.term, grounds{rules: []kernel.Rule{kernel.RSP}})
		e.Given = a.given(premises...)
		a.show(e)
	}
}

// concludeAt derives the claim in two lines, and reports that it has, if RSP equates both of its sides with one term.
func (a *argument) concludeAt(classes []*class, relation term.Relation) bool {
	claim := a.result.Equation
	if a.general || a.result.Links != nil || a.result.Claim.IsQuestion() || len(classes) != 1 || !relation.Implies(claim.Relation) ||
		!slices.Contains(classes[0].states, claim.Left) || !slices.Contains(classes[0].states, claim.Right) {
		return false
	}
	line := func(to doc.Text) doc.Line {
		return doc.Line{Relation: relation.String(), Term: to, Reasons: []doc.Reason{a.law(kernel.RSP)}}
	}
	a.show(doc.Equation{
		Left:  a.whole(claim.Left, style{bare: true}),
		Lines: []doc.Line{line(a.term(classes[0].term)), line(a.whole(claim.Right, style{bare: true}))},
	})
	a.concluded = true
	return true
}
