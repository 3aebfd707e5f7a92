package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func writeLTS(t *testing.T, args ...string) string {
	t.Helper()
	code, stdout, stderr := execute(t, "", append([]string{"lts"}, args...)...)
	require.Equal(t, statusOK, code, stderr)
	return stdout
}

func TestLTS(t *testing.T) {
	for want, args := range map[string][]string{
		"des (0,2,3)\n(0,\"a|b(1, d)\",1)\n(1,\"Terminate\",2)\n":   {"-e", "b(1, d) || a"},
		"des (0,2,3)\n(0,\"Terminate()\",1)\n(1,\"Terminate\",2)\n": {"-e", "Terminate"},
		"des (0,2,3)\n(0,i,1)\n(1,\"i()\",2)\n":                     {"-e", "tau . i . delta", "--silent", "i"},
		"des (0,2,3)\n(0,\"tau\",1)\n(1,\"a\",2)\n":                 {"-e", "tau . tau . a . delta", "--reduce", "branching"},
		"des (0,1,2)\n(0,\"a\",1)\n":                                {"-e", "tau . a . delta", "--reduce", "branching", "--unrooted"},
		"des (0,1,2)\n(0,\"tau\",1)\n":                              {"-e", "tau . delta + tau . (delta + delta)", "--reduce", "strong"},
		`{"states":2,"initial":0,"transitions":[{"from":0,"to":1,"step":"a"}],"terminating":[{"state":1}]}` + "\n": {"-e", "a", "--json"},
	} {
		assert.Equal(t, want, writeLTS(t, args...))
	}
}

func TestWhatListsStatesAsksForAnInstance(t *testing.T) {
	for _, command := range []string{"lts", "normalize"} {
		code, _, stderr := execute(t, "", command, abp, "-e", "Buffer")
		assert.Equal(t, statusUnknown, code)
		assert.Contains(t, stderr, "the model leaves D open, so pick an instance, as in -D D=2")
	}
	_, stdout, _ := execute(t, "", "equiv", abp)
	assert.Contains(t, stdout, "pick an instance with -D")
	_, stdout, _ = execute(t, "act a(Nat); prove c: forall n: Nat . a(n) == a(n);", "equiv", "-")
	assert.Contains(t, stdout, "write values for its variables")
}

func TestGuardsAreDrawnButNotWrittenAsAut(t *testing.T) {
	model := tempFile(t, "m.aptc", "var x: 0..1 = 0; act a;")
	out := filepath.Join(filepath.Dir(model), "out")
	code, _, stderr := execute(t, "", "lts", model, "-e", "{x > 0} . a", "-o", out+".aut")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "guard outside run")
	assert.NoFileExists(t, out+".aut")

	writeLTS(t, model, "-e", "{x > 0} . a", "-o", out+".dot")
	drawing, err := os.ReadFile(out + ".dot")
	require.NoError(t, err)
	assert.Regexp(t, `0 -> 1 \[label="\{.*x.*\} a"\]`, string(drawing))
}

func TestAWrittenSystemIsProvedEqualToItsTerm(t *testing.T) {
	const term = "(a(d, -1) || Terminate || shadow(i)) . (eps + tau . P) + i . delta"
	model := tempFile(t, "m.aptc", "sort D = {d}; act a(D, -1..1), i, Terminate; proc P = Terminate . P + tau . a(d, 0);")
	t.Chdir(filepath.Dir(model))
	writeLTS(t, model, "-e", term, "-o", "full.aut")
	writeLTS(t, "full.aut", "--reduce", "branching", "-o", "small.aut")
	claims := `import "m.aptc"; import "full.aut" as Full; import "small.aut" as Small;
		prove full: Full . P == (` + term + `) . P; prove small: Small = Full; refute other: Full = P;`
	code, stdout, stderr := execute(t, claims, "prove", "-")
	assert.Equal(t, statusOK, code, stdout+stderr)
}

func TestAStepWithARaceIsImportedProvedAndChecked(t *testing.T) {
	const term = "(s || b) | r"
	t.Chdir(filepath.Dir(tempFile(t, "m.aptc", "act a, b, s, r; comm s | r -> a; race a # b;")))
	writeLTS(t, "m.aptc", "-e", term, "-o", "race.aut")
	claims := `import "m.aptc"; import "race.aut" as Sys; prove same: Sys == ` + term + `; refute apart: Sys = a || b;`
	for _, args := range [][]string{{"equiv", "-"}, {"prove", "-", "--cert", "race.cert"}, {"check", "-", "race.cert"}} {
		code, stdout, stderr := execute(t, claims, args...)
		assert.Equal(t, statusOK, code, stdout+stderr)
	}
}

func TestEquivOfTwoFiles(t *testing.T) {
	plain, silent := tempFile(t, "a.aut", "des (0,1,2)\n(0,a,1)"), tempFile(t, "b.AUT", "des (0,2,3)\n(0,tau,1)\n(1,a,2)")
	for _, c := range []struct {
		args []string
		code status
		want string
	}{
		{[]string{plain, "-"}, statusOK, "equivalent by rooted branching bisimilarity\n"},
		{[]string{plain, "-", "--strong"}, statusWrong, "NOT equivalent by strong bisimilarity\n"},
		{[]string{plain, silent}, statusWrong, "NOT equivalent by rooted"},
		{[]string{plain, silent, "--unrooted", "--json"}, statusOK, `{"relation":"branching bisimilarity","equivalent":true}`},
		{[]string{plain, silent, "--json"}, statusWrong, `"equivalent":false,"witness":"`},
		{[]string{plain, silent, "--max-states", "1", "--json"}, statusUnknown, `"equivalent":null,"reason":"more than 1 state;`},
		{[]string{plain}, statusBadInput, "give two .aut files"},
		{[]string{plain, abp}, statusBadInput, "give two .aut files"},
		{[]string{plain, silent, "--by", "hp"}, statusBadInput, "--by hp is for models"},
		{[]string{plain, "absent.aut"}, statusBadInput, "absent.aut:1:1: cannot read"},
	} {
		code, stdout, stderr := execute(t, "des (0,2,3)\n(0,a,1)\n(1,i,2)", append([]string{"equiv"}, c.args...)...)
		assert.Equal(t, c.code, code, c.args)
		assert.Contains(t, stdout+stderr, c.want)
	}
}
