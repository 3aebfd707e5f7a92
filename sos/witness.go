package sos

import (
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Tau is the text of the silent step.
const Tau = "tau"

// The texts of termination and of being stuck, where they stand among steps.
const (
	epsText   = "eps"
	deltaText = "delta"
)

// Side is one side of a comparison.
type Side uint8

// The two sides.
const (
	Left Side = iota
	Right
)

func sideOf(left bool) Side {
	if left {
		return Left
	}
	return Right
}

func (s Side) other() Side { return Right - s }

func (s Side) String() string { return [...]string{"left", "right"}[s] }

// MarshalText gives "left" or "right".
func (s Side) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// Kind is the sort of thing that only one side can do.
type Kind string

// The kinds of Witness. The first five have a trace, the last two a formula.
const (
	StepWitness        Kind = "step"        // take a step after the trace
	TerminationWitness Kind = "termination" // terminate after it
	DeadlockWitness    Kind = "deadlock"    // be stuck after it
	LivelockWitness    Kind = "livelock"    // have only silent steps for ever after it
	DivergenceWitness  Kind = "divergence"  // repeat a loop of silent steps after it
	FormulaWitness     Kind = "formula"     // satisfy the formula
	RootWitness        Kind = "root"        // the same, where only the root condition fails: tau . p = tau . q holds
)

// Witness shows that two processes are not equivalent, or that one lacks a property. That one is the left side.
type Witness struct {
	Kind Kind `json:"kind"`
	Side Side `json:"side"` // the side that can do it
	// Trace is a run of that side. The other side has one that looks the same.
	Trace []Step `json:"trace,omitempty"`
	// Only is what that side alone can do next. Termination is written "eps".
	Only *Step `json:"only,omitempty"`
	// Loop is the cycle of silent steps, in a divergence.
	Loop []Step `json:"loop,omitempty"`
	// Data is the data state, in a deadlock that a guard outside run causes.
	Data string `json:"data,omitempty"`
	// Left and Right say what each side can do after the trace: Side in the state where Trace ends,
	// and the other side in any state that a run which looks the same leads it to.
	Left  *Outlook `json:"left,omitempty"`
	Right *Outlook `json:"right,omitempty"`
	// Stuck gives the parts of the state that is stuck: of Side in a deadlock or livelock, and
	// otherwise of the other side, if it can do nothing at all.
	Stuck []string `json:"stuck,omitempty"`
	// Blocked gives the sets of the block operators around those parts.
	Blocked []string `json:"blocked,omitempty"`
	// Formula is the formula, followed by definitions of the parts that it names.
	Formula []string `json:"formula,omitempty"`
	// Path leads to the difference that the formula describes.
	Path *Path `json:"path,omitempty"`

	// Reduced says that it was found after components were replaced by equivalent ones.
	Reduced bool `json:"reduced,omitempty"`
	// MayBeLonger says that a shorter Trace was not ruled out, in the answer to a question.
	MayBeLonger bool `json:"mayBeLonger,omitempty"`

	asked      term.Property
	marked     bool // it may speak of divergence as if that were a step
	weakRoot   bool // its root condition is that of weak bisimilarity
	weak       bool
	scattered  bool // whether the trace may leave the other side in more than one state
	stuckAs    stuckness
	constructs constructs
	visits     [2][]term.ID // by side: the states of its run, if they are terms
	origin     origin
}

// origin is the processes that a Witness is about, if they are terms of a model as it was written.
type origin struct {
	model *grammar.Model
	sides [2]term.ID
}

func (c *comparison) origin() (o origin) {
	if c.space != nil {
		o.model, _ = c.space.engine.rules.model.(*grammar.Model)
		o.sides = [2]term.ID{c.space.terms[c.roots[Left]], c.space.terms[c.roots[Right]]}
	}
	return o
}

// Sides gives the processes that the witness is about, with their model. That is nil if the witness
// is Reduced, or compares two LTS values.
func (w *Witness) Sides() (*grammar.Model, [2]term.ID) { return w.origin.model, w.origin.sides }

// Step is one step of a run.
type Step struct {
	Label  string `json:"step"`
	Hidden string `json:"hidden,omitempty"` // the events that were hidden from it
	Data   string `json:"data,omitempty"`   // the data state, where a guard matters
}

// Outlook is what a side can do in a state, or in any of several. Unless the comparison is strong,
// silent steps may come first and are not listed. If the witness's Only has a data state, the
// outlook is for that one.
type Outlook struct {
	Steps      []string `json:"steps,omitempty"`
	Terminates bool     `json:"terminates,omitempty"`
	Deadlocks  bool     `json:"deadlocks,omitempty"` // it can be stuck, perhaps with silent steps left
	Livelocks  bool     `json:"livelocks,omitempty"` // it can be stuck, and those steps never run out
	// Later is the part of all this that needs silent steps first.
	Later *Outlook `json:"later,omitempty"`
	// Where gives a data state for each thing that is possible in only some. It writes termination as
	// "eps", and being stuck as "delta".
	Where map[string]string `json:"where,omitempty"`

	restless bool // whether it has silent steps that are not listed
}

// Path is a run of each side. The two look the same, and end in states of which only one can take
// some step or terminate.
type Path struct {
	Kind  Kind `json:"kind"` // StepWitness, TerminationWitness or DivergenceWitness
	Side  Side `json:"side"` // the side that can do it
	Only  Step `json:"only"`
	Left  Run  `json:"left"`
	Right Run  `json:"right"`
}

// Run is the steps of one side, and what it can do in the state where they end.
type Run struct {
	Trace []Step `json:"trace,omitempty"`
	Outlook
}
