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
	course   course   // nil unless it causes exceptions or deals with finalizers; then the lines are not used
}

func line(text, starter string) fragment {
	return fragment{lines: []string{text}, starters: []string{starter}}
}

func skip() fragment { return fragment{lines: []string{"skip"}, empty: true} }

func (f fragment) isSkip() bool { return f.course == nil && slices.Equal(f.lines, skip().lines) }

func (f fragment) commented(text string) fragment {
	f.course = inEach([]fragment{f}, func(steps []fragment) fragment { return steps[0].commented(text) })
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
	if operator == "+" {
		whole.course = inEach(operands, func(branches []fragment) fragment { return joined("+", branches...) })
	} else if operator == "." && slices.ContainsFunc(operands, hasCourse) {
		whole.course = inTurn(operands)
	}
	return whole
}

// braced gives "head { body }", which the role starts.
func braced(head, role string, body fragment) fragment {
	return fragment{lines: slices.Concat([]string{head + " {"}, indented(body.lines), []string{"}"}), starters: []string{role}}
}

// decided lets a role take one of two or more branches. Each but the last has a word for its condition, or "".
func decided(role string, conditions []string, branches ...fragment) fragment {
	whole := fragment{starters: []string{role}}
	whole.course = inEach(branches, func(followed []fragment) fragment { return decided(role, conditions, followed...) })
	for i, branch := range branches {
		if i == 1 && len(branches) == 2 && branch.isSkip() {
			break
		}
		head := "} else"
		if i < len(branches)-1 {
			if head = strings.TrimSuffix("if "+role+": "+conditions[i], ": "); i > 0 {
				head = "} else " + head
			}
		}
		whole.lines = append(append(whole.lines, head+" {"), indented(branch.lines)...)
	}
	whole.lines = append(whole.lines, "}")
	return whole
}
