package cdl

import (
	"fmt"
	"slices"
	"strings"
)

// The notation has no exceptions and no variables. So where it matters how some steps have ended,
// what follows them is written out in each of their branches.

// state is what the steps so far mean for the later ones.
type state struct {
	exception string
	cause     *element   // of the exception; nil if there is none
	completed []instance // the performed choreographies that can still be finalized
}

// instance is a choreography that has completed without an exception.
type instance struct {
	subject *element
	id      string
	inner   []instance // those that its finalizers can finalize
}

// key is the same for the same instances in any order.
func key(all []instance) string {
	var keys []string
	for _, i := range all {
		keys = append(keys, fmt.Sprintf("%p%q(%s)", i.subject, i.id, key(i.inner)))
	}
	slices.Sort(keys)
	return strings.Join(keys, "")
}

// rest gives the steps that follow, from the state in which they start.
type rest func(state) fragment

// course writes steps that read or change the state, each branch with the rest after it.
type course func(t *translator, s state, after rest) fragment

// maxFollowed bounds the work of writing out, in lines.
const maxFollowed = 1_000_000

// follow gives the steps of a fragment and all that follows it.
func (t *translator) follow(f fragment, s state, after rest) fragment {
	charge := func(lines int) {
		if t.followed += lines; t.followed > maxFollowed {
			fail(t.pkg, "with the rest written out after each exception and finalizer, the choreography is too large")
		}
	}
	charge(len(f.lines))
	if f.course != nil {
		f = f.course(t, s, after)
	} else if next := after(s); f.isSkip() {
		f = next
	} else if !next.isSkip() {
		f = joined(".", f, next)
	}
	charge(len(f.lines))
	return f
}

func hasCourse(f fragment) bool { return f.course != nil }

// inTurn is the course of a sequence, which an exception cuts short.
func inTurn(operands []fragment) course {
	return func(t *translator, s state, after rest) fragment {
		plain := slices.IndexFunc(operands, hasCourse)
		if len(operands) == 0 || s.cause != nil {
			return after(s)
		} else if plain < 0 {
			plain = len(operands)
		}
		first := operands[:max(plain, 1)]
		return t.follow(joined(".", first...), s, func(s state) fragment { return inTurn(operands[len(first):])(t, s, after) })
	}
}

// inEach is the course of branches, of which one is taken. It is nil if none has one.
func inEach(branches []fragment, rebuild func([]fragment) fragment) course {
	if !slices.ContainsFunc(branches, hasCourse) {
		return nil
	}
	return func(t *translator, s state, after rest) fragment {
		followed := make([]fragment, len(branches))
		for i, branch := range branches {
			followed[i] = t.follow(branch, s, after)
		}
		return rebuild(followed)
	}
}

// alone gives the steps of a fragment with nothing after them, and the states in which they can end.
func (t *translator) alone(f fragment, s state) (steps fragment, ends []state) {
	steps = t.follow(f, s, func(end state) fragment {
		ends = append(ends, end)
		return skip()
	})
	return steps, ends
}

// confined is alone for a part of e, whose branches must all end alike.
func (t *translator) confined(e *element, f fragment, s state) (fragment, state) {
	steps, ends := t.alone(f, s)
	for _, end := range ends {
		if end.cause != nil {
			fail(end.cause, "an exception that leaves the <%s> of line %d is not supported; handle it in a choreography that is performed there",
				e.Name.Local, e.Place.Line)
		}
		if key(end.completed) != key(ends[0].completed) {
			failFinalizing(e)
		}
	}
	return steps, ends[0]
}

func failFinalizing(e *element) {
	fail(e, "this <%s> is not supported: what there is to finalize depends on how it runs", e.Name.Local)
}

// repeated gives a loop around a body. Each round must leave the state as it was.
func repeated(e *element, body fragment, loop func(fragment) fragment) fragment {
	whole := loop(body)
	if body.course != nil {
		whole.course = func(t *translator, s state, after rest) fragment {
			round, end := t.confined(e, body, s)
			if key(end.completed) != key(s.completed) {
				failFinalizing(e)
			}
			return t.follow(loop(round), s, after)
		}
	}
	return whole
}

// concurrent joins the branches of a parallel. The order in which they change the state must not matter.
func concurrent(e *element, branches []fragment) fragment {
	whole := joined("||", branches...)
	if len(branches) > 1 && slices.ContainsFunc(branches, hasCourse) {
		whole.course = func(t *translator, s state, after rest) fragment {
			steps, forwards, backwards := make([]fragment, len(branches)), s, s
			for i, branch := range branches {
				steps[i], forwards = t.confined(e, branch, forwards)
			}
			for i, branch := range slices.Backward(branches) {
				if branch, backwards = t.confined(e, branch, backwards); !slices.Equal(branch.lines, steps[i].lines) {
					failFinalizing(e)
				}
			}
			if key(forwards.completed) != key(backwards.completed) {
				failFinalizing(e)
			}
			return t.follow(joined("||", steps...), forwards, after)
		}
	}
	return whole
}
