package hand

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs/internal/derive"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Piece is a part of a term's text: some tokens, or a subterm to which laws may be applied.
type Piece struct {
	Text    string   `json:"text,omitempty"`
	Subterm int      `json:"subterm,omitempty"` // counts from 1, in the order of the text
	Parts   []*Piece `json:"parts,omitempty"`   // of a subterm

	term     term.ID
	parent   *Piece
	isRight  bool // of the parent's operands
	operands int  // those that have been entered
	opaque   int  // the depth within an operand that laws do not reach
}

// cutter is the grammar.Sink that cuts a term into Pieces.
type cutter struct {
	store *term.Store
	open  *Piece
	count int
}

func pieces(model *grammar.Model, t term.ID) *Piece {
	c := &cutter{store: model.Store(), open: &Piece{}}
	model.Printer().Stream(t, c)
	return c.open.Parts[0]
}

func (c *cutter) Token(_ grammar.TokenKind, text string) {
	if parts := c.open.Parts; len(parts) > 0 && parts[len(parts)-1].Subterm == 0 {
		parts[len(parts)-1].Text += text
	} else {
		c.open.Parts = append(parts, &Piece{Text: text})
	}
}

func (c *cutter) Enter(t term.ID) {
	parent, isRight := c.open, true
	if parent.opaque > 0 {
		parent.opaque++
		return
	}
	if parent.Subterm > 0 {
		parent.operands++
		isRight = parent.operands == 2 || !c.store.Op(parent.term).IsBinary()
		if isRight && derive.IsOpaque(c.store, parent.term) {
			parent.opaque++
			return
		}
	}
	c.count++
	c.open = &Piece{Subterm: c.count, term: t, parent: parent, isRight: isRight}
	parent.Parts = append(parent.Parts, c.open)
}

func (c *cutter) Leave(term.ID) {
	if c.open.opaque > 0 {
		c.open.opaque--
	} else {
		c.open = c.open.parent
	}
}

func (p *Piece) find(subterm int) *Piece {
	if p.Subterm == subterm && subterm > 0 {
		return p
	}
	for _, part := range p.Parts {
		if found := part.find(subterm); found != nil {
			return found
		}
	}
	return nil
}

// path gives the way from the whole term to this one: true where it goes to a right operand.
func (p *Piece) path() (path []bool) {
	for ; p.Subterm > 1; p = p.parent {
		path = append(path, p.isRight)
	}
	slices.Reverse(path)
	return path
}
