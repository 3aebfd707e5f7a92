package grammar

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const generalModel = `
sort D;
sort Unused;
const N: Nat where N >= 1;
const M: Int where M < N;
const K: Nat;
const Twice = 2 * K;
const Some: Bool;
sort Id = 1..N;
var count: 0..Twice = 0;
act a, r(D), job(Id), n(Int), s(0..1), t(0..1);
fun scaled(i: Int): Int = i * K;
proc Reader = sum d: D . r(d) . Reader;
proc Count(k: Nat) = a . Count(k + 1);

prove ground: hide({r, job}, a) = a;
prove data: a . Reader = a;
prove ids: job(1) = a;
prove called: n(scaled(1)) = a;
prove state: run(a) = {Some};
prove own: forall x, k: Nat, i: 1..k, q: List(Bool) where len(q) <= k and head(q) . n(i) + x = Count(k)
  by measure k - i, len(q) by together race;
prove race: a = a;
derive steps: forall k: Nat where [k] == [0] . Count(k) == [RSP(Count(j) := n(j + k), Reader := a), race] a;
`

func claimNamed(spec *Spec, name string) *Claim {
	claims := spec.Claims()
	return &claims[slices.IndexFunc(claims, func(c Claim) bool { return c.Name == name })]
}

func TestHoldsFor(t *testing.T) {
	spec := mustLoad(t, generalModel, Options{})
	assert.Equal(t, []General{{"D", true}, {"Unused", true}, {"N", false}, {"M", false}, {"K", false}, {"Some", false}}, spec.Generals())
	for name, want := range map[string][]string{
		"ground": nil,
		"data":   {"every D"},
		"ids":    {"every N >= 1", "every M: Int where M < N"},
		"called": {"every K: Nat"},
		"state":  {"every K: Nat", "every Some: Bool"},
		"own":    {"every k: Nat", "every i: 1..k", "every q: List(Bool) where len(q) <= k and head(q)"},
	} {
		assert.Equal(t, want, spec.HoldsFor(claimNamed(spec, name)), name)
	}
	m := spec.NewModel(nil)
	assert.False(t, m.Store().IsSymbolic(m.Equation(*claimNamed(spec, "ground")).Left))
}

func TestStatementAndItsInstances(t *testing.T) {
	spec := mustLoad(t, generalModel, Options{})
	m, c := spec.NewModel(nil), claimNamed(spec, "own")
	s, p, statement := m.Store(), m.Printer(), m.Statement(c)
	assert.Equal(t, [][]string{{"x"}, {"k", "i", "q"}, {"race"}}, [][]string{c.Variables, c.Parameters, c.Together})
	assert.Equal(t, "n(i) + x = Count(k)", p.Equation(statement.Equation))
	assert.Equal(t, []string{"within(k, Nat)", "1 <= i", "i <= k", "len(q) <= k", "head(q)"}, lists.Map(statement.Conditions, p.Expr))
	assert.Equal(t, []string{"k - i", "len(q)"}, lists.Map(statement.Measure, p.Expr))

	list := func(elements ...term.Expr) term.Expr { return s.List(s.TypeOf(statement.Parameters[2]), elements...) }
	links, meets := m.Ground(c, []term.Expr{s.Int(2), s.Int(1), list(term.True)})
	require.True(t, meets)
	assert.Equal(t, "n(1) + x = Count(2)", p.Equation(links[0].Equation))
	for _, values := range [][]term.Expr{
		{s.Int(-1), s.Int(1), list(term.True)}, {s.Int(2), s.Int(3), list(term.True)}, {s.Int(2), s.Int(1), list(term.False)},
		{s.Int(2), s.Int(1), list()}, {s.Int(2), term.True, list(term.True)}, {s.Int(2)},
	} {
		_, meets := m.Ground(c, values)
		assert.False(t, meets, lists.Map(values, p.Expr))
	}
}

func TestSolutionInADerivation(t *testing.T) {
	spec := mustLoad(t, generalModel, Options{})
	m, c := spec.NewModel(nil), claimNamed(spec, "steps")
	link := m.Derivation(*c)[0]
	assert.Equal(t, []string{"RSP", "race"}, c.Justifications()[0].Names)
	assert.Equal(t, []string{"Count(j) := n(j + k)", "Reader := a"},
		lists.Map(link.Solution, func(a Assignment) string { return m.Printer().Term(a.Name) + " := " + m.Printer().Term(a.Term) }))
}

func TestWith(t *testing.T) {
	spec := mustLoad(t, generalModel, Options{Defines: map[string]int64{"K": 2}, Term: "Reader + (sum i: Id . job(i)) + n(Twice)"})
	small, err := spec.With(map[string]int64{"D": 2, "N": 2, "Some": 1})
	require.NoError(t, err)
	m := small.NewModel(nil)
	assert.Equal(t, "Reader + (job(1) + job(2)) + n(4)", m.Printer().Term(m.Term()))
	assert.Equal(t, "r(d1) . Reader + r(d2) . Reader", m.Printer().Term(m.Body(m.Store().Name(0))))
	assert.Equal(t, []General{{"Unused", true}, {"M", false}}, small.Generals())
	assert.Equal(t, []Constant{{"D", 2}, {"K", 2}, {"N", 2}, {"Some", 1}, {"Twice", 4}}, small.Constants())
	assert.Len(t, spec.Generals(), 5)

	other, err := small.With(map[string]int64{"K": 3})
	require.NoError(t, err)
	assert.Contains(t, other.Constants(), Constant{"Twice", 6})

	for want, values := range map[string]map[string]int64{
		"m.aptc:4:20: -D N=0: this condition does not hold": {"N": 0},
		"-D M=5: this condition does not hold":              {"N": 5, "M": 5},
		"the value -1 is outside the sort Nat, which N":     {"N": -1},
		"-D D=0: this sort takes from 1 to":                 {"D": 0},
		"-D Id: the sort Id has its values already":         {"Id": 2},
	} {
		_, err := spec.With(values)
		assert.ErrorContains(t, err, want)
	}
}

func TestConditionOfAPickedConstantStillBindsTheOthers(t *testing.T) {
	spec := mustLoad(t, generalModel, Options{Defines: map[string]int64{"M": 4}})
	assert.Equal(t, []string{"every N: Nat where N >= 1 and 4 < N"}, spec.HoldsFor(claimNamed(spec, "ids")))
}

func TestConstantOfAnOpenSort(t *testing.T) {
	const text = "sort D; const first: D; var held: D = first; act r(D), d1; const d2 = 0; prove c: run({held == first} . r(first)) = r(first);"
	spec := mustLoad(t, text, Options{})
	assert.Equal(t, []string{"every D", "every first: D"}, spec.HoldsFor(&spec.Claims()[0]))
	assert.Equal(t, []string{"prove c: run({held == d2'} . r(d2')) = r(d2')"}, statements(mustLoad(t, text, Options{Defines: map[string]int64{"D": 2, "first": 1}})))
}

func TestHints(t *testing.T) {
	const mail = "act s, r; mailbox s <= r; proc P = s || s; prove mail: run(s & r) = s . r; prove par: s . P = s; prove calm: s & s = s;"
	for theory, want := range map[string]map[string]string{
		"":             {"mail": "no theory line"},
		"lockstep":     {},
		"interleaving": {"par": "the '||' or par at m.aptc:1:36"},
	} {
		spec := mustLoad(t, mail, Options{Theory: theory})
		for _, c := range spec.Claims() {
			if hints := spec.Hints(&c); want[c.Name] == "" {
				assert.Empty(t, hints, c.Name)
			} else if assert.Len(t, hints, 1, c.Name) {
				assert.Contains(t, hints[0], want[c.Name])
			}
		}
	}
}
