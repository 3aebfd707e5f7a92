// Package book_test checks the models of the book's systems, and the page that lists their verdicts.
package book_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

// otherSizes gives a second value for every constant of every model.
var otherSizes = map[string]map[string]int64{
	"cloud.aptc":     {"N": 3},
	"gfs.aptc":       {"N": 1},
	"mapreduce.aptc": {"M": 3, "N": 1},
	"qos.aptc":       {"N": 2},
}

func TestClaimsComeOutAsStated(t *testing.T) {
	for _, file := range modeltest.Files(t, "*.aptc") {
		t.Run(file, func(t *testing.T) {
			spec := modeltest.Load(t, file, nil)
			if len(spec.Generals()) == 0 {
				modeltest.CheckClaims(t, spec)
				return
			}
			// The transition rules need an instance, and some slips need two values to show.
			modeltest.CheckProofs(t, spec)
			for _, values := range []int64{2, 3} {
				modeltest.CheckByRules(t, modeltest.Load(t, file, map[string]int64{"D": values}))
			}
		})
	}
}

func TestClaimsComeOutAsStatedAtAnotherSize(t *testing.T) {
	for _, file := range modeltest.Files(t, "*.aptc") {
		constants := modeltest.Load(t, file, nil).Constants()
		if len(constants) == 0 {
			continue
		}
		t.Run(file, func(t *testing.T) {
			require.Len(t, otherSizes[file], len(constants))
			spec := modeltest.Load(t, file, otherSizes[file])
			require.NotEqual(t, constants, spec.Constants())
			modeltest.CheckClaims(t, spec)
		})
	}
}

// The transition rules cannot list these states, so they give no second opinion.
func TestThePrintedMastersAreProvedThoughTheirWorkersPileUp(t *testing.T) {
	growing := map[string][]string{
		"unbounded/cloud.aptc":     {"VA(1)", "VA(2)"},
		"unbounded/gfs.aptc":       {"CSA(1)", "CSA(2)", "CSA(3)"},
		"unbounded/mapreduce.aptc": {"MapA(1)", "MapA(2)", "RA(1)", "RA(2)"},
	}
	for _, file := range modeltest.Files(t, "unbounded/*.aptc") {
		t.Run(file, func(t *testing.T) {
			require.Contains(t, growing, file)
			spec := modeltest.Load(t, file, nil)
			modeltest.CheckProofs(t, spec)
			_, err := modeltest.HoldsByRules(t, spec, modeltest.Claim(t, spec, "whole"))
			require.True(t, limit.IsReached(err), "the transition rules give %v", err)
			for _, process := range growing[file] {
				assert.ErrorContains(t, err, process)
			}
		})
	}
}

func BenchmarkFile(b *testing.B) {
	modeltest.Benchmark(b, append(modeltest.Files(b, "*.aptc"), modeltest.Files(b, "unbounded/*.aptc")...))
}
