package main

import (
	"context"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/grammar"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

var builtInExamples = map[string]string{
	"help": "  aptc help prove",
	"completion": `  source <(aptc completion bash)
  aptc completion zsh > "${fpath[1]}/_aptc"
  aptc completion fish > ~/.config/fish/completions/aptc.fish`,
}

// inputExtensions says which files each command is offered.
var inputExtensions = map[string][]string{
	"prove": {"aptc"}, "normalize": {"aptc"}, "check": {"aptc", "cert"}, "equiv": {"aptc", "aut"}, "lts": {"aptc", "aut"},
}

// addCompletion adds cobra's own commands, and teaches the shell the arguments of the others.
func addCompletion(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		if example, builtIn := builtInExamples[cmd.Name()]; builtIn {
			cmd.Example = example
		}
		if extensions := inputExtensions[cmd.Name()]; extensions != nil {
			cmd.ValidArgsFunction = cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
		}
		// These fail just where the command has no such flag.
		_ = cmd.RegisterFlagCompletionFunc("claim", fromModels(claimNames, cobra.ShellCompDirectiveDefault))
		_ = cmd.RegisterFlagCompletionFunc("define", fromModels(constantNames, cobra.ShellCompDirectiveNoSpace))
	}
}

func claimNames(spec *grammar.Spec) (names []string) {
	for _, claim := range spec.Claims() {
		names = append(names, claim.Name)
	}
	return names
}

func constantNames(spec *grammar.Spec) (names []string) {
	for _, constant := range spec.Constants() {
		names = append(names, constant.Name+"=")
	}
	return names
}

// fromModels completes with words from the models on the command line so far.
func fromModels(words func(*grammar.Spec) []string, directive cobra.ShellCompDirective) cobra.CompletionFunc {
	return func(cmd *cobra.Command, files []string, prefix string) (offered []string, _ cobra.ShellCompDirective) {
		for _, path := range files {
			if spec := loadQuietly(cmd.Context(), path); spec != nil {
				offered = append(offered, words(spec)...)
			}
		}
		offered = slices.DeleteFunc(offered, func(word string) bool { return !strings.HasPrefix(word, prefix) })
		return offered, directive | cobra.ShellCompDirectiveNoFileComp
	}
}

// loadQuietly gives nil for anything but a regular file with a correct model, so that a shell never waits for input.
func loadQuietly(ctx context.Context, path string) *grammar.Spec {
	file := driver.File{Name: path, Open: func() (io.ReadCloser, error) { return source.OpenRegular(path) }}
	spec, _ := new(driver.Runner).Load(ctx, path, file.Read, grammar.Options{Open: source.OpenRegular})
	return spec
}
