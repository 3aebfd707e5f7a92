// Package driver is the one way into the pipeline: it loads models, settles claims and writes
// evidence. The command and the Go API add only their own flags, types and wording.
//
// Nothing here unwinds into its caller. Whatever the pipeline gives to limit.Abort comes back as an
// error, and a limit that leaves a claim open comes back as the verdict Unknown.
package driver

import (
	"context"
	"io"
	"time"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/driver/internal/watch"
)

// Runner runs jobs within limits, for one caller at a time. Its zero value has the default limit on states,
// and no other.
//
// A job that does not stop soon after its context ends is left behind, still running. The Runner
// then starts no other: each gives the same error.
type Runner struct {
	MaxStates int       // 0 for the default
	MaxMemory uint64    // in bytes, for the whole process; 0 for no limit
	Progress  io.Writer // a terminal on which to show how a long job stands, or nil
	Waits     bool      // never leave a job behind, since it uses what the caller owns

	leftBehind error
}

// DefaultMaxMemory gives the limit that suits this machine.
func DefaultMaxMemory() uint64 { return watch.DefaultMaxMemory() }

// TuneCollector has the process's garbage collector work harder near MaxMemory, until restore is called.
func (r *Runner) TuneCollector() (restore func()) { return watch.Collect(r.MaxMemory) }

// DelayCollection holds back the process's garbage collector while the heap is small, until resume is called.
func DelayCollection() (resume func()) { return watch.DelayCollection() }

// job is work that ought to stop when its context ends.
type job[T any] func(context.Context, *limit.Progress) (T, error)

// run runs a job under a name, by which its progress is shown.
func run[T any](ctx context.Context, r *Runner, name string, work job[T]) (result T, err error) {
	if r.leftBehind != nil {
		return result, r.leftBehind
	}
	var progress limit.Progress
	if r.Progress != nil {
		defer watch.Show(r.Progress, name, &progress)()
	}
	result, stopped, err := await(ctx, r, watch.Grace, func(ctx context.Context) (T, error) { return work(ctx, &progress) })
	if !stopped {
		r.leftBehind = err
	}
	return result, err
}

// metered is run for work that takes a meter.
func metered[T any](ctx context.Context, r *Runner, name string, work func(*limit.Meter) (T, error)) (T, error) {
	return run(ctx, r, name, func(ctx context.Context, progress *limit.Progress) (T, error) {
		meter := limit.NewMeter(ctx, r.MaxStates, progress)
		meter.Poll()
		return work(meter)
	})
}

// await waits for work under the limit on memory, and no longer than the grace once ctx has ended.
func await[T any](ctx context.Context, r *Runner, grace time.Duration, work func(context.Context) (T, error)) (none T, stopped bool, err error) {
	if r.MaxMemory > 0 {
		var stop func()
		ctx, stop = watch.Memory(ctx, r.MaxMemory)
		defer stop()
	}
	var result T
	recovered := func() (err error) {
		defer limit.Recover(&err)
		result, err = work(ctx)
		return err
	}
	if r.Waits {
		stopped, err = true, recovered()
	} else {
		stopped, err = watch.Run(ctx, grace, recovered)
	}
	if err != nil {
		return none, stopped, err
	}
	return result, true, nil
}

// uninterruptible is await for work that never looks at a context, such as reading and parsing.
func uninterruptible[T any](ctx context.Context, r *Runner, work func() (T, error)) (T, error) {
	result, _, err := await(ctx, r, 0, func(context.Context) (T, error) { return work() })
	return result, err
}
