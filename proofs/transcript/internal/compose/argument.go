package compose

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// argument tells a proof stage by stage, as an outline or with all its chains.
type argument struct {
	*claim
	*plan
	sections  int
	title     string
	worked    bool                    // the outline has shown an expansion
	concluded bool                    // the claim itself has been derived
	passed    map[term.ID]bool        // the states that an outline passes over, within a run of hidden steps
	used      map[uint32]map[int]bool // the positions of the conclusions that are used, by the step of RSP
	proposed  uint32                  // the last use of RSP whose solution has been written out
}

func (c *claim) tell() {
	a := &argument{claim: c, plan: c.newPlan(), passed: map[term.ID]bool{}}
	for items := a.items; len(items) > 0; {
		stage := items[0].stage
		end := slices.IndexFunc(items, func(it item) bool { return it.stage != stage })
		if end < 0 {
			end = len(items)
		}
		if a.stage(items[:end], items[end:]); a.concluded {
			break
		}
		items = items[end:]
	}
	if !a.concluded {
		if a.sections > 0 {
			a.section("Conclusion")
		} else {
			c.say("Proof:")
		}
		if c.result.Claim.IsQuestion() {
			a.answer()
		} else {
			c.show(a.conclusion())
		}
	}
	c.drawProof(a.plan)
}

func (a *argument) conclusion() doc.Equation {
	switch last := a.result.Last; {
	case a.result.Links != nil:
		return a.derivation()
	case a.Outline:
		return a.calculation(last, a.abridge(a.links(last), longestOutline))
	default:
		return a.calculation(last, a.links(last))
	}
}

func (a *argument) section(title string) {
	if title != a.title {
		a.sections, a.title, a.assumed = a.sections+1, title, nil
		a.Out.Section(a.sections, title)
	}
}

func (a *argument) tau() string { return a.symbols("tau") }

// stage tells a run of items that serve one purpose.
func (a *argument) stage(items, later []item) {
	if a.Outline {
		items = a.leaveOutDetail(items)
	}
	if len(items) == 0 {
		return
	}
	switch items[0].stage {
	case expansion:
		a.section("Linear equations")
		if a.Outline {
			a.outlineEquations(items)
			return
		}
		a.nameStates(expansionsAmong(items))
		a.introduceExpansion("Expand each state until every summand begins with a step.")
	case cluster:
		a.section("Clusters")
		a.say("In a cluster, all states reach each other by " + a.tau() + " steps. CFAR leaves it by its exits:")
	case reduction:
		a.section(cmp.Or(a.title, "Linear equations"))
		a.say("With the exits in place of the clusters, no cycle of " + a.tau() + " steps is left:")
	case definition:
		a.section("RSP")
		a.say("Define one process for each class of equivalent states:")
	case solution:
		a.section("RSP")
		if next := slices.IndexFunc(later, func(it item) bool { return it.role == uniqueness }); next >= 0 {
			a.propose(later[next].step)
		}
		a.say("They satisfy the same equations:")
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
			moves := a.proof.Moves(it.step)
			if inner := a.unhidden[it.step]; inner != 0 {
				moves = slices.DeleteFunc(moves, func(m chain.Move) bool { return m.Step == inner })
			}
			a.unstated[it.step] = grounds{rules: a.groundsOf(moves...).rules}
		}
		if it.role != helper && it.role != solution {
			kept = append(kept, it)
		}
	}
	return kept
}

func (a *argument) item(it item) {
	switch n := it.step; {
	case it.role == cluster:
		a.cluster(n, a.groundsOf(chain.Move{Step: n}))
	case it.role == definition:
		a.define(n)
	case it.role == uniqueness:
		a.uniqueness(n)
	case a.Outline:
		a.lemma(n, a.summary(n, a.reasons(a.groundsOf(a.proof.Moves(n)...))))
	default:
		a.lemma(n, a.calculation(n, a.links(n)))
	}
}

func (a *argument) lemma(n uint32, e doc.Equation) {
	e.Number = a.number()
	a.numbers[n] = e.Number
	a.show(e)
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
