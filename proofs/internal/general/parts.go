package general

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// byParts settles two terms with the same operator by settling their operands. That is how the
// specification comes to have equations that are not linear.
func (s *search) byParts(p pair, by method) *plan {
	op, left, right := s.Store.Split(p.sides[0])
	other := p.sides[1]
	if op.IsLeaf() || op != s.Store.Op(other) || !s.maySkip(p) {
		return nil
	}
	inner := pair{p.given, p.sides, min(p.strength, rooted)}
	var found *plan
	switch sameLeft := left == s.Store.Left(other); {
	case op == term.Seq && s.Store.Op(left) == term.Step && sameLeft && (left != term.TauID || p.strength != weak):
		found = s.prefixed(p.given, left, [2]term.ID{right, s.Store.Right(other)}, by)
	case op == term.Seq && s.Store.Op(left) != term.Step && s.Store.Op(left) != term.Guard:
		found = s.byOperands(inner, by)
	case op == term.Merge:
		found = s.byComponents(inner, by)
	case sameLeft && (op == term.Block || op == term.Hide || op == term.Rename || op == term.Allow || op == term.Communicate || op == term.Run):
		found = s.byOperands(inner, by)
	}
	return s.weakened(p.strength, found)
}

// byComponents sets aside the components that both merges have.
func (s *search) byComponents(p pair, by method) *plan {
	if !s.CanRegroup(p.sides[0]) || !s.CanRegroup(p.sides[1]) {
		return s.byOperands(p, by)
	}
	all := [2][]term.ID{s.Components(nil, p.sides[0]), s.Components(nil, p.sides[1])}
	common := shape.Without(all[0], shape.Without(all[0], all[1]))
	if len(common) == 0 {
		return s.byOperands(p, by)
	}
	choices := [][]term.ID{common}
	if len(common) == min(len(all[0]), len(all[1])) { // each side must keep one, as in Bag & Bag == Bag
		choices = nil
		for _, kept := range slices.Compact(slices.Clone(common)) {
			choices = append(choices, shape.Without(common, []term.ID{kept}))
		}
	}
	for _, aside := range choices {
		var into [2]kernel.Theorem
		grouped := p
		for side := range all {
			into[side] = s.Regroup(p.sides[side], aside, shape.Without(all[side], aside))
			grouped.sides[side] = into[side].Right()
		}
		if found := s.byOperands(grouped, by); found != nil {
			return s.via(into, found)
		}
	}
	return nil
}

func (s *search) byOperands(p pair, by method) *plan {
	op := s.Store.Op(p.sides[0])
	operand := func(of func(term.ID) term.ID) *plan {
		sides := [2]term.ID{of(p.sides[0]), of(p.sides[1])}
		inner := s.pairOf(p.given, term.Equation{Left: sides[0], Right: sides[1], Relation: term.Relation(p.strength)})
		switch {
		case sides[0] == sides[1]:
			return s.proved(sides[0], func() kernel.Theorem { return s.Same(sides[0]) })
		case p.strength != strong && op == term.Merge && s.Theory == term.Lockstep:
			return s.proved(sides[1], s.outright(pair{p.given, sides, strong}, by))
		case p.strength != strong && (op == term.Hide || op == term.Run):
			return s.proved(sides[1], s.outright(inner, by))
		default:
			return by(s, inner)
		}
	}
	left := operand(s.Store.Left)
	if left == nil {
		return nil
	}
	right := operand(s.Store.Right)
	if right == nil {
		return nil
	}
	return &plan{s.Store.Make(op, left.template, right.template), func(side int) kernel.Theorem {
		return s.Within(p.sides[side], left.prove(side), right.prove(side))
	}}
}
