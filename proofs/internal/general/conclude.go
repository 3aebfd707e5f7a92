package general

import (
	"slices"
	"sync"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// outright gives the means to prove a pair without taking any other for true, or nil.
func (a *attempt) outright(p pair, by method) func() kernel.Theorem {
	s := a.newSearch(term.Relation(min(p.strength, rooted)))
	return s.conclude(p, by(s, p))
}

// conclude gives the means to have the kernel check the plan for a pair, or nil if there is no plan or no measure.
func (s *search) conclude(p pair, root *plan) func() kernel.Theorem {
	if root == nil {
		return nil
	}
	nodes := s.needed(root.template)
	spec := specification(nodes)
	if !s.findMeasure(nodes, spec) {
		return nil
	}
	return sync.OnceValue(func() kernel.Theorem {
		var solved kernel.Family
		if len(nodes) > 0 {
			solved = s.solve(nodes, spec)
		}
		across := s.across(p.given, root.template, func(n *node) kernel.Theorem { return calc.Must(s.Kernel.Member(solved, slices.Index(nodes, n))) })
		return s.Then(s.Then(root.prove(0), across), s.Flip(root.prove(1)))
	})
}

func specification(nodes []*node) []kernel.Unknown {
	spec := make([]kernel.Unknown, len(nodes))
	for i, n := range nodes {
		spec[i] = kernel.Unknown{Head: n.hole, Invariant: n.given, Body: n.plan.template}
	}
	return spec
}

// holes visits those of a template, each once.
func (s *search) holes(template term.ID, visit func(hole term.ID, n *node, values []term.Expr)) {
	seen := map[term.ID]bool{}
	for stack := []term.ID{template}; len(stack) > 0; {
		t := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch op, left, right := s.Store.Split(t); {
		case seen[t] || s.Store.IsClosed(t):
		case op == term.Hole:
			number, values := s.Store.HoleParts(t)
			visit(t, s.numbered[number], values)
		case !op.IsLeaf():
			stack = append(stack, right, left)
		}
		seen[t] = true
	}
}

// needed lists the nodes that a template leads to, the nearest first.
func (s *search) needed(template term.ID) (nodes []*node) {
	seen := map[*node]bool{}
	add := func(_ term.ID, n *node, _ []term.Expr) {
		if !seen[n] {
			seen[n], nodes = true, append(nodes, n)
		}
	}
	s.holes(template, add)
	for i := 0; i < len(nodes); i++ {
		s.holes(nodes[i].plan.template, add)
	}
	return nodes
}

// fill puts one side of its node for each hole.
func (s *search) fill(template term.ID, side int) term.ID {
	filling := map[term.ID]term.ID{}
	s.holes(template, func(hole term.ID, n *node, values []term.Expr) {
		filling[hole] = s.Store.Instantiate(s.written(n.pair, side), shape.Assign(n.parameters, values))
	})
	return s.Store.Substitute(template, filling)
}

func (s *search) solve(nodes []*node, spec []kernel.Unknown) kernel.Family {
	s.Meter.Stage("applying RSP")
	var equations [2][]kernel.Theorem
	for _, n := range nodes {
		for side := range equations {
			equations[side] = append(equations[side], n.plan.prove(side))
		}
	}
	var refutations []kernel.Theorem
	for _, o := range calc.Must(s.Kernel.Occurrences(spec, s.relation)) {
		for _, x := range s.Kernel.Obligations(spec, o) {
			p, ok := s.Reasoner().Refute(with(o.Conditions, s.Store.Not(x)))
			if !ok {
				limit.Abort(limit.Reachedf("it is left to show %s%s", s.printer.Expr(x), s.where(o.Conditions)))
			}
			refutations = append(refutations, p)
		}
	}
	return calc.Must(s.Kernel.Solve(spec, s.relation, equations[0], equations[1], refutations))
}

// across equates the two fillings of a template, given that the sides of each node are equal.
func (s *search) across(given []term.Expr, t term.ID, equal func(*node) kernel.Theorem) kernel.Theorem {
	switch op, left, right := s.Store.Split(t); {
	case op == term.Hole:
		number, values := s.Store.HoleParts(t)
		return s.specialise(equal(s.numbered[number]), s.numbered[number].parameters, values, given)
	case op.IsLeaf() || s.Store.IsClosed(t):
		return s.Same(t)
	default:
		l, r := s.across(given, left, equal), s.across(with(given, s.Store.Granted(t)...), right, equal)
		return s.Within(s.Store.Make(op, l.Left(), r.Left()), l, r)
	}
}
