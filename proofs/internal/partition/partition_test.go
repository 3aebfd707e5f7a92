package partition

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
)

// unrefined gives a way to make partitions of the states of the first claim, each with its own meter.
func unrefined(t *testing.T, text string) func() *partition {
	t.Helper()
	spec, err := grammar.Load("test.aptc", []byte(text), grammar.Options{})
	require.NoError(t, err)
	meter := limit.NewMeter(t.Context(), 0, nil)
	model := spec.NewModel(meter)
	n, claim := normalform.New(calc.New(model, meter, false), normalform.Always), model.Equation(spec.Claims()[0])
	sys := n.Linearise(claim.Left, claim.Right)
	order, acyclic := sys.Order(normalform.Edge.Silent)
	require.True(t, acyclic)
	return func() *partition {
		return newPartition(sys, order, n.Kernel.Context().Logic(), limit.NewMeter(t.Context(), 0, nil))
	}
}

func TestRefinementGrowsNearLinearly(t *testing.T) {
	for name, bodies := range map[string][2]string{
		"countdown":      {"tau . P(n - 1) + b . Ticks(n)", "delta"},
		"optional steps": {"tau . P(n - 1) + b . P(n - 1)", "delta"},
		"wide states":    {"{n == N} . (sum i: 0..N . b . Ticks(i))", "{n == N} . (sum i: 0..N . b . tau . Ticks(i))"},
		"comb":           {"tau . P(n - 1) + tau . Q(n)", "b . Ticks(n)"},
		"ladder":         {"tau . P(n - 1) + tau . Q(n)", "tau . Q(n - 1) + b . P(n - 1)"},
	} {
		ticks := func(size int) uint64 {
			pt := unrefined(t, fmt.Sprintf(`const N = %d; act a, b;
				proc Ticks(n: 0..N) = {n > 0} . a . Ticks(n - 1);
				proc P(n: 0..N) = {n > 0} . (%s);
				proc Q(n: 0..N) = {n > 0} . (%s);
				prove same: P(N) = Q(N);`, size, bodies[0], bodies[1]))()
			require.GreaterOrEqual(t, pt.stable().Count, size, name)
			return pt.meter.Ticks()
		}
		require.Less(t, ticks(4000), 6*ticks(1000), name)
	}
}

// Small systems never exhaust the patience of a partition, so here one of the two has none.
func TestImpatienceAndAssumingInertStepsChangeNoClass(t *testing.T) {
	r, assumed := rand.New(rand.NewPCG(9, 9)), 0
	for i := range 200 {
		var text strings.Builder
		n := 2 + r.IntN(30)
		text.WriteString("act a, b; var x: 0..1 = 0;\n")
		for state := range n {
			fmt.Fprintf(&text, "proc P%d = delta", state)
			for range min(state, (2+r.IntN(6))/3) {
				fmt.Fprintf(&text, " + tau . P%d", state-1-r.IntN(min(state, 1+i%5)))
			}
			for range r.IntN(2 + i%2) {
				if i%5 == 0 && state > 3 { // so that all silent steps may be inert
					break
				}
				step := []string{"a", "a", "b", "{x == 0} . a", "{x == 1} . a"}[r.IntN(2+i%4)]
				fmt.Fprintf(&text, " + %s . P%d", step, r.IntN(min(n, state+3)))
			}
			text.WriteString(";\n")
		}
		fresh := unrefined(t, text.String()+fmt.Sprintf("prove same: P%d = P%d;", n-1, n-2))
		impatient := fresh()
		impatient.work = 1 << 20
		want := fresh().stable()
		requireSame(t, want, impatient.stable(), text.String())
		if got, ok := assumingInert(impatient.sys.(*normalform.System), impatient.order, impatient.signer.guards, impatient.meter); ok {
			requireSame(t, want, got, text.String())
			assumed++
		}
	}
	require.Greater(t, assumed, 5)
}

func requireSame(t *testing.T, want, got Classes, model string) {
	t.Helper()
	require.Equal(t, want.Count, got.Count, model)
	renamed := map[uint32]uint32{}
	for state, class := range got.Of {
		if _, met := renamed[class]; !met {
			renamed[class] = want.Of[state]
		}
		require.Equal(t, want.Of[state], renamed[class], model)
	}
}
