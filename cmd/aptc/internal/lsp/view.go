package lsp

import (
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// view is the outline of the model that one file is, in terms of the files of a snapshot.
type view struct {
	*outline.Outline
	files   *snapshot
	root    *file
	written []outline.Use // where the name stands in the text
}

func newView(files *snapshot, root *file) *view {
	v := &view{Outline: files.outline(root.name, root.content), files: files, root: root}
	slices.SortFunc(v.Spans, func(a, b syntax.Span) int { return a.Start.Compare(b.Start) })
	v.written = slices.DeleteFunc(v.Uses, func(u outline.Use) bool { return !v.spells(u.Place, u.Symbol.Text) })
	for _, s := range v.Symbols {
		if s.Role == outline.Block {
			v.readBlock(s)
		}
	}
	return v
}

func (v *view) fileOf(p source.Place) *file { return v.files.file(p.File.Name) }

func (v *view) spells(p source.Place, name string) bool {
	word, start := v.fileOf(p).text().word(spotOf(p))
	return word == name && start == spotOf(p)
}

// readBlock takes each word of a block for the names outside it that are spelled so. The checker
// sees only a translation, which has no places of its own.
func (v *view) readBlock(block outline.Symbol) {
	outside := map[string][]outline.Symbol{}
	for _, s := range v.Symbols {
		if s.Place != block.Place && s.Role != outline.Claim && s.Role != outline.Block {
			outside[s.Text] = append(outside[s.Text], s)
		}
	}
	t, end := v.fileOf(block.Place).text(), v.declaration(block.Place).End
	for at := block.Place.After(block.Text); at.Compare(end) < 0; at = at.After("\n") {
		_, rest := t.cut(spotOf(at))
		for rest, _ = code(rest); len(rest) > 0 && at.Compare(end) < 0; {
			length := max(nameLength(rest), 1)
			for _, s := range outside[string(rest[:length])] {
				v.written = append(v.written, outline.Use{Place: at, Symbol: s})
			}
			rest, at.Column = rest[length:], at.Column+length
		}
	}
}

// declaration gives the span of the one that holds a place.
func (v *view) declaration(p source.Place) syntax.Span {
	i := sort.Search(len(v.Spans), func(i int) bool { return v.Spans[i].Start.Compare(p) > 0 }) - 1
	if i < 0 || v.Spans[i].End.Compare(p) < 0 {
		return syntax.Span{Start: p, End: p}
	}
	return v.Spans[i]
}

// touches reports whether a spot of the root lies within a name or at its end.
func (v *view) touches(name syntax.Name, at spot) bool {
	offset := at.Column - name.Place.Column
	return name.Place.Line == at.Line && offset >= 0 && offset <= utf8.RuneCountInString(name.Text) && v.fileOf(name.Place) == v.root
}

// symbolsAt gives what the name at a spot of the root refers to. Where an error has kept the name
// from the checker, it gives whatever is spelled so.
func (v *view) symbolsAt(at spot) (found []outline.Symbol) {
	for _, u := range v.written {
		if u.Symbol.Place.File != nil && v.touches(syntax.Name{Text: u.Symbol.Text, Place: u.Place}, at) {
			found = append(found, u.Symbol)
		}
	}
	if _, isLaw := v.lawAt(at); found != nil || isLaw || v.root.text().isProse(at) {
		return found
	}
	word, _ := v.root.text().word(at)
	return slices.DeleteFunc(slices.Clone(v.Symbols), func(s outline.Symbol) bool { return s.Text != word || s.Role == outline.Claim })
}

func (v *view) lawAt(at spot) (syntax.Name, bool) {
	if i := slices.IndexFunc(v.Laws, func(name syntax.Name) bool { return v.touches(name, at) }); i >= 0 {
		return v.Laws[i], true
	}
	return syntax.Name{}, false
}

func (v *view) location(p source.Place) location {
	f := v.fileOf(p)
	return location{f.uri, f.text().token(spotOf(p))}
}

// importOf gives the path in the root that leads to a file, directly or not.
func (v *view) importOf(f *file) spot {
	for _, i := range slices.Backward(v.Imports) { // an import is listed before those of its file
		if v.files.file(i.File) != f {
			continue
		}
		if f = v.fileOf(i.Path.Place); f == v.root {
			return spotOf(i.Path.Place)
		}
	}
	return spot{1, 1}
}
