package reason

import (
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

type stepKind uint8

const (
	given     stepKind = iota // one of the conditions to be refuted
	supposed                  // the case in hand
	computed                  // the kernel's Contradiction refutes its negation, with the claims of its premises
	excluded                  // its premise refutes a case, and it claims the other
	universal                 // the kernel refutes its negation outright
)

// step is a claim, and the reason for it. A refutation is a step that claims False.
type step struct {
	claim    term.Expr
	kind     stepKind
	cases    uint64 // the cases on which it rests, one bit for each depth
	premises []*step

	conditions  []term.Expr // computed
	multipliers []int64
	denial      term.Expr             // excluded and universal: the claim is its negation
	prove       func() kernel.Theorem // universal

	checked, proved bool
	theorem         kernel.Theorem
}

// derive makes a computed step.
func derive(claim term.Expr, conditions []term.Expr, premises ...*step) *step {
	p := &step{claim: claim, kind: computed, conditions: conditions, premises: premises}
	for _, q := range premises {
		p.cases |= q.cases
	}
	return p
}

// always makes a universal step.
func (r *Reasoner) always(denial term.Expr, prove func() kernel.Theorem) *step {
	return &step{claim: r.s.Not(denial), kind: universal, denial: denial, prove: prove}
}

// fact gives the step for the kernel's fact about x.
func (r *Reasoner) fact(x term.Expr) *step {
	return r.always(r.s.Not(r.a.Fact(x)), func() kernel.Theorem { return calc.Must(r.c.Kernel.Fact(x)) })
}

// rewritten gives p in normal form, with the claim of a rule as a substitution. The rule may be nil.
func (r *Reasoner) rewritten(p, rule *step) *step {
	if rule == nil {
		claim := r.a.Normal(p.claim)
		if claim == p.claim {
			return p
		}
		return derive(claim, []term.Expr{p.claim, term.True, r.s.Not(claim)}, p)
	}
	claim := r.a.Under(p.claim, rule.claim)
	return derive(claim, []term.Expr{p.claim, rule.claim, r.s.Not(claim)}, p, rule)
}

// assumptions lists the given conditions on which p rests.
func (p *step) assumptions() (conditions []term.Expr) {
	seen := map[*step]bool{p: true}
	for queue := []*step{p}; len(queue) > 0; queue = queue[1:] {
		if queue[0].kind == given {
			conditions = append(conditions, queue[0].claim)
		}
		for _, q := range queue[0].premises {
			if !seen[q] {
				seen[q], queue = true, append(queue, q)
			}
		}
	}
	return conditions
}

// check reports whether the kernel will accept p. It refuses an expression that has grown too large.
func (r *Reasoner) check(p *step) bool {
	if p.checked {
		return true
	}
	for _, q := range p.premises {
		if !r.check(q) {
			return false
		}
	}
	p.checked = r.s.IsCondition(p.claim) && (p.kind != computed || r.a.Contradicts(p.conditions, p.multipliers))
	return p.checked
}

// theorem refutes the opposite of what p claims, under the conditions and cases on which p rests.
func (r *Reasoner) theorem(p *step) kernel.Theorem {
	if p.proved {
		return p.theorem
	}
	var t kernel.Theorem
	switch k := r.c.Kernel; p.kind {
	case universal:
		t = p.prove()
	case excluded:
		t = r.theorem(p.premises[0])
	default:
		t = calc.Must(k.Contradiction(p.conditions, p.multipliers))
		for _, q := range p.premises {
			switch q.kind {
			case computed:
				t = calc.Must(k.Cases(q.claim, t, r.theorem(q)))
			case excluded, universal:
				t = calc.Must(k.Cases(q.denial, r.theorem(q), t))
			default:
			}
		}
	}
	p.theorem, p.proved = t, true
	return t
}
