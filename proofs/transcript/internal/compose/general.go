package compose

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// generalArgument tells a proof with parameters. For each use of RSP it gives the linear equations,
// the clusters, and then the specification with its two solutions. Whatever a step cites comes before it.
type generalArgument struct {
	*argument
	*polisher
	roles  map[uint32]role
	done   map[uint32]bool
	filled map[uint32]polished // the right side to show for a step that says that a term is a solution
	hidden map[uint32]uint32   // by the linear equation of a state, that of the state beneath hide
}

func (c *claim) tellGeneral() {
	g := &generalArgument{
		argument: &argument{claim: c}, polisher: newPolisher(c),
		roles: map[uint32]role{}, done: map[uint32]bool{0: true}, filled: map[uint32]polished{}, hidden: map[uint32]uint32{},
	}
	g.findRoles()
	g.recallLemmas()
	for _, n := range slices.Sorted(maps.Keys(c.usedDefinitions())) {
		g.section("The smallest specification")
		g.define(n)
	}
	for n := range c.proof.Steps {
		if c.proof.Step(n).Rule == kernel.Solution {
			g.prepare(n)
			g.solution(n)
		}
	}
	g.conclude()
}

func (g *generalArgument) findRoles() {
	equations := g.chart()
	for n := range g.proof.Steps {
		switch premises := g.proof.Premises(n); g.proof.Step(n).Rule {
		case kernel.Solution:
			for _, m := range premises[:len(g.proof.Terms(n))/2] {
				g.roles[m], equations = solution, append(equations, m)
			}
		case kernel.CFAR:
			g.roles[n], equations = cluster, append(equations, premises...)
		case kernel.RSP:
			g.roles[n] = uniqueness
			for _, m := range premises[:len(premises)/2] {
				g.roles[m] = reduction
			}
			for _, m := range premises[len(premises)/2:] {
				g.proof.SetApart(m)
			}
		default:
		}
	}
	for _, n := range equations {
		g.proof.SetApart(n)
	}
	for _, n := range g.linearEquations(equations) {
		g.roles[n] = expansion
	}
	for n := range g.roles {
		g.proof.SetApart(n)
	}
	g.setLinksApart()
	g.proof.Cut()
}

func (g *generalArgument) recallLemmas() {
	for i, lemma := range g.lemmas {
		if i == 0 {
			g.section("Lemmas")
			g.say("From above:")
		}
		e := g.statement(lemma.Equation, doc.Reason{Name: lemma.Claim.Name})
		e.Given, g.done[lemma.Last] = g.given(lemma.Last), true
		g.lemma(lemma.Last, e)
	}
}

// cites gives the steps that must be dealt with before step n.
func (g *generalArgument) cites(n uint32) (steps []uint32) {
	for _, m := range g.proof.Moves(n) {
		if m.Cited {
			steps = append(steps, m.Step)
		} else {
			steps = append(steps, g.proof.Premises(m.Step)...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(steps)))
}

// pending lists the steps with a role that are still to be told on the way to some goals.
func (g *generalArgument) pending(wanted role, goals ...uint32) (steps []uint32) {
	seen := map[uint32]bool{}
	for queue := slices.Clone(goals); len(queue) > 0; queue = queue[1:] {
		if n := queue[0]; !seen[n] && !g.done[n] {
			g.poll()
			if seen[n], queue = true, append(queue, g.cites(n)...); g.roles[n] == wanted && g.proof.IsLemma(n) {
				steps = append(steps, n)
			}
		}
	}
	slices.Sort(steps)
	return steps
}

// prepare tells the linear equations and the clusters that some goals rest on.
func (g *generalArgument) prepare(goals ...uint32) {
	if expansions := g.pending(expansion, goals...); expansions != nil {
		g.section("Linear equations")
		g.nameFamilies(expansions)
		g.expand(expansions)
	}
	if clusters := g.pending(cluster, goals...); clusters != nil {
		g.section("Clusters")
		g.leave(clusters)
	}
}

// leave tells some uses of CFAR.
func (g *generalArgument) leave(clusters []uint32) {
	var equations []uint32
	for _, n := range clusters {
		equations = append(equations, g.proof.Premises(n)...)
	}
	if !g.Outline && slices.ContainsFunc(equations, func(n uint32) bool { return !g.done[n] }) {
		g.say("These states lie on cycles of " + g.tau() + " steps:")
	}
	g.tellAll(equations)
	var all grounds
	g.cite(&all, equations...)
	if lead, end := "In a cluster, all states reach each other by "+g.tau()+" steps", ". CFAR leaves it by its exits:"; all.rules == nil {
		g.say(lead + end)
	} else {
		g.Out.Paragraph(citing(lead+", as ", g.reasons(grounds{rules: all.rules}), " show"+end))
	}
	g.tellAll(clusters)
}

func (g *generalArgument) tellAll(steps []uint32) {
	for _, n := range steps {
		g.tellStep(n)
	}
}

// tellStep tells what step n cites, and then the step if it is stated on its own.
func (g *generalArgument) tellStep(n uint32) {
	if g.done[n] {
		return
	}
	g.done[n] = true
	g.poll()
	g.tellAll(g.cites(n))
	switch role := g.roles[n]; {
	case !g.proof.IsLemma(n):
	case role == cluster:
		g.cluster(n, grounds{[]kernel.Rule{kernel.CFAR}, g.groundsOf(chain.Move{Step: n}).numbers})
	case role == uniqueness:
		g.uniqueness(n)
	case role == expansion:
		g.lemma(n, g.linearEquation(n))
	case role == reduction && g.Outline:
		g.lemma(n, g.summary(n, g.reasons(g.groundsOf(g.proof.Moves(n)...))))
	case g.Outline:
	case role == solution:
		g.lemma(n, g.continued(n, g.calculation(n, g.abridge(g.links(n), longestCheck)), g.filled[n]))
	default:
		g.lemma(n, g.calculation(n, g.links(n)))
	}
}

// longestCheck is the number of lines that show a term to solve an equation. The kernel's own way
// there adds each summand of one side to the other, which nobody would write out.
const longestCheck = 4

// continued adds a line to the chain of step n, if its last term has a simpler form.
func (g *generalArgument) continued(n uint32, e doc.Equation, simpler polished) doc.Equation {
	if simpler.term != term.Nil && !g.alike(simpler.term, g.proof.Step(n).Right, true) {
		e.Given = g.provided(slices.Concat(simpler.given, g.proof.Conditions(n)))
		e.Lines = append(e.Lines, doc.Line{
			Relation: simpler.relation.String(), Term: g.whole(simpler.term, style{loose: true}), Reasons: g.reasons(grounds{rules: simpler.laws}),
		})
	}
	return e
}

func (g *generalArgument) conclude() {
	if g.concluded {
		return
	}
	last, links := g.result.Last, g.result.Links
	before := links
	if links == nil {
		before = g.cites(last)
	}
	g.prepare(before...)
	if !g.Outline && g.pending(helper, before...) != nil {
		g.section("Lemmas")
	}
	if g.tellAll(before); g.sections > 0 {
		g.section("Conclusion")
	} else {
		g.say("Proof:")
	}
	if g.result.Claim.IsQuestion() {
		g.answer()
		return
	}
	e := g.conclusion()
	if links == nil {
		g.spellOut(&e, g.result.Equation)
	}
	g.show(e)
}

// spellOut writes the ends of a chain as the claim has them.
func (g *generalArgument) spellOut(e *doc.Equation, claim term.Equation) {
	for side, text := range []*doc.Text{&e.Left, &e.Lines[len(e.Lines)-1].Term} {
		if slices.ContainsFunc(*text, func(token doc.Token) bool { return token.Kind == doc.Short }) {
			*text = g.whole([]term.ID{claim.Left, claim.Right}[side], style{bare: true})
		}
	}
}
