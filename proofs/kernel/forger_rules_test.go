package kernel_test

import (
	"slices"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// moves lists the forger's moves, the common ones several times. Each aims near what the kernel
// accepts, and often just beside it.
func (f *forger) moves() []func() {
	return slices.Concat(
		slices.Repeat([]func(){f.anyLaw}, 8), slices.Repeat([]func(){f.conditionalLaw, f.rewriteSomewhere, f.congruence, f.expand}, 3),
		[]func(){f.chain, f.rearrange, f.substitute, f.unfold, f.rsp, f.cfar, f.cfarWithAnyExits},
		[]func(){f.bothWays, f.bothWays, f.cases, f.instantiate, f.replace, f.beneathAGrant, f.refute, f.copies, f.solveByGuessing, f.solveByDeclaring},
		[]func(){f.network, f.network, f.network, f.ranges},
		[]func(){f.answerAnything, f.answerAboutLoops, f.answerAboutComponents, f.hastenBesideLoops},
	)
}

func (f *forger) theorem() kernel.Theorem {
	if len(f.held) == 0 || f.oneIn(10) {
		return f.Kernel.Reflexivity(f.draw(term.None))
	}
	p := pick(f, f.held)
	if flipped, err := f.Kernel.Symmetry(p); err == nil && f.oneIn(2) {
		return flipped
	}
	return p
}

func (f *forger) anyLaw() { f.instances(f.IntN(len(calc.Laws())), 1) }

// conditionalLaw tries harder on a law with a side condition, since that is where the model is asked.
// Of a few such laws it takes the one that has had the fewest instances.
func (f *forger) conditionalLaw() {
	var candidates []int
	for len(candidates) < 8 {
		if law := f.IntN(len(calc.Laws())); len(calc.Laws()[law].Conditions) > 0 {
			candidates = append(candidates, law)
		}
	}
	instances := func(law int) int { return f.tally[calc.Laws()[law].Name] }
	f.instances(slices.MinFunc(candidates, func(a, b int) int { return instances(a) - instances(b) }), 5)
}

// instances draws instances of a law, until so many are accepted or too many refused.
func (f *forger) instances(law, wanted int) {
	for tries := 12 * wanted; tries > 0 && wanted > 0; tries-- {
		if p, ok := f.instance(law, rewrite.Bindings{}); ok {
			f.keep(p, nil)
			wanted--
		}
	}
}

// instance draws the values that b lacks, and asks for the law on the left-hand side that they give.
func (f *forger) instance(law int, b rewrite.Bindings) (kernel.Theorem, bool) {
	l := calc.Laws()[law]
	for i, v := range l.Variables {
		if b[i] == term.Nil {
			b[i] = f.draw(v.Kind)
		}
		if j := f.IntN(len(l.Variables)); j < i && l.Variables[j].Kind == v.Kind && f.oneIn(4) {
			b[i] = b[j]
		}
	}
	f.fixing(l, &b)
	left := f.build(l.Left, &b)
	if f.oneIn(20) {
		left = f.draw(term.None)
	}
	return f.Kernel.Instance(law, left, b)
}

// fixing often makes the guard of a law say that its bound parameter is its expression.
func (f *forger) fixing(l *axioms.Law, b *rewrite.Bindings) {
	of := func(kind term.Op) int {
		return slices.IndexFunc(l.Variables, func(v rewrite.Declaration) bool { return v.Kind == kind })
	}
	if i, t, phi := of(term.Binder), of(term.Datum), of(term.Guard); min(i, t, phi) >= 0 && f.Store.Op(b[i]) == term.Binder && f.Store.Op(b[t]) == term.Datum && !f.oneIn(4) {
		b[phi] = f.Store.Guard(f.Store.Expr(term.Node(term.ExprEqual, f.Store.Data(b[i]), f.Store.Data(b[t]))))
		f.mark(b[phi], f.Store.Flaw(b[phi]) != nil)
	}
}

// build is Pattern.Build, but calls no function of the laws on what the kernel would keep from it.
func (f *forger) build(p *rewrite.Pattern, b *rewrite.Bindings) term.ID {
	switch {
	case p.Form == rewrite.Operator:
		return f.make(p.Op, f.build(p.Operands[0], b), f.build(p.Operands[1], b))
	case p.Computes() && slices.ContainsFunc(p.Operands, func(v *rewrite.Pattern) bool {
		return f.Store.Flaw(b[v.Index]) != nil || !rewrite.Admits(v.Op, f.Store.Op(b[v.Index]))
	}):
		return f.draw(term.None)
	default:
		return p.Build(f.Kernel.Context(), b)
	}
}

// rewriteSomewhere takes a theorem one law further, at any position and in either direction.
func (f *forger) rewriteSomewhere() {
	p := f.theorem()
	f.keep(f.Kernel.Transitivity(p, f.rewritten(p.Right())))
}

func (f *forger) rewritten(t term.ID) kernel.Theorem {
	if op, left, right := f.Store.Split(t); !op.IsLeaf() && !f.oneIn(3) {
		p, _ := f.Kernel.Congruence(t, f.rewritten(left), f.rewritten(right))
		return p
	}
	for range 40 {
		law := f.IntN(len(calc.Laws()))
		if p, ok := f.Kernel.Instance(law, t, rewrite.Bindings{}); ok {
			return p
		}
		var b rewrite.Bindings
		if f.oneIn(4) && calc.Laws()[law].Right.Match(f.Store, t, &b) {
			if p, ok := f.instance(law, b); ok && p.Right() == t {
				return calc.Must(f.Kernel.Symmetry(p))
			}
		}
	}
	return f.Kernel.Reflexivity(t)
}

// bothWays normalises a term, with and without first normalising its operand, and equates the results.
// So the judge can see what the laws make of a term that is an error to it.
func (f *forger) bothWays() {
	t := f.around(pick(f, []term.Op{term.Run, term.First, f.operator()}), f.process(f.IntN(2)), f.leaf)
	if op, left, right := f.Store.Split(t); f.Store.IsProcess(t) && !op.IsLeaf() {
		if inner, err := f.Kernel.Congruence(t, f.Same(left), f.Head(right)); err == nil {
			f.keep(f.Kernel.Transitivity(f.Flip(f.Head(t)), f.Then(inner, f.Head(inner.Right()))))
		}
	}
}

// copies sets copies of a component that waits for mail, or nearly, beside each other beneath run.
func (f *forger) copies() {
	worker := f.make(term.Seq, f.step(1), f.leaf())
	if f.oneIn(3) {
		worker = f.around(pick(f, []term.Op{term.Sum, term.Choice}), worker, f.leaf)
	}
	busy := pick(f, []term.ID{worker, worker, f.step(1)})
	for range f.IntN(3) {
		busy = f.make(term.Merge, busy, worker)
	}
	idle := pick(f, []term.ID{worker, f.make(term.Merge, worker, worker), f.around(term.MergeAll, worker, nil)})
	for range 4 {
		if p, ok := f.TryLaw("MA5", f.around(term.Run, f.make(term.Merge, busy, idle), nil)); ok {
			f.keep(p, nil)
		}
	}
}

// congruence puts a theorem beneath any operator, on either side.
func (f *forger) congruence() {
	p := f.theorem()
	if f.oneIn(3) {
		p = f.weakTheorem()
	}
	t := f.around(f.operator(), p.Left(), func() term.ID { return f.process(1 + f.IntN(2)) })
	op, left, right := f.Store.Split(t)
	other := f.Kernel.Reflexivity(left)
	switch {
	case f.oneIn(20):
		f.keep(f.Kernel.Congruence(t, f.theorem(), p))
	case op.IsBinary() && f.oneIn(2):
		f.keep(f.Kernel.Congruence(f.make(op, right, left), p, other))
	default:
		f.keep(f.Kernel.Congruence(t, other, p))
	}
}

// weakTheorem gives e . tau . x = e . x, since few laws are for "=" alone.
func (f *forger) weakTheorem() kernel.Theorem { return f.SkipTau(f.step(1), f.process(f.IntN(2))) }

func (f *forger) chain() {
	p := f.theorem()
	f.keep(f.Kernel.Symmetry(p))
	for _, q := range slices.Clone(f.held) {
		if q.Left() == p.Right() || f.oneIn(20) {
			f.keep(f.Kernel.Transitivity(p, q))
		}
	}
}

// sum nests the terms at random.
func (f *forger) sum(terms []term.ID) term.ID {
	if len(terms) <= 1 {
		return f.Store.Sum(terms)
	}
	cut := 1 + f.IntN(len(terms)-1)
	return f.make(term.Choice, f.sum(terms[:cut]), f.sum(terms[cut:]))
}

// disturbed shuffles a list, and at times drops an item or adds one.
func (f *forger) disturbed(terms []term.ID, extra func() term.ID) []term.ID {
	terms = slices.Clone(terms)
	f.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
	switch {
	case f.oneIn(10) && len(terms) > 0:
		return terms[1:]
	case f.oneIn(10):
		return append(terms, extra())
	default:
		return terms
	}
}

func (f *forger) rearrange() {
	summands := []term.ID{f.draw(term.None), f.draw(term.None), f.leaf()}
	other := append(f.disturbed(summands, f.leaf), pick(f, append(summands, term.DeltaID)))
	f.keep(f.Kernel.Rearrange(f.sum(summands), f.sum(other)))
}

func (f *forger) substitute() {
	var list []term.ID
	for range 1 + f.IntN(2) {
		list = append(list, pick(f, []func() term.ID{f.variable, f.variable, f.variable, f.fresh, f.leaf})(), f.draw(term.None))
	}
	for _, p := range slices.Clone(f.held) {
		if !f.Store.IsClosed(p.Left()) {
			f.keep(f.Kernel.Substitute(p, list))
		}
	}
}

// unfold uses RDP, at times on a name that it has just tried to define as anything at all.
func (f *forger) unfold() {
	name := pick(f, []func() term.ID{f.name, f.fresh, f.leaf})()
	if f.oneIn(2) {
		_ = f.Kernel.Define([]term.ID{name, f.draw(term.None)})
	}
	f.keep(f.Kernel.RDP(name))
}

// summand draws one of a linear equation over the names.
func (f *forger) summand(names []term.ID) term.ID {
	m := term.Summand{Step: pick(f, []term.ID{term.TauID, f.step(1), f.step(1), f.draw(term.Step)}), Next: pick(f, append(names, term.EpsID))}
	if !f.stock.plain && f.oneIn(6) {
		m.Guard = f.draw(term.Guard)
	}
	if f.oneIn(8) {
		m.Step, m.Next = term.Nil, term.Nil
	}
	return f.Store.Join(m)
}

// system draws linear equations over new names.
func (f *forger) system() (names []term.ID, bodies [][]term.ID) {
	names = f.freshNames(1 + f.IntN(3))
	bodies = make([][]term.ID, len(names))
	for i := range bodies {
		for range f.IntN(3) {
			bodies[i] = append(bodies[i], f.summand(names))
		}
	}
	return names, bodies
}

func (f *forger) freshNames(count int) (names []term.ID) {
	for range count {
		names = append(names, f.FreshName())
	}
	return slices.Clip(names)
}

// define gives the equations of the names, or theorems that prove nothing if the kernel refuses.
func (f *forger) define(names []term.ID, bodies [][]term.ID) []kernel.Theorem {
	var list []term.ID
	for i, name := range names {
		list = append(list, name, f.sum(bodies[i]))
	}
	_ = f.Kernel.Define(list)
	equations := make([]kernel.Theorem, len(names))
	for i, name := range names {
		equations[i], _ = f.Kernel.RDP(name)
	}
	return equations
}

// idling gives tau . x = tau . (tau . x): every tau . x solves X = tau . X.
func (f *forger) idling() kernel.Theorem { return f.Flip(f.SkipTau(term.TauID, f.process(1))) }

func (f *forger) keepMembers(family kernel.Family, refusal error) {
	for i := -1; refusal == nil && i < 5; i++ {
		f.keep(f.Kernel.Member(family, i))
	}
}

// rsp sets a system against a copy of it, with or without a slip.
func (f *forger) rsp() {
	names, bodies := f.system()
	copies, renaming := f.freshNames(len(names)), map[term.ID]term.ID{}
	for i, name := range names {
		renaming[name] = copies[i]
	}
	system := f.define(names, bodies)
	for i, body := range bodies {
		bodies[i] = f.disturbed(f.Store.Summands(nil, f.Store.Substitute(f.sum(body), renaming)), func() term.ID { return f.summand(copies) })
	}
	other := f.define(copies, bodies)
	switch f.IntN(8) {
	case 0:
		system, other = append(system, f.idling()), append(other, f.idling())
	case 1:
		system, other = append(system, f.theorem()), append(other, f.theorem())
	case 2:
		weak := f.weakTheorem()
		system, other = append(system, weak), append(other, f.Same(weak.Right()))
	case 3:
		system, other = append(system, system[0]), append(other, pick(f, other))
	}
	f.keepMembers(f.Kernel.RSP(system, other))
}

// cfar closes a ring of tau steps, or nearly, and names its exits, or nearly.
func (f *forger) cfar() {
	names, bodies := f.system()
	var exits []term.ID
	for i := range names {
		exits = append(exits, slices.DeleteFunc(slices.Clone(bodies[i]), func(t term.ID) bool {
			m, _ := f.Store.Linear(t)
			return m.Step == term.TauID && slices.Contains(names, m.Next)
		})...)
		onward := term.Summand{Step: term.TauID, Next: names[(i+1)%len(names)]}
		if f.oneIn(6) {
			onward.Guard = f.draw(term.Guard)
		}
		if !f.oneIn(8) {
			bodies[i] = append(bodies[i], f.Store.Join(onward))
		}
	}
	cluster := f.define(names, bodies)
	if f.oneIn(8) {
		cluster, exits = []kernel.Theorem{f.idling()}, nil
	}
	f.keepMembers(f.Kernel.CFAR(cluster, f.sum(f.disturbed(exits, func() term.ID { return f.summand(names) }))))
}

// cfarWithAnyExits leaves a loop of tau whose other summands need not be linear, and may hold the loop.
func (f *forger) cfarWithAnyExits() {
	name := f.newName()(f.parameter(term.IntType))
	exits := []term.ID{f.closedValue(), f.around(term.Sum, f.make(term.Seq, f.draw(term.Step), name), nil), f.make(term.Seq, f.guard(), f.step(1))}[f.IntN(3):]
	if body := f.sum(append(slices.Clone(exits), f.make(term.Seq, term.TauID, name))); f.declare(name, body) {
		loop := calc.Must(f.Kernel.RDP(name))
		f.keepMembers(f.Kernel.CFAR([]kernel.Theorem{loop}, f.sum(f.disturbed(exits, f.leaf))))
	}
}

// expand expands one or two terms beneath a few operators. Beneath @first it prunes them, at times
// by the filter itself.
func (f *forger) expand() {
	side := pick(f, []func() term.ID{func() term.ID { return f.draw(term.None) }, func() term.ID { return f.make(term.Seq, f.step(1), f.leaf()) }})
	sides := []term.ID{side(), side()}[f.IntN(4)/3:]
	t := sides[0]
	if len(sides) == 2 {
		t = f.make(pick(f, []term.Op{term.Merge, term.Merge, term.Merge, term.Par}), t, sides[1])
	}
	for depth := range f.IntN(4) {
		wrapper := pick(f, []term.Op{term.Block, term.Hide, term.First, term.Run})
		if depth == 0 && f.oneIn(2) {
			wrapper = term.First
		}
		t = f.around(wrapper, t, nil)
		if op, filter, _ := f.Store.Split(t); depth == 0 && op == term.First && len(sides) == 2 && f.Store.Flaw(t) == nil {
			sides = []term.ID{f.pruned(filter, sides[0], sides[1]), f.pruned(filter, sides[1], sides[0])}
		}
	}
	premises := make([]kernel.Theorem, len(sides))
	for i, side := range sides {
		if premises[i] = f.Kernel.Reflexivity(side); f.Store.IsProcess(side) {
			premises[i] = f.Head(side)
			f.keep(premises[i], nil)
		}
	}
	f.keep(f.Kernel.Expand(t, premises...))
}

func (f *forger) pruned(filter, side, other term.ID) term.ID {
	if unpaired := f.Kernel.Context().Unpaired(filter, other); unpaired != term.Nil && f.oneIn(2) {
		filter = unpaired
	}
	return f.make(term.First, filter, side)
}
