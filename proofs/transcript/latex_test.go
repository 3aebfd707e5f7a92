package transcript_test

import (
	"os"
	"os/exec"
	"path/filepath"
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
	pdflatex := testtool.Require(t, "pdflatex")
	all := randterm.Features{Guards: true, Conflicts: true, Shadows: true, Creation: true}
	nest := "act a; prove p: " + strings.Repeat("theta(", 150) + "a" + strings.Repeat(")", 150) + " = a;"
	for name, c := range map[string]struct {
		model  string
		detail transcript.Detail
	}{
		"abp outline":   {protocol(t), transcript.Outline},
		"abp steps":     {protocol(t), transcript.Steps},
		"names steps":   {unusualNames, transcript.Steps},
		"names full":    {unusualNames, transcript.Full},
		"deep brackets": {nest, transcript.Outline},
		"all operators": {randterm.Model(3, term.Async, all, 8), transcript.Steps},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			source := write(t, strings.Repeat(hostileName, 3), c.model, transcript.Options{Format: transcript.LaTeX, Detail: c.detail})
			assert.NotRegexp(t, `[^\n -~]|\\input`, source)
			dir := t.TempDir()
			require.NoError(t, os.WriteFile(filepath.Join(dir, "proof.tex"), []byte(source), 0o600))
			cmd := exec.CommandContext(t.Context(), pdflatex, "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "proof.tex")
			cmd.Dir = dir
			out, err := cmd.CombinedOutput()
			require.NoError(t, err, string(out))
			log, err := os.ReadFile(filepath.Join(dir, "proof.log"))
			require.NoError(t, err)
			assert.NotRegexp(t, "Overfull|Missing character|Font Warning", string(log))
			assert.FileExists(t, filepath.Join(dir, "proof.pdf"))
		})
	}
}
