package kernel_test

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the forger's attempts at RSP with data. Each proves of two processes that they solve
// a specification, which may well have many solutions.

// draft is a specification over the parameter i. In its bodies, the parameter choice stands for the test.
type draft struct {
	*forger
	spec            []kernel.Unknown
	bodies          []term.ID
	i, choice, test term.Expr
	events          [2]term.ID
}

func (f *forger) newDraft(guarded bool) *draft {
	s := f.Store
	d := &draft{forger: f, i: s.Parameter("i", term.IntType), choice: s.Parameter("choice", term.BoolType)}
	d.test, d.events = d.bound(), [2]term.ID{s.Step(s.Event(f.actionNamed("b"))), s.Step(s.Event(f.actionNamed("c")))}
	d.spec = make([]kernel.Unknown, 1+f.IntN(3)/2)
	for n := range d.spec {
		body := d.summand(guarded)
		if f.oneIn(2) {
			body = s.Make(term.Choice, s.Guarded(d.choice, body), s.Guarded(s.Not(d.choice), pick(f, []term.ID{d.guess(), d.summand(guarded)})))
		}
		d.bodies = append(d.bodies, body)
		d.spec[n] = kernel.Unknown{
			Head: s.Hole(n, []term.Expr{d.i}), Body: s.Instantiate(body, map[term.Expr]term.Expr{d.choice: d.test}),
			Invariant: []term.Expr{d.bound()}[f.IntN(2):], Measure: []term.Expr{pick(f, []term.Expr{d.i, d.i, s.Fold(term.Node(term.ExprNegate, d.i)), s.Int(int64(1 - n))})},
		}
	}
	return d
}

func (d *draft) bound() term.Expr {
	return d.Store.Fold(term.Node(pick(d.forger, []term.ExprOp{term.ExprGreater, term.ExprGreaterEqual, term.ExprLess}), d.i, d.Store.Int(d.Int64N(3))))
}

func (d *draft) summand(guarded bool) term.ID {
	s := d.Store
	t := s.Hole(d.IntN(len(d.spec)), []term.Expr{s.Fold(term.Node(term.ExprAdd, d.i, s.Int(pick(d.forger, []int64{-1, -1, 0, 1}))))})
	prefix := func() term.ID {
		return s.Make(term.Seq, pick(d.forger, []term.ID{term.TauID, term.TauID, d.events[0], s.Make(term.Choice, term.TauID, d.events[0])}), t)
	}
	for range d.IntN(3) {
		switch d.IntN(6) {
		case 0, 1:
			t = s.Make(term.Hide, s.Set(nil, s.Events(d.events[0])), t)
		case 2:
			t = prefix()
		case 3:
			t = s.Make(pick(d.forger, []term.Op{term.Seq, term.Choice, term.Merge, term.Par}), t, d.guess())
		case 4:
			if wrapped := d.around(d.operator(), t, d.guess); s.IsProcess(wrapped) && slices.Equal(s.Free(wrapped), s.Free(t)) {
				t = wrapped
			}
		}
	}
	if guarded || !d.oneIn(4) {
		return prefix()
	}
	return t
}

// guess draws a short sequence.
func (d *draft) guess() term.ID {
	t := pick(d.forger, []term.ID{term.DeltaID, d.events[0], d.events[1], d.events[1]})
	for range 1 + d.IntN(2) {
		t = d.Store.Make(term.Seq, pick(d.forger, []term.ID{term.TauID, term.TauID, d.events[0]}), t)
	}
	return t
}

// filled puts a solution for the holes of t.
func (d *draft) filled(t term.ID, solution func(number int, argument term.Expr) term.ID) term.ID {
	filling := map[term.ID]term.ID{}
	d.Store.Leaves(t, func(leaf term.ID) term.ID {
		if d.Store.Op(leaf) == term.Hole {
			number, args := d.Store.HoleParts(leaf)
			filling[leaf] = solution(number, args[0])
		}
		return term.Nil
	})
	return d.Store.Substitute(t, filling)
}

// decided gives t with the test for the choice == t with the truth for it, where that is the truth of the test.
func (d *draft) decided(t term.ID, test, truth term.Expr) kernel.Theorem {
	return calc.Must(d.Kernel.Replace(t, []term.Expr{d.choice}, []term.Expr{test}, []term.Expr{truth}))
}

// conclude supplies a refutation for each obligation, or else some other theorem, and has the members judged.
func (d *draft) conclude(one, other []kernel.Theorem) {
	for _, relation := range []term.Relation{term.Strong, term.Branching} {
		var refutations []kernel.Theorem
		found, _ := d.Kernel.Occurrences(d.spec, relation)
		for _, o := range found {
			for _, goal := range d.Kernel.Obligations(d.spec, o) {
				p, ok := d.Reasoner().Refute(append(slices.Clip(o.Conditions), d.Store.Not(goal)))
				if !ok {
					p, _ = d.Kernel.Contradiction([]term.Expr{term.False}, nil)
					p = pick(d.forger, []kernel.Theorem{p, d.Same(term.EpsID)})
				}
				refutations = append(refutations, p)
			}
		}
		family, err := d.Kernel.Solve(d.spec, relation, one, other, refutations)
		if d.keepMembers(family, err); err == nil {
			d.solved++
		}
	}
}

// solveByGuessing tries finite processes that do not depend on i.
func (f *forger) solveByGuessing() {
	d := f.newDraft(false)
	var solutions [][]kernel.Theorem
	for range 8 {
		guesses := []term.ID{d.guess(), d.guess()}
		if f.oneIn(2) {
			guesses[1] = guesses[0]
		}
		if equations, solves := d.check(guesses); solves {
			solutions = append(solutions, equations)
		}
	}
	for n := 1; n < len(solutions); n++ {
		d.conclude(solutions[0], solutions[n])
	}
}

func (d *draft) check(guesses []term.ID) (equations []kernel.Theorem, solves bool) {
	for n, body := range d.bodies {
		body = d.filled(body, func(number int, _ term.Expr) term.ID { return guesses[number] })
		var cases [2]kernel.Theorem
		for truth := range term.True + 1 {
			p := d.decided(body, d.test, truth)
			system := d.Linearise(guesses[n], p.Right())
			forms, finite := d.BasicTerms(system, term.Branching, cmp.Compare)
			if !finite {
				return nil, false
			}
			if cases[truth], solves = calc.Meet(d.Calc, forms[system.Number(guesses[n])], d.Then(p, forms[system.Number(p.Right())])); !solves {
				return nil, false
			}
		}
		equations = append(equations, calc.Must(d.Kernel.Cases(d.test, cases[term.True], cases[term.False])))
	}
	return equations, true
}

// solveByDeclaring declares two solutions, which do as they like where the invariant fails.
func (f *forger) solveByDeclaring() {
	d, s := f.newDraft(true), f.Store
	var solutions [2][]kernel.Theorem
	for side, otherwise := range d.events {
		names := []func(term.Expr) term.ID{f.newName(), f.newName()}
		for n, u := range d.spec {
			invariant, body := append(u.Invariant, term.True)[0], d.filled(u.Body, func(number int, x term.Expr) term.ID { return names[number](x) })
			either := s.Make(term.Choice, s.Guarded(d.choice, body), s.Guarded(s.Not(d.choice), otherwise))
			if !s.IsProcess(either) {
				return
			}
			within := d.decided(either, invariant, term.True)
			if !f.declare(names[n](d.i), within.Left()) {
				return
			}
			solutions[side] = append(solutions[side], f.Then(within, f.Law("A6", within.Right())))
		}
		for n, p := range solutions[side] {
			solutions[side][n] = f.Then(calc.Must(f.Kernel.RDP(names[n](d.i))), p)
		}
	}
	d.conclude(solutions[0], solutions[1])
}
