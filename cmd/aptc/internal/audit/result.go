package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/tools/pes"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Report is the outcome of an audit.
type Report struct {
	By          *pes.Equivalence
	Laws        []*Result
	Congruences []*Congruence
	Outside     []string // the user's laws that are not about event structures, where By is set
}

// Evidence is what a search found.
type Evidence struct {
	Instances int    `json:"instances"`         // all that were tried
	Met       int    `json:"met"`               // those that met the side conditions and were judged
	Undecided int    `json:"undecided"`         // those that met them but were too large
	Witness   string `json:"witness,omitempty"` // a complete file with one refute claim
}

func (e *Evidence) count(result outcome) {
	switch e.Instances++; result {
	case holds, fails:
		e.Met++
	case undecided:
		e.Undecided++
	case missed:
	}
}

// Passed reports whether some instances were judged, and none failed. That is no proof.
func (e Evidence) Passed() bool { return e.Met > 0 && e.Witness == "" }

// Result is the evidence about one form of a law or rule, in one theory.
type Result struct {
	Name, Table string
	Form        Form
	Theory      term.Theory
	Statement   string
	Status      string // of a used law: printed, restricted or added
	Reason      string
	Defines     bool
	proved      bool // in Coq
	Evidence
	TableFour string    // for a law that defines theta: a file that shows the book's Table 4 to disagree
	Refusals  []Refusal // for a rule
}

// Refusal counts the candidates for a rule that missed one of its side conditions.
type Refusal struct {
	Reason     string `json:"reason"`
	Candidates int    `json:"candidates"`
	False      int    `json:"false"` // those whose conclusion is false, which is what the condition is for
	Witness    string `json:"witness,omitempty"`
}

// Congruence is the evidence that an operator respects a relation in its operand p.
type Congruence struct {
	Context  string
	Relation term.Relation
	Theory   term.Theory
	Accepted bool // the kernel rewrites there
	Evidence
}

// Faulty reports whether the result counts against the audit. A printed law may be unsound, but
// it may not go untested.
func (r *Result) Faulty() bool { return !r.Passed() && (r.Form != Printed || r.Witness == "") }

// Faulty reports whether the kernel rewrites where the evidence does not allow it.
func (c *Congruence) Faulty() bool { return c.Accepted && !c.Passed() }

// Faulty reports whether any result is.
func (r *Report) Faulty() bool {
	return slices.ContainsFunc(r.Laws, (*Result).Faulty) || slices.ContainsFunc(r.Congruences, (*Congruence).Faulty)
}
