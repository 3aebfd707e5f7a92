package lsp

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/aptc-prover/aptc/internal/base/source"
)

// spot is a source.Place without its file: a line and a column of the clean text, counted from 1.
type spot struct{ Line, Column int }

func spotOf(p source.Place) spot { return spot{p.Line, p.Column} }

func (s spot) compare(t spot) int {
	return cmp.Or(cmp.Compare(s.Line, t.Line), cmp.Compare(s.Column, t.Column))
}

// text is a file as the front end reads it, with the way to the text that the editor holds.
type text struct {
	lines   [][]rune // clean
	anchors []anchor
}

// anchor is one point of both texts. From there to the next, they advance alike.
type anchor struct {
	spot
	position
}

func newText(written string) *text {
	t, at := &text{lines: [][]rune{nil}}, anchor{spot: spot{1, 1}}
	t.anchors = []anchor{at}
	for piece, cleaned := range source.Pieces(written) {
		before := at
		for _, r := range cleaned {
			if last := len(t.lines) - 1; r == '\n' {
				t.lines = append(t.lines, nil)
			} else {
				t.lines[last] = append(t.lines[last], r)
			}
		}
		at.spot = spot{len(t.lines), len(t.lines[len(t.lines)-1]) + 1}
		for _, r := range piece {
			at.Character += utf16.RuneLen(r)
		}
		if piece[0] == '\r' || piece[0] == '\n' {
			at.position = position{Line: at.position.Line + 1}
		}
		if at.Character != before.Character+1 || at.spot != (spot{before.spot.Line, before.Column + 1}) {
			t.anchors = append(t.anchors, before, at)
		}
	}
	t.anchors = append(t.anchors, at)
	return t
}

func (t *text) clamp(s spot) spot {
	line := min(max(s.Line, 1), len(t.lines))
	return spot{line, min(max(s.Column, 1), len(t.lines[line-1])+1)}
}

// around gives the last anchor that is not beyond a point, and the one after it if there is one.
func (t *text) around(beyond func(anchor) bool) (from, next anchor) {
	i := sort.Search(len(t.anchors), func(i int) bool { return beyond(t.anchors[i]) })
	return t.anchors[max(i-1, 0)], t.anchors[min(i, len(t.anchors)-1)]
}

func (t *text) position(s spot) position {
	s = t.clamp(s)
	from, next := t.around(func(a anchor) bool { return a.spot.compare(s) > 0 })
	from.Character += s.Column - from.Column
	return slices.MinFunc([]position{from.position, next.position}, position.compare)
}

func (t *text) spot(p position) spot {
	from, next := t.around(func(a anchor) bool { return a.position.compare(p) > 0 })
	if p.Line > from.position.Line {
		return t.end()
	}
	from.Column += min(p.Character-from.Character, len(t.lines[from.spot.Line-1]))
	return t.clamp(slices.MinFunc([]spot{from.spot, next.spot}, spot.compare))
}

// cut gives the line of a spot in two parts.
func (t *text) cut(s spot) (before, after []rune) {
	s = t.clamp(s)
	return t.lines[s.Line-1][:s.Column-1], t.lines[s.Line-1][s.Column-1:]
}

func inName(r rune) bool {
	return unicode.In(r, unicode.L, unicode.M, unicode.N) || r == '_' || r == '\''
}

// nameLength counts the characters of the name that a line starts with.
func nameLength(line []rune) int {
	if i := slices.IndexFunc(line, func(r rune) bool { return !inName(r) }); i >= 0 {
		return i
	}
	return len(line)
}

// word gives the name that touches a spot, which may be empty, and where it starts.
func (t *text) word(s spot) (string, spot) {
	s = t.clamp(s)
	for s.Column > 1 && inName(t.lines[s.Line-1][s.Column-2]) {
		s.Column--
	}
	_, rest := t.cut(s)
	return string(rest[:nameLength(rest)]), s
}

func (t *text) spanOf(s spot, length int) span {
	return span{t.position(s), t.position(spot{s.Line, s.Column + length})}
}

// token gives the span of the name or quoted text that starts at a spot, or else of one character.
func (t *text) token(s spot) span {
	_, rest := t.cut(s)
	if len(rest) > 0 && rest[0] == '"' {
		return t.spanOf(s, slices.Index(rest[1:], '"')+2)
	}
	return t.spanOf(s, max(nameLength(rest), 1))
}

// code gives a line without its comment, and reports whether it ends within a comment or within quotes.
func code(line []rune) (kept []rune, open bool) {
	for i, r := range line {
		if r == '"' {
			open = !open
		} else if !open && (r == '%' || r == '/' && i+1 < len(line) && line[i+1] == '/') {
			return line[:i], true
		}
	}
	return line, open
}

// isProse reports whether a spot lies in a comment or in quotes.
func (t *text) isProse(s spot) bool {
	before, _ := t.cut(s)
	_, open := code(before)
	return open
}

// between gives the clean text from one spot up to another.
func (t *text) between(from, to spot) string {
	var out strings.Builder
	for from, to = t.clamp(from), t.clamp(to); from.Line < to.Line; from = (spot{from.Line + 1, 1}) {
		_, rest := t.cut(from)
		out.WriteString(string(rest) + "\n")
	}
	out.WriteString(string(t.lines[to.Line-1][from.Column-1 : to.Column-1]))
	return out.String()
}

func (t *text) end() spot { return t.anchors[len(t.anchors)-1].spot }
