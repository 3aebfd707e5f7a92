package term

import (
	"maps"
	"slices"
)

// Sum returns the choice between the terms, nested to the left. The empty sum is delta.
func (s *Store) Sum(terms []ID) ID {
	if len(terms) == 0 {
		return DeltaID
	}
	sum := terms[0]
	for _, t := range terms[1:] {
		sum = s.Make(Choice, sum, t)
	}
	return sum
}

// Summands appends the summands of t other than delta, from left to right. One that occurs
// several times is appended at least once.
func (s *Store) Summands(dst []ID, t ID) []ID {
	if list, ok := s.Spine(dst, t); ok {
		return list
	}
	return s.nestedSummands(dst, t)
}

// Spine is Summands for a sum as Sum makes it of terms that are neither sums nor delta. It reports
// whether t is one.
func (s *Store) Spine(dst []ID, t ID) ([]ID, bool) {
	start, n := len(dst), s.node(t)
	for ; n.op == Choice; n = s.nodes.at(t) {
		if op := s.nodes.at(n.right).op; op == Choice || op == Delta {
			return nil, false
		}
		dst, t = append(dst, n.right), n.left
	}
	if n.op == Delta {
		return dst, len(dst) == start
	}
	dst = append(dst, t)
	slices.Reverse(dst[start:])
	return dst, true
}

func (s *Store) nestedSummands(dst []ID, t ID) []ID {
	// Only a sum of two sums can make the tree larger than the graph, so sums are
	// remembered only after several of those.
	const forksBeforeRemembering = 16
	var (
		buffer [32]ID
		seen   map[ID]bool
		forks  int
	)
	for stack := append(buffer[:0], t); len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		op, left, right := s.Split(t)
		if op == Choice {
			if forks++; forks == forksBeforeRemembering {
				seen = map[ID]bool{}
			}
		}
		for ; op == Choice && !seen[t]; op, left, right = s.Split(t) {
			if seen != nil {
				seen[t] = true
			}
			stack, t = append(stack, right), left
		}
		if op != Choice && op != Delta {
			dst = append(dst, t)
		}
	}
	return dst
}

// Summand is a summand of a linear equation: "{Guard} . Step . Next". Guard is Nil where there is
// none. Next is eps after a bare step. Step and Next are Nil in a summand that terminates.
type Summand struct{ Guard, Step, Next ID }

// Linear takes t apart if it is eps, a step or a step followed by anything, or a guard alone or
// before one of the last two.
func (s *Store) Linear(t ID) (Summand, bool) {
	var guard ID
	op, left, right := s.Split(t)
	if op == Seq && s.Op(left) == Guard {
		guard, t = left, right
		op, left, right = s.Split(t)
	}
	switch {
	case op == Seq && s.Op(left) == Step:
		return Summand{guard, left, right}, true
	case op == Step:
		return Summand{guard, t, EpsID}, true
	case op == Guard && guard == Nil:
		return Summand{Guard: t}, true
	default:
		return Summand{}, op == Eps && guard == Nil
	}
}

// Join is the inverse of Linear. It writes no eps after a step.
func (s *Store) Join(m Summand) ID {
	t := m.Step
	switch {
	case m.Step == Nil && m.Guard == Nil:
		return EpsID
	case m.Step == Nil:
		return m.Guard
	case m.Next != EpsID:
		t = s.Make(Seq, t, m.Next)
	}
	if m.Guard != Nil {
		t = s.Make(Seq, m.Guard, t)
	}
	return t
}

// Leaves calls visit once for each distinct leaf of t that is a process. Where visit returns a
// term, such as the body of a name, the leaves of that term are visited too.
func (s *Store) Leaves(t ID, visit func(leaf ID) ID) {
	seen := map[ID]bool{Nil: true}
	for stack := []ID{t}; len(stack) > 0; {
		t, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if seen[t] {
			continue
		}
		seen[t] = true
		if op, left, right := s.Split(t); !op.IsLeaf() {
			stack = append(stack, right, left)
		} else if op.IsProcess() {
			stack = append(stack, visit(t))
		}
	}
}

// Substitute replaces at once every occurrence in t of a key of the map by its value. A binder
// of t captures the parameters that are free in a value.
func (s *Store) Substitute(t ID, with map[ID]ID) ID {
	done := map[ID]ID{}
	maps.Copy(done, with)
	for stack := []ID{t}; len(stack) > 0; {
		top := stack[len(stack)-1]
		op, left, right := s.Split(top)
		_, known := done[top]
		newLeft, leftKnown := done[left]
		newRight, rightKnown := done[right]
		switch {
		case known:
			stack = stack[:len(stack)-1]
		case op.IsLeaf():
			done[top] = top
		case leftKnown && rightKnown:
			done[top] = s.Make(op, newLeft, newRight)
		default:
			stack = append(stack, left, right)
		}
	}
	return done[t]
}
