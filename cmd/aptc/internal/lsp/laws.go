package lsp

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/aptc-prover/aptc/axioms"
	"github.com/aptc-prover/aptc/internal/base/outline"
	"github.com/aptc-prover/aptc/rewrite/term"
)

const aLaw outline.Role = "a law"

// citable is something that a step of any derivation may cite.
type citable struct {
	names     []string // the usual one first
	statement string
	about     string // in Markdown
}

var usedLaws = sync.OnceValue(axioms.Used)

func citables(theory term.Theory) []citable {
	var all []citable
	for _, law := range usedLaws() {
		if law.HoldsIn(theory) {
			names := []string{law.Name, law.BookName()}
			if law.Table != "added" {
				names = append(names, law.BookName()+"@"+law.Table)
			}
			all = append(all, citable{names, law.Statement(), aboutLaw(law.Name, law.Statement(), law.Status, law.Table, law.Reason)})
		}
	}
	for _, p := range axioms.Principles() {
		if slices.Contains([]string{"RDP", "RSP", "CFAR"}, p.Name) {
			statement := p.Statement + "\n  if " + strings.Join(p.Conditions, "\n  and ")
			all = append(all, citable{[]string{p.Name}, p.Statement, aboutLaw(p.Name, statement, p.Status, p.Table, p.Reason)})
		}
	}
	return append(all, citable{[]string{"auto"}, "left to the prover", "`auto` leaves this step to the prover."})
}

func aboutLaw(name, statement string, status axioms.Status, table, reason string) string {
	origin := map[axioms.Status]string{
		axioms.Printed:    "is as the book prints it, in table " + table,
		axioms.Restricted: "is narrowed or corrected from table " + table + " of the book",
		axioms.Added:      "is not in the book",
	}[status]
	assurance := "only tested"
	if axioms.IsProved(name) {
		assurance = "proved in Coq"
	}
	about := fmt.Sprintf("%s\n\n`%s` %s. It is %s.", fenced("aptc", statement), name, origin, assurance)
	if reason != "" {
		about += "\n\n" + fenced("text", reason)
	}
	return about
}

// describeLaw gives a text for each law that a name cites.
func describeLaw(theory term.Theory, name string) (parts []string) {
	for _, c := range citables(theory) {
		if slices.Contains(c.names, name) {
			parts = append(parts, c.about)
		}
	}
	return parts
}
