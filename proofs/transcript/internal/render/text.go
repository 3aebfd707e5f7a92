package render

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// output is a writer with what every format needs.
type output struct{ io.Writer }

func (o output) print(texts ...string) {
	for _, text := range texts {
		_, _ = io.WriteString(o, text)
	}
}

func (o output) printf(format string, args ...any) { _, _ = fmt.Fprintf(o, format, args...) }

// The colours of a terminal.
const (
	bold   = "1"
	faint  = "2"
	yellow = "33"
	cyan   = "36"
)

var verdictColours = map[string]string{"proved": "1;32", "refuted": "1;31", "wrong": "1;31", "unknown": "1;33"}

// margin is the column at which terms start.
const margin = 7

// block is a kind of thing on the page. A blank line stands between two, unless they list alike.
type block uint8

const (
	nothing block = iota
	apart
	lead     // a paragraph that ends in a colon
	oneLiner // an equation without a chain
)

// Text writes plain text.
type Text struct {
	output
	width  int
	colour bool
	last   block
}

// NewText returns a renderer whose lines have at most this many columns, unless a name is longer.
func NewText(out io.Writer, width int, colour bool) *Text {
	return &Text{output: output{out}, width: width, colour: colour}
}

func (t *Text) paint(colour, text string) string {
	if !t.colour || text == "" {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

func (t *Text) begin(b block) {
	if t.last != nothing && t.last != lead && (b != oneLiner || t.last != oneLiner) {
		t.print("\n")
	}
	t.last = b
}

// Claim opens a claim.
func (t *Text) Claim(h doc.Heading) {
	t.begin(apart)
	t.print(t.paint(bold, h.Title), ": ", t.paint(verdictColours[h.Verdict], h.Verdict))
	if h.Place != "" {
		t.print("  ", t.paint(faint, "("+h.Place+")"))
	}
	t.print("\n")
	t.last = lead
}

// Section opens a part of a proof.
func (t *Text) Section(number int, title string) { t.heading(numbered(number, title)) }

func numbered(number int, title string) string { return strconv.Itoa(number) + ". " + title }

func (t *Text) heading(title string) {
	t.last = min(t.last, apart)
	t.begin(apart)
	t.print(t.paint(bold, title), "\n")
	t.last = lead
}

// Paragraph writes prose.
func (t *Text) Paragraph(text doc.Text) {
	if t.begin(apart); strings.HasSuffix(text.String(), ":") {
		t.last = lead
	}
	for _, r := range wrap(words(text), 0, 0, t.width) {
		t.print(spaces(r.indent), r.text.String(), "\n")
	}
}

func spaces(count int) string { return strings.Repeat(" ", max(count, 0)) }

// Verbatim writes lines as they are.
func (t *Text) Verbatim(lines []string) {
	t.begin(apart)
	for _, line := range lines {
		t.print(spaces(4), line, "\n")
	}
}

// Equation writes an equation on one line if it can, and a chain with its laws in a column.
func (t *Text) Equation(e doc.Equation) {
	if len(e.Lines) > 1 {
		t.begin(apart)
	} else {
		t.begin(oneLiner)
	}
	label := ""
	if e.Number != 0 {
		label = doc.Label(e.Number)
	}
	start := max(margin, len(label)+1)
	head := t.paint(faint, label) + spaces(start-len(label))
	switch len(e.Lines) {
	case 0:
		t.rows(head, wrap(words(e.Left), start, start, t.width), doc.Line{}, 0)
	case 1:
		e.Lines = []doc.Line{e.Lines[0]}
		e.Lines[0].Term = slices.Concat(e.Lines[0].Term, proviso(e))
		t.rows(head, t.oneLine(e.Left, e.Lines[0], start), e.Lines[0], t.width*3/5)
	default:
		t.chain(head, start, e)
	}
}

// proviso gives the conditions of an equation, with a break before them as good as any in its term.
func proviso(e doc.Equation) doc.Text {
	text := words(e.Proviso())
	for i := range text {
		switch i {
		case 1:
			text[i].Rank = doc.RelationRank
		case 3:
			text[i].Rank = 0
		}
	}
	return text
}

// oneLine keeps a short left side on the row of the right side, however long that is.
func (t *Text) oneLine(left doc.Text, l doc.Line, start int) []row {
	sign, indent := doc.Related(l.Relation), start+2
	if width := widthOf(left.String()); width <= t.width/5 {
		sign[0].Rank, indent = 0, start+width+widthOf(l.Relation)
	}
	return wrap(words(slices.Concat(left, sign, l.Term)), start, indent, t.width)
}

func (t *Text) chain(head string, start int, e doc.Equation) {
	if e.Given != nil {
		t.rows(head, wrap(words(e.Supposition()), start, start+2, t.width), doc.Line{}, 0)
		head = spaces(start)
	}
	t.rows(head, wrap(e.Left, start, start+2, t.width), doc.Line{}, 0)
	wrapped, column := make([][]row, len(e.Lines)), 0
	for i, l := range e.Lines {
		wrapped[i] = wrap(l.Term, start, start+2, t.width)
		for _, r := range wrapped[i] {
			column = max(column, r.end+3)
		}
	}
	for i, l := range e.Lines {
		t.rows(spaces(start-len(l.Relation)-1)+l.Relation+" ", wrapped[i], l, column)
	}
}

// rows writes a wrapped term, and the reasons of its line at the column, or as near as they fit.
func (t *Text) rows(head string, rows []row, l doc.Line, column int) {
	for i, r := range rows {
		if i > 0 {
			head = "\n" + spaces(r.indent)
		}
		t.print(head, t.highlighted(r.text, !allMade(l.Term)))
	}
	if len(l.Reasons) > 0 {
		t.reasons(l.Reasons, rows[len(rows)-1].end, column)
	}
	t.print("\n")
	if l.Note != nil {
		for _, r := range wrap(words(l.Note), margin+2, margin+4, t.width) {
			t.print(spaces(r.indent), t.paint(faint, r.text.String()), "\n")
		}
	}
}

func (t *Text) reasons(reasons []doc.Reason, end, column int) {
	names := make([]string, len(reasons))
	for i, reason := range reasons {
		names[i] = reason.String()
	}
	text := "[" + strings.Join(names, ", ") + "]"
	if column = min(max(column, end+3), t.width-widthOf(text)); column >= end+2 {
		t.print(spaces(column-end), t.paint(cyan, text))
		return
	}
	column = max(column, margin+2)
	for _, r := range wrap(words(doc.Prose(text)), column, column+1, t.width) {
		t.print("\n", spaces(r.indent), t.paint(cyan, r.text.String()))
	}
}

func allMade(text doc.Text) bool {
	return !slices.ContainsFunc(text, func(token doc.Token) bool { return !token.Made })
}

func (t *Text) highlighted(text doc.Text, wanted bool) string {
	if !t.colour || !wanted {
		return text.String()
	}
	var out strings.Builder
	for run := range spans(text, func(token doc.Token) bool { return token.Made }) {
		if run[0].Made {
			out.WriteString(t.paint(yellow, run.String()))
		} else {
			out.WriteString(run.String())
		}
	}
	return out.String()
}

// spans yields the longest runs of tokens that have the same key.
func spans[K comparable](text doc.Text, key func(doc.Token) K) func(yield func(doc.Text) bool) {
	return func(yield func(doc.Text) bool) {
		for start, end := 0, 0; start < len(text); start = end {
			for end < len(text) && key(text[end]) == key(text[start]) {
				end++
			}
			if !yield(text[start:end]) {
				return
			}
		}
	}
}

// Close lists the laws.
func (t *Text) Close(laws []doc.Law) {
	if len(laws) == 0 {
		return
	}
	t.heading(lawsTitle)
	t.laws(laws)
}

const lawsTitle = "Laws used"

func (t *Text) laws(laws []doc.Law) {
	column := 0
	for _, law := range laws {
		column = max(column, len(law.Name)+6)
	}
	for _, law := range laws {
		rows := wrap(words(doc.Prose(law.Statement)), column, column+2, t.width)
		line := doc.Line{}
		if law.Origin != "" {
			line.Reasons = []doc.Reason{{Name: law.Origin}}
		}
		t.rows(spaces(4)+law.Name+spaces(column-4-len(law.Name)), rows, line, t.width*2/3)
	}
}
