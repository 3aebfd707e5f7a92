package watch

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"

	"github.com/aptc-prover/aptc/internal/limit"
)

// grace is how long a job has to notice that its context is done.
const grace = 500 * time.Millisecond

// Run waits for a job that ought to stop when ctx is done. If it does not, as inside one huge sort,
// Run gives the limit.Reached error for ctx and leaves the job running. A panic in the job is
// passed on to the caller.
func Run(ctx context.Context, job func() error) (stopped bool, err error) {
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
