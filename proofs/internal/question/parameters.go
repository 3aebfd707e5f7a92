package question

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
	"github.com/aptc-prover/aptc/proofs/internal/defined"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has the methods that need no list of the states.

// Bounds on a chart with parameters.
const (
	mostFamilies = 300
	familiesWork = 10 * canonical.SmallWork
)

// byFamilies lets a state with parameters stand for all its instances.
func (s *search) byFamilies() (a kernel.Answer) {
	s.Meter.Attempt(familiesWork, func() {
		if chart, ok := s.families(s.Process, s.other()); ok {
			a = s.answer(s.Same(s.Process), s.Same(s.other()), chart)
		}
	})
	return a
}

// families gives the equations of the roots and all that they reach, and the refutations that show
// that some guard of a state holds. A name with open or unbounded arguments gets parameters for all.
func (s *search) families(roots ...term.ID) (chart []kernel.Theorem, ok bool) {
	var errors *defined.Checker
	if errors, s.flaw = defined.Check(s.Normalizer, s.Model, s.goal.Given, s.goal.Equation); s.flaw != "" {
		return nil, false
	}
	seen := map[term.ID]bool{}
	for queue := roots; len(queue) > 0; queue = queue[1:] {
		t := s.widened(queue[0])
		if seen[t] {
			continue
		}
		if seen[t] = true; len(seen) > mostFamilies {
			return nil, false
		}
		errors.Watch(s.goal.Given, t)
		head := s.HeadGiven(nil, t)
		var anyMove, visibleMove []term.Expr
		for _, summand := range s.Store.Summands(nil, head.Right()) {
			m, surely, linear := s.Kernel.Summand(summand)
			if !linear {
				return nil, false
			}
			if anyMove = append(anyMove, s.Store.Not(surely)); m.Step != term.TauID {
				visibleMove = append(visibleMove, s.Store.Not(surely))
			}
			if m.Step != term.Nil {
				queue = append(queue, m.Next)
			}
		}
		chart = append(append(chart, head), s.refuted(visibleMove, anyMove)...)
	}
	return chart, true
}

func (s *search) widened(t term.ID) term.ID {
	if s.Store.Op(t) != term.Name {
		return t
	}
	proc, _ := s.Store.NameParts(t)
	declared := s.Store.Signature().Procs[proc]
	unbounded := slices.ContainsFunc(declared.Params, func(sort term.Sort) bool { return s.Store.Count(sort) == term.Infinite })
	if len(declared.ParamNames) == len(declared.Params) && (unbounded || s.Store.IsSymbolic(t)) {
		return s.Store.Generic(proc)
	}
	return t
}

// refuted gives a refutation of the first list of conditions that has one, if a deadlock is in question and it needs one.
func (s *search) refuted(lists ...[]term.Expr) []kernel.Theorem {
	for _, denials := range lists {
		if s.Property != term.DeadlockFree || slices.Contains(denials, term.False) {
			return nil
		}
		if p, ok := s.Reasoner().Refute(denials); ok {
			return []kernel.Theorem{p}
		}
	}
	return nil
}

// byLemmas asks the question of a term that an earlier claim equates with the process.
func (s *search) byLemmas() (a kernel.Answer) {
	for _, c := range slices.Backward(s.General.Lemmas.Earlier(s.goal.Claim)) {
		var e term.Equation
		if !s.Meter.Attempt(canonical.SmallWork, func() { e = s.Model.Equation(c) }) {
			continue
		}
		for side, t := range [2]term.ID{e.Left, e.Right} {
			if t == s.Process || t == s.Store.Make(term.Seq, term.TauID, s.Process) {
				if a = s.byLemma(c, side == 1); a != (kernel.Answer{}) {
					return a
				}
			}
		}
	}
	return a
}

func (s *search) byLemma(c grammar.Claim, mirrored bool) (a kernel.Answer) {
	o := s.General.Lemmas.Reprove(c)
	if !o.Proved() {
		return a
	}
	if mirrored {
		o.Proof = s.Flip(o.Proof)
	}
	first, second := o.Proof, s.Same(o.Proof.Right())
	switch afterTau := s.Store.Make(term.Seq, term.TauID, s.other()); {
	case s.Property == term.DeadlockFree:
		first, second = s.Same(s.Process), o.Proof
	case s.Property == term.Refines && first.Right() != afterTau:
		second = s.Same(s.Other)
	}
	if a = s.answer(first, second, nil); a != (kernel.Answer{}) {
		return a
	}
	s.Meter.Attempt(familiesWork, func() {
		if chart, ok := s.families(o.Proof.Right(), second.Right()); ok {
			a = s.answer(first, second, chart)
		}
	})
	return a
}

// byEquation has the general prover show that the sides of a refinement are equal, or that blocking
// the events changes nothing.
func (s *search) byEquation() (a kernel.Answer) {
	if s.Property != term.Refines && s.Property != term.Never {
		return a
	}
	proof := s.General.Start(s.goal)
	o := proof.Briefly()
	if !o.Proved() {
		o = proof.Briefly()
	}
	if !o.Proved() {
		return a
	}
	return s.answer(o.Proof, s.Same(o.Proof.Right()), nil)
}
