package bpel

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// example is "== title", activities in shorthand, "--" and the behaviour that the standard gives them.
type example struct{ title, activities, specification string }

func examples(tb testing.TB) (all []example) {
	tb.Helper()
	files, err := filepath.Glob("testdata/*.txt")
	require.NoError(tb, err)
	require.NotEmpty(tb, files)
	for _, file := range files {
		text, err := os.ReadFile(file)
		require.NoError(tb, err)
		for _, block := range strings.Split("\n"+string(text), "\n== ")[1:] {
			title, rest, _ := strings.Cut(block, "\n")
			activities, specification, _ := strings.Cut(rest, "\n--")
			all = append(all, example{title, activities, specification})
		}
	}
	return all
}

func TestBehaviourIsThatOfTheStandard(t *testing.T) {
	for _, e := range examples(t) {
		t.Run(e.title, func(t *testing.T) { requireBehaviour(t, e.activities, e.specification, Options{}) })
	}
}

func TestInstancesSetsTheBound(t *testing.T) {
	requireBehaviour(t, `<scope><eventHandlers><onEvent partnerLink="p" operation="e"><scope>FOREVER</scope></onEvent></eventHandlers>FOREVER</scope>`,
		"?e . ?e . ?e . delta", Options{Instances: 3})
	requireBehaviour(t, `<forEach counterName="i" parallel="yes">FROM(1) TO($n)<scope>[a]</scope></forEach>`, "tau + tau . $a", Options{Instances: 1})
}

func TestDataFaults(t *testing.T) {
	const activities = `<scope><faultHandlers><catchAll>[h]</catchAll></faultHandlers><while>COND [?x]</while></scope>`
	requireBehaviour(t, activities, "W; proc W = tau . ?x . W + tau", Options{})
	requireBehaviour(t, activities, "W; proc W = tau . Handler + tau . (tau . ?x . W + tau);"+
		"proc Handler = tau . $h + tau . P_failed(uninitializedVariable)", Options{DataFaults: true})
}
