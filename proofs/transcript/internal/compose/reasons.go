package compose

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// member is one conclusion of a step by RSP or CFAR.
type member struct {
	step     uint32
	position int
}

// grounds is what some moves rest on: laws and rules, and equations by their numbers.
type grounds struct {
	rules   []kernel.Rule
	numbers []int
}

func (c *claim) lawNamed(name string) (kernel.Rule, bool) {
	number, ok := calc.LawNumber(c.store.Signature().Theory, name)
	return kernel.FirstLaw + kernel.Rule(number), ok
}

func (c *claim) groundsOf(moves ...chain.Move) (g grounds) {
	for _, m := range moves {
		if m.Cited {
			c.cite(&g, m.Step)
			continue
		}
		switch step := c.proof.Step(m.Step); step.Rule {
		case kernel.Rearrange:
			for _, name := range chain.Rearrangement(c.store, step.Left, step.Right) {
				law, _ := c.lawNamed(name)
				g.rules = append(g.rules, law)
			}
		case kernel.Member:
			family := c.proof.Premises(m.Step)[0]
			g.rules = append(g.rules, c.proof.Step(family).Rule)
			if number := c.members[member{family, int(c.proof.Terms(m.Step)[0])}]; number != 0 {
				g.numbers = append(g.numbers, number)
			}
		default:
			g.rules = append(g.rules, step.Rule)
			c.cite(&g, c.proof.Premises(m.Step)...)
		}
	}
	slices.Sort(g.rules)
	g.rules = slices.Compact(g.rules)
	return g
}

// cite adds the numbers of the steps. For one that is not stated, it adds the laws beneath.
func (c *claim) cite(g *grounds, steps ...uint32) {
	for _, n := range steps {
		if number := c.numberOf(n); number != 0 {
			g.numbers = append(g.numbers, number)
		} else {
			g.rules = append(g.rules, c.unstated[n]...)
		}
	}
}

func (c *claim) numberOf(n uint32) int {
	if c.numbers[n] == 0 && c.unfoldsDefinition(n) {
		return c.bodies[c.proof.Step(n).Left]
	}
	return c.numbers[n]
}

func (c *claim) unfoldsDefinition(n uint32) bool {
	step := c.proof.Step(n)
	return step.Rule == kernel.RDP && c.store.Op(step.Left) == term.Fresh
}

// byName puts the principles first, and A2 before A10.
func byName(a, b kernel.Rule) int {
	if a < kernel.FirstLaw || b < kernel.FirstLaw {
		return cmp.Compare(a, b)
	}
	x, y := a.String(), b.String()
	letters := func(name string) string { return strings.TrimRight(name, "0123456789@") }
	return cmp.Or(cmp.Compare(letters(x), letters(y)), cmp.Compare(len(x), len(y)), cmp.Compare(x, y), cmp.Compare(a, b))
}

func (c *claim) law(rule kernel.Rule) doc.Reason {
	if rule < kernel.FirstLaw && principles[rule] == "" {
		return doc.Reason{Name: rule.String()}
	}
	c.cited[rule] = true
	return doc.Reason{Name: rule.String(), Law: int(rule)}
}

// reasons lists the laws, and then the equations, with three or more in a row as a range.
func (c *claim) reasons(g grounds) (reasons []doc.Reason) {
	for _, rule := range slices.Compact(slices.SortedFunc(slices.Values(g.rules), byName)) {
		reasons = append(reasons, c.law(rule))
	}
	for numbers := slices.Compact(slices.Sorted(slices.Values(g.numbers))); len(numbers) > 0; {
		run := 1
		for run < len(numbers) && numbers[run] == numbers[0]+run {
			run++
		}
		if run == 2 {
			run = 1
		}
		reasons, numbers = append(reasons, doc.Reason{First: numbers[0], Last: numbers[run-1]}), numbers[run:]
	}
	return reasons
}

// listed gives reasons as words of a sentence.
func listed(reasons []doc.Reason) string {
	words := make([]string, len(reasons))
	for i, reason := range reasons {
		words[i] = reason.String()
	}
	return strings.Join(words, ", ")
}

// substitution gives the values of the variables of a step by a law, or by substitution.
func (c *claim) substitution(n uint32) (text doc.Text) {
	bind := func(variable doc.Text, value term.ID) {
		word := ", "
		if text == nil {
			word = "with "
		}
		text = slices.Concat(text, doc.Prose(word), variable, doc.Related(":="), c.term(value))
	}
	switch rule, terms := c.proof.Step(n).Rule, c.proof.Terms(n); {
	case rule == kernel.Substitution:
		for pair := range slices.Chunk(terms, 2) {
			bind(c.term(pair[0]), pair[1])
		}
	case rule >= kernel.FirstLaw:
		for i, v := range calc.Laws()[rule-kernel.FirstLaw].Variables {
			if !v.Local && terms[i] != term.Nil {
				bind(doc.Text{{Kind: doc.Name, Text: v.Name}}, terms[i])
			}
		}
	}
	return text
}

var principles = map[kernel.Rule]string{
	kernel.RDP:       "A name equals its body.",
	kernel.RSP:       "A guarded linear specification has only one solution.",
	kernel.CFAR:      "If X lies in a cluster of tau steps, then tau . X = tau . (the sum of the cluster's exits).",
	kernel.Expansion: "P1 and the laws for the merges, block and hide, applied to all summands at once.",
}

// Close ends the document.
func (d *Document) Close() {
	var laws []doc.Law
	for _, rule := range slices.SortedFunc(maps.Keys(d.cited), byName) {
		entry := doc.Law{Key: int(rule), Name: rule.String(), Statement: principles[rule]}
		if rule >= kernel.FirstLaw {
			law := calc.Laws()[rule-kernel.FirstLaw]
			entry.Statement, entry.Origin = law.Statement(), origin(law)
		}
		entry.Statement = d.symbols(entry.Statement)
		laws = append(laws, entry)
	}
	if _, interactive := d.Out.(doc.Interactive); d.Outline && !interactive {
		laws = nil
	}
	d.Out.Close(laws)
}

func origin(law *axioms.Law) string {
	words := []string{"Table " + law.Table}
	switch law.Status {
	case axioms.Added:
		words = []string{"added"}
	case axioms.Restricted:
		words = append(words, "restricted")
	case axioms.Printed:
	}
	if len(law.Theories) < int(term.NumTheories) {
		for _, theory := range law.Theories {
			words = append(words, theory.String())
		}
	}
	return strings.Join(words, ", ")
}
