package grammar

import (
	"github.com/aptc-prover/aptc/grammar/internal/write"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Printer writes terms so that the text parses back to the same term. Its fields Unicode, Loose,
// MaxLength and Names choose the manner, and its methods are Term, Equation, Event, Label, Expr, Sort, Stream and TreeSize.
type Printer = write.Printer

// NewPrinter returns a Printer for the terms of a Store.
func NewPrinter(store *term.Store) *Printer { return write.NewPrinter(store, nil, nil) }

// Sink receives a term from Printer.Stream, by its methods Token, Enter and Leave.
type Sink = write.Sink

// TokenKind tells what a piece of printed text is.
type TokenKind = write.TokenKind

// The kinds of token.
const (
	TokenSpace       = write.TokenSpace
	TokenPunctuation = write.TokenPunctuation
	TokenOperator    = write.TokenOperator
	TokenKeyword     = write.TokenKeyword
	TokenAction      = write.TokenAction
	TokenProcess     = write.TokenProcess
	TokenVariable    = write.TokenVariable
	TokenValue       = write.TokenValue
	TokenSet         = write.TokenSet
	TokenEllipsis    = write.TokenEllipsis
)
