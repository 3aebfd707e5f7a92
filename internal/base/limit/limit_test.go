package limit

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyAnAbortIsRecovered(t *testing.T) {
	cause := errors.New("cause")
	assert.Equal(t, cause, Try(func() { Abort(cause) }))
	assert.NoError(t, Try(func() {}))
	assert.Panics(t, func() { _ = Try(func() { panic(cause) }) })
}

func TestTheTighterAllowanceHolds(t *testing.T) {
	m := NewMeter(t.Context(), 0, nil)
	forever := func() {
		for {
			m.Tick()
		}
	}
	assert.True(t, m.Within(1<<30, func() { assert.False(t, m.Within(5000, forever)) }))
	assert.InDelta(t, 5000, m.Ticks(), 1024)
	assert.False(t, m.Within(5000, func() {
		m.Within(1<<30, forever)
		t.Error("the outer allowance is spent, so nothing more may run inside it")
	}))
	assert.True(t, IsReached(Try(func() { m.Within(5000, func() { m.States(DefaultMaxStates + 1) }) })))
}
