package aptc_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"strings"
	"sync"
	"testing"
	"testing/fstest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc"
)

func loadText(t *testing.T, text string) *aptc.Model {
	t.Helper()
	model, err := aptc.Load(t.Context(), "m.aptc", []byte(text), aptc.LoadOptions{})
	require.NoError(t, err)
	return model
}

func keptResult(t *testing.T, model *aptc.Model, claim string) *aptc.Result {
	t.Helper()
	result, err := model.Prove(t.Context(), claim, aptc.Options{KeepProof: true})
	require.NoError(t, err)
	return result
}

func TestEveryFaultHasItsPlace(t *testing.T) {
	_, err := aptc.Load(t.Context(), "m.aptc", []byte("act a\nact b"), aptc.LoadOptions{})
	assert.EqualError(t, err, "m.aptc:1:6: missing ';' at the end of the declaration\nm.aptc:2:6: missing ';' at the end of the declaration")
	_, err = aptc.LoadFile(t.Context(), "absent.aptc", aptc.LoadOptions{})
	assert.ErrorIs(t, err, fs.ErrNotExist)
	_, err = aptc.Load(t.Context(), "m.aptc", []byte(`import "examples/abp.aptc";`), aptc.LoadOptions{})
	assert.EqualError(t, err, "m.aptc:1:8: imports are not allowed here")

	model := loadText(t, "act a, b; proc P(n: 0..9) = a . P(n + 1); prove late: P(0) = a . P(1) + a . P(2); derive wrong: a + b = [A3] b + b;")
	_, err = model.Prove(t.Context(), "late", aptc.Options{})
	fault, ok := errors.AsType[*aptc.Error](err)
	require.True(t, ok, err)
	assert.Equal(t, aptc.Place{File: "m.aptc", Line: 1, Column: 35}, fault.Place)
	wrong := keptResult(t, model, "wrong")
	assert.ErrorAs(t, wrong.Fault, &fault)
	assert.Equal(t, []error{wrong.Fault}, wrong.Faults)
	assert.False(t, wrong.AsStated())
	_, err = model.Prove(t.Context(), "lat", aptc.Options{})
	assert.ErrorContains(t, err, "did you mean late?")
	_, err = model.ProveEquation(t.Context(), "", aptc.Options{})
	assert.ErrorAs(t, err, &fault)
	_, err = model.Normalize(t.Context(), "", aptc.NormalizeOptions{})
	assert.ErrorAs(t, err, &fault)
}

func TestAModelKeepsItsImportsAsTheyWere(t *testing.T) {
	files := fstest.MapFS{
		"top/m.aptc": {Data: []byte(`import "../p.aptc"; import "../p.aptc";`)},
		"p.aptc":     {Data: []byte("act a; proc P = a . tau;")},
	}
	model, err := aptc.LoadFile(t.Context(), "top/m.aptc", aptc.LoadOptions{FS: files})
	require.NoError(t, err)
	files["p.aptc"].Data = []byte("act a; proc P = delta;")
	for strong, want := range map[bool]string{false: "a", true: "a . tau"} {
		form, err := model.Normalize(t.Context(), "P", aptc.NormalizeOptions{Strong: strong})
		require.NoError(t, err)
		assert.Equal(t, want, form.Text)
	}
}

func TestLimits(t *testing.T) {
	model := loadText(t, "act a; proc P(n: 0..999999999) = a . P(n + 1); proc Q = a . Q; prove long: P(0) = Q;")
	result, err := model.Prove(t.Context(), "long", aptc.Options{MaxStates: 100})
	require.NoError(t, err)
	assert.Equal(t, aptc.Unknown, result.Verdict)
	assert.Contains(t, result.Reason, "Options.MaxStates")
	_, err = model.Normalize(t.Context(), "P(0)", aptc.NormalizeOptions{MaxStates: 100})
	assert.ErrorIs(t, err, aptc.ErrLimit)

	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
	defer cancel()
	_, err = model.Prove(ctx, "long", aptc.Options{})
	assert.ErrorIs(t, err, context.DeadlineExceeded)
	_, err = aptc.Load(ctx, "", nil, aptc.LoadOptions{})
	assert.ErrorIs(t, err, context.DeadlineExceeded)
}

func TestACertificateMustEstablishJustWhatIsStated(t *testing.T) {
	model := loadText(t, "act a; prove c: a . tau = a;")
	var certificate bytes.Buffer
	require.NoError(t, model.WriteCertificate(t.Context(), &certificate, keptResult(t, model, "c")))
	for want, text := range map[string]string{
		"another equation": "act a; prove c: a . a = a;",
		"no proof of d":    "act a; prove c: a . tau = a; prove d: a = a;",
		"is a refute":      "act a; refute c: a . tau = a;",
		"proves no claim":  "act a;",
	} {
		other := loadText(t, text)
		err := other.CheckCertificate(t.Context(), bytes.NewReader(certificate.Bytes()))
		assert.ErrorIs(t, err, aptc.ErrRejected)
		assert.ErrorContains(t, err, want)
		assert.ErrorContains(t, other.WriteCertificate(t.Context(), io.Discard, keptResult(t, model, "c")), "not for a claim of this model")
	}
	bare, err := model.Prove(t.Context(), "c", aptc.Options{})
	require.NoError(t, err)
	assert.ErrorContains(t, model.WriteCertificate(t.Context(), io.Discard, bare), "Options.KeepProof")
	assert.ErrorContains(t, aptc.WriteTranscript(t.Context(), io.Discard, aptc.TranscriptOptions{}, bare), "Options.KeepProof")
}

func TestGoroutinesGetTheSameProof(t *testing.T) {
	const path = "examples/abp.aptc"
	shared, err := aptc.LoadFile(t.Context(), path, aptc.LoadOptions{})
	require.NoError(t, err)
	transcripts := make([]strings.Builder, 4)
	var group sync.WaitGroup
	for i := range transcripts {
		group.Go(func() {
			own, err := aptc.LoadFile(t.Context(), path, aptc.LoadOptions{})
			if !assert.NoError(t, err) {
				return
			}
			model := []*aptc.Model{own, shared}[i%2]
			if result, err := model.Prove(t.Context(), "abp", aptc.Options{KeepProof: true}); assert.NoError(t, err) {
				var certificate bytes.Buffer
				assert.NoError(t, model.WriteCertificate(t.Context(), &certificate, result))
				assert.NoError(t, aptc.WriteTranscript(t.Context(), &transcripts[i], aptc.TranscriptOptions{Format: aptc.Markdown}, result))
			}
		})
	}
	group.Wait()
	for i := range transcripts {
		assert.Contains(t, transcripts[i].String(), "RSP")
		assert.Equal(t, transcripts[0].String(), transcripts[i].String())
	}
}
