package limit

// OrAbort passes on a result, unless there is an error to abort with.
func OrAbort[T any](result T, err error) T {
	if err != nil {
		Abort(err)
	}
	return result
}

// UntilLimit runs a job, and gives the limit that stopped it, if one did and other work may go on.
// Any other abort passes through, as does the end of the time or of an enclosing allowance.
func (m *Meter) UntilLimit(job func()) error {
	err := Try(job)
	if err == nil {
		return nil
	}
	if !IsReached(err) {
		Abort(err)
	}
	m.Poll()
	return err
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
