package cert

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestAConstantWithoutValuesProvesNoOtherClaim(t *testing.T) {
	spec, err := grammar.Load("test.aptc", []byte("const Z: Nat where Z < 0; prove c: eps == delta;"), grammar.Options{})
	require.NoError(t, err)
	meter := limit.NewMeter(t.Context(), 0, nil)
	c := calc.New(spec.NewModel(meter), meter, true)
	fact := calc.Must(c.Kernel.Fact(c.Store.Expr(term.Numbered(term.ExprConstant, 0))))
	denial := c.Kernel.Conditions(fact)[0]
	absurd := calc.Must(c.Kernel.Cases(denial, fact, calc.Must(c.Kernel.Contradiction([]term.Expr{c.Store.Not(denial)}, nil))))
	require.Empty(t, c.Kernel.Conditions(absurd))

	var file bytes.Buffer
	w := NewWriter(&file, spec)
	record, last := c.Kernel.Proof(absurd)
	w.AddWithLinks("c", c.Store, record, last, nil)
	require.NoError(t, w.Close())
	requireInvalid(t, file.Bytes(), spec, "open constant that the claim does not mention")
}
