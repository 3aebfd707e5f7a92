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
	atoms   []term.Expr
	source  *step // nil until it is needed, for a row that was derived
	sign    int64 // -1 for an equality that is read backwards

	parents [2]*row
	times   [2]int64
	divisor int64
}

// elimination is the state of one run.
type elimination struct {
	*search
	atoms []term.Expr // after shifts, they are sums
	rows  []*row
}

// bounds holds the rows that an atom was eliminated from, and the shifts just before that.
type bounds struct {
	atom   int
	rows   []*row
	shifts []shift
}

// shift is a change of variables: one atom has come to stand for itself plus a multiple of another.
type shift struct {
	atom, other int
	times       int64
}

// arithmetic refutes the inequalities of the branch, or sets the model. If it finds only fractions,
// it gives a case to suppose.
func (s *search) arithmetic() (conflict *step, cut term.Expr) {
	e := s.inequalities()
	s.model = nil
	original := e.atoms
	var eliminated []bounds
	for len(e.rows) > 0 {
		if len(e.rows) > maxRows || !s.spend(1+len(e.rows)/8) {
			return nil, term.False
		}
		atom, exact := e.cheapest()
		var shifts []shift
		if !exact {
			atom, shifts = e.untangle(atom)
		}
		b, impossible := e.eliminate(atom)
		if impossible != nil {
			return e.reason(impossible), term.False
		}
		b.shifts = shifts
		eliminated = append(eliminated, b)
	}
	return nil, e.solve(original, eliminated)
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
		r.atoms = e.atoms
		r.numbers = append(make([]int64, len(e.atoms), len(e.atoms)+1), r.sign*sums[i].Constant)
		for _, t := range sums[i].Terms {
			r.numbers[slices.Index(e.atoms, t.Atom)] = r.sign * t.Times
		}
	}
	return e
}

// cheapest picks an atom whose elimination loses no integer information, and makes the fewest rows.
func (e *elimination) cheapest() (atom int, exact bool) {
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
	return atom, least < maxRows*maxRows/2
}

// untangle changes variables, as in Euclid's algorithm, until an equality, which is two
// opposite rows, holds one atom alone. It gives that atom, or else the one that it was given.
func (e *elimination) untangle(atom int) (_ int, shifts []shift) {
	e.charge(len(e.rows) * len(e.rows) / 16)
	last, found := len(e.atoms), slices.IndexFunc(e.rows, func(p *row) bool {
		return slices.ContainsFunc(e.rows, func(q *row) bool {
			return slices.EqualFunc(p.numbers, q.numbers, func(m, n int64) bool { return m == -n })
		})
	})
	for more := found >= 0; more; {
		equality := e.rows[found]
		more = false
		for i, k := range equality.numbers[:last] {
			if least := equality.numbers[atom]; k != 0 && (least == 0 || max(k, -k) < max(least, -least)) {
				atom = i
			}
		}
		for i, k := range equality.numbers[:last] {
			if by := (shift{atom, i, k / equality.numbers[atom]}); i != atom && by.times != 0 && e.apply(by) {
				shifts, more = append(shifts, by), true
			}
		}
	}
	return atom, shifts
}

// apply makes a shift, unless its numbers would be too large. Each row still claims what it did.
func (e *elimination) apply(by shift) bool {
	numbers := make([]int64, len(e.rows))
	for i, r := range e.rows {
		var ok bool
		if numbers[i], ok = algebra.MultiplyAdd(r.numbers[by.other], -by.times, r.numbers[by.atom]); !ok {
			return false
		}
	}
	e.atoms = slices.Clone(e.atoms)
	e.atoms[by.atom] = e.a.Normal(e.node(term.ExprAdd, e.atoms[by.atom], e.node(term.ExprMultiply, e.s.Int(by.times), e.atoms[by.other])))
	for i, r := range e.rows {
		r.numbers[by.other], r.atoms = numbers[i], e.atoms
	}
	return true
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
			e.charge(1 + len(e.rows)/64)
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
	sum := &row{numbers: make([]int64, len(p.numbers)), atoms: p.atoms, sign: 1, parents: [2]*row{p, q}, times: [2]int64{-q.numbers[atom] / common, p.numbers[atom] / common}}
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
	for i, atom := range r.atoms {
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
func (e *elimination) solve(original []term.Expr, eliminated []bounds) (cut term.Expr) {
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
			return e.reduced(e.node(term.ExprLessEqual, b.rows[0].atoms[b.atom], e.s.Int(high)))
		}
		values[b.atom] = max(low, min(0, high))
		for _, by := range slices.Backward(b.shifts) {
			values[by.atom] -= by.times * values[by.other]
		}
	}
	e.model = make(map[term.Expr]int64, len(e.atoms))
	for i, atom := range original {
		e.model[atom] = values[i]
	}
	return term.False
}
