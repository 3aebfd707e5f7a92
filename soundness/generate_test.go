package soundness

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/aptc-prover/aptc/axioms"
)

var (
	update   = flag.Bool("update", false, "write statements/*.v and Checked.v")
	reviewed = flag.Bool("reviewed", false, "write meanings.txt, once Functions.v agrees with it")
)

const (
	notice  = "(* Generated from axioms/tables by \"go generate ./soundness\". Do not edit. *)\n"
	imports = "From Aptc Require Export Functions.\n\n"
)

// refuted lists the printed laws that proofs/Refutations.v refutes, each with its table.
var refuted = []string{"D6@3", "TI6@7", "B3@7", "U32@3", "U33@3", "U7@22", "P4@3", "SC1@16", "G26@27", "G29@29"}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func glob(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	require.NoError(t, err)
	require.NotEmpty(t, paths, pattern)
	return paths
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// table is a file of axioms/tables.
type table struct {
	name string
	laws []*axioms.Law
}

func (t table) module() string { return strings.ToUpper(t.name[:1]) + t.name[1:] }

func (t table) proved() []*axioms.Law {
	return slices.DeleteFunc(slices.Clone(t.laws), func(law *axioms.Law) bool { return !axioms.IsProved(law.Name) })
}

func readTables(t *testing.T) (tables []table) {
	t.Helper()
	var all []*axioms.Law
	for _, path := range glob(t, "../axioms/tables/*.laws") {
		laws, err := axioms.Parse(path, []byte(read(t, path)))
		require.NoError(t, err)
		tables, all = append(tables, table{stem(path), laws}), append(all, laws...)
	}
	entries := func(laws []*axioms.Law) (list []string) {
		for _, law := range laws {
			list = append(list, law.Entry())
		}
		return slices.Sorted(slices.Values(list))
	}
	require.Equal(t, entries(axioms.Used()), entries(all), "the kernel's laws are not those of the tables; run: go generate ./axioms")
	return tables
}

// theorems gives the module of each Theorem under proofs/, by its name.
func theorems(t *testing.T) map[string]string {
	t.Helper()
	found := map[string]string{}
	for _, path := range glob(t, "proofs/*.v") {
		for _, match := range regexp.MustCompile(`(?m)^Theorem (\w+)`).FindAllStringSubmatch(read(t, path), -1) {
			require.NotContains(t, found, match[1], "two theorems have this name")
			found[match[1]] = "proofs." + stem(path)
		}
	}
	return found
}

func statementsFile(definitions []string) string {
	return notice + imports + "Section Statements.\nContext {M : Model} {B : Bodies}.\n\n" +
		strings.Join(definitions, "\n") + "\nEnd Statements.\n"
}

func ruleName(p axioms.Principle) string { return strings.ReplaceAll(p.Name, " ", "_") }

// generator collects the generated files, and the lines of Checked.v that tie theorems to statements.
type generator struct {
	functions string            // the text of Functions.v
	modules   map[string]string // by theorem
	files     map[string]string // by path
	checks    []string
}

func (g *generator) check(theorem, statement string) {
	g.checks = append(g.checks, fmt.Sprintf("Check @%s.%s : %s.\n", g.modules[theorem], theorem, statement))
}

// laws writes the statement of each proved law, and that its hypotheses can be met.
func (g *generator) laws(tables []table) {
	var met, names []string
	for _, table := range tables {
		var definitions []string
		for _, law := range table.proved() {
			name, s := identifier(law), newStatement(law, g.functions)
			definitions = append(definitions, s.definition("law_"+name))
			g.check(name, fmt.Sprintf("∀ M B, @statements.%s.law_%s M B", table.module(), name))
			if s.hypotheses != nil {
				met, names = append(met, s.applicability("met_"+name)), append(names, "met_"+name)
			}
		}
		if definitions != nil {
			g.files["statements/"+table.module()+".v"] = statementsFile(definitions)
		}
	}
	g.files["statements/Applicable.v"] = notice + imports + strings.Join(met, "\n") +
		"\nDefinition applicable :=\n  " + strings.Join(names, " ∧\n  ") + ".\n"
	g.check("laws_applicable", "statements.Applicable.applicable")
}

func (g *generator) refutations(t *testing.T) {
	t.Helper()
	var printed []string
	for _, law := range axioms.Book() {
		if name := identifier(law); slices.Contains(refuted, law.Name+"@"+law.Table) {
			printed = append(printed, newStatement(law, g.functions).definition("printed_"+name))
			g.check(name+"_refuted", "¬ @statements.Printed.printed_"+name+" proofs.Refutations.book _")
		}
	}
	require.Len(t, printed, len(refuted))
	g.files["statements/Printed.v"] = statementsFile(printed)
}

func (g *generator) checked() string {
	var uses []string
	for _, name := range slices.Sorted(maps.Keys(g.modules)) {
		uses = append(uses, "  let used := @"+g.modules[name]+"."+name+" in\n")
	}
	return notice + "From Aptc Require Import Semantics.\nFrom Aptc Require\n  " +
		strings.Join(slices.Compact(slices.Sorted(maps.Values(g.modules))), "\n  ") + ".\n\n" +
		"(* Each theorem has the statement that was made for it. *)\n" + strings.Join(g.checks, "") +
		"\n(* The Makefile requires that these rest on no assumption. *)\nDefinition theorems :=\n" +
		strings.Join(uses, "") + "  tt.\nRedirect \"assumptions\" Print Assumptions theorems.\n"
}

// generate gives the text of each generated file, by its path.
func generate(t *testing.T) map[string]string {
	t.Helper()
	g := generator{functions: read(t, "Functions.v"), modules: theorems(t), files: map[string]string{}}
	g.laws(readTables(t))
	for _, match := range regexp.MustCompile(`(?m)^Definition rule_(\w+)`).FindAllStringSubmatch(read(t, "Rules.v"), -1) {
		g.check(match[1]+"_holds", "∀ M B, @Rules.rule_"+match[1]+" M B")
	}
	g.refutations(t)
	g.files["Checked.v"] = g.checked()
	return g.files
}

func TestGeneratedFilesAreCurrent(t *testing.T) {
	files := generate(t)
	for path, text := range files {
		if old, _ := os.ReadFile(path); *update && string(old) != text {
			require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
		}
		assert.Equal(t, text, read(t, path), "%s is out of date; run \"go generate ./soundness\", and then \"make -C soundness\" to check the proofs", path)
	}
	for _, path := range glob(t, "statements/*.v") {
		assert.Contains(t, files, filepath.ToSlash(path), "no table has a proved law for this file; remove it")
	}
}

func TestEachLawIsProvedOrListedAsOnlyTested(t *testing.T) {
	modules := theorems(t)
	check := func(name, theorem, statement string) {
		if _, found := modules[theorem]; found && !axioms.IsProved(name) {
			t.Errorf("%s has a proof; take it off the list in axioms/tested.go, and run \"go generate ./soundness\"", name)
		} else if !found && axioms.IsProved(name) {
			t.Errorf("%s has no proof. Either add it to the list in axioms/tested.go, or write \"Theorem %s : %s.\" with its proof "+
				"in soundness/proofs. Then run \"go generate ./soundness\". See docs/reference/soundness.md.", name, theorem, statement)
		}
	}
	for _, law := range axioms.Used() {
		check(law.Name, identifier(law), "law_"+identifier(law))
	}
	for _, p := range axioms.Principles() {
		check(p.Name, ruleName(p)+"_holds", "rule_"+ruleName(p))
	}
}

// Coq itself checks what the theorems rest on. This also covers the lemmas that none of them uses.
func TestNothingIsAssumed(t *testing.T) {
	assumption := regexp.MustCompile(`\b(Admitted|admit|Abort|Axioms?|Conjectures?|Parameters?|Unset)\b`)
	for _, path := range append(glob(t, "*.v"), glob(t, "*/*.v")...) {
		assert.Empty(t, assumption.FindString(read(t, path)), path)
	}
}

// A law's statement does not change when a function that it calls is widened, but its proof may no
// longer cover it. So meanings.txt records what each function meant when Functions.v was last held to it.
func TestDefinitionsWereWrittenForTheseMeanings(t *testing.T) {
	var statements, meanings strings.Builder
	for _, table := range readTables(t) {
		for _, law := range table.proved() {
			statements.WriteString(" " + law.Statement())
		}
	}
	for _, f := range axioms.Functions() {
		if regexp.MustCompile(`[ ({]` + f.Name + `\(`).MatchString(statements.String()) {
			fmt.Fprintf(&meanings, "%s: %s\n", f.Call, f.Meaning)
		}
	}
	if *reviewed {
		require.NoError(t, os.WriteFile("meanings.txt", []byte(meanings.String()), 0o644))
	}
	assert.Equal(t, read(t, "meanings.txt"), meanings.String(), "make sure that each function still implies its definition in Functions.v, "+
		"or list its laws in axioms/tested.go; then run: go test ./soundness -run Meanings -reviewed")
}
