// Package tree holds a model that has been checked. Its trees have the shapes of package syntax, with
// indices in place of names. Nothing in them is expanded, and nothing changes once they are complete.
package tree

import (
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Spec is a whole model.
type Spec struct {
	Sig                     term.Signature
	Bodies                  []*Node // by process
	ProcPlaces              []syntax.Place
	Effects                 map[int][]Assignment // by action
	Conflicts, Races, Order Relation
	Claims                  []*Claim
	Term                    *Node            // of the command line, or nil
	Constants               map[string]int64 // with the values in force
	Names                   map[string]bool  // all that is declared, claims and parameters aside
	Warnings                []string
}

// Claim is a chain of equations. Only a derivation has several links.
type Claim struct {
	Name      syntax.Name
	Kind      syntax.ClaimKind
	Variables []string
	First     *Node
	Links     []Link
}

// Link relates the term before it in a claim to its own.
type Link struct {
	Relation term.Relation
	Cites    []syntax.Name
	Term     *Node
	Place    syntax.Place
}

// Node is a process. Beyond the shapes of syntax.Term, Op is Step with a Call for an event, Name
// only for a process, and Var for a process variable.
type Node struct {
	Op       term.Op
	Shadow   bool
	Spawns   bool // it is a new, or news in parallel
	Operands []*Node
	Call     *Call
	Variable string
	Test     *Expr
	Domain   *Domain
	Set      *EventSet
	State    *DataState
	Table    *StateTable
	Place    syntax.Place
}

// StateTable holds the transitions of a system by ascending source.
type StateTable struct {
	Proc        int
	Transitions []aut.Transition
}

// Call is an action or a process with its arguments. A bare action has none.
type Call struct {
	Index int
	Args  []*Expr
	Place syntax.Place
}

// Domain is a sort or, in a binder, a range whose bounds are computed on instantiation.
type Domain struct {
	Sort      term.Sort
	Listed    []int64 // the symbols, in the order of the declaration
	Low, High *Expr
}

// EventSet is a union of named sets and listed events.
type EventSet struct {
	Name   string // as written, where that is by names alone
	Parts  []*EventSet
	Events []*Call
	Open   bool // it mentions a parameter
}

// DataState is a data state, as it differs from the initial one.
type DataState struct {
	Values []Assignment
	Mail   []*Call
}

// Assignment gives a variable a value.
type Assignment struct {
	Variable int
	Value    *Expr
}

// ExprParameter is the leaf whose number is an index into the environment: the parameters of the
// declaration, and then the names bound on the way in.
const ExprParameter = term.NumExprOps

// Expr is a data expression.
type Expr struct {
	Op           term.ExprOp
	Kind         term.Kind
	Open         bool // it mentions a parameter
	ReadsState   bool
	Number       int64
	Size         int
	Operands     []*Expr
	Place, Start syntax.Place
}

// IsOpen reports whether an argument mentions a parameter.
func (c *Call) IsOpen() bool {
	for _, arg := range c.Args {
		if arg.Open {
			return true
		}
	}
	return false
}

// Walk visits n and, where visit returns true, its operands.
func (n *Node) Walk(visit func(*Node) bool) {
	if visit(n) {
		for _, operand := range n.Operands {
			operand.Walk(visit)
		}
	}
}

// Each visits the calls of a set and of the sets that it names, each set once. It gives the
// number of sets and calls.
func (s *EventSet) Each(visit func(*Call)) (size int) {
	seen := map[*EventSet]bool{}
	for stack := []*EventSet{s}; len(stack) > 0; {
		s, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if !seen[s] {
			seen[s] = true
			stack, size = append(stack, s.Parts...), size+1+len(s.Events)
			for _, c := range s.Events {
				visit(c)
			}
		}
	}
	return size
}
