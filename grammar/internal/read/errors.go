package read

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/parser"
	"github.com/aptc-prover/aptc/internal/base/parsing"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// explain says what is wrong with the token at which the parser stopped.
func (r *reader) explain() error {
	at := r.stream.Index()
	if culprit, advice := r.habit(at); advice != "" {
		return r.place(r.tokens[culprit]).Errorf("%s", advice)
	}
	place, wanted := r.place(r.tokens[at]), r.wanted()
	ended := r.kind(at) == antlr.TokenEOF || opensDeclaration(r.kind(at)) && (r.opensLine(at) || isWord(r.kind(at+1)))
	if ended && at > r.first {
		place = r.place(r.tokens[at-1])
		place.Column += utf8.RuneCountInString(r.text(at - 1))
	}
	switch {
	case r.kind(at) == parser.AptcParserSTRAY:
		return place.Errorf("%s", strayCharacter(r.text(at)))
	case at == r.first && r.dialect == modelFile:
		return place.Errorf("expected a declaration such as act, proc or prove, found %s%s",
			r.describe(at), source.Suggest(r.text(at), slices.Values(syntax.DeclarationKeywords)))
	case wanted == "';'" && ended:
		return place.Errorf("missing ';' at the end of the declaration")
	case isKeyword(r.kind(at)) && !ended && strings.Contains(wanted, "a name"):
		return place.Errorf("expected %s, but '%s' is a reserved word", wanted, r.text(at))
	default:
		return place.Errorf("expected %s, found %s", wanted, r.describe(at))
	}
}

func strayCharacter(text string) string {
	c, _ := utf8.DecodeRuneInString(text)
	switch c {
	case utf8.RuneError:
		return "this character was lost to a wrong encoding; save the file as UTF-8"
	case '\x1b':
		return "this is a terminal's colour code; copy the text without colours"
	default:
		return fmt.Sprintf("the character %q (%U) has no meaning here", c, c)
	}
}

func (r *reader) describe(i int) string {
	const longest = 40
	switch kind := r.kind(i); {
	case kind == antlr.TokenEOF:
		return "the end of the text"
	case kind == parser.AptcParserSTRING:
		return "quoted text"
	case utf8.RuneCountInString(r.text(i)) > longest:
		return fmt.Sprintf("'%.*s...'", longest, r.text(i))
	default:
		return "'" + r.text(i) + "'"
	}
}

// wanted describes what could have come next. A token that starts a phrase speaks for the phrase.
func (r *reader) wanted() string {
	kinds := parsing.Expected(r.parser)
	switch has := func(kind int) bool { return slices.Contains(kinds, kind) }; {
	case has(parser.AptcParserDELTA):
		return "a process"
	case has(parser.AptcParserTRUE) && r.kind(r.stream.Index()-1) == parser.AptcParserCOLON,
		has(parser.AptcParserTRUE) && (r.kind(r.first) == parser.AptcParserSORT || r.kind(r.first) == parser.AptcParserACT):
		return "a sort or a range"
	case has(parser.AptcParserTRUE):
		return "a value"
	case has(parser.AptcParserREFINES):
		return "'=', '==', 'is', 'refines' or 'never'"
	case r.kind(r.stream.Index()-1) == parser.AptcParserIS_A && r.inRule(parser.AptcParserRULE_equation):
		return "deadlockfree or divergencefree"
	case has(parser.AptcParserNAME) && has(parser.AptcParserLBRACE):
		return "a set of events, as a name or as {a, b}"
	default:
		return strings.Join(lists.Map(kinds, r.spelling), " or ")
	}
}

var spellings = map[int]string{
	antlr.TokenEOF:            "an operator or the end of the text",
	parser.AptcParserNAME:     "a name",
	parser.AptcParserINT:      "a number",
	parser.AptcParserSTRING:   "text in double quotes",
	parser.AptcParserAS:       "'as'",
	parser.AptcParserLAW:      "'law'",
	parser.AptcParserTABLE:    "'table'",
	parser.AptcParserDOT:      "'.'",
	parser.AptcParserBAR:      "'|'",
	parser.AptcParserLE:       "'<='",
	parser.AptcParserARROW:    "'->'",
	parser.AptcParserASSIGN:   "':='",
	parser.AptcParserHASH:     "'#'",
	parser.AptcParserVALUES:   "'{'",
	parser.AptcParserPARALLEL: "'||'",
}

func (r *reader) spelling(kind int) string {
	if text, ok := spellings[kind]; ok {
		return text
	}
	if literals := r.parser.GetLiteralNames(); kind < len(literals) && literals[kind] != "" {
		return literals[kind]
	}
	return "'" + strings.ToLower(r.parser.GetSymbolicNames()[kind]) + "'"
}

// refuseOtherDialect gives one error for a file of the wrong kind, not one for each line of it.
func (r *reader) refuseOtherDialect() {
	switch first := r.text(0); {
	case r.dialect == modelFile && (first == "law" || first == "table"):
		r.fail(r.tokens[0], "this is a law file, but a model with act, proc and prove declarations is needed here")
	case r.dialect == modelFile && first == "des" && r.text(1) == "(":
		r.fail(r.tokens[0], `this is a transition system, but a model is needed here; a model can use it: import "system.aut" as Sys;`)
	case r.dialect == lawFile && slices.Contains(syntax.DeclarationKeywords, first):
		r.fail(r.tokens[0], "this is a model, but a law file with table and law entries is needed here")
	}
}
