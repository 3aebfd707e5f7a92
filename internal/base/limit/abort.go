// Package limit ends a computation early.
//
// Bad input that only instantiation reveals, a timeout and a full state table all come to light deep
// inside recursive, hot code, where an error result would double every line. That code calls Abort,
// which unwinds as a panic does, and Recover or Try above it gives the error back. There are three
// kinds: an error with a place in the input, Reached for a limit, and InternalError for a fault in aptc.
//
// A function of the pipeline that takes or holds a Meter or a model, and has no error result, may
// unwind. What it caches must stay valid when it does. Unwinding never crosses a goroutine, and never
// leaves package driver: the command and the Go API see only errors.
package limit

type aborted struct{ err error }

// Abort unwinds to the nearest Recover or Try, which gives err.
func Abort(err error) { panic(aborted{err}) }

// Recover, when deferred, stores the error of an Abort in *err. Other panics go on.
func Recover(err *error) {
	switch r := recover().(type) {
	case nil:
	case aborted:
		*err = r.err
	default:
		panic(r)
	}
}

// Try runs f and gives the error that it aborted with, if any.
func Try(f func()) (err error) {
	defer Recover(&err)
	f()
	return nil
}
