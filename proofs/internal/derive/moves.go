package derive

import (
	"iter"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Bounds on the moves from one term.
const (
	mostChoices = 600 // in matching one rule
	mostGuesses = 200 // of values for one match
	mostMoves   = 400
	deepestForm = 20_000 // rewrites that wait for each other
)

// site is a tidy term, and whether rules for "=" may be used where it stands.
type site struct {
	t    term.ID
	weak bool
}

// beneath gives the site of an operand of at.
func (s *search) beneath(at site, operand term.ID) site {
	barred := s.Theory == term.Lockstep && s.Store.Op(at.t).IsParallel() && !s.Reckless
	return site{operand, at.weak && !barred}
}

// rewrites yields the uses of an arrow at the root of a tidy term, each ending in another.
func (s *search) rewrites(a arrow, t term.ID, views func(term.Op, term.ID) []term.ID) iter.Seq[*Plan] {
	return func(yield func(*Plan) bool) {
		offer := func(p *Plan) bool {
			if from := s.tidy(p.left); from.right == t {
				p = s.tidyAfter(from.flip().then(p))
				return p.right == t || yield(p)
			}
			return true
		}
		if !s.instances(a, t, views, offer) || a.from.Op != term.Seq {
			return
		}
		for _, view := range s.regroupings(t) {
			rest := same(s.Store.Right(view))
			if !s.instances(a, s.Store.Left(view), views, func(p *Plan) bool { return offer(s.within(term.Seq, p, rest)) }) {
				return
			}
		}
	}
}

// instances offers the instances of an arrow that may start from t, until offer returns false.
func (s *search) instances(a arrow, t term.ID, views func(term.Op, term.ID) []term.ID, offer func(*Plan) bool) bool {
	s.Meter.Tick()
	try := func(m rewrite.Match) bool {
		guesses := mostGuesses
		return s.guess(a.unbound, m.Bindings, &guesses, func(b rewrite.Bindings) bool {
			p := a.instance(b)
			if p == nil {
				return true
			}
			if a.backward {
				p = p.flip()
			}
			if len(m.Rest) > 0 {
				p = s.within(term.Choice, p, same(s.Store.Sum(m.Rest)))
			}
			return offer(p)
		})
	}
	// What stands beneath theta is not tidy, and matches only as it is written.
	var written rewrite.Match
	if a.from.Match(s.Store, t, &written.Bindings) && !try(written) {
		return false
	}
	if s.Store.Op(t) == term.Choice && a.from.Op != term.Choice {
		return true
	}
	choices := mostChoices
	matcher := rewrite.Matcher{Store: s.Store, Views: views, Proceed: func() bool {
		s.Meter.Tick()
		choices--
		s.clipped = s.clipped || choices < 0
		return choices >= 0
	}}
	for m := range matcher.Matches(a.from, t) {
		if (len(m.Rest) > 0 || m.Bindings != written.Bindings || !a.from.Match(s.Store, t, &m.Bindings)) && !try(m) {
			return false
		}
	}
	return true
}

// guess completes the bindings with terms from the goal, until try returns false.
func (s *search) guess(unbound []variable, b rewrite.Bindings, guesses *int, try func(rewrite.Bindings) bool) bool {
	if len(unbound) == 0 {
		*guesses--
		return try(b)
	}
	for pool := s.pools[unbound[0].kind]; len(pool) > 0 && *guesses > 0; pool = pool[1:] {
		s.Meter.Tick()
		if b[unbound[0].index] = pool[0]; !s.guess(unbound[1:], b, guesses, try) {
			return false
		}
	}
	return true
}

// unfolding plans RDP on t, or gives nil. A search may look where the claim never does, so a name
// whose body is bad input just stays folded.
func (s *search) unfolding(t term.ID) *Plan {
	if !s.unfolds || s.Store.Op(t) != term.Name {
		return nil
	}
	var body term.ID
	if err := limit.Try(func() { body = s.context.Body(t) }); limit.IsReached(err) || limit.IsSpent(err) {
		limit.Abort(err)
	} else if err != nil {
		return nil
	}
	return s.tidyAfter(step(t, body, func(c *calc.Calc) kernel.Theorem { return calc.Must(c.Kernel.RDP(t)) }, RDP))
}

// moves lists the single rewrites of a term, at every position.
func (s *search) moves(at site) []*Plan {
	if moves, known := s.moved[at]; known {
		return moves
	}
	var moves []*Plan
	seen := map[term.ID]bool{at.t: true}
	add := func(p *Plan) bool {
		if !seen[p.right] {
			seen[p.right], moves = true, append(moves, p)
		}
		s.clipped = s.clipped || len(moves) >= mostMoves
		return len(moves) < mostMoves
	}
	if p := s.unfolding(at.t); p != nil {
		add(p)
	}
	for _, a := range s.arrows {
		if a.daring <= s.daring && (at.weak || !a.weak) {
			s.rewrites(a, at.t, s.paddedViews)(add)
		}
	}
	s.innerMoves(at)(func(p *Plan) bool { return add(s.tidyAfter(rearranged(at.t, p.left).then(p))) })
	s.moved[at] = moves
	return moves
}

// innerMoves yields the moves within the operands or addends of a term.
func (s *search) innerMoves(at site) iter.Seq[*Plan] {
	return func(yield func(*Plan) bool) {
		lift := func(operand term.ID, context func(*Plan) *Plan) bool {
			return !slices.ContainsFunc(s.moves(s.beneath(at, operand)), func(p *Plan) bool { return !yield(context(p)) })
		}
		op, left, right := s.Store.Split(at.t)
		if op == term.Choice {
			addends := s.addends(at.t)
			for i, addend := range addends {
				if !lift(addend, func(p *Plan) *Plan {
					return s.within(op, same(s.Store.Sum(slices.Concat(addends[:i], addends[i+1:]))), p)
				}) {
					return
				}
			}
			return
		}
		inLeft, inRight := operands(op)
		if (!inLeft || lift(left, func(p *Plan) *Plan { return s.within(op, p, same(right)) })) && inRight {
			lift(right, func(p *Plan) *Plan { return s.within(op, same(left), p) })
		}
	}
}

// normal rewrites by the rules from left to right, innermost first, for as long as that leads
// somewhere new. It unfolds no name.
func (s *search) normal(at site, depth int) *Plan {
	switch p := s.normals[at]; {
	case p != nil:
		return p
	case !s.normalises:
		return same(at.t)
	case depth > deepestForm:
		limit.Abort(errTooLarge)
	}
	s.normals[at] = same(at.t) // where rules go round in a circle, they stop here
	p := s.tidyAfter(s.inside(at.t, func(operand term.ID, _ bool) *Plan { return s.normal(s.beneath(at, operand), depth) }))
	if p.right == at.t {
		p = s.simplification(at)
	}
	p = p.then(s.normal(site{p.right, at.weak}, depth+1))
	s.normals[at] = p
	return p
}

// simplification gives the first rewrite at the root. A rule that undoes itself, such as P2, is
// used only towards the older term.
func (s *search) simplification(at site) *Plan {
	for _, a := range s.arrows {
		if a.daring != forward || a.weak && !at.weak {
			continue
		}
		for p := range s.rewrites(a, at.t, s.views) {
			if p.right < at.t || !s.leadsTo(a, p.right, at.t) {
				return p
			}
		}
	}
	return same(at.t)
}

func (s *search) leadsTo(a arrow, from, to term.ID) bool {
	if s.Store.Op(from) == s.Store.Op(to) {
		for p := range s.rewrites(a, from, s.views) {
			return p.right == to
		}
	}
	return false
}
