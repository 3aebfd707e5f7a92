package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const relay, buffer = "../../examples/mcrl2/relay.mcrl2", "../../examples/mcrl2/buffer.mcrl2"

var specifications = map[string]string{
	// The sort has another name and order, and the actions are declared the other way round.
	"renamed.mcrl2":   "sort Data = struct d2 | d1; act get, put: Data; proc Sender = sum d: Data . put(d) . get(d) . Sender; init Sender;",
	"swapped.mcrl2":   "sort D = struct d1 | d2; act put, get: D; proc B = put(d1) . get(d2) . B + put(d2) . get(d1) . B; init B;",
	"lossy.mcrl2":     "sort D = struct d1 | d2; act put, get: D; proc B = sum d: D . put(d) . (get(d) . B + tau . B); init B;",
	"late.mcrl2":      "sort D = struct d1 | d2; act put, get: D; start; start: D; proc B = sum d: D . put(d) . get(d) . B; init start . start(d1) . B;",
	"records.mcrl2":   "sort D = struct d1 | d2(Nat); act put, get: D; init put(d1) . get(d1);",
	"nat.mcrl2":       "sort M = struct m(n: Nat); act a: Nat # M; init a(1, m(2));",
	"int.mcrl2":       "sort Message = struct m(Nat); act a: Int # Message; init a(2 - 1, m(2));",
	"talks.mcrl2":     "act a, b, c; init allow({a, b, c}, comm({a | b -> c}, a || b));",
	"silent.mcrl2":    "act a, b, c; init allow({a, b, c}, a || b);",
	"choice.mcrl2":    "act a, b, c; init a . b + b . a;",
	"any.mcrl2":       "sort D; act put, get, s, r, c: D; proc I = sum d: D . put(d) . s(d) . delta; O = sum d: D . r(d) . get(d) . delta; init hide({c}, allow({put, get, c}, comm({s | r -> c}, I || O)));",
	"once.mcrl2":      "sort D; act put, get: D; init sum d: D . put(d) . get(d) . delta;",
	"operator.mcrl2":  "act a, b, c; init comm({a | b -> c}, a || b);",
	"functions.mcrl2": "sort D = struct d1 | d2; map e: Pos -> D; act put, get: D; proc B(f: Pos -> D) = sum d: D . put(d) . G(f[1 -> d]); G(f: Pos -> D) = get(f(1)) . B(f); init B(e);",
	"buffer.aut":      "des (0,4,3)\n(0,\"put(d1)\",1)\n(0,\"put(d2)\",2)\n(1,\"get(d1)\",0)\n(2,\"get(d2)\",0)\n",
	"host.aptc": `import "talks.mcrl2" as T; import "renamed.mcrl2" as R; import "renamed.mcrl2" as Again;
		sort D = {d1, d2}; act put(D);
		proc Sender = sum d: D . put(d) . get(d) . Sender;
		prove same: R == Sender; prove twice: R == Again;
		prove apart: allow({c}, T & T) == c . c;`,
}

// inSpecifications makes those the working directory, and gives the paths of the examples from there.
func inSpecifications(t *testing.T) *strings.Replacer {
	examples, err := filepath.Abs(filepath.Dir(relay))
	require.NoError(t, err)
	t.Chdir(t.TempDir())
	for name, text := range specifications {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o600))
	}
	return strings.NewReplacer("RELAY", filepath.Join(examples, filepath.Base(relay)), "BUFFER", filepath.Join(examples, filepath.Base(buffer)))
}

func words(line string, paths *strings.Replacer) (args []string) {
	for word := range strings.FieldsSeq(line) {
		args = append(args, paths.Replace(word))
	}
	return args
}

func TestClaimsAboutSpecifications(t *testing.T) {
	paths := inSpecifications(t)
	for line, holds := range map[string]bool{
		"RELAY --equals BUFFER":                              true,
		"RELAY --equals BUFFER --strong":                     false,
		"RELAY --equals RELAY --strong":                      true,
		"RELAY --equals renamed.mcrl2":                       true,
		"RELAY --equals swapped.mcrl2":                       false,
		"RELAY --equals buffer.aut":                          true,
		"RELAY --equals lossy.mcrl2":                         false,
		"RELAY --refines lossy.mcrl2":                        true,
		"lossy.mcrl2 --refines RELAY":                        false,
		"RELAY --deadlockfree":                               true,
		"RELAY --divergencefree":                             false,
		"late.mcrl2 --equals BUFFER --hide start":            false,
		"late.mcrl2 --equals BUFFER --hide start --unrooted": true,
		"functions.mcrl2 --equals BUFFER --strong":           true,
		"nat.mcrl2 --equals int.mcrl2 --strong":              true,
		"talks.mcrl2 --equals silent.mcrl2":                  false,
		"talks.mcrl2 --equals operator.mcrl2 --strong":       true,
		"silent.mcrl2 --equals talks.mcrl2":                  false,
		"silent.mcrl2 --equals choice.mcrl2 --strong":        true,
	} {
		args, want := words(line, paths), map[bool]status{true: statusOK, false: statusWrong}[holds]
		for _, command := range [][]string{{"equiv"}, {"prove", "--cert", "c.cert"}} {
			code, stdout, stderr := execute(t, "", append(command, args...)...)
			assert.Equal(t, want, code, "%s %s\n%s%s", command[0], line, stdout, stderr)
		}
		code, _, _ := execute(t, "", append([]string{"check", args[0], "c.cert"}, args[1:]...)...)
		assert.Equal(t, want, code, "check %s", line)
	}
}

func TestSortWithoutConstructorsIsAnySort(t *testing.T) {
	inSpecifications(t)
	_, stdout, _ := execute(t, "", "prove", "any.mcrl2", "--equals", "once.mcrl2")
	assert.Contains(t, stdout, "proved for every D")
}

func TestModelSharesOnlyWhatSpecificationsShow(t *testing.T) {
	inSpecifications(t)
	code, stdout, stderr := execute(t, "", "prove", "host.aptc")
	assert.Equal(t, statusOK, code, stdout+stderr)
}

func TestHideCoversOverloads(t *testing.T) {
	inSpecifications(t)
	_, stdout, _ := execute(t, "", "lts", "late.mcrl2", "--hide", "start", "--reduce", "branching", "--unrooted")
	assert.Equal(t, specifications["buffer.aut"], stdout)
}

func TestMisuseOfSpecifications(t *testing.T) {
	paths := inSpecifications(t)
	require.NoError(t, os.WriteFile("bare.aptc", []byte(`import "talks.mcrl2";`), 0o600))
	for line, want := range map[string]string{
		"prove RELAY":                               "a .mcrl2 file has no claims",
		"prove RELAY --deadlockfree --unrooted":     "need --equals",
		"prove host.aptc --deadlockfree":            "are for one .mcrl2 file",
		"prove host.aptc --hide c":                  "--hide needs",
		"prove RELAY --equals absent.mcrl2":         `cannot import "absent.mcrl2"`,
		"prove RELAY --equals records.mcrl2":        "records.mcrl2:1:35: put takes other sorts at",
		"prove RELAY --deadlockfree --hide putt":    "did you mean put?",
		"lts RELAY --theory interleaving":           "right only in the theory async",
		"prove bare.aptc":                           "the init of an mCRL2 file needs a name",
		"import RELAY --name sum":                   "cannot be the name of a process",
		"prove RELAY --equals BUFFER --cert BUFFER": "also reads or writes it",
	} {
		code, _, stderr := execute(t, "", words(line, paths)...)
		assert.Equal(t, statusBadInput, code, line)
		assert.Contains(t, stderr, want, line)
	}
}
