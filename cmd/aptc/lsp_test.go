package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/testing/testtool"
)

// TestMain lets an editor run the test program as aptc, and so does the server for its workers.
func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "lsp" {
		main()
	}
	m.Run()
}

func TestTheServersExitStatus(t *testing.T) {
	framed := func(messages ...string) (stream string) {
		for _, m := range messages {
			stream += fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(m), m)
		}
		return stream
	}
	const initialize, shutdown, exit = `{"id":1,"method":"initialize"}`, `{"id":2,"method":"shutdown"}`, `{"method":"exit"}`
	for _, c := range []struct {
		input          string
		want           status
		stdout, stderr string
	}{
		{framed(initialize, shutdown, exit), statusOK, `{"id":2,"result":null,"jsonrpc":"2.0"}`, ""},
		{framed(initialize, exit), statusWrong, `"hoverProvider":true`, ""},
		{framed(initialize), statusWrong, `"name":"aptc"`, ""},
		{framed("nonsense"), statusWrong, "", "protocol error"},
	} {
		code, stdout, stderr := execute(t, c.input, "lsp", "--stdio")
		assert.Equal(t, c.want, code, c.input)
		assert.Contains(t, stdout, c.stdout)
		assert.Contains(t, stderr, c.stderr)
	}
	code, _, _ := execute(t, "", "lsp", "--timeout=-1s")
	assert.Equal(t, statusBadInput, code)
}

func TestNeovimWorksWithTheServer(t *testing.T) {
	nvim, home := testtool.Require(t, "nvim"), t.TempDir()
	self, err := os.Executable()
	require.NoError(t, err)
	require.NoError(t, os.Symlink(self, filepath.Join(home, "aptc")))
	require.NoError(t, os.CopyFS(filepath.Join(home, "config", "nvim", "plugin"), os.DirFS("../../editors/neovim")))
	script, err := filepath.Abs("testdata/neovim.lua")
	require.NoError(t, err)

	models := filepath.Join(home, "my 100% modèls")
	require.NoError(t, os.Mkdir(models, 0o700))
	for name, text := range map[string]string{
		"base.aptc": "\ufeffconst N = 1;\r\nact 𝑥, b, put(Nat); proc Lent = 𝑥;\r\n",
		"top.aptc":  "import \"base.aptc\";\nprove same: 𝑥 . tau = Lent;\n",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(models, name), []byte(text), 0o600))
	}
	env := []string{"PATH=" + home + string(os.PathListSeparator) + os.Getenv("PATH")}
	for _, kind := range []string{"config", "data", "cache", "state"} {
		env = append(env, "XDG_"+strings.ToUpper(kind)+"_HOME="+filepath.Join(home, kind))
	}
	shown := runIn(t, models, env, nvim, "--headless", "-n", "-c", fmt.Sprintf("lua dofile(%q)", script))
	assert.Regexp(t, `^HINT same \| same: proved by the axioms and RDP, in \d+ checked steps\n`, shown)
	assert.Equal(t, []string{
		"definition base.aptc Lent = 𝑥;",
		"ERROR same | same: refuted, AGAINST what the claim states",
		"ERROR Lnt | Lnt is not declared as an action or a process; did you mean Lent?",
		"completion n N",
		"hover `Lent` is a process. ```aptc proc Lent = b; ```",
		"references 2 2 4",
		"symbols same Q R",
		"",
	}, strings.Split(shown, "\n")[1:])
}
