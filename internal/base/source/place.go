package source

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Place is a character of a File. Lines and columns count from 1, columns in characters.
type Place struct {
	File         *File
	Line, Column int
}

// StartOf gives the first place of a file whose text is not at hand.
func StartOf(name string) Place { return (&File{Name: name}).Start() }

// String gives "file:line:column".
func (p Place) String() string { return fmt.Sprintf("%s:%d:%d", p.fileName(), p.Line, p.Column) }

func (p Place) fileName() string {
	if p.File == nil {
		return ""
	}
	return p.File.Name
}

// Compare orders places as they are read.
func (p Place) Compare(q Place) int {
	if p.File != nil && q.File != nil && p.File.Rank != q.File.Rank {
		return cmp.Compare(p.File.Rank, q.File.Rank)
	}
	return cmp.Or(cmp.Compare(p.fileName(), q.fileName()), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// After gives the place that follows a text which starts at p.
func (p Place) After(text string) Place {
	if i := strings.LastIndexByte(text, '\n'); i >= 0 {
		p.Line, p.Column, text = p.Line+strings.Count(text, "\n"), 1, text[i+1:]
	}
	p.Column += utf8.RuneCountInString(text)
	return p
}

// Errorf returns an Error at this place. The format may wrap an error with %w.
func (p Place) Errorf(format string, args ...any) error {
	return &Error{p, fmt.Errorf(format, args...)}
}

// excerpt gives the line of the place and a caret beneath it, each after a line feed.
func (p Place) excerpt() string {
	const reach = 80 // characters shown on either side
	line := []rune(p.line())
	if len(line) == 0 {
		return ""
	}
	at := min(max(p.Column-1, 0), len(line))
	before, after := string(line[:at]), string(line[at:])
	if at > reach {
		before = "..." + string(line[at-reach:at])
	}
	if len(line)-at > reach {
		after = string(line[at:at+reach]) + "..."
	}
	return "\n    " + strings.Map(printable, before+after) + "\n    " + blank(before) + "^"
}

func (p Place) line() string {
	if p.File == nil {
		return ""
	}
	number := p.File.omitted
	for line := range strings.Lines(p.File.Text) {
		if number++; number == p.Line {
			return strings.TrimSuffix(line, "\n")
		}
	}
	return ""
}

// printable keeps a file's control characters away from the terminal.
func printable(r rune) rune {
	if r != '\t' && unicode.IsControl(r) {
		return unicode.ReplacementChar
	}
	return r
}

// blank gives white space as wide as text is in a terminal.
func blank(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			out.WriteByte('\t')
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			out.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			out.WriteByte(' ')
		}
	}
	return out.String()
}
