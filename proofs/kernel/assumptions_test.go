package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestEveryRuleRefusesAnIllFormedTerm(t *testing.T) {
	b := newBench(t, "act n(0..1); conflict n # b; proc P(i: 0..1) = a;", "b", "x", "block({a}, b & b)")
	s, k, x := b.Store, b.Kernel, b.terms["x"]
	outside := s.Event(len(s.Signature().Actions)-1, 99)
	for _, flawed := range []term.ID{s.Step(outside), s.Name(0, 99), s.Make(term.Seq, term.NoEvents, x), 1 << 30} {
		assert.Zero(t, k.Reflexivity(flawed))
		_, applies := b.TryLaw("M3", flawed)
		assert.False(t, applies)
		for rule, err := range map[string]error{
			"congruence":    second(k.Congruence(flawed, b.Same(x), b.Same(x))),
			"rearrangement": second(k.Rearrange(flawed, flawed)),
			"substitution":  second(k.Substitute(b.Same(x), []term.ID{x, flawed})),
			"RDP":           second(k.RDP(flawed)),
			"definition":    k.Define([]term.ID{b.FreshName(), flawed}),
			"CFAR":          second(k.CFAR(b.heads("b"), flawed)),
			"expansion":     second(k.Expand(flawed, b.heads("b")...)),
		} {
			assert.Regexp(t, "not a well-formed process|must give processes", err, rule)
		}
	}
	for _, law := range []string{"U25", "U26", "U0"} {
		_, applies := b.TryLaw(law, s.Make(term.Unless, s.Step(outside), b.terms["b"]))
		assert.False(t, applies, law)
	}
	_, applies := b.TryLaw("AL1", b.terms["block({a}, b & b)"], s.Set([]int64{0}, []term.Event{outside}))
	assert.False(t, applies)
}

// lying is a model whose answers are those of the functions that are set.
type lying struct {
	term.Model
	body      func(term.ID) term.ID
	conflicts func(term.Event) []term.Event
	race      func(e, f term.Event) bool
	effect    func([]int64) []int64
}

func (m lying) Body(name term.ID) term.ID                   { return m.body(name) }
func (m lying) Conflicts(e term.Event) []term.Event         { return m.conflicts(e) }
func (m lying) Race(e, f term.Event) bool                   { return m.race(e, f) }
func (m lying) Effect(_ term.Event, values []int64) []int64 { return m.effect(values) }

func (b *bench) over(m lying) *calc.Calc {
	m.Model = b.model
	return calc.New(m, b.Meter, false)
}

func TestABodyMustBeClosedAndWellFormed(t *testing.T) {
	b := newBench(t, "proc X = a;", "X", "a . x")
	for _, body := range []term.ID{b.terms["a . x"], b.Store.Fresh(0), b.Store.Name(7), term.NoEvents} {
		c := b.over(lying{body: func(term.ID) term.ID { return body }})
		assert.ErrorContains(t, limit.Try(func() { _, _ = c.Kernel.RDP(b.terms["X"]) }), "not a closed, well-formed process")
	}
}

func TestTheLawsOfUnlessAgreeOnAConflictThatIsNotSymmetricOrNotDeclared(t *testing.T) {
	for _, declarations := range []string{"conflict c # d;", ""} {
		b := newBench(t, declarations, "a <| b", "b <| a", "a", "b")
		c := b.over(lying{conflicts: func(e term.Event) []term.Event {
			if b.Store.Step(e) == b.terms["a"] {
				return b.Store.Events(b.terms["b"])
			}
			return nil
		}})
		for text, hidden := range map[string]bool{"a <| b": false, "b <| a": declarations != ""} {
			_, hides := c.TryLaw("U25", b.terms[text])
			_, keeps := c.TryLaw("U26", b.terms[text])
			assert.Equal(t, []bool{hidden, !hidden}, []bool{hides, keeps}, text)
		}
	}
}

func TestRacesMustBeSymmetric(t *testing.T) {
	b := newBench(t, "race a # b;", "a || b")
	c := b.over(lying{race: func(e, f term.Event) bool { return e < f }})
	assert.ErrorContains(t, limit.Try(func() { c.TryLaw("PS", b.terms["a || b"]) }), "not symmetric")
}

func TestWhatTheModelMakesALawBuildMustBeWellFormed(t *testing.T) {
	b := newBench(t, "effect a: on := true; act p(0..1), q(0..1), pq(0..1); comm p | q -> pq;", "run(a . b)", "p(1) | q(1)", "p(1) & q(1)", "p(1)", "q(1)")
	for value, applies := range map[int64]bool{1: true, 2: false} {
		_, ok := b.over(lying{effect: func([]int64) []int64 { return []int64{value} }}).TryLaw("RN5", b.terms["run(a . b)"])
		assert.Equal(t, applies, ok)
	}

	actions := b.Store.Signature().Actions
	actions[len(actions)-1].Params = []term.Sort{term.Booleans()} // pq no longer takes what p and q share
	_, ok := b.TryLaw("C11", b.terms["p(1) | q(1)"])
	assert.False(t, ok)
	assert.ErrorContains(t, second(b.Kernel.Expand(b.terms["p(1) & q(1)"], b.heads("p(1)", "q(1)")...)), "not a well-formed process")

	actions[len(actions)-2].Partners = nil
	assert.ErrorContains(t, limit.Try(func() { kernel.New(b.model, b.Meter, false) }), "not listed from both sides")
}

// In interleaving, (Z || u) & r & v can communicate twice in one step once Z is s.
func TestAQuestionBeforeADefinitionDoesNotSpoilLaterAnswers(t *testing.T) {
	b := newBench(t, "theory interleaving; act u, v, w; comm u | v -> w; conflict c # d;", "s", "u", "r", "v")
	s, z := b.Store, b.FreshName()
	_, ok := b.TryLaw("CE0", s.Make(term.Theta, term.Nil, z))
	require.False(t, ok)
	require.NoError(t, b.Kernel.Define([]term.ID{z, b.terms["s"]}))
	_, ok = b.TryLaw("M4", s.Make(term.Merge, s.Make(term.Merge, s.Make(term.Par, z, b.terms["u"]), b.terms["r"]), b.terms["v"]))
	assert.False(t, ok)
}

func TestATermOfAnyDepthEndsAtALimit(t *testing.T) {
	b := newBench(t, "conflict c # d;", "a")
	s, a := b.Store, b.terms["a"]
	for op, law := range map[term.Op]func(deep term.ID){
		term.Seq:   func(deep term.ID) { b.TryLaw("PC4", s.Make(term.Scope, term.Nil, deep)) },
		term.Par:   func(deep term.ID) { b.TryLaw("B3", s.Make(term.Par, deep, term.TauID)) },
		term.Merge: func(deep term.ID) { b.TryLaw("CE0", s.Make(term.Theta, term.Nil, deep)) },
	} {
		deep := a
		for range 1_000_001 {
			deep = s.Make(op, deep, a)
		}
		assert.ErrorContains(t, limit.Try(func() { law(deep) }), "levels deep")
	}
}
