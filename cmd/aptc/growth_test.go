package main

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// allocated gives the bytes that a command allocates. No other test may run meanwhile.
func allocated(t *testing.T, args ...string) float64 {
	t.Helper()
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	code, _, stderr := execute(t, "", args...)
	runtime.ReadMemStats(&after)
	require.Equal(t, statusOK, code, stderr)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

func TestAClaimCostsNoMoreInALongerFile(t *testing.T) {
	const head = "sort D; act a, b, r(D); prove lemma: a . tau = a;\n"
	for claim, few := range map[string]int{
		"prove c%d: a . tau . b = a . b;":            100,
		"derive c%d: a + b == [A1] b + a;":           100,
		"derive c%d: a . tau + b = [lemma] a + b;":   100,
		"refute c%d: forall d: D . r(d) . a = r(d);": 20,
	} {
		perClaim := func(count int) (prove, check float64) {
			var text strings.Builder
			for i := range count {
				fmt.Fprintf(&text, claim+"\n", i)
			}
			model, cert := tempFile(t, "many.aptc", head+text.String()), filepath.Join(t.TempDir(), "many.cert")
			return allocated(t, "prove", model, "--cert", cert) / float64(count), allocated(t, "check", model, cert) / float64(count)
		}
		perClaim(1) // does what is done once in a process
		prove, check := perClaim(few)
		longProve, longCheck := perClaim(5 * few)
		assert.Less(t, longProve/prove, 1.1, "prove: "+claim)
		assert.Less(t, longCheck/check, 1.1, "check: "+claim)
	}
}
