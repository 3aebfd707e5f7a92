// Package cert writes proofs as certificates, and checks them with the kernel alone.
//
// A certificate is a list of instructions to the kernel. It holds no model and no claim: the
// checker takes both from the user's file, so a certificate can at worst fail. It is read as a
// stream and as untrusted input, and nothing is allocated by a length that it merely states.
//
// After the line "aptc certificate 2" come the theory, the constants in force, a section for each
// claim, an end tag and a CRC-32 of all before. Numbers are varints. A string is its number in the
// order of first use, followed that first time by its length and bytes. Within a section, sorts, events,
// expressions, terms and steps are each numbered as they are defined and cited by how far back they
// lie, which keeps the sharing of the proof. Laws, and what the model declares, go by name.
//
// A section's last step states its claim. Each link of a derivation must be stated by some step too.
//
// Version 1 has the same records, less those for data with parts, for parameters and for questions.
// Its claims are read with every sum written out, as they then were.
package cert

import (
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const (
	magic        = "aptc certificate "
	version      = "2"
	firstVersion = "1"
)

// tag starts a record. Tags are part of the format: add new ones at the end of a range.
type tag uint8

const (
	tagEnd tag = iota
	tagClaim
	tagConclusion
	tagEvent
	tagExpr
	tagLaw
	tagSort
	tagSymbolicEvent
	tagFamily
	tagSymbolicName
	tagSymbolicState
	tagFirstRule tag = 16 // plus a position in rules
	tagFirstTerm tag = 64 // plus a position in ops
)

// These lists fix the numbers in the format, whatever becomes of the constants in them.
var (
	rules = []kernel.Rule{
		kernel.Reflexivity, kernel.Symmetry, kernel.Transitivity, kernel.Congruence, kernel.Rearrange, kernel.Substitution,
		kernel.RDP, kernel.Definition, kernel.RSP, kernel.CFAR, kernel.Member, kernel.Expansion,
		kernel.Cases, kernel.Instantiation, kernel.Replacement, kernel.Solution, kernel.Contradiction, kernel.Fact, kernel.Termination, kernel.Induction,
		kernel.DeadlockFreedom, kernel.DivergenceFreedom, kernel.Refinement, kernel.Absence,
	}
	kinds = []term.Kind{
		term.Int, term.Bool, term.Symbol, term.ListKind, term.SetKind, term.BagKind, term.MapKind, term.TupleKind, term.StructKind, term.AbstractKind,
	}
	ops = []term.Op{
		term.None, term.Delta, term.Eps, term.Step, term.Guard, term.Name, term.Fresh, term.Var, term.Set, term.State, term.Filter,
		term.Theta, term.New, term.Scope, term.Moves, term.Ends, term.Block, term.Hide, term.Run, term.First,
		term.Choice, term.Seq, term.Merge, term.Par, term.Comm, term.LeftMerge, term.RightMerge, term.LeftPar, term.Unless,
		term.Hole, term.Renaming, term.Bags, term.Binder, term.Span, term.Datum, term.Rename, term.Allow, term.Sum, term.MergeAll, term.ParAll,
		term.Communications, term.Communicate,
	}
	exprOps = []term.ExprOp{
		term.ExprInt, term.ExprBool, term.ExprSymbol, term.ExprVariable, term.ExprNot, term.ExprNegate, term.ExprOr, term.ExprAnd,
		term.ExprEqual, term.ExprUnequal, term.ExprLess, term.ExprLessEqual, term.ExprGreater, term.ExprGreaterEqual,
		term.ExprAdd, term.ExprSubtract, term.ExprMultiply, term.ExprDiv, term.ExprMod, term.ExprIf,
		term.ExprUnit, term.ExprParameter, term.ExprConstant, term.ExprEmpty, term.ExprAbs, term.ExprLength, term.ExprHead, term.ExprTail,
		term.ExprPart, term.ExprConstruct, term.ExprIs, term.ExprField, term.ExprCall, term.ExprWithin, term.ExprElements, term.ExprCollect,
		term.ExprPower, term.ExprMin, term.ExprMax, term.ExprPair, term.ExprCons, term.ExprAppend, term.ExprRange, term.ExprIndex,
		term.ExprMember, term.ExprUnion, term.ExprDifference, term.ExprIntersection, term.ExprSubset, term.ExprUpdate,
		term.ExprForall, term.ExprExists, term.ExprEach,
	}
)

// many stands for a list that starts with its length.
const many = -1

// arities says how many terms and premises follow each rule's tag. A law has many terms: its
// left-hand side, then the values that only its right-hand side needs. Congruence says first
// which operands change; it has a premise for each that does, and a term for one that does not.
// Member says first its position, and Solution its relation.
var arities = map[kernel.Rule]struct{ terms, premises int }{
	kernel.Reflexivity: {1, 0}, kernel.Symmetry: {0, 1}, kernel.Transitivity: {0, 2}, kernel.Rearrange: {2, 0},
	kernel.Substitution: {many, 1}, kernel.RDP: {1, 0}, kernel.Definition: {many, 0}, kernel.RSP: {0, many},
	kernel.CFAR: {1, many}, kernel.Member: {0, 1}, kernel.Expansion: {1, many},
	kernel.Cases: {1, 2}, kernel.Instantiation: {many, 1}, kernel.Replacement: {many, 0}, kernel.Solution: {many, many},
	kernel.Contradiction: {many, 0}, kernel.Fact: {1, 0}, kernel.Termination: {many, 1}, kernel.Induction: {many, 1},
	kernel.DeadlockFreedom: {2, many}, kernel.DivergenceFreedom: {2, many}, kernel.Refinement: {2, many}, kernel.Absence: {2, many},
}
