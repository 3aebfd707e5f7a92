package sos

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/logic"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// LTS is a labelled transition system. Its states are numbered from zero, and it does not change.
type LTS struct {
	g       graph
	initial uint32
	labels  alphabet
	store   *term.Store // of its guards; nil if it has none
	guards  map[logic.Pred]string
}

// Transition is an edge of an LTS.
type Transition struct {
	From, To int
	// Label is Tau, or the events of a step in alphabetical order, joined by "|".
	Label string
	// Guard is the condition on the data state, such as "{x > 0}", or "" for none.
	Guard string
}

// alphabet numbers the texts of labels. Its zero value knows only Tau.
type alphabet struct {
	texts   []string
	numbers map[string]label
}

func (a *alphabet) number(text string) label {
	if text == Tau {
		return silent
	}
	if a.numbers == nil {
		a.numbers = map[string]label{}
	}
	if _, ok := a.numbers[text]; !ok {
		a.texts = append(a.texts, text)
		a.numbers[text] = silent + label(len(a.texts))
	}
	return a.numbers[text]
}

func (a *alphabet) text(l label) string {
	if l == silent {
		return Tau
	}
	return a.texts[l-silent-1]
}

// include adds the states of g after those that l has. text gives the text of g's labels.
func (l *LTS) include(g *graph, text func(label) string) {
	offset, numbers := uint32(l.g.size()), map[label]label{done: done, silent: silent}
	l.g.spans, l.g.edges = append(l.g.spans, make([]span, g.size())...), slices.Grow(l.g.edges, len(g.edges))
	for state := range uint32(g.size()) {
		l.g.meter.Tick()
		from := len(l.g.edges)
		for _, e := range g.out(state) {
			if _, ok := numbers[e.label]; !ok {
				numbers[e.label] = l.labels.number(text(e.label))
			}
			l.g.edges = append(l.g.edges, edge{numbers[e.label], e.to + offset, e.guard})
		}
		l.g.seal(state+offset, from)
	}
}

func (s *space) lts() *LTS {
	l, store := &LTS{g: graph{meter: s.meter}}, s.engine.rules.store
	if slices.ContainsFunc(s.edges, func(e edge) bool { return e.guard != logic.True }) {
		l.store, l.g.logic = store, s.logic
	}
	l.include(&s.graph, func(step label) string { return strings.Join(eventTexts(store, store.Events(term.ID(step))), "|") })
	return l
}

// States gives the number of states.
func (l *LTS) States() int { return l.g.size() }

// Initial gives the initial state.
func (l *LTS) Initial() int { return int(l.initial) }

// Guarded reports whether some transition or termination depends on the data state.
func (l *LTS) Guarded() bool { return l.store != nil }

// Transitions gives all transitions, by ascending source.
func (l *LTS) Transitions() iter.Seq[Transition] {
	return func(yield func(Transition) bool) {
		for state := range l.States() {
			for _, e := range l.g.out(uint32(state)) {
				if e.label != done && !yield(Transition{state, int(e.to), l.labels.text(e.label), l.guards[e.guard]}) {
					return
				}
			}
		}
	}
}

// Terminates reports whether a state may terminate, and under which guard, if any.
func (l *LTS) Terminates(state int) (guard string, ok bool) {
	for _, e := range l.g.under(uint32(state), done) {
		guard, ok = l.guards[e.guard], true
	}
	return guard, ok
}

// nameGuards writes the guards out while an abort can still become an error.
func (l *LTS) nameGuards() *LTS {
	const longest = 1 << 16 // as text, a shared expression may be exponentially long
	printer := grammar.NewPrinter(l.store)
	printer.MaxLength, l.guards = longest, map[logic.Pred]string{}
	for _, e := range l.g.edges {
		if e.guard != logic.True && l.guards[e.guard] == "" {
			l.guards[e.guard] = printer.Term(l.g.logic.Guard(e.guard))
		}
	}
	return l
}

// Compare gives nil if the initial states are equivalent, and otherwise the reason why not. If
// both systems have guards, they must come from one Engine.
func (l *LTS) Compare(other *LTS, by Equivalence, meter *limit.Meter) (w *Witness, err error) {
	defer limit.Recover(&err)
	both := &LTS{g: graph{logic: l.g.logic, meter: meter}, store: l.store}
	if !l.Guarded() {
		both.g.logic, both.store = other.g.logic, other.store
	} else if other.Guarded() && l.g.logic != other.g.logic {
		return nil, errors.New("the two transition systems have guards over different data")
	}
	both.include(&l.g, l.labels.text)
	both.include(&other.g, other.labels.text)
	offset := uint32(l.States())
	c := comparison{g: &both.g, roots: [2]uint32{l.initial, offset + other.initial}, by: by, words: pairWords{both, offset}}
	return c.witness(), nil
}

// pairWords is the vocabulary of two systems side by side.
type pairWords struct {
	both   *LTS
	offset uint32 // of the second system's states
}

func (p pairWords) step(l label) string        { return p.both.labels.text(l) }
func (pairWords) hidden(hop) string            { return "" }
func (p pairWords) data(values []int64) string { return valuesText(p.both.store, values) }

func (p pairWords) parts(state uint32) []string {
	if state >= p.offset {
		state -= p.offset
	}
	return []string{fmt.Sprint("state ", state)}
}

// Reduce gives the reachable part of the quotient, with states numbered breadth first from zero.
// The initial state is kept apart where a root condition needs that. A class that can diverge keeps one
// silent loop, if that matters. The weak equivalences have no such quotient, and give an error.
func (l *LTS) Reduce(by Equivalence, meter *limit.Meter) (reduced *LTS, err error) {
	reduced, _, err = l.reduce(by, meter)
	return reduced, err
}

// reduce is Reduce, and also gives the state of the result that stands for a reachable one of l.
func (l *LTS) reduce(by Equivalence, meter *limit.Meter) (reduced *LTS, image func(state int) int, err error) {
	defer limit.Recover(&err)
	g := l.g
	g.meter = meter
	switch {
	case by >= RootedWeak:
		return nil, nil, fmt.Errorf("a system cannot be reduced by %s", by)
	case by >= RootedDivergence:
		g.requirePlainSilence(by)
		g = *g.marked()
	}
	c := comparison{g: &g, roots: [2]uint32{l.initial}, classes: g.bisimilarity(by != Strong)}
	q, root := g.quotient(c.classes, by != Strong), c.classes.of[l.initial]
	if q.unmark(); by.rooted() {
		root = q.stateWith(c.firstSteps(Left), root)
	}
	reduced = &LTS{g: graph{logic: g.logic, meter: meter}, labels: l.labels, store: l.store}
	numbers, order := make([]uint32, q.size()), []uint32{root}
	numbers[root] = 1
	for i := 0; i < len(order); i++ {
		from := len(reduced.g.edges)
		for _, e := range q.out(order[i]) {
			if numbers[e.to] == 0 {
				order = append(order, e.to)
				numbers[e.to] = uint32(len(order))
			}
			reduced.g.edges = append(reduced.g.edges, edge{e.label, numbers[e.to] - 1, e.guard})
		}
		reduced.g.spans = append(reduced.g.spans, span{})
		reduced.g.seal(uint32(i), from)
	}
	// The class of the initial state is not reached if a root condition has set that state apart.
	return reduced.nameGuards(), func(state int) int { return max(int(numbers[c.classes.of[state]])-1, 0) }, nil
}

// stateWith gives a state whose edges are just these entries: the candidate, or else a new one.
func (g *graph) stateWith(entries []entry, candidate uint32) uint32 {
	if slices.EqualFunc(g.out(candidate), entries, func(e edge, wanted entry) bool { return entryOf(e, e.to) == wanted }) {
		return candidate
	}
	state, from := uint32(g.size()), len(g.edges)
	for _, e := range entries {
		target := e.target()
		if e.label() == done {
			target = state
		}
		g.edges = append(g.edges, edge{e.label(), target, e.guard})
	}
	g.spans = append(g.spans, span{uint32(from), uint32(len(g.edges))})
	return state
}
