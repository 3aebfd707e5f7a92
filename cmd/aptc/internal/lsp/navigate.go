package lsp

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/syntax"
)

// request is a query with all that its answer may depend on.
type request struct {
	query
	ctx    context.Context
	files  *snapshot
	file   *file   // that the query names
	claims []claim // of that file, as they stand
	faulty bool    // an error keeps them from being tried
}

func (r request) view() *view { return r.files.view(r.file) }

func (r request) spot() spot { return r.file.text().spot(r.Position) }

func (r request) definition() []location {
	v, at, found := r.view(), r.spot(), []location{}
	for _, i := range v.Imports {
		if v.touches(syntax.Name{Text: `"` + i.Path.Text + `"`, Place: i.Path.Place}, at) {
			return []location{{URI: r.files.file(i.File).uri}}
		}
	}
	for _, s := range v.symbolsAt(at) {
		found = append(found, v.location(s.Place))
	}
	return ordered(found)
}

func ordered(list []location) []location {
	slices.SortFunc(list, func(a, b location) int {
		return cmp.Or(cmp.Compare(a.URI, b.URI), a.Range.Start.compare(b.Range.Start))
	})
	return slices.Compact(list)
}

// usesIn finds the uses in a model of what stands at the request's position. That may be another model.
func (r request) usesIn(other *view, withDeclaration bool) (found []location) {
	v := r.view()
	for _, s := range v.symbolsAt(r.spot()) {
		for _, u := range other.written {
			same := u.Symbol.Text == s.Text && u.Symbol.Role == s.Role && spotOf(u.Symbol.Place) == spotOf(s.Place) &&
				other.fileOf(u.Symbol.Place) == v.fileOf(s.Place)
			if same && (withDeclaration || u.Place != u.Symbol.Place) {
				found = append(found, other.location(u.Place))
			}
		}
	}
	return found
}

// references also looks at each model that may import the declaration.
func (r request) references() []location {
	found := []location{}
	for _, f := range r.files.models(r.ctx, func(content string) bool { return strings.Contains(content, "import") }) {
		if r.ctx.Err() == nil {
			found = append(found, r.usesIn(r.files.view(f), r.Context.IncludeDeclaration)...)
		}
	}
	return ordered(found)
}

func (r request) highlights() []highlight {
	found := []highlight{}
	for _, l := range ordered(r.usesIn(r.view(), true)) {
		if l.URI == r.file.uri {
			found = append(found, highlight{l.Range})
		}
	}
	return found
}

// kinds gives the protocol's numbers for each role: the kind of symbol, and that of completion item.
var kinds = map[outline.Role]struct{ symbol, item int }{
	outline.Sort: {10, 13}, outline.Action: {24, 23}, outline.Set: {18, 12}, outline.Process: {5, 7},
	outline.Constant: {14, 21}, outline.Value: {22, 20}, outline.Variable: {13, 6}, outline.Function: {12, 3},
	outline.Constructor: {9, 4}, outline.Field: {8, 5}, outline.Parameter: {13, 6}, outline.ProcessVariable: {13, 6},
	outline.Claim: {17, 18}, outline.Block: {2, 9}, outline.Keyword: {20, 14}, aLaw: {25, 24},
}

// symbols lists what a file declares. The parts of a sort, and the names that a block makes, are its children.
func (r request) symbols() []documentSymbol {
	v, t, list := r.view(), r.file.text(), []documentSymbol{}
	var parent syntax.Span // of the last in the list, if that may have children
	for _, s := range v.Symbols {
		if v.fileOf(s.Place) != r.file {
			continue
		}
		name, whole := t.token(spotOf(s.Place)), v.declaration(s.Place)
		entry := documentSymbol{Name: s.Text, Detail: string(s.Role), Kind: kinds[s.Role].symbol, Range: name, SelectionRange: name}
		if whole == parent {
			list[len(list)-1].Children = append(list[len(list)-1].Children, entry)
			continue
		}
		if s.Role != outline.Action { // several share a declaration
			entry.Range = span{t.position(spotOf(whole.Start)), t.position(spotOf(whole.End))}
		}
		if list = append(list, entry); s.Role == outline.Sort || s.Role == outline.Block {
			parent = whole
		}
	}
	return list
}

// workspaceSymbols lists the names that hold the query, whatever its case.
func (r request) workspaceSymbols() []workspaceSymbol {
	matches := func(text string) bool { return strings.Contains(strings.ToLower(text), strings.ToLower(r.Query)) }
	list, listed := []workspaceSymbol{}, map[workspaceSymbol]bool{}
	for _, f := range r.files.models(r.ctx, matches) {
		if r.ctx.Err() != nil {
			break
		}
		v := r.files.view(f)
		for _, s := range v.Symbols {
			if entry := (workspaceSymbol{s.Text, kinds[s.Role].symbol, v.location(s.Place)}); matches(s.Text) && !listed[entry] {
				list, listed[entry] = append(list, entry), true
			}
		}
	}
	return list
}
