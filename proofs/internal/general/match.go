package general

import (
	"slices"
	"strconv"

	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// candidates lists the values for which a pair may be an instance of a fact.
func (s *search) candidates(f *fact, p pair) (all [][]term.Expr) {
	add := func(values []term.Expr) {
		if !slices.ContainsFunc(all, func(earlier []term.Expr) bool { return slices.Equal(earlier, values) }) {
			all = append(all, values)
		}
	}
	for _, order := range [][]int{{0, 1}, {1, 0}} {
		if values, ok := s.match(f, p.given, p.sides, order...); ok {
			add(values)
		}
	}
	// A range that is empty or has one value is not written, so such an instance looks unlike its pattern.
	if s.mode == shape.Exposing && f.claim.Name != "" && !f.mirrored && len(f.parameters) == 1 && s.Store.TypeOf(f.parameters[0]) == term.IntType {
		for _, x := range with(s.Boundaries(p.given, p.sides[0]), s.Store.Int(0), s.Store.Int(1)) {
			add([]term.Expr{x})
		}
	}
	return all
}

// match guesses the values for which these sides of a fact are the terms. The first side must be
// written as its pattern is. The guess is checked afterwards.
func (s *search) match(f *fact, given []term.Expr, terms [2]term.ID, sides ...int) ([]term.Expr, bool) {
	var equations [][2]term.Expr
	for i, side := range sides {
		found, ok := s.align(nil, f.patterns[side], terms[side], nil)
		if !ok && i == 0 {
			return nil, false
		}
		if ok {
			equations = append(equations, found...)
		}
	}
	bound := map[term.Expr]term.Expr{}
	var harder [][2]term.Expr
	for _, e := range equations {
		harder = s.bind(bound, e[0], e[1], harder)
	}
	if unbound := slices.DeleteFunc(slices.Clone(f.parameters), func(x term.Expr) bool { _, known := bound[x]; return known }); len(unbound) > 0 {
		s.solveFor(unbound, bound, given, harder)
	}
	values := make([]term.Expr, len(f.parameters))
	for i, x := range f.parameters {
		values[i] = bound[x]
	}
	return values, true
}

// align appends the data that stands in the same places of a pattern and of t, if nothing else differs.
func (s *search) align(equations [][2]term.Expr, pattern, t term.ID, bound []term.Expr) ([][2]term.Expr, bool) {
	op, left, right := s.Store.Split(pattern)
	switch s.Meter.Tick(); {
	case op != s.Store.Op(t):
		return nil, false
	case len(s.Store.Free(pattern)) == 0:
		return equations, s.Outline(pattern).Hash == s.Outline(t).Hash
	case op.IsLeaf():
		for others := range s.Alignments(pattern, t) {
			for i, x := range s.DataOf(pattern) {
				equations = s.alignData(equations, x, others[i], bound)
			}
			return equations, true
		}
		return equations, op == term.Set
	}
	equations, ok := s.align(equations, left, s.Store.Left(t), bound)
	if !ok {
		return nil, false
	}
	if op.Binds() {
		bound = with(bound, s.Store.Bound(left), s.Store.Bound(s.Store.Left(t)))
	}
	return s.align(equations, right, s.Store.Right(t), bound)
}

// alignData looks within expressions that hold a bound variable, or read the data state.
func (s *search) alignData(equations [][2]term.Expr, x, y term.Expr, bound []term.Expr) [][2]term.Expr {
	both := s.Store.Tuple(x, y)
	if s.Store.TypeOf(x) == s.Store.TypeOf(y) && !s.Store.ReadsState(both) && len(missing(bound, s.Store.FreeIn(both))) == len(bound) {
		return append(equations, [2]term.Expr{x, y})
	}
	if m, n := s.Store.ExprNode(x), s.Store.ExprNode(y); m.Op == n.Op && m.Number == n.Number && !m.Op.Binds() {
		for i := range m.Op.Arity() {
			equations = s.alignData(equations, m.Operands[i], n.Operands[i], bound)
		}
	}
	return equations
}

// bind gives values to the parameters that stand alone or in constructors, and appends what is left.
func (s *search) bind(bound map[term.Expr]term.Expr, pattern, value term.Expr, harder [][2]term.Expr) [][2]term.Expr {
	m, n := s.Store.ExprNode(pattern), s.Store.ExprNode(value)
	switch _, known := bound[pattern]; {
	case known || len(s.Store.FreeIn(pattern)) == 0:
	case m.Op == term.ExprParameter:
		bound[pattern] = value
	case m.Op == n.Op && m.Number == n.Number && (m.Op == term.ExprPair || m.Op == term.ExprCons || m.Op == term.ExprConstruct):
		for i := range m.Op.Arity() {
			harder = s.bind(bound, m.Operands[i], n.Operands[i], harder)
		}
	default:
		harder = append(harder, [2]term.Expr{pattern, value})
	}
	return harder
}

// solveFor gives values to more parameters: those that the equations fix, or else that stand where
// the pattern is written as the value is.
func (s *search) solveFor(unbound []term.Expr, bound map[term.Expr]term.Expr, given []term.Expr, equations [][2]term.Expr) {
	store := s.Store
	unknowns := make([]term.Expr, len(unbound))
	for i, x := range unbound {
		unknowns[i] = store.Parameter("?m"+strconv.Itoa(i), store.TypeOf(x))
		bound[x] = unknowns[i]
	}
	var wanted []term.Expr
	for _, e := range equations {
		wanted = append(wanted, store.Equal(store.SubstituteIn(e[0], bound), e[1]))
	}
	values := s.fix(given, wanted, unknowns)
	written := map[term.Expr]term.Expr{}
	for _, e := range equations {
		s.bindAsWritten(written, e[0], e[1])
	}
	for i, x := range unbound {
		if bound[x] = values[i]; len(missing(unknowns, store.FreeIn(values[i]))) < len(unknowns) {
			bound[x] = store.SubstituteIn(x, written)
		}
	}
}

func (s *search) bindAsWritten(bound map[term.Expr]term.Expr, pattern, value term.Expr) {
	m, n := s.Store.ExprNode(pattern), s.Store.ExprNode(value)
	if m.Op == term.ExprParameter && s.Store.TypeOf(pattern) == s.Store.TypeOf(value) {
		bound[pattern] = value
	} else if m.Op == n.Op && m.Number == n.Number && !m.Op.Binds() {
		for i := range m.Op.Arity() {
			s.bindAsWritten(bound, m.Operands[i], n.Operands[i])
		}
	}
}

// fix gives a value for each of the unknowns that the wanted conditions fix. Any other stands for itself.
func (s *search) fix(given, wanted, unknowns []term.Expr) []term.Expr {
	values, wanted := slices.Clone(unknowns), slices.Clone(wanted)
	for _, v := range unknowns {
		value, ok := s.equated(wanted, v)
		if !ok {
			solutions, solved := s.Reasoner().Solve(with(given, wanted...), v, 1)
			if !solved || len(solutions) == 0 {
				continue
			}
			value = solutions[0]
		}
		for _, list := range [][]term.Expr{values, wanted} {
			for i, x := range list {
				list[i] = s.Store.SubstituteIn(x, map[term.Expr]term.Expr{v: value})
			}
		}
	}
	return values
}

// equated finds a condition that reads v == value.
func (s *search) equated(conditions []term.Expr, v term.Expr) (term.Expr, bool) {
	for _, x := range conditions {
		if n := s.Store.ExprNode(x); n.Op == term.ExprEqual && n.Operands[0] == v && !slices.Contains(s.Store.FreeIn(n.Operands[1]), v) {
			return n.Operands[1], true
		}
	}
	return v, false
}
