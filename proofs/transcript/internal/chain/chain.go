package chain

import (
	"math"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Link is one line of a chain: some moves, and the equation between whole terms that they give.
type Link struct {
	term.Equation
	Moves []Move
	Where *Places // the same on both sides
}

// Then joins two successive links into one.
func (l Link) Then(next Link) Link {
	return Link{
		term.Equation{Left: l.Left, Right: next.Right, Relation: max(l.Relation, next.Relation)},
		slices.Concat(l.Moves, next.Moves), l.Where.union(next.Where),
	}
}

// Places is a set of positions in a term: nil for none, the root, or some in its operands.
type Places struct{ Left, Right *Places }

// Root is the position of the whole term.
var Root = new(Places)

func within(left, right *Places) *Places {
	if left == nil && right == nil {
		return nil
	}
	return &Places{left, right}
}

func (p *Places) union(q *Places) *Places {
	switch {
	case p == nil || q == Root:
		return q
	case q == nil || p == Root:
		return p
	default:
		return within(p.Left.union(q.Left), p.Right.union(q.Right))
	}
}

// fewMoves is the length up to which a chain gives each law a line of its own.
const fewMoves = 12

// Chain gives the links that lead from the left side of step n to its right side. A silent step
// has none.
func (p *Proof) Chain(n uint32) (links []Link) {
	play := player{Proof: p, goal: n, fine: p.moves[n] <= fewMoves}
	left := p.Step(n).Left
	for c := play.start(left, Move{Step: n}); !c.done(); left = c.term {
		play.link = Link{}
		where := play.run(c, play.earliest(c))
		play.link.Left, play.link.Right, play.link.Where = left, c.term, where
		links = append(links, play.link)
	}
	return links
}

// cursor is a subterm with the rewriting that is still to come there. While a congruence is under
// way, its operands have cursors of their own, and todo waits for them.
type cursor struct {
	term        term.ID
	todo        []Move // the last comes first
	left, right *cursor
}

func (c *cursor) done() bool { return c.left == nil && len(c.todo) == 0 }

type player struct {
	*Proof
	goal uint32
	fine bool
	link Link
}

func (p *player) start(t term.ID, m Move) *cursor {
	c := &cursor{term: t}
	if m.Step != 0 {
		c.todo = []Move{m}
		p.advance(c)
	}
	return c
}

// advance opens structural steps, until c is done or has a move ready.
func (p *player) advance(c *cursor) {
	for {
		if c.left != nil {
			if c.term = p.Store.Make(p.Store.Op(c.term), c.left.term, c.right.term); !c.left.done() || !c.right.done() {
				return
			}
			c.left, c.right = nil, nil
		}
		if len(c.todo) == 0 {
			return
		}
		top := &c.todo[len(c.todo)-1]
		top.Cited = top.Step != p.goal && p.lemma[top.Step]
		if !p.silent[top.Step] && (top.Cited || !isStructural(p.Step(top.Step).Rule)) {
			return
		}
		p.open(c)
	}
}

func (c *cursor) pop() Move {
	m := c.todo[len(c.todo)-1]
	c.todo = c.todo[:len(c.todo)-1]
	return m
}

func (p *player) open(c *cursor) {
	m := c.pop()
	premise := func(i int) Move { return Move{Step: p.Premises(m.Step)[i], Backward: m.Backward} }
	switch rule := p.Step(m.Step).Rule; {
	case p.silent[m.Step]:
		c.term = p.Equation(m).Right
	case rule == kernel.Symmetry:
		c.todo = append(c.todo, Move{Step: premise(0).Step, Backward: !m.Backward})
	case rule == kernel.Congruence:
		c.left, c.right = p.start(p.Store.Left(c.term), premise(0)), p.start(p.Store.Right(c.term), premise(1))
	case len(p.Premises(m.Step)) == 1:
		c.todo = append(c.todo, premise(0))
	case m.Backward:
		c.todo = append(c.todo, premise(0), premise(1))
	default:
		c.todo = append(c.todo, premise(1), premise(0))
	}
}

// earliest gives the first turn for which a move is ready.
func (p *player) earliest(c *cursor) int {
	switch {
	case c.done():
		return math.MaxInt
	case c.left != nil:
		return min(p.earliest(c.left), p.earliest(c.right))
	default:
		return p.turn(c.todo[len(c.todo)-1])
	}
}

// run makes the moves of one turn for as long as any is ready, and gives their places.
func (p *player) run(c *cursor, turn int) (where *Places) {
	for !c.done() {
		if c.left != nil {
			left, right := c.left, c.right
			where = where.union(within(p.run(left, turn), p.run(right, turn)))
			if p.advance(c); c.left == left {
				break
			}
			continue
		}
		if p.turn(c.todo[len(c.todo)-1]) != turn {
			break
		}
		m := c.pop()
		e := p.Equation(m)
		c.term, where = e.Right, Root
		p.link.Moves, p.link.Relation = append(p.link.Moves, m), max(p.link.Relation, e.Relation)
		if p.advance(c); m.Cited { // a lemma's result is worth seeing
			break
		}
	}
	return where
}

// families lists the laws that share a line, by name or by the letters of their names. Where
// several families are ready the first goes first, which keeps the summands of a sum abreast.
var families = [...]string{
	"P1 PE F22", "RDP", "lemma instantiation cases", "expansion", "substitution", "A4 A5 A8 A9 M1 M2 SD", "G GB SG SUM replacement fact",
	"P C HS EV LM RM LP MV EN GP GC GM GL RC SC PS", "F", "D", "TI", "RE", "AW", "RN", "CE U", "PC", "M MA", "AL",
	"conclusion", "B", "A rearrangement",
}

var familyOf = func() map[string]int {
	index := map[string]int{}
	for i, names := range families {
		for name := range strings.FieldsSeq(names) {
			index[name] = i + 1
		}
	}
	return index
}()

// turn orders the moves. Those that go backward undo a normalisation, and so come in reverse.
func (p *player) turn(m Move) int {
	rule := p.Step(m.Step).Rule
	name := rule.String()
	if m.Cited {
		name, rule = "lemma", 0
	}
	family, ok := familyOf[name]
	if !ok {
		family = familyOf[strings.TrimRight(name, "0123456789@")]
	}
	if m.Backward {
		family = 2*len(families) + 1 - family
	}
	if !p.fine {
		rule = 0
	}
	return family<<16 | int(rule)
}
