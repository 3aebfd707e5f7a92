// Package general finds the open sorts and constants on which a part of a model depends.
package general

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar/internal/tree"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Uses tells, by their indices in the Signature, which sorts and constants are depended on.
type Uses struct{ Abstracts, Constants []bool }

// search follows all that can bear on the meaning of what it is given.
type search struct {
	Uses
	sig      *term.Signature
	formulas map[*term.Formula]bool
	queue    []*term.Formula
	structs  map[int]bool
	actions  map[int]bool
	sets     map[*tree.EventSet]bool
}

func newSearch(sig *term.Signature) *search {
	return &search{
		Uses: Uses{make([]bool, len(sig.Abstracts)), make([]bool, len(sig.Constants))}, sig: sig,
		formulas: map[*term.Formula]bool{nil: true}, structs: map[int]bool{}, actions: map[int]bool{}, sets: map[*tree.EventSet]bool{},
	}
}

// InFormula gives what a formula depends on.
func InFormula(sig *term.Signature, f *term.Formula) Uses {
	s := newSearch(sig)
	s.formula(f)
	s.finish()
	return s.Uses
}

// InClaim gives what a claim depends on, with the constants that conditions tie to those.
func InClaim(spec *tree.Spec, c *tree.Claim) Uses {
	s := newSearch(&spec.Sig)
	if len(s.Abstracts)+len(s.Constants) == 0 {
		return s.Uses
	}
	for _, p := range c.Parameters {
		s.domain(p.Domain)
	}
	s.exprs(c.Conditions...)
	roots, runs := c.Sides(), false
	for _, l := range c.Links {
		for _, solution := range l.Solution {
			roots = append(roots, solution.Name, solution.Term)
		}
	}
	spec.Reach(roots, func(n *tree.Node) {
		s.node(n)
		runs = runs || n.Op == term.Run || n.State != nil
	})
	s.communicate()
	if runs {
		s.dataState(spec)
	}
	s.finish()
	s.tie()
	return s.Uses
}

func (s *search) node(n *tree.Node) {
	switch {
	case n.Op == term.Name:
		s.sorts(s.sig.Procs[n.Call.Index].Params...)
		s.exprs(n.Call.Args...)
	case n.Call != nil:
		s.event(n.Call)
	case n.Test != nil:
		s.exprs(n.Test)
	case n.Binder != nil:
		s.domain(n.Binder.Domain)
	case n.Set != nil:
		s.set(n.Set)
	}
	for _, action := range n.Results() {
		s.action(action)
	}
	if n.State != nil {
		s.assignments(n.State.Values)
		for _, message := range n.State.Mail {
			s.event(message)
		}
	}
}

func (s *search) event(c *tree.Call) {
	s.action(c.Index)
	s.exprs(c.Args...)
}

func (s *search) action(index int) {
	if !s.actions[index] {
		s.actions[index] = true
		s.sorts(s.sig.Actions[index].Params...)
	}
}

func (s *search) communicate() {
	for known := 0; known < len(s.actions); {
		known = len(s.actions)
		for action := range s.actions {
			for _, p := range s.sig.Actions[action].Partners {
				if s.actions[p.With] {
					s.action(p.Result)
				}
			}
		}
	}
}

// set leaves out the bare actions, which make no difference unless they also happen.
func (s *search) set(whole *tree.EventSet) {
	whole.Walk(func(set *tree.EventSet) bool {
		if s.sets[set] {
			return false
		}
		s.sets[set] = true
		for _, c := range set.Events {
			s.exprs(c.Args...)
		}
		for _, p := range set.Patterns {
			s.exprs(p.Condition)
		}
		if set.Minus != nil {
			s.set(set.Minus)
		}
		return true
	})
}

func (s *search) dataState(spec *tree.Spec) {
	for _, v := range s.sig.Variables {
		s.sorts(v.Sort)
		s.formula(v.Start)
	}
	for action := range s.actions {
		s.assignments(spec.Effects[action])
	}
}

func (s *search) assignments(list []tree.Assignment) {
	for _, a := range list {
		s.exprs(a.Value)
	}
}

func (s *search) domain(d *tree.Domain) {
	if s.sorts(d.Sort); d.Low != nil {
		s.exprs(d.Low, d.High)
	}
}

func (s *search) exprs(list ...*tree.Expr) {
	for _, whole := range list {
		whole.Walk(func(x *tree.Expr) {
			s.sorts(*x.Type)
			if s.formula(x.Formula); x.Op == term.ExprCall {
				s.function(x.Number)
			}
		})
	}
}

func (s *search) function(index int64) {
	f := &s.sig.Functions[index]
	s.sorts(f.Params...)
	s.sorts(f.Result)
	s.formula(f.Body)
}

func (s *search) sorts(list ...term.Sort) {
	for queue := slices.Clip(list); len(queue) > 0; queue = queue[1:] {
		switch sort := queue[0]; {
		case sort.General:
			s.formula(s.sig.Ranges[sort.Index].Low)
			s.formula(s.sig.Ranges[sort.Index].High)
		case sort.Kind == term.AbstractKind:
			s.Abstracts[sort.Index] = true
		case sort.Kind == term.StructKind && !s.structs[sort.Index]:
			s.structs[sort.Index] = true
			for _, c := range s.sig.ConstructorsOf(sort) {
				queue = append(queue, s.sig.Constructors[c].Params...)
			}
		default:
			queue = append(queue, sort.Parts...)
		}
	}
}

func (s *search) formula(f *term.Formula) {
	if !s.formulas[f] {
		s.formulas[f], s.queue = true, append(s.queue, f)
	}
}

// finish follows the formulas that have been met.
func (s *search) finish() {
	for ; len(s.queue) > 0; s.queue = s.queue[1:] {
		f := s.queue[0]
		for _, operand := range f.Operands {
			s.formula(operand)
		}
		switch {
		case f.Sort != nil:
			s.sorts(*f.Sort)
		case f.Op == term.ExprCall:
			s.function(f.Number)
		case f.Op == term.ExprConstruct:
			s.sorts(s.sig.Constructors[f.Number].Params...)
		case f.Op == term.ExprConstant:
			s.Constants[f.Number] = true
			s.sorts(s.sig.Constants[f.Number].Sort)
			s.formula(s.sig.Constants[f.Number].Where)
		}
	}
}

// tie adds each constant whose sort or condition mentions one that is used, and so may restrict it.
func (s *search) tie() {
	leaves, mentions := make([]*term.Formula, len(s.Constants)), make([][]bool, len(s.Constants))
	for i := range leaves {
		leaves[i] = &term.Formula{Op: term.ExprConstant, Number: int64(i)}
		mentions[i] = InFormula(s.sig, leaves[i]).Constants
	}
	for more := true; more; {
		more = false
		for i, mentioned := range mentions {
			for j := range mentioned {
				if mentioned[j] && s.Constants[j] && !s.Constants[i] {
					s.formula(leaves[i])
					s.finish()
					more = true
				}
			}
		}
	}
}
