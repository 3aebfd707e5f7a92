package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEquivByOtherRelations(t *testing.T) {
	const model = "act a, b, c, i; var on: Bool = false; proc Spin = tau . Spin; proc Retry = i . Retry + b;"
	for _, c := range []struct {
		claim, flags string
		code         status
		want         string
	}{
		{"a . (tau . b + c) + a . b = a . (tau . b + c)", "", statusWrong, "formula"},
		{"a . (tau . b + c) + a . b = a . (tau . b + c)", "--by weak", statusOK, "for rooted weak bisimilarity"},
		{"tau . a = a", "--by weak", statusWrong, "matched by at least one tau"},
		{"tau . a == a", "--by weak --unrooted", statusOK, "for weak bisimilarity"},
		{"tau . a = a", "--unrooted", statusOK, "for branching bisimilarity"},
		{"tau . a == a", "--unrooted", statusWrong, "refuted"},
		{"a . (b + c) = a . b + a . c", "--by weak", statusWrong, "<<a>> <<tau>> ("},
		{"a . (b + c) + a . delta = a . b + a . c", "--by trace", statusOK, "weak trace equivalence"},
		{"a = a . delta", "--by trace", statusWrong, "the left side can terminate"},
		{"a . Retry = a . b", "--hide i", statusOK, "by the transition rules\n"},
		{"a . Retry = a . b", "--hide i --by divergence", statusWrong, "Its loop:\n    1. tau (hidden: i)"},
		{"a . (Spin + b) + a . b = a . (Spin + b) + a . b + a . (b + b)", "--by divergence", statusOK, "divergence-preserving"},
		{"Spin = tau . Spin", "--by divergence", statusOK, "proved"},
		{"a . Spin + a . delta = a . Spin", "--by divergence", statusWrong, "the left side can deadlock"},
		{"a . (a . Spin + a . delta) = a . (a . Spin + a . delta) + a . a . Spin", "--by divergence", statusWrong, "To do @diverge is"},
		{"a . ({on} . tau . b + b) = a . b", "--by weak", statusUnknown, "guard outside run"},
		{"Retry is divergencefree", "--hide i,a", statusWrong, "repeat these silent steps"},
		{"Retry refines b", "--hide i --by weak", statusOK, "by the transition rules\n"},
		{"a = a", "--hide Retry", statusBadInput, "no action of that name"},
		{"a = a", "--hide a --by hp", statusBadInput, "neither --unrooted nor --hide"},
		{"a is deadlockfree", "--by hp", statusBadInput, "only for an equation"},
	} {
		code, stdout, stderr := execute(t, model, append([]string{"equiv", "-", "-e", c.claim}, strings.Fields(c.flags)...)...)
		assert.Equal(t, c.code, code, c)
		assert.Contains(t, stdout+stderr, c.want, c)
	}
}

func TestHidingInAFile(t *testing.T) {
	for label, want := range map[string]string{
		`"MID"`: `"tau"`, `"MID !1 !TRUE"`: `"tau"`, `MID!1`: `"tau"`, `"MID(f(1), 2)"`: `"tau"`, `"MID.1"`: `"tau"`, `"MID ?x"`: `"tau"`,
		`"a|MID(1)"`: `"a"`, `"MID|i"`: `"i()"`, `"Terminate|MID"`: `"Terminate()"`, `"MID !'|' !1"`: `"tau"`,
		`"MIDDLE"`: `"MIDDLE"`, `"a(MID)"`: `"a(MID)"`, `"a !MID"`: `"a !MID"`,
	} {
		code, stdout, stderr := execute(t, "des (0,2,3)\n(0,\"MID\",1)\n(1,"+label+",2)\n", "lts", "-", "--hide", "MID")
		assert.Equal(t, statusOK, code, stderr)
		assert.Equal(t, "des (0,2,3)\n(0,\"tau\",1)\n(1,"+want+",2)\n", stdout, label)
	}
	const cadp = "des (0,3,3)\n(0,i,1)\n(1,MID,1)\n(1,PUT,2)\n"
	_, stdout, _ := execute(t, cadp, "lts", "-", "--hide", "MID", "--reduce", "divergence", "--unrooted")
	assert.Equal(t, "des (0,2,2)\n(0,i,0)\n(0,PUT,1)\n", stdout)
	code, _, stderr := execute(t, cadp, "lts", "-", "--hide", "PUTT")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "did you mean PUT?")
}

func TestAQuestionIsNoLemma(t *testing.T) {
	code, _, stderr := execute(t, "act a; prove q: a is deadlockfree; derive d: a = [q] eps;", "prove", "-")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "q is no equation")
}
