package render

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
)

// This file lays equations out in an align. That never breaks a line, so the rows are cut here, by
// estimated widths.

const (
	quad       = 10 * texPoint
	columnGap  = 2 * quad
	smallTenth = 9 // the width of the letters of reasons, in tenths
)

// texRow is a row of an align.
type texRow struct {
	left, right, reasons string
	number, end          int // end is the width of right
}

// columns is the room that the equations of one align have.
type columns struct{ left, right, reasons int }

func (l *LaTeX) align(group []doc.Equation) {
	for i, e := range group {
		if at := slices.IndexFunc(e.Left, func(t doc.Token) bool { return t.Kind == doc.Relation }); at > 0 && len(e.Lines) > 1 {
			group[i].Left, group[i].Lines = e.Left[:at-1], slices.Concat([]doc.Line{{Relation: e.Left[at].Text, Term: e.Left[at+2:]}}, e.Lines)
		}
	}
	c := l.columnsFor(group)
	var rows []texRow
	environment := "align*"
	for _, e := range group {
		if rows = append(rows, l.rows(e, c)...); e.Number != 0 {
			environment = "align"
		}
	}
	if l.runIn {
		l.print("\\leavevmode\n")
		l.runIn = false
	}
	l.print("\\begin{", environment, "}\n")
	for i, r := range rows {
		line := strings.TrimLeft(r.left+" &"+r.right, " ")
		if strings.HasPrefix(line, "[") || strings.HasPrefix(line, "*") { // which \\ would take for its own
			line = "{}" + line
		}
		if r.reasons != "" {
			line += " && " + r.reasons
		}
		if r.number != 0 {
			line += ` \label{` + l.labelOf(r.number) + "}"
		} else if environment == "align" {
			line += ` \notag`
		}
		if i+1 < len(rows) {
			line += ` \\`
		}
		l.print("  ", fold(line, "\n      "), "\n")
	}
	l.print("\\end{", environment, "}\n")
}

// columnsFor gives a column to the left sides that are short, and one to such reasons.
func (l *LaTeX) columnsFor(group []doc.Equation) (c columns) {
	for _, e := range group {
		if left, _ := sides(e); len(e.Lines) < 2 || e.Given == nil {
			if width := extent(l.typeset(left)); width <= l.room/4 {
				c.left = max(c.left, width)
			}
		}
		for _, line := range e.Lines {
			if width := extent(l.reasons(line.Reasons)); width > 0 && width <= l.room/4 {
				c.reasons = max(c.reasons, width+columnGap)
			}
		}
	}
	c.right = l.room - c.left - c.reasons
	return c
}

// sides divides an equation where it is aligned. A sentence about a name is divided after that name.
func sides(e doc.Equation) (left, rest doc.Text) {
	switch {
	case len(e.Lines) > 0:
		return e.Left, nil
	case len(e.Left) > 1 && !e.Left[0].IsProse() && e.Left[1].IsProse():
		return e.Left[:1], e.Left[1:]
	default:
		return nil, e.Left
	}
}

func (l *LaTeX) rows(e doc.Equation, c columns) (rows []texRow) {
	left, rest := sides(e)
	if len(e.Lines) > 1 && e.Given != nil {
		rows = l.cut(e.Supposition(), 0, c.right)
	}
	head := ""
	switch set := l.typeset(left); {
	case extent(set) <= c.left:
		head = l.source(set, "")
	case len(e.Lines) > 1:
		rows = append(rows, l.cut(left, 0, c.right)...)
	default:
		rest = slices.Concat(left, rest)
	}
	first := len(rows)
	if len(e.Lines) == 0 {
		rows = l.cut(rest, 0, c.right)
		rows[len(rows)-1].number = e.Number
	}
	for i, line := range e.Lines {
		text := slices.Concat(rest, doc.Related(line.Relation), line.Term)
		if rest == nil {
			text = text[1:]
		}
		if len(e.Lines) == 1 {
			text = append(text, e.Proviso()...)
		}
		if rows = append(rows, l.cut(text, 0, c.right)...); i == len(e.Lines)-1 {
			rows[len(rows)-1].number = e.Number
		}
		rows = l.justify(rows, line, c)
	}
	rows[first].left = head
	return rows
}

// justify adds the reasons and the note of a line: beside its last row, or beneath it.
func (l *LaTeX) justify(rows []texRow, line doc.Line, c columns) []texRow {
	const indent = 2 * quad
	switch reasons, last := l.reasons(line.Reasons), &rows[len(rows)-1]; {
	case reasons == nil:
	case extent(reasons) < c.reasons:
		last.reasons = `\byrules{` + reasons.String() + "}"
	case last.end+indent+extent(reasons) <= c.right:
		last.right += ` \qquad \byrules{` + reasons.String() + "}"
	default:
		for _, r := range wrapBy(texWidth, 0, reasons, indent, indent, c.right) {
			rows = append(rows, texRow{right: `\qquad \byrules{` + r.text.String() + "}"})
		}
	}
	if line.Note != nil {
		rows = append(rows, l.cut(line.Note, indent, c.right)...)
	}
	return rows
}

// reasons typesets them in brackets, for text mode.
func (l *LaTeX) reasons(reasons []doc.Reason) doc.Text {
	if len(reasons) == 0 {
		return nil
	}
	text := doc.Prose("[")
	for i, r := range reasons {
		if i > 0 {
			text = append(text, doc.Prose(", ")...)
		}
		text = append(text, r.Text()...)
	}
	set := l.typeset(append(text, doc.Prose("]")...))
	for i := range set {
		set[i].Key = set[i].Key * smallTenth / 10
	}
	return set
}

// cut gives the rows of some text in the right column.
func (l *LaTeX) cut(text doc.Text, start, room int) (rows []texRow) {
	for _, r := range wrapBy(texWidth, quad, l.typeset(text), start, start+quad, room) {
		quads := r.indent / quad
		rows = append(rows, texRow{end: r.end, right: strings.Repeat(`\qquad `, quads/2) + strings.Repeat(`\quad `, quads%2) + l.source(r.text, "")})
	}
	return rows
}
