package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A sum does what its instances do. Where those are many, the ones that can matter are found for each
// context: the openings of the body say what an instance may do first, the context says which of that
// it lets pass, and the solver gives the values for which both can hold. Each of the three may allow
// too much and never too little, and the instances themselves go through the rules.

const (
	defaultFewInstances = 32      // so many are taken without regard to the context
	fewInstancesInRaces = 1 << 16 // the same, where a race may put any step off, so that no context helps
)

// plan says which instances of a sum to take.
type plan struct {
	sure    []term.ID // in every context
	pending []opening // the steps whose instances depend on the context
	endings []opening
	whole   bool // whether the sure terms are all that the sum stands for
	found   map[inquiry][]term.ID
}

// inquiry asks for the instances that meet a condition. With some set, the step does not depend on
// the variable of the sum, but only on the parameters in the tuple kept.
type inquiry struct {
	condition, kept term.Expr
	some            bool
}

func (r *rules) plan(at site) *plan {
	return r.plans.recall(r, at, func() *plan {
		if simpler := r.simplerSum(at.term); simpler != term.Nil {
			return &plan{sure: []term.ID{simpler}, whole: true}
		}
		steps, endings := byKind(r.openingsOf(at))
		p := &plan{endings: endings, found: map[inquiry][]term.ID{}}
		for _, o := range steps {
			r.planStep(p, at.term, o)
		}
		slices.Sort(p.sure)
		p.sure = slices.Compact(p.sure)
		return p
	})
}

// simplerSum gives a term that does the same with less beneath the binder, or Nil.
func (r *rules) simplerSum(sum term.ID) term.ID {
	_, binder, body := r.store.Split(sum)
	few, count := uint64(r.fewInstances), uint64(1)
	if r.sig.HasRaces && r.sig.Theory == term.Lockstep && few > 0 {
		few = fewInstancesInRaces
	}
	for t := sum; r.store.Op(t) == term.Sum && count <= few; t = r.store.Right(t) {
		count *= min(r.store.Count(r.sortOf(t)), few+1)
	}
	if r.store.Inhabited(r.sortOf(sum)) == term.False {
		return term.DeltaID
	}
	var bound, closed []term.ID
	for _, summand := range r.store.Summands(nil, body) {
		if r.meter.Tick(); slices.Contains(r.store.Free(summand), r.store.Bound(binder)) {
			bound = append(bound, summand)
		} else {
			closed = append(closed, summand)
		}
	}
	switch {
	case len(bound) == 0:
		return body
	case count <= few:
		return r.meaning(sum)
	case len(closed) > 0:
		return r.store.Sum(append(closed, r.store.Make(term.Sum, binder, r.store.Sum(bound))))
	default:
		return term.Nil
	}
}

func (r *rules) planStep(p *plan, sum term.ID, o opening) {
	x, shown := r.store.Bound(r.store.Left(sum)), r.parametersOf(o.events...)
	q := r.inquiry(sum, o.condition, o.using(shown).uses)
	if o.blind {
		p.sure = append(p.sure, r.answer(p, sum, q)...)
		return
	}
	// An inner sum may multiply what few instances there are.
	if !slices.ContainsFunc(shown, func(y term.Expr) bool { return y != x }) {
		if instances, ok := r.solve(sum, q, r.fewInstances); ok {
			p.sure = append(p.sure, instances...)
			return
		}
	}
	p.pending = append(p.pending, o)
}

func (r *rules) inquiry(sum term.ID, condition term.Expr, kept []term.Expr) inquiry {
	if slices.Contains(kept, r.store.Bound(r.store.Left(sum))) {
		return inquiry{condition: condition}
	}
	return inquiry{condition, r.store.Tuple(kept...), true}
}

func (r *rules) solve(sum term.ID, q inquiry, cases int) (instances []term.ID, ok bool) {
	var values []term.Expr
	if x := r.store.Bound(r.store.Left(sum)); q.some {
		values, ok = r.solver.Some(x, q.condition, r.store.Items(q.kept), cases)
	} else {
		values, ok = r.solver.All(x, q.condition, cases)
	}
	for i := 0; ok && i < len(values); i++ {
		instances = append(instances, r.instance(sum, values[i]))
	}
	return instances, ok
}

// answer gives up where the instances cannot be listed.
func (r *rules) answer(p *plan, sum term.ID, q inquiry) []term.ID {
	instances, ok := p.found[q]
	if !ok {
		if instances, ok = r.solve(sum, q, r.mostSteps()); !ok {
			name, _ := r.store.ParameterParts(r.store.Bound(r.store.Left(sum)))
			limit.Abort(limit.Reachedf("no partner, guard or mail fixes %s in %s, and its values are too many to try", name, r.brief(sum)))
		}
		p.found[q] = instances
	}
	return instances
}

func (r *rules) sum(at site, ctx *frame) (moves []move) {
	p := r.plan(at)
	instances := slices.Clone(p.sure)
	for _, o := range p.pending {
		for _, e := range o.events {
			if !r.erases(ctx, e) {
				o = o.using(r.parametersOf(e))
			}
		}
		for _, way := range (&passage{rules: r}).ofStep(ctx, o.events) {
			instances = append(instances, r.answer(p, at.term, r.inquiry(at.term, r.both(o.condition, way), o.uses))...)
		}
	}
	slices.Sort(instances)
	for _, t := range slices.Compact(instances) {
		r.checkSteps(len(moves))
		moves = append(moves, r.moves(at.with(t), ctx)...)
	}
	return r.distinct(moves)
}

func (r *rules) sumEnds(at site) logic.Pred {
	p := r.plan(at)
	if p.whole {
		return r.ends(at.with(p.sure[0]))
	}
	ends := logic.False
	for _, o := range p.endings {
		for _, t := range r.answer(p, at.term, r.inquiry(at.term, o.condition, o.uses)) {
			if ends = r.logic.Or(ends, r.ends(at.with(t))); ends == logic.True {
				return ends
			}
		}
	}
	return ends
}

// withPending adds the pending steps of a sum to the outline of its sure instances.
func (r *rules) withPending(o outline, p *plan) outline {
	o.pending = true
	for _, step := range p.pending {
		o.width = max(o.width, len(step.events))
		for _, e := range step.events {
			o.add(r.store, pattern{e, step.condition})
		}
	}
	return o
}

// isPendingSum reports whether a term may owe steps to a sum whose instances a hide round it can
// tell to be alike. It spares the parallel operators at the root of a state their summary.
func (r *rules) isPendingSum(at site) bool {
	for range maxUnremembered {
		if op := r.store.Op(at.term); op == term.Merge || op == term.Run {
			return false
		} else if op == term.Block || op == term.Hide || op == term.Rename || op == term.Allow || op == term.Communicate {
			at.term = r.store.Right(at.term)
		}
	}
	before := r.unremembered
	patterns := r.patterns(r.summary(at))
	r.unremembered = before
	return len(patterns) > 0
}
