// Package patterns_test checks the models of the service interaction patterns, and the page that lists them.
package patterns_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

type defines = map[string]int64

// A size leaves out the refutations that need two of what it has one of, and the claims about
// resending that have too many states at it for a quick test.
type size struct {
	defines defines
	except  []string
}

func at(values defines, except ...string) size { return size{values, except} }

var otherSizes = map[string][]size{
	"send.aptc": {
		at(defines{"M": 3}, "ack_non_blocking_resend", "ack_blocking_resend"),
		at(defines{"M": 1}, "blocking_shows"),
	},
	"receive.aptc": {at(defines{"M": 3, "Slots": 1})},
	"send_receive.aptc": {
		at(defines{"M": 3, "Slots": 1}, "blocking_resend"),
		at(defines{"M": 1}, "blocking_shows"),
	},
	"receive_send.aptc": {at(defines{"M": 3, "Slots": 1})},
	"one_to_many_send.aptc": {
		at(defines{"N": 3, "M": 1}, "resend", "blocking_shows"),
		at(defines{"N": 1, "M": 3}, "quorum_shows"),
	},
	"one_from_many_receive.aptc":    {at(defines{"N": 2, "Size": 1, "Groups": 1})},
	"one_to_many_send_receive.aptc": {at(defines{"N": 1, "Least": 0})},
	"one_from_many_receive_send.aptc": {
		at(defines{"N": 3, "Least": 2, "Slots": 1}, "resend"),
		at(defines{"N": 1}, "not_pairwise"),
	},
	"competing_receive.aptc":       {at(defines{"N": 2})},
	"contingent_request.aptc":      {at(defines{"N": 2})},
	"multi_response.aptc":          {at(defines{"N": 4})},
	"transactional_multicast.aptc": {at(defines{"A": 1, "B": 2, "Min": 2, "Max": 2, "RootMin": 1})},
	"multi_round.aptc":             {at(defines{"N": 1, "R": 3})},
	"request_with_referral.aptc":   {at(defines{"N": 3})},
	"notified_referral.aptc":       {at(defines{"N": 1})},
	"relayed_request.aptc":         {at(defines{"N": 1})},
	"dynamic_routing.aptc":         {at(defines{"N": 4})},
}

func TestClaimsComeOutAsStated(t *testing.T) {
	for _, file := range modeltest.Files(t, "*.aptc") {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			modeltest.CheckClaims(t, modeltest.Load(t, file, nil))
		})
	}
}

func TestEveryClaimComesOutAsStatedAtAnotherSize(t *testing.T) {
	for _, file := range modeltest.Files(t, "*.aptc") {
		usual := modeltest.Load(t, file, nil)
		for _, claim := range usual.Claims() {
			tried := slices.ContainsFunc(otherSizes[file], func(s size) bool { return !slices.Contains(s.except, claim.Name) })
			assert.True(t, tried, "%s of %s has no second size", claim.Name, file)
		}
		for _, other := range otherSizes[file] {
			t.Run(fmt.Sprint(file, other.defines), func(t *testing.T) {
				t.Parallel()
				spec := modeltest.Load(t, file, other.defines)
				require.NotEqual(t, usual.Constants(), spec.Constants())
				modeltest.CheckClaims(t, spec, other.except...)
			})
		}
	}
}

func read(t *testing.T, file string) string {
	t.Helper()
	text, err := os.ReadFile(file)
	require.NoError(t, err)
	return string(text)
}

func TestEveryFileOpensWithOneLineThatSaysWhatItIs(t *testing.T) {
	for _, file := range append(modeltest.Files(t, "*.aptc"), modeltest.Files(t, "modules/*.aptc")...) {
		assert.Regexp(t, `^// .+\.\r?\n[^/]`, read(t, file), file)
	}
}

const page = "../../../docs/guide/patterns.md"

var (
	example  = regexp.MustCompile("(?s)```\\s+(import .*?)```")
	fileRow  = regexp.MustCompile(`(?m)^\|.*\]\(\.\./\.\./examples/services/patterns/(\w+\.aptc)\).*$`)
	codeSpan = regexp.MustCompile("`(\\w+)`")
)

func TestPageListsEveryFileWithItsProvedClaims(t *testing.T) {
	listed := map[string][]string{}
	for _, row := range fileRow.FindAllStringSubmatch(read(t, page), -1) {
		_, claimed, _ := strings.Cut(row[0], ".aptc)")
		for _, span := range codeSpan.FindAllStringSubmatch(claimed, -1) {
			listed[row[1]] = append(listed[row[1]], span[1])
		}
	}
	files := modeltest.Files(t, "*.aptc")
	assert.Len(t, listed, len(files))
	for _, file := range files {
		var proved []string
		for _, claim := range modeltest.Load(t, file, nil).Claims() {
			if claim.Kind == grammar.Prove {
				proved = append(proved, claim.Name)
			}
		}
		assert.ElementsMatch(t, proved, listed[file], file)
	}
}

func TestPageExampleIsProved(t *testing.T) {
	match := example.FindStringSubmatch(read(t, page))
	require.NotNil(t, match)
	spec, err := grammar.Load("example.aptc", []byte(match[1]), grammar.Options{Open: source.OpenRegular})
	require.NoError(t, err)
	modeltest.CheckClaims(t, spec)
}

func BenchmarkFile(b *testing.B) { modeltest.Benchmark(b, modeltest.Files(b, "*.aptc")) }
