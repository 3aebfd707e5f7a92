// Package render writes the blocks of a document as text, Markdown, LaTeX or HTML. It drops the
// errors of its writers, which must keep their own.
package render

import (
	"strings"

	"github.com/rivo/uniseg"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// widthOf gives the number of columns that text takes in a terminal.
func widthOf(text string) int {
	for i := range len(text) {
		if text[i] >= 0xCC { // from the combining marks on, a character need not take one column
			return uniseg.StringWidth(text)
		}
	}
	return len([]rune(text))
}

// row is one line of wrapped text.
type row struct {
	indent int
	text   doc.Text
	end    int // the column after it
}

// wrapper breaks a formula at its loosest operators, and indents what continues an inner part.
type wrapper struct {
	width, step int // step is what each level indents by
	text        doc.Text
	sums        []int // the width of the first i tokens
	rows        []row
}

// wrap lays text out from the column start. Further rows begin at indent or deeper.
func wrap(text doc.Text, start, indent, width int) []row {
	return wrapBy(func(token doc.Token) int { return widthOf(token.Text) }, 2, text, start, indent, width)
}

// wrapBy is wrap in any unit of length.
func wrapBy(measure func(doc.Token) int, step int, text doc.Text, start, indent, width int) []row {
	w := wrapper{width: width, step: step, text: text, sums: make([]int, len(text)+1), rows: []row{{indent: start, end: start}}}
	for i, token := range text {
		w.sums[i+1] = w.sums[i] + measure(token)
	}
	w.place(0, len(text), indent)
	return w.rows
}

func (w *wrapper) fits(from, to int) bool {
	return w.rows[len(w.rows)-1].end+w.sums[to]-w.sums[from] <= w.width
}

func (w *wrapper) put(from, to int) {
	last := &w.rows[len(w.rows)-1]
	last.text, last.end = append(last.text, w.text[from:to]...), last.end+w.sums[to]-w.sums[from]
}

func (w *wrapper) place(from, to, indent int) {
	best := bestRank(w.text[from:to])
	if best == 0 || w.fits(from, to) {
		w.put(from, to)
		return
	}
	broken := false // the piece before took several rows
	for start := from; start < to; {
		end := start + 1
		for end < to && w.text[end].Rank != best {
			end++
		}
		switch {
		case start == from:
		case !broken && w.fits(start, end):
			w.put(start, start+1)
			start++
		default:
			w.rows, start = append(w.rows, row{indent: indent, end: indent}), start+1
		}
		rows := len(w.rows)
		w.place(start, end, min(indent+w.step, max(indent, w.width/2)))
		start, broken = end, len(w.rows) > rows
	}
}

// words splits prose at its spaces, so that it wraps like a formula with one loosest operator.
func words(text doc.Text) (split doc.Text) {
	for _, token := range text {
		if token.Kind != doc.Words {
			if token.Rank != 0 {
				token.Rank++
			}
			split = append(split, token)
			continue
		}
		for i, word := range strings.Split(token.Text, " ") {
			if i > 0 {
				split = append(split, doc.Token{Kind: doc.Space, Text: " ", Rank: doc.RelationRank})
			}
			if word != "" {
				split = append(split, doc.Token{Kind: doc.Words, Text: word})
			}
		}
	}
	return split
}

// bestRank gives the rank of the best break, or 0 if there is none.
func bestRank(text doc.Text) (best int) {
	for _, token := range text {
		if token.Rank != 0 && (best == 0 || token.Rank < best) {
			best = token.Rank
		}
	}
	return best
}

// splitShort gives the letters and the number of a short name.
func splitShort(name string) (letters, number string) {
	letters = strings.TrimRight(name, "0123456789")
	return letters, name[len(letters):]
}
