// Package tree holds a model that has been checked. Its trees have the shapes of package syntax, with
// indices in place of names. Nothing in them is expanded, and nothing changes once they are complete.
package tree

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Spec is a whole model.
type Spec struct {
	Sig                                      term.Signature
	Bodies                                   []*Node // by process
	ProcPlaces, ActionPlaces, VariablePlaces []syntax.Place
	Effects                                  map[int][]Assignment // by action
	Conflicts, Races, Order                  Relation
	Claims                                   []*Claim
	Term                                     *Node            // of the command line, or nil
	Constants                                map[string]int64 // with the values in force
	Names                                    map[string]bool  // all that is declared, claims and parameters aside
	Warnings                                 []string

	Partials []Partial
	Activity []Activity // by process
	// WritesOut says that every finite sum is written out, however large.
	WritesOut bool
	// DefaultTheory says that nobody chose the theory.
	DefaultTheory bool
}

// Partial is an auxiliary action: some parties of a communication have met, and the others have not.
type Partial struct {
	Action  int
	Parties []int
	Place   syntax.Place
}

// Activity is what the text of a process allows before its first step, whatever its arguments are.
type Activity struct {
	MayEnd   bool
	Circular bool // it may reach itself through a sum that cannot be written out
}

// Claim is a chain of equations. Only a derivation has several links.
type Claim struct {
	Name      syntax.Name
	Kind      syntax.ClaimKind
	Property  term.Property
	Variables []string
	First     *Node
	Links     []Link

	Parameters []Parameter
	Conditions []*Expr // the conjuncts of its "where"
	Measure    []*Expr
	Together   []string
}

// Parameter is a name that a claim, a solution or a binder binds. Its Label is that name, with
// primes if it would otherwise be mistaken for another.
type Parameter struct {
	Name, Label string
	*Domain
}

// Solution gives a process a term, in which the Parameters are bound.
type Solution struct {
	Parameters []Parameter
	Name, Term *Node
}

// Link relates the term before it in a claim to its own.
type Link struct {
	Relation term.Relation
	Cites    []syntax.Name
	Solution []Solution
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
	Binder   *Binder
	Actions  [][]int64 // the pairs of a rename, the bags of an allow, or the rules of a comm, each with its result last
	Set      *EventSet
	State    *DataState
	Table    *StateTable
	Place    syntax.Place
}

// Binder is the parameter of a sum, a merge or a par.
type Binder struct {
	Parameter
	Kept    bool // it is never written out
	MayStay bool // it is a sum that nothing but its size would have written out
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

// DataState is a data state, as it differs from the initial one.
type DataState struct {
	Values []Assignment
	Mail   []*Call
}

// Assignment gives a variable a value.
type Assignment struct {
	Variable int
	Value    *Expr
	ByEntry  bool // it is written as assignments to entries
}

// IsOpen reports whether an argument mentions a parameter.
func (c *Call) IsOpen() bool {
	return slices.ContainsFunc(c.Args, func(arg *Expr) bool { return arg.Open })
}

// IsPlain reports whether all the arguments are.
func (c *Call) IsPlain() bool {
	return !slices.ContainsFunc(c.Args, func(arg *Expr) bool { return arg.Rich })
}

// Walk visits n and, where visit returns true, its operands.
func (n *Node) Walk(visit func(*Node) bool) {
	if visit(n) {
		for _, operand := range n.Operands {
			operand.Walk(visit)
		}
	}
}

// Reach visits each node of the roots, and of the bodies of the processes that they lead to.
func (s *Spec) Reach(roots []*Node, visit func(*Node)) {
	seen := map[int]bool{}
	for queue := slices.Clone(roots); len(queue) > 0; queue = queue[1:] {
		queue[0].Walk(func(n *Node) bool {
			if visit(n); n.Op == term.Name && !seen[n.Call.Index] {
				seen[n.Call.Index], queue = true, append(queue, s.Bodies[n.Call.Index])
			}
			return true
		})
	}
}

// Sides gives the terms of a claim, in order.
func (c *Claim) Sides() []*Node {
	return append([]*Node{c.First}, lists.Map(c.Links, func(l Link) *Node { return l.Term })...)
}

// Results gives the actions that a rename or a comm makes of others.
func (n *Node) Results() (actions []int) {
	if n.Op == term.Rename || n.Op == term.Communicate {
		for _, rule := range n.Actions {
			actions = append(actions, int(rule[len(rule)-1]))
		}
	}
	return actions
}
