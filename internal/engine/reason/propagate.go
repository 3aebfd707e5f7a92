package reason

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// rule is a literal that is used as a substitution: an equality from left to right, and any other
// condition for its truth.
type rule struct {
	*step
	literal term.Expr // the claim in normal form
	from    term.Expr // what it replaces
}

// propagate adds steps to the branch, with all that follows by substitution. It gives a refutation, or nil.
func (s *search) propagate(queue []*step) *step {
	for ; len(queue) > 0 && s.spend(1+len(s.rules)/8); queue = queue[1:] {
		if queue[0].claim == term.False && queue[0].kind != computed {
			return derive(term.False, []term.Expr{term.False}, queue[0])
		}
		p := s.reduce(s.rewritten(queue[0], nil))
		switch n, holds := s.atom(p.claim); {
		case p.claim == term.False:
			return p
		case p.claim == term.True || s.a.Size(p.claim) > maxFormula:
		case n.Op == term.ExprAnd && holds:
			for _, half := range n.Operands[:2] {
				queue = append(queue, derive(half, []term.Expr{p.claim, s.s.Not(half)}, p))
			}
		case n.Op == term.ExprAnd:
			if !slices.ContainsFunc(s.clauses, func(q *step) bool { return q.claim == p.claim }) {
				s.clauses = append(s.clauses, p)
			}
		default:
			queue = s.install(s.oriented(p), queue)
		}
	}
	return nil
}

// reduce applies the rules to a step in normal form, for as long as they change it.
func (s *search) reduce(p *step) *step {
	for changed := true; changed; {
		changed = false
		for _, rule := range s.rules {
			if s.changes(rule, p.claim) {
				p, changed = s.rewritten(p, rule.step), s.spend(1)
			}
		}
	}
	return p
}

// reduced is reduce for any expression, without the reason.
func (s *search) reduced(x term.Expr) term.Expr {
	const maxPasses = 8
	x = s.a.Normal(x)
	for pass, changed := 0, true; changed && pass < maxPasses; pass++ {
		changed = false
		for _, rule := range s.rules {
			if s.changes(rule, x) {
				x, changed = s.a.Under(x, rule.claim), true
			}
		}
	}
	return x
}

func (s *search) changes(by rule, x term.Expr) bool {
	return s.mask(by.from)&^s.mask(x) == 0 && s.a.Size(x) <= maxFormula && s.occurs(by.from, x) && s.a.Under(x, by.claim) != x
}

// install adds a rule, and sends what it changes back to the queue.
func (s *search) install(added rule, queue []*step) []*step {
	s.rules = slices.DeleteFunc(s.rules, func(old rule) bool {
		if !s.occurs(added.from, old.claim) || s.a.Under(old.claim, added.claim) == old.literal {
			return false
		}
		queue = append(queue, s.rewritten(old.step, added.step))
		return true
	})
	kept := s.clauses[:0]
	for _, clause := range s.clauses {
		if !s.changes(added, clause.claim) {
			kept = append(kept, clause)
			continue
		}
		queue = append(queue, s.rewritten(clause, added.step))
	}
	s.rules, s.clauses = append(s.rules, added), kept
	return queue
}

// oriented makes a rule of a literal in normal form.
func (s *search) oriented(p *step) rule {
	n, holds := s.atom(p.claim)
	if n.Op != term.ExprEqual || !holds {
		return rule{p, p.claim, s.s.Expr(n)}
	}
	from, to := s.sides(p.claim)
	claim := s.node(term.ExprEqual, from, to)
	if claim == p.claim {
		return rule{p, p.claim, from}
	}
	return rule{derive(claim, []term.Expr{s.s.Not(claim), term.True, p.claim}, p), p.claim, from}
}

// sides turns an equality so that an opaque expression gives way to what it is, or else the larger
// side to the smaller.
func (s *search) sides(equality term.Expr) (from, to term.Expr) {
	n := s.s.ExprNode(equality)
	from, to = n.Operands[0], n.Operands[1]
	if s.s.TypeOf(from) == term.IntType {
		if atom, value, ok := s.solved(equality); ok {
			return atom, value
		}
	}
	if s.s.IsValue(from) || !s.s.IsValue(to) && s.smaller(from, to) {
		from, to = to, from
	}
	if s.isBuilt(from) && (!s.isBuilt(to) || s.op(to) == term.ExprRange) && (!s.occurs(to, from) || s.spellsOut(from, to)) {
		return to, from
	}
	return from, to
}

// spellsOut reports whether x is a list or a constructor that holds the whole only in the whole's own
// head, tail or fields. Putting x for the whole then leaves x as it is.
func (s *search) spellsOut(x, whole term.Expr) bool {
	op := s.op(x)
	return (op == term.ExprCons || op == term.ExprConstruct) && s.a.Under(x, s.node(term.ExprEqual, whole, x)) == x
}

// isBuilt reports whether normal forms look into x.
func (r *Reasoner) isBuilt(x term.Expr) bool {
	switch r.op(x) {
	case term.ExprCons, term.ExprAppend, term.ExprConstruct, term.ExprCollect, term.ExprRange,
		term.ExprUnion, term.ExprDifference, term.ExprIntersection, term.ExprUpdate:
		return true
	default:
		return r.s.IsValue(x)
	}
}

// solved solves an equality of integers for the largest atom that it can, products last.
func (s *search) solved(equality term.Expr) (atom, value term.Expr, ok bool) {
	slack, _, _ := s.a.Slack(equality)
	for _, t := range slack.Terms {
		inside := func(u algebra.Term) bool { return u != t && s.occurs(t.Atom, u.Atom) }
		product, wasProduct := s.op(t.Atom) == term.ExprMultiply, s.op(atom) == term.ExprMultiply
		better := !ok || wasProduct && !product || wasProduct == product && s.smaller(atom, t.Atom)
		if max(t.Times, -t.Times) == 1 && better && !s.s.IsValue(t.Atom) && !slices.ContainsFunc(slack.Terms, inside) {
			if rest, fits := s.a.Add(algebra.Sum{Terms: []algebra.Term{{Atom: t.Atom, Times: 1}}}, -t.Times, slack); fits {
				atom, value, ok = t.Atom, s.a.Spell(rest), true
			}
		}
	}
	return atom, value, ok
}
