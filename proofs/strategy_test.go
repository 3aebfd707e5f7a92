package proofs_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs"
)

// example gives the text of an example, after replacing each old text by the new one that follows it.
func example(t *testing.T, name string, replacements ...string) string {
	t.Helper()
	text, err := os.ReadFile("../examples/" + name + ".aptc")
	require.NoError(t, err)
	return strings.NewReplacer(replacements...).Replace(string(text))
}

func TestComposingBeatsTheWholeProduct(t *testing.T) {
	for name, text := range map[string]string{
		"scheduler": example(t, "scheduler", "N = 4", "N = 40"),
		"prefixed":  example(t, "scheduler", "N = 4", "N = 40", "scheduler: ", "scheduler: tau . ", "= Turn(0)", "= tau . Turn(0)"),
		"chain":     example(t, "chain", "N = 4", "N = 10", "TOP = 16", "TOP = 1024"),
		"workers":   example(t, "workers", "N = 3", "N = 6", "work(i) .", "(work(i) + work(i) . work(i)) ."),
	} {
		composed := settleFirst(t, text, proofs.Options{MaxStates: 8000})
		assert.Equal(t, proofs.Proved, composed.Verdict, "%s: %s", name, composed.Reason)
		assert.Positive(t, composed.Rules["AL3"], name)
	}
	flat := settleFirst(t, example(t, "scheduler", "N = 4", "N = 40"), proofs.Options{Flat: true, MaxStates: 4000})
	assert.Equal(t, proofs.Unknown, flat.Verdict)
}

func TestFlatUsesNoAlphabetLaw(t *testing.T) {
	result := settleFirst(t, example(t, "scheduler", "N = 4", "N = 10"), proofs.Options{Flat: true})
	assert.Equal(t, proofs.Proved, result.Verdict)
	assert.Greater(t, result.States, 15_000)
	assert.NotContains(t, result.Rules, "AL3")
}

func TestAWitnessForAHugeProductNamesTheUsersComponents(t *testing.T) {
	text := example(t, "scheduler", "N = 4", "N = 30", "take(i) . Busy(i)", "take(i) . (Busy(i) + {i == 28} . tau . delta)")
	result := settleFirst(t, text, proofs.Options{})
	require.Equal(t, proofs.Refuted, result.Verdict, result.Reason)
	assert.Contains(t, result.Counterexample(), "start(27)")
	assert.Contains(t, result.Counterexample(), "deadlock")
	assert.Contains(t, result.Counterexample(), "Idle(29)")
	assert.NotRegexp(t, `Z\d`, result.Counterexample())
	assert.Contains(t, result.Counterexample(), "left:  nothing (deadlock)")
	assert.Contains(t, result.Counterexample(), "a state equivalent to the one")
}

// Only its partner keeps the counter within the limit on states.
func TestAComponentThatIsTooLargeOnItsOwn(t *testing.T) {
	text := example(t, "scheduler", "N = 4", "N = 20", "comm give", `act up, down, inc, dec, moved;
		proc Counter(n: 0..3000) = {n < 3000} . up . Counter(n + 1) + {n > 0} . down . Counter(n - 1);
		proc User = inc . dec . User;
		comm up | inc -> moved, down | dec -> moved, give`,
		"{token,", "{moved, token,", "{give, take}, ", "{give, take, up, down, inc, dec}, Counter(0) & User & ",
		"= Turn(0);", "= Turn(0) + tau . Turn(0);")
	result := settleFirst(t, text, proofs.Options{MaxStates: 1000})
	assert.Equal(t, proofs.Proved, result.Verdict, result.Reason)
}

func TestComposingLooksBeneathAllowAndRename(t *testing.T) {
	result := settleFirst(t, `theory interleaving; const N = 20;
		act put, get, out, s(1..N), r(1..N), m(1..N); comm s | r -> m;
		proc Cell(i: 1..N) = ({i == 1} . put + {i > 1} . r(max(i - 1, 1))) . ({i == N} . get + {i < N} . s(i)) . Cell(i);
		proc Count(n: 0..N) = {n < N} . put . Count(n + 1) + {n > 0} . out . Count(n - 1);
		prove c: rename({get -> out}, hide({m}, allow({put, get, m}, merge i: 1..N . Cell(i)))) = Count(0);`, proofs.Options{MaxStates: 8000})
	assert.Equal(t, proofs.Proved, result.Verdict, result.Reason)
	assert.Positive(t, result.Rules["AW9"])
	assert.Positive(t, result.Rules["AL3"])
}

func TestADeterministicNetworkIsProvedAlongOnePath(t *testing.T) {
	for name, text := range map[string]string{
		"workers":    example(t, "workers", "N = 3", "N = 30"),
		"gfs":        example(t, "every_n/gfs", "N: Nat where N >= 1", "N = 20"),
		"map-reduce": example(t, "every_n/mapreduce", ": Nat where M >= 1", " = 10", ": Nat where N >= 1", " = 10"),
		"tree":       example(t, "tree", "K = 2", "K = 5"),
	} {
		result := settleFirst(t, text, proofs.Options{MaxStates: 8000})
		assert.Equal(t, proofs.Proved, result.Verdict, "%s: %s", name, result.Reason)
		assert.Positive(t, result.Rules["CF1"], name)
	}
}
