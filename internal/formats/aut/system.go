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

	"github.com/aptc-prover/aptc/internal/base/source"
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
		if tau = tau || l.Is(Tau); l.Is(Internal) {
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

// SetsActionIApart reports whether a label such as "i()" or "a|i" holds the action i, and every
// label but i has quotes.
func (s *System) SetsActionIApart() bool {
	holds := false
	for _, l := range s.Labels {
		if l.Is(Internal) {
			continue
		}
		if l.Bare {
			return false
		}
		holds = holds || slices.Contains(l.Events(), Internal)
	}
	return holds
}

// CheckTermination fails if the system can go on after a transition labelled Terminate.
func (s *System) CheckTermination() error {
	entries := map[uint32]Transition{}
	for _, t := range s.Transitions {
		if s.Labels[t.Label].Is(Terminate) {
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
