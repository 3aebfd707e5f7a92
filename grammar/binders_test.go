package grammar

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const binderDeclarations = `
sort D;
const N: Nat where N >= 1;
sort Big = 1..33;
act a, b, n(Int), r(D);
proc Down(k: Int) = {k > 0} . Down(k - 1) + a;
proc Sends(k: Int) = n(k) . Sends(k);
`

func TestWhichBindersStay(t *testing.T) {
	for text, want := range map[string]string{
		"sum i: Big . n(i)":                        "sum i: Big . n(i)",
		"sum i: 0..2 * 20 . Sends(i)":              "sum i: 0..40 . Sends(i)",
		"sum d: D . r(d) + a":                      "sum d: D . r(d) + a",
		"sum i: 1..N . n(i)":                       "sum i: 1..N . n(i)",
		"sum i: Nat, i: 0..i . n(i)":               "sum i: Nat . sum i': Int . {0 <= i' and i' <= i} . n(i')",
		"sum N: Nat . n(N)":                        "sum N': Nat . n(N')",
		"sum i: Nat . {false} . n(i)":              "delta",
		"sum i: Nat . n(i) . new(a) . b":           "sum i: Nat . @scope(n(i) . new(a) . b)",
		"(merge i: 1..N . n(i)) . par j: N..2 . a": "(merge i: 1..N . n(i)) . (par j: N..2 . a)",
		"@sum i: Bool . @merge j: 1..2 . n(j)":     "@sum i: Bool . @merge j: 1..2 . n(j)",
		"{N > 1} . n(1 div 0) + {N < 1} . eps":     "{N > 1} . n(1 div 0) + {N < 1}",
	} {
		m, root := termOf(t, binderDeclarations, text)
		assert.Equal(t, want, m.Printer().Term(root), text)
		assert.NoError(t, m.Store().Flaw(root), text)
	}
}

func TestWhichBindersAreWrittenOut(t *testing.T) {
	for _, c := range [][2]string{
		{"", "sum i: 1..32 . n(i)"},
		{"", "merge i: Big . n(i)"},
		{"", "sum i: Big . n(i) . new(a)"},
		{"", "sum i: Big . Down(i)"},
		{"", "sum i: Big . {i > 1}"},
		{"", "sum i: Big . a . merge j: 1..i . b"},
		{"", "a <| sum i: Big . n(i)"},
		{"proc T = theta(a);", "sum i: Big . n(i)"},
		{"conflict a # b;", "sum i: Big . n(i)"},
		{"race n # n;", "sum i: Big . n(i)"},
	} {
		m, root := termOf(t, binderDeclarations+c[0], c[1])
		assert.False(t, m.Store().IsSymbolic(root), c)
	}
	m := mustLoad(t, binderDeclarations, Options{Term: "(sum i: Big . n(i)) . sum i: Nat . n(i)"}).Expanded().NewModel(nil)
	assert.Len(t, m.Store().Summands(nil, m.Store().Left(m.Term())), 33)
	assert.Equal(t, term.Sum, m.Store().Op(m.Store().Right(m.Term())))
}

func TestWhatNoTermStandsForIsALimit(t *testing.T) {
	for text, want := range map[string]string{
		"merge d: D . r(d)":              "merge and par need a finite sort",
		"(sum i: Nat . new(n(i))) . a":   "nothing may follow it",
		"par i: 1..N . {i > 1} . new(a)": "which of these news",
		"new(a) || {N > 1} . new(b)":     "whether this new is there",
		"sum i: Nat . theta(n(i))":       "read the events that are written",
		"a <| sum d: D . r(d)":           "read the events that are written",
		"theta(Loop)":                    "the data of r(d) must be known",
	} {
		m := mustLoad(t, binderDeclarations+"conflict a # b; proc Loop = sum d: D . r(d) . Loop;", Options{Term: text}).NewModel(nil)
		err := limit.Try(func() { m.Term() })
		assert.ErrorContains(t, err, want, text)
		assert.True(t, limit.IsReached(err), text)
	}
}

func TestRaceOfAnOpenEventIsNotGuessed(t *testing.T) {
	m, root := termOf(t, binderDeclarations+"race n(1) # a, r # a;", "sum i: Nat, d: D . n(i) . r(d) . a")
	var events []term.Event
	m.Store().Leaves(root, func(leaf term.ID) term.ID { events = append(events, m.Store().Events(leaf)[0]); return term.Nil })
	assert.True(t, m.Race(events[1], events[2]))
	assert.True(t, limit.IsReached(limit.Try(func() { m.Race(events[0], events[2]) })))
}

func TestBodiesOfSymbolicNames(t *testing.T) {
	m, root := termOf(t, binderDeclarations+`proc P(k: Nat, l: List(Nat)) =
		{k > 0} . P(k - 1, l) + {l != []} . hide({n(k)}, n(head(l))) + sum j: Nat . {j < k} . n(j);`, "sum j: Nat . a . P(j + 1, [])")
	s, p := m.Store(), m.Printer()
	name := s.Right(s.Right(root))
	proc, _ := s.NameParts(name)
	generic := m.Body(s.Generic(proc))
	assert.Equal(t, "{k > 0} . P(k - 1, l) + {l != []} . hide({n(k)}, n(head(l))) + sum j: Nat . {j < k} . n(j)", p.Term(generic))
	assert.ElementsMatch(t, s.NameArguments(s.Generic(proc)), s.Free(generic))
	assert.Equal(t, "{j + 1 > 0} . P(j + 1 - 1, []) + delta + sum j': Nat . {j' < j + 1} . n(j')", p.Term(m.Body(name)))

	parameters, values := s.NameArguments(s.Generic(proc)), []term.Expr{s.Int(0), s.NameArguments(name)[1]}
	assert.Equal(t, s.Instantiate(generic, map[term.Expr]term.Expr{parameters[0]: values[0], parameters[1]: values[1]}), m.Body(s.NameOf(proc, values)))
}

func TestOpenSetsAgreeWithWrittenOutOnes(t *testing.T) {
	parts := []string{
		"{e}", "{e(k, _)}", "{e(_, k), u(k)}", "{e(1, 2), u(0)}", "{e(i, j) for i: 0..k, j: i..3 where i + j != k}", "{u where k > 1}",
		"{e(i, i) for i in [k, 1]}", "{e(3 - i, _), u(i + 1) for i: k..3}", "{e(j, i) for i: 0..3, j in {i, k}}", "{u(i) for i: Nat where i < k}",
	}
	r := rand.New(rand.NewPCG(7, 8))
	for range 150 {
		set := fmt.Sprintf("%s + %s - (%s - %s)", pick(r, parts...), pick(r, parts...), pick(r, parts...), pick(r, parts...))
		m := mustLoad(t, "act e(0..3, 0..3), u(0..3), c, all(0..3); comm e | u | c -> all; proc P(k: 0..3) = block("+set+", c);", Options{}).NewModel(nil)
		s, k := m.Store(), r.Int64N(4)
		generic := s.Generic(0)
		open := s.Left(s.Instantiate(m.Body(generic), map[term.Expr]term.Expr{s.NameArguments(generic)[0]: s.Int(k)}))
		for index, action := range s.Signature().Actions {
			for _, args := range s.Values(term.Sort{Kind: term.TupleKind, Parts: action.Params}) {
				e := s.EventOf(index, s.Items(args))
				require.Equal(t, s.Contains(s.Left(m.Body(s.Name(0, k))), e), s.Contains(open, e), "%s in %s for k = %d", m.Printer().Event(e), set, k)
			}
		}
	}
}
