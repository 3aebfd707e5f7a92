package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/reason"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The laws leave a summand as binders around a guard. This file asks what the guard says of the bound
// variables: it drops the summand, or puts in the values that are left.

// HeadGiven is Head where the conditions hold. No summand is left whose guard is seen to fail, and no
// binder whose value is seen to be fixed.
func (n *Normalizer) HeadGiven(given []term.Expr, t term.ID) kernel.Theorem {
	return resolution{n, given, false}.head(t)
}

// resolution simplifies the summands of head normal forms.
type resolution struct {
	*Normalizer
	given   []term.Expr
	listing bool // write out the sums that have finitely many summands
}

func (r resolution) head(t term.ID) kernel.Theorem {
	p := r.Head(t)
	if !r.Store.IsSymbolic(p.Right()) {
		return p
	}
	return r.Tidy(r.Then(p, r.MapSum(p.Right(), r.summand)))
}

func (r resolution) summand(t term.ID) kernel.Theorem {
	m := r.Parts(t)
	if m.Binders == nil && (m.Guard == term.True || r.listing) {
		return r.Same(t)
	}
	r.Meter.Tick()
	p := r.Apart(t, r.Store.FreeIn(r.Store.Tuple(r.given...)))
	t, m = p.Right(), r.Parts(p.Right())
	within := slices.Clone(r.given)
	for u := t; r.Store.Op(u) == term.Sum; u = r.Store.Right(u) {
		within = append(within, r.Store.Granted(u)...)
	}
	q, changed := r.eliminate(t, m, append(slices.Clip(within), m.Guard))
	if !changed {
		q = r.Beneath(r.given, t, len(m.Binders), func(given []term.Expr, _ term.ID) kernel.Theorem {
			return r.Reguard(given, m.Guard, r.Reasoner().Simplify(given, m.Guard), m.Rest)
		})
		if p = r.Then(p, q); r.Parts(q.Right()).Guard > term.True {
			return p
		}
		return r.Then(p, r.Head(p.Right()))
	}
	return r.Then(r.Then(p, q), r.head(q.Right()))
}

// The numbers of values up to which a sum is written out rather than solved, and solved at all.
const (
	fewValues  = 4096
	mostSolved = 1024
)

// eliminate removes one binder of t, if it can.
func (r resolution) eliminate(t term.ID, m reason.Summand, known []term.Expr) (kernel.Theorem, bool) {
	for i, binder := range slices.Backward(m.Binders) {
		if values, ok := r.Reasoner().Solve(known, r.Store.Bound(binder), 1); ok {
			return r.solve(t, m, i, values), true
		}
	}
	if !r.listing {
		return r.eliminateNumber(t, m, known)
	}
	for i, binder := range m.Binders {
		_, sort := r.Store.ParameterParts(r.Store.Bound(binder))
		if r.Store.Count(r.Store.SortOf(sort)) > fewValues {
			if values, ok := r.Reasoner().Solve(known, r.Store.Bound(binder), mostSolved); ok {
				return r.solve(t, m, i, values), true
			}
		}
		if p := r.Beneath(nil, t, i, r.writeOut); p.Right() != t {
			return p, true
		}
	}
	return kernel.Theorem{}, false
}

// eliminateNumber writes out a sum over a handful of known numbers. Left open, the number would hide
// from later guards and from CFAR what they need to know.
func (r resolution) eliminateNumber(t term.ID, m reason.Summand, known []term.Expr) (kernel.Theorem, bool) {
	const handful = 8
	for i, binder := range m.Binders {
		if v := r.Store.Bound(binder); r.Store.TypeOf(v) == term.IntType {
			if values, ok := r.Reasoner().Solve(known, v, handful); ok && r.Store.IsValue(r.Store.Tuple(values...)) {
				return r.solve(t, m, i, values), true
			}
		}
	}
	return kernel.Theorem{}, false
}

func (r resolution) writeOut(_ []term.Expr, sum term.ID) kernel.Theorem {
	if p, ok := r.TryLaw("SUM6", sum); ok {
		return p
	}
	return r.Same(sum)
}

// solve replaces binder i of t by the values to which the guard confines it.
func (r resolution) solve(t term.ID, m reason.Summand, i int, values []term.Expr) kernel.Theorem {
	p := r.Same(t)
	for ; i < len(m.Binders)-1; i++ {
		p = r.Then(p, r.Beneath(nil, p.Right(), i, func(_ []term.Expr, sum term.ID) kernel.Theorem { return r.Law("SUM7", sum) }))
	}
	return r.Then(p, r.Beneath(r.given, p.Right(), i, func(given []term.Expr, sum term.ID) kernel.Theorem {
		cases := r.Beneath(given, sum, 1, func(given []term.Expr, _ term.ID) kernel.Theorem {
			return r.byValues(given, m, r.Store.Bound(r.Store.Left(sum)), values)
		})
		if len(values) == 0 {
			return cases
		}
		return r.Then(cases, r.onePoint(cases.Right()))
	}))
}

// byValues gives {guard} . rest == the sum of {v == value} . {guard} . rest.
func (r resolution) byValues(given []term.Expr, m reason.Summand, v term.Expr, values []term.Expr) kernel.Theorem {
	s := r.Store
	if len(values) == 0 {
		return r.Reguard(given, m.Guard, term.False, m.Rest)
	}
	tests := make([]term.Expr, len(values))
	for i, value := range values {
		tests[i] = s.Expr(term.Node(term.ExprEqual, v, value))
	}
	body := s.Guarded(m.Guard, m.Rest)
	split := r.SplitGuard(tests, body)
	joined := r.Same(split.Left())
	for _, law := range []string{"A9", "SG1", "SG2"} { // so that it has one guard, as Store.Guarded writes it
		if p, ok := r.TryLaw(law, split.Left()); ok && (law == "A9" || m.Guard != term.True) {
			joined = p
			break
		}
	}
	return r.Then(r.Then(r.Reguard(given, m.Guard, r.Parts(joined.Right()).Guard, m.Rest), r.Flip(joined)), split)
}

// onePoint takes the sum over a choice of terms {v == value} . x to the choice of their instances.
func (r resolution) onePoint(sum term.ID) kernel.Theorem {
	s := r.Store
	if p, ok := r.TryLaw("SUM3", sum); ok {
		_, left, right := s.Split(p.Right())
		return r.Then(p, r.Within(p.Right(), r.onePoint(left), r.onePoint(right)))
	}
	return r.Law("SUM5", sum, s.Datum(s.ExprNode(s.GuardExpr(s.Left(s.Right(sum)))).Operands[1]))
}
