package patterns_test

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
)

// A fault is an edit that breaks a module, and the patterns that the paper builds on that module.
type fault struct {
	right, wrong string
	users        []string
}

var faults = map[string]fault{
	"send": {"+ transmit(p, q, m)", "+ tau", []string{
		"send", "send_receive", "receive_send", "one_to_many_send", "one_to_many_send_receive", "one_from_many_receive_send",
		"contingent_request", "multi_response", "transactional_multicast", "multi_round",
		"request_with_referral", "notified_referral", "relayed_request", "dynamic_routing",
	}},
	"receive": {"( consume(p, q, m)", "( tau", []string{
		"receive", "send_receive", "receive_send", "one_from_many_receive", "one_to_many_send_receive", "one_from_many_receive_send",
		"competing_receive", "contingent_request", "multi_response", "transactional_multicast", "multi_round",
		"request_with_referral", "notified_referral", "relayed_request", "dynamic_routing",
	}},
	"send_receive": {"submit'(p, q, m) . consume'", "submit'(p, q, m) . delta . consume'", []string{
		"send_receive", "contingent_request", "multi_response",
	}},
	"receive_send": {"consume'(p, q, m) . submit'(q, p, m)", "(consume'(p, q, m) & submit'(q, p, m))", []string{"receive_send"}},
	"one_to_many_send": {"Copies(p, r + 1, high, m)", "Copies(p, r + 2, high, m)", []string{
		"one_to_many_send", "one_to_many_send_receive", "one_from_many_receive_send", "transactional_multicast", "multi_round",
		"request_with_referral", "notified_referral", "relayed_request", "dynamic_routing",
	}},
	"one_from_many_receive": {"low..high . consume'", "low + 1..high . consume'", []string{
		"one_from_many_receive", "one_to_many_send_receive", "one_from_many_receive_send", "transactional_multicast", "multi_round",
	}},
	"one_to_many_send_receive": {"announce'(p, m) .", "announce'(p, m) . delta .", []string{
		"one_to_many_send_receive", "transactional_multicast", "multi_round",
	}},
	"one_from_many_receive_send": {"succeed'(q, m, n)) .", "succeed'(q, m, n)) &", []string{"one_from_many_receive_send"}},
}

// loadBroken loads a pattern with the fault in one of its modules.
func loadBroken(t *testing.T, file, module string, edit fault) *grammar.Spec {
	t.Helper()
	name := filepath.Join("modules", module+".aptc")
	text := read(t, name)
	require.Equal(t, 1, strings.Count(text, edit.right))
	broken := fstest.MapFS{"broken": {Data: []byte(strings.Replace(text, edit.right, edit.wrong, 1))}}
	open := func(path string) (fs.File, error) {
		if filepath.Clean(path) == name {
			return broken.Open("broken")
		}
		return source.OpenRegular(path)
	}
	spec, err := grammar.Load(file, []byte(read(t, file)), grammar.Options{Open: open})
	require.NoError(t, err)
	return spec
}

func TestBreakingAModuleBreaksThePatternsBuiltOnIt(t *testing.T) {
	for module, edit := range faults {
		for _, user := range edit.users {
			t.Run(module+"/"+user, func(t *testing.T) {
				t.Parallel()
				spec := loadBroken(t, user+".aptc", module, edit)
				assert.True(t, slices.ContainsFunc(spec.Claims(), func(claim grammar.Claim) bool {
					if claim.Kind != grammar.Prove {
						return false
					}
					holds, err := modeltest.HoldsByRules(t, spec, claim)
					require.NoError(t, err, claim.Name)
					return !holds
				}), "every claim still holds")
			})
		}
	}
}

func TestModulesStandAloneAndClaimNothing(t *testing.T) {
	for _, file := range modeltest.Files(t, "modules/*.aptc") {
		assert.Empty(t, modeltest.Load(t, file, nil).Claims(), file)
	}
}
