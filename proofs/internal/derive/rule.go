package derive

import (
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// RDP is the name of the rule that a process name equals its body.
const RDP = "RDP"

// Lemma is an equation that a search may assume, with any processes for its variables.
type Lemma struct {
	Name string
	term.Equation
	Prove func() kernel.Theorem // called only when a plan that uses the lemma is checked
}

// companions gives the laws that carry out a law of the book within the reach of a new, which no
// derivation can write.
var companions = map[string][]string{"PC1": {"PC5", "PC6", "PC9"}, "A4": {"PC8"}, "A5": {"PC7"}}

// Named gives the numbers of the theory's laws that a name stands for. A name without a table
// stands for its namesakes in all tables.
func Named(theory term.Theory, name string) (numbers []int) {
	for i, law := range calc.Laws() {
		bare, _, _ := strings.Cut(law.Name, "@")
		if law.HoldsIn(theory) && (name == bare || name == bare+"@"+law.Table) {
			numbers = append(numbers, i)
		}
	}
	return numbers
}

// LawNames lists the names by which a derivation can cite the rules of a theory, in the tables' order.
func LawNames(theory term.Theory) []string {
	names := []string{RDP}
	for _, law := range calc.Laws() {
		if law.HoldsIn(theory) {
			names = append(names, law.Name)
		}
	}
	return names
}

// IsLaw reports whether a name cites a rule of the theory.
func IsLaw(theory term.Theory, name string) bool {
	return name == RDP || len(Named(theory, name)) > 0
}

// rule is a law or a lemma, ready for matching.
type rule struct {
	rewrite.Rule

	weak     bool // it holds for "=" only
	instance func(b rewrite.Bindings) *Plan
}

// arrow is a rule in one direction.
type arrow struct {
	*rule
	backward bool
	from     *rewrite.Pattern
	unbound  []variable // those that matching leaves without a value
	daring   daring
}

type variable struct {
	index int
	kind  term.Op
}

// daring ranks the moves by how much they widen a search.
type daring uint8

const (
	forward  daring = iota // from left to right
	backward               // from right to left
	guessing               // those that apply anywhere, or need values from elsewhere
)

func (s *search) addLaws(name string) {
	numbers := Named(s.Theory, name)
	for _, companion := range companions[name] {
		numbers = append(numbers, Named(s.Theory, companion)...)
	}
	for _, number := range numbers {
		switch law := calc.Laws()[number]; law.Name {
		case "A1", "A2":
		case "A3", "A5", "A6":
			s.absorbed[law.Name] = name
		default:
			s.add(s.lawRule(number, name), false)
		}
	}
}

// lawRule makes the rule of a law, which this name cites.
func (s *search) lawRule(number int, name string) *rule {
	law := calc.Laws()[number]
	return &rule{law.Rule, law.Relation != term.Strong, func(b rewrite.Bindings) *Plan {
		return s.lawInstance(number, law.Left.Build(s.context, &b), b, name)
	}}
}

// lawInstance plans the use of a law on t, or gives nil if it does not apply.
func (s *search) lawInstance(number int, t term.ID, b rewrite.Bindings, names ...string) *Plan {
	if t == term.Nil {
		return nil
	}
	law := calc.Laws()[number]
	result := law.Apply(s.context, t, &b)
	if result == term.Nil {
		return nil
	}
	plan := step(t, result, func(c *calc.Calc) kernel.Theorem {
		p, ok := c.Kernel.Instance(number, t, b)
		if !ok {
			limit.Fail("law %s does not apply", law.Name)
		}
		return p
	}, names...)
	plan.law = law.Name
	return plan
}

// addLemma matches the lemma's sides in their tidy form. One that turns a name into a term is a
// definition, which a normal form had better fold than unfold for ever.
func (s *search) addLemma(lemma Lemma) {
	var variables []term.ID
	r := &rule{weak: lemma.Relation != term.Strong}
	r.Left, r.Right = s.pattern(s.tidy(lemma.Left).right, &variables), s.pattern(s.tidy(lemma.Right).right, &variables)
	r.Variables = make([]rewrite.Declaration, len(variables))
	r.instance = func(b rewrite.Bindings) *Plan {
		values, list := map[term.ID]term.ID{}, []term.ID{}
		for i, v := range variables {
			if s.context.Creates(b[i]) || !s.context.InClass(b[i], s.Store.VarClass(v)) {
				return nil
			}
			values[v], list = b[i], append(list, v, b[i])
		}
		return step(s.Store.Substitute(lemma.Left, values), s.Store.Substitute(lemma.Right, values), func(c *calc.Calc) kernel.Theorem {
			if len(list) == 0 {
				return lemma.Prove()
			}
			return calc.Must(c.Kernel.Substitute(lemma.Prove(), list))
		}, lemma.Name)
	}
	s.add(r, r.Left.Form != rewrite.Operator && r.Right.Form == rewrite.Operator)
}

// pattern turns a term into a pattern. Variables beyond those that a rule can have match only themselves.
func (s *search) pattern(t term.ID, variables *[]term.ID) *rewrite.Pattern {
	s.Meter.Tick()
	op, left, right := s.Store.Split(t)
	if op == term.Var && len(*variables) < rewrite.MaxVariables && !slices.Contains(*variables, t) {
		*variables = append(*variables, t)
	}
	switch i := slices.Index(*variables, t); {
	case i >= 0:
		return &rewrite.Pattern{Form: rewrite.Variable, Index: i}
	case op.IsLeaf():
		return &rewrite.Pattern{Op: op, Term: t}
	default:
		return &rewrite.Pattern{Form: rewrite.Operator, Op: op, Operands: []*rewrite.Pattern{s.pattern(left, variables), s.pattern(right, variables)}}
	}
}

// add files both directions of a rule. Turned says that the natural one is from right to left.
func (s *search) add(r *rule, turned bool) {
	for _, a := range []arrow{{rule: r, from: r.Left}, {rule: r, from: r.Right, backward: true}} {
		for i, v := range r.Variables {
			if !v.Local && !binds(a.from, i) {
				a.unbound = append(a.unbound, variable{i, v.Kind})
			}
		}
		switch {
		case len(a.unbound) > 0 || a.from.Form != rewrite.Operator && a.from.Form != rewrite.Constant:
			a.daring = guessing
		case a.backward != turned:
			a.daring = backward
		}
		s.arrows = append(s.arrows, a)
	}
}

// binds reports whether matching p gives a variable its value.
func binds(p *rewrite.Pattern, index int) bool {
	if p.Form == rewrite.Operator {
		return binds(p.Operands[0], index) || binds(p.Operands[1], index)
	}
	return p.Form == rewrite.Variable && p.Index == index
}
