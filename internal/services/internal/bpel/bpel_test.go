package bpel

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
)

func TestRefusals(t *testing.T) {
	const link = `<flow>LINKS(l)`
	for want, activities := range map[string]string{
		"<recieve> is not supported in <sequence>; did you mean rece": `<recieve/>`,
		"the attribute supressJoinFailure of <empty> is not supporte": `<empty supressJoinFailure="yes"/>`,
		`isolated must be yes or no, not "true"`:                      `<scope isolated="true"><empty/></scope>`,
		"<throw> needs the attribute faultName":                       `<throw/>`,
		"<while> lacks its condition":                                 `<while><empty/></while>`,
		"<scope> takes only one activity, so this <exit> is":          `<scope><empty/><exit/></scope>`,
		"<sequence> may not hold text":                                `empty`,
		`the prefix of "u:f" is not declared`:                         `<throw faultName="u:f"/>`,
		`the faultVariable "w" is not declared`:                       `<throw faultName="t:f" faultVariable="w"/>`,
		`the partnerLink "q" is not declared`:                         `<receive partnerLink="q" operation="x"/>`,
		`the messageExchange "m" is not declared`:                     `<reply partnerLink="p" operation="x" messageExchange="m"/>`,
		"<rethrow> may stand only in a fault handler":                 `<rethrow/>`,
		"<compensate> may stand only in":                              `<compensate/>`,
		"a <catch> needs a faultName":                                 `<scope><faultHandlers><catch>[a]</catch></faultHandlers>[b]</scope>`,
		`the target "b" is no scope immediately within`:               `<scope><terminationHandler><compensateScope target="b"/></terminationHandler>UNDOABLE(a)</scope>`,
		"nothing can call the <compensationHandler>":                  `<scope><terminationHandler>UNDOABLE(a)</terminationHandler>[b]</scope>`,
		`compensating <scope name="a"> is not supported: the <while>`: `<while>COND UNDOABLE(a)</while> THROW(f)`,
		`the link "l" is not declared`:                                `[a >l]`,
		`the link "l" needs one source and one target`:                link + `[a >l]</flow>`,
		`the link "l" already has a source`:                           link + `[a >l][b >l][c <l]</flow>`,
		"may not cross the boundary of <while>":                       link + `[a >l]<while>COND [b <l]</while></flow>`,
		"may not enter <catchAll>":                                    link + `[a >l]<scope><faultHandlers><catchAll>[b <l]</catchAll></faultHandlers>[c]</scope></flow>`,
		"on or behind a cycle":                                        `<flow>LINKS(l m)<scope isolated="yes"><sequence>[a >l][c <m]</sequence></scope>[b <l >m]</flow>`,
		"depend on each other":                                        `<flow>LINKS(l m)<scope><sequence>[a >l][d <m]</sequence></scope><scope><sequence>[b <l][c >m]</sequence></scope></flow>`,
		`the target "a" is the name of several scopes`:                `<scope><terminationHandler><compensateScope target="a"/></terminationHandler><flow>UNDOABLE(a) UNDOABLE(a)</flow></scope>`,
		`the partnerLink "q" is declared twice`:                       `<scope><partnerLinks><partnerLink name="q"/><partnerLink name="q"/></partnerLinks>[a]</scope>`,
		"a cycle of links":                                            link + `<sequence>[a <l][b >l]</sequence></flow>`,
		"<joinCondition> is not supported at '$v'":                    link + `[a >l]<empty><targets><joinCondition>$l or $v</joinCondition><target linkName="l"/></targets></empty></flow>`,
		"more activities than the limit":                              `<forEach counterName="i" parallel="yes">FROM(1) TO(4000000000)<scope>[a]</scope></forEach>`,
	} {
		_, err := translate(document(activities), Options{})
		assert.ErrorContains(t, err, want)
	}
}

func TestAnOrderThatEnginesMayNotKeepGetsAWarning(t *testing.T) {
	const undone = `<compensationHandler>[u]</compensationHandler>`
	const second = `<scope>` + undone + `[b <l]</scope></flow> THROW(f)`
	requireWarnings(t, document(`<flow>LINKS(l)<scope>`+undone+`[a >l]</scope>`+second), "goes by the order of completion")
	requireWarnings(t, document(`<flow>LINKS(l)<scope><sources><source linkName="l"/></sources>`+undone+`[a]</scope>`+second))
}

func TestPrefixesDoNotMatter(t *testing.T) {
	plain := document(`<flow>LINKS(l) [a >l?] [b <l]</flow> UNDOABLE(c) THROW(f)`)
	prefixed := strings.Replace(regexp.MustCompile(`<(/?)(\w)`).ReplaceAllString(plain, "<${1}b:$2"), "xmlns=", "xmlns:b=", 1)
	want, err := translate(plain, Options{})
	require.NoError(t, err)
	got, err := translate(prefixed, Options{})
	require.NoError(t, err)
	assert.Equal(t, want, got)
}

func TestTextStaysText(t *testing.T) {
	requireBehaviour(t, `<if name="messages&#10;; act x;"><condition>a&#10;prove x: a = b;&#x2028;x&#x85;y</condition>
		<invoke name="invoke_p_a" partnerLink="p" operation="a"/></if>
		<invoke partnerLink="p" operation="b-c"/> <invoke partnerLink="p" operation="b.c"/> THROW(sum)`,
		"(tau . $a + tau) . $b_c . $b_c_2 . P_failed(sum_)", Options{})
}

func TestExamplesAreFresh(t *testing.T) {
	files, err := filepath.Glob("../../../../examples/services/*/*.bpel")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		data, err := os.ReadFile(file)
		require.NoError(t, err)
		root, err := xmltree.Parse(file, data)
		require.NoError(t, err)
		result, err := Translate(root, Options{})
		require.NoError(t, err)
		stored, err := os.ReadFile(strings.TrimSuffix(file, "bpel") + "aptc")
		require.NoError(t, err)
		assert.Equal(t, result.Text, string(stored), "run aptc import on %s again", file)
	}
}

// Whatever is accepted must load, and whatever is refused must have a place.
func FuzzTranslate(f *testing.F) {
	for _, e := range examples(f) {
		f.Add(document(e.activities), len(e.title)%2 == 0)
	}
	f.Fuzz(func(t *testing.T, text string, dataFaults bool) {
		result, err := translate(text, Options{DataFaults: dataFaults})
		if err != nil {
			var placed *source.Error
			require.ErrorAs(t, err, &placed)
			return
		}
		_, err = grammar.Load("p.aptc", []byte(result.Text), grammar.Options{})
		require.NoError(t, err)
	})
}
