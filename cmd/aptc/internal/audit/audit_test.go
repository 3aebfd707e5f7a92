package audit

import (
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// auditAsUsed gives the laws only the effort that the kernel's own get.
func auditAsUsed(t *testing.T, laws ...*axioms.Law) *Report {
	t.Helper()
	p := newPlan(Options{})
	p.addLaws(laws, Used)
	report, err := p.run(t.Context())
	require.NoError(t, err)
	return report
}

func parse(t *testing.T, text string) []*axioms.Law {
	t.Helper()
	laws, err := axioms.Parse("test", []byte(text))
	require.NoError(t, err)
	return laws
}

// assertEachIsCaught demands a witness in some theory.
func assertEachIsCaught(t *testing.T, laws []*axioms.Law) {
	t.Helper()
	report := auditAsUsed(t, laws...)
	assert.True(t, report.Faulty())
	for _, results := range runs(report.Laws, sameLaw) {
		assert.NotEmpty(t, report.summarise(results).witness, "%s: %s", results[0].Name, results[0].Statement)
	}
}

func TestCatchesBrokenLaws(t *testing.T) {
	var broken []*axioms.Law
	for _, change := range [][3]string{
		{"A4", "x . z + y . z", "x . z"},
		{"P1", " + x | y", ""},
		{"PE", " + @ends(x) . @ends(y)", ""},
		{"F15", " + @ends(@first(F, x)) . @first(F, y)", ""},
		{"F22", "x _|| @first(unpaired(F, x), y) + ", ""},
		{"D5", "block(H, x) . block(H, y)", "block(H, y) . block(H, x)"},
		{"RM6", "y ||_ x", "x ||_ y"},
		{"P4@10", "y <|| x", "x <|| y"},
		{"U0", "hide(opposed(y), x)", "hide(opposed(x), y)"},
		{"F22", "unpaired(F, y)", "F"},
		{"F20", "except(F, I)", "F"},
		{"RN5", "run(S1, x)", "run(S, x)"},
		{"C14", "(x & y)", "(x || y)"},
		{"B1", " = ", " == "},
		{"SUM1", "inhabited(i) . x", "x"},
		{"SUM2", "instance(i, t, x)", "x"},
		{"SUM4", "rebound(i, j, x)", "x"},
		{"SUM7", "sum j . sum i . x", "sum j . x"},
		{"SG3", "blocked(e, H)", "unstopped(stopping(H), e) . e"},
		{"SG6", "unstopped(F, e) . (e . x)", "e . x"},
		{"MA1", "none(N) + ", ""},
		{"MA2", "@par(shorter(N), x) ||", "@par(shorter(N), x) &"},
		{"MA3", "counted(N, x)", "shorter(N)"},
		{"RE7", "composed(R1, R2)", "composed(R2, R1)"},
		{"AW7", "common(A1, A2)", "A1"},
		{"F25", "unrenamed(F, R)", "F"},
		{"F28", "uncommunicated(F, C)", "F"},
		{"CO7", " if unchained(C)", ""},
	} {
		before := len(broken)
		for _, law := range axioms.Used() {
			if law.Name == change[0] && strings.Contains(law.Entry(), change[1]) {
				broken = append(broken, parse(t, strings.ReplaceAll(law.Entry(), change[1], change[2]))...)
			}
		}
		require.Greater(t, len(broken), before, change)
	}
	assertEachIsCaught(t, broken)
}

func TestCatchesEachRemovedSideCondition(t *testing.T) {
	// These hold without their conditions, which only keep each to the case that the book gives it.
	spare := []string{"TI2", "CE19", "U27"}
	var broken []*axioms.Law
	for _, law := range axioms.Used() {
		for i := range law.Conditions {
			if !slices.Contains(spare, law.Name) {
				weaker := *law
				weaker.Conditions = slices.Concat(law.Conditions[:i], law.Conditions[i+1:])
				broken = append(broken, &weaker)
			}
		}
	}
	assertEachIsCaught(t, broken)
}

func TestRegroupingNeedsPairwiseStepsInInterleaving(t *testing.T) {
	w, err := newWorld(term.Interleaving, fixedFacts[1])
	require.NoError(t, err)
	m4 := axioms.Used()[slices.IndexFunc(axioms.Used(), func(l *axioms.Law) bool { return l.Name == "M4" })]
	s, b := lawSubject(m4, Used, false), newBench(t.Context(), w, nil)
	judge := func(law *axioms.Law, x *value) outcome {
		_, result := s.judge(b, instance{law, []*value{x, step(letterR), step(letterB)}, hole})
		return result
	}
	for _, x := range []*value{step(letterS, letterA), apply(term.Par, step(letterS), step(letterA))} {
		assert.Equal(t, fails, judge(parse(t, "law M4: "+m4.Equation()+";")[0], x))
		assert.Equal(t, missed, judge(m4, x))
	}
	assert.Equal(t, holds, judge(m4, step(letterS, letterC)))
}

func TestWitnessIsShrunk(t *testing.T) {
	report := auditAsUsed(t, parse(t, "law l [lockstep]: x || tau == x; law u [async]: e1 <| e2 == e1;")...)
	assert.Equal(t, "theory lockstep;\nrefute counterexample: eps || tau == eps;\n", report.Laws[0].Witness)
	assert.Equal(t, "theory async;\nact a, b;\nconflict a # b;\nrefute counterexample: a <| b == a;\n", report.Laws[1].Witness)
}

func TestCatchesARuleThatIgnoresItsConditions(t *testing.T) {
	p := newPlan(Options{})
	worlds, err := newWorlds(term.Lockstep, p.random(""), 0)
	require.NoError(t, err)
	for _, name := range []string{"RSP", "CFAR", rspWithData} {
		careless := func(w *workshop) trial { return trial{conclusions: usedRules[name](w).conclusions} }
		var evidence Evidence
		require.NoError(t, limit.Try(func() {
			evidence, _ = (&job{ctx: t.Context(), random: p.random(name), effort: 1, worlds: worlds}).try(careless, domain{}, ruleQuotas[rspWithData])
		}))
		assert.Contains(t, evidence.Witness, "refute "+claimName, name)
	}
}

func TestOnlyTheSeedChangesTheReport(t *testing.T) {
	text := func(seed uint64, processors int) string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))
		report, err := Builtin(t.Context(), Options{Seed: seed, Names: []string{"TI2", "B1@7"}})
		require.NoError(t, err)
		return report.Text()
	}
	assert.Equal(t, text(1, 1), text(1, 4))
	assert.NotEqual(t, text(1, 2), text(2, 2))
}
