package cert

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/normalform"
)

// general is sample for the model with claims about all data.
func general(tb testing.TB, replacements ...string) *grammar.Spec {
	tb.Helper()
	return loadWith(tb, "general.aptc", replacements)
}

func TestFunctionsAndConstructorsGoByName(t *testing.T) {
	spec := general(t, "fun twice", "fun other(n: Nat): Nat = n; sort Early = struct early(k: Nat); fun twice")
	report, err := check(t, write(t, general(t), normalform.WhenLong), spec)
	require.NoError(t, err)
	assert.Empty(t, report.Missing)
}

// falsehoods gives, for each claim of the general model, a change of the text that makes it false.
var falsehoods = map[string][]string{
	"lossy":   {"put(d) . get(d);\n\nproc Drain", "put(d) . sum e: D . get(e);\n\nproc Drain"},
	"drains":  {"{q == []} . done", "{q == []} . up"},
	"doubled": {"{n > 1} . down", "{n > 2} . down"},
	"unfolds": {"twice(n - 1) + 2", "twice(n - 1) + 1"},
	"renamed": {"allow({down}", "allow({down, i}"},
	"every_n": {"(par j: 1..N . post(j))", "(par j: 2..N . post(j))"},
}

func TestACertificateForAllDataDoesNotCarryOverToAFalseClaim(t *testing.T) {
	data := write(t, general(t), normalform.WhenLong)
	for _, change := range falsehoods {
		requireInvalid(t, data, general(t, change...), "")
	}
	requireInvalid(t, data, general(t, "drains: forall q: List(D) . tau . hide({i}, Drain(q)) = tau .", "drains: forall q: List(D) . hide({i}, Drain(q)) = tau ."), "")
	requireInvalid(t, data, general(t, "doubled: forall m: Nat", "doubled: forall m: Int"), "")
}

func TestAMutatedCertificateForAllDataEstablishesNoFalseClaim(t *testing.T) {
	var changes []string
	for _, change := range falsehoods {
		changes = append(changes, change...)
	}
	random, spec := rand.New(rand.NewPCG(3, 4)), general(t, changes...)
	for _, name := range slices.Sorted(maps.Keys(falsehoods)) {
		var others []string
		for other := range falsehoods {
			if other != name {
				others = append(others, "prove "+other+":", "//", "derive "+other+":", "//")
			}
		}
		data := write(t, general(t, others...), normalform.WhenLong)
		for range 100 {
			mutant := slices.Clone(data)
			mutant[random.IntN(len(mutant))] += byte(1 + random.IntN(3))
			requireNothingEstablished(t, mutant, spec)
		}
	}
}
