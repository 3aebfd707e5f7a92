package main

import (
	"context"
	"encoding/json"
	"flag"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/cmd/aptc/internal/audit"
)

var updateAxiomsPage = flag.Bool("update-axioms", false, "rewrite docs/reference/axioms.md")

var runDefaultAudit = sync.OnceValues(func() (*audit.Report, error) { return audit.Builtin(context.Background(), audit.Options{}) })

func defaultAudit(t *testing.T) *audit.Report {
	t.Helper()
	report, err := runDefaultAudit()
	require.NoError(t, err)
	return report
}

func TestNothingThatTheKernelUsesFails(t *testing.T) {
	report, used := defaultAudit(t), 0
	for _, r := range report.Laws {
		assert.False(t, r.Faulty(), "%s@%s in %s: %s\n%s", r.Name, r.Table, r.Theory, r.Verdict(), r.Witness)
		if r.Form == audit.Used {
			used++
		}
	}
	for _, law := range axioms.Used() {
		used -= len(law.Theories)
	}
	assert.Equal(t, 3*len(axioms.Principles()), used)
	for _, c := range report.Congruences {
		assert.Equal(t, c.Passed(), c.Accepted, "%s for %s in %s\n%s", c.Context, c.Relation, c.Theory, c.Witness)
	}
}

func TestAuditFindsTheBooksFaults(t *testing.T) {
	unsoundIn, tables, tableFour := map[string][]string{}, []string{}, []string{}
	for _, r := range defaultAudit(t).Laws {
		if name := r.Name + "@" + r.Table; r.Form == audit.Printed {
			if tables = append(tables, r.Table); r.Witness != "" {
				unsoundIn[name] = append(unsoundIn[name], r.Theory.String())
			}
			if r.Defines && r.TableFour != "" {
				tableFour = append(tableFour, name)
			}
		}
	}
	for _, name := range []string{"B1@7", "B2@7", "B1@27", "P4@22"} {
		assert.Equal(t, []string{"lockstep"}, unsoundIn[name], name)
	}
	for _, name := range []string{
		"D6@3", "TI6@7", "U32@3", "U33@3", "B3@7", "U7@22", "G26@27", "G27@27", "G29@29", "G10@20", "G11@20",
		"SC1@16", "SC2@16", "mismatch@16", "PC1@19", "CE21@3", "CE21 with A3@3",
	} {
		assert.Len(t, unsoundIn[name], 3, name)
	}
	for _, name := range []string{"A4@1", "P1@3", "P6@3", "P4@10", "SC8@16", "RSP@6", "CFAR@14"} {
		assert.Empty(t, unsoundIn[name], name)
	}
	assert.Subset(t, tableFour, []string{"CE21@3", "CE22@3", "CE23@3", "CE24@3"})
	assert.Subset(t, tables, strings.Fields("1 3 6 7 10 11 12 13 14 16 19 20 22 23 27 29"))
}

func TestEveryWitnessIsAcceptedByProveAndEquiv(t *testing.T) {
	var witnesses []string
	for _, r := range defaultAudit(t).Laws {
		witnesses = append(witnesses, r.Witness, r.TableFour)
		for _, refusal := range r.Refusals {
			witnesses = append(witnesses, refusal.Witness)
			assert.True(t, refusal.False > 0 || r.Name == "Expansion", "nothing shows the need for: %s", refusal.Reason)
		}
	}
	for _, c := range defaultAudit(t).Congruences {
		witnesses = append(witnesses, c.Witness)
	}
	slices.Sort(witnesses)
	witnesses = slices.Compact(witnesses)[1:]
	require.Greater(t, len(witnesses), 100)
	for _, witness := range witnesses {
		assert.Equal(t, 1, strings.Count(witness, "refute "))
		for _, command := range []string{"prove", "equiv"} {
			code, stdout, stderr := execute(t, witness, command, "-")
			assert.Equal(t, statusOK, code, "%s\n%s%s%s", command, witness, stdout, stderr)
		}
	}
}

func TestAxiomsPageIsCurrent(t *testing.T) {
	const path = "../../docs/reference/axioms.md"
	want := defaultAudit(t).Markdown()
	if *updateAxiomsPage {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o600))
	}
	page, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, want, string(page), "run: go test ./cmd/aptc -run TestAxiomsPageIsCurrent -update-axioms")
}

func auditedLaws(t *testing.T, want status, stdin string, args ...string) []auditedLawJSON {
	t.Helper()
	code, stdout, stderr := execute(t, stdin, append([]string{"audit", "--json"}, args...)...)
	require.Equal(t, want, code, stderr)
	var report auditJSON
	require.NoError(t, json.Unmarshal([]byte(stdout), &report))
	return report.Laws
}

func TestAuditOfOneLaw(t *testing.T) {
	laws := auditedLaws(t, statusOK, "", "--law", "D6@3", "--theory", "lockstep")
	require.Len(t, laws, 2)
	printed, used := laws[0], laws[1]
	assert.Equal(t, []string{"3", "D6", "lockstep", "printed"}, []string{printed.Table, printed.Name, printed.Theory, string(printed.Form)})
	assert.False(t, printed.Sound)
	assert.Contains(t, printed.Witness, "comm s | r -> m;")
	assert.True(t, used.Sound)
	assert.Regexp(t, `^no counterexample in \d+ instances$`, used.Verdict)
	assert.Greater(t, used.Instances, used.Met)
}

func TestAuditOfAUsersFile(t *testing.T) {
	code, stdout, _ := execute(t, "law mine [added]: x . (y + z) == x . y + x . z;", "audit", "-")
	assert.Equal(t, statusWrong, code)
	assert.Contains(t, stdout, "mine  UNSOUND (lockstep, async, interleaving)")

	_, listing, _ := execute(t, "", "axioms", "B1", "PC1", "PC11", "GB3", "RSP")
	code, stdout, stderr := execute(t, listing, "audit", "-", "--theory", "lockstep")
	assert.Equal(t, statusOK, code, stderr)
	assert.Contains(t, stdout, "4 user laws: no counterexample found")

	vacuous := auditedLaws(t, statusWrong, "law v [async]: e == delta if real(e) and not real(e);", "-")
	require.Len(t, vacuous, 1)
	assert.False(t, vacuous[0].Sound)
	assert.Contains(t, vacuous[0].Verdict, "NOT TESTED")
}

func TestAuditOnEventStructures(t *testing.T) {
	var failing []string
	for _, law := range auditedLaws(t, statusWrong, "", "--by", "hp") {
		if !law.Sound && law.Table == "3" && law.Form == audit.Printed {
			failing = append(failing, law.Name)
			code, _, stderr := execute(t, law.Witness, "equiv", "-", "--by", "hp")
			assert.Equal(t, statusOK, code, stderr)
		}
		assert.True(t, law.Sound || law.Table != "1", law.Name)
	}
	assert.Equal(t, []string{"P4", "P5", "P6", "P7", "P8"}, failing)

	const law = "law absorbs: e1 || e2 = (e1 || e2) + e1 . e2;"
	auditedLaws(t, statusOK, law, "-", "--by", "step")
	auditedLaws(t, statusWrong, law, "-", "--by", "pomset")
}

func TestAuditRefusesBadInput(t *testing.T) {
	for _, c := range []struct{ stdin, args, want string }{
		{"law a: x + == x;", "-", ":1:12:"},
		{"law a: x + spoon == x;", "-", "spoon is no variable"},
		{"", "-", "has no laws"},
		{"law a: x + delta == x;", "- --by hp", "no law to test"},
		{"", "--law CFAT", "did you mean CFAR"},
		{"", "--effort 0", "--effort must be"},
	} {
		code, _, stderr := execute(t, c.stdin, append([]string{"audit"}, strings.Fields(c.args)...)...)
		assert.Equal(t, statusBadInput, code, c)
		assert.Contains(t, stderr, c.want)
	}
	code, _, stderr := execute(t, "", "audit", "--timeout", "1ms")
	assert.Equal(t, statusUnknown, code)
	assert.Contains(t, stderr, "--timeout")
}
