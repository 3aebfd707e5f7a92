package cert

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// replay hands the steps of one section to a kernel.
type replay struct {
	termReader
	kernel   *kernel.Kernel
	theorems numbered[kernel.Theorem] // the zero value for a step that concludes no equation
	answer   kernel.Answer            // the latest
	families map[int]kernel.Family
	from     int // the number of the last premise of the step in hand
	premises []kernel.Theorem
	args     []term.ID
}

// run gives the theorem of the section's last step.
func (r *replay) run() kernel.Theorem {
	for {
		r.meter.Tick()
		switch n := r.number(); {
		case n == int(tagConclusion):
			return r.theorems.back(0)
		case n == int(tagEvent):
			r.defineEvent()
		case n == int(tagExpr):
			r.defineExpr()
		case n == int(tagSort):
			r.defineSort()
		case n >= int(tagSymbolicEvent) && n <= int(tagSymbolicState):
			r.defineSymbolic(tag(n))
		case n == int(tagLaw):
			r.theorems.add(r.instance())
		case n >= int(tagFirstTerm):
			r.defineTerm(at(ops, n-int(tagFirstTerm)))
		default:
			rule := at(rules, n-int(tagFirstRule))
			theorem, err := r.apply(rule)
			if err != nil {
				reject("the kernel refuses step %d: %v", r.theorems.count+1, err)
			}
			r.theorems.add(theorem)
		}
	}
}

// read fills args and premises.
func (r *replay) read(terms, premises int) {
	r.args, r.premises, r.from = r.args[:0], r.premises[:0], r.theorems.count
	for range r.count(terms) {
		r.args = append(r.args, r.cited())
	}
	for range r.count(premises) {
		r.from -= int(r.signed())
		r.premises = append(r.premises, r.theorems.at(r.from))
	}
}

func (r *replay) count(arity int) int {
	if arity == many {
		return r.number()
	}
	return arity
}

func (r *replay) apply(rule kernel.Rule) (theorem kernel.Theorem, err error) {
	if rule == kernel.Congruence {
		return r.congruence()
	}
	var special int
	if rule == kernel.Member || rule == kernel.Solution {
		special = r.number()
	}
	arity := arities[rule]
	r.read(arity.terms, arity.premises)
	k, args, premises := r.kernel, r.args, r.premises
	switch rule {
	case kernel.Reflexivity:
		return k.Reflexivity(args[0]), nil
	case kernel.Symmetry:
		return k.Symmetry(premises[0])
	case kernel.Transitivity:
		return k.Transitivity(premises[0], premises[1])
	case kernel.Rearrange:
		return k.Rearrange(args[0], args[1])
	case kernel.Substitution:
		return k.Substitute(premises[0], args)
	case kernel.RDP:
		return k.RDP(args[0])
	case kernel.Definition:
		err = k.Define(args)
	case kernel.RSP:
		r.families[r.theorems.count], err = k.RSP(premises[:len(premises)/2], premises[len(premises)/2:])
	case kernel.CFAR:
		r.families[r.theorems.count], err = k.CFAR(premises, args[0])
	case kernel.Member:
		return k.Member(r.families[r.from], special)
	case kernel.Expansion:
		return k.Expand(args[0], premises...)
	case kernel.DeadlockFreedom, kernel.DivergenceFreedom, kernel.Refinement, kernel.Absence:
		r.answer, err = k.Answer(term.Question{Property: rule.Property(), Process: args[0], Other: args[1]}, premises)
	case kernel.Solution:
		r.families[r.theorems.count], err = r.solve(at([]term.Relation{term.Strong, term.Branching}, special))
	default:
		return r.applyToData(rule)
	}
	return theorem, err
}

// data gives the expression of each Datum.
func (r *replay) data(terms []term.ID) (list []term.Expr) {
	for _, t := range terms {
		if r.store.Op(t) != term.Datum {
			reject("it is damaged: step %d needs an expression", r.theorems.count+1)
		}
		list = append(list, r.store.Data(t))
	}
	return list
}

func (r *replay) applyToData(rule kernel.Rule) (kernel.Theorem, error) {
	k, args, premises := r.kernel, r.args, r.premises
	switch rule {
	case kernel.Cases:
		return k.Cases(r.data(args)[0], premises[0], premises[1])
	case kernel.Instantiation:
		list := r.data(args)
		return k.Instantiate(premises[0], list[:len(list)/2], list[len(list)/2:])
	case kernel.Replacement:
		template, list := at(args, len(args)-1), r.data(args[:max(len(args)-1, 0)])
		count := len(list) / 3
		return k.Replace(template, list[:count], list[count:2*count], list[2*count:])
	default:
		return k.OnData(rule, args, premises)
	}
}

func (r *replay) solve(relation term.Relation) (kernel.Family, error) {
	var spec []kernel.Unknown
	for parts := range slices.Chunk(r.args, 4) {
		requireBelow(3, len(parts))
		data := r.data(parts[2:])
		spec = append(spec, kernel.Unknown{Head: parts[0], Body: parts[1], Invariant: r.store.Items(data[0]), Measure: r.store.Items(data[1])})
	}
	count := len(spec)
	requireBelow(2*count, len(r.premises)+1)
	return r.kernel.Solve(spec, relation, r.premises[:count], r.premises[count:2*count], r.premises[2*count:])
}

func (r *replay) congruence() (kernel.Theorem, error) {
	n := r.number()
	var left, right kernel.Theorem
	switch n & 3 {
	case 1:
		r.read(1, 1)
		left, right = r.premises[0], r.kernel.Reflexivity(r.args[0])
	case 2:
		r.read(1, 1)
		left, right = r.kernel.Reflexivity(r.args[0]), r.premises[0]
	default:
		r.read(0, 2)
		left, right = r.premises[0], r.premises[1]
	}
	return r.kernel.Congruence(r.store.Make(at(ops, n>>2), left.Left(), right.Left()), left, right)
}

func (r *replay) instance() kernel.Theorem {
	name := r.string()
	number, ok := calc.LawNumber(r.sig.Theory, name)
	if !ok {
		reject("step %d uses %.80q, which is no law of %s", r.theorems.count+1, name, r.sig.Theory)
	}
	r.read(many, 0)
	law, left, values := calc.Laws()[number], at(r.args, 0), r.args[1:]
	var given rewrite.Bindings
	if len(values) > 0 {
		var matched rewrite.Bindings
		law.Left.Match(r.store, left, &matched)
		for i, v := range law.Variables {
			if matched[i] == term.Nil && !v.Local && len(values) > 0 {
				given[i], values = values[0], values[1:]
			}
		}
	}
	theorem, ok := r.kernel.Instance(number, left, given)
	if !ok || len(values) > 0 {
		reject("the kernel refuses step %d: law %s does not apply", r.theorems.count+1, name)
	}
	return theorem
}
