package main

import (
	"context"
	"io"
	"math"
	"os"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/watch"
)

// limitFlags are the flags that bound a command's work.
type limitFlags struct {
	maxStates int
	timeout   time.Duration
	maxMemory string
}

// register also wraps the command's RunE, so that the timeout covers all of it.
func (f *limitFlags) register(a *app, cmd *cobra.Command) {
	cmd.Flags().IntVar(&f.maxStates, "max-states", limit.DefaultMaxStates, "give up on a claim with more than `N` states")
	cmd.Flags().DurationVar(&f.timeout, "timeout", 0, "give up after this `DURATION` in all, such as 30s or 5m")
	cmd.Flags().StringVar(&f.maxMemory, "max-memory", "", "give up on a claim that needs more than `SIZE`, such as 2GiB (default 3/4 of the memory)")
	work := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if a.maxMemory, err = f.check(cmd); err != nil {
			return err
		}
		defer watch.Collect(a.memoryLimit())()
		if f.timeout > 0 {
			ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
			defer cancel()
			cmd.SetContext(ctx)
		}
		return work(cmd, args)
	}
}

// check gives the bytes of --max-memory, or 0 if that is not set.
func (f *limitFlags) check(cmd *cobra.Command) (uint64, error) {
	switch {
	case f.maxStates < 1:
		return 0, usageErrorf(cmd, "--max-states must be at least 1")
	case f.timeout < 0:
		return 0, usageErrorf(cmd, "--timeout must not be negative")
	case f.maxMemory == "":
		return 0, nil
	}
	bytes, err := humanize.ParseBytes(f.maxMemory)
	if err != nil || bytes < 1<<20 || bytes > math.MaxInt64 {
		return 0, usageErrorf(cmd, "--max-memory %s: write a size of 1MiB or more, such as 500MB or 2GiB", f.maxMemory)
	}
	return bytes, nil
}

func (a *app) memoryLimit() uint64 {
	if a.maxMemory == 0 {
		a.maxMemory = watch.DefaultMaxMemory()
	}
	return a.maxMemory
}

// watched runs one job under the memory limit, with its progress on the terminal. A job that does
// not stop when it is told to is left behind, and no other is started: each gives the same error.
func (a *app) watched(ctx context.Context, name string, work func(context.Context, *limit.Progress) error) error {
	if a.leftBehind != nil {
		return a.leftBehind
	}
	ctx, stop := watch.Memory(ctx, a.memoryLimit())
	defer stop()
	var progress limit.Progress
	if a.terminal.stderr != nil {
		defer watch.Show(a.stderr, name, &progress)()
	}
	stopped, err := watch.Run(ctx, watch.Grace, func() error { return work(ctx, &progress) })
	if !stopped {
		a.leftBehind = err
	}
	return err
}

// metered is watched for work that takes a meter, and may abort.
func (a *app) metered(ctx context.Context, f *limitFlags, name string, work func(*limit.Meter) error) error {
	return a.watched(ctx, name, func(ctx context.Context, progress *limit.Progress) (err error) {
		defer limit.Recover(&err)
		meter := limit.NewMeter(ctx, f.maxStates, progress)
		meter.Poll()
		return work(meter)
	})
}

func asTerminal(stream io.Writer) *os.File {
	if file, ok := stream.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		return file
	}
	return nil
}
