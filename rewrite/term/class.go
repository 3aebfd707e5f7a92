package term

import "strings"

// Class is what a process variable ranges over. Each lies within those before it.
type Class uint8

// The classes.
const (
	AnyProcess    Class = iota
	ActiveProcess       // it cannot terminate before a step
	// PlainProcess is as in ACP. It terminates only with nothing else left to do, and has no shadow. In
	// interleaving, none of its steps holds two events that have partners.
	PlainProcess
	OneEvent
	NumClasses
)

// String gives the word for the class after "forall x:".
func (c Class) String() string { return [...]string{"", "Active", "Plain", "Event"}[c] }

// Label gives what Store.Var takes for the variable of this class with this name.
func (c Class) Label(name string) string {
	if c == AnyProcess {
		return name
	}
	return name + ":" + c.String()
}

// ClassNamed gives the class with this word, or else AnyProcess.
func ClassNamed(word string) Class {
	for c := range NumClasses {
		if c.String() == word {
			return c
		}
	}
	return AnyProcess
}

// VarLabel gives the text from which Var made a variable.
func (s *Store) VarLabel(variable ID) string { return s.labels[s.payload(variable)] }

// VarName gives the name of a process variable.
func (s *Store) VarName(variable ID) string {
	name, _, _ := strings.Cut(s.VarLabel(variable), ":")
	return name
}

// VarClass gives the class of a process variable.
func (s *Store) VarClass(variable ID) Class {
	_, word, _ := strings.Cut(s.VarLabel(variable), ":")
	return ClassNamed(word)
}
