// Package read parses text into the trees of package syntax. It drives the generated parser one
// declaration at a time, so that an error spoils only its own declaration and no parse tree of a
// whole file is ever held.
package read

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/parsing"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// Texts parses the texts of one model, which share the limit of MaxTokens.
type Texts struct {
	Notations map[string]bool // the keywords that open a block
	Mend      bool            // guess at the declarations that do not parse, and give the Spans of all
	tokens    int
}

// Model parses the declarations of a file.
func (t *Texts) Model(file *source.File) (*syntax.Model, error) {
	return model(&reader{file: file, texts: t})
}

// Translation parses the declarations that another notation stands for. Each token takes the place
// that is given for the offset of its first character.
func (t *Texts) Translation(file *source.File, placeAt func(offset int) syntax.Place) (*syntax.Model, error) {
	plain := &Texts{tokens: t.tokens}
	defer func() { t.tokens = plain.tokens }()
	return model(&reader{file: file, texts: plain, placeAt: placeAt})
}

func model(r *reader) (*syntax.Model, error) {
	m := new(syntax.Model)
	err := r.each(func(r *reader) { r.declaration(m, r.parser.Declaration()) })
	m.Spans = r.spans
	return m, err
}

// Laws parses a law file.
func Laws(file *source.File) ([]syntax.Law, error) {
	var laws []syntax.Law
	table := ""
	err := newReader(file, lawFile).each(func(r *reader) {
		if entry := r.parser.LawEntry(); entry.Law() == nil {
			table = entry.GetTitle().GetText()
		} else {
			laws = append(laws, r.law(entry.Law(), table))
		}
	})
	return laws, err
}

// Term parses a text that is one process.
func Term(file *source.File) (t *syntax.Term, err error) {
	defer limit.Recover(&err)
	r := newReader(file, commandLine)
	r.lex()
	return r.process(r.parser.LoneProcess().Process()), nil
}

// Equation parses a text that is one equation, as a claim without a name.
func Equation(file *source.File) (claim syntax.Claim, err error) {
	defer limit.Recover(&err)
	r := newReader(file, commandLine)
	r.lex()
	return r.equation(r.parser.LoneEquation().Equation()), nil
}

// Value parses a text that is one expression, all of which stands at the place.
func Value(text string, place syntax.Place) (x *syntax.Expr, err error) {
	defer limit.Recover(&err)
	r := newReader(&source.File{Text: text}, commandLine)
	r.placeAt = func(int) syntax.Place { return place }
	r.lex()
	return r.expression(r.parser.LoneValue().Expression()), nil
}

// dialect is the kind of text that is being read.
type dialect uint8

const (
	modelFile dialect = iota
	lawFile
	commandLine
)

// reader holds the tokens of one text. Its methods abort at the first error.
type reader struct {
	file    *source.File
	dialect dialect
	texts   *Texts
	placeAt func(offset int) syntax.Place // in a translation
	stream  *antlr.CommonTokenStream
	tokens  []antlr.Token // the last is EOF
	parser  *parser.AptcParser
	first   int // the token that opens the declaration in hand
	depth   int // of the term being built
	nesting int // of the expression being built
	spans   []syntax.Span
	mended  int // the tokens that have been parsed again
}

func newReader(file *source.File, d dialect) *reader {
	return &reader{file: file, dialect: d, texts: new(Texts)}
}

func (r *reader) lex() {
	r.take(newLexer(r))
	r.settleWords()
	r.prepare(func([]int) { limit.Abort(r.explain()) })
}

func (r *reader) take(tokens antlr.Lexer) {
	r.stream = antlr.NewCommonTokenStream(tokens, antlr.TokenDefaultChannel)
	r.stream.Fill()
	r.tokens = r.stream.GetAllTokens()
}

func (r *reader) prepare(stop func(expected []int)) {
	r.parser = parser.NewAptcParser(r.stream)
	parsing.Prepare(r.parser, stop)
}

// each calls parse at the start of every declaration.
func (r *reader) each(parse func(*reader)) (err error) {
	defer limit.Recover(&err)
	r.lex()
	r.refuseOtherDialect()
	var errs source.Errors
	for r.kind(r.first) != antlr.TokenEOF && !errs.Full() {
		r.stream.Seek(r.first)
		err := limit.Try(func() { parse(r) })
		next := r.stream.Index()
		if err != nil {
			r.parser.SetParserRuleContext(nil)
			r.parser.SetError(nil)
			next, r.depth = r.nextDeclaration(), 0
		}
		if !r.texts.Mend {
			errs.Add(err)
		} else if r.spans = append(r.spans, r.span(next)); err != nil {
			r.mend(next, parse)
		}
		r.first = next
	}
	return errs.Err()
}

// nextDeclaration finds where to go on after an error. A keyword that was misused as a name is
// not such a place.
func (r *reader) nextDeclaration() int {
	i := r.first + 1
	for ; r.kind(i) != antlr.TokenEOF; i++ {
		if opensDeclaration(r.kind(i)) && (r.kind(i-1) == parser.AptcParserSEMICOLON || r.opensLine(i)) &&
			(isWord(r.kind(i+1)) || r.kind(i) == parser.AptcParserIMPORT || r.dialect == lawFile) {
			break
		}
	}
	return i
}

// kind gives the type of a token, and EOF for any index outside the text.
func (r *reader) kind(i int) int {
	if i < 0 || i >= len(r.tokens) {
		return antlr.TokenEOF
	}
	return r.tokens[i].GetTokenType()
}

func (r *reader) text(i int) string {
	if r.kind(i) == antlr.TokenEOF {
		return ""
	}
	return r.tokens[i].GetText()
}

func (r *reader) opensLine(i int) bool {
	return i == 0 || r.tokens[i].GetLine() > r.tokens[i-1].GetLine()
}

func (r *reader) place(t antlr.Token) syntax.Place {
	if r.placeAt != nil {
		return r.placeAt(t.GetStart())
	}
	return syntax.Place{File: r.file, Line: t.GetLine(), Column: t.GetColumn() + 1}
}

func (r *reader) fail(t antlr.Token, format string, args ...any) {
	limit.Abort(r.place(t).Errorf(format, args...))
}

func (r *reader) name(node antlr.TerminalNode) syntax.Name {
	return syntax.Name{Text: node.GetText(), Place: r.place(node.GetSymbol())}
}
