package book_test

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

var (
	command   = regexp.MustCompile("`aptc prove examples/book/(\\S+\\.aptc)((?: --claim \\w+)*)`")
	claimFlag = regexp.MustCompile(`--claim (\w+)`)
)

func TestPageNamesRealClaimsAndEveryRefutation(t *testing.T) {
	text, err := os.ReadFile("../../docs/reference/book.md")
	require.NoError(t, err)

	named := map[string][]string{}
	flags := 0
	for _, match := range command.FindAllStringSubmatch(string(text), -1) {
		file := match[1]
		require.FileExists(t, file)
		for _, flag := range claimFlag.FindAllStringSubmatch(match[2], -1) {
			named[file] = append(named[file], flag[1])
			flags++
		}
	}
	assert.Len(t, claimFlag.FindAll(text, -1), flags, "a claim is named outside a well-formed command")

	for _, file := range append(modeltest.Files(t, "*.aptc"), modeltest.Files(t, "unbounded/*.aptc")...) {
		spec := modeltest.Load(t, file, nil)
		assert.Contains(t, named[file], "whole", file)
		for _, name := range named[file] {
			modeltest.Claim(t, spec, name)
		}
		for _, claim := range spec.Claims() {
			if claim.Kind == grammar.Refute {
				assert.Contains(t, named[file], claim.Name, file)
			}
		}
	}
}
