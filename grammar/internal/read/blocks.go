package read

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// braced is the token of a block's braces and all between them.
type braced struct {
	antlr.Token
	content string
}

func (*braced) GetTokenType() int { return parser.AptcParserBRACED }

// opensBlock reports whether the two tokens before a brace are a notation's keyword and a word.
func (l *lexer) opensBlock() bool {
	keyword, name := l.recent[0], l.recent[1]
	return keyword != nil && keyword.GetTokenType() == parser.AptcParserNAME && isWord(name.GetTokenType()) &&
		l.reader.texts.Notations[keyword.GetText()]
}

// block takes the text up to the matching brace. Braces in comments and in quotes do not count,
// and a quote ends with its line.
func (l *lexer) block(open antlr.Token) antlr.Token {
	in := l.GetInputStream()
	start := in.Index()
	for depth, comment, quoted := 1, false, false; depth > 0; l.Interpreter.Consume(in) {
		switch c := in.LA(1); {
		case c == antlr.TokenEOF && l.reader.texts.Mend:
			return &braced{open, in.GetText(start, in.Index()-1)}
		case c == antlr.TokenEOF:
			l.reader.fail(open, "this '{' is never closed")
		case c == '\n':
			comment, quoted = false, false
		case comment:
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '%', c == '/' && in.LA(2) == '/':
			comment = true
		case c == '{':
			depth++
		case c == '}':
			depth--
		}
	}
	return &braced{open, strings.TrimSuffix(in.GetText(start, in.Index()-1), "}")}
}

func (r *reader) block(ctx *parser.BlockDeclContext) syntax.Block {
	content := ctx.BRACED().GetSymbol().(*braced)
	start := r.place(content)
	start.Column++
	return syntax.Block{Keyword: r.name(ctx.NOTATION()), Name: r.name(ctx.NAME()), Text: content.content, Start: start}
}

func (r *reader) importing(ctx *parser.ImportDeclContext) syntax.Import {
	d := syntax.Import{Path: r.name(ctx.STRING())}
	d.Path.Text = strings.Trim(d.Path.Text, `"`)
	if ctx.NAME() != nil {
		d.As = new(r.name(ctx.NAME()))
	}
	return d
}
