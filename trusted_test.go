package aptc_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func trustedSection(t *testing.T) string {
	t.Helper()
	page, err := os.ReadFile("docs/architecture.md")
	require.NoError(t, err)
	_, section, _ := strings.Cut(string(page), "## What must be trusted")
	section, _, _ = strings.Cut(section, "\n#")
	return section
}

// sources gives the files of a pattern that may have one list in braces, without tests and generated code.
func sources(t *testing.T, pattern string) (files []string) {
	t.Helper()
	before, rest, _ := strings.Cut(pattern, "{")
	list, after, _ := strings.Cut(rest, "}")
	for choice := range strings.SplitSeq(list, ",") {
		found, err := filepath.Glob(before + choice + after)
		require.NoError(t, err)
		require.NotEmpty(t, found, before+choice+after)
		files = append(files, found...)
	}
	return slices.DeleteFunc(files, func(file string) bool {
		return strings.HasSuffix(file, "_test.go") || strings.HasSuffix(file, "_generated.go")
	})
}

func TestTheTrustedPartsAreCountedRight(t *testing.T) {
	rows := regexp.MustCompile("\\| `([^|]+)` \\| ([\\d,]+) \\|").FindAllStringSubmatch(trustedSection(t), -1)
	require.NotEmpty(t, rows)
	for _, row := range rows {
		lines := 0
		for pattern := range strings.SplitSeq(row[1], "`, `") {
			for _, file := range sources(t, pattern) {
				text, err := os.ReadFile(file)
				require.NoError(t, err)
				lines += bytes.Count(text, []byte("\n"))
			}
		}
		stated, err := strconv.Atoi(strings.ReplaceAll(row[2], ",", ""))
		require.NoError(t, err)
		assert.InEpsilon(t, lines, stated, 0.1, row[1])
	}
}

func TestEveryLibraryBeneathTheCheckerIsNamed(t *testing.T) {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}", "./proofs/cert").Output()
	require.NoError(t, err)
	libraries, section := strings.Fields(string(out)), trustedSection(t)
	require.NotEmpty(t, libraries)
	for _, library := range libraries {
		assert.Contains(t, section, strings.Join(strings.Split(library, "/")[1:3], "/"))
	}
}
