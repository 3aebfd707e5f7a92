package audit

import (
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// subject is a family of equations that should all hold.
type subject struct {
	laws []*axioms.Law
	domain
	quota     int                  // how many random instances should meet the side conditions
	openQuota int                  // and how many more, that have parameters
	aim       aim                  // draws still more; nil for none
	context   func(*drawer) *value // draws the context of an instance; nil for none
	// reading may turn an instance into the equation to judge instead, or reject it.
	reading func(*bench, term.Equation) (term.Equation, bool)
}

// instance is a law with values for its variables, in a context.
type instance struct {
	law     *axioms.Law
	values  []*value
	context *value
}

// drawsPerInstance bounds the draws that miss the side conditions.
const drawsPerInstance = 12

// finding is an instance that fails, and the world in which it does.
type finding struct {
	instance
	bench    *bench
	writable bool
}

// search tries the small instances and then random ones, until one fails that can be written down.
func (j *job) search(s *subject) (evidence Evidence) {
	benches := j.benches(false, s.races)
	var found *finding
	try := func(b *bench, in instance) {
		eq, result := s.judge(b, in)
		if evidence.count(result); result == fails {
			if writable := b.refutes(b.world.file(b.claim(claimName, eq))); writable || found == nil {
				found = &finding{in, b, writable}
			}
		}
	}
	done := func() bool { return found != nil && found.writable }
	if s.context == nil || s.events {
		for values := range smallInstances(s.laws[0].Variables, s.domain) {
			if try(benches[0], instance{s.laws[0], values, hole}); done() {
				break
			}
		}
	}
	random := func(benches []*bench, quota int, values aim) {
		for draws, enough := 0, evidence.Met+quota; draws < quota*drawsPerInstance && evidence.Met < enough && !done(); draws++ {
			b := pick(j.random, benches)
			try(b, s.draw(newDrawer(j.random, b.world, s.domain), values))
		}
	}
	if random(benches, s.quota*j.effort, (*drawer).value); s.openQuota > 0 && !done() {
		random(j.benches(true, s.races), s.openQuota*j.effort, (*drawer).value)
	}
	if s.aim != nil && !done() {
		random(j.aimedBenches(), aimedQuota*j.effort, s.aim)
	}
	if found != nil {
		if evidence.Witness = s.witness(found); s.reading == nil {
			j.lead = &lead{found.instance, found.bench.world.facts}
		}
	}
	return evidence
}

// lead is an instance that fails, in some theory, under these facts.
type lead struct {
	instance
	facts []string
}

// follow tries a lead in the job's own theory, where the search may have missed it by chance.
func (j *job) follow(s *subject, l *lead, evidence *Evidence) {
	w, err := newWorld(j.worlds[0].theory, l.facts)
	if err != nil || w.spec.Signature().HasRaces && !s.races {
		return
	}
	b := newBench(j.ctx, w, j.by)
	_, result := s.judge(b, l.instance)
	if evidence.count(result); result == fails {
		evidence.Witness = s.witness(&finding{instance: l.instance, bench: b})
	}
}

func (s *subject) draw(d *drawer, values aim) instance {
	in := instance{law: pick(d.Rand, s.laws), context: hole}
	d.new = d.new || mentions(in.law, term.Scope) && !d.oneIn(3)
	for _, v := range in.law.Variables {
		if in.values = append(in.values, nil); !v.Local {
			in.values[len(in.values)-1] = values(d, v.Kind)
		}
	}
	if s.context != nil {
		in.context = s.context(d)
	}
	return in
}

func (s *subject) judge(b *bench, in instance) (eq term.Equation, result outcome) {
	var bindings rewrite.Bindings
	for i, v := range in.values {
		if bindings[i] = v.build(b.Store(), term.Nil); b.Store().Flaw(bindings[i]) != nil {
			return eq, missed
		}
	}
	if b.meter.Tick(); !in.law.Holds(b.context, &bindings) {
		return eq, missed
	}
	var sides [2]term.ID
	for i, pattern := range []*rewrite.Pattern{in.law.Left, in.law.Right} {
		if sides[i] = pattern.Build(b.context, &bindings); sides[i] == term.Nil {
			return eq, missed
		}
		if sides[i] = in.context.build(b.Store(), sides[i]); !s.raw {
			sides[i] = b.asWritten(sides[i])
		}
		if b.Store().Flaw(sides[i]) != nil { // as where theta would read a parameter
			return eq, missed
		}
	}
	eq = term.Equation{Left: sides[0], Right: sides[1], Relation: in.law.Relation}
	if s.aim != nil && eq.Left == eq.Right { // the function has left its term alone
		return eq, missed
	}
	if s.reading != nil {
		var applies bool
		if eq, applies = s.reading(b, eq); !applies {
			return eq, missed
		}
	}
	return b.judgeForAllValues(eq)
}

const claimName = "counterexample"

// witness shrinks the instance and then its world, until neither gets any simpler.
func (s *subject) witness(f *finding) string {
	var text string
	adopt := func(b *bench, in instance) bool {
		eq, result := s.judge(b, in)
		if result != fails {
			return false
		}
		file := b.world.file(b.claim(claimName, eq))
		writable := b.refutes(file)
		if f.writable && !writable {
			return false
		}
		*f, text = finding{in, b, writable}, file
		return true
	}
	adopt(f.bench, f.instance)
	for before := ""; before != text; {
		before = text
		for slices.ContainsFunc(f.lighter(), func(in instance) bool { return adopt(f.bench, in) }) {
			f.bench.meter.Poll()
		}
		f.bench.world.simplest(func(w *world) bool { return adopt(newBench(f.bench.ctx, w, f.bench.by), f.instance) })
	}
	if by := f.bench.by; by != nil {
		return "// Check this with: aptc equiv FILE --by " + by.String() + "\n" + text
	}
	if !f.writable {
		return "// These terms differ as the kernel holds them, but their text reads back as other terms.\n" + text
	}
	return text
}

func (in instance) lighter() (list []instance) {
	for _, context := range in.context.lighter(term.None) {
		list = append(list, instance{in.law, in.values, context})
	}
	for i, v := range in.values {
		for _, next := range v.lighter(in.law.Variables[i].Kind) {
			values := slices.Clone(in.values)
			values[i] = next
			list = append(list, instance{in.law, values, in.context})
		}
	}
	return list
}

// anyPart reports whether some part of either side of the law passes the test.
func anyPart(law *axioms.Law, test func(*rewrite.Pattern) bool) bool {
	return holdsPart(law.Left, test) || holdsPart(law.Right, test)
}

func holdsPart(p *rewrite.Pattern, test func(*rewrite.Pattern) bool) bool {
	return test(p) || slices.ContainsFunc(p.Operands, func(operand *rewrite.Pattern) bool { return holdsPart(operand, test) })
}

func mentions(law *axioms.Law, op term.Op) bool {
	return anyPart(law, func(p *rewrite.Pattern) bool { return p.Form == rewrite.Operator && p.Op == op })
}
