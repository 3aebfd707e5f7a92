package kernel_test

import (
	"cmp"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// equation is the text of an Unknown over the parameter i, and of two solutions for it. The first
// equation of a specification is that of X(i), and the second that of Y(i).
type equation struct{ body, invariant, measure, one, other string }

// attempt is a use of Solve in which both solutions do solve the equations.
type attempt struct {
	*bench
	spec       []kernel.Unknown
	one, other []kernel.Theorem
}

func newAttempt(t *testing.T, declarations string, equations ...equation) *attempt {
	t.Helper()
	var texts []string
	for _, e := range equations {
		texts = append(texts, e.body, "{"+cmp.Or(e.invariant, "true")+"}", "n("+cmp.Or(e.measure, "0")+")", cmp.Or(e.one, "a"), cmp.Or(e.other, "a"))
	}
	a := &attempt{bench: newBench(t, "act n(Int); proc X(k: Int) = delta; proc Y(k: Int) = delta;"+declarations, texts...)}
	for parts := range slices.Chunk(texts, 5) {
		u := kernel.Unknown{Head: a.Store.Hole(len(a.spec), []term.Expr{a.parameter("i")}), Body: a.withHoles(a.terms[parts[0]])}
		if guard := a.terms[parts[1]]; guard != term.EpsID {
			u.Invariant = []term.Expr{a.Store.GuardExpr(guard)}
		}
		u.Measure = a.Store.Arguments(a.Store.Events(a.terms[parts[2]])[0])
		a.spec = append(a.spec, u)
	}
	if equations[0].one != "" {
		a.one, a.other = a.solving(t, texts, 3), a.solving(t, texts, 4)
	}
	return a
}

func (a *attempt) withHoles(t term.ID) term.ID {
	holes := map[term.ID]term.ID{}
	a.Store.Leaves(t, func(leaf term.ID) term.ID {
		if a.Store.Op(leaf) == term.Name {
			if proc, _ := a.Store.NameParts(leaf); proc < 2 {
				holes[leaf] = a.Store.Hole(proc, a.Store.NameArguments(leaf))
			}
		}
		return term.Nil
	})
	return a.Store.Substitute(t, holes)
}

// solving proves that the terms in one column of the texts are a solution.
func (a *attempt) solving(t *testing.T, texts []string, column int) (equations []kernel.Theorem) {
	t.Helper()
	solution := func(number int, args []term.Expr) term.ID {
		return a.Store.Instantiate(a.terms[texts[5*number+column]], map[term.Expr]term.Expr{a.parameter("i"): args[0]})
	}
	for _, u := range a.spec {
		filling := map[term.ID]term.ID{}
		a.Store.Leaves(u.Body, func(leaf term.ID) term.ID {
			if a.Store.Op(leaf) == term.Hole {
				filling[leaf] = solution(a.Store.HoleParts(leaf))
			}
			return term.Nil
		})
		equations = append(equations, a.equate(t, solution(a.Store.HoleParts(u.Head)), a.Store.Substitute(u.Body, filling)))
	}
	return equations
}

// equate proves a name equal to its body, or two finite terms to each other.
func (a *attempt) equate(t *testing.T, left, right term.ID) kernel.Theorem {
	t.Helper()
	if unfolded, err := a.Kernel.RDP(left); err == nil && unfolded.Right() == right {
		return unfolded
	}
	system := a.Linearise(left, right)
	forms, finite := a.BasicTerms(system, term.Branching, cmp.Compare)
	require.True(t, finite)
	p, err := a.Kernel.Transitivity(forms[system.Number(left)], a.Flip(forms[system.Number(right)]))
	require.NoError(t, err, "it is no solution")
	return p
}

// solve supplies the refutations that can be had from the conditions of each occurrence and the extra ones.
func (a *attempt) solve(relation term.Relation, extra ...term.Expr) (kernel.Theorem, error) {
	var refutations []kernel.Theorem
	found, _ := a.Kernel.Occurrences(a.spec, relation)
	for _, o := range found {
		for _, goal := range a.Kernel.Obligations(a.spec, o) {
			if p, ok := a.Reasoner().Refute(slices.Concat(o.Conditions, extra, []term.Expr{a.Store.Not(goal)})); ok {
				refutations = append(refutations, p)
			}
		}
	}
	family, err := a.Kernel.Solve(a.spec, relation, a.one, a.other, refutations)
	if err != nil {
		return kernel.Theorem{}, err
	}
	return a.Kernel.Member(family, 0)
}

// differ reports whether the transition rules tell the two solutions for X(0) apart.
func (a *attempt) differ(t *testing.T) bool {
	t.Helper()
	zero := map[term.Expr]term.Expr{a.parameter("i"): a.Store.Int(0)}
	e := term.Equation{Left: a.Store.Instantiate(a.one[0].Left(), zero), Right: a.Store.Instantiate(a.other[0].Left(), zero), Relation: term.Branching}
	opinion, err := sos.New(a.model, a.Meter).Probe(e, 50)
	require.NoError(t, err)
	return opinion == sos.Differ
}

const notShown = "not shown that the invariant is kept, and that the measure falls"

func TestSolveEquatesTwoSolutions(t *testing.T) {
	const falling = "proc P(k: Int) = {k > 0} . tau . P(k - 1) + a . P(k + 1); proc Q(k: Int) = {k > 0} . tau . Q(k - 1) + a . Q(k + 1);"
	a := newAttempt(t, falling, equation{"{i > 0} . tau . X(i - 1) + a . X(i + 1)", "i >= 0", "i", "P(i)", "Q(i)"})
	p, err := a.solve(term.Branching)
	require.NoError(t, err)
	assert.Equal(t, "P(i) = Q(i)", a.text(p))
	assert.Equal(t, a.spec[0].Invariant, a.Kernel.Conditions(p))

	a = newAttempt(t, "proc P = a . hide({a}, P) . b; proc Q = a . hide({a}, Q) . b;", equation{body: "a . hide({a}, X(i)) . b", one: "P", other: "Q"})
	p, err = a.solve(term.Strong)
	require.NoError(t, err)
	assert.Equal(t, "P == Q", a.text(p))
}

func TestSolveRefusesASpecificationWithManySolutions(t *testing.T) {
	for name, c := range map[string]struct {
		theory, refusal string
		equations       []equation
	}{
		"endless tau":        {"async", notShown, []equation{{"tau . X(i + 1)", "i >= 0", "i", "tau . a", "tau . b"}}},
		"not bounded below":  {"async", notShown, []equation{{"tau . X(i - 1)", "", "i", "tau . a", "tau . b"}}},
		"bounded, then not":  {"async", notShown, []equation{{"tau . X(i - 1)", "i >= 0", "i", "tau . a", "tau . b"}}},
		"tau in a choice":    {"async", notShown, []equation{{"(delta + tau) . X(i)", "", "", "tau . a", "tau . b"}}},
		"tau before a tail":  {"async", notShown, []equation{{"tau . X(i) . b", "", "", "tau . a . delta", "tau . c . delta"}}},
		"no step":            {"async", notShown, []equation{{"(a + eps) . delta + (eps + delta) . X(i)", "", "", "a . delta + b", "a . delta + c"}}},
		"beneath hide":       {"async", notShown, []equation{{"a . hide({a}, X(i))", "", "", "a . b", "a . c"}}},
		"a hidden guard":     {"async", notShown, []equation{{"hide({a}, a) . X(i)", "", "", "tau . b", "tau . c"}}},
		"hide, one further":  {"async", notShown, []equation{{"a . Y(i)", "", "1", "a . b", "a . c"}, {"tau . hide({a}, X(i))", "", "0", "tau . b", "tau . c"}}},
		"beneath a lockstep": {"lockstep", "cannot be exchanged", []equation{{"Y(i) || c . d", "", "1", "a . tau . b || c . d", "a . b || c . d"}, {"a . b", "", "0", "a . tau . b", "a . b"}}},
	} {
		t.Run(name, func(t *testing.T) {
			a := newAttempt(t, "theory "+c.theory+";", c.equations...)
			require.True(t, a.differ(t))
			assert.ErrorContains(t, second(a.solve(term.Branching)), c.refusal)
		})
	}
}

func TestNoUnknownStandsWhereATermIsReadAsWritten(t *testing.T) {
	for _, body := range []string{"a . theta(X(0))", "a . (b <| X(0))", "a . new(b) . X(0)", "a . new(X(0)) . b"} {
		a := newAttempt(t, "", equation{body: body})
		assert.Error(t, second(a.Kernel.Occurrences(a.spec, term.Strong)), body)
	}
}

func TestAnOccurrenceMustFallUnlessAStepSurelyGuardsIt(t *testing.T) {
	for body, want := range map[string][2]bool{ // for == and for =
		"a . X(i)":          {false, false},
		"a . (X(i) & X(i))": {false, false},
		"block({b}, rename({a -> c}, allow({a}, a . X(i))))": {false, false},
		"comm({a | a -> c}, a . X(i))":                       {false, false},
		"(sum k: Nat . n(k)) . X(i)":                         {false, false},
		"tau . X(i) . b + a":                                 {false, true},
		"(a + tau) . X(i)":                                   {false, true},
		"a . hide({b}, X(i))":                                {false, true},
		"(a + eps) . X(i)":                                   {true, true},
		"{on} . X(i)":                                        {true, true},
		"X(i) . a":                                           {true, true},
		"a & X(i)":                                           {true, true},
		"(merge k: 1..i . a) . X(i)":                         {true, true}, // the range may be empty
		"(par k: 1..i . a) . X(i)":                           {true, true},
		"(sum k: Nat . {k == i}) . X(i)":                     {true, true},
	} {
		a := newAttempt(t, "theory async;", equation{body: body})
		for relation, falls := range want {
			found, err := a.Kernel.Occurrences(a.spec, term.Relation(relation))
			require.NoError(t, err, body)
			assert.Equal(t, falls, found[0].MustFall, "%s for %s", body, term.Relation(relation))
		}
	}
}

// Small(0) stops and Forever does not, but both do a . X(i + 1) where i < 5.
func TestSolveNeedsAnInvariantThatIsKept(t *testing.T) {
	a := newAttempt(t, "proc Small(k: Int) = {k < 5} . a . Small(k + 1); proc Forever = a . Forever;", equation{body: "a . X(i + 1)", invariant: "i < 5"})
	s, i, small := a.Store, a.parameter("i"), a.spec[0].Invariant[0]
	unfolded := calc.Must(a.Kernel.RDP(s.NameOf(2, []term.Expr{i})))
	a.one = []kernel.Theorem{a.Then(unfolded, a.Reguard([]term.Expr{small}, small, term.True, s.Right(unfolded.Right())))}
	a.other = []kernel.Theorem{calc.Must(a.Kernel.RDP(s.Name(3)))}
	require.True(t, a.differ(t))

	assert.ErrorContains(t, second(a.solve(term.Strong)), notShown)
	assert.ErrorContains(t, second(a.solve(term.Strong, s.Equal(i, s.Int(0)))), notShown, "a refutation may not assume more")
	assert.ErrorContains(t, second(a.Kernel.Solve(a.spec, term.Strong, a.one, a.other, a.other)), notShown, "any theorem is no refutation")
	a.spec[0].Invariant = nil
	assert.ErrorContains(t, second(a.solve(term.Strong)), "given only the invariant")
}

func TestOnlyAGuardOnParametersIsKnownAtAnOccurrence(t *testing.T) {
	for body, conditions := range map[string]int{
		"{i > 0} . a . X(i)": 1, "{on} . a . X(i)": 0, "{on and i > 0} . a . X(i)": 0, "{i > 0} + a . X(i)": 0, "a . X(i) . {i > 0}": 0,
	} {
		a := newAttempt(t, "", equation{body: body})
		assert.Len(t, calc.Must(a.Kernel.Occurrences(a.spec, term.Strong))[0].Conditions, conditions, body)
	}
	a := newAttempt(t, "", equation{body: "a . X(i)", invariant: "on"})
	assert.ErrorContains(t, second(a.Kernel.Occurrences(a.spec, term.Strong)), "its own distinct parameters")
}

func TestSolveCapturesNoParameter(t *testing.T) {
	for _, e := range []equation{{body: "n(j) . X(i)"}, {body: "a . X(i)", invariant: "j > 0"}, {body: "a . X(i)", measure: "j"}} {
		a := newAttempt(t, "", e)
		assert.ErrorContains(t, second(a.Kernel.Occurrences(a.spec, term.Strong)), "its own distinct parameters", e)
	}

	// What the invariant or a guard says of the outer i would pass for knowledge of the inner.
	for _, body := range []string{"sum i: Int . tau . X(i)", "sum j: Int . {j > 0} . sum j: Int . tau . X(j)"} {
		a := newAttempt(t, "", equation{body: body, invariant: "i > 0"})
		assert.ErrorContains(t, second(a.Kernel.Occurrences(a.spec, term.Strong)), "already has a meaning", body)
	}

	// The sum would bind the j of a solution.
	a := newAttempt(t, "", equation{body: "sum j: Int . Y(i)", measure: "1"}, equation{body: "a"})
	s := a.Store
	inner := a.Law("A6", s.Make(term.Choice, a.spec[1].Body, term.DeltaID))
	dead := s.Make(term.Seq, term.DeltaID, s.Guard(s.Equal(a.parameter("j"), s.Int(0))))
	inner = a.Then(a.InRight(s.Make(term.Choice, inner.Right(), dead), a.Law("A7", dead)), inner)
	a.one = []kernel.Theorem{a.Same(s.Make(term.Sum, s.Left(a.spec[0].Body), inner.Left())), inner}
	a.other = a.one
	assert.ErrorContains(t, second(a.solve(term.Strong)), "given only the invariant")
}

func TestSolveIsNoStrongerThanItsPremises(t *testing.T) {
	a := newAttempt(t, "", equation{body: "a . b", one: "a . tau . b", other: "a . b"})
	require.NoError(t, second(a.solve(term.Branching)))
	assert.ErrorContains(t, second(a.solve(term.Strong)), "does not say that its left side is a solution")
}
