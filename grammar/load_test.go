package grammar

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/aptc-prover/aptc/grammar/internal/lists"
	"github.com/aptc-prover/aptc/grammar/internal/read"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func mustLoad(t testing.TB, text string, opts Options) *Spec {
	t.Helper()
	spec, err := Load("m.aptc", []byte(text), opts)
	require.NoError(t, err)
	return spec
}

// files gives the contents of the files that match, by name.
func files(t testing.TB, pattern string) map[string]string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	texts := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		texts[filepath.Base(path)] = strings.ReplaceAll(string(data), "\r\n", "\n")
	}
	return texts
}

// statements prints the claims of a Spec.
func statements(spec *Spec) []string {
	return lists.Map(spec.Claims(), func(c Claim) string {
		m := spec.NewModel(nil)
		return fmt.Sprint(c.Kind, " ", c.Name, ": ", m.Printer().Equation(m.Equation(c)))
	})
}

var (
	expectation = regexp.MustCompile(`// (error|warning): (.*)$`)
	message     = regexp.MustCompile(`(?m)^[^ :]+:(\d+):\d+: (warning: )?(.*)$`)
)

func TestMessagesInTestdata(t *testing.T) {
	for name, text := range files(t, "testdata/*.aptc") {
		t.Run(name, func(t *testing.T) {
			lines := 0
			for part := range strings.SplitSeq(text, "---\n") {
				checkMessages(t, name, strings.Repeat("\n", lines)+part)
				lines += strings.Count(part, "\n") + 1
			}
		})
	}
}

func checkMessages(t *testing.T, name, text string) {
	t.Helper()
	spec, err := Load(name, []byte(text), Options{})
	output := fmt.Sprint(err)
	if err == nil {
		output = strings.Join(spec.Warnings(), "\n")
	}
	got := map[string]string{}
	for _, m := range message.FindAllStringSubmatch(output, -1) {
		assert.NotContains(t, got, m[1], "a second message on its line: %s", m[0])
		got[m[1]] = m[3]
	}
	for i, line := range strings.Split(text, "\n") {
		if want, number := expectation.FindStringSubmatch(line), fmt.Sprint(i+1); want != nil {
			assert.Contains(t, got[number], want[2], "%s:%s", name, number)
			assert.Equal(t, want[1] == "error", err != nil, "%s:%s", name, number)
			delete(got, number)
		}
	}
	assert.Empty(t, got, "unexpected messages in %s", name)
}

func TestErrorShowsLineAndCaret(t *testing.T) {
	_, err := Load("m.aptc", []byte("act été;\n\tproc P = été · ete2 · 送;"), Options{})
	assert.EqualError(t, err, "m.aptc:2:17: ete2 is not declared as an action or a process\n"+
		"    \tproc P = été · ete2 · 送;\n    \t               ^\n"+
		"m.aptc:2:24: 送 is not declared as an action or a process\n"+
		"    \tproc P = été · ete2 · 送;\n    \t                      ^")
}

func TestKnownCasesLoadQuietlyInParallel(t *testing.T) {
	var wg sync.WaitGroup
	for name, text := range files(t, "../testdata/cases/*/*.aptc") {
		wg.Go(func() {
			spec, err := Load(name, []byte(text), Options{})
			if !assert.NoError(t, err) {
				return
			}
			assert.Empty(t, spec.Warnings())
			assert.Len(t, spec.Claims(), strings.Count(text, "\nprove ")+strings.Count(text, "\nrefute "))
			other := make(chan []string)
			go func() { other <- statements(spec) }()
			assert.Equal(t, statements(spec), <-other)
		})
	}
	wg.Wait()
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "act café, fin(-1..1); // déjà vu\nproc P' = café . fin(0 - 1);\nprove p: P' == café . fin(-1);\n"
	must := func(text string, err error) string {
		require.NoError(t, err)
		return text
	}
	replace := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	for name, saved := range map[string]string{
		"byte-order mark":  "\ufeff" + clean,
		"UTF-16":           must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)),
		"unmarked UTF-16":  must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(clean)),
		"Windows-1252":     must(charmap.Windows1252.NewEncoder().String(replace("'", "’", " . ", " · "))),
		"CRLF":             replace("\n", "\r\n"),
		"CR":               replace("\n", "\r"),
		"tabs":             replace(" ", "\t"),
		"no-break spaces":  replace(" ", "\u00a0"),
		"zero-width":       replace("fin", "f\u200bin\u2060"),
		"no final newline": strings.TrimSpace(clean),
		"decomposed":       strings.Replace(clean, "é", norm.NFD.String("é"), 1),
		"from a PDF":       replace("-", "−", "'", "′", "fi", "ﬁ", "P", "𝑃"),
	} {
		assert.Equal(t, []string{"prove p: P' == café . fin(-1)"}, statements(mustLoad(t, saved, Options{})), name)
	}
}

func TestOptions(t *testing.T) {
	const text = "theory async; const N = 2; const M = N * 2; const Fast = true; act a(0..M); prove old: a(M) = a(N);"
	spec := mustLoad(t, text, Options{Defines: map[string]int64{"N": 5, "Fast": 0}, Theory: "interleaving"})
	assert.Equal(t, []Constant{{"Fast", 0}, {"M", 10}, {"N", 5}}, spec.Constants())
	assert.Equal(t, term.Interleaving, spec.Signature().Theory)
	assert.Equal(t, []string{"prove old: a(10) = a(5)"}, statements(spec))
	assert.True(t, spec.Declares("a") && spec.Declares("N"))
	assert.False(t, spec.Declares("old"))

	spec = mustLoad(t, text, Options{Equation: "forall x . x + a(0) == x"})
	assert.Equal(t, term.Async, spec.Signature().Theory)
	assert.Equal(t, []string{"prove claim: x + a(0) == x"}, statements(spec))
	assert.Equal(t, []string{"x"}, spec.Claims()[0].Variables)

	for want, opts := range map[string]Options{
		"m.aptc:1:1: -D n: the model has no constant n; did you mean N?": {Defines: map[string]int64{"n": 1}},
		"-D Fast=2: this constant is a Boolean":                          {Defines: map[string]int64{"Fast": 2}},
		"--theory:1:1: the theories are":                                 {Theory: "acp"},
		"-e:1:8: b is not declared":                                      {Term: "a(0) . b"},
		"-e:1:6: a process is needed here, not an equation":              {Term: "a(0) = a(0)"},
		"-e:1:5: an equation is needed here":                             {Equation: "a(0)"},
	} {
		_, err := Load("m.aptc", []byte(text), opts)
		assert.ErrorContains(t, err, want)
	}
}

func TestWithoutFile(t *testing.T) {
	spec, err := Load("", nil, Options{Equation: "hide({s}, s(d1, 2) . b) = sum i: 0..1 . s(d2, i) . t(i > 0)"})
	require.NoError(t, err)
	assert.Equal(t, []string{"prove claim: hide({s}, s(d1, 2) . b) = s(d2, 0) . t(false) + s(d2, 1) . t(true)"}, statements(spec))

	for text, want := range map[string]string{
		"a . a(1)":    "-e:1:5: a takes no arguments",
		"block(H, a)": "-e:1:7: H is not a set",
		"Bool":        "-e:1:1: Bool is a sort",
	} {
		_, err := Load("", nil, Options{Term: text})
		assert.ErrorContains(t, err, want)
	}
}

func TestLimitsOfText(t *testing.T) {
	const deep = read.MaxNesting + 1
	nest := func(opening, middle, closing string, n int) string {
		return "act a; proc P = " + strings.Repeat(opening, n) + middle + strings.Repeat(closing, n) + ";"
	}
	mustLoad(t, nest("(", "a", ")", read.MaxNesting), Options{})
	for _, text := range []string{
		nest("(", "a", ")", 1_000_000),
		nest("sum i: 0..0 . ", "a", "", deep),
		"const N = " + strings.Repeat("-", deep) + "(1);",
		"const N = " + strings.Repeat("[", 1_000_000) + ";",
		"const N = " + strings.Repeat("forall i: 0..0 . ", deep) + "true;",
		"const N = [1]" + strings.Repeat("[0 := 1]", deep) + ";",
		"const N = 1" + strings.Repeat("+1", deep) + ";",
	} {
		_, err := Load("m.aptc", []byte(text), Options{})
		require.ErrorContains(t, err, "nested more deeply than the limit")
		assert.Less(t, len(err.Error()), 500)
	}
	_, err := Load("m.aptc", make([]byte, MaxFileSize+1), Options{})
	assert.ErrorContains(t, err, "m.aptc:1:1: the file is larger than the limit")
}

func TestArithmeticErrorsKeepTheirCause(t *testing.T) {
	_, err := Load("m.aptc", []byte("act a(0..1); proc P(n: 0..1) = a(1 mod n); proc Q = P(0);"), Options{})
	assert.True(t, errors.Is(err, term.ErrDivideByZero), err)
}

func BenchmarkLoad(b *testing.B) {
	repeat := func(n int, format string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, format, i, i+1)
		}
		return text.String()
	}
	for _, c := range []struct{ name, text string }{
		{"sequence", "act a; proc P = a" + strings.Repeat(" . a", 20_000) + ";"},
		{"sum", "act a(0..100000, 0..100000); proc P = delta" + repeat(100_000, " + a(%d, %d)") + ";"},
		{"equations", "act a, b; proc X100000 = a;" + repeat(100_000, "proc X%d = a . X%d + b . X0;\n")},
		{"unfoldings", "act a; proc X100000 = a;" + repeat(100_000, "proc X%d = X%d + a;\n")},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				mustLoad(b, c.text, Options{})
			}
		})
	}
}
