package choreography

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/parsing"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/choreography/internal/parser"
)

var keywords = strings.Fields("role part of refute with as silent skip if else while loop")

// IsReserved reports whether a word cannot name a role.
func IsReserved(word string) bool {
	return slices.Contains(keywords, word) || slices.Contains(fixedHelpers, word) || word == together || word == realisable
}

// parsed is a block with its statements. Its methods abort at the first error.
type parsed struct {
	grammar.Block
	statements []parser.IStatementContext
}

func parse(block grammar.Block) *parsed {
	b := &parsed{Block: block}
	if utf8.RuneCountInString(block.Name) > MaxNameLength {
		b.failWhole("this name is longer than the limit of %d characters", MaxNameLength)
	}
	tokens := antlr.NewCommonTokenStream(
		&boundedLexer{ChoreographyLexer: parser.NewChoreographyLexer(antlr.NewInputStream(block.Text)), block: b},
		antlr.TokenDefaultChannel)
	tokens.Fill()
	p := parser.NewChoreographyParser(tokens)
	parsing.Prepare(p, (&giveUp{b, tokens}).explain)
	b.statements = p.Contents().AllStatement()
	return b
}

func (b *parsed) place(t antlr.Token) source.Place {
	place := b.PlaceAt(0)
	if place.Line += t.GetLine() - 1; t.GetLine() > 1 {
		place.Column = 1
	}
	place.Column += t.GetColumn()
	return place
}

func (b *parsed) fail(t antlr.Token, format string, args ...any) {
	limit.Abort(b.place(t).Errorf(format, args...))
}

func (b *parsed) failWhole(format string, args ...any) { limit.Abort(b.Place.Errorf(format, args...)) }

// boundedLexer enforces the limits before the recursive parser sees any of the text.
type boundedLexer struct {
	*parser.ChoreographyLexer
	block        *parsed
	count, depth int
}

func (l *boundedLexer) NextToken() antlr.Token {
	t := l.ChoreographyLexer.NextToken()
	switch t.GetTokenType() {
	case parser.ChoreographyLexerLPAREN, parser.ChoreographyLexerLBRACE:
		l.depth++
	case parser.ChoreographyLexerRPAREN, parser.ChoreographyLexerRBRACE:
		l.depth = max(l.depth-1, 0)
	}
	switch l.count++; {
	case l.count > maxTokens:
		l.block.fail(t, "the block is longer than the limit of %d words and symbols", maxTokens)
	case l.depth > MaxDepth:
		l.block.fail(t, "this is nested more deeply than the limit of %d levels", MaxDepth)
	case t.GetTokenType() == parser.ChoreographyLexerNAME && t.GetStop()-t.GetStart() >= MaxNameLength:
		l.block.fail(t, "this name is longer than the limit of %d characters", MaxNameLength)
	}
	return t
}

// giveUp explains the first error, from the tokens around it.
type giveUp struct {
	block  *parsed
	tokens *antlr.CommonTokenStream
}

func (g *giveUp) explain(expected []int) {
	found := g.tokens.LT(1)
	before := g.tokens.Get(max(found.GetTokenIndex()-1, 0))
	next := g.tokens.LT(2).GetTokenType()
	expects := func(kind int) bool { return slices.Contains(expected, kind) }
	afterStep := expects(antlr.TokenEOF) || expects(parser.ChoreographyParserRBRACE) || expects(parser.ChoreographyParserRPAREN)
	switch kind, meant := found.GetTokenType(), source.Suggest(before.GetText(), slices.Values(keywords)); {
	case found.GetText() == `"`:
		g.block.fail(found, "this quote is not closed on its line")
	case kind == parser.ChoreographyParserSTRAY && strings.Contains("|&∣≬", found.GetText()):
		g.block.fail(found, "parallel is written || in a choreography")
	case kind == parser.ChoreographyParserLPAREN && afterStep && before.GetLine() == found.GetLine() && g.endsInteraction(before):
		g.block.fail(found, "a message carries no data here; give different contents different names")
	case afterStep && g.standsAlone(before) && (before.GetText() == "prove" || before.GetText() == "check"):
		g.block.fail(before, "every claim of a block is made without asking; write refute for those that should fail")
	case afterStep && found != before && g.standsAlone(before) && meant != "":
		g.block.fail(before, "%s is not a keyword%s", before.GetText(), meant)
	case kind == parser.ChoreographyParserSEMICOLON && afterStep && next != antlr.TokenEOF:
		g.block.fail(found, "expected a closing bracket, found ';'; steps in sequence are joined by '.'")
	case isKeyword(kind) && expects(parser.ChoreographyParserNAME) && !expects(parser.ChoreographyParserSILENT):
		g.block.fail(found, "expected a name, but '%s' is a reserved word", found.GetText())
	case expects(parser.ChoreographyParserLBRACE):
		g.block.fail(found, `expected '{', found %s; write the deciding role, and a condition as one name or in quotes: if Seller: "n > 0" { ... }`, describe(found))
	case afterStep && found != before && (kind == parser.ChoreographyParserNAME || isKeyword(kind)):
		g.block.fail(found, "expected '.', '+', '||' or ';' before %s", describe(found))
	default:
		g.block.fail(found, "expected %s, found %s", wanted(expects), describe(found))
	}
}

// standsAlone reports whether a token is a name that opens a step or a statement.
func (g *giveUp) standsAlone(t antlr.Token) bool {
	return t.GetTokenType() == parser.ChoreographyParserNAME &&
		(t.GetTokenIndex() == 0 || strings.Contains(";.+||({", g.tokens.Get(t.GetTokenIndex()-1).GetText()))
}

func (g *giveUp) endsInteraction(t antlr.Token) bool {
	return t.GetTokenIndex() > 0 && g.tokens.Get(t.GetTokenIndex()-1).GetTokenType() == parser.ChoreographyParserCOLON
}

func isKeyword(kind int) bool {
	return kind >= parser.ChoreographyParserROLE && kind <= parser.ChoreographyParserLOOP
}

func wanted(expects func(kind int) bool) string {
	switch {
	case expects(antlr.TokenEOF):
		return "an operator or ';'"
	case expects(parser.ChoreographyParserLPAREN) && expects(parser.ChoreographyParserNAME):
		return "a step such as A -> B: m"
	case expects(parser.ChoreographyParserSTRING):
		return "a name or text in quotes"
	case expects(parser.ChoreographyParserNAME):
		return "a name"
	}
	var options []string
	for _, s := range []struct {
		kind int
		text string
	}{
		{parser.ChoreographyParserCOLON, "':'"}, {parser.ChoreographyParserCOMMA, "','"}, {parser.ChoreographyParserIS, "'='"},
		{parser.ChoreographyParserASSIGN, "':='"}, {parser.ChoreographyParserAS, "'as'"}, {parser.ChoreographyParserLPAREN, "'('"},
		{parser.ChoreographyParserRPAREN, "')'"}, {parser.ChoreographyParserRBRACE, "'}'"},
	} {
		if expects(s.kind) {
			options = append(options, s.text)
		}
	}
	if options == nil {
		return "an operator or ';'"
	}
	return english.WordSeries(options, "or")
}

func describe(t antlr.Token) string {
	switch t.GetTokenType() {
	case antlr.TokenEOF:
		return "the end of the block"
	case parser.ChoreographyParserSTRING:
		return "quoted text"
	case parser.ChoreographyParserSTRAY:
		return fmt.Sprintf("the character %q", []rune(t.GetText())[0])
	default:
		return fmt.Sprintf("'%.40s'", t.GetText())
	}
}
