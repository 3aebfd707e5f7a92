package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file uses a fact within a side: a lemma to rewrite it, and the claim itself for induction.

// carving is a term with a template for some of its parts.
type carving struct {
	template term.ID
	prove    func() kernel.Theorem // the term = the template, with its holes filled from the side that was matched
}

// carve replaces the outermost instances in t of one side of a fact, and gives nil if there are none.
// It leaves those for which the parameters stay as they are, if the fact is a node.
func (s *search) carve(f *fact, side int, given []term.Expr, t term.ID) *carving {
	op, left, right := s.Store.Split(t)
	if f.strength != weak {
		if c := s.carveWhole(f, side, given, t); c != nil {
			return c
		}
	} else if op == term.Seq && s.Store.Op(left) == term.Step {
		if c := s.carveWhole(f, side, given, right); c != nil {
			return s.carvedAfter(left, right, c)
		}
	}
	if op.IsLeaf() || op.Binds() || op == term.Theta || op == term.Scope || op == term.Unless ||
		op.IsParallel() && s.Theory == term.Lockstep && f.strength != strong {
		return nil
	}
	parts, found := [2]*carving{s.carve(f, side, given, left), s.carve(f, side, with(given, s.Store.Granted(t)...), right)}, false
	for i, operand := range []term.ID{left, right} {
		if found = found || parts[i] != nil; parts[i] == nil {
			parts[i] = &carving{operand, func() kernel.Theorem { return s.Same(operand) }}
		}
	}
	if !found {
		return nil
	}
	return &carving{s.Store.Make(op, parts[0].template, parts[1].template), func() kernel.Theorem { return s.Within(t, parts[0].prove(), parts[1].prove()) }}
}

// carvedAfter makes a carving of tau . next into one of step . next.
func (s *search) carvedAfter(step, next term.ID, c *carving) *carving {
	prove := func() kernel.Theorem { return s.Then(s.idle(step, next), s.after(step, c.prove())) }
	if s.Store.Op(c.template) == term.Hole {
		return &carving{s.seq(step, c.template), prove}
	}
	rest := s.Store.Right(c.template)
	return &carving{s.seq(step, rest), func() kernel.Theorem { return s.Then(prove(), s.Flip(s.idle(step, rest))) }}
}

func (s *search) carveWhole(f *fact, side int, given []term.Expr, t term.ID) *carving {
	var terms [2]term.ID
	terms[side] = t
	values, ok := s.match(f, given, terms, side)
	if !ok || f.hole != term.Nil && s.Reasoner().Entails(given, s.Store.AllEqual(f.parameters, values)) {
		return nil
	}
	var reach [2]func() kernel.Theorem
	if reach[side] = s.reaches(f, values, side, given, t); reach[side] == nil || !s.admits(f, values, pair{given: given, sides: [2]term.ID{t, t}}) {
		return nil
	}
	found := s.instancePlan(f, values, given, reach)
	return &carving{found.template, func() kernel.Theorem { return found.prove(side) }}
}

// byRewriting uses a lemma from left to right, the latest first.
func (s *search) byRewriting(p pair) *plan {
	const mostInARow = 12
	if s.rewritten >= mostInARow {
		return nil
	}
	for _, f := range s.lemmas {
		if f.mirrored || p.strength == strong && f.strength != strong {
			continue
		}
		for side := range p.sides {
			if c := s.carve(f, 0, p.given, s.written(p, side)); c != nil {
				return s.afterRewriting(p, side, c)
			}
		}
	}
	return nil
}

func (s *search) afterRewriting(p pair, side int, c *carving) *plan {
	sides := [2]term.ID{s.written(p, 0), s.written(p, 1)}
	sides[side] = c.template
	s.rewritten++
	inner := s.settle(s.pairOf(p.given, term.Equation{Left: sides[0], Right: sides[1], Relation: term.Relation(min(p.strength, rooted))}))
	if s.rewritten--; inner == nil {
		return nil
	}
	return &plan{inner.template, func(of int) kernel.Theorem {
		if of == side {
			return s.Then(c.prove(), inner.prove(of))
		}
		return inner.prove(of)
	}}
}

// byInduction splits into cases until a side holds other instances of itself. It puts the other side
// for those, and proves what is left on its own. The measure must then show that the instances are smaller.
func (s *search) byInduction(p pair) *plan {
	const mostCases = 3
	p, into := s.shaped(p)
	n := s.newNode(p)
	if !s.work(n, func(p pair) *plan { return s.induct(n, p, mostCases) }) || s.Store.IsClosed(n.plan.template) {
		return nil
	}
	return s.via(into, s.byInstance(&n.fact, p))
}

func (s *search) induct(n *node, p pair, splits int) *plan {
	p, into := s.shaped(p)
	for side := range p.sides {
		if c := s.carve(&n.fact, side, p.given, s.written(p, side)); c != nil {
			return s.via(into, s.inductionStep(p, side, c))
		}
	}
	for _, t := range p.sides {
		if x, found := s.Undecided(p.given, t); found && splits > 0 {
			return s.via(into, s.byCases(p, x, func(part pair) *plan { return s.induct(n, part, splits-1) }))
		}
	}
	if slices.Equal(p.given, n.given) {
		return nil
	}
	return s.via(into, s.proved(s.written(p, 1), s.outright(p, (*search).settle)))
}

func (s *search) inductionStep(p pair, side int, c *carving) *plan {
	rest := term.Equation{Left: s.fill(c.template, 1-side), Right: s.written(p, 1-side), Relation: s.relation}
	if side == 1 {
		rest.Left, rest.Right = rest.Right, rest.Left
	}
	proof := s.outright(s.pairOf(p.given, rest), (*search).settle)
	if proof == nil {
		return nil
	}
	return &plan{c.template, func(of int) kernel.Theorem {
		switch {
		case of == side:
			return c.prove()
		case side == 0:
			return s.Flip(proof())
		default:
			return proof()
		}
	}}
}
