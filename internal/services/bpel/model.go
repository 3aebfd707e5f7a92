package bpel

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/names"
	"github.com/aptc-prover/aptc/internal/services/xmltree"
	"github.com/aptc-prover/aptc/internal/source"
)

// model collects the declarations of the output.
type model struct {
	prefix string
	root   *xmltree.Element

	globals, data names.Space
	fixed         struct{ main, messages, faults, internal, faultSort, linkSort, failed, exit string }

	messages    []*message
	faultValues map[fault]string
	faultNames  map[xmltree.Name]string
	faultOrder  []string
	hasLinks    bool
	outcomes    []string // declarations
	variables   []string // declarations
	actions     []string // the declarations of the internal ones
	internal    []string // their names
	procs       []passage
	notes       map[passage]bool
	written     int // the bytes of the procs and actions
}

// passage is text that comes from a place in the process.
type passage struct {
	place source.Place
	text  string
}

// variable is a variable of the model's data state.
type variable struct{ name, initial string }

func (v variable) reset() string { return v.name + " := " + v.initial }

func newModel(name string, root *xmltree.Element) *model {
	m := &model{prefix: names.Legal(name), root: root, notes: map[passage]bool{}}
	m.faultValues, m.faultNames = map[fault]string{}, map[xmltree.Name]string{}
	f := &m.fixed
	f.main, f.messages, f.faults, f.internal = m.name(), m.name("messages"), m.name("faults"), m.name("internal")
	f.faultSort, f.linkSort, f.failed, f.exit = m.name("Fault"), m.name("Link"), m.name("failed"), m.name("exit")
	for _, word := range strings.Fields("none unset yes no") {
		m.data.Fresh(word)
	}
	return m
}

// name gives a new name for a sort, action, set or process.
func (m *model) name(words ...string) string {
	return m.globals.Fresh(append([]string{m.prefix}, words...)...)
}

func (m *model) variable(sort, initial string, words ...string) variable {
	v := variable{m.data.Fresh(append([]string{m.prefix}, words...)...), initial}
	m.variables = append(m.variables, fmt.Sprintf("var %s: %s = %s;", v.name, sort, initial))
	return v
}

func (m *model) flag(words ...string) variable { return m.variable("Bool", "false", words...) }

// action declares a hidden event that makes the assignments. Without any it gives eps.
func (m *model) action(assignments []string, words ...string) term {
	if len(assignments) == 0 {
		return eps
	}
	return term{text: m.declareAction(m.name(words...), "", "", assignments)}
}

// setter declares a hidden action that assigns its argument to a variable.
func (m *model) setter(v variable, sort string, words ...string) string {
	return m.declareAction(m.name(words...), "("+sort+")", "(v')", []string{v.name + " := v'"})
}

func (m *model) declareAction(name, sorts, parameters string, assignments []string) string {
	m.internal = append(m.internal, name)
	m.actions = append(m.actions, "act "+name+sorts+";\n"+list("effect "+name+parameters+": ", assignments, ";"))
	m.written += len(m.actions[len(m.actions)-1])
	return name
}

// define declares a process, whose head may have parameters.
func (m *model) define(e *xmltree.Element, comment, head string, body term) {
	text := "proc " + head + " = " + body.line("") + ";"
	if len(text) > pageWidth {
		text = "proc " + head + " =\n    " + body.lines("", 4) + ";"
	}
	text = fmt.Sprintf("// Line %d: %s\n%s\n", e.Place.Line, names.Comment(comment), text)
	m.procs, m.written = append(m.procs, passage{e.Place, text}), m.written+len(text)
}

// faultValue gives the value that stands for a fault. The first fault of a name has that name, and
// later ones, which differ in their data, a number after it.
func (m *model) faultValue(f fault) string {
	if m.faultValues[f] == "" {
		value := m.data.Fresh(f.name.Local)
		m.faultValues[f], m.faultOrder = value, append(m.faultOrder, value)
		if m.faultNames[f.name] == "" {
			m.faultNames[f.name] = value
		}
	}
	return m.faultValues[f]
}

// faultName gives the value that stands for a fault whatever its data.
func (m *model) faultName(f fault) string {
	m.faultValue(f)
	return m.faultNames[f.name]
}

func (m *model) notef(e *xmltree.Element, format string, args ...any) {
	m.notes[passage{e.Place, names.Comment(fmt.Sprintf(format, args...))}] = true
}

func (m *model) sortedNotes() (notes []passage) {
	for n := range m.notes {
		notes = append(notes, n)
	}
	slices.SortFunc(notes, func(a, b passage) int { return strings.Compare(a.text, b.text) })
	return byPlace(notes)
}

func byPlace(all []passage) []passage {
	slices.SortStableFunc(all, func(a, b passage) int { return a.place.Compare(b.place) })
	return all
}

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
	out.WriteString("// Data and time are abstracted to choice. The model is right in this theory only.\n")
	for _, n := range m.sortedNotes() {
		fmt.Fprintf(&out, "// Line %d: %s.\n", n.place.Line, n.text)
	}
	out.WriteString("theory interleaving;\n")
	section("Messages", m.messageDeclarations()...)
	if m.faultOrder != nil {
		section("Faults", list("sort "+m.fixed.faultSort+" = {", append([]string{"none"}, m.faultOrder...), "};"))
	}
	section("Abnormal ends", m.outcomes...)
	whole := main.line("")
	if m.variables != nil {
		whole = "run(" + whole + ")"
	}
	if m.internal != nil {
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
	if m.internal != nil {
		section("The hidden steps that change it", append(m.actions, list("set "+m.fixed.internal+" = {", m.internal, "};"))...)
	}
	return out.String()
}
