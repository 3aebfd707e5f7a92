package watch

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// Grace is enough time for a job that watches its context to notice that it is done.
const Grace = 500 * time.Millisecond

// Run waits for a job that ought to stop when ctx is done. If it has not after the grace,
// Run gives the limit.Reached error for ctx and leaves the job running. A panic in the job is
// passed on to the caller.
func Run(ctx context.Context, grace time.Duration, job func() error) (stopped bool, err error) {
	type ending struct {
		err   error
		panic string
	}
	done := make(chan ending, 1)
	go func() {
		defer func() {
			if r := recover(); r != nil {
				done <- ending{panic: fmt.Sprintf("%v\n%s", r, debug.Stack())}
			}
		}()
		done <- ending{err: job()}
	}()
	var end ending
	select {
	case end = <-done:
	case <-ctx.Done():
		select {
		case end = <-done:
		case <-time.After(grace):
			return false, limit.Try(limit.NewMeter(ctx, 0, nil).Poll)
		}
	}
	if end.panic != "" {
		panic(end.panic)
	}
	return true, end.err
}
