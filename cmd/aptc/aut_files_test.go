package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func autFile(t *testing.T, name string) (path, text string) {
	t.Helper()
	path = filepath.Join("testdata", "aut", name)
	return path, contentsOf(t, path)
}

func TestAFileIsWrittenAsItWasRead(t *testing.T) {
	for _, name := range []string{"respaced.aut", "quoted_bar.aut", "quoted_i.aut", "blanks_2.aut", "loop.aut.txt"} {
		path, text := autFile(t, name)
		assert.Equal(t, text, writeLTS(t, path))
		_, stdout, stderr := execute(t, "\ufeff\n"+text, "lts", "-")
		assert.Equal(t, text, stdout, stderr)
	}
}

func TestFilesAreKnownByTheirContent(t *testing.T) {
	loop, loopText := autFile(t, "loop.aut.txt")
	blanks, _ := autFile(t, "blanks_1.aut")
	moreBlanks, _ := autFile(t, "blanks_2.aut")
	quotedI, _ := autFile(t, "quoted_i.aut")
	const claim = "act des; prove c: des = des;"
	system, model := tempFile(t, "system.aptc", loopText), tempFile(t, "model.aut", claim)
	for _, c := range []struct {
		stdin string
		args  []string
		code  status
		want  string
	}{
		{"", []string{"equiv", loop, loop}, statusOK, "equivalent by rooted"},
		{"", []string{"equiv", system, loop, "--json"}, statusOK, `"equivalent":true`},
		{loopText, []string{"equiv", "-", loop}, statusOK, "equivalent by rooted"},
		{loopText, []string{"equiv", loop, "-"}, statusOK, "equivalent by rooted"},
		{loopText, []string{"equiv", "-", "-"}, statusBadInput, "give two .aut files"},
		{loopText, []string{"equiv", "-", abp}, statusBadInput, "give two .aut files"},
		{claim, []string{"equiv", "-", loop}, statusBadInput, "-:1:1: expected 'des'"},
		{claim, []string{"equiv", "-", model}, statusOK, "c: proved"},
		{"", []string{"equiv", blanks, moreBlanks}, statusWrong, "SAY a  b"},
		{"", []string{"equiv", quotedI, quotedI, "--strong"}, statusOK, "equivalent by strong"},
		{"", []string{"lts", quotedI, "--format", "dot"}, statusOK, `0 -> 1 [label="i"];`},
		{"", []string{"lts", quotedI, "--reduce", "strong", "--json"}, statusOK, `"step":"i"`},
		{"", []string{"lts", quotedI, "--reduce", "branching"}, statusBadInput, "quoted_i.aut:2:4: the reduced system depends"},
		{"", []string{"lts", system, "--reduce", "strong"}, statusOK, "des (0,1,1)\n"},
		{"", []string{"lts", model, "-e", "des"}, statusOK, `(0,"des",1)`},
		{"", []string{"lts", model}, statusBadInput, "give a term with -e"},
		{"", []string{"lts", loop, "-e", "a"}, statusBadInput, "this is a transition system"},
		{"", []string{"lts", loop, "-D", "N=1"}, statusBadInput, "--define is for models"},
		{"", []string{"lts", "absent"}, statusBadInput, "absent:1:1: cannot read"},
	} {
		code, stdout, stderr := execute(t, c.stdin, c.args...)
		assert.Equal(t, c.code, code, c.args)
		assert.Contains(t, stdout+stderr, c.want, c.args)
	}
}

func TestEquivReadsEachPipeOnce(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a pipe has no path there")
	}
	pipe := func(text string) string {
		out, in, err := os.Pipe()
		require.NoError(t, err)
		t.Cleanup(func() { _ = out.Close() })
		_, err = in.WriteString(text)
		require.NoError(t, err)
		require.NoError(t, in.Close())
		return fmt.Sprint("/dev/fd/", out.Fd())
	}
	for text, want := range map[string]string{"des (0,0,1)": "equivalent by rooted", "act a; prove c: a = a;": "c: proved"} {
		code, stdout, stderr := execute(t, "", "equiv", pipe(text), pipe(text))
		assert.Equal(t, statusOK, code, stderr)
		assert.Contains(t, stdout, want)
	}
}
