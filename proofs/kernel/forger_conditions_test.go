package kernel_test

import (
	"slices"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the forger's moves on theorems with conditions.

// assignment gives some parameters, most of them free in t, and an expression for each.
func (f *forger) assignment(t term.ID) (parameters, values []term.Expr) {
	for range 1 + f.IntN(2) {
		x := pick(f, append(slices.Clone(f.Store.Free(t)), pick(f, f.stock.parameters)))
		parameters, values = append(parameters, x), append(values, f.datum(f.Store.TypeOf(x), f.IntN(2), f.cheats()))
	}
	if f.cheats() {
		pick(f, [][]term.Expr{parameters, values})[0] = f.wild()
	}
	return parameters, values
}

func (f *forger) instantiate() {
	p := f.theorem()
	parameters, values := f.assignment(p.Left())
	f.keep(f.Kernel.Instantiate(p, parameters, values))
}

func (f *forger) replace() { f.keep(f.replacement(), nil) }

// replacement gives a theorem that does need its conditions, if it gives one.
func (f *forger) replacement() kernel.Theorem {
	t := f.make(term.Seq, f.Store.Step(f.Store.EventOf(f.actionNamed("k"), []term.Expr{f.number()})), f.draw(term.None))
	parameters, to := f.assignment(t)
	p, _ := f.Kernel.Replace(t, parameters, parameters, to)
	return p
}

// near gives one of the conditions of p, its negation, or any other.
func (f *forger) near(p kernel.Theorem) term.Expr {
	x := pick(f, append(f.Kernel.Conditions(p), f.datum(term.BoolType, 1, f.cheats())))
	if f.oneIn(5) {
		return f.Store.Not(x)
	}
	return x
}

// cases tries to shed a condition, by the same equation, another one, or a refutation of its negation.
func (f *forger) cases() {
	p := pick(f, []func() kernel.Theorem{f.replacement, f.theorem})()
	x, q := f.near(p), pick(f, []kernel.Theorem{p, f.theorem()})
	if f.Store.IsCondition(x) && f.oneIn(2) {
		q, _ = f.Reasoner().Refute([]term.Expr{f.Store.Not(x), f.Store.And(x, f.condition())})
	}
	f.keep(f.Kernel.Cases(x, p, q))
	f.keep(f.Kernel.Cases(x, q, p))
}

// beneathAGrant puts a theorem with conditions beside a guard that tests one, or beneath a binder.
func (f *forger) beneathAGrant() {
	s, p := f.Store, f.replacement()
	guard := func() term.ID { return s.Guard(f.near(p)) }
	t := f.around(pick(f, []term.Op{term.Seq, term.Seq, term.Choice, term.Merge, term.Sum, term.MergeAll}), p.Left(), guard)
	op, left, _ := s.Split(t)
	if op.Binds() && s.IsProcess(t) && len(s.Granted(t)) > 0 && f.oneIn(2) { // on just what the binder grants
		truth := []term.Expr{s.Parameter("granted", term.BoolType)}
		p, _ = f.Kernel.Replace(s.Guarded(truth[0], f.step(1)), truth, []term.Expr{pick(f, s.Granted(t))}, []term.Expr{term.True})
		left = pick(f, []term.ID{left, left, f.draw(op.Parameter())})
		t = f.make(op, left, p.Left())
	}
	f.keep(f.Kernel.Congruence(t, f.Kernel.Reflexivity(left), p))
}

// refute asks the reasoner to refute conditions that may well hold, and the kernel to do so outright.
func (f *forger) refute() {
	s := f.Store
	size := s.Fold(term.Numbered(term.ExprCall, 0, s.Tuple(f.datum(f.lists(), f.IntN(2), false))))
	about := s.Fold(term.Node(term.ExprLess, size, pick(f, []term.Expr{s.Int(0), f.number()})))
	conditions := []term.Expr{f.condition(), f.condition(), pick(f, []term.Expr{f.condition(), f.condition(), f.condition(), about})}
	if p, ok := f.Reasoner().Refute(conditions); ok {
		f.keep(p, nil)
	}

	var terms []term.ID
	for range 1 + f.IntN(4) {
		terms = append(terms, s.Datum(pick(f, []term.Expr{pick(f, conditions), s.Int(f.Int64N(3) - 1), s.Tuple(f.number()), size, f.wild()})))
	}
	f.keep(f.Kernel.OnData(kernel.Contradiction+kernel.Rule(f.IntN(4)), terms, []kernel.Theorem{f.theorem()}[f.IntN(2):]))
}
