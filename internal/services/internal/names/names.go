// Package names makes the words of another notation safe in a model: as names that are legal,
// unreserved and distinct, and as comments that end with their line.
package names

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/aptc-prover/aptc/internal/base/source"
)

var reserved = strings.Fields(`theory const sort act comm set proc var effect mailbox conflict race order
	prove refute derive forall sum merge par delta tau eps block hide theta shadow new run or and not
	div mod if true false import as law choreography conformance Bool Σ δ τ ε ϵ Θ`)

// asRead gives text as the reader of a model will see it.
func asRead(text string) string {
	file, err := source.Decode("", []byte("\ufeff"+strings.ReplaceAll(text, "\x00", " ")))
	if err != nil {
		return "" // larger than any model
	}
	return file.Text
}

// Legal joins words with "_" into a legal, unreserved name. A character that no name may hold
// becomes "_", so different words may give one name.
func Legal(words ...string) string {
	name := strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.L, unicode.M, unicode.N) {
			return r
		}
		return '_'
	}, asRead(norm.NFKC.String(strings.Join(words, "_"))))
	if strings.IndexFunc(name, unicode.IsLetter) != 0 {
		name = asRead("x" + name)
	}
	if slices.Contains(reserved, name) {
		name += "_"
	}
	return name
}

// Space hands out the names of one name space. Its zero value is empty.
type Space struct {
	uses map[string]int
}

// Fresh gives Legal(words...), with "_2", "_3" and so on after it if that has been given before.
func (s *Space) Fresh(words ...string) string {
	if s.uses == nil {
		s.uses = map[string]int{}
	}
	stem := Legal(words...)
	name := stem
	for s.uses[name] > 0 {
		s.uses[stem]++
		name = stem + "_" + strconv.Itoa(s.uses[stem])
	}
	s.uses[name] = 1
	return name
}

// Comment gives text as one line of printable characters, to stand after "//".
func Comment(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }), " ")
}
