package cdl

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/lazy"
)

// call is a call of a function within an expression.
type call struct {
	function   string // without its prefix
	arguments  []string
	start, end int
}

var token = lazy.Regexp(`'[^']*'|"[^"]*"|(?:[\pL_][\pL\pN_.:-]*\s*)?\(|[,)]`)

// callsIn gives the calls of an expression, each after those in its arguments. It does not look into strings.
func callsIn(expression string) (calls []call) {
	var open []call // the end of each is where its next argument starts
	for _, at := range token().FindAllStringIndex(expression, -1) {
		text := expression[at[0]:at[1]]
		if name, opens := strings.CutSuffix(text, "("); opens {
			open = append(open, call{function: unprefixed(strings.TrimSpace(name)), start: at[0], end: at[1]})
		} else if len(open) > 0 && (text == "," || text == ")") {
			c := &open[len(open)-1]
			c.arguments, c.end = append(c.arguments, strings.TrimSpace(expression[c.end:at[0]])), at[1]
			if text == ")" {
				calls, open = append(calls, *c), open[:len(open)-1]
			}
		}
	}
	return calls
}

// text gives the content of an argument that is a string, and otherwise "".
func (c call) text(i int) string {
	if i >= len(c.arguments) || !isString(c.arguments[i]) {
		return ""
	}
	return strings.TrimSpace(c.arguments[i][1 : len(c.arguments[i])-1])
}

func isString(text string) bool {
	return len(text) > 1 && strings.ContainsAny(text[:1], `'"`) && strings.IndexByte(text[1:], text[0]) == len(text)-2
}

// joinedCalls gives the calls that an expression is made of, if only these operators stand between them.
func joinedCalls(expression string, operators ...string) (outermost []call) {
	all, end := callsIn(expression), len(expression)
	for i := len(all) - 1; i >= 0; i-- {
		if c := all[i]; c.end <= end {
			between := strings.TrimSpace(expression[c.end:end])
			if outermost == nil && between != "" || outermost != nil && !slices.Contains(operators, between) {
				return nil
			}
			outermost, end = append(outermost, c), c.start
		}
	}
	if strings.TrimSpace(expression[:end]) != "" {
		return nil
	}
	return outermost
}
