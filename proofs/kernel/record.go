package kernel

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// This file counts and records the steps taken. Only conclude and concludeGiven bear on what is a theorem.

// Rule names a way to take a step. FirstLaw + i is an instance of law i of axioms.Used.
type Rule uint16

// The rules, with what a Step holds for each.
const (
	Reflexivity  Rule = iota
	Symmetry          // one premise
	Transitivity      // two premises
	Congruence        // a premise for each operand; 0 for one that stays
	Rearrange
	Substitution // one premise; Terms: each variable, then its value
	RDP
	Definition // no equation; Terms: each name, then its body
	RSP        // no equation; premises: the system, then the other solution
	CFAR       // no equation; premises: the cluster; Terms: the sum of the exits
	Member     // premise: a step by RSP or CFAR; Terms: the position, as an ID
	Expansion  // one or two premises

	// In the Terms of these, each expression is a Datum.

	Cases         // two premises; Terms: the condition
	Instantiation // one premise; Terms: the parameters, then their values
	Replacement   // Terms: the parameters, their values on the left, those on the right, and the term
	Solution      // only a relation; Terms: head, body, invariant and measure of each Unknown; premises as Solve takes them
	Contradiction
	Fact
	Termination
	Induction

	// These conclude an Answer and no equation. Terms: the Process and the Other of its Question.

	DeadlockFreedom
	DivergenceFreedom
	Refinement
	Absence
	numRules

	FirstLaw = numRules // Terms: the value of each variable of the law
)

func (r Rule) String() string {
	if r >= FirstLaw {
		return laws()[r-FirstLaw].Name
	}
	return [...]string{
		"reflexivity", "symmetry", "transitivity", "congruence", "rearrangement", "substitution",
		"RDP", "definition", "RSP", "CFAR", "conclusion", "expansion",
		"cases", "instantiation", "replacement", "RSP", "contradiction", "fact", "termination", "induction",
		"deadlock freedom", "divergence freedom", "refinement", "absence",
	}[r]
}

// Property gives what the rule concludes an Answer about, if it does.
func (r Rule) Property() term.Property {
	if r < DeadlockFreedom || r >= numRules {
		return term.NoProperty
	}
	return term.DeadlockFree + term.Property(r-DeadlockFreedom)
}

// Step is one recorded use of a rule.
type Step struct {
	term.Equation
	Rule            Rule
	premises, terms uint32 // where its lists end
}

// Record holds steps, numbered from 1. Each cites only earlier ones.
type Record struct {
	steps    term.Table[Step]
	last     uint32
	premises []uint32
	terms    []term.ID

	conditions map[uint32][]term.Expr // of the steps that have any
}

// Len gives a bound on the numbers of the steps: all are below it.
func (r *Record) Len() uint32 { return r.last + 1 }

// Step gives step n.
func (r *Record) Step(n uint32) Step { return r.steps.Get(term.ID(n)) }

// Premises gives the numbers of the steps that step n cites.
func (r *Record) Premises(n uint32) []uint32 {
	return slices.Clip(r.premises[r.Step(n-1).premises:r.Step(n).premises])
}

// Terms gives the other arguments of step n.
func (r *Record) Terms(n uint32) []term.ID {
	return slices.Clip(r.terms[r.Step(n-1).terms:r.Step(n).terms])
}

// Conditions gives those of the equation of step n. Do not change the slice.
func (r *Record) Conditions(n uint32) []term.Expr { return slices.Clip(r.conditions[n]) }

// Needed marks the steps that step n rests on, itself and all definitions included.
func (r *Record) Needed(n uint32) []bool { return r.NeededByAll([]uint32{n}) }

// NeededByAll is Needed for several steps. The result ends with the latest of them.
func (r *Record) NeededByAll(steps []uint32) []bool {
	needed := make([]bool, slices.Max(steps)+1)
	for _, n := range steps {
		needed[n] = true
	}
	for n := uint32(len(needed) - 1); n > 0; n-- {
		if needed[n] = needed[n] || r.Step(n).Rule == Definition; needed[n] {
			for _, premise := range r.Premises(n) {
				needed[premise] = true
			}
		}
	}
	needed[0] = false
	return needed
}

// Proof gives the Record and the number of the step that concludes t. The Record is nil if the
// Kernel keeps none.
func (k *Kernel) Proof(t Theorem) (*Record, uint32) {
	if k.record == nil || !k.owns(t) {
		return nil, 0
	}
	return k.record, k.record.cite(t)
}

// Steps gives the number of steps taken.
func (k *Kernel) Steps() int { return k.steps }

// Tally gives the number of steps taken by each rule and law that has been used.
func (k *Kernel) Tally() map[string]int {
	tally := map[string]int{}
	for rule, count := range k.tally {
		if count > 0 {
			tally[Rule(rule).String()] += count
		}
	}
	return tally
}

// data makes terms of expressions, for the record.
func (k *Kernel) data(list ...term.Expr) (terms []term.ID) {
	for _, x := range list {
		terms = append(terms, k.store.Datum(x))
	}
	return terms
}

// conclude gives t the conditions of its premises, and its place in the record.
func (k *Kernel) conclude(rule Rule, t Theorem, terms []term.ID, premises ...Theorem) Theorem {
	return k.concludeGiven(k.inherited(premises), rule, t, terms, premises...)
}

func (k *Kernel) concludeGiven(given uint32, rule Rule, t Theorem, terms []term.ID, premises ...Theorem) Theorem {
	t.given = given
	t.step = k.note(rule, t, terms, premises...)
	return resting(t, premises)
}

func (k *Kernel) note(rule Rule, t Theorem, terms []term.ID, premises ...Theorem) uint32 {
	k.context.Count(len(premises))
	k.steps++
	k.tally[rule]++
	if k.record == nil {
		return 0
	}
	var buffer [2]uint32
	cited := buffer[:0]
	for _, p := range premises {
		if rule == Congruence && p.left == p.right {
			cited = append(cited, 0)
		} else {
			cited = append(cited, k.record.cite(p))
		}
	}
	n := k.record.add(rule, term.Equation{Left: t.left, Right: t.right, Relation: t.Relation()}, terms, cited)
	if t.given != 0 {
		k.record.conditions[n] = k.conditions.sets[t.given]
	}
	return n
}

// cite gives the number of the step for t. Reflexivity is recorded only here, when it is needed.
func (r *Record) cite(t Theorem) uint32 {
	if t.step != 0 {
		return t.step
	}
	return r.add(Reflexivity, term.Equation{Left: t.left, Right: t.right}, nil, nil)
}

func (r *Record) add(rule Rule, equation term.Equation, terms []term.ID, premises []uint32) uint32 {
	r.terms, r.premises = append(r.terms, terms...), append(r.premises, premises...)
	r.last++
	r.steps.Set(term.ID(r.last), Step{equation, rule, uint32(len(r.premises)), uint32(len(r.terms))})
	return r.last
}
