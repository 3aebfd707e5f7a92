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
		proc Up(n: Nat) = {n mod 2 == 0} . b(0) . Up(n + 2) + {n mod 2 == 1} . b(1) . Up(n * n);
		proc Zeros = b(0) . Zeros;` + lemma)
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
	r := afterOthers(t, "prove even: forall n: Nat, d: D where n mod 2 == 0 . a(d) . Up(n) = a(d) . Zeros;", 100, "forall d: D . a(d) . Up(4) = a(d) . Zeros")
	require.Equal(t, proofs.Proved, r.Verdict)
	assert.Contains(t, r.Lemmas, "even")
}
