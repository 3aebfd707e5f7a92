package syntax

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// The forms of expression that only text has.
const (
	ExprApply      = term.NumExprOps + iota // Name, with Operands in parentheses
	ExprTuple                               // also "key -> value"
	ExprList                                // in brackets
	ExprSet                                 // in braces; "{}" may also be a bag or a map
	ExprMap                                 // in braces, with a tuple for each entry
	ExprAscription                          // "(value: sort)"
	ExprWildcard
)

// Expr is a data expression, or a sort. Any name has Op ExprVariable, and "low..high" is ExprRange.
// ExprIs has the Name of its constructor. A quantifier has a Comprehension, and so may a collection.
type Expr struct {
	Op       term.ExprOp
	Builtin  bool // its name follows an "@"
	Vague    bool // only its surroundings can tell its type, as with "[]"
	Number   int64
	Name     string
	NameAt   *Place // where that is not the Place, as with ExprIs
	Operands []*Expr
	*Comprehension
	Place Place // of the operator, or of the leaf
}

// Comprehension is "for Generators where Where". Either may be absent.
type Comprehension struct {
	Generators []Generator
	Where      *Expr
}

// Generator lets a name range over a sort or, after "in", over a collection.
type Generator struct {
	Name Name
	In   bool
	Over *Expr
}

// Start gives the place of the first token that is no parenthesis.
func (x *Expr) Start() Place {
	for x.FollowsOperand() {
		x = x.Operands[0]
	}
	return x.Place
}

// FollowsOperand reports whether the operator is written after its first operand.
func (x *Expr) FollowsOperand() bool {
	return x.Op.Arity() == 2 || x.Op == term.ExprIs || x.Op == term.ExprUpdate
}

// Mentions reports whether the name stands as a value anywhere in x, which may be nil.
func (x *Expr) Mentions(name string) bool {
	return x != nil && (x.Op == term.ExprVariable && x.Name == name || mentioned(name, x.Operands) || x.mentions(name))
}

func mentioned(name string, list []*Expr) bool {
	return slices.ContainsFunc(list, func(x *Expr) bool { return x.Mentions(name) })
}

func (c *Comprehension) mentions(name string) bool {
	return c != nil && (c.Where.Mentions(name) || slices.ContainsFunc(c.Generators, func(g Generator) bool { return g.Over.Mentions(name) }))
}
