// Package kernel is the only maker of theorems. A Theorem has no exported constructor and its zero
// value proves nothing, so whatever the rest of the prover does, it can at worst fail to get one.
//
// Each rule checks its premises and builds its conclusion. This file has the rules of equational
// logic, conditions.go those for conditions on data, recursion.go and solve.go those of recursion,
// and expansion.go one derived rule. None of those compares the behaviour of two terms, and none searches.
// The rules of questions.go conclude no equation: they read deadlocks, loops and traces off linear ones.
//
// The kernel trusts no term that it is handed. Package term says which are well formed; a rule
// refuses any other before it looks inside, and also any that the model's answers make it build.
//
// A rule that is misapplied returns an error. Bad input that only instantiation reveals, and spent
// limits, leave a rule as they leave the model: by unwinding.
package kernel

import (
	"cmp"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Theorem is an equation that holds in the model of the Kernel that made it. If it has variables,
// it holds whatever processes they stand for. It may have conditions on data.
type Theorem struct {
	left, right term.ID
	mark        uint32 // the serial number of its Kernel, shifted, the bits fair and stray, and its relation
	basis              // apart, since Go keeps a struct of four fields in registers
}

// stray marks a theorem that rests on what is declared of a constant outside Kernel.Confine.
const stray = 1 << 1

type basis struct {
	step  uint32 // its place in the record; 0 if it has none
	given uint32 // the number of its set of conditions
}

// Left gives the left-hand side.
func (t Theorem) Left() term.ID { return t.left }

// Right gives the right-hand side.
func (t Theorem) Right() term.ID { return t.right }

// Relation gives the equivalence that holds between the sides.
func (t Theorem) Relation() term.Relation { return term.Relation(t.mark & 1) }

// Kernel proves theorems about one model. It is not safe for concurrent use.
type Kernel struct {
	serial  uint32
	store   *term.Store
	theory  term.Theory
	context *axioms.Context
	defined map[term.ID]term.ID
	tally   []int
	steps   int
	record  *Record
	scratch [2][]term.Summand
	terms   [2][]term.ID
	sums    map[term.ID]*linearSum

	conditions conditionSets
	related    []bool           // by constant; nil for all
	facts      *algebra.Algebra // nil until it is needed
}

var (
	serials atomic.Uint32
	laws    = sync.OnceValue(axioms.Used)
)

// New returns a Kernel for the model. If keep is set, it keeps a Record of its steps. It unwinds if
// the model's Signature is not well formed.
func New(model term.Model, meter *axioms.Meter, keep bool) *Kernel {
	k := &Kernel{serial: serials.Add(1), defined: map[term.ID]term.ID{}, sums: map[term.ID]*linearSum{}, tally: make([]int, int(numRules)+len(laws()))}
	k.context = axioms.NewContext(model, meter, func(name term.ID) term.ID { return k.defined[name] })
	k.store = k.context.Store()
	k.theory = k.store.Signature().Theory
	k.conditions = conditionSets{[][]term.Expr{nil}, map[term.Expr]uint32{term.Unit: 0}}
	if keep {
		k.record = &Record{conditions: map[uint32][]term.Expr{}}
	}
	return k
}

// Context gives the side conditions' view of the model and of the Kernel's definitions.
func (k *Kernel) Context() *axioms.Context { return k.context }

// Establishes reports whether t is a theorem of this Kernel, and states the claim: the same two
// terms, and the same relation or a stronger one.
func (k *Kernel) Establishes(t Theorem, claim term.Equation) bool {
	return k.EstablishesGiven(t, claim, nil)
}

// EstablishesGiven is Establishes for a claim with conditions, among which those of t must be.
func (k *Kernel) EstablishesGiven(t Theorem, claim term.Equation, conditions []term.Expr) bool {
	return k.owns(t) && !t.Strays() && t.left == claim.Left && t.right == claim.Right && t.Relation().Implies(claim.Relation) && len(k.besides(t, conditions...)) == 0
}

func (k *Kernel) owns(theorems ...Theorem) bool {
	return k.serial != 0 && !slices.ContainsFunc(theorems, func(t Theorem) bool { return t.mark>>3 != k.serial })
}

func (k *Kernel) theorem(left, right term.ID, relation term.Relation) Theorem {
	return Theorem{left: left, right: right, mark: k.serial<<3 | uint32(relation)}
}

// processes reports whether all the terms are well-formed processes.
func (k *Kernel) processes(terms ...term.ID) bool {
	return !slices.ContainsFunc(terms, func(t term.ID) bool { return !k.store.IsProcess(t) })
}

var (
	errFlawed   = errors.New("a term is not a well-formed process")
	errForeign  = errors.New("a premise is not a theorem of this kernel")
	errGap      = errors.New("transitivity: the first premise does not end where the second starts")
	errOperands = errors.New("congruence: the premises are not about the operands")
	errWritten  = errors.New("congruence: this operand is read as written and may not be rewritten")
	errLockstep = errors.New("congruence: in lockstep only == may be used beneath a parallel operator")
	errSummands = errors.New("A1, A2, A3, A6: the two sides do not have the same summands")
	errValues   = errors.New("substitution: it must give processes to variables")
)

// Reflexivity gives t == t, or the zero Theorem if t is not well formed. It does not count as a step.
func (k *Kernel) Reflexivity(t term.ID) Theorem {
	if k.store.Flaw(t) != nil {
		return Theorem{}
	}
	return k.theorem(t, t, term.Strong)
}

// Symmetry gives y = x from x = y.
func (k *Kernel) Symmetry(p Theorem) (Theorem, error) {
	switch {
	case !k.owns(p):
		return Theorem{}, errForeign
	case p.left == p.right:
		return p, nil
	}
	return k.conclude(Symmetry, k.theorem(p.right, p.left, p.Relation()), nil, p), nil
}

// Transitivity gives x = z from x = y and y = z.
func (k *Kernel) Transitivity(p, q Theorem) (Theorem, error) {
	switch {
	case !k.owns(p, q):
		return Theorem{}, errForeign
	case p.right != q.left:
		return Theorem{}, errGap
	case p.left == p.right:
		return q, nil
	case q.left == q.right:
		return p, nil
	}
	return k.conclude(Transitivity, k.theorem(p.left, q.right, max(p.Relation(), q.Relation())), nil, p, q), nil
}

// Congruence rewrites the operands of t. The premise for an operand that stays, or that is no
// process, is its Reflexivity. That for the right operand may rest on what t grants it.
func (k *Kernel) Congruence(t term.ID, left, right Theorem) (Theorem, error) {
	if !k.processes(t) {
		return Theorem{}, errFlawed
	}
	op, l, r := k.store.Split(t)
	relation := max(left.Relation(), right.Relation())
	switch {
	case !k.owns(left, right):
		return Theorem{}, errForeign
	case op.IsLeaf() || left.left != l || right.left != r || left.right != l && !op.IsBinary():
		return Theorem{}, errOperands
	case left.right == l && right.right == r:
		return k.Reflexivity(t), nil
	case op == term.Theta || op == term.Scope || op == term.Unless && right.right != r:
		return Theorem{}, errWritten
	case relation != term.Strong && k.isLockstep(op):
		return Theorem{}, errLockstep
	}
	var err error
	result := k.store.Make(op, left.right, right.right)
	if right.given, err = k.beneath(t, right); err != nil || !k.processes(result) {
		return Theorem{}, cmp.Or(err, errFlawed)
	}
	return k.conclude(Congruence, k.theorem(t, result, relation), nil, left, right), nil
}

// isLockstep reports whether the operator keeps its operands in step, so that it counts tau steps.
func (k *Kernel) isLockstep(op term.Op) bool {
	return k.theory == term.Lockstep && (op.IsParallel() || op == term.MergeAll || op == term.ParAll)
}

// Instance gives the instance of a law whose left-hand side is t, and reports whether there is
// one. The law is named by its position in axioms.Used. Given binds the variables that matching t
// does not.
func (k *Kernel) Instance(law int, t term.ID, given rewrite.Bindings) (Theorem, bool) {
	if law < 0 || law >= len(laws()) || !k.processes(t) {
		return Theorem{}, false
	}
	l, bindings := laws()[law], given
	for i, v := range l.Variables {
		if given[i] != term.Nil && (k.store.Flaw(given[i]) != nil || !rewrite.Admits(v.Kind, k.store.Op(given[i]))) {
			return Theorem{}, false
		}
	}
	if !l.HoldsIn(k.theory) {
		return Theorem{}, false
	}
	result := l.Apply(k.context, t, &bindings)
	if !k.processes(result) {
		return Theorem{}, false
	}
	p := k.theorem(t, result, l.Relation)
	if l.Relation != term.Strong && !slices.Contains(keepsDivergence, l.Name) {
		p.mark |= fair
	}
	return k.conclude(FirstLaw+Rule(law), p, bindings[:len(l.Variables)]), true
}

// Rearrange gives left == right where the two differ only in the order, grouping and repetition of
// their summands, and in summands delta. It stands for any number of uses of A1, A2, A3 and A6.
func (k *Kernel) Rearrange(left, right term.ID) (Theorem, error) {
	switch {
	case !k.processes(left, right):
		return Theorem{}, errFlawed
	case left == right:
		return k.Reflexivity(left), nil
	}
	for i, t := range [2]term.ID{left, right} {
		k.terms[i] = k.store.Summands(k.terms[i][:0], t)
		k.context.Count(len(k.terms[i]))
		slices.Sort(k.terms[i])
		k.terms[i] = slices.Compact(k.terms[i])
	}
	if !slices.Equal(k.terms[0], k.terms[1]) {
		return Theorem{}, errSummands
	}
	return k.conclude(Rearrange, k.theorem(left, right, term.Strong), nil), nil
}

// Substitute gives p with processes for variables. The list holds each variable, then its value.
// A value may not create a process, since that would reach past the variable's place, and may have
// no free parameter, since a binder could capture that. It must lie in the class of its variable.
func (k *Kernel) Substitute(p Theorem, list []term.ID) (Theorem, error) {
	if !k.owns(p) {
		return Theorem{}, errForeign
	}
	values := map[term.ID]term.ID{}
	for pair := range slices.Chunk(list, 2) {
		if len(pair) != 2 || !k.processes(pair...) || k.store.Op(pair[0]) != term.Var || k.context.Creates(pair[1]) || len(k.store.Free(pair[1])) > 0 ||
			!k.context.InClass(pair[1], k.store.VarClass(pair[0])) {
			return Theorem{}, errValues
		}
		values[pair[0]] = pair[1]
	}
	left, right := k.store.Substitute(p.left, values), k.store.Substitute(p.right, values)
	if !k.processes(left, right) {
		return Theorem{}, errFlawed
	}
	return k.conclude(Substitution, k.theorem(left, right, p.Relation()), list, p), nil
}
