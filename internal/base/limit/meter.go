package limit

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"

	"github.com/dustin/go-humanize/english"
)

// DefaultMaxStates bounds the states of one claim unless the user says otherwise.
const DefaultMaxStates = 2_000_000

// Reached is the error for a question that is left open, not one that is badly put. Its text is
// the reason of the verdict "unknown".
type Reached struct{ Reason string }

func (r *Reached) Error() string { return r.Reason }

// Reachedf formats a Reached error.
func Reachedf(format string, args ...any) error { return &Reached{fmt.Sprintf(format, args...)} }

// IsReached reports whether err is, or wraps, a Reached error.
func IsReached(err error) bool {
	var r *Reached
	return errors.As(err, &r)
}

// Progress is where a computation stands. One goroutine writes it while others read.
type Progress struct {
	Stage  atomic.Pointer[string]
	States atomic.Int64
}

// Meter watches one computation, on one goroutine.
type Meter struct {
	ctx       context.Context
	maxStates int
	progress  *Progress
	ticks     uint64
	nextPoll  uint64
	allowance uint64 // the tick at which Within gives up; 0 for never
}

// NewMeter returns a Meter that aborts when ctx is done or there are more than maxStates states.
// Zero means DefaultMaxStates, and progress may be nil.
func NewMeter(ctx context.Context, maxStates int, progress *Progress) *Meter {
	if maxStates <= 0 {
		maxStates = DefaultMaxStates
	}
	if progress == nil {
		progress = new(Progress)
	}
	return &Meter{ctx: ctx, maxStates: maxStates, progress: progress, nextPoll: 1024}
}

// MaxStates gives the limit on states.
func (m *Meter) MaxStates() int { return m.maxStates }

// Ticks gives the work done so far. Unlike time, it is the same on every run.
func (m *Meter) Ticks() uint64 { return m.ticks }

// Tick counts a small piece of work, and aborts if the computation should stop. Every loop that
// input can make long calls it.
func (m *Meter) Tick() { m.Spend(1) }

// Spend counts several pieces of work.
func (m *Meter) Spend(ticks int) {
	if m.ticks += uint64(ticks); m.ticks >= m.nextPoll {
		m.nextPoll = m.ticks + 1024
		m.Poll()
	}
}

var errAllowance = errors.New("limit: the allowance of work is spent")

// IsSpent reports whether err is on its way out to an enclosing Within.
func IsSpent(err error) bool { return errors.Is(err, errAllowance) }

// Poll aborts at once if the computation should stop.
func (m *Meter) Poll() {
	// WebAssembly never interrupts a goroutine, so timers fire only here. Giving way also empties the
	// host's stack, which is far smaller than Go's own.
	if runtime.GOARCH == "wasm" {
		runtime.Gosched()
	}
	switch cause := context.Cause(m.ctx); {
	case cause == nil:
	case IsReached(cause):
		Abort(cause)
	case errors.Is(cause, context.DeadlineExceeded):
		Abort(Reachedf("the time limit was reached; raise it with --timeout"))
	default:
		Abort(Reachedf("interrupted"))
	}
	if m.allowance != 0 && m.ticks >= m.allowance {
		Abort(errAllowance)
	}
}

// Within runs f for about this many ticks at most, and reports whether it finished. Any other
// abort passes through. Whatever f caches must stay valid when f is cut short.
func (m *Meter) Within(ticks uint64, f func()) bool {
	outer, own := m.allowance, m.ticks+ticks
	if outer != 0 && outer <= own {
		f()
		return true
	}
	m.allowance = own
	err := Try(f)
	m.allowance = outer
	if err != nil && !IsSpent(err) {
		Abort(err)
	}
	return err == nil
}

// Stage names the work in hand, for the progress display.
func (m *Meter) Stage(name string) { m.progress.Stage.Store(&name) }

// States reports the number of states found so far, and aborts above the limit.
func (m *Meter) States(count int) {
	if count > m.maxStates {
		Abort(Reachedf("more than %d %s; raise the limit with --max-states", m.maxStates, english.PluralWord(m.maxStates, "state", "")))
	}
	if count%256 == 0 {
		m.progress.States.Store(int64(count))
	}
	m.Tick()
}
