package read

import (
	"fmt"
	"slices"

	"github.com/antlr4-go/antlr/v4"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/parsing"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/parser"
)

// The limits on a text.
const (
	maxTokens  = 2_000_000
	maxNesting = 2_000 // of brackets and operators together
)

// reader holds the text in hand.
type reader struct {
	file  *source.File
	depth int
}

func (r *reader) name(t antlr.Token) Name {
	return Name{t.GetText(), source.Place{File: r.file, Line: t.GetLine(), Column: t.GetColumn() + 1}}
}

func (r *reader) fail(t antlr.Token, format string, args ...any) {
	limit.Abort(r.name(t).Place.Errorf(format, args...))
}

// deepen counts one more level of nesting. The caller restores the depth.
func (r *reader) deepen(t antlr.Token) {
	if r.depth++; r.depth > maxNesting {
		r.fail(t, "this is nested more deeply than the limit of %d levels", maxNesting)
	}
}

func (r *reader) parse() parser.ISpecificationContext {
	tokens := antlr.NewCommonTokenStream(&boundedLexer{Mcrl2Lexer: parser.NewMcrl2Lexer(antlr.NewInputStream(r.file.Text)), reader: r}, antlr.TokenDefaultChannel)
	tokens.Fill()
	markComprehensions(tokens.GetAllTokens())
	p := parser.NewMcrl2Parser(tokens)
	parsing.Prepare(p, func(expected []int) { r.explain(p, expected) })
	r.depth = 0
	return p.Specification()
}

// boundedLexer enforces the limits before the recursive parser sees any of the text.
type boundedLexer struct {
	*parser.Mcrl2Lexer
	reader *reader
	count  int
}

func (l *boundedLexer) NextToken() antlr.Token {
	t := l.Mcrl2Lexer.NextToken()
	switch t.GetTokenType() {
	case parser.Mcrl2LexerLPAREN, parser.Mcrl2LexerLBRACKET, parser.Mcrl2LexerLBRACE, parser.Mcrl2LexerWHR:
		l.reader.deepen(t)
	case parser.Mcrl2LexerRPAREN, parser.Mcrl2LexerRBRACKET, parser.Mcrl2LexerRBRACE, parser.Mcrl2LexerEND:
		l.reader.depth = max(l.reader.depth-1, 0)
	case parser.Mcrl2LexerAT, parser.Mcrl2LexerUNTIL:
		l.reader.fail(t, "time is not supported, and %s is an operator of time", t.GetText())
	case parser.Mcrl2LexerDIST:
		l.reader.fail(t, "probability is not supported, and dist draws from a distribution")
	}
	if l.count++; l.count > maxTokens {
		l.reader.fail(t, "the text is longer than the limit of %d words and symbols", maxTokens)
	}
	return t
}

type comprehensionBrace struct{ antlr.Token }

func (comprehensionBrace) GetTokenType() int { return parser.Mcrl2ParserCOMPREHENSION }

// markComprehensions finds each brace that is followed by a name and a colon, and holds a bar.
func markComprehensions(tokens []antlr.Token) {
	var open []int
	for i, t := range tokens {
		switch kind := t.GetTokenType(); {
		case kind == parser.Mcrl2ParserLBRACE:
			open = append(open, i)
		case len(open) == 0:
		case kind == parser.Mcrl2ParserRBRACE:
			open = open[:len(open)-1]
		case kind == parser.Mcrl2ParserBAR:
			if at := open[len(open)-1]; at+2 < i && tokens[at+2].GetTokenType() == parser.Mcrl2ParserCOLON {
				tokens[at] = comprehensionBrace{tokens[at]}
			}
		}
	}
}

// explain fails at the token where the parser has stopped.
func (r *reader) explain(p antlr.Parser, expected []int) {
	found := p.GetCurrentToken()
	expects := func(kind int) bool { return slices.Contains(expected, kind) }
	var wanted []string
	switch {
	case expects(antlr.TokenEOF):
		wanted = []string{"a declaration, such as sort, map, eqn, act, proc or init"}
	case expects(parser.Mcrl2ParserNUMBER):
		wanted = []string{"a value or a process"}
	case expects(parser.Mcrl2ParserSTRUCT):
		wanted = []string{"a sort"}
	case expects(parser.Mcrl2ParserNAME):
		wanted = []string{"a name"}
	default:
		for kind, text := range p.GetLiteralNames() {
			if expects(kind) {
				wanted = append(wanted, text)
			}
		}
	}
	r.fail(found, "expected %s, found %s", english.WordSeries(wanted, "or"), describe(found))
}

func describe(t antlr.Token) string {
	if t.GetTokenType() == antlr.TokenEOF {
		return "the end of the file"
	}
	return fmt.Sprintf("%.40q", t.GetText())
}
