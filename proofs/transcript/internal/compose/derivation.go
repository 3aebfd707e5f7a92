package compose

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// derivation gives the chain that the user wrote, with those of the citations that each link uses.
func (c *claim) derivation() doc.Equation {
	written := c.result.Claim.Justifications()
	write := func(t term.ID) doc.Text { return c.whole(t, style{}) }
	if slices.ContainsFunc(c.result.Links, func(n uint32) bool { return c.alike(c.proof.Step(n).Left, c.proof.Step(n).Right, true) }) {
		write = c.term // a link is about parentheses
	}
	e := doc.Equation{Left: write(c.result.Equation.Left), Given: c.given(c.result.Links...)}
	for i, n := range c.result.Links {
		line := doc.Line{Relation: written[i].Relation.String(), Term: write(c.proof.Step(n).Right), Reasons: c.citations(written[i].Names, n)}
		lemmas := []int{c.numbers[n]}
		if lemmas[0] == 0 {
			if lemmas = c.groundsOf(c.proof.Moves(n)...).numbers; c.unfolds {
				line.Parts = []doc.Equation{c.calculation(n, c.links(n))}
			}
		}
		line.Reasons = append(line.Reasons, c.reasons(grounds{numbers: lemmas})...)
		if line.Reasons == nil { // the link takes only what needs no citation
			line.Reasons = c.freeReasons(n)
		}
		e.Lines = append(e.Lines, line)
	}
	return e
}

// citations gives the names in the order written, without the laws that step n does not rest on.
func (c *claim) citations(names []string, n uint32) (reasons []doc.Reason) {
	var used map[kernel.Rule]bool
	for _, name := range names {
		rules := c.rulesNamed(name)
		if rules == nil { // auto, or a claim
			reasons = append(reasons, doc.Reason{Name: name})
		} else if used == nil {
			used = c.lawsBeneath(c.proof.Record, n)
		}
		for _, rule := range rules {
			if used[rule] {
				reasons = append(reasons, c.law(rule))
			}
		}
	}
	return reasons
}

func (c *claim) freeReasons(n uint32) []doc.Reason {
	if used := c.lawsBeneath(c.proof.Record, n); len(used) > 0 {
		return c.reasons(grounds{rules: slices.Collect(maps.Keys(used))})
	}
	return []doc.Reason{{Name: kernel.Reflexivity.String()}}
}

// rulesNamed gives the principle, or the law and its namesakes, that a citation stands for.
func (c *claim) rulesNamed(name string) (rules []kernel.Rule) {
	for _, rule := range []kernel.Rule{kernel.RDP, kernel.RSP, kernel.CFAR} {
		if rule.String() == name {
			return []kernel.Rule{rule}
		}
	}
	for _, number := range derive.Named(c.store.Signature().Theory, name) {
		rules = append(rules, kernel.FirstLaw+kernel.Rule(number))
	}
	return rules
}

// lawsBeneath gives the laws and principles that step n of a record rests on.
func (c *claim) lawsBeneath(record *kernel.Record, n uint32) map[kernel.Rule]bool {
	used, seen := map[kernel.Rule]bool{}, map[uint32]bool{0: true}
	for stack := []uint32{n}; len(stack) > 0; {
		if n, stack = stack[len(stack)-1], stack[:len(stack)-1]; seen[n] {
			continue
		}
		c.poll()
		seen[n], stack = true, append(stack, record.Premises(n)...)
		switch step := record.Step(n); {
		case step.Rule == kernel.Rearrange:
			for _, law := range c.rearrangement(step.Equation) {
				used[law] = true
			}
		case step.Rule == kernel.Cases || step.Rule == kernel.Instantiation:
		case step.Rule >= kernel.FirstLaw || principles[step.Rule] != "":
			used[c.citedAs(step.Rule)] = true
		}
	}
	return used
}
