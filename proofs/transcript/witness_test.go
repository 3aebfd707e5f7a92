package transcript_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/proofs/transcript"
)

func TestTheWitnessPathIsDrawnInBold(t *testing.T) {
	for claim, want := range map[string]struct{ sides, steps int }{
		"a . b = a . c":                   {1, 2},
		"a . delta + a . b = a . b":       {1, 1},
		"a + eps = a":                     {1, 0},
		"a . (b + c) = a . b + a . c":     {2, 3},
		"a . (tau . b + c) = a . (b + c)": {2, 4},
	} {
		page := write(t, "m", "act a, b, c; refute p: "+claim+";", transcript.Options{Format: transcript.HTML})
		assert.Equal(t, want.sides, strings.Count(page, "path in bold.</"), claim)
		assert.Equal(t, want.steps, strings.Count(page, `class="label path"`), claim)
	}
}
