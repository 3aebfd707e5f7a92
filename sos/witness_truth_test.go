package sos

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// hearing holds the statements of one witness against a naive reading of its two sides.
type hearing struct {
	*require.Assertions
	reading
	sides [2]term.ID
	w     *Witness
	about string
}

func TestEveryStatementOfAWitnessIsTrue(t *testing.T) {
	const mostStates = 24
	var valuations [][]int64 // of randterm's x and on
	for i := range int64(6) {
		valuations = append(valuations, []int64{i / 2, i % 2})
	}
	var texts []string
	for seed := range uint64(36) {
		features := randterm.Features{Guards: seed%2 == 1, Silent: seed%4 >= 2, Races: seed%5 == 0, Renaming: seed%7 == 3, Queues: seed%7 == 4}
		f := load(t, randterm.Model(seed, term.Theory(seed%3), features, 10)+"prove hiding: hide({i, s, u}, i) = a;", nil)
		n := naive{f.model, f.model.Store(), f.rules}
		for _, sides := range randomSides(f) {
			r, small := read(n, valuations, mostStates, sides[:]...)
			if !small {
				continue
			}
			for by, w := range witnessesFor(t, f, sides) {
				if w == nil {
					continue
				}
				r.weak, r.blind = by.Equivalence != Strong, by.how == "systems"
				about := fmt.Sprintf("seed %d, %v: %s against %s", seed, by, f.model.Printer().Term(sides[Left]), f.model.Printer().Term(sides[Right]))
				h := hearing{require.New(t), r, sides, w, about + "\n" + w.String()}
				if !r.blind && w.Kind == DeadlockWitness {
					h.checkDeadState(n, valuations)
				}
				h.checkRootHint(n, valuations, by.Equivalence)
				if h.w = readBack(t, w, r.blind); w.Path != nil {
					h.checkFormula()
				} else {
					h.checkTrace(w.String())
				}
				texts = append(texts, w.String())
			}
		}
	}
	for _, phrase := range []string{
		"can do [^\n]* and the", "can terminate", "can deadlock", "can livelock", "is stuck in", "may end up in", "hidden: ", `\[where `,
		"after tau steps also", "and the right side these", "stay at the start", "Read G", "root condition",
	} {
		pattern := regexp.MustCompile(phrase)
		seen := slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return !pattern.MatchString(text) })
		require.Greater(t, len(seen), 4, phrase)
	}
}

// randomSides gives the sides of each claim, and puts them where they differ only in branching or at the root.
func randomSides(f fixture) (pairs [][2]term.ID) {
	s, hiding := f.model.Store(), f.lastClaim()
	seq := func(p, q term.ID) term.ID { return s.Make(term.Seq, p, q) }
	or := func(p, q term.ID) term.ID { return s.Make(term.Choice, p, q) }
	hide := func(p term.ID) term.ID { return s.Make(term.Hide, s.Left(hiding.Left), p) }
	a, i, claims := hiding.Right, hiding.Left, f.spec.Claims()
	for n, claim := range claims[1:] {
		eq := f.model.Equation(claims[n])
		p, q := eq.Left, f.model.Equation(claim).Right
		pairs = append(pairs, [2]term.ID{p, eq.Right}, [2]term.ID{hide(q), hide(p)}, [][2]term.ID{
			{seq(i, p), eq.Right},
			{or(seq(a, p), seq(a, q)), seq(a, or(p, q))},
			{or(seq(i, p), q), or(p, q)},
			{or(or(seq(i, p), q), p), or(seq(i, p), q)},
		}[n%4])
	}
	return pairs
}

type question struct {
	Equivalence
	how string
}

// witnessesFor asks in each way that there is.
func witnessesFor(t *testing.T, f fixture, sides [2]term.ID) map[question]*Witness {
	t.Helper()
	found := map[question]*Witness{}
	var err error
	for _, relation := range []term.Relation{term.Strong, term.Branching} {
		eq := term.Equation{Left: sides[Left], Right: sides[Right], Relation: relation}
		found[question{equivalenceOf(relation), "Compare"}], err = f.Compare(eq)
		require.NoError(t, err)
		found[question{equivalenceOf(relation), "Refute"}], err = f.Refute(eq)
		require.NoError(t, err)
	}
	left, err := f.Explore(sides[Left])
	require.NoError(t, err)
	right, err := f.Explore(sides[Right])
	require.NoError(t, err)
	for _, by := range []Equivalence{RootedBranching, Branching} {
		found[question{by, "systems"}], err = left.Compare(right, by, f.meter)
		require.NoError(t, err)
	}
	return found
}

// readBack gives what a reader of the JSON learns, with the steps of a bare system respelled.
func readBack(t *testing.T, w *Witness, respell bool) *Witness {
	t.Helper()
	data, err := json.Marshal(w)
	require.NoError(t, err)
	text := strings.NewReplacer(`"side":"left"`, `"side":0`, `"side":"right"`, `"side":1`).Replace(string(data))
	if respell {
		text = strings.ReplaceAll(text, "|", " || ")
	}
	var back Witness
	require.NoError(t, json.Unmarshal([]byte(text), &back))
	return &back
}

func (h hearing) checkRootHint(n naive, valuations [][]int64, by Equivalence) {
	p, q := n.Make(term.Seq, term.TauID, h.sides[Left]), n.Make(term.Seq, term.TauID, h.sides[Right])
	helps := false
	if by == RootedBranching {
		r, _ := read(n, valuations, len(h.arcs)+4, p, q)
		r.weak = true
		helps = r.bisimilar(p, q, true)
	}
	if helps {
		h.False(h.bisimilar(h.sides[Left], h.sides[Right], true), h.about)
	}
	h.Equal(helps, h.w.Kind == RootWitness, h.about)
	h.Equal(helps, strings.Contains(h.w.String(), "tau . p = tau . q"), h.about)
	h.Equal(helps, strings.Contains(h.w.Compact(), "tau . p = tau . q"), h.about)
}

// checkDeadState holds the parts that are listed against the term in which the run ends.
func (h hearing) checkDeadState(n naive, valuations [][]int64) {
	visits := h.w.visits[h.w.Side]
	h.Len(visits, len(h.w.Trace)+1, h.about)
	end := visits[len(visits)-1]
	r, _ := read(n, valuations, 1, end)
	h.True(r.dead(end), h.about)
	printer := grammar.NewPrinter(n.Store)
	printer.Loose = true
	for _, part := range slices.Concat(h.w.Stuck, h.w.Blocked) {
		if !strings.HasPrefix(part, "with ") && len(part) < componentLength {
			h.Contains(printer.Term(end), part, h.about)
		}
	}
}

func (h hearing) checkTrace(text string) {
	w, outlooks := h.w, [2]*Outlook{h.w.Left, h.w.Right}
	other, data := w.Side.other(), ""
	others := h.mimic(h.sides[other], w.Trace)
	h.NotEmpty(others, h.about)
	h.Equal(len(w.Trace) > 0, strings.HasPrefix(text, "After these steps of the "+w.Side.String()), h.about)
	live := func(state term.ID) bool { return !h.stuck(state) }
	var can func(state term.ID) bool
	switch w.Kind {
	case DeadlockWitness, LivelockWitness:
		can = func(state term.ID) bool {
			return h.dead(state) == (w.Kind == DeadlockWitness) && h.stuck(state)
		}
		h.False(slices.ContainsFunc(others, h.stuck), h.about)
		h.NotEmpty(w.Stuck, h.about)
	default:
		data, can = w.Only.Data, func(state term.ID) bool { return len(h.take(state, *w.Only)) > 0 }
		h.Equal(w.Kind == TerminationWitness, w.Only.Label == "eps", h.about)
		h.Empty(h.next(others, w.Only.Label, data), h.about)
		h.Equal(!slices.ContainsFunc(others, live), len(w.Stuck) > 0, h.about)
	}
	h.True(slices.ContainsFunc(h.take(h.sides[w.Side], w.Trace...), func(end term.ID) bool {
		return can(end) && h.describes(outlooks[w.Side], []term.ID{end}, data)
	}), h.about)
	h.True(h.describes(outlooks[other], others, data), h.about)
	h.False(strings.HasSuffix(text, "in:\n  delta"), h.about)
}

func (h hearing) checkFormula() {
	w, p := h.w, h.w.Path
	h.True(h.satisfies(h.sides[w.Side], w.Formula), h.about)
	h.False(h.satisfies(h.sides[w.Side.other()], w.Formula), h.about)
	h.Equal(strings.Contains(strings.Join(w.Formula, "\n"), ") <<"), strings.Contains(h.about, "Read G"), h.about)
	h.True(slices.EqualFunc(h.visible(p.Left.Trace), h.visible(p.Right.Trace), func(a, b Step) bool { return a.Label == b.Label }), h.about)
	h.Equal(p.Kind == TerminationWitness, p.Only.Label == "eps", h.about)
	if w.Kind == RootWitness && len(p.Left.Trace) == 0 {
		h.weak = false
	}
	for side, run := range []Run{p.Left, p.Right} {
		h.True(slices.ContainsFunc(h.take(h.sides[side], run.Trace...), func(end term.ID) bool {
			differs := len(h.take(end, p.Only)) > 0
			if Side(side) != p.Side {
				differs = len(h.next(h.settle([]term.ID{end}, p.Only.Data), p.Only.Label, p.Only.Data)) == 0
			}
			return differs && h.describes(&run.Outlook, []term.ID{end}, p.Only.Data)
		}), "%s\nthe run of the %s side", h.about, Side(side))
	}
}

// describes reports whether an outlook says all that the states can do, and nothing else.
func (h hearing) describes(o *Outlook, states []term.ID, only string) bool {
	data := h.data
	if only != "" {
		data = []string{only}
	}
	now := h.offers(data, func(string) []term.ID { return states })
	all := h.offers(data, func(d string) []term.ID { return h.settle(states, d) })
	var later []string
	for _, offer := range slices.Sorted(maps.Keys(all)) {
		where := now[offer]
		if where == nil {
			where, later = all[offer], append(later, offer)
		}
		if example, given := o.Where[offer]; given != (len(where) < len(data)) || given && !slices.Contains(where, example) {
			return false
		}
	}
	var stuck []term.ID
	for _, d := range data {
		stuck = append(stuck, slices.DeleteFunc(h.settle(states, d), func(s term.ID) bool { return !h.stuck(s) })...)
	}
	spins := len(stuck) > 0 && !slices.ContainsFunc(h.settle(stuck, ""), h.dead)
	return slices.Equal(listed(o), slices.Sorted(maps.Keys(all))) && slices.Equal(listed(o.Later), later) && o.Livelocks == spins
}

func listed(o *Outlook) (offers []string) {
	if o == nil {
		return nil
	}
	offers = slices.Clone(o.Steps)
	if o.Terminates {
		offers = append(offers, "eps")
	}
	if o.Deadlocks {
		offers = append(offers, "delta")
	}
	slices.Sort(offers)
	return offers
}
