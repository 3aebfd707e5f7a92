// Package compose turns the prover's results into the blocks of a document. Every equation that it
// shows is a step of the kernel's record, or a run of such steps.
package compose

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// mostUnfolded is the number of steps up to which the lines of a proof unfold.
const mostUnfolded = 100_000

// Document composes claims, one after another.
type Document struct {
	Out           doc.Renderer
	Outline, Full bool // neither for the level between
	ASCII         bool

	cited map[kernel.Rule]bool
}

// claim holds the work on one result.
type claim struct {
	*Document
	*notation
	result  *proofs.Result
	poll    func()
	proof   *chain.Proof
	unfolds bool // lines carry their Parts

	count    int                      // of the equations numbered so far
	numbers  map[uint32]int           // by step
	members  map[member]int           // the same for the conclusions of RSP and CFAR
	bodies   map[term.ID]int          // and for the definitions
	unstated map[uint32][]kernel.Rule // the laws beneath each lemma, for an outline
}

// Claim adds one result. Poll is called between the blocks of a proof, and may abort.
func (d *Document) Claim(spec *grammar.Spec, r *proofs.Result, poll func()) {
	if d.cited == nil {
		d.cited = map[kernel.Rule]bool{}
	}
	taken := func(name string) bool { return spec.Declares(name) || slices.Contains(r.Claim.Variables, name) }
	c := &claim{
		Document: d, notation: newNotation(r.Model, taken, d.ASCII), result: r, poll: func() {},
		numbers: map[uint32]int{}, members: map[member]int{}, bodies: map[term.ID]int{}, unstated: map[uint32][]kernel.Rule{},
	}
	d.Out.Claim(c.heading())
	c.state()
	c.listFaults()
	switch {
	case r.Verdict == proofs.Unknown && r.Fault != nil:
		c.say("Not derived: " + doc.Printable(r.Reason) + ".")
	case r.Verdict == proofs.Unknown:
		c.say("Unknown: " + doc.Printable(r.Reason) + ".")
	case r.Verdict == proofs.Refuted:
		c.say("Refuted" + c.asStated() + " for " + c.equivalence() + ":")
		c.verbatim(c.symbols(r.Counterexample()))
		c.drawCounterexample()
	default:
		c.poll = poll
		c.prove()
	}
}

func (c *claim) listFaults() {
	if c.result.Fault == nil {
		return
	}
	faults := c.result.Faults
	if len(faults) == 0 { // a caller may fill in Fault alone
		faults = []error{c.result.Fault}
	}
	c.say("The derivation has " + english.PluralWord(len(faults), "a wrong step", "these wrong steps") + ":")
	c.verbatim(errors.Join(faults...).Error())
}

func (c *claim) isNormalForm() bool { return c.result.Claim.Name == "" }

func (c *claim) heading() doc.Heading {
	r := c.result
	if c.isNormalForm() {
		return doc.Heading{Title: "Normal form", Verdict: string(r.Verdict)}
	}
	h := doc.Heading{Title: "Claim " + r.Claim.Name, Place: doc.Printable(r.Claim.Place.String()), Verdict: string(r.Verdict)}
	if strings.HasPrefix(h.Place, "-e:") { // the command line is no place to look
		h.Place = ""
	}
	if r.Fault != nil {
		h.Verdict = "wrong"
	} else if r.Verdict == proofs.Proved {
		h.Title = "Theorem " + r.Claim.Name
	}
	return h
}

// state writes the claim, unless a limit came before its terms were made.
func (c *claim) state() {
	e := c.result.Equation
	if e.Left == term.Nil || e.Right == term.Nil {
		return
	}
	if variables := c.result.Claim.Variables; len(variables) > 0 {
		c.say("For all processes " + english.WordSeries(variables, "and") + ":")
	}
	c.show(c.statement(e))
}

func (c *claim) asStated() string {
	switch {
	case c.result.Wrong():
		return ", AGAINST what the claim states,"
	case c.result.Verdict == proofs.Refuted:
		return ", as stated,"
	default:
		return ""
	}
}

func (c *claim) equivalence() string {
	name := "rooted branching step bisimilarity"
	if c.result.Equation.Relation == term.Strong {
		name = "strong step bisimilarity"
	}
	return name + " (theory " + c.store.Signature().Theory.String() + ")"
}

func (c *claim) prove() {
	r := c.result
	c.proof = chain.New(r.Record, append([]uint32{r.Last}, r.Links...), c.store, func(a, b term.ID) bool { return c.alike(a, b, false) })
	steps := 0
	for range c.proof.Steps {
		steps++
	}
	_, interactive := c.Out.(doc.Interactive)
	c.unfolds = interactive && steps <= mostUnfolded
	if c.Full {
		c.listSteps()
	} else {
		c.tell()
	}
	c.say(fmt.Sprintf("Proved%s for %s, in %s checked %s.",
		c.asStated(), c.equivalence(), humanize.Comma(int64(r.Steps)), english.PluralWord(r.Steps, "step", "")))
}

func (c *claim) say(words string) { c.Out.Paragraph(doc.Prose(words)) }

func (c *claim) verbatim(text string) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = doc.Printable(line)
	}
	c.Out.Verbatim(lines)
}

// show writes an equation, and explains the names that are new in it.
func (c *claim) show(e doc.Equation) {
	c.poll()
	c.Out.Equation(e)
	for ; len(c.undefined) > 0; c.undefined = c.undefined[1:] {
		c.poll()
		c.Out.Equation(c.definition(c.undefined[0]))
	}
}

func (c *claim) number() int {
	c.count++
	return c.count
}

// plain gives an equation on one line.
func (c *claim) plain(e term.Equation, reasons ...doc.Reason) doc.Equation {
	return doc.Equation{Left: c.term(e.Left), Lines: []doc.Line{{Relation: e.Relation.String(), Term: c.term(e.Right), Reasons: reasons}}}
}

// statement is plain with fewer parentheses, unless the equation is about them.
func (c *claim) statement(e term.Equation, reasons ...doc.Reason) doc.Equation {
	if c.Full || c.alike(e.Left, e.Right, true) {
		return c.plain(e, reasons...)
	}
	return doc.Equation{Left: c.whole(e.Left, style{}), Lines: []doc.Line{{Relation: e.Relation.String(), Term: c.whole(e.Right, style{}), Reasons: reasons}}}
}

var (
	wordOrSign  = regexp.MustCompile(`[\pL@][\pL\pM\pN_']*\(?| (\.|\|\|?|&|<\|) `)
	bookSymbols = map[string]string{
		" . ": " · ", " || ": " ∥ ", " | ": " ∣ ", " & ": " ≬ ", " <| ": " ◁ ",
		"delta": "δ", "eps": "ε", "tau": "τ", "block(": "∂(", "hide(": "τ(", "theta(": "Θ(", "shadow(": "Ⓢ(",
	}
)

// symbols puts the book's symbols into text that comes in ASCII, unless ASCII is wanted.
func (d *Document) symbols(text string) string {
	if d.ASCII {
		return text
	}
	return wordOrSign.ReplaceAllStringFunc(text, func(word string) string { return cmp.Or(bookSymbols[word], word) })
}
