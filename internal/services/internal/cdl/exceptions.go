package cdl

import (
	"slices"

	"github.com/aptc-prover/aptc/internal/base/limit"
)

// exceptionType gives the same text for the same qualified name.
func (t *translator) exceptionType(e *element, reference string) string {
	name, err := e.Resolve(reference)
	if err != nil {
		limit.Abort(err)
	}
	if name.Local == reference || name.Space == t.pkg.Attr("targetNamespace") {
		return name.Local
	}
	return name.String()
}

// causing puts after some steps the exception that one of the elements causes, if any does.
func (t *translator) causing(steps fragment, elements ...*element) fragment {
	var raised state
	for _, e := range elements {
		if e == nil || e.Attr("causeException") == "" || isFalse(e.Attr("causeException")) {
			continue
		}
		if isTrue(e.Attr("causeException")) {
			fail(e, "causeException must name the type of the exception")
		}
		exception := t.exceptionType(e, e.Attr("causeException"))
		if raised.cause != nil && raised.exception != exception {
			fail(e, "an <exchange> that causes different exceptions at its two roles is not supported")
		}
		raised.exception, raised.cause = exception, e
	}
	if raised.cause != nil {
		plain := steps
		steps.course = func(t *translator, s state, after rest) fragment {
			return t.follow(plain.commented("causes the exception "+raised.exception), state{raised.exception, raised.cause, s.completed}, after)
		}
	}
	return steps
}

// handler is a workunit of an exception block.
type handler struct {
	exceptions []string // nil for the default
	body       fragment
}

// handlers gives the workunits of a choreography's exception block, with the default last.
func (t *translator) handlers(subject *element) (all []handler) {
	block := subject.Child("exceptionBlock")
	if block == nil {
		return nil
	}
	var defaults []handler
	for _, e := range activitiesOf(block) {
		if e.Attr("repeat") != "" && constant(e.Attr("repeat")) != "false" || isTrue(e.Attr("block")) {
			fail(e, "a <workunit> of an <exceptionBlock> may not repeat or block")
		}
		if h := (handler{t.caught(e), t.only(e)}); h.exceptions != nil {
			all = append(all, h)
		} else if defaults = append(defaults, h); len(defaults) > 1 {
			fail(e, "an <exceptionBlock> may have only one <workunit> without a guard")
		}
	}
	return append(all, defaults...)
}

// caught gives the exceptions that a guard asks for.
func (t *translator) caught(e *element) (exceptions []string) {
	guard := e.Attr("guard")
	if guard == "" || constant(guard) == "true" {
		return nil
	}
	calls := joinedCalls(guard, "or")
	if calls == nil || slices.ContainsFunc(calls, func(c call) bool { return c.function != "hasExceptionOccurred" || c.text(0) == "" }) {
		fail(e, "this guard is not supported in an <exceptionBlock>; it may hold calls of hasExceptionOccurred, joined by or")
	}
	for _, c := range calls {
		exceptions = append(exceptions, t.exceptionType(e, c.text(0)))
	}
	return exceptions
}

// performance is the activity of a choreography with its handlers.
type performance struct {
	body     fragment
	handlers []handler
}

func (t *translator) performance(subject *element) performance {
	return performance{t.only(subject), t.handlers(subject)}
}

// steps gives one run of the choreography. Unless install is nil, it records a successful end.
func (p performance) steps(install func(inner []instance) instance) fragment {
	whole := fragment{lines: skip().lines, starters: p.body.starters, empty: p.body.empty}
	whole.course = func(t *translator, outer state, after rest) fragment {
		leave := func(s state) fragment { return after(state{s.exception, s.cause, outer.completed}) }
		return t.follow(p.body, state{}, func(s state) fragment {
			if s.cause == nil && install != nil {
				return after(state{completed: append(slices.Clip(outer.completed), install(s.completed))})
			}
			for _, h := range p.handlers {
				if s.cause != nil && (h.exceptions == nil || slices.Contains(h.exceptions, s.exception)) {
					return t.follow(h.body, state{completed: s.completed}, leave)
				}
			}
			return leave(s)
		})
	}
	return whole
}
