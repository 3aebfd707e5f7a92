// Package write prints terms in a form that package read parses again.
package write

import (
	"math"
	"strings"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// Printer writes terms with the fewest parentheses that let the text parse back to the same term.
// There are two exceptions. A step of several events is written "a || b", which parses to an equal
// process. A New outside any Scope has no text of its own, and parses back inside one.
type Printer struct {
	// Unicode chooses the book's symbols.
	Unicode bool
	// Loose drops the parentheses of both associations of "+" and of ".", and the sort of an empty collection.
	Loose bool
	// MaxLength is the number of characters after which a term ends in "...". Zero is no limit.
	MaxLength int
	// Names may give a short name to write in place of a term, a set or a state. Fresh names that
	// it does not know are Z0, Z1 and so on.
	Names func(term.ID) (string, bool)

	store    *term.Store
	setNames map[term.ID]string
	declared map[string]bool
	words    *vocabulary
	initial  []term.Expr
	sizes    term.Table[int]
	spines   term.Table[spine]
}

// NewPrinter returns a Printer for the terms of a Store. It writes a set by its entry in setNames, if
// it has one, and sets a built-in sort apart if its name is declared.
func NewPrinter(store *term.Store, setNames map[term.ID]string, declared map[string]bool) *Printer {
	return &Printer{store: store, setNames: setNames, declared: declared}
}

// TokenKind tells what a piece of printed text is.
type TokenKind uint8

// The kinds of token.
const (
	TokenSpace       TokenKind = iota // one space, where a line may break
	TokenPunctuation                  // a bracket, comma or semicolon
	TokenOperator                     // between processes or values, or before a value
	TokenKeyword                      // a constant such as delta, or an operator before its "("
	TokenAction
	TokenProcess  // a declared, fresh or short name
	TokenVariable // a process variable, a parameter, a general constant, or a variable of the data state
	TokenValue
	TokenSet      // the name of a set, or a sort
	TokenEllipsis // where MaxLength cut the text off
)

// Sink receives a term as it is printed. Enter and Leave surround each subterm that is a process,
// inside any parentheses of its own. They match even where the text is cut off.
type Sink interface {
	Token(kind TokenKind, text string)
	Enter(t term.ID)
	Leave(t term.ID)
}

type textSink struct{ strings.Builder }

func (s *textSink) Token(_ TokenKind, text string) { s.WriteString(text) }
func (s *textSink) Enter(term.ID)                  {}
func (s *textSink) Leave(term.ID)                  {}

// Term gives the text of a process, or of the parameter of an operator.
func (p *Printer) Term(t term.ID) string {
	var text textSink
	w := &writer{Printer: p, sink: &text}
	if p.MaxLength == 0 {
		w.text, w.spans = &text, map[term.ID]span{}
	}
	w.run(t)
	return text.String()
}

// Equation gives the text of an equation. MaxLength applies to each side.
func (p *Printer) Equation(e term.Equation) string {
	return p.Term(e.Left) + " " + e.Relation.String() + " " + p.Term(e.Right)
}

// Event gives the text of an event or a shadow.
func (p *Printer) Event(e term.Event) string {
	var text textSink
	(&writer{Printer: p, sink: &text}).event(e)
	return text.String()
}

// Expr gives the text of an expression, as it stands where its type is known.
func (p *Printer) Expr(x term.Expr) string {
	var text textSink
	(&writer{Printer: p, sink: &text}).expression(x, loosest, typed)
	return text.String()
}

// Stream gives the tokens of Term(t) to sink.
func (p *Printer) Stream(t term.ID, sink Sink) { (&writer{Printer: p, sink: sink}).run(t) }

// TreeSize gives the number of leaves and operators in the text of t without short names, or
// math.MaxInt if there are more. Its cost is that of the graph, not of the text.
func (p *Printer) TreeSize(t term.ID) int {
	return bottomUp(&p.sizes, t, func(t term.ID) (int, term.ID) {
		op, left, right := p.store.Split(t)
		if op.IsLeaf() {
			return 1, term.Nil
		}
		l, r := 0, p.sizes.Get(right)
		if op.IsBinary() {
			if l = p.sizes.Get(left); l == 0 {
				return 0, left
			}
		}
		if r == 0 {
			return 0, right
		}
		return min(l, math.MaxInt-1-min(r, math.MaxInt-1)) + min(r, math.MaxInt-1) + 1, term.Nil
	})
}

// spine tells what a term brings to the spine that it is in.
type spine uint8

const (
	plainSpine    spine = iota + 1
	creatingSpine       // a New lies beneath its sequences and choices
	spawningSpine       // it is a New, or News in parallel
)

func (p *Printer) spine(t term.ID) spine {
	return bottomUp(&p.spines, t, func(t term.ID) (spine, term.ID) {
		op, left, right := p.store.Split(t)
		if op == term.New {
			return spawningSpine, term.Nil
		}
		if op != term.Seq && op != term.Choice && op != term.Par {
			return plainSpine, term.Nil
		}
		switch l, r := p.spines.Get(left), p.spines.Get(right); {
		case l == 0:
			return 0, left
		case r == 0:
			return 0, right
		case op == term.Par && min(l, r) == spawningSpine:
			return spawningSpine, term.Nil
		case op != term.Par && max(l, r) > plainSpine:
			return creatingSpine, term.Nil
		default:
			return plainSpine, term.Nil
		}
	})
}

// bottomUp fills in the value of t, which is never zero, without recursion. The step gives a term's
// value, or else an operand whose value it needs first.
func bottomUp[V comparable](table *term.Table[V], t term.ID, step func(term.ID) (V, term.ID)) V {
	var unknown V
	for stack := []term.ID{t}; table.Get(t) == unknown; {
		top := stack[len(stack)-1]
		if value, needs := step(top); needs != term.Nil {
			stack = append(stack, needs)
		} else {
			table.Set(top, value)
			stack = stack[:len(stack)-1]
		}
	}
	return table.Get(t)
}
