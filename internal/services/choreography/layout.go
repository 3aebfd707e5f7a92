package choreography

import (
	"strings"
	"unicode/utf8"
)

// level is how loosely the outermost operator of a phrase binds.
type level uint8

const (
	atomic level = iota
	sequential
	concurrent
	alternative
)

// phrase is the text of a term.
type phrase struct {
	text  string
	level level
}

// join puts the operator of a level between one or more phrases. A sequence needs no brackets
// within a merge, but gets them for the reader's sake.
func join(l level, operands []phrase) phrase {
	if len(operands) == 1 {
		return operands[0]
	}
	texts := make([]string, len(operands))
	for i, operand := range operands {
		if texts[i] = operand.text; operand.level > l || operand.level == sequential && l == concurrent {
			texts[i] = "(" + operand.text + ")"
		}
	}
	return phrase{strings.Join(texts, [...]string{"", " . ", " & ", " + "}[l]), l}
}

var breaks = strings.NewReplacer(" . ", "\n. ", " + ", "\n+ ", " & ", "\n& ", " = tau", "\n= tau", ", ", ",\n")

// declaration ends a text with ";", and breaks long lines at their loosest operators.
func declaration(text string) string {
	const width, indent = 100, "    "
	pieces := strings.Split(breaks.Replace(text)+";", "\n")
	costs := make([]int, len(pieces)) // of a break before each piece
	depth := 0
	for i, piece := range pieces {
		costs[i] = 8*depth + strings.IndexByte("=+&.", piece[0])
		depth += strings.Count(piece, "(") - strings.Count(piece, ")")
	}
	var lines []string
	for start := 0; start < len(pieces); {
		stop, length := start+1, len(indent)+utf8.RuneCountInString(pieces[start])
		best, bestLength := stop, length
		for ; stop < len(pieces) && length <= width; stop++ {
			if costs[stop] <= costs[best] || bestLength < width/3 {
				best, bestLength = stop, length
			}
			length += 1 + utf8.RuneCountInString(pieces[stop])
		}
		if stop == len(pieces) && length <= width {
			best = stop
		}
		lines, start = append(lines, strings.Join(pieces[start:best], " ")), best
	}
	return strings.Join(lines, "\n"+indent) + "\n"
}
