package cdl

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/services/internal/names"
)

// fragment is the text of some steps. Its last line is never a comment.
type fragment struct {
	lines    []string
	operator string   // the outermost, or "" for one step
	starters []string // the roles that can take a first step
	empty    bool     // it may end without a step
}

func line(text, starter string) fragment {
	return fragment{lines: []string{text}, starters: []string{starter}}
}

func skip() fragment { return fragment{lines: []string{"skip"}, empty: true} }

func (f fragment) commented(text string) fragment {
	f.lines = slices.Concat([]string{"// " + names.Comment(text)}, f.lines)
	return f
}

func isComment(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), "//") }

func indented(lines []string) []string { return hanging("  ", lines) }

// hanging indents lines by two columns, which on the first line of code hold the given text.
func hanging(first string, lines []string) []string {
	moved := make([]string, len(lines))
	for i, text := range lines {
		if isComment(text) {
			moved[i] = "  " + text
		} else {
			moved[i], first = first+text, "  "
		}
	}
	return moved
}

// joined puts ".", "||" or "+" between fragments.
func joined(operator string, operands ...fragment) fragment {
	if len(operands) == 1 {
		return operands[0]
	}
	whole := fragment{operator: operator, empty: operator != "+"}
	for i, operand := range operands {
		lines, lead := operand.lines, "  "
		if i > 0 {
			lead = operator + " "
		}
		switch operand.operator {
		case "":
			lines = hanging(lead, lines)
		case operator: // its operands line up with these
			lines = slices.Clone(lines)
			at := slices.IndexFunc(lines, func(text string) bool { return !isComment(text) })
			lines[at] = lead + lines[at][len("  "):]
		default:
			lines = hanging(lead, slices.Concat([]string{"("}, lines, []string{")"}))
		}
		whole.lines = append(whole.lines, lines...)
		if operator != "." || whole.empty {
			whole.starters = append(whole.starters, operand.starters...)
		}
		if operator == "+" {
			whole.empty = whole.empty || operand.empty
		} else {
			whole.empty = whole.empty && operand.empty
		}
	}
	slices.Sort(whole.starters)
	whole.starters = slices.Compact(whole.starters)
	return whole
}

// braced gives "head { body }", which the role starts.
func braced(head, role string, body fragment) fragment {
	return fragment{lines: slices.Concat([]string{head + " {"}, indented(body.lines), []string{"}"}), starters: []string{role}}
}

// alternative is a branch of a decision.
type alternative struct {
	condition string // a word, or ""
	body      fragment
}

// decided lets a role take one of two or more alternatives.
func decided(role string, alternatives []alternative) fragment {
	whole := fragment{starters: []string{role}}
	for i, a := range alternatives {
		head := "if " + role
		if a.condition != "" {
			head += ": " + a.condition
		}
		if i == len(alternatives)-1 {
			head = "} else"
		} else if i > 0 {
			head = "} else " + head
		}
		whole.lines = append(append(whole.lines, head+" {"), indented(a.body.lines)...)
	}
	whole.lines = append(whole.lines, "}")
	return whole
}
