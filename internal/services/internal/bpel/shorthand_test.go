package bpel

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/services/internal/xmltree"
	"github.com/aptc-prover/aptc/proofs"
)

// The tests write processes in a shorthand. Each pattern is replaced in turn.
var shorthand = [][2]string{
	{`UNDOABLE\((\w+)\)`, `<scope name="$1"><compensationHandler>[undo_$1]</compensationHandler>[$1]</scope>`},
	{`THROW\((\w+)\)`, `<throw faultName="t:$1"/>`},
	{`FOREVER`, `<while><condition>true()</condition><empty/></while>`},
	{`COND`, `<condition>$$v.ok</condition>`},
	{`FROM\((.*?)\)`, `<startCounterValue>$1</startCounterValue>`},
	{`TO\((.*?)\)`, `<finalCounterValue>$1</finalCounterValue>`},
	{`\[\?(\w+)\]`, `<receive partnerLink="p" operation="$1"/>`},
	{`\[!(\w+)\]`, `<reply partnerLink="p" operation="$1"/>`},
	{`\[(\w+)\?\]`, `<invoke partnerLink="p" operation="$1" outputVariable="v"/>`},
}

var (
	// "[a <l >m >n?]" is a one-way invoke, the target of l and the source of m and n, of which n has a condition.
	oneWay    = regexp.MustCompile(`\[\w+( [<>][\w.?-]+)*\]`)
	linkNames = regexp.MustCompile(`LINKS\((.*?)\)`)
	// In a specification, $a is an invoke, ?a a receive and !a a reply.
	events = strings.NewReplacer("$", "P_invoke_p_", "?", "P_receive_p_", "!", "P_reply_p_")
)

func wrapped(tag, content string) string {
	if content == "" {
		return ""
	}
	return "<" + tag + ">" + content + "</" + tag + ">"
}

func expandOneWay(match string) string {
	words := strings.Fields(strings.Trim(match, "[]"))
	var targets, sources string
	for _, word := range words[1:] {
		if name, conditional := strings.CutSuffix(word[1:], "?"); word[0] == '<' {
			targets += fmt.Sprintf(`<target linkName=%q/>`, name)
		} else if conditional {
			sources += fmt.Sprintf(`<source linkName=%q><transitionCondition>$v.ok</transitionCondition></source>`, name)
		} else {
			sources += fmt.Sprintf(`<source linkName=%q/>`, name)
		}
	}
	return fmt.Sprintf(`<invoke partnerLink="p" operation=%q>%s%s</invoke>`, words[0], wrapped("targets", targets), wrapped("sources", sources))
}

// document gives a process P that receives "go" and then runs the activities, which start on line 2.
// Before them, IN(draft) and the like choose a dialect.
func document(activities string) string {
	for _, rule := range shorthand {
		activities = regexp.MustCompile(rule[0]).ReplaceAllString(activities, rule[1])
	}
	activities = linkNames.ReplaceAllStringFunc(oneWay.ReplaceAllStringFunc(activities, expandOneWay), func(match string) string {
		names := strings.Fields(linkNames.FindStringSubmatch(match)[1])
		return wrapped("links", strings.Join(each(names, func(name string) string { return fmt.Sprintf("<link name=%q/>", name) }), ""))
	})
	space := executable
	for name, d := range map[string]dialect{"IN(abstract)": abstract, "IN(draft)": draft, "IN(bpel4ws)": bpel4ws} {
		if rest, found := strings.CutPrefix(activities, name); found {
			activities, space = rest, d
		}
	}
	return `<process name="P" xmlns="` + string(space) + `" xmlns:t="urn:test"><partnerLinks><partnerLink name="p"/></partnerLinks>` +
		`<variables><variable name="v" messageType="t:m"/></variables><sequence><receive partnerLink="p" operation="go"/>` +
		"\n" + activities + "\n</sequence></process>"
}

func translate(text string, options Options) (*Result, error) {
	root, err := xmltree.Parse("p.bpel", []byte(text))
	if err != nil {
		return nil, err
	}
	return Translate(root, options)
}

// requireBehaviour proves that after "go" the activities behave as the specification: a term, and
// after a semicolon any declarations that it needs.
func requireBehaviour(t *testing.T, activities, specification string, options Options) {
	t.Helper()
	requireProcess(t, document(activities), specification, options)
}

func requireProcess(t *testing.T, text, specification string, options Options) {
	t.Helper()
	result, err := translate(text, options)
	require.NoError(t, err)
	model := result.Text + events.Replace("prove standard: P = ?go . Spec; proc Spec = "+specification+";")
	spec, err := grammar.Load("p.aptc", []byte(model), grammar.Options{})
	require.NoError(t, err, text)
	require.Empty(t, spec.Warnings(), text)
	proof, err := proofs.Prove(t.Context(), spec, spec.Claims()[0], proofs.Options{MaxStates: 100_000})
	require.NoError(t, err)
	if proof.Verdict == proofs.Refuted {
		require.Fail(t, "the translation is not the specification", "%s\n%s", text, proof.Counterexample())
	}
	require.Equal(t, proofs.Proved, proof.Verdict, proof.Reason)
}
