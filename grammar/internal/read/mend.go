package read

import (
	"errors"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// This file guesses at a declaration that does not parse, so that an editor still knows its names.
// It puts in what the parser misses, and takes out what the parser cannot use, until it is content.

// maxMendedTokens bounds the tokens of one text that are parsed again.
const maxMendedTokens = 500_000

// fillers are the tokens to put in, the best first: they lead to the end of a declaration soonest.
var fillers = []int{
	parser.AptcParserSEMICOLON, parser.AptcParserRPAREN, parser.AptcParserRBRACE, parser.AptcParserRBRACKET,
	parser.AptcParserNAME, parser.AptcParserIS,
}

// filler is a token that is not in the text. It has the place of the one before it.
type filler struct{ retyped }

func (*filler) GetText() string { return "" }

// replay gives the parser a list of tokens, and then the end of the text.
type replay struct {
	antlr.Lexer
	rest []antlr.Token
	end  antlr.Token
}

func (p *replay) NextToken() (t antlr.Token) {
	if t = p.end; len(p.rest) > 0 {
		t, p.rest = p.rest[0], p.rest[1:]
	}
	return t
}

var errStalled = errors.New("read: the parser has stalled")

// mend parses something like the declaration in hand, which ends before the token at end.
func (r *reader) mend(end int, parse func(*reader)) {
	tokens := slices.Clone(r.tokens[r.first:end])
	for len(tokens) > 0 && opensDeclaration(tokens[0].GetTokenType()) && r.mended < maxMendedTokens {
		r.mended += len(tokens)
		var expected []int
		trial := r.over(tokens, func(kinds []int) {
			expected = kinds
			limit.Abort(errStalled)
		})
		err := limit.Try(func() { parse(trial) })
		if err == nil {
			return
		}
		if placed, ok := errors.AsType[*source.Error](err); ok {
			// It parses, but makes no tree. Keep what stands before the fault.
			at := slices.IndexFunc(tokens, func(t antlr.Token) bool { return r.place(t).Compare(placed.Place) >= 0 })
			tokens = tokens[:max(at, 0)]
			continue
		}
		at, kind := trial.stream.Index(), expected[0]
		if i := slices.IndexFunc(fillers, func(kind int) bool { return slices.Contains(expected, kind) }); i >= 0 {
			kind = fillers[i]
		}
		if at < len(tokens) && isSurplus(tokens[at].GetTokenType(), kind) {
			tokens = slices.Delete(tokens, at, at+1)
		} else {
			tokens = slices.Insert(tokens, at, antlr.Token(&filler{retyped{tokens[at-1], kind}}))
		}
	}
}

// isSurplus reports whether to take out the token that was found, rather than put the wanted one before it.
func isSurplus(found, wanted int) bool {
	halfWritten := found == parser.AptcParserNAME && wanted == parser.AptcParserIS // as "ref" for "refines"
	return wanted == parser.AptcParserSEMICOLON || found == parser.AptcParserSTRAY || halfWritten
}

// over gives a reader of these tokens alone.
func (r *reader) over(tokens []antlr.Token, stop func(expected []int)) *reader {
	trial := newReader(r.file, r.dialect)
	trial.take(&replay{r.stream.GetTokenSource().(antlr.Lexer), tokens, r.tokens[len(r.tokens)-1]})
	trial.prepare(stop)
	return trial
}

// span gives the extent of the declaration in hand, which ends before the token at end.
func (r *reader) span(end int) syntax.Span {
	last := r.tokens[end-1]
	text := last.GetText()
	if block, ok := last.(*braced); ok {
		text += block.content + "}"
	}
	return syntax.Span{Start: r.place(r.tokens[r.first]), End: r.place(last).After(text)}
}
