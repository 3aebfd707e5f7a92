package derive

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// style undoes tidying, so that a rewritten term still looks like the one that a person wrote.
type style struct {
	*search
	spellings map[term.ID]term.ID // of tidy terms
	ranks     map[term.ID]int     // of leaves, in the order of the text
}

func newStyle(s *search) *style { return &style{s, map[term.ID]term.ID{}, map[term.ID]int{}} }

// learn notes how t and its subterms are written.
func (s *style) learn(t term.ID) {
	if t == term.Nil || !s.Store.Op(t).IsProcess() {
		return
	}
	tidy := s.tidy(t).right
	if s.spellings[tidy] == term.Nil {
		s.spellings[tidy] = t
	}
	if op, left, right := s.Store.Split(t); !op.IsLeaf() {
		s.learn(left)
		s.learn(right)
	}
	if s.Store.Op(tidy).IsLeaf() && s.ranks[tidy] == 0 {
		s.ranks[tidy] = len(s.ranks) + 1
	}
}

// of spells a tidy term. The addends of a new sum follow the order in which their leaves were written.
func (s *style) of(t term.ID) term.ID {
	s.Meter.Tick()
	op, left, right := s.Store.Split(t)
	switch {
	case s.spellings[t] != term.Nil:
		return s.spellings[t]
	case op == term.Choice:
		return s.sumOf(s.spelled(s.addends(t)))
	case op.IsLeaf():
		return t
	}
	inLeft, inRight := operands(op)
	if inLeft {
		left = s.of(left)
	}
	if inRight {
		right = s.of(right)
	}
	return s.Store.Make(op, left, right)
}

func (s *style) spelled(addends []term.ID) []term.ID {
	slices.SortStableFunc(addends, func(a, b term.ID) int { return slices.Compare(s.leaves(a), s.leaves(b)) })
	for i, t := range addends {
		addends[i] = s.of(t)
	}
	return addends
}

// leaves gives the ranks of the first few leaves of t. One that was not written comes last.
func (s *style) leaves(t term.ID) (ranks []int) {
	const enough = 8
	for stack := []term.ID{t}; len(stack) > 0 && len(ranks) < enough; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		switch op, left, right := s.Store.Split(t); {
		case op.IsBinary():
			stack = append(stack, right, left)
		case !op.IsLeaf():
			stack = append(stack, right)
		case s.ranks[t] == 0:
			ranks = append(ranks, len(s.ranks)+1)
		default:
			ranks = append(ranks, s.ranks[t])
		}
	}
	return ranks
}

// instead spells a tidy term that replaces a written one. Addends that both have keep their places,
// and new ones take that of the first to go.
func (s *style) instead(written, t term.ID) term.ID {
	added, gap := s.addends(t), -1
	var kept []term.ID
	for _, addend := range s.inOrder(written) {
		if i := slices.Index(added, s.tidy(addend).right); i >= 0 {
			added, kept = slices.Delete(added, i, i+1), append(kept, addend)
		} else if gap < 0 {
			gap = len(kept)
		}
	}
	switch {
	case kept == nil:
		return s.of(t)
	case gap < 0:
		gap = len(kept)
	}
	return s.sumOf(slices.Insert(kept, gap, s.spelled(added)...))
}

// inOrder lists the addends of t as they are written.
func (s *style) inOrder(t term.ID) []term.ID {
	s.Meter.Tick()
	if op, left, right := s.Store.Split(t); op == term.Choice {
		return append(s.inOrder(left), s.inOrder(right)...)
	}
	return []term.ID{t}
}

func (s *style) sumOf(addends []term.ID) term.ID {
	sum := addends[0]
	for _, t := range addends[1:] {
		sum = s.Store.Make(term.Choice, sum, t)
	}
	return sum
}

// replaced puts part at the end of a path into t.
func (s *style) replaced(t term.ID, path []bool, part term.ID) term.ID {
	if len(path) == 0 {
		return part
	}
	op, left, right := s.Store.Split(t)
	if path[0] {
		right = s.replaced(right, path[1:], part)
	} else {
		left = s.replaced(left, path[1:], part)
	}
	if op == term.Seq && s.Store.Op(s.Store.Left(t)) == term.Seq { // these brackets were written
		return s.Store.Make(op, left, right)
	}
	return s.joined(op, left, right)
}

// joined applies an operator, without brackets around a sum in a sum or a sequence in a sequence.
func (s *style) joined(op term.Op, left, right term.ID) term.ID {
	switch {
	case op == term.Choice:
		return s.sumOf(append(s.inOrder(left), s.inOrder(right)...))
	case op == term.Seq && s.Store.Op(left) == term.Seq:
		return s.Store.Make(op, s.Store.Left(left), s.joined(op, s.Store.Right(left), right))
	default:
		return s.Store.Make(op, left, right)
	}
}
