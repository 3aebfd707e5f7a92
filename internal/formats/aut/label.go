package aut

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/aptc-prover/aptc/internal/base/source"
)

// Label is one way in which a file writes a step.
type Label struct {
	Text    string       // without its quotes, and cleaned as the text of a model is
	Written string       // as the file has it, with any quotes
	Bare    bool         // it has no quotes
	Place   source.Place // of its first use
}

// Is reports whether the label is this word, blanks apart.
func (l Label) Is(word string) bool { return strings.Trim(l.Text, blanks) == word }

// Events gives the events of the label in alphabetical order. Tau has none, and vanishes beside others.
//
// A call has one spelling: "f(x, 1)" for "f( x,1 )", and "a" for "a()". Any other text, such as
// "SAY a  b", keeps its blanks, except that a run of them in a bare label is one space.
func (l Label) Events() []string {
	text := l.Text
	if l.Bare {
		text = squeeze(text)
	}
	var events []string
	parts := split(text, "|")
	for _, part := range parts {
		switch call := respell(part); {
		case call == Tau:
		case !hasWords(call):
			events = append(events, call)
		case len(parts) == 1:
			events = append(events, text)
		default:
			events = append(events, part)
		}
	}
	slices.Sort(events)
	return events
}

// Call takes an event apart. It fails unless the event is a word, with or without arguments.
func Call(event string) (action string, args []string, ok bool) {
	action, rest, opened := strings.Cut(event, "(")
	inside, closed := strings.CutSuffix(rest, ")")
	if opened && closed {
		args = split(inside, ",")
	}
	return action, args, opened == closed && action != "" && !strings.ContainsAny(action, blanks) && !slices.Contains(args, "")
}

// Parts is Call, but also takes apart the offers of CADP, as in "PUT !1 !TRUE". In any other text of
// several words, all that follows the first is one argument.
func Parts(event string) (action string, args []string, ok bool) {
	isWord := func(text string) bool {
		return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !inName(r) && r != '\'' })
	}
	if offers := split(event, "!"); len(offers) > 1 && isWord(offers[0]) && !slices.Contains(offers, "") {
		return offers[0], offers[1:], true
	}
	if action, args, ok = Call(event); ok {
		return action, args, true
	}
	event = strings.Trim(event, blanks)
	if end := strings.IndexAny(event, blanks); end > 0 && isWord(event[:end]) {
		return event[:end], []string{strings.TrimLeft(event[end:], blanks)}, true
	}
	return "", nil, false
}

// split cuts text at each separator that is in no brackets or quotes, and trims the parts.
func split(text, separator string) (parts []string) {
	start, at := 0, 0
	for token, depth := range tokens(text) {
		if token == separator && depth == 0 {
			parts, start = append(parts, strings.Trim(text[start:at], blanks)), at+len(token)
		}
		at += len(token)
	}
	return append(parts, strings.Trim(text[start:], blanks))
}

// hasWords reports whether text has a blank that is in no brackets or quotes.
func hasWords(text string) bool {
	for token, depth := range tokens(text) {
		if isBlank(token) && depth == 0 {
			return true
		}
	}
	return false
}

// squeeze makes one space of each run of blanks outside quotes.
func squeeze(text string) string {
	var out strings.Builder
	for token := range tokens(text) {
		if isBlank(token) {
			token = " "
		}
		out.WriteString(token)
	}
	return out.String()
}

// respell settles the blanks around parentheses and commas, outside quotes.
func respell(event string) string {
	var out strings.Builder
	last, gap := "(", ""
	for token := range tokens(event) {
		switch {
		case isBlank(token):
			gap = token
			continue
		case last == ",":
			out.WriteByte(' ')
		case last != "(" && token != "(" && token != ")" && token != ",":
			out.WriteString(gap)
		}
		out.WriteString(token)
		last, gap = token, ""
	}
	if action, ok := strings.CutSuffix(out.String(), "()"); ok && action != "" && action != Tau && !strings.Contains(action, "(") {
		return action
	}
	return out.String()
}

func isBlank(token string) bool { return token[0] == ' ' || token[0] == '\t' }

// tokens cuts text into quoted data, runs of blanks and single bytes, each with the number of
// brackets that are open after it.
func tokens(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for at, depth := 0, 0; at < len(text); {
			size := 1
			switch text[at] {
			case '(', '[', '{':
				depth++
			case ')', ']', '}':
				depth--
			case ' ', '\t':
				size = len(text[at:]) - len(strings.TrimLeft(text[at:], blanks))
			case '"', '\'':
				size = max(quotedSize(text, at), 1)
			}
			if !yield(text[at:at+size], depth) {
				return
			}
			at += size
		}
	}
}

// quotedSize gives the size of the quoted data that the quote at this index opens, or 0 if it opens
// none. A single quote beside a name belongs to the name, as in x' or 'x.
func quotedSize(text string, at int) int {
	data, rest, closed := strings.Cut(text[at+1:], text[at:at+1])
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(rest)
	if !closed || text[at] == '\'' && (before == '\'' || inName(before) || inName(after)) {
		return 0
	}
	return len(data) + 2
}

func inName(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.M, unicode.N) }
