package lts

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

// WriteAut writes a system as .aut. Each state that may terminate has a transition aut.Terminate to
// a dead state, which is added if there is none.
func (s *Listing) WriteAut(to io.Writer) error {
	l := s.system
	if l.Guarded() {
		return errors.New("the term has a guard outside run, and .aut cannot say that a transition depends on the data state; " +
			"write run(...) around the term, or use --format dot")
	}
	count, alive := 0, make([]bool, l.States())
	for t := range l.Transitions() {
		count, alive[t.From] = count+1, true
	}
	var final []int
	for state := range l.States() {
		if _, ends := l.Terminates(state); ends {
			final, alive[state] = append(final, state), true
		}
	}
	if final != nil && !slices.Contains(alive, false) {
		alive = append(alive, false)
	}
	out, dead := bufio.NewWriter(to), slices.Index(alive, false)
	printf(out, "des (%d,%d,%d)\n", l.Initial(), count+len(final), len(alive))
	for t := range l.Transitions() {
		printf(out, "(%d,%s,%d)\n", t.From, s.spell(t.Label).aut, t.To)
	}
	for _, state := range final {
		printf(out, "(%d,\"%s\",%d)\n", state, aut.Terminate, dead)
	}
	return out.Flush()
}

// printf leaves the error to Flush.
func printf(out *bufio.Writer, format string, args ...any) { _, _ = fmt.Fprintf(out, format, args...) }

// WriteDOT writes a system for Graphviz. A state that may terminate has a double border, and a
// silent step is dashed. A guard stands before its step, or beside the state that it lets terminate.
func (s *Listing) WriteDOT(to io.Writer) error {
	l, out := s.system, bufio.NewWriter(to)
	printf(out, "digraph lts {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=point];\n  start -> %d;\n", l.Initial())
	for state := range l.States() {
		if guard, ends := l.Terminates(state); guard != "" {
			printf(out, "  %d [shape=doublecircle, xlabel=%s];\n", state, dotLabel(guard))
		} else if ends {
			printf(out, "  %d [shape=doublecircle];\n", state)
		}
	}
	for t := range l.Transitions() {
		text, style := s.spell(t.Label).shown, ""
		if text == sos.Tau {
			style = ", style=dashed"
		}
		if t.Guard != "" {
			text = t.Guard + " " + text
		}
		printf(out, "  %d -> %d [label=%s%s];\n", t.From, t.To, dotLabel(text), style)
	}
	printf(out, "}\n")
	return out.Flush()
}

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// dotLabel quotes text. Graphviz limits the length of a string and the size of a label, so long
// text is broken into lines, and very long text is cut.
func dotLabel(text string) string {
	const width, height = 80, 200
	visible := []rune(strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text))
	var lines []string
	for line := range slices.Chunk(visible, width) {
		if len(lines) == height {
			lines = append(lines, "...")
			break
		}
		lines = append(lines, dotEscapes.Replace(string(line)))
	}
	return `"` + strings.Join(lines, `\n" + "`) + `"`
}
