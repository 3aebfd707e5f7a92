package read

import (
	"unicode"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
)

const (
	// MaxTokens bounds the words and symbols of a model, and so the memory that reading it takes.
	MaxTokens = 4_000_000
	// MaxDeclarationTokens bounds one declaration, whose parse tree is held whole.
	MaxDeclarationTokens = 2_000_000
	// MaxNesting bounds the depth of brackets, of binders, and of operators in a data expression.
	MaxNesting = 10_000
)

// lexer enforces the limits on a text before the recursive parser sees any of it.
type lexer struct {
	*parser.AptcLexer
	reader       *reader
	recent       [2]antlr.Token // the last two, the latest second
	count, depth int
	opened       int // the count at the keyword of the declaration in hand
}

func newLexer(r *reader) *lexer {
	return &lexer{AptcLexer: parser.NewAptcLexer(plainLetters{antlr.NewInputStream(r.file.Text)}), reader: r}
}

// plainLetters shows the lexer a Z for each letter that is neither ASCII nor Greek, and so is in no
// keyword. ANTLR caches its moves for ASCII alone, and is several times slower on anything else.
// The text of a token is still the real one.
type plainLetters struct{ *antlr.InputStream }

func (s plainLetters) LA(offset int) int {
	c := s.InputStream.LA(offset)
	if c > unicode.MaxASCII && unicode.IsLetter(rune(c)) && !unicode.Is(unicode.Greek, rune(c)) {
		return 'Z'
	}
	return c
}

func (l *lexer) NextToken() antlr.Token {
	t := l.AptcLexer.NextToken()
	if _, afterBlock := l.recent[1].(*braced); afterBlock && t.GetTokenType() == parser.AptcParserSEMICOLON {
		t = l.AptcLexer.NextToken()
	}
	if t.GetTokenType() == parser.AptcParserLBRACE && l.opensBlock() {
		t = l.block(t)
	}
	l.recent = [2]antlr.Token{l.recent[1], t}
	switch t.GetTokenType() {
	case antlr.TokenEOF:
		return t
	case parser.AptcParserLPAREN, parser.AptcParserLBRACE, parser.AptcParserLBRACKET:
		if l.depth++; l.depth > MaxNesting {
			l.reader.failNesting(t)
		}
	case parser.AptcParserRPAREN, parser.AptcParserRBRACE, parser.AptcParserRBRACKET:
		l.depth = max(l.depth-1, 0)
	}
	// Only the token after it tells the declaration comm from the operator.
	afterComm := l.recent[0] != nil && l.recent[0].GetTokenType() == parser.AptcParserCOMM
	switch kind := t.GetTokenType(); {
	case afterComm && kind != parser.AptcParserLPAREN:
		l.opened = l.count - 1
	case isDeclarationKeyword(kind) && kind != parser.AptcParserCOMM:
		l.opened = l.count
	}
	l.reader.texts.tokens++
	switch l.count++; {
	case l.reader.texts.tokens > MaxTokens:
		l.reader.fail(t, "the text is longer than the limit of %d words and symbols", MaxTokens)
	case l.count-l.opened > MaxDeclarationTokens:
		l.reader.fail(t, "this declaration is longer than the limit of %d words and symbols", MaxDeclarationTokens)
	}
	return t
}

func (r *reader) failNesting(t antlr.Token) {
	r.fail(t, "this is nested more deeply than the limit of %d levels", MaxNesting)
}

func isDeclarationKeyword(kind int) bool {
	return kind >= parser.AptcParserTHEORY && kind <= parser.AptcParserDERIVE
}

func opensDeclaration(kind int) bool {
	return isDeclarationKeyword(kind) || kind == parser.AptcParserLAW || kind == parser.AptcParserTABLE ||
		kind == parser.AptcParserIMPORT || kind == parser.AptcParserNOTATION || kind == parser.AptcParserFUN || kind == parser.AptcParserDEFER
}

func isKeyword(kind int) bool {
	return kind >= parser.AptcParserTHEORY && kind <= parser.AptcParserFALSE
}

func isWord(kind int) bool { return isKeyword(kind) || kind == parser.AptcParserNAME }
