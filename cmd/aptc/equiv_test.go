package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEquivOnEventStructures(t *testing.T) {
	for _, c := range []struct {
		equation, by string
		code         status
		want         string
	}{
		{"a || b = (a || b) + a.b", "step", statusOK, "step bisimilar"},
		{"a || b = (a || b) + a.b", "pomset", statusWrong, "the right side does the pomset a . b"},
		{"a.(b+c) + (a || b) = a.(b+c) + (a || b) + a.b", "hp", statusWrong, "not hp bisimilar"},
		{"(a || b).c == (b || a).(c+c)", "hhp", statusOK, "hhp bisimilar"},
		{"a & b = a", "hp", statusBadInput, "-e:1:1: event structures are built only for"},
		{"forall x . x + x = x", "hp", statusBadInput, "event structures are built only for"},
		{"(par i: 0..64 . a(i)) = b", "hp", statusUnknown, "more than 64 events"},
	} {
		code, stdout, stderr := execute(t, "", "equiv", "-e", c.equation, "--by", c.by)
		assert.Equal(t, c.code, code, c)
		assert.Contains(t, stdout+stderr, c.want)
	}
	_, stdout, _ := execute(t, "", "equiv", "-e", "a || b = a.b + b.a", "--by", "step", "--json")
	claim := decodeClaims(t, stdout)[0]
	assert.Equal(t, "refuted", claim.Verdict)
	assert.Contains(t, claim.Witness, "the step a || b")
}
