package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file keeps the nodes of a search finite in number: it makes each stand for as many pairs as it
// can, and gives up on a series that does not end.

// widened gives the pair for which a node is made: p, or one of which p is an instance.
func (s *search) widened(p pair) pair {
	if len(s.open) == 0 {
		return p
	}
	if s.mode == shape.Pooling {
		p = s.withAnyCopies(p)
	}
	if s.extrapolates {
		p = s.extrapolated(s.withoutFixed(p))
	}
	var all []term.Expr
	for _, x := range p.given {
		all = s.conjuncts(all, x)
	}
	live := s.Store.Free(s.plus(p.sides[0], p.sides[1]))
	p.given = slices.DeleteFunc(all, func(x term.Expr) bool { return len(missing(s.Store.FreeIn(x), live)) > 0 })
	slices.Sort(p.given)
	return p
}

// missing gives those of some that are not among all.
func missing(some, all []term.Expr) []term.Expr {
	return slices.DeleteFunc(slices.Clone(some), func(x term.Expr) bool { return slices.Contains(all, x) })
}

// withAnyCopies lets each pool have any size.
func (s *search) withAnyCopies(p pair) pair {
	var sizes []term.Expr
	taken := s.Store.Free(s.plus(s.Resize(p.sides[0], func(term.Expr) term.Expr { return s.Store.Int(0) }), p.sides[1]))
	for side, t := range p.sides {
		p.sides[side] = s.Resize(t, func(term.Expr) term.Expr {
			sizes = append(sizes, s.natural(slices.Concat(taken, sizes)))
			return sizes[len(sizes)-1]
		})
	}
	p.given = slices.DeleteFunc(slices.Clone(p.given), func(x term.Expr) bool { return len(missing(sizes, s.Store.FreeIn(x))) < len(sizes) })
	for _, size := range sizes {
		p = p.assuming(s.atLeastZero(size))
	}
	return p
}

func (s *search) natural(taken []term.Expr) term.Expr {
	return s.Store.Primed(s.Store.Parameter("k", s.Store.SortID(term.Naturals())), taken)
}

func (s *search) atLeastZero(x term.Expr) term.Expr {
	return s.Store.Fold(term.Node(term.ExprGreaterEqual, x, s.Store.Int(0)))
}

// withoutFixed puts its value for each number that the conditions fix, as they do at the end of a loop.
func (s *search) withoutFixed(p pair) pair {
	for _, x := range s.Store.Free(s.plus(p.sides[0], p.sides[1])) {
		if s.Store.TypeOf(x) != term.IntType {
			continue
		}
		if values, solved := s.Reasoner().Solve(p.given, x, 1); solved && len(values) == 1 {
			fixed, given := map[term.Expr]term.Expr{x: values[0]}, p.given
			p.given, p.sides = nil, [2]term.ID{s.Store.Instantiate(p.sides[0], fixed), s.Store.Instantiate(p.sides[1], fixed)}
			for _, condition := range given {
				p = p.assuming(s.Reasoner().Simplify(nil, s.Store.SubstituteIn(condition, fixed)))
			}
			p, _ = s.shaped(p)
		}
	}
	return p
}

// lookalikes lists the open nodes with the outline of p, the oldest first.
func (s *search) lookalikes(p pair) []*node {
	return slices.DeleteFunc(slices.Clone(s.outlined[s.outline(p)]), func(n *node) bool { return n.plan != nil || n.forgotten })
}

// extrapolated guesses how p goes on, from an open node that differs from it only in data: a number
// changes by the same amount again and again, and other data may be anything.
func (s *search) extrapolated(p pair) pair {
	store, earlier := s.Store, s.lookalikes(p)
	if len(earlier) == 0 {
		return p
	}
	from := earlier[len(earlier)-1].pair
	d, ok := s.Differ(s.plus(from.sides[0], from.sides[1]), s.plus(p.sides[0], p.sides[1]), func(_, _ term.Expr) bool { return true })
	if !ok {
		return p
	}
	taken := s.parameters(from)
	rounds := s.natural(taken)
	values := make([]term.Expr, len(d.Slots))
	for i, before := range d.From {
		if change := s.change(before, d.To[i]); store.IsValue(change) {
			values[i] = s.Reasoner().Simplify(nil, store.Fold(term.Node(term.ExprAdd, before, store.Fold(term.Node(term.ExprMultiply, change, rounds)))))
		} else {
			values[i] = store.Primed(store.Parameter("v", store.TypeOf(before)), taken)
			taken = append(taken, values[i])
		}
	}
	_, left, right := store.Split(store.Instantiate(d.Template, shape.Assign(d.Slots, values)))
	wide := pair{with(from.given, s.atLeastZero(rounds)), [2]term.ID{left, right}, p.strength}
	for _, x := range slices.Concat(s.Extents(left), s.Extents(right)) { // a range that shrinks stops when it is empty
		holdsAfter := func(count int64) bool {
			return s.Reasoner().Entails(p.given, store.SubstituteIn(x, map[term.Expr]term.Expr{rounds: store.Int(count)}))
		}
		if !s.Reasoner().Entails(wide.given, x) && holdsAfter(0) && holdsAfter(1) {
			wide = wide.assuming(x)
		}
	}
	return wide
}

// change gives the difference of two numbers. For other data it gives no value.
func (s *search) change(from, to term.Expr) term.Expr {
	if s.Store.TypeOf(from) != term.IntType {
		return s.natural(nil)
	}
	return s.Reasoner().Simplify(nil, s.Store.Fold(term.Node(term.ExprSubtract, to, from)))
}

// keepsGrowing reports whether p is one of a series that seems to have no end.
func (s *search) keepsGrowing(p pair) bool {
	if len(s.open) == 0 {
		return false
	}
	size := func(p pair) int { return s.Outline(p.sides[0]).Size + s.Outline(p.sides[1]).Size }
	if earlier := s.lookalikes(p); len(earlier) >= s.patience {
		s.noteUnmatched(earlier[min(1, len(earlier)-1)].pair)
		s.cut()
		return true
	}
	if size(p) > size(s.open[0].pair)+s.room {
		s.noteGrowth()
		s.cut()
		return true
	}
	return false
}

// cut notes that a series is given up. That counts as work, since a tactic that does it often is seldom the right one.
func (s *search) cut() {
	s.cuts++
	s.Meter.Spend(firstWork / 8)
}
