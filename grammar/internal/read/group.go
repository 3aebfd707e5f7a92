package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// operators gives the operator that a token stands for, in processes and patterns alike.
var operators = map[int]term.Op{
	parser.AptcParserDELTA:         term.Delta,
	parser.AptcParserEPS:           term.Eps,
	parser.AptcParserTAU:           term.Step,
	parser.AptcParserBLOCK:         term.Block,
	parser.AptcParserHIDE:          term.Hide,
	parser.AptcParserTHETA:         term.Theta,
	parser.AptcParserNEW:           term.New,
	parser.AptcParserRUN:           term.Run,
	parser.AptcParserAT_RUN:        term.Run,
	parser.AptcParserAT_MOVES:      term.Moves,
	parser.AptcParserAT_ENDS:       term.Ends,
	parser.AptcParserAT_SCOPE:      term.Scope,
	parser.AptcParserAT_FIRST:      term.First,
	parser.AptcParserRENAME:        term.Rename,
	parser.AptcParserALLOW:         term.Allow,
	parser.AptcParserCOMMUNICATE:   term.Communicate,
	parser.AptcParserAT_SUM:        term.Sum,
	parser.AptcParserAT_MERGE:      term.MergeAll,
	parser.AptcParserAT_PAR:        term.ParAll,
	parser.AptcParserSUM:           term.Choice,
	parser.AptcParserMERGE:         term.Merge,
	parser.AptcParserPAR:           term.Par,
	parser.AptcParserDOT:           term.Seq,
	parser.AptcParserAMPERSAND:     term.Merge,
	parser.AptcParserPARALLEL:      term.Par,
	parser.AptcParserBAR:           term.Comm,
	parser.AptcParserLEFT_MERGE:    term.LeftMerge,
	parser.AptcParserRIGHT_MERGE:   term.RightMerge,
	parser.AptcParserLEFT_PARALLEL: term.LeftPar,
	parser.AptcParserUNLESS:        term.Unless,
}

// namedOperators gives the operators whose names are no keywords in a law file.
var namedOperators = map[string]term.Op{"rename": term.Rename, "allow": term.Allow, "comm": term.Communicate}

// grouping gives the flat list of a summand its structure, as trees of type T.
type grouping[Factor antlr.Tree, T any] struct {
	reader      *reader
	factors     []Factor
	connectives []parser.IConnectiveContext // the one at i follows factor i
	atom        func(Factor) T
	binders     func(f Factor, body func() T) T
	chain       func(op term.Op, operands []T) T // joins one or more operands

	next  int  // the factor in hand
	bound bool // its binders have been taken
}

// parallel takes all the factors that are left.
func (g *grouping[Factor, T]) parallel() T {
	operands := []T{g.sequence()}
	if g.next == len(g.connectives) {
		return operands[0]
	}
	first := g.connectives[g.next].GetStart()
	for g.next < len(g.connectives) {
		if other := g.connectives[g.next].GetStart(); other.GetTokenType() != first.GetTokenType() {
			g.reader.fail(other, "'%[1]s' and '%[2]s' need parentheses: write (p %[1]s q) %[2]s r, or p %[1]s (q %[2]s r)",
				first.GetText(), other.GetText())
		}
		g.next++
		operands = append(operands, g.sequence())
	}
	return g.chain(operators[first.GetTokenType()], operands)
}

func (g *grouping[Factor, T]) sequence() T {
	var operands []T
	for {
		operands = append(operands, g.factor())
		if g.next == len(g.connectives) || g.connectives[g.next].GetStart().GetTokenType() != parser.AptcParserDOT {
			break
		}
		g.next++
	}
	return g.chain(term.Seq, operands)
}

// factor takes the factor in hand and, if that has binders, all the rest as their body.
func (g *grouping[Factor, T]) factor() T {
	f := g.factors[g.next]
	if g.bound = !g.bound && f.GetChildCount() > 1; g.bound {
		return g.binders(f, g.parallel)
	}
	return g.atom(f)
}

// descend counts a binder, which nests without any bracket for the lexer to count.
func (r *reader) descend(t antlr.Token) {
	if r.depth++; r.depth > MaxNesting {
		r.failNesting(t)
	}
}
