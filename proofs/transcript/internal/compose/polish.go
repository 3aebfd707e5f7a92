package compose

import (
	"context"
	"maps"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/shape"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// polisher simplifies the right side of an equation before it is shown. On its own it only renames and
// reorders binders, drops repeated summands, and uses A9 and B1. A kernel checks all that rests on data.
type polisher struct {
	of     *claim
	normal *shape.Shaper
	sums   map[[2]uint32]polished // by the conditions and the sum
}

// polished is a term that equals the one from which it was made, by some laws.
type polished struct {
	term     term.ID
	relation term.Relation
	laws     []kernel.Rule
	given    []term.Expr // the conditions on which it does
}

const (
	polishingWork = 200_000 // ticks, for one question about data
	mostPermuted  = 4       // binders of one summand
)

func newPolisher(c *claim) *polisher {
	meter := limit.NewMeter(context.Background(), 0, nil)
	return &polisher{c, shape.New(normalform.New(calc.New(c.result.Model, meter, true), normalform.Never), shape.Plain), map[[2]uint32]polished{}}
}

// check reports whether the kernel proves an equation from the conditions. If so, it adds the laws to the result.
func (p *polisher) check(result *polished, given []term.Expr, prove func() kernel.Theorem) (proof kernel.Theorem, ok bool) {
	p.of.poll()
	if limit.Try(func() { p.normal.Meter.Within(polishingWork, func() { proof = prove() }) }) != nil ||
		!p.normal.Kernel.EstablishesGiven(proof, term.Equation{Left: proof.Left(), Right: proof.Right()}, given) {
		return proof, false
	}
	result.laws = slices.AppendSeq(result.laws, maps.Keys(p.of.lawsBeneath(p.normal.Kernel.Proof(proof))))
	return proof, true
}

// resolve drops the binders of a linear sum that its guards fix.
func (p *polisher) resolve(given []term.Expr, sum term.ID) polished {
	s := p.normal.Store
	key := [2]uint32{uint32(s.Tuple(given...)), uint32(sum)}
	result, known := p.sums[key]
	if !known {
		var summands []term.ID
		for _, t := range s.Summands(nil, sum) {
			summands = s.Summands(summands, p.onePoint(&result, given, t))
		}
		result.term = s.Sum(summands)
		p.sums[key] = result
	}
	return result
}

func (p *polisher) onePoint(result *polished, given []term.Expr, t term.ID) term.ID {
	before := p.normal.Parts(t)
	if m, _ := p.normal.Store.Linear(before.Rest); before.Binders == nil || before.Guard == term.True || m.Step == term.Nil {
		return t
	}
	var trial polished
	proof, ok := p.check(&trial, given, func() kernel.Theorem { return p.normal.HeadGiven(given, t) })
	if !ok || proof.Left() != t || len(p.normal.Parts(proof.Right()).Binders) >= len(before.Binders) {
		return t
	}
	result.laws = append(result.laws, trial.laws...)
	return proof.Right()
}

// template simplifies the body of an unknown, where its invariant holds.
func (p *polisher) template(invariant []term.Expr, body term.ID, relation term.Relation) (result polished) {
	result.given = invariant
	result.term = p.simplify(&result, invariant, body, relation)
	return result
}

func (p *polisher) simplify(result *polished, given []term.Expr, t term.ID, relation term.Relation) term.ID {
	s := p.normal.Store
	within := func(t term.ID) term.ID {
		return p.simplify(result, slices.Concat(given, s.Granted(t)), s.Right(t), relation)
	}
	switch op, left, _ := s.Split(t); op {
	case term.Guard:
		return s.Guard(positive(s, s.GuardExpr(t)))
	case term.Sum:
		return s.Make(op, left, within(t))
	case term.Seq:
		return p.sequence(result, p.simplify(result, given, left, relation), within(t), relation)
	case term.Choice:
		var summands []term.ID
		for _, summand := range s.Summands(nil, t) {
			summands = s.Summands(summands, p.simplify(result, given, p.onePoint(result, given, summand), relation))
		}
		return s.Sum(p.withoutRepeats(result, given, summands))
	default:
		return t
	}
}

func (p *polisher) sequence(result *polished, first, rest term.ID, relation term.Relation) term.ID {
	s := p.normal.Store
	if relation != term.Strong && s.Op(first) == term.Step && (rest == term.TauID || s.Op(rest) == term.Seq && s.Left(rest) == term.TauID) {
		result.relation, result.laws = relation, append(result.laws, p.of.lawsNamed("B1")...)
		if rest == term.TauID {
			return first
		}
		rest = s.Right(rest)
	}
	if rest == term.EpsID {
		result.laws = append(result.laws, p.of.lawsNamed("A9")...)
		return first
	}
	return s.Make(term.Seq, first, rest)
}

// withoutRepeats drops each summand that another covers.
func (p *polisher) withoutRepeats(result *polished, given []term.Expr, summands []term.ID) (kept []term.ID) {
	for _, t := range summands {
		if !slices.ContainsFunc(kept, func(other term.ID) bool { return p.covers(result, given, other, t) }) {
			kept = append(slices.DeleteFunc(kept, func(other term.ID) bool { return p.covers(result, given, t, other) }), t)
		}
	}
	return kept
}

// covers reports whether a + b == a because, but for the names and the order of its binders, b is a
// with a guard that is no weaker.
func (p *polisher) covers(result *polished, given []term.Expr, a, b term.ID) bool {
	s := p.normal.Store
	wide, narrow := p.normal.Parts(a), p.normal.Parts(b)
	if len(wide.Binders) != len(narrow.Binders) || len(wide.Binders) > mostPermuted ||
		p.of.families.skeleton(wide.Rest) != p.of.families.skeleton(narrow.Rest) {
		return false
	}
	outer := slices.Concat(s.Free(b), s.FreeIn(s.Tuple(given...)))
	for t := a; s.Op(t) == term.Sum; t = s.Right(t) {
		if slices.Contains(outer, s.Bound(s.Left(t))) {
			return false
		}
		outer, given = append(outer, s.Bound(s.Left(t))), slices.Concat(given, s.Granted(t))
	}
	for _, names := range p.renamings(narrow.Binders, wide.Binders) {
		trial := polished{laws: p.of.lawsNamed("A3")}
		guard := s.SubstituteIn(narrow.Guard, names)
		if p.implies(&trial, given, guard, wide.Guard) && p.agree(&trial, append(slices.Clip(given), guard), s.Instantiate(narrow.Rest, names), wide.Rest) {
			result.laws = slices.Concat(result.laws, trial.laws, p.of.lawsNamed([]string{"SUM4", "SUM7"}[:min(len(names), 2)]...))
			return true
		}
	}
	return false
}

// renamings lists the ways to give each of some distinct binders the name of its own one of the others, of the same sort.
func (p *polisher) renamings(from, to []term.ID) (all []map[term.Expr]term.Expr) {
	if len(from) == 0 {
		return []map[term.Expr]term.Expr{{}}
	}
	s := p.normal.Store
	_, sort := s.ParameterParts(s.Bound(from[0]))
	for i, binder := range to {
		if _, other := s.ParameterParts(s.Bound(binder)); other != sort || slices.Contains(from[1:], from[0]) {
			continue
		}
		for _, names := range p.renamings(from[1:], slices.Concat(to[:i], to[i+1:])) {
			names[s.Bound(from[0])] = s.Bound(binder)
			all = append(all, names)
		}
	}
	return all
}

func (p *polisher) implies(result *polished, given []term.Expr, x, y term.Expr) bool {
	if x == y {
		return true
	}
	denial := append(slices.Clip(given), x, p.normal.Store.Not(y))
	proof, ok := p.check(result, denial, func() kernel.Theorem {
		proof, _ := p.normal.Reasoner().Refute(denial)
		return proof
	})
	return ok && proof.Refutes()
}

func (p *polisher) agree(result *polished, given []term.Expr, a, b term.ID) bool {
	if a == b {
		return true
	}
	proof, ok := p.check(result, given, func() (proof kernel.Theorem) {
		if prove := p.normal.Equate(given, a, b); prove != nil {
			proof = prove()
		}
		return proof
	})
	return ok && proof.Left() == a && proof.Right() == b
}
