package limit

import (
	"errors"
	"fmt"
)

// InternalError reports a fault in aptc itself, never in its input.
type InternalError struct{ Err error }

func (e *InternalError) Error() string { return "internal error: " + e.Err.Error() }

func (e *InternalError) Unwrap() error { return e.Err }

// IsInternal reports whether err is, or wraps, an InternalError.
func IsInternal(err error) bool {
	_, internal := errors.AsType[*InternalError](err)
	return internal
}

// Fail aborts with an InternalError.
func Fail(format string, args ...any) { Abort(&InternalError{fmt.Errorf(format, args...)}) }
