package proofs_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs"
)

// afterOthers settles a claim that stands after a lemma and this many claims that have no bearing on it.
func afterOthers(t *testing.T, lemma string, others int, claim string) *proofs.Result {
	t.Helper()
	var text strings.Builder
	text.WriteString(`sort D; act a(D), b(Nat);
		proc P(i: Nat) = sum d: D . a(d) . tau . b(i) . P(i);
		proc Q(i: Nat) = sum d: D . a(d) . b(i) . Q(i);
		proc Clock(n: Nat) = {n != 999} . b(0) . Clock(n + 2);
		proc Ever = b(0) . Ever;` + lemma)
	for i := range others {
		fmt.Fprintf(&text, "prove other%[1]d: P(%[1]d) = Q(%[1]d);", i)
	}
	spec := load(t, text.String()+"prove last: "+claim+";")
	return settle(t, spec, spec.ClaimsNamed("last")[0], proofs.Options{Keep: true})
}

func TestALateClaimDoesNotReadAllBeforeIt(t *testing.T) {
	early, late := afterOthers(t, "", 100, "P(7777) = Q(7777)"), afterOthers(t, "", 400, "P(7777) = Q(7777)")
	require.Equal(t, proofs.Proved, late.Verdict)
	assert.Equal(t, early.Model.Store().Len(), late.Model.Store().Len())
}

func TestALemmaServesFromAnyDistance(t *testing.T) {
	r := afterOthers(t, "prove even: forall n: Nat where n mod 2 == 0 . Clock(n) == Ever;", 100, "forall n: Nat where n mod 2 == 0 and n < 100 . Clock(n) == Ever")
	require.Equal(t, proofs.Proved, r.Verdict)
	assert.Contains(t, r.Lemmas, "even")
}
