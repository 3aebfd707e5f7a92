package bpel

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// extended gives a document that declares the namespace of t, unless must is "". Oracle's has the prefix o.
func extended(must, activities string) string {
	if must != "" {
		must = `<extensions><extension namespace="urn:test" mustUnderstand="` + must + `"/></extensions>`
	}
	return atTop(document(activities), `xmlns:o="http://schemas.oracle.com/bpel/extension"`, must)
}

func requireWarnings(t *testing.T, text string, wanted ...string) {
	t.Helper()
	result, err := translate(text, Options{})
	require.NoError(t, err, text)
	require.Len(t, result.Warnings, len(wanted), text)
	for i, want := range wanted {
		assert.Contains(t, result.Warnings[i], want)
		assert.Contains(t, result.Text, want)
	}
}

func TestExtensionsThatArePassedOver(t *testing.T) {
	const invoke = `<invoke partnerLink="p" operation="a"`
	for _, c := range []struct{ must, activities, warning string }{
		{"no", `<t:log/> [a]`, "the optional extension <{urn:test}log> is ignored"},
		{"no", `<extensionActivity><t:log>[b]</t:log></extensionActivity> [a]`, "counts as <empty>, with the activities in it"},
		{"", invoke + `><t:trace/></invoke>`, "<{urn:test}trace> is ignored"},
		{"", `<sequence><t:note/>[a]</sequence>`, "<{urn:test}note> is ignored"},
		{"", `<scope>[a]<t:picture/></scope>`, "<{urn:test}picture> is ignored"},
		{"", `<empty t:id="1"/>` + invoke + ` t:id="2"/>`, "attribute {urn:test}id is ignored"},
		{"", `[a] <assign><copy><from variable="v" header="h"/><to variable="v"/></copy></assign>`, "header of <from> is not in the standard"},
		{"", `[a] <assign><extensionAssignOperation><o:append/></extensionAssignOperation></assign>`, "append> is ignored"},
		{"", `[a] <assign o:skipCondition="x"/>`, "skipCondition is ignored"},
		{"", `<o:exec import="java.util.*"/> [a]`, "exec> is ignored"},
		{"", `[a] <o:annotation/>`, "annotation> is ignored"},
		{"", `[a] <extensionActivity><o:dehydrate/></extensionActivity>`, "counts as <empty>"},
	} {
		requireWarnings(t, extended(c.must, c.activities), c.warning)
		requireProcess(t, extended(c.must, c.activities), "$a", Options{})
	}
	requireWarnings(t, extended("yes", `<assign><t:append/></assign>`), "here it only concerns data", "append> is ignored")
}

func TestAnOptionalActivityKeepsItsLinks(t *testing.T) {
	requireProcess(t, extended("no", `<flow>LINKS(l m) [a >l?] [b <m] <extensionActivity><t:log level="1" suppressJoinFailure="yes">
		<targets><target linkName="l"/></targets><sources><source linkName="m"/></sources></t:log></extensionActivity></flow>`),
		"$a . (tau . $b + tau . P_failed(joinFailure))", Options{})
}

func TestExtensionsThatMayAffectControlFlow(t *testing.T) {
	const invoke = `<invoke partnerLink="p" operation="a"`
	for _, c := range []struct{ must, activities, refusal string }{
		{"yes", `[a]`, `the <extension> "urn:test" must be understood`},
		{"yes", `<assign><t:append/></assign><empty t:twice="yes"/>`, "must be understood"},
		{"", `<extensionActivity><t:log/></extensionActivity>`, "the extension <log>"},
		{"", `<t:break/>`, `2:1: the extension <break> of the namespace "urn:test"`},
		{"", `<sequence><t:break/></sequence>`, "the extension <break>"},
		{"", `<if>COND <t:break/></if>`, "the extension <break>"},
		{"", invoke + `><t:late><sequence>[b]</sequence></t:late></invoke>`, "the extension <late>"},
		{"", invoke + `><t:catchAll/></invoke>`, "the extension <catchAll>"},
		{"", invoke + `><retry xmlns=""/></invoke>`, "the extension <retry>"},
		{"", invoke + `><o:skipCondition>x</o:skipCondition></invoke>`, "the extension <skipCondition>"},
		{"", invoke + ` o:skipCondition="x"/>`, "skipCondition affects control flow"},
		{"", `<sequence><o:exec>return;</o:exec>[a]</sequence>`, "the extension <exec>"},
		{"", `<scope atomic="yes">[a]</scope>`, "the attribute atomic of <scope>"},
		{"no", `<extensionActivity/>`, "needs one element of another namespace"},
	} {
		_, err := translate(extended(c.must, c.activities), Options{})
		assert.ErrorContains(t, err, c.refusal)
	}
}
