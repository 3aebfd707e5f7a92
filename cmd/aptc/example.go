package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/examples"
	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

func init() { commands = append(commands, exampleCommand) }

type exampleFlags struct {
	dir  string
	json bool
}

func exampleCommand(a *app) *cobra.Command {
	var f exampleFlags
	cmd := &cobra.Command{
		Use:     "example [NAME]",
		Aliases: []string{"examples"},
		Short:   "List the built-in examples, or print one",
		Long: `List the examples that are built into aptc, or print the one with this NAME. With --dir,
write it into a directory with all that it imports; without a NAME, write them all.
A file that is there already and differs is never replaced.`,
		Example: `  aptc example
  aptc example abp | aptc prove -
  aptc example --dir examples`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return a.example(cmd.Context(), args, &f) },
		ValidArgsFunction: func(_ *cobra.Command, args []string, _ string) (names []string, _ cobra.ShellCompDirective) {
			for _, e := range examples.All() {
				if len(args) == 0 {
					names = append(names, cobra.CompletionWithDesc(e.Name, headline(e.Summary)))
				}
			}
			return names, cobra.ShellCompDirectiveNoFileComp
		},
	}
	cmd.Flags().StringVar(&f.dir, "dir", "", "write the files into `DIRECTORY`")
	cmd.Flags().BoolVar(&f.json, "json", false, "print the list as JSON")
	cmd.MarkFlagsMutuallyExclusive("dir", "json")
	_ = cmd.MarkFlagDirname("dir") // the flag exists
	return cmd
}

func (a *app) example(ctx context.Context, args []string, f *exampleFlags) (err error) {
	chosen := examples.All()
	if len(args) > 0 {
		if chosen, err = exampleWithImports(ctx, chosen, args[0]); err != nil {
			return err
		}
	}
	switch {
	case f.dir != "":
		return a.writeExamples(chosen, f.dir)
	case f.json:
		writeJSON(a.stdout, map[string][]examples.Example{"examples": chosen})
	case len(args) == 0:
		a.listExamples(chosen)
	default:
		if a.printf("%s", chosen[0].Text); len(chosen) > 1 {
			a.warnf("This example imports other files. To write them all: aptc example %s --dir examples", chosen[0].Name)
		}
	}
	return nil
}

// findExample takes a name with or without its extension, and without its folders if that is clear.
func findExample(all []examples.Example, name string) (examples.Example, error) {
	name = strings.TrimSuffix(strings.TrimPrefix(filepath.ToSlash(name), "examples/"), ".aptc")
	var known, matching []string
	var found examples.Example
	for _, e := range all {
		if e.Name == name {
			return e, nil
		}
		if known = append(known, e.Name, path.Base(e.Name)); strings.HasSuffix(e.Name, "/"+name) {
			found, matching = e, append(matching, e.Name)
		}
	}
	switch len(matching) {
	case 0:
		return found, fmt.Errorf("there is no example %s%s\nRun 'aptc example' for a list", name, source.Suggest(name, slices.Values(known)))
	case 1:
		return found, nil
	default:
		return found, fmt.Errorf("%s may mean %s", name, strings.Join(matching, " or "))
	}
}

// exampleWithImports gives the named example first.
func exampleWithImports(ctx context.Context, all []examples.Example, name string) ([]examples.Example, error) {
	e, err := findExample(all, name)
	chosen := []examples.Example{e}
	if err != nil || !hasExtension(e.Path, ".aptc") {
		return chosen, err
	}
	spec, err := new(driver.Runner).Load(ctx, e.Path, driver.Text([]byte(e.Text)), grammar.Options{Open: examples.Open})
	if err != nil {
		return nil, err
	}
	for _, other := range all {
		if slices.ContainsFunc(spec.Imports(), func(imported string) bool { return sameExample(imported, other) }) {
			chosen = append(chosen, other)
		}
	}
	return chosen, nil
}

func sameExample(name string, e examples.Example) bool {
	return path.Clean(filepath.ToSlash(name)) == e.Path
}

func (a *app) listExamples(all []examples.Example) {
	width := 0
	for _, e := range all {
		width = max(width, len(e.Name))
	}
	for _, e := range all {
		a.printf("%s\n", strings.TrimSpace(fmt.Sprintf("%-*s  %s", width, e.Name, headline(e.Summary))))
	}
}

// headline shortens a long summary, to what is before its colon if it can.
func headline(summary string) string {
	const longest = 90
	if before, _, found := strings.Cut(summary, ": "); found && len(summary) > longest {
		summary = before + "."
	}
	if len(summary) > longest {
		summary = summary[:strings.LastIndexByte(summary[:longest], ' ')+1] + "..."
	}
	return summary
}

func (a *app) writeExamples(chosen []examples.Example, dir string) error {
	outputs := &outputFiles{app: a}
	defer outputs.discard()
	var targets []string
	for _, e := range chosen {
		target := filepath.Join(dir, filepath.FromSlash(e.Path))
		if _, err := os.Lstat(target); err == nil && !holds(target, e.Text) {
			return fmt.Errorf("cannot write %s: it is there already, and differs; choose another directory", target)
		}
		targets = append(targets, target)
	}
	for i, target := range targets {
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return fmt.Errorf("cannot write %s: %w", target, source.Cause(err))
		}
		out, err := outputs.create(target)
		if err == nil {
			_, err = io.WriteString(out, chosen[i].Text)
		}
		if err != nil {
			return err
		}
	}
	if err := outputs.commit(); err != nil {
		return err
	}
	a.printf("%s\n", strings.Join(targets, "\n"))
	return nil
}

// holds reports whether a regular file has just this text.
func holds(name, text string) bool {
	file, err := source.OpenRegular(name)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, int64(len(text))+1))
	return err == nil && string(data) == text
}
