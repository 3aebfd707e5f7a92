package proofs_test

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/cert"
)

func load(tb testing.TB, text string) *grammar.Spec {
	tb.Helper()
	spec, err := grammar.Load("test.aptc", []byte(text), grammar.Options{})
	require.NoError(tb, err)
	return spec
}

func loadFile(tb testing.TB, path string) *grammar.Spec {
	tb.Helper()
	text, err := os.ReadFile(path)
	require.NoError(tb, err)
	spec, err := grammar.Load(path, text, grammar.Options{})
	require.NoError(tb, err)
	return spec
}

// settle proves a claim, and replays its certificate if it is proved.
func settle(tb testing.TB, spec *grammar.Spec, claim grammar.Claim, options proofs.Options) *proofs.Result {
	tb.Helper()
	options.Keep = true
	result, err := proofs.Prove(tb.Context(), spec, claim, options)
	require.NoError(tb, err, claim.Name)
	if result.Verdict == proofs.Proved {
		requireReplay(tb, spec, result, claim.Name)
	}
	return result
}

func requireReplay(tb testing.TB, spec *grammar.Spec, result *proofs.Result, context string) {
	tb.Helper()
	var file bytes.Buffer
	w := cert.NewWriter(&file, spec)
	w.AddWithLinks(result.Claim.Name, result.Model.Store(), result.Record, result.Last, result.Links)
	require.NoError(tb, w.Close())
	report, err := cert.Check(&file, spec, limit.NewMeter(tb.Context(), 0, nil))
	require.NoError(tb, err, context)
	require.Contains(tb, report.Established, result.Claim.Name, context)
}

func settleFirst(tb testing.TB, text string, options proofs.Options) *proofs.Result {
	tb.Helper()
	spec := load(tb, text)
	return settle(tb, spec, spec.Claims()[0], options)
}

func TestClaimsWithKnownVerdicts(t *testing.T) {
	var files []string
	for _, pattern := range []string{"../testdata/cases/*/*.aptc", "../examples/*.aptc", "../examples/every_n/*.aptc", "testdata/*.aptc"} {
		found, err := filepath.Glob(pattern)
		require.NoError(t, err)
		require.NotEmpty(t, found)
		files = append(files, found...)
	}
	for _, file := range files {
		t.Run(file, func(t *testing.T) {
			spec := loadFile(t, file)
			for _, claim := range spec.Claims() {
				if claim.Name == "endless_tau" { // see TestNoMeasureNoProof
					continue
				}
				for _, options := range []proofs.Options{{}, {Flat: true, Shortcuts: normalform.Always}} {
					result := settle(t, spec, claim, options)
					if assert.Equal(t, result.Expected(), result.Verdict, "%s %s", claim.Name, result.Reason); result.HoldsFor != nil {
						break // the options are for lists of states
					}
				}
			}
		})
	}
}

func TestTheProtocolIsProvedFromTheLawsAlone(t *testing.T) {
	spec := loadFile(t, "../examples/abp.aptc")
	proved := settle(t, spec, spec.Claims()[0], proofs.Options{})
	for _, rule := range []string{"RDP", "RSP", "CFAR", "P1", "P6", "C14", "D2", "TI2", "B1"} {
		assert.Positive(t, proved.Rules[rule], rule)
	}
	assert.NotContains(t, proved.Rules, "expansion")

	refuted := settle(t, spec, spec.Claims()[1], proofs.Options{})
	assert.Contains(t, refuted.Counterexample(), "deadlock")
	assert.Contains(t, refuted.Counterexample(), "cBerr")
}

func TestTooManyStatesIsUnknown(t *testing.T) {
	const model = `act up, down;
		proc C(n: 0..1000000000) = up . C(n + 1) + {n > 0} . down . C(n - 1);
		proc D(n: 0..1000000000) = up . D(n + 1) + {n > 0} . down . D(n - 1);
		prove same: C(0) == D(0);`
	result := settleFirst(t, model, proofs.Options{MaxStates: 500})
	assert.Equal(t, proofs.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "500 states")
	assert.Contains(t, result.Reason, "--max-states")
}

func TestInfinitelyManyStates(t *testing.T) {
	const model = "theory async; act a, b, c; proc X = a . X . b + c; proc W = b . W; proc G = a . (W & G); proc H = a . block({c}, H & W);"
	for claim, want := range map[string]proofs.Verdict{
		"X == a . (a . X . b + c) . b + c": proofs.Proved,
		"X = a . X + c":                    proofs.Refuted,
		"G = H":                            proofs.Unknown,
	} {
		result := settleFirst(t, model+"prove c: "+claim+";", proofs.Options{})
		assert.Equal(t, want, result.Verdict, claim)
		if want == proofs.Unknown {
			assert.Regexp(t, `\bW\b`, result.Reason)
		}
	}
}

func TestMailThatPilesUp(t *testing.T) {
	result := settleFirst(t, "act s, r; mailbox s <= r; proc P = s . P; prove c: run(P) = P;", proofs.Options{})
	assert.Equal(t, proofs.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "mail is waiting in mailbox s")
}

func TestAWitnessShowsWhatTheSystemDoesWhereTheSpecificationStops(t *testing.T) {
	result := settleFirst(t, "act clash, i; prove c: hide({i}, i . i . clash) = tau . delta;", proofs.Options{})
	assert.Contains(t, result.Counterexample(), "hidden: i")
	assert.Contains(t, result.Counterexample(), "the left side can do clash")
}

func TestBadInputInAnInstanceIsAnError(t *testing.T) {
	spec := load(t, "act a; proc P(n: 0..2) = a . P(n + 1); proc Q = a . Q; prove c: P(0) = Q; prove same: P(0) = P(0);")
	for _, claim := range spec.Claims() {
		_, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{})
		require.ErrorContains(t, err, "test.aptc:1:")
		assert.ErrorContains(t, err, "3")
	}
}

func TestACancelledContextIsUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	spec := load(t, "act a; prove c: a + a == a;")
	result, err := proofs.Prove(ctx, spec, spec.Claims()[0], proofs.Options{})
	require.NoError(t, err)
	assert.Equal(t, proofs.Unknown, result.Verdict)
}

// The steps of a proof are the same on every machine, so they show growth without a clock.
func TestStepsStayFewWhereANaiveProverExplodes(t *testing.T) {
	repeat := func(n int, format, separator string) string {
		parts := make([]string, n)
		for i := range parts {
			parts[i] = strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(format)
		}
		return strings.Join(parts, separator)
	}
	for name, model := range map[string]string{
		"a shared sum": "act a, b;" + repeat(60, "proc X# = X@ + X@;", "") + "proc X60 = a; prove c: X0 . b == a . b;",
		"a shared tree": "act a, b;" + repeat(60, "proc X# = a . X@ + b . X@; proc Y# = (b + a) . Y@;", "") +
			"proc X60 = eps; proc Y60 = eps; prove c: hide({b}, X0) == hide({b}, Y0);",
		"thirty guards": "act a;" + repeat(30, "var p#: Bool = false;", "") +
			"prove c: " + repeat(30, "({p#} + {not p#})", " . ") + " . a + " + repeat(30, "{p#} . a", " + ") + " == a;",
		"idle workers": `theory async; act go(1..24), s(1..24), r(1..24), m(1..24); comm s | r -> m;
			proc W(i: 1..24) = r(i) . W(i); proc M(i: 1..24) = go(i) . s(i) . M(i mod 24 + 1);
			proc Spec(i: 1..24) = go(i) . m(i) . Spec(i mod 24 + 1);
			prove c: block({s, r}, (merge i: 1..24 . W(i)) & M(1)) == Spec(1);`,
		"waiting actors": `theory async; act send(1..24), take(1..24); mailbox send <= take;
			proc A(i: 1..24) = take(i) . send(i mod 24 + 1) . A(i); proc Spec(i: 1..24) = send(i) . take(i) . Spec(i mod 24 + 1);
			prove c: run(send(1) & (merge i: 1..24 . A(i))) == Spec(1);`,
	} {
		result := settleFirst(t, model, proofs.Options{Flat: true, Shortcuts: normalform.Never})
		assert.Equal(t, proofs.Proved, result.Verdict, name)
		assert.Less(t, result.Steps, 200_000, name)
	}
}
