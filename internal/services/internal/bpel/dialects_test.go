package bpel

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRefusalsOfOtherDialects(t *testing.T) {
	const handler = `<scope><faultHandlers><catchAll>`
	const undoable = `</catchAll></faultHandlers>UNDOABLE(a)</scope>`
	for want, activities := range map[string]string{
		"compensate a scope a second time": `IN(bpel4ws)` + handler + `<sequence><compensate scope="a"/><compensate/></sequence>` + undoable,
		"repeatedCompensation":             `IN(bpel4ws)` + handler + `<while condition="x"><compensate/></while>` + undoable,
		"leaves a serializable <scope>":    `IN(bpel4ws)<flow>LINKS(l)<scope variableAccessSerializable="yes">[a >l]</scope>[b <l]</flow>`,
		"<if> lacks its condition":         `IN(bpel4ws)<switch><case>[a]</case></switch>`,
		"the extension <log>":              `IN(bpel4ws)<sequence><t:log/>[a]</sequence>`,
		"an opaque operation on <invoke>":  `IN(abstract)<invoke partnerLink="p" operation="##opaque"/>`,
		"an opaque faultName on <throw>":   `IN(abstract)<throw faultName="##opaque"/>`,
		"<joinCondition> is not supported": `IN(abstract)<flow>LINKS(l)[a >l]<empty><targets><joinCondition opaque="yes"/><target linkName="l"/></targets></empty></flow>`,
		"only in an abstract process":      `<opaqueActivity/>`,
		"<switch> is not supported":        `<switch><case condition="x">[a]</case></switch>`,
	} {
		_, err := translate(document(activities), Options{})
		assert.ErrorContains(t, err, want)
	}
	_, err := translate(strings.Replace(document("[a]"), Namespace, "", 1), Options{})
	assert.ErrorContains(t, err, "is no WS-BPEL 2.0 process")
}

// atTop puts attributes and first children into the process of a document.
func atTop(text, attributes, children string) string {
	return strings.Replace(text, "><partnerLinks>", " "+attributes+">"+children+"<partnerLinks>", 1)
}

func TestWhatOnlyAnOlderProcessHas(t *testing.T) {
	text := atTop(document(`IN(bpel4ws)[a]`), `abstractProcess="yes" enableInstanceCompensation="yes"`,
		`<partners><partner name="x"/></partners><compensationHandler><compensate/></compensationHandler>`)
	requireWarnings(t, text, "<compensationHandler> of the process is left out", "counts as one-way")
	requireWarnings(t, document(`IN(bpel4ws)<invoke partnerLink="p" operation="a" outputVariable="v"><catch faultName="t:f">[h]</catch></invoke>`),
		"also takes a fault with data")
}
