package webpi

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
	"github.com/dustin/go-humanize/english"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/parsing"
	"github.com/aptc-prover/aptc/internal/services/internal/webpi/internal/parser"
)

// fail aborts with an error at a token or, without one, at the block's name.
func (e *expander) fail(at antlr.Token, format string, args ...any) {
	place := e.block.Place
	if at != nil {
		place = e.block.PlaceAt(len(string([]rune(e.block.Text)[:at.GetStart()])))
	}
	limit.Abort(place.Errorf(format, args...))
}

func (e *expander) parse() []parser.IStatementContext {
	if utf8.RuneCountInString(e.block.Name) > maxNameLength {
		e.fail(nil, "this name is longer than the limit of %d characters", maxNameLength)
	}
	tokens := antlr.NewCommonTokenStream(
		&countingLexer{WebpiLexer: parser.NewWebpiLexer(antlr.NewInputStream(e.block.Text)), expander: e}, antlr.TokenDefaultChannel)
	tokens.Fill()
	p := parser.NewWebpiParser(tokens)
	parsing.Prepare(p, func(expected []int) { e.explain(p, expected) })
	return p.Contents().AllStatement()
}

// countingLexer enforces the limits before the recursive parser sees any of the text.
type countingLexer struct {
	*parser.WebpiLexer
	expander     *expander
	count, depth int
}

func (l *countingLexer) NextToken() antlr.Token {
	t := l.WebpiLexer.NextToken()
	switch t.GetTokenType() {
	case parser.WebpiLexerLPAREN, parser.WebpiLexerOPEN:
		if l.depth++; l.depth > maxDepth {
			l.expander.fail(t, "this is nested more deeply than the limit of %d levels", maxDepth)
		}
	case parser.WebpiLexerRPAREN, parser.WebpiLexerCLOSE:
		l.depth = max(l.depth-1, 0)
	}
	if l.count++; l.count > maxSize {
		l.expander.fail(t, "the block is longer than the limit of %d words and symbols", maxSize)
	} else if t.GetStop()-t.GetStart() >= maxNameLength {
		l.expander.fail(t, "this word is longer than the limit of %d characters", maxNameLength)
	}
	return t
}

// explain fails at the token where the parser has stopped.
func (e *expander) explain(p antlr.Parser, expected []int) {
	before, found, next := p.GetTokenStream().LT(-1), p.GetTokenStream().LT(1), p.GetTokenStream().LT(2)
	link, inLink := p.GetParserRuleContext().(parser.ILinkContext)
	expects := func(kind int) bool { return slices.Contains(expected, kind) }
	switch kind := found.GetTokenType(); {
	case expects(parser.WebpiParserBANG) && kind == parser.WebpiParserNAME:
		e.fail(found, "%s is followed by %s; write %[1]s<> to send, %[1]s() to receive, and (new %[1]s) to restrict", found.GetText(), quoted(next))
	case inLink && link.GetStart().GetText() == "timer" && expects(parser.WebpiParserRPAREN) && found.GetText() == "(":
		e.fail(link.GetStart(), "a timer needs its time, as in timer^3(x(u) . P, Q)")
	case inLink && (kind == parser.WebpiParserTITLE || kind == parser.WebpiParserINT) && strings.Contains("(<⟨", before.GetText()):
		e.fail(found, "a message holds only names, which start with a small letter")
	case inLink && expects(parser.WebpiParserSEMICOLON):
		e.fail(found, "expected ';' and the handler of the workunit, found %s", quoted(found))
	}
	e.fail(found, "expected %s, found %s", wanted(expects), quoted(found))
}

// wanted words what the parser can take next.
func wanted(expects func(kind int) bool) string {
	switch {
	case expects(parser.WebpiParserBANG):
		return "a process, such as x<u>, x(u) . P or (new x) P"
	case expects(antlr.TokenEOF):
		return "';' and then names, inputs, copies, proc, prove or refute"
	case expects(parser.WebpiParserINT):
		return "a number or a constant"
	case expects(parser.WebpiParserNAME) && expects(parser.WebpiParserTITLE):
		return "a name"
	case expects(parser.WebpiParserNAME):
		return "a name that starts with a small letter"
	case expects(parser.WebpiParserTITLE):
		return "a name that starts with a capital"
	}
	var symbols []string
	for kind := range parser.WebpiParserSTRAY {
		if symbol, ok := spellings[kind]; ok && expects(kind) {
			symbols = append(symbols, "'"+symbol+"'")
		}
	}
	return english.WordSeries(symbols, "or")
}

var spellings = map[int]string{
	parser.WebpiParserREFINES: "refines", parser.WebpiParserCLOSE: "|>", parser.WebpiParserLESS: "<", parser.WebpiParserGREATER: ">",
	parser.WebpiParserBAR: "|", parser.WebpiParserDOT: ".", parser.WebpiParserPLUS: "+", parser.WebpiParserCARET: "^",
	parser.WebpiParserSAME: "==", parser.WebpiParserIS: "=", parser.WebpiParserCOMMA: ",", parser.WebpiParserCOLON: ":",
	parser.WebpiParserSEMICOLON: ";", parser.WebpiParserLPAREN: "(", parser.WebpiParserRPAREN: ")",
}

func quoted(t antlr.Token) string {
	switch t.GetTokenType() {
	case antlr.TokenEOF:
		return "the end of the block"
	case parser.WebpiParserSTRAY:
		return "the character " + strconv.QuoteRune([]rune(t.GetText())[0])
	}
	return "'" + t.GetText() + "'"
}
