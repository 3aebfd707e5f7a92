// Package aut reads and writes transition systems in the Aldebaran format of CADP and mCRL2:
//
//	des (initial state, number of transitions, number of states)
//	(from, "label", to)
//
// The format fixes neither the silent step nor termination, nor what is in a label. This package
// holds the conventions for all three. A file is untrusted: memory follows the lines that it has,
// never the counts that it states.
package aut

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/source"
)

// The labels with a meaning of their own.
const (
	Tau       = "tau"       // the silent step
	Internal  = "i"         // the silent step of CADP, and an action like any other in mCRL2
	Terminate = "Terminate" // leads from each state that may terminate to a state without transitions
)

// System is the content of a file. Its states are 0 to States-1.
type System struct {
	States, Initial uint32
	Labels          []Label
	Transitions     []Transition
}

// Transition has the index of its label.
type Transition struct{ From, Label, To uint32 }

// Label is the text of a label, without quotes and the space around it.
type Label struct {
	Text  string
	Bare  bool         // it was written without quotes
	Place source.Place // of its first use
}

// Silence is what a file shows of its label i.
type Silence uint8

// The ways to read the label i.
const (
	Visible Silence = iota // there is none, or it is quoted beside tau, as mCRL2 writes an action
	Silent                 // it is bare and there is no tau, as CADP writes the silent step
	Unclear
)

// SilenceOfI tells how the label i is to be read, and where it is first used.
func (s *System) SilenceOfI() (Silence, source.Place) {
	var tau, bare, quoted bool
	var first source.Place
	for _, l := range slices.Backward(s.Labels) {
		if tau = tau || l.Text == Tau; l.Text == Internal {
			bare, quoted, first = bare || l.Bare, quoted || !l.Bare, l.Place
		}
	}
	switch {
	case !bare && (tau || !quoted):
		return Visible, first
	case bare && !tau && !quoted:
		return Silent, first
	default:
		return Unclear, first
	}
}

// CheckTermination fails if the system can go on after a transition labelled Terminate.
func (s *System) CheckTermination() error {
	entries := map[uint32]Transition{}
	for _, t := range s.Transitions {
		if s.Labels[t.Label].Text == Terminate {
			entries[t.To] = t
		}
	}
	for _, t := range s.Transitions {
		if entry, found := entries[t.From]; found {
			return s.Labels[entry.Label].Place.Errorf("%s marks termination, but the system goes on after the one from state %d to state %d; "+
				"an action of that name is written %[1]s()", Terminate, entry.From, entry.To)
		}
	}
	return nil
}

// Events gives the events of a label in alphabetical order, each in one spelling: "f(x, 1)" for
// "f( x,1 )", and "a" for "a()". Tau has none, and vanishes beside others.
func Events(label string) []string {
	var events []string
	for _, part := range split(label, '|') {
		if part != Tau {
			events = append(events, respell(part))
		}
	}
	slices.Sort(events)
	return events
}

// Call takes an event apart. It fails unless the event is a word, with or without arguments.
func Call(event string) (action string, args []string, ok bool) {
	action, rest, opened := strings.Cut(event, "(")
	inside, closed := strings.CutSuffix(rest, ")")
	if opened && closed {
		args = split(inside, ',')
	}
	return action, args, opened == closed && action != "" && !strings.ContainsAny(action, " \t") && !slices.Contains(args, "")
}

// split cuts text at each separator that is in no brackets or quotes, and trims the parts.
func split(text string, separator byte) (parts []string) {
	depth, start, quoted := 0, 0, false
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(', c == '[', c == '{':
			depth++
		case c == ')', c == ']', c == '}':
			depth--
		case c == separator && depth == 0:
			parts, start = append(parts, strings.TrimSpace(text[start:i])), i+1
		}
	}
	return append(parts, strings.TrimSpace(text[start:]))
}

// respell settles the space around parentheses and commas, outside quotes.
func respell(event string) string {
	var out []byte
	space, quoted, last := false, false, byte('(')
	for i := range len(event) {
		c := event[i]
		switch {
		case quoted:
		case c == ' ', c == '\t':
			space = true
			continue
		case last == ',', space && last != '(' && c != '(' && c != ')' && c != ',':
			out = append(out, ' ')
		}
		out, space, quoted, last = append(out, c), false, quoted != (c == '"'), c
	}
	if action, ok := strings.CutSuffix(string(out), "()"); ok && action != "" && action != Tau && !strings.Contains(action, "(") {
		return action
	}
	return string(out)
}
