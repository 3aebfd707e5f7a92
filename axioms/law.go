// Package axioms holds the laws as data. The files in tables/ state them in the product's own
// notation, and this package compiles each to a rewrite.Rule. The kernel, the rewriter, the audit
// and "aptc axioms" all read that one table.
//
// Side conditions and computed parts of a law are calls of the functions in functions.go, which a
// Context evaluates for one model. The tables and those functions are trusted.
package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Status says how a law stands to the book.
type Status uint8

// The three statuses.
const (
	Printed    Status = iota // as the book prints it, with steps for events
	Restricted               // the book's law, narrowed or corrected
	Added                    // not in the book
)

func (s Status) String() string { return [...]string{"printed", "restricted", "added"}[s] }

// Law is an equation between patterns, with side conditions. A Law is never changed.
type Law struct {
	rewrite.Rule
	Name     string // unique within a theory
	Table    string // the book's table, or "added"
	Relation term.Relation
	Theories []term.Theory
	Status   Status
	Defines  bool   // the law is its operator's definition, so no transition rule can refute it
	Reason   string // why it is restricted or added
}

// HoldsIn reports whether the law belongs to the theory.
func (l *Law) HoldsIn(theory term.Theory) bool { return slices.Contains(l.Theories, theory) }

//go:generate go test -run TestUsedIsWhatTheTablesSay -update

// Used gives the laws that the kernel accepts. Each call returns a copy of its own, so nothing that
// a caller does can change what the kernel trusts. The tables are compiled ahead of time, because
// parsing them takes longer than most proofs.
func Used() []*Law { return used() }
