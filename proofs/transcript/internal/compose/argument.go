package compose

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// longestExample is the number of tokens in the longest expansion that an outline works through.
const longestExample = 2500

// argument tells a proof stage by stage, as an outline or with all its chains.
type argument struct {
	*claim
	*plan
	sections int
	title    string
	worked   bool               // the outline has shown an expansion
	solved   map[term.ID]solved // by the state on its left
}

// solved is a conclusion of RSP, with the number under which it is stated.
type solved struct {
	term.Equation
	number int
}

func (c *claim) tell() {
	a := &argument{claim: c, plan: c.newPlan(), solved: map[term.ID]solved{}}
	for items := a.items; len(items) > 0; {
		stage := items[0].stage
		end := slices.IndexFunc(items, func(it item) bool { return it.stage != stage })
		if end < 0 {
			end = len(items)
		}
		a.stage(items[:end])
		items = items[end:]
	}
	if a.sections > 0 {
		a.section("Conclusion")
	} else {
		c.say("Proof:")
	}
	c.show(a.conclusion())
	c.drawProof(a.plan)
}

func (a *argument) conclusion() doc.Equation {
	last := a.result.Last
	if a.result.Links != nil {
		return a.derivation()
	}
	if !a.Outline {
		return a.calculation(last, a.links(last))
	}
	if e, ok := a.meeting(); ok {
		return e
	}
	return a.calculation(last, a.abridge(a.links(last), longestOutline))
}

func (a *argument) section(title string) {
	if title != a.title {
		a.sections, a.title, a.assumed = a.sections+1, title, nil
		a.Out.Section(strconv.Itoa(a.sections) + ". " + title)
	}
}

func (a *argument) tau() string { return a.symbols("tau") }

// stage tells a run of items that serve one purpose.
func (a *argument) stage(items []item) {
	if a.Outline {
		items = a.leaveOutDetail(items)
	}
	if len(items) == 0 {
		return
	}
	switch items[0].stage {
	case expansion:
		a.section("Linear equations")
		a.nameStates(items)
		items = a.introduceExpansions(items)
	case cluster:
		a.section("Clusters")
		a.say("In a cluster, all states reach each other by " + a.tau() + " steps. CFAR leaves it by its exits:")
	case reduction:
		a.section(cmp.Or(a.title, "Linear equations"))
		a.say("With the exits in place of the clusters, no cycle of " + a.tau() + " steps is left:")
	case definition:
		a.section("The smallest specification")
		a.say("Define one process for each class of equivalent states:")
	case solution:
		a.section("RSP")
		a.say("These terms satisfy the same equations as the states:")
	case uniqueness:
		a.section("RSP")
	default:
		a.section("Lemmas")
	}
	for _, it := range items {
		a.item(it)
	}
}

// leaveOutDetail drops the items that an outline does not state, and notes the laws that they use.
func (a *argument) leaveOutDetail(items []item) (kept []item) {
	for _, it := range items {
		a.poll()
		if it.role == helper || it.role == solution || it.role == expansion {
			a.unstated[it.step] = grounds{rules: a.groundsOf(a.proof.Moves(it.step)...).rules}
		}
		if it.role != helper && it.role != solution {
			kept = append(kept, it)
		}
	}
	return kept
}

func (a *argument) nameStates(items []item) {
	introduced := false
	for _, it := range items {
		t := a.proof.Step(it.step).Left
		if it.role != expansion || a.store.Op(t).IsLeaf() || a.heads[t] == 0 || a.names[t] != "" {
			continue
		}
		if !introduced {
			introduced = true
			a.say("Name the states:")
		}
		a.give(t, stateLetter)
		a.show(a.definition(t))
	}
}

// introduceExpansions gives the items that are still to be told: an outline works through the first.
func (a *argument) introduceExpansions(items []item) []item {
	if !a.Outline {
		a.say("Expand each state until every summand begins with a step. The sign == is strong step bisimilarity, which implies =:")
		return items
	}
	lead := "By "
	first := slices.IndexFunc(items, func(it item) bool { return a.isNamedState(a.proof.Step(it.step).Left) })
	if !a.worked && first >= 0 && len(items) > 1 && a.isShort(a.links(items[first].step)) {
		n := items[first].step
		a.say("Expand the first of them. The sign == is strong step bisimilarity, which implies =:")
		a.lemma(n, a.calculation(n, a.links(n)))
		a.worked, items, lead = true, slices.Delete(items, first, first+1), "Likewise, by "
	}
	var all grounds
	for _, it := range items {
		all.rules = slices.Compact(slices.Sorted(slices.Values(append(all.rules, a.unstated[it.step].rules...))))
	}
	a.say(lead + listed(a.reasons(all)) + ":")
	return items
}

func (a *argument) isShort(links []chain.Link) bool {
	size := 0
	for _, l := range links {
		size += min(a.written.TreeSize(l.Right), longestExample) * 4
	}
	return len(links) <= longestOutline && size <= longestExample
}

func (a *argument) lemma(n uint32, e doc.Equation) {
	e.Number = a.number()
	a.numbers[n] = e.Number
	a.show(e)
}

func (a *argument) item(it item) {
	switch n := it.step; {
	case it.role == cluster:
		a.cluster(n, a.groundsOf(chain.Move{Step: n}))
	case it.role == definition:
		a.define(n)
	case it.role == uniqueness:
		a.uniqueness(n)
	case !a.Outline:
		a.lemma(n, a.calculation(n, a.links(n)))
	case it.role == expansion:
		a.lemma(n, a.summary(n, nil))
	default:
		a.lemma(n, a.summary(n, a.reasons(a.groundsOf(a.proof.Moves(n)...))))
	}
}

// several writes terms with a sign between each two.
func (c *claim) several(terms []term.ID, sign doc.Text) (text doc.Text) {
	for i, t := range terms {
		if i > 0 {
			text = append(text, sign...)
		}
		text = append(text, c.term(t)...)
	}
	return text
}

// equal states that some terms all equal one more.
func (c *claim) equal(terms []term.ID, relation term.Relation, right term.ID, g grounds) doc.Equation {
	return doc.Equation{
		Number: c.number(), Left: c.several(terms, doc.Related(relation.String())),
		Lines: []doc.Line{{Relation: relation.String(), Term: c.term(right), Reasons: c.reasons(g)}},
	}
}

func (c *claim) define(n uint32) {
	for pair := range slices.Chunk(c.proof.Terms(n), 2) {
		c.name(pair[0])
	}
	for pair := range slices.Chunk(c.proof.Terms(n), 2) {
		e := c.plain(term.Equation{Left: pair[0], Right: pair[1]})
		e.Number, e.Lines[0].Relation = c.number(), ":="
		c.bodies[pair[0]] = e.Number
		c.show(e)
	}
}

func (a *argument) cluster(n uint32, g grounds) {
	afterTau := func(t term.ID) term.ID { return a.store.Make(term.Seq, term.TauID, t) }
	var states, sides []term.ID
	for _, m := range a.proof.Premises(n) {
		t := a.proof.Step(m).Left
		states, sides = append(states, t), append(sides, afterTau(t))
	}
	exits := a.proof.Terms(n)[0]
	e := a.equal(sides, term.Branching, afterTau(exits), g)
	e.Given = a.given(a.proof.Premises(n)...)
	summands := a.store.Summands(nil, exits)
	e.Left = slices.Concat(
		doc.Text{{Kind: doc.Punctuation, Text: "{"}}, a.several(states, comma), doc.Text{{Kind: doc.Punctuation, Text: "}"}},
		doc.Prose([...]string{" has no exit", " has the exit ", " has the exits "}[min(len(summands), 2)]),
		a.several(summands, comma), doc.Prose(", so "), e.Left)
	for i := range states {
		a.members[member{n, i}] = e.Number
	}
	a.show(e)
}

// uniqueness states the conclusions of RSP, with those that have the same right side on one line.
func (a *argument) uniqueness(n uint32) {
	premises := a.proof.Premises(n)
	system, others := premises[:len(premises)/2], premises[len(premises)/2:]
	relation := term.Strong
	for _, m := range premises {
		relation = max(relation, a.proof.Step(m).Relation)
	}
	var equations, check grounds
	a.cite(&equations, system...)
	a.cite(&check, others...)
	a.say(a.rspArgument(equations, check, slices.ContainsFunc(system, a.proof.Silent)))

	var rights []term.ID
	positions := map[term.ID][]int{}
	for i, m := range others {
		y := a.proof.Step(m).Left
		if positions[y] == nil {
			rights = append(rights, y)
		}
		positions[y] = append(positions[y], i)
	}
	for _, y := range rights {
		var lefts []term.ID
		for _, i := range positions[y] {
			if state := a.proof.Step(system[i]).Left; state != y {
				a.members[member{n, i}], lefts = a.count+1, append(lefts, state)
				a.solved[state] = solved{term.Equation{Left: state, Right: y, Relation: relation}, a.count + 1}
			}
		}
		if lefts != nil {
			e := a.equal(lefts, relation, y, grounds{rules: []kernel.Rule{kernel.RSP}})
			e.Given = a.given(premises...)
			a.show(e)
		}
	}
}

func (a *argument) rspArgument(equations, check grounds, someLinear bool) string {
	system := "Each state below is linear as it stands, so together they are a guarded linear specification."
	if reasons := a.reasons(equations); reasons != nil {
		system = "The states below solve the guarded linear specification " + listed(reasons) + "."
		if someLinear {
			system += " A state that is linear as it stands is its own equation there."
		}
	}
	second := " The"
	if reasons := a.reasons(check); reasons != nil {
		second = " By " + listed(reasons) + ", the"
	}
	return system + second + " last terms of the lines solve it too. By RSP, the two solutions are equal:"
}

// meeting gives the claim in two lines, if RSP has equated both of its sides with one term.
func (a *argument) meeting() (doc.Equation, bool) {
	e := a.result.Equation
	left, right := a.solved[e.Left], a.solved[e.Right]
	if left.number == 0 || a.general || left.Right != right.Right || !max(left.Relation, right.Relation).Implies(e.Relation) {
		return doc.Equation{}, false
	}
	line := func(to term.ID, s solved) doc.Line {
		return doc.Line{Relation: s.Relation.String(), Term: a.whole(to, style{}), Reasons: a.reasons(grounds{[]kernel.Rule{kernel.RSP}, []int{s.number}})}
	}
	return doc.Equation{Left: a.opening(e.Left, chain.Root, true), Lines: []doc.Line{line(left.Right, left), line(e.Right, right)}}, true
}
