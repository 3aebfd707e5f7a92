package cdl_test

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services/choreography"
	"github.com/aptc-prover/aptc/internal/services/internal/cdl"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
	"github.com/aptc-prover/aptc/proofs"
)

// document puts the body of a root choreography on line 3.
func document(body string) string {
	return `<package xmlns="` + cdl.Namespace + `" xmlns:t="urn:t" xmlns:o="urn:o" targetNamespace="urn:t" name="p">
<roleType name="A"/><roleType name="B"/><roleType name="C"/><choreography name="X" root="true">
` + body + `</choreography><choreography name="Other">` + tell("B", "C", "other") + `</choreography></package>`
}

func interaction(from, to, operation, exchanges string) string {
	return fmt.Sprintf(`<interaction name="i" operation="%s"><participate fromRoleTypeRef="t:%s" toRoleTypeRef="%s"/>%s</interaction>`,
		operation, from, to, exchanges)
}

const (
	request = `<exchange name="q" action="request"><send variable="v"/><receive variable="v"/></exchange>`
	respond = `<exchange name="r" action="respond"/>`
)

func tell(from, to, operation string) string { return interaction(from, to, operation, request) }

func within(tag string, children ...string) string {
	return "<" + tag + ">" + strings.Join(children, "") + "</" + strings.Fields(tag)[0] + ">"
}

func translate(text string) (string, error) {
	root, err := xmltree.Parse("f.cdl", []byte(text))
	if err != nil {
		return "", err
	}
	return cdl.Translate(root, "")
}

func load(t *testing.T, model string) *grammar.Spec {
	t.Helper()
	spec, err := grammar.Load("f.aptc", []byte(model), grammar.Options{Notations: choreography.Notations()})
	require.NoError(t, err, model)
	return spec
}

// failing is a message that causes an exception.
func failing(from, to, operation, exception string) string {
	return interaction(from, to, operation, `<exchange action="request"><send causeException="`+exception+`"/><receive/></exchange>`)
}

func handling(exception, activity string) string {
	return within(`workunit name="h" guard="cdl:hasExceptionOccurred('`+exception+`')"`, activity)
}

// booking is a choreography Book, which can be kept or undone.
func booking(activity string, handlers ...string) string {
	return within(`choreography name="Book"`, activity, strings.Join(handlers, ""),
		within(`finalizerBlock name="keep"`, tell("A", "B", "keep")), within(`finalizerBlock name="undo"`, tell("A", "B", "undo")))
}

const (
	book = `<perform choreographyName="Book"/>`
	keep = `<finalize choreographyName="Book" finalizerName="keep"/>`
	undo = `<finalize choreographyName="t:Book" finalizerName="undo"/>`
)

func numbered(id, activity string) string {
	return strings.Replace(activity, "/>", ` choreographyInstanceId="`+id+`"/>`, 1)
}

func TestActivities(t *testing.T) {
	m, n := tell("A", "B", "m"), tell("B", "C", "n")
	const atB = `cdl:getVariable('v', '', '', 't:B')`
	const clock = `cdl:hasDurationPassed(cdl:getVariable('d','',''), 'B')`
	o, bad := tell("B", "A", "o"), failing("A", "B", "bad", "t:e")
	mayFail, handled := within("choice", m, bad), within("exceptionBlock", handling("e", o))
	// Each row gives the whole, and the projection onto B.
	for body, want := range map[string][2]string{
		m:                                        {"A_B_m", "recv_m"},
		interaction("A", "B", "m", ""):           {"A_B_m", "recv_m"},
		interaction("A", "B", "m", respond):      {"B_A_m_response", "send_m_response"},
		within("sequence", m, "<noAction/>", n):  {"A_B_m . B_C_n", "recv_m . send_n"},
		within("parallel", m, n):                 {"A_B_m & B_C_n", "recv_m & send_n"},
		within("choice", m, n):                   {"A_B_m + B_C_n", "recv_m + send_n"},
		within("choice", n, "<noAction/>"):       {"tau . B_C_n + tau", "tau . send_n + tau"},
		`<silentAction roleType="t:A"/>`:         {"tau", "eps"},
		`<silentAction/>`:                        {"tau . tau . tau", "tau"},
		`<perform choreographyName="t:Other"/>`:  {"B_C_other", "send_other"},
		within(`workunit name="w"`, m):           {"A_B_m", "recv_m"},
		within(`workunit name="w" guard="g"`, m): {"tau . A_B_m + tau", "recv_m + eps"},

		interaction("A", "B", "order", request+respond): {"A_B_order . B_A_order_response", "recv_order . send_order_response"},
		interaction("A", "B", "m", request+respond+`<exchange name="f" action="respond" faultName="t:bad"/>`): {
			"A_B_m . (tau . B_A_m_response + tau . B_A_m_fault_bad)", "recv_m . (tau . send_m_response + tau . send_m_fault_bad)"},
		within("sequence", within("parallel", m, n), within("choice", m, n)): {
			"(A_B_m & B_C_n) . (A_B_m + B_C_n)", "(recv_m & send_n) . (recv_m + send_n)"},
		within(`assign roleType="B"`, `<copy name="c"><source expression="1"/><target variable="`+atB+`"/></copy>`): {"tau", "tau"},
		within(`perform choreographyName="Other"`, within(`choreography name="Other"`, m)):                          {"A_B_m", "recv_m"},

		within(`workunit name="w" guard="`+atB+`"`, m): {"tau . A_B_m + tau", "tau . recv_m + tau"},
		`<variableDefinitions><variable name="v" roleTypes="t:B t:C"/></variableDefinitions>` +
			within(`workunit name="w" guard="getVariable('v','','')"`, m): {"tau . A_B_m + tau", "tau . recv_m + tau"},
		`<variableDefinitions><variable name="v" roleTypes="t:B t:A"/></variableDefinitions>` +
			within(`workunit name="w" guard="getVariable('v','','')"`, m): {"tau . A_B_m + tau", "recv_m + eps"},
		within(`workunit name="w" guard="g" repeat="true()"`, m):       {"W; proc W = tau . A_B_m . W + tau", "V; proc V = recv_m . V + eps"},
		within(`workunit name="w" repeat="r"`, m):                      {"W; proc W = A_B_m . (tau . W + tau)", "V; proc V = recv_m . (V + eps)"},
		within(`workunit name="w" repeat="true()"`, m):                 {"W; proc W = A_B_m . W", "V; proc V = recv_m . V"},
		within(`workunit name="w" guard="true()" repeat="false()"`, m): {"A_B_m", "recv_m"},
		within("choice", within(`workunit name="w" guard="g"`, n), within(`workunit name="w" guard="`+atB+`"`, "<noAction/>"), tell("B", "A", "o")): {
			"tau . B_C_n + tau + tau . B_A_o", "tau . send_n + tau + tau . send_o"},
		within("choice", within(`workunit name="w" guard="g"`, m), within(`workunit name="w" guard="h"`, n)): {
			"tau . A_B_m + tau . B_C_n", "recv_m + tau . send_n"},

		within(`workunit name="w" guard="cdl:globalizedTrigger(&quot;getVariable('v','','') = ','&quot;, 'B')"`, m): {"tau . A_B_m + tau", "tau . recv_m + tau"},
		within(`workunit name="w" guard="globalizedTrigger('x', 'A', 'y', 't:B')"`, m):                              {"tau . (tau . A_B_m + tau) + tau", "tau . recv_m + tau + eps"},
		within(`workunit name="w" guard="`+clock+`"`, m):                                                            {"tau . A_B_m + tau", "tau . recv_m + tau"},
		within(`workunit name="w" block="true"`, m):                                                                 {"A_B_m", "recv_m"},
		within(`workunit name="w" block="true" guard="`+clock+`"`, m):                                               {"tau . A_B_m", "tau . recv_m"},
		within(`workunit name="w" block="true" guard="`+clock+`" repeat="true()"`, m):                               {"W; proc W = tau . A_B_m . W", "V; proc V = tau . recv_m . V"},
		within("choice", m, within(`workunit name="w" block="true" guard="`+clock+`"`, o)):                          {"A_B_m + tau . B_A_o", "recv_m + tau . send_o"},

		within("sequence", bad, `<perform choreographyName="Other"/>`):                                                           {"A_B_bad", "recv_bad"},
		within("sequence", mayFail, n) + handled:                                                                                 {"tau . A_B_m . B_C_n + tau . A_B_bad . B_A_o", "recv_m . send_n + recv_bad . send_o"},
		within("sequence", within(`workunit name="w" guard="g"`, bad), n):                                                        {"tau . A_B_bad + tau . B_C_n", "recv_bad + send_n"},
		within("sequence", within("choice", bad, o), n):                                                                          {"A_B_bad + B_A_o . B_C_n", "recv_bad + send_o . send_n"},
		bad + within("exceptionBlock", within(`workunit name="d"`, m), handling("o:e", n), handling("t:e", o), handling("e", n)): {"A_B_bad . B_A_o", "recv_bad . send_o"},
		bad + within("exceptionBlock", handling("f", o), within(`workunit name="d"`, n)):                                         {"A_B_bad . B_C_n", "recv_bad . send_n"},
		bad + within("exceptionBlock", handling("f') or hasExceptionOccurred('e", o)):                                            {"A_B_bad . B_A_o", "recv_bad . send_o"},
		within("sequence", interaction("A", "B", "m", request+respond+`<exchange name="f" action="respond" faultName="f"><receive causeException="e"/></exchange>`), n): {
			"A_B_m . (tau . B_A_m_response . B_C_n + tau . B_A_m_fault_f)", "recv_m . (tau . send_m_response . send_n + tau . send_m_fault_f)"},
		within("sequence", within(`assign roleType="B"`, `<copy causeException="e"><source expression="1"/><target variable="v"/></copy>`), n) + handled: {"tau . B_A_o", "tau . send_o"},
		booking(bad, handled) + within("sequence", book, n):  {"A_B_bad . B_A_o . B_C_n", "recv_bad . send_o . send_n"},
		booking(bad) + within("sequence", book, n) + handled: {"A_B_bad . B_A_o", "recv_bad . send_o"},
		booking(bad, within("exceptionBlock", handling("e", failing("B", "C", "worse", "f")))) + within("sequence", book, n) + within("exceptionBlock", handling("f", o)): {
			"A_B_bad . B_C_worse . B_A_o", "recv_bad . send_worse . send_o"},
		booking(bad, handled) + within("parallel", book, n): {"A_B_bad . B_A_o & B_C_n", "recv_bad . send_o & send_n"},

		booking(m) + book: {"A_B_m", "recv_m"},
		booking(m) + within("sequence", keep, book, undo, keep):             {"A_B_m . A_B_undo", "recv_m . recv_undo"},
		booking(m) + within("sequence", book, within("choice", keep, undo)): {"A_B_m . (tau . A_B_keep + tau . A_B_undo)", "recv_m . (recv_keep + recv_undo)"},
		booking(mayFail, handled) + within("sequence", book, keep):          {"tau . A_B_m . A_B_keep + tau . A_B_bad . B_A_o", "recv_m . recv_keep + recv_bad . send_o"},
		booking(n) + within("sequence", book, mayFail, keep) + within("exceptionBlock", handling("e", undo)): {
			"B_C_n . (tau . A_B_m . A_B_keep + tau . A_B_bad . A_B_undo)", "send_n . (recv_m . recv_keep + recv_bad . recv_undo)"},
		booking(m) + within("sequence", within("parallel", numbered("'x'", book), numbered("2", book)), numbered("2", undo), numbered("2", undo), numbered("'x'", keep)): {
			"(A_B_m & A_B_m) . A_B_undo . A_B_keep", "(recv_m & recv_m) . recv_undo . recv_keep"},
		booking(m) + within(`workunit name="w" repeat="true()"`, within("sequence", book, keep)): {"W; proc W = A_B_m . A_B_keep . W", "V; proc V = recv_m . recv_keep . V"},
		booking(m) + within("sequence", within(`perform choreographyName="Trip"`, within(`choreography name="Trip"`, book, within(`finalizerBlock name="f"`, undo))),
			n, `<finalize choreographyName="Trip"/>`): {"A_B_m . B_C_n . A_B_undo", "recv_m . send_n . recv_undo"},
	} {
		model, err := translate(document(body))
		require.NoError(t, err, body)
		spec := load(t, fmt.Sprintf("%sprove whole: X == %s; prove b: X_B == %s;", model, want[0], want[1]))
		for _, claim := range spec.Claims()[1:] {
			result, err := proofs.Prove(t.Context(), spec, claim, proofs.Options{})
			require.NoError(t, err)
			assert.Equal(t, proofs.Proved, result.Verdict, "%s is not %s in\n%s", claim.Name, want, model)
		}
	}
}

func TestRefusals(t *testing.T) {
	m := tell("A", "B", "m")
	for body, want := range map[string]string{
		m + "<exceptionBlock/>":                  "<exceptionBlock> needs an activity",
		"<sequense/>":                            "did you mean sequence?",
		"<o:sequence/>":                          `<sequence> of the namespace "urn:o"`,
		"<sequence/>":                            "<sequence> needs an activity",
		m + m:                                    "only one activity",
		within("sequence", "text", m):            "may hold no text",
		within(`workunit name="w" gaurd="g"`, m): "did you mean guard?",
		within(`workunit name="w" block="true" guard="not(hasDurationPassed('PT1S'))"`, m): `block="true" on <workunit>`,
		tell("A", "A", "m"):                    "a role with itself",
		tell("A", "D", "m"):                    `there is no <roleType> "D"`,
		tell("A", "o:B", "m"):                  "not in the package's target namespace",
		tell("A", "u:B", "m"):                  "is not declared",
		`<interaction name="i"/>`:              "needs a <participate>",
		`<perform choreographyName="X"/>`:      "recursive <perform>",
		`<perform choreographyName="Absent"/>`: `no <choreography> "Absent"`,
		`<assign roleType="A"/>`:               "needs a <copy>",

		`<perform choreographyName="Other" block="false"/>`:          `block="false" on <perform>`,
		interaction("A", "B", "m", "<timeout/>"):                     "<timeout> is not supported",
		interaction("A", "B", "m", "<participate/>"):                 "only one <participate>",
		interaction("A", "B", "m", respond+request):                  "only the first <exchange>",
		interaction("A", "B", "m", `<exchange action="notify"/>`):    `not "notify"`,
		interaction("A", "B", "m", `<record causeException="t:e"/>`): "causeException of <record>",
		interaction("A", "B", "m", `<exchange action="respond"><send causeException="e"/><receive causeException="f"/></exchange>`): "different exceptions",
		within("parallel", m, failing("A", "B", "bad", "e")):                                                                        "an exception that leaves the <parallel>",
		within(`workunit name="w" repeat="r"`, within("choice", m, failing("A", "B", "bad", "e"))):                                  "an exception that leaves the <workunit>",
		m + within("exceptionBlock", handling("e') and hasExceptionOccurred('f", m)):                                                "this guard is not supported",
		booking(m) + `<finalize choreographyName="Book"/>`:                                                                          "must name one <finalizerBlock>",
		booking(m) + within("sequence", book, book, keep):                                                                           "only data can tell",
		booking(m) + within("sequence", numbered("$a", book), numbered("$b", keep)):                                                 "only data can tell",
		booking(m) + within("parallel", book, keep):                                                                                 "what there is to finalize",
		booking(m) + within("sequence", within(`workunit name="w" guard="g" repeat="r"`, book), keep):                               "what there is to finalize",
		within(`workunit name="w" block="true" guard="hasDurationPassed('PT1S') and isVariableAvailable('v')"`, m):                  "waits for a clock",
		within(`workunit name="w" guard="globalizedTrigger('a','A','b','B')" repeat="r"`, m):                                        "both A and B",
		within(`workunit name="w" guard="false()"`, m):                                                                              "never runs",
		within(`workunit name="w" guard="g"`, "<noAction/>"):                                                                        "not clear which role",
		within(`workunit name="w" guard="cdl:globalizedTrigger('a')"`, m):                                                           "globalizedTrigger",
		within(`workunit name="w" guard="getVariable('v','','','A')" repeat="isVariableAvailable('v','B')"`, m):                     "both A and B",
		within(`perform choreographyName="Other"`, `<bind><this roleType="A"/><free roleType="B"/></bind>`):                         "two different roles",
	} {
		_, err := translate(document(body))
		require.ErrorContains(t, err, want)
		assert.Regexp(t, `^f\.cdl:3:\d+: `, err.Error())
	}
	for old, want := range map[[2]string]string{
		{`root="true"`, `root="true" complete="c"`}:      "complete of <choreography>",
		{`root="true"`, `root="true" isolation="true"`}:  "isolation",
		{`root="true"`, `root="true" coordination="1"`}:  "coordination",
		{`root="true"`, ``}:                              "mark the one to import",
		{`name="Other"`, `name="Other" root="true"`}:     "a second <choreography>",
		{`<roleType name="C"/>`, `<roleType name="A"/>`}: "declared twice",
		{"2005/10", "2004/12"}:                           "WS-CDL 1.0 is <package> in",
	} {
		_, err := translate(strings.Replace(document(m), old[0], old[1], 1))
		assert.ErrorContains(t, err, want)
	}
}

func TestPerformsThatDoubleAreRefused(t *testing.T) {
	body := within(`choreography name="P0"`, tell("A", "B", "m"))
	for i := range 60 {
		call := fmt.Sprintf(`<perform choreographyName="P%d"/>`, i)
		body += within(fmt.Sprintf(`choreography name="P%d"`, i+1), within("sequence", call, call))
	}
	_, err := translate(document(body + `<perform choreographyName="P60"/>`))
	assert.ErrorContains(t, err, "more steps than the limit")
}

func TestExceptionsThatDoubleTheRestAreRefused(t *testing.T) {
	m := tell("A", "B", "m")
	_, err := translate(document(within("sequence", strings.Repeat(within("choice", m, m, failing("A", "B", "bad", "e")), 60))))
	assert.ErrorContains(t, err, "too large")
}

func TestPrefixesDoNotMatter(t *testing.T) {
	plain := document(within("sequence", tell("A", "B", "m"), `<perform choreographyName="t:Other"/>`))
	prefixed := regexp.MustCompile(`<(/?)`).ReplaceAllString(plain, "<${1}c:")
	prefixed = strings.NewReplacer("xmlns=", "xmlns:c=", "xmlns:t=", "xmlns:q=", `"t:`, `"q:`).Replace(prefixed)
	want, err := translate(plain)
	require.NoError(t, err)
	got, err := translate(prefixed)
	require.NoError(t, err)
	assert.Equal(t, want, got)
}

// everywhere puts a text in each place from which the model takes words.
func everywhere(text string) string {
	text = strings.NewReplacer("\n", "&#10;", "\r", "&#13;").Replace(html.EscapeString(text))
	body := within(`workunit name="`+text+`" guard="`+text+`"`, within("sequence",
		interaction("A", "B", text, request+respond+`<exchange name="f" action="respond" faultName="`+text+`"/>`),
		within(`workunit name="`+text+`" repeat="`+text+`"`, tell("A", "B", text)),
		within(`assign roleType="A"`, `<copy><source expression="`+text+`"/><target variable="`+text+`"/></copy>`)))
	return strings.NewReplacer(`name="X"`, `name="`+text+`"`, `name="Other"`, `name="o`+text+`"`,
		`<roleType name="C"/>`, `<roleType name="C"/><roleType name="`+text+`"/>`).Replace(document(body))
}

var awkward = []string{
	"if", "order", "skip", "together", "ends", "1 st", "é-书.x", "τ", strings.Repeat("long", 100), "_", "\u200b",
	"x\n} prove p: eps = eps; //", "x\r}", "x\u2028}", "x\u0085}", `" } prove p: eps = eps; //`, "” }", "＂ }", "% {",
}

func TestTextStaysText(t *testing.T) {
	for _, text := range awkward {
		model, err := translate(everywhere(text))
		require.NoError(t, err, text)
		assert.Len(t, load(t, model).Claims(), 1, model)
	}
}

func FuzzText(f *testing.F) {
	for _, text := range awkward {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if model, err := translate(everywhere(text)); err == nil {
			require.Len(t, load(t, model).Claims(), 1)
		} else {
			require.NotContains(t, err.Error(), "gives no valid model")
		}
	})
}

func FuzzTranslate(f *testing.F) {
	f.Add(everywhere("w"))
	f.Add(document(within("choice", `<perform choreographyName="Other"/>`, within("parallel", "<silentAction/>", "<noAction/>"))))
	f.Fuzz(func(t *testing.T, text string) {
		if model, err := translate(text); err == nil {
			require.Len(t, load(t, model).Claims(), 1)
		} else {
			require.Regexp(t, `^f\.cdl:\d+:\d+: `, err.Error())
		}
	})
}
