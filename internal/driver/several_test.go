package driver

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs"
)

// mixedTasks gives claims of every kind, of very different lengths.
func mixedTasks(t *testing.T) []Task {
	t.Helper()
	var text strings.Builder
	text.WriteString(`sort D; act a, b, c(D); var x: 0..3 = 0;
		proc P(n: 0..999) = {n > 0} . a . tau . P(n - 1);
		proc Q(n: 0..999) = {n > 0} . a . Q(n - 1);
		proc Ring(n: 0..9999) = a . tau . Ring((n + 1) mod 10000); proc Loop = a . Loop;
		prove large: Ring(0) = Loop;`)
	for i := range 6 {
		fmt.Fprintf(&text, `prove long%[1]d: P(%[2]d) = Q(%[2]d); refute wrong%[1]d: P(%[1]d) = Q(9);
			prove guards%[1]d: {x < %[1]d} . a + {x >= %[1]d} . a == a; prove data%[1]d: forall d: D . c(d) . tau = c(d);
			derive steps%[1]d: a + a == [A3] a;`, i, 999>>i)
	}
	spec, err := grammar.Load("mixed.aptc", []byte(text.String()), grammar.Options{})
	require.NoError(t, err)
	return Tasks("mixed.aptc", spec)
}

func withCores(t *testing.T, cores int) {
	t.Helper()
	before := runtime.GOMAXPROCS(cores)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

func TestResultsAreTheSameOnAnyNumberOfCores(t *testing.T) {
	tasks := mixedTasks(t)
	written := func(cores int) string {
		withCores(t, cores)
		var out strings.Builder
		certificate := NewCertificate(&out, tasks[0].Spec)
		var verdicts []string
		for r, err := range new(Runner).ProveAll(t.Context(), tasks, proofs.Options{Keep: true}) {
			require.NoError(t, err)
			require.Equal(t, r.Expected(), r.Verdict, r.Claim.Name)
			require.NoError(t, certificate.Add(t.Context(), r))
			verdicts = append(verdicts, fmt.Sprint(r.Claim.Name, r.Steps, r.Rules, r.Difference))
		}
		require.Len(t, verdicts, len(tasks))
		require.NoError(t, certificate.Close())
		return fmt.Sprint(verdicts, &out)
	}
	assert.Equal(t, written(1), written(4))
}

func TestEveryClaimGetsAResultAfterAnInterruption(t *testing.T) {
	withCores(t, 4)
	tasks := mixedTasks(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	seen := 0
	for r, err := range new(Runner).ProveAll(ctx, tasks, proofs.Options{}) {
		require.NoError(t, err)
		assert.Equal(t, tasks[seen].Claim.Name, r.Claim.Name)
		assert.Equal(t, seen >= 3, r.Verdict == proofs.Unknown, r.Claim.Name)
		if seen++; seen == 3 {
			cancel()
		}
	}
	assert.Len(t, tasks, seen)
}

func TestACallerMayStopEarly(t *testing.T) {
	withCores(t, 4)
	runner, tasks := new(Runner), mixedTasks(t)
	for _, err := range runner.ProveAll(t.Context(), tasks, proofs.Options{}) {
		require.NoError(t, err)
		break
	}
	r, err := runner.Prove(t.Context(), tasks[0], proofs.Options{})
	require.NoError(t, err)
	assert.Equal(t, proofs.Proved, r.Verdict)
}
