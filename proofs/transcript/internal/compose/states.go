package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file finds and tells the linear equations of a proof with parameters. For a state under hide
// it takes the equation of what is hidden, which still has its communications by name.

// longestUnnamed is the number of characters up to which a state needs no name.
const longestUnnamed = 24

// linearEquations gives the expansions of states that these steps go through.
func (g *generalArgument) linearEquations(steps []uint32) (found []uint32) {
	heads, seen := g.findHeads(), map[uint32]bool{0: true}
	for queue := slices.Clone(steps); len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		if seen[n] {
			continue
		}
		seen[n] = true
		step := g.proof.Step(n)
		switch hidden := g.store.Right(step.Left); {
		case heads[step.Left] != n || !g.isState(step.Left):
			if step.Rule != kernel.Expansion {
				queue = append(queue, g.proof.Premises(n)...)
			}
		case g.store.Op(step.Left) == term.Hide && heads[hidden] != 0 && g.isState(hidden):
			queue, g.hidden[heads[hidden]] = append(queue, heads[hidden]), n
		case !g.usesOnly(g.proof.Moves(n), "RDP", "rearrangement", "A2", "A5"): // which says no more than a declaration
			found = append(found, n)
		}
	}
	return found
}

// findHeads gives for a term the first step that equates it strongly with a linear sum, and the tidying of that.
func (g *generalArgument) findHeads() map[term.ID]uint32 {
	heads, linear := map[term.ID]uint32{}, map[term.ID]bool{}
	for n := range g.proof.Steps {
		step, premises := g.proof.Step(n), g.proof.Premises(n)
		if step.Left == term.Nil || step.Relation != term.Strong || g.isLinear(step.Left, linear) || !g.isLinear(step.Right, linear) {
			continue
		}
		if head := heads[step.Left]; head == 0 || step.Rule == kernel.Transitivity && premises[0] == head && g.tidies(premises[len(premises)-1]) {
			heads[step.Left] = n
		}
	}
	return heads
}

func (g *generalArgument) isLinear(t term.ID, known map[term.ID]bool) bool {
	is, ok := known[t]
	if !ok {
		switch op, left, right := g.store.Split(t); op {
		case term.Choice:
			is = g.isLinear(left, known) && g.isLinear(right, known)
		case term.Sum:
			is = g.store.Op(right) != term.Choice && g.isLinear(right, known)
		default:
			_, is = g.store.Linear(t)
			is = is || op == term.Delta
		}
		known[t] = is
	}
	return is
}

// isState reports whether t is more than a piece of an equation.
func (g *generalArgument) isState(t term.ID) bool {
	for {
		switch op, left, right := g.store.Split(t); op {
		case term.Sum:
			t = right
		case term.Seq:
			t = left
		default:
			return op == term.Name || op != term.Choice && !op.IsLeaf()
		}
	}
}

// usesOnly reports whether the moves use no other rules and laws than these.
func (c *claim) usesOnly(moves []chain.Move, names ...string) bool {
	return !slices.ContainsFunc(moves, func(m chain.Move) bool { return m.Cited || !slices.Contains(names, c.proof.Step(m.Step).Rule.String()) })
}

func (g *generalArgument) nameFamilies(expansions []uint32) {
	var states []term.ID
	for _, n := range expansions {
		t := g.proof.Step(n).Left
		if g.store.Op(t).IsLeaf() || g.names[t] != "" || g.isNamedState(t) ||
			!g.isWider(t, longestUnnamed) && g.store.Op(t) != term.Block {
			continue
		}
		g.give(t, stateLetter)
		g.families.add(t)
		states = append(states, t)
	}
	for i, t := range states {
		if i == 0 {
			g.say("Name the states:")
		}
		g.show(g.definition(t))
	}
}

// expand tells the expansions. An outline works through one, and states the others.
func (g *generalArgument) expand(expansions []uint32) {
	if !g.Outline {
		g.introduceExpansion("Expand each state until every summand begins with a step.")
		g.tellAll(expansions)
		return
	}
	example := g.example(slices.DeleteFunc(slices.Clone(expansions), func(n uint32) bool { return !g.isNamedState(g.proof.Step(n).Left) }))
	if example != 0 {
		g.introduceExpansion("Expand one state.")
		g.done[example] = true
		g.lemma(example, g.continued(example, g.calculation(example, g.workedLinks(example)), g.resolved(example)))
	}
	var all, hiding grounds
	for _, n := range expansions {
		if !g.done[n] {
			all.rules = slices.Concat(all.rules, g.groundsOf(g.proof.Moves(n)...).rules, g.resolved(n).laws)
		}
	}
	g.introduceOthers(example, all)
	g.tellAll(expansions)
	var instance uint32
	for _, n := range expansions {
		if m := g.hidden[n]; m != 0 {
			if hiding.add(g.groundsOf(g.proof.Moves(m)...)); instance == 0 || n == example {
				instance = m
			}
		}
	}
	if instance != 0 {
		g.explainHiding(hiding, instance, g.linearEquation(instance))
	}
}

func (g *generalArgument) resolved(n uint32) polished {
	return g.resolve(g.proof.Conditions(n), g.proof.Step(n).Right)
}

func (g *generalArgument) linearEquation(n uint32) doc.Equation {
	simpler := g.resolved(n)
	worked := func() doc.Equation { return g.continued(n, g.calculation(n, g.links(n)), simpler) }
	if !g.Outline {
		return worked()
	}
	e := g.statement(term.Equation{Left: g.proof.Step(n).Left, Right: simpler.term})
	if e.Given = g.given(n); g.unfolds {
		e.Lines[0].Parts = []doc.Equation{worked()}
	}
	return e
}
