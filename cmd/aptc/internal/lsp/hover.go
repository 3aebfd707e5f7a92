package lsp

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/aptc-prover/aptc/internal/base/outline"
)

func (r request) hover() *hover {
	v, t, at := r.view(), r.file.text(), r.spot()
	word, start := t.word(at)
	var parts []string
	if law, ok := v.lawAt(at); ok {
		word, start, parts = law.Text, spotOf(law.Place), describeLaw(v.Theory, law.Text)
	}
	for _, s := range v.symbolsAt(at) {
		parts = append(parts, v.describe(s))
		if s.Role == outline.Claim {
			parts = append(parts, fenced("text", r.verdicts()[s.Text]))
		}
		if s.Role != outline.Block {
			continue
		}
		verdicts := r.verdicts()
		for _, made := range v.Symbols {
			if made.Role == outline.Claim && made.Place == s.Place {
				parts = append(parts, fenced("text", verdicts[made.Text]))
			}
		}
	}
	if parts == nil {
		return nil
	}
	return &hover{markup{"markdown", strings.Join(parts, "\n\n")}, t.spanOf(start, utf8.RuneCountInString(word))}
}

// describe says what a symbol is, and quotes its declaration.
func (v *view) describe(s outline.Symbol) string {
	sentence, detail := fmt.Sprintf("`%s` is %s", s.Text, s.Role), v.Details[s]
	switch {
	case s.Role == outline.Parameter && detail != "":
		return fmt.Sprintf("%s of the sort `%s`.", sentence, detail)
	case s.Role == outline.Parameter, s.Role == outline.ProcessVariable:
		return sentence + "."
	case detail != "":
		sentence += " with the value " + detail
	case !v.spells(s.Place, s.Text):
		sentence += " that comes from this declaration"
	}
	return sentence + ".\n\n" + fenced("aptc", v.quote(s))
}

// quote gives the declaration of a symbol, with the comments directly above it.
func (v *view) quote(s outline.Symbol) string {
	const mostLines, mostCharacters = 24, 2_000
	t, whole := v.fileOf(s.Place).text(), v.declaration(s.Place)
	start := spotOf(whole.Start)
	isBlank := func(line []rune) bool { return strings.TrimSpace(string(line)) == "" }
	if before, _ := t.cut(start); isBlank(before) {
		for start.Column = 1; start.Line > max(1, whole.Start.Line-mostLines/2); start.Line-- {
			if kept, commented := code(t.lines[start.Line-2]); !commented || !isBlank(kept) {
				break
			}
		}
	}
	all := t.between(start, spotOf(whole.End))
	lines := slices.Collect(strings.Lines(fmt.Sprintf("%.*s", mostCharacters, all)))
	if shown := strings.Join(lines[:min(len(lines), mostLines)], ""); shown != all {
		return shown + "..."
	}
	return all
}

// fenced makes a block of Markdown that nothing in the text can end.
func fenced(language, text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += fence
	}
	return fence + language + "\n" + text + "\n" + fence
}
