package limit

// OrAbort passes on a result, unless there is an error to abort with.
func OrAbort[T any](result T, err error) T {
	if err != nil {
		Abort(err)
	}
	return result
}

// Attempt runs an optional job with a bound on its work, and reports whether it finished. The job
// may look where the claim itself never does, so bad input found there is no error.
func (m *Meter) Attempt(work uint64, job func()) (finished bool) {
	_ = m.TryOptional(work, func() {
		job()
		finished = true
	})
	return finished
}

// TryOptional is Attempt, but gives the limit or the bad input that stopped the job, if one did.
func (m *Meter) TryOptional(work uint64, job func()) error {
	err := Try(func() { m.Within(work, job) })
	if IsInternal(err) || IsSpent(err) {
		Abort(err)
	}
	return err
}
