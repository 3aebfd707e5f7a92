package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const abp = "../../examples/abp.aptc"

// execute runs the program in this process.
func execute(t *testing.T, stdin string, args ...string) (code status, stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	code = run(t.Context(), args, strings.NewReader(stdin), &out, &errs)
	return code, out.String(), errs.String()
}

// tempFile writes a file in a new directory, and gives its path.
func tempFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

type claimOutput struct {
	Name, Expected, Verdict, Witness, Reason, Error string
	Errors                                          []string
	Steps                                           int
	Rules                                           map[string]int
}

func decodeClaims(t *testing.T, stdout string) []claimOutput {
	t.Helper()
	var decoded struct{ Claims []claimOutput }
	require.NoError(t, json.Unmarshal([]byte(stdout), &decoded))
	return decoded.Claims
}

func TestEveryCommandHasAnExample(t *testing.T) {
	for _, cmd := range (&app{}).rootCommand().Commands() {
		assert.Contains(t, cmd.Example, "aptc "+cmd.Name())
		code, stdout, _ := execute(t, "", cmd.Name(), "--help")
		assert.Equal(t, statusOK, code)
		assert.Contains(t, stdout, "Examples:")
	}
}

func TestBadUsage(t *testing.T) {
	for want, args := range map[string][]string{
		"unknown command":          {"proof"},
		"unknown flag":             {"prove", abp, "--fast"},
		"give a file":              {"prove"},
		"write NAME=INT":           {"prove", abp, "-D", "N"},
		"choose one of":            {"prove", abp, "--strategy", "best"},
		"did you mean abp?":        {"prove", abp, "--claim", "apb"},
		"at least 1":               {"prove", abp, "--max-states", "0"},
		"write a size":             {"prove", abp, "--max-memory", "lots"},
		"is for one file":          {"prove", abp, abp, "--cert", "x"},
		"only one of":              {"prove", abp, "--json", "--cert", "-"},
		"also reads or writes it":  {"prove", abp, "--cert", abp},
		"absent.aptc:1:1: cannot":  {"prove", "absent.aptc"},
		"give a term":              {"normalize"},
		"a model and a certificat": {"check", abp},
	} {
		code, stdout, stderr := execute(t, "", args...)
		assert.Equal(t, statusBadInput, code, args)
		assert.Contains(t, stderr, want)
		assert.Empty(t, stdout)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestOutputThatCannotBeWrittenIsAnError(t *testing.T) {
	for _, args := range [][]string{{"prove", abp}, {"prove", abp, "--json"}, {"normalize", "-e", "a"}, {"--help"}} {
		var stderr bytes.Buffer
		assert.Equal(t, statusBadInput, run(t.Context(), args, nil, fullDisk{}, &stderr), args)
		assert.Contains(t, stderr.String(), "cannot write to standard output: no space left")
	}
}
