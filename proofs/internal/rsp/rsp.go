// Package rsp is stage 4 of a proof: it takes linear equations and the classes of their states, and
// equates each state with a term over the names of a minimal specification.
//
// It defines a name Z_c for each class c, with the steps that are not inert. Let y_i be Z_c where
// state i has no inert step, and otherwise its summands over the Z. Since a . y_i = a . Z_c by B1 or
// B2, the y_i solve the System, and RSP equates each state with its y_i.
package rsp

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/partition"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Quotient is a System that has been solved.
type Quotient struct {
	*normalform.Normalizer
	sys       *normalform.System
	branching bool
	class     []uint32
	names     []term.ID        // Z_c; eps stands for itself
	unfolded  []kernel.Theorem // Z_c == its body
	named     []term.ID        // by state: the name of its class
	solution  []term.ID        // y_i
	inerts    map[term.ID]calc.Inert
	dropInert calc.StepLemma
	solved    kernel.Family
	summands  []term.ID
}

// Solve applies RSP. For each name that it defines, it notes in origins a state that the name stands for.
func Solve(n *normalform.Normalizer, sys *normalform.System, classes partition.Classes, origins map[term.ID]term.ID) *Quotient {
	n.Meter.Stage("applying RSP")
	q := &Quotient{
		Normalizer: n, sys: sys, branching: classes.Branching, class: classes.Of,
		names: make([]term.ID, classes.Count), unfolded: make([]kernel.Theorem, classes.Count), inerts: map[term.ID]calc.Inert{},
	}
	q.dropInert = calc.Shared(func(step, y term.ID) kernel.Theorem { return n.DropInert(step, q.inerts[y]) })
	q.define(origins)
	q.choose()
	q.solve()
	return q
}

func (q *Quotient) hasInertStep(state uint32) bool {
	return q.branching && slices.ContainsFunc(q.sys.Edges(state), func(e normalform.Edge) bool {
		return e.Silent() && q.class[e.To] == q.class[state]
	})
}

// over gives the right-hand side of a state's equation with other terms for the states.
func (q *Quotient) over(state uint32, other []term.ID) term.ID {
	q.summands = q.summands[:0]
	for _, e := range q.sys.Edges(state) {
		q.summands = append(q.summands, q.Store.Join(summandOver(e, other)))
	}
	return calc.SumOfSet(q.Store, q.summands)
}

func (q *Quotient) name(state uint32) term.ID { return q.names[q.class[state]] }

// define takes each body from a state without an inert step, which can do all that its class can.
func (q *Quotient) define(origins map[term.ID]term.ID) {
	var models []uint32
	for state := range q.sys.Len() {
		if q.name(state) != term.Nil || q.hasInertStep(state) {
			continue
		}
		if c := q.class[state]; slices.Equal(q.sys.Edges(state), []normalform.Edge{{}}) {
			q.names[c], q.unfolded[c] = term.EpsID, q.Same(term.EpsID)
		} else {
			q.names[c], models = q.FreshName(), append(models, state)
			origins[q.names[c]] = q.sys.Equations[state].Left()
		}
	}
	q.named = make([]term.ID, q.sys.Len())
	for state := range q.sys.Len() {
		q.named[state] = q.name(state)
	}
	var definitions []term.ID
	for _, state := range models {
		q.Meter.Tick()
		definitions = append(definitions, q.name(state), q.Sorted(q.Same(q.over(state, q.named)), cmp.Compare[term.ID]).Right())
	}
	if err := q.Kernel.Define(definitions); err != nil {
		limit.Fail("%w", err)
	}
	for _, state := range models {
		q.unfolded[q.class[state]] = calc.Must(q.Kernel.RDP(q.name(state)))
	}
}

// choose sets the y_i.
func (q *Quotient) choose() {
	q.solution = make([]term.ID, q.sys.Len())
	absorbers := map[uint32]*absorber{} // by class
	twins := twinsOver(q.sys, q.named)
	for state := range q.sys.Len() {
		if q.Meter.Tick(); twins[state] < state {
			q.solution[state] = q.solution[twins[state]]
			continue
		}
		if !q.hasInertStep(state) {
			q.solution[state] = q.name(state)
			continue
		}
		y, c := q.over(state, q.named), q.class[state]
		q.solution[state] = y
		if _, known := q.inerts[y]; !known {
			if absorbers[c] == nil {
				absorbers[c] = q.newAbsorber(q.unfolded[c])
			}
			q.inerts[y] = q.NewInert(y, q.names[c], absorbers[c].absorb)
		}
	}
}

// toName gives step . y_i = step . Z_c.
func (q *Quotient) toName(step, y term.ID) kernel.Theorem {
	if op := q.Store.Op(y); op == term.Fresh || op == term.Eps {
		return q.Prefix(step, q.Same(y))
	}
	return q.dropInert(step, y)
}

func (q *Quotient) solve() {
	equations := make([]kernel.Theorem, q.sys.Len())
	proved := map[[2]term.ID]kernel.Theorem{} // many states have the same equation over the y_i
	twins := twinsOver(q.sys, q.solution)
	for state, y := range q.solution {
		if q.Meter.Tick(); int(twins[state]) < state {
			equations[state] = equations[twins[state]]
			continue
		}
		sum := q.over(uint32(state), q.solution)
		p, known := proved[[2]term.ID{y, sum}]
		if !known {
			if p = q.unfolded[q.class[state]]; p.Left() != y {
				p = q.Same(y)
			}
			overNames := q.MapSteps(sum, q.toName)
			p = q.Then(q.Then(p, q.SameSum(p.Right(), overNames.Right())), q.Flip(overNames))
			proved[[2]term.ID{y, sum}] = p
		}
		equations[state] = p
	}
	q.solved = calc.Must(q.Kernel.RSP(q.sys.Equations, equations))
}

// Conclude goes on from a linear equation whose steps lead into the System, to the name of a class
// or else to a sum over those names. Equivalent terms end in the same term.
func (q *Quotient) Conclude(root kernel.Theorem) kernel.Theorem {
	member := func(t term.ID) kernel.Theorem { return calc.Must(q.Kernel.Member(q.solved, int(q.sys.Number(t)))) }
	if state := q.sys.Number(root.Left()); state < q.sys.Len() && !q.hasInertStep(state) {
		return member(root.Left())
	}
	root = q.Sorted(q.Then(root, q.MapSteps(root.Right(), func(step, next term.ID) kernel.Theorem {
		toSolution := member(next)
		return q.Then(q.Prefix(step, toSolution), q.toName(step, toSolution.Right()))
	})), cmp.Compare[term.ID])
	if c := slices.IndexFunc(q.unfolded, func(u kernel.Theorem) bool { return u.Right() == root.Right() }); c >= 0 {
		return q.Then(root, q.Flip(q.unfolded[c]))
	}
	return root
}
