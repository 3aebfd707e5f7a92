package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestRSP(t *testing.T) {
	b := newBench(t, "proc X = a . X; proc Y = a . Y; proc Z = b . Z; proc W = a . X; proc V = a . V + b;", "X", "Y", "Z", "W", "V")
	family, err := b.Kernel.RSP(b.heads("X"), b.heads("Y"))
	require.NoError(t, err)
	member, err := b.Kernel.Member(family, 0)
	require.NoError(t, err)
	assert.Equal(t, "X == Y", b.text(member))
	assert.Error(t, second(b.Kernel.Member(family, 1)))

	for _, other := range [][]string{{"Z"}, {"W"}, {"V"}, {"Y", "Y"}, {}} {
		assert.ErrorContains(t, second(b.Kernel.RSP(b.heads("X"), b.heads(other...))), "does not have the shape", other)
	}
}

// Both tau . a and tau . b solve X = tau . X.
func TestRSPOnATauCycle(t *testing.T) {
	b := newBench(t, "", "a", "b")
	solves := func(name string) []kernel.Theorem {
		return []kernel.Theorem{b.Flip(b.SkipTau(term.TauID, b.terms[name]))}
	}
	require.Equal(t, "tau . a = tau . tau . a", b.text(solves("a")[0]))
	assert.ErrorContains(t, second(b.Kernel.RSP(solves("a"), solves("b"))), "cycle of tau steps")
}

// Every process solves X = X, and X = X + X.
func TestRSPOnAnUnguardedSystem(t *testing.T) {
	b := newBench(t, "proc X = a; proc Y = b;", "X", "Y", "X + X", "Y + Y")
	same := func(name string) []kernel.Theorem { return []kernel.Theorem{b.Same(b.terms[name])} }
	twice := func(sum string) []kernel.Theorem { return []kernel.Theorem{b.Flip(b.Law("A3", b.terms[sum]))} }
	assert.ErrorContains(t, second(b.Kernel.RSP(same("X"), same("Y"))), "not linear")
	assert.ErrorContains(t, second(b.Kernel.RSP(twice("X + X"), twice("Y + Y"))), "not linear")
}

const clusters = `proc X = tau . Y + a; proc Y = tau . X + b; proc One = tau . Way + a; proc Way = b;
	proc Seen = c . Back + a; proc Back = tau . Seen + b; proc G = {on} . tau . H + a; proc H = tau . G + b;`

func TestCFAR(t *testing.T) {
	b := newBench(t, clusters, "X", "Y", "One", "Way", "Seen", "Back", "G", "H", "b + a", "a", "a + b + c", "c . Back + a + b")
	family, err := b.Kernel.CFAR(b.heads("X", "Y"), b.terms["b + a"])
	require.NoError(t, err)
	member, err := b.Kernel.Member(family, 1)
	require.NoError(t, err)
	assert.Equal(t, "tau . Y = tau . (b + a)", b.text(member))

	for _, exits := range []string{"a", "a + b + c", "X"} {
		assert.ErrorContains(t, second(b.Kernel.CFAR(b.heads("X", "Y"), b.terms[exits])), "not that of the cluster's exits", exits)
	}
	assert.ErrorContains(t, second(b.Kernel.CFAR(b.heads("X"), b.terms["a"])), "not that of the cluster's exits")
	for _, set := range [][]string{{"One", "Way"}, {"Way", "One"}, {"G", "H"}, {"X", "Y", "Way"}, {}} {
		assert.ErrorContains(t, second(b.Kernel.CFAR(b.heads(set...), b.terms["b + a"])), "do not all reach each other", set)
	}
	assert.ErrorContains(t, second(b.Kernel.CFAR(b.heads("Seen", "Back"), b.terms["c . Back + a + b"])), "do not all reach each other")
}

// tau . a = tau . (tau . a) is true, and would make tau . a a cluster without exits.
func TestCFAROnEquationsThatAreNotStrong(t *testing.T) {
	b := newBench(t, "", "a")
	loop := b.Flip(b.SkipTau(term.TauID, b.terms["a"]))
	assert.ErrorContains(t, second(b.Kernel.CFAR([]kernel.Theorem{loop}, term.DeltaID)), "must hold strongly")
}

func TestDefinitions(t *testing.T) {
	b := newBench(t, "proc X = a;", "X", "a", "b", "a . x")
	z, other := b.FreshName(), b.FreshName()
	then := func(next term.ID) term.ID { return b.Store.Make(term.Seq, b.terms["a"], next) }
	assert.ErrorContains(t, second(b.Kernel.RDP(z)), "no name")
	assert.ErrorContains(t, second(b.Kernel.RDP(b.terms["a"])), "no name")

	assert.ErrorContains(t, b.Kernel.Define([]term.ID{z, z}), "not linear")
	assert.ErrorContains(t, b.Kernel.Define([]term.ID{z, then(other)}), "defined name")
	assert.ErrorContains(t, b.Kernel.Define([]term.ID{z, b.terms["a . x"]}), "defined name")
	assert.ErrorContains(t, b.Kernel.Define([]term.ID{z, b.terms["a"], z, b.terms["b"]}), "not fresh")
	assert.ErrorContains(t, b.Kernel.Define([]term.ID{b.terms["X"], b.terms["b"]}), "not fresh")

	require.NoError(t, b.Kernel.Define([]term.ID{z, then(z)}))
	assert.ErrorContains(t, b.Kernel.Define([]term.ID{z, b.terms["b"]}), "not fresh")
	unfolded, err := b.Kernel.RDP(z)
	require.NoError(t, err)
	assert.Equal(t, "Z0 == a . Z0", b.text(unfolded))
}

func TestExpand(t *testing.T) {
	const system, pruned = "hide({m}, block({s, r}, s . a & r))", "@first({s, r}, s & r)"
	texts := []string{system, "s . a", "r", "a . tau & r", "a . tau", "{on} . a & r", "{on} . a", pruned, "@first({s}, s)", "s"}
	b := newBench(t, "theory async;", texts...)
	expanded, err := b.Kernel.Expand(b.terms[system], b.heads("s . a", "r")...)
	require.NoError(t, err)
	assert.Equal(t, "hide({m}, block({r, s}, s . a & r)) == tau . hide({m}, block({r, s}, a))", b.text(expanded))

	r := b.Same(b.terms["r"])
	for name, err := range map[string]error{
		"swapped":       second(b.Kernel.Expand(b.terms[system], b.heads("r", "s . a")...)),
		"one side":      second(b.Kernel.Expand(b.terms[system], b.heads("s . a")...)),
		"none":          second(b.Kernel.Expand(b.terms[system])),
		"three":         second(b.Kernel.Expand(b.terms[system], b.heads("s . a", "r", "r")...)),
		"not strong":    second(b.Kernel.Expand(b.terms["a . tau & r"], b.Law("B1", b.terms["a . tau"]), r)),
		"guarded":       second(b.Kernel.Expand(b.terms["{on} . a & r"], b.heads("{on} . a", "r")...)),
		"pruned a pair": second(b.Kernel.Expand(b.terms[pruned], b.heads("@first({s}, s)", "r")...)),
	} {
		assert.Error(t, err, name)
	}
	racing := newBench(t, "race s # r;", texts...)
	assert.Error(t, second(racing.Kernel.Expand(racing.terms[system], racing.heads("s . a", "r")...)))
}
