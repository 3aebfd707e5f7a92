package grammar

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
)

func TestClaimsAreFoundByName(t *testing.T) {
	spec := mustLoad(t, `act a, b; prove p: a = a; refute no: a = b;
		derive d: a = [p, no, A1, d, q] a = [A1] a; prove q: b = b;`, Options{})
	names := func(claims []Claim) []string { return lists.Map(claims, func(c Claim) string { return c.Name }) }
	assert.Equal(t, []string{"p", "q"}, names(spec.ClaimsNamed("q", "none", "p", "q")))
	assert.Equal(t, []string{"p", "no"}, names(spec.ClaimsBefore("d")))
	assert.Empty(t, spec.ClaimsBefore("none"))
	assert.Equal(t, []string{"A1", "d", "no", "q"}, spec.CitedOutside())

	clear(spec.Claims())
	clear(spec.ClaimsBefore("q"))
	assert.Equal(t, []string{"p", "no", "d", "q"}, names(spec.Claims()), "a caller cannot change the Spec")
}
