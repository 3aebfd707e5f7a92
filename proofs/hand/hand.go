// Package hand helps a person to prove an equation by pointing: it lists the laws that apply to a
// subterm, and writes the chosen steps as a derivation. It is exported only for the playground.
//
// A proof under way is plain text. Every term is read again as part of the model, and a step is offered
// only if the checker of derivations finds it there. So what is shown is what "aptc prove" will see.
// Nothing here is trusted, and all of it may unwind.
package hand

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/defined"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/internal/lemma"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// largestTerm bounds the operators and leaves of a term that a person is to work on.
const largestTerm = 1500

// Step leads from one term to the next.
type Step struct {
	Sign  string   `json:"sign"`
	Cites []string `json:"cites"`
	Term  string   `json:"term"`
}

// Proof is a proof under way. It works from both sides of a claim, until they meet.
type Proof struct {
	Steps  [2][]Step `json:"steps"`  // from the left side, and from the right
	Lemmas []string  `json:"lemmas"` // the claims that are known to be proved
}

// Loader loads the model with more declarations after its own.
type Loader func(more string) (*grammar.Spec, error)

// Desk holds a Proof of one claim.
type Desk struct {
	Proof
	spec       *grammar.Spec
	claim      grammar.Claim
	load       Loader
	meter      *limit.Meter
	quantifier string
	starts     [2]string
	relation   term.Relation
}

// NewDesk takes up a proof of a claim of the Spec, which load must give again.
func NewDesk(spec *grammar.Spec, claim grammar.Claim, proof Proof, load Loader, meter *limit.Meter) (*Desk, error) {
	if claim.IsQuestion() {
		return nil, fmt.Errorf("%s is no equation, so laws cannot derive it", claim.Name)
	}
	model := spec.NewModel(meter)
	whole, printer := goal.Whole(model, claim), model.Printer()
	if max(printer.TreeSize(whole.Left), printer.TreeSize(whole.Right)) > largestTerm {
		return nil, errors.New("this claim is too large to prove by hand")
	}
	starts := [2]string{printer.Term(whole.Left), printer.Term(whole.Right)}
	return &Desk{proof, spec, claim, load, meter, quantifier(spec, model.Store(), whole), starts, whole.Relation}, nil
}

// quantifier writes the claim's "forall ... .", if it has one.
func quantifier(spec *grammar.Spec, s *term.Store, whole goal.Goal) string {
	var variables []string
	for _, v := range whole.Variables(s) {
		variables = append(variables, strings.Replace(s.VarLabel(v), ":", ": ", 1))
	}
	phrases := spec.HoldsFor(&whole.Claim)
	for _, phrase := range phrases[len(phrases)-len(whole.Claim.Parameters):] {
		variables = append(variables, strings.TrimPrefix(phrase, "every "))
	}
	if variables == nil {
		return ""
	}
	return " forall " + strings.Join(variables, ", ") + " ."
}

// end gives the term at which one side has arrived.
func (d *Desk) end(side int) string {
	if steps := d.Steps[side]; len(steps) > 0 {
		return steps[len(steps)-1].Term
	}
	return d.starts[side]
}

// name gives one that no claim has.
func (d *Desk) name(suffix string) string {
	name := d.claim.Name + suffix
	for n := 2; len(d.spec.ClaimsNamed(name)) > 0; n++ {
		name = d.claim.Name + suffix + strconv.Itoa(n)
	}
	return name
}

// derivation writes a claim, with its terms beneath each other.
func (d *Desk) derivation(suffix, first string, steps ...Step) string {
	reasons, width := make([]string, len(steps)), 0
	for i, step := range steps {
		reasons[i] = fmt.Sprintf("%-2s [%s]", step.Sign, strings.Join(step.Cites, ", "))
		width = max(width, len(reasons[i]))
	}
	var text strings.Builder
	fmt.Fprintf(&text, "derive %s:%s\n  %*s %s", d.name(suffix), d.quantifier, width, "", first)
	for i, step := range steps {
		fmt.Fprintf(&text, "\n  %-*s %s", width, reasons[i], step.Term)
	}
	return text.String() + ";\n"
}

// reading is the model with some derivations of the Desk's own at its end.
type reading struct {
	*calc.Calc
	spec   *grammar.Spec
	model  *grammar.Model
	claims []grammar.Claim // those derivations
	lemmas []derive.Lemma
}

func (d *Desk) read(derivations ...string) (*reading, error) {
	spec, err := d.load(strings.Join(derivations, ""))
	if err != nil {
		return nil, err
	}
	model := spec.NewModel(d.meter)
	added := slices.DeleteFunc(spec.Claims(), func(c grammar.Claim) bool { return len(d.spec.ClaimsNamed(c.Name)) > 0 })
	if len(added) != len(derivations) {
		return nil, errors.New("a step of this proof is not a term")
	}
	r := &reading{Calc: calc.New(model, d.meter, false), spec: spec, model: model, claims: added}
	library := lemma.NewLibrary(r.Calc, spec, model, nil) // a plan that is not checked proves no lemma
	for _, earlier := range library.Earlier(spec.ClaimsNamed(d.claim.Name)[0]) {
		if len(earlier.Parameters) == 0 && slices.Contains(d.Lemmas, earlier.Name) && earlier.Place.File == added[0].Place.File {
			r.lemmas = append(r.lemmas, library.Assume(earlier))
		}
	}
	return r, nil
}

// gap reads what is left to show, from the end of one side to that of the other.
func (d *Desk) gap(side int) (*reading, term.Equation, error) {
	r, err := d.read(d.derivation("_gap", d.end(side), Step{d.relation.String(), []string{"auto"}, d.end(1 - side)}))
	if err != nil {
		return nil, term.Equation{}, err
	}
	return r, r.model.Equation(r.claims[0]), nil
}

// follows reports whether the checker of derivations soon finds a step from what it cites.
func (r *reading) follows(step grammar.Claim, cites []string) (found bool) {
	const work = 200_000
	means := derive.Means{
		Laws:   slices.DeleteFunc(slices.Clone(cites), func(name string) bool { return !derive.IsLaw(r.Theory, name) }),
		Lemmas: slices.DeleteFunc(slices.Clone(r.lemmas), func(l derive.Lemma) bool { return !slices.Contains(cites, l.Name) }),
	}
	r.Meter.Attempt(work, func() {
		plan, _ := derive.Find(r.Calc, r.model.Equation(step), means)
		found = plan != nil
	})
	return found && !r.mayBeError(step)
}

// mayBeError reports whether a step about all data may have an instance that cannot be computed, as
// when a law parts head(s) from the guard that s is not empty.
func (r *reading) mayBeError(step grammar.Claim) bool {
	if len(step.Parameters) == 0 && len(r.spec.GeneralsOf(&step)) == 0 {
		return false
	}
	whole := goal.Whole(r.model, step)
	_, reason := defined.Check(normalform.New(r.Calc, normalform.Never), r.model, whole.Given, whole.Equation)
	return reason != ""
}

// View is how a Proof stands.
type View struct {
	Sign     string    `json:"sign"`   // of the claim
	Starts   [2]string `json:"starts"` // its sides
	Ends     [2]*Piece `json:"ends"`   // the terms at which they have arrived
	Finished bool      `json:"finished"`
	// Text derives the claim if the proof is finished, and otherwise what each side has come to.
	Text string `json:"text"`
}

// View tells how the proof stands.
func (d *Desk) View() (View, error) {
	r, gap, err := d.gap(0)
	if err != nil {
		return View{}, err
	}
	v := View{Sign: d.relation.String(), Starts: d.starts, Ends: [2]*Piece{pieces(r.model, gap.Left), pieces(r.model, gap.Right)}}
	if v.Finished = r.follows(r.claims[0], nil); v.Finished {
		v.Text = d.derivation("_by_hand", d.starts[0], d.joined()...)
		return v, nil
	}
	if len(d.Steps[0]) > 0 {
		v.Text = d.derivation("_left", d.starts[0], d.Steps[0]...)
	}
	if len(d.Steps[1]) > 0 {
		v.Text += d.derivation("_right", d.end(1), d.homewards()...)
	}
	return v, nil
}

// homewards gives the steps of the right side in reverse.
func (d *Desk) homewards() (steps []Step) {
	before := d.starts[1]
	for _, step := range d.Steps[1] {
		step.Term, before = before, step.Term
		steps = append(steps, step)
	}
	slices.Reverse(steps)
	return steps
}

// joined gives the steps from the left side to the right, where the ends differ at most in what comes free.
func (d *Desk) joined() []Step {
	var between []Step
	if d.end(0) != d.end(1) || len(d.Steps[0])+len(d.Steps[1]) == 0 {
		between = []Step{{term.Strong.String(), []string{"A1"}, d.end(1)}}
	}
	return slices.Concat(d.Steps[0], between, d.homewards())
}

// Offer is a Step that may be taken at a subterm.
type Offer struct {
	Step
	Statement string `json:"statement"` // of the law or the lemma
	Backward  bool   `json:"backward"`  // it goes from right to left, or brings in a term from elsewhere
	Repeated  bool   `json:"repeated"`  // it is applied within the subterm for as long as it can be
	Part      string `json:"part"`      // what the subterm becomes
}

// Offers lists the steps at a subterm of the left end, or the right, by the number of its Piece.
func (d *Desk) Offers(side, subterm int) ([]Offer, error) {
	if side != 0 && side != 1 {
		return nil, fmt.Errorf("there is no side %d", side)
	}
	r, gap, err := d.gap(side)
	if err != nil {
		return nil, err
	}
	piece := pieces(r.model, gap.Left).find(subterm)
	if piece == nil {
		return nil, fmt.Errorf("there is no subterm %d", subterm)
	}
	var offers []Offer
	printer := r.model.Printer()
	for _, o := range derive.Offers(r.Calc, gap, piece.path(), r.lemmas) {
		if printer.TreeSize(o.Whole) > largestTerm {
			continue
		}
		step := Step{term.Strong.String(), []string{o.Name}, printer.Term(o.Whole)}
		if o.Weak {
			step.Sign = term.Branching.String()
		}
		offers = append(offers, Offer{step, r.statement(o), o.Backward, o.Repeated, printer.Term(o.Part)})
	}
	return d.accepted(side, offers), nil
}

func (r *reading) statement(o derive.Offer) string {
	if o.Law != nil {
		return o.Law.Statement()
	}
	printer, text := r.model.Printer(), ""
	printer.MaxLength = 200
	if i := slices.IndexFunc(r.lemmas, func(l derive.Lemma) bool { return l.Name == o.Name }); i >= 0 {
		text = printer.Equation(r.lemmas[i].Equation)
	}
	return cmp.Or(text, "a name equals its body")
}

// accepted keeps the offers whose text can be read, and then follows from what it cites.
func (d *Desk) accepted(side int, offers []Offer) []Offer {
	kept := []Offer{}
	if len(offers) == 0 {
		return kept
	}
	var derivations []string
	for i, o := range offers {
		first := d.end(side)
		if side == 1 { // the derivation will take this step the other way
			first, o.Term = o.Term, first
		}
		derivations = append(derivations, d.derivation(fmt.Sprintf("_offer%d_", i), first, o.Step))
	}
	r, err := d.read(derivations...)
	switch half := len(offers) / 2; {
	case limit.IsReached(err) || limit.IsInternal(err):
		limit.Abort(err)
	case err != nil && half == 0:
		return kept
	case err != nil:
		return append(d.accepted(side, offers[:half]), d.accepted(side, offers[half:])...)
	}
	for i, o := range offers {
		for _, o.Cites = range [][]string{o.Cites, {o.Cites[0], "A5"}} { // the step may move brackets too
			if r.follows(r.claims[i], o.Cites) {
				kept = append(kept, o)
				break
			}
		}
	}
	return kept
}
