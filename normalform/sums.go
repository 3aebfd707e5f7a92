package normalform

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// The laws leave a summand as binders around a guard. This file asks what the guard says of the bound
// variables: it drops the summand, or puts in the values that are left.

// Summand is "sum Binders . {Guard} . Rest", where the guard does not read the data state.
type Summand struct {
	Binders []term.ID // the outermost first
	Guard   term.Expr
	Rest    term.ID
}

// Parts takes a summand of a head normal form apart.
func (n *Normalizer) Parts(t term.ID) (m Summand) {
	for ; n.Store.Op(t) == term.Sum; t = n.Store.Right(t) {
		m.Binders = append(m.Binders, n.Store.Left(t))
	}
	m.Guard, m.Rest = term.True, t
	if x, ok := n.Store.Condition(t); ok {
		m.Guard, m.Rest = x, term.EpsID
	} else if op, left, right := n.Store.Split(t); op == term.Seq {
		if x, ok := n.Store.Condition(left); ok {
			m.Guard, m.Rest = x, right
		}
	}
	return m
}

// Beneath rewrites what stands beneath this many binders of t, given also what those grant.
func (n *Normalizer) Beneath(given []term.Expr, t term.ID, binders int, rewrite func([]term.Expr, term.ID) kernel.Theorem) kernel.Theorem {
	if binders == 0 {
		return rewrite(given, t)
	}
	return n.InRight(t, n.Beneath(slices.Concat(given, n.Store.Granted(t)), n.Store.Right(t), binders-1, rewrite))
}

// Apart renames the leading binders of t, so that none has the name of another or of one that is taken.
func (n *Normalizer) Apart(t term.ID, taken []term.Expr) kernel.Theorem {
	s, p := n.Store, n.Same(t)
	if s.Op(t) != term.Sum {
		return p
	}
	bound := s.Bound(s.Left(t))
	if fresh := s.Primed(bound, slices.Concat(taken, s.Free(t))); fresh != bound {
		p, bound = n.Law("SUM4", t, s.Binder(fresh)), fresh
	}
	return n.Then(p, n.InRight(p.Right(), n.Apart(s.Right(p.Right()), append(slices.Clip(taken), bound))))
}

// Reguard gives {from} . t == {to} . t, as Store.Guarded writes them. The conditions must make the two tests agree.
func (n *Normalizer) Reguard(given []term.Expr, from, to term.Expr, t term.ID) kernel.Theorem {
	test := n.Store.Parameter("?test", term.BoolType)
	if from == to {
		return n.Same(n.Store.Guarded(from, t))
	}
	return n.Granting(given, calc.Must(n.Kernel.Replace(n.Store.Guarded(test, t), []term.Expr{test}, []term.Expr{from}, []term.Expr{to})))
}

// Granting gives p on no other conditions than those given, which the caller has seen to entail its own.
func (n *Normalizer) Granting(given []term.Expr, p kernel.Theorem) kernel.Theorem {
	q, ok := n.Reasoner().Discharge(p, given)
	if !ok {
		printer := grammar.NewPrinter(n.Store)
		limit.Abort(limit.Reachedf("no proof is found of %s", printer.Expr(n.Store.Tuple(n.Kernel.Conditions(p)...))))
	}
	return q
}

// SplitGuard gives {x1 or x2 or ...} . t == {x1} . t + {x2} . t + ..., read from right to left.
func (n *Normalizer) SplitGuard(tests []term.Expr, t term.ID) kernel.Theorem {
	s := n.Store
	if len(tests) == 1 {
		return n.Same(s.Make(term.Seq, s.Guard(tests[0]), t))
	}
	left, right := n.SplitGuard(tests[:len(tests)/2], t), n.SplitGuard(tests[len(tests)/2:], t)
	both := n.Within(s.Make(term.Choice, left.Left(), right.Left()), left, right)
	return n.Then(n.Flip(n.Law("SG9", both.Left())), both)
}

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
func (r resolution) eliminate(t term.ID, m Summand, known []term.Expr) (kernel.Theorem, bool) {
	for i, binder := range slices.Backward(m.Binders) {
		if values, ok := r.Reasoner().Solve(known, r.Store.Bound(binder), 1); ok {
			return r.solve(t, m, i, values), true
		}
	}
	if !r.listing {
		return kernel.Theorem{}, false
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

func (r resolution) writeOut(_ []term.Expr, sum term.ID) kernel.Theorem {
	if p, ok := r.TryLaw("SUM6", sum); ok {
		return p
	}
	return r.Same(sum)
}

// solve replaces binder i of t by the values to which the guard confines it.
func (r resolution) solve(t term.ID, m Summand, i int, values []term.Expr) kernel.Theorem {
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
func (r resolution) byValues(given []term.Expr, m Summand, v term.Expr, values []term.Expr) kernel.Theorem {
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
