package kernel

import (
	"errors"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/algebra"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file has RSP for equations that have parameters, or are not linear. Where every occurrence of
// an unknown makes the measure fall, it is induction.

var (
	errUnknown    = errors.New("RSP: each unknown must be defined once, over its own distinct parameters")
	errOccurrence = errors.New("RSP: an unknown is not defined, or does not have its arguments")
	errRebound    = errors.New("RSP: a parameter is bound where it already has a meaning")
	errContext    = errors.New("RSP: an unknown stands where its solutions cannot be exchanged")
	errUnsolved   = errors.New("RSP: an equation does not say that its left side is a solution, given only the invariant")
	errObligation = errors.New("RSP: it is not shown that the invariant is kept, and that the measure falls")
)

// Unknown is an equation of a recursive specification: Head = Body wherever the Invariant holds.
type Unknown struct {
	Head      term.ID     // a Hole whose arguments are the parameters
	Invariant []term.Expr // conditions
	Measure   []term.Expr // integers, compared as in a dictionary
	Body      term.ID
}

// Occurrence is a Hole in the Body of an Unknown.
type Occurrence struct {
	Hole       term.ID
	From, To   int         // the positions of the Unknown that holds it, and of the one that it names
	Conditions []term.Expr // the invariant, and what the guards and binders above it grant
	MustFall   bool        // nothing else guards it
}

// progress is what a process surely does before it terminates.
type progress uint8

const (
	noStep progress = iota
	someStep
	visibleStep
)

// survey finds the occurrences in a specification.
type survey struct {
	*Kernel
	spec     []Unknown
	relation term.Relation
	position map[int]int // by the number of a Hole
	found    []Occurrence
	veiled   bool // for "=", an occurrence stands beneath an operator that may undo its guard
}

// Occurrences lists those of a specification, if it is well formed.
//
// For "==", any step guards. For "=", only a visible one does, and not even that if an unknown
// stands anywhere beneath an operator such as hide.
func (k *Kernel) Occurrences(spec []Unknown, relation term.Relation) ([]Occurrence, error) {
	s := survey{Kernel: k, spec: spec, relation: relation, position: map[int]int{}}
	for i, u := range spec {
		if !k.isUnknown(u) || len(u.Measure) != len(spec[0].Measure) {
			return nil, errUnknown
		}
		number, _ := k.store.HoleParts(u.Head)
		s.position[number] = i
	}
	if len(s.position) != len(spec) || relation > term.Branching {
		return nil, errUnknown
	}
	for i, u := range spec {
		if err := s.walk(u.Body, Occurrence{From: i, Conditions: u.Invariant, MustFall: true}, k.store.Free(u.Head), 0); err != nil {
			return nil, err
		}
	}
	for i := range s.found {
		s.found[i].MustFall = s.found[i].MustFall || s.veiled
	}
	return s.found, nil
}

func (k *Kernel) isUnknown(u Unknown) bool {
	if !k.processes(u.Head, u.Body) || k.store.Op(u.Head) != term.Hole || !k.areConditions(u.Invariant...) {
		return false
	}
	_, parameters := k.store.HoleParts(u.Head)
	_, distinct := k.assignment(parameters, parameters)
	data := k.store.Datum(k.store.Tuple(slices.Concat(u.Invariant, u.Measure)...))
	return distinct && k.store.Flaw(data) == nil && isWithin(k.store.Free(data), parameters) && isWithin(k.store.Free(u.Body), parameters) &&
		!slices.ContainsFunc(u.Measure, func(x term.Expr) bool { return k.store.TypeOf(x) != term.IntType })
}

func isWithin(some, all []term.Expr) bool {
	return !slices.ContainsFunc(some, func(x term.Expr) bool { return !slices.Contains(all, x) })
}

// walk visits the holes of t. The Occurrence says what is known at t, and scope which parameters have a meaning.
func (s *survey) walk(t term.ID, at Occurrence, scope []term.Expr, depth int) error {
	const deepest = 100_000
	s.context.Count(len(at.Conditions))
	op, left, right := s.store.Split(t)
	switch {
	case op == term.Hole:
		return s.add(t, at)
	case op.IsLeaf() || s.store.IsClosed(t):
		return nil
	case depth > deepest:
		return errContext
	case op.Binds() && slices.Contains(scope, s.store.Bound(left)):
		return errRebound
	case op.Binds():
		scope = append(slices.Clip(scope), s.store.Bound(left))
	}
	before := len(s.found)
	if err := s.walk(left, at, scope, depth+1); err != nil {
		return err
	}
	at.Conditions = slices.Concat(at.Conditions, s.store.Granted(t))
	if op == term.Seq && s.progress(left, 0) > progress(s.relation) {
		at.MustFall = false
	}
	if err := s.walk(right, at, scope, depth+1); err != nil || len(s.found) == before {
		return err
	}
	return s.enclose(op)
}

// enclose judges an operator that has an unknown beneath it.
func (s *survey) enclose(op term.Op) error {
	switch {
	case op == term.Theta || op == term.Scope || op == term.Unless || op == term.New, s.relation != term.Strong && s.isLockstep(op):
		return errContext
	case op == term.Choice || op == term.Seq || op == term.Sum || op == term.Merge || op == term.Block,
		op == term.Rename || op == term.Allow || op == term.Communicate:
	default:
		s.veiled = s.veiled || s.relation != term.Strong
	}
	return nil
}

func (s *survey) add(hole term.ID, at Occurrence) error {
	number, args := s.store.HoleParts(hole)
	to, defined := s.position[number]
	if !defined {
		return errOccurrence
	}
	if _, parameters := s.store.HoleParts(s.spec[to].Head); s.store.TypeOf(s.store.Tuple(parameters...)) != s.store.TypeOf(s.store.Tuple(args...)) {
		return errOccurrence
	}
	at.Hole, at.To = hole, to
	s.found = append(s.found, at)
	return nil
}

func (k *Kernel) progress(t term.ID, depth int) progress {
	const deepest = 1000
	k.context.Count(1)
	switch op, left, right := k.store.Split(t); {
	case t == term.TauID:
		return someStep
	case op == term.Step || op == term.Delta:
		return visibleStep
	case depth > deepest:
		return noStep
	case op == term.Choice:
		return min(k.progress(left, depth+1), k.progress(right, depth+1))
	case op == term.Seq || op == term.Par || op == term.Merge || op == term.Sum:
		return max(k.progress(left, depth+1), k.progress(right, depth+1))
	default:
		return noStep
	}
}

// Obligations gives the conditions that must follow from those of an occurrence.
func (k *Kernel) Obligations(spec []Unknown, o Occurrence) (goals []term.Expr) {
	with := k.arguments(spec[o.To].Head, o.Hole)
	there := func(list []term.Expr) (instances []term.Expr) {
		for _, x := range list {
			instances = append(instances, k.store.SubstituteIn(x, with))
		}
		return instances
	}
	if goals = there(spec[o.To].Invariant); o.MustFall {
		goals = append(goals, algebra.Falls(k.store, spec[o.From].Measure, there(spec[o.To].Measure)))
	}
	return slices.DeleteFunc(goals, func(x term.Expr) bool { return x == term.True || slices.Contains(o.Conditions, x) })
}

func (k *Kernel) arguments(head, hole term.ID) map[term.Expr]term.Expr {
	_, parameters := k.store.HoleParts(head)
	_, args := k.store.HoleParts(hole)
	with, _ := k.assignment(parameters, args)
	return with
}

// Solve says that a guarded specification has one solution. Each list of equations gives one: its
// equation i has the solution for Unknown i on the left, and the Body with that solution for its
// holes on the right. For each obligation of each occurrence in turn, there is a refutation of its
// negation. Member i of the result equates the two solutions for Unknown i, given its Invariant.
func (k *Kernel) Solve(spec []Unknown, relation term.Relation, one, other, refutations []Theorem) (Family, error) {
	premises := slices.Concat(one, other, refutations)
	if !k.owns(premises...) {
		return Family{}, errForeign
	}
	found, err := k.Occurrences(spec, relation)
	switch {
	case err != nil:
		return Family{}, err
	case !k.solves(spec, found, relation, one) || !k.solves(spec, found, relation, other):
		return Family{}, errUnsolved
	}
	for _, o := range found {
		for _, goal := range k.Obligations(spec, o) {
			if len(refutations) == 0 || !k.areConditions(goal) || !refutations[0].Refutes() || !isWithin(k.besides(refutations[0], k.store.Not(goal)), o.Conditions) {
				return Family{}, errObligation
			}
			refutations = refutations[1:]
		}
	}
	marks := resting(Theorem{}, premises).mark
	members, terms := make([]Theorem, len(spec)), make([]term.ID, 0, 4*len(spec))
	for i, u := range spec {
		members[i] = k.theorem(one[i].left, other[i].left, relation)
		members[i].mark |= marks
		members[i].given = k.given(u.Invariant...)
		terms = append(append(terms, u.Head, u.Body), k.data(k.store.Tuple(u.Invariant...), k.store.Tuple(u.Measure...))...)
	}
	return Family{members, k.note(Solution, Theorem{mark: uint32(relation)}, terms, premises...)}, nil
}

func (k *Kernel) solves(spec []Unknown, found []Occurrence, relation term.Relation, equations []Theorem) bool {
	if len(equations) != len(spec) {
		return false
	}
	for i, u := range spec {
		filling := map[term.ID]term.ID{}
		for ; len(found) > 0 && found[0].From == i; found = found[1:] {
			o := found[0]
			filling[o.Hole] = k.store.Instantiate(equations[o.To].left, k.arguments(spec[o.To].Head, o.Hole))
		}
		if p := equations[i]; !p.Relation().Implies(relation) || !isWithin(k.Conditions(p), u.Invariant) ||
			!isWithin(k.store.Free(p.left), k.store.Free(u.Head)) || p.right != k.store.Substitute(u.Body, filling) {
			return false
		}
	}
	return true
}
