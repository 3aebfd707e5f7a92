package lts

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/internal/testing/testtool"
	"github.com/aptc-prover/aptc/sos"
)

// chain reads a file whose labels, given with spaces between, follow one another. It uses few of
// the states that it declares.
func chain(t *testing.T, labels string) *aut.System {
	t.Helper()
	text := fmt.Sprintf("des (0,%d,2000000000)\n", len(strings.Fields(labels)))
	for i, label := range strings.Fields(labels) {
		text += fmt.Sprintf("(%d,%s,%d)\n", 100*i, label, 100*i+100)
	}
	return parse(t, text)
}

func TestCompare(t *testing.T) {
	const same, different, unclear = "same", "different", "unclear"
	for _, c := range []struct {
		left, right string
		silent      Silent
		want        string
	}{
		{`a|b(1,2)`, `"b(1,2)|a"`, AsShown, same},
		{`f(a|b)`, `f(b|a)`, AsShown, different},
		{`a|a`, `a`, AsShown, different},
		{`a i b`, `a tau b`, AsShown, same},
		{`a i b`, `a tau b`, Tau, different},
		{`a "i" tau b`, `a b`, AsShown, different},
		{`a "i" tau b`, `a b`, I, same},
		{`a "i" b`, `a tau b`, AsShown, unclear},
		{`a i tau b`, `a b`, AsShown, unclear},
		{`a "i" b`, `a "i" b`, AsShown, same},
		{`a "i" b`, `a "i" tau b`, AsShown, same},
		{`a "i" b`, `a c`, AsShown, different},
		{`a "i()" b`, `a b`, I, different},
		{`a Terminate`, `a`, AsShown, different},
		{`a Terminate`, `a Terminate()`, AsShown, different},
		{`a Terminate tau`, `a Terminate`, AsShown, same},
		{`a Terminate tau`, `a Terminate()`, AsShown, different},
		{`a Terminate b`, `a Terminate c`, AsShown, different},
	} {
		witness, err := Compare(chain(t, c.left), chain(t, c.right), sos.RootedBranching, c.silent, newMeter(t))
		if c.want == unclear {
			assert.ErrorContains(t, err, "s.aut:3:6: the verdict depends on whether i", c)
		} else if assert.NoError(t, err, c) {
			assert.Equal(t, c.want == same, witness == nil, c)
		}
	}
}

func TestAWitnessNamesTheStatesOfTheFile(t *testing.T) {
	for _, pair := range [][2]string{{"a b", "a b c"}, {"a b c", "a b"}} {
		witness, err := Compare(chain(t, pair[0]), chain(t, pair[1]), sos.Strong, AsShown, newMeter(t))
		require.NoError(t, err)
		assert.Equal(t, []string{"state 200"}, witness.Stuck)
	}
}

func TestGraphvizShowsEveryLabelAsItIs(t *testing.T) {
	dot := exec.CommandContext(t.Context(), testtool.Require(t, "dot"), "-Tsvg")
	labels := []string{`say("x")`, `back\`, `\N\G\n`, "<b>&amp;</b>", `"]; x -> y [label="`, "发送(é')", "{a|b}"}
	var b sos.Builder
	for i, label := range append(labels, strings.Repeat(`long\"`, 20_000)) {
		b.Add(i, label, i+1)
	}
	system, err := b.Build(len(labels)+2, 0, newMeter(t))
	require.NoError(t, err)
	var drawing bytes.Buffer
	require.NoError(t, OfTerm(system, AsShown).WriteDOT(&drawing))
	dot.Stdin = &drawing
	svg, err := dot.Output()
	require.NoError(t, err)
	var picture struct {
		Texts []string `xml:"g>g>text"`
	}
	require.NoError(t, xml.Unmarshal(svg, &picture))
	assert.Subset(t, picture.Texts, labels)
}
