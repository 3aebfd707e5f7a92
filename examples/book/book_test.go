// Package book_test checks the models of the book's systems, and the page that lists their verdicts.
package book_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/cert"
	"github.com/aptc-prover/aptc/sos"
)

// maxStates is far above what any finite model here needs, and stops a runaway search.
const maxStates = 200_000

// otherSizes gives a second value for every constant of every model.
var otherSizes = map[string]map[string]int64{
	"abp_concurrent.aptc": {"N": 3},
	"abp_shadow.aptc":     {"N": 3},
	"cloud.aptc":          {"N": 3},
	"gfs.aptc":            {"N": 1},
	"mapreduce.aptc":      {"M": 3, "N": 1},
	"qos.aptc":            {"N": 2},
}

func models(tb testing.TB, pattern string) []string {
	tb.Helper()
	files, err := filepath.Glob(pattern)
	require.NoError(tb, err)
	require.NotEmpty(tb, files)
	for i, file := range files {
		files[i] = filepath.ToSlash(file)
	}
	return files
}

func load(tb testing.TB, file string, defines map[string]int64) *grammar.Spec {
	tb.Helper()
	text, err := os.ReadFile(file)
	require.NoError(tb, err)
	spec, err := grammar.Load(file, text, grammar.Options{Defines: defines})
	require.NoError(tb, err)
	return spec
}

func settle(tb testing.TB, spec *grammar.Spec, claim grammar.Claim, keep bool) *proofs.Result {
	tb.Helper()
	result, err := proofs.Prove(tb.Context(), spec, claim, proofs.Options{Keep: keep, MaxStates: maxStates})
	require.NoError(tb, err, claim.Name)
	return result
}

func newMeter(t *testing.T) *limit.Meter { return limit.NewMeter(t.Context(), maxStates, nil) }

func holdsByRules(t *testing.T, spec *grammar.Spec, claim grammar.Claim) (bool, error) {
	meter := newMeter(t)
	model := spec.NewModel(meter)
	return sos.New(model, meter).Holds(model.Equation(claim))
}

// checkClaims requires the stated verdicts of both engines, and a certificate that replays.
func checkClaims(t *testing.T, spec *grammar.Spec) {
	assert.Empty(t, spec.Warnings())
	var certificate bytes.Buffer
	var proved []string
	writer := cert.NewWriter(&certificate, spec)
	for _, claim := range spec.Claims() {
		result := settle(t, spec, claim, true)
		require.Equal(t, result.Expected(), result.Verdict, "%s %s", claim.Name, result.Reason)
		if result.Verdict == proofs.Proved {
			writer.Add(claim.Name, result.Model.Store(), result.Record, result.Last)
			proved = append(proved, claim.Name)
		}
		holds, err := holdsByRules(t, spec, claim)
		require.NoError(t, err, claim.Name)
		assert.Equal(t, claim.Kind == grammar.Prove, holds, "%s by the transition rules", claim.Name)
	}
	require.NoError(t, writer.Close())

	report, err := cert.Check(&certificate, spec, newMeter(t))
	require.NoError(t, err)
	assert.Empty(t, report.Missing)
	require.NotEmpty(t, proved)
	for _, name := range proved {
		assert.Contains(t, report.Established, name)
	}
}

func TestClaimsComeOutAsStated(t *testing.T) {
	for _, file := range models(t, "*.aptc") {
		t.Run(file, func(t *testing.T) { checkClaims(t, load(t, file, nil)) })
	}
}

func TestClaimsComeOutAsStatedAtAnotherSize(t *testing.T) {
	for _, file := range models(t, "*.aptc") {
		constants := load(t, file, nil).Constants()
		if len(constants) == 0 {
			continue
		}
		t.Run(file, func(t *testing.T) {
			require.Len(t, otherSizes[file], len(constants))
			spec := load(t, file, otherSizes[file])
			require.NotEqual(t, constants, spec.Constants())
			checkClaims(t, spec)
		})
	}
}

func TestUnguardedCreationIsUnknown(t *testing.T) {
	growing := map[string][]string{
		"unbounded/cloud.aptc":     {"VA(1)", "VA(2)"},
		"unbounded/gfs.aptc":       {"CSA(1)", "CSA(2)", "CSA(3)"},
		"unbounded/mapreduce.aptc": {"MapA(1)", "MapA(2)", "RA(1)", "RA(2)"},
	}
	for _, file := range models(t, "unbounded/*.aptc") {
		t.Run(file, func(t *testing.T) {
			require.Contains(t, growing, file)
			spec := load(t, file, nil)
			whole := claimNamed(t, spec, "whole")
			result := settle(t, spec, whole, false)
			assert.Equal(t, proofs.Unknown, result.Verdict)
			_, err := holdsByRules(t, spec, whole)
			require.True(t, limit.IsReached(err), "the transition rules give %v", err)
			for _, process := range growing[file] {
				assert.Contains(t, result.Reason, process)
				assert.ErrorContains(t, err, process)
			}
		})
	}
}

func claimNamed(t *testing.T, spec *grammar.Spec, name string) grammar.Claim {
	t.Helper()
	for _, claim := range spec.Claims() {
		if claim.Name == name {
			return claim
		}
	}
	require.FailNow(t, "no such claim", name)
	return grammar.Claim{}
}

// BenchmarkFile loads a model and settles all its claims, as "aptc prove FILE" does.
func BenchmarkFile(b *testing.B) {
	for _, file := range append(models(b, "*.aptc"), models(b, "unbounded/*.aptc")...) {
		b.Run(file, func(b *testing.B) {
			for b.Loop() {
				spec := load(b, file, nil)
				for _, claim := range spec.Claims() {
					require.False(b, settle(b, spec, claim, false).Wrong(), claim.Name)
				}
			}
		})
	}
}
