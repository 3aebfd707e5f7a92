package rewrite

import "github.com/aptc-prover/aptc/rewrite/term"

// Rule says that Left may be replaced by Right where all Conditions hold.
type Rule struct {
	Left, Right *Pattern
	Conditions  []Condition
	Variables   []Declaration // by index
}

// Declaration describes a variable of a Rule.
type Declaration struct {
	Name  string
	Kind  term.Op // as Pattern.Op
	Local bool    // a Sum binds it
}

// Condition demands that a predicate be true, or be false. An undefined one is neither.
type Condition struct {
	Call *Pattern
	Want bool
}

// Holds reports whether every condition holds under b.
func (r *Rule) Holds(env Environment, b *Bindings) bool {
	for _, c := range r.Conditions {
		want := term.DeltaID
		if c.Want {
			want = term.EpsID
		}
		if c.Call.Build(env, b) != want {
			return false
		}
	}
	return true
}

// Apply rewrites t at its root, extending b. It gives Nil if the rule does not apply.
func (r *Rule) Apply(env Environment, t term.ID, b *Bindings) term.ID {
	if !r.Left.Match(env.Store(), t, b) || r.Left.Computes() && r.Left.Build(env, b) != t || !r.Holds(env, b) {
		return term.Nil
	}
	return r.Right.Build(env, b)
}

// Index finds the few rules that may match a term from its root and the roots of its operands.
type Index[R any] struct {
	byRoot [term.NumOps][]indexed[R]
}

type indexed[R any] struct {
	left, right uint64 // the roots that the operands may have, as bits
	rule        R
}

// Add files rule under its left-hand side, after those added before.
func (ix *Index[R]) Add(left *Pattern, rule R) {
	entry := indexed[R]{^uint64(0), ^uint64(0), rule}
	if left.Form == Operator {
		entry.left, entry.right = left.Operands[0].roots(), left.Operands[1].roots()
	}
	for op := range term.NumOps {
		if left.roots()&(1<<op) != 0 {
			ix.byRoot[op] = append(ix.byRoot[op], entry)
		}
	}
}

// Find calls try on the candidates for t, in order, until it returns true.
func (ix *Index[R]) Find(s *term.Store, t term.ID, try func(R) bool) bool {
	op, left, right := s.Split(t)
	if op.IsLeaf() {
		left, right = term.Nil, term.Nil
	}
	leftBit, rightBit := uint64(1)<<s.Op(left), uint64(1)<<s.Op(right)
	for _, entry := range ix.byRoot[op] {
		if entry.left&leftBit != 0 && entry.right&rightBit != 0 && try(entry.rule) {
			return true
		}
	}
	return false
}

func (p *Pattern) roots() uint64 {
	if p.Form == Call || p.Form == Sum || p.Op == term.None {
		return ^uint64(0)
	}
	return 1 << p.Op
}
