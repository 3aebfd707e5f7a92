package general

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// strength is the way in which the sides of a pair are to be equal. Each implies those after it.
type strength uint8

const (
	strong strength = iota // p == q
	rooted                 // p = q
	weak                   // tau . p = tau . q, which is all that counts after a step
)

// pair is an equation to prove, where some conditions hold.
type pair struct {
	given    []term.Expr
	sides    [2]term.ID
	strength strength
}

func (p pair) assuming(conditions ...term.Expr) pair {
	p.given = with(p.given, conditions...)
	return p
}

// with adds the conditions that are not trivially true.
func with(given []term.Expr, more ...term.Expr) []term.Expr {
	for _, x := range more {
		if x != term.True && !slices.Contains(given, x) {
			given = append(slices.Clip(given), x)
		}
	}
	return given
}

// plan settles a pair, unless it is nil. Each side of the pair equals the template, once each hole
// there is filled with that side of the node which the hole names. The kernel's work waits until the
// search is over.
type plan struct {
	template term.ID
	prove    func(side int) kernel.Theorem
}

// method is a way to settle a pair.
type method func(*search, pair) *plan

// pairOf gives the pair for an equation.
func (s *search) pairOf(given []term.Expr, e term.Equation) pair {
	p := pair{with(nil, given...), [2]term.ID{e.Left, e.Right}, strength(e.Relation)}
	isSilent := func(t term.ID) bool { return s.Store.Op(t) == term.Seq && s.Store.Left(t) == term.TauID }
	if p.strength == rooted && isSilent(e.Left) && isSilent(e.Right) {
		p.sides, p.strength = [2]term.ID{s.Store.Right(e.Left), s.Store.Right(e.Right)}, weak
	}
	return p
}

func (s *search) seq(x, y term.ID) term.ID { return s.Store.Make(term.Seq, x, y) }

func (s *search) plus(x, y term.ID) term.ID { return s.Store.Make(term.Choice, x, y) }

// written gives a side as the pair's equation has it.
func (s *search) written(p pair, side int) term.ID {
	if p.strength == weak {
		return s.seq(term.TauID, p.sides[side])
	}
	return p.sides[side]
}

// lift makes an equation for a side into one for that side as it is written.
func (s *search) lift(by strength, p kernel.Theorem) kernel.Theorem {
	if by == weak {
		return s.after(term.TauID, p)
	}
	return p
}

// after gives step . x = step . y from x = y. Unlike Calc.Prefix, it keeps an eps.
func (s *search) after(step term.ID, p kernel.Theorem) kernel.Theorem {
	return s.InRight(s.seq(step, p.Left()), p)
}

// idle gives step . x = step . (tau . x).
func (s *search) idle(step, x term.ID) kernel.Theorem {
	grouped := s.seq(s.seq(step, term.TauID), x)
	return s.Then(s.Flip(s.InLeft(grouped, s.Law("B1", s.Store.Left(grouped)))), s.Law("A5", grouped))
}

// via gives the plan for a pair whose sides lead to those that the inner plan settles.
func (s *search) via(into [2]kernel.Theorem, inner *plan) *plan {
	if inner == nil {
		return nil
	}
	return &plan{inner.template, func(side int) kernel.Theorem { return s.Then(into[side], inner.prove(side)) }}
}

// weakened makes the plan for a pair that is not weak into one of this strength.
func (s *search) weakened(to strength, inner *plan) *plan {
	if inner == nil || to != weak {
		return inner
	}
	return &plan{s.seq(term.TauID, inner.template), func(side int) kernel.Theorem { return s.after(term.TauID, inner.prove(side)) }}
}

// proved gives the plan for a pair of which the left side is proved equal to the right.
func (s *search) proved(right term.ID, proof func() kernel.Theorem) *plan {
	if proof == nil {
		return nil
	}
	return &plan{right, func(side int) kernel.Theorem {
		if side == 0 {
			return proof()
		}
		return s.Same(right)
	}}
}

// prefixed settles step . next for both sides.
func (s *search) prefixed(given []term.Expr, step term.ID, next [2]term.ID, by method) *plan {
	p := pair{given, next, strong}
	if s.relation != term.Strong {
		p.strength = weak
	}
	inner := by(s, p)
	if inner == nil {
		return nil
	}
	return &plan{s.seq(step, inner.template), func(side int) kernel.Theorem {
		rest := s.after(step, inner.prove(side))
		if p.strength == strong {
			return rest
		}
		return s.Then(s.idle(step, next[side]), rest)
	}}
}

// byCases settles a pair where a condition holds, and where it does not.
func (s *search) byCases(p pair, condition term.Expr, settle func(pair) *plan) *plan {
	tests := []term.Expr{condition, s.Store.Not(condition)}
	var cases [2]*plan
	for i, test := range tests {
		if cases[i] = settle(p.assuming(test)); cases[i] == nil {
			return nil
		}
	}
	return &plan{s.plus(s.guarded(tests[0], cases[0].template), s.guarded(tests[1], cases[1].template)), func(side int) kernel.Theorem {
		split := s.spread(p.given, term.True, tests, s.written(p, side))
		_, yes, no := s.Store.Split(split.Right())
		return s.Then(split, s.Within(split.Right(), s.InRight(yes, cases[0].prove(side)), s.InRight(no, cases[1].prove(side))))
	}}
}

// guarded is Store.Guarded, but keeps an eps.
func (s *search) guarded(x term.Expr, t term.ID) term.ID {
	if x == term.True {
		return t
	}
	return s.seq(s.Store.Guard(x), t)
}

// retest is Normalizer.Reguard for terms that are written by guarded.
func (s *search) retest(given []term.Expr, from, to term.Expr, t term.ID) kernel.Theorem {
	test := s.Store.Parameter("?test", term.BoolType)
	if from == to {
		return s.Same(s.guarded(from, t))
	}
	return s.Granting(given, calc.Must(s.Kernel.Replace(s.guarded(test, t), []term.Expr{test}, []term.Expr{from}, []term.Expr{to})))
}

// spread gives {guard} . t == the sum of {test} . t, for tests of which one holds just where the guard does.
func (s *search) spread(given []term.Expr, guard term.Expr, tests []term.Expr, t term.ID) kernel.Theorem {
	switch len(tests) {
	case 0:
		return s.retest(given, guard, term.False, t)
	case 1:
		return s.retest(given, guard, tests[0], t)
	}
	split := s.SplitGuard(tests, t)
	return s.Then(s.retest(given, guard, s.Store.GuardExpr(s.Store.Left(split.Left())), t), split)
}

// conjuncts appends the parts of a conjunction.
func (s *search) conjuncts(list []term.Expr, x term.Expr) []term.Expr {
	if n := s.Store.ExprNode(x); n.Op == term.ExprAnd {
		return s.conjuncts(s.conjuncts(list, n.Operands[0]), n.Operands[1])
	}
	return with(list, x)
}

// parameters lists those that are free in a pair.
func (s *search) parameters(p pair) []term.Expr {
	return with(slices.Clone(s.Store.Free(s.plus(p.sides[0], p.sides[1]))), s.Store.FreeIn(s.Store.Tuple(p.given...))...)
}
