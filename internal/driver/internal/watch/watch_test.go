package watch

import (
	"context"
	"errors"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

func TestShowWaitsAMomentAndClearsItsLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var progress limit.Progress
		var quick, slow strings.Builder
		Show(&quick, "quick", &progress)()
		assert.Empty(t, quick.String())

		meter := limit.NewMeter(t.Context(), 0, &progress)
		meter.Stage("linearising")
		meter.States(1024)
		stop := Show(&slow, "chain", &progress)
		time.Sleep(refresh + refresh/2)
		stop()
		assert.Regexp(t, `^\r\x1b\[Kchain: linearising, 1,024 states, 4,096/s, [\d.]+ MiB\r\x1b\[K$`, slow.String())
	})
}

func TestMemoryEndsItsContext(t *testing.T) {
	ctx, stop := Memory(t.Context(), 1<<10)
	defer stop()
	<-ctx.Done()
	assert.True(t, limit.IsReached(context.Cause(ctx)))
	assert.ErrorContains(t, context.Cause(ctx), "1.0 KiB")
	assert.Greater(t, DefaultMaxMemory(), uint64(32<<20))
}

func TestRunLeavesAStuckJobBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		own := errors.New("the job's own")
		stopped, err := Run(t.Context(), Grace, func() error { return own })
		assert.True(t, stopped)
		assert.Equal(t, own, err)

		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		release := make(chan error)
		defer close(release)
		stopped, err = Run(ctx, Grace, func() error { return <-release })
		assert.False(t, stopped)
		assert.ErrorContains(t, err, "--timeout")

		assert.Panics(t, func() { _, _ = Run(t.Context(), Grace, func() error { panic("fault") }) })
	})
}

func TestADelayOfTheCollectorEndsAtItsFirstRunOrOnRequest(t *testing.T) {
	t.Setenv("GOGC", "")
	percent := func() uint64 {
		sample := []metrics.Sample{{Name: "/gc/gogc:percent"}}
		metrics.Read(sample)
		return sample[0].Value.Uint64()
	}
	runtime.GC() // so that none is under way
	resume := DelayCollection()
	assert.Greater(t, percent(), uint64(100))
	resume()
	assert.EqualValues(t, 100, percent())

	defer DelayCollection()()
	runtime.GC()
	assert.Eventually(t, func() bool { return percent() == 100 }, time.Minute, time.Millisecond)

	t.Setenv("GOGC", "100")
	defer DelayCollection()()
	assert.EqualValues(t, 100, percent())
}
