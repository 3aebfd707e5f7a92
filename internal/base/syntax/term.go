package syntax

import "github.com/aptc-prover/aptc/rewrite/term"

// Term is a process as written. Parentheses leave no node. It is one of:
//
//	a constant:  Op is Delta or Eps, or Step for tau
//	a shadow:    Op is Step, with the Call of its event
//	a call:      Op is Name, whether Call names an action, a process or a process variable
//	a guard:     Op is Guard, with Test
//	a chain:     Op is binary, with two or more Operands
//	a binder:    Op is Choice, Merge or Par, with Binding and one operand
//	an operator: any other Op, with one operand, and Set and State where they are written
type Term struct {
	Op       term.Op
	Operands []*Term
	Call     *Call
	Test     *Expr
	Binding  *Binding
	Set      Set
	State    *State
	Place    Place // of its first token that is no parenthesis
}

// Call is a name, perhaps with arguments.
type Call struct {
	Name Name
	Args []*Expr
}

// Set is a union of named sets and listed events.
type Set struct {
	Names  []Name
	Events []*Call
}

// State is a data state in brackets: the variables that it lists, and its mail.
type State struct {
	Values []Definition
	Mail   []*Call
}

// Expr is a data expression. Any name has Op ExprVariable.
type Expr struct {
	Op       term.ExprOp
	Number   int64
	Name     string
	Operands []*Expr
	Place    Place // of the operator, or of the leaf
}

// Start gives the place of the first token that is no parenthesis.
func (x *Expr) Start() Place {
	for x.Op.Arity() == 2 {
		x = x.Operands[0]
	}
	return x.Place
}
