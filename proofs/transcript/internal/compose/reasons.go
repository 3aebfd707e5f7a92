package compose

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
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
			g.rules = append(g.rules, c.rearrangement(step.Equation)...)
		case kernel.Member:
			family := c.proof.Premises(m.Step)[0]
			if both, met := c.met[family]; met {
				g.add(both)
				continue
			}
			g.rules = append(g.rules, c.citedAs(c.proof.Step(family).Rule))
			if number := c.members[member{family, int(c.proof.Terms(m.Step)[0])}]; number != 0 {
				g.numbers = append(g.numbers, number)
			}
		default:
			if c.Full || step.Rule != kernel.Instantiation {
				g.rules = append(g.rules, c.citedAs(step.Rule))
			}
			c.cite(&g, c.proof.Premises(m.Step)...)
		}
	}
	slices.Sort(g.rules)
	g.rules = slices.Compact(g.rules)
	return g
}

func (c *claim) rearrangement(e term.Equation) []kernel.Rule {
	return c.lawsNamed(chain.Rearrangement(c.store, e.Left, e.Right)...)
}

func (c *claim) lawsNamed(names ...string) (rules []kernel.Rule) {
	for _, name := range names {
		if law, ok := c.lawNamed(name); ok {
			rules = append(rules, law)
		}
	}
	return rules
}

// citedAs gives the rule under whose name a rule is cited. Only a full transcript tells those on data apart.
func (c *claim) citedAs(rule kernel.Rule) kernel.Rule {
	switch rule {
	case kernel.Solution:
		return kernel.RSP
	case kernel.Contradiction, kernel.Fact, kernel.Termination, kernel.Induction:
		if !c.Full {
			return kernel.Replacement
		}
	default:
	}
	return rule
}

// cite adds the numbers of the steps. For one that is not stated, it adds the laws beneath.
func (c *claim) cite(g *grounds, steps ...uint32) {
	for _, n := range steps {
		if number := c.numberOf(n); number != 0 {
			g.numbers = append(g.numbers, number)
		} else {
			g.add(c.beneath(n))
		}
	}
}

func (g *grounds) add(more grounds) {
	g.rules, g.numbers = append(g.rules, more.rules...), append(g.numbers, more.numbers...)
}

// beneath gives the grounds of a step that is not stated.
func (c *claim) beneath(n uint32) grounds {
	g, known := c.unstated[n]
	if !known && c.general {
		g = c.groundsOf(c.proof.Moves(n)...)
		g.numbers = slices.Compact(slices.Sorted(slices.Values(g.numbers)))
		c.unstated[n] = g
	}
	return g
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
	return doc.Reason{Name: c.nameOf(rule), Law: int(rule)}
}

// byData stands for all the rules on data.
const byData = "by the data"

func (d *Document) nameOf(rule kernel.Rule) string {
	if rule == kernel.Replacement && !d.Full {
		return byData
	}
	return rule.String()
}

// reasons lists the laws, and then the equations, with three or more in a row as a range.
func (c *claim) reasons(g grounds) (reasons []doc.Reason) {
	for _, rule := range slices.Compact(slices.SortedFunc(slices.Values(g.rules), byName)) {
		if c.nameOf(rule) != byData {
			reasons = append(reasons, c.law(rule))
		}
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
	if !c.Full && slices.Contains(g.rules, kernel.Replacement) {
		reasons = append(reasons, c.law(kernel.Replacement))
	}
	return reasons
}

// listed gives reasons as words of a sentence, with three or more laws in a row as a range.
func listed(reasons []doc.Reason) (text doc.Text) {
	for len(reasons) > 0 {
		run := 1
		for run < len(reasons) && follows(reasons[run-1].Name, reasons[run].Name) {
			run++
		}
		item, between := reasons[0].Text(), ", "
		if run > 2 {
			item = slices.Concat(item, doc.Prose(doc.Through), reasons[run-1].Text())
		} else if run = 1; reasons[0].Name == byData {
			item[0].Text, between = "the data", " and "
		}
		if text != nil {
			text = append(text, doc.Prose(between)...)
		}
		text, reasons = append(text, item...), reasons[run:]
	}
	return text
}

// follows reports whether the name of one law comes right after another, as A10 does after A9.
func follows(before, name string) bool {
	letters := strings.TrimRight(before, "0123456789")
	number, err := strconv.Atoi(before[len(letters):])
	return err == nil && name == letters+strconv.Itoa(number+1)
}

// citing gives a sentence with reasons in its midst.
func citing(before string, reasons []doc.Reason, after string) doc.Text {
	return slices.Concat(doc.Prose(before), listed(reasons), doc.Prose(after))
}

// substitution gives the values of the variables of a step by a law, by substitution or by instantiation.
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
	case rule == kernel.Instantiation:
		for i, value := range terms[len(terms)/2:] {
			if value != terms[i] {
				bind(c.term(terms[i]), value)
			}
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
	kernel.RSP:       "A guarded specification has only one solution.",
	kernel.CFAR:      "If X lies in a cluster of tau steps, then tau . X = tau . (the sum of the cluster's exits).",
	kernel.Expansion: "P1 and the laws for the merges, block and hide, applied to all summands at once.",

	kernel.Cases:         "What holds where a condition is true, and also where it is false, holds.",
	kernel.Instantiation: "An equation holds with any values for its parameters, where those meet its conditions.",
	kernel.Replacement:   "Data may be exchanged where the conditions, guards and sums around them make them equal.",
	kernel.Contradiction: "Conditions cannot all hold if they compute to false, or a sum of their multiples does.",
	kernel.Fact:          "Each operator on data meets its definition.",
	kernel.Termination:   "A function equals its body, if a measure falls at each of its recursive calls.",
	kernel.Induction:     "Conditions cannot all hold if they cannot do so where a measure is least.",
}

// Close ends the document.
func (d *Document) Close() {
	var laws []doc.Law
	for _, rule := range slices.SortedFunc(maps.Keys(d.cited), byName) {
		entry := doc.Law{Key: int(rule), Name: d.nameOf(rule), Statement: principles[rule]}
		if rule >= kernel.FirstLaw {
			law := calc.Laws()[rule-kernel.FirstLaw]
			entry.Statement, entry.Origin = law.Statement(), origin(law)
		}
		entry.Statement = d.symbols(entry.Statement)
		laws = append(laws, entry)
	}
	if _, interactive := d.Out.(doc.Interactive); !d.detailed && !interactive {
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
