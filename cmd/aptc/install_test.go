package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/testing/testtool"
)

// runIn runs a program that must succeed, and gives its output.
func runIn(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), env...)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	stdout, err := cmd.Output()
	require.NoError(t, err, "%s %v: %s", program, args, &stderr)
	return string(stdout)
}

// goTool is for a test that builds the program anew, which only CI has the time for.
func goTool(t *testing.T) string {
	t.Helper()
	if os.Getenv("APTC_REQUIRE_TOOLS") == "" {
		t.Skip("it compiles the whole program again; set APTC_REQUIRE_TOOLS, as CI does")
	}
	return testtool.Require(t, "go")
}

var platforms = [][]string{
	{"CGO_ENABLED=0", "GOOS=linux", "GOARCH=amd64"},
	{"CGO_ENABLED=0", "GOOS=darwin", "GOARCH=arm64"},
	{"CGO_ENABLED=0", "GOOS=windows", "GOARCH=amd64"},
}

// go list fails on a package that needs cgo, or has no files for the platform.
func TestEveryPlatformHasAllThePackages(t *testing.T) {
	tool := testtool.Require(t, "go")
	for _, platform := range platforms {
		assert.NotContains(t, strings.Fields(runIn(t, ".", platform, tool, "list", "-deps", ".")), "runtime/cgo")
	}
}

func TestBuildsForEveryPlatform(t *testing.T) {
	tool := goTool(t)
	for _, platform := range platforms {
		runIn(t, ".", platform, tool, "build", "-trimpath", "-buildvcs=false", "-o", os.DevNull, ".")
	}
}

// clone gives what is committed or, outside a git checkout, a copy of the tree.
func clone(t *testing.T) string {
	t.Helper()
	root, err := filepath.Abs("../..")
	require.NoError(t, err)
	dir := filepath.Join(t.TempDir(), "aptc")
	_, noCheckout := os.Stat(filepath.Join(root, ".git"))
	if git, noGit := exec.LookPath("git"); noCheckout == nil && noGit == nil {
		runIn(t, root, nil, git, "clone", "--quiet", root, dir)
	} else {
		require.NoError(t, os.CopyFS(dir, os.DirFS(root)))
	}
	return dir
}

func TestInstalledProgramNeedsNoCheckout(t *testing.T) {
	tool, checkout, bin, work := goTool(t), clone(t), t.TempDir(), t.TempDir()
	runIn(t, checkout, []string{"GOBIN=" + bin}, tool, "install", "./cmd/aptc")
	require.NoError(t, os.RemoveAll(checkout))

	aptc := filepath.Join(bin, "aptc")
	require.NoError(t, os.WriteFile(filepath.Join(work, "abp.aptc"), []byte(runIn(t, work, nil, aptc, "example", "abp")), 0o600))
	assert.Contains(t, runIn(t, work, nil, aptc, "prove", "abp.aptc", "--cert", "abp.cert"), "abp: proved")
	assert.Contains(t, runIn(t, work, nil, aptc, "check", "abp.aptc", "abp.cert"), "abp: established")
}
