package rsp_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/engine/calc"
	"github.com/aptc-prover/aptc/normalform"
	"github.com/aptc-prover/aptc/proofs/internal/canonical"
)

func TestManyInertStatesOfAWideClassTakeLinearWork(t *testing.T) {
	// Each pair is a summand of the class, and the others that a state with an inert step has.
	for _, summands := range [][2]string{
		{"a(n) . Z", "a(n) . Z"},
		{"a(n) . Z + b(n) + eps", "b(n) + a(N - n) . W(n) + eps"},
		{"{x > 0} . a(n) . Z + {x < 2} . eps", "{x == 1} . a(n) . Z + {x == 2} . a(n) . W(n) + {x == 0} . eps"},
	} {
		ticks := func(size int) uint64 {
			spec, err := grammar.Load("test.aptc", fmt.Appendf(nil, `const N = %d; act a(0..N), b(0..N); var x: 0..2 = 0;
				proc Z = sum n: 0..N . (%s);
				proc W(n: 0..N) = %s + {n > 0} . tau . W(n - 1) + {n == 0} . tau . Z;
				prove same: b(0) . W(N) = b(0) . Z;`, size, summands[0], summands[1]), grammar.Options{})
			require.NoError(t, err)
			meter := limit.NewMeter(t.Context(), 0, nil)
			model := spec.NewModel(meter)
			r, claim := canonical.NewReducer(normalform.New(calc.New(model, meter, false), normalform.Always)), model.Equation(spec.Claims()[0])
			sys := r.Linearise(claim.Left, claim.Right)
			before := meter.Ticks()
			sides := r.Minimal(sys, claim.Relation, claim.Left, claim.Right)
			proof, met := calc.Meet(r.Calc, sides[0], sides[1])
			require.True(t, met && r.Kernel.Establishes(proof, claim), summands)
			return meter.Ticks() - before
		}
		require.Less(t, ticks(2000), 5*ticks(500), summands)
	}
}
