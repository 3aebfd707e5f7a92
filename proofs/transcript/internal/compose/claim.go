// Package compose turns the prover's results into the blocks of a document. Every equation that it
// shows is a step of the kernel's record, or a run of such steps.
package compose

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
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
	Fitting       bool // of the level between, but an outline where that would be too long
	ASCII         bool

	detailed bool // some proof has more than its outline
	cited    map[kernel.Rule]bool
	told     map[*grammar.Spec]*told
}

// told is what a document has said of one model.
type told struct {
	theorems     map[string]bool // those with their proofs
	declarations map[string]bool // by name
}

// claim holds the work on one result.
type claim struct {
	*Document
	*notation
	spec     *grammar.Spec
	result   *proofs.Result
	isLemma  bool             // it is here only because a later claim rests on it
	general  bool             // its proof has parameters
	lemmas   []*proofs.Result // the earlier claims that such a proof cites
	assumed  []term.Expr      // the conditions that the heading of this section states
	poll     func()
	proof    *chain.Proof
	unfolds  bool // lines carry their Parts
	declared bool // declarations stand between its heading and its statement

	count    int                // of the equations numbered so far
	numbers  map[uint32]int     // by step
	members  map[member]int     // the same for the conclusions of RSP and CFAR
	met      map[uint32]grounds // what stands for a use of RSP that is told without it
	bodies   map[term.ID]int    // and for the definitions
	unstated map[uint32]grounds // of each lemma that an outline leaves out
}

// Claim adds one result. Poll is called between the blocks of a proof, and may abort.
func (d *Document) Claim(spec *grammar.Spec, r *proofs.Result, poll func()) {
	if d.cited == nil {
		d.cited, d.told = map[kernel.Rule]bool{}, map[*grammar.Spec]*told{}
	}
	if d.told[spec] == nil {
		d.told[spec] = &told{map[string]bool{}, map[string]bool{}}
	}
	if !d.Full {
		r = direct(r)
	}
	if d.Fitting && r.Verdict == proofs.Proved && d.isTooLong(spec, r, poll) {
		d.Outline = true
		defer func() { d.Outline = false }()
	}
	d.newClaim(spec, r).write(poll)
}

func (d *Document) newClaim(spec *grammar.Spec, r *proofs.Result) *claim {
	taken := func(name string) bool {
		return spec.Declares(name) || slices.Contains(r.Claim.Variables, name) || slices.Contains(r.Claim.Parameters, name)
	}
	return &claim{
		Document: d, notation: newNotation(r.Model, taken, d.ASCII), spec: spec, result: r, poll: func() {},
		numbers: map[uint32]int{}, members: map[member]int{}, bodies: map[term.ID]int{}, unstated: map[uint32]grounds{},
		met: map[uint32]grounds{},
	}
}

func (c *claim) write(poll func()) {
	r := c.result
	if r.Verdict == proofs.Proved {
		c.read()
		c.proveLemmas(poll)
	}
	c.Out.Claim(c.heading())
	c.declare()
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
		if c.poll = poll; c.Fitting && c.Outline {
			c.say("This proof is too long to read line by line, so here is its outline. For every line, use --detail steps.")
		}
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
	h := doc.Heading{Name: r.Claim.Name, Title: "Claim " + r.Claim.Name, Place: doc.Printable(r.Claim.Place.String()), Verdict: string(r.Verdict)}
	if strings.HasPrefix(h.Place, "-e:") { // the command line is no place to look
		h.Place = ""
	}
	switch {
	case r.Fault != nil:
		h.Verdict = "wrong"
	case c.isLemma:
		h.Title = "Lemma " + r.Claim.Name
	case r.Verdict == proofs.Proved:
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
	scope := c.variableScope()
	for _, phrase := range c.result.HoldsFor {
		scope = append(scope, c.comparisons(doc.Printable(phrase)))
	}
	if scope != nil {
		c.Out.Paragraph(slices.Concat(doc.Prose("For "), withFormulas(english.WordSeries(scope, "and")), doc.Prose(":")))
	} else if c.declared {
		c.say("The claim:")
	}
	if c.result.Claim.IsQuestion() {
		c.show(doc.Equation{Left: c.question()})
	} else {
		c.show(c.statement(e))
	}
}

// variableScope says what the process variables of the claim range over.
func (c *claim) variableScope() (phrases []string) {
	var names [term.NumClasses][]string
	for _, v := range (goal.Goal{Equation: c.result.Equation, Claim: c.result.Claim}).Variables(c.store) {
		names[c.store.VarClass(v)] = append(names[c.store.VarClass(v)], c.store.VarName(v))
	}
	for class, words := range [term.NumClasses]string{"all processes ", "all active processes ", "all plain processes ", "all events "} {
		if names[class] != nil {
			phrases = append(phrases, words+english.WordSeries(names[class], "and"))
		}
	}
	return phrases
}

var (
	identifier = lazy.Regexp(`[\pL][\pL\pM\pN_']*`)
	scopeWords = []string{"all", "processes", "active", "plain", "events", "every", "and", "or", "not", "where", "with", "in", "if", "is", "div", "mod"}
)

// withFormulas sets apart the names in the words that say what a claim holds for.
func withFormulas(words string) (text doc.Text) {
	from := 0
	for _, at := range identifier().FindAllStringIndex(words, -1) {
		if name := words[at[0]:at[1]]; !slices.Contains(scopeWords, name) {
			text, from = slices.Concat(text, doc.Prose(words[from:at[0]]), named(name)), at[1]
		}
	}
	return append(text, doc.Prose(words[from:])...)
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
	if c.result.Claim.IsQuestion() {
		name = "the step semantics"
	} else if c.result.Equation.Relation == term.Strong {
		name = "strong step bisimilarity"
	}
	return name + " (theory " + c.store.Signature().Theory.String() + ")"
}

func (c *claim) prove() {
	r := c.result
	steps := 0
	for range c.proof.Steps {
		steps++
	}
	_, interactive := c.Out.(doc.Interactive)
	c.detailed = c.detailed || !c.Outline
	c.unfolds = interactive && steps <= mostUnfolded
	switch {
	case c.Full:
		c.listSteps()
	case c.general:
		c.tellGeneral()
	default:
		c.tell()
	}
	if c.told[c.spec].theorems[r.Claim.Name] = true; c.isLemma {
		return
	}
	c.say(fmt.Sprintf("Proved%s for %s, in %s checked %s.",
		c.asStated(), c.equivalence(), humanize.Comma(int64(r.Steps)), english.PluralWord(r.Steps, "step", "")))
	if r.Fair {
		c.say("The proof assumes fairness: a silent loop is left, if it can be.")
	}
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
	c.explain(c.notation)
}

// explain defines the names that a notation has used. A set of the model is defined once in a document.
func (c *claim) explain(n *notation) {
	for declarations := c.told[c.spec].declarations; len(n.undefined) > 0; n.undefined = n.undefined[1:] {
		c.poll()
		e := n.definition(n.undefined[0])
		if name := e.Left.String(); e.Left[0].Kind == doc.Short || !declarations[name] {
			declarations[name] = true
			c.Out.Equation(e)
		}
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
	wordOrSign  = lazy.Regexp(`[\pL@][\pL\pM\pN_']*\(?| (\.|\|\|?|&|<\|) `)
	bookSymbols = map[string]string{
		" . ": " · ", " || ": " ∥ ", " | ": " ∣ ", " & ": " ≬ ", " <| ": " ◁ ",
		"delta": "δ", "eps": "ε", "tau": "τ", "block(": "∂(", "hide(": "τ(", "theta(": "Θ(", "shadow(": "Ⓢ(",
	}
	comparisonSymbols = strings.NewReplacer(" <= ", " ≤ ", " >= ", " ≥ ", " != ", " ≠ ")
)

// comparisons is symbols for a condition on data.
func (d *Document) comparisons(text string) string {
	if d.ASCII {
		return text
	}
	return comparisonSymbols.Replace(text)
}

// symbols puts the book's symbols into text that comes in ASCII, unless ASCII is wanted.
func (d *Document) symbols(text string) string {
	if d.ASCII {
		return text
	}
	return wordOrSign().ReplaceAllStringFunc(text, func(word string) string { return cmp.Or(bookSymbols[word], word) })
}
