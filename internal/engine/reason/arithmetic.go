package reason

import (
	"math"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file eliminates integers from inequalities, as Fourier and Motzkin do, and rounds each result.

const (
	maxRows = 500
	maxCuts = 8 // the cases, in one branch, for an integer that falls between two others
)

// row says that a sum of multiples of the atoms is at least zero. The last number is its constant.
type row struct {
	numbers []int64
	source  *step // nil until it is needed, for a row that was derived
	sign    int64 // -1 for an equality that is read backwards

	parents [2]*row
	times   [2]int64
	divisor int64
}

// elimination is the state of one run.
type elimination struct {
	*search
	atoms []term.Expr
	rows  []*row
}

// bounds holds the rows that an atom was eliminated from.
type bounds struct {
	atom int
	rows []*row
}

// arithmetic refutes the inequalities of the branch, or sets the model. If it finds only fractions,
// it gives a case to suppose.
func (s *search) arithmetic() (conflict *step, cut term.Expr) {
	e := s.inequalities()
	s.model = nil
	var eliminated []bounds
	for len(e.rows) > 0 {
		if len(e.rows) > maxRows || !s.spend(1+len(e.rows)/8) {
			return nil, term.False
		}
		b, impossible := e.eliminate(e.cheapest())
		if impossible != nil {
			return e.reason(impossible), term.False
		}
		eliminated = append(eliminated, b)
	}
	return nil, e.solve(eliminated)
}

func (s *search) inequalities() *elimination {
	e := &elimination{search: s}
	var sums []algebra.Sum
	for _, rule := range s.rules {
		slack, isZero, ok := s.a.Slack(rule.literal)
		if !ok || len(slack.Terms) == 0 || isZero && slices.ContainsFunc(slack.Terms, func(t algebra.Term) bool {
			return t.Atom == rule.from // and so is nowhere else
		}) {
			continue
		}
		sums, e.rows = append(sums, slack), append(e.rows, &row{source: rule.step, sign: 1})
		if isZero {
			sums, e.rows = append(sums, slack), append(e.rows, &row{source: rule.step, sign: -1})
		}
		for _, t := range slack.Terms {
			if !slices.Contains(e.atoms, t.Atom) {
				e.atoms = append(e.atoms, t.Atom)
			}
		}
	}
	for i, r := range e.rows {
		r.numbers = append(make([]int64, len(e.atoms), len(e.atoms)+1), r.sign*sums[i].Constant)
		for _, t := range sums[i].Terms {
			r.numbers[slices.Index(e.atoms, t.Atom)] = r.sign * t.Times
		}
	}
	return e
}

// cheapest picks an atom whose elimination loses no integer information, and makes the fewest rows.
func (e *elimination) cheapest() (atom int) {
	least := math.MaxInt
	for i := range e.atoms {
		var below, above int
		var lowest, highest int64
		for _, r := range e.rows {
			if k := r.numbers[i]; k > 0 {
				below, highest = below+1, max(highest, k)
			} else if k < 0 {
				above, lowest = above+1, min(lowest, k)
			}
		}
		cost := below*above - below - above
		if highest > 1 && lowest < -1 {
			cost += maxRows * maxRows
		}
		if below+above > 0 && cost < least {
			atom, least = i, cost
		}
	}
	return atom
}

// eliminate replaces the rows that hold an atom by their sums without it. It stops at one that is impossible.
func (e *elimination) eliminate(atom int) (b bounds, impossible *row) {
	b.atom = atom
	e.rows = slices.DeleteFunc(e.rows, func(r *row) bool {
		if r.numbers[atom] != 0 {
			b.rows = append(b.rows, r)
		}
		return r.numbers[atom] != 0
	})
	last := len(e.atoms)
	for _, p := range b.rows {
		for _, q := range b.rows {
			if p.numbers[atom] < 0 || q.numbers[atom] > 0 || len(e.rows) > maxRows {
				continue
			}
			e.c.Meter.Tick()
			switch sum := combined(p, q, atom); {
			case sum == nil:
			case sum.divisor == 0 && sum.numbers[last] < 0:
				return b, sum
			case sum.divisor != 0:
				i := slices.IndexFunc(e.rows, func(r *row) bool { return slices.Equal(r.numbers[:last], sum.numbers[:last]) })
				if i < 0 {
					e.rows = append(e.rows, sum)
				} else if sum.numbers[last] < e.rows[i].numbers[last] {
					e.rows[i] = sum
				}
			}
		}
	}
	return b, nil
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func floorDiv(a, b int64) int64 {
	quotient, _ := term.ExprDiv.Apply(a, b)
	return quotient
}

// combined adds two rows so that an atom cancels. It gives nil if the numbers grow too large.
func combined(p, q *row, atom int) *row {
	common := gcd(p.numbers[atom], q.numbers[atom])
	sum := &row{numbers: make([]int64, len(p.numbers)), sign: 1, parents: [2]*row{p, q}, times: [2]int64{-q.numbers[atom] / common, p.numbers[atom] / common}}
	for i := range sum.numbers {
		first, fits := algebra.MultiplyAdd(0, sum.times[0], p.numbers[i])
		both, ok := algebra.MultiplyAdd(first, sum.times[1], q.numbers[i])
		if !fits || !ok {
			return nil
		}
		if sum.numbers[i] = both; i < len(sum.numbers)-1 {
			sum.divisor = gcd(sum.divisor, both)
		}
	}
	for i := 0; sum.divisor > 1 && i < len(sum.numbers); i++ {
		sum.numbers[i] = floorDiv(sum.numbers[i], sum.divisor)
	}
	return sum
}

// reason gives the step that claims a row.
func (e *elimination) reason(r *row) *step {
	if r.source != nil {
		return r.source
	}
	sum := algebra.Sum{Constant: r.numbers[len(e.atoms)]}
	for i, atom := range e.atoms {
		if r.numbers[i] != 0 {
			sum.Terms = append(sum.Terms, algebra.Term{Atom: atom, Times: r.numbers[i]})
		}
	}
	p, q := e.reason(r.parents[0]), e.reason(r.parents[1])
	claim := e.a.Normal(e.node(term.ExprLessEqual, e.s.Int(0), e.a.Spell(sum)))
	conditions, multipliers := []term.Expr{p.claim, q.claim}, []int64{r.times[0] * r.parents[0].sign, r.times[1] * r.parents[1].sign}
	if claim != term.False {
		conditions, multipliers = append(conditions, e.s.Not(claim)), append(multipliers, r.divisor)
	}
	r.source = derive(claim, conditions, p, q)
	r.source.multipliers = multipliers
	return r.source
}

// solve gives the atoms values near zero, the last to be eliminated first.
func (e *elimination) solve(eliminated []bounds) (cut term.Expr) {
	values := append(make([]int64, len(e.atoms)), 1)
	for _, b := range slices.Backward(eliminated) {
		low, high := int64(math.MinInt64), int64(math.MaxInt64)
		for _, r := range b.rows {
			rest, ok := int64(0), true
			for i := 0; ok && i < len(values); i++ {
				rest, ok = algebra.MultiplyAdd(rest, r.numbers[i], values[i])
			}
			if k := r.numbers[b.atom]; !ok {
				return term.False
			} else if k > 0 {
				low = max(low, -floorDiv(rest, k))
			} else {
				high = min(high, floorDiv(rest, -k))
			}
		}
		if low > high {
			return e.reduced(e.node(term.ExprLessEqual, e.atoms[b.atom], e.s.Int(high)))
		}
		values[b.atom] = max(low, min(0, high))
	}
	e.model = make(map[term.Expr]int64, len(e.atoms))
	for i, atom := range e.atoms {
		e.model[atom] = values[i]
	}
	return term.False
}

// number gives the value of a reduced integer in the model.
func (s *search) number(x term.Expr) int64 {
	sum := s.a.Sum(x)
	for _, t := range sum.Terms {
		sum.Constant += t.Times * s.model[t.Atom]
	}
	return sum.Constant
}

// looksEqual reports whether a reduced condition consists of equalities of integers that the model meets.
func (s *search) looksEqual(x term.Expr) bool {
	switch n := s.s.ExprNode(x); n.Op {
	case term.ExprAnd:
		return s.looksEqual(n.Operands[0]) && s.looksEqual(n.Operands[1])
	case term.ExprEqual:
		return s.s.TypeOf(n.Operands[0]) == term.IntType && s.number(n.Operands[0]) == s.number(n.Operands[1])
	default:
		return false
	}
}

// disequalities says of two unequal integers that one is less, where the model makes them equal.
func (s *search) disequalities([]term.Expr) []*step {
	for _, rule := range s.rules {
		n, holds := s.atom(rule.literal)
		isUnequal := !holds && n.Op == term.ExprEqual && s.s.TypeOf(n.Operands[0]) == term.IntType
		if isUnequal && (s.model == nil || s.looksEqual(rule.from)) && s.isNew(rule.from, meaning) {
			return []*step{s.fact(rule.from)}
		}
	}
	return nil
}

// coincidence gives an equality that holds in the model, and would make two opaque expressions one.
func (s *search) coincidence(parts []term.Expr) term.Expr {
	var earlier []term.ExprNode
	for _, x := range parts {
		n := s.s.ExprNode(x)
		if s.model == nil || !s.isOpaque(n) {
			continue
		}
		for _, m := range earlier {
			if m.Op != n.Op || m.Number != n.Number || s.s.TypeOf(m.Operands[0]) != s.s.TypeOf(n.Operands[0]) || s.s.TypeOf(m.Operands[1]) != s.s.TypeOf(n.Operands[1]) {
				continue
			}
			if same := s.reduced(s.s.AllEqual(m.Operands[:n.Op.Arity()], n.Operands[:])); s.spend(1) && s.looksEqual(same) {
				return s.firstLiteral(same)
			}
		}
		earlier = append(earlier, n)
	}
	return term.False
}

// isOpaque reports whether neither normal forms nor facts show that equal operands give an equal value.
func (s *search) isOpaque(n term.ExprNode) bool {
	switch n.Op {
	case term.ExprCall, term.ExprIndex, term.ExprMember, term.ExprPower, term.ExprRange, term.ExprUpdate, term.ExprField:
		return true
	case term.ExprDiv, term.ExprMod:
		return !s.s.IsValue(n.Operands[1]) || n.Operands[1] == s.s.Int(0)
	case term.ExprMultiply:
		return !s.s.IsValue(n.Operands[0])
	default:
		return false
	}
}
