package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/rewrite/term"
)

func init() { commands = append(commands, axiomsCommand) }

func axiomsCommand(a *app) *cobra.Command {
	var theory string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "axioms [LAW...]",
		Short: "List the laws that proofs may use",
		Long: `List each law that the kernel accepts, marked as printed (as the book has it), restricted
(narrowed or corrected) or added, with the reason, and as proved sound in Coq or only
tested. Then come the rules of recursion, and the functions that laws may call. The text
is a law file, which "aptc audit" reads.`,
		Example: `  aptc axioms
  aptc axioms P1 D6 CFAR --theory async
  aptc axioms B3 > mine.laws`,
		RunE: func(_ *cobra.Command, names []string) error {
			list, err := selectAxioms(names, theoriesOf(theory))
			if err == nil && asJSON {
				writeJSON(a.stdout, list.json())
			} else if err == nil {
				a.printAxioms(list)
			}
			return err
		},
	}
	choiceFlag(cmd, &theory, "theory", "list only the laws of this theory", "lockstep", "async", "interleaving")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the laws as JSON")
	return cmd
}

// theoriesOf gives the theory with this name, or all for "".
func theoriesOf(name string) []term.Theory {
	if theory, ok := term.TheoryNamed(name); ok {
		return []term.Theory{theory}
	}
	return []term.Theory{term.Lockstep, term.Async, term.Interleaving}
}

type axiomList struct {
	laws       []*axioms.Law
	principles []axioms.Principle
	functions  []axioms.Function
}

// selectAxioms gives the named laws and rules with the functions that they call, or everything.
func selectAxioms(names []string, theories []term.Theory) (list axiomList, err error) {
	var known []string
	wanted := func(aliases ...string) bool {
		known = append(known, aliases...)
		return len(names) == 0 || slices.ContainsFunc(aliases, func(name string) bool { return slices.Contains(names, name) })
	}
	var statements strings.Builder
	for _, law := range axioms.Used() {
		if slices.ContainsFunc(theories, law.HoldsIn) && wanted(law.Name, law.BookName(), law.BookName()+"@"+law.Table) {
			list.laws = append(list.laws, law)
			statements.WriteString(law.Statement())
		}
	}
	list.principles = slices.DeleteFunc(axioms.Principles(), func(p axioms.Principle) bool { return !wanted(p.Name) })
	list.functions = slices.DeleteFunc(axioms.Functions(), func(f axioms.Function) bool {
		return len(names) > 0 && !strings.Contains(statements.String(), f.Name+"(")
	})
	for _, name := range names {
		if !slices.Contains(known, name) {
			return list, fmt.Errorf("there is no law %s%s", name, source.Suggest(name, slices.Values(known)))
		}
	}
	return list, nil
}

const axiomsLegend = `// == is strong bisimilarity and = is rooted branching bisimilarity. x, y, z are processes; e, f steps;
// phi, psi guards; H, I, K sets; S a data state; F a filter. A law that names no theory holds in all.
`

func assurance(name string) string {
	if axioms.IsProved(name) {
		return "proved in Coq"
	}
	return "only tested"
}

func (a *app) printAxioms(list axiomList) {
	a.printf("%s", axiomsLegend)
	for i, law := range list.laws {
		if i == 0 || law.Table != list.laws[i-1].Table {
			a.printf("\ntable %s;\n", law.Table)
		}
		first, reason, hasReason := strings.Cut(law.Entry(), "\n")
		if a.printf("%-72s // %s, %s\n", first, law.Status, assurance(law.Name)); hasReason {
			a.printf("%s\n", reason)
		}
	}
	for _, p := range list.principles {
		status := p.Status.String()
		if p.Status != axioms.Added {
			status = "table " + p.Table + ", " + status
		}
		a.printf("\n// %s (%s, %s): %s\n//   if %s\n", p.Name, status, assurance(p.Name), p.Statement, strings.Join(p.Conditions, "\n//   and "))
		if p.Reason != "" {
			a.printf("//   because %q\n", p.Reason)
		}
	}
	if len(list.functions) > 0 {
		a.printf("\n// Functions. Where one is undefined, the law does not apply.\n")
	}
	for _, f := range list.functions {
		a.printf("//   %-22s %s\n", f.Call, f.Meaning)
	}
}

type axiomJSON struct {
	Name       string   `json:"name"`
	Table      string   `json:"table"`
	Statement  string   `json:"statement"`
	Equation   string   `json:"equation,omitempty"`
	Conditions []string `json:"conditions"`
	Theories   []string `json:"theories"`
	Status     string   `json:"status"`
	Defines    bool     `json:"defines,omitempty"`
	Reason     string   `json:"reason,omitempty"`
	Proved     bool     `json:"proved"`
}

type functionJSON struct {
	Name    string `json:"name"`
	Call    string `json:"call"`
	Meaning string `json:"meaning"`
}

type axiomsJSON struct {
	Laws      []axiomJSON    `json:"laws"`
	Rules     []axiomJSON    `json:"rules"`
	Functions []functionJSON `json:"functions"`
}

func (list axiomList) json() axiomsJSON {
	names := func(theories []term.Theory) (names []string) {
		for _, theory := range theories {
			names = append(names, theory.String())
		}
		return names
	}
	out := axiomsJSON{[]axiomJSON{}, []axiomJSON{}, []functionJSON{}}
	for _, l := range list.laws {
		out.Laws = append(out.Laws, axiomJSON{
			l.Name, l.Table, l.Statement(), l.Equation(), l.SideConditions(), names(l.Theories), l.Status.String(), l.Defines, l.Reason, axioms.IsProved(l.Name),
		})
	}
	for _, p := range list.principles {
		out.Rules = append(out.Rules, axiomJSON{
			Name: p.Name, Table: p.Table, Statement: p.Statement, Conditions: p.Conditions,
			Theories: names(theoriesOf("")), Status: p.Status.String(), Reason: p.Reason, Proved: axioms.IsProved(p.Name),
		})
	}
	for _, f := range list.functions {
		out.Functions = append(out.Functions, functionJSON(f))
	}
	return out
}
