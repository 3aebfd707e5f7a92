package sos

import (
	"container/heap"
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// Ask gives nil if the process has the property, and otherwise a run that shows why not. It explores
// only until it meets one, so it also finds those of a system with infinitely many states.
func (e *Engine) Ask(q term.Question) (w *Witness, err error) {
	defer limit.Recover(&err)
	sides := term.Equation{Left: q.Process, Right: q.Process, Relation: term.Branching}
	if q.Property == term.Refines {
		sides.Right = q.Other
	}
	in := &inspection{comparison: e.comparison(sides), question: q}
	in.g.meter.Stage("looking for a witness")
	if found := in.search(); found != nil {
		return in.violationWitness(found), nil
	}
	return nil, nil
}

// inspection is the search for a run that answers a Question with no. It takes an edge whatever its guard.
type inspection struct {
	*comparison
	question term.Question
	allowed  *determiniser // of the right side, for Refines
	checked  int           // the states that have been looked at for growth
	grown    error
}

// violation is such a run. For Refines and Never its last hop is the one that is not allowed.
type violation struct {
	hops, loop  []hop
	mayBeLonger bool // than need be
}

// order ranks the places that a search has yet to visit. The lowest comes first, and of those the oldest.
type order func(in *inspection, p *place) uint64

func nearestFirst(*inspection, *place) uint64 { return 0 }

// guesses may reach a violation that lies too deep for nearestFirst. They prefer the state with the
// fewest visible steps before it, and that with the fewest ways on.
var guesses = []order{
	func(in *inspection, p *place) uint64 { return uint64(p.visible)<<32 | uint64(len(in.g.out(p.state))) },
	func(in *inspection, p *place) uint64 { return uint64(len(in.g.out(p.state)))<<32 | uint64(p.depth) },
}

// search gives the orders turns, with work that doubles. The graph keeps what each has explored.
func (in *inspection) search() (found *violation) {
	if in.question.Property == term.DivergenceFree {
		return in.searchLoop()
	}
	if in.question.Property == term.Refines {
		in.allowed = newDeterminiser(in.g)
	}
	meter, start := in.g.meter, in.g.meter.Ticks()
	for work := uint64(refuteBudget / 16); !meter.Within(work, func() { found = in.visit(nearestFirst) }); work *= 2 {
		for _, guess := range guesses {
			if meter.Within(work/8, func() { found = in.visit(guess) }) {
				return in.shortened(found)
			}
		}
		in.watchGrowth(start)
	}
	return found
}

// shortened prefers a shortest violation, if a little more work finds one. Otherwise it heads for
// the state in which the guess ends, since a guess makes detours.
func (in *inspection) shortened(guessed *violation) (found *violation) {
	if guessed == nil || in.g.meter.Attempt(refuteBudget/2, func() { found = in.visit(nearestFirst) }) {
		return found
	}
	if last := len(guessed.hops) - 1; last >= 0 {
		end := guessed.hops[last].to
		towards := func(in *inspection, p *place) uint64 {
			return uint64(p.depth) + in.distance(p.state, end)
		}
		if in.g.meter.Attempt(refuteBudget/2, func() { found = in.visit(towards) }) && len(found.hops) <= last {
			guessed = found
		}
	}
	guessed.mayBeLonger = true
	return guessed
}

// distance counts the components in which two states differ.
func (in *inspection) distance(s, t uint32) (count uint64) {
	store := in.space.engine.rules.store
	for pairs := [][2]term.ID{{in.space.terms[s], in.space.terms[t]}}; len(pairs) > 0; pairs = pairs[1:] {
		in.g.meter.Tick()
		op, left, right := store.Split(pairs[0][0])
		switch otherOp, otherLeft, otherRight := store.Split(pairs[0][1]); {
		case pairs[0][0] == pairs[0][1]:
		case op == otherOp && (op == term.Merge || op.Parameter() != term.None):
			pairs = append(pairs, [2]term.ID{left, otherLeft}, [2]term.ID{right, otherRight})
		default:
			count++
		}
	}
	return count
}

// watchGrowth ends a search that has done its share of work in a space that has no end.
func (in *inspection) watchGrowth(start uint64) {
	for ; in.grown == nil && in.checked < in.g.size(); in.checked++ {
		in.grown = in.space.growthAt(in.checked)
	}
	if in.grown != nil && in.g.meter.Ticks()-start > refuteBudget {
		limit.Abort(in.grown)
	}
}

// place is a state with the run that led there, and for Refines the set of states of the right side.
type place struct {
	state, set     uint32
	depth, visible uint32
	before         *place
	by             edge
	rank, age      uint64
}

func (p *place) run(more ...hop) *violation {
	for ; p.before != nil; p = p.before {
		more = append(more, hop{from: p.before.state, edge: p.by})
	}
	slices.Reverse(more)
	return &violation{hops: more}
}

// visit goes through all places, until one shows a violation.
func (in *inspection) visit(rank order) *violation {
	first := &place{state: in.roots[Left]}
	if in.allowed != nil {
		first.set = in.allowed.number([]uint32{in.roots[Right]})
	}
	seen := map[[2]uint32]bool{{first.state, first.set}: true}
	for waiting := (frontier{first}); len(waiting) > 0; {
		p, _ := heap.Pop(&waiting).(*place)
		if in.question.Property == term.DeadlockFree && in.g.stuckWhere(p.state) != logic.False {
			return p.run()
		}
		for _, e := range in.g.out(p.state) {
			in.g.meter.Tick()
			next := place{state: e.to, set: p.set, depth: p.depth + 1, visible: p.visible, before: p, by: e, age: uint64(len(seen))}
			if e.label != silent {
				var allowed bool
				if next.set, allowed = in.follow(p.set, e.label); !allowed {
					return p.run(hop{from: p.state, edge: e})
				}
				next.visible++
			}
			if key := [2]uint32{next.state, next.set}; e.label != done && !seen[key] {
				seen[key] = true
				queued := next
				queued.rank = rank(in, &queued)
				heap.Push(&waiting, &queued)
			}
		}
	}
	return nil
}

// follow reports whether the question allows a visible step, and gives the set that it leads to.
func (in *inspection) follow(set uint32, l label) (uint32, bool) {
	if in.allowed != nil {
		return in.allowed.after(set, l)
	}
	return set, in.question.Property != term.Never || !in.forbids(l)
}

func (in *inspection) forbids(l label) bool {
	store := in.space.engine.rules.store
	return l != done && slices.ContainsFunc(store.Events(term.ID(l)), func(e term.Event) bool {
		if !store.Contains(in.question.Other, e) && !e.IsShadow() && store.MayContain(in.question.Other, e) {
			limit.Abort(limit.Reachedf("it is not known whether the set holds %s", in.text(l)))
		}
		return store.Contains(in.question.Other, e)
	})
}

// stuckWhere gives the data states in which a state can neither take a step nor terminate.
func (g *graph) stuckWhere(state uint32) logic.Pred {
	able := logic.False
	for _, e := range g.out(state) {
		able = g.logic.Or(able, e.guard)
	}
	return g.logic.Not(able)
}

// frontier is a heap of places.
type frontier []*place

func (f frontier) Len() int      { return len(f) }
func (f frontier) Swap(i, j int) { f[i], f[j] = f[j], f[i] }
func (f frontier) Less(i, j int) bool {
	return f[i].rank < f[j].rank || f[i].rank == f[j].rank && f[i].age < f[j].age
}

func (f *frontier) Push(item any) {
	p, _ := item.(*place)
	*f = append(*f, p)
}

func (f *frontier) Pop() any {
	last := (*f)[len(*f)-1]
	*f = (*f)[:len(*f)-1]
	return last
}

// determiniser numbers the sets of states to which visible traces lead.
type determiniser struct {
	tracer
	sets    [][]uint32
	numbers map[string]uint32
	next    map[uint64]uint32 // by label and set
}

func newDeterminiser(g *graph) *determiniser {
	return &determiniser{tracer: tracer{g: g, weak: true}, numbers: map[string]uint32{}, next: map[uint64]uint32{}}
}

func (d *determiniser) number(states []uint32) uint32 {
	set := d.closed(states)
	key := string(appendStates(nil, set))
	if _, known := d.numbers[key]; !known {
		d.numbers[key], d.sets = uint32(len(d.sets)), append(d.sets, set)
	}
	return d.numbers[key]
}

// after reports false if no state of the set can take the step.
func (d *determiniser) after(set uint32, l label) (uint32, bool) {
	next, known := d.next[pack(l, set)]
	if !known {
		var targets []uint32
		for _, state := range d.sets[set] {
			for _, e := range d.g.under(state, l) {
				targets = append(targets, e.to)
			}
		}
		next = d.number(targets)
		d.next[pack(l, set)] = next
	}
	return next, len(d.sets[next]) > 0
}
