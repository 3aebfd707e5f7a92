package sos

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func newMeter() *limit.Meter { return limit.NewMeter(context.Background(), 0, nil) }

type fixture struct {
	*Engine
	spec  *grammar.Spec
	model *grammar.Model
	meter *limit.Meter
}

func load(tb testing.TB, text string, defines map[string]int64) fixture {
	tb.Helper()
	spec, err := grammar.Load("test.aptc", []byte(text), grammar.Options{Defines: defines})
	require.NoError(tb, err)
	meter := newMeter()
	model := spec.NewModel(meter)
	return fixture{New(model, meter), spec, model, meter}
}

func caseText(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(filepath.Join("../testdata/cases", path))
	require.NoError(tb, err)
	return string(data)
}

func (f fixture) lastClaim() term.Equation {
	return f.model.Equation(f.spec.Claims()[len(f.spec.Claims())-1])
}

func (f fixture) requireClaims(tb testing.TB) {
	tb.Helper()
	require.NotEmpty(tb, f.spec.Claims())
	for _, claim := range f.spec.Claims() {
		decide := f.Compare
		if claim.IsQuestion() {
			decide = func(e term.Equation) (*Witness, error) { return f.Ask(claim.Question(e, f.model.Store())) }
		}
		w, err := decide(f.model.Equation(claim))
		require.NoError(tb, err, claim.Name)
		require.Equal(tb, claim.Kind == grammar.Refute, w != nil, "%s: %v", claim.Name, w)
	}
}

func TestKnownVerdicts(t *testing.T) {
	for _, folder := range []string{"../testdata/cases/core", "../testdata/cases/algebra", "../testdata/cases/bench", "../testdata/cases/questions", "testdata"} {
		paths, err := filepath.Glob(folder + "/*.aptc")
		require.NoError(t, err)
		require.NotEmpty(t, paths)
		for _, path := range paths {
			t.Run(filepath.Base(path), func(t *testing.T) {
				data, err := os.ReadFile(path)
				require.NoError(t, err)
				load(t, string(data), nil).requireClaims(t)
			})
		}
	}
}

// Expanding any of these before pruning takes 2^20 steps or more. Work is counted, not timed.
func TestWaitingComponentsAreNotMultipliedOut(t *testing.T) {
	const header = `theory async; sort I = 1..20; act a, s(I), r(I), m(I), send, take, job(I), post(I), read(I);
		comm s | r -> m; mailbox send <= take, post <= read; var on: Bool = false;
		proc Server = sum i: I . r(i) . Server; proc Client(i: I) = s(i) . Client(i); proc Served = sum i: I . m(i) . Served;
		proc Clients = merge i: I . Client(i); proc Tree(n: 0..60) = {n > 0} . (Tree(n - 1) & Tree(n - 1)) + {n == 0} . a;`
	for name, claim := range map[string]string{
		"idle":           "block({s, r}, a & Clients) == a . delta",
		"server first":   "block({s, r}, Server & Clients) == Served",
		"server last":    "block({s, r}, Clients & Server) == Served",
		"server inside":  "block({s, r}, Clients & (Server & Clients)) == Served",
		"behind a seq":   "block({s, r}, hide({a}, Clients . a) & Server) == Served",
		"blocked result": "block({s, r, m}, Clients & (merge i: I . r(i))) == delta",
		"wide steps":     "block({s, r}, (par i: I . s(i)) & (par i: I . r(i))) == par i: I . m(i)",
		"no mail":        "run(post(3) & (merge i: I . read(i))) == post(3) . read(3) . delta",
		"one message":    "run(send & (merge i: I . take . job(i))) == send . (sum i: I . take . job(i) . delta)",
		"false guards":   "run(a & (merge i: I . {on} . job(i))) == a . delta",
		"shared":         "block({a}, Tree(60)) == delta",
		"shadows":        "block({}, a & (merge i: I . shadow(job(i)))) == a . delta",
	} {
		t.Run(name, func(t *testing.T) {
			f := load(t, header+"prove p: "+claim+";", nil)
			require.True(t, f.meter.Within(1_000_000, func() { f.requireClaims(t) }))
			require.Less(t, f.meter.Ticks(), uint64(1_000_000))
		})
	}
}

func TestLongChainsTakeLinearWork(t *testing.T) {
	const n = 5000
	header := fmt.Sprintf(`const N = %d; act a, b, c, show(0..N);
		proc A(n: 0..N) = {n > 0} . a . A(n - 1) + {n == 0}; proc B(n: 0..N) = {n > 0} . a . tau . B(n - 1) + {n == 0};
		proc C(n: 0..N) = {n > 0} . tau . C(n - 1) + show(n); proc D(n: 0..N) = {n > 0} . tau . D(n - 1) + show(n mod 2);`, n)
	for name, claim := range map[string]string{
		"written out":      "prove p: a" + strings.Repeat(" . a", n-1) + " == A(N)",
		"with taus":        "prove p: A(N) = B(N)",
		"one short":        "refute p: A(N) = B(N - 1)",
		"silent countdown": "prove p: a . C(N) = a . tau . C(N)",
		"silent and alike": "prove p: a . D(N) = a . tau . D(N)",
		"hub":              "prove p: (sum n: 0..N . b . A(n)) = (sum n: 0..N . b . B(n))",
		"guarded tau":      "var g: Bool = false; prove p: a . hide({a}, A(N)) . ({g} . tau . b + {not g} . b) = a . b",
		"deep formula":     "refute p: A(N) . a . (b + c) = B(N) . (a . b + a . c)",
	} {
		t.Run(name, func(t *testing.T) {
			f := load(t, header+claim+";", nil)
			f.requireClaims(t)
			require.Less(t, f.meter.Ticks(), uint64(500*n))
		})
	}
}

func unguardedMapReduce(tb testing.TB) string {
	return strings.NewReplacer("{not haveMappers} . ", "", " + {haveMappers}", "", "{not haveReducers} . ", "", " + {haveReducers}", "").
		Replace(caseText(tb, "algebra/mapreduce.aptc"))
}

func TestGrowthEndsAsUnknown(t *testing.T) {
	for cause, text := range map[string]string{
		"copies of MapA(1), MapA(2)": unguardedMapReduce(t),
		"copies of W":                "act a, w; proc W = w . W; proc X = a . (W & X); prove p: X = a;",
		"copies of X":                "act a; proc X = a . (X & X); prove p: X = a;",
		"a step holds more":          "act a; proc X = a . (X & X); prove p: block({}, X) = a;",
		"copies of V":                "act a, b, c; proc V = b . c . V; proc X = a . (V & X); prove p: block({}, X) = a;",
		"mailbox send":               "act send, take; mailbox send <= take; proc X = send . X; prove p: run(X) = X;",
		"after X gains b":            "act a, b, c; proc X = a . X . b + c; prove p: X . c = a;",
		"after S gains pop":          "theory async; sort D = 1..5; act a, push(D), pop(D); proc S = a + sum d: D . push(d) . S . pop(d); prove p: S & a = a;",
		"X is nested":                "act a; proc X = a . run(X); prove p: X = a;",
	} {
		t.Run(cause, func(t *testing.T) {
			f := load(t, text, nil)
			_, err := f.Compare(f.lastClaim())
			require.True(t, limit.IsReached(err), err)
			require.ErrorContains(t, err, cause)
			require.Less(t, f.meter.Ticks(), uint64(1_000_000))
		})
	}
}

func TestStateLimit(t *testing.T) {
	f := load(t, caseText(t, "bench/chain.aptc"), nil)
	e := New(f.model, limit.NewMeter(context.Background(), 10, nil))
	_, err := e.Compare(f.lastClaim())
	require.ErrorContains(t, err, "more than 10 states")

	holds, err := e.Holds(term.Equation{Left: term.TauID, Right: term.EpsID})
	require.NoError(t, err, "the engine is still usable")
	require.False(t, holds)
}

func TestBadDataIsAnError(t *testing.T) {
	const header = "var x: 0..1 = 0; act a, inc; effect inc: x := x + 1;\n"
	for claim, message := range map[string]string{
		"run(inc . inc) = a":         "test.aptc:1:",
		"run({1 div x > 0} . a) = a": "division by zero",
		"{1 div x > 0} . a = a":      "division by zero",
	} {
		f := load(t, header+"prove p: "+claim+";", nil)
		_, err := f.Compare(f.lastClaim())
		require.ErrorContains(t, err, message)
		require.False(t, limit.IsReached(err))
	}
	load(t, header+"prove p: run(inc . {1 div x > 0} . a) == inc . a;", nil).requireClaims(t)
}

func TestRefuteOnTheFly(t *testing.T) {
	const header = "theory async; act a, b, c; proc X = a . (b & X); proc Y = a . (b & Y); proc Z = a . Z + b . Z;"
	f := load(t, header+"refute p: X = a . Z;", nil)
	w, err := f.Refute(f.lastClaim())
	require.NoError(t, err)
	require.Equal(t, "after a, the left side can do a || b and the right side cannot", w.Compact())

	f = load(t, header+"refute p: c . hide({a, b}, X) + a = a;", nil)
	w, err = f.Refute(f.lastClaim())
	require.NoError(t, err, "what follows the last step is not explored")
	require.Equal(t, "c", w.Only.Label)

	f = load(t, header+"prove p: X = Y;", nil)
	w, err = f.Refute(f.lastClaim())
	require.NoError(t, err)
	require.Nil(t, w)
}

func BenchmarkCases(b *testing.B) {
	for _, c := range []struct {
		path    string
		defines map[string]int64
	}{
		{"bench/chain.aptc", map[string]int64{"N": 12, "TOP": 4096}},
		{"bench/scheduler.aptc", map[string]int64{"N": 14}},
		{"bench/workers.aptc", map[string]int64{"N": 7}},
		{"algebra/mapreduce.aptc", map[string]int64{"M": 5, "N": 5}},
	} {
		b.Run(filepath.Base(c.path), func(b *testing.B) {
			for b.Loop() {
				load(b, caseText(b, c.path), c.defines).requireClaims(b)
			}
		})
	}
}

func BenchmarkLongSequence(b *testing.B) {
	const n = 100_000
	f := load(b, "act a; prove p: a = a;", nil)
	store, a := f.model.Store(), f.lastClaim().Left
	eq := term.Equation{Left: a, Right: a, Relation: term.Branching}
	for range n {
		eq.Left, eq.Right = store.Make(term.Seq, eq.Left, a), store.Make(term.Seq, a, store.Make(term.Seq, term.TauID, eq.Right))
	}
	for b.Loop() {
		holds, err := New(f.model, f.meter).Holds(eq)
		require.NoError(b, err)
		require.True(b, holds)
	}
}

func BenchmarkGrowthThenRefute(b *testing.B) {
	for b.Loop() {
		f := load(b, unguardedMapReduce(b), nil)
		_, err := f.Compare(f.lastClaim())
		require.True(b, limit.IsReached(err))
		w, err := f.Refute(f.lastClaim())
		require.NoError(b, err)
		require.Nil(b, w)
	}
}

func BenchmarkTinyComparison(b *testing.B) {
	f := load(b, "act a, b, c; prove p: (a + b) . c || a = a . c || a + b . c || a;", nil)
	eq := f.lastClaim()
	for b.Loop() {
		if holds, _ := f.Holds(eq); !holds {
			b.Fatal("not equivalent")
		}
	}
}
