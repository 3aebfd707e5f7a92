package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTranscriptFlags(t *testing.T) {
	for flags, want := range map[string]string{
		"--format text":     "a · τ · b = a · b",
		"--ascii":           "a . tau . b = a . b",
		"--detail full":     "[transitivity, ",
		"--format markdown": "```text\n",
		"--format latex":    `\byrules{[A5, B1]}`,
		"--fragment":        `\begingroup`,
		"--format html":     "<!DOCTYPE html>",
		"-o -":              "[A5, B1]",
	} {
		code, stdout, stderr := execute(t, "", append([]string{"prove", "-e", "a . tau . b = a . b"}, strings.Fields(flags)...)...)
		assert.Equal(t, statusOK, code, stderr)
		assert.Contains(t, stdout, want)
		assert.Contains(t, stdout, "step bisimilarity")
		assert.NotContains(t, stdout, "\x1b")
	}
}

func TestTranscriptFileHasTheFormatOfItsExtension(t *testing.T) {
	for name, want := range map[string]string{"p.tex": `\documentclass`, "p.HTML": "<!DOCTYPE", "p.md": "## Theorem", "p.txt": "Theorem"} {
		path := filepath.Join(t.TempDir(), name)
		code, stdout, _ := execute(t, "", "prove", "-e", "a + a = a", "-o", path)
		assert.Equal(t, statusOK, code)
		assert.Contains(t, stdout, "claim: proved")
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.True(t, strings.HasPrefix(string(text), want), name)
	}
}

func TestAFragmentIsLaTeX(t *testing.T) {
	code, _, stderr := execute(t, "", "prove", "-e", "a = a", "--fragment", "--format", "html")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "--fragment writes LaTeX")
}

func TestTranscriptKeepsTheExitStatus(t *testing.T) {
	code, stdout, _ := execute(t, "", "prove", "-e", "a = b", "--format", "text")
	assert.Equal(t, statusWrong, code)
	assert.Contains(t, stdout, "AGAINST")

	code, stdout, _ = execute(t, "", "prove", abp, "--claim", "abp", "--max-states", "2", "--format", "latex")
	assert.Equal(t, statusUnknown, code)
	assert.Contains(t, stdout, "Unknown: ")
	assert.Contains(t, stdout, `\end{document}`)
}

func TestSeveralFilesGiveOneTranscript(t *testing.T) {
	first, second := tempFile(t, "1.aptc", "act a; prove p: a + a = a;"), tempFile(t, "2.aptc", "act b; prove p: b . tau = b;")
	_, stdout, _ := execute(t, "", "prove", first, second, "--format", "latex")
	assert.Equal(t, 2, strings.Count(stdout, "Theorem p"))
	assert.Equal(t, 1, strings.Count(stdout, `\begin{document}`))
}

func TestNormalizeShowsItsChain(t *testing.T) {
	code, stdout, _ := execute(t, "", "normalize", "-e", "(a + b) . c", "--ascii")
	assert.Equal(t, statusOK, code)
	assert.Regexp(t, `\(a \+ b\) \. c == a \. c \+ b \. c +\[A4\]`, stdout)

	_, stdout, _ = execute(t, "act a; proc P = a . a . P;", "normalize", "-", "-e", "P", "--detail", "outline")
	assert.Contains(t, stdout, "Z1 := a · Z1")

	path := filepath.Join(t.TempDir(), "chain.md")
	_, stdout, _ = execute(t, "", "normalize", "-e", "a + a", "-o", path)
	assert.Equal(t, "a\n", stdout)
	assert.FileExists(t, path)

	code, _, stderr := execute(t, "", "normalize", "-e", "a", "--json", "--format", "text")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "only one of")
}
