package proofs_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs"
)

func TestNoMeasureNoProof(t *testing.T) {
	spec := loadFile(t, "../testdata/cases/general/traps.aptc")
	result := settle(t, spec, spec.Claims()[0], proofs.Options{MaxStates: 1000})
	assert.Equal(t, proofs.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "no measure is found")
}

func TestAFalseGeneralClaimGetsItsSmallestInstance(t *testing.T) {
	for claim, want := range map[string]string{
		"sum d: D, e: D . s(d) . s(e) == sum d: D . s(d) . s(d)":       "-D D=2",
		"forall n: Nat . {n < 3} . a == a":                             "n := 3",
		"forall n: Nat . {n != 500} . a == a":                          "n := 500",
		"forall l: List(D) . {len(l) != 2} . a == a":                   "-D D=1, l := [d1, d1]",
		"(merge j: 1..N . a) == a":                                     "-D N=2",
		"forall n: Nat where n > 40 . {n mod 2 == 1} . a + delta == a": "n := 42",
	} {
		result := settleFirst(t, "theory interleaving; sort D; const N: Nat where N >= 1; act a, s(D); prove c: "+claim+";", proofs.Options{})
		require.Equal(t, proofs.Refuted, result.Verdict, "%s: %s", claim, result.Reason)
		assert.Equal(t, want, result.Instance, claim)
	}
}

// Each equation holds if a failing expression is taken for some value. The instances that fail are
// too large to be tried.
func TestAClaimWithAnInstanceThatIsAnErrorIsNotProved(t *testing.T) {
	const header = `theory async; var x: 0..999 = 0; act a(Nat), write(Nat), inc; effect write(v): x := v; effect inc: x := 1;
		prove c: forall n: Nat . `
	for name, claim := range map[string]string{
		"argument":     "a(999 - n) == a(999 - n)",
		"division":     "{1 div (n * n - 998001) == 0} . delta == delta",
		"in a set":     "hide({a(1 div (n * n - 998001))}, tau) == tau",
		"last effect":  "run(write(n)) == write(n)",
		"left operand": "run({x == 0} . ({x == 1} . a(999 - n) & inc)) == run({x == 0} . (({x == 1} . a(999 - n) + delta) & inc))",
	} {
		result := settleFirst(t, header+claim+";", proofs.Options{})
		assert.Equal(t, proofs.Unknown, result.Verdict, name)
		assert.Regexp(t, "an error|it is not shown", result.Reason, name)
	}
}

func TestNeitherALawNorADerivationProvesAClaimWithSuchAnInstance(t *testing.T) {
	for _, claim := range []string{
		"derive c: forall n: Nat . a(999 - n) + a(999 - n) == [A3] a(999 - n);",
		"prove c: forall x, n: Nat . (a(999 - n) & x) & x == a(999 - n) & (x & x);",
	} {
		result := settleFirst(t, "theory async; act a(Nat); "+claim, proofs.Options{})
		assert.Equal(t, proofs.Unknown, result.Verdict, claim)
		assert.Contains(t, result.Reason, "may be an error", claim)
	}
}

func TestAnUnguardedInstanceIsNotProved(t *testing.T) {
	result := settleFirst(t, "act a; proc Loop(n: Nat) = {n > 0} . Loop(n) + a; prove c: forall n: Nat . Loop(n + 9) == Loop(n + 9);", proofs.Options{})
	assert.Equal(t, proofs.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "unguarded recursion")
}

func TestTheObligationIsNearTheClaim(t *testing.T) {
	result := settleFirst(t, `theory interleaving; act ping, pong; mailbox ping <= pong;
		proc C(n: Nat) = ping . C(n + 1) + {n > 0} . pong . C(n - 1);
		proc Pi = ping . Pi; proc Po = pong . Po;
		prove counts: run(Pi & Po) == C(0);`, proofs.Options{})
	assert.Equal(t, proofs.Unknown, result.Verdict)
	assert.Regexp(t, `no lemma covers @run\(\[; ping, ping\], .*\) == C\(2\)$`, result.Reason)
}

func TestABrokenModelForEveryNIsRefuted(t *testing.T) {
	for name, c := range map[string]struct{ text, instance string }{
		"one cycler":   {example(t, "every_n/scheduler", "N >= 2", "N >= 1"), "-D N=1, t := 0"},
		"third server": {example(t, "every_n/gfs", "par i: Server . sCSA_DI(i)", "par i: 1..min(N, 2) . sCSA_DI(i)"), "-D N=3"},
	} {
		result := settleFirst(t, c.text, proofs.Options{})
		require.Equal(t, proofs.Refuted, result.Verdict, "%s: %s", name, result.Reason)
		assert.Equal(t, c.instance, result.Instance, name)
	}
}
