package audit

import (
	"fmt"
	"slices"
	"strings"
)

const markdownIntroduction = `# The laws

This page lists every law with the result of the default [audit](../guide/audit.md), from which it is generated.

"No counterexample" is the result of a search, not a proof; ` + "`aptc audit`" + ` gives the numbers of instances and
each counterexample as a complete file. ` + "`aptc axioms`" + ` explains the functions that the laws call.
A verdict that names no theory is for all three. The column "Coq" says whether the law also has a
[machine-checked proof](soundness.md).
`

// Markdown gives the page of laws, forms and verdicts.
func (r *Report) Markdown() string {
	var out strings.Builder
	out.WriteString(markdownIntroduction)
	for _, form := range []Form{Used, Printed} {
		if form == Used {
			out.WriteString("\n## As the kernel uses them\n\n| Law | Table | Status | Statement | Coq | Verdict | Reason |\n| --- ")
		} else {
			out.WriteString("\n## As the book prints them\n\n| Law | Table | Statement | Verdict | Counterexample | Reading |\n")
		}
		out.WriteString(strings.Repeat("| --- ", 6) + "|\n")
		for _, law := range runs(r.Laws, sameLaw) {
			if law[0].Form == form {
				r.writeRow(&out, law)
			}
		}
	}
	r.writeTableFour(&out)
	out.WriteString("\n## Congruence\n\nThe process `p` is replaced by a related one.\n\n" +
		"| Context | Relation | Verdict | The kernel refuses it in | Counterexample |\n| --- | --- | --- | --- | --- |\n")
	for _, context := range runs(r.Congruences, sameContext) {
		s, refused := summariseContext(context)
		writeCells(&out, code(context[0].Context), code(context[0].Relation.String()), s.brief("fails"), strings.Join(refused, ", "), s.example())
	}
	return out.String()
}

func (r *Report) writeRow(out *strings.Builder, law []*Result) {
	first, s := law[0], r.summarise(law)
	verdict := s.brief("unsound")
	if first.Defines {
		verdict = "defines its operator; " + verdict
	}
	if first.Form == Used {
		writeCells(out, first.Name, first.Table, first.Status, code(first.Statement), map[bool]string{true: "proved", false: "**only tested**"}[first.proved], verdict, first.Reason)
	} else {
		writeCells(out, first.Name, first.Table, code(first.Statement), verdict, s.example(), first.Reason)
	}
}

func (r *Report) writeTableFour(out *strings.Builder) {
	out.WriteString("\n## Theta and the book's Table 4\n\nOn the left of each false equation is what the transition rules of Table 4 make of `theta`, " +
		"and on the right what the law does.\n\n| Law | Disagreement |\n| --- | --- |\n")
	for _, law := range runs(r.Laws, sameLaw) {
		if first := law[0]; first.Form == Printed && first.TableFour != "" && first.Table == "3" {
			writeCells(out, first.Name, summary{witness: first.TableFour}.example())
		}
	}
}

func writeCells(out *strings.Builder, cells ...string) {
	for _, cell := range cells {
		fmt.Fprintf(out, "| %s ", strings.ReplaceAll(cell, "|", `\|`))
	}
	out.WriteString("|\n")
}

func code(text string) string { return "`" + text + "`" }

// brief is the verdict without numbers.
func (s summary) brief(failure string) string {
	var parts []string
	for i, theories := range [][]string{s.unsound, s.untested, s.passed} {
		verdict := []string{"**" + failure + "**", "**not tested**", "no counterexample"}[i]
		if len(theories) == 3 {
			return verdict
		} else if theories != nil {
			parts = append(parts, verdict+" in "+strings.Join(theories, ", "))
		}
	}
	return strings.Join(parts, "; ")
}

// example is the witness on one line, without the declarations that go without saying.
func (s summary) example() string {
	lines := slices.DeleteFunc(strings.Split(strings.TrimSpace(s.witness), "\n"), func(line string) bool {
		return strings.HasPrefix(line, "act ") || line == "theory lockstep;"
	})
	if s.witness == "" {
		return ""
	}
	return code(strings.TrimSuffix(strings.Replace(strings.Join(lines, " "), "refute "+claimName+": ", "", 1), ";"))
}
