package render

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// longestSubscript is in characters.
const longestSubscript = 30

// lower writes operators as the book does: the set of a block or hide, and the range of a sum,
// become subscripts.
func lower(text doc.Text) (lowered doc.Text) {
	for len(text) > 0 {
		operator := text[0]
		lowered, text = append(lowered, operator), text[1:]
		switch {
		case operator.Kind != doc.Keyword || len(text) == 0:
		case strings.Contains("τ∂ρ∇Γ", operator.Text) && text[0].Text == "(":
			if end := shortUpTo(text[1:], ","); end > 0 {
				lowered, text = append(append(lowered, subscript(text[1:1+end])...), text[0]), text[end+3:]
			}
		case strings.Contains("Σ≬∥", operator.Text) && text[0].Kind == doc.Space:
			if end := shortUpTo(text[1:], "·"); end > 3 && text[2].Text == ":" {
				in := doc.Token{Kind: doc.Operator, Text: "∈", Made: operator.Made, Next: operator.Next}
				lowered, text = append(lowered, subscript(slices.Concat(text[1:2], doc.Text{in}, text[4:end]))...), text[end+2:]
			}
		}
	}
	return lowered
}

// shortUpTo gives the position of the first sign that no bracket encloses, or 0 if a subscript cannot reach it.
func shortUpTo(text doc.Text, sign string) int {
	depth, width := 0, 0
	for i, token := range text {
		switch {
		case width > longestSubscript || token.IsProse() || depth < 0:
			return 0
		case depth == 0 && token.Text == sign:
			return i
		case token.Kind == doc.Punctuation && strings.Contains("([{", token.Text):
			depth++
		case token.Kind == doc.Punctuation && strings.Contains(")]}", token.Text):
			depth--
		}
		width += widthOf(token.Text)
	}
	return 0
}

func subscript(text doc.Text) doc.Text {
	text = slices.Clone(text)
	for i := range text {
		text[i].Low, text[i].Rank = true, 0
	}
	return text
}

func isLow(token doc.Token) bool { return token.Low }
