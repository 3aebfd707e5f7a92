// Package limit ends a computation early. Bad input that only instantiation reveals, a timeout
// and a full state table all come to light deep inside recursive, hot code. That code calls
// Abort, and the entry point above it turns the unwinding back into an ordinary error.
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
