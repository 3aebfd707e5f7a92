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
	case parser.AptcParserLPAREN, parser.AptcParserLBRACE:
		if l.depth++; l.depth > MaxNesting {
			l.reader.failNesting(t)
		}
	case parser.AptcParserRPAREN, parser.AptcParserRBRACE:
		l.depth = max(l.depth-1, 0)
	}
	if isDeclarationKeyword(t.GetTokenType()) {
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
		kind == parser.AptcParserIMPORT || kind == parser.AptcParserNOTATION
}

func isKeyword(kind int) bool {
	return kind >= parser.AptcParserTHEORY && kind <= parser.AptcParserFALSE
}

func isWord(kind int) bool { return isKeyword(kind) || kind == parser.AptcParserNAME }

// retyped is a token that its context has given another type.
type retyped struct {
	antlr.Token
	kind int
}

func (t *retyped) GetTokenType() int { return t.kind }

// markLabels settles the words whose type depends on where they stand. Any word may label a
// claim, a law or a table, and a law file has keywords of its own.
func (r *reader) markLabels() {
	inLabels := false
	for i, t := range r.tokens {
		kind, before := t.GetTokenType(), r.kind(i-1)
		switch {
		case kind == parser.AptcParserLBRACKET:
			inLabels = r.dialect == lawFile || before == parser.AptcParserIS || before == parser.AptcParserEQ
		case !isWord(kind):
			inLabels = inLabels && (kind == parser.AptcParserCOMMA || kind == parser.AptcParserAT || kind == parser.AptcParserINT)
		case inLabels, before == parser.AptcParserLAW, before == parser.AptcParserTABLE,
			before >= parser.AptcParserPROVE && before <= parser.AptcParserDERIVE && r.kind(i+1) == parser.AptcParserCOLON:
			kind = parser.AptcParserNAME
		case r.dialect == lawFile:
			kind = r.lawWord(i)
		default:
			kind = r.modelWord(i)
		}
		if kind != t.GetTokenType() {
			r.tokens[i] = &retyped{t, kind}
		}
	}
}

// lawWord gives the type of a word of a law file, where the keywords that only models need are
// free to name calls.
func (r *reader) lawWord(i int) int {
	kind, labelled := r.kind(i), isWord(r.kind(i+1)) || r.kind(i+1) == parser.AptcParserINT
	switch text := r.text(i); {
	case text == "law" && labelled:
		return parser.AptcParserLAW
	case text == "table" && labelled:
		return parser.AptcParserTABLE
	case text == "because":
		return parser.AptcParserBECAUSE
	case isDeclarationKeyword(kind), kind == parser.AptcParserMERGE, kind == parser.AptcParserPAR,
		kind == parser.AptcParserTRUE, kind == parser.AptcParserFALSE:
		return parser.AptcParserNAME
	default:
		return kind
	}
}
