// This test runs the commands in README.md and under docs/, and checks the outputs shown there. Each
// page has a shell of its own, in a temporary folder with a copy of examples/, and is read from the
// top. The commands aptc, ./aptc and "go run ./cmd/aptc" run in this process.
//
//   - In a console block, "$ " starts a command. The lines up to the next one are its standard output
//     and error, and a line "..." stands for any lines. "$ echo $?" shows the status.
//   - In an sh block, every line is a command, and no output is checked.
//   - A block without a language counts as console if it starts with "$ ", and as sh if it starts with
//     an aptc or go command.
//   - Inline code is run if it is an aptc command that names a file under examples/ and has no "...".
//   - A block whose first line is "// NAME.EXT" or "% NAME.EXT" is written to that file. A later block for the same file
//     starts with "// NAME.EXT, continued" to be appended, or "// NAME.EXT, replaced".
//   - Any other aptc block is a whole model, whose claims must come out as stated.
//
// aptc must not end in status 4, nor in status 2 unless the page shows its message. Other programs
// must succeed, and only those in textTools are run.
//
// There are two ways to leave a command out, and -v lists both: an entry in notRun, or the line
// "<!-- not run: REASON -->" before a block, a paragraph or a table.
//
// "go test ./cmd/aptc -run Docs -update" rewrites the outputs that hold no "...".

package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var updateDocs = flag.Bool("update", false, "rewrite the outputs shown in the docs")

var textTools = []string{"cat", "grep", "head", "sed", "tail", "wc"}

var notRun = []struct{ command, reason string }{
	{`go (test|vet|generate) .*|\.ci/.*|make -C soundness`, "it is part of the test suite or of the build"},
	{`go (build|install) .*|git clone .*|cd aptc`, "TestInstalledProgramNeedsNoCheckout installs from a clone"},
	{`(pdflatex|dot|mcrl22lps|lps2lts|ltscompare|ltsconvert) .*`, "it is another project's program"},
	{`aptc audit`, "it is slow, and the tests of audit run it"},
	{`aptc audit mine\.laws`, "the file is the reader's own"},
}

// manual gives the root of the repository, and the path of every page.
func manual(t *testing.T) (root string, pages []string) {
	t.Helper()
	root, err := filepath.Abs("../..")
	require.NoError(t, err)
	for _, pattern := range []string{"*.md", "docs/*.md", "docs/*/*.md"} {
		found, err := filepath.Glob(filepath.Join(root, pattern))
		require.NoError(t, err)
		require.NotEmpty(t, found, pattern)
		pages = append(pages, found...)
	}
	return root, pages
}

func TestDocs(t *testing.T) {
	root, pages := manual(t)
	for _, path := range pages {
		t.Run(filepath.Base(path), func(t *testing.T) {
			page, err := os.ReadFile(path)
			require.NoError(t, err)
			faults, updated := followPage(t, string(page), *updateDocs)
			for _, fault := range faults {
				t.Errorf("%s:%s", filepath.ToSlash(path[len(root)+1:]), fault)
			}
			if updated != string(page) {
				require.NoError(t, os.WriteFile(path, []byte(updated), 0o600))
			}
		})
	}
}

// followPage does what a page says. It gives the faults, each starting with its line, and the page,
// in which update replaces the outputs that differ.
func followPage(t *testing.T, page string, update bool) (faults []string, updated string) {
	t.Helper()
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../../examples")))
	t.Chdir(dir)
	shell := newPageShell(t)
	lines, moved := strings.Split(page, "\n"), 0
	for _, step := range pageSteps([]byte(page)) {
		err := shell.perform(step)
		if got := shell.output.lines(); err == nil && step.showsOutput && !shell.skipped && !showsLines(step.output, got) {
			if update && !slices.ContainsFunc(step.output, isEllipsis) {
				start := step.outputLine - 1 + moved
				lines = slices.Replace(lines, start, start+len(step.output), indentLines(step.margin, got)...)
				moved += len(got) - len(step.output)
				continue
			}
			err = fmt.Errorf("the page shows\n%s\nbut the output is\n%s", strings.Join(step.output, "\n"), strings.Join(got, "\n"))
		}
		if err != nil {
			faults = append(faults, fmt.Sprintf("%d: %s: %v", step.line, strings.SplitN(step.text, "\n", 2)[0], err))
		}
	}
	return faults, strings.Join(lines, "\n")
}

func isEllipsis(line string) bool { return strings.TrimSpace(line) == "..." }

// showsLines tells whether the lines shown are the output, with any lines for each ellipsis.
func showsLines(shown, output []string) bool {
	var pattern strings.Builder
	for _, line := range shown {
		if isEllipsis(line) {
			pattern.WriteString(`(?:.*\n)*`)
		} else {
			pattern.WriteString(regexp.QuoteMeta(line) + `\n`)
		}
	}
	return regexp.MustCompile(`^` + pattern.String() + `$`).MatchString(strings.Join(slices.Concat(output, []string{""}), "\n"))
}

func indentLines(margin string, lines []string) (indented []string) {
	for _, line := range lines {
		indented = append(indented, strings.TrimRight(margin+line, " "))
	}
	return indented
}

func TestDocsTestFindsFaults(t *testing.T) {
	const proved = "$ aptc prove -e 'a = a'\n"
	for page, want := range map[string]string{
		"```console\n" + proved + "wrong\n```":                      "2: aptc prove -e 'a = a': the page shows",
		"```console\n" + proved + "...\nwrong\n```":                 "2: aptc prove -e 'a = a': the page shows",
		"```console\n" + proved + "...\n$ echo $?\n1\n```":          "4: echo $?: the page shows",
		"```console\n$ aptc prove absent.aptc\n...\n```":            "2: aptc prove absent.aptc: exit status 2",
		"```console\naptc axioms\n```":                              "2: aptc axioms: a console block must start",
		"text\n\n    " + proved:                                     "3: aptc prove -e 'a = a': the page shows",
		"```sh\naptc axioms\ngo run ./cmd/aptc proof | cat\n```":    "3: go run ./cmd/aptc proof | cat: exit status 2",
		"```sh\nmake\n```":                                          "2: make: make is not run",
		"```sh\naptc prove - < absent.aptc\n```":                    "2: aptc prove - < absent.aptc: exit status 1",
		"| a |\n| - |\n| `aptc prove examples/absent.aptc` |":       "3: aptc prove examples/absent.aptc: exit status 2",
		"```aptc\nact a, b; prove p: a = b;\n```":                   "2: act a, b; prove p: a = b;: exit status 1",
		"```aptc\n// m.aptc\n```\n```aptc\n// m.aptc\n```":          "5: // m.aptc: m.aptc exists",
		"<!-- not run: why -->\n```sh\nmake\n```\n```sh\nmake\n```": "6: make: make is not run",
	} {
		t.Run(want, func(t *testing.T) {
			faults, _ := followPage(t, page, false)
			require.Len(t, faults, 1)
			assert.Contains(t, faults[0], want)
		})
	}
}

func TestDocsUpdateRewritesWholeOutputsOnly(t *testing.T) {
	const page = "    $ echo a; echo b\n%s\n    $ echo c\n    ...\n    $ echo \\\n      d\n%s\ntext\n"
	faults, updated := followPage(t, fmt.Sprintf(page, "    old\n", ""), true)
	assert.Empty(t, faults)
	assert.Equal(t, fmt.Sprintf(page, "    a\n    b\n", "    d\n"), updated)
}
