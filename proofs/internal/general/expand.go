package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file gives a node its equation, from the offers of its two sides.
//
// Where each side answers all offers of the other, the template has a summand for each move of
// either. A side is the sum of its own moves, and already holds the answers to the other's.
//
// In a weak pair, one side may instead lead. If it surely has a tau step that changes nothing, and the
// other side answers its other offers, then B2 makes the other side equal to the sum of those moves.

// mostSplits bounds the cases within cases of one node.
const mostSplits = 8

// expansion is the work on one pair, whose sides are in shape.
type expansion struct {
	*search
	pair
	heads  [2]kernel.Theorem // each side as it is written = the same for the sum of its offers
	sums   [2]term.ID
	offers [2][]offer
}

func (s *search) expand(p pair) *plan {
	if s.mode == shape.Exposing && p.strength == weak {
		return s.hurry(p, progress{supplies: mostSupplies})
	}
	return s.expandWithin(p, mostSplits)
}

func (s *search) expandWithin(p pair, splits int) *plan {
	e := &expansion{search: s, pair: p}
	condition := term.True
	for side := range p.sides {
		if x := e.prepare(side); condition == term.True {
			condition = x
		}
	}
	if condition == term.True || splits == 0 {
		var found *plan
		if found, condition = e.settle(); found != nil || condition == term.True || splits == 0 {
			return found
		}
	}
	return s.byCases(p, condition, func(part pair) *plan {
		part, into := s.shaped(part)
		return s.via(into, s.expandWithin(part, splits-1))
	})
}

// prepare finds the offers of a side. It gives a condition that should be decided first, or True.
func (e *expansion) prepare(side int) (undecided term.Expr) {
	head := e.head(e.given, e.sides[side])
	e.heads[side], e.sums[side], undecided = e.lift(e.strength, head), head.Right(), term.True
	if e.strength == weak {
		var exits kernel.Theorem
		if exits, undecided = e.leaveCluster(e.given, e.sides[side]); exits != (kernel.Theorem{}) {
			e.heads[side], e.sums[side] = exits, e.Store.Right(exits.Right())
		}
	}
	taken := e.parameters(e.pair)
	apart := e.MapSum(e.sums[side], func(t term.ID) kernel.Theorem { return e.Apart(t, taken) })
	e.heads[side], e.sums[side] = e.Then(e.heads[side], e.lift(e.strength, apart)), apart.Right()
	e.offers[side] = e.search.offers(e.sums[side])
	if slices.ContainsFunc(e.offers[side], offer.isStuck) {
		if x, found := e.Undecided(e.given, e.sides[side]); found && e.stuckSplits < mostStuckSplits {
			e.stuckSplits++
			return x
		}
		e.noteStuck(e.offers[side])
	}
	return undecided
}

// mostStuckSplits bounds the cases of one attempt that are meant to get a head normal form.
const mostStuckSplits = 64

// settle gives a plan, or else a condition by which to split into cases, or True.
func (e *expansion) settle() (*plan, term.Expr) {
	undecided := term.True
	for side := range e.sides {
		for _, o := range e.offers[side] {
			if !o.isSilent() || e.strength != weak {
				continue
			}
			if found := e.ledBy(side, o); found != nil {
				return found, term.True
			}
			if o.Binders == nil && undecided == term.True {
				undecided = o.Guard
			}
		}
	}
	if undecided != term.True {
		return nil, undecided
	}
	return e.directly(), term.True
}

func (e *expansion) directly() *plan {
	var moves [2][][]move
	for side := range moves {
		var ok bool
		if moves[side], ok = e.answerAll(side, false); !ok {
			return nil
		}
	}
	template := e.template(slices.Concat(slices.Concat(moves[0]...), slices.Concat(moves[1]...)))
	return e.via(e.heads, e.weakened(e.strength, &plan{template, func(side int) kernel.Theorem {
		answers, held := e.answers(side, slices.Concat(moves[1-side]...))
		grown := e.Flip(e.holdsAll(e.sums[side], held))
		p := e.Then(grown, e.Within(grown.Right(), answers, e.own(side, moves[side])))
		return e.Then(p, e.Rearrange(p.Right(), e.fill(template, side)))
	}}))
}

// ledBy settles the pair if this tau step is surely possible, and changes nothing.
func (e *expansion) ledBy(side int, silent offer) *plan {
	values, possible := e.enabling(silent)
	if !possible {
		return nil
	}
	if first, ok := e.answer(side, silent, true); !ok || len(first) != 1 || first[0].answer != nil {
		return nil
	}
	moves, ok := e.answerAll(side, true)
	if !ok {
		return nil
	}
	all := slices.Concat(moves...)
	sure := slices.IndexFunc(all, func(m move) bool { return m.offer.whole == silent.whole && m.answer == nil })
	if sure < 0 {
		return nil
	}
	template := e.template(all)
	return &plan{e.seq(term.TauID, template), func(of int) kernel.Theorem {
		var p kernel.Theorem
		if of == side {
			p = e.Then(e.heads[side], e.after(term.TauID, e.own(side, moves)))
		} else {
			p = e.following(of, all, all[sure], values)
		}
		return e.Then(p, e.after(term.TauID, e.Rearrange(e.Store.Right(p.Right()), e.fill(template, of))))
	}}
}

// enabling gives values of its binders for which an offer is surely made.
func (e *expansion) enabling(o offer) ([]term.Expr, bool) {
	for r := range e.repliesBy(e.given, offer{whole: term.TauID, step: term.TauID}, &o) {
		if e.Reasoner().Entails(e.given, r.condition) {
			return r.values, true
		}
	}
	var values []term.Expr // no type is empty, so the variables themselves may do
	for _, binder := range o.Binders {
		values = append(values, e.Store.Bound(binder))
	}
	return values, o.Guard == term.True && len(e.within(nil, o)) == 0
}

// wrap puts the binders and the guard of a move around t.
func (s *search) wrap(m move, t term.ID) (_ term.ID, depth int) {
	if t = s.guarded(m.when, t); m.when != term.True {
		depth++
	}
	for _, binder := range slices.Backward(m.offer.Binders) {
		t = s.Store.Make(term.Sum, binder, t)
	}
	return t, depth + len(m.offer.Binders)
}

func (e *expansion) template(moves []move) term.ID {
	var summands []term.ID
	for _, m := range moves {
		if t, _ := e.wrap(m, m.rest.template); !slices.Contains(summands, t) {
			summands = append(summands, t)
		}
	}
	return e.Store.Sum(summands)
}

// filled gives a move with what a side does in it = the move's part of the template.
func (e *expansion) filled(side int, m move) kernel.Theorem {
	rest := m.rest.prove(side)
	t, depth := e.wrap(m, rest.Left())
	return e.Beneath(nil, t, depth, func([]term.Expr, term.ID) kernel.Theorem { return rest })
}

// own gives the sum of a side's offers = the sum of its moves.
func (e *expansion) own(side int, moves [][]move) kernel.Theorem {
	var each []kernel.Theorem
	for i, o := range e.offers[side] {
		var tests []term.Expr
		var filled []kernel.Theorem
		for _, m := range moves[i] {
			tests, filled = append(tests, m.when), append(filled, e.filled(side, m))
		}
		p := e.Beneath(e.given, o.whole, len(o.Binders), func(given []term.Expr, _ term.ID) kernel.Theorem {
			return e.spread(given, o.Guard, tests, o.Rest)
		})
		p = e.Then(p, e.distribute(p.Right(), len(o.Binders)))
		cases := e.together(filled)
		each = append(each, e.Then(e.Then(p, e.Rearrange(p.Right(), cases.Left())), cases))
	}
	all := e.together(each)
	return e.Then(e.Rearrange(e.sums[side], all.Left()), all)
}

// answers gives the sum of a side's answers = that of the moves, and for each that one of its offers holds it.
func (e *expansion) answers(side int, moves []move) (sum kernel.Theorem, held []kernel.Theorem) {
	var each []kernel.Theorem
	for _, m := range moves {
		p := e.filled(side, m)
		_, depth := e.wrap(m, term.EpsID)
		each, held = append(each, p), append(held, e.holds(e.given, p.Left(), depth, m.answer.whole, func(given []term.Expr, x term.ID) kernel.Theorem {
			return e.holdsInstance(given, x, m.answer.whole, m.values)
		}))
	}
	return e.together(each), held
}

// following gives tau . q = tau . (the moves), for the side q that does not lead.
func (e *expansion) following(side int, moves []move, sure move, values []term.Expr) kernel.Theorem {
	stays := func(m move) bool { return m.answer == nil }
	waits, head, sum := e.waits(side, slices.DeleteFunc(slices.Clone(moves), func(m move) bool { return !stays(m) }), sure, values), e.heads[side], e.sums[side]
	others := slices.DeleteFunc(slices.Clone(moves), stays)
	if len(others) == 0 {
		return e.Then(e.idle(term.TauID, e.sides[side]), e.after(term.TauID, waits))
	}
	answers, held := e.answers(side, others)
	grown := e.after(term.TauID, e.Flip(e.holdsAll(sum, held))) // tau . sum == tau . (answers + sum)
	wide := e.Then(head, grown)
	b2 := e.Law("B2", e.seq(term.TauID, e.plus(wide.Right(), answers.Left())))
	return e.Then(e.Then(wide, e.Flip(b2)), e.after(term.TauID, e.Within(e.Store.Right(b2.Left()), e.Then(e.Flip(wide), waits), answers)))
}

// waits gives tau . q = the sum of the moves on which q stays where it is.
func (e *expansion) waits(side int, moves []move, sure move, values []term.Expr) kernel.Theorem {
	silent := e.written(e.pair, side)
	var each, held []kernel.Theorem
	for _, m := range moves {
		p := e.filled(side, m)
		_, depth := e.wrap(m, silent)
		each, held = append(each, p), append(held, e.holds(e.given, p.Left(), depth, silent, func(_ []term.Expr, x term.ID) kernel.Theorem {
			return e.Law("A3", e.plus(x, silent))
		}))
	}
	all := e.together(each)
	whole, _ := e.wrap(sure, silent)
	covered := e.holdsAll(all.Left(), []kernel.Theorem{e.holdsInstance(e.given, silent, whole, values)})
	nothingNew := e.holdsAll(silent, held)
	return e.Then(e.Then(e.Then(e.Flip(nothingNew), e.Rearrange(nothingNew.Left(), covered.Left())), covered), all)
}
