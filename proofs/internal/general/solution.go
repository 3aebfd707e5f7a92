package general

import (
	"slices"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/internal/goal"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has RSP as the book states it. The specification is the definitions of some processes,
// which solve it by RDP, and it is left to show that other terms solve it too.

// Solved says what came of a solution that the user has named.
type Solved struct {
	Members []Known      // each process = its term, if all went well
	Left    string       // or else the equation that is not proved, or "" if the specification is at fault
	Outcome goal.Outcome // and why
}

// Solve checks that the terms solve the equations of their processes. Settle proves each of those.
func (p Prover) Solve(g goal.Goal, solution []grammar.Assignment, settle func(goal.Goal) goal.Outcome) (solved Solved) {
	s := p.begin(g).alone(g.Relation)
	nodes, spec := s.definitions(g.Given, solution)
	if spec == nil {
		return Solved{Outcome: goal.Outcome{Reason: s.reason()}}
	}
	for _, n := range nodes {
		e := s.demand(n)
		o := settle(g.Auxiliary(e, n.given))
		if !o.Proved() {
			return Solved{Left: s.printer.Equation(e) + s.where(n.given), Outcome: o}
		}
		s.solvedBy(n, func() kernel.Theorem { return o.Proof })
	}
	solved.Outcome = goal.OrUnknown(p.Meter, func() goal.Outcome {
		family := s.solve(nodes, spec)
		for i, n := range nodes {
			statement := grammar.Statement{Parameters: n.parameters, Conditions: n.given}
			statement.Equation = term.Equation{Left: n.sides[0], Right: n.sides[1], Relation: g.Relation}
			solved.Members = append(solved.Members, Known{"RSP", statement, func() kernel.Theorem { return calc.Must(s.Kernel.Member(family, i)) }})
		}
		return goal.Outcome{}
	})
	return solved
}

// definitions gives a node for each process, whose template is its body. It gives no specification
// unless that is guarded.
func (s *search) definitions(given []term.Expr, solution []grammar.Assignment) (nodes []*node, spec []kernel.Unknown) {
	for _, a := range solution {
		p := pair{given, [2]term.ID{a.Name, a.Term}, strength(s.relation)}
		for _, x := range s.Store.Free(a.Name) {
			_, sort := s.Store.ParameterParts(x)
			p = p.assuming(s.Store.Within(x, sort))
		}
		nodes = append(nodes, s.newNode(p))
	}
	for _, n := range nodes {
		body := s.Kernel.Context().Body(n.sides[0])
		if body == term.Nil {
			s.note(fatal, func() string { return s.printer.Term(n.sides[0]) + " has no definition" })
			return nil, nil
		}
		n.plan = &plan{template: s.withHoles(nodes, body)}
	}
	spec = specification(nodes)
	if _, err := s.Kernel.Occurrences(spec, s.relation); err != nil {
		s.note(fatal, err.Error)
		return nil, nil
	}
	if !s.findMeasure(nodes, spec) {
		s.note(fatal, func() string {
			return "their calls of each other are not guarded; each needs a step before it, and for = a visible one and no hide or run around it"
		})
		return nil, nil
	}
	return nodes, spec
}

// withHoles puts a hole for each name in t that is an instance of that of a node.
func (s *search) withHoles(nodes []*node, t term.ID) term.ID {
	s.Meter.Tick()
	op, left, right := s.Store.Split(t)
	if !op.IsLeaf() {
		return s.Store.Make(op, s.withHoles(nodes, left), s.withHoles(nodes, right))
	}
	for _, n := range nodes {
		if op != term.Name {
			break
		}
		if values, ok := s.match(&n.fact, nil, [2]term.ID{t}, 0); ok && s.instantiated(&n.fact, 0, values) == t {
			return s.instanceTemplate(&n.fact, values)
		}
	}
	return t
}

// demand gives the equation which says that the term of a node solves its definition.
func (s *search) demand(n *node) term.Equation {
	return term.Equation{Left: n.sides[1], Right: s.fill(n.plan.template, 1), Relation: s.relation}
}

func (s *search) solvedBy(n *node, demand func() kernel.Theorem) {
	n.plan.prove = func(side int) kernel.Theorem {
		if side == 0 {
			return calc.Must(s.Kernel.RDP(n.sides[0]))
		}
		return demand()
	}
}

// bySolving settles a pair of which one side is a process that calls itself, if the other side solves its equation.
func (s *search) bySolving(p pair) *plan {
	sides := [2]term.ID{s.written(p, 0), s.written(p, 1)}
	for side, name := range sides {
		if s.Store.Op(name) != term.Name {
			continue
		}
		inner, noted := s.newSearch(s.relation), s.obstacle
		nodes, spec := inner.definitions(p.given, []grammar.Assignment{{Name: name, Term: sides[1-side]}})
		if s.obstacle = noted; spec == nil || s.Store.IsClosed(spec[0].Body) || !slices.Equal(nodes[0].given, p.given) {
			continue
		}
		if demand := s.outright(s.pairOf(p.given, inner.demand(nodes[0])), (*search).settle); demand != nil {
			inner.solvedBy(nodes[0], demand)
			return s.proved(sides[1], func() kernel.Theorem {
				member := calc.Must(s.Kernel.Member(inner.solve(nodes, spec), 0))
				if side == 1 {
					return s.Flip(member)
				}
				return member
			})
		}
	}
	return nil
}
