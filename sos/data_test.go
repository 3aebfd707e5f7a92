package sos

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestWhatCannotBeExploredIsSaid(t *testing.T) {
	const header = `theory async; sort D; const N: Nat where N >= 1; act a, s(Nat), r(Nat), c(Nat), any(D); comm s | r -> c;
		var n: Nat = 0; var m: Map(0..1, Bool) = {0 -> true}; proc P(i: Nat) = a;`
	for text, want := range map[string]struct {
		reason string
		isOpen bool
	}{
		"sum i: Nat . s(i)": {"fixes i in sum i: Nat . s(i)", true},
		"block({s, r}, (sum i: Nat . s(i)) & sum j: Nat . r(j))": {"no partner, guard or mail fixes", true},
		"hide({s}, sum i: Nat . s(i) . P(i))":                    {"fixes i", true},
		"sum d: D . any(d)":                                      {"need a value for each", true},
		"s(N)":                                                   {"need a value for each", true},
		"{N > 1} . a":                                            {"need a value for each", true},
		"merge i: 1..N . a":                                      {"need a value for each", true},
		"{n > 0} . a":                                            {"outside run reads n", true},
		"{m[1]} . a":                                             {"in every data state", true},
		"run({m[1]} . a)":                                        {"no such key", false},
		"sum i: Nat . {i < 2} . s(1 div i)":                      {"division by zero", false},
		"sum i: Nat . {i < 2} . P(i - 1)":                        {"outside", false},
	} {
		f := load(t, header+"prove p: "+text+" == a;", nil)
		err := limit.Try(func() { limit.OrAbort(f.Holds(f.lastClaim())) })
		assert.ErrorContains(t, err, want.reason, text)
		assert.Equal(t, want.isOpen, limit.IsReached(err), text)
	}
}

// The front end refuses such a renaming, but a proof can build one.
func TestRenamingOutOfASortIsAnError(t *testing.T) {
	f := load(t, "act wide(Nat), bit(0..1); prove p: wide(2) == delta;", nil)
	store := f.model.Store()
	_, err := f.Explore(store.Make(term.Rename, store.Renaming(map[int]int{0: 1}), f.lastClaim().Left))
	assert.ErrorContains(t, err, "outside")
	assert.False(t, limit.IsReached(err))
}

func TestAResultOfCommOutsideItsSortIsAnError(t *testing.T) {
	f := load(t, "act wide(Nat), bit(0..1); prove p: wide(2) || wide(2) == delta;", nil)
	store := f.model.Store()
	rules := store.Communications([]term.Communication{{Parties: []int64{0, 0}, Result: 1}})
	_, err := f.Explore(store.Make(term.Communicate, rules, f.lastClaim().Left))
	assert.ErrorContains(t, err, "outside")
	assert.False(t, limit.IsReached(err))
}

const infiniteModel = `theory interleaving; sort D = {d1, d2};
	act a, b, up, down, zero, put(D), get(D), s(D), r(D), pass(D); comm s | r -> pass;
	proc Counter(n: Nat) = up . Counter(n + 1) + {n > 0} . down . Counter(n - 1) + {n == 0} . zero . Counter(n);
	proc Double(n: Nat) = up . Double(n + 2) + {n > 1} . down . Double(n - 2) + {n < 2} . zero . Double(n);
	proc Queue(q: List(D)) = sum d: D . put(d) . Queue(q ++ [d]) + {q != []} . get(head(q)) . Queue(tail(q));
	proc Both(f: List(D), b: List(D)) = hide({pass}, block({s, r}, rename({get -> s}, Queue(f)) & rename({put -> r}, Queue(b))));
	proc Bounded(n: Nat, q: List(D)) = {len(q) < n} . (sum d: D . put(d) . Bounded(n, q ++ [d])) + {q != []} . get(head(q)) . Bounded(n, tail(q));
	proc Row(m: Nat, n: Nat) = hide({pass}, block({s, r}, rename({get -> s}, Bounded(m, [])) & rename({put -> r}, Bounded(n, []))));
	proc Hidden = a . hide({a}, Hidden);
	proc Forever = a . Forever;
	proc Late(n: Nat) = {n < 500} . a . Late(n + 1) + {n >= 500} . b . Late(n + 1);`

func TestInfiniteSystemsAreToldApartEarly(t *testing.T) {
	for claim, want := range map[string]Opinion{
		"Double(1) == Counter(1)":                           Differ,
		"tau . Both([d1], [d2]) = tau . Queue([d1, d2])":    Differ,
		"Row(0, 1) = Bounded(1, [])":                        Differ,
		"Row(2, 1) = Bounded(3, [])":                        Same,
		"Hidden = a . b":                                    Differ,
		"Late(0) == Forever":                                Differ,
		"Double(2) == Counter(1)":                           NotFoundToDiffer,
		"tau . Both([d1], [d2]) = tau . Queue([d2, d1])":    NotFoundToDiffer,
		"block({up}, Double(4)) == block({up}, Counter(2))": Same,
	} {
		f := load(t, infiniteModel+"prove p: "+claim+";", nil)
		opinion, err := f.Probe(f.lastClaim(), 600)
		require.NoError(t, err)
		assert.Equal(t, want, opinion, claim)
		if want == Differ {
			w, err := f.Refute(f.lastClaim())
			require.NoError(t, err)
			assert.NotNil(t, w, claim)
			assert.True(t, f.meter.Within(refuteBudget, func() { assert.NotNil(t, limit.OrAbort(f.Compare(f.lastClaim())), claim) }), claim)
		}
	}
}

func TestProbeSeesMoreThanTraces(t *testing.T) {
	for _, claim := range []string{"a . Double(0) + a . (Double(0) + b) = a . (Counter(0) + b)", "tau . Double(0) = Counter(0)"} {
		f := load(t, infiniteModel+"prove p: "+claim+";", nil)
		opinion, err := f.Probe(f.lastClaim(), 50)
		require.NoError(t, err)
		assert.Equal(t, Differ, opinion, claim)
	}
}

func TestWitnessesShowValuesWithParts(t *testing.T) {
	f := load(t, "act a(List(Nat)); var s: Set(0..1) = {}; prove p: {1 in s} . a([1, 2]) == delta;", nil)
	w, err := f.Compare(f.lastClaim())
	require.NoError(t, err)
	assert.Equal(t, &Step{Label: "a([1, 2])", Data: "s = {0, 1}"}, w.Only)
}

// Work is counted, not timed.
func TestManyValuesCostInProportion(t *testing.T) {
	work := func(values int64) float64 {
		f := load(t, caseText(t, "core/abp_classic.aptc"), map[string]int64{"N": values})
		holds, err := f.Holds(f.model.Equation(f.spec.Claims()[0]))
		require.NoError(t, err)
		require.True(t, holds)
		return float64(f.meter.Ticks())
	}
	assert.Less(t, work(2000)/work(500), 4.5)
}

// Expanding any of these before pruning takes 2^20 steps or more.
func TestRenameAllowAndSumsPrune(t *testing.T) {
	const header = `theory async; sort I = 1..20; act s(Nat), r(Nat), m(Nat), ask(Nat), hear(Nat), job(I); comm s | r -> m;
		proc Served = sum i: I . m(i) . Served; proc Jobs = sum i: I . job(i) . Jobs;
		proc Server = sum n: Nat . r(n) . Server; proc Hearer = sum n: Nat . hear(n) . Hearer;
		proc Client(i: I) = s(i) . Client(i); proc Asker(i: I) = ask(i) . Asker(i); proc Worker(i: I) = job(i) . Worker(i);`
	for _, claim := range []string{
		"block({s, r}, Server & merge i: I . Client(i)) == Served",
		"block({s, r}, rename({hear -> r}, Hearer) & rename({ask -> s}, merge i: I . Asker(i))) == Served",
		"allow({m}, Server & merge i: I . Client(i)) == Served",
		"allow({job}, merge i: I . Worker(i)) == Jobs",
	} {
		f := load(t, header+"prove p: "+claim+";", nil)
		assert.True(t, f.meter.Within(1_000_000, func() { f.requireClaims(t) }), claim)
	}
}

// Random terms seldom depend on these.
func TestNoInstanceIsOverlooked(t *testing.T) {
	const header = `act a, s(0..2), r(0..2), c(0..2), store(0..1), one; comm s | r -> c; var x: 0..1 = 0; effect store(n): x := n;`
	for _, text := range []string{
		"race a # r; prove put_off: block({r}, @sum n: 0..2 . a || r(n)) == a . delta;",
		"theory async; prove two_partners: block({s, r}, (s(1) & s(2)) & @sum n: 0..1 . r(n) || r(n + 1)) == c(1) || c(2);",
		"prove hidden_effect: @sum n: 0..1 . hide({store}, run(store(n) . {x == 1} . one)) == tau . delta + tau . one;",
	} {
		f := load(t, header+text, nil)
		f.rules.maxWeight, f.rules.fewInstances = 0, 0
		f.requireClaims(t)
	}
}

func BenchmarkManyValues(b *testing.B) {
	for _, values := range []int64{500, 2000, 8000} {
		b.Run(fmt.Sprint(values), func(b *testing.B) {
			for b.Loop() {
				f := load(b, caseText(b, "core/abp_classic.aptc"), map[string]int64{"N": values})
				holds, err := f.Holds(f.model.Equation(f.spec.Claims()[0]))
				require.NoError(b, err)
				require.True(b, holds)
			}
		})
	}
}
