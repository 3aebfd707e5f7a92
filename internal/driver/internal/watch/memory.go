// Package watch looks on while a long computation runs: it stops it before memory runs out, and
// shows its progress.
package watch

import (
	"context"
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"

	"github.com/dustin/go-humanize"
	"github.com/pbnjay/memory"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// DefaultMaxMemory gives three quarters of what the machine and its control group allow.
// The rest is room for a table that doubles between two looks.
func DefaultMaxMemory() uint64 {
	const ifUnknown = 8 << 30
	available := memory.TotalMemory()
	if available == 0 {
		available = ifUnknown
	}
	return min(available, groupLimit()) / 4 * 3
}

// Collect has the collector work harder as the process nears this many bytes, or the end of its
// address space. Restore undoes that.
func Collect(bytes uint64) (restore func()) {
	before := debug.SetMemoryLimit(int64(min(bytes, MemoryInUse()+addressSpaceLeft()/4*3, math.MaxInt64)))
	return func() { debug.SetMemoryLimit(before) }
}

// DelayCollection puts off the collector's next run until the heap has some 64 MiB, or resume is called.
// The limit of Collect still holds, and so does a GOGC that the user has set.
func DelayCollection() (resume func()) {
	if os.Getenv("GOGC") != "" {
		return func() {}
	}
	const usual, delayed = 100, 1600 // the least heap that is collected is 4 MiB for each 100
	debug.SetGCPercent(delayed)
	resume = sync.OnceFunc(func() { debug.SetGCPercent(usual) })
	runtime.AddCleanup(new(*byte), func(resume func()) { resume() }, resume) // the first run finds this garbage
	return resume
}

// MemoryInUse gives the bytes that the process holds from the system.
func MemoryInUse() uint64 {
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64() - samples[1].Value.Uint64()
}

// spareSpace is what Go asks the system for at a time.
const spareSpace = 64 << 20

// Memory returns a context that ends, with a limit.Reached as its cause, when the process holds more
// than this many bytes even after a collection, or is about to run out of address space. Call stop when the work is done.
func Memory(parent context.Context, bytes uint64) (ctx context.Context, stop func()) {
	ctx, cancel := context.WithCancelCause(parent)
	go every(ctx, 20*time.Millisecond, func() {
		inUse := MemoryInUse()
		if inUse > spareSpace && addressSpaceLeft() < spareSpace+inUse/4 {
			cancel(limit.Reachedf("the address space is nearly used up; raise the limit with ulimit -v"))
		}
		if inUse <= bytes {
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
