package sos

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

const rootHint = "tau . p = tau . q"

// Compact gives the witness on one line.
func (w *Witness) Compact() string {
	var text string
	switch {
	case w.asked != term.NoProperty:
		text = strings.Join(strings.Fields(strings.Join(w.violationLines(), " ")), " ")
	case len(w.Formula) > 0:
		text = fmt.Sprintf("only the %s side satisfies %s", w.Side, strings.Join(abridge(w.Formula), "; "))
	case len(w.Trace) == 0:
		text = "at the start, " + w.contrast()
	case slices.ContainsFunc(w.Trace, func(s Step) bool { return s.Hidden != "" || w.weak && s.silent() }):
		text = "after its own steps " + inline(w.Trace) + ", " + w.contrast()
	default: // the steps are those of both sides
		text = "after " + inline(w.Trace) + ", " + w.contrast()
	}
	if w.Kind == RootWitness {
		text += "; only the root condition fails, so " + rootHint + " holds for the sides p and q"
	}
	if w.Reduced {
		text += " (found with components reduced)"
	}
	return text
}

// String gives the witness for people to read, on several lines, without a final newline.
func (w *Witness) String() string {
	var lines []string
	switch {
	case w.asked != term.NoProperty:
		lines = w.violationLines()
	case len(w.Formula) > 0:
		lines = w.formulaLines()
	default:
		lines = slices.Concat(w.traceLines(), w.stuckLines())
	}
	if w.marked && slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, divergesText) }) {
		lines = append(lines, "To do "+divergesText+" is to go round a loop of tau steps, which can be repeated for ever.")
	}
	if w.Reduced {
		lines = append(lines, w.reducedLines()...)
	}
	return strings.Join(lines, "\n")
}

func (w *Witness) contrast() string { return contrast(w.Side, ability(w.Kind, w.Only)) }

func contrast(side Side, ability string) string {
	return fmt.Sprintf("the %s side can %s and the %s side cannot", side, ability, side.other())
}

func ability(kind Kind, only *Step) string {
	switch kind {
	case StepWitness:
		return "do " + only.String()
	case TerminationWitness:
		return Step{Label: "terminate", Data: only.Data}.String()
	case DivergenceWitness:
		return "diverge (take tau steps for ever)"
	case LivelockWitness:
		return "livelock (a deadlock, but for silent steps)"
	default:
		return "deadlock"
	}
}

func (w *Witness) traceLines() []string {
	lines := []string{"At the start, " + w.contrast() + "."}
	if len(w.Trace) > 0 {
		lines = slices.Concat([]string{fmt.Sprintf("After these steps of the %s side", w.Side)}, numbered(w.Trace), []string{w.contrast() + "."})
	}
	if w.Loop != nil {
		return slices.Concat(lines, []string{"Its loop:"}, numbered(w.Loop))
	}
	return append(lines, outlookLines(w.places(), w.Only, w.Left, w.Right)...)
}

const bothPlaces = "each side can do there"

// places says where the outlooks of a trace hold. The other side has not taken those very steps.
func (w *Witness) places() string {
	when := "after the same visible steps"
	switch unseen := w.weak && !slices.ContainsFunc(w.Trace, func(s Step) bool { return !s.silent() }); {
	case len(w.Trace) == 0 && !w.scattered:
		return bothPlaces
	case unseen && w.scattered:
		when = "at the start or after tau steps"
	case unseen:
		when = "at the start"
	case !w.weak:
		when = "after the same steps"
	}
	verb := "can"
	if w.scattered {
		verb = "might"
	}
	return fmt.Sprintf("the %s side can do there, and what the %s side %s do %s", w.Side, w.Side.other(), verb, when)
}

func outlookLines(places string, only *Step, left, right *Outlook) []string {
	if only != nil && only.Data != "" {
		places += ", where " + only.Data
	}
	return []string{"What " + places + ":", "  left:  " + left.String(), "  right: " + right.String()}
}

func (w *Witness) stuckLines() []string {
	if w.stuckAs == obvious {
		return nil
	}
	side, state := w.Side, "is stuck in"
	if w.Only != nil {
		side = side.other()
	}
	if side != w.Side && w.scattered {
		state = "gets stuck, and may end up in"
	} else if w.stuckAs == spinning {
		state = "has only tau steps left, in"
	}
	return append([]string{fmt.Sprintf("The %s side %s:", side, state)}, w.stuckParts()...)
}

func (w *Witness) stuckParts() []string {
	parts := abridge(w.Stuck)
	for _, set := range w.Blocked {
		parts = append(slices.Clip(parts), "inside block("+set+", ...)")
	}
	return indent(parts)
}

func (w *Witness) formulaLines() []string {
	lines := []string{fmt.Sprintf("The %s side satisfies this formula and the %s side does not:", w.Side, w.Side.other())}
	lines = slices.Concat(lines, indent(abridge(w.Formula)), w.constructs.legend())
	if w.Path != nil {
		lines = append(lines, w.Path.lines(w.Kind == RootWitness)...)
	}
	if w.Kind == RootWitness {
		condition := "a first step, even a tau, must be matched by the same first step."
		if w.weakRoot {
			condition = "a first tau must be matched by at least one tau."
		}
		lines = append(lines, "Only the root condition fails: "+condition,
			"Put a tau in front of both sides, p and q, and they are equal: "+rootHint)
	}
	return lines
}

func (p *Path) lines(rootOnly bool) []string {
	const intro = "To see the difference, let "
	left, right, can := p.Left.Trace, p.Right.Trace, ability(p.Kind, &p.Only)
	outlooks := outlookLines(bothPlaces, &p.Only, &p.Left.Outlook, &p.Right.Outlook)
	var lines []string
	switch {
	case len(left)+len(right) == 0:
		if rootOnly {
			can += " at once"
		}
		return append([]string{"At the start, " + contrast(p.Side, can) + "."}, outlooks...)
	case slices.Equal(left, right):
		lines = append([]string{intro + "each side take these steps:"}, numbered(left)...)
	case len(left) == 0 || len(right) == 0:
		mover := sideOf(len(left) > 0)
		heading := fmt.Sprintf("%sthe %s side stay at the start, and the %s side take these steps:", intro, mover.other(), mover)
		lines = append([]string{heading}, numbered(slices.Concat(left, right))...)
	default:
		lines = slices.Concat([]string{intro + "the left side take these steps:"}, numbered(left), []string{"and the right side these:"}, numbered(right))
	}
	return slices.Concat(lines, []string{"That can leave them in states where " + contrast(p.Side, can) + "."}, outlooks)
}

// reducedLines says what the reduction of components may have changed.
func (w *Witness) reducedLines() []string {
	loss := "Events hidden inside them may not be named."
	if w.weak {
		loss = "Steps hidden inside them may be left out or unnamed."
	}
	lines := []string{"This was found with components reduced, by a checked proof. " + loss}
	if w.weak && len(w.Stuck) > 0 && w.asked == term.NoProperty {
		lines = append(lines, "A side that is stuck may still have such steps.")
	}
	if w.stuckAs != obvious {
		lines = append(lines, "Each component is shown in a state equivalent to the one that it has reached.")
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
