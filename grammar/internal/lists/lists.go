// Package lists holds what package slices lacks.
package lists

// Map gives the result of f for each item, and nil if there is none.
func Map[From, To any](from []From, f func(From) To) []To {
	if len(from) == 0 {
		return nil
	}
	to := make([]To, len(from))
	for i, item := range from {
		to[i] = f(item)
	}
	return to
}
