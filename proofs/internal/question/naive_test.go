package question

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/aptc-prover/aptc/internal/base/limit"
	"github.com/aptc-prover/aptc/sos"
)

// naive reads the properties off a whole transition system, straight from their definitions.
type naive struct {
	*sos.LTS
	out map[int][]sos.Transition
}

const ends = "(terminates)"

func newNaive(l *sos.LTS) naive {
	n := naive{l, map[int][]sos.Transition{}}
	for t := range l.Transitions() {
		n.out[t.From] = append(n.out[t.From], t)
	}
	for state := range l.States() {
		if _, ok := l.Terminates(state); ok {
			n.out[state] = append(n.out[state], sos.Transition{From: state, To: -1, Label: ends})
		}
	}
	return n
}

// after gives the states that one step with the label leads to.
func (n naive) after(states map[int]bool, label string) map[int]bool {
	next := map[int]bool{}
	for state := range states {
		for _, t := range n.out[state] {
			if t.Label == label {
				next[t.To] = true
			}
		}
	}
	return next
}

func (n naive) silently(states map[int]bool) map[int]bool {
	for size := -1; size < len(states); {
		size = len(states)
		maps.Copy(states, n.after(states, sos.Tau))
	}
	return states
}

func (n naive) deadlockFree() bool { return len(n.out) == n.States() }

// divergenceFree looks for a silent path that is longer than the states are many.
func (n naive) divergenceFree() bool {
	states := map[int]bool{}
	for state := range n.States() {
		states[state] = true
	}
	for range n.States() {
		states = n.after(states, sos.Tau)
	}
	return len(states) == 0
}

func (n naive) never(actions ...string) bool {
	for t := range n.Transitions() {
		if slices.ContainsFunc(strings.Split(t.Label, "|"), func(event string) bool { return slices.Contains(actions, event) }) {
			return false
		}
	}
	return true
}

// refines determinises both sides.
func (n naive) refines(other naive, meter *limit.Meter) bool {
	seen := map[string]bool{}
	var within func(own, theirs map[int]bool) bool
	within = func(own, theirs map[int]bool) bool {
		own, theirs = n.silently(own), other.silently(theirs)
		meter.Spend(len(own) + len(theirs))
		key := fmt.Sprint(own, theirs)
		if len(theirs) == 0 || seen[key] {
			return len(theirs) > 0
		}
		seen[key] = true
		for state := range own {
			for _, t := range n.out[state] {
				if t.Label != sos.Tau && !within(n.after(own, t.Label), other.after(theirs, t.Label)) {
					return false
				}
			}
		}
		return true
	}
	return within(map[int]bool{n.Initial(): true}, map[int]bool{other.Initial(): true})
}

// nearest gives the number of steps to the first state that passes the test.
func (n naive) nearest(test func(state int) bool) (steps int) {
	for states := []int{n.Initial()}; !slices.ContainsFunc(states, test); steps++ {
		for _, state := range states {
			for _, t := range n.out[state] {
				states = append(states, max(t.To, n.Initial()))
			}
		}
		states = slices.Compact(slices.Sorted(slices.Values(states)))
	}
	return steps
}

func (n naive) isDead(state int) bool { return len(n.out[state]) == 0 }

func (n naive) isOnLoop(state int) bool {
	return n.silently(n.after(map[int]bool{state: true}, sos.Tau))[state]
}
