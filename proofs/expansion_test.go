package proofs_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
)

// BenchmarkExpansionShare counts the instances of laws in the flat proof of the scheduler, with the
// kernel's expansion rule and without it.
func BenchmarkExpansionShare(b *testing.B) {
	text, err := os.ReadFile("../examples/scheduler.aptc")
	require.NoError(b, err)
	spec, err := grammar.Load("scheduler.aptc", text, grammar.Options{Defines: map[string]int64{"N": 12}})
	require.NoError(b, err)
	instances := func(shortcuts normalform.Shortcuts) (count float64) {
		r, err := proofs.Prove(b.Context(), spec, spec.Claims()[0], proofs.Options{Flat: true, Shortcuts: shortcuts})
		require.NoError(b, err)
		require.Equal(b, proofs.Proved, r.Verdict)
		for _, law := range axioms.Used() {
			count += float64(r.Rules[law.Name])
			delete(r.Rules, law.Name) // the tally is by name, which laws of different theories share
		}
		return count
	}
	for b.Loop() {
		with, without := instances(normalform.WhenLong), instances(normalform.Never)
		b.ReportMetric(with, "with")
		b.ReportMetric(without, "without")
		b.ReportMetric(100*(1-with/without), "%replaced")
	}
}
