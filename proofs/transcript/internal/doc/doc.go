// Package doc is what a transcript says, apart from how any format writes it. A document is a
// stream of small blocks, so that none is ever held whole.
package doc

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Kind tells what a Token is.
type Kind uint8

// The kinds of token. Those from Space on belong to a formula.
const (
	Words     Kind = iota
	Reference      // to the equation whose number is its Key
	LawName        // of the Law with its Key
	Space
	Punctuation
	Operator
	Relation
	Keyword
	Name   // one that the user gave
	Action // the name of one
	Short  // one that the transcript gives: letters, then a number
)

// Token is a piece of text.
type Token struct {
	Kind Kind
	Text string
	Rank int // of a Space: 0 if no line may break there; otherwise the lower, the better a break
	Key  int32
	Low  bool // a format has made it part of a subscript
	Made bool // the step to this line wrote it
	Next bool // the step to the next line rewrites it
}

// IsProse reports whether the token stands outside all formulas.
func (t Token) IsProse() bool { return t.Kind < Space }

// The ranks of the best and of the worst places to break a formula.
const (
	RelationRank = 1
	CommaRank    = 1 << 16
)

// Text is a formula, or prose with formulas in it.
type Text []Token

// Prose gives words as Text.
func Prose(words string) Text { return Text{{Kind: Words, Text: words}} }

// Related gives the sign that stands between two formulas on one line.
func Related(sign string) Text {
	return Text{{Kind: Space, Text: " ", Rank: RelationRank}, {Kind: Relation, Text: sign}, {Kind: Space, Text: " "}}
}

func (t Text) String() string {
	var text strings.Builder
	for _, token := range t {
		text.WriteString(token.Text)
	}
	return text.String()
}

// Printable spells out the characters that would steer a terminal or reorder a line.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			out.WriteRune(r)
		} else {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		}
	}
	return out.String()
}

// Reason justifies a line. It is a law or rule, or else the equations First to Last.
type Reason struct {
	Name        string
	Law         int // the Key of the Law with that Name, or 0 if there is none
	First, Last int
}

// Text gives the reason as prose.
func (r Reason) Text() Text {
	switch {
	case r.Law != 0:
		return Text{{Kind: LawName, Text: r.Name, Key: int32(r.Law)}}
	case r.Name != "":
		return Prose(r.Name)
	case r.First == r.Last:
		return Cite(r.First)
	default:
		return slices.Concat(Cite(r.First), Prose(Through), Cite(r.Last))
	}
}

func (r Reason) String() string { return r.Text().String() }

// Through is the whole text of the token between the ends of a range.
const Through = "-"

// Cite refers to an equation.
func Cite(number int) Text { return Text{{Kind: Reference, Text: Label(number), Key: int32(number)}} }

// Label gives the number of an equation as it is cited.
func Label(number int) string { return "(" + strconv.Itoa(number) + ")" }

// Equation is a term and the chain of terms that it equals. Without Lines, it is a formula alone.
type Equation struct {
	Number int // 0 if it has none
	Left   Text
	Lines  []Line
	Given  Text // the conditions on data under which all of it holds
}

// Proviso gives the conditions as they follow an equation on one line.
func (e Equation) Proviso() Text {
	if e.Given == nil {
		return nil
	}
	return slices.Concat(Prose(", if "), e.Given)
}

// Supposition gives the conditions as they stand above a chain.
func (e Equation) Supposition() Text { return slices.Concat(Prose("If "), e.Given, Prose(":")) }

// Line is one link of a chain.
type Line struct {
	Relation string
	Term     Text
	Reasons  []Reason
	Note     Text       // its position or substitution
	Parts    []Equation // what it unfolds into, in a format that can fold
}

// Law is an entry in the list of the laws that a document cites.
type Law struct {
	Key                     int
	Name, Statement, Origin string
}

// Heading opens a claim.
type Heading struct {
	Title, Place string
	Name         string // of the claim
	Verdict      string // "proved", "refuted", "unknown" or "wrong"
}

// Graph is a small transition system.
type Graph struct {
	Caption  string
	States   []State
	Edges    []Edge
	Clusters [][]int
}

// State is a node of a Graph.
type State struct {
	Label, Meaning        string
	Initial, Ends, OnPath bool
}

// Edge is a transition of a Graph.
type Edge struct {
	From, To       int
	Label          string
	Silent, OnPath bool
}

// Renderer writes blocks in one format.
type Renderer interface {
	Claim(Heading)
	Section(number int, title string)
	Paragraph(Text)
	Equation(Equation)
	Verbatim(lines []string)
	// Close ends the document with the laws that it has cited.
	Close(laws []Law)
}

// Interactive is a Renderer that shows graphs, and the Parts of a Line.
type Interactive interface {
	Renderer
	Graph(Graph)
}
