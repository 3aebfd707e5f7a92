package bpel

import (
	"fmt"
	"strings"
)

// operator is how a term is built, as it is written.
type operator string

const (
	sequential  operator = "."
	alternative operator = "+"
	parallel    operator = "&"
)

// term is a process term to be printed: text, or an operator over parts. Its zero value is eps.
type term struct {
	text     string
	operator operator
	parts    []term
}

var (
	eps = term{}
	tau = term{text: "tau"}
)

func atom(format string, args ...any) term { return term{text: fmt.Sprintf(format, args...)} }

func guard(format string, args ...any) term { return atom("{"+format+"}", args...) }

// together gives the single step that holds both events.
func together(a, b term) term { return atom("(%s || %s)", a.text, b.text) }

func seq(parts ...term) term { return join(sequential, parts) }
func par(parts ...term) term { return join(parallel, parts) }

func alt(parts ...term) term {
	if len(parts) == 0 {
		return term{text: "delta"}
	}
	return join(alternative, parts)
}

func join(op operator, parts []term) term {
	joined := term{operator: op}
	for _, part := range parts {
		if part.operator == op {
			joined.parts = append(joined.parts, part.parts...)
		} else if !part.isEps() || op == alternative {
			joined.parts = append(joined.parts, part)
		}
	}
	switch len(joined.parts) {
	case 0:
		return eps
	case 1:
		return joined.parts[0]
	default:
		return joined
	}
}

func (t term) isEps() bool { return t.text == "" && t.parts == nil }

func (t term) needsBrackets(within operator) bool {
	return t.parts != nil && t.operator != sequential && within != ""
}

// line writes the term on one line, as an operand of within.
func (t term) line(within operator) string {
	if t.isEps() {
		return "eps"
	} else if t.parts == nil {
		return t.text
	}
	text := strings.Join(each(t.parts, func(part term) string { return part.line(t.operator) }), " "+string(t.operator)+" ")
	if t.needsBrackets(within) {
		return "(" + text + ")"
	}
	return text
}

const pageWidth = 100

// lines writes a term that starts at a column. If it is too long, each operand gets a line, with
// the operator before it.
func (t term) lines(within operator, column int) string {
	text := t.line(within)
	if t.parts == nil || column+len(text) < pageWidth {
		return text
	}
	open, end, indent := "", "", strings.Repeat(" ", column-2)
	if t.needsBrackets(within) {
		open, end, indent, column = "( ", " )", indent+"  ", column+2
	} else if within != "" {
		open, indent, column = "  ", indent+"  ", column+2
	}
	operands := each(t.parts, func(part term) string { return part.lines(t.operator, column) })
	return open + strings.Join(operands, "\n"+indent+string(t.operator)+" ") + end
}

func each[A, B any](all []A, f func(A) B) []B {
	results := make([]B, len(all))
	for i, a := range all {
		results[i] = f(a)
	}
	return results
}
