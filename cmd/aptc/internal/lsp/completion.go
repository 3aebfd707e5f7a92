package lsp

import (
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/internal/base/syntax"
	"github.com/aptc-prover/aptc/internal/services"
)

// infixWords may follow a term or a value, where the checker expects no name.
var infixWords = []string{
	"is", "deadlockfree", "divergencefree", "refines", "never", "by", "measure", "together",
	"where", "for", "in", "and", "or", "div", "mod", "ordered", "bound", "as", "only",
}

// completion writes the probe in the place of the word in hand, and asks the checker what it wanted there.
func (r request) completion() []completionItem {
	t, items := r.file.text(), []completionItem{}
	word, start := t.word(r.spot())
	if t.isProse(start) {
		return items
	}
	rest := spot{start.Line, start.Column + utf8.RuneCountInString(word)}
	o := r.files.outline(r.file.name, t.between(spot{1, 1}, start)+outline.Probe+t.between(rest, t.end()))
	offer := o.Offer
	if offer == nil {
		offer = guess(o, func(p syntax.Place) bool { return p.File.Name == r.file.name && spotOf(p) == start })
	}
	for _, s := range offer.Symbols {
		rank := "1"
		if s.Role == outline.Parameter || s.Role == outline.ProcessVariable {
			rank = "0"
		} else if s.Place.File == nil {
			rank = "2"
		}
		items = append(items, completionItem{s.Text, kinds[s.Role].item, string(s.Role), rank + s.Text})
	}
	if offer.Laws {
		for _, c := range citables(o.Theory) {
			items = append(items, completionItem{c.names[0], kinds[aLaw].item, c.statement, "2" + c.names[0]})
		}
	}
	slices.SortFunc(items, func(a, b completionItem) int { return cmp.Or(cmp.Compare(a.SortText, b.SortText), a.Kind-b.Kind) })
	listed := map[string]bool{outline.Probe: true}
	return slices.DeleteFunc(items, func(item completionItem) bool {
		hidden := listed[item.Label]
		listed[item.Label] = true
		return hidden
	})
}

// guess makes an offer where the checker has resolved no name: at the start of a declaration, in a
// block, or after a term. Where a name is being declared, it offers nothing.
func guess(o *outline.Outline, isHere func(syntax.Place) bool) *outline.Offer {
	offer := new(outline.Offer)
	if slices.ContainsFunc(o.Uses, func(u outline.Use) bool { return u.Symbol.Text == outline.Probe }) {
		return offer
	}
	words := append(slices.Clone(syntax.DeclarationKeywords), "import")
	for keyword := range services.Notations() {
		words = append(words, keyword)
	}
	if !slices.ContainsFunc(o.Spans, func(s syntax.Span) bool { return isHere(s.Start) }) {
		words, offer.Symbols = append(words, infixWords...), o.Symbols
	}
	for _, word := range words {
		offer.Symbols = append(offer.Symbols, outline.Symbol{Name: syntax.Name{Text: word}, Role: outline.Keyword})
	}
	return offer
}
