package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// endless has a claim that is quick, then one with a billion states, then another quick one.
const endless = `act a; proc C(n: 0..1000000000) = a . C(n + 1); proc L = a . L;
prove first: a + a == a; prove huge: C(0) = L; prove last: L == a . L;`

func TestProveTheProtocol(t *testing.T) {
	code, stdout, stderr := execute(t, "", "prove", abp)
	assert.Equal(t, statusOK, code)
	assert.Empty(t, stderr)
	assert.Contains(t, stdout, "abp: proved for every D, by the axioms, RDP, RSP and CFAR")
	assert.Contains(t, stdout, "abp_as_printed: refuted, as stated")

	_, stdout, _ = execute(t, "", "prove", abp, "--json")
	claims := decodeClaims(t, stdout)
	require.Len(t, claims, 2)
	assert.Equal(t, []string{"abp", "proved", "proved"}, []string{claims[0].Name, claims[0].Expected, claims[0].Verdict})
	assert.Positive(t, claims[0].Rules["CFAR"])
	total := 0
	for _, count := range claims[0].Rules {
		total += count
	}
	assert.Equal(t, claims[0].Steps, total)
	assert.Equal(t, []string{"refuted", "refuted"}, []string{claims[1].Expected, claims[1].Verdict})
	assert.Contains(t, claims[1].Witness, "deadlock")
}

func TestExitStatuses(t *testing.T) {
	for _, command := range []string{"prove", "equiv"} {
		for model, want := range map[string]status{
			"act a; prove c: a + a == a; refute d: a = delta;": statusOK,
			"act a; prove c: a = delta;":                       statusWrong,
			"act a; refute c: a + a = a;":                      statusWrong,
			"act a; prove c: a = b;":                           statusBadInput,
			"act a;":                                           statusBadInput,
			endless:                                            statusUnknown,
			endless + "prove wrong: a = delta;":                statusWrong,
		} {
			code, _, stderr := execute(t, model, command, "-", "--max-states", "100")
			assert.Equal(t, want, code, "%s: %s", command, model)
			if want == statusBadInput {
				assert.Regexp(t, `^\S+:1:\d+: `, stderr)
			}
		}
	}
}

func TestLimitsKeepTheOtherVerdicts(t *testing.T) {
	for flag, value := range map[string]string{"--max-states": "1000", "--timeout": "1500ms", "--max-memory": "200MiB"} {
		code, stdout, _ := execute(t, endless, "prove", "-", "--json", "--max-states", "1000000000", flag, value)
		assert.Equal(t, statusUnknown, code)
		claims := decodeClaims(t, stdout)
		require.Len(t, claims, 3)
		assert.Equal(t, "proved", claims[0].Verdict, flag)
		assert.Equal(t, "unknown", claims[1].Verdict)
		assert.Contains(t, claims[1].Reason, flag)
	}
}

// interruptingWriter stands for Ctrl-C after the first verdict.
type interruptingWriter struct {
	strings.Builder
	interrupt func()
}

func (w *interruptingWriter) Write(p []byte) (int, error) {
	w.interrupt()
	return w.Builder.Write(p)
}

func TestAnInterruptKeepsTheVerdictsSoFar(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	out := &interruptingWriter{interrupt: cancel}
	assert.Equal(t, statusUnknown, run(ctx, []string{"prove", "-"}, strings.NewReader(endless), out, out))
	assert.Contains(t, out.String(), "first: proved")
	assert.Contains(t, out.String(), "huge: unknown: interrupted")
}

func TestCheck(t *testing.T) {
	const model = "const N = 1; act a(1..2); prove one: a(N) + a(N) == a(N); prove two: a(1) . tau = a(1); refute no: a(1) = a(2);"
	file, certificate := tempFile(t, "m.aptc", model), filepath.Join(t.TempDir(), "m.cert")
	prove := func(args ...string) {
		code, _, _ := execute(t, "", append([]string{"prove", file, "--cert", certificate}, args...)...)
		require.Equal(t, statusOK, code)
	}
	expect := func(want status, text string, args ...string) {
		t.Helper()
		code, stdout, stderr := execute(t, "", append([]string{"check"}, args...)...)
		assert.Equal(t, want, code)
		assert.Contains(t, stdout+stderr, text)
	}
	prove()
	expect(statusOK, "no: not covered", file, certificate)
	expect(statusOK, `{"valid":true,"claims":[{"name":"one","status":"established"`, file, certificate, "--json")
	expect(statusWrong, "N = 1", file, certificate, "-D", "N=2")
	expect(statusWrong, "AGAINST", tempFile(t, "m.aptc", strings.Replace(model, "prove two", "refute two", 1)), certificate)
	expect(statusWrong, "not an aptc certificate", file, file)
	expect(statusBadInput, "cannot read", file, certificate+".absent")
	expect(statusBadInput, "cannot read", file, t.TempDir())
	prove("--claim", "one")
	expect(statusWrong, "two: MISSING", file, certificate)
	expect(statusOK, "one: established", file, certificate, "--claim", "one")
	prove("-e", "a(1) + delta == a(1)")
	expect(statusOK, "claim: established", certificate, "-e", "a(1) + delta == a(1)")
	expect(statusWrong, "another equation", certificate, "-e", "a(1) + delta == a(2)")
}

func TestRefutedMeansThatTheStatementIsFalse(t *testing.T) {
	const model = `act a, b, c;
derive detour: a . (b + c) == [A4] a . b + a . c == [A4] a . (c + b);
derive astray: a == [A3] b == [A3] c;
derive direct: a == [A3] b;`
	for _, command := range [][]string{{"prove"}, {"equiv"}, {"equiv", "--by", "pomset"}} {
		code, stdout, stderr := execute(t, model, append(command, "-", "--json")...)
		assert.Equal(t, statusWrong, code)
		assert.Equal(t, 5, strings.Count(stderr, "this step is false"), stderr)
		claims := decodeClaims(t, stdout)
		detour, astray, direct := claims[0], claims[1], claims[2]
		assert.Equal(t, "unknown", detour.Verdict)
		assert.Empty(t, detour.Witness)
		assert.Equal(t, "2 of its steps fail their check, though its statement is true", detour.Reason)
		require.Len(t, detour.Errors, 2)
		assert.Equal(t, detour.Errors[0], detour.Error)
		assert.Equal(t, "refuted", astray.Verdict)
		_, alone, _ := execute(t, "", append(command, "-e", "a == c", "--json")...)
		assert.Equal(t, decodeClaims(t, alone)[0].Witness, astray.Witness)
		assert.Equal(t, "refuted", direct.Verdict)

		code, stdout, _ = execute(t, model, append(command, "-", "--claim", "detour")...)
		assert.Equal(t, statusWrong, code)
		assert.Contains(t, stdout, "detour: NOT derived")
	}
}

func TestCheckSaysWhenOnlyTheEndsAreCovered(t *testing.T) {
	const forged = "../../proofs/cert/testdata/forged/false_link"
	code, stdout, _ := execute(t, "", "check", forged+".aptc", forged+".cert")
	assert.Equal(t, statusWrong, code)
	assert.Contains(t, stdout, "d: NOT established: the certificate covers only the two ends")
	_, stdout, _ = execute(t, "", "check", forged+".aptc", forged+".cert", "--json")
	assert.JSONEq(t, `{"valid": false, "claims": [{"name": "d", "status": "ends only"}]}`, stdout)
}

func TestAFailedRunLeavesTheOldOutput(t *testing.T) {
	old := tempFile(t, "old.cert", "old")
	code, _, _ := execute(t, "act a; proc P(n: 0..2) = a . P(n + 1); prove ok: a + a = a; prove bad: P(0) = a;", "prove", "-", "--cert", old)
	assert.Equal(t, statusBadInput, code)
	text, err := os.ReadFile(old)
	require.NoError(t, err)
	assert.Equal(t, "old", string(text))
	entries, err := os.ReadDir(filepath.Dir(old))
	require.NoError(t, err)
	assert.Len(t, entries, 1)

	code, _, stderr := execute(t, "", "prove", abp, "--cert", filepath.Join(old, "below"))
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "cannot write")
}

func TestAFullDiskIsAnError(t *testing.T) {
	if _, err := os.Stat("/dev/full"); err != nil {
		t.Skip("this system has no /dev/full")
	}
	code, _, stderr := execute(t, "", "prove", abp, "--cert", "/dev/full")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "cannot write /dev/full: no space left")
}

func TestNormalizeCommand(t *testing.T) {
	_, stdout, _ := execute(t, "", "normalize", "-e", "a & b . tau", "--theory", "interleaving")
	assert.Equal(t, "a . b + b . a\n", stdout)
	_, stdout, _ = execute(t, "", "normalize", "-e", "a . tau", "--strong", "--json")
	assert.Contains(t, stdout, `{"term":"a . tau","relation":"=="`)
	code, _, stderr := execute(t, endless, "normalize", "-", "-e", "C(0)", "--max-states", "50")
	assert.Equal(t, statusUnknown, code)
	assert.Contains(t, stderr, "--max-states")
}
