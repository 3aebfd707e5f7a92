// Command aptc proves and refutes equations between truly concurrent processes.
//
// Each command has a file of its own, which handles flags and output and leaves the work to
// package driver.
package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/base/source"
	"github.com/aptc-prover/aptc/internal/driver"
)

// status is an exit status. As an error it ends a command that has already said why.
type status int

const (
	statusOK       status = 0
	statusWrong    status = 1
	statusBadInput status = 2
	statusUnknown  status = 3
	statusInternal status = 4
)

func (s status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// app holds the streams of one run.
type app struct {
	stdin      io.Reader
	stdout     *bufio.Writer // run reports its first error, so commands need not
	unbuffered io.Writer     // standard output, for a dialogue
	stderr     io.Writer
	terminal   *os.File // standard output, if that is a terminal

	runner   driver.Runner
	peeked   map[string]driver.Peeked // the files that are open already, by path
	imported []string                 // the files that the models import, which no output may replace
}

// commands lists the constructors of the commands. Each command's file adds its own.
var commands []func(*app) *cobra.Command

func main() {
	ignoreClosedPipes()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the process at once
	os.Exit(int(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) (result status) {
	a := &app{stdin: stdin, stdout: bufio.NewWriterSize(stdout, 1<<16), unbuffered: stdout, stderr: stderr, peeked: map[string]driver.Peeked{}}
	if a.terminal = asTerminal(stdout); asTerminal(stderr) != nil {
		a.runner.Progress = stderr
	}
	defer func() {
		if r := recover(); r != nil {
			a.warnf("aptc: internal error: %v\n%s", r, debug.Stack())
			result = statusInternal
		}
	}()
	defer a.closePeeked()
	root := a.rootCommand()
	root.SetArgs(args)
	err := root.ExecuteContext(ctx)
	if flushErr := a.stdout.Flush(); flushErr != nil {
		err = fmt.Errorf("cannot write to standard output: %w", flushErr)
	}
	return a.explain(err)
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "aptc",
		Short: "An equational prover for APTC, the algebra of truly concurrent processes",
		Long: `aptc proves equations between processes from the axioms, with a proof that a small
kernel checks, or refutes them with a counterexample.

Exit status: 0 every claim came out as stated; 1 one came out the other way, or a
certificate or derivation is wrong; 2 bad input or usage, or output that could not be
written; 3 none is wrong, but one is unknown; 4 a fault in aptc itself.`,
		Example: `  aptc prove examples/abp.aptc
  aptc prove -e 'a . tau . b = a . b' --format text`,
		Version:       thisBuild().String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error { return usageErrorf(cmd, "%w", err) })
	for _, command := range commands {
		root.AddCommand(command(a))
	}
	addCompletion(root)
	return root
}

func usageErrorf(cmd *cobra.Command, format string, args ...any) error {
	return fmt.Errorf("%w\nRun '%s --help' for usage", fmt.Errorf(format, args...), cmd.CommandPath())
}

// explain reports the error that ended a command, and gives the exit status for it.
func (a *app) explain(err error) status {
	var exit status
	var placed *source.Error
	switch {
	case err == nil || errors.As(err, &exit):
		return exit
	case limit.IsReached(err):
		a.warnf("aptc: unknown: %v", err)
		return statusUnknown
	case limit.IsInternal(err):
		a.warnf("aptc: %v\nThis is a fault in aptc, not a verdict. Please report it with the input.", err)
		return statusInternal
	case errors.As(err, &placed):
		a.warnf("%v", err)
	default:
		a.warnf("aptc: %v", err)
	}
	return statusBadInput
}

func (a *app) printf(format string, args ...any) { _, _ = fmt.Fprintf(a.stdout, format, args...) }

func (a *app) warnf(format string, args ...any) { _, _ = fmt.Fprintf(a.stderr, format+"\n", args...) }
