package compose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/chain"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A subterm with more operators and leaves than this, or a set with more characters, gets a name.
const (
	longestSequence = 100
	longestTerm     = 1000
	longestSet      = 36
)

// longestExact is the size up to which a statement shows how its sums and sequences are nested.
const longestExact = 24

// notation writes the terms of one claim, and gives names to states, long terms and long sets.
type notation struct {
	store            *term.Store
	printer, written *grammar.Printer // with and without those names
	data             *grammar.Printer // for expressions
	taken            func(name string) bool
	families         families
	unknowns         map[int]string // by the number of a Hole

	names      map[term.ID]string  // "" for a set that needs none
	sharedSets map[string]doc.Text // by its members, how the declarations write a long set
	serials    map[string]int
	undefined  []term.ID // named in print, but not yet explained
	sizes      []uint16  // by term, where a long operand counts as one
}

func newNotation(model *grammar.Model, taken func(string) bool, ascii bool) *notation {
	n := &notation{
		store: model.Store(), printer: model.Printer(), written: model.Printer(), data: model.Printer(), taken: taken,
		families: families{store: model.Store()},
		names:    map[term.ID]string{}, serials: map[string]int{}, sharedSets: map[string]doc.Text{},
	}
	n.printer.Unicode, n.written.Unicode, n.data.Unicode, n.data.Loose = !ascii, !ascii, !ascii, true
	return n
}

func (n *notation) give(t term.ID, letter string) string {
	if n.names[t] == "" {
		n.names[t] = n.unused(letter)
	}
	return n.names[t]
}

func (n *notation) unused(letter string) string {
	for {
		n.serials[letter]++
		if name := letter + strconv.Itoa(n.serials[letter]); !n.taken(name) {
			return name
		}
	}
}

func (n *notation) limit(t term.ID) int {
	if n.store.Op(t) == term.Seq {
		return longestSequence
	}
	return longestTerm
}

// isCut reports whether t is one of the subterms that divide all terms into pieces of bounded size.
func (n *notation) isCut(t term.ID) bool {
	for next := term.ID(len(n.sizes)); next <= t; next++ {
		size := uint16(1)
		if op, left, right := n.store.Split(next); !op.IsLeaf() {
			for _, operand := range [2]term.ID{left, right} {
				if size++; !n.isCut(operand) {
					size += n.sizes[operand] - 1
				}
			}
		}
		n.sizes = append(n.sizes, size)
	}
	return int(n.sizes[t]) > n.limit(t)
}

// isLong reports whether t is a cut that the names given so far do not make short.
func (n *notation) isLong(t term.ID) bool {
	if !n.isCut(t) {
		return false
	}
	stack := []term.ID{t}
	for room := n.limit(t); room > 0 && len(stack) > 0; room-- {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if op, left, right := n.store.Split(top); !op.IsLeaf() && !n.isNamedState(top) {
			stack = append(stack, left, right)
		}
	}
	return len(stack) > 0
}

// isWider reports whether t has more characters than this, without names.
func (n *notation) isWider(t term.ID, characters int) bool {
	return n.written.TreeSize(t) > characters || len([]rune(n.written.Term(t))) > characters
}

// The letters of the names of states, of defined processes, of components, of long terms and of sets.
const (
	stateLetter     = "X"
	definedLetter   = "Z"
	componentLetter = "C"
	termLetter      = "T"
	setLetter       = "K"
)

func (n *notation) isNamedState(t term.ID) bool {
	return strings.HasPrefix(n.names[t], stateLetter) || n.families.find(t).state != term.Nil
}

// call gives the name to write for t, if any, with its arguments.
func (n *notation) call(t term.ID) (name string, args []term.Expr) {
	if n.store.Op(t) == term.Hole {
		number, args := n.store.HoleParts(t)
		return n.unknowns[number], args
	}
	if _, known := n.names[t]; !known {
		if i := n.families.find(t); i.state != term.Nil {
			return n.names[i.state], i.values
		}
	}
	return n.name(t), n.store.Free(t)
}

// name gives the name to write for t, if any.
func (n *notation) name(t term.ID) string {
	name, known := n.names[t]
	switch op := n.store.Op(t); {
	case known:
		return name
	case op == term.Fresh:
		return n.give(t, definedLetter)
	case op == term.Set:
		text := n.written.Term(t)
		if shared := n.sharedSets[text]; len(shared) == 1 {
			n.names[t] = shared[0].Text
			return n.names[t]
		}
		if n.names[t] = ""; len(text) > longestSet && text[0] == '{' {
			n.give(t, setLetter)
		} else if text[0] == '{' {
			return ""
		}
	case n.isLong(t):
		n.give(t, termLetter)
	default:
		return ""
	}
	n.undefined = append(n.undefined, t)
	return n.names[t]
}

// style says how to write one term.
type style struct {
	loose      bool // without the parentheses that only associate + and .
	spelt      bool // not by its own name
	bare       bool // without the names of states
	made, next *chain.Places
}

func (n *notation) term(t term.ID) doc.Text { return n.styled(t, style{}) }

// whole writes a side of a statement. Only a short one keeps the parentheses that associate + and .
func (n *notation) whole(t term.ID, s style) doc.Text {
	s.loose = s.loose || n.written.TreeSize(t) > longestExact
	return n.styled(t, s)
}

func (n *notation) styled(t term.ID, s style) doc.Text {
	w := &termWriter{notation: n, style: s}
	n.printer.Loose, n.printer.Names = s.loose, w.shortName
	n.printer.Stream(t, w)
	return rankBreaks(w.text)
}

// alike reports whether two terms differ only in the association of + and . and in their steps
// being written out. It names nothing, and says no where the terms are long.
func (n *notation) alike(a, b term.ID, loose bool) bool {
	n.printer.Loose = loose
	n.printer.Names = func(t term.ID) (string, bool) {
		return "#" + strconv.Itoa(int(t)), t != a && t != b && n.isCut(t)
	}
	return n.printer.Term(a) == n.printer.Term(b)
}

// definition gives the equation that explains the name of t.
func (n *notation) definition(t term.ID) doc.Equation {
	var body doc.Text
	name := slices.Concat(doc.Text{{Kind: doc.Short, Text: n.names[t]}}, rankBreaks(n.arguments(n.store.Free(t))))
	if n.store.Op(t) == term.Set {
		if n.names[t] == "" {
			name = n.term(t)
		}
		members := grammar.NewPrinter(n.store)
		members.Unicode = n.data.Unicode
		w := &termWriter{notation: n}
		members.Stream(t, w)
		if body = n.sharedSets[n.written.Term(t)]; body == nil {
			body = rankBreaks(w.text)
		}
	} else {
		body = n.whole(t, style{spelt: true})
	}
	return doc.Equation{Left: name, Lines: []doc.Line{{Relation: ":=", Term: body}}}
}

// termWriter is the grammar.Sink that follows the marked places down a term.
type termWriter struct {
	*notation
	style
	text   doc.Text
	frames []frame
	short  bool        // the next token is a name from shortName
	args   []term.Expr // of that name
}

type frame struct {
	made, next *chain.Places
	atLeft     bool // the operand to come is the left one
}

// coming gives the places in the subterm that is entered next.
func (w *termWriter) coming() (made, next *chain.Places) {
	if len(w.frames) == 0 {
		return w.made, w.next
	}
	top := w.frames[len(w.frames)-1]
	operand := func(p *chain.Places) *chain.Places {
		switch {
		case p == nil || p == chain.Root:
			return p
		case top.atLeft:
			return p.Left
		default:
			return p.Right
		}
	}
	return operand(top.made), operand(top.next)
}

func (w *termWriter) shortName(t term.ID) (string, bool) {
	if op := w.store.Op(t); !op.IsLeaf() {
		_, next := w.coming()
		if next != nil && next != chain.Root || w.bare && w.isNamedState(t) || len(w.frames) == 0 && (w.spelt || !w.isNamedState(t)) {
			return "", false
		}
	}
	name, args := w.call(t)
	w.short, w.args = name != "", args
	return name, w.short
}

func (w *termWriter) Enter(t term.ID) {
	made, next := w.coming()
	if whole := w.short || w.store.Op(t).IsLeaf(); whole && made != nil {
		made = chain.Root
	}
	if len(w.frames) > 0 {
		w.frames[len(w.frames)-1].atLeft = false
	}
	w.frames = append(w.frames, frame{made, next, w.store.Op(t).IsBinary()})
}

func (w *termWriter) Leave(term.ID) { w.frames = w.frames[:len(w.frames)-1] }

func (w *termWriter) Token(kind grammar.TokenKind, text string) {
	token := doc.Token{Kind: doc.Name, Text: text}
	var args doc.Text
	switch {
	case w.short:
		token.Kind, w.short, args = doc.Short, false, w.arguments(w.args)
	case kind == grammar.TokenAction:
		token.Kind = doc.Action
	case kind == grammar.TokenSpace:
		token.Kind = doc.Space
	case kind == grammar.TokenPunctuation:
		token.Kind = doc.Punctuation
	case kind == grammar.TokenOperator:
		token.Kind = doc.Operator
	case kind == grammar.TokenKeyword:
		token.Kind = doc.Keyword
	}
	if symbol := operatorSymbols[token]; symbol != "" && w.data.Unicode {
		token.Text = symbol
	}
	start := len(w.text)
	w.text = append(append(w.text, token), args...)
	for i := start; i < len(w.text) && len(w.frames) > 0; i++ {
		top := w.frames[len(w.frames)-1]
		w.text[i].Made, w.text[i].Next = top.made == chain.Root, top.next == chain.Root
	}
}

// operatorSymbols holds those that the language has no way to type.
var operatorSymbols = map[doc.Token]string{
	{Kind: doc.Keyword, Text: "rename"}: "ρ", {Kind: doc.Keyword, Text: "allow"}: "∇", {Kind: doc.Keyword, Text: "comm"}: "Γ", {Kind: doc.Keyword, Text: "@sum"}: "Σ",
	{Kind: doc.Keyword, Text: "merge"}: "≬", {Kind: doc.Keyword, Text: "@merge"}: "≬",
	{Kind: doc.Keyword, Text: "par"}: "∥", {Kind: doc.Keyword, Text: "@par"}: "∥", {Kind: doc.Operator, Text: "in"}: "∈",
}

// rankBreaks lets lines break before an operator, the looser the better, and at worst after a comma.
// But a data state is better broken at its commas, or after its end, than the process beside it.
func rankBreaks(text doc.Text) doc.Text {
	const levels = 4
	depth := 1
	for i, token := range text {
		switch {
		case token.Kind == doc.Punctuation && strings.Contains("([{", token.Text):
			depth++
		case token.Kind == doc.Punctuation && strings.Contains(")]}", token.Text):
			depth--
		case token.Kind != doc.Space:
		case text[i-1].Text == "," && i > 1 && text[i-2].Text == "]":
			text[i].Rank = depth*levels - 1
		case text[i+1].Text == ":=":
		case text[i-1].Text == "," || text[i-1].Text == ";":
			text[i].Rank = doc.CommaRank + depth
		case text[i-1].Kind == doc.Operator || text[i-1].Text == ":" || text[i-1].Kind == doc.Keyword && text[i+1].Kind == doc.Name:
		case text[i+1].Text == "+":
			text[i].Rank = depth * levels
		case slices.Contains([]string{".", "·"}, text[i+1].Text):
			text[i].Rank = depth*levels + 2
		default:
			text[i].Rank = depth*levels + 1
		}
	}
	return text
}
