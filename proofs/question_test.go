package proofs_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/proofs"
)

func TestAnswersReplay(t *testing.T) {
	for _, file := range append(modeltest.Files(t, "../testdata/cases/questions/*.aptc"), "../examples/commit.aptc", "testdata/questions.aptc") {
		modeltest.CheckProofs(t, loadFile(t, file))
	}
}

func TestTwelvePhilosophersNeedFewSteps(t *testing.T) {
	spec := modeltest.Load(t, "../examples/philosophers.aptc", map[string]int64{"N": 12})
	for _, claim := range spec.Claims() {
		result := settle(t, spec, claim, proofs.Options{Keep: true})
		require.Equal(t, result.Expected(), result.Verdict, claim.Name)
		if assert.Less(t, result.Steps, 500_000, claim.Name); claim.Kind == grammar.Refute {
			assert.Len(t, result.Witness.Trace, 12)
		} else {
			requireReplay(t, spec, result, claim.Name)
		}
	}
}

func TestAnEarlierClaimAnswersAllButDivergence(t *testing.T) {
	text, err := os.ReadFile("../examples/abp.aptc")
	require.NoError(t, err)
	spec := load(t, string(text)+strings.ReplaceAll(`prove live: P is deadlockfree; prove safe: P refines Buffer;
		prove quiet: P never {cB}; refute loops: P is divergencefree;`, "P", "hide(I, block(H, R(0) & S(0)))"))
	modeltest.CheckProofs(t, spec, "abp", "abp_as_printed")
}

func TestWhatAQuestionCannotSettleIsUnknown(t *testing.T) {
	const model = `sort D; act a, b, r(D); var on: Bool = false; proc Up(n: Nat) = tau . Up(n + 1);
		proc Bad(q: List(D)) = r(head(q)) . Bad(q); proc Two(d: D) = sum e: D . {d != e} . r(e) . Two(e) + a;`
	for claim, reason := range map[string]string{
		"Up(0) is divergencefree":                     "500 states",
		"{on} . a + {not on} . b is deadlockfree":     "guard outside run",
		"a refines {on} . a":                          "guard outside run",
		"forall q: List(D) . Bad(q) is deadlockfree":  "error",
		"forall d: D . Two(d) refines Two(d) + r(d)":  "no instance that was tried refutes it",
		"forall n: Nat . a . Up(n) is divergencefree": "do not rule out a silent loop",
	} {
		result := settleFirst(t, model+"prove c: "+claim+";", proofs.Options{MaxStates: 500})
		assert.Equal(t, proofs.Unknown, result.Verdict, claim)
		assert.Contains(t, result.Reason, reason, claim)
	}
}

func TestAVerdictKnowsWhetherItRestsOnFairness(t *testing.T) {
	const model = "act a, b; proc Retry = tau . Retry + b; proc X = a . tau . X; proc Y = a . Y; prove c: "
	for claim, fair := range map[string]bool{"a . Retry = a . b": true, "X = Y": false, "a . Retry is deadlockfree": false} {
		result := settleFirst(t, model+claim+";", proofs.Options{})
		assert.Equal(t, proofs.Proved, result.Verdict, claim)
		assert.Equal(t, fair, result.Fair, claim)
	}
}
