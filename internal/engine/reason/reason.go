// Package reason decides conditions on data, and has the kernel check what it finds. Nothing here is trusted.
//
// One search answers every question: it tries to refute a set of conditions. It uses each known
// equality as a substitution, adds the facts about the expressions that it meets, eliminates integers
// from the inequalities, and splits into cases. What it derives is a graph of steps, of which only
// those that a refutation needs ever reach the kernel.
//
// The search is bounded, so "no" means "not shown". Expressions that read the data state are left alone.
package reason

import (
	"encoding/binary"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Reasoner reasons about the data of one Calc, and remembers its answers.
type Reasoner struct {
	c *calc.Calc
	s *term.Store
	a *algebra.Algebra
	outlines
	effort int // all that searches have spent

	outcomes   map[string]*outcome // of connected conditions
	refuted    map[string]*step    // with only the conditions that are needed
	settled    map[string]*search
	simplified map[question]term.Expr
	defined    map[term.Expr]term.Expr
	functions  map[int]*function
	lemmas     []*lemma
}

// outcome holds a refutation, or else the search where it stopped.
type outcome struct {
	proof *step
	open  *search
}

// New returns a Reasoner that knows no lemma.
func New(c *calc.Calc) *Reasoner {
	r := &Reasoner{
		c: c, s: c.Store, outlines: newOutlines(c.Store),
		outcomes: map[string]*outcome{}, refuted: map[string]*step{}, settled: map[string]*search{},
		simplified: map[question]term.Expr{}, defined: map[term.Expr]term.Expr{}, functions: map[int]*function{},
	}
	r.a = algebra.New(c.Store, func(items int) { r.charge(1 + items/8) })
	return r
}

func (r *Reasoner) charge(work int) {
	r.effort += work
	r.c.Meter.Spend(work)
}

func remembered[K comparable, V any](memo map[K]V, key K, compute func() V) V {
	value, known := memo[key]
	if !known {
		value = compute()
		memo[key] = value
	}
	return value
}

// keyOf names a set of conditions.
func keyOf(conditions []term.Expr) string {
	key := make([]byte, 0, 4*len(conditions))
	for _, x := range slices.Compact(slices.Sorted(slices.Values(conditions))) {
		key = binary.LittleEndian.AppendUint32(key, uint32(x))
	}
	return string(key)
}

func with(conditions []term.Expr, more ...term.Expr) []term.Expr {
	return slices.Concat(conditions, more)
}

// Contradictory reports whether Refute would succeed. It takes no step in the kernel.
// With no conditions, it says whether those on the constants contradict each other.
func (r *Reasoner) Contradictory(conditions []term.Expr) bool { return r.proof(conditions) != nil }

// Entails reports whether x is shown to hold wherever the conditions do.
func (r *Reasoner) Entails(conditions []term.Expr, x term.Expr) bool {
	return r.s.IsCondition(x) && (x == term.True || r.Contradictory(with(conditions, r.s.Not(x))))
}

// Refute gives a refutation of some of the conditions, none of which it could do without.
func (r *Reasoner) Refute(conditions []term.Expr) (kernel.Theorem, bool) {
	proof := r.proof(conditions)
	if proof == nil {
		return kernel.Theorem{}, false
	}
	needed := proof.assumptions()
	return r.theorem(remembered(r.refuted, keyOf(needed), func() *step {
		for _, x := range slices.Clone(needed) {
			if i := slices.Index(needed, x); i >= 0 {
				if shorter := r.proof(slices.Delete(slices.Clone(needed), i, i+1)); shorter != nil {
					proof, needed = shorter, shorter.assumptions()
				}
			}
		}
		return proof
	})), true
}

// Discharge gives the equation of p under some of the conditions, if they entail those of p.
func (r *Reasoner) Discharge(p kernel.Theorem, conditions []term.Expr) (kernel.Theorem, bool) {
	own := slices.DeleteFunc(slices.Clone(r.c.Kernel.Conditions(p)), func(x term.Expr) bool { return slices.Contains(conditions, x) })
	if slices.ContainsFunc(own, func(x term.Expr) bool { return !r.Entails(conditions, x) }) {
		return kernel.Theorem{}, false
	}
	for _, x := range own {
		otherwise, _ := r.Refute(with(conditions, r.s.Not(x)))
		p = calc.Must(r.c.Kernel.Cases(x, p, otherwise))
	}
	return p, true
}

// proof refutes one of the groups into which the conditions fall.
func (r *Reasoner) proof(conditions []term.Expr) *step {
	r.c.Meter.Spend(1 + len(conditions))
	groups := r.connected(conditions)
	if len(r.s.Signature().Constants) > 0 {
		groups = append(groups, nil)
	}
	for _, group := range groups {
		if proof := r.outcome(group).proof; proof != nil {
			return proof
		}
	}
	return nil
}

func (r *Reasoner) outcome(group []term.Expr) *outcome {
	return remembered(r.outcomes, keyOf(group), func() *outcome {
		proof, open := r.refute(group)
		if proof == nil {
			proof = r.byInduction(group)
		}
		return &outcome{proof, open}
	})
}

// connected groups the conditions so that no two groups speak of the same thing. The latest come first.
func (r *Reasoner) connected(conditions []term.Expr) (groups [][]term.Expr) {
	rest := make([]term.Expr, 0, len(conditions))
	for _, x := range slices.Backward(conditions) {
		if x != term.True && r.s.IsCondition(x) && !slices.Contains(rest, x) {
			rest = append(rest, x)
		}
	}
	for len(rest) > 0 {
		var group []term.Expr
		group, rest = r.about(rest[0], rest[1:], rest[:1:1])
		groups = append(groups, group)
	}
	return groups
}

// about adds to a group the conditions that bear on x, and also gives the others.
func (r *Reasoner) about(x term.Expr, conditions, group []term.Expr) (bearing, others []term.Expr) {
	subjects, others := slices.Clone(r.subjects(x)), slices.Clone(conditions)
	for before := -1; before != len(others); {
		before = len(others)
		others = slices.DeleteFunc(others, func(y term.Expr) bool {
			own := r.subjects(y)
			bears := slices.ContainsFunc(own, func(p term.Expr) bool { return slices.Contains(subjects, p) })
			if bears {
				group, subjects = append(group, y), append(subjects, own...)
			}
			return bears
		})
	}
	return group, others
}

// relevant gives the conditions that bear on x.
func (r *Reasoner) relevant(conditions []term.Expr, x term.Expr) []term.Expr {
	group, _ := r.about(x, slices.DeleteFunc(slices.Clone(conditions), func(y term.Expr) bool { return !r.s.IsCondition(y) }), nil)
	return group
}

// subjects gives the parameters of x. Unit stands for the constants, and whatever else has no parameter.
func (r *Reasoner) subjects(x term.Expr) []term.Expr {
	return remembered(r.subjectsOf, x, func() []term.Expr {
		general := len(r.s.Signature().Constants) > 0 && r.some(r.a.Normal(x), func(n term.ExprNode) bool {
			return n.Op == term.ExprConstant || n.Op == term.ExprCall || n.Op == term.ExprWithin
		})
		if general || len(r.s.FreeIn(x)) == 0 {
			return with(r.s.FreeIn(x), term.Unit)
		}
		return r.s.FreeIn(x)
	})
}
