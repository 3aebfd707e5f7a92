// Package protocols_test checks the protocols with data: by the prover for all data, and by the
// transition rules on an instance.
package protocols_test

import (
	"testing"

	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

type sizes = map[string]int64

func TestSlidingWindow(t *testing.T) {
	modeltest.CheckProofs(t, modeltest.Load(t, "window.aptc", nil))
	modeltest.CheckByRules(t, modeltest.Load(t, "window.aptc", sizes{"D": 2}))
}

func TestBoundedRetransmission(t *testing.T) {
	modeltest.CheckProofs(t, modeltest.Load(t, "retransmission.aptc", nil))
	modeltest.CheckByRules(t, modeltest.Load(t, "retransmission.aptc", sizes{"LONGEST": 3, "D": 2}))
}

func TestElection(t *testing.T) {
	spec := modeltest.Load(t, "election.aptc", nil)
	modeltest.CheckProofs(t, spec)
	modeltest.CheckByRules(t, spec, "any_three")
}

func BenchmarkFile(b *testing.B) { modeltest.Benchmark(b, modeltest.Files(b, "*.aptc")) }
