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
	"github.com/aptc-prover/aptc/internal/driver"
)

// limitFlags are the flags that bound a command's work.
type limitFlags struct {
	maxStates int
	timeout   time.Duration
	maxMemory string
}

// addLimitFlags gives a command those flags, and wraps its RunE so that they cover all of it.
func (a *app) addLimitFlags(cmd *cobra.Command) {
	var f limitFlags
	cmd.Flags().IntVar(&f.maxStates, "max-states", limit.DefaultMaxStates, "give up on a claim with more than `N` states")
	cmd.Flags().DurationVar(&f.timeout, "timeout", 0, "give up after this `DURATION` in all, such as 30s or 5m")
	cmd.Flags().StringVar(&f.maxMemory, "max-memory", "", "give up on a claim that needs more than `SIZE`, such as 2GiB (default 3/4 of the memory)")
	work := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) (err error) {
		if a.runner.MaxMemory, err = f.check(cmd); err != nil {
			return err
		}
		a.runner.MaxStates = f.maxStates
		defer a.driver().TuneCollector()()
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

// driver gives the runner. The machine is asked for its memory only by a command that needs one.
func (a *app) driver() *driver.Runner {
	if a.runner.MaxMemory == 0 {
		a.runner.MaxMemory = driver.DefaultMaxMemory()
	}
	return &a.runner
}

func asTerminal(stream io.Writer) *os.File {
	if file, ok := stream.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		return file
	}
	return nil
}
