package main

import (
	"cmp"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/cmd/aptc/internal/lsp"
	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/driver"
)

func init() { commands = append(commands, lspCommand) }

func lspCommand(a *app) *cobra.Command {
	var (
		f      limitFlags
		worker bool
	)
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor, by the Language Server Protocol",
		Long: `Serve an editor on standard input and output: errors, warnings and verdicts as you type,
definitions, references, hover, completion and symbols. Your editor starts this command.

Exit status: 0 if the editor asked for a shutdown before it ended the session, and else 1.`,
		Example: `  aptc lsp
  aptc lsp --timeout 1m --max-memory 4GiB`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if worker {
				return lsp.Work(cmd.Context(), a.stdin, a.unbuffered, func(r *driver.Result) string { return entryOf(r).describe(r.How()) })
			}
			return a.serve(cmd, &f)
		},
	}
	cmd.Flags().DurationVar(&f.timeout, "timeout", 10*time.Second, "give up on a claim after this `DURATION`; 0 for never")
	cmd.Flags().IntVar(&f.maxStates, "max-states", limit.DefaultMaxStates, "give up on a claim with more than `N` states")
	cmd.Flags().StringVar(&f.maxMemory, "max-memory", "", "give up on a claim that needs more than `SIZE` (default 1GiB)")
	cmd.Flags().Bool("stdio", true, "change nothing; some editors pass this")
	cmd.Flags().BoolVar(&worker, "worker", false, "do one job for a server")
	_ = cmd.Flags().MarkHidden("worker")
	return cmd
}

func (a *app) serve(cmd *cobra.Command, f *limitFlags) error {
	memory, err := f.check(cmd)
	if err != nil {
		return err
	}
	self, err := os.Executable()
	if err != nil {
		return fmt.Errorf("cannot find this program, to run the prover: %w", err)
	}
	config := lsp.Config{
		Version: thisBuild().String(), Worker: []string{self, "lsp", "--worker"}, Log: a.stderr,
		Limits: lsp.Limits{Timeout: f.timeout, MaxStates: f.maxStates, MaxMemory: cmp.Or(memory, min(1<<30, driver.DefaultMaxMemory()))},
	}
	if !lsp.Serve(cmd.Context(), a.stdin, a.unbuffered, config) {
		return statusWrong
	}
	return nil
}
