package mcrl2

import (
	"fmt"
	"strings"
)

// level is how tightly the text of an expression or a process binds.
type level uint8

// The levels of data.
const (
	quantification level = iota
	disjunction
	conjunction
	negation
	comparison
	addition
	product
	sign
	power
	tightest
)

// The levels of processes.
const (
	choice level = iota
	summation
	parallel
	sequence
)

// code is a piece of the text.
type code struct {
	text  string
	level level
}

var yes, no = word("true"), word("false")

func (c code) String() string { return c.text }

// at gives the text, in parentheses if it binds more loosely than least.
func (c code) at(least level) string {
	if c.level < least {
		return "(" + c.text + ")"
	}
	return c.text
}

func (c code) after(mark string) code { return code{mark + c.text, c.level} }

func word(text string) code { return code{text, tightest} }

func wordf(format string, args ...any) code { return word(fmt.Sprintf(format, args...)) }

func joined(list []code, separator string, least level) string {
	texts := make([]string, len(list))
	for i, c := range list {
		texts[i] = c.at(least)
	}
	return strings.Join(texts, separator)
}

func commas(list []code) string { return joined(list, ", ", 0) }

// call gives the name alone if there is no argument.
func call(name string, args ...code) code {
	if len(args) == 0 {
		return word(name)
	}
	return word(name + "(" + commas(args) + ")")
}

// infix groups to the left, but for comparisons, which do not group.
func infix(left code, operator string, l level, right code) code {
	least := l
	if l == comparison || l == power {
		least++
	}
	return code{left.at(least) + " " + operator + " " + right.at(l+1), l}
}

func compare(left code, operator string, right code) code {
	return infix(left, operator, comparison, right)
}

func not(c code) code { return code{"not " + c.at(tightest), negation} }

// chained joins operands, but for those that change nothing.
func chained(operator string, l level, unit code, list []code) code {
	var operands []code
	for _, c := range list {
		if c != unit {
			operands = append(operands, c)
		}
	}
	switch len(operands) {
	case 0:
		return unit
	case 1:
		return operands[0]
	default:
		return code{joined(operands, operator, l), l}
	}
}

func allOf(list ...code) code { return chained(" and ", conjunction, yes, list) }

func anyOf(list ...code) code { return chained(" or ", disjunction, no, list) }

// branch is a case of a function.
type branch struct{ test, value code }

// cases gives the value of the first branch whose test holds, each on a line of its own.
func cases(branches []branch, otherwise code) code {
	var text strings.Builder
	taken := 0
	for _, b := range branches {
		if b.test == yes {
			otherwise = b.value
			break
		}
		taken++
		fmt.Fprintf(&text, "\n  if(%s, %s,", b.test, b.value)
	}
	if taken == 0 {
		return otherwise
	}
	return word(text.String() + " " + otherwise.text + strings.Repeat(")", taken))
}

// exhaustive is cases where the last test holds if no other does.
func exhaustive(branches []branch) code {
	last := len(branches) - 1
	return cases(branches[:last], branches[last].value)
}

// defining gives what follows the head of a declaration.
func defining(body string) string {
	if strings.HasPrefix(body, "\n") {
		return " =" + body
	}
	return " = " + body
}
