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

	"github.com/aptc-prover/aptc/internal/limit"
	"github.com/aptc-prover/aptc/internal/watch"
)

// limitFlags are the flags that bound a command's work.
type limitFlags struct {
	maxStates int
	timeout   time.Duration
	maxMemory string
	bytes     uint64
}

// register also wraps the command's RunE, so that the timeout covers all of it.
func (f *limitFlags) register(a *app, cmd *cobra.Command) {
	cmd.Flags().IntVar(&f.maxStates, "max-states", limit.DefaultMaxStates, "give up on a claim with more than `N` states")
	cmd.Flags().DurationVar(&f.timeout, "timeout", 0, "give up after this `DURATION` in all, such as 30s or 5m")
	cmd.Flags().StringVar(&f.maxMemory, "max-memory", "", "give up on a claim that needs more than `SIZE`, such as 2GiB (default 3/4 of the memory)")
	work := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := f.check(cmd); err != nil {
			return err
		}
		a.maxMemory = f.bytes
		defer watch.Collect(f.bytes)()
		if f.timeout > 0 {
			ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
			defer cancel()
			cmd.SetContext(ctx)
		}
		return work(cmd, args)
	}
}

func (f *limitFlags) check(cmd *cobra.Command) (err error) {
	switch {
	case f.maxStates < 1:
		return usageErrorf(cmd, "--max-states must be at least 1")
	case f.timeout < 0:
		return usageErrorf(cmd, "--timeout must not be negative")
	case f.maxMemory == "":
		f.bytes = watch.DefaultMaxMemory()
		return nil
	}
	if f.bytes, err = humanize.ParseBytes(f.maxMemory); err != nil || f.bytes < 1<<20 || f.bytes > math.MaxInt64 {
		return usageErrorf(cmd, "--max-memory %s: write a size of 1MiB or more, such as 500MB or 2GiB", f.maxMemory)
	}
	return nil
}

// watched runs one job under the memory limit, with its progress on the terminal. A job that does
// not stop when it is told to is left behind, and no other is started: each gives the same error.
func (a *app) watched(ctx context.Context, f *limitFlags, name string, work func(context.Context, *limit.Progress) error) error {
	if a.leftBehind != nil {
		return a.leftBehind
	}
	ctx, stop := watch.Memory(ctx, f.bytes)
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
	return a.watched(ctx, f, name, func(ctx context.Context, progress *limit.Progress) (err error) {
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
