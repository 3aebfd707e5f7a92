package proofs_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite"
)

func deriveLast(tb testing.TB, text string, options proofs.Options) *proofs.Result {
	tb.Helper()
	spec := load(tb, text)
	return settle(tb, spec, spec.Claims()[len(spec.Claims())-1], options)
}

// deriveCheckLink reads the record: the link's step states it, and rests on nothing that it does not cite.
func deriveCheckLink(t *testing.T, spec *grammar.Spec, r *proofs.Result, link grammar.Link, step uint32) {
	t.Helper()
	stated := r.Record.Step(step)
	require.True(t, stated.Left == link.Left && stated.Right == link.Right && stated.Relation.Implies(link.Relation), link.Place)
	allowed := strings.Fields("reflexivity symmetry transitivity congruence rearrangement PS PC4 PC10 RM6 A5")
	for _, cite := range link.Cites {
		if slices.Contains([]string{"auto", "RSP", "CFAR", "PC1"}, cite.Name) ||
			slices.ContainsFunc(spec.Claims(), func(c grammar.Claim) bool { return c.Name == cite.Name }) {
			return
		}
		allowed = append(allowed, strings.Split(cite.Name, "@")[0])
	}
	for n, needed := range r.Record.Needed(step) {
		s := r.Record.Step(uint32(n))
		if !needed || s.Rule == kernel.Definition {
			continue
		}
		assert.Contains(t, allowed, strings.Split(s.Rule.String(), "@")[0], link.Place)
		if s.Rule == kernel.Rearrange && !slices.Contains(allowed, "A3") && !slices.Contains(allowed, "A6") {
			left, _ := rewrite.Addends(r.Model.Store(), s.Left)
			right, _ := rewrite.Addends(r.Model.Store(), s.Right)
			assert.Equal(t, left, right, "%s: a rearrangement is no permutation", link.Place)
		}
	}
}

func TestDerivationsUseOnlyWhatTheyCite(t *testing.T) {
	for _, path := range []string{"testdata/derive/accepted.aptc", "../examples/expansion.aptc"} {
		spec := loadFile(t, path)
		for _, claim := range spec.Claims() {
			r := settle(t, spec, claim, proofs.Options{})
			if !assert.Equal(t, proofs.Proved, r.Verdict, "%s: %s", claim.Name, r.Reason) || claim.Kind != grammar.Derive {
				continue
			}
			links := r.Model.Derivation(claim)
			require.Len(t, r.Links, len(links))
			for i, link := range links {
				deriveCheckLink(t, spec, r, link, r.Links[i])
			}
		}
	}
}

func TestDerivationsWithDataAndNamedSolutions(t *testing.T) {
	spec := loadFile(t, "testdata/derive/data.aptc")
	for _, claim := range spec.Claims() {
		r := settle(t, spec, claim, proofs.Options{})
		assert.Equal(t, proofs.Proved, r.Verdict, "%s: %s %v", claim.Name, r.Reason, r.Fault)
	}
}

func TestEveryWrongStepIsReportedAtItsLine(t *testing.T) {
	const path = "testdata/derive/rejected.aptc"
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	lines, spec := strings.Split(string(text), "\n"), loadFile(t, path)
	comment := regexp.MustCompile(`// (refuted|unknown): (.*)`)
	for _, claim := range spec.Claims() {
		if claim.Kind != grammar.Derive {
			continue
		}
		r := settle(t, spec, claim, proofs.Options{})
		require.True(t, r.Wrong(), claim.Name)
		require.Equal(t, r.Faults[0], r.Fault)
		assert.Equal(t, r.Verdict == proofs.Refuted, r.Witness != nil, claim.Name)
		for _, err := range r.Faults {
			var fault *source.Error
			require.ErrorAs(t, err, &fault, claim.Name)
			want := comment.FindStringSubmatch(lines[fault.Place.Line-1])
			require.NotNil(t, want, "%v", fault)
			assert.Equal(t, proofs.Verdict(want[1]), r.Verdict, claim.Name)
			assert.Contains(t, fault.Err.Error(), want[2], claim.Name)
			lines[fault.Place.Line-1] = ""
		}
	}
	assert.Empty(t, comment.FindAllString(strings.Join(lines, "\n"), -1), "these faults were not reported")
}

func TestTheWitnessOfADerivationIsAgainstItsStatement(t *testing.T) {
	r := deriveLast(t, "act a, b, c; derive d: a == [A3] b == [A3] c;", proofs.Options{})
	alone := deriveLast(t, "act a, b, c; prove p: a == c;", proofs.Options{})
	require.Equal(t, proofs.Refuted, r.Verdict)
	assert.Equal(t, alone.Counterexample(), r.Counterexample())
}

func TestTheTimeLimitKeepsTheFaultsSoFar(t *testing.T) {
	spec := load(t, `act a, b; proc C(n: 0..99999999) = a . C(n + 1); proc D(n: 0..99999999) = a . D(n + 1);
		derive d: b == [A3] C(0) == [auto] D(0);`)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var progress limit.Progress
	go func() { // only the second step gets this far
		for progress.States.Load() < 200_000 && ctx.Err() == nil {
			runtime.Gosched()
		}
		cancel()
	}()
	r, err := proofs.Prove(ctx, spec, spec.Claims()[0], proofs.Options{Progress: &progress})
	require.NoError(t, err)
	require.Error(t, ctx.Err())
	assert.Len(t, r.Faults, 1)
	assert.Equal(t, proofs.Unknown, r.Verdict)
}

func TestBadCitationsAreErrorsBeforeAnyWork(t *testing.T) {
	for name, want := range map[string]string{
		"A44":   "there is no law or earlier claim A44; did you mean A4?",
		"firts": "there is no law or earlier claim firts; did you mean first?",
		"P9@7":  "there is no law or earlier claim P9@7",
		"later": "later is stated later",
		"no":    "no is a refute claim",
		"d":     "a derivation cannot cite itself",
		"PE":    "PE is a law of async, not of lockstep",
	} {
		spec := load(t, "act a, b; prove first: a == a; refute no: a == b;\nderive d: a == [A1, "+name+"] a;\nprove later: b == b;")
		err := proofs.CheckCitations(spec)
		assert.ErrorContains(t, err, "test.aptc:2:21: "+want)
	}
}

func TestALimitLeavesADerivationUnknownAndNotWrong(t *testing.T) {
	const model = `act up, down;
		proc C(n: 0..1000000) = up . C(n + 1) + {n > 0} . down . C(n - 1);
		proc D(n: 0..1000000) = up . D(n + 1) + {n > 0} . down . D(n - 1);
		prove same: C(0) == D(0);`
	for _, cite := range []string{"auto", "same", "RSP"} {
		r := deriveLast(t, model+"derive d: C(0) == ["+cite+"] D(0);", proofs.Options{MaxStates: 100})
		assert.Equal(t, proofs.Unknown, r.Verdict, cite)
		assert.False(t, r.Wrong(), cite)
		assert.Contains(t, r.Reason, "100 states", cite)
	}
	r := deriveLast(t, model+"derive d: C(0) == [auto] D(0) == [A3] up;", proofs.Options{MaxStates: 100})
	assert.True(t, r.Wrong(), "a later step is false")
}

func TestWeakLawsMayBeUsedBeneathParallelOutsideLockstep(t *testing.T) {
	for _, theory := range []string{"async", "interleaving"} {
		r := deriveLast(t, "theory "+theory+"; act a, b, c; derive d: a . tau . b & c . c = [B1] a . b & c . c;", proofs.Options{})
		assert.Equal(t, proofs.Proved, r.Verdict, theory)
	}
}

func TestTheRightMergeNeedNotBeWritten(t *testing.T) {
	r := deriveLast(t, `theory interleaving; act a, b, c;
		derive d: a . c & b == [P1] a . c ||_ b + b ||_ a . c + a . c | b == [LM1, LM2, C13, A6, A7] a . (c & b) + b . a . c;`, proofs.Options{})
	assert.Equal(t, proofs.Proved, r.Verdict, r.Reason)
}

func TestACitedClaimIsProvedOnlyOnce(t *testing.T) {
	r := deriveLast(t, `act a, b; proc X = a . X; proc Y = a . a . Y; prove same: X == Y;
		derive d: b . X == [same] b . Y == [same] b . X == [same] b . Y;`, proofs.Options{})
	alone := deriveLast(t, "act a; proc X = a . X; proc Y = a . a . Y; prove same: X == Y;", proofs.Options{})
	assert.Equal(t, proofs.Proved, r.Verdict)
	assert.Positive(t, alone.Rules["RSP"])
	assert.Equal(t, alone.Rules["RSP"], r.Rules["RSP"])
}

func deriveProduct(n int) string {
	return fmt.Sprintf(`sort N = 1..%d; act a, b, p(N), q(N), m(N); comm p | q -> m;
		derive d: (sum i: N . p(i) . a) & (sum j: N . q(j) . b)
		== [P1, P7, P8, C15, C16] sum i: N, j: N . (p(i) . a || q(j) . b + p(i) . a | q(j) . b)
		== [P6, C14, A6, A7] sum i: N, j: N . (q(j) || p(i)) . (a & b) + sum i: N . m(i) . (a & b);`, n)
}

func TestAStepMayUseALawHundredsOfTimes(t *testing.T) {
	r := deriveLast(t, deriveProduct(20), proofs.Options{})
	assert.Equal(t, proofs.Proved, r.Verdict, r.Reason)
	assert.GreaterOrEqual(t, r.Rules["P6"], 400)
}

func BenchmarkDerivation(b *testing.B) {
	spec := load(b, deriveProduct(20))
	for b.Loop() {
		r, err := proofs.Prove(b.Context(), spec, spec.Claims()[0], proofs.Options{})
		require.NoError(b, err)
		require.Equal(b, proofs.Proved, r.Verdict)
	}
}

func TestRandomUsesOfTheCitedLawsAreFound(t *testing.T) {
	laws := [][3]string{
		{"A3", "1 + 1", "1"}, {"A4", "(1 + 2) . 3", "1 . 3 + 2 . 3"}, {"A6", "1 + delta", "1"}, {"A7", "delta . 1", "delta"},
		{"A9", "1 . eps", "1"}, {"P1", "1 & 2", "1 || 2 + 1 | 2"}, {"P2", "1 || 2", "2 || 1"}, {"P6", "a . 1 || b . 2", "(a || b) . (1 & 2)"},
		{"P7", "(1 + 2) || 3", "1 || 3 + 2 || 3"}, {"C14", "a . 1 | b . 2", "c . (1 & 2)"}, {"RDP", "L . 1", "(b . L) . 1"},
		{"D4", "block({a}, 1 + 2)", "block({a}, 2) + block({a}, 1)"}, {"M3", "1 & 2", "2 & 1"},
	}
	d := forallDrawing{Rand: rand.New(rand.NewPCG(2, 9)), leaves: strings.Fields("a b c x L"), operators: []string{"1 + 2", "1 . 2", "1 || 2"}}
	for range 100 {
		cites := []string{"A5"}
		d.variants = nil
		for _, i := range d.Perm(len(laws))[:4] {
			cites = append(cites, laws[i][0])
			d.variants = append(d.variants, [2]string{laws[i][1], laws[i][2]}, [2]string{laws[i][2], laws[i][1]})
		}
		left, right := d.pair(3)
		text := fmt.Sprintf("derive d: forall x . %s == [%s] %s;", left, strings.Join(cites, ", "), right)
		spec := load(t, "act a, b, c; comm a | b -> c; proc L = b . L;"+text)
		r := settle(t, spec, spec.Claims()[0], proofs.Options{})
		if assert.Equal(t, proofs.Proved, r.Verdict, "%s\n%s", text, r.Reason) {
			deriveCheckLink(t, spec, r, r.Model.Derivation(r.Claim)[0], r.Links[0])
		}
	}
}
