package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/examples"
)

func TestEveryExampleIsListedWithASummary(t *testing.T) {
	code, list, _ := execute(t, "", "example")
	require.Equal(t, statusOK, code)
	assert.Regexp(t, `(?m)^abp +The truly concurrent alternating bit protocol \(Wang, section 2.10\).$`, list)
	require.NoError(t, fs.WalkDir(os.DirFS("../../examples"), ".", func(path string, _ fs.DirEntry, err error) error {
		if name, isModel := strings.CutSuffix(path, ".aptc"); isModel && !strings.Contains(path, "testdata/") {
			assert.Regexp(t, `(?m)^`+name+` +\S`, list)
		}
		return err
	}))
	assert.NotContains(t, list, ".go ")
}

func TestAnExampleIsFoundByAnyClearName(t *testing.T) {
	want, err := os.ReadFile("../../examples/book/qos.aptc")
	require.NoError(t, err)
	for _, name := range []string{"book/qos", "qos", "examples/book/qos.aptc"} {
		_, stdout, stderr := execute(t, "", "example", name)
		assert.Equal(t, string(want), stdout)
		assert.Empty(t, stderr)
	}
	for name, want := range map[string]string{"apb": "did you mean abp?", "gfs": "book/gfs or book/unbounded/gfs"} {
		code, _, stderr := execute(t, "", "example", name)
		assert.Equal(t, statusBadInput, code)
		assert.Contains(t, stderr, want)
	}
}

func TestAWrittenExampleHasAllThatItImports(t *testing.T) {
	for _, e := range examples.All() {
		if strings.Contains(e.Text, "\nimport \"") || e.Name == "abp" {
			dir := t.TempDir()
			code, _, stderr := execute(t, "", "example", e.Name, "--dir", dir)
			require.Equal(t, statusOK, code, stderr)
			assert.NotNil(t, loadQuietly(t.Context(), filepath.Join(dir, e.Path)), e.Name)
		}
	}
}

func TestWritingExamplesKeepsTheUsersChanges(t *testing.T) {
	changed := tempFile(t, "workers.aptc", "// mine")
	code, _, stderr := execute(t, "", "example", "--dir", filepath.Dir(changed))
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "is there already")
	assert.True(t, holds(changed, "// mine"))
	assert.NoFileExists(t, filepath.Join(filepath.Dir(changed), "abp.aptc"))
	for range 2 {
		code, _, _ = execute(t, "", "example", "abp", "--dir", filepath.Dir(changed))
		assert.Equal(t, statusOK, code)
	}
}

func TestVersion(t *testing.T) {
	_, stdout, _ := execute(t, "", "version")
	assert.Regexp(t, `^aptc version \S+ go.* `+runtime.GOOS+"/"+runtime.GOARCH+"\n$", stdout)
	_, byFlag, _ := execute(t, "", "--version")
	assert.Equal(t, stdout, byFlag)
}

func TestCompletion(t *testing.T) {
	model := tempFile(t, "m.aptc", "const N = 1; act a; prove one: a = a; prove two: a = a;")
	for want, args := range map[string][]string{
		"two\n:4\n":       {"prove", model, "--claim", "t"},
		"N=\n:6\n":        {"lts", model, "-D", ""},
		"aptc\naut\n:8\n": {"equiv", ""},
		":4\n":            {"prove", "-", "--claim", ""},
	} {
		_, stdout, _ := execute(t, "", append([]string{"__complete"}, args...)...)
		assert.Equal(t, want, stdout)
	}
	for _, shell := range []string{"bash", "zsh", "fish", "powershell"} {
		_, stdout, _ := execute(t, "", "completion", shell)
		assert.Contains(t, stdout, "__complete")
	}
}
