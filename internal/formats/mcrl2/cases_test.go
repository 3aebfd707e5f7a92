package mcrl2_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/mcrl2"
	"github.com/aptc-prover/aptc/internal/testing/modeltest"
	"github.com/aptc-prover/aptc/internal/tools/lts"
	"github.com/aptc-prover/aptc/sos"
)

var tools = flag.String("mcrl2", "", "the folder of mCRL2's tools, which then judge each model too")

// A file of testdata holds models. Each starts with "% --- title", and ends with what is expected:
//
//	% system: 0 a 1; 1 ends   the transitions, and the states that terminate
//	% steps: a; b|c           the same for one run that terminates
//	% error: 2:8: text        part of the error, where lines count from the title
//	% warning: 2:8: text      part of a warning; there is no other
//	% beyond mCRL2: reason    its tools do not give that system
type testCase struct {
	title, text string
	expects     map[string][]string
}

func readCases(t testing.TB) (cases []testCase) {
	for _, file := range modeltest.Files(t, "testdata/*.txt") {
		data, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, part := range strings.Split(string(data), "% --- ")[1:] {
			c := testCase{expects: map[string][]string{}}
			c.title, c.text, _ = strings.Cut(part, "\n")
			for line := range strings.Lines(c.text) {
				if key, value, found := strings.Cut(strings.TrimSpace(line), ": "); found && strings.HasPrefix(key, "% ") {
					c.expects[key[2:]] = append(c.expects[key[2:]], value)
				}
			}
			cases = append(cases, c)
		}
	}
	return cases
}

func newMeter(t testing.TB) *limit.Meter { return limit.NewMeter(t.Context(), 10_000, nil) }

func (c testCase) system(t *testing.T) *sos.LTS {
	var b sos.Builder
	states := 1
	for _, step := range strings.Split(strings.Join(c.expects["steps"], ""), "; ") {
		if step != "" {
			b.Add(states-1, step, states)
			states++
		}
	}
	if states > 1 {
		b.Terminate(states - 1)
	}
	state := func(text string) int {
		n, err := strconv.Atoi(text)
		require.NoError(t, err)
		states = max(states, n+1)
		return n
	}
	for _, system := range c.expects["system"] {
		for transition := range strings.SplitSeq(system, "; ") {
			if from, rest, _ := strings.Cut(transition, " "); rest == "ends" {
				b.Terminate(state(from))
			} else {
				last := strings.LastIndexByte(rest, ' ')
				b.Add(state(from), rest[:last], state(rest[last+1:]))
			}
		}
	}
	system, err := b.Build(states, 0, newMeter(t))
	require.NoError(t, err)
	return system
}

func explore(t testing.TB, name, text string) (*grammar.Spec, *sos.LTS, error) {
	spec, err := grammar.Load(name, []byte(text), grammar.Options{Term: mcrl2.Init})
	if err != nil {
		return nil, nil, err
	}
	meter := newMeter(t)
	model := spec.NewModel(meter)
	system, err := sos.New(model, meter).Explore(model.Term())
	return spec, system, err
}

func requireBisimilar(t *testing.T, want, got *sos.LTS, text string) {
	t.Helper()
	witness, err := want.Compare(got, sos.Strong, newMeter(t))
	require.NoError(t, err)
	if witness != nil {
		require.FailNow(t, "the left side is what is expected", "%s\n%s", text, witness)
	}
}

// requireAsInMcrl2 has mCRL2's tools explore the model, and compare.
func requireAsInMcrl2(t *testing.T, system *sos.LTS, text string) {
	t.Helper()
	dir := t.TempDir()
	var ours strings.Builder
	require.NoError(t, lts.OfTerm(system, lts.Tau).WriteAut(&ours))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "ours.aut"), []byte(ours.String()), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "m.mcrl2"), []byte(text), 0o600))
	var out []byte
	for _, line := range []string{"mcrl22lps m.mcrl2 m.lps", "lps2lts m.lps m.aut", "ltscompare -ebisim m.aut ours.aut"} {
		words := strings.Fields(line)
		cmd := exec.CommandContext(t.Context(), filepath.Join(*tools, words[0]), words[1:]...)
		cmd.Dir = dir
		var err error
		if out, err = cmd.CombinedOutput(); err != nil {
			t.Skipf("%s: %s", line, out)
		}
	}
	require.Contains(t, string(out), "true", text)
}

func TestEachConstruct(t *testing.T) {
	for _, c := range readCases(t) {
		t.Run(c.title, func(t *testing.T) {
			spec, system, err := explore(t, "m.mcrl2", c.text)
			if c.expects["error"] != nil {
				require.ErrorContains(t, err, c.expects["error"][0])
				return
			}
			require.NoError(t, err)
			requireBisimilar(t, c.system(t), system, c.text)
			require.Len(t, spec.Warnings(), len(c.expects["warning"]))
			for i, warning := range spec.Warnings() {
				assert.Contains(t, warning, "m.mcrl2:"+c.expects["warning"][i])
			}
			if *tools != "" && c.expects["beyond mCRL2"] == nil {
				requireAsInMcrl2(t, system, c.text)
			}
		})
	}
}

// The imported text has names of its own, so only the shape of its system is compared.
func TestImportedTextIsTheSameModel(t *testing.T) {
	shape := func(system *sos.LTS) (counts [2]int) {
		reduced, err := system.Reduce(sos.Strong, newMeter(t))
		require.NoError(t, err)
		for range reduced.Transitions() {
			counts[1]++
		}
		counts[0] = reduced.States()
		return counts
	}
	for _, c := range readCases(t) {
		if c.expects["error"] == nil {
			text, _, err := mcrl2.Import("m.mcrl2", []byte(c.text), "")
			require.NoError(t, err, c.title)
			_, system, err := explore(t, "m.aptc", text)
			require.NoError(t, err, text)
			assert.Equal(t, shape(c.system(t)), shape(system), c.title)
		}
	}
}

func TestDamagedModelsGiveErrorsWithPlaces(t *testing.T) {
	for _, c := range readCases(t) {
		words := strings.Fields(strings.Split(c.text, "\n%")[0])
		for i := 0; i < len(words); i += 3 {
			requireNoFault(t, strings.Join(words[:i], " ")+" "+strings.Join(words[i+1:], " "))
		}
	}
}

func requireNoFault(t testing.TB, text string) {
	if _, _, err := mcrl2.Import("m.mcrl2", []byte(text), ""); err != nil {
		require.Regexp(t, `^m\.mcrl2:\d+:\d+: `, err.Error(), text)
	}
}

func FuzzTranslation(f *testing.F) {
	for _, c := range readCases(f) {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		requireNoFault(t, text)
		if _, _, err := explore(t, "m.mcrl2", text); err != nil {
			require.NotContains(t, err.Error(), "in the translation of this")
			require.False(t, limit.IsInternal(err), err)
		}
	})
}

func TestNamesOfNetworksAddNoStates(t *testing.T) {
	_, system, err := explore(t, "m.mcrl2", "act a, b: Nat; proc C(n: Nat) = a(n) . b(n) . C(n); Two(n: Nat) = C(n) || C(n + 1); init allow({a, b}, Two(0) || Two(2) || Two(4));")
	require.NoError(t, err)
	assert.Equal(t, 1+1<<6, system.States(), "init, and two states of each cell")
}
