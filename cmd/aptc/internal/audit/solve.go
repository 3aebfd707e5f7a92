package audit

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file tries RSP with data, on equations X(i) = {test} . p + {not test} . q. It guesses finite
// solutions, of which there are many where a path of tau steps never ends or a guard is hidden.

// recursion is such an equation. Its Body has the test where the template has the parameter choice.
type recursion struct {
	*normalform.Normalizer
	kernel.Unknown
	template     term.ID
	choice, test term.Expr
}

func (w *workshop) solve() trial {
	n := normalform.New(w.Calc, normalform.Never)
	for {
		r := w.recursion(n)
		var solutions []kernel.Theorem
		for _, guess := range slices.Compact(slices.Sorted(slices.Values([]term.ID{w.guess(), w.guess(), w.guess(), w.guess(), w.guess()}))) {
			if p, solves := r.solvedBy(guess); solves {
				solutions = append(solutions, p)
			}
		}
		if len(solutions) >= 2 {
			family, err := w.Kernel.Solve([]kernel.Unknown{r.Unknown}, term.Branching, solutions[:1], solutions[1:2], r.refutations())
			return w.members(family, err, pairwise([]term.ID{solutions[0].Left()}, []term.ID{solutions[1].Left()}))
		}
	}
}

func (w *workshop) recursion(n *normalform.Normalizer) recursion {
	s := w.Store
	i := s.Parameter("i", term.IntType)
	bound := func() term.Expr {
		return s.Fold(term.Node(pick(w.Rand, []term.ExprOp{term.ExprGreater, term.ExprGreater, term.ExprLess}), i, s.Int(w.Int64N(3)-1)))
	}
	again := func() term.ID {
		return w.delayed(s.Hole(0, []term.Expr{s.Fold(term.Node(term.ExprAdd, i, s.Int(pick(w.Rand, []int64{-1, -1, -1, 0, 1}))))}))
	}
	r := recursion{Normalizer: n, choice: s.Parameter("choice", term.BoolType), test: bound()}
	r.template = s.Make(term.Choice, s.Guarded(r.choice, again()), s.Guarded(s.Not(r.choice), pick(w.Rand, []func() term.ID{w.guess, w.guess, w.guess, again})()))
	r.Unknown = kernel.Unknown{
		Head: s.Hole(0, []term.Expr{i}), Body: s.Instantiate(r.template, map[term.Expr]term.Expr{r.choice: r.test}),
		Invariant: []term.Expr{bound()}[min(w.IntN(4), 1):], Measure: []term.Expr{i},
	}
	return r
}

// delayed puts the unknown behind a step, and perhaps beneath hide or beside tau.
func (w *workshop) delayed(unknown term.ID) term.ID {
	s, a := w.Store, step(letterA).build(w.Store, term.Nil)
	switch hidden := s.Make(term.Hide, s.Set(nil, s.Events(a)), unknown); w.IntN(6) {
	case 0:
		return s.Make(term.Seq, a, hidden)
	case 1:
		return s.Make(term.Seq, term.TauID, hidden)
	case 2:
		return s.Make(term.Par, s.Make(term.Seq, term.TauID, unknown), term.TauID)
	default:
		return s.Make(term.Seq, term.TauID, unknown)
	}
}

// guess draws one of a few short sequences.
func (w *workshop) guess() term.ID {
	v := pick(w.Rand, []*value{step(letterB), step(letterB), step(letterC)})
	if w.oneIn(2) {
		v = apply(term.Seq, tau, v)
	}
	return apply(term.Seq, pick(w.Rand, []*value{tau, tau, step(letterA)}), v).build(w.Store, term.Nil)
}

// solvedBy proves that a process, the same for every i, is a solution, if it is.
func (r *recursion) solvedBy(guess term.ID) (kernel.Theorem, bool) {
	filling := map[term.ID]term.ID{}
	r.Store.Leaves(r.template, func(leaf term.ID) term.ID {
		if r.Store.Op(leaf) == term.Hole {
			filling[leaf] = guess
		}
		return term.Nil
	})
	var cases [2]kernel.Theorem
	for truth := range term.True + 1 {
		p := calc.Must(r.Kernel.Replace(r.Store.Substitute(r.template, filling), []term.Expr{r.choice}, []term.Expr{r.test}, []term.Expr{truth}))
		system := r.Linearise(guess, p.Right())
		forms, _ := r.BasicTerms(system, term.Branching, cmp.Compare)
		var solves bool
		if cases[truth], solves = calc.Meet(r.Calc, forms[system.Number(guess)], r.Then(p, forms[system.Number(p.Right())])); !solves {
			return kernel.Theorem{}, false
		}
	}
	return calc.Must(r.Kernel.Cases(r.test, cases[term.True], cases[term.False])), true
}

// refutations gives those for the obligations that are met.
func (r *recursion) refutations() (list []kernel.Theorem) {
	spec := []kernel.Unknown{r.Unknown}
	found, _ := r.Kernel.Occurrences(spec, term.Branching)
	for _, o := range found {
		for _, goal := range r.Kernel.Obligations(spec, o) {
			if p, met := r.Reasoner().Refute(append(slices.Clip(o.Conditions), r.Store.Not(goal))); met {
				list = append(list, p)
			}
		}
	}
	return list
}
