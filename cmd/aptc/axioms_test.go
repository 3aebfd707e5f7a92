package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
)

func TestAxiomsListingIsALawFile(t *testing.T) {
	code, stdout, _ := execute(t, "", "axioms")
	require.Equal(t, statusOK, code)
	laws, err := axioms.Parse("listing", []byte(stdout))
	require.NoError(t, err)
	assert.Equal(t, axioms.Used(), laws)
	for _, want := range []string{"// printed", "// restricted", "// added", "RDP", "RSP", "CFAR", "gamma(e1, e2)  "} {
		assert.Contains(t, stdout, want)
	}
	for _, law := range laws {
		assert.Equal(t, law.Status == axioms.Printed, law.Reason == "", "%s needs a reason just if it is not as printed", law.Name)
	}
}

func TestAxiomsSelection(t *testing.T) {
	code, stdout, _ := execute(t, "", "axioms", "P1", "CFAR", "--theory", "async", "--json")
	require.Equal(t, statusOK, code)
	var listing axiomsJSON
	require.NoError(t, json.Unmarshal([]byte(stdout), &listing))
	require.Len(t, listing.Laws, 1)
	assert.Equal(t, "added", listing.Laws[0].Status)
	assert.Equal(t, []string{"not ends(x)", "not ends(y)"}, listing.Laws[0].Conditions)
	assert.Equal(t, "CFAR", listing.Rules[0].Name)
	assert.Equal(t, "ends", listing.Functions[0].Name)

	code, _, stderr := execute(t, "", "axioms", "CFAT")
	assert.Equal(t, statusBadInput, code)
	assert.Contains(t, stderr, "did you mean CFAR")
}

func TestAxiomsSaysWhatIsProved(t *testing.T) {
	_, text, _ := execute(t, "", "axioms")
	_, stdout, _ := execute(t, "", "axioms", "--json")
	var listing axiomsJSON
	require.NoError(t, json.Unmarshal([]byte(stdout), &listing))
	counts := map[bool]int{}
	for _, entry := range append(listing.Laws, listing.Rules...) {
		assert.Equal(t, axioms.IsProved(entry.Name), entry.Proved, entry.Name)
		counts[entry.Proved]++
	}
	assert.Equal(t, counts[true], strings.Count(text, ", proved in Coq"))
	assert.Equal(t, counts[false], strings.Count(text, ", only tested"))
	assert.Regexp(t, `law A1: x \+ y == y \+ x; +// printed, proved in Coq`, text)
}
