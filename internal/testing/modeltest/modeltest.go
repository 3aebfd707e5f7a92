// Package modeltest holds example models to their claims, by the prover, by its certificates
// and by the transition rules.
package modeltest

import (
	"bytes"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/cert"
	"github.com/aptc-prover/aptc/sos"
)

// maxStates is far above what any finite example needs, and stops a runaway search.
const maxStates = 200_000

// Files lists the files that match a pattern, of which there must be one.
func Files(tb testing.TB, pattern string) []string {
	tb.Helper()
	files, err := filepath.Glob(pattern)
	require.NoError(tb, err)
	require.NotEmpty(tb, files)
	for i, file := range files {
		files[i] = filepath.ToSlash(file)
	}
	return files
}

// Load reads a model and its imports, with these values for its constants.
func Load(tb testing.TB, file string, defines map[string]int64) *grammar.Spec {
	tb.Helper()
	text, err := os.ReadFile(file)
	require.NoError(tb, err)
	spec, err := grammar.Load(file, text, grammar.Options{Defines: defines, Open: source.OpenRegular})
	require.NoError(tb, err)
	return spec
}

// Settle gives the prover's result for a claim; keep retains what a certificate needs.
func Settle(tb testing.TB, spec *grammar.Spec, claim grammar.Claim, keep bool) *proofs.Result {
	tb.Helper()
	result, err := proofs.Prove(tb.Context(), spec, claim, proofs.Options{Keep: keep, MaxStates: maxStates})
	require.NoError(tb, err, claim.Name)
	return result
}

func newMeter(t *testing.T) *limit.Meter { return limit.NewMeter(t.Context(), maxStates, nil) }

// HoldsByRules decides a claim by the transition rules alone.
func HoldsByRules(t *testing.T, spec *grammar.Spec, claim grammar.Claim) (bool, error) {
	meter := newMeter(t)
	model := spec.NewModel(meter)
	if claim.IsQuestion() {
		witness, err := sos.New(model, meter).Ask(claim.Question(model.Equation(claim), model.Store()))
		return witness == nil, err
	}
	return sos.New(model, meter).Holds(model.Equation(claim))
}

// CheckClaims requires the stated verdicts of both engines, and a certificate that replays.
// It passes over the claims named in except.
func CheckClaims(t *testing.T, spec *grammar.Spec, except ...string) {
	CheckProofs(t, spec, except...)
	CheckByRules(t, spec, except...)
}

// CheckByRules requires the stated verdicts of the transition rules, which need finitely many states.
func CheckByRules(t *testing.T, spec *grammar.Spec, except ...string) {
	for _, claim := range spec.Claims() {
		if !slices.Contains(except, claim.Name) {
			holds, err := HoldsByRules(t, spec, claim)
			require.NoError(t, err, claim.Name)
			assert.Equal(t, claim.Kind == grammar.Prove, holds, "%s by the transition rules", claim.Name)
		}
	}
}

// CheckProofs requires the stated verdicts of the prover, and a certificate that replays.
func CheckProofs(t *testing.T, spec *grammar.Spec, except ...string) {
	assert.Empty(t, spec.Warnings())
	var certificate bytes.Buffer
	var proved, unproved []string
	for _, name := range except {
		if Claim(t, spec, name).Kind != grammar.Refute {
			unproved = append(unproved, name)
		}
	}
	writer := cert.NewWriter(&certificate, spec)
	for _, claim := range spec.Claims() {
		if slices.Contains(except, claim.Name) {
			continue
		}
		result := Settle(t, spec, claim, true)
		require.Equal(t, result.Expected(), result.Verdict, "%s %s", claim.Name, result.Reason)
		if result.Verdict == proofs.Proved {
			writer.AddWithLinks(claim.Name, result.Model.Store(), result.Record, result.Last, result.Links)
			proved = append(proved, claim.Name)
		}
	}
	require.NoError(t, writer.Close())

	report, err := cert.Check(&certificate, spec, newMeter(t))
	require.NoError(t, err)
	assert.ElementsMatch(t, unproved, report.Missing)
	require.NotEmpty(t, proved)
	for _, name := range proved {
		assert.Contains(t, report.Established, name)
	}
}

// Claim gives the claim of this name, which must exist.
func Claim(t *testing.T, spec *grammar.Spec, name string) grammar.Claim {
	t.Helper()
	for _, claim := range spec.Claims() {
		if claim.Name == name {
			return claim
		}
	}
	require.FailNow(t, "no such claim", name)
	return grammar.Claim{}
}

// Benchmark loads each file and settles all its claims, as "aptc prove FILE" does.
func Benchmark(b *testing.B, files []string) {
	for _, file := range files {
		b.Run(file, func(b *testing.B) {
			for b.Loop() {
				spec := Load(b, file, nil)
				for _, claim := range spec.Claims() {
					require.False(b, Settle(b, spec, claim, false).Wrong(), claim.Name)
				}
			}
		})
	}
}
