package sos

import (
	"fmt"
	"slices"
	"strings"
)

// Tau is the text of the silent step.
const Tau = "tau"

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

// The kinds of Witness. The first four have a trace, the last two a formula.
const (
	StepWitness        Kind = "step"        // take a step after the trace
	TerminationWitness Kind = "termination" // terminate after it
	DeadlockWitness    Kind = "deadlock"    // be stuck after it
	LivelockWitness    Kind = "livelock"    // have only silent steps for ever after it
	FormulaWitness     Kind = "formula"     // satisfy the formula
	RootWitness        Kind = "root"        // the same, where only the root condition fails
)

// Witness shows that two processes are not equivalent.
type Witness struct {
	Kind Kind `json:"kind"`
	Side Side `json:"side"` // the side that can do it
	// Trace is a run of that side. The other side has one that looks the same.
	Trace []Step `json:"trace,omitempty"`
	// Only is what that side alone can do next. Termination is written "eps".
	Only *Step `json:"only,omitempty"`
	// Left and Right say what each side can do after the trace.
	Left  *Outlook `json:"left,omitempty"`
	Right *Outlook `json:"right,omitempty"`
	// Stuck gives the parts of the state that is stuck: of Side in a deadlock or livelock, and
	// otherwise of the other side, if it can do nothing at all.
	Stuck []string `json:"stuck,omitempty"`
	// Formula is the formula, followed by definitions of the parts that it names.
	Formula []string `json:"formula,omitempty"`

	// Reduced says that it was found after components were replaced by equivalent ones.
	Reduced bool `json:"reduced,omitempty"`

	weak bool
}

// Step is one step of a run.
type Step struct {
	Label  string `json:"step"`
	Hidden string `json:"hidden,omitempty"` // the events that were hidden from it
	Data   string `json:"data,omitempty"`   // the data state, where a guard matters
}

// Outlook is what a side can do in any of the states that a trace leads it to.
type Outlook struct {
	Steps      []string `json:"steps,omitempty"`
	Terminates bool     `json:"terminates,omitempty"`
	Deadlocks  bool     `json:"deadlocks,omitempty"`
}

// How much of a long list the texts show.
const (
	mostLines = 200
	mostSteps = 8
)

func (s Step) String() string {
	text := s.Label
	if s.Hidden != "" {
		text += " (hidden: " + s.Hidden + ")"
	}
	if s.Data != "" {
		text += " [where " + s.Data + "]"
	}
	return text
}

func (o *Outlook) String() string {
	options := slices.Clone(o.Steps[:min(len(o.Steps), mostSteps)])
	if more := len(o.Steps) - mostSteps; more > 0 {
		options = append(options, fmt.Sprintf("%d more steps", more))
	}
	if o.Terminates {
		options = append(options, "terminate")
	}
	if o.Deadlocks {
		options = append(options, "deadlock")
	}
	if len(options) == 0 {
		return "nothing in that data state"
	}
	return strings.Join(options, ", ")
}

// claim says what one side can do and the other cannot.
func (w *Witness) claim() string {
	ability := "deadlock"
	switch w.Kind {
	case StepWitness:
		ability = "do " + w.Only.String()
	case TerminationWitness:
		ability = Step{"terminate", "", w.Only.Data}.String()
	case LivelockWitness:
		ability = "livelock (a deadlock, but for silent steps)"
	default:
	}
	return fmt.Sprintf("the %s side can %s and the %s side cannot", w.Side, ability, w.Side.other())
}

// Compact gives the witness on one line.
func (w *Witness) Compact() string {
	if len(w.Formula) > 0 {
		return fmt.Sprintf("only the %s side satisfies %s", w.Side, strings.Join(abridge(w.Formula), "; "))
	}
	if len(w.Trace) == 0 {
		return "at the start, " + w.claim()
	}
	steps := make([]string, len(w.Trace))
	for i, step := range w.Trace {
		steps[i] = step.String()
	}
	return "after " + strings.Join(abridge(steps), "; ") + ", " + w.claim()
}

// String gives the witness for people to read, on several lines, without a final newline.
func (w *Witness) String() string {
	lines := w.formulaLines
	if len(w.Formula) == 0 {
		lines = w.traceLines
	}
	if w.Reduced {
		return strings.Join(append(lines(), "This was found with components reduced, by a checked proof. Steps hidden inside them are left out."), "\n")
	}
	return strings.Join(lines(), "\n")
}

func (w *Witness) traceLines() []string {
	lines := []string{"At the start, " + w.claim() + "."}
	if len(w.Trace) > 0 {
		steps := make([]string, len(w.Trace))
		for i, step := range w.Trace {
			steps[i] = fmt.Sprintf("%*d. %s", len(fmt.Sprint(len(steps))), i+1, step)
		}
		lines = slices.Concat([]string{"After"}, indent(abridge(steps)), []string{w.claim() + "."})
	}
	lines = append(lines, "What each side can do there:", "  left:  "+w.Left.String(), "  right: "+w.Right.String())
	if len(w.Stuck) > 0 {
		stuck := w.Side
		if w.Only != nil {
			stuck = stuck.other()
		}
		lines = append(append(lines, fmt.Sprintf("The %s side is stuck in:", stuck)), indent(abridge(w.Stuck))...)
	}
	return lines
}

func (w *Witness) formulaLines() []string {
	lines := []string{fmt.Sprintf("The %s side satisfies this formula and the %s side does not:", w.Side, w.Side.other())}
	lines = append(lines, indent(abridge(w.Formula))...)
	if w.Kind == RootWitness {
		lines = append(lines, "Only the root condition fails: a first step must be matched at once, with no tau before it or left out.")
	}
	if w.Kind == RootWitness || !w.weak {
		lines = append(lines, "Read <a> F as: it can do a, and then F holds.")
	}
	mentions := func(text string) bool {
		return slices.ContainsFunc(w.Formula, func(line string) bool { return strings.Contains(line, text) })
	}
	if w.weak && mentions("<<") {
		lines = append(lines, "Read G <<a>> F as: it can silently reach a state where G holds (if given), do a there, and then F holds.")
	}
	if mentions("<<tau") {
		lines = append(lines, "Standing still counts as doing tau.")
	}
	if mentions("<eps") {
		lines = append(lines, "To do eps is to terminate.")
	}
	return lines
}

func indent(lines []string) []string {
	indented := make([]string, len(lines))
	for i, line := range lines {
		indented[i] = "  " + line
	}
	return indented
}

// abridge leaves out the middle of a very long list.
func abridge(lines []string) []string {
	if len(lines) <= mostLines {
		return lines
	}
	gap := fmt.Sprintf("... %d more ...", len(lines)-mostLines)
	return slices.Concat(lines[:mostLines/2], []string{gap}, lines[len(lines)-mostLines/2:])
}
