package syntax

import "github.com/aptc-prover/aptc/rewrite/term"

// Law is one law of a law file, as written. Package axioms gives it a meaning.
type Law struct {
	Name        string
	Table       string   // of the "table" heading above it; "" before the first
	Tags        []string // the words in brackets after its name
	Left, Right *Pattern
	Relation    term.Relation
	Conditions  []Condition // after "if", joined by "and"
	Reason      string      // the quoted text after "because"
	Place       Place
}

// Condition is a call of a predicate, perhaps after "not".
type Condition struct {
	Negated bool
	Call    *Pattern
}

// Pattern is a side of a law, or a part of one. It is one of:
//
//	a constant:  Op is Delta or Eps, or Step for tau
//	an operator: Op, with Operands in the order of term.Store.Make, but without a Nil one;
//	             "sum i . x" is the operator Sum
//	a variable:  Name alone; Op is Guard if it stands in braces, otherwise None
//	a call:      Name and one or more Operands; Op as for a variable. shadow(e) is a call.
//	a sum:       "sum Name: Operands[0] . Operands[1]", where Binds is set
type Pattern struct {
	Op       term.Op
	Name     string
	Operands []*Pattern
	Binds    bool
	Place    Place
}
