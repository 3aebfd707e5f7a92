package proofs_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs"
)

func TestAStrictCheckWantsJustTheCitationsThatAreNeeded(t *testing.T) {
	const path = "testdata/derive/strict.aptc"
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	spec := loadFile(t, path)
	for _, claim := range spec.Claims() {
		_, line, _ := strings.Cut(string(text), " "+claim.Name+": ")
		line, _, _ = strings.Cut(line, "\n")
		assert.Equal(t, proofs.Proved, settle(t, spec, claim, proofs.Options{}).Verdict, claim.Name)
		r := settle(t, spec, claim, proofs.Options{Strict: true})
		if _, want, rejected := strings.Cut(line, "// "); rejected {
			assert.Equal(t, proofs.Unknown, r.Verdict, claim.Name)
			assert.ErrorContains(t, r.Fault, want, claim.Name)
		} else {
			assert.Equal(t, proofs.Proved, r.Verdict, "%s: %v", claim.Name, r.Fault)
		}
	}
}

func TestEachStepHasItsGrade(t *testing.T) {
	r := deriveLast(t, `act a, b;
		derive d: a + a == [A3] a == [A3] a + delta == [A6] b;`, proofs.Options{})
	var grades []proofs.Grade
	for _, m := range r.Marks {
		grades = append(grades, m.Grade)
		assert.Equal(t, m.Grade == proofs.Right, m.Reason == "")
	}
	assert.Equal(t, []proofs.Grade{proofs.Right, proofs.Unjustified, proofs.False}, grades)

	r = deriveLast(t, "act a; derive d: forall x . block({a}, x & a) == [auto] delta;", proofs.Options{})
	require.Len(t, r.Marks, 1)
	assert.Equal(t, proofs.Unchecked, r.Marks[0].Grade)
}
