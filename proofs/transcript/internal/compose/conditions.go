package compose

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file writes data, and the conditions on it under which an equation holds.

var (
	space = doc.Token{Kind: doc.Space, Text: " "}
	comma = doc.Text{{Kind: doc.Punctuation, Text: ","}, {Kind: doc.Space, Text: " ", Rank: doc.RelationRank}}
)

func punctuation(sign string) doc.Text { return doc.Text{{Kind: doc.Punctuation, Text: sign}} }

func infix(sign string) doc.Text { return doc.Text{space, {Kind: doc.Operator, Text: sign}, space} }

func named(name string) doc.Text { return doc.Text{{Kind: doc.Name, Text: name}} }

// joined gives the texts with another between each two.
func joined(texts []doc.Text, between doc.Text) (all doc.Text) {
	for i, text := range texts {
		if i > 0 {
			all = append(all, between...)
		}
		all = append(all, text...)
	}
	return all
}

// enclosed gives a list in brackets, without ranks for its breaks.
func enclosed(opening string, items []doc.Text, closing string) doc.Text {
	return slices.Concat(punctuation(opening), joined(items, append(punctuation(","), space)), punctuation(closing))
}

func (n *notation) sign(ascii, symbol string) string {
	if n.data.Unicode {
		return symbol
	}
	return ascii
}

// expression writes x, without ranks for its breaks.
func (n *notation) expression(x term.Expr) doc.Text {
	w := &termWriter{notation: n}
	n.data.Stream(n.store.Datum(x), w)
	return w.text
}

func (n *notation) expressions(list []term.Expr) (texts []doc.Text) {
	for _, x := range list {
		texts = append(texts, n.expression(x))
	}
	return texts
}

func (n *notation) arguments(args []term.Expr) doc.Text {
	if len(args) == 0 {
		return nil
	}
	return enclosed("(", n.expressions(args), ")")
}

func (n *notation) measure(items []term.Expr) doc.Text {
	if len(items) == 1 {
		return rankBreaks(n.expression(items[0]))
	}
	return rankBreaks(enclosed("(", n.expressions(items), ")"))
}

// conditions writes a list of conditions that all hold.
func (n *notation) conditions(list []term.Expr) doc.Text {
	var texts []doc.Text
	for _, x := range list {
		text := n.expression(positive(n.store, x))
		if node := n.store.ExprNode(x); node.Op == term.ExprWithin {
			text = slices.Concat(n.expression(node.Operands[0]), infix(n.sign("in", "∈")), named(n.data.Sort(n.store.SortOf(term.SortID(node.Number)))))
		}
		texts = append(texts, rankBreaks(text))
	}
	return joined(texts, doc.Text{comma[0], {Kind: doc.Space, Text: " ", Rank: doc.RelationRank + 1}})
}

var opposites = map[term.ExprOp]term.ExprOp{
	term.ExprEqual: term.ExprUnequal, term.ExprUnequal: term.ExprEqual, term.ExprLess: term.ExprGreaterEqual,
	term.ExprGreaterEqual: term.ExprLess, term.ExprGreater: term.ExprLessEqual, term.ExprLessEqual: term.ExprGreater,
}

// positive gives the opposite comparison for one that is negated.
func positive(s *term.Store, x term.Expr) term.Expr {
	if n := s.ExprNode(x); n.Op == term.ExprNot {
		inner := s.ExprNode(n.Operands[0])
		if opposite, ok := opposites[inner.Op]; ok {
			return s.Expr(term.Node(opposite, inner.Operands[0], inner.Operands[1]))
		}
	}
	return x
}

// given writes the conditions of some steps.
func (c *claim) given(steps ...uint32) doc.Text {
	var all []term.Expr
	for _, n := range steps {
		all = append(all, c.proof.Conditions(n)...)
	}
	return c.provided(all)
}

// provided writes conditions, each once, but for those that the heading has stated.
func (c *claim) provided(conditions []term.Expr) doc.Text {
	var left []term.Expr
	for _, x := range conditions {
		if !slices.Contains(left, x) && !slices.Contains(c.assumed, x) {
			left = append(left, x)
		}
	}
	return c.conditions(left)
}
