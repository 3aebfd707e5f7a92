package aptc_test

import (
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/aptc-prover/aptc"

// floors lists the folders of the module from the bottom up, each with the others that it may
// import. A package belongs to the longest folder that holds it.
var floors = []struct{ folder, mayImport string }{
	{"rewrite/term", ""},
	{"rewrite", "rewrite/term"},
	{"internal/base/algebra", "rewrite/term"},
	{"internal/base", "rewrite/term"},
	{"internal/formats", "internal/base"},
	{"grammar", "rewrite/term internal/base internal/formats"},
	{"internal/services", "rewrite/term internal/base grammar"},
	{"axioms", "rewrite/term rewrite internal/base grammar"},
	{"proofs/kernel", "rewrite/term rewrite internal/base/algebra axioms"},
	{"internal/engine", "rewrite/term rewrite internal/base/algebra internal/base grammar axioms proofs/kernel"},
	{"sos", "rewrite/term internal/base grammar internal/engine"},
	{"normalform", "rewrite/term rewrite internal/base grammar proofs/kernel internal/engine"},
	{"proofs/cert", "rewrite/term rewrite internal/base grammar proofs/kernel internal/engine"},
	{"proofs", "rewrite/term rewrite internal/base grammar axioms proofs/kernel internal/engine sos normalform"},
	{"internal/tools", "rewrite/term internal/base internal/formats grammar sos"},
	{"internal/driver", "rewrite/term internal/base internal/formats grammar internal/services internal/engine sos proofs/cert proofs internal/tools"},
	{"examples", ""},
	{"soundness", ""},
	{"cmd/aptc/internal", "rewrite/term rewrite internal/base grammar axioms proofs/kernel internal/engine sos normalform internal/tools"},
	{"cmd/aptc/internal/lsp", "rewrite/term internal/base grammar internal/services axioms proofs internal/driver"},
	{"cmd/aptc", "rewrite/term internal/base internal/formats grammar internal/services axioms sos proofs/cert proofs internal/tools internal/driver examples cmd/aptc/internal cmd/aptc/internal/lsp"},
	{"playground", "internal/base grammar sos proofs internal/tools internal/driver examples"},
	{".", "internal/base grammar proofs/cert proofs internal/driver"},
	{"internal/testing", "rewrite/term internal/base grammar sos proofs/cert proofs"},
}

func within(pkg, folder string) bool { return pkg == folder || strings.HasPrefix(pkg, folder+"/") }

// floorOf gives the position of a package in floors, or -1.
func floorOf(pkg string) int {
	found := -1
	for i, floor := range floors {
		if within(pkg, floor.folder) && (found < 0 || len(floor.folder) > len(floors[found].folder)) {
			found = i
		}
	}
	return found
}

// importGraph gives each package of the module with those of the module that it imports, its tests aside.
func importGraph(t *testing.T) map[string][]string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, module+"/...").Output()
	require.NoError(t, err)
	graph := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		var ours []string
		for path := range strings.FieldsSeq(line) {
			if path == module {
				ours = append(ours, ".")
			} else if name, ok := strings.CutPrefix(path, module+"/"); ok {
				ours = append(ours, name)
			}
		}
		graph[ours[0]] = ours[1:]
	}
	require.Contains(t, graph["proofs"], "proofs/kernel")
	return graph
}

func TestEachPackageKeepsToItsFloor(t *testing.T) {
	for i, floor := range floors {
		for folder := range strings.FieldsSeq(floor.mayImport) {
			assert.Less(t, floorOf(folder), i, "%s must lie beneath %s", folder, floor.folder)
		}
	}
	for pkg, imports := range importGraph(t) {
		require.GreaterOrEqual(t, floorOf(pkg), 0, "%s is on no floor", pkg)
		floor := floors[floorOf(pkg)]
		allowed := append(strings.Fields(floor.mayImport), floor.folder)
		for _, imported := range imports {
			assert.Contains(t, allowed, floors[floorOf(imported)].folder, "%s may not import %s", pkg, imported)
		}
	}
}

// The two engines check each other only while they share nothing that computes a term's behaviour.
func TestTheJudgeReachesNoLaw(t *testing.T) {
	graph, reached := importGraph(t), []string{"sos"}
	for i := 0; i < len(reached); i++ {
		for _, pkg := range graph[reached[i]] {
			if !slices.Contains(reached, pkg) {
				reached = append(reached, pkg)
			}
		}
	}
	require.Contains(t, reached, "internal/engine/growth")
	for _, pkg := range []string{"rewrite", "axioms", "proofs/kernel"} {
		assert.NotContains(t, reached, pkg)
	}
}

func TestInternalHoldsOnlyWhatIsShared(t *testing.T) {
	folders, err := os.ReadDir("internal")
	require.NoError(t, err)
	assert.LessOrEqual(t, len(folders), 8)

	graph := importGraph(t)
	for pkg := range graph {
		if !within(pkg, "internal") || within(pkg, "internal/testing") || strings.Contains(pkg, "/internal/") {
			continue
		}
		users := map[string]bool{}
		for user, imports := range graph {
			if slices.Contains(imports, pkg) {
				owner, _, _ := strings.Cut(user, "/internal/")
				users[owner] = true
			}
		}
		assert.Greater(t, len(users), 1, "move %s into the internal folder of %s", pkg, slices.Collect(maps.Keys(users)))
	}
}
