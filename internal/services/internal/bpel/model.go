package bpel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/names"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

// model collects the declarations of the output.
type model struct {
	prefix  string
	root    *xmltree.Element
	dialect dialect
	later   precedence

	globals, data names.Space
	fixed         struct{ main, messages, faults, internal, faultSort, linkSort, failed, exit string }

	messages    []*message
	faultValues map[fault]string
	faultNames  map[xmltree.Name]string
	faultOrder  []string
	hasLinks    bool
	outcomes    []action        // the visible ends of the process
	variables   []string        // declarations
	actions     []action        // the hidden ones
	used        map[string]bool // the words in the bodies of the procs
	procs       []passage
	notes       map[passage]bool
	written     int // the bytes of the procs and actions
}

// passage is text that comes from a place in the process.
type passage struct {
	place source.Place
	text  string
}

// action is the declaration of an action, and of its effect if it has one.
type action struct{ name, declaration, effect string }

// variable is a variable of the model's data state.
type variable struct{ name, initial string }

func (v variable) reset() string { return v.name + " := " + v.initial }

func newModel(name string, root *xmltree.Element) *model {
	m := &model{prefix: names.Legal(name), root: root, dialect: dialect(root.Name.Space), later: precedence{}, notes: map[passage]bool{}, used: map[string]bool{}}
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
	effect := list("effect "+name+parameters+": ", assignments, ";")
	m.actions, m.written = append(m.actions, action{name, "act " + name + sorts + ";", effect}), m.written+len(effect)
	return name
}

// define declares a process, whose head may have parameters.
func (m *model) define(e *xmltree.Element, comment, head string, body term) {
	line := body.line("")
	for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(" ()", r) }) {
		m.used[word] = true
	}
	text := "proc " + head + " = " + line + ";"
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
