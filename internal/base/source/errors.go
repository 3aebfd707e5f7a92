package source

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// MaxErrors is the number of errors that one run reports.
const MaxErrors = 20

var errMore = errors.New("and further errors")

// Error is a fault in the input. Its text is "file:line:column: message", the line, and a caret.
type Error struct {
	Place Place
	Err   error
}

func (e *Error) Error() string { return fmt.Sprintf("%s: %s%s", e.Place, e.Err, e.Place.excerpt()) }

func (e *Error) Unwrap() error { return e.Err }

// Errors collects the errors of one run. Its zero value is empty.
type Errors struct {
	list []*Error
	more bool
}

// Add records err, or each that it joins, unless there is one at its place already. Nil is ignored.
func (es *Errors) Add(err error) {
	if err == nil {
		return
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			es.Add(each)
		}
		return
	}
	placed := &Error{Err: err}
	errors.As(err, &placed)
	switch {
	case slices.ContainsFunc(es.list, func(e *Error) bool { return e.Place == placed.Place }):
	case len(es.list) == MaxErrors, errors.Is(err, errMore):
		es.more = true
	default:
		es.list = append(es.list, placed)
	}
}

// Full reports whether further errors would be dropped.
func (es *Errors) Full() bool { return es.more }

// Err gives the errors as one, in the order of their places, or nil if there are none.
func (es *Errors) Err() error {
	slices.SortStableFunc(es.list, func(a, b *Error) int { return a.Place.Compare(b.Place) })
	all := make([]error, 0, len(es.list)+1)
	for _, e := range es.list {
		all = append(all, e)
	}
	if es.more {
		all = append(all, errMore)
	}
	return errors.Join(all...)
}

// Suggest gives "; did you mean X?" for the known word nearest to word, or "" if none is near.
func Suggest(word string, known iter.Seq[string]) string {
	const longest = 100 // the distance takes quadratic time
	length := utf8.RuneCountInString(word)
	if length > longest {
		return ""
	}
	best, least := "", min((length+1)/3, 3)+1
	for candidate := range known {
		if candidate == word || len(candidate) > 2*len(word)+2 {
			continue
		}
		if d := distance(word, candidate); d < least || d == least && best != "" && breakTie(word, candidate, best) {
			best, least = candidate, d
		}
	}
	if best == "" {
		return ""
	}
	return "; did you mean " + best + "?"
}

// breakTie prefers the word that starts more like the one that was written, and then the earlier.
func breakTie(word, a, b string) bool {
	agreement := func(other string) (n int) {
		for n < min(len(word), len(other)) && word[n] == other[n] {
			n++
		}
		return n
	}
	return cmp.Or(cmp.Compare(agreement(b), agreement(a)), cmp.Compare(a, b)) < 0
}

// distance counts the slips between two words. Case is free, and two swapped letters are one slip.
func distance(a, b string) int {
	a, b = strings.ToLower(a), strings.ToLower(b)
	d := levenshtein.ComputeDistance(a, b)
	if d == 2 && slices.Equal(slices.Sorted(slices.Values([]rune(a))), slices.Sorted(slices.Values([]rune(b)))) {
		return 1
	}
	return d
}
