package kernel_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// chart gives the equations of all that the terms reach, where a name with parameters stands for itself.
func (b *bench) chart(roots ...term.ID) (chart []kernel.Theorem) {
	for seen := map[term.ID]bool{term.Nil: true}; len(roots) > 0; roots = roots[1:] {
		t := roots[0]
		if b.Store.Op(t) == term.Name {
			proc, _ := b.Store.NameParts(t)
			t = b.Store.Generic(proc)
		}
		if seen[t] {
			continue
		}
		seen[t], chart = true, append(chart, b.Head(t))
		for _, summand := range b.Store.Summands(nil, b.Head(t).Right()) {
			m, _, _ := b.Kernel.Summand(summand)
			roots = append(roots, m.Next)
		}
	}
	return chart
}

// ask gives the kernel's refusal, if it refuses.
func (b *bench) ask(q term.Question, first, other kernel.Theorem, more ...kernel.Theorem) error {
	return second(b.Kernel.Answer(q, slices.Concat([]kernel.Theorem{first, other}, b.chart(first.Right(), other.Right()), more)))
}

// askPlainly takes the processes as they are.
func (b *bench) askPlainly(property term.Property, p string, other term.ID, more ...kernel.Theorem) error {
	first := b.Same(b.terms[p])
	if q := (term.Question{Property: property, Process: b.terms[p], Other: other}); property != term.Refines {
		return b.ask(q, first, first, more...)
	}
	return b.ask(term.Question{Property: property, Process: b.terms[p], Other: other}, first, b.Same(other), more...)
}

// leave gives tau . name = tau . exits by CFAR.
func (b *bench) leave(name string, exits term.ID) kernel.Theorem {
	return calc.Must(b.Kernel.Member(calc.Must(b.Kernel.CFAR(b.heads(name), exits)), 0))
}

func TestEachLawThatOverlooksTauIsKnownToKeepDivergence(t *testing.T) {
	var names []string
	for _, law := range calc.Laws() {
		if law.Relation != term.Strong {
			names = append(names, law.Name)
		}
	}
	assert.ElementsMatch(t, []string{"B1", "B2", "B4", "B5", "CF1"}, names, "a new law is Fair, and verdicts say so, until keepsDivergence lists it")
}

func TestFairnessIsHandedOn(t *testing.T) {
	b := newBench(t, "proc Spin = tau . Spin;", "Spin", "a", "x")
	left := b.leave("Spin", term.DeltaID)
	assert.False(t, b.SkipTau(b.terms["a"], b.terms["Spin"]).Fair())
	prefixed := b.Prefix(b.terms["a"], left)
	family, err := b.Kernel.RSP([]kernel.Theorem{prefixed}, []kernel.Theorem{b.Same(prefixed.Right())})
	require.NoError(t, err)
	for i, p := range []kernel.Theorem{
		left, b.Flip(left), prefixed, b.Then(prefixed, b.SkipTau(b.terms["a"], term.DeltaID)),
		calc.Must(b.Kernel.Member(family, 0)), calc.Must(b.Kernel.Substitute(left, []term.ID{b.terms["x"], b.terms["a"]})),
		calc.Must(b.Kernel.Cases(term.True, left, left)), calc.Must(b.Kernel.Instantiate(left, nil, nil)),
	} {
		assert.True(t, p.Fair(), i)
	}
}

// tau . delta = tau . Spin is a theorem, and each side has the property that the other lacks.
func TestASilentLoopIsNoDeadlock(t *testing.T) {
	b := newBench(t, "proc Spin = tau . Spin; proc Retry = tau . Retry + a;", "Spin", "Retry", "a")
	left := b.leave("Spin", term.DeltaID)
	stops, spins := left.Right(), left.Left()
	assert.NoError(t, b.ask(term.Question{Property: term.DeadlockFree, Process: spins}, b.Same(spins), b.Same(spins)))
	assert.NoError(t, b.ask(term.Question{Property: term.DivergenceFree, Process: stops}, b.Same(stops), b.Same(stops)))

	stuck := term.Question{Property: term.DeadlockFree, Process: stops}
	assert.ErrorContains(t, b.ask(stuck, b.Same(stops), b.Same(stops)), "not shown to take a step")
	assert.ErrorContains(t, b.ask(stuck, b.Flip(left), b.Same(spins)), "rests on fairness")
	assert.ErrorContains(t, b.ask(stuck, b.Same(stops), b.Flip(left)), "not shown to take a step")
	assert.ErrorContains(t, b.ask(stuck, b.Same(stops), b.Same(spins)), "do not lead from")
	assert.ErrorContains(t, b.ask(stuck, b.Same(spins), b.Same(spins)), "do not lead from")
	assert.ErrorContains(t, b.ask(stuck, b.Same(stops), b.Same(stops), b.Flip(left)), "not strong")

	loops := term.Question{Property: term.DivergenceFree, Process: spins}
	assert.ErrorContains(t, b.ask(loops, b.Same(spins), b.Same(spins)), "cycle of silent steps")
	assert.ErrorContains(t, b.ask(loops, left, left), "rests on fairness")
	assert.ErrorContains(t, b.ask(loops, b.Same(stops), b.Same(stops)), "do not lead from")

	retries := b.leave("Retry", b.terms["a"])
	assert.NoError(t, b.ask(term.Question{Property: term.DeadlockFree, Process: b.terms["Retry"]}, b.Same(b.terms["Retry"]), retries))
}

func TestAChartMustBeWhole(t *testing.T) {
	b := newBench(t, "proc X = a . Y; proc Y = b . delta;", "X", "x")
	for _, p := range []string{"X", "x"} {
		same := b.Same(b.terms[p])
		for _, chart := range [][]kernel.Theorem{nil, b.heads(p), {same}} {
			_, err := b.Kernel.Answer(term.Question{Property: term.DeadlockFree, Process: b.terms[p]}, append([]kernel.Theorem{same, same}, chart...))
			assert.ErrorContains(t, err, "no linear equation")
		}
	}
}

func TestAGuardOrASumMayLeaveNoStep(t *testing.T) {
	const declarations = `const N: Nat; sort Some = 1..N; act k(Some), w(Int);
		proc Both(n: Int) = {n > 0} . a . Both(n - 1) + {n <= 0} . b . Both(n + 1);
		proc Gap(n: Int) = {n > 0} . a . Gap(n - 1) + {n < 0} . b . Gap(n + 1);`
	doubtful := []string{"{on} . a", "{i > 0} . a", "sum e: Some . k(e)", "sum n: Int . {n * n < 0} . w(n)", "Both(3)", "Gap(3)"}
	b := newBench(t, declarations, append(doubtful, "sum n: Int . w(n)")...)
	assert.NoError(t, b.askPlainly(term.DeadlockFree, "sum n: Int . w(n)", term.Nil))
	for _, p := range doubtful {
		assert.ErrorContains(t, b.askPlainly(term.DeadlockFree, p, term.Nil), "not shown to take a step", p)
	}
	var denials []term.Expr
	for _, summand := range b.Store.Summands(nil, b.chart(b.terms["Both(3)"])[0].Right()) {
		_, surely, _ := b.Kernel.Summand(summand)
		denials = append(denials, b.Store.Not(surely))
	}
	oneHolds, ok := b.Reasoner().Refute(denials)
	require.True(t, ok)
	assert.NoError(t, b.askPlainly(term.DeadlockFree, "Both(3)", term.Nil, oneHolds))
	assert.Error(t, b.askPlainly(term.DeadlockFree, "Gap(3)", term.Nil, oneHolds))

	onlyIf := b.Reguard([]term.Expr{b.Store.GuardExpr(b.Store.Left(b.terms["{i > 0} . a"]))}, b.Store.GuardExpr(b.Store.Left(b.terms["{i > 0} . a"])), term.True, b.Store.Right(b.terms["{i > 0} . a"]))
	q := term.Question{Property: term.DeadlockFree, Process: onlyIf.Left()}
	assert.ErrorContains(t, b.ask(q, b.Same(q.Process), b.Same(q.Process), onlyIf), "has conditions")
	a, err := b.Kernel.Answer(q, append([]kernel.Theorem{onlyIf, b.Same(onlyIf.Right())}, b.chart(onlyIf.Right())...))
	require.NoError(t, err)
	assert.True(t, b.Kernel.Answers(a, q, b.Kernel.Conditions(onlyIf)))
	assert.False(t, b.Kernel.Answers(a, q, nil))
}

func TestDivergenceByComponents(t *testing.T) {
	const declarations = "theory async; proc S = s . S; proc R = r . R; proc Loud = s . a . Loud; proc Echo = shadow(a) . Echo; proc A = a . A;"
	for p, holds := range map[string]bool{
		"hide({m}, block({s, r}, Loud & R))":    true,
		"hide({m}, block({s, r}, R & Loud))":    false, // true, but R is not held up by one before it
		"hide({m, a}, block({s, r}, Loud & R))": false,
		"hide({m}, block({s, r}, S & R))":       false,
		"hide({m, r}, block({s}, Loud & R))":    false,
		"hide({m}, block({s, r}, A & (S & R)))": false,
		"hide({a}, Echo & A)":                   false,
		"hide({a}, A & Echo)":                   false,
	} {
		b := newBench(t, declarations, p, "S", "R", "Loud", "Echo", "A")
		same := b.Same(b.terms[p])
		chart := b.chart(b.terms["S"], b.terms["R"], b.terms["Loud"], b.terms["Echo"], b.terms["A"])
		_, err := b.Kernel.Answer(term.Question{Property: term.DivergenceFree, Process: b.terms[p]}, append([]kernel.Theorem{same, same}, chart...))
		assert.Equal(t, holds, err == nil, "%s: %v", p, err)
	}
}

func TestRefinement(t *testing.T) {
	for pair, holds := range map[[2]string]bool{
		{"a . (b + c)", "a . b + tau . a . c"}:         true,
		{"{on} . a", "a"}:                              true,
		{"a . (b + c)", "a . b + c . c"}:               false,
		{"a", "a . b"}:                                 false,
		{"a || b", "a . b + b . a"}:                    false,
		{"a", "{i > 0} . a"}:                           false,
		{"a", "{i > 0} . tau . a"}:                     false,
		{"sum i: Int . w(i)", "w(i) + a"}:              false,
		{"a . a . a . b", "a . a . a . a + a . a . b"}: false,
	} {
		b := newBench(t, "act w(Int);", pair[0], pair[1])
		assert.Equal(t, holds, b.askPlainly(term.Refines, pair[0], b.terms[pair[1]]) == nil, pair)
	}
	b := newBench(t, "", "a", "b")
	same := b.Same(b.terms["a"])
	assert.ErrorContains(t, b.ask(term.Question{Property: term.Refines, Process: b.terms["a"], Other: b.terms["b"]}, same, same), "do not lead from")
	assert.ErrorContains(t, b.ask(term.Question{Property: term.Refines, Process: b.terms["b"], Other: b.terms["a"]}, same, same), "do not lead from")
}

func TestAbsence(t *testing.T) {
	texts := []string{"a . b", "a . (b || c)", "w(i)", "hide({c}, a . c)", "hide({a}, a . c)", "block({c}, a . c)", "block({b}, a . c)", "block({c, w(1)}, delta)"}
	b := newBench(t, "act w(Int);", texts...)
	set := b.Store.Left(b.terms["block({c, w(1)}, delta)"])
	assert.NoError(t, b.askPlainly(term.Never, "a . b", set))
	for _, p := range []string{"a . (b || c)", "w(i)", "block({b}, a . c)"} {
		assert.ErrorContains(t, b.askPlainly(term.Never, p, set), "may hold an event", p)
	}
	for p, refusal := range map[string]string{"hide({c}, a . c)": "do not lead from", "hide({a}, a . c)": "may hold an event", "block({c}, a . c)": "do not lead from"} {
		same := b.Same(b.terms[p])
		assert.ErrorContains(t, b.ask(term.Question{Property: term.Never, Process: b.Store.Right(b.terms[p]), Other: set}, same, same), refusal, p)
	}
	assert.Error(t, b.askPlainly(term.Never, "a . b", b.terms["a . b"]))
}

func TestOnlyAKernelMakesAnswers(t *testing.T) {
	b, other := newBench(t, "", "a", "b"), newBench(t, "", "a", "b")
	q, same := term.Question{Property: term.DeadlockFree, Process: b.terms["a"]}, b.Same(b.terms["a"])
	premises := append([]kernel.Theorem{same, same}, b.chart(q.Process)...)
	a, err := b.Kernel.Answer(q, premises)
	require.NoError(t, err)
	assert.True(t, b.Kernel.Answers(a, q, nil))
	assert.False(t, other.Kernel.Answers(a, q, nil))
	assert.False(t, b.Kernel.Answers(kernel.Answer{}, term.Question{}, nil))
	assert.False(t, b.Kernel.Answers(a, term.Question{Property: term.DivergenceFree, Process: q.Process}, nil))
	assert.False(t, b.Kernel.Answers(a, term.Question{Property: term.DeadlockFree, Process: b.terms["b"]}, nil))
	assert.Error(t, second(other.Kernel.Answer(q, premises)))
	assert.Error(t, second(b.Kernel.Answer(q, premises[:1])))
	assert.Error(t, second(b.Kernel.Answer(term.Question{Process: q.Process}, premises)))
	assert.Error(t, second(b.Kernel.Answer(term.Question{Property: term.Never + 1, Process: q.Process}, premises)))
}
