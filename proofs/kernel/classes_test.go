package kernel_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/proofs/kernel"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func TestAValueMustLieInTheClassOfItsVariable(t *testing.T) {
	const model = `theory interleaving; act a, b, s, r, m; comm s | r -> m; var on: Bool = false;
		proc Loop = a . Loop + b; proc Soft = a . Soft + eps; prove p: forall x, y: Active, z: Plain, e: Event . `
	for value, narrowest := range map[string]term.Class{
		"a": term.OneEvent, "e": term.OneEvent,
		"tau": term.PlainProcess, "delta": term.PlainProcess, "Loop": term.PlainProcess, "a || s": term.PlainProcess,
		"{on} . a": term.PlainProcess, "z & e . z": term.PlainProcess, "hide({a}, Soft . z)": term.PlainProcess,
		"a . Soft": term.ActiveProcess, "a . {on}": term.ActiveProcess, "shadow(a)": term.ActiveProcess, "s || r": term.ActiveProcess,
		"z || e": term.ActiveProcess, "x . z": term.ActiveProcess, "y": term.ActiveProcess, "z . shadow(a)": term.ActiveProcess,
		"rename({a -> s}, z)": term.ActiveProcess, "comm({a | a -> s}, z)": term.ActiveProcess, "a & Soft": term.ActiveProcess,
		"eps": term.AnyProcess, "{on}": term.AnyProcess, "Soft": term.AnyProcess, "y + x": term.AnyProcess,
	} {
		spec, err := grammar.Load("m", []byte(model+value+" == a;"), grammar.Options{})
		require.NoError(t, err)
		m := spec.NewModel(nil)
		k := kernel.New(m, limit.NewMeter(t.Context(), 0, nil), false)
		for class := range term.NumClasses {
			v := m.Store().Var(class.Label("v"))
			_, err := k.Substitute(k.Reflexivity(v), []term.ID{v, m.Equation(spec.Claims()[0]).Left})
			assert.Equal(t, class <= narrowest, err == nil, "%s as %s", value, class)
		}
	}
}
