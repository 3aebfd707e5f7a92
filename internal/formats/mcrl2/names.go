package mcrl2

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/aptc-prover/aptc/internal/formats/mcrl2/internal/typed"
)

// space is a name space of the ordinary language.
type space uint8

const (
	globals   space = iota // sorts, actions, sets and processes
	values                 // constants, and constructors without fields
	callables              // functions, other constructors, and fields
	spaces
)

var (
	reservedWords = strings.Fields(`theory const sort act comm set proc var effect mailbox conflict race order prove refute derive
		forall sum merge par delta tau eps block hide theta shadow new run or and not div mod if true false`)
	// builtinWords are free to be names, but the translation uses what they mean.
	builtinWords = [spaces]string{
		globals:   " Nat Int Pos Bool ",
		callables: " abs min max len head tail cons elements setof bagof field undefined ",
	}
)

// namer gives names. Each keeps that of the source if it can. One that is made up is like no other
// word of the sources, and does not end in a prime.
type namer struct {
	words       map[string]bool // of the sources, and those that are made up or taken
	valueNames  map[string]bool // those that may come to be values, which no parameter may hide
	given       [spaces]map[string]bool
	foreign     map[string]bool
	shared      map[sharedName]string
	sourceNames map[string]string
}

type sharedName struct {
	space
	text string
}

func newNamer(models []Model, specs []*typed.Spec, taken map[string]bool) *namer {
	n := &namer{
		words: map[string]bool{}, valueNames: map[string]bool{}, given: [spaces]map[string]bool{{}, {}, {}},
		foreign: taken, shared: map[sharedName]string{}, sourceNames: map[string]string{},
	}
	for i, m := range models {
		for word := range strings.FieldsFuncSeq(m.File.Text, func(r rune) bool { return !isNamePart(r) }) {
			n.words[word] = true
		}
		for _, name := range m.As {
			n.words[name], n.given[globals][name] = true, true
		}
		for _, s := range specs[i].Symbols {
			n.valueNames[s.Text] = n.valueNames[s.Text] || s.Sort.Kind != typed.Function || s.Role != typed.Constructor && s.Role < typed.Projection
		}
	}
	return n
}

func isNamePart(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\''
}

// legal gives a name that is like the text, and starts with a letter.
func legal(text string) string {
	text = strings.TrimLeft(strings.Join(strings.FieldsFunc(text, func(r rune) bool { return !isNamePart(r) }), "_"), "_")
	if text == "" || !unicode.IsLetter(rune(text[0])) {
		return "x" + text
	}
	return text
}

func (n *namer) isFree(in space, name string) bool {
	return name == legal(name) && !n.given[in][name] && !slices.Contains(reservedWords, name) && !strings.Contains(builtinWords[in], " "+name+" ")
}

// claim gives the name itself if it is free, and otherwise one like it.
func (n *namer) claim(in space, name string) string {
	if n.foreign[name] {
		return n.invent(name)
	}
	return n.claimAnyway(in, name)
}

// claimAnyway is claim for a name that means the same where it is declared elsewhere.
func (n *namer) claimAnyway(in space, name string) string {
	if !n.isFree(in, name) {
		return n.invent(name)
	}
	n.given[in][name] = true
	return name
}

// share is claim, but gives the same for the same name.
func (n *namer) share(in space, name string) string {
	key := sharedName{in, name}
	if n.shared[key] == "" {
		n.shared[key] = n.claim(in, name)
	}
	return n.shared[key]
}

// invent gives a name that is free in every space.
func (n *namer) invent(like string) string {
	stem := strings.TrimRight(legal(like), "'")
	name := stem
	for i := 2; n.words[name] || n.foreign[name] || !n.isFree(globals, name) || !n.isFree(callables, name); i++ {
		name = stem + "_" + strconv.Itoa(i)
	}
	n.words[name], n.valueNames[name] = true, true
	return name
}

// spelt notes how labels spell a name.
func (n *namer) spelt(name, source string) string {
	if name != source {
		n.sourceNames[name] = source
	}
	return name
}

// scope gives each variable that is bound its text: a name, or what stands for it.
type scope struct {
	outer    *scope
	variable *typed.Symbol
	code
}

func (s *scope) with(variable *typed.Symbol, c code) *scope { return &scope{s, variable, c} }

func (s *scope) find(variable *typed.Symbol) (code, bool) {
	for ; s != nil; s = s.outer {
		if s.variable == variable {
			return s.code, true
		}
	}
	return code{}, false
}

func (s *scope) uses(name string) bool {
	for ; s != nil; s = s.outer {
		if s.text == name {
			return true
		}
	}
	return false
}

// bind gives a variable a name that hides no other.
func (n *namer) bind(s *scope, variable *typed.Symbol) *scope {
	name := legal(variable.Text)
	for isOwn := name == variable.Text || !n.words[name]; !isOwn || n.valueNames[name] || s.uses(name) || slices.Contains(reservedWords, name); isOwn = true {
		name += "'"
	}
	n.words[name] = true
	return s.with(variable, word(name))
}
