package watch

import (
	"context"
	"fmt"
	"io"
	"time"

	"github.com/dustin/go-humanize"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

const (
	refresh   = 250 * time.Millisecond
	clearLine = "\r\x1b[K"
)

// Show keeps one line of a terminal up to date with the progress of a job, once that has run for a
// moment. Stop clears the line, and returns only when nothing more will be written.
func Show(terminal io.Writer, job string, progress *limit.Progress) (stop func()) {
	ctx, cancel := context.WithCancel(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		shown, before, then := false, int64(0), time.Now()
		every(ctx, refresh, func() {
			states, now := progress.States.Load(), time.Now()
			rate := float64(max(states-before, 0)) / now.Sub(then).Seconds()
			_, _ = io.WriteString(terminal, clearLine+line(job, progress, rate)) // progress is not worth an error
			shown, before, then = true, states, now
		})
		if shown {
			_, _ = io.WriteString(terminal, clearLine)
		}
	}()
	return func() {
		cancel()
		<-done
	}
}

func line(job string, progress *limit.Progress, rate float64) string {
	stage := "starting"
	if s := progress.Stage.Load(); s != nil {
		stage = *s
	}
	return fmt.Sprintf("%.16s: %s, %s states, %s/s, %s", job, stage,
		humanize.Comma(progress.States.Load()), humanize.Comma(int64(rate)), humanize.IBytes(MemoryInUse()))
}
