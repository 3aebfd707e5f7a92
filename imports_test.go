package aptc_test

import (
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/aptc-prover/aptc/"

// imports gives the packages of this module that a package imports, its tests aside.
func imports(t *testing.T, dir string) (ours []string) {
	t.Helper()
	pkg, err := build.ImportDir(dir, 0)
	require.NoError(t, err)
	for _, path := range pkg.Imports {
		if name, ok := strings.CutPrefix(path, module); ok {
			ours = append(ours, name)
		}
	}
	return ours
}

func reaches(t *testing.T, dir string) []string {
	t.Helper()
	found := []string{dir}
	for i := 0; i < len(found); i++ {
		for _, name := range imports(t, found[i]) {
			if !slices.Contains(found, name) {
				found = append(found, name)
			}
		}
	}
	return found[1:]
}

func TestImportRules(t *testing.T) {
	assert.Empty(t, imports(t, "rewrite/term"))
	assert.Equal(t, []string{"rewrite/term"}, imports(t, "rewrite"))
	assert.Equal(t, []string{"axioms", "rewrite", "rewrite/term"}, imports(t, "proofs/kernel"))

	for dir, forbidden := range map[string][]string{
		"sos":           {"axioms", "rewrite", "normalform", "proofs", "proofs/kernel", "internal/engine/calc"},
		"grammar":       {"axioms", "rewrite", "sos"},
		"proofs/kernel": {"sos", "normalform", "proofs"},
		"proofs/cert":   {"sos", "normalform", "proofs"},
		"proofs":        nil,
		"normalform":    {"sos", "proofs"},
	} {
		reached := reaches(t, dir)
		require.Contains(t, reached, "rewrite/term")
		assert.False(t, slices.ContainsFunc(reached, func(name string) bool { return strings.HasPrefix(name, "internal/services") }), dir)
		for _, name := range forbidden {
			assert.NotContains(t, reached, name, "%s must not depend on it", dir)
		}
	}
}
