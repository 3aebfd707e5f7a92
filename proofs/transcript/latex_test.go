package transcript_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/internal/testing/testtool"
	"github.com/aptc-prover/aptc/proofs/transcript"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestLaTeXCompilesWithinTheMargins(t *testing.T) {
	testtool.Require(t, "pdflatex")
	all := randterm.Features{Guards: true, Conflicts: true, Shadows: true, Creation: true}
	nest := "act a; prove p: " + strings.Repeat("theta(", 150) + "a" + strings.Repeat(")", 150) + " = a;"
	for name, c := range map[string]struct {
		model  string
		detail transcript.Detail
	}{
		"abp outline":   {protocol(t), transcript.Outline},
		"abp steps":     {protocol(t), transcript.Steps},
		"data":          {model(t, "counters"), transcript.Steps},
		"names steps":   {unusualNames, transcript.Steps},
		"names full":    {unusualNames, transcript.Full},
		"deep brackets": {nest, transcript.Outline},
		"all operators": {randterm.Model(3, term.Async, all, 8), transcript.Steps},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source := write(t, strings.Repeat(hostileName, 3), c.model, transcript.Options{Format: transcript.LaTeX, Detail: c.detail})
			assert.NotRegexp(t, `[^\n -~]|\\input`, source)
			compile(t, map[string]string{"main.tex": source})
		})
	}
}

// compile runs pdflatex on main.tex, and gives its log.
func compile(t *testing.T, files map[string]string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), testtool.Require(t, "pdflatex"), "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "main.tex")
	cmd.Dir = t.TempDir()
	for name, text := range files {
		require.NoError(t, os.WriteFile(filepath.Join(cmd.Dir, name), []byte(text), 0o600))
	}
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, string(out))
	log, err := os.ReadFile(filepath.Join(cmd.Dir, "main.log"))
	require.NoError(t, err)
	assert.Empty(t, regexp.MustCompile(".*(Overfull|Missing character|Font Warning|Multiple .label).*").FindAllString(string(log), 5))
	return string(log)
}

func TestTheProtocolFillsTwoPages(t *testing.T) {
	t.Parallel()
	source := write(t, "folder/abp.aptc", anyProtocol(t), transcript.Options{Format: transcript.LaTeX, Detail: transcript.Outline})
	inOrder(t, source, `\providecommand{\actRAOne}{\mathsf{r}_{\mathsf{A1}}}`, `\begin{document}`, `\ophide{I}(\opblock{H}(R(0) \opmerge S(0)))`,
		`\begin{align}`, `X_{1} &\eqstrong \opsum{d\in D}`, `\label{abp:3}`, `\eqref{abp:3}`)
	assert.NotContains(t, source, "folder")
	assert.Contains(t, compile(t, map[string]string{"main.tex": source}), "(2 pages")
}

func TestAPaperCanInputAFragmentAndRestyleIt(t *testing.T) {
	t.Parallel()
	fragment := write(t, "m", anyProtocol(t), transcript.Options{Format: transcript.LaTeX, Detail: transcript.Outline, Fragment: true})
	log := compile(t, map[string]string{"abp.tex": fragment, "main.tex": `\documentclass{article}\usepackage{amsmath,amssymb}
		\newcommand\actCBerr{c_B(\bot)\typeout{my action}}\newcommand\opmerge{\bowtie\typeout{my operator}}
		\begin{document}\input{abp}\end{document}`})
	assert.Contains(t, log, "my action")
	assert.Contains(t, log, "my operator")
}

func TestEachNameAndLabelIsItsOwnInLaTeX(t *testing.T) {
	source := write(t, "m", `act a1, a_1, aOne, A1; proc P = a1 . a_1 . aOne . A1 . P; proc Q = a1 . a_1 . aOne . A1 . Q;
		prove p_q: P = Q; prove p'q: Q = P;`, transcript.Options{Format: transcript.LaTeX})
	for pattern, count := range map[string]int{`command\{(\\act\w+)`: 4, `command\{\\act\w+\}(.*)`: 4, `\\label\{(.*):1\}`: 2} {
		distinct := map[string]bool{}
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(source, -1) {
			distinct[match[1]] = true
		}
		assert.Len(t, distinct, count, pattern)
	}
}
