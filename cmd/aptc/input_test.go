package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCertificatesCoverImports(t *testing.T) {
	t.Chdir(t.TempDir())
	write := func(name, text string) { require.NoError(t, os.WriteFile(name, []byte(text), 0o600)) }
	const part, system = "act a, b; proc P = a . P;", "des (0, 2, 2)\n(0, a, 1)\n(1, tau, 0)\n"
	write("m.aptc", `import "part.aptc"; import "s.aut" as Sys; prove same: Sys = P;`)
	write("part.aptc", part)
	write("s.aut", system)
	code, _, stderr := execute(t, "", "prove", "m.aptc", "--cert", "m.cert")
	require.Equal(t, statusOK, code, stderr)

	for _, c := range []struct {
		part, system string
		want         status
	}{
		{part, system, statusOK},
		{"act a, b; proc P = b . P;", system, statusWrong},
		{part, "des (0, 2, 2)\n(0, a, 1)\n(1, b, 0)\n", statusWrong},
	} {
		write("part.aptc", c.part)
		write("s.aut", c.system)
		code, _, stderr = execute(t, "", "check", "m.aptc", "m.cert")
		assert.Equal(t, c.want, code, stderr)
	}
}

func TestOutputNeverReplacesAnImport(t *testing.T) {
	part := tempFile(t, "part.aptc", "act a;")
	model := filepath.Join(filepath.Dir(part), "m.aptc")
	require.NoError(t, os.WriteFile(model, []byte(`import "part.aptc"; prove c: a = a;`), 0o600))
	for _, args := range [][]string{{"prove", model, "--cert", part}, {"normalize", model, "-e", "a", "-o", part}} {
		code, _, stderr := execute(t, "", args...)
		assert.Equal(t, statusBadInput, code)
		assert.Contains(t, stderr, "also reads or writes it")
	}
}
