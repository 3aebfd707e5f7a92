package compose_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/testing/randterm"
	"github.com/aptc-prover/aptc/proofs"
	"github.com/aptc-prover/aptc/proofs/transcript/internal/compose"
	"github.com/aptc-prover/aptc/rewrite/term"
	"github.com/aptc-prover/aptc/sos"
)

// sample is a model, with the sorts of the parameters that its transcripts have.
type sample struct {
	text  string
	sorts map[string]string
	full  bool // also read it at that level
}

// reread parses each shown equation again and has the SOS engine judge it. It gives their number.
func reread(t *testing.T, s sample, documents ...compose.Document) (count int) {
	t.Helper()
	spec, err := grammar.Load("model.aptc", []byte(s.text), grammar.Options{})
	require.NoError(t, err)
	sizes := map[string]int64{}
	for _, g := range spec.Generals() {
		sizes[g.Name] = 2
	}
	for _, claim := range spec.Claims() {
		if claim.Kind == grammar.Refute {
			continue
		}
		result, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{Keep: true, MaxStates: 250})
		if s.sorts != nil {
			require.NoError(t, err)
			require.Equal(t, proofs.Proved, result.Verdict, claim.Name)
		} else if err != nil || result.Verdict != proofs.Proved {
			continue
		}
		r := &reader{t: t, sorts: s.sorts}
		for _, d := range documents {
			d.Out, d.ASCII = r, true
			d.Claim(spec, result, func() {})
		}
		text := s.text + strings.Join(r.declarations, "")
		for i, equation := range r.claims {
			text += fmt.Sprintf("prove shown%d: %s;\n", i, equation)
		}
		again, err := grammar.Load("shown.aptc", []byte(text), grammar.Options{})
		require.NoError(t, err, claim.Name)
		again, err = again.With(sizes)
		require.NoError(t, err, claim.Name)
		m := again.NewModel(nil)
		j := judge{t, m, sos.New(m, limit.NewMeter(t.Context(), 0, nil)), rand.New(rand.NewPCG(1, 2))} //nolint:gosec // it is seeded
		for i, shown := range again.Claims()[len(spec.Claims()):] {
			j.confirm(&shown, s.sorts != nil, claim.Name+": "+r.claims[i])
		}
		count += len(r.claims)
	}
	return count
}

type judge struct {
	t      *testing.T
	model  *grammar.Model
	engine *sos.Engine
	random *rand.Rand
}

// confirm decides a claim, or probes a few of its instances if they may have no end of states.
func (j judge) confirm(claim *grammar.Claim, general bool, text string) {
	const instances, draws, states = 3, 300, 40
	if !general {
		holds, err := j.engine.Holds(j.model.Equation(*claim))
		require.NoError(j.t, err, text)
		require.True(j.t, holds, text)
		return
	}
	store, judged := j.model.Store(), 0
	var err error
	for range draws {
		var values []term.Expr
		for _, p := range j.model.Statement(claim).Parameters {
			_, sort := store.ParameterParts(p)
			values = append(values, j.draw(store.SortOf(sort)))
		}
		err = limit.Try(func() { // an argument may lie outside its sort
			if links, meets := j.model.Ground(claim, values); meets {
				require.NotEqual(j.t, sos.Differ, limit.OrAbort(j.engine.Probe(links[0].Equation, states)), text)
				judged++
			}
		})
		if judged == instances || values == nil {
			break
		}
	}
	if !strings.Contains(text, "eps == delta") { // which says that there is no instance
		assert.Positive(j.t, judged, "%s: %v", text, err)
	}
}

func (j judge) draw(sort term.Sort) term.Expr {
	store, size := j.model.Store(), j.random.IntN(3)
	switch sort.Kind {
	case term.Int:
		return store.Int(int64(size))
	case term.ListKind:
		items := make([]term.Expr, size)
		for i := range items {
			items[i] = j.draw(sort.Parts[0])
		}
		return store.List(store.Type(sort), items...)
	default:
		values := store.Values(sort)
		return values[j.random.IntN(len(values))]
	}
}

func read(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../testdata/" + name + ".aptc")
	require.NoError(t, err)
	return string(text)
}

func TestEveryShownEquationHolds(t *testing.T) {
	samples := map[string]sample{
		"taken names": {text: "act a, X1, i; proc Z1 = a . i . Z1; proc X2 = a . X2; prove p: hide({i}, Z1) = X2;", full: true},
		"long terms":  {text: "act a; prove p: a" + strings.Repeat(" . tau . a", 70) + " = a" + strings.Repeat(" . a", 70) + ";"},
		"runs": {text: `theory async; act a, b, i, j, s, r, c; comm s | r -> c; proc P = a . i . s . j . i . P; proc Q = r . j . b . Q;
			proc Long(n: 0..1) = a . (i || j) . j . i . j . i . j . i . j . i . j . i . j . i . j . (b + i . s) . Long(1 - n);
			prove p: hide({i, j, c}, block({s, r}, P & Q)) = hide({i, j, c}, block({s, r}, Q & P));
			prove q: hide({i, j, s}, block({r}, Long(0) & r . delta)) = hide({i, j, s}, Long(1));`},
		"two values": {text: strings.Replace(read(t, "abp"), "sort D;", "sort D = {d1, d2};", 1)},
		"any values": {text: read(t, "abp"), sorts: map[string]string{"d": "D", "e": "D"}},
		"counters":   {text: read(t, "counters"), sorts: map[string]string{"n": "Int"}},
		"equality":   {text: read(t, "equality"), sorts: map[string]string{"d": "D", "e": "D"}},
		"sums":       {text: read(t, "sums"), sorts: map[string]string{"n": "Int"}},
		"queues":     {text: read(t, "queues"), sorts: map[string]string{"d": "D", "m": "Int", "n": "Int", "f": "List(D)", "b": "List(D)"}},
	}
	for _, name := range []string{"recursion", "silent"} {
		text, err := os.ReadFile("../../../../examples/" + name + ".aptc")
		require.NoError(t, err)
		samples[name] = sample{text: string(text), full: name == "recursion"}
	}
	for theory := range term.NumTheories {
		samples["random "+theory.String()] = sample{text: randterm.Model(1, theory, randterm.Features{}, 10)}
	}
	for name, s := range samples {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			documents := []compose.Document{{}, {Outline: true}}
			if s.full {
				documents = append(documents, compose.Document{Full: true})
			}
			assert.Positive(t, reread(t, s, documents...))
		})
	}
}
