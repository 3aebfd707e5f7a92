package axioms_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
)

func TestEveryEntryParsesBackToItsLaw(t *testing.T) {
	odd, err := axioms.Parse("odd.laws", []byte(`table mine;
		law a: {not (phi and (psi or chi))} . {not not plain(phi) or psi and chi} = (x . y) . z + (x + (y + z));
		law b: (sum S1: after(S, e) . (e + run(S1, x))) . y + x == (x <| y) | (x & (y & z)) if not ends(x) and real(tau);`))
	require.NoError(t, err)
	for _, law := range append(axioms.Used(), odd...) {
		again, err := axioms.Parse("again.laws", []byte("table "+law.Table+";\n"+law.Entry()))
		require.NoError(t, err, law.Entry())
		assert.Equal(t, []*axioms.Law{law}, again, law.Entry())
	}
}
