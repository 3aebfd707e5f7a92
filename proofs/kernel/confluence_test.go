package kernel_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

const withMail = `act e, f, p, q, t, n(Int), post(Int), fetch(Int), seize(Int), ask(Int), tell(Int, 0..2), told(Int, 0..2);
	set I = {_} - {a, b, c, d, n}; set H = {s, r, ask, tell}; comm ask | tell -> told; var k: 0..2 = 0;`

// holds has the transition rules decide an equation, for all values of i and j from 0 to 2.
func (b *bench) holds(t *testing.T, e term.Equation) bool {
	for n := range int64(9) {
		values := map[term.Expr]term.Expr{b.parameter("i"): b.Store.Int(n / 3), b.parameter("j"): b.Store.Int(n % 3)}
		instance := term.Equation{Left: b.Store.Instantiate(e.Left, values), Right: b.Store.Instantiate(e.Right, values), Relation: e.Relation}
		same, err := sos.New(b.model, b.Meter).Holds(instance)
		if require.NoError(t, err); !same {
			return false
		}
	}
	return true
}

func equationOf(p kernel.Theorem) term.Equation {
	return term.Equation{Left: p.Left(), Right: p.Right(), Relation: p.Relation()}
}

// hastening is a network, and the same after the step of its first site.
type hastening struct{ name, facts, wrappers, before, after string }

// try gives what CF1 makes of it, and whether it is right to take that step whatever the data is.
func (h hastening) try(t *testing.T, theory string) (p kernel.Theorem, b *bench, applies, right bool) {
	before, after := "tau . hide(I, "+strings.Replace(h.wrappers, "#", h.before, 1)+")", "tau . hide(I, "+h.after+")"
	b = newBench(t, "theory "+theory+";"+withMail+h.facts, before, after)
	p, applies = b.TryLaw("CF1", b.terms[before], b.Store.Datum(b.Store.Int(0)))
	return p, b, applies, b.holds(t, term.Equation{Left: b.terms[before], Right: b.terms[after], Relation: term.Branching})
}

const plainMail = "mailbox post <= fetch, post <= seize;"

func TestAConfluentStepIsTakenAtOnce(t *testing.T) {
	for _, h := range []hastening{
		{"hidden", "", "#", "e . a & b", "a & b"},
		{"beside guards", "effect b: on := true;", "run(#)", "e . {on} . a & b", "run({on} . a & b)"},
		{"a send", plainMail, "run(#)", "post(i) . a & fetch(j) . b", "@run([; post(i)], a & fetch(j) . b)"},
		{"a receive", plainMail, "@run([; post(0)], #)", "fetch(0) . a & fetch(1) . b", "run(a & fetch(1) . b)"},
		{"the last of a par", plainMail, "@run([; post(0)], #)", "(fetch(1) || fetch(0)) . a & post(1)", "run(fetch(1) . a & post(1))"},
		{"a handshake", "", "block(H, #)", "s . a & b & r . c", "block(H, a & b & c)"},
		{"a rival that a flag stops", plainMail + "effect b: on := true;", "@run([on := true; post(0)], #)", "fetch(0) . a & {not on} . fetch(0) & b", "@run([on := true], a & delta & b)"},
	} {
		for _, theory := range []string{"async", "interleaving"} {
			p, b, applies, right := h.try(t, theory)
			require.True(t, applies && right, h.name)
			assert.Equal(t, term.Seq, b.Store.Op(p.Right()), h.name)
			assert.True(t, b.holds(t, equationOf(p)), h.name)
		}
		_, _, applies, _ := h.try(t, "lockstep")
		assert.False(t, applies, h.name)
	}
}

// In each, taking the step is wrong. CF1 must refuse, or give a guard that excludes the wrong instances.
func TestAStepThatDecidesSomethingIsNotTakenAtOnce(t *testing.T) {
	const waiting = "@run([; post(0)], #)"
	for _, h := range []hastening{
		{"visible", "", "#", "a . b & c", "b & c"},
		{"in a choice", "", "#", "(e . a + b) & c", "a & c"},
		{"behind a guard", "", "#", "{on} . e . a & c", "a & c"},
		{"blocked", "", "block({e}, #)", "e . a & c", "a & c"},
		{"blocked for some data", "", "block({post(i)}, #)", "post(0) . a & c", "a & c"},
		{"with a partner", "comm e | f -> d;", "#", "e . a & f", "a & f"},
		{"a shadow", "", "#", "shadow(e) . a & c", "a & c"},
		{"needed by a shadow", "", "block({}, #)", "e . a & shadow(e) . b", "block({}, a & shadow(e) . b)"},
		{"an effect", "effect e: on := true;", "run(#)", "e . a & {not on} . b", "@run([on := true], a & {not on} . b)"},
		{"a race", "race e # f;", "#", "(f || e) . a & b", "f . a & b"},
		{"beneath allow", "", "allow({a, b}, #)", "e . a & b", "a & b"},
		{"beneath rename", "", "rename({e -> d}, #)", "e . a & b", "a & b"},
		{"beneath comm", "", "comm({e | b -> d}, #)", "e . a & b", "a & b"},
		{"beneath two blocks", "", "block({}, block({e}, #))", "e . a & b", "a & b"},
		{"beneath two runs", "effect e: on := true;", "run(run(#))", "e . {on} . a & b", "run({on} . a & b)"},

		{"no mail", plainMail, "run(#)", "fetch(0) . a & b", "a & b"},
		{"mail for some data", plainMail, "@run([; post(i)], #)", "fetch(0) . a & b", "a & b"},
		{"one message for two", plainMail, waiting, "(fetch(0) || fetch(0)) . a & b", "a & b"},
		{"a rival", plainMail, waiting, "fetch(0) . a & c . fetch(0) . b", "run(a & c . fetch(0) . b)"},
		{"a rival of another name", plainMail, waiting, "fetch(0) . a & seize(0) . b", "run(a & seize(0) . b)"},
		{"a rival for some data", plainMail, waiting, "fetch(0) . a & fetch(i) . b", "run(a & fetch(i) . b)"},
		{"a rival in a sum", plainMail, waiting, "fetch(0) . a & sum v: Int . fetch(v) . b", "a"},
		{"a rival in two sums", plainMail, waiting, "fetch(0) . a & @sum v: 0..1 . @sum w: 0..1 . {v != w} . fetch(v) . b", "a"},
		{"a rival in a range", plainMail, waiting, "fetch(0) . a & merge v: i..1 . fetch(v) . b", "a"},
		{"a rival in a shifted range", plainMail, waiting, "fetch(0) . a & merge v: 1..i . fetch(v - 1) . b", "a"},
		{"a rival in an inner range", plainMail, waiting, "fetch(0) . a & merge v: 1..i . merge w: 0..v . fetch(w) . b", "a"},
		{"a rival in a range beneath a sum", plainMail, waiting, "fetch(0) . a & @sum v: 0..1 . merge w: v..v . fetch(w) . b", "a"},
		{"a rival in a name", plainMail + "proc R(v: Int) = e . R(v) + fetch(v - 2) . b;", waiting, "fetch(0) . a & R(i)", "run(a & R(i))"},
		{"a rival by renaming", plainMail, waiting, "fetch(0) . a & rename({n -> fetch}, n(i)) . b", "a"},
		{"a rival by comm", plainMail, waiting, "fetch(0) . a & comm({n | n -> fetch}, n(i) || n(0)) . b", "a"},
		{"a rival by communication", plainMail + "act u(Int), w(Int); comm u | w -> fetch;", waiting, "fetch(0) . a & (u(0) | w(0)) . b", "a"},
		{"a rival that is created", plainMail, waiting, "fetch(0) . a & (new(fetch(0) . b) . c)", "a & c . delta"},
		{"a rival in the same sequence", plainMail, waiting, "(fetch(0) . a & fetch(0) . b) . c", "a . delta"},
		{"a rival that a flag lets go", plainMail + "effect b: on := true;", waiting, "fetch(0) . a & {on} . fetch(0) . c & b", "(a & b) . delta"},
		{"a rival in another run", plainMail + "effect b: on := true;", "@run([on := true; post(0)], #)",
			"fetch(0) . a & @run([; post(0)], {not on} . fetch(0)) . c", "a . delta"},
		{"a rival with another filter", plainMail, "@run([on := true; post(0)], #)", "fetch(0) . a & @first({}, [on := false], {not on} . fetch(0)) . c", "a . delta"},
		{"a send beside a receive that waits", plainMail, "run(#)", "(fetch(1) || post(0)) . a & fetch(0) . b", "@run([; post(0)], fetch(1) . a & fetch(0) . b)"},
		{"a send beside a visible event", plainMail, "run(#)", "(a || post(0)) & fetch(0) . b", "@run([; post(0)], a & fetch(0) . b)"},
		{"a send beside a choice", plainMail, "run(#)", "((fetch(1) + delta) || post(0)) & fetch(0) . b", "b . delta"},
		{"an ordered send", "mailbox post <= fetch ordered;", "run(#)", "post(0) & post(1) & fetch(1) . b", "@run([; post(0)], post(1) & fetch(1) . b)"},
		{"a bounded send", "mailbox post <= fetch bound 1;", "run(#)", "post(0) . a & post(1) . b", "a . delta"},
		{"a bounded receive", "mailbox post <= fetch bound 1;", waiting, "(fetch(1) || fetch(0)) & post(2) . b", "b . delta"},

		{"a handshake beside a mailbox over its bound", "mailbox post <= fetch bound 1;", "block(H, @run([; post(0), post(0)], #))",
			"s . fetch(0) & r", "block(H, @run([; post(0), post(0)], fetch(0)))"},
		{"another partner", "", "block(H, #)", "s . a & r . b & c . r . d", "block(H, a & b & c . r . d)"},
		{"another of its own kind", "", "block(H, #)", "s . a & r . b & s . d", "(a & b) . delta"},
		{"a partner of another arity", "", "block(H, #)", "ask(0) . a & tell(0, 1) . b & c . tell(0, 2) . d", "(a & b & c) . delta"},
		{"a partner for some data", "", "block(H, #)", "ask(i) . a & tell(0, 1) . b", "a & b"},
		{"a partner that is not blocked", "", "block({s}, #)", "s . a & r . b", "a & b"},
		{"a visible result", "comm p | q -> d;", "block({p, q}, #)", "p . a & q . b", "a & b"},
		{"a blocked result", "", "block({s, r, m}, #)", "s . a & r . b", "a & b"},
		{"a result with an effect", "effect m: on := true;", "run(block(H, #))", "s . {on} . a & r", "delta"},
		{"a result that sends", "mailbox m <= e;", "run(block(H, #))", "s & r & e . a", "delta"},
		{"a result that communicates", "comm m | e -> d;", "block(H, #)", "s . a & r . b & e", "a & b & e"},
		{"a partner that results", "comm p | q -> r;", "block({s, r, p, q}, #)", "s . a & (r . b & (p & q . c))", "(a & b) . delta"},
	} {
		wrong := false
		for _, theory := range []string{"async", "interleaving"} {
			p, b, applies, right := h.try(t, theory)
			if wrong = wrong || !right; applies {
				assert.True(t, b.holds(t, equationOf(p)), "%s in %s: %s", h.name, theory, b.text(p))
			}
		}
		assert.True(t, wrong, "%s is no trap", h.name)
	}
}

func TestOnlyAValueThatNoEffectChangesDecidesAGuard(t *testing.T) {
	for _, c := range []struct {
		facts, text string
		decided     bool
	}{
		{"effect a: on := true;", "@run([on := true], a . {on} . b & {not on} . c)", true},
		{"effect a: on := true;", "run(a . {on} . b)", false},
		{"effect a: on := true;", "@run([on := true], a . {on and k == 0} . b)", true},
		{"effect a: on := true; effect b: k := 1;", "@run([on := true], b . {on and k == 0} . c)", false},
		{"effect a: on := true; effect b: on := false;", "@run([on := true], b . {on} . c)", false},
		{"effect a: on := not on;", "run(a . {on} . b)", false},
		{"effect n(v): on := v > 0;", "run(n(i) . {on} . b)", false},
		{"effect tell(v, w): on := v == w;", "@run([on := true], tell(i, j) . {on} . b)", false},
		{"effect a: on := k == 0; effect b: k := 1;", "@run([on := true], b . a . {on} . c)", false},
		{"", "@run([on := true], run({on} . a))", false},
		{"", "@run([on := true], @first({}, [on := false], {on} . a))", false},
		{"", "@run([k := i], {k == 0} . a)", false},
		{"", "@run([k := 1], {k == i} . a)", false},
	} {
		b := newBench(t, "theory async;"+withMail+c.facts, c.text)
		p := b.Law("RN8", b.terms[c.text])
		assert.Equal(t, c.decided, p.Left() != p.Right(), c.text)
		assert.True(t, b.holds(t, equationOf(p)), c.text)
	}

	// G8 and RN6 read a value outside the sort as one within it.
	const text = "@run([k := i], {k == 3} . a)"
	b := newBench(t, withMail, text)
	outside := b.Store.Instantiate(b.terms[text], map[term.Expr]term.Expr{b.parameter("i"): b.Store.Int(3)})
	assert.Equal(t, outside, b.Law("RN8", outside).Right())
}

func TestARangeIsTakenApartOnlyWhereItsInstancesAreIndependent(t *testing.T) {
	for _, c := range []struct {
		law, facts, text string
		applies          bool
	}{
		{"MA6", "", "merge v: i..2 . n(v) . (s + r)", true},
		{"MA6", "", "merge v: 0..i . n(v)", true},
		{"MA6", "", "merge v: 1..i . (shadow(a) + a)", false},
		{"MA6", "race a # b;", "merge v: 1..i . (a + b)", false},
		{"MA6", "comm m | s -> d;", "merge v: 1..i . (s + r)", false},
		{"MA6", "", "merge v: 1..i . ((s || s) + r)", false},
		{"MA7", "", "merge v: 0..i . n(v + i) . merge i: 0..v . n(i)", true},
		{"MA8", "", "par v: j..i . n(v + i)", true},
		{"MA9", "", "merge v: j..i . n(v + i) . (s + r)", true},
		{"MA9", "", "merge v: 1..i . (s + r)", false},
		{"MA9", "", "merge v: 1..i . (ask(v) + tell(v + 1, 0))", false},
		{"MA9", "", "merge v: 1..i . (rename({a -> s}, a) + r)", false},
		{"MA9", "", "merge v: 1..i . (comm({a | a -> s}, a || a) + r)", false},
		{"MA9", "", "merge v: 1..i . (a + {v == 1})", false},
		{"MA9", "", "merge v: 1..i . a . (s || s + r)", false},
		{"F26", "", "@first({n}, merge v: j..i . n(v) . a)", true},
		{"F26", "", "@first({n(1)}, merge v: 1..i . n(v))", false},
		{"F26", "", "@first({n(i)}, merge i: 1..j . n(i))", false},
		{"F26", "", "@first({a}, merge v: 1..i . (a + b))", false},
		{"F26", "", "@first({a}, merge v: 1..i . (a + eps))", false},
		{"F26", "", "@first({a}, merge v: 1..i . hide({a}, a))", false},
		{"F26", "", "@first({a}, merge v: 1..i . shadow(a))", false},
		{"F26", "", "@first({s, r}, merge v: 1..i . (s + r))", false},
		{"F27", "", "@first({n}, par v: j..i . {v > 0} . n(v))", true},
		{"F27", "race a # b;", "@first({a}, par v: 1..i . a)", false},
	} {
		b := newBench(t, "theory interleaving;"+withMail+c.facts, c.text)
		var given []term.ID
		if c.law == "MA6" {
			given = append(given, b.Store.Datum(b.parameter("j")))
		}
		p, applies := b.TryLaw(c.law, b.terms[c.text], given...)
		if assert.Equal(t, c.applies, applies, "%s on %s", c.law, c.text); applies {
			assert.True(t, b.holds(t, equationOf(p)), b.text(p))
		}
	}
}
