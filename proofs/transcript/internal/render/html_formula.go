package render

import (
	"html"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// widestUnbroken is the number of characters up to which a part of a formula stays on one line.
const widestUnbroken = 20

// mixed writes prose and formulas.
func (h *HTML) mixed(text doc.Text) {
	for run := range spans(lower(text), doc.Token.IsProse) {
		if run[0].IsProse() {
			h.tokens(run)
		} else {
			h.formula(run, 0)
		}
	}
}

// formula writes the operands of the loosest operator each in a box. A browser moves a box to the
// next line whole, and breaks within it only if it is wider than a line.
func (h *HTML) formula(text doc.Text, depth int) {
	const deepest = 6
	best := bestRank(text)
	if best == 0 || depth == deepest {
		h.marked(text)
		return
	}
	var end int
	for start := 0; start < len(text); start = end + 1 {
		for end = start; end < len(text) && text[end].Rank != best; {
			end++
		}
		// What follows a relation may start on its line, however long it is.
		switch piece := text[start:end]; {
		case len(piece) == 0:
		case widthOf(piece.String()) <= widestUnbroken:
			for i := range piece {
				piece[i].Rank = 0
			}
			h.marked(piece)
		case best == doc.RelationRank && piece[0].Kind == doc.Relation || bestRank(piece) == 0:
			h.formula(piece, depth)
		default:
			h.print(`<span class="piece">`)
			h.formula(piece, depth+1)
			h.print("</span>")
		}
		h.marked(text[end:min(end+1, len(text))])
	}
}

// marked writes a piece of a formula, with its rewritten parts marked.
func (h *HTML) marked(text doc.Text) {
	type marks struct{ made, next bool }
	classes := map[marks]string{{true, false}: "made", {false, true}: "next", {true, true}: "made next"}
	for run := range spans(text, func(t doc.Token) marks { return marks{t.Made, t.Next} }) {
		class := classes[marks{run[0].Made, run[0].Next}]
		if class != "" {
			h.print(`<mark class="`, class, `">`)
		}
		for level := range spans(run, isLow) {
			if level[0].Low {
				h.print("<sub>")
				h.tokens(level)
				h.print("</sub>")
			} else {
				h.tokens(level)
			}
		}
		if class != "" {
			h.print("</mark>")
		}
	}
}

func (h *HTML) tokens(text doc.Text) {
	for i := 0; i < len(text); i++ {
		switch token, escaped := text[i], html.EscapeString(text[i].Text); {
		case token.Kind == doc.LawName && i+1 < len(text) && strings.HasPrefix(text[i+1].Text, ","): // a line may break after any button
			i++
			h.printf(`<span class="whole"><button popovertarget="law%d">%s</button>,</span>%s`, token.Key, escaped, html.EscapeString(text[i].Text[1:]))
		case token.Kind == doc.LawName:
			h.printf(`<button popovertarget="law%d">%s</button>`, token.Key, escaped)
		case token.Kind == doc.Reference:
			h.print(`<a href="#`, h.anchor(int(token.Key)), `">`, escaped, "</a>")
		case token.Kind == doc.Short:
			letters, number := splitShort(token.Text)
			h.print("<var>", letters, "<sub>", number, "</sub></var>")
		case token.Kind == doc.Space && token.Rank == 0:
			h.print("\u00a0")
		case token.Text == "≬":
			h.print(`<span class="merge">≬</span>`)
		default:
			h.print(escaped)
		}
	}
}
