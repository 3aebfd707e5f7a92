package sos

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// A term is narrow if its moves are few enough to compute in full, once, and remember. Otherwise
// it is wide: only an outline is remembered, and its moves are derived afresh in each context.
const (
	defaultMaxWeight = 48      // the largest product of two sides' weights that is still narrow
	maxUnremembered  = 4       // how many operators at the root of a state go without a summary
	maxPruned        = 1 << 16 // how many wide terms keep their moves for the state in hand
)

// maxDepth keeps recursion within the stack that Go allows.
const maxDepth = 200_000

type memory struct {
	maxWeight    uint64
	fewInstances int
	summaries    memo[summary]
	endings      memo[logic.Pred] // one more than the Pred
	plans        memo[*plan]
	pages        [][]move // the moves of all narrow terms
	remembered   int      // their number
	outlines     []outline
	pruned       map[placed][]move // for the state in hand
	unremembered int
	depth        int
	readData     bool // whether the computation in hand has met a guard
}

type placed struct {
	site
	ctx *frame
}

// summary is what is remembered about a term's moves.
type summary struct {
	page, from, to uint32
	weight         uint32 // one more than the number of events in those moves
	outline        uint32 // of a wide term: one more than its index
}

func (s summary) wide() bool { return s.outline != 0 }

// memo remembers a result for each term, and for each of its values too if a guard was read.
type memo[V comparable] struct {
	closed term.Table[V]
	open   map[site]V
}

func (m *memo[V]) recall(r *rules, at site, compute func() V) V {
	var unknown V
	if v := m.closed.Get(at.term); v != unknown {
		return v
	}
	if v, ok := m.open[at]; ok {
		r.readData = true
		return v
	}
	before := r.readData
	r.readData = false
	if r.depth++; r.depth > maxDepth {
		limit.Abort(limit.Reachedf("a first step lies beneath more than %d operators and names", maxDepth))
	}
	v := compute()
	r.depth--
	switch {
	case !r.readData:
		m.closed.Set(at.term, v)
	case m.open == nil:
		m.open = map[site]V{at: v}
	default:
		m.open[at] = v
	}
	r.readData = r.readData || before
	return v
}

// inside applies f to the only process operand of a term, with the values that it reads.
func inside[V any](r *rules, at site, f func(site) V) V {
	op, state, body := r.store.Split(at.term)
	if op == term.First {
		_, state = r.store.FilterParts(state)
	}
	if op != term.Run && op != term.First || state == term.Nil {
		return f(at.with(body))
	}
	r.requireGround(state)
	values, _ := r.store.StateParts(state)
	before := r.readData
	v := f(site{body, r.store.State(values, nil)})
	r.readData = before
	return v
}

func (m *memory) startState() { m.pruned, m.unremembered, m.depth = nil, 0, 0 }

// moves gives the moves of a term, perhaps without some that ctx will stop. The caller must not
// change them.
func (r *rules) moves(at site, ctx *frame) []move {
	op := r.store.Op(at.term)
	// The outermost operators of a state seldom recur in another, and are best pruned at once.
	if r.unremembered < maxUnremembered && (op.Parameter() != term.None || op == term.Merge) {
		r.unremembered++
		return r.derive(at, ctx)
	}
	r.unremembered = maxUnremembered
	return r.summarised(at, r.summary(at), ctx)
}

func (r *rules) summarised(at site, s summary, ctx *frame) []move {
	if !s.wide() {
		return r.narrow(s)
	}
	moves, ok := r.pruned[placed{at, ctx}]
	if !ok {
		moves = r.derive(at, ctx)
		if r.pruned == nil || len(r.pruned) > maxPruned {
			r.pruned = map[placed][]move{}
		}
		r.pruned[placed{at, ctx}] = moves
	}
	return moves
}

func (m *memory) narrow(s summary) []move { return m.pages[s.page][s.from:s.to:s.to] }

// remember keeps the moves in pages, which unlike one slice are never copied.
func (r *rules) remember(moves []move) summary {
	const largestPage = 1 << 16
	r.remembered += len(moves)
	r.checkTransitions(r.remembered)
	if n := len(r.pages); n == 0 || len(r.pages[n-1])+len(moves) > cap(r.pages[n-1]) {
		r.pages = append(r.pages, make([]move, 0, max(len(moves), min(64+r.remembered, largestPage))))
	}
	page := &r.pages[len(r.pages)-1]
	s := summary{page: uint32(len(r.pages) - 1), from: uint32(len(*page)), to: uint32(len(*page) + len(moves)), weight: 1}
	*page = append(*page, moves...)
	for _, m := range moves {
		s.weight += uint32(max(1, len(r.store.Events(m.step))))
	}
	return s
}

func (r *rules) summary(at site) summary {
	return r.summaries.recall(r, at, func() summary {
		r.unremembered = maxUnremembered
		return r.summarise(at)
	})
}

func (r *rules) summarise(at site) summary {
	r.meter.Tick()
	var buffer [2]summary
	parts, together := buffer[:0], false
	switch op, left, right := r.store.Split(at.term); op {
	case term.Delta, term.Eps, term.Guard, term.Step, term.Ends:
	case term.Choice:
		for _, summand := range r.store.Summands(nil, at.term) {
			parts = append(parts, r.summary(at.with(summand)))
		}
	case term.Seq:
		head, tail := r.headAndTail(at.term)
		parts = append(parts, r.summary(at.with(head)))
		if r.ends(at.with(head)) != logic.False {
			parts = append(parts, r.summary(at.with(tail)))
		}
	case term.Moves, term.Block, term.Hide, term.Run, term.First, term.Rename, term.Allow, term.Communicate, term.RightMerge:
		parts = append(parts, inside(r, at, r.summary))
	case term.LeftMerge:
		parts = append(parts, r.summary(at.with(left)))
	case term.Merge, term.Par, term.Comm, term.LeftPar:
		parts, together = append(parts, r.summary(at.with(left)), r.summary(at.with(right))), true
	case term.Sum:
		p := r.plan(at)
		for _, t := range p.sure {
			parts = append(parts, r.summary(at.with(t)))
		}
		if len(p.pending) > 0 {
			return r.keep(r.withPending(r.outlined(parts, false), p))
		}
	default:
		return r.summary(at.with(r.meaning(at.term)))
	}
	if slices.ContainsFunc(parts, summary.wide) || together && uint64(parts[0].weight-1)*uint64(parts[1].weight-1) > r.maxWeight {
		if len(parts) == 1 {
			return r.through(at.term, parts[0])
		}
		return r.keep(r.outlined(parts, together))
	}
	return r.remember(r.distinct(r.derive(at, nil)))
}

// forgetIfFull bounds a table of results that are quick to compute again.
func forgetIfFull[K comparable, V any](table map[K]V) {
	const most = 1 << 16
	if len(table) >= most {
		clear(table)
	}
}
