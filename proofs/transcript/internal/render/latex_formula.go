package render

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/aptc-prover/aptc/internal/base/lazy"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// This file typesets text. In a typeset token, Text is the source and Key the estimated width.

// texPoint is a printer's point, in the unit of widths.
const texPoint = 10

// lastResort is the rank of a break within a name, or between brackets.
const lastResort = 2 * doc.CommaRank

func texWidth(token doc.Token) int { return int(token.Key) }

func extent(set doc.Text) (width int) {
	for _, token := range set {
		width += texWidth(token)
	}
	return width
}

// lettersWidth errs on the wide side, for Computer Modern at 10 points.
func lettersWidth(text string) (width int32) {
	for _, r := range text {
		switch _, letters := texCharacter(r); {
		case letters > 1:
			width += 420
		case strings.ContainsRune(" ijl'.,;:[]", r):
			width += 33
		case strings.ContainsRune("frst()", r):
			width += 43
		case strings.ContainsRune("MWm", r) || r > unicode.MaxASCII:
			width += 95
		case unicode.IsUpper(r) || strings.ContainsRune("w@+-=<>", r):
			width += 76
		default:
			width += 53
		}
	}
	return width
}

var (
	texKeywords = map[string]string{
		"δ": `\opdeadlock`, "ε": `\opempty`, "τ": `\opsilent`, "Ⓢ": `\opshadow`, "Θ": `\optheta`, "new": `\opnew`, "run": `\oprun`,
	}
	texIndexed = map[string]string{
		"∂": `\opblock`, "τ": `\ophide`, "ρ": `\oprename`, "∇": `\opallow`, "Γ": `\opcommunicate`, "Σ": `\opsum`, "≬": `\opmergeall`, "∥": `\opparall`,
	}
	texRelations = map[string]string{"=": "=", "==": `\eqstrong`, ":=": `\eqdef`, "↦": `\mapsto`}
)

func (l *LaTeX) typeset(text doc.Text) (set doc.Text) {
	text = words(lower(text))
	for i := 0; i < len(text); i++ {
		token := text[i]
		switch next := text[min(i+1, len(text)-1)]; {
		case token.Kind == doc.Space && (next.IsProse() || i > 0 && text[i-1].IsProse()):
			set = append(set, doc.Token{Kind: doc.Words, Text: " ", Key: lettersWidth(" "), Rank: token.Rank})
		case token.Kind == doc.Space && token.Rank == doc.RelationRank+1 && i > 0 && text[i-1].Text == ",": // between whole formulas
			set = append(set, doc.Token{Kind: doc.Space, Text: ` \quad `, Key: quad, Rank: token.Rank})
		case token.Kind == doc.Keyword && texIndexed[token.Text] != "" && (token.Text != "τ" || next.Low || next.Text == "("):
			var index doc.Text
			for ; i+1 < len(text) && text[i+1].Low; i++ {
				index = append(index, l.token(text[i+1])...)
			}
			set = append(set, doc.Token{
				Kind: doc.Keyword, Text: texIndexed[token.Text] + "{" + l.source(index, "") + "}", Key: 90 + int32(extent(index))*8/10,
			})
		default:
			set = append(set, l.token(token)...)
		}
	}
	return set
}

// token typesets one token, in several pieces if it is long.
func (l *LaTeX) token(token doc.Token) doc.Text {
	one := func(source string, width int32) doc.Text {
		return doc.Text{{Kind: token.Kind, Text: source, Key: width, Rank: token.Rank}}
	}
	switch text := token.Text; token.Kind {
	case doc.Reference:
		return one(l.word(token), 280) // its number depends on what stands before
	case doc.Words, doc.LawName:
		if text == doc.Through {
			return one(l.word(token), 50)
		}
		return inPieces(token, func(piece string) string { return piece })
	case doc.Space:
		return one(" ", 0)
	case doc.Relation:
		return one(texRelations[text], 120+lettersWidth(text)/4)
	case doc.Punctuation:
		return append(one(cmp.Or(texSymbols[text], text), 46), doc.Token{Kind: doc.Space, Rank: lastResort})
	case doc.Operator:
		switch symbol := texSymbols[text]; {
		case text == "·":
			return one(symbol, 55)
		case strings.Contains("≬∥∣", text):
			return one(symbol, 95)
		case symbol == "" && unicode.IsLetter(rune(text[0])):
			return one(`\mathbin{\mathrm{`+text+"}}", 50+lettersWidth(text))
		default:
			return one(cmp.Or(symbol, text), 50+lettersWidth(text))
		}
	case doc.Keyword:
		if name, auxiliary := strings.CutPrefix(text, "@"); auxiliary {
			return one(`\opaux{`+name+"}", lettersWidth(text)*12/10)
		}
		return one(cmp.Or(texKeywords[text], texSymbols[text], `\mathrm{`+text+"}"), min(lettersWidth(text)*12/10, int32(len([]rune(text)))*70))
	default:
		return l.name(token)
	}
}

// inPieces typesets a word so that a long one can break.
func inPieces(token doc.Token, style func(string) string) (set doc.Text) {
	pieces, widths := texPieces(token.Text)
	for i, piece := range pieces {
		if i > 0 {
			set = append(set, doc.Token{Kind: doc.Space, Rank: lastResort})
		}
		set = append(set, doc.Token{Kind: token.Kind, Text: style(piece), Key: widths[i]})
	}
	return set
}

var endsInControlWord = lazy.Regexp(`\\[A-Za-z]+$`)

// source joins typeset tokens for math mode. A break within a name is written as mayBreak.
func (*LaTeX) source(set doc.Text, mayBreak string) string {
	var out strings.Builder
	for run := range spans(set, doc.Token.IsProse) {
		if run[0].IsProse() {
			out.WriteString(`\text{` + run.String() + "}")
			continue
		}
		for i, token := range run {
			switch {
			case token.Rank == lastResort && i > 0 && run[i-1].Kind != doc.Punctuation:
				out.WriteString(mayBreak)
			case i+1 < len(run) && run[i+1].Kind >= doc.Keyword && endsInControlWord().MatchString(token.Text):
				out.WriteString(token.Text + " ")
			default:
				out.WriteString(token.Text)
			}
		}
	}
	return out.String()
}
