package axioms

import (
	"slices"

	"github.com/aptc-prover/aptc/rewrite/term"
)

// lacks gives a condition on which t holds no shadow, and never does one of the events. It is False
// if none is found. An event that a communication may give counts as done. Lasting is nil, or what
// Context.lasting gives for the data state in which t runs.
func (c *Context) lacks(t term.ID, events []term.Event, lasting []term.Expr) term.Expr {
	a := c.alphabet(t)
	if a.written == term.Nil || a.shadows || slices.ContainsFunc(events, c.isResult) {
		return term.False
	}
	events = except(events, func(e term.Event) bool { return !c.mayHold(a.written, e) })
	switch {
	case len(events) == 0:
		return term.True
	case a.renames || !a.widened && lasting == nil:
		return term.False
	}
	r := rivalry{Context: c, events: events, lasting: lasting, safe: term.True, seen: map[pair]bool{}}
	r.visit(t, term.Nil)
	return r.safe
}

func (c *Context) isResult(e term.Event) bool {
	return slices.ContainsFunc(c.sig.Actions, func(a term.Action) bool {
		return slices.ContainsFunc(a.Partners, func(p term.Partner) bool { return p.Result == c.action(e) })
	})
}

// rivalry compares events with those that are written in a term, argument by argument. It keeps track of
// the variable of the outermost range, and takes any other bound variable for one that may be anything.
type rivalry struct {
	*Context
	events  []term.Event
	lasting []term.Expr
	safe    term.Expr
	seen    map[pair]bool
}

// The names of the parameters that stand for those variables. No user can write them, and one that is
// free in a term all the same only makes the condition stronger.
const (
	anyValue   = "?any"
	rangeIndex = "?index"
)

// visit takes the Span of the range around t, or Nil.
func (r *rivalry) visit(t, span term.ID) {
	const mostParts = 20_000
	if r.seen[pair{t, span}] || r.safe == term.False {
		return
	}
	if r.seen[pair{t, span}] = true; len(r.seen) > mostParts {
		r.safe = term.False
	}
	r.meter.Tick()
	s := r.store
	switch op, left, right := s.Split(t); {
	case op == term.Step:
		for _, written := range r.ordered(t) {
			r.compare(written, span)
		}
	case op == term.Name || op == term.Fresh:
		if body := r.Body(t); body != term.Nil {
			r.visit(body, span)
		} else {
			r.safe = term.False
		}
	case op.IsLeaf(), op == term.Seq && left == term.DeltaID:
	case r.lasting != nil && (op == term.Run || op == term.First): // its guards read another data state
		r.safe = term.False
	case r.lasting != nil && op == term.Seq && s.Op(left) == term.Guard && s.ValueIn(s.GuardExpr(left), r.lasting) == term.False:
	case op != term.Sum && op.Binds() && span == term.Nil && !r.isUnknown(s.Tuple(r.bounds(left))) && !slices.Contains(s.Free(t), s.Parameter(rangeIndex, term.IntType)):
		r.visit(r.with(left, s.Parameter(rangeIndex, term.IntType), right), left)
	case op.Binds():
		r.visit(r.with(left, s.Parameter(anyValue, s.TypeOf(s.Bound(left))), right), span)
	default:
		r.visit(left, span)
		r.visit(right, span)
	}
}

// isUnknown reports whether x holds one of the bound variables.
func (r *rivalry) isUnknown(x term.Expr) bool {
	return slices.ContainsFunc(r.store.FreeIn(x), func(v term.Expr) bool {
		name, _ := r.store.ParameterParts(v)
		return name == anyValue || name == rangeIndex
	})
}

func (r *rivalry) compare(written term.Event, span term.ID) {
	s := r.store
	for _, e := range r.events {
		if r.action(e) != r.action(written) {
			continue
		}
		same := term.True
		if _, isFamily := s.FamilyCondition(e); !isFamily {
			same = r.mayEqual(s.Arguments(written), s.Arguments(e), span)
		}
		r.safe = s.And(r.safe, s.Not(same))
	}
}

// mayEqual gives a condition that holds wherever the lists are equal for some values of the bound variables.
func (r *rivalry) mayEqual(written, wanted []term.Expr, span term.ID) term.Expr {
	s, same := r.store, term.True
	for i, x := range written {
		switch {
		case span != term.Nil && x == s.Parameter(rangeIndex, term.IntType):
			same = s.And(same, r.inRange(span, wanted[i]))
		case !r.isUnknown(x):
			same = s.And(same, s.Equal(x, wanted[i]))
		}
	}
	return same
}
