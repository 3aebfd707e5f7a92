package syntax

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Term is a process as written. Parentheses leave no node. It is one of:
//
//	a constant:  Op is Delta or Eps, or Step for tau
//	a shadow:    Op is Step, with the Call of its event
//	a call:      Op is Name, whether Call names an action, a process or a process variable
//	a guard:     Op is Guard, with Test
//	a chain:     Op is binary, with two or more Operands
//	a binder:    Op is Choice, Merge or Par, with Binding and one operand; or Sum, MergeAll or ParAll,
//	             if it is never to be written out
//	an operator: any other Op, with one operand, and Set, State and Actions where they are written
type Term struct {
	Op       term.Op
	Operands []*Term
	Call     *Call
	Test     *Expr
	Binding  *Binding
	Set      *Set
	State    *State
	Actions  [][]Name // the pairs of a rename, the bags of an allow, or the rules of a comm, each with its result last
	Enclosed bool     // it stands in parentheses
	Place    Place    // of its first token that is no parenthesis
}

// Call is a name, perhaps with arguments.
type Call struct {
	Name Name
	Args []*Expr
}

// Set is a set of events: its parts, added or taken away from left to right.
type Set struct{ Parts []SetPart }

// SetPart has a Name, a Group in parentheses, the wildcard for All events, or else the Events in braces.
type SetPart struct {
	Removed bool // it follows a minus
	Name    *Name
	Group   *Set
	All     bool
	Events  []*Call
	Comprehension
	Place Place
}

// State is a data state in brackets: the variables that it lists, and its mail.
type State struct {
	Values []Definition
	Mail   []*Call
}

// Mentions reports whether the name stands as a value anywhere in t.
func (t *Term) Mentions(name string) bool {
	return t.Call != nil && mentioned(name, t.Call.Args) || t.Test.Mentions(name) || t.Binding != nil && t.Binding.Domain.Mentions(name) ||
		t.Set.mentions(name) || t.State.mentions(name) || slices.ContainsFunc(t.Operands, func(u *Term) bool { return u.Mentions(name) })
}

func calledWith(name string, calls []*Call) bool {
	return slices.ContainsFunc(calls, func(c *Call) bool { return mentioned(name, c.Args) })
}

func (s *Set) mentions(name string) bool {
	return s != nil && slices.ContainsFunc(s.Parts, func(p SetPart) bool { return p.Group.mentions(name) || p.mentions(name) || calledWith(name, p.Events) })
}

func (s *State) mentions(name string) bool {
	return s != nil && (calledWith(name, s.Mail) || slices.ContainsFunc(s.Values, func(d Definition) bool { return d.Value.Mentions(name) }))
}
