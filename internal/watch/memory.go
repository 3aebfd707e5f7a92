// Package watch looks on while a long computation runs: it stops it before memory runs out, and
// shows its progress.
package watch

import (
	"context"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/pbnjay/memory"

	"github.com/aptc-prover/aptc/internal/limit"
)

// DefaultMaxMemory gives three quarters of what the machine, and any cap on the process, allow.
// The rest is room for a table that doubles between two looks.
func DefaultMaxMemory() uint64 {
	const ifUnknown = 8 << 30
	available := memory.TotalMemory()
	if available == 0 {
		available = ifUnknown
	}
	return min(available, processCap()) / 4 * 3
}

// MemoryInUse gives the bytes that the process holds from the system.
func MemoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

// Memory returns a context that ends, with a limit.Reached as its cause, when the process holds more
// than this many bytes even after a collection. Call stop when the work is done.
func Memory(parent context.Context, bytes uint64) (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancelCause(parent)
	go every(ctx, 20*time.Millisecond, func() {
		if MemoryInUse() <= bytes {
			return
		}
		if debug.FreeOSMemory(); MemoryInUse() > bytes {
			cancel(limit.Reachedf("more than %s of memory; raise the limit with --max-memory", humanize.IBytes(bytes)))
		}
	})
	return ctx, func() { cancel(nil) }
}

func every(ctx context.Context, interval time.Duration, look func()) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			look()
		}
	}
}
