package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tells linear equations: it names the states, works through one expansion, and states
// the others. Hiding comes afterwards, so that the equations have their communications by name.

const (
	longestExample     = 625 // operators and leaves in the expansion that an outline works through
	longestWorked      = 4   // its lines
	longestState       = 72  // characters of a state whose components need no names
	longestComponent   = 16  // characters of a component that needs none even so
	fewStates          = 8   // around which a set needs no name
	longestRepeatedSet = 8   // characters of a set that needs none even around more
)

func expansionsAmong(items []item) (steps []uint32) {
	for _, it := range items {
		if it.role == expansion {
			steps = append(steps, it.step)
		}
	}
	return steps
}

// outlineEquations tells the linear equations of states without parameters.
func (a *argument) outlineEquations(items []item) {
	all := expansionsAmong(items)
	stated := slices.DeleteFunc(slices.Clone(all), func(n uint32) bool { return a.unhidden[n] != 0 })
	var example uint32
	if len(stated) > 1 {
		example = a.example(slices.DeleteFunc(slices.Clone(stated), func(n uint32) bool { return a.store.Op(a.proof.Step(n).Left).IsLeaf() }))
	}
	var others grounds
	for _, n := range stated {
		if n != example {
			others.rules = slices.Compact(slices.Sorted(slices.Values(append(others.rules, a.unstated[n].rules...))))
		}
	}
	runs := a.findRuns(all, example)
	stated = slices.DeleteFunc(stated, func(n uint32) bool { return runs.inner[n] })
	if a.nameStates(slices.DeleteFunc(slices.Clone(all), func(n uint32) bool { return runs.inner[n] || a.passed[a.proof.Step(n).Left] })); example != 0 {
		a.introduceExpansion("Expand one state.")
		a.lemma(example, a.calculation(example, a.workedLinks(example)))
	}
	a.introduceOthers(example, others)
	for _, n := range stated {
		if run := runs.from[n]; run != nil {
			a.tellRun(run)
		} else if n != example {
			a.lemma(n, a.summary(n, nil))
		}
	}
	a.hide(all, example, runs)
}

// hide lets the equation of each network stand for that of the network beneath hide.
func (a *argument) hide(expansions []uint32, example uint32, runs runs) {
	var laws grounds
	var instance uint32
	for _, n := range expansions {
		if inner := a.unhidden[n]; inner != 0 {
			a.numbers[n] = a.numbers[inner]
			laws.add(a.unstated[n])
			if inner == example || instance == 0 && runs.from[inner] == nil && !runs.inner[inner] {
				instance = n
			}
		}
	}
	if instance != 0 {
		a.explainHiding(laws, instance, a.summary(instance, nil))
	} else if laws.rules != nil {
		a.section("Hiding")
		a.Out.Paragraph(citing("By ", a.reasons(laws), ", hiding takes its events out of the steps of these equations, and stays around the states."))
	}
}

// explainHiding says what hide makes of the equations. Step n, written as e, is one of the results.
func (a *argument) explainHiding(laws grounds, n uint32, e doc.Equation) {
	a.section("Hiding")
	a.Out.Paragraph(slices.Concat(
		citing("By ", a.reasons(grounds{rules: laws.rules}), ", hiding takes the events of "), a.term(a.store.Left(a.proof.Step(n).Left)),
		doc.Prose(" out of the steps of these equations, and stays around the states. For instance:")))
	a.show(e)
}

// nameStates names the left sides of some expansions. A long one is written as a row of named components.
func (a *argument) nameStates(expansions []uint32) {
	var states, components []term.ID
	for _, n := range expansions {
		t := a.proof.Step(n).Left
		if a.store.Op(t).IsLeaf() || a.unhidden[n] != 0 || a.names[t] != "" || a.heads[t] == 0 && !a.networks[n] {
			continue
		}
		a.give(t, stateLetter)
		states = append(states, t)
	}
	for _, t := range states {
		if op := a.store.Op(t); (isNetwork(op) || op == term.Hide) && a.isWider(t, longestState) {
			components = a.nameComponents(components, t)
		}
	}
	if components != nil {
		a.say("The components pass through these states:")
	}
	for _, t := range components {
		a.show(a.definition(t))
	}
	if states != nil {
		a.say("Name the states:")
	}
	if len(states) > fewStates {
		a.nameSets(expansions)
		a.explain(a.notation)
	}
	for _, t := range states {
		a.show(a.definition(t))
	}
}

// nameSets names those of the operators around the states, unless they are short.
func (a *argument) nameSets(expansions []uint32) {
	for _, n := range expansions {
		for t := a.proof.Step(n).Left; a.store.Op(t).Parameter() == term.Set; t = a.store.Right(t) {
			if set := a.store.Left(t); a.name(set) == "" && a.isWider(set, longestRepeatedSet) && a.written.Term(set)[0] == '{' {
				a.give(set, setLetter)
				a.undefined = append(a.undefined, set)
			}
		}
	}
}

// nameComponents appends those of a network that it gives a name.
func (a *argument) nameComponents(named []term.ID, network term.ID) []term.ID {
	for stack, seen := []term.ID{network}, map[term.ID]bool{}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch op, left, right := a.store.Split(t); {
		case op.IsLeaf() || seen[t] || t != network && a.names[t] != "":
		case isNetwork(op) || op == term.Hide:
			seen[t], stack = true, append(stack, right, left)
		case a.isWider(t, longestComponent):
			a.give(t, componentLetter)
			named = append(named, t)
		}
	}
	return named
}

// workedLinks gives the few links that show the expansion of step n. None only clears away what the one before has left.
func (a *argument) workedLinks(n uint32) []chain.Link {
	clears := func(_, l chain.Link) bool {
		return a.usesOnly(l.Moves, "rearrangement", "A3", "A6", "A7", "A8", "G3", "SUM1")
	}
	return a.abridge(join(a.links(n), clears), longestWorked)
}

// example chooses the expansion to work through: the shortest that has a communication, or else the first.
// It gives 0 if all are too long, or if one has been worked through already.
func (a *argument) example(expansions []uint32) (best uint32) {
	const candidates = 64
	if a.worked {
		return 0
	}
	least := 0
	for _, n := range expansions[:min(len(expansions), candidates)] {
		if a.poll(); a.written.TreeSize(a.proof.Step(n).Left) > longestExample/longestWorked {
			continue
		}
		links := a.workedLinks(n)
		size := a.size(links)
		if size > longestExample || len(links) < 2 {
			continue
		}
		if !a.communicates(a.proof.Step(n).Right) {
			size = longestExample + 1
		}
		if best == 0 || size < least {
			best, least = n, size
		}
	}
	a.worked = best != 0
	return best
}

// communicates reports whether a summand of a linear sum starts with the result of a communication.
func (c *claim) communicates(sum term.ID) bool {
	isResult := func(e term.Event) bool {
		return slices.ContainsFunc(c.store.Signature().Actions, func(action term.Action) bool {
			return slices.ContainsFunc(action.Partners, func(p term.Partner) bool { return p.Result == actionOf(c.store, e) })
		})
	}
	for stack := []term.ID{sum}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch op, left, right := c.store.Split(t); {
		case op == term.Step && slices.ContainsFunc(c.store.Events(t), isResult):
			return true
		case op == term.Choice:
			stack = append(stack, left, right)
		case op == term.Sum || op == term.Seq && c.store.Op(left) == term.Guard:
			stack = append(stack, right)
		case op == term.Seq:
			stack = append(stack, left)
		}
	}
	return false
}

func (a *argument) introduceExpansion(words string) {
	sign := func(r term.Relation) doc.Text { return doc.Text{{Kind: doc.Relation, Text: r.String()}} }
	a.Out.Paragraph(slices.Concat(
		doc.Prose(words+" The sign "), sign(term.Strong), doc.Prose(" is strong step bisimilarity, which implies "), sign(term.Branching), doc.Prose(":")))
}

// introduceOthers gives the laws of the expansions that are only stated.
func (a *argument) introduceOthers(example uint32, laws grounds) {
	switch {
	case laws.rules == nil:
	case example == 0:
		a.Out.Paragraph(citing("By ", a.reasons(laws), ":"))
	default:
		a.Out.Paragraph(citing("Likewise, by ", a.reasons(laws), ":"))
	}
}
