package aptc_test

import (
	"bytes"
	"context"
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc"
)

// countdown is a context that ends once it has been asked a number of times.
type countdown struct {
	context.Context
	left atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

// A context that ends makes the pipeline unwind from wherever it happens to be.
func TestACallThatIsCutShortReturnsAnError(t *testing.T) {
	const system = "hide(I, block(H, R(0) & S(0)))"
	model, err := aptc.LoadFile(t.Context(), "examples/abp.aptc", aptc.LoadOptions{Constants: map[string]int64{"D": 2}})
	require.NoError(t, err)
	proved := keptResult(t, model, "abp")
	var certificate bytes.Buffer
	require.NoError(t, model.WriteCertificate(t.Context(), &certificate, proved))

	for name, call := range map[string]func(context.Context) error{
		"Load": func(ctx context.Context) error {
			_, err := aptc.LoadFile(ctx, "examples/abp.aptc", aptc.LoadOptions{})
			return err
		},
		"Prove": func(ctx context.Context) error {
			_, err := model.Prove(ctx, "abp_as_printed", aptc.Options{})
			return err
		},
		"ProveEquation": func(ctx context.Context) error {
			_, err := model.ProveEquation(ctx, "forall x . x + "+system+" = x", aptc.Options{})
			return err
		},
		"Normalize": func(ctx context.Context) error {
			_, err := model.Normalize(ctx, system, aptc.NormalizeOptions{})
			return err
		},
		"WriteCertificate": func(ctx context.Context) error { return model.WriteCertificate(ctx, io.Discard, proved) },
		"CheckCertificate": func(ctx context.Context) error {
			return model.CheckCertificate(ctx, bytes.NewReader(certificate.Bytes()))
		},
		"WriteTranscript": func(ctx context.Context) error {
			return aptc.WriteTranscript(ctx, io.Discard, aptc.TranscriptOptions{}, proved)
		},
	} {
		cuts := 0
		for asked := int64(0); ; asked += 1 + asked/4 {
			ctx := &countdown{Context: context.Background()}
			ctx.left.Store(asked)
			require.NotPanics(t, func() { err = call(ctx) }, "%s after %d", name, asked)
			if err == nil {
				break
			}
			require.ErrorIs(t, err, context.Canceled, "%s after %d", name, asked)
			cuts++
		}
		assert.Positive(t, cuts, name)
	}
}

type brokenWriter struct{ err error }

func (w brokenWriter) Write([]byte) (int, error) { return 0, w.err }

func TestAStreamThatFailsGivesItsError(t *testing.T) {
	broken := errors.New("broken")
	model := loadText(t, "act a; prove c: a . tau = a;")
	proved := keptResult(t, model, "c")
	assert.ErrorIs(t, model.WriteCertificate(t.Context(), brokenWriter{broken}, proved), broken)
	assert.ErrorIs(t, aptc.WriteTranscript(t.Context(), brokenWriter{broken}, aptc.TranscriptOptions{}, proved), broken)
	assert.ErrorIs(t, model.CheckCertificate(t.Context(), iotest.ErrReader(broken)), broken)
}

// Above the driver, code may ask what kind an error is, but has no unwinding to start or to stop.
func TestUnwindingStaysBeneathTheDriver(t *testing.T) {
	for _, path := range append(sources(t, "*.go"), sources(t, "cmd/aptc/*.go")...) {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		require.NoError(t, err)
		for node := range ast.Preorder(file) {
			if selector, ok := node.(*ast.SelectorExpr); ok {
				if pkg, ok := selector.X.(*ast.Ident); ok && pkg.Name == "limit" {
					name := selector.Sel.Name
					assert.True(t, strings.HasPrefix(name, "Is") || name == "DefaultMaxStates", "%s uses limit.%s", path, name)
				}
			}
		}
	}
}
