// Package solve finds the values of a parameter for which a condition can hold. The other parameters
// of the condition may have any values of their sorts.
//
// It may give too many values, and never too few: each step of its search weakens the condition, or
// splits it into cases that cover it. It knows nothing of processes.
package solve

import (
	"errors"
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const (
	maxDepth       = 1000 // of cases within cases
	casesForSample = 1 << 12
)

// Solver remembers what it has simplified. It is not safe for concurrent use.
type Solver struct {
	store     *term.Store
	meter     *limit.Meter
	simple    map[term.Expr]term.Expr
	recursive map[int64]bool  // by function
	descents  map[int64]int64 // by function that is being unfolded, the size of its arguments
}

// New returns a Solver for the expressions of a Store.
func New(store *term.Store, meter *limit.Meter) *Solver {
	return &Solver{store, meter, map[term.Expr]term.Expr{}, map[int64]bool{}, map[int64]int64{}}
}

// All gives, ascending, at least the values of x for which the condition can hold. It fails where it
// finds no bound on them, or would have to try more than this many cases.
func (s *Solver) All(x, condition term.Expr, cases int) (values []term.Expr, ok bool) {
	return (&search{Solver: s, unknowns: []term.Expr{x}, left: cases}).run(condition)
}

// Some is All for a caller whom any one value serves as well as the others, provided that it leaves
// the kept parameters their choice. If it finds such a value, it may stop there.
func (s *Solver) Some(x, condition term.Expr, kept []term.Expr, cases int) (values []term.Expr, ok bool) {
	if s.store.TypeOf(condition) != term.BoolType {
		return s.All(x, condition, cases)
	}
	unknowns, own := s.connected([]term.Expr{x}, s.conjuncts(nil, condition))
	if !slices.ContainsFunc(unknowns, func(y term.Expr) bool { return slices.Contains(kept, y) }) {
		one := search{Solver: s, unknowns: unknowns, left: casesForSample, samples: true, wanted: own}
		if values, ok = one.run(own...); ok {
			return values, true
		}
	}
	return s.All(x, condition, cases)
}

func (s *Solver) conjuncts(dst []term.Expr, condition term.Expr) []term.Expr {
	s.meter.Tick()
	if n := s.store.ExprNode(condition); n.Op == term.ExprAnd {
		return s.conjuncts(s.conjuncts(dst, n.Operands[0]), n.Operands[1])
	}
	return append(dst, condition)
}

// connected adds the parameters that the conditions tie to the given ones, and gives those conditions.
func (s *Solver) connected(seeds, conditions []term.Expr) (unknowns, tying []term.Expr) {
	unknowns, conditions = slices.Clone(seeds), slices.Clone(conditions)
	for i := 0; i < len(unknowns); i++ {
		s.meter.Spend(len(conditions))
		conditions = slices.DeleteFunc(conditions, func(c term.Expr) bool {
			if !slices.Contains(s.store.FreeIn(c), unknowns[i]) {
				return false
			}
			tying = append(tying, c)
			for _, y := range s.store.FreeIn(c) {
				if !slices.Contains(unknowns, y) {
					unknowns = append(unknowns, y)
				}
			}
			return true
		})
	}
	return unknowns, tying
}

func (s *Solver) sortOf(parameter term.Expr) term.Sort {
	_, sort := s.store.ParameterParts(parameter)
	return s.store.SortOf(sort)
}

func (s *Solver) node(op term.ExprOp, operands ...term.Expr) term.Expr {
	return s.store.Fold(term.Node(op, operands...))
}

func (s *Solver) op(x term.Expr) term.ExprOp { return s.store.ExprNode(x).Op }

// search collects values for the first of its unknowns.
type search struct {
	*Solver
	unknowns []term.Expr
	left     int         // the cases that may still be tried
	samples  bool        // whether it may guess, and ends once the wanted conditions hold
	wanted   []term.Expr // with samples
	fresh    int

	found          []term.Expr
	gaps, finished bool // whether some case was not covered; whether there is no point in going on
}

// problem is a case of the search. The goal is the tuple of what the unknowns have become.
type problem struct {
	goal       term.Expr
	conditions []term.Expr
}

func (s *search) run(conditions ...term.Expr) ([]term.Expr, bool) {
	s.solve(problem{s.store.Tuple(s.unknowns...), conditions}, 0)
	slices.SortFunc(s.found, s.store.Compare)
	return slices.Compact(s.found), !s.gaps
}

func (s *search) giveUp() { s.gaps, s.finished = true, s.finished || !s.samples || s.left < 0 }

func (s *search) solve(p problem, depth int) {
	for {
		var possible bool
		if p.conditions, possible = s.normalised(p.conditions); !possible {
			return
		}
		if len(s.store.FreeIn(p.goal)) == 0 {
			s.record(p.goal)
			return
		}
		x, value, found := s.definition(p.conditions)
		if !found {
			break
		}
		p = s.assign(p, x, value)
	}
	ranges, possible := s.intervals(p.conditions)
	if !possible {
		return
	}
	cases := s.split(p, ranges)
	if cases.each == nil || depth > maxDepth {
		s.giveUp()
		return
	}
	for next := range cases.each {
		if s.left--; s.left < 0 {
			s.giveUp()
		} else {
			s.solve(next, depth+1)
		}
		if s.finished {
			return
		}
	}
}

// assign puts a value for x, which must then lie in the sort of x.
func (s *search) assign(p problem, x, value term.Expr) problem {
	with := map[term.Expr]term.Expr{x: value}
	conditions := make([]term.Expr, 0, len(p.conditions)+1)
	for _, c := range p.conditions {
		if s.meter.Tick(); slices.Contains(s.store.FreeIn(c), x) {
			c = s.store.SubstituteIn(c, with)
		}
		conditions = append(conditions, c)
	}
	return problem{s.store.SubstituteIn(p.goal, with), s.within(conditions, value, s.sortOf(x))}
}

// definition finds a condition that says what one parameter is.
func (s *search) definition(conditions []term.Expr) (x, value term.Expr, found bool) {
	for _, c := range conditions {
		n := s.store.ExprNode(c)
		for side := 0; n.Op == term.ExprEqual && side < 2; side++ {
			x, value = n.Operands[side], n.Operands[1-side]
			if s.op(x) == term.ExprParameter && !slices.Contains(s.store.FreeIn(value), x) {
				return x, value, true
			}
		}
	}
	for _, c := range conditions {
		if x, value, found = s.isolated(c); found {
			break
		}
	}
	return x, value, found
}

func (s *search) record(goal term.Expr) {
	if _, err := s.store.Eval(goal, nil); errors.Is(err, term.ErrOverflow) || errors.Is(err, term.ErrOpen) {
		s.giveUp()
		return
	} else if err != nil {
		// The condition fails whatever the unknown is. One value lets the caller meet the failure.
		some := s.someValues(s.sortOf(s.unknowns[0]), nil)
		s.found = append(s.found, some[:min(len(some), 1)]...)
		return
	}
	values, with := s.store.Items(s.store.SubstituteIn(goal, nil)), map[term.Expr]term.Expr{}
	for i, x := range s.unknowns {
		if with[x] = values[i]; !s.store.Has(s.sortOf(x), s.store.Value(values[i])) {
			return
		}
	}
	s.found = append(s.found, values[0])
	if s.samples && !slices.ContainsFunc(s.wanted, func(c term.Expr) bool { return s.store.SubstituteIn(c, with) != term.True }) {
		s.gaps, s.finished = false, true
	}
}

// unknown returns a parameter that the problem does not hold yet.
func (s *search) unknown(sort term.Sort) term.Expr {
	s.fresh++
	return s.store.Parameter("?"+strconv.Itoa(s.fresh), s.store.SortID(sort))
}
