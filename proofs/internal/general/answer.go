package general

import (
	"iter"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file finds how the other side answers an offer.

// move is one case of an offer, with its answer.
type move struct {
	offer  offer
	when   term.Expr
	answer *offer      // nil where the offer is a tau step that changes nothing
	values []term.Expr // for the binders of the answer
	rest   *plan       // for what follows the guard
}

// reply is a way in which an offer might be answered where a condition holds.
type reply struct {
	answer    *offer
	values    []term.Expr
	condition term.Expr
}

// answerAll gives the moves of a side, offer by offer. If waits is set, the other side may stay where
// it is on a tau step.
func (e *expansion) answerAll(side int, waits bool) (all [][]move, ok bool) {
	for _, o := range e.offers[side] {
		moves, ok := e.answer(side, o, waits && o.isSilent())
		if !ok {
			return nil, false
		}
		all = append(all, moves)
	}
	return all, true
}

func (e *expansion) answer(side int, o offer, waits bool) (moves []move, ok bool) {
	store, reasoner := e.Store, e.Reasoner()
	given, left, cuts := e.within(e.given, o), o.Guard, e.cuts
	for r := range e.replies(with(given, o.Guard), side, o, waits) {
		condition := reasoner.Simplify(with(given, left), r.condition)
		if condition == term.False {
			continue
		}
		m := move{offer: o, when: store.And(left, condition), answer: r.answer, values: r.values}
		if m.rest = e.follow(with(given, m.when), side, m); m.rest == nil {
			continue
		}
		if moves = append(moves, m); condition == term.True {
			return moves, true
		}
		left = store.And(left, store.Not(condition))
	}
	if reasoner.Contradictory(with(given, left)) {
		return moves, true
	}
	if e.cuts == cuts { // or else an answer was only not followed to its end
		e.noteUnanswered(e.pair, side, o, left)
	}
	return nil, false
}

// follow settles what the two sides do after a move.
func (e *expansion) follow(given []term.Expr, side int, m move) *plan {
	var next [2]term.ID
	next[side], next[1-side] = m.offer.next, e.sides[1-side]
	if m.answer != nil {
		answer, _ := e.instance(m.answer.whole, m.values)
		if m.offer.step == term.Nil {
			if e.Equate(given, m.offer.Rest, answer.Rest) == nil {
				return nil
			}
			return e.proved(m.offer.Rest, func() kernel.Theorem { return e.Same(m.offer.Rest) })
		}
		if next[1-side] = answer.next; e.Equate(given, m.offer.step, answer.step) == nil {
			return nil
		}
	}
	return e.prefixed(given, m.offer.step, next, (*search).settle)
}

func (e *expansion) replies(given []term.Expr, side int, o offer, waits bool) iter.Seq[reply] {
	return func(yield func(reply) bool) {
		if waits && !yield(reply{condition: term.True}) {
			return
		}
		for i := range e.offers[1-side] {
			for r := range e.repliesBy(given, o, &e.offers[1-side][i]) {
				if !yield(r) {
					return
				}
			}
		}
	}
}

// repliesBy yields the instances of one offer that may have the step of another.
func (s *search) repliesBy(given []term.Expr, o offer, answer *offer) iter.Seq[reply] {
	return func(yield func(reply) bool) {
		store := s.Store
		if (o.step == term.Nil) != (answer.step == term.Nil) || o.step != term.Nil && len(store.Events(o.step)) != len(store.Events(answer.step)) {
			return
		}
		unknowns := make([]term.Expr, len(answer.Binders))
		for i, binder := range answer.Binders {
			_, sort := store.ParameterParts(store.Bound(binder))
			unknowns[i] = store.Parameter("?w"+strconv.Itoa(i), sort)
		}
		open, within := s.instance(answer.whole, unknowns)
		for equalities := range s.equalities(o.step, open.step) {
			wanted := s.conjuncts(s.conjuncts(equalities, within), open.Guard)
			for values := range s.witnesses(given, o, wanted, unknowns) {
				condition := term.True
				for _, x := range wanted {
					condition = store.And(condition, store.SubstituteIn(x, shape.Assign(unknowns, values)))
				}
				if !yield(reply{answer, values, condition}) {
					return
				}
			}
		}
	}
}

// equalities yields, for each way to pair their events, the conditions on which two steps are the same.
func (s *search) equalities(step, other term.ID) iter.Seq[[]term.Expr] {
	return func(yield func([]term.Expr) bool) {
		if step == term.Nil {
			yield(nil)
			return
		}
		for others := range s.Alignments(step, other) {
			var equalities []term.Expr
			for i, x := range s.DataOf(step) {
				equalities = with(equalities, s.Store.Equal(others[i], x))
			}
			if !slices.Contains(equalities, term.False) && !yield(equalities) {
				return
			}
		}
	}
}

// witnesses yields values for the unknowns. Where the wanted conditions do not fix one, it guesses.
func (s *search) witnesses(given []term.Expr, o offer, wanted, unknowns []term.Expr) iter.Seq[[]term.Expr] {
	const mostGuesses = 32
	return func(yield func([]term.Expr) bool) {
		count := 0
		var complete func(values []term.Expr) bool
		complete = func(values []term.Expr) bool {
			open := missing(unknowns, missing(unknowns, s.Store.FreeIn(s.Store.Tuple(values...))))
			if len(open) == 0 {
				count++
				return yield(values) && count < mostGuesses
			}
			for _, guess := range s.guesses(open[0], given, o, wanted, unknowns) {
				guessed := s.Store.SubstituteIn(s.Store.Tuple(values...), map[term.Expr]term.Expr{open[0]: guess})
				if !complete(s.Store.Items(guessed)) {
					return false
				}
			}
			return true
		}
		complete(s.fix(given, wanted, unknowns))
	}
}

// guesses lists values that might serve for v: the parameters at hand, those that the conditions
// mention, and the least of its sort.
func (s *search) guesses(v term.Expr, given []term.Expr, o offer, wanted, unknowns []term.Expr) (guesses []term.Expr) {
	store := s.Store
	var candidates []term.Expr
	for _, binder := range o.Binders {
		candidates = append(candidates, store.Bound(binder))
	}
	candidates = slices.Concat(candidates, store.Free(o.whole), store.FreeIn(store.Tuple(slices.Concat(wanted, given)...)))
	for _, x := range wanted {
		n := store.ExprNode(x)
		for _, operand := range n.Operands[:n.Op.Arity()] {
			if candidates = append(candidates, operand); store.TypeOf(operand) == term.IntType {
				candidates = append(candidates, store.Fold(term.Node(term.ExprAdd, operand, store.Int(1))), store.Fold(term.Node(term.ExprSubtract, operand, store.Int(1))))
			}
		}
	}
	_, id := store.ParameterParts(v)
	switch sort := store.SortOf(id); {
	case sort.Kind == term.Int && !sort.NoLow:
		low, _ := store.Bounds(sort)
		candidates = append(candidates, low)
	case sort.Kind == term.Int:
		candidates = append(candidates, store.Int(0))
	case sort.Kind == term.ListKind:
		candidates = append(candidates, store.List(store.TypeOf(v)))
	case store.Count(sort) <= 64:
		candidates = append(candidates, store.Values(sort)...)
	}
	for _, x := range candidates {
		if store.TypeOf(x) == store.TypeOf(v) && len(missing(unknowns, store.FreeIn(x))) == len(unknowns) && !slices.Contains(guesses, x) {
			guesses = append(guesses, x)
		}
	}
	return guesses
}
