package api

import (
	"bytes"
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/examples"
	"github.com/aptc-prover/aptc/internal/driver"
	"github.com/aptc-prover/aptc/proofs"
)

func ask[T any](t *testing.T, s *Server, q request) (T, []problem) {
	t.Helper()
	text, err := json.Marshal(q)
	require.NoError(t, err)
	var answer struct {
		Value    T
		Problems []problem
	}
	require.NoError(t, json.Unmarshal(s.Answer(t.Context(), text), &answer))
	return answer.Value, answer.Problems
}

func TestProblemsHaveTheEditorsPlaces(t *testing.T) {
	_, problems := ask[checked](t, NewServer(0, nil), request{Op: "check", Model: model{"m", "act 𝑥, e\u0301;\nprove p: 𝑥 . e\u0301 . y = z;"}})
	require.Len(t, problems, 2)
	assert.Equal(t, [][2]int{{2, 19}, {2, 23}}, [][2]int{{problems[0].Line, problems[0].Column}, {problems[1].Line, problems[1].Column}})
	assert.NotContains(t, problems[0].Message, "\n")

	c, problems := ask[checked](t, NewServer(0, nil), request{Op: "check", Model: model{"m", "act s; var v: Bool = true;\neffect s: v := false;\nprove p: forall x . s = x;"}})
	require.Empty(t, problems)
	assert.Equal(t, []claim{{"p", "prove", 3, false, []string{"x"}}}, c.Claims)
	require.NotEmpty(t, c.Warnings)
	assert.Positive(t, c.Warnings[0].Line)
}

func TestAWrongStepIsPlaced(t *testing.T) {
	v, _ := ask[verdict](t, NewServer(0, nil), request{Op: "prove", Claim: "d", Model: model{"m", "act a;\nderive d: a + a == [A6] a;"}})
	assert.True(t, v.Wrong)
	assert.Equal(t, []problem{{2, 16, "this step is true, but it does not follow from A6; it follows from A3"}}, v.Faults)
}

func TestAnExampleFindsItsImports(t *testing.T) {
	for _, e := range examples.All() {
		if e.Name == "services/patterns/send" {
			c, problems := ask[checked](t, NewServer(0, nil), request{Op: "check", Model: model{e.Path, e.Text}})
			assert.Empty(t, problems)
			assert.NotEmpty(t, c.Claims)
			return
		}
	}
	t.Fatal("the example is gone")
}

func TestTheCertificateReplays(t *testing.T) {
	s, q := NewServer(0, nil), request{Op: "evidence", Format: "certificate", Claim: "p", Model: model{"m", "act a; prove p: a . tau = a;"}}
	certificate, _ := ask[[]byte](t, s, q)
	claims, err := new(driver.Runner).Check(t.Context(), s.spec, driver.Tasks("m", s.spec), bytes.NewReader(certificate))
	require.NoError(t, err)
	assert.Equal(t, driver.Established, claims[0].Standing)
}

func TestAVerdictIsNeverOfAnEarlierText(t *testing.T) {
	s := NewServer(0, nil)
	for _, test := range []struct {
		right string
		want  proofs.Verdict
	}{{"a", proofs.Proved}, {"(", ""}, {"(", ""}, {"b", proofs.Refuted}} {
		v, _ := ask[verdict](t, s, request{Op: "prove", Claim: "p", Model: model{"m", "act a, b; prove p: a = " + test.right + ";"}})
		assert.Equal(t, test.want, v.Verdict)
	}
}

func TestBadRequestsAreProblems(t *testing.T) {
	m := model{"m", "act a; prove p: a = a; prove q: a is deadlockfree;"}
	for want, q := range map[string]request{
		`there is no operation "sing"`:               {Op: "sing", Claim: "p"},
		"there is no claim other":                    {Op: "prove", Claim: "other"},
		"p has no witness":                           {Op: "replay", Claim: "p"},
		"there is no process to run":                 {Op: "walk"},
		"q is no equation, so laws cannot derive it": {Op: "hand", Claim: "q"},
		"there is no subterm 2":                      {Op: "offers", Claim: "p", Subterm: 2},
		"there is no side 2":                         {Op: "offers", Claim: "p", Side: 2},
	} {
		q.Model = m
		_, problems := ask[json.RawMessage](t, NewServer(0, nil), q)
		assert.Equal(t, []problem{{Message: want}}, problems)
	}
}
