package compose

import (
	"math"
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// longestOutline is the number of lines beyond which an outline joins those of a chain.
const longestOutline = 10

// links gives the chain of step n, where a link that only moves parentheses joins a neighbour.
func (c *claim) links(n uint32) []chain.Link {
	regroups := func(l chain.Link) bool {
		return !slices.ContainsFunc(l.Moves, func(m chain.Move) bool {
			rule := c.proof.Step(m.Step).Rule
			return m.Cited || rule != kernel.Rearrange && rule.String() != "A5" && rule.String() != "A2"
		}) && c.alike(l.Left, l.Right, true)
	}
	links := join(withoutDetours(c.proof.Chain(n)), func(before, _ chain.Link) bool { return regroups(before) })
	if last := len(links) - 1; last > 0 && regroups(links[last]) {
		return append(links[:last-1], links[last-1].Then(links[last]))
	}
	return links
}

// withoutDetours drops each run of links that comes back to the term at which it began.
func withoutDetours(links []chain.Link) (direct []chain.Link) {
	for _, l := range links {
		if direct = append(direct, l); l.Right != links[0].Left {
			if i := slices.IndexFunc(direct, func(k chain.Link) bool { return k.Left == l.Right }); i >= 0 {
				direct = direct[:i]
			}
		} else if l.Right != links[len(links)-1].Right {
			direct = nil
		}
	}
	return direct
}

// join makes one link of each two neighbours that pass the test.
func join(links []chain.Link, test func(before, l chain.Link) bool) (joined []chain.Link) {
	for _, l := range links {
		if last := len(joined) - 1; last >= 0 && test(joined[last], l) {
			joined[last] = joined[last].Then(l)
		} else {
			joined = append(joined, l)
		}
	}
	return joined
}

// abridge shortens a long chain, by leaving out its largest terms. It favours those at which the
// chain turns back, since that is where two sides meet, and those in which a communication has just happened.
func (c *claim) abridge(links []chain.Link, most int) []chain.Link {
	for len(links) > most {
		drop, largest := 0, 0
		for i, l := range links[:len(links)-1] {
			size := min(c.written.TreeSize(l.Right), math.MaxInt32)
			if turns := !l.Moves[len(l.Moves)-1].Backward && links[i+1].Moves[0].Backward; turns {
				size /= 2
			}
			if c.hasCommunication(l) {
				size = 0
			}
			if size >= largest {
				drop, largest = i, size
			}
		}
		links = slices.Replace(links, drop, drop+2, links[drop].Then(links[drop+1]))
	}
	return links
}

func (c *claim) hasCommunication(l chain.Link) bool {
	return slices.ContainsFunc(l.Moves, func(m chain.Move) bool {
		step := c.proof.Step(m.Step)
		return !m.Cited && step.Rule >= kernel.FirstLaw && c.store.Op(step.Left) == term.Comm && c.communicates(step.Right)
	})
}

// calculation gives step n with these links as its lines.
func (c *claim) calculation(n uint32, links []chain.Link) doc.Equation {
	step := c.proof.Step(n)
	if len(links) == 0 {
		reason := doc.Reason{Name: kernel.Reflexivity.String()}
		if law, ok := c.lawNamed("PS"); ok && step.Left != step.Right {
			reason = c.law(law)
		}
		e := c.plain(step.Equation, reason)
		e.Given = c.given(n)
		return e
	}
	e := doc.Equation{Left: c.opening(step.Left, links[0].Where, n == c.result.Last || !links[0].Moves[0].Cited || links[0].Where != chain.Root)}
	e.Given = c.given(n)
	for i, l := range links {
		s := style{made: l.Where}
		if i+1 < len(links) {
			s.loose, s.next = true, links[i+1].Where
		}
		e.Lines = append(e.Lines, doc.Line{
			Relation: l.Relation.String(), Term: c.whole(l.Right, s), Reasons: c.reasons(c.groundsOf(l.Moves...)), Parts: c.parts(l.Moves),
			Note: c.instances(l.Moves),
		})
	}
	return e
}

// instances says for which values the moves use numbered equations.
func (c *claim) instances(moves []chain.Move) (note doc.Text) {
	var seen []uint32
	for _, m := range moves {
		if m.Cited || c.proof.Step(m.Step).Rule != kernel.Instantiation || slices.Contains(seen, m.Step) {
			continue
		}
		seen = append(seen, m.Step)
		premise := c.proof.Premises(m.Step)[0]
		number := c.numbers[premise]
		if c.proof.Step(premise).Rule == kernel.Member {
			number = c.members[member{c.proof.Premises(premise)[0], int(c.proof.Terms(premise)[0])}]
		}
		if values := c.substitution(m.Step); number != 0 && values != nil {
			if note != nil {
				note = append(note, doc.Prose("; ")...)
			}
			note = slices.Concat(note, doc.Cite(number), doc.Prose(" "), values)
		}
	}
	return note
}

// parts gives each move as an equation between the subterms that it rewrites.
func (c *claim) parts(moves []chain.Move) (parts []doc.Equation) {
	if !c.unfolds {
		return nil
	}
	seen := map[chain.Move]bool{}
	for _, m := range moves {
		if seen[m] {
			continue
		}
		seen[m] = true
		part := c.plain(c.proof.Equation(m), c.reasons(c.groundsOf(m))...)
		if part.Given = c.given(m.Step); !m.Cited {
			part.Lines[0].Note = c.substitution(m.Step)
		}
		parts = append(parts, part)
	}
	return parts
}

// longestUnfolded is the size of the longest chain into which a line of an outline unfolds.
const longestUnfolded = 4000

// size gives the number of operators and leaves in a chain.
func (c *claim) size(links []chain.Link) (size int) {
	for _, l := range links {
		size += min(c.written.TreeSize(l.Right), math.MaxInt32)
	}
	return size
}

// summary gives step n on one line, which unfolds into its chain.
func (c *claim) summary(n uint32, reasons []doc.Reason) doc.Equation {
	e := c.statement(c.proof.Step(n).Equation, reasons...)
	if e.Given = c.given(n); c.unfolds {
		if links := c.links(n); c.size(links) <= longestUnfolded {
			e.Lines[0].Parts = []doc.Equation{c.calculation(n, links)}
		}
	}
	return e
}

// opening writes the first term of a chain. A state may be spelt out beside its name.
func (c *claim) opening(t term.ID, next *chain.Places, spelt bool) doc.Text {
	if !c.isNamedState(t) || !spelt {
		return c.whole(t, style{next: next})
	}
	sign := doc.Related(":=")
	sign[0].Rank = 0
	return slices.Concat(c.term(t), sign, c.whole(t, style{spelt: true, next: next}))
}
