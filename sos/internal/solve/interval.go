package solve

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// extraRounds ends a narrowing that would go on one by one, as that of x < y and y < x does.
const extraRounds = 16

// intervals holds a sort of integers for each atom.
type intervals map[term.Expr]term.Sort

// intervals bounds the atoms of the conditions that compare integers, and reports whether those may
// all hold.
func (s *Solver) intervals(conditions []term.Expr) (ranges intervals, possible bool) {
	var sums []linear
	for _, c := range conditions {
		sums = s.inequalities(sums, c)
	}
	ranges = intervals{}
	for i := 0; i < len(sums); i++ {
		for _, m := range sums[i].multiples {
			if _, known := ranges[m.atom]; known {
				continue
			}
			if ranges[m.atom] = term.Integers(); s.op(m.atom) == term.ExprParameter {
				ranges[m.atom] = s.sortOf(m.atom)
			}
			sums = append(sums, s.facts(m.atom)...)
		}
	}
	sums = slices.DeleteFunc(sums, func(l linear) bool { return l.overflows })
	for round, changed := 0, true; changed && round < len(ranges)+extraRounds; round++ {
		changed = false
		for _, sum := range sums {
			if len(sum.multiples) == 0 && sum.constant > 0 {
				return nil, false
			}
			for _, m := range sum.multiples {
				s.meter.Tick()
				changed = ranges.narrow(m, sum) || changed
				if ranges[m.atom].Low > ranges[m.atom].High {
					return nil, false
				}
			}
		}
	}
	return ranges, true
}

// narrow bounds one multiple of a sum that is at most 0, by the least that the others can be.
func (ranges intervals) narrow(m multiple, sum linear) (changed bool) {
	least := sum.constant
	for _, other := range sum.multiples {
		if other == m {
			continue
		}
		bound, missing := ranges[other.atom].Low, ranges[other.atom].NoLow
		if other.factor < 0 {
			bound, missing = ranges[other.atom].High, ranges[other.atom].NoHigh
		}
		if least = sum.apply(term.ExprAdd, least, sum.apply(term.ExprMultiply, other.factor, bound)); missing {
			return false
		}
	}
	most := sum.apply(term.ExprDiv, sum.apply(term.ExprNegate, least, 0), sum.apply(term.ExprAbs, m.factor, 0))
	switch r, low := ranges[m.atom], sum.apply(term.ExprNegate, most, 0); {
	case sum.overflows:
	case m.factor > 0 && (r.NoHigh || most < r.High):
		r.High, r.NoHigh = most, false
		ranges[m.atom], changed = r, true
	case m.factor < 0 && (r.NoLow || low > r.Low):
		r.Low, r.NoLow = low, false
		ranges[m.atom], changed = r, true
	}
	return changed
}
