package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tells a use of RSP with parameters.

// unknownsOf gives the specification of a step by kernel.Solution.
func (c *claim) unknownsOf(n uint32) (spec []kernel.Unknown) {
	items := func(t term.ID) []term.Expr { return c.store.Items(c.store.Data(t)) }
	for parts := range slices.Chunk(c.proof.Terms(n), 4) {
		spec = append(spec, kernel.Unknown{Head: parts[0], Body: parts[1], Invariant: items(parts[2]), Measure: items(parts[3])})
	}
	return spec
}

func (c *claim) nameUnknowns(spec []kernel.Unknown) {
	c.unknowns = map[int]string{}
	for _, u := range spec {
		number, _ := c.store.HoleParts(u.Head)
		c.unknowns[number] = c.unused(definedLetter)
	}
}

func (g *generalArgument) solution(n uint32) {
	spec, premises, relation := g.unknownsOf(n), g.proof.Premises(n), g.proof.Step(n).Relation
	occurrences, _ := g.normal.Kernel.Occurrences(spec, relation) // the kernel has accepted them
	bodies := make([]polished, len(spec))
	for i, u := range spec {
		bodies[i] = g.template(u.Invariant, u.Body, relation)
	}
	if g.done[n], g.title = true, ""; len(spec) == 1 && occurrences == nil {
		g.meet(n, spec[0], bodies[0])
		return
	}
	g.section("RSP")
	g.nameUnknowns(spec)
	g.specify(spec, bodies, relation)
	if text := slices.Concat(g.keeping(spec, occurrences), g.guarding(spec, occurrences, relation)); text != nil {
		g.Out.Paragraph(text)
	}
	for side := range 2 {
		g.substitute(spec, bodies, premises[side*len(spec):][:len(spec)], side)
	}
	g.equate(n, spec)
}

// meet tells a use of RSP whose one equation has no unknown on its right.
func (g *generalArgument) meet(n uint32, u kernel.Unknown, body polished) {
	g.section("Comparison")
	g.say("Both sides come to the same term:")
	var both grounds
	for _, m := range g.proof.Premises(n)[:2] {
		g.filled[m] = body
		if g.tellStep(m); g.numbers[m] == 0 {
			e := g.proof.Step(m).Equation
			e.Right, e.Relation = body.term, max(e.Relation, body.relation)
			if g.alike(e.Left, e.Right, true) {
				continue
			}
			reasons := grounds{rules: slices.Clone(body.laws)}
			g.cite(&reasons, m)
			stated := g.statement(e, g.reasons(reasons)...)
			stated.Number, stated.Given = g.number(), g.conditions(u.Invariant)
			g.show(stated)
			both.numbers = append(both.numbers, stated.Number)
		} else {
			both.numbers = append(both.numbers, g.numbers[m])
		}
	}
	g.met[n] = both
}

func (g *generalArgument) specify(spec []kernel.Unknown, bodies []polished, relation term.Relation) {
	lead := doc.Prose("Take this specification:")
	invariant := spec[0].Invariant
	if len(invariant) > 0 && !slices.ContainsFunc(spec, func(u kernel.Unknown) bool { return !slices.Equal(u.Invariant, invariant) }) {
		lead = slices.Concat(doc.Prose("Throughout this section, assume the invariant "), g.conditions(invariant), doc.Prose(". Take this specification:"))
		g.assumed = invariant
	}
	g.Out.Paragraph(lead)
	for i, u := range spec {
		e := doc.Equation{Left: g.term(u.Head), Lines: []doc.Line{{Relation: relation.String(), Term: g.whole(bodies[i].term, style{loose: true})}}}
		if g.assumed == nil {
			e.Given = g.conditions(u.Invariant)
		}
		g.show(e)
	}
}

// keeping says that the invariants hold on, if that needs saying.
func (g *generalArgument) keeping(spec []kernel.Unknown, occurrences []kernel.Occurrence) doc.Text {
	switch {
	case !slices.ContainsFunc(occurrences, func(o kernel.Occurrence) bool { return len(spec[o.To].Invariant) > 0 }):
		return nil
	case g.assumed != nil:
		return doc.Prose("By the data, the arguments of each unknown on the right meet the invariant again. ")
	default:
		return doc.Prose("By the data, the arguments of each unknown on the right meet the conditions of its equation. ")
	}
}

// guarding says why the specification has only one solution.
func (g *generalArgument) guarding(spec []kernel.Unknown, occurrences []kernel.Occurrence, relation term.Relation) doc.Text {
	step := "step"
	if relation != term.Strong {
		step = "visible step"
	}
	measures := g.measures(spec)
	switch {
	case occurrences == nil:
		return nil
	case !slices.ContainsFunc(occurrences, func(o kernel.Occurrence) bool { return o.MustFall }):
		return doc.Prose("The specification is guarded: a " + step + " comes before each unknown.")
	case measures == nil:
		return doc.Prose("The specification is guarded: no unknown leads back to itself without a " + step + ".")
	case slices.ContainsFunc(occurrences, func(o kernel.Occurrence) bool { return !o.MustFall }):
		return slices.Concat(doc.Prose("The specification is guarded: where no "+step+" comes before an unknown, the measure "), measures,
			doc.Prose(" falls, which it cannot do for ever."))
	default:
		return slices.Concat(doc.Prose("This is an induction: at each unknown on the right, the measure "), measures,
			doc.Prose(" falls, which it cannot do for ever."))
	}
}

// measures writes those of the unknowns, without the places where all have the same number. It gives
// nil if they are only numbers.
func (g *generalArgument) measures(spec []kernel.Unknown) doc.Text {
	items, varies := make([][]term.Expr, len(spec)), false
	for place, first := range spec[0].Measure {
		if g.store.IsValue(first) && !slices.ContainsFunc(spec, func(u kernel.Unknown) bool { return u.Measure[place] != first }) {
			continue
		}
		for i, u := range spec {
			items[i], varies = append(items[i], u.Measure[place]), varies || !g.store.IsValue(u.Measure[place])
		}
	}
	if !varies {
		return nil
	}
	text := g.measure(items[0])
	if slices.ContainsFunc(items, func(other []term.Expr) bool { return !slices.Equal(other, items[0]) }) {
		var each []doc.Text
		for i, u := range spec {
			each = append(each, slices.Concat(g.measure(items[i]), doc.Prose(" of "), g.term(u.Head)))
		}
		text = joined(each, doc.Prose(", "))
	}
	if len(items[0]) > 1 {
		text = append(text, doc.Prose(", ordered as in a dictionary,")...)
	}
	return text
}

// substitute writes one solution. The equations are the steps that show it to be one.
func (g *generalArgument) substitute(spec []kernel.Unknown, bodies []polished, equations []uint32, side int) {
	var assignments []doc.Text
	sign := doc.Related(":=")
	sign[0].Rank = 0
	for i, u := range spec {
		assignments = append(assignments, slices.Concat(g.term(u.Head), sign, g.whole(g.proof.Step(equations[i]).Left, style{})))
	}
	var all grounds
	if g.Outline {
		g.tellAll(equations)
	}
	for i, n := range equations {
		if g.done[n] {
			g.cite(&all, n)
			all.rules = append(all.rules, bodies[i].laws...)
		} else {
			filled := bodies[i]
			filled.term = g.fill(filled.term, spec, equations)
			g.filled[n] = filled
		}
	}
	untold := slices.ContainsFunc(equations, func(n uint32) bool { return !g.done[n] && !g.proof.Silent(n) })
	switch reasons := g.reasons(all); {
	case untold || reasons == nil:
		g.say([...]string{"This substitution solves it:", "So does this:"}[side])
	default:
		g.Out.Paragraph(citing("By ", reasons, [...]string{", this substitution solves it:", ", so does this:"}[side]))
	}
	g.show(doc.Equation{Left: joined(assignments, comma)})
	if untold && all.numbers != nil {
		g.Out.Paragraph(citing("That follows from ", g.reasons(all), ", and from these:"))
	} else if untold {
		g.say("Indeed:")
	}
	g.tellAll(equations)
}

// fill puts a solution for the unknowns in a template.
func (g *generalArgument) fill(template term.ID, spec []kernel.Unknown, equations []uint32) term.ID {
	filling := map[term.ID]term.ID{}
	g.store.Leaves(template, func(leaf term.ID) term.ID {
		if g.store.Op(leaf) != term.Hole {
			return term.Nil
		}
		number, args := g.store.HoleParts(leaf)
		for i, u := range spec {
			if own, parameters := g.store.HoleParts(u.Head); own == number {
				filling[leaf] = g.store.Instantiate(g.proof.Step(equations[i]).Left, shape.Assign(parameters, args))
			}
		}
		return term.Nil
	})
	return g.store.Substitute(template, filling)
}

// equate states those conclusions of RSP that the proof goes on to use.
func (g *generalArgument) equate(n uint32, spec []kernel.Unknown) {
	var used []uint32
	var heads []doc.Text
	for m := range g.proof.Steps {
		if g.proof.Step(m).Rule != kernel.Member || g.proof.Premises(m)[0] != n {
			continue
		}
		i := int(g.proof.Terms(m)[0])
		if g.members[member{n, i}] == 0 {
			used, heads = append(used, m), append(heads, g.term(spec[i].Head))
			g.members[member{n, i}] = g.count + len(used)
		}
		g.numbers[m], g.done[m] = g.members[member{n, i}], true
	}
	lead := doc.Prose("By RSP, the two solutions are equal")
	if len(spec) > 1 {
		lead = slices.Concat(lead, doc.Prose(". For "), joined(heads, doc.Prose(", ")), doc.Prose(" that is"))
	}
	g.Out.Paragraph(append(lead, doc.Prose(":")...))
	for _, m := range used {
		e := g.statement(g.proof.Step(m).Equation, g.law(kernel.RSP))
		if e.Number, e.Given = g.number(), g.given(m); m == g.result.Last && g.result.Links == nil {
			g.spellOut(&e, g.result.Equation)
			g.concluded = true
		}
		g.show(e)
	}
}
