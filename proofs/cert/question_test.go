package cert

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
)

func TestACertificateAnswersOnlyItsOwnClaim(t *testing.T) {
	claims := []string{
		"a is deadlockfree", "a is divergencefree", "b is deadlockfree", "a refines a + b", "a refines a", "a = a", "a never {b}", "a never {c}",
		"a == block({b}, a)", "eps = eps", "eps is deadlockfree",
	}
	load := func(claim string) *grammar.Spec {
		spec, err := grammar.Load("m.aptc", []byte("act a, b, c; prove p: "+claim+";"), grammar.Options{})
		require.NoError(t, err)
		return spec
	}
	for _, proved := range claims {
		data := write(t, load(proved), normalform.Never)
		for _, asked := range claims {
			_, err := check(t, data, load(asked))
			assert.Equal(t, proved == asked, err == nil, "%s for %s: %v", proved, asked, err)
		}
	}
}
