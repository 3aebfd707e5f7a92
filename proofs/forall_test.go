package proofs_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

func TestClaimsWithVariables(t *testing.T) {
	spec := loadFile(t, "testdata/derive/forall.aptc")
	for _, claim := range spec.Claims() {
		r := settle(t, spec, claim, proofs.Options{})
		assert.Equal(t, r.Expected(), r.Verdict, "%s: %s", claim.Name, r.Reason)
		assert.Equal(t, r.Verdict == proofs.Refuted, r.Instance != "", claim.Name)
	}
}

func TestTheStandardLemmasAreDecidedForEachModel(t *testing.T) {
	lemmas := []string{"(x & y) & z == x & (y & z)", "(x | y) | z == x | (y | z)", "(x ||_ y) ||_ z == x ||_ (y & z)", "x & delta == x . delta", "x | (y | z) == delta"}
	const all, plain = "x, y, z", "x: Plain, y: Plain, z: Plain"
	for _, c := range []struct{ declarations, variables, proved string }{
		{"theory interleaving;", all, "yyyyy"},
		{"theory async; race a # b;", all, "yyyyy"},
		{"theory lockstep; race a # b;", all, "nynny"},
		{"theory interleaving; comm a | b -> c;", all, "nnnyn"},
		{"theory interleaving; comm a | b -> c;", plain, "yyyyy"},
		{"theory lockstep; comm a | b -> c;", plain, "ynynn"},
		{"theory async; comm a | b -> c;", "x: Event, y: Event, z: Event", "yyyyy"},
		{"theory interleaving; comm a | b -> c, c | d -> a;", plain, "nnnyn"},
	} {
		for i, lemma := range lemmas {
			text := c.declarations + " act a, b, c, d; prove p: forall " + c.variables + " . " + lemma + ";"
			want := map[byte]proofs.Verdict{'y': proofs.Proved, 'n': proofs.Refuted}[c.proved[i]]
			assert.Equal(t, want, settleFirst(t, text, proofs.Options{}).Verdict, text)
		}
	}
}

func TestALemmaServesOnlyWithinItsClass(t *testing.T) {
	const lemma = "act a, b; proc P = a . P + b; proc Q = a . Q + eps; prove silent: forall x: Plain . x . tau = x; derive d: "
	for step, want := range map[string]proofs.Verdict{
		"P . tau = [silent] P": proofs.Proved, "forall e: Event, y . y . e . tau = [silent] y . e": proofs.Proved,
		"a . Q . tau = [silent] a . Q": proofs.Refuted, "forall y: Active . y . tau = [silent] y": proofs.Refuted,
	} {
		assert.Equal(t, want, deriveLast(t, lemma+step+";", proofs.Options{}).Verdict, step)
	}
	r := settleFirst(t, "sort Event = {one, two}; act a(Event); prove p: forall x: Event . a(x) + a(x) == a(x);", proofs.Options{})
	assert.Equal(t, []string{"every x: Event"}, r.HoldsFor, "a declared sort keeps its meaning")
}

func TestEachLawWithoutConditionsIsProvedForAllProcesses(t *testing.T) {
	for theory := range term.NumTheories {
		declarations := fmt.Sprintf("theory %s; act a, b, c; comm a | b -> c; var f: Bool = false; var g: Bool = true;", theory)
		spec := load(t, declarations+"prove guards: {f} == {g};")
		model, tried := spec.NewModel(nil), 0
		s, guards := model.Store(), model.Equation(spec.Claims()[0])
		context := axioms.NewContext(model, limit.NewMeter(t.Context(), 0, nil), nil)
		for _, law := range axioms.Used() {
			values := map[term.Op][]term.ID{
				term.None:  {s.Var("x"), s.Var("y"), s.Var("z")},
				term.Step:  {s.Step(s.Event(0)), s.Step(s.Event(1))},
				term.Guard: {guards.Left, guards.Right},
				term.Set:   {s.Set([]int64{0}, nil), s.Set([]int64{1}, nil)},
			}
			var b rewrite.Bindings
			for i, v := range law.Variables {
				if left := values[v.Kind]; len(left) > 0 {
					b[i], values[v.Kind] = left[0], left[1:]
				}
			}
			e := term.Equation{Left: law.Left.Build(context, &b), Right: law.Right.Build(context, &b), Relation: law.Relation}
			if !law.HoldsIn(theory) || law.Conditions != nil || e.Left == term.Nil || e.Right == term.Nil {
				continue
			}
			if text := model.Printer().Equation(e); !strings.Contains(text, "@") && !strings.Contains(text, "_||") {
				r := settleFirst(t, declarations+"prove law: forall x, y, z . "+text+";", proofs.Options{})
				assert.Equal(t, proofs.Proved, r.Verdict, "%s in %s: %s: %s", law.Name, theory, text, r.Reason)
				tried++
			}
		}
		assert.Greater(t, tried, 90)
	}
}

func TestAnInstanceDeclaresTheActionsThatItAdds(t *testing.T) {
	for _, c := range []struct{ file, equation, want string }{
		{"", "forall x, y . x . y == y . x", "x := a, y := b (with act a, b;)"},
		{"", "forall a, b . a . b == b . a", "a := c, b := d (with act c, d;)"},
		{"act go, stop;", "forall x, y . x . y == y . x", "x := go, y := stop"},
		{"sort D = {d1, d2}; act put(D);", "forall x . x + x . x == x", "x := put(d1)"},
	} {
		name, data := "", []byte(nil)
		if c.file != "" {
			name, data = "test.aptc", []byte(c.file)
		}
		spec, err := grammar.Load(name, data, grammar.Options{Equation: c.equation})
		require.NoError(t, err)
		r := settle(t, spec, spec.Claims()[0], proofs.Options{})
		assert.Equal(t, proofs.Refuted, r.Verdict, c.equation)
		assert.Equal(t, c.want, r.Instance)
	}
}

func TestWhatNoLawGivesAndNoInstanceRefutesIsUnknown(t *testing.T) {
	r := settleFirst(t, "act a; prove c: forall x . hide({}, x) == x;", proofs.Options{})
	assert.Equal(t, proofs.Unknown, r.Verdict)
	assert.Contains(t, r.Reason, "different normal forms")
}

func TestAProvedClaimIsALemma(t *testing.T) {
	const counter = "act a, b, c; conflict a # b; proc C = a . C . b + c; proc D = b . D . a + c;"
	small := proofs.Options{MaxStates: 200}
	const claim = "prove instance: C & D == D & C;"
	require.Zero(t, deriveLast(t, counter+claim, small).Rules["substitution"])
	r := deriveLast(t, counter+"prove other: forall x . x + x == x; prove commutes: forall x, y . x & y == y & x;"+claim, small)
	assert.Equal(t, proofs.Proved, r.Verdict, r.Reason)
	assert.Positive(t, r.Rules["substitution"])

	const open = "prove instance: forall x . a . x <|| x + x <|| a . x + (x & a) + x <| (a + x) == (x || a . x) + (a & x) + (x <| a) <| x;"
	const derived = "derive both: forall x, y, z . x <|| y + y <|| x + x <| (z + x) == [P2, P4, U34] y || x + (x <| z) <| x;"
	require.Equal(t, proofs.Unknown, deriveLast(t, counter+open, small).Verdict)
	r = deriveLast(t, counter+derived+"prove commutes: forall x, y . x & y == y & x;"+open, small)
	assert.Equal(t, proofs.Proved, r.Verdict, r.Reason)

	for _, unproved := range []string{"prove no: forall x, y . x & y == x;", "refute no: forall x, y . x & y == y & x;"} {
		assert.Zero(t, deriveLast(t, counter+unproved+claim, small).Rules["substitution"], unproved)
	}
}

// forallDrawing draws two terms with the same random choices, except that the second is rewritten
// here and there, by a law or by something that looks like one.
type forallDrawing struct {
	*rand.Rand
	leaves, operators []string
	variants          [][2]string
}

func (d forallDrawing) pair(depth int) (left, right string) {
	if depth == 0 || d.IntN(6) == 0 {
		leaf := d.leaves[d.IntN(len(d.leaves))]
		return leaf, leaf
	}
	shapes := d.variants[d.IntN(len(d.variants))]
	if d.IntN(2) == 0 {
		shapes[0] = d.operators[d.IntN(len(d.operators))]
		shapes[1] = shapes[0]
	}
	for _, hole := range []string{"1", "2", "3"} {
		l, r := d.pair(depth - 1)
		shapes[0], shapes[1] = strings.ReplaceAll(shapes[0], hole, "("+l+")"), strings.ReplaceAll(shapes[1], hole, "("+r+")")
	}
	return shapes[0], shapes[1]
}

var forallBasicVariants = [][2]string{
	{"1 + 2", "2 + 1"}, {"1 + 1", "1"}, {"(1 + 2) . 3", "1 . 3 + 2 . 3"}, {"(1 . 2) . 3", "1 . 2 . 3"}, {"1", "1 + delta . 2"},
	{"1 . (2 + 3)", "1 . 2 + 1 . 3"}, {"1 . 2", "2 . 1"}, {"1 + 2", "1"},
}

// forallHolds decides the claim with these texts for x, y and z, by the transition rules.
func forallHolds(t *testing.T, declarations, equation string, values ...string) bool {
	t.Helper()
	spec := load(t, declarations+"prove c: "+strings.NewReplacer("x", "("+values[0]+")", "y", "("+values[1]+")", "z", "("+values[2]+")").Replace(equation)+";")
	model := spec.NewModel(nil)
	holds, err := sos.New(model, limit.NewMeter(t.Context(), 0, nil)).Holds(model.Equation(spec.Claims()[0]))
	require.NoError(t, err)
	return holds
}

func TestChoiceSequenceAndDeadlockAreDecided(t *testing.T) {
	d := forallDrawing{rand.New(rand.NewPCG(5, 4)), strings.Fields("x y z a delta"), []string{"1 + 2", "1 . 2"}, forallBasicVariants}
	count := map[proofs.Verdict]int{}
	for i := range 300 {
		left, right := d.pair(3)
		equation := left + []string{" == ", " = "}[i%2] + right
		r := settleFirst(t, "act a; prove c: forall x, y, z . "+equation+";", proofs.Options{})
		want := proofs.Refuted
		if forallHolds(t, "act a, u, v, w;", equation, "u", "v", "w") {
			want = proofs.Proved
		}
		require.Equal(t, want, r.Verdict, equation)
		count[want]++
	}
	assert.Greater(t, min(count[proofs.Proved], count[proofs.Refuted]), 50)
}

func TestNoOpenEquationIsBothProvedAndRefutable(t *testing.T) {
	d := forallDrawing{
		rand.New(rand.NewPCG(7, 2)), strings.Fields("x y z x y a b tau eps delta {on} L"),
		[]string{"1 + 2", "1 . 2", "1 & 2", "1 || 2", "1 | 2", "1 ||_ 2", "1 <|| 2", "1 <| b", "block({a}, 1)", "hide({a}, 1)"},
		append([][2]string{
			{"1 & 2", "2 & 1"}, {"1 || 2", "2 || 1"}, {"a . tau . 1", "a . 1"}, {"1 . tau", "1"}, {"b . (tau . (1 + 2) + 1)", "b . (1 + 2)"},
			{"(1 + 2) || 3", "1 || 3 + 2 || 3"}, {"1 & 2", "1 || 2 + 1 | 2"}, {"hide({a}, 1 . 2)", "hide({a}, 1) . hide({a}, 2)"},
		}, forallBasicVariants...),
	}
	values := []string{"a", "b", "eps", "delta", "tau", "a . b", "tau . a + b", "b + eps", "{on}", "{on} . a", "a || b", "shadow(a)", "a . tau . c"}
	count := map[proofs.Verdict]int{}
	for i := range 150 {
		declarations := fmt.Sprintf("theory %s; act a, b, c; comm a | b -> c; var on: Bool = false; proc L = b . L;", term.Theory(i%3))
		left, right := d.pair(2)
		equation := left + []string{" == ", " = "}[i%2] + right
		r := settleFirst(t, declarations+"prove c: forall x, y, z . "+equation+";", proofs.Options{})
		count[r.Verdict]++
		switch r.Verdict {
		case proofs.Proved:
			for range 6 {
				x, y, z := values[d.IntN(len(values))], values[d.IntN(len(values))], values[d.IntN(len(values))]
				require.True(t, forallHolds(t, declarations, equation, x, y, z), "%s for %s, %s, %s", equation, x, y, z)
			}
		case proofs.Refuted:
			assert.False(t, forallInstanceHolds(t, declarations, equation, r.Instance), "%s for %s", equation, r.Instance)
		}
	}
	assert.Greater(t, min(count[proofs.Proved], count[proofs.Refuted]), 25)
	t.Log(count)
}

// forallInstanceHolds reads an instance back from its text.
func forallInstanceHolds(t *testing.T, declarations, equation, instance string) bool {
	t.Helper()
	instance, added, _ := strings.Cut(instance, " (with ")
	values := []string{"delta", "delta", "delta"}
	for part := range strings.SplitSeq(instance, ", ") {
		if name, value, ok := strings.Cut(part, " := "); ok {
			values[strings.Index("xyz", name)] = value
		}
	}
	return forallHolds(t, declarations+strings.TrimSuffix(added, ")"), equation, values...)
}
