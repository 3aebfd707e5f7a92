package rewrite_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/rewrite"
	"github.com/aptc-prover/aptc/rewrite/term"
)

// sums builds sorted terms, and counts the choices of a Matcher.
type sums struct {
	store   *term.Store
	choices int
}

func newSums() *sums { return &sums{store: term.NewStore(&term.Signature{})} }

func (s *sums) Store() *term.Store                  { return s.store }
func (s *sums) Call(int, rewrite.Arguments) term.ID { return term.Nil }
func (s *sums) atom(i int) term.ID                  { return s.store.Step(s.store.Event(i)) }

func (s *sums) atoms(n int) (all []term.ID) {
	for i := range n {
		all = append(all, s.atom(i))
	}
	return all
}

func (s *sums) sorted(t term.ID) term.ID {
	switch op, left, right := s.store.Split(t); op {
	case term.Seq:
		return s.store.Make(op, s.sorted(left), s.sorted(right))
	case term.Choice:
		addends, _ := rewrite.Addends(s.store, s.store.Make(op, s.sorted(left), s.sorted(right)))
		return s.store.Sum(addends)
	default:
		return t
	}
}

func (s *sums) matcher() rewrite.Matcher {
	return rewrite.Matcher{Store: s.store, Proceed: func() bool { s.choices++; return true }}
}

func acVariable(i int) *rewrite.Pattern { return &rewrite.Pattern{Form: rewrite.Variable, Index: i} }

func acOperator(op term.Op, left, right *rewrite.Pattern) *rewrite.Pattern {
	return &rewrite.Pattern{Form: rewrite.Operator, Op: op, Operands: []*rewrite.Pattern{left, right}}
}

func TestAddendsKeepDeltaAndRepetitions(t *testing.T) {
	s := newSums()
	a, b := s.atom(0), s.atom(1)
	addends, ok := rewrite.Addends(s.store, s.store.Make(term.Choice, s.store.Sum([]term.ID{b, a}), s.store.Sum([]term.ID{term.DeltaID, b})))
	assert.True(t, ok)
	assert.Equal(t, []term.ID{term.DeltaID, a, b, b}, addends)
	for range 60 {
		a = s.store.Make(term.Choice, a, a)
	}
	_, ok = rewrite.Addends(s.store, a)
	assert.False(t, ok)
}

func TestEverySplitOfASumIsFoundOnce(t *testing.T) {
	s := newSums()
	p := acOperator(term.Seq, acOperator(term.Choice, acVariable(0), acVariable(1)), acVariable(2))
	count := func(addends ...term.ID) int {
		return len(slices.Collect(s.matcher().Matches(p, s.store.Make(term.Seq, s.store.Sum(addends), term.TauID))))
	}
	assert.Equal(t, 1<<5-2, count(s.atoms(5)...))
	assert.Equal(t, 3*2-2, count(s.atom(0), s.atom(0), s.atom(1)))
	assert.Zero(t, count(s.atom(0)))
}

func TestRepeatedVariablesTakeFewChoices(t *testing.T) {
	s := newSums()
	x, y, all := acVariable(0), acVariable(1), s.atoms(40)
	twice := s.sorted(s.store.Sum(append(slices.Clone(all), all[7])))
	matches := slices.Collect(s.matcher().Matches(acOperator(term.Choice, x, x), twice))
	require.Len(t, matches, 1)
	assert.Equal(t, all[7], matches[0].Bindings[0])
	assert.Len(t, matches[0].Rest, 39)

	tau := &rewrite.Pattern{Op: term.Step, Term: term.TauID}
	b2 := acOperator(term.Seq, tau, acOperator(term.Choice, acOperator(term.Seq, tau, acOperator(term.Choice, x, y)), x))
	b := rewrite.Bindings{s.store.Sum(all[:20]), s.store.Sum(all[20:])}
	assert.Equal(t, []rewrite.Match{{Bindings: b}}, slices.Collect(s.matcher().Matches(b2, s.sorted(b2.Build(s, &b)))))
	assert.Less(t, s.choices, 200)
}

func TestProceedEndsAMatch(t *testing.T) {
	s, left := newSums(), 100
	m := rewrite.Matcher{Store: s.store, Proceed: func() bool { left--; return left > 0 }}
	matches := slices.Collect(m.Matches(acOperator(term.Choice, acVariable(0), acVariable(1)), s.store.Sum(s.atoms(60))))
	assert.NotEmpty(t, matches)
	assert.Zero(t, left)
}

func TestAMatchMayGoThroughAView(t *testing.T) {
	s := newSums()
	a, m := s.atom(0), s.matcher()
	p := acOperator(term.Seq, acVariable(0), acVariable(1))
	assert.Empty(t, slices.Collect(m.Matches(p, a)))
	m.Views = func(root term.Op, t term.ID) []term.ID { return []term.ID{s.store.Make(root, t, term.EpsID)} }
	matches := slices.Collect(m.Matches(p, a))
	require.Len(t, matches, 1)
	assert.Equal(t, rewrite.Bindings{a, term.EpsID}, matches[0].Bindings)
}

func TestMatchingIsSoundAndFindsEveryInstance(t *testing.T) {
	s, random := newSums(), rand.New(rand.NewPCG(3, 1))
	var draw func(depth int) *rewrite.Pattern
	draw = func(depth int) *rewrite.Pattern {
		if depth == 0 || random.IntN(4) == 0 {
			return acVariable(random.IntN(3))
		}
		return acOperator([]term.Op{term.Choice, term.Seq}[random.IntN(2)], draw(depth-1), draw(depth-1))
	}
	for range 300 {
		p := draw(2)
		var values rewrite.Bindings
		for i := range 3 {
			parts := rewrite.Bindings{s.atom(random.IntN(3)), s.atom(random.IntN(3)), term.DeltaID}
			values[i] = s.sorted(draw(1).Build(s, &parts))
		}
		subject, found := s.sorted(p.Build(s, &values)), false
		for m := range s.matcher().Matches(p, subject) {
			require.Equal(t, subject, s.sorted(s.store.Sum(append(slices.Clone(m.Rest), p.Build(s, &m.Bindings)))))
			found = found || p.Build(s, &m.Bindings) == p.Build(s, &values)
		}
		require.True(t, found)
	}
}
