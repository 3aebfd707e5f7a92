package bpel

import (
	"fmt"
	"path/filepath"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/names"
)

// list writes items with commas, on as many lines as they need.
func list(start string, items []string, end string) string {
	var out strings.Builder
	out.WriteString(start)
	column := len(start)
	for i, item := range items {
		if i > 0 && column+len(item)+4 > pageWidth {
			out.WriteString(",\n    ")
			column = 4
		} else if i > 0 {
			out.WriteString(", ")
			column += 2
		}
		out.WriteString(item)
		column += len(item)
	}
	return out.String() + end
}

// text writes the whole model, around the term of the process.
func (m *model) text(main term) string {
	var out strings.Builder
	section := func(heading string, lines ...string) {
		if len(lines) > 0 {
			fmt.Fprintf(&out, "\n// %s\n%s\n", heading, strings.Join(lines, "\n"))
		}
	}
	out.WriteString("// " + names.Comment(fmt.Sprintf("The WS-BPEL process %s, written by aptc import from %s.",
		m.root.Attr("name"), filepath.Base(m.root.Place.File.Name))) + "\n")
	out.WriteString("// Data and time are abstracted to choice.\n")
	for _, n := range m.sortedNotes() {
		fmt.Fprintf(&out, "// Line %d: %s.\n", n.place.Line, n.text)
	}
	out.WriteString("theory interleaving only;\n")
	section("Messages", m.messageDeclarations()...)
	if m.faultOrder != nil {
		section("Faults", list("sort "+m.fixed.faultSort+" = {", append([]string{"none"}, m.faultOrder...), "};"))
	}
	section("Abnormal ends", m.outcomeDeclarations()...)
	hidden := m.hiddenDeclarations()
	whole := main.line("")
	if m.variables != nil {
		whole = "run(" + whole + ")"
	}
	if hidden != nil {
		whole = "hide(" + m.fixed.internal + ", " + whole + ")"
	}
	section("One instance of the process", "proc "+m.fixed.main+" = "+whole+";")
	for _, p := range byPlace(m.procs) {
		out.WriteString("\n" + p.text)
	}
	if m.hasLinks {
		section("The status of a link", "sort "+m.fixed.linkSort+" = {unset, yes, no};")
	}
	section("The state of control", m.variables...)
	section("The hidden steps that change it", hidden...)
	return out.String()
}

// outcomeDeclarations leaves out an effect that never applies, which would get a warning.
func (m *model) outcomeDeclarations() (lines []string) {
	for _, a := range m.outcomes {
		if lines = append(lines, a.declaration); a.effect != "" && m.used[a.name] {
			lines = append(lines, a.effect)
		}
	}
	return lines
}

func (m *model) hiddenDeclarations() (lines []string) {
	var all []string
	for _, a := range m.actions {
		if m.used[a.name] {
			lines, all = append(lines, a.declaration, a.effect), append(all, a.name)
		}
	}
	if all == nil {
		return nil
	}
	return append(lines, list("set "+m.fixed.internal+" = {", all, "};"))
}
