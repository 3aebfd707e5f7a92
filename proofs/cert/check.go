package cert

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Report says what a sound certificate does for a Spec.
type Report struct {
	Established map[string]int // the claims that it proves, with the steps of each
	Missing     []string       // the claims that must hold and that it does not prove
	EndsOnly    []string       // the derivations among those of which it proves the statement, but not every link
}

// Check replays a certificate against the claims of the Spec. An error is *Invalid, *ReadError or
// limit.Reached, or bad input in a claim.
func Check(in io.Reader, spec *grammar.Spec, meter *limit.Meter) (report *Report, err error) {
	defer limit.Recover(&err)
	r := newReader(in)
	if r.header() {
		spec = spec.Expanded()
	}
	if theory := r.string(); theory != spec.Signature().Theory.String() {
		reject("it is for the theory %.20q, and the model is in %s", theory, spec.Signature().Theory)
	}
	c := &checker{reader: r, spec: spec, meter: meter, names: newNames(spec.Signature()), hint: constantsHint(r, spec)}
	claims := spec.Claims() // a copy
	position := positions(claims, func(c grammar.Claim) string { return c.Name })
	report = &Report{Established: map[string]int{}}
	endsProved := map[string]bool{}
	for n := r.number(); n != int(tagEnd); n = r.number() {
		if n != int(tagClaim) {
			reject("it is damaged: a claim was expected")
		}
		name := r.string()
		var related []bool
		i, claimed := position[name]
		if claimed {
			related = spec.ConstantsOf(&claims[i])
		}
		if model, replayed, theorem := c.section(name, related); claimed {
			if theorem.Strays() || replayed.answer.Strays() {
				reject("its proof of %s rests on the condition of an open constant that the claim does not mention", name)
			}
			statement := model.Statement(&claims[i])
			if claims[i].IsQuestion() {
				if !replayed.kernel.Answers(replayed.answer, claims[i].Question(statement.Equation, model.Store()), statement.Conditions) {
					reject("its proof of %s does not answer the question that the claim asks%s", name, c.hint)
				}
			} else if !replayed.kernel.EstablishesGiven(theorem, statement.Equation, statement.Conditions) {
				reject("its proof of %s ends in another equation than the claim%s", name, c.hint)
			}
			if endsProved[name] = true; claims[i].Kind != grammar.Derive || replayed.covers(model.Derivation(claims[i]), statement.Conditions) {
				report.Established[name] = replayed.kernel.Steps()
			}
		}
	}
	r.trailer()
	for _, claim := range claims {
		if _, ok := report.Established[claim.Name]; ok || claim.Kind == grammar.Refute {
			continue
		}
		if report.Missing = append(report.Missing, claim.Name); endsProved[claim.Name] {
			report.EndsOnly = append(report.EndsOnly, claim.Name)
		}
	}
	return report, nil
}

type checker struct {
	*reader
	spec  *grammar.Spec
	meter *limit.Meter
	names names
	hint  string
}

// section replays the proof of one claim in a kernel of its own.
func (c *checker) section(claim string, related []bool) (*grammar.Model, *replay, kernel.Theorem) {
	c.meter.Stage("checking")
	model := c.spec.NewModel(c.meter)
	r := &replay{
		termReader: termReader{reader: c.reader, names: c.names, store: model.Store(), sig: c.spec.Signature(), meter: c.meter},
		kernel:     kernel.New(model, c.meter, false), families: map[int]kernel.Family{},
	}
	r.kernel.Confine(related)
	var theorem kernel.Theorem
	var unreadable *ReadError
	switch err := limit.Try(func() { theorem = r.run() }); {
	case limit.IsReached(err) || errors.As(err, &unreadable):
		limit.Abort(err)
	case err != nil: // also bad input in an instance that only the certificate asks for
		reject("in the proof of %.80q: %v%s", claim, err, c.hint)
	}
	return model, r, theorem
}

// covers reports whether each link is among the theorems of the section.
func (r *replay) covers(links []grammar.Link, given []term.Expr) bool {
	unproved := map[term.Equation]bool{}
	for _, link := range links {
		if !r.kernel.Establishes(r.kernel.Reflexivity(link.Left), link.Equation) {
			unproved[link.Equation] = true
		}
	}
	for i := range r.theorems.count {
		t := r.theorems.at(i)
		for _, relation := range []term.Relation{term.Strong, term.Branching} {
			if e := (term.Equation{Left: t.Left(), Right: t.Right(), Relation: relation}); r.kernel.EstablishesGiven(t, e, given) {
				delete(unproved, e)
			}
		}
	}
	return len(unproved) == 0
}

// constantsHint reads the constants. They prove nothing, but they may explain a failure.
func constantsHint(r *reader, spec *grammar.Spec) string {
	var flags []string
	constants := spec.Constants()
	for range r.number() {
		written := grammar.Constant{Name: r.string(), Value: r.signed()}
		if slices.ContainsFunc(constants, func(c grammar.Constant) bool { return c.Name == written.Name && c != written }) {
			flags = append(flags, fmt.Sprintf("%s = %d", written.Name, written.Value))
		}
	}
	if flags == nil {
		return ""
	}
	return " (it was written with " + strings.Join(flags, ", ") + "; give the same -D)"
}
