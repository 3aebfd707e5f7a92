package cert

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	require.NoError(tb, err)
	return data
}

// sample loads the sample model, after replacing each old text by the new one that follows it.
func sample(tb testing.TB, replacements ...string) *grammar.Spec {
	tb.Helper()
	return loadWith(tb, "sample.aptc", replacements)
}

func loadWith(tb testing.TB, file string, replacements []string) *grammar.Spec {
	tb.Helper()
	text := strings.NewReplacer(replacements...).Replace(string(readFile(tb, "testdata/"+file)))
	spec, err := grammar.Load(file, []byte(text), grammar.Options{})
	require.NoError(tb, err)
	return spec
}

func write(tb testing.TB, spec *grammar.Spec, shortcuts normalform.Shortcuts) []byte {
	tb.Helper()
	var file bytes.Buffer
	w := NewWriter(&file, spec)
	for _, claim := range spec.Claims() {
		result, err := proofs.Prove(tb.Context(), spec, claim, proofs.Options{Keep: true, Shortcuts: shortcuts})
		require.NoError(tb, err)
		if result.Verdict == proofs.Proved {
			w.AddWithLinks(claim.Name, result.Model.Store(), result.Record, result.Last, result.Links)
		}
	}
	require.NoError(tb, w.Close())
	return file.Bytes()
}

func check(tb testing.TB, data []byte, spec *grammar.Spec) (*Report, error) {
	return Check(bytes.NewReader(data), spec, limit.NewMeter(tb.Context(), 0, nil))
}

func requireInvalid(t *testing.T, data []byte, spec *grammar.Spec, reason string) {
	t.Helper()
	_, err := check(t, data, spec)
	var invalid *Invalid
	require.ErrorAs(t, err, &invalid)
	assert.Contains(t, invalid.Reason, reason)
}

// The stored files must open in every release: never write them again.
func TestStoredCertificatesStillCheck(t *testing.T) {
	for file, spec := range map[string]*grammar.Spec{"testdata/version1.cert": sample(t), "testdata/version2.cert": general(t)} {
		report, err := Check(iotest.OneByteReader(bytes.NewReader(readFile(t, file))), spec, limit.NewMeter(t.Context(), 0, nil))
		require.NoError(t, err, file)
		assert.Empty(t, report.Missing)
		assert.Len(t, report.Established, len(spec.Claims())-1)
	}
}

func TestTheFormatNamesEveryRuleAndOperator(t *testing.T) {
	assert.Len(t, rules, int(kernel.FirstLaw))
	assert.Len(t, ops, int(term.NumOps))
	assert.Len(t, exprOps, int(term.NumExprOps))
}

func TestTheSameModelGivesTheSameBytes(t *testing.T) {
	assert.Equal(t, write(t, sample(t), normalform.WhenLong), write(t, sample(t), normalform.WhenLong))
}

func TestTheOrderOfDeclarationsDoesNotMatter(t *testing.T) {
	report, err := check(t, write(t, sample(t), normalform.Never), sample(t, "sort D", "act unused; proc Other = unused; sort E = {e1}; sort D"))
	require.NoError(t, err)
	assert.Empty(t, report.Missing)
}

func TestACertificateForSomethingElse(t *testing.T) {
	data := write(t, sample(t), normalform.WhenLong)
	for reason, replacements := range map[string][]string{
		"for the theory":           {"theory async", "theory lockstep"},
		"the kernel refuses":       {"i . Retry + a", "i . Retry + b"},
		"no process":               {"Retry", "Again"},
		"give the same -D":         {"N = 3", "N = 4"},
		"ends in another equation": {"Retry) = c . a", "Retry) = c . b"},
		"of finite ends in":        {"b) = a . (c + b)", "b) == a . (c + b)"},
	} {
		requireInvalid(t, data, sample(t, replacements...), reason)
	}
	report, err := check(t, data, sample(t, "refute choice", "prove choice"))
	require.NoError(t, err)
	assert.Equal(t, []string{"choice"}, report.Missing)
}

// forge writes a certificate of the claim "finite" by hand.
func forge(t *testing.T, body func(w *Writer)) []byte {
	t.Helper()
	var file bytes.Buffer
	w := NewWriter(&file, sample(t))
	w.tag(tagClaim)
	w.string("finite")
	body(w)
	w.tag(tagConclusion)
	require.NoError(t, w.Close())
	return file.Bytes()
}

func ruleTag(rule kernel.Rule) tag { return tagFirstRule + tag(slices.Index(rules, rule)) }

// forged gives a model of testdata/forged, and the certificate that must not establish its claims.
func forged(t *testing.T, name string) (*grammar.Spec, []byte) {
	t.Helper()
	path := filepath.Join("testdata", "forged", name)
	spec, err := grammar.Load(path+".aptc", readFile(t, path+".aptc"), grammar.Options{})
	require.NoError(t, err)
	return spec, readFile(t, path+".cert")
}

func TestAnEventOutsideItsSortIsRejected(t *testing.T) {
	spec, data := forged(t, "out_of_sort")
	requireInvalid(t, data, spec, "an event lies outside the sorts of its action")
}

func TestADerivationNeedsEveryLink(t *testing.T) {
	spec, data := forged(t, "false_link")
	report, err := check(t, data, spec)
	require.NoError(t, err)
	assert.Equal(t, &Report{Established: map[string]int{}, Missing: []string{"d"}, EndsOnly: []string{"d"}}, report)
}

func derivation(t *testing.T, chain string) *grammar.Spec {
	t.Helper()
	spec, err := grammar.Load("d.aptc", []byte("act a, b; proc X = a . X; proc Y = a . a . Y; derive d: "+chain+";"), grammar.Options{})
	require.NoError(t, err)
	return spec
}

func TestANewCertificateCoversEveryLink(t *testing.T) {
	for _, chain := range []string{
		"a == [A1] a",
		"a == [A3] a + a == [A3] a",
		"a == [A3] a + a == [A3] a == [A6] a + delta",
		"a == [A6] a + delta == [A1] a + delta == [A1] a + delta",
		"a = [B1] a . tau = [B1] a == [A3] a + a",
		"X == [RSP] Y == [RSP] X == [RSP] Y == [A1] Y",
		"forall x . x == [A3] x + x == [A3] x",
	} {
		spec := derivation(t, chain)
		report, err := check(t, write(t, spec, normalform.WhenLong), spec)
		require.NoError(t, err, chain)
		assert.Contains(t, report.Established, "d", chain)
	}
}

func TestALinkMustHoldForItsOwnRelation(t *testing.T) {
	data := write(t, derivation(t, "a . tau = [B1] a = [A3] a + a"), normalform.WhenLong)
	for chain, endsOnly := range map[string][]string{
		"a . tau = [B1] a == [A3] a + a":                  nil,
		"a . tau == [B1] a = [A3] a + a":                  {"d"},
		"a . tau = [B1] a = [A3] b = [A3] a = [A3] a + a": {"d"},
	} {
		report, err := check(t, data, derivation(t, chain))
		require.NoError(t, err, chain)
		assert.Equal(t, endsOnly, report.EndsOnly, chain)
	}
}

func TestAStepCannotCiteItselfOrALaterOne(t *testing.T) {
	for _, distance := range []int64{0, -1, 1 << 40} {
		requireInvalid(t, forge(t, func(w *Writer) {
			w.tag(ruleTag(kernel.Symmetry))
			w.signed(distance)
		}), sample(t), "does not come before")
	}
}

func TestAStatedLengthAllocatesNothing(t *testing.T) {
	spec := sample(t)
	for _, start := range []func(w *Writer){
		func(w *Writer) { w.tag(ruleTag(kernel.RSP)) },
		func(w *Writer) { w.tag(ruleTag(kernel.Definition)) },
		func(w *Writer) { w.tag(tagFirstTerm + tag(slices.Index(ops, term.Step))) },
		func(w *Writer) { w.tag(tagLaw); w.number(len(w.strings)) },
	} {
		data := forge(t, func(w *Writer) { start(w); w.number(1<<31 - 1) })
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		requireInvalid(t, data, spec, "")
		runtime.ReadMemStats(&after)
		assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(16<<20))
	}
}

func TestDamage(t *testing.T) {
	spec := sample(t)
	data := write(t, spec, normalform.Always)
	requireInvalid(t, nil, spec, "not an aptc certificate")
	requireInvalid(t, bytes.Replace(data, []byte(" 2\n"), []byte(" 3\n"), 1), spec, `version "3"`)
	requireInvalid(t, bytes.ReplaceAll(data, []byte("\n"), []byte("\r\n")), spec, "line ends")
	requireInvalid(t, append(slices.Clone(data), 0), spec, "follows its end")
	for length := len(magic) + 2; length < len(data); length += 97 {
		requireInvalid(t, data[:length], spec, "cut short")
	}
	_, err := Check(io.MultiReader(bytes.NewReader(data[:99]), iotest.ErrReader(os.ErrClosed)), spec, limit.NewMeter(t.Context(), 0, nil))
	assert.ErrorIs(t, err, os.ErrClosed)
}

// falseSample has the sample's declarations and claims, but every claim is false.
func falseSample(tb testing.TB) *grammar.Spec {
	return sample(tb, "= a . (c + b)", "= a . c", "Retry + a", "Retry + b", "Cell(n);", "delta;", "x * 2", "x + 1",
		"last := d", "last := d1", "conflict a # b;", "", "refute", "prove")
}

// resealed gives data the right checksum, so that damage reaches the kernel.
func resealed(data []byte) []byte {
	body := data[:max(len(data)-4, 0)]
	return binary.BigEndian.AppendUint32(slices.Clone(body), crc32.ChecksumIEEE(body))
}

func requireNothingEstablished(t *testing.T, data []byte, spec *grammar.Spec) {
	t.Helper()
	meter := limit.NewMeter(t.Context(), 0, nil)
	var report *Report
	var err error
	meter.Within(1<<20, func() { report, err = Check(bytes.NewReader(resealed(data)), spec, meter) })
	if _, invalid := errors.AsType[*Invalid](err); !invalid && !limit.IsReached(err) {
		require.NoError(t, err)
		require.Empty(t, report.Established)
	}
}

// singles gives a certificate for each claim of the sample on its own.
func singles(tb testing.TB) (files [][]byte) {
	for _, claim := range sample(tb).Claims() {
		var others []string
		for _, other := range sample(tb).Claims() {
			if other.Name != claim.Name {
				others = append(others, "prove  "+other.Name+":", "//")
			}
		}
		files = append(files, write(tb, sample(tb, others...), normalform.Always))
	}
	return files
}

func TestAMutatedCertificateNeverEstablishesAFalseClaim(t *testing.T) {
	spec := falseSample(t)
	for _, claim := range spec.Claims() {
		result, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{})
		require.NoError(t, err)
		require.Equal(t, proofs.Refuted, result.Verdict, claim.Name)
	}
	random, truth := rand.New(rand.NewPCG(1, 2)), sample(t)
	for _, data := range singles(t) {
		for range 200 {
			mutant := slices.Clone(data)
			mutant[random.IntN(len(mutant))] += byte(1 + random.IntN(3))
			requireInvalid(t, mutant, truth, "")
			requireNothingEstablished(t, mutant, spec)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, data := range singles(f) {
		f.Add(data)
	}
	spec := falseSample(f)
	f.Fuzz(func(t *testing.T, data []byte) { requireNothingEstablished(t, data, spec) })
}

func TestTheRulesOfCommGoByName(t *testing.T) {
	load := func(actions, rules string) *grammar.Spec {
		spec, err := grammar.Load("comm.aptc", fmt.Appendf(nil, "act %s; prove p: comm({%s}, a || a || b) == c;", actions, rules), grammar.Options{})
		require.NoError(t, err)
		return spec
	}
	data := write(t, load("a, b, c", "a | a | b -> c, c | c -> a"), normalform.WhenLong)
	report, err := check(t, data, load("c, b, a", "c | c -> a, b | a | a -> c"))
	require.NoError(t, err)
	assert.Empty(t, report.Missing)
	requireInvalid(t, data, load("a, b, c", "a | b -> c, c | c -> a"), "")
}
