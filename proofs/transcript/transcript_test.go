package transcript_test

import (
	"context"
	"errors"
	"io"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/rivo/uniseg"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript"
)

var details = []transcript.Detail{transcript.Outline, transcript.Steps, transcript.Full}

// hostileName is a file name that is markup in every format.
const hostileName = "<img src=x onerror=alert(1)>\\input{x}$%#_&~^`*[a](b)\x1b[31m\n```.aptc"

// unusualNames has names that are hard to typeset.
var unusualNames = strings.NewReplacer("LONG", strings.Repeat("WideName_", 25), "PRIMES", strings.Repeat("'", 90)).Replace(`
sort D = {α_1, значение, 数据};
act send_it'(D), приём(D), 发送消息发送消息发送消息发送消息发送消息, größe, LONG, qPRIMES, i;
set Скрыто = {i};
proc Процесс'(d: D) = send_it'(d) . i . Ω_2(d) + LONG . qPRIMES . Процесс'(d);
proc Ω_2(d: D) = i . Ω_2(d) + приём(d) . größe . 发送消息发送消息发送消息发送消息发送消息 . Процесс'(d);
proc 规格(d: D) = send_it'(d) . приём(d) . größe . 发送消息发送消息发送消息发送消息发送消息 . 规格(d) + LONG . qPRIMES . 规格(d);
prove теорема_LONG: hide(Скрыто, Процесс'(数据)) = 规格(数据);
refute 反例': LONG . приём(значение) = LONG . приём(α_1);
derive by_hand: i + i + delta = [A6] i + i = [A3] i;
derive cites: größe . (i + i + delta) = [by_hand] größe . i;
`)

// example gives the text of an example, with two values for its data.
func example(tb testing.TB, name string) string {
	tb.Helper()
	text, err := os.ReadFile("../../examples/" + name + ".aptc")
	require.NoError(tb, err)
	return strings.Replace(string(text), "sort D;", "sort D = {d1, d2};", 1)
}

func model(tb testing.TB, name string) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + name + ".aptc")
	require.NoError(tb, err)
	return string(text)
}

// protocol gives the alternating bit protocol for two values.
func protocol(tb testing.TB) string {
	tb.Helper()
	return strings.Replace(model(tb, "abp"), "sort D;", "sort D = {d1, d2};", 1)
}

// anyProtocol gives the theorem on that protocol for any values.
func anyProtocol(tb testing.TB) string {
	tb.Helper()
	text, _, _ := strings.Cut(model(tb, "abp"), "refute")
	return text
}

func prove(tb testing.TB, file, model string, o transcript.Options) (spec *grammar.Spec, results []*proofs.Result) {
	tb.Helper()
	spec, err := grammar.Load(file, []byte(model), grammar.Options{})
	require.NoError(tb, err)
	var options proofs.Options
	o.Prepare(&options)
	for _, claim := range spec.Claims() {
		r, err := proofs.Prove(tb.Context(), spec, claim, options)
		require.NoError(tb, err)
		results = append(results, r)
	}
	return spec, results
}

func write(tb testing.TB, file, model string, o transcript.Options) string {
	tb.Helper()
	var out strings.Builder
	w := transcript.NewWriter(&out, o)
	spec, results := prove(tb, file, model, o)
	for _, r := range results {
		require.NoError(tb, w.Add(tb.Context(), spec, r))
	}
	require.NoError(tb, w.Close())
	return out.String()
}

func TestChainHasTheLawOnEachLine(t *testing.T) {
	assert.Contains(t, write(t, "m", "act a, b, c; prove p: (a + b) . tau . c = a . c + b . c;", transcript.Options{}), `
       (a + b) · τ · c
    == a · τ · c + b · τ · c   [A4]
     = a · c + b · c           [A5, B1]
`)
}

func TestOutlineOfTheAlternatingBitProtocol(t *testing.T) {
	inOrder(t, write(t, "abp.aptc", protocol(t), transcript.Options{Detail: transcript.Outline}),
		"sB ∣ rB → cB", "T(d: D, b: Bit) := ", "X1 := ∂(H, R(0) ≬ S(0))", "+ cD(1) · (R'(0) ≬ T(d1, 0))", "X2 == cB(d1, 0) · X4 + cBerr · X5",
		"2. Hiding", "{τ(I, X2), τ(I, X5)} has the exit τ · τ(I, X4)", "Buffer, τ(I, X10), τ(I, X1) ↦ Z3", "[RSP]", "the left side can deadlock")

	text := write(t, "abp.aptc", anyProtocol(t), transcript.Options{Detail: transcript.Outline})
	assert.LessOrEqual(t, strings.Count(text, "\n"), 110)
	inOrder(t, text, "S(b: Bit) := Σ d: D · rA1(d) · T(d, b)", "For every D:", "+ cD(1) · (R'(0) ≬ T(d', 0))", "X2(d') == cB(d', 0) · X3(d') + cBerr · X4(d')",
		"2. Hiding", "[CFAR, ", "Z1 := τ(I, X1)", "Z1 := Buffer", "[RSP]")
}

func inOrder(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		require.Contains(t, text, part)
		_, text, _ = strings.Cut(text, part)
	}
}

func TestALongProofGetsItsOutline(t *testing.T) {
	declarations, _, _ := strings.Cut(example(t, "book/buying_books"), "refute whole_as_printed")
	model := regexp.MustCompile(`(?m)^(prove|refute) [^;]*;`).ReplaceAllString(declarations, "") + "prove whole: Repaired = Service;"
	text := write(t, "m", model, transcript.Options{Detail: transcript.Fitting})
	assert.LessOrEqual(t, strings.Count(text, "\n"), 300)
	inOrder(t, text, "here is its outline", "C1 := ", "AA15 ≬ C3 ≬ C4", "K2 := K1(GetPShipB_WC2)",
		"== s(AA21, ReceiveRB_WA2) · r(AA21, ReceiveRB_WA2) · i(AA21) · ", "Proved")

	short := example(t, "recursion")
	assert.Equal(t, write(t, "m", short, transcript.Options{}), write(t, "m", short, transcript.Options{Detail: transcript.Fitting}))
}

func TestAProofThatNeedsNoRSPHasNone(t *testing.T) {
	const model = "act a, c, i; proc X = a . X; proc Y = a . a . Y; proc W = a . i . W; proc Retry = i . Retry + i . a; prove p: "
	for claim, needed := range map[string]bool{
		"X == a . X": false, "hide({i}, W) = a . hide({i}, W)": false, "c . hide({i}, Retry) = c . a": false, "X == Y": true,
	} {
		text := write(t, "m", model+claim+";", transcript.Options{})
		assert.Equal(t, needed, strings.Contains(text, "RSP"), text)
		assert.Equal(t, needed, strings.Contains(text, "Z1"), text)
	}
}

func TestOutlineOfAProofByComponents(t *testing.T) {
	model := regexp.MustCompile(`const N = \d+`).ReplaceAllString(example(t, "scheduler"), "const N = 12")
	text := write(t, "m", model, transcript.Options{Detail: transcript.Outline})
	assert.Greater(t, strings.Count(text, ". RSP\n"), 1)
	assert.Regexp(t, `\bAL\d`, text)
}

func TestFullGivesPositionsAndSubstitutions(t *testing.T) {
	text := write(t, "m", "act a, b, c; prove p: c . (b + a . tau) = c . (b + a); prove q: a || b . c == (a || b) . c;",
		transcript.Options{Detail: transcript.Full, ASCII: true})
	assert.Regexp(t, `a \. tau = a +\[B1\]\n +at the root, with e := a\n`, text)
	assert.Regexp(t, `\(\d+\) at position 2\n`, text)
	assert.Contains(t, text, "[PS]")
}

func TestDerivationIsShownAsWritten(t *testing.T) {
	assert.Contains(t, write(t, "m", "act a, b; derive d: b + (a + a) + delta = [A6, A3] a + b == [A1] b + a;", transcript.Options{}), `
       b + (a + a) + δ
     = a + b   [A6, A3]
    == b + a   [A1]
`)
}

func TestOnlyTheLawsThatWereUsedAreListed(t *testing.T) {
	for chain, want := range map[string]string{
		"a + b == [A7] b + a":                    "A1",
		"a == [A3] a":                            "",
		"a + delta . b == [A4, A6, A7, RDP] a":   "A6 A7",
		"X + X == [CFAR, RDP, A3] a . X":         "RDP A3",
		"eps || a . b == [P9] a . b":             "P9@22",
		"a . tau = [B1, B2] a == [A6, A3] a + a": "A3 B1",
	} {
		text := write(t, "m", "act a, b; proc X = a . X; derive d: "+chain+";", transcript.Options{})
		proof, table, _ := strings.Cut(text, "Laws used\n")
		var listed []string
		for line := range strings.Lines(strings.TrimSpace(table)) {
			listed = append(listed, strings.Fields(line)[0])
		}
		assert.Equal(t, want, strings.Join(listed, " "), text)
		for _, name := range regexp.MustCompile(`[A-Z]+\d+(@\d+)?|RDP|CFAR`).FindAllString(proof, -1) {
			assert.Contains(t, listed, name, text)
		}
	}
}

func TestEveryWrongStepIsShown(t *testing.T) {
	text := write(t, "m", "act a, b;\nderive round: a == [A3] b == [A3] a;\nderive astray: a == [A3] a + a == [A3] b;", transcript.Options{})
	assert.Regexp(t, `these wrong steps:\n +m:2:17: (?s:.*)m:2:27: (?s:.*)though its statement is true`, text)
	assert.Regexp(t, `a wrong step:\n +m:3:32: (?s:.*)Refuted, AGAINST`, text)
	assert.Equal(t, 1, strings.Count(text, "Refuted"))
}

func TestDerivationMayGoRoundInACircle(t *testing.T) {
	for _, detail := range details {
		o := transcript.Options{Format: transcript.HTML, Detail: detail}
		assert.Contains(t, write(t, "m", "act a; derive d: a = [A3] a + a = [auto] a = [A1] a = [A6] a + delta = [A1] a + delta;", o), "Proved")
	}
}

func TestClaimsWithoutAProofSayWhy(t *testing.T) {
	text := write(t, "m", `act a, b; prove no: a = b;
		derive slip: a + a = [A6] a;`, transcript.Options{})
	assert.Contains(t, text, "Refuted, AGAINST what the claim states")
	assert.Contains(t, text, "The derivation has a wrong step:\n    m:2:")

	spec, results := prove(t, "m", "act a; prove p: a = a;", transcript.Options{})
	var out strings.Builder
	unknown := &proofs.Result{Claim: results[0].Claim, Model: results[0].Model, Verdict: proofs.Unknown, Reason: "the time is up"}
	require.NoError(t, transcript.NewWriter(&out, transcript.Options{}).Add(t.Context(), spec, unknown))
	assert.Contains(t, out.String(), "Unknown: the time is up.")
}

func TestTextStaysWithinItsWidth(t *testing.T) {
	for _, detail := range details {
		for _, width := range []int{60, 100} {
			model := strings.Split(protocol(t), "refute")[0] + "act 发送消息; prove wide: 发送消息" + strings.Repeat(" . 发送消息", 20) + " . tau = 发送消息" + strings.Repeat(" . 发送消息", 20) + ";"
			for line := range strings.Lines(write(t, "m", model, transcript.Options{Detail: detail, Width: width})) {
				require.LessOrEqual(t, uniseg.StringWidth(line), width, line)
				require.False(t, strings.HasSuffix(line, " \n"), line)
			}
		}
	}
}

func TestColourAddsOnlyColour(t *testing.T) {
	plain := write(t, hostileName, example(t, "silent"), transcript.Options{})
	coloured := write(t, hostileName, example(t, "silent"), transcript.Options{Colour: true})
	assert.NotContains(t, plain, "\x1b")
	assert.NotEqual(t, plain, coloured)
	assert.Equal(t, plain, regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(coloured, ""))
}

func TestASCIIIsASCII(t *testing.T) {
	for _, detail := range details {
		assert.NotRegexp(t, `[^\n -~]`, write(t, "m", protocol(t), transcript.Options{Detail: detail, ASCII: true}))
	}
}

func TestMarkdownKeepsNamesAsText(t *testing.T) {
	fenced := false
	for line := range strings.Lines(write(t, hostileName, unusualNames, transcript.Options{Format: transcript.Markdown})) {
		if strings.HasPrefix(strings.TrimSpace(line), "```") {
			fenced = !fenced
		} else if !fenced {
			assert.NotRegexp(t, "(^|[^\\\\])[<>_`\\[$]", line)
		}
	}
	assert.False(t, fenced)
}

func TestHugeTermsAreNamedInPieces(t *testing.T) {
	long := func(actions int) int {
		model := "act a; prove p: a" + strings.Repeat(" . tau . a", actions) + " = a" + strings.Repeat(" . a", actions) + ";"
		return len(write(t, "m", model, transcript.Options{}))
	}
	assert.Less(t, long(1000), 3*long(500), "twice the length must not give four times the text")

	model := "act a, b; proc P(n: 0..60) = {n > 0} . (a . P(n - 1) + b . P(n - 1)); prove p: P(60) . tau = P(60);"
	for _, detail := range details {
		assert.Less(t, len(write(t, "m", model, transcript.Options{Detail: detail})), 20<<20, "its basic term has 2^60 leaves")
	}
}

// failing counts the writes that it refuses.
type failing struct{ writes int }

var errFull = errors.New("no space left")

func (f *failing) Write([]byte) (int, error) {
	f.writes++
	return 0, errFull
}

func TestWritingStopsEarly(t *testing.T) {
	o := transcript.Options{Detail: transcript.Full}
	spec, results := prove(t, "m", protocol(t), o)
	var disk failing
	require.ErrorIs(t, transcript.NewWriter(&disk, o).Add(t.Context(), spec, results[0]), errFull)
	assert.Equal(t, 1, disk.writes)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var out strings.Builder
	require.Error(t, transcript.NewWriter(&out, o).Add(ctx, spec, results[0]))
	assert.NotContains(t, out.String(), "(1)")
}

func TestSameInputGivesSameBytes(t *testing.T) {
	o := transcript.Options{Format: transcript.HTML}
	first := write(t, "m", protocol(t), o)
	assert.Equal(t, first, write(t, "m", protocol(t), o))
}

func BenchmarkTranscript(b *testing.B) {
	for _, detail := range details {
		b.Run(string(detail), func(b *testing.B) {
			o := transcript.Options{Detail: detail}
			spec, results := prove(b, "m", example(b, "chain"), o)
			for b.Loop() {
				require.NoError(b, transcript.NewWriter(io.Discard, o).Add(b.Context(), spec, results[0]))
			}
		})
	}
}

func TestProofsWithDataAreWrittenInEveryWay(t *testing.T) {
	for _, name := range []string{"counters", "equality", "sums"} {
		for _, detail := range details {
			spec, results := prove(t, "m", model(t, name), transcript.Options{Detail: detail})
			for _, format := range []transcript.Format{transcript.Text, transcript.Markdown, transcript.LaTeX, transcript.HTML} {
				var out strings.Builder
				w := transcript.NewWriter(&out, transcript.Options{Format: format, Detail: detail})
				proved := 0
				for _, r := range results {
					require.NoError(t, w.Add(t.Context(), spec, r))
					if r.Verdict == proofs.Proved {
						proved++
					}
				}
				require.NoError(t, w.Close())
				assert.Equal(t, proved, strings.Count(out.String(), "Proved for"), "%s %s %s", name, detail, format)
			}
		}
	}
}
