package proofs

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// Verdict is what became of a claim's equation.
type Verdict string

// The verdicts.
const (
	Proved  Verdict = "proved"
	Refuted Verdict = "refuted"
	Unknown Verdict = "unknown"
)

// Result is the outcome for one claim.
type Result struct {
	Claim    grammar.Claim
	Model    *grammar.Model // the owner of all terms here
	Equation term.Equation  // see Question for a claim that is none
	Verdict  Verdict
	Fair     bool // the equation is proved on the assumption that a silent loop is left if it can be

	Conditions []term.Expr // on the data variables of the Equation
	HoldsFor   []string    // what a general claim is about, as "every D"

	Steps  int            // that the kernel checked in the search
	Rules  map[string]int // those steps, by rule and law
	States int            // of the largest System

	Record *kernel.Record    // if proved and kept
	Last   uint32            // the step of Record that states the claim
	Links  []uint32          // for a derivation, the step of Record that states each written link
	Lemmas map[string]uint32 // the same for each earlier claim that the search proved again

	Witness  *sos.Witness      // if refuted
	Instance string            // the values of the variables for which a forall claim is refuted
	Values   map[string]string // those of the data: of each variable and constant, and the size of each open sort
	Reason   string            // if unknown
	Faults   []error           // the wrong steps of a derivation, each with its place
	Fault    error             // the first of those
	Marks    []Mark            // what became of each step of a derivation, unless a limit ended the whole check
}

// Mark is what became of one step of a derivation.
type Mark struct {
	Place  syntax.Place
	Cites  []string
	Grade  Grade
	Reason string // unless it is Right
}

// Grade judges a step of a derivation.
type Grade string

// The grades.
const (
	Right       Grade = "right"       // it follows from what it cites
	Unjustified Grade = "unjustified" // it may be true, but its citations are wrong
	False       Grade = "false"
	Unchecked   Grade = "unchecked" // a limit came first
)

func (r *Result) mark(steps []goal.Outcome) {
	written := r.Claim.Justifications()
	for i, link := range r.Model.Derivation(r.Claim) {
		m := Mark{Place: link.Place, Cites: written[i].Names, Grade: Unchecked, Reason: "a limit ended the check before this step"}
		switch o := steps[min(i, len(steps)-1)]; {
		case i >= len(steps):
		case o.Witness != nil:
			m.Grade, m.Reason = False, o.Faults[0].Error()
		case o.Wrong():
			m.Grade, m.Reason = Unjustified, o.Faults[0].Error()
		case o.Proved() && !o.Proof.Strays():
			m.Grade, m.Reason = Right, ""
		default:
			m.Reason = cmp.Or(o.Reason, strays)
		}
		r.Marks = append(r.Marks, m)
	}
}

const strays = "the proof rests on the condition of an open constant that the claim does not mention; give that constant a value with -D"

// Question gives what the claim states, if it IsQuestion.
func (r *Result) Question() term.Question { return r.Claim.Question(r.Equation, r.Model.Store()) }

// Expected gives the verdict that the claim states.
func (r *Result) Expected() Verdict {
	if r.Claim.Kind == grammar.Refute {
		return Refuted
	}
	return Proved
}

// Wrong reports whether the claim came out the other way, or is a derivation with a wrong step.
func (r *Result) Wrong() bool {
	return r.Fault != nil || r.Verdict != Unknown && r.Verdict != r.Expected()
}

// Counterexample gives the witness of a refuted claim as text.
func (r *Result) Counterexample() string {
	if r.Instance != "" {
		return "for " + r.Instance + ":\n" + r.Witness.String()
	}
	return r.Witness.String()
}

// conclude is the only place where a claim becomes Proved.
func (r *Result) conclude(k *kernel.Kernel, o goal.Outcome) {
	r.Faults, r.Fault = o.Faults, cmp.Or(o.Faults...)
	if o.Steps != nil {
		r.mark(o.Steps)
	}
	switch {
	case o.Witness != nil:
		r.Verdict, r.Witness, r.Instance = Refuted, o.Witness, o.Instance
		for _, v := range o.Values {
			if r.Values == nil {
				r.Values = map[string]string{}
			}
			r.Values[v.Name] = v.Text
		}
	case o.Reason != "":
		r.Reason = o.Reason
	case o.Proof.Strays() || o.Answer.Strays() || slices.ContainsFunc(o.Links, kernel.Theorem.Strays):
		r.Reason = strays
	case r.Claim.IsQuestion() && k.Answers(o.Answer, r.Question(), r.Conditions):
		r.Verdict = Proved
		r.Record, r.Last = k.ProofOf(o.Answer)
	case !r.Claim.IsQuestion() && k.EstablishesGiven(o.Proof, r.Equation, r.Conditions):
		r.Verdict, r.Fair = Proved, o.Proof.Fair()
		r.Record, r.Last = k.Proof(o.Proof)
		for _, link := range o.Links {
			if record, step := k.Proof(link); record != nil {
				r.Links = append(r.Links, step)
			}
		}
	default:
		limit.Fail("the kernel's theorem is not the claim")
	}
}
