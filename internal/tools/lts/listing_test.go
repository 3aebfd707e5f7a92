package lts

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/formats/aut"
	"github.com/aptc-prover/aptc/sos"
)

func newMeter(t *testing.T) *limit.Meter { return limit.NewMeter(t.Context(), 0, nil) }

func parse(t *testing.T, text string) *aut.System {
	t.Helper()
	s, err := aut.Read("s.aut", strings.NewReader(text), newMeter(t))
	require.NoError(t, err)
	return s
}

func autText(t *testing.T, l *Listing) string {
	t.Helper()
	var out strings.Builder
	require.NoError(t, l.WriteAut(&out))
	return out.String()
}

// labelsOf gives the labels that are written, with spaces between.
func labelsOf(t *testing.T, l *Listing) string {
	t.Helper()
	return strings.TrimSpace(regexp.MustCompile(`des.*\n|\(\d+,(.*),\d+\)\n`).ReplaceAllString(autText(t, l), "$1 "))
}

func TestConvertWritesEachLabelAsItWasRead(t *testing.T) {
	const text = `des (0,11,12)
(0,"put(pair(d1,d2))",1)
(1,"put(pair(d1, d2))",2)
(2,"b|a|tau",3)
(3,GET  !1,4)
(4," SAY a  b ",5)
(5,"SAY !"x, y"",6)
(6,"a–b’",7)
(7,i,8)
(8,"i",9)
(9,"Terminate()",10)
(10,"Terminate",11)
`
	l, err := Convert(parse(t, text), AsShown, newMeter(t))
	require.NoError(t, err)
	assert.Equal(t, text, autText(t, l))

	var drawing, object strings.Builder
	require.NoError(t, l.WriteDOT(&drawing))
	require.NoError(t, l.WriteJSON(&object))
	for _, label := range []string{`"put(pair(d1,d2))"`, `"GET  !1"`, `" SAY a  b "`, `"SAY !\"x, y\""`, `"i"`} {
		assert.Contains(t, drawing.String(), "[label="+label+"]")
		assert.Contains(t, object.String(), `"step":`+label)
	}
}

func TestConvertRespellsOnlyForTheChosenSilentLabel(t *testing.T) {
	for _, c := range []struct {
		labels string
		silent Silent
		want   string
		dashed int
	}{
		{`a i`, AsShown, `a i`, 1},
		{`a "i"`, AsShown, `a "i"`, 0},
		{`tau i`, AsShown, `tau i`, 1},
		{`"tau" "i" i() a`, I, `i i i() a`, 2},
		{`a i`, Tau, `a "i"`, 0},
	} {
		l, err := Convert(chain(t, c.labels), c.silent, newMeter(t))
		require.NoError(t, err)
		assert.Equal(t, c.want, labelsOf(t, l), c)
		var drawing strings.Builder
		require.NoError(t, l.WriteDOT(&drawing))
		assert.Equal(t, c.dashed, strings.Count(drawing.String(), `[label="tau", style=dashed]`), c)
	}
	_, err := Convert(chain(t, "Terminate a"), AsShown, newMeter(t))
	assert.ErrorContains(t, err, "is written Terminate()")
}

func TestReduce(t *testing.T) {
	const asks = "asks"
	const loop = "des (0,2,2)\n(0,\"i\",1)\n(1,a,0)"
	const choice = "des (0,4,4)\n(0,a,1)\n(1,b,3)\n(1,\"i\",2)\n(2,Terminate,3)"
	for i, c := range []struct {
		system *aut.System
		by     sos.Equivalence
		silent Silent
		want   string
	}{
		{parse(t, "des (0,2,2)\n(0,\"g|f(1,2)\",1)\n(1,\"f(1, 2)|g\",0)"), sos.Strong, AsShown, `"g|f(1,2)"`},
		{parse(t, "des (0,2,2)\n(0,\"S a b\",1)\n(1,\"S a  b\",0)"), sos.Strong, AsShown, `"S a b" "S a  b"`},
		{parse(t, "des (0,2,3)\n(0,Terminate,2)\n(0,Terminate(),1)"), sos.Strong, AsShown, `Terminate() "Terminate"`},
		{chain(t, `i i a`), sos.RootedBranching, AsShown, `i a`},
		{chain(t, `a "i" b`), sos.Strong, AsShown, `a "i" b`},
		{chain(t, `a "i" b`), sos.Branching, AsShown, asks},
		{chain(t, `a "i" b`), sos.Branching, I, `a b`},
		{chain(t, `a "i" b`), sos.Branching, Tau, `a "i" b`},
		{chain(t, `"i" b`), sos.RootedBranching, AsShown, `"i" b`},
		{chain(t, `"i" b`), sos.Branching, AsShown, asks},
		{parse(t, choice), sos.Branching, AsShown, `a b "i" "Terminate"`},
		{parse(t, loop), sos.RootedBranching, AsShown, asks}, // the two results are of one size
		{parse(t, "des (0,3,2)\n(0,i,1)\n(0,tau,1)\n(0,a,1)"), sos.Branching, AsShown, asks},
		{parse(t, "des (0,2,3)\n(0,a,1)\n(2,\"i\",2)"), sos.Branching, AsShown, `a`},
	} {
		l, err := Reduce(c.system, c.by, c.silent, newMeter(t))
		if c.want == asks {
			assert.ErrorContains(t, err, "the reduced system depends on whether i", "case %d", i)
		} else if assert.NoError(t, err, "case %d", i) {
			assert.Equal(t, c.want, labelsOf(t, l))
		}
	}
}
