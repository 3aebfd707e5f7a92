package driver

import (
	"context"
	"iter"
	"runtime"
	"sync"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/internal/driver/internal/watch"
	"github.com/aptc-prover/aptc/proofs"
)

// ProveAll yields what Prove gives for each task, in their order, and uses every core to get there.
//
// Claims share only their Spec, which never changes: each has its own terms and its own kernel. So
// only memory could make one depend on another, and once half of it is in use they go one at a time.
func (r *Runner) ProveAll(ctx context.Context, tasks []Task, options proofs.Options) iter.Seq2[*Result, error] {
	return func(yield func(*Result, error) bool) {
		rest := tasks
		if workers := min(runtime.GOMAXPROCS(0), len(tasks)); workers > 1 && r.leftBehind == nil {
			rest = r.proveSideBySide(ctx, tasks, options, workers, yield)
		}
		for _, task := range rest {
			if !yield(r.Prove(ctx, task, options)) {
				return
			}
		}
	}
}

// lead is how many results for each worker may wait to be yielded.
const lead = 4

// assignment is a task that a worker has, or will get.
type assignment struct {
	Task
	progress limit.Progress
	done     chan struct{}
	result   *Result // nil, with err, after a panic
	err      error
}

// proveSideBySide gives the tasks that are left to do one at a time.
func (r *Runner) proveSideBySide(ctx context.Context, tasks []Task, options proofs.Options, workers int, yield func(*Result, error) bool) (rest []Task) {
	roomy, stop := context.WithCancel(ctx)
	if r.MaxMemory > 0 {
		roomy, _ = watch.Memory(roomy, r.MaxMemory/2) // stop ends this too
	}
	queue, working := make(chan *assignment, lead*workers), new(sync.WaitGroup)
	for range workers {
		working.Go(func() {
			for a := range queue {
				r.work(roomy, a, options)
			}
		})
	}
	defer func() {
		stop()
		close(queue)
		_, _ = run(ctx, r, "stopping", func(context.Context, *limit.Progress) (none struct{}, _ error) { // which may leave them behind
			working.Wait()
			return none, nil
		})
	}()
	var begun []*assignment
	for rest = tasks; len(rest) > 0; rest, begun[0], begun = rest[1:], nil, begun[1:] {
		for len(begun) < min(cap(queue), len(rest)) {
			begun = append(begun, &assignment{Task: rest[len(begun)], done: make(chan struct{})})
			queue <- begun[len(begun)-1]
		}
		if !r.waitFor(roomy, begun[0]) {
			return rest
		}
		if !yield(begun[0].result, begun[0].err) {
			break
		}
	}
	return nil
}

// work leaves a panic to happen again, when the task is done alone.
func (r *Runner) work(ctx context.Context, a *assignment, options proofs.Options) {
	defer close(a.done)
	defer func() { _ = recover() }()
	defer limit.Recover(&a.err)
	a.result, a.err = r.proving(a.Task, options)(ctx, &a.progress)
}

// waitFor reports whether the assignment has ended as it would have alone.
func (r *Runner) waitFor(roomy context.Context, a *assignment) bool {
	if r.Progress != nil {
		defer watch.Show(r.Progress, a.Claim.Name, &a.progress)()
	}
	select {
	case <-a.done:
		return roomy.Err() == nil && (a.result != nil || a.err != nil && !limit.IsReached(a.err))
	case <-roomy.Done():
		return false
	}
}
