package compose_test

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
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/compose"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/doc"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// reader takes a transcript at its word: its definitions become declarations, and its lines claims.
type reader struct {
	doc.Renderer
	t            *testing.T
	declarations []string
	claims       []string
	stated       int // the last number
}

func (*reader) Claim(doc.Heading)  {}
func (*reader) Section(string)     {}
func (*reader) Paragraph(doc.Text) {}

// auxiliary matches the operators that only laws may hold.
var auxiliary = regexp.MustCompile(`@|_\|\|`)

func (r *reader) Equation(e doc.Equation) {
	text := e.Left
	for len(text) > 0 && slices.ContainsFunc(text, func(token doc.Token) bool { return token.Kind == doc.Words }) {
		text = text[1:]
	}
	for _, l := range e.Lines {
		text = slices.Concat(text, doc.Related(l.Relation), l.Term)
		for _, reason := range l.Reasons {
			assert.True(r.t, reason.Name != "" || 0 < reason.First && reason.Last <= r.stated, "%v cites %v", text, reason)
		}
	}
	if e.Number != 0 {
		r.stated++
		assert.Equal(r.t, r.stated, e.Number)
	}
	if len(e.Lines) == 1 && e.Lines[0].Relation == ":=" {
		r.declare(e.Left, e.Lines[0].Term)
		return
	}
	before, relation := "", "=="
	for sign := ""; len(text) > 0; {
		end := slices.IndexFunc(append(slices.Clip(text), doc.Token{Kind: doc.Relation}), func(token doc.Token) bool { return token.Kind == doc.Relation })
		if sign == "=" {
			relation = sign
		}
		if side := text[:end].String(); !auxiliary.MatchString(side) {
			if before != "" {
				r.claims = append(r.claims, before+relation+side)
			}
			before, relation = side, "=="
		}
		if text = text[end:]; len(text) > 0 {
			sign, text = text[0].Text, text[1:]
		}
	}
}

func (r *reader) declare(name, body doc.Text) {
	if body[0].Text != "{" || body[len(body)-1].Text != "}" {
		r.declarations = append(r.declarations, fmt.Sprintf("proc %v = %v;\n", name, body))
	} else if name[0].Kind == doc.Short {
		r.declarations = append(r.declarations, fmt.Sprintf("set %v = %v;\n", name, body))
	}
}

// reread parses each shown equation again and has the SOS engine decide it. It gives their number.
func reread(t *testing.T, model string, d compose.Document) (count int) {
	t.Helper()
	spec, err := grammar.Load("model.aptc", []byte(model), grammar.Options{})
	require.NoError(t, err)
	for _, claim := range spec.Claims() {
		result, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{Keep: true, MaxStates: 250})
		if err != nil || result.Verdict != proofs.Proved {
			continue
		}
		r := &reader{t: t}
		d.Out, d.ASCII = r, true
		d.Claim(spec, result, func() {})
		text := model + strings.Join(r.declarations, "")
		for i, equation := range r.claims {
			text += fmt.Sprintf("prove shown%d: %s;\n", i, equation)
		}
		again, err := grammar.Load("shown.aptc", []byte(text), grammar.Options{})
		require.NoError(t, err, text)
		m := again.NewModel(nil)
		judge := sos.New(m, limit.NewMeter(t.Context(), 0, nil))
		for i, shown := range again.Claims()[len(spec.Claims()):] {
			holds, err := judge.Holds(m.Equation(shown))
			require.NoError(t, err)
			require.True(t, holds, "%s: %s", claim.Name, r.claims[i])
		}
		count += len(r.claims)
	}
	return count
}

func TestEveryShownEquationHolds(t *testing.T) {
	models := map[string]string{
		"taken names": "act a, X1, i; proc Z1 = a . i . Z1; proc X2 = a . X2; prove p: hide({i}, Z1) = X2;",
		"long terms":  "act a; prove p: a" + strings.Repeat(" . tau . a", 70) + " = a" + strings.Repeat(" . a", 70) + ";",
	}
	for _, name := range []string{"abp", "buffers", "recursion", "silent"} {
		text, err := os.ReadFile("../../../../examples/" + name + ".aptc")
		require.NoError(t, err)
		models[name] = string(text)
	}
	for theory := range term.NumTheories {
		models["random "+theory.String()] = randterm.Model(1, theory, randterm.Features{}, 10)
	}
	for name, model := range models {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			assert.Positive(t, reread(t, model, compose.Document{}))
			assert.Positive(t, reread(t, model, compose.Document{Outline: true}))
			if name == "recursion" {
				assert.Positive(t, reread(t, model, compose.Document{Full: true}))
			}
		})
	}
}
