package reason

import (
	"slices"
	"sort"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The candidates that Solve sifts: at least this many if there are, and never more than that many.
const (
	minCandidates = 64
	maxCandidates = 4096
)

// Solve gives at most so many expressions without the parameter v, of which the conditions entail
// that v is one. It gives as few as it can, and none if the conditions are contradictory.
func (r *Reasoner) Solve(conditions []term.Expr, v term.Expr, most int) ([]term.Expr, bool) {
	if r.s.Flaw(r.s.Binder(v)) != nil || most < 0 {
		return nil, false
	}
	if r.Contradictory(conditions) {
		return nil, true
	}
	z := solver{r, r.relevant(conditions, v), v, min(max(most, minCandidates), maxCandidates)}
	equals, lows := z.written()
	for _, x := range equals {
		if most > 0 && z.covers([]term.Expr{x}) {
			return z.tidy([]term.Expr{x}), true
		}
	}
	var best []term.Expr
	for _, candidates := range slices.Concat([][]term.Expr{equals, z.finite(), z.shortLists()}, z.ranges(lows)) {
		candidates = slices.DeleteFunc(candidates, func(x term.Expr) bool { return r.Contradictory(with(z.known, r.s.Equal(v, x))) })
		if len(candidates) == 0 || len(candidates) > max(most, len(equals)) || !z.covers(candidates) {
			continue
		}
		for i := len(candidates) - 1; i >= 0; i-- {
			if fewer := slices.Delete(slices.Clone(candidates), i, i+1); len(candidates) <= len(equals) && z.covers(fewer) {
				candidates = fewer
			}
		}
		if len(candidates) <= most && (best == nil || len(candidates) < len(best)) {
			best = candidates
		}
	}
	return z.tidy(best), best != nil
}

// solver proposes values for a parameter. Entails has the last word on them.
type solver struct {
	*Reasoner
	known []term.Expr
	v     term.Expr
	limit int
}

func (z solver) lacks(x term.Expr) bool { return !slices.Contains(z.s.FreeIn(x), z.v) }

func (z solver) covers(values []term.Expr) bool {
	some := term.False
	for _, x := range values {
		some = z.s.Or(some, z.s.Equal(z.v, x))
	}
	return z.Entails(z.known, some)
}

// tidy simplifies the values under the conditions that do not speak of v.
func (z solver) tidy(values []term.Expr) []term.Expr {
	others := slices.DeleteFunc(slices.Clone(z.known), func(x term.Expr) bool { return !z.lacks(x) })
	if simple := mapped(values, func(x term.Expr) term.Expr { return z.Simplify(others, x) }); len(values) > 0 && z.covers(simple) {
		return simple
	}
	return values
}

// written gives what the conditions equate v with, and the lower bounds that their comparisons suggest.
func (z solver) written() (equals, lows []term.Expr) {
	add := func(list *[]term.Expr, x term.Expr) {
		if x = z.readable(z.a.Normal(x)); z.lacks(x) && !slices.Contains(*list, x) {
			*list = append(*list, x)
		}
	}
	for _, x := range z.everything(z.a.Normal(z.conjunction(z.known))) {
		foreign := func(p term.Expr) bool {
			return !slices.ContainsFunc(z.known, func(y term.Expr) bool { return slices.Contains(z.s.FreeIn(y), p) })
		}
		switch n := z.s.ExprNode(x); {
		case n.Op != term.ExprEqual && n.Op != term.ExprLessEqual, z.lacks(x), slices.ContainsFunc(z.s.FreeIn(x), foreign):
		case n.Op == term.ExprEqual:
			for i := range 2 {
				z.isolate(n.Operands[i], n.Operands[1-i], func(value term.Expr) { add(&equals, value) })
			}
		case z.s.TypeOf(z.v) == term.IntType:
			z.isolate(n.Operands[1], n.Operands[0], func(bound term.Expr) {
				add(&lows, bound)
				add(&lows, z.plus(bound, 1))
			})
		}
	}
	for _, x := range z.everything(z.conjunction(z.known)) {
		n := z.s.ExprNode(x)
		if (n.Op == term.ExprEqual || n.Op == term.ExprUnequal) && z.s.TypeOf(z.v) == term.BoolType && slices.Contains(n.Operands[:2], z.v) {
			add(&equals, z.s.SubstituteIn(x, matching{z.v: term.True}))
		}
	}
	add(&equals, z.settle(z.known).reduced(z.v))
	add(&equals, z.example(z.known, z.v))
	slices.SortStableFunc(equals, func(x, y term.Expr) int { return z.a.Size(x) - z.a.Size(y) })
	return equals, lows
}

// isolate reports what v would be if x, which holds it, were the value.
func (z solver) isolate(x, value term.Expr, found func(term.Expr)) {
	switch n := z.s.ExprNode(x); {
	case z.lacks(x) || z.a.Size(x) > maxFormula:
	case x == z.v || x == z.a.Normal(z.v):
		found(value)
	case n.Op == term.ExprCons:
		z.isolate(n.Operands[0], z.node(term.ExprHead, value), found)
		z.isolate(n.Operands[1], z.node(term.ExprTail, value), found)
	case n.Op == term.ExprAppend:
		if last := z.s.ExprNode(n.Operands[1]); last.Op == term.ExprCons {
			z.isolate(last.Operands[0], z.node(term.ExprIndex, value, z.node(term.ExprLength, n.Operands[0])), found)
		}
	case n.Op == term.ExprConstruct:
		z.isolate(n.Operands[0], z.s.ExprNode(z.a.Rebuilt(int(n.Number), value)).Operands[0], found)
	case n.Op == term.ExprPair:
		for i, item := range z.s.Items(x) {
			z.isolate(item, z.s.Items(value)[i], found)
		}
	case z.s.TypeOf(x) == term.IntType:
		sum := z.a.Sum(x)
		if i := slices.IndexFunc(sum.Terms, func(t algebra.Term) bool { return t.Atom == z.v }); i >= 0 {
			k := sum.Terms[i].Times
			multiple := z.node(term.ExprAdd, z.node(term.ExprSubtract, value, x), z.node(term.ExprMultiply, z.s.Int(k), z.v))
			if multiple = z.node(term.ExprMultiply, z.s.Int(max(-1, min(k, 1))), multiple); max(k, -k) > 1 {
				multiple = z.node(term.ExprDiv, multiple, z.s.Int(max(k, -k)))
			}
			found(multiple)
		}
	}
}

// finite lists the values of the smallest sort that v is said to have.
func (z solver) finite() []term.Expr {
	_, declared := z.s.ParameterParts(z.v)
	least := z.s.SortOf(declared)
	for _, x := range z.everything(z.conjunction(z.known)) {
		if n := z.s.ExprNode(x); n.Op == term.ExprWithin && n.Operands[0] == z.v {
			if sort := z.s.SortOf(term.SortID(n.Number)); z.s.Count(sort) < z.s.Count(least) {
				least = sort
			}
		}
	}
	if z.s.Count(least) > uint64(z.limit) {
		return nil
	}
	return z.s.Values(least)
}

// shortLists lists the values of v, if it is a list of a finite sort and its length is bounded.
func (z solver) shortLists() []term.Expr {
	_, declared := z.s.ParameterParts(z.v)
	sort := z.s.SortOf(declared)
	if sort.Kind != term.ListKind || z.s.Count(sort.Parts[0]) > uint64(z.limit) {
		return nil
	}
	const longest = 32
	lists, elements := []term.Expr{z.s.List(z.s.TypeOf(z.v))}, z.s.Values(sort.Parts[0])
	for length, latest := int64(0), lists; length <= longest && len(lists) <= z.limit; length++ {
		if z.Entails(z.known, z.node(term.ExprLessEqual, z.node(term.ExprLength, z.v), z.s.Int(length))) {
			return lists
		}
		shorter := len(lists)
		for _, list := range latest {
			for _, x := range elements {
				lists = append(lists, z.s.List(z.s.TypeOf(z.v), append(z.s.Elements(list), x)...))
			}
		}
		latest = lists[shorter:]
	}
	return nil
}

// ranges gives the runs of integers that surely hold v: one of numbers, and one from each open bound.
func (z solver) ranges(lows []term.Expr) (runs [][]term.Expr) {
	if z.s.TypeOf(z.v) != term.IntType {
		return nil
	}
	atMost := func(x, y term.Expr) bool { return z.Entails(z.known, z.node(term.ExprLessEqual, x, y)) }
	lows = slices.DeleteFunc(lows, z.s.IsValue)
	if seen := z.example(z.known, z.v); z.s.IsValue(seen) && atMost(z.plus(seen, -int64(z.limit)), z.v) {
		below := sort.Search(z.limit, func(i int) bool { return atMost(z.plus(seen, -int64(i)), z.v) })
		lows = append([]term.Expr{z.plus(seen, -int64(below))}, lows...)
	}
	for _, low := range lows {
		if !atMost(z.v, z.plus(low, int64(z.limit)-1)) || !atMost(low, z.v) {
			continue
		}
		run := make([]term.Expr, 1+sort.Search(z.limit, func(i int) bool { return atMost(z.v, z.plus(low, int64(i))) }))
		for i := range run {
			run[i] = z.readable(z.plus(low, int64(i)))
		}
		runs = append(runs, run)
	}
	return runs
}
