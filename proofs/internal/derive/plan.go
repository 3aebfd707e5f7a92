// Package derive looks for a proof of an equation that uses only some given rules: in either
// direction, at any position, any number of times, and modulo A1, A2 and notation.
//
// Terms are kept tidy (tidy.go), so that those which differ only in what comes free are the same.
// The search normalises both sides by the rules (moves.go), descends to where they differ
// (meet.go), and there explores from both ends (explore.go). It works on plans, which cost the
// kernel nothing; only the plan that succeeds is checked. Nothing here is trusted.
package derive

import (
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Plan says how the kernel can prove that two terms are equal.
type Plan struct {
	left, right term.ID
	rules       []string // that its last step uses
	law         string   // that it applies, even if that comes free
	premises    [2]*Plan
	conclude    func(c *calc.Calc, first, second kernel.Theorem) kernel.Theorem // nil if the terms are the same
	theorem     kernel.Theorem
}

// Check has the kernel carry out the plan.
func (p *Plan) Check(c *calc.Calc) kernel.Theorem {
	if p.conclude == nil {
		return c.Same(p.left)
	}
	if p.theorem == (kernel.Theorem{}) {
		var premises [2]kernel.Theorem
		for i, premise := range p.premises {
			if premise != nil {
				premises[i] = premise.Check(c)
			}
		}
		p.theorem = p.conclude(c, premises[0], premises[1])
	}
	return p.theorem
}

// Uses gives the names of the rules in the plan, less those that come free.
func (p *Plan) Uses() map[string]bool {
	names := map[string]bool{}
	for part := range p.parts {
		for _, name := range part.rules {
			names[name] = true
		}
	}
	return names
}

// Applies reports whether the plan has an instance of the law, cited or free.
func (p *Plan) Applies(law string) bool {
	for part := range p.parts {
		if part.law == law {
			return true
		}
	}
	return false
}

func (p *Plan) parts(yield func(*Plan) bool) {
	seen := map[*Plan]bool{nil: true}
	for stack := []*Plan{p}; len(stack) > 0; {
		p, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if !seen[p] {
			if seen[p], stack = true, append(stack, p.premises[:]...); !yield(p) {
				return
			}
		}
	}
}

func same(t term.ID) *Plan { return &Plan{left: t, right: t} }

// step is a plan without premises.
func step(left, right term.ID, prove func(*calc.Calc) kernel.Theorem, rules ...string) *Plan {
	if left == right {
		return same(left)
	}
	return &Plan{left: left, right: right, rules: rules, conclude: func(c *calc.Calc, _, _ kernel.Theorem) kernel.Theorem {
		return prove(c)
	}}
}

func rearranged(left, right term.ID, rules ...string) *Plan {
	return step(left, right, func(c *calc.Calc) kernel.Theorem { return c.Rearrange(left, right) }, rules...)
}

func (p *Plan) flip() *Plan {
	if p.conclude == nil {
		return p
	}
	return &Plan{left: p.right, right: p.left, premises: [2]*Plan{p}, conclude: func(c *calc.Calc, t, _ kernel.Theorem) kernel.Theorem {
		return c.Flip(t)
	}}
}

func (p *Plan) then(q *Plan) *Plan {
	switch {
	case p.conclude == nil:
		return q
	case q.conclude == nil:
		return p
	case p.left == q.right:
		return same(p.left)
	}
	return &Plan{left: p.left, right: q.right, premises: [2]*Plan{p, q}, conclude: (*calc.Calc).Then}
}

// around relates the starts of two plans, given a plan between their ends or else nil.
func around(left, between, right *Plan) *Plan {
	if between == nil {
		return nil
	}
	return left.then(between).then(right.flip())
}

// within joins plans for two operands by an operator.
func (s *search) within(op term.Op, left, right *Plan) *Plan {
	t := s.Store.Make(op, left.left, right.left)
	if left.conclude == nil && right.conclude == nil {
		return same(t)
	}
	return &Plan{
		left: t, right: s.Store.Make(op, left.right, right.right), premises: [2]*Plan{left, right},
		conclude: func(c *calc.Calc, l, r kernel.Theorem) kernel.Theorem { return c.Within(t, l, r) },
	}
}

// sum joins plans for addends.
func (s *search) sum(plans []*Plan) *Plan {
	p := plans[0]
	for _, q := range plans[1:] {
		s.Meter.Tick()
		p = s.within(term.Choice, p, q)
	}
	return p
}
