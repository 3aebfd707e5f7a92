package sos

import (
	"cmp"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos/internal/solve"
)

// move is a transition of a term, in the data states of its guard.
type move struct {
	step, next term.ID
	hidden     term.ID // the step of the events that were hidden, or Nil; kept only when revealing
	guard      logic.Pred
}

// site is a term and the values that its guards read: a State without mail, or Nil outside run.
type site struct{ term, values term.ID }

func (s site) with(t term.ID) site { return site{t, s.values} }

// rules computes transitions and termination.
type rules struct {
	model  term.Model
	store  *term.Store
	sig    *term.Signature
	meter  *limit.Meter
	logic  *logic.Logic
	solver *solve.Solver
	reveal bool // whether moves say which events were hidden

	memory
	steps
	boxes        mailboxes
	meanings     term.Table[term.ID]
	scoped       map[[2]term.ID]term.ID
	joined       map[[2]term.ID]term.ID // the one set, renaming or set of bags that does the work of two
	creators     map[term.ID]bool
	effects      map[site][]term.ID
	bags         term.Table[*bagTable]
	aparts       map[marked]pattern
	met          map[encounter]meeting
	frames       map[frameKey]*frame
	narrowOffers map[summary][]term.Event
	commTables   map[term.ID]*commTable
	memberships  map[membership]term.Expr
	instances    map[instanceKey]term.ID
}

func newRules(m term.Model, meter *limit.Meter, l *logic.Logic) *rules {
	sig := m.Store().Signature()
	return &rules{
		model: m, store: m.Store(), sig: sig, meter: meter, logic: l, solver: solve.New(m.Store(), meter),
		memory: memory{maxWeight: defaultMaxWeight, fewInstances: defaultFewInstances}, steps: steps{isShorter: shorterActions(sig)}, boxes: mailboxesOf(sig),
		scoped: map[[2]term.ID]term.ID{}, joined: map[[2]term.ID]term.ID{}, creators: map[term.ID]bool{}, effects: map[site][]term.ID{},
		aparts: map[marked]pattern{}, met: map[encounter]meeting{}, frames: map[frameKey]*frame{}, narrowOffers: map[summary][]term.Event{},
		memberships: map[membership]term.Expr{}, instances: map[instanceKey]term.ID{},
		commTables: map[term.ID]*commTable{},
	}
}

// transitions gives the moves of a state, in a fixed order. The caller must not change them.
func (r *rules) transitions(t term.ID) []move {
	r.startState()
	if r.store.IsSymbolic(t) && len(r.store.Free(t)) > 0 {
		limit.Abort(r.errOpen(t))
	}
	return r.distinct(r.moves(site{term: t}, nil))
}

// derive applies the rule for the root of a term. It may leave out moves that ctx will stop.
func (r *rules) derive(at site, ctx *frame) []move {
	r.meter.Tick()
	switch op, left, right := r.store.Split(at.term); op {
	case term.Delta, term.Eps, term.Guard, term.Ends:
		return nil
	case term.Step:
		r.requireGround(at.term)
		step := r.store.Step(absorb(slices.Clone(r.store.Events(at.term)))...)
		return []move{{step: step, next: term.EpsID, guard: logic.True}}
	case term.Choice:
		var moves []move
		for _, summand := range r.store.Summands(nil, at.term) {
			moves = append(moves, r.moves(at.with(summand), ctx)...)
		}
		return r.distinct(moves)
	case term.Seq:
		return r.sequence(at, ctx)
	case term.Moves:
		return r.moves(at.with(right), ctx)
	case term.Block:
		return r.block(left, at.with(right), ctx)
	case term.Hide:
		return r.hide(left, at.with(right), ctx)
	case term.Sum:
		return r.sum(at, ctx)
	case term.Rename:
		return r.rename(left, at.with(right), ctx)
	case term.Allow:
		return r.allow(left, at.with(right), ctx)
	case term.Communicate:
		return r.communicate(left, at.with(right), ctx)
	case term.Run:
		return r.run(at, ctx)
	case term.First:
		return r.first(at, ctx)
	case term.LeftMerge:
		return continued(r.moves(at.with(left), ctx), func(next term.ID) term.ID { return r.merged(next, right) })
	case term.RightMerge:
		return continued(r.moves(at.with(right), ctx), func(next term.ID) term.ID { return r.merged(left, next) })
	case term.Merge, term.Par, term.Comm, term.LeftPar:
		return r.parallel(at, ctx)
	default:
		return r.moves(at.with(r.meaning(at.term)), ctx)
	}
}

func (r *rules) sequence(at site, ctx *frame) []move {
	head, tail := r.headAndTail(at.term)
	moves := continued(r.moves(at.with(head), ctx), func(next term.ID) term.ID { return r.then(next, tail) })
	ends := r.ends(at.with(head))
	if ends == logic.False {
		return moves
	}
	for _, m := range r.moves(at.with(tail), ctx) {
		if m.guard = r.logic.And(ends, m.guard); m.guard != logic.False {
			moves = append(moves, m)
		}
	}
	return r.distinct(moves)
}

func (r *rules) block(set term.ID, body site, ctx *frame) []move {
	moves := r.unstopped(body, r.inner(ctx, term.Block, set))
	for i, m := range moves {
		moves[i].next = r.wrapped(term.Block, set, m.next)
	}
	return moves
}

func (r *rules) first(at site, ctx *frame) []move {
	set, _ := r.store.FilterParts(r.store.Left(at.term))
	return inside(r, at, func(body site) []move {
		return r.unstopped(body, r.inner(ctx, term.First, set))
	})
}

// unstopped gives, in a new slice, the moves that the innermost frame, a Block or First, lets by.
func (r *rules) unstopped(body site, ctx *frame) []move {
	all := r.moves(body, ctx)
	moves := make([]move, 0, len(all))
	stops := func(e term.Event) bool { return e.IsShadow() && ctx.op == term.Block || r.contains(ctx.param, e) }
	for _, m := range all {
		if !slices.ContainsFunc(r.store.Events(m.step), stops) {
			moves = append(moves, m)
		}
	}
	return moves
}

func (r *rules) hide(set term.ID, body site, ctx *frame) []move {
	if ctx != nil || r.isPendingSum(body) {
		ctx = r.inner(ctx, term.Hide, set)
	}
	moves := continued(r.moves(body, ctx), func(next term.ID) term.ID { return r.wrapped(term.Hide, set, next) })
	for i, m := range moves {
		var buffers [2][8]term.Event
		kept, hidden := buffers[0][:0], buffers[1][:0]
		for _, e := range r.store.Events(m.step) {
			if r.contains(set, e) {
				hidden = append(hidden, e)
			} else {
				kept = append(kept, e)
			}
		}
		if len(hidden) == 0 {
			continue
		}
		moves[i].step = r.store.Step(kept...)
		if r.reveal {
			moves[i].hidden = r.bothHidden(m.hidden, r.store.Step(hidden...))
		}
	}
	return moves
}

// ends gives the data states in which a term may terminate.
func (r *rules) ends(at site) logic.Pred {
	switch r.store.Op(at.term) {
	case term.Eps:
		return logic.True
	case term.Delta, term.Step, term.Moves, term.Comm, term.LeftMerge, term.RightMerge:
		return logic.False
	default:
		return r.endings.recall(r, at, func() logic.Pred { return r.deriveEnds(at) + 1 }) - 1
	}
}

func (r *rules) deriveEnds(at site) logic.Pred {
	r.meter.Tick()
	switch op, left, right := r.store.Split(at.term); op {
	case term.Guard:
		return r.test(at)
	case term.Choice:
		ends := logic.False
		for _, summand := range r.store.Summands(nil, at.term) {
			ends = r.logic.Or(ends, r.ends(at.with(summand)))
		}
		return ends
	case term.Seq, term.Merge, term.Par, term.LeftPar:
		ends := r.ends(at.with(left))
		if ends == logic.False {
			return ends
		}
		return r.logic.And(ends, r.ends(at.with(right)))
	case term.Sum:
		return r.sumEnds(at)
	case term.Ends, term.Block, term.Hide, term.Run, term.First, term.Rename, term.Allow, term.Communicate:
		return inside(r, at, r.ends)
	default:
		return r.ends(at.with(r.meaning(at.term)))
	}
}

// continued gives a copy of the moves with each successor put in its context.
func continued(moves []move, context func(next term.ID) term.ID) []move {
	moves = slices.Clone(moves)
	for i, m := range moves {
		moves[i].next = context(m.next)
	}
	return moves
}

// distinct sorts the moves and joins those that differ in their guards alone.
func (r *rules) distinct(moves []move) []move {
	order := func(a, b move) int {
		if a.step != b.step {
			return cmp.Compare(a.step, b.step)
		}
		return cmp.Compare(uint64(a.next)<<32|uint64(a.hidden), uint64(b.next)<<32|uint64(b.hidden))
	}
	return joinEqual(moves, order, func(into *move, m move) { into.guard = r.logic.Or(into.guard, m.guard) })
}

// joinEqual sorts the items in place, and joins each run of equal ones into its first.
func joinEqual[T any](items []T, order func(a, b T) int, join func(into *T, item T)) []T {
	if len(items) < 2 {
		return items
	}
	slices.SortFunc(items, order)
	last := 0
	for _, item := range items[1:] {
		if order(items[last], item) == 0 {
			join(&items[last], item)
		} else {
			last++
			items[last] = item
		}
	}
	return items[:last+1]
}
