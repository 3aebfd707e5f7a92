// Package webpi_test checks the verdicts on the laws and encodings of webπ∞.
package webpi_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/services"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/sos"
)

func load(t *testing.T, file string) *grammar.Spec {
	t.Helper()
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	spec, err := grammar.Load(file, text, grammar.Options{Notations: services.Notations()})
	require.NoError(t, err)
	return spec
}

func TestClaimsComeOutAsStated(t *testing.T) {
	for _, file := range modeltest.Files(t, "*.aptc") {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			modeltest.CheckClaims(t, load(t, file))
		})
	}
}

// Where neither side takes an input, asynchronous bisimilarity is weak bisimilarity. So these
// refutations do not rest on our finer equivalence.
func TestCounterexamplesHoldAsynchronously(t *testing.T) {
	for file, names := range map[string][]string{
		"congruence.aptc": {"Congruence_deaf_aborted", "Congruence_service_aborted", "Congruence_spared_aborted"},
		"decoupling.aptc": {"Decoupling_closed"},
		"handlers.aptc":   {"Handlers_timed"},
		"timers.aptc":     {"Timers_misses", "Timers_theorem"},
	} {
		spec := load(t, file)
		for _, name := range names {
			meter := limit.NewMeter(t.Context(), 0, nil)
			model := spec.NewModel(meter)
			engine, sides := sos.New(model, meter), model.Equation(modeltest.Claim(t, spec, name))
			left, err := engine.Explore(sides.Left)
			require.NoError(t, err)
			right, err := engine.Explore(sides.Right)
			require.NoError(t, err)
			for _, side := range []*sos.LTS{left, right} {
				for step := range side.Transitions() {
					assert.NotContains(t, step.Label, "_in(", name)
				}
			}
			witness, err := left.Compare(right, sos.Weak, meter)
			require.NoError(t, err)
			assert.NotNil(t, witness, name)
		}
	}
}
