package audit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/dustin/go-humanize"
	"github.com/dustin/go-humanize/english"
)

// Verdict puts the evidence in words.
func (e Evidence) Verdict() string {
	switch {
	case e.Witness != "":
		return "unsound"
	case e.Met == 0:
		return "NOT TESTED: none of " + instances(e.Instances) + " both met the conditions and could be judged"
	default:
		return "no counterexample in " + instances(e.Met)
	}
}

func instances(count int) string {
	return humanize.Comma(int64(count)) + " " + english.PluralWord(count, "instance", "")
}

// runs splits a list into its longest runs of items that go together.
func runs[T any](list []T, together func(a, b T) bool) (parts [][]T) {
	for i, item := range list {
		if i == 0 || !together(list[i-1], item) {
			parts = append(parts, nil)
		}
		parts[len(parts)-1] = append(parts[len(parts)-1], item)
	}
	return parts
}

// sameLaw reports whether two results differ in their theory alone.
func sameLaw(a, b *Result) bool {
	return a.Name == b.Name && a.Table == b.Table && a.Form == b.Form && a.Statement == b.Statement
}

func sameContext(a, b *Congruence) bool { return a.Context == b.Context && a.Relation == b.Relation }

// summary is the verdict on one law in all its theories.
type summary struct {
	total                     Evidence // of the theories in which it passed
	passed, unsound, untested []string
	witness                   string
	failed                    Evidence
}

func (s *summary) add(theory string, e Evidence) {
	switch {
	case e.Passed():
		s.passed = append(s.passed, theory)
		s.total.Instances, s.total.Met, s.total.Undecided = s.total.Instances+e.Instances, s.total.Met+e.Met, s.total.Undecided+e.Undecided
	case e.Witness == "":
		s.untested, s.failed = append(s.untested, theory), e
	default:
		if s.unsound = append(s.unsound, theory); s.witness == "" || len(lastLine(e.Witness)) < len(lastLine(s.witness)) {
			s.witness = e.Witness
		}
	}
}

func lastLine(file string) string {
	file = strings.TrimSpace(file)
	return file[strings.LastIndex(file, "\n")+1:]
}

func (r *Report) summarise(results []*Result) (s summary) {
	for _, result := range results {
		if r.By != nil {
			s.add(r.By.String()+" bisimilarity", result.Evidence)
		} else {
			s.add(result.Theory.String(), result.Evidence)
		}
	}
	return s
}

func (s summary) String() string { return s.text("UNSOUND") }

func (s summary) text(failure string) string {
	var parts []string
	in := func(theories []string) string { return " (" + strings.Join(theories, ", ") + ")" }
	if s.unsound != nil {
		parts = append(parts, failure+in(s.unsound))
	}
	if s.untested != nil {
		parts = append(parts, s.failed.Verdict()+in(s.untested))
	}
	if s.passed != nil {
		text := s.total.Verdict()
		if missed := s.total.Instances - s.total.Met - s.total.Undecided; missed > 0 {
			text += ", and " + humanize.Comma(int64(missed)) + " more missed the conditions"
		}
		parts = append(parts, text+in(s.passed))
	}
	return strings.Join(parts, "; ")
}

func indented(text string) string {
	return "      " + strings.ReplaceAll(strings.TrimSpace(text), "\n", "\n      ") + "\n"
}

// Text gives the report for a terminal.
func (r *Report) Text() string {
	var out strings.Builder
	for _, table := range runs(r.Laws, func(a, b *Result) bool { return a.Form == b.Form && a.Table == b.Table }) {
		out.WriteString(heading(table[0]))
		for _, law := range runs(table, sameLaw) {
			r.writeLaw(&out, law)
		}
	}
	for _, relation := range runs(r.Congruences, func(a, b *Congruence) bool { return a.Relation == b.Relation }) {
		fmt.Fprintf(&out, "Replacing p by a process related by %s\n", relation[0].Relation)
		for _, context := range runs(relation, sameContext) {
			writeCongruence(&out, context)
		}
	}
	return out.String() + "\n" + r.conclusion()
}

func heading(r *Result) string {
	switch {
	case r.Table == "":
		return ""
	case r.Form == User:
		return "Table " + r.Table + "\n"
	case r.Table == "added":
		return "Added, as used\n"
	default:
		return fmt.Sprintf("Table %s, as %s\n", r.Table, r.Form)
	}
}

func (r *Report) writeLaw(out *strings.Builder, results []*Result) {
	first, s := results[0], r.summarise(results)
	fmt.Fprintf(out, "  %-5s %s\n", first.Name, s)
	if s.passed == nil || s.witness != "" {
		fmt.Fprintf(out, "    %s\n", first.Statement)
	}
	if s.witness != "" {
		out.WriteString(indented(s.witness))
	}
	if first.Defines {
		out.WriteString("    It defines its operator, so the engine has no independent rule to test it against.\n")
	}
	if first.TableFour != "" {
		out.WriteString("    The book's Table 4 (on the left) disagrees with it:\n" + indented(first.TableFour))
	}
	for _, refusal := range first.Refusals {
		if fmt.Fprintf(out, "    In %s, %d refused because: %s\n", first.Theory, refusal.Candidates, refusal.Reason); refusal.False > 0 {
			fmt.Fprintf(out, "    Of those, %d have a false conclusion, such as:\n%s", refusal.False, indented(refusal.Witness))
		}
	}
}

// summariseContext also gives the theories in which the kernel does not rewrite there.
func summariseContext(results []*Congruence) (s summary, refused []string) {
	for _, c := range results {
		if s.add(c.Theory.String(), c.Evidence); !c.Accepted {
			refused = append(refused, c.Theory.String())
		}
	}
	return s, refused
}

func writeCongruence(out *strings.Builder, results []*Congruence) {
	s, refused := summariseContext(results)
	if fmt.Fprintf(out, "  %-13s %s\n", results[0].Context, s.text("FAILS")); refused != nil {
		fmt.Fprintf(out, "    The kernel refuses it in %s.\n", strings.Join(refused, ", "))
	}
	if s.witness != "" {
		out.WriteString(indented(s.witness))
	}
}

func (r *Report) conclusion() string {
	var out strings.Builder
	for _, form := range []Form{Printed, Used, User} {
		var failing []string
		laws := runs(slices.DeleteFunc(slices.Clone(r.Laws), func(law *Result) bool { return law.Form != form }), sameLaw)
		for _, law := range laws {
			if s := r.summarise(law); len(s.passed) < len(law) {
				failing = append(failing, qualified(law[0]))
			}
		}
		count := english.Plural(len(laws), string(form)+" law", "")
		if failing != nil {
			fmt.Fprintf(&out, "%s, %d failing: %s\n", count, len(failing), strings.Join(failing, ", "))
		} else if laws != nil {
			fmt.Fprintf(&out, "%s: no counterexample found, which is not a proof\n", count)
		}
	}
	for _, c := range r.Congruences {
		if c.Faulty() {
			fmt.Fprintf(&out, "FAULT: in %s the kernel uses %s at %s\n", c.Theory, c.Relation, c.Context)
		}
	}
	return out.String()
}

func qualified(r *Result) string {
	if r.Form == Printed {
		return r.Name + "@" + r.Table
	}
	return r.Name
}
