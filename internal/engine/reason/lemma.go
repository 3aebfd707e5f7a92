package reason

import (
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const maxInstances = 24 // of one lemma in one round

// lemma is a universal step that is used with values for its parameters.
type lemma struct {
	*step
	parameters []term.Expr
	triggers   [][]term.Expr // it is used where all the patterns of one of these match
}

func (r *Reasoner) instance(l *lemma, values []term.Expr) *step {
	return r.always(r.s.SubstituteIn(l.denial, assignment(l.parameters, values)), func() kernel.Theorem {
		return calc.Must(r.c.Kernel.Instantiate(r.theorem(l.step), l.parameters, values))
	})
}

// Learn keeps a refutation as a lemma, for any values of its parameters. It ignores any other theorem.
func (r *Reasoner) Learn(p kernel.Theorem) {
	conditions := r.c.Kernel.Conditions(p)
	if !p.Refutes() || len(conditions) == 0 {
		return
	}
	denial := r.conjunction(conditions)
	joined, ok := r.Discharge(p, []term.Expr{denial})
	if !ok || slices.ContainsFunc(r.lemmas, func(l *lemma) bool { return l.denial == denial }) {
		return
	}
	r.lemmas = append(r.lemmas, &lemma{r.always(denial, func() kernel.Theorem { return joined }), r.s.FreeIn(denial), r.triggers(denial)})
	maps.DeleteFunc(r.outcomes, func(_ string, o *outcome) bool { return o.proof == nil })
	maps.DeleteFunc(r.functions, func(_ int, f *function) bool { return !f.total })
	clear(r.simplified)
	clear(r.defined)
}

// triggers gives each call that holds all the parameters of a lemma, or else some parts that do so together.
func (r *Reasoner) triggers(denial term.Expr) (triggers [][]term.Expr) {
	parameters := r.s.FreeIn(denial)
	var calls, others []term.Expr
	for _, x := range r.collect(denial, func(n term.ExprNode, i int) bool { return !n.Op.Binds() || i == 1 }) {
		switch n := r.s.ExprNode(x); {
		case n.Op == term.ExprCall && len(r.s.FreeIn(x)) == len(parameters):
			triggers = append(triggers, []term.Expr{x})
		case n.Op == term.ExprCall:
			calls = append(calls, x)
		case n.Op == term.ExprMultiply && r.s.IsOpen(n.Operands[0]) && r.s.IsOpen(n.Operands[1]),
			n.Op == term.ExprDiv, n.Op == term.ExprMod, n.Op >= term.ExprAbs && n.Op != term.ExprPair && n.Op != term.ExprWithin:
			others = append(others, x)
		}
	}
	if len(triggers) > 0 {
		return triggers
	}
	var together, covered []term.Expr
	for _, x := range slices.Concat(calls, others) {
		if slices.ContainsFunc(r.s.FreeIn(x), func(p term.Expr) bool { return !slices.Contains(covered, p) }) {
			together, covered = append(together, x), append(covered, r.s.FreeIn(x)...)
		}
	}
	return [][]term.Expr{together}
}

// matching holds the values that a match has given to parameters.
type matching map[term.Expr]term.Expr

func (s *search) lemmaInstances(parts []term.Expr) (queue []*step) {
	for _, l := range s.lemmas {
		before := len(queue)
		var extend func(patterns []term.Expr, m matching)
		extend = func(patterns []term.Expr, m matching) {
			if len(patterns) == 0 {
				values := s.s.Items(s.s.SubstituteIn(s.s.Tuple(l.parameters...), m))
				if p := s.instance(l, values); s.isNew(p.claim, stated) {
					queue = append(queue, p)
				}
				return
			}
			for _, x := range parts {
				if s.op(x) == s.op(patterns[0]) && len(queue) < before+maxInstances && s.spend(1) {
					if wider := maps.Clone(m); s.match(patterns[0], x, wider) {
						extend(patterns[1:], wider)
					}
				}
			}
		}
		for _, patterns := range l.triggers {
			extend(patterns, matching{})
		}
	}
	return queue
}

// match looks for values that make a pattern, as written, equal to a reduced expression.
func (s *search) match(pattern, x term.Expr, m matching) bool {
	if s.s.TypeOf(pattern) != s.s.TypeOf(x) || s.a.Size(pattern) > maxFormula {
		return false
	}
	unknown := slices.DeleteFunc(slices.Clone(s.s.FreeIn(pattern)), func(p term.Expr) bool { _, bound := m[p]; return bound })
	p, n := s.s.ExprNode(pattern), s.s.ExprNode(x)
	switch {
	case len(unknown) == 0:
		return s.reduced(s.s.SubstituteIn(pattern, m)) == s.reduced(x)
	case p.Op == term.ExprParameter:
		m[pattern] = x
		return true
	case (p.Op == term.ExprAdd || p.Op == term.ExprSubtract) && s.s.IsValue(p.Operands[1]):
		return s.match(p.Operands[0], s.a.Normal(s.node(term.ExprAdd+term.ExprSubtract-p.Op, x, p.Operands[1])), m)
	case p.Op == term.ExprAppend:
		return s.matchPieces(p, x, m)
	case p.Op != n.Op || p.Number != n.Number || p.Op.Binds():
		return false
	}
	for i := range p.Op.Arity() {
		if !s.match(p.Operands[i], n.Operands[i], m) {
			return false
		}
	}
	return true
}

// matchPieces cuts a list in two, at the first place where both halves match.
func (s *search) matchPieces(pattern term.ExprNode, list term.Expr, m matching) bool {
	pieces := s.a.Pieces(list)
	for i := 1; i < len(pieces) && s.spend(1); i++ {
		wider := maps.Clone(m)
		front, back := s.a.Normal(s.appended(pieces[:i])), s.a.Normal(s.appended(pieces[i:]))
		if s.match(pattern.Operands[0], front, wider) && s.match(pattern.Operands[1], back, wider) {
			maps.Copy(m, wider)
			return true
		}
	}
	return false
}

// appended joins one list or more.
func (r *Reasoner) appended(lists []term.Expr) term.Expr {
	all := lists[0]
	for _, list := range lists[1:] {
		all = r.node(term.ExprAppend, all, list)
	}
	return all
}
